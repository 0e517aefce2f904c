/* Between a tree and arrays of its keys, in sorted order, preorder or postorder. */
#include "keys.h"
#include "list.h"
#include "memory.h"
#include "rank.h"

#include <sabst/shape.h>

/*
 * Where the next key of a preorder hangs, or NULL if nowhere; for a postorder read backward, all is
 * mirrored. It is the `near` child of the latest node, or the far child of that node or of an
 * ancestor that lacks one. Those ancestors are the latest node's far neighbors in the list, and one
 * that is passed over never comes up again, so a whole load makes O(count) comparisons.
 */
static node *find_parent(const sabst_tree *tree, node *latest, sabst_datum key, size_t near,
                         size_t *side)
{
    if (lies_beyond(tree, key, latest, near)) {
        const node *limit = node_neighbor(latest, near);
        *side = near;
        return !limit || lies_beyond(tree, key, limit, !near) ? latest : NULL;
    }
    node *parent = NULL;
    node *next = latest;
    for (; next && lies_beyond(tree, key, next, !near); next = node_neighbor(next, !near))
        parent = next;
    *side = !near;
    return !next || lies_beyond(tree, key, next, near) ? parent : NULL;
}

typedef enum key_order { SORTED, PREORDER, POSTORDER } key_order;

/* Hangs each key as a leaf. Sorted keys must make a right spine. */
static sabst_status hang_all(sabst_tree *tree, const sabst_datum *keys, const sabst_datum *values,
                             size_t count, key_order order)
{
    const size_t near = order == PREORDER ? LEFT : RIGHT;
    node *latest = NULL;
    for (size_t step = 0; step < count; step++) {
        const size_t i = order == POSTORDER ? count - 1 - step : step;
        size_t side = near;
        node *parent = latest ? find_parent(tree, latest, keys[i], near, &side) : NULL;
        if (latest && (!parent || (order == SORTED && side == LEFT)))
            return SABST_OUT_OF_ORDER;
        latest = new_leaf(tree, keys[i], value_at(values, i));
        if (!latest)
            return SABST_NO_MEMORY;
        *(parent ? &parent->child[side] : &tree->root) = latest;
        list_add(tree, latest, parent, side);
    }
    return SABST_OK;
}

static sabst_status load(sabst_tree *tree, const sabst_datum *keys, const sabst_datum *values,
                         size_t count, key_order order)
{
    if (!tree || !sabst_all_storable(tree, keys, count))
        return SABST_INVALID_ARGUMENT;
    if (tree->root)
        return SABST_NOT_EMPTY;
    const size_t promised = tree->nodes.promised;
    const sabst_status status = sabst_pool_prepare(&tree->nodes, count)
                                    ? hang_all(tree, keys, values, count, order)
                                    : SABST_NO_MEMORY;
    if (status != SABST_OK) {
        tree->nodes.promised = promised;
        sabst_drop_nodes(tree);
    } else if (order == SORTED) {
        sabst_rebalance(tree);
    } else {
        sabst_recount(tree);
    }
    return status;
}

sabst_status sabst_load_sorted(sabst_tree *tree, const sabst_datum *keys, const sabst_datum *values,
                               size_t count)
{
    return load(tree, keys, values, count, SORTED);
}

sabst_status sabst_load_preorder(sabst_tree *tree, const sabst_datum *keys,
                                 const sabst_datum *values, size_t count)
{
    return load(tree, keys, values, count, PREORDER);
}

sabst_status sabst_load_postorder(sabst_tree *tree, const sabst_datum *keys,
                                  const sabst_datum *values, size_t count)
{
    return load(tree, keys, values, count, POSTORDER);
}

/* A postorder is the mirrored preorder, written from the back. */
static size_t position(size_t step, size_t size, size_t near)
{
    return near == LEFT ? step : size - 1 - step;
}

/*
 * The stack of subtrees still to visit lives at the far end of `keys`. Each of them holds a node
 * that is not written yet, so the two never collide.
 */
static sabst_status write_traversal(const sabst_tree *tree, sabst_datum *keys, sabst_datum *values,
                                    size_t capacity, size_t near)
{
    const size_t size = sabst_size(tree);
    if (size == 0)
        return SABST_OK;
    if (!keys || capacity < size)
        return SABST_INVALID_ARGUMENT;

    size_t pending = 0;
    keys[position(pending++, size, !near)].p = tree->root;
    for (size_t step = 0; pending > 0; step++) {
        const node *at = keys[position(--pending, size, !near)].p;
        keys[position(step, size, near)] = at->key;
        if (values)
            values[position(step, size, near)] = at->value;
        if (at->child[!near])
            keys[position(pending++, size, !near)].p = at->child[!near];
        if (at->child[near])
            keys[position(pending++, size, !near)].p = at->child[near];
    }
    return SABST_OK;
}

sabst_status sabst_write_preorder(const sabst_tree *tree, sabst_datum *keys, sabst_datum *values,
                                  size_t capacity)
{
    return write_traversal(tree, keys, values, capacity, LEFT);
}

sabst_status sabst_write_postorder(const sabst_tree *tree, sabst_datum *keys, sabst_datum *values,
                                   size_t capacity)
{
    return write_traversal(tree, keys, values, capacity, RIGHT);
}
