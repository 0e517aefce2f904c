/* Many finds or insertions in one call. */
#include "access.h"
#include "list.h"
#include "memory.h"

size_t sabst_find_many(sabst_tree *tree, const sabst_datum *keys, size_t count,
                       sabst_entry **entries)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        node *entry = NULL;
        if (tree && keys) {
            overlap_misses(tree, keys, i, count);
            entry = tree->observer ? sabst_find(tree, keys[i]) : find_key(tree, keys[i]);
        }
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
    const bool has_room =
        sabst_set_texts_aside(tree, keys, count) && sabst_pool_prepare(&tree->nodes, count);
    for (size_t i = 0; has_room && i < count; i++) {
        overlap_misses(tree, keys, i, count);
        const sabst_status status =
            sabst_insert(tree, keys[i], value_at(values, i), entries ? &entries[i] : NULL);
        if (status == SABST_EXISTS && needs_text_block(tree, keys[i]))
            sabst_drop_text_set_aside(tree);
        if (statuses)
            statuses[i] = status;
    }
    while (tree->texts_aside)
        sabst_drop_text_set_aside(tree);
    give_up_unused(tree);
    return has_room ? SABST_OK : SABST_NO_MEMORY;
}
