/* Lifting the end of a path by rotations, from the bottom up: Splay and Move-to-Root. */
#ifndef SABST_BOTTOM_UP_H
#define SABST_BOTTOM_UP_H

#include "path.h"

/*
 * The zig: x rises above its parent p. Drawn for x on the left.
 *
 *        p          x
 *       / \        / \
 *      x   C  =>  A   p
 *     / \            / \
 *    A   B          B   C
 *
 * Returns the trail above p.
 */
ALWAYS_INLINE uintptr_t zig(bool counted, node *x, uintptr_t above)
{
    node *p = untagged(above);
    const size_t side = trail_side(above);
    const uintptr_t rest = p->trail[side];
    p->child[side] = x->child[!side];
    x->child[!side] = p;
    if (counted) {
        const size_t if_right = 0 - side; /* a mask: a branch here would be a coin toss */
        const size_t x_size = *x->left_size;
        *x->left_size += (*p->left_size + 1) & if_right;
        *p->left_size -= (x_size + 1) & ~if_right;
    }
    return rest;
}

/*
 * A zig, and then the grandparent g goes under x (zig-zag) or under p (zig-zig). Choosing that
 * node, rather than branching on the case, keeps the step free of mispredictions.
 *
 *        g          x              g         x
 *       /          / \            /           \
 *      p      =>  p   g          p      =>     p
 *       \                       /               \
 *        x                     x                 g
 */
ALWAYS_INLINE uintptr_t splay_step(bool counted, node *x, uintptr_t above)
{
    node *p = untagged(above);
    const uintptr_t above_p = zig(counted, x, above);
    node *g = untagged(above_p);
    const size_t side = trail_side(above_p);
    const bool zig_zig = side == trail_side(above);
    const uintptr_t rest = zig(false, pick(zig_zig, p, x), above_p);
    if (counted) {
        const size_t if_right = 0 - side;
        const size_t if_zig_zig = 0 - (size_t)zig_zig;
        const size_t gained = (*g->left_size + 1) & if_right;
        *g->left_size -= (*x->left_size + 1 + ((*p->left_size + 1) & if_zig_zig)) & ~if_right;
        *p->left_size += gained & if_zig_zig;
        *x->left_size += gained;
    }
    return rest;
}

/*
 * The two splays pair the same edges when their number is even. When it is odd, the lone zig comes
 * at the top of the path in Splay and at the bottom in top-down splay: that is all the difference.
 */
ALWAYS_INLINE node *lift(bool counted, sabst_algorithm algorithm, const path *way)
{
    node *x = way->at;
    uintptr_t above = way->above;
    if (algorithm != SABST_MOVE_TO_ROOT) {
        const size_t edges = way->depth - 1;
        if (algorithm == SABST_TOP_DOWN && edges % 2)
            above = zig(counted, x, above);
        for (size_t steps = edges / 2; steps > 0; steps--)
            above = splay_step(counted, x, above);
    }
    while (above)
        above = zig(counted, x, above);
    return x;
}

#endif
