/*
 * What the latest paths were like, which chooses among the accelerations. A tree's recent_crossing
 * settles near CROSSING_DECAY times the mean crossing depth.
 */
#ifndef SABST_RECENT_H
#define SABST_RECENT_H

#include "tree/tree.h"

/*
 * In a scan no crossing depth is over 3, so the sum sinks below SCAN_CROSSING, and the tree tries
 * the root's neighbor first. A right guess zeroes the sum, and three wrong ones end the guessing.
 */
enum { CROSSING_DECAY = 16, SCAN_CROSSING = 4 * CROSSING_DECAY, WRONG_GUESS_PENALTY = 22 };

ALWAYS_INLINE void note_crossing(sabst_tree *tree, size_t crossing)
{
    tree->recent_crossing += (uint32_t)crossing - tree->recent_crossing / CROSSING_DECAY;
}

ALWAYS_INLINE void tally_and_note(sabst_tree *tree, size_t depth, size_t crossing)
{
    note_crossing(tree, crossing);
    tally_operation(&tree->costs, depth, crossing);
}

ALWAYS_INLINE bool is_scanning(const sabst_tree *tree)
{
    return tree->recent_crossing < SCAN_CROSSING;
}

/* Whether paths are likely to leave the cache: the tree is large, and requests stray far in it. */
ALWAYS_INLINE bool outruns_cache(const sabst_tree *tree)
{
    enum { CACHED_ENTRIES = 1 << 15, CACHED_CROSSING = 6 };
    return tree->size > CACHED_ENTRIES && tree->recent_crossing >= CACHED_CROSSING * CROSSING_DECAY;
}

#endif
