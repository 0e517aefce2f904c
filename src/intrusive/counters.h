/*
 * Adding work to the caller's sabst_cost. A path is measured by a walk of its own, so a container
 * without counters pays nothing.
 */
#ifndef SABST_INTRUSIVE_COUNTERS_H
#define SABST_INTRUSIVE_COUNTERS_H

#include "links.h"

static inline void add_path(sabst_cost *total, size_t depth, size_t crossing)
{
    total->depth += depth;
    total->crossing += crossing;
    total->bookkeeping += depth - crossing;
    total->cost += depth;
}

/* Counts one operation. `depth` is that of its access path, which the caller gives add_path(). */
static inline void add_operation(sabst_cost *total, size_t depth)
{
    total->operations++;
    if (depth > total->max_depth)
        total->max_depth = depth;
}

/* The rest is for the tree of nodes. `total` is NULL if it has no counters. */

/* Counts an operation whose access path ends at `node`, which is NULL in an empty tree. */
static inline void count_node_path(sabst_cost *total, const sabst_node *node)
{
    if (!total)
        return;
    size_t depth = node != NULL;
    size_t crossing = depth;
    for (size_t heading = NO_SIDE; node && !is_root(node); node = node_in(node->above)) {
        depth++;
        crossing += side_in(node->above) != heading;
        heading = side_in(node->above);
    }
    add_path(total, depth, crossing);
    add_operation(total, depth);
}

/* Charges the operation just counted for the path from `top` down to `node`. */
static inline void count_extra(sabst_cost *total, const sabst_node *top, const sabst_node *node)
{
    if (!total)
        return;
    size_t nodes = 1;
    for (; node != top; node = node_in(node->above))
        nodes++;
    total->cost += nodes;
}

#endif
