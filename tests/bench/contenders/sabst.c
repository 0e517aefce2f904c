/* sabst in each configuration, through its public API. */
#include "serve.h"

#define NATIVE_KEYS (STRING_KEYS ? SABST_KEYS_STRING : SABST_KEYS_INT)

enum { BATCH_SIZE = 1024 };

static uint64_t comparisons;

static int compare(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return compare_keys(a, b);
}

static int compare_and_count(sabst_datum a, sabst_datum b, void *context)
{
    comparisons++;
    return compare(a, b, context);
}

static void *create(sabst_algorithm algorithm, uint32_t flags, sabst_compare_fn *comparator)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = comparator ? SABST_KEYS_CUSTOM : NATIVE_KEYS;
    options.compare = comparator;
    options.algorithm = algorithm;
    options.flags = flags;
    sabst_tree *tree;
    sabst_status status = sabst_create(&options, &tree);
    require(status == SABST_OK, sabst_status_text(status));
    return tree;
}

static void *create_top_down(void)
{
    return create(SABST_TOP_DOWN, 0, NULL);
}

static void *create_bottom_up(void)
{
    return create(SABST_SPLAY, 0, NULL);
}

static void *create_with_subtree_counts(void)
{
    return create(SABST_TOP_DOWN, SABST_SUBTREE_COUNTS, NULL);
}

static void *create_custom(void)
{
    return create(SABST_TOP_DOWN, 0, compare);
}

static void *create_counting(void)
{
    return create(SABST_TOP_DOWN, 0, compare_and_count);
}

static inline uint64_t map_add(void *map, sabst_datum key)
{
    sabst_entry *entry;
    sabst_status status = sabst_insert(map, key, key, &entry);
    if (status == SABST_EXISTS)
        return sabst_value(map, entry).u;
    require(status == SABST_OK, "sabst_insert failed");
    return ABSENT;
}

static inline uint64_t map_find(void *map, sabst_datum key)
{
    const sabst_entry *entry = sabst_find(map, key);
    return entry ? sabst_value(map, entry).u : ABSENT;
}

static inline bool map_remove(void *map, sabst_datum key)
{
    return sabst_remove(map, key) == SABST_OK;
}

static inline sabst_datum map_remove_least(void *map)
{
    sabst_datum key;
    require(sabst_eject(map, &key, NULL) == SABST_OK, "sabst_eject failed");
    return key;
}

static uint64_t serve_in_batches(void *map, enum pattern pattern, const sabst_datum *requests,
                                 size_t count)
{
    sabst_entry *entries[BATCH_SIZE];
    sabst_status statuses[BATCH_SIZE];
    uint64_t checksum = 0;
    for (size_t done = 0; done < count; done += BATCH_SIZE) {
        const sabst_datum *keys = requests + done;
        size_t size = count - done < BATCH_SIZE ? count - done : BATCH_SIZE;
        if (pattern == PATTERN_FIND)
            sabst_find_many(map, keys, size, entries);
        else
            require(sabst_insert_many(map, keys, keys, size, entries, statuses) == SABST_OK,
                    "sabst_insert_many failed");
        for (size_t i = 0; i < size; i++) {
            bool found = pattern == PATTERN_FIND ? entries[i] != NULL : statuses[i] == SABST_EXISTS;
            checksum = fold(checksum, found ? sabst_value(map, entries[i]).u : ABSENT);
        }
    }
    return checksum;
}

static struct inspection inspect(void *map)
{
    struct inspection inspection = {sabst_size(map), sabst_total_cost(map).depth, comparisons};
    sabst_reset_cost(map);
    comparisons = 0;
    return inspection;
}

MAP_TYPE(top_down) = {create_top_down, serve, inspect};
MAP_TYPE(bottom_up) = {create_bottom_up, serve, inspect};
MAP_TYPE(subtree_counts) = {create_with_subtree_counts, serve, inspect};
MAP_TYPE(custom) = {create_custom, serve, inspect};
MAP_TYPE(counting) = {create_counting, serve, inspect};
MAP_TYPE(batch) = {create_top_down, serve_in_batches, inspect};
