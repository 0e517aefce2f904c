#include "upkeep.h"

/* 2^64 over the golden ratio, which spaces consecutive numbers as evenly as can be. */
#define GOLDEN_MULTIPLIER UINT64_C(0x9E3779B97F4A7C15)

enum {
    /* So many entries can be put in it for the time of one request that misses. */
    PUTS_PER_MISS = 16,
    /* With three pointers a bucket, under one in a hundred has been pushed out. */
    ROOM_PER_BUCKET = 3,
    GROWTH_WHILE_PARTIAL = 4,
    MOST_STRAIN_PER_BUCKET = 16,
    MOST_TRIES = 5,
};

/* Aligning a table takes up to one bucket more. */
static bool can_afford(size_t buckets, size_t entries)
{
    enum { MOST_BUCKETS = 1 << 30, BYTES_PER_ENTRY = 24 };
    return buckets <= MOST_BUCKETS &&
           (uint64_t)(buckets + 1) * 64 <= (uint64_t)entries * BYTES_PER_ENTRY;
}

/* Under a random hash, an entry meets half the load in its bucket. It may meet a fifth more. */
static bool spreads_well(lookaside *cache, const backing *store, uint64_t multiplier)
{
    const int64_t entries = (int64_t)store->entries;
    const int64_t expected = COST_PER_NEIGHBOR * entries / 2 / (int64_t)bucket_count(cache);
    const int64_t slack = COST_PER_NEIGHBOR * (16 + entries / 32);
    sabst_lookaside_reset(cache, multiplier);
    return store->fill((filling){*cache, slack, expected * 6 / 5}, store->owner) >= 0;
}

static uint64_t next_multiplier(uint64_t multiplier)
{
    return spread_bits(multiplier) | 1;
}

/* Fewer keys say little about those to come. */
static bool has_enough_to_fit(const lookaside *cache, const backing *store)
{
    return store->entries / 2 >= bucket_count(cache);
}

/*
 * One multiplication spreads most sets of integers better than a random hash, and a few far worse,
 * so a multiplier is tried on the keys. The first stretches their span over the table, which suits
 * dense or uniform keys and keeps neighbors together. Of the others, the last is taken as it is.
 */
static void refill(lookaside *cache, const backing *store, bool may_order, uint64_t multiplier)
{
    cache->room = (uint32_t)(store->entries / PUTS_PER_MISS);
    cache->strain = 0;
    cache->is_fitted = has_enough_to_fit(cache, store);
    cache->is_ordered = may_order && cache->is_fitted && store->span &&
                        spreads_well(cache, store, UINT64_MAX / store->span);
    if (cache->is_ordered)
        return;
    for (size_t tries = 1; store->span && tries < MOST_TRIES; tries++) {
        if (spreads_well(cache, store, multiplier))
            return;
        multiplier = next_multiplier(multiplier);
    }
    sabst_lookaside_reset(cache, multiplier);
    store->fill((filling){*cache, INT64_MAX, 0}, store->owner);
}

/* A multiplier can spread the keys as a whole and crowd the few in use, so strain changes it. */
static void refill_if_due(lookaside *cache, const backing *store)
{
    if (!cache->is_fitted && has_enough_to_fit(cache, store))
        refill(cache, store, true, GOLDEN_MULTIPLIER);
    else if (cache->strain / MOST_STRAIN_PER_BUCKET >= bucket_count(cache))
        refill(cache, store, false,
               cache->is_ordered ? GOLDEN_MULTIPLIER : next_multiplier(cache->multiplier));
}

/* To the most buckets that `entries` allow, up to `factor` times as many. */
static bool enlarge(lookaside *cache, const backing *store, size_t entries, size_t factor)
{
    const size_t present = bucket_count(cache);
    size_t buckets = present;
    while (buckets / present < factor && can_afford(2 * buckets, entries))
        buckets *= 2;
    return buckets > present && sabst_lookaside_enlarge(cache, buckets, store->source);
}

void sabst_grow_for(lookaside *cache, const backing *store, size_t entries)
{
    if (enlarge(cache, store, entries, SIZE_MAX))
        refill(cache, store, true, GOLDEN_MULTIPLIER);
}

/*
 * After a load, a split or a time aside, it is far too small. It then starts afresh each time it is
 * full, until the misses have cost about as much as a pass over all the entries.
 */
void sabst_review(lookaside *cache, const backing *store, bool may_allocate)
{
    enum { LEAST_ROOM = 8, BUCKETS_PER_ROOM = 16 };
    const size_t buckets = bucket_count(cache);
    cache->room = (uint32_t)(LEAST_ROOM + buckets / BUCKETS_PER_ROOM);
    if (!can_afford(2 * buckets, store->entries)) {
        if (lookaside_exists(cache))
            refill_if_due(cache, store);
        return;
    }
    if (!may_allocate)
        return;
    if (store->entries / PUTS_PER_MISS <= ROOM_PER_BUCKET * buckets) {
        sabst_grow_for(cache, store, store->entries);
    } else if (enlarge(cache, store, store->entries, GROWTH_WHILE_PARTIAL)) {
        sabst_lookaside_reset(cache, GOLDEN_MULTIPLIER);
        cache->is_fitted = cache->is_ordered = false;
        cache->room = (uint32_t)(ROOM_PER_BUCKET * bucket_count(cache));
    }
}
