/* Standard priorities, window subtrees and the two candidate potentials. */
#include "analysis/model/execution.h"
#include "analysis/model/key_index.h"

#include <sabst/analysis/priorities.h>

/*
 * Gives each node a positive rank, in the order of the standard priorities: its priority plus
 * n + 1 if its key has not been requested yet, and plus n if it has.
 */
static sabst_status rank_keys(struct arena *scratch, const sabst_instance *instance, size_t time,
                              uint32_t **ranks)
{
    if (instance->operations)
        return SABST_UNDEFINED;
    if (time > instance->length)
        return SABST_NOT_FOUND;
    struct index_tree tree = instance->initial;
    node *postorder = sabst_index_array(scratch, tree);
    *ranks = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    sabst_index_list(tree, root_of(tree), NULL, POSTORDER, postorder);
    uint32_t rank = 0;
    for (node i = 0; i < tree.capacity; i++)
        (*ranks)[postorder[i]] = ++rank;
    for (size_t i = 0; i < time; i++)
        (*ranks)[instance->requests[i]] = ++rank;
    return SABST_OK;
}

sabst_status sabst_standard_priorities(const sabst_instance *instance, size_t time,
                                       int64_t *priorities)
{
    if (!instance || (instance->initial.capacity && !priorities))
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    uint32_t *ranks;
    node size = instance->initial.capacity;
    sabst_status status = rank_keys(&scratch, instance, time, &ranks);
    for (node x = 1; status == SABST_OK && x <= size; x++)
        priorities[x - 1] = (int64_t)ranks[x] - size - (ranks[x] <= size);
    return sabst_arena_close(&scratch, status);
}

static node window_root(struct index_tree tree, const uint32_t *ranks, node y)
{
    node u = y;
    node v = y;
    while (u && ranks[u] <= tree.capacity)
        u--;
    while (v <= tree.capacity && ranks[v] <= tree.capacity)
        v++;
    if (u == v)
        return 0;
    /* With neither boundary, u is the header, whose right subtree is the whole tree. */
    if (v > tree.capacity || (u && ranks[u] < ranks[v]))
        return tree.at[u].child[RIGHT];
    return tree.at[v].child[LEFT];
}

sabst_status sabst_window_subtree(const sabst_execution *execution, size_t time, int64_t key,
                                  sabst_shape **shape)
{
    if (!CLEAR(shape) || !execution)
        return SABST_INVALID_ARGUMENT;
    const sabst_instance *instance = &execution->instance;
    node y = sabst_key_node(instance->keys, instance->initial.capacity, key);
    struct arena scratch = {0};
    uint32_t *ranks;
    sabst_shape *after = NULL;
    sabst_status status = y ? rank_keys(&scratch, instance, time, &ranks) : SABST_NOT_FOUND;
    if (status == SABST_OK)
        status = sabst_execution_after_tree(execution, time, &after);
    if (status == SABST_OK)
        status =
            sabst_shape_make(after->tree, window_root(after->tree, ranks, y), after->keys, shape);
    sabst_shape_destroy(after);
    return sabst_arena_close(&scratch, status);
}

static sabst_status rank_for_potential(struct arena *scratch, const sabst_instance *instance,
                                       size_t time, const sabst_shape *shape, const uint64_t *total,
                                       uint32_t **ranks)
{
    if (!instance || !shape || !total)
        return SABST_INVALID_ARGUMENT;
    sabst_status status = rank_keys(scratch, instance, time, ranks);
    if (status != SABST_OK)
        return status;
    bool same_keys = sabst_shape_has_keys(shape, instance->keys, instance->initial.capacity);
    return same_keys ? SABST_OK : SABST_INCOMPATIBLE;
}

sabst_status sabst_heap_violations(const sabst_instance *instance, size_t time,
                                   const sabst_shape *shape, uint64_t *count)
{
    struct arena scratch = {0};
    uint32_t *ranks;
    sabst_status status = rank_for_potential(&scratch, instance, time, shape, count, &ranks);
    if (status != SABST_OK)
        return sabst_arena_close(&scratch, status);
    *count = 0;
    for (node x = 1; x <= shape->tree.capacity; x++) {
        node parent = shape->tree.at[x].parent;
        *count += parent && ranks[x] > ranks[parent];
    }
    return sabst_arena_close(&scratch, SABST_OK);
}

/* A node's crossing depth is its parent's, plus one if the path turns or begins at the parent. */
static void all_crossing_depths(struct index_tree tree, node *preorder, uint32_t *depths)
{
    size_t size = sabst_index_list(tree, root_of(tree), NULL, PREORDER, preorder);
    for (size_t i = 0; i < size; i++) {
        node x = preorder[i];
        node parent = tree.at[x].parent;
        node above = parent ? tree.at[parent].parent : 0;
        depths[x] = depths[parent] + (!above || (x > parent) != (parent > above));
    }
}

static sabst_status compare_crossing_depths(struct arena *scratch, struct index_tree tree,
                                            const uint32_t *ranks, int64_t *differences,
                                            uint64_t *total)
{
    struct index_tree heap = sabst_index_empty(scratch, tree.capacity);
    node *preorder = sabst_index_array(scratch, tree);
    uint32_t *in_tree = sabst_index_array(scratch, tree);
    uint32_t *in_heap = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    sabst_index_heap_order(heap, ranks);
    all_crossing_depths(tree, preorder, in_tree);
    all_crossing_depths(heap, preorder, in_heap);
    *total = 0;
    for (node x = 1; x <= tree.capacity; x++) {
        int64_t difference = (int64_t)in_tree[x] - in_heap[x];
        *total += (uint64_t)(difference < 0 ? -difference : difference);
        if (differences)
            differences[x - 1] = difference;
    }
    return SABST_OK;
}

sabst_status sabst_crossing_differences(const sabst_instance *instance, size_t time,
                                        const sabst_shape *shape, int64_t *differences,
                                        uint64_t *total)
{
    struct arena scratch = {0};
    uint32_t *ranks;
    sabst_status status = rank_for_potential(&scratch, instance, time, shape, total, &ranks);
    if (status == SABST_OK)
        status = compare_crossing_depths(&scratch, shape->tree, ranks, differences, total);
    return sabst_arena_close(&scratch, status);
}
