/* Finding an item or its position: by calls that adjust, and by their twins that write nothing. */
#include "splay.h"

static sabst_item *bring_item_to_root(sabst_rope *rope, sabst_item *item)
{
    splay_item(rope, item, true);
    set_loose_root(rope, item);
    return item;
}

size_t sabst_rope_size(const sabst_rope *rope)
{
    return rope ? rope_size(rope) : 0;
}

size_t sabst_rope_height(const sabst_rope *rope)
{
    return rope ? height_of(measure_of_item(rope->root)) : 0;
}

const sabst_item *sabst_rope_top(const sabst_rope *rope)
{
    return rope ? rope->root : NULL;
}

sabst_item *sabst_rope_at(sabst_rope *rope, size_t index)
{
    if (!rope || index >= rope_size(rope))
        return NULL;
    return bring_item_to_root(rope, open_to_index(rope->hooks, rope->root, index));
}

/* Turns a position in the item's run into one among its links as they stand, or back. */
ALWAYS_INLINE size_t mirrored_if_reversed(const sabst_item *item, size_t index)
{
    return item->state & REVERSED ? sabst_item_count(item) - 1 - index : index;
}

sabst_item *sabst_rope_peek_at(const sabst_rope *rope, size_t index)
{
    if (!rope || index >= rope_size(rope))
        return NULL;
    for (sabst_item *at = rope->root;;) {
        index = mirrored_if_reversed(at, index);
        const size_t before = sabst_item_count(at->child[LEFT]);
        if (index == before)
            return at;
        at = at->child[index > before];
        index -= index > before ? before + 1 : 0;
    }
}

size_t sabst_rope_index(sabst_rope *rope, sabst_item *item)
{
    if (!rope || !open_to_item(rope, item))
        return SIZE_MAX;
    return sabst_item_count(bring_item_to_root(rope, item)->child[LEFT]);
}

const sabst_item *sabst_rope_run_before(sabst_rope *rope, sabst_item *item)
{
    return sabst_rope_index(rope, item) == SIZE_MAX ? NULL : item->child[LEFT];
}

const sabst_item *sabst_rope_run_after(sabst_rope *rope, sabst_item *item)
{
    return sabst_rope_index(rope, item) == SIZE_MAX ? NULL : item->child[RIGHT];
}

size_t sabst_rope_peek_index(const sabst_rope *rope, const sabst_item *item)
{
    if (!rope || !item || !is_in_rope(item))
        return SIZE_MAX;
    size_t index = mirrored_if_reversed(item, sabst_item_count(item->child[LEFT]));
    const sabst_item *at = item;
    for (; !is_top(at); at = item_above(at)) {
        const sabst_item *parent = item_above(at);
        index += side_of_item(at) * (sabst_item_count(parent) - sabst_item_count(at));
        index = mirrored_if_reversed(parent, index);
    }
    return rope_holding(item, at) == rope ? index : SIZE_MAX;
}

/* The item's rope, or NULL. `*swapped` is 1 if its children stand in the wrong order, or else 0. */
ALWAYS_INLINE sabst_rope *climb_to_rope(const sabst_item *item, size_t *swapped)
{
    if (!item || !is_in_rope(item))
        return NULL;
    const sabst_item *at = item;
    for (*swapped = is_reversed(at); !is_top(at); *swapped ^= is_reversed(at))
        at = item_above(at);
    return rope_holding(item, at);
}

sabst_rope *sabst_rope_of(const sabst_item *item)
{
    size_t swapped;
    return climb_to_rope(item, &swapped);
}

static sabst_item *step_beside(sabst_rope *rope, sabst_item *item, size_t side)
{
    if (!rope || !open_to_item(rope, item))
        return NULL;
    splay_item(rope, item, true);
    sabst_item *neighbor = item->child[side];
    if (neighbor) {
        neighbor = open_to_end(rope->hooks, neighbor, !side);
        splay_item(rope, neighbor, false);
    }
    set_loose_root(rope, neighbor ? neighbor : item);
    return neighbor;
}

sabst_item *sabst_rope_next(sabst_rope *rope, sabst_item *item)
{
    return step_beside(rope, item, RIGHT);
}

sabst_item *sabst_rope_prev(sabst_rope *rope, sabst_item *item)
{
    return step_beside(rope, item, LEFT);
}

static sabst_item *peek_beside(const sabst_rope *rope, const sabst_item *item, size_t side)
{
    size_t swapped = 0;
    if (!rope || climb_to_rope(item, &swapped) != rope)
        return NULL;
    sabst_item *neighbor = NULL;
    for (sabst_item *at = item->child[side ^ swapped]; at; at = at->child[!side ^ swapped]) {
        neighbor = at;
        swapped ^= is_reversed(at);
    }
    for (; !neighbor && !is_top(item); item = item_above(item)) {
        swapped ^= is_reversed(item);
        if ((side_of_item(item) ^ swapped) != side)
            neighbor = item_above(item);
    }
    return neighbor;
}

sabst_item *sabst_rope_peek_next(const sabst_rope *rope, const sabst_item *item)
{
    return peek_beside(rope, item, RIGHT);
}

sabst_item *sabst_rope_peek_prev(const sabst_rope *rope, const sabst_item *item)
{
    return peek_beside(rope, item, LEFT);
}

/* An item that a search has shown to its callback. */
typedef struct search_stop {
    sabst_item *item;
    size_t swapped; /* 1 if pending reversals leave its children in the wrong order */
    size_t depth;
    unsigned places; /* those that the callback named, and the search has yet to try */
} search_stop;

/*
 * Follows `steer` from the root, and returns where it stopped. That is the item wanted if its
 * `places` include SABST_AT_ITEM. Adds the number of calls of `steer` to `*shown`.
 */
ALWAYS_INLINE search_stop steer_down(const sabst_rope *rope, bool opens, sabst_steer_fn *steer,
                                     void *context, size_t *shown)
{
    search_stop stop = {0};
    search_stop fallback = {0};
    const bool is_large = rope_size(rope) > LARGE_ROPE;
    for (sabst_item *at = rope->root; at;) {
        if (is_large && stop.depth > 0) /* Most keystrokes end at the root. */
            prefetch_grandchildren(at);
        if (opens)
            open_item(rope->hooks, at);
        const size_t swapped = opens ? 0 : stop.swapped ^ is_reversed(at);
        sabst_item *left = at->child[swapped];
        const unsigned places = steer(at, left, at->child[!swapped], context);
        stop =
            (search_stop){at, swapped, stop.depth + 1, places & (SABST_AT_ITEM | SABST_IN_RIGHT)};
        ++*shown;
        if (left && places & SABST_IN_LEFT) {
            if (stop.places)
                fallback = stop;
            at = left;
            continue;
        }
        const bool leads_on = places & SABST_AT_ITEM || (stop.places && at->child[!swapped]);
        if (!leads_on && fallback.item) {
            stop = fallback;
            fallback.item = NULL;
        }
        at = stop.places == SABST_IN_RIGHT ? stop.item->child[!stop.swapped] : NULL;
    }
    return stop;
}

sabst_item *sabst_rope_search(sabst_rope *rope, sabst_steer_fn *steer, void *context)
{
    if (!rope || !steer)
        return NULL;
    size_t shown = 0;
    const search_stop last = steer_down(rope, true, steer, context, &shown);
    /* Only this path is splayed. The bounded height pays for any that was given up. */
    if (last.item)
        bring_item_to_root(rope, last.item);
    else
        count_pathless(rope);
    count_extra_items(rope, shown - last.depth);
    return last.places & SABST_AT_ITEM ? last.item : NULL;
}

sabst_item *sabst_rope_peek_search(const sabst_rope *rope, sabst_steer_fn *steer, void *context)
{
    if (!rope || !steer)
        return NULL;
    size_t shown = 0;
    const search_stop last = steer_down(rope, false, steer, context, &shown);
    return last.places & SABST_AT_ITEM ? last.item : NULL;
}
