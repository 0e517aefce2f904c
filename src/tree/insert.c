/* Storing one key or value. */
#include "access.h"
#include "keys.h"

static sabst_status refuse(sabst_status status, sabst_entry **entry)
{
    if (entry)
        *entry = NULL;
    return status;
}

/* With no node to spare, only a key that is already present can succeed. */
static sabst_status insert_without_memory(sabst_tree *tree, sabst_datum key, sabst_entry **entry)
{
    node *resident = sabst_peek(tree, key);
    if (!resident)
        return refuse(SABST_NO_MEMORY, entry);
    sabst_access(tree, key);
    report(tree, SABST_OP_INSERT, key);
    if (entry)
        *entry = resident;
    return SABST_EXISTS;
}

sabst_status sabst_insert(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    if (!tree || !is_storable(tree, key))
        return refuse(SABST_INVALID_ARGUMENT, entry);
    if (!tree->store.spare && !sabst_store_refill(tree))
        return insert_without_memory(tree, key, entry);
    const int order = sabst_access_or_add(tree, key, value);
    report(tree, SABST_OP_INSERT, key);
    if (entry)
        *entry = tree->root;
    return order == 0 ? SABST_EXISTS : SABST_OK;
}

static void overwrite(const sabst_tree *tree, sabst_datum *field, sabst_datum replacement,
                      sabst_destroy_fn *destroy)
{
    const sabst_datum old = *field;
    *field = replacement;
    if (destroy && old.u != replacement.u)
        destroy(old, tree->options.context);
}

sabst_status sabst_replace(sabst_tree *tree, sabst_datum key, sabst_datum value,
                           sabst_entry **entry)
{
    node *stored;
    const sabst_status status = sabst_insert(tree, key, value, &stored);
    if (entry)
        *entry = stored;
    if (status != SABST_EXISTS)
        return status;
    overwrite(tree, &stored->key, key, tree->options.destroy_key);
    overwrite(tree, &stored->value, value, tree->options.destroy_value);
    return SABST_OK;
}

sabst_status sabst_set_value(sabst_tree *tree, sabst_entry *entry, sabst_datum value)
{
    if (!accepts_entry(tree, entry))
        return SABST_INVALID_ARGUMENT;
    overwrite(tree, &entry->value, value, tree->options.destroy_value);
    return SABST_OK;
}

static sabst_status insert_at_end(sabst_tree *tree, size_t side, sabst_datum key, sabst_datum value,
                                  sabst_entry **entry)
{
    if (!tree || !is_storable(tree, key))
        return refuse(SABST_INVALID_ARGUMENT, entry);
    if (tree->root && !lies_beyond(tree, key, tree->end[side], side))
        return refuse(SABST_OUT_OF_ORDER, entry);
    return sabst_insert(tree, key, value, entry);
}

sabst_status sabst_push(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_at_end(tree, RIGHT, key, value, entry);
}

sabst_status sabst_inject(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_at_end(tree, LEFT, key, value, entry);
}
