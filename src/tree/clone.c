/* Copying a tree with its shape. */
#include "list.h"
#include "memory.h"
#include "rank.h"

/*
 * An in-order walk whose stack is the new nodes themselves: until one is listed, `next` chains it
 * to the stack and its value points to its original.
 */
static void copy_nodes(const sabst_tree *tree, sabst_tree *clone)
{
    node *stack = NULL;
    node **link = &clone->root;
    for (const node *original = tree->root;; original = original->child[RIGHT]) {
        for (; original; original = original->child[LEFT]) {
            node *copy = new_leaf(clone, original->key, sabst_ptr(original));
            copy->next = stack;
            stack = *link = copy;
            link = &copy->child[LEFT];
        }
        if (!stack)
            break;
        node *copy = stack;
        stack = copy->next;
        original = copy->value.p;
        copy->value = original->value;
        list_add(clone, copy, clone->end[RIGHT], RIGHT);
        link = &copy->child[RIGHT];
    }
    sabst_recount(clone);
}

static sabst_status copy_payloads(sabst_tree *clone, sabst_copy_fn *copy, void *context)
{
    for (node *at = clone->end[LEFT]; at; at = at->next) {
        const sabst_status status = copy(&at->key, &at->value, context);
        if (status != SABST_OK) {
            for (const node *copied = node_prev(at); copied; copied = node_prev(copied))
                release_payload(clone, copied->key, copied->value);
            return status;
        }
    }
    return SABST_OK;
}

static sabst_status fill_clone(const sabst_tree *tree, sabst_tree *clone, sabst_copy_fn *copy,
                               void *context)
{
    if (!sabst_pool_prepare(&clone->nodes, tree->size))
        return SABST_NO_MEMORY;
    copy_nodes(tree, clone);
    return copy ? copy_payloads(clone, copy, context) : SABST_OK;
}

sabst_status sabst_clone(const sabst_tree *tree, sabst_copy_fn *copy, void *context,
                         sabst_tree **clone)
{
    if (!clone)
        return SABST_INVALID_ARGUMENT;
    *clone = NULL;
    if (!tree || (!copy && (tree->options.destroy_key || tree->options.destroy_value)))
        return SABST_INVALID_ARGUMENT;
    sabst_status status = sabst_create(&tree->options, clone);
    if (status != SABST_OK)
        return status;

    status = fill_clone(tree, *clone, copy, context);
    if (status != SABST_OK) {
        sabst_drop_nodes(*clone);
        sabst_destroy(*clone);
        *clone = NULL;
    }
    return status;
}
