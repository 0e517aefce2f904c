/*
 * Many finds or insertions in one call. In a large tree each level of a path is a cache miss that
 * waits for the one above. Walking a group's paths side by side overlaps those misses, and the
 * operations then run one by one, unchanged, on nodes that are in the cache.
 */
#include "access.h"
#include "keys.h"

enum {
    GROUP_SIZE = 32,
    /* A splay shortens a long path for the keys after it; a walk does not, so it stops here. */
    DEEPEST_LEVEL = 64,
    /* Smaller trees, and shorter paths, are in the cache already. */
    LEAST_TREE_SIZE = 1 << 15,
    LEAST_CROSSING = 9 * CROSSING_DECAY,
};

typedef struct walker {
    node *at;
    sabst_datum key;
} walker;

ALWAYS_INLINE void walk_together(sabst_keys kind, const sabst_tree *tree, const sabst_datum *keys,
                                 size_t count)
{
    walker walkers[GROUP_SIZE];
    for (size_t i = 0; i < count; i++)
        walkers[i] = (walker){tree->root, keys[i]};

    for (size_t level = 0; count > 0 && level < DEEPEST_LEVEL; level++) {
        size_t going_on = 0;
        for (size_t i = 0; i < count; i++) {
            const sabst_datum key = walkers[i].key;
            const comparison result = compare_keys(kind, tree, key, walkers[i].at->key);
            node *child;
            choose_child(walkers[i].at, result, &child);
            child = pick(is_match(result), NULL, child);
            node *ahead = pick((uintptr_t)child, child, walkers[i].at);
            PREFETCH(ahead); /* twice, since a node can straddle two cache lines */
            PREFETCH(&ahead->value);
            walkers[going_on] = (walker){child, key};
            going_on += child != NULL;
        }
        count = going_on;
    }
}

/* Takes the next group of keys, warms the cache for it if that pays, and returns where it ends. */
static size_t start_group(const sabst_tree *tree, const sabst_datum *keys, size_t start,
                          size_t count)
{
    const size_t size = count - start < GROUP_SIZE ? count - start : GROUP_SIZE;
    if (tree->size >= LEAST_TREE_SIZE && tree->recent_crossing >= LEAST_CROSSING) {
        if (tree->options.keys == SABST_KEYS_INT)
            walk_together(SABST_KEYS_INT, tree, keys + start, size);
        else if (tree->options.keys == SABST_KEYS_UINT)
            walk_together(SABST_KEYS_UINT, tree, keys + start, size);
    }
    return start + size;
}

size_t sabst_find_many(sabst_tree *tree, const sabst_datum *keys, size_t count,
                       sabst_entry **entries)
{
    if (!tree || !keys) {
        for (size_t i = 0; entries && i < count; i++)
            entries[i] = NULL;
        return 0;
    }
    size_t found = 0;
    for (size_t i = 0; i < count;) {
        for (const size_t end = start_group(tree, keys, i, count); i < end; i++) {
            node *entry = access_key(tree, keys[i]);
            report(tree, SABST_OP_SEARCH, keys[i]);
            found += entry != NULL;
            if (entries)
                entries[i] = entry;
        }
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
    for (size_t i = 0; i < count;) {
        for (const size_t end = start_group(tree, keys, i, count); i < end; i++) {
            const sabst_datum value = value_at(values, i);
            sabst_entry **entry = entries ? &entries[i] : NULL;
            const sabst_status status = is_ready_to_add(tree)
                                            ? access_or_add(tree, keys[i], value, entry)
                                            : sabst_insert(tree, keys[i], value, entry);
            if (statuses)
                statuses[i] = status;
        }
    }
    sabst_store_trim(tree, count);
    return SABST_OK;
}
