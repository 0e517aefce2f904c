/*
 * The height bound: a rule that limits a splay tree's height, and the repair that keeps it.
 * docs/bounded-depth.md has the proof.
 *
 * A subtree's weight n is its size plus one, and its height h is counted in nodes. The rule is
 * h <= 4 lg n + 8. A node over two subtrees that keep it is at most one too tall. Follow its taller
 * children, v, y, z, w. The subtrees that hang off that path are light: together under 0.41 of the
 * weight, and shorter than w. Two of them lie on one side of w, and go under one node, marked *:
 *
 *      v              y               v               y               z
 *     / \            / \             / \             / \             / \
 *    A   y    =>    v*  z           A   y    =>     z   B    or     v*  y
 *       / \        / \                 / \         / \             / \ / \
 *      B   z      A   B               z   B       v*  w           A  C w  B
 *                                    / \         / \
 *                                   C   w       A   C
 *
 * On the right, w's parent takes the heavier side. If it is B and C that share a side, y is the *.
 * The result is one shorter and keeps the rule, but for *, which is repaired in its turn.
 */
#ifndef SABST_HEIGHT_BOUND_H
#define SABST_HEIGHT_BOUND_H

#include "compiler.h"
#include "side.h"

#include <stdbool.h>

/* A subtree's height in the top byte, and its weight below. The greater measure is the taller. */
typedef uint64_t measure;

enum { HEIGHT_SHIFT = 56, EMPTY_MEASURE = 1 };

/* No height is this great while the weight is under 2^52, so any path fits in an array. */
enum { HEIGHT_LIMIT = 224 };

#define ONE_LEVEL (UINT64_C(1) << HEIGHT_SHIFT)

ALWAYS_INLINE size_t height_of(measure whole)
{
    return (size_t)(whole >> HEIGHT_SHIFT);
}

ALWAYS_INLINE uint64_t weight_of(measure whole)
{
    return whole & (ONE_LEVEL - 1);
}

ALWAYS_INLINE size_t size_of(measure whole)
{
    return (size_t)(weight_of(whole) - 1);
}

/* The measure of a node over two subtrees. */
ALWAYS_INLINE measure measure_over(measure a, measure b)
{
    const measure shorter = a > b ? b : a;
    return a + b + ONE_LEVEL - (shorter & ~(ONE_LEVEL - 1));
}

/* The least measure of each height that keeps the rule. The small build works it out each time. */
#ifdef SABST_SMALL
measure sabst_least_measure(size_t height);
#else
extern const measure sabst_least_measures[HEIGHT_LIMIT] HIDDEN;
#define sabst_least_measure(height) sabst_least_measures[height]
#endif

ALWAYS_INLINE bool is_too_tall(measure whole)
{
    return whole < sabst_least_measure(height_of(whole));
}

typedef struct subtree {
    void *top; /* NULL if it is empty */
    measure measure;
} subtree;

/* How the repair reads and relinks one kind of node. Constant, so that it is compiled in. */
typedef struct node_ops {
    /* Comes before a node's subtrees are read, parents first. May be NULL. */
    void (*open)(void *node, void *context);
    subtree (*below)(void *node, size_t side);
    /* Puts a node over `near`, on `side`, and `far`. Children come first. */
    void (*join)(void *node, size_t side, subtree near, subtree far, void *context);
    /* Puts a reshaped subtree where it was. It holds the same nodes, in the same order. */
    void (*replace)(void *parent, size_t side, subtree reshaped);
} node_ops;

ALWAYS_INLINE subtree join_sides(const node_ops *ops, void *context, void *node, size_t side,
                                 subtree near, subtree far)
{
    ops->join(node, side, near, far, context);
    return (subtree){node, measure_over(near.measure, far.measure)};
}

/* Opens a node, and returns the side of its taller subtree. */
ALWAYS_INLINE size_t taller_side(const node_ops *ops, void *context, void *node)
{
    if (ops->open)
        ops->open(node, context);
    return ops->below(node, RIGHT).measure > ops->below(node, LEFT).measure;
}

/* What one step of a repair leaves: its top, and the * with the place where that hangs. */
typedef struct repair_step {
    subtree whole;
    subtree star;
    void *star_parent;
    size_t star_side;
} repair_step;

ALWAYS_INLINE repair_step shorten_side(const node_ops *ops, void *context, void *v, size_t b_side)
{
    const size_t a_side = !b_side;
    const subtree a = ops->below(v, a_side);
    void *y = ops->below(v, b_side).top;
    if (taller_side(ops, context, y) == b_side) {
        const subtree z = ops->below(y, b_side);
        const subtree star = join_sides(ops, context, v, a_side, a, ops->below(y, a_side));
        return (repair_step){join_sides(ops, context, y, a_side, star, z), star, y, a_side};
    }

    /* C goes under the * with A or B. Then each side of w has one light subtree, and one node. */
    subtree light[2];
    void *over[2];
    light[a_side] = a;
    over[a_side] = v;
    light[b_side] = ops->below(y, b_side);
    over[b_side] = y;
    void *z = ops->below(y, a_side).top;
    const size_t side = !taller_side(ops, context, z);
    const subtree w = ops->below(z, !side);
    const subtree star =
        join_sides(ops, context, over[side], side, light[side], ops->below(z, side));
    light[side] = star;
    over[side] = z;
    const size_t heavier = weight_of(star.measure) < weight_of(light[!side].measure) ? !side : side;
    const subtree inner = join_sides(ops, context, over[heavier], heavier, light[heavier], w);
    const subtree whole = join_sides(ops, context, over[!heavier], heavier, inner, light[!heavier]);
    return (repair_step){whole, star, z, side};
}

/* Repairs come in runs that lean one way, so here a branch is quicker than an index. */
ALWAYS_INLINE repair_step shorten(const node_ops *ops, void *context, void *v)
{
    return taller_side(ops, context, v) == RIGHT ? shorten_side(ops, context, v, RIGHT)
                                                 : shorten_side(ops, context, v, LEFT);
}

/*
 * Repairs a subtree that is too tall, and whose own two subtrees keep the rule. Returns it, for the
 * caller to hang where it was, and adds the steps taken to `*steps`. No node is joined over a *
 * again, since reshaping that changes neither its weight nor the height of its parent.
 */
ALWAYS_INLINE subtree repair_subtree(const node_ops *ops, void *context, void *top, size_t *steps)
{
    subtree whole = {NULL, EMPTY_MEASURE};
    void *parent = NULL;
    for (size_t side = LEFT;;) {
        const repair_step step = shorten(ops, context, top);
        ++*steps;
        if (parent)
            ops->replace(parent, side, step.whole);
        else
            whole = step.whole;
        if (!is_too_tall(step.star.measure))
            return whole;
        top = step.star.top;
        parent = step.star_parent;
        side = step.star_side;
    }
}

#endif
