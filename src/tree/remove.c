/* Removing by key, by entry, from an end or by range. */
#include "access.h"
#include "counters.h"
#include "list.h"
#include "memory.h"
#include "rekey.h"
#include "tree/adjust/cut.h"
#include "tree/adjust/deletion.h"

/* Unlinks and returns the node for `key`, provided that it is `expected`, if that is given. */
static node *unlink_key(sabst_tree *tree, sabst_datum key, const node *expected)
{
    /* A join deletion starts as a search does, so it can use the fast routines. */
    if (tree->options.deletion == SABST_DELETE_JOIN || !tree->root) {
        node *found = access_key(tree, key);
        if (!found || (expected && found != expected))
            return NULL;
        delete_root_by_join(tree);
        return found;
    }

    path way;
    const int order = sabst_path_to_key(tree, tree->root, key, &way);
    node *found = way.at;
    tally_path(tree, &way);
    if (order != 0 || (expected && found != expected)) {
        tree->root = path_adjust(tree, &way);
        return NULL;
    }
    delete_at(tree, &way);
    return found;
}

/* What becomes of a removed key and value: the destructors get them, or else the caller does. */
typedef struct handover {
    bool releases;
    sabst_datum *key; /* either may be NULL */
    sabst_datum *value;
} handover;

/* A copy goes with its entry, so it cannot be handed over. */
static bool can_hand_over(const sabst_tree *tree, const handover *to)
{
    return tree && !(to->key && (tree->options.key_size || copies_strings(tree))) &&
           !(to->value && tree->options.value_size);
}

/* Ends the removal of an unlinked node. It is recycled last, since `key` may point into it. */
static sabst_status end_removal(sabst_tree *tree, node *unlinked, sabst_datum key,
                                const handover *to)
{
    list_connect(tree, node_prev(unlinked), unlinked->next);
    tree->size--;
    end_operation(tree, SABST_OP_DELETE, key);
    if (to->releases)
        release_payload(tree, unlinked->key, unlinked->value);
    if (to->key)
        *to->key = unlinked->key;
    if (to->value)
        *to->value = unlinked->value;
    recycle_node(tree, unlinked);
    trim_if_due(tree);
    return SABST_OK;
}

static sabst_status remove_key(sabst_tree *tree, sabst_datum key, const node *expected,
                               const handover *to)
{
    if (!can_hand_over(tree, to))
        return SABST_INVALID_ARGUMENT;
    node *unlinked = unlink_key(tree, key, expected);
    path way;
    if (UNLIKELY(!unlinked) && expected && sabst_seek_misplaced(tree, expected, &way)) {
        unlinked = way.at;
        delete_at(tree, &way);
    }
    if (unlinked)
        return end_removal(tree, unlinked, key, to);
    /* Turning down another tree's entry is no deletion of its key, which may well be present. */
    end_operation(tree, expected ? SABST_OP_SEARCH : SABST_OP_DELETE, key);
    return SABST_NOT_FOUND;
}

static sabst_status take_end(sabst_tree *tree, size_t side, const handover *to)
{
    if (!can_hand_over(tree, to))
        return SABST_INVALID_ARGUMENT;
    node *end = tree->end[side];
    if (!end)
        return SABST_NOT_FOUND;
    path way = path_from(tree->root);
    path_down_spine(&way, side);
    tally_path(tree, &way);
    delete_at(tree, &way);
    return end_removal(tree, end, end->key, to);
}

static const handover to_destructors = {.releases = true};

sabst_status sabst_remove(sabst_tree *tree, sabst_datum key)
{
    return remove_key(tree, key, NULL, &to_destructors);
}

sabst_status sabst_take(sabst_tree *tree, sabst_datum key, sabst_datum *taken_key,
                        sabst_datum *taken_value)
{
    return remove_key(tree, key, NULL, &(handover){false, taken_key, taken_value});
}

sabst_status sabst_remove_entry(sabst_tree *tree, sabst_entry *entry)
{
    if (!accepts_entry(tree, entry))
        return SABST_INVALID_ARGUMENT;
    return remove_key(tree, entry->key, entry, &to_destructors);
}

sabst_status sabst_pop(sabst_tree *tree, sabst_datum *taken_key, sabst_datum *taken_value)
{
    return take_end(tree, RIGHT, &(handover){false, taken_key, taken_value});
}

sabst_status sabst_eject(sabst_tree *tree, sabst_datum *taken_key, sabst_datum *taken_value)
{
    return take_end(tree, LEFT, &(handover){false, taken_key, taken_value});
}

/*
 * Takes a range out of the shape and the list, and returns its first node and the node after it.
 * Both come from the cuts, not from comparing keys, so they hold whatever the comparator says.
 */
static node *cut_out_range(sabst_tree *tree, sabst_datum low, sabst_datum high, node **after)
{
    const int low_order = access_for_order(tree, low);
    if (!tree->root || (low_order > 0 && !tree->root->next))
        return *after = NULL;
    const cut start = cut_beside(tree, tree->root, low_order > 0);

    path way;
    const int high_order = sabst_path_to_key(tree, start.half[RIGHT], high, &way);
    tally_extra(&tree->costs, way.depth);
    const cut stop = cut_beside(tree, path_adjust(tree, &way), high_order >= 0);

    tree->root = sabst_concatenate(tree, start.half[LEFT], stop.half[RIGHT]);
    list_connect(tree, start.edge[LEFT], stop.edge[RIGHT]);
    *after = stop.edge[RIGHT];
    return start.edge[RIGHT];
}

size_t sabst_remove_range(sabst_tree *tree, sabst_datum low, sabst_datum high)
{
    if (!tree || is_nan(tree->options.keys, low) || is_nan(tree->options.keys, high) ||
        sabst_compare(tree, low, high) > 0)
        return 0;
    node *after;
    node *at = cut_out_range(tree, low, high, &after);
    end_operation(tree, SABST_OP_REMOVE_RANGE, low);

    size_t removed = 0;
    for (node *next; at != after; at = next, removed++) {
        next = at->next;
        release_payload(tree, at->key, at->value);
        recycle_node(tree, at);
    }
    tree->size -= removed;
    trim_if_due(tree);
    return removed;
}
