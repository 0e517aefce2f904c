/*
 * In a large tree each level of a path is a cache miss that waits for the one above. A batch walks
 * the paths of a group of keys side by side, which overlaps those misses. Its operations then run
 * one by one, unchanged, on nodes that are in the cache.
 */
#ifndef SABST_OVERLAP_H
#define SABST_OVERLAP_H

#include "recent.h"

enum { OVERLAP_GROUP = 32 };

/* Brings the paths of up to OVERLAP_GROUP keys into the cache, if that is likely to pay. */
void sabst_fetch_paths(const sabst_tree *tree, const sabst_datum *keys, size_t count);

/* Comes before each request of a batch of `count` keys, of which `done` have been served. */
static inline void overlap_misses(const sabst_tree *tree, const sabst_datum *keys, size_t done,
                                  size_t count)
{
    if (done % OVERLAP_GROUP == 0)
        sabst_fetch_paths(tree, keys + done, (size_t)lesser(count - done, OVERLAP_GROUP));
}

#endif
