/* Walking a rope in order. A walk does not splay: the height bound keeps each step short. */
#include "splay.h"

_Static_assert(SABST_INTERNAL_BELOW == BELOW && SABST_INTERNAL_TAGS == ITEM_TAGS &&
                   SABST_INTERNAL_UNOPENED == (PENDING | REVERSED),
               "rope.h compiles the usual step into programs");

enum { EVERYWHERE = SABST_IN_LEFT | SABST_AT_ITEM | SABST_IN_RIGHT };

ALWAYS_INLINE unsigned place_on(size_t side)
{
    return side == LEFT ? SABST_IN_LEFT : SABST_IN_RIGHT;
}

sabst_item *sabst_rope_walk(sabst_rope *rope, sabst_item *item, bool forward, sabst_steer_fn *steer,
                            void *context)
{
    if (!rope)
        return NULL;
    const size_t side = forward ? RIGHT : LEFT;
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
        sabst_item *nearer = places & place_on(!side) ? at->child[!side] : NULL;
        sabst_item *farther = places & place_on(side) ? at->child[side] : NULL;
        if (!nearer && places & SABST_AT_ITEM)
            break;
        if (nearer || farther) {
            at = nearer ? nearer : farther;
            open_item(rope->hooks, at);
            ahead = EVERYWHERE;
        } else {
            for (; !is_top(at) && side_of_item(at) == side; links++)
                at = item_above(at);
            at = is_top(at) ? NULL : item_above(at);
            ahead = SABST_AT_ITEM | place_on(side);
        }
    }
    if (rope->counters)
        rope->counters->walked += links;
    return rope->walked_to = at;
}
