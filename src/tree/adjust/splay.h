/* Splay, from the bottom of a path up, as Sleator and Tarjan define it. */
#ifndef SABST_SPLAY_H
#define SABST_SPLAY_H

#include "rotation.h"

/*
 * A rotation, and then the grandparent g goes under x (zig-zag) or under p (zig-zig):
 *
 *        g          x              g         x
 *       /          / \            /           \
 *      p      =>  p   g          p      =>     p
 *       \                       /               \
 *        x                     x                 g
 *
 * Which case it is cannot be predicted, so the code picks a node in place of this branch:
 *
 *     rotate x over p;
 *     if (zig_zig)  rotate p over g;
 *     else          rotate x over g;
 */
ALWAYS_INLINE uintptr_t splay_step(bool with_counts, node *x, uintptr_t above)
{
    node *p = untagged(above);
    const uintptr_t above_p = rotate(with_counts, x, above);
    node *g = untagged(above_p);
    const size_t side = tagged_side(above_p);
    const bool zig_zig = side == tagged_side(above);
    const uintptr_t rest = rotate(false, pick(zig_zig, p, x), above_p);
    if (with_counts) {
        /*
         *     if (side == LEFT)  g loses x and x's left subtree; in a zig-zig, also p and p's;
         *     else               x gains g and its left subtree, and in a zig-zig, so does p;
         */
        const size_t lost = x->left_size + 1 + ((p->left_size + 1) & mask_if(zig_zig));
        const size_t gained = (g->left_size + 1) & mask_if(side);
        g->left_size -= lost & ~mask_if(side);
        p->left_size += gained & mask_if(zig_zig);
        x->left_size += gained;
    }
    return rest;
}

/* Brings x to the top of a path that has so many edges. */
ALWAYS_INLINE void splay(bool with_counts, node *x, uintptr_t above, size_t edges)
{
    for (size_t steps = edges / 2; steps > 0; steps--)
        above = splay_step(with_counts, x, above);
    if (edges % 2 == 1)
        rotate(with_counts, x, above);
}

#endif
