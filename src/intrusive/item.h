/*
 * The item of ropes and forests: its bits, and the steps that both take on it.
 *
 * `above` is an address plus a tag:
 *
 *     BELOW + side   the parent in the splay tree, and which of its children this is
 *     TOP_OF_ROPE    the rope whose root this is
 *     0              the top of a forest's path: the vertex that the path hangs off, or NULL
 *
 * `state` holds, from its lowest bit:
 *
 *     40 bits   the number of items beneath this one; programs compile this in
 *     PENDING   the children have not had the caller's update
 *     REVERSED  the children have yet to be swapped and reversed; the item's summary is mirrored
 *     IN_ROPE   set in every item of a rope, and in no other
 *     21 bits   in a rope, the height, in the top byte; in a forest, the vertex's number of edges
 *
 * So an item is free for a rope just when it is all zeros. To *open* an item is to hand down what
 * is pending or reversed. Only open items are relinked or summarized. `hooks` may always be NULL.
 */
#ifndef SABST_PRIVATE_ITEM_H
#define SABST_PRIVATE_ITEM_H

#include "base/compiler.h"
#include "base/side.h"

#include <sabst/item.h>

enum { TOP_OF_ROPE = 1, BELOW = 2, ITEM_TAGS = 3 };

_Static_assert(_Alignof(sabst_item) > ITEM_TAGS, "an address must have room for the tags");

#define BENEATH_MASK ((UINT64_C(1) << 40) - 1)
#define PENDING (UINT64_C(1) << 40)
#define REVERSED (UINT64_C(1) << 41)
#define IN_ROPE (UINT64_C(1) << 42)
#define ONE_EDGE (UINT64_C(1) << 43)

ALWAYS_INLINE bool is_in_rope(const sabst_item *item)
{
    return item->state & IN_ROPE;
}

/* Whether the item is in no rope, and has no edge in a forest. */
ALWAYS_INLINE bool is_free(const sabst_item *item)
{
    return !item->above && !(item->state & ~(PENDING | REVERSED));
}

/* 0 or 1, to flip a side with. */
ALWAYS_INLINE size_t is_reversed(const sabst_item *item)
{
    return (item->state & REVERSED) != 0;
}

ALWAYS_INLINE bool is_top(const sabst_item *item)
{
    return !(item->above & BELOW);
}

/* The parent; or for the top of a forest's path, the vertex that it hangs off, or NULL. */
ALWAYS_INLINE sabst_item *item_above(const sabst_item *item)
{
    return (sabst_item *)(item->above & ~(uintptr_t)ITEM_TAGS); // NOLINT(performance-no-int-to-ptr)
}

/* Which child of its parent the item is. */
ALWAYS_INLINE size_t side_of_item(const sabst_item *item)
{
    return item->above & RIGHT;
}

/* `child` may be NULL. */
ALWAYS_INLINE void set_child(sabst_item *parent, size_t side, sabst_item *child)
{
    parent->child[side] = child;
    if (child)
        child->above = (uintptr_t)parent + BELOW + side;
}

/* Reverses the run of `item`, lazily. */
ALWAYS_INLINE void reverse_item(const sabst_hooks *hooks, sabst_item *item)
{
    item->state ^= REVERSED;
    if (hooks && hooks->reverse)
        hooks->reverse(item, hooks->context);
}

/* Shows the run of `top` to a visitor, and returns whether that changed it. */
ALWAYS_INLINE bool visit_item(const sabst_hooks *hooks, sabst_item *top, sabst_visit_fn *visit,
                              void *context)
{
    const bool changed = visit(top, context);
    if (changed && hooks && hooks->push)
        top->state |= PENDING;
    return changed;
}

/* Links a child, which may be NULL, and gives it the flags in `state`. */
ALWAYS_INLINE void hand_flags_to(const sabst_hooks *hooks, sabst_item *item, size_t side,
                                 sabst_item *child, uint64_t state)
{
    set_child(item, side, child);
    if (!child)
        return;
    child->state = (child->state ^ (state & REVERSED)) | (state & PENDING);
    if (hooks && UNLIKELY(hooks->reverse) && state & REVERSED)
        hooks->reverse(child, hooks->context);
}

/*
 * Hands an item's pending reversal and update down to its children.
 *
 * The reversal goes first, since the `reverse` hook has mirrored the pending update already.
 * `if (reversed) swap(left, right)` would be mispredicted, so the bit is used as an index.
 */
ALWAYS_INLINE void open_item(const sabst_hooks *hooks, sabst_item *item)
{
    const uint64_t state = item->state;
    if (!(state & (PENDING | REVERSED)))
        return;
    sabst_item *left = item->child[is_reversed(item)];
    sabst_item *right = item->child[is_reversed(item) ^ 1];
    item->state = state & ~(PENDING | REVERSED);
    hand_flags_to(hooks, item, LEFT, left, state);
    hand_flags_to(hooks, item, RIGHT, right, state);
    if (state & PENDING && hooks && hooks->push)
        hooks->push(item, left, right, hooks->context);
}

/* Renews the caller's summary of an open item, whose count is right. */
ALWAYS_INLINE void summarize_item(const sabst_hooks *hooks, sabst_item *item)
{
    if (hooks && hooks->summarize)
        hooks->summarize(item, item->child[LEFT], item->child[RIGHT], hooks->context);
}

/*
 * Adds the path from the top of its splay tree down to `item` to `*total`: to all but `operations`
 * and `max_depth`. Returns its depth. It makes a walk of its own, so that without counters there is
 * nothing to pay.
 */
size_t sabst_count_item_path(sabst_cost *total, const sabst_item *item);

#endif
