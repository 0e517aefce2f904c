/* Storing one key or value. */
#include "access.h"
#include "counters.h"
#include "memory.h"

static NEVER_INLINE sabst_status insert_observed(sabst_tree *tree, sabst_datum key,
                                                 sabst_datum value, sabst_entry **entry)
{
    const sabst_status status = insert_key(tree, key, value, entry);
    if (has_its_entry(status))
        sabst_call_observer(tree, SABST_OP_INSERT, key);
    return status;
}

sabst_status sabst_insert(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    if (UNLIKELY(!tree))
        return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);
    return UNLIKELY(tree->observer) ? insert_observed(tree, key, value, entry)
                                    : insert_key(tree, key, value, entry);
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
    overwrite(tree, &stored->key, key, key_copy_size(tree, key), tree->options.destroy_key);
    return sabst_set_value(tree, stored, value);
}

sabst_status sabst_set_value(sabst_tree *tree, sabst_entry *entry, sabst_datum value)
{
    if (!accepts_entry(tree, entry))
        return SABST_INVALID_ARGUMENT;
    overwrite(tree, &entry->value, value, tree->options.value_size, tree->options.destroy_value);
    return SABST_OK;
}

static sabst_status insert_outermost(sabst_tree *tree, size_t side, sabst_datum key,
                                     sabst_datum value, sabst_entry **entry)
{
    if (!tree || !can_store(tree, key))
        return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);
    if (tree->root && !lies_beyond(tree, key, tree->end[side], side))
        return give_entry(SABST_OUT_OF_ORDER, NULL, entry);
    return sabst_insert(tree, key, value, entry);
}

sabst_status sabst_push(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_outermost(tree, RIGHT, key, value, entry);
}

sabst_status sabst_inject(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_outermost(tree, LEFT, key, value, entry);
}
