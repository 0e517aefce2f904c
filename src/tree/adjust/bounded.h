/*
 * SABST_BOUNDED_DEPTH: the map under base/height_bound.h.
 *
 * A node holds the measures of its two subtrees, so measuring a path reads no node beside it. Only
 * the root may break the rule, by one level, so that the key asked for stays on top.
 *
 * Searches and insertions by top-down splay measure and repair as they lift. All other code relinks
 * nodes as it would without the flag, and marks each as stale; their ancestors are stale too. One
 * pass at the end of the call then measures and repairs them, children first.
 */
#ifndef SABST_BOUNDED_H
#define SABST_BOUNDED_H

#include "tree/tree.h"

/* Stands for a node's left measure while it is stale. No subtree weighs nothing. */
enum { STALE = 0 };

static inline void mark_stale(const sabst_tree *tree, node *at)
{
    if (is_bounded(tree) && at)
        as_bounded(at)->measures[LEFT] = STALE;
}

/* The measure of the subtree under a node that is not stale, or under NULL. */
static inline measure measure_at(node *top)
{
    return top ? measure_over(as_bounded(top)->measures[LEFT], as_bounded(top)->measures[RIGHT])
               : EMPTY_MEASURE;
}

/* As prefetch_node, with the measures. */
ALWAYS_INLINE void prefetch_bounded(const node *at)
{
    prefetch_at(at, offsetof(node, key));
    prefetch_at(at, offsetof(bounded_node, measures[RIGHT]));
}

/* Leaves no node stale, and the rule kept. Returns the number of repair steps. */
size_t sabst_repair_stale(sabst_tree *tree);

/* A node of a path, and the side that the path leaves it by. */
typedef struct edge {
    node *from;
    size_t side;
} edge;

/*
 * Makes `x` the root as top-down splay would, with repairs that are charged to the latest
 * operation. `trail` leads to it from the root.
 */
void sabst_lift_bounded(sabst_tree *tree, node *x, const edge *trail, size_t edges);

#endif
