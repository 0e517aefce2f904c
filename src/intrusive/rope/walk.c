/* Walking a rope in order. A walk does not splay: the height bound already keeps each step short.
 */
#include "splay.h"

enum { EVERYWHERE = SABST_IN_LEFT | SABST_AT_ITEM | SABST_IN_RIGHT };

ALWAYS_INLINE unsigned place_on(size_t side)
{
    return side == LEFT ? SABST_IN_LEFT : SABST_IN_RIGHT;
}

/* The nearest item that is above `at` and on that side of it, or NULL. */
ALWAYS_INLINE sabst_item *ancestor_on(const sabst_item *at, size_t side, size_t *links)
{
    for (; (at->above & ITEM_TAGS) == BELOW + side; ++*links)
        at = item_above(at);
    return is_top(at) ? NULL : item_above(at);
}

static NEVER_INLINE sabst_item *walk_in_general(sabst_rope *rope, sabst_item *item,
                                                sabst_steer_fn *steer, void *context, size_t side)
{
    sabst_item *at = item ? item : rope->root;
    size_t links = 0;
    if (!item || item != rope->walked_to) {
        links = sabst_rope_open_to(rope, at);
        if (!links)
            return NULL;
    }
    /* `ahead` holds the places in the run of `at` that the walk has not passed. */
    for (unsigned ahead = item ? place_on(side) : EVERYWHERE; at; links++) {
        const unsigned places =
            steer ? ahead & steer(at, at->child[LEFT], at->child[RIGHT], context) : ahead;
        sabst_item *near = places & place_on(!side) ? at->child[!side] : NULL;
        sabst_item *far = places & place_on(side) ? at->child[side] : NULL;
        if (!near && places & SABST_AT_ITEM)
            break;
        if (near || far) {
            at = near ? near : far;
            open_item(rope->hooks, at);
            ahead = EVERYWHERE;
        } else {
            at = ancestor_on(at, side, &links);
            ahead = SABST_AT_ITEM | place_on(side);
        }
    }
    if (rope->counters)
        rope->counters->walked += links;
    return rope->walked_to = at;
}

/* The usual step calls nothing: it goes on from the last, wants every item, and opens none. */
ALWAYS_INLINE sabst_item *walk_toward(sabst_rope *rope, sabst_item *item, size_t side,
                                      sabst_steer_fn *steer, void *context)
{
    if (UNLIKELY(!rope))
        return NULL;
    if (UNLIKELY(steer || rope->counters || !item || item != rope->walked_to))
        return walk_in_general(rope, item, steer, context, side);
    sabst_item *at = item->child[side];
    if (!at)
        return rope->walked_to = ancestor_on(item, side, &(size_t){0});
    for (; !(at->state & (PENDING | REVERSED)); at = at->child[!side]) {
        prefetch_link(at, at->child[side]); /* The walk will go there after `at`. */
        if (!at->child[!side])
            return rope->walked_to = at;
    }
    return walk_in_general(rope, item, NULL, NULL, side);
}

sabst_item *sabst_rope_walk_next(sabst_rope *rope, sabst_item *item, sabst_steer_fn *steer,
                                 void *context)
{
    return walk_toward(rope, item, RIGHT, steer, context);
}

sabst_item *sabst_rope_walk_prev(sabst_rope *rope, sabst_item *item, sabst_steer_fn *steer,
                                 void *context)
{
    return walk_toward(rope, item, LEFT, steer, context);
}
