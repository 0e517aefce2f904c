/* Writing a tree's preorder or postorder. */
#include "tree.h"

#include <sabst/shape.h>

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
