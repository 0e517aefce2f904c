/*
 * SABST_BOUNDED_DEPTH: the map under the rule of base/height_bound.h.
 *
 * A node holds the measures of its two subtrees, so measuring a path reads no node beside it. Only
 * the root may break the rule, by one level, so that the key asked for stays on top.
 *
 * A call relinks nodes as it would without the flag, and marks each as stale; their ancestors are
 * stale too. One pass at the end of the call then measures and repairs them, children first.
 */
#ifndef SABST_BOUNDED_DEPTH_H
#define SABST_BOUNDED_DEPTH_H

#include "tree/tree.h"

/* A stale node's left measure. Zero is free for this, since even an empty subtree has weight 1. */
enum { STALE = 0 };

static inline void mark_stale(const sabst_tree *tree, node *at)
{
    if (is_bounded(tree) && at)
        at->measures[LEFT] = STALE;
}

/* The measure of the subtree under a node that is not stale, or under NULL. */
static inline measure measure_at(const node *top)
{
    return top ? measure_over(top->measures[LEFT], top->measures[RIGHT]) : EMPTY_MEASURE;
}

static inline subtree subtree_on(void *parent, size_t side)
{
    const node *at = parent;
    return (subtree){at->child[side], at->measures[side]};
}

static inline void hang_subtree(void *parent, size_t side, subtree below)
{
    node *at = parent;
    at->child[side] = below.top;
    at->measures[side] = below.measure;
}

/* repair_subtree for the map's nodes. */
subtree sabst_repair_nodes(node *top, size_t *steps);

/* Leaves no node stale, and the rule kept. Returns the number of repair steps. */
size_t sabst_repair_stale(sabst_tree *tree);

/* Does so if the tree is bounded, and charges the steps to the latest operation. */
ALWAYS_INLINE void keep_depth_bounded(sabst_tree *tree)
{
    if (UNLIKELY(is_bounded(tree)))
        tally_extra(&tree->costs, sabst_repair_stale(tree));
}

#endif
