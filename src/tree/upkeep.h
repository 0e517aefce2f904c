/*
 * When a lookaside is asked, grown and refilled. Nothing here knows what it stands in front of.
 *
 * Patience: it gains nothing on absent keys, so each costs it some and each present key earns some.
 * While under a fifth are present it stands aside: it is neither asked nor filled.
 *
 * Room: the puts that it takes before its next review, which pay for any growing.
 *
 * Strain: builds up while over a ninth of the present keys miss, because they came while it stood
 * aside or do not suit its multiplier. Enough of it pays for refilling it under another.
 *
 * A hit only lengthens the streak, which the next miss settles.
 */
#ifndef SABST_UPKEEP_H
#define SABST_UPKEEP_H

#include "lookaside.h"

enum { PATIENCE_EARNED = 4, LEAST_PATIENCE = 16, MOST_PATIENCE = 240, STRAIN_PER_LOSS = 8 };

ALWAYS_INLINE bool is_awake(const lookaside *cache)
{
    return cache->patience >= LEAST_PATIENCE;
}

ALWAYS_INLINE void note_hit(lookaside *cache)
{
    cache->streak++;
}

/* Follows a request that it stood aside for. */
ALWAYS_INLINE void note_aside(lookaside *cache, bool was_present)
{
    cache->patience =
        (uint8_t)(cache->patience + (was_present ? PATIENCE_EARNED : -(cache->patience > 0)));
}

/* Follows a request that it was asked for in vain. */
ALWAYS_INLINE void note_miss(lookaside *cache, bool was_present)
{
    const uint64_t streak = cache->streak;
    const uint64_t patience =
        cache->patience + PATIENCE_EARNED * (streak + was_present) - !was_present;
    const uint64_t strain = cache->strain + STRAIN_PER_LOSS * (uint64_t)was_present;
    cache->patience = (uint8_t)(patience < MOST_PATIENCE ? patience : MOST_PATIENCE);
    cache->strain = (uint32_t)(strain - (streak < strain ? streak : strain));
    cache->streak = 0;
}

/* Puts the entry of a key that missed. Returns whether a review is due. */
ALWAYS_INLINE bool remember(lookaside *cache, uint64_t hash, void *entry)
{
    if (!UNLIKELY(!lookaside_exists(cache)))
        lookaside_put(cache, hash, entry);
    return cache->room-- == 0;
}

/* A pass that puts every entry, and is given up if they crowd into too few buckets. */
typedef struct filling {
    lookaside table;
    int64_t budget;    /* negative once it is to be given up */
    int64_t allowance; /* what each entry adds to that */
} filling;

enum { COST_PER_NEIGHBOR = 32 };

ALWAYS_INLINE void fill_with(filling *pass, uint64_t hash, void *entry)
{
    const int64_t neighbors = (int64_t)lookaside_put(&pass->table, hash, entry);
    pass->budget += pass->allowance - COST_PER_NEIGHBOR * neighbors;
}

/* What a lookaside stands in front of. */
typedef struct backing {
    int64_t (*fill)(filling pass, void *owner); /* returns the budget that is left */
    void *owner;
    size_t entries;
    uint64_t span; /* the greatest key less the least, if keys are their own hashes; or 0 */
    const memory_source *source;
} backing;

/* Grows or refills it, if either has been paid for. */
void sabst_review(lookaside *cache, const backing *store, bool may_allocate);

/* Grows and refills it now, if so many entries allow a larger table. */
void sabst_grow_for(lookaside *cache, const backing *store, size_t entries);

#endif
