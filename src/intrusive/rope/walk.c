/* Walking a rope in order. A walk does not splay: the height bound already keeps each step short.
 */
#include "splay.h"

enum { EVERYWHERE = SABST_IN_LEFT | SABST_AT_ITEM | SABST_IN_RIGHT };

ALWAYS_INLINE unsigned place_on(size_t side)
{
    return side == LEFT ? SABST_IN_LEFT : SABST_IN_RIGHT;
}

/*
 * Goes toward `side` from `at`, to which the way is open, and returns the first item that `steer`
 * wants, or NULL. `untried` holds the places in the run of `at` that still lie ahead.
 */
ALWAYS_INLINE sabst_item *walk_on(const sabst_hooks *hooks, sabst_item *at, unsigned untried,
                                  size_t side, sabst_steer_fn *steer, void *context, size_t *links)
{
    for (;; ++*links) {
        const unsigned places =
            steer ? untried & steer(at, at->child[LEFT], at->child[RIGHT], context) : untried;
        if (places & place_on(!side) && at->child[!side]) {
            at = at->child[!side];
            open_item(hooks, at);
            untried = EVERYWHERE;
        } else if (places & SABST_AT_ITEM) {
            return at;
        } else if (places & place_on(side) && at->child[side]) {
            at = at->child[side];
            open_item(hooks, at);
            untried = EVERYWHERE;
        } else {
            for (; (at->above & ITEM_TAGS) == BELOW + side; ++*links)
                at = item_above(at);
            if (is_top(at))
                return NULL;
            at = item_above(at);
            untried = SABST_AT_ITEM | place_on(side);
        }
    }
}

ALWAYS_INLINE sabst_item *walk_toward(sabst_rope *rope, sabst_item *item, size_t side,
                                      sabst_steer_fn *steer, void *context)
{
    if (UNLIKELY(!rope))
        return NULL;
    sabst_item *start = item ? item : rope->root;
    size_t links = 0;
    if (UNLIKELY(!item || item != rope->walked_to) && !(links = sabst_rope_open_to(rope, start)))
        return NULL;
    const unsigned untried = item ? place_on(side) : EVERYWHERE;
    rope->walked_to = steer ? walk_on(rope->hooks, start, untried, side, steer, context, &links)
                            : walk_on(rope->hooks, start, untried, side, NULL, NULL, &links);
    if (UNLIKELY(rope->counters))
        rope->counters->walked += links;
    return rope->walked_to;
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
