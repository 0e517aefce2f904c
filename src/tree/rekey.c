/* Moving an entry to a new key, and reaching one whose key was changed in place. */
#include "rekey.h"

#include "access.h"
#include "counters.h"
#include "list.h"
#include "memory.h"
#include "tree/adjust/cut.h"
#include "tree/adjust/deletion.h"

bool sabst_is_misplaced(const sabst_tree *tree, const node *entry)
{
    /* A removed entry is no argument to pass, but its links must not lead into spare nodes. */
    if (is_number(tree->options.keys) || !tree->root || is_removed(entry))
        return false;
    const node *before = node_prev(entry);
    return (before && !lies_beyond(tree, entry->key, before, RIGHT)) ||
           (entry->next && !lies_beyond(tree, entry->key, entry->next, LEFT));
}

path sabst_path_to_misplaced(const sabst_tree *tree, const node *entry)
{
    const node *before = node_prev(entry);
    path way = path_from(tree->root);
    while (way.at != entry) {
        const size_t side = before && !lies_beyond(tree, before->key, way.at, LEFT);
        if (!way.at->child[side])
            break;
        path_down(&way, side);
    }
    return way;
}

bool sabst_seek_misplaced(sabst_tree *tree, const node *entry, path *way)
{
    if (!sabst_is_misplaced(tree, entry))
        return false;
    *way = sabst_path_to_misplaced(tree, entry);
    tally_extra(&tree->costs, way->depth);
    if (way->at == entry)
        return true;
    tree->root = path_adjust(tree, way);
    return false;
}

static bool access_entry(sabst_tree *tree, const node *entry)
{
    path way;
    if (access_key(tree, entry->key) == entry)
        return true;
    if (!sabst_seek_misplaced(tree, entry, &way))
        return false;
    tree->root = path_adjust(tree, &way);
    return true;
}

/* The root's subtree that `key` belongs in, or NO_SIDE if between its neighbors. */
static size_t side_for(const sabst_tree *tree, sabst_datum key)
{
    for (size_t side = LEFT; side <= RIGHT; side++) {
        const node *neighbor = node_neighbor(tree->root, side);
        if (neighbor && !lies_beyond(tree, key, neighbor, !side))
            return side;
    }
    return NO_SIDE;
}

/*
 * Cuts the subtree on `side` at the key, and hands the inner part across. Drawn for the left:
 *
 *           x                 x
 *          / \               / \
 *      A + B  C      =>     A  B + C
 *
 * False if the key is taken.
 */
static bool move_root(sabst_tree *tree, sabst_datum key, size_t side)
{
    node *x = tree->root;
    path way;
    const int order = sabst_path_to_key(tree, x->child[side], key, &way);
    tally_extra(&tree->costs, way.depth);
    node *top = x->child[side] = path_adjust(tree, &way);
    mark_stale(tree, x);
    if (order == 0)
        return false;

    if (has_counts(tree))
        x->left_size = (side == RIGHT ? x->left_size : 0) + top->left_size + (order > 0);
    list_connect(tree, node_prev(x), x->next);
    tree->size--;
    list_add(tree, x, top, order > 0);

    const cut parts = cut_beside(tree, top, order > 0);
    x->child[!side] = side == LEFT ? sabst_concatenate(tree, parts.half[RIGHT], x->child[RIGHT])
                                   : sabst_concatenate(tree, x->child[LEFT], parts.half[LEFT]);
    x->child[side] = parts.half[side];
    return true;
}

/* Brings the entry to the root, and to the place of `key` in the order. */
static sabst_status move_entry(sabst_tree *tree, const node *entry, sabst_datum key)
{
    if (!access_entry(tree, entry)) {
        end_operation(tree, SABST_OP_SEARCH, entry->key);
        return SABST_NOT_FOUND;
    }
    const size_t side = side_for(tree, key);
    const bool is_free = side == NO_SIDE || move_root(tree, key, side);
    end_operation(tree, SABST_OP_REKEY, key);
    return is_free ? SABST_OK : SABST_EXISTS;
}

/* The new text may need a block, and may lie in the old one. */
static sabst_status rekey_by_copying_text(sabst_tree *tree, node *entry, sabst_datum key)
{
    text_block block;
    if (!sabst_get_text_block(tree, key, &block))
        return SABST_NO_MEMORY;
    const sabst_status status = move_entry(tree, entry, key);
    const text_block unwanted = status == SABST_OK ? sabst_text_block_of(tree, entry) : block;
    if (status == SABST_OK) {
        overwrite(tree, &entry->key, key, 0, tree->options.destroy_key);
        sabst_copy_key(tree, entry, block);
    }
    free_text_block(tree, unwanted);
    return status;
}

sabst_status sabst_rekey(sabst_tree *tree, sabst_entry *entry, sabst_datum key)
{
    if (!accepts_entry(tree, entry) || !can_store(tree, key))
        return SABST_INVALID_ARGUMENT;
    if (copies_strings(tree) && key.u != entry->key.u)
        return rekey_by_copying_text(tree, entry, key);
    const sabst_status status = move_entry(tree, entry, key);
    if (status == SABST_OK)
        overwrite(tree, &entry->key, key, tree->options.key_size, tree->options.destroy_key);
    return status;
}
