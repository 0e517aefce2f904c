/*
 * When a lookaside is bypassed, resized and rehashed, whatever it stands in front of.
 *
 * Bypass: it gains nothing on absent keys, so it keeps a score, which a present key raises by four
 * and an absent one lowers by one. While the score is low it is neither searched nor filled.
 *
 * Resize: after so many puts it is reviewed, and grows if the entries allow a larger table.
 *
 * Rehash: excess misses build up while over a ninth of the present keys miss. Enough of them pay
 * for a refill under another multiplier. Each such rehash makes the next wait much longer, since
 * keys with equal hashes miss under any multiplier. Hits that follow take that backoff away again.
 *
 * A hit only lengthens the streak, which the next miss settles.
 */
#ifndef SABST_LOOKASIDE_POLICY_H
#define SABST_LOOKASIDE_POLICY_H

#include "pool/allocator.h"
#include "table.h"

/*
 * A pass that clears the table and puts every entry in it. It can be done a little at a time, and
 * starts over with another multiplier if the entries crowd into too few buckets.
 */
typedef struct refill {
    uint64_t multiplier;
    size_t uncleared; /* buckets */
    size_t unplaced;  /* entries */
    void *cursor[2];  /* these three keep the backing store's place, and start as zeros */
    void *block;
    uint16_t index;
    uint8_t tries_left;
    bool keeps_order : 1;  /* the multiplier keeps keys in order */
    bool is_fitted : 1;    /* the multiplier was chosen with enough of the keys at hand */
    bool leaves_empty : 1; /* the pass only clears */
    int32_t allowance;     /* what each entry adds to the budget */
    int64_t budget;        /* for crowding; negative once the multiplier is to be given up */
} refill;

typedef struct lookaside {
    hash_table table;
    uint8_t score;
    bool is_ordered; /* neighbors in key order are neighbors in the table */
    uint32_t hit_streak;
    uint32_t puts_until_review;
    uint32_t excess_misses;
    uint32_t backoff;
    refill *job; /* the start of the table's block, or NULL if there is no table */
} lookaside;

/* What a lookaside stands in front of. */
typedef struct backing_store {
    /* Calls refill_put() on the next `count` entries, or until the budget is negative. */
    void (*fill)(void *owner, refill *job, hash_table table, size_t count);
    void *owner;
    size_t entries;
    uint64_t span; /* the greatest key less the least, if keys are their own hashes; or 0 */
    const memory_source *source;
    bool is_gradual; /* a review may take only O(1) time */
} backing_store;

/* Takes no memory, offers nothing, and loses what is put in it. */
lookaside sabst_lookaside_none(void);

void sabst_lookaside_destroy(lookaside *cache, const memory_source *source);

/* Goes on with a refill, or starts one if it has been paid for. */
void sabst_lookaside_review(lookaside *cache, const backing_store *store, bool may_allocate);

/* Grows it and starts a refill now, if so many entries allow a larger table. */
void sabst_lookaside_grow(lookaside *cache, const backing_store *store, size_t entries);

enum { SCORE_IF_PRESENT = 4, LEAST_SCORE = 16, MOST_SCORE = 240, HITS_PER_MISS = 8 };

ALWAYS_INLINE bool is_bypassed(const lookaside *cache)
{
    return cache->score < LEAST_SCORE;
}

ALWAYS_INLINE void note_bypass(lookaside *cache, bool was_present)
{
    cache->score = (uint8_t)(cache->score + (was_present ? SCORE_IF_PRESENT : -(cache->score > 0)));
}

ALWAYS_INLINE void note_hit(lookaside *cache)
{
    cache->hit_streak++;
}

ALWAYS_INLINE uint64_t lesser(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

ALWAYS_INLINE void note_miss(lookaside *cache, bool was_present)
{
    const uint64_t hits = cache->hit_streak;
    const uint64_t score = cache->score + SCORE_IF_PRESENT * (hits + was_present) - !was_present;
    const uint64_t excess = cache->excess_misses + HITS_PER_MISS * (uint64_t)was_present;
    const uint64_t made_up = lesser(hits, excess);
    cache->score = (uint8_t)lesser(score, MOST_SCORE);
    cache->excess_misses = (uint32_t)(excess - made_up);
    cache->backoff -= (uint32_t)lesser(hits - made_up, cache->backoff);
    cache->hit_streak = 0;
}

/* Puts the entry of a key that missed. Returns whether a review is due. */
ALWAYS_INLINE bool put_missed(lookaside *cache, uint64_t hash, void *entry)
{
    if (LIKELY(cache->job))
        table_put(&cache->table, hash, entry);
    return cache->puts_until_review-- == 0;
}

enum { COST_PER_NEIGHBOR = 32 };

ALWAYS_INLINE void refill_put(refill *job, const hash_table *table, uint64_t hash, void *entry)
{
    job->budget += job->allowance - COST_PER_NEIGHBOR * (int64_t)table_put(table, hash, entry);
}

#endif
