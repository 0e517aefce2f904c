/*
 * Start reading here. This is all that a find or an insertion does, with any algorithm and any
 * flag. The code in fast/ leaves the same tree and the same counters, only sooner.
 */
#include "seek_and_lift.h"

#include "bounded_depth.h"
#include "lift.h"
#include "tree/copies.h"

/* Extends a path that missed the key by a new leaf for it. False if memory ran out. */
static bool extend_by_leaf(sabst_tree *tree, path *way, size_t side, sabst_datum key,
                           sabst_datum value)
{
    node *leaf = new_leaf(tree, key, value);
    if (!leaf)
        return false;
    list_add(tree, leaf, way->at, side);
    if (way->at)
        path_down_to(way, side, leaf);
    else
        *way = path_from(leaf);
    if (has_counts(tree))
        path_resize(way, +1);
    return true;
}

sabst_status sabst_seek_and_lift(sabst_tree *tree, sabst_datum key, const sabst_datum *new_value)
{
    path way = {0}; /* as it stays in an empty tree */
    const int order = tree->root ? sabst_path_to_key(tree, tree->root, key, &way) : 1;
    const size_t side = order > 0 ? RIGHT : LEFT;
    if (order != 0 && new_value && !extend_by_leaf(tree, &way, side, key, *new_value)) {
        path_abandon(&way);
        return SABST_NO_MEMORY;
    }
    tally_path(tree, &way);
    if (way.at)
        tree->root = path_adjust(tree, &way);
    keep_depth_bounded(tree);
    tree->miss_side = side;
    return order == 0 ? SABST_EXISTS : new_value ? SABST_OK : SABST_NOT_FOUND;
}

sabst_status sabst_insert_by_definition(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                        node **entry)
{
    const sabst_status status =
        can_store(tree, key) ? sabst_seek_and_lift(tree, key, &value) : SABST_INVALID_ARGUMENT;
    return give_entry(status, has_its_entry(status) ? tree->root : NULL, entry);
}
