/*
 * Top-down splay with a bounded depth. The path fits in an array, so its links need not be
 * reversed, and each node is measured and repaired as it is lowered, with no second pass.
 */
#ifndef SABST_BOUNDED_SPLAY_H
#define SABST_BOUNDED_SPLAY_H

#include "routines.h"
#include "tree/adjust/bounded_depth.h"

/* A node of a path, and the side that the path leaves it by. */
typedef struct edge {
    node *from;
    size_t side;
} edge;

/* A rotation: `parent` takes over the subtree that faces it from `riser`, and hangs there. */
ALWAYS_INLINE void put_under(node *riser, node *parent, size_t side, size_t *steps)
{
    const subtree inner = subtree_on(riser, side ^ 1);
    subtree lowered = {parent, measure_over(inner.measure, parent->measures[side ^ 1])};
    hang_subtree(parent, side, inner);
    if (UNLIKELY(is_too_tall(lowered.measure)))
        lowered = sabst_repair_nodes(parent, steps);
    hang_subtree(riser, side ^ 1, lowered);
}

/* Makes x the root, by the steps of adjust/top_down_splay.h. The edges lead to it from the root. */
static NEVER_INLINE void lift_bounded(sabst_tree *tree, node *x, const edge *edges, size_t count)
{
    size_t steps = 0;
    if (count % 2 == 1) {
        count--;
        put_under(x, edges[count].from, edges[count].side, &steps);
    }
    for (; count > 0; count -= 2) {
        node *p = edges[count - 1].from;
        const size_t p_side = edges[count - 1].side;
        const size_t g_side = edges[count - 2].side;
        /* The grandparent goes under x in a zig-zag, and under p in a zig-zig. */
        put_under(pick(p_side ^ g_side, x, p), edges[count - 2].from, g_side, &steps);
        put_under(x, p, p_side, &steps);
    }
    tree->root = x;
    if (UNLIKELY(steps))
        tally_extra(&tree->costs, steps);
}

ALWAYS_INLINE outcome seek_and_lift_bounded(const request *wanted, bool looks_ahead)
{
    sabst_tree *tree = wanted->tree;
    edge edges[HEIGHT_LIMIT];
    size_t count = 0;
    size_t crossing = 1;
    outcome end = PRESENT;
    node *at = tree->root;
    for (size_t heading = NO_SIDE; end == PRESENT;) {
        if (looks_ahead)
            prefetch_next_level(wanted->kind, at);
        const comparison result = compare_keys(wanted->kind, tree, wanted->key, at->key);
        if (UNLIKELY(is_match(result)))
            break;
        node *child;
        const size_t side = choose_child(at, result, &child);
        if (UNLIKELY(!child)) {
            end = missed(tree, side);
            if (!wanted->adds)
                break;
            child = add_leaf(tree, wanted->key, wanted->value, at, side);
            child->measures[LEFT] = child->measures[RIGHT] = EMPTY_MEASURE;
        }
        edges[count++] = (edge){at, side};
        crossing += side != heading;
        heading = side;
        at = child;
    }
    tally_and_note(tree, count + 1, crossing);
    lift_bounded(tree, at, edges, count);
    return end;
}

ALWAYS_INLINE outcome bounded_splay(const request *wanted)
{
    const bool is_cached = is_integer(wanted->kind) && !outruns_cache(wanted->tree);
    return is_cached ? seek_and_lift_bounded(wanted, false) : seek_and_lift_bounded(wanted, true);
}

#endif
