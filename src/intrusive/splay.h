/*
 * The steps that lift a node x, for trees and sequences alike. They are the map's, with two more
 * writes for the parent links. While x rises, its links live in registers and its own fields are
 * stale, as is `above` in its two children.
 */
#ifndef SABST_INTRUSIVE_SPLAY_H
#define SABST_INTRUSIVE_SPLAY_H

#include "links.h"

/* `if (bits & 1) swap(a, b)`, without a branch. On x86-64 it is two picks that share a test. */
ALWAYS_INLINE void swap_if_odd(uintptr_t bits, sabst_node **a, sabst_node **b)
{
    sabst_node *former_a = *a;
#if defined(__GNUC__) && defined(__x86_64__) && !defined(SABST_NO_BUILTINS)
    __asm__("test {$1, %b3|%b3, 1}\n\t"
            "cmovnz {%1, %0|%0, %1}\n\t"
            "cmovnz {%2, %1|%1, %2}"
            : "+&r"(*a), "+&r"(*b)
            : "r"(former_a), "q"(bits)
            : "cc");
#else
    *a = pick(bits & 1, *b, former_a);
    *b = pick(bits & 1, former_a, *b);
#endif
}

/*
 * Called when x has passed its parent p and, unless NULL, its grandparent g. Both have their new
 * children by then. The sides are those on which x hung from p, and p from g. It is passed
 * as an argument, or NULL, since gcc does not inline one that it finds in a struct.
 */
typedef void passed_fn(void *state, sabst_node *p, size_t p_side, sabst_node *g, size_t g_side);

typedef struct splay_state {
    sabst_node *x;
    sabst_node *inner; /* the child of x that lies between x and its parent */
    sabst_node *outer;
    uintptr_t above;
    size_t spine; /* the side that the whole path keeps to, or NO_SIDE; always a constant */
} splay_state;

ALWAYS_INLINE size_t side_taken(const splay_state *rising, uintptr_t above)
{
    return rising->spine == NO_SIDE ? side_in(above) : rising->spine;
}

/* Swaps if two links of the path hang on different sides. On a spine that is no code at all. */
ALWAYS_INLINE void swap_at_turn(const splay_state *rising, uintptr_t above, uintptr_t further,
                                sabst_node **a, sabst_node **b)
{
    if (rising->spine == NO_SIDE)
        swap_if_odd(above ^ further, a, b);
}

ALWAYS_INLINE splay_state start_splay(sabst_node *x, size_t spine)
{
    const size_t side = spine == RIGHT ? RIGHT : LEFT;
    splay_state rising = {x, x->child[!side], x->child[side], x->above, spine};
    swap_at_turn(&rising, LEFT, x->above, &rising.inner, &rising.outer);
    return rising;
}

/* Where the child on `side` is kept, once x has reached the top. */
ALWAYS_INLINE sabst_node **child_at_top(splay_state *rising, size_t side)
{
    return side == side_taken(rising, ROOT) ? &rising->outer : &rising->inner;
}

/*
 * `parent->child[side] = child; if (child) child->above = place;`, without a branch. Where there is
 * no child, the write goes to x, whose fields are stale anyway.
 */
ALWAYS_INLINE void attach(const splay_state *rising, sabst_node *parent, size_t side,
                          uintptr_t place, sabst_node *child)
{
    parent->child[side] = child;
    ((sabst_node *)pick((uintptr_t)child, child, rising->x))->above = place;
}

/*
 * One step: past p alone if `pairs` is false or p is the root, and otherwise past g too. Drawn for
 * x on the left. Either way p takes the inner subtree I of x, and becomes x's child on that side.
 *
 *     zig:   p      x      zig-zig:   g     x        zig-zag:  g          x
 *           /      / \               /     / \                  \        / \
 *          x  =>  O   p             p  => O   p                  p  =>  g   p
 *         / \        /             / \       / \                /        \  /
 *        O   I      I             x   C     I   g              x         O  I
 *                                / \           /              / \
 *                               O   I         C              O   I
 */
ALWAYS_INLINE void splay_node_step(splay_state *rising, bool pairs, passed_fn *passed, void *state)
{
    const uintptr_t above = rising->above;
    const size_t side = side_taken(rising, above);
    sabst_node *p = node_in(above);
    const uintptr_t above_p = p->above;
    attach(rising, p, side, above, rising->inner);
    rising->inner = p;
    rising->above = above_p;

    if (pairs && !(above_p & ROOT)) {
        sabst_node *g = node_in(above_p);
        const size_t g_side = side_taken(rising, above_p);
        rising->above = g->above;
        /*
         * With branches, the two swaps are:
         *
         *     if (side == g_side)  under_g = C, under_p = g;               (zig-zig)
         *     else                 under_g = O, under_p = C, outer = g;    (zig-zag)
         */
        sabst_node *under_g = p->child[side ^ 1];
        sabst_node *under_p = g;
        swap_at_turn(rising, above, above_p, &under_g, &rising->outer);
        swap_at_turn(rising, above, above_p, &under_p, &rising->outer);
        attach(rising, g, g_side, above_p, under_g);
        p->child[side ^ 1] = under_p;
        g->above = tagged(p, side ^ 1); /* After a zig-zag g is x's child, and so stale. */
        if (passed)
            passed(state, p, side, g, g_side);
    } else if (passed) {
        passed(state, p, side, NULL, LEFT);
    }
    swap_at_turn(rising, above, rising->above, &rising->inner, &rising->outer);
}

/* Splays from where x has got to, up to the top. */
ALWAYS_INLINE void splay_node(splay_state *rising, passed_fn *passed, void *state)
{
    while (!(rising->above & ROOT))
        splay_node_step(rising, true, passed, state);
}

/* Writes the links of an x that has reached the top, and returns it. */
ALWAYS_INLINE sabst_node *finish_splay(splay_state *rising)
{
    sabst_node *x = rising->x;
    attach(rising, x, LEFT, tagged(x, LEFT), *child_at_top(rising, LEFT));
    attach(rising, x, RIGHT, tagged(x, RIGHT), *child_at_top(rising, RIGHT));
    x->above = tagged(x, ROOT);
    return x;
}

#endif
