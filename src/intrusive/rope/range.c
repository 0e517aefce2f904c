/* Calls on a range of a rope, which first gather it in one subtree. */
#include "splay.h"

/*
 * A range gathered in one subtree, between its two neighbors, which are loose. At an end of the
 * rope there is no neighbor, and what is drawn below it takes its place.
 *
 *      before
 *      /    \
 *          after
 *          /   \
 *        top
 */
typedef struct gathered_range {
    sabst_item *before, *after, *top;
} gathered_range;

static bool is_range(const sabst_rope *rope, size_t from, size_t to)
{
    return rope && from <= to && to <= rope_size(rope);
}

ALWAYS_INLINE bool step_and_prefetch(const sabst_hooks *hooks, index_descent *way, bool is_large)
{
    if (is_large)
        prefetch_grandchildren(way->at);
    return step_down(hooks, way);
}

/* Finds the two neighbors of a range. The descents take turns, so that cache misses overlap. */
static gathered_range open_to_neighbors(const sabst_rope *rope, size_t from, size_t to)
{
    const sabst_hooks *hooks = rope->hooks;
    const bool is_large = rope_size(rope) > LARGE_ROPE;
    index_descent low = {from > 0 ? rope->root : NULL, from - 1};
    index_descent high = {to < rope_size(rope) ? rope->root : NULL, to};
    for (bool low_moves = low.at, high_moves = high.at; low_moves || high_moves;) {
        low_moves = low_moves && step_and_prefetch(hooks, &low, is_large);
        high_moves = high_moves && step_and_prefetch(hooks, &high, is_large);
    }
    return (gathered_range){low.at, high.at, rope->root};
}

/* The first splay leaves the way to the other neighbor open, since it moves only open items. */
static gathered_range gather_range(sabst_rope *rope, size_t from, size_t to)
{
    gathered_range range = open_to_neighbors(rope, from, to);
    if (range.before) {
        splay_item(rope, range.before, true);
        range.top = range.before->child[RIGHT];
    }
    if (range.after) {
        detached(range.top);
        splay_item(rope, range.after, !range.before);
        range.top = range.after->child[LEFT];
    }
    return range;
}

ALWAYS_INLINE sabst_status finish_range(sabst_rope *rope, gathered_range range)
{
    if (range.before && range.after)
        set_child(range.before, RIGHT, settle(rope, range.after));
    if (range.before || range.after) {
        set_loose_root(rope, range.before ? range.before : range.after);
    } else {
        set_root_item(rope, range.top);
        count_pathless(rope);
    }
    return SABST_OK;
}

sabst_status sabst_rope_visit(sabst_rope *rope, size_t from, size_t to, sabst_visit_fn *visit,
                              void *context)
{
    if (!is_range(rope, from, to) || !visit)
        return SABST_INVALID_ARGUMENT;
    if (from == to)
        return SABST_OK;
    const gathered_range range = gather_range(rope, from, to);
    visit_item(rope->hooks, range.top, visit, context);
    return finish_range(rope, range);
}

sabst_status sabst_rope_reverse(sabst_rope *rope, size_t from, size_t to)
{
    if (!is_range(rope, from, to))
        return SABST_INVALID_ARGUMENT;
    if (from == to)
        return SABST_OK;
    const gathered_range range = gather_range(rope, from, to);
    reverse_item(rope->hooks, range.top);
    return finish_range(rope, range);
}

/* Opens the way on from an open item to the next, which there is. */
static sabst_item *open_to_next(const sabst_hooks *hooks, sabst_item *at)
{
    if (at->child[RIGHT])
        return open_to_end(hooks, at->child[RIGHT], LEFT);
    while (side_of_item(at) == RIGHT)
        at = item_above(at);
    return item_above(at);
}

sabst_status sabst_rope_list(sabst_rope *rope, size_t from, size_t to, sabst_item **items)
{
    if (!is_range(rope, from, to) || (!items && from < to))
        return SABST_INVALID_ARGUMENT;
    if (from == to)
        return SABST_OK;
    const gathered_range range = gather_range(rope, from, to);
    items[0] = open_to_end(rope->hooks, range.top, LEFT);
    for (size_t i = 1; i < to - from; i++)
        items[i] = open_to_next(rope->hooks, items[i - 1]);
    count_extra_items(rope, to - from);
    return finish_range(rope, range);
}
