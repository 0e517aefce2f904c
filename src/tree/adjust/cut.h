/* Cutting a subtree in two beside its top. */
#ifndef SABST_CUT_H
#define SABST_CUT_H

#include "bounded_depth.h"

typedef struct cut {
    node *half[2]; /* the root of each half, or NULL */
    node *edge[2]; /* the list's nodes on either side of the cut, or NULL */
} cut;

/* Parts `top` from its subtree on one side, which becomes that half. The list stays whole. */
static inline cut cut_beside(const sabst_tree *tree, node *top, size_t side)
{
    cut parts;
    parts.half[side] = top->child[side];
    parts.edge[side] = node_neighbor(top, side);
    parts.half[!side] = parts.edge[!side] = top;
    top->child[side] = NULL;
    if (side == LEFT && has_counts(tree))
        top->left_size = 0;
    mark_stale(tree, top);
    return parts;
}

#endif
