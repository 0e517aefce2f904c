/* Many finds or insertions in one call. */
#include "keys.h"

size_t sabst_find_many(sabst_tree *tree, const sabst_datum *keys, size_t count,
                       sabst_entry **entries)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        node *entry = keys ? sabst_find(tree, keys[i]) : NULL;
        found += entry != NULL;
        if (entries)
            entries[i] = entry;
    }
    return found;
}

sabst_status sabst_insert_many(sabst_tree *tree, const sabst_datum *keys, const sabst_datum *values,
                               size_t count, sabst_entry **entries, sabst_status *statuses)
{
    if (!tree || !sabst_all_storable(tree, keys, count))
        return SABST_INVALID_ARGUMENT;
    if (!sabst_store_reserve(tree, count))
        return SABST_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        const sabst_status status =
            sabst_insert(tree, keys[i], value_at(values, i), entries ? &entries[i] : NULL);
        if (statuses)
            statuses[i] = status;
    }
    sabst_store_trim(tree, count);
    return SABST_OK;
}
