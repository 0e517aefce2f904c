/* Copying a tree with its shape. */
#include "list.h"
#include "memory.h"
#include "rank.h"

/*
 * An in-order walk whose stack is the new nodes themselves: until one is listed, `next` chains it
 * to the stack and `prev` points to its original. If memory runs out, it lists those that it has.
 */
static bool copy_nodes(const sabst_tree *tree, sabst_tree *clone)
{
    bool has_memory = sabst_pool_prepare(&clone->nodes, tree->size);
    node *stack = NULL;
    node **link = &clone->root;
    for (const node *original = tree->root;; original = original->child[RIGHT]) {
        for (; original && has_memory; original = original->child[LEFT]) {
            node *copy = new_leaf(clone, original->key, original->value);
            has_memory = copy;
            if (!copy)
                break;
            node_set_prev(copy, original);
            copy->next = stack;
            stack = *link = copy;
            link = &copy->child[LEFT];
        }
        if (!stack)
            break;
        node *copy = stack;
        stack = copy->next;
        original = node_prev(copy);
        list_add(clone, copy, clone->end[RIGHT], RIGHT);
        link = &copy->child[RIGHT];
    }
    sabst_recount(clone);
    return has_memory;
}

static sabst_status copy_payloads(sabst_tree *clone, sabst_copy_fn *copy, void *context)
{
    for (node *at = clone->end[LEFT]; copy && at; at = at->next) {
        sabst_datum key = at->key;
        sabst_datum value = at->value;
        const sabst_status status = copy(&key, &value, context);
        if (status != SABST_OK) {
            for (const node *copied = node_prev(at); copied; copied = node_prev(copied))
                release_payload(clone, copied->key, copied->value);
            return status;
        }
        if (!copies_strings(clone))
            overwrite(clone, &at->key, key, clone->options.key_size, NULL);
        overwrite(clone, &at->value, value, clone->options.value_size, NULL);
    }
    return SABST_OK;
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

    status = copy_nodes(tree, *clone) ? copy_payloads(*clone, copy, context) : SABST_NO_MEMORY;
    if (status != SABST_OK) {
        sabst_drop_nodes(*clone);
        sabst_destroy(*clone);
        *clone = NULL;
    }
    return status;
}
