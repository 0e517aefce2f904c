/*
 * A rope's tree: a splay tree in order of position, under the height bound. Between calls:
 *
 *  1. Every item's `state` has the count and height of its subtree.
 *  2. Every subtree keeps the bound's rule, but the whole tree may be one too tall.
 *  3. The root's `above` is the rope.
 *  4. `walked_to` is NULL, or an item of the rope that is open, as are all above it.
 *
 * A splay leaves its item *loose*: open and on top, over two subtrees that keep the rule, with its
 * own count, height and summary out of date. The caller changes its children as it likes, and then
 * makes it the root or settles it. So a call summarizes each item of its paths just once.
 */
#ifndef SABST_ROPE_SPLAY_H
#define SABST_ROPE_SPLAY_H

#include "base/height_bound.h"
#include "intrusive/counters.h"
#include "intrusive/item.h"

#include <sabst/rope.h>

/* A measure's weight is two more than the number of items beneath its top. */
ALWAYS_INLINE measure measure_of_item(const sabst_item *item)
{
    return item ? (item->state + 2) & ~(PENDING | REVERSED | IN_ROPE) : EMPTY_MEASURE;
}

ALWAYS_INLINE measure measure_of_children(const sabst_item *item)
{
    return measure_over(measure_of_item(item->child[LEFT]), measure_of_item(item->child[RIGHT]));
}

ALWAYS_INLINE void set_measure(sabst_item *item, measure whole)
{
    item->state = whole - 2 + IN_ROPE;
}

/* Renews the count, height and summary of an open item. */
ALWAYS_INLINE void renew_item(const sabst_hooks *hooks, sabst_item *item)
{
    set_measure(item, measure_of_children(item));
    summarize_item(hooks, item);
}

ALWAYS_INLINE size_t rope_size(const sabst_rope *rope)
{
    return sabst_item_count(rope->root);
}

/* `top` may be NULL, and is not loose. Every call that could break invariant 4 comes here. */
ALWAYS_INLINE void set_root_item(sabst_rope *rope, sabst_item *top)
{
    rope->root = top;
    rope->walked_to = NULL;
    if (top)
        top->above = (uintptr_t)rope + TOP_OF_ROPE;
}

ALWAYS_INLINE void set_loose_root(sabst_rope *rope, sabst_item *item)
{
    set_root_item(rope, item);
    renew_item(rope->hooks, item);
}

/* Cuts a subtree, which may be empty, from its parent, so that a splay in it stops at its top. */
ALWAYS_INLINE sabst_item *detached(sabst_item *top)
{
    if (top)
        top->above = TOP_OF_ROPE;
    return top;
}

/* The rope of an item whose tree has the root `top`. NULL for a copy, to which nothing links. */
ALWAYS_INLINE sabst_rope *rope_holding(const sabst_item *item, const sabst_item *top)
{
    sabst_rope *rope = (sabst_rope *)(void *)item_above(top);
    if (!rope) /* it is being cleared */
        return NULL;
    const sabst_item *linked =
        item == top ? rope->root : item_above(item)->child[side_of_item(item)];
    return linked == item ? rope : NULL;
}

/* A smaller rope is likely to be in the cache, where prefetching only costs time. */
enum { LARGE_ROPE = 4096 };

/* A step down reads both children of its item, so the next step will read two grandchildren. */
ALWAYS_INLINE void prefetch_grandchildren(const sabst_item *item)
{
    UNROLLED
    for (size_t side = LEFT; side <= RIGHT; side++) {
        const sabst_item *child = item->child[side];
        if (child) {
            sabst_internal_prefetch(child, child->child[LEFT]);
            sabst_internal_prefetch(child, child->child[RIGHT]);
        }
    }
}

/* The way down to the item at `index` of the subtree `at`, which has one. */
typedef struct index_descent {
    sabst_item *at;
    size_t index;
} index_descent;

/* Opens an item, and goes on to a child unless it has arrived. */
ALWAYS_INLINE bool step_down(const sabst_hooks *hooks, index_descent *way)
{
    open_item(hooks, way->at);
    const size_t before = sabst_item_count(way->at->child[LEFT]);
    if (way->index == before)
        return false;
    const size_t side = way->index > before;
    way->index -= (before + 1) & mask_if(side); /* if (side == RIGHT) index -= before + 1 */
    way->at = way->at->child[side];
    return true;
}

ALWAYS_INLINE sabst_item *open_to_index(const sabst_hooks *hooks, sabst_item *at, size_t index)
{
    index_descent way = {at, index};
    while (step_down(hooks, &way))
        continue;
    return way.at;
}

/* Opens the way down to the first (LEFT) or last (RIGHT) item of a subtree. */
ALWAYS_INLINE sabst_item *open_to_end(const sabst_hooks *hooks, sabst_item *at, size_t side)
{
    for (open_item(hooks, at); at->child[side]; open_item(hooks, at))
        at = at->child[side];
    return at;
}

/* Opens the way down to an item. Returns its depth, or 0 if it is NULL or not in this rope. */
size_t sabst_rope_open_to(const sabst_rope *rope, sabst_item *item);

/*
 * Splays an item, to which the way is open, to the top of its tree and leaves it loose. The first
 * splay of a call is its access, and counts as an operation. Any other only adds to the cost.
 */
void sabst_rope_splay(const sabst_rope *rope, sabst_item *item, bool is_access);

/* Call the two functions above, unless the item is the root already. */
ALWAYS_INLINE bool open_to_item(const sabst_rope *rope, sabst_item *item)
{
    if (!item || item != rope->root)
        return sabst_rope_open_to(rope, item) != 0;
    open_item(rope->hooks, item);
    return true;
}

ALWAYS_INLINE void splay_item(const sabst_rope *rope, sabst_item *item, bool is_access)
{
    if (!is_top(item) || rope->counters)
        sabst_rope_splay(rope, item, is_access);
}

/* Reshapes a subtree that is one too tall, and returns its top. */
sabst_item *sabst_rope_repair(const sabst_rope *rope, sabst_item *item);

/* Renews a loose item and repairs it, so that it may become a child. Returns the subtree's top. */
ALWAYS_INLINE sabst_item *settle(const sabst_rope *rope, sabst_item *item)
{
    const measure whole = measure_of_children(item);
    if (UNLIKELY(is_too_tall(whole)))
        return sabst_rope_repair(rope, item);
    set_measure(item, whole);
    summarize_item(rope->hooks, item);
    return item;
}

ALWAYS_INLINE void count_extra_items(const sabst_rope *rope, size_t items)
{
    if (UNLIKELY(rope->counters))
        rope->counters->cost += items;
}

/* Counts an operation that has no path to splay. */
ALWAYS_INLINE void count_pathless(const sabst_rope *rope)
{
    if (UNLIKELY(rope->counters))
        add_operation(rope->counters, 0);
}

#endif
