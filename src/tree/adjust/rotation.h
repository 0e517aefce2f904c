/* One rotation, at the end of a path. */
#ifndef SABST_ROTATION_H
#define SABST_ROTATION_H

#include "path.h"

/*
 * x rises above its parent p. Drawn for x on the left.
 *
 *        p          x
 *       / \        / \
 *      x   C  =>  A   p
 *     / \            / \
 *    A   B          B   C
 *
 * `above` is p, tagged with the side that x is on. Returns the same for p's parent.
 */
ALWAYS_INLINE uintptr_t rotate(bool with_counts, node *x, uintptr_t above)
{
    node *p = untagged(above);
    const size_t side = tagged_side(above);
    const uintptr_t rest = p->way_up[side];
    p->child[side] = x->child[!side];
    x->child[!side] = p;
    if (with_counts) {
        /*
         * The side is a coin toss to the processor, so masks stand in for this branch:
         *
         *     if (side == RIGHT)  x->left_size += p->left_size + 1;
         *     else                p->left_size -= x->left_size + 1;
         */
        const size_t x_size = x->left_size;
        x->left_size += (p->left_size + 1) & mask_if(side);
        p->left_size -= (x_size + 1) & ~mask_if(side);
    }
    return rest;
}

#endif
