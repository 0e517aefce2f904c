/*
 * A lossy hash table of pointers. A bucket is one cache line: seven pointers, a tag byte for each,
 * and a byte that says which to overwrite next. The top bits of a hash times the table's multiplier
 * choose the bucket. It holds no keys, so it only offers candidates for its user to check.
 */
#ifndef SABST_LOOKASIDE_TABLE_H
#define SABST_LOOKASIDE_TABLE_H

#include "base/compiler.h"

#include <stdbool.h>

enum { BUCKET_SLOTS = 7, TAG_BITS = 8, TAG_MASK = 0xFF, CURSOR_SHIFT = BUCKET_SLOTS * TAG_BITS };

enum { HASH_BITS = 64 };

typedef struct bucket {
    uint64_t tags;
    void *slot[BUCKET_SLOTS];
} bucket;

typedef struct hash_table {
    bucket *buckets;
    uint64_t multiplier; /* while it is 0, only the first bucket is read */
    size_t shift;        /* leaves the bucket's index */
} hash_table;

#define SPREADING_MULTIPLIER UINT64_C(0xD6E8FEB86659FD93)

/* Carries every bit up to the top ones. With any step less, numbers of some strides cluster. */
ALWAYS_INLINE uint64_t spread_bits(uint64_t number)
{
    number = (number ^ number >> 32) * SPREADING_MULTIPLIER;
    return (number ^ number >> 32) * SPREADING_MULTIPLIER;
}

static inline size_t bucket_count(const hash_table *table)
{
    return (size_t)1 << (HASH_BITS - table->shift);
}

ALWAYS_INLINE bucket *bucket_for(const hash_table *table, uint64_t hash)
{
    return &table->buckets[hash * table->multiplier >> table->shift];
}

ALWAYS_INLINE uint64_t tag_for(uint64_t hash)
{
    return hash * SPREADING_MULTIPLIER >> (HASH_BITS - TAG_BITS);
}

/* The top bit of each tag that matches, and rarely of one after it that does not. */
ALWAYS_INLINE uint64_t candidates_for(const hash_table *table, uint64_t hash)
{
    const uint64_t ones = UINT64_C(0x0101010101010101);
    const uint64_t unlike = bucket_for(table, hash)->tags ^ tag_for(hash) * ones;
    return (unlike - ones) & ~unlike & UINT64_C(0x0080808080808080);
}

/* What the first of some candidates points to. It may be NULL. */
ALWAYS_INLINE void *first_candidate(const bucket *line, uint64_t candidates)
{
#if defined(__GNUC__) && !defined(SABST_NO_BUILTINS)
    return line->slot[(unsigned)__builtin_ctzll(candidates) / TAG_BITS];
#else
    size_t index = 0;
    while (!(candidates >> index * TAG_BITS & TAG_MASK))
        index++;
    return line->slot[index];
#endif
}

/* Fetches all that a hash's bucket and its two neighbors point to, at its start and at `offset`. */
ALWAYS_INLINE void prefetch_around(const hash_table *table, uint64_t hash, size_t offset)
{
    const uint64_t width = UINT64_C(1) << table->shift;
    uint64_t place = hash * table->multiplier - width;
    for (size_t taken = 0; taken < 3; taken++, place += width) {
        bucket *line = &table->buckets[place >> table->shift];
        UNROLLED
        for (size_t i = 0; i < BUCKET_SLOTS; i++) {
            /* The bucket stands in for an empty slot, since NULL is never prefetched. */
            const char *target = pick((uintptr_t)line->slot[i], line->slot[i], line);
            PREFETCH(target);
            PREFETCH(target + offset);
        }
    }
}

/* Overwrites the oldest pointer of its bucket. Returns how many the bucket held. */
ALWAYS_INLINE size_t table_put(const hash_table *table, uint64_t hash, void *pointer)
{
    bucket *line = bucket_for(table, hash);
    const uint64_t index = line->tags >> CURSOR_SHIFT;
    const uint64_t next = index == BUCKET_SLOTS - 1 ? 0 : index + 1;
    const uint64_t others = line->tags & ~((uint64_t)TAG_MASK << index * TAG_BITS);
    const size_t held = line->slot[index] ? BUCKET_SLOTS : (size_t)index;
    line->tags = others ^ tag_for(hash) << index * TAG_BITS ^ (index ^ next) << CURSOR_SHIFT;
    line->slot[index] = pointer;
    return held;
}

#endif
