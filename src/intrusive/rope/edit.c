/* Edits of a rope: to one item, and between two ropes. */
#include "splay.h"

/*
 * Settles a loose item that has no right subtree. Typing would make a chain of these, which the
 * height bound would keep repairing. So subtrees that hang off the left edge are paired, like the
 * carries of a binary counter, while B is at most about twice A. That takes about one rotation an
 * item. Since A is no larger than C, it never raises the splay's potential.
 *
 *          top         next
 *          / \         /  \
 *       next  A   =>  C   top
 *       / \               / \
 *      C   B             B   A
 */
ALWAYS_INLINE sabst_item *settle_with_carries(const sabst_rope *rope, sabst_item *top)
{
    for (sabst_item *next; (next = top->child[LEFT]); top = next) {
        open_item(rope->hooks, next);
        count_extra_items(rope, 1);
        const size_t a = sabst_item_count(top->child[RIGHT]);
        if (sabst_item_count(next->child[RIGHT]) > 2 * a + 1 ||
            a > sabst_item_count(next->child[LEFT]))
            break;
        set_child(top, LEFT, next->child[RIGHT]);
        set_child(next, RIGHT, settle(rope, top));
    }
    return settle(rope, top);
}

/*
 * Puts a free item on one side of `place`, to which the way is open, or which is NULL in an empty
 * rope. The later of the two becomes the root, since that is where the next insertion tends to be.
 */
static sabst_status add_beside(sabst_rope *rope, sabst_item *place, size_t side, sabst_item *item)
{
    open_item(rope->hooks, item); /* a forest may have left an update on it */
    if (!place) {
        count_pathless(rope);
        set_loose_root(rope, item);
        return SABST_OK;
    }
    splay_item(rope, place, true);
    set_child(item, side, place->child[side]);
    place->child[side] = NULL;
    sabst_item *later = side == LEFT ? place : item;
    set_child(later, LEFT, settle_with_carries(rope, side == LEFT ? item : place));
    set_loose_root(rope, later);
    return SABST_OK;
}

sabst_status sabst_rope_insert(sabst_rope *rope, size_t index, sabst_item *item)
{
    if (!rope || !item || index > rope_size(rope))
        return SABST_INVALID_ARGUMENT;
    if (!is_free(item))
        return SABST_EXISTS;
    if (index == rope_size(rope))
        return sabst_rope_insert_before(rope, NULL, item);
    return add_beside(rope, open_to_index(rope->hooks, rope->root, index), LEFT, item);
}

ALWAYS_INLINE sabst_status insert_item_beside(sabst_rope *rope, sabst_item *place, size_t side,
                                              sabst_item *item)
{
    if (!rope || !item)
        return SABST_INVALID_ARGUMENT;
    if (!is_free(item))
        return SABST_EXISTS;
    if (!place && rope->root)
        return add_beside(rope, open_to_end(rope->hooks, rope->root, !side), !side, item);
    if (place && !open_to_item(rope, place))
        return SABST_NOT_FOUND;
    return add_beside(rope, place, side, item);
}

sabst_status sabst_rope_insert_before(sabst_rope *rope, sabst_item *place, sabst_item *item)
{
    return insert_item_beside(rope, place, LEFT, item);
}

sabst_status sabst_rope_insert_after(sabst_rope *rope, sabst_item *place, sabst_item *item)
{
    return insert_item_beside(rope, place, RIGHT, item);
}

/* Makes the rope of two subtrees, of which `lower` keeps the rule and `upper` is not empty. */
static void concatenate(sabst_rope *rope, sabst_item *lower, sabst_item *upper, bool is_access)
{
    sabst_item *first = open_to_end(rope->hooks, detached(upper), LEFT);
    splay_item(rope, first, is_access);
    set_child(first, LEFT, lower);
    set_loose_root(rope, first);
}

/* Removes an item, to which the caller has opened the way, and returns it. */
static sabst_item *take_out(sabst_rope *rope, sabst_item *item)
{
    splay_item(rope, item, true);
    if (item->child[RIGHT])
        concatenate(rope, item->child[LEFT], item->child[RIGHT], false);
    else
        set_root_item(rope, item->child[LEFT]);
    *item = (sabst_item){0};
    return item;
}

sabst_status sabst_rope_remove(sabst_rope *rope, sabst_item *item)
{
    if (!rope || !item)
        return SABST_INVALID_ARGUMENT;
    if (!open_to_item(rope, item))
        return SABST_NOT_FOUND;
    take_out(rope, item);
    return SABST_OK;
}

sabst_item *sabst_rope_remove_at(sabst_rope *rope, size_t index)
{
    if (!rope || index >= rope_size(rope))
        return NULL;
    return take_out(rope, open_to_index(rope->hooks, rope->root, index));
}

sabst_status sabst_rope_update(sabst_rope *rope, sabst_item *item)
{
    if (!rope || !item)
        return SABST_INVALID_ARGUMENT;
    /* A splay renews the item and all above it. */
    return sabst_rope_index(rope, item) == SIZE_MAX ? SABST_NOT_FOUND : SABST_OK;
}

sabst_status sabst_rope_split(sabst_rope *rope, size_t index, sabst_rope *upper)
{
    if (!rope || !upper || rope == upper || index > rope_size(rope))
        return SABST_INVALID_ARGUMENT;
    if (upper->root)
        return SABST_NOT_EMPTY;
    upper->hooks = rope->hooks;
    if (index == rope_size(rope)) {
        count_pathless(rope);
        return SABST_OK;
    }
    sabst_item *first = open_to_index(rope->hooks, rope->root, index);
    splay_item(rope, first, true);
    set_root_item(rope, first->child[LEFT]);
    first->child[LEFT] = NULL;
    set_loose_root(upper, first);
    return SABST_OK;
}

static bool are_same_hooks(const sabst_hooks *a, const sabst_hooks *b)
{
    static const sabst_hooks none;
    a = a ? a : &none;
    b = b ? b : &none;
    return a->summarize == b->summarize && a->push == b->push && a->reverse == b->reverse &&
           a->hang == b->hang && a->context == b->context;
}

sabst_status sabst_rope_join(sabst_rope *rope, sabst_rope *upper)
{
    if (!rope || !upper || rope == upper)
        return SABST_INVALID_ARGUMENT;
    if (!are_same_hooks(rope->hooks, upper->hooks))
        return SABST_INCOMPATIBLE;
    sabst_item *lower = rope->root;
    if (!lower || !upper->root) {
        set_root_item(rope, lower ? lower : upper->root);
        count_pathless(rope);
    } else {
        if (is_too_tall(measure_of_item(lower)))
            lower = sabst_rope_repair(rope, lower);
        concatenate(rope, lower, upper->root, true);
    }
    set_root_item(upper, NULL);
    return SABST_OK;
}
