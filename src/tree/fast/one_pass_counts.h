/*
 * Subtree counts under the one-pass splay. `before` is the number of nodes left of the subtree that
 * the search has reached. A node's count is known as soon as it is set aside, unless it joins the
 * greater tree's spine, where it depends on the rank that the search will end at. Those nodes hold
 * their own ranks until then.
 *
 * Each step notes one count to settle, a dummy if need be. So that loop runs as often as the one
 * just before it, which a processor predicts; a walk down the spine costs a tenth of the speed.
 */
#ifndef SABST_ONE_PASS_COUNTS_H
#define SABST_ONE_PASS_COUNTS_H

#include "tree/node.h"

enum { NOTED_DEPTH = 64 };

typedef struct pending_counts {
    size_t *at_depth[NOTED_DEPTH];
    size_t dummy;
} pending_counts;

/*
 * For a step through t and its child y. With T = t->left_size + 1 and Y = y->left_size + 1:
 *
 *     left, left:    t->left_size -= Y;  y->left_size += before;               y is pending
 *     left, right:   t->left_size += before;                  before += Y;      t is pending
 *     right, left:   y->left_size += before + T;              before += T;      y is pending
 *     right, right:  y->left_size += T;                       before += T + Y;
 *
 * A side is 0 or 1, so products and masks stand in for those branches.
 */
ALWAYS_INLINE void recount_step(pending_counts *pending, size_t depth, size_t *before, node *t,
                                size_t side, node *y, size_t next_side)
{
    const size_t y_and_left = y->left_size + 1;
    const size_t passed_at_t = (t->left_size + 1) * side;
    const size_t passed_at_y = y_and_left * next_side;
    const size_t before_if_right = *before * next_side;
    y->left_size += passed_at_t + *before - before_if_right;
    t->left_size += (before_if_right + passed_at_y - y_and_left) & ~mask_if(side);
    *before += passed_at_t + passed_at_y;
    pending->at_depth[depth % NOTED_DEPTH] =
        pick(next_side, pick(side, &pending->dummy, &t->left_size), &y->left_size);
}

/*
 * For the zig at t that ends a path. Returns what that leaves pending.
 *
 *     left:   t->left_size += before;  t is pending
 *     right:  before += T;
 */
ALWAYS_INLINE size_t *recount_zig(pending_counts *pending, size_t *before, node *t, size_t side)
{
    const size_t passed = (t->left_size + 1) * side;
    t->left_size += *before & ~mask_if(side);
    *before += passed;
    return pick(side, &pending->dummy, &t->left_size);
}

ALWAYS_INLINE void settle_noted(const pending_counts *pending, size_t depth, size_t *last,
                                size_t first_greater)
{
    *last -= first_greater;
    for (size_t step_depth = 1; step_depth + 1 < depth; step_depth += 2)
        *pending->at_depth[step_depth] -= first_greater;
}

/* For a path too long to have been noted: the greater tree's spine, from below `at` to `end`. */
ALWAYS_INLINE void settle_spine(node *at, const node *end, size_t first_greater)
{
    for (; at != end; at = at->child[LEFT])
        at->child[LEFT]->left_size -= first_greater;
}

#endif
