/*
 * Each key's priority, under range maxima. In the tree that is max-heap ordered by them, a key's
 * ancestors on one side are the keys that outrank all between it and them. So they can be found
 * without building that tree, and any number of them can be skipped in one step.
 *
 * The maxima form a binary heap whose leaves are the keys, between two sentinels that outrank all.
 */
#ifndef SABST_INTERNAL_RECENCY_H
#define SABST_INTERNAL_RECENCY_H

#include "analysis/model/instance.h"

#define SENTINEL UINT32_MAX

struct recency {
    uint32_t *maxima;
    size_t leaves; /* Node x is at position leaves + x. */
};

/* Priorities start as positions in the postorder of `initial`, from 1, or else all at 0. */
struct recency sabst_recency_of(struct arena *arena, struct index_tree initial, bool by_postorder);

/* Gives the leaf at `position` a priority that no key exceeds. */
static inline void recency_raise(struct recency recency, size_t position, uint32_t priority)
{
    for (; recency.maxima[position] < priority; position /= 2)
        recency.maxima[position] = priority;
}

/* The nearest leaf on one side of `position` whose priority exceeds `floor`, or the sentinel. */
static inline size_t recency_next(struct recency recency, size_t position, int side, uint32_t floor)
{
    /* Moves outwards to the next block of leaves, or to its parent if both begin at one leaf. */
    const size_t step = side == RIGHT ? 1 : SIZE_MAX;
    do {
        position += step;
        position >>= (position & 1) == (side == LEFT);
    } while (recency.maxima[position] <= floor);
    /* Then descends: to the nearer half if that exceeds `floor`, and else to the other half. */
    while (position < recency.leaves) {
        size_t near = 2 * position + (side == LEFT);
        position = near ^ (recency.maxima[near] <= floor);
    }
    return position;
}

/* Raises to `now` the ancestors on one side of `leaf`, and counts them. */
static inline uint32_t recency_touch_side(struct recency recency, size_t leaf, int side,
                                          uint32_t now)
{
    uint32_t touched = 0;
    /* Nothing outranks a key of the last request, so the search ends at the first of those. */
    for (uint32_t floor = recency.maxima[leaf]; floor < now - 1; touched++) {
        leaf = recency_next(recency, leaf, side, floor);
        floor = recency.maxima[leaf];
        if (floor == SENTINEL)
            break;
        recency_raise(recency, leaf, now);
    }
    return touched;
}

#endif
