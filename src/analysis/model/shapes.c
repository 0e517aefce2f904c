/* The shape handle, and shapes on the caller's keys. */
#include "shapes.h"

#include "hull.h"
#include "key_index.h"

#include <string.h>

static sabst_status make(struct arena *scratch, struct index_tree tree, node top,
                         const int64_t *keys, sabst_shape **shape)
{
    node *listed = sabst_index_array(scratch, tree);
    node *renamed = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    size_t size = sabst_index_list(tree, top, NULL, INORDER, listed);

    sabst_shape draft = {0};
    int64_t *ascending = sabst_arena_array(&draft.memory, size, sizeof *ascending);
    int64_t *postorder = sabst_arena_array(&draft.memory, size, sizeof *postorder);
    draft.keys = ascending;
    draft.postorder = postorder;
    draft.tree = sabst_index_empty(&draft.memory, size);
    *shape = sabst_arena_move_handle(&draft.memory, &draft, sizeof draft);
    if (!*shape)
        return SABST_NO_MEMORY;

    for (node i = 0; i < size; i++) {
        ascending[i] = keys ? keys[listed[i] - 1] : listed[i];
        renamed[listed[i]] = i + 1;
    }
    sabst_index_list(tree, top, NULL, POSTORDER, listed);
    for (size_t i = 0; i < size; i++) {
        listed[i] = renamed[listed[i]];
        postorder[i] = ascending[listed[i] - 1];
    }
    sabst_index_build(draft.tree, listed, size, renamed);
    return SABST_OK;
}

sabst_status sabst_shape_make(struct index_tree tree, node top, const int64_t *keys,
                              sabst_shape **shape)
{
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, make(&scratch, tree, top, keys, shape));
}

void sabst_shape_destroy(sabst_shape *shape)
{
    if (shape)
        sabst_arena_free(shape->memory);
}

static sabst_status from_postorder(struct arena *scratch, const int64_t *keys, size_t count,
                                   sabst_shape **shape)
{
    struct key_index index;
    sabst_status status = sabst_key_index(scratch, NULL, 0, keys, count, &index);
    if (status != SABST_OK)
        return status;
    struct index_tree tree = sabst_index_empty(scratch, index.size);
    node *stack = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    if (!sabst_index_build(tree, index.second, count, stack))
        return SABST_OUT_OF_ORDER;
    return sabst_shape_make(tree, root_of(tree), index.keys, shape);
}

sabst_status sabst_shape_from_postorder(const int64_t *keys, size_t count, sabst_shape **shape)
{
    if (!CLEAR(shape) || (count && !keys))
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, from_postorder(&scratch, keys, count, shape));
}

/* Adding leaves in turn puts the keys in heap order by arrival, so no path need be walked. */
static sabst_status augment(struct arena *scratch, const int64_t *postorder, size_t size,
                            const int64_t *keys, size_t count, sabst_shape **shape)
{
    struct key_index index;
    sabst_status status = sabst_key_index(scratch, postorder, size, keys, count, &index);
    if (status != SABST_OK)
        return status;
    struct index_tree tree = sabst_index_empty(scratch, index.size);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    for (node i = 0; i < size; i++)
        index.arrival[index.first[i]] = index.size + 1 + i;
    sabst_index_heap_order(tree, index.arrival);
    return sabst_shape_make(tree, root_of(tree), index.keys, shape);
}

sabst_status sabst_shape_augment(const sabst_shape *shape, const int64_t *keys, size_t count,
                                 sabst_shape **augmented)
{
    if (!CLEAR(augmented) || !shape || (count && !keys))
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, augment(&scratch, shape->postorder, shape->tree.capacity,
                                               keys, count, augmented));
}

sabst_status sabst_shape_default(const int64_t *keys, size_t count, sabst_shape **shape)
{
    const sabst_shape empty = {0};
    return sabst_shape_augment(&empty, keys, count, shape);
}

sabst_status sabst_shape_relabel(const sabst_shape *shape, const int64_t *keys,
                                 sabst_shape **relabelled)
{
    if (!CLEAR(relabelled) || !shape || (shape->tree.capacity && !keys))
        return SABST_INVALID_ARGUMENT;
    for (node i = 1; i < shape->tree.capacity; i++)
        if (keys[i - 1] >= keys[i])
            return SABST_OUT_OF_ORDER;
    return sabst_shape_make(shape->tree, root_of(shape->tree), keys, relabelled);
}

static sabst_status transform(struct arena *scratch, const sabst_shape *shape,
                              const sabst_shape *transition, sabst_shape **after)
{
    size_t count = transition->tree.capacity;
    struct editor editor = sabst_editor_of(scratch, shape->tree);
    const node *postorder =
        sabst_key_nodes(scratch, shape->keys, shape->tree.capacity, transition->postorder, count);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    sabst_status status = sabst_hull_transform(&editor, postorder, count);
    if (status != SABST_OK)
        return status;
    return sabst_shape_make(editor.tree, root_of(editor.tree), shape->keys, after);
}

sabst_status sabst_shape_transform(const sabst_shape *shape, const sabst_shape *transition,
                                   sabst_shape **after)
{
    if (!CLEAR(after) || !shape || !transition)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, transform(&scratch, shape, transition, after));
}

size_t sabst_shape_size(const sabst_shape *shape)
{
    return shape ? shape->tree.capacity : 0;
}

const int64_t *sabst_shape_keys(const sabst_shape *shape)
{
    return shape ? shape->keys : NULL;
}

const int64_t *sabst_shape_postorder(const sabst_shape *shape)
{
    return shape ? shape->postorder : NULL;
}

bool sabst_shape_has_keys(const sabst_shape *shape, const int64_t *keys, size_t count)
{
    return sabst_shape_size(shape) == count &&
           (count == 0 || memcmp(shape->keys, keys, count * sizeof *keys) == 0);
}

int sabst_shape_isomorphic(const sabst_shape *a, const sabst_shape *b)
{
    size_t size = sabst_shape_size(a);
    if (size != sabst_shape_size(b))
        return 0;
    for (size_t x = 1; x <= size; x++)
        if (a->tree.at[x].parent != b->tree.at[x].parent)
            return 0;
    return 1;
}

int sabst_shape_equal(const sabst_shape *a, const sabst_shape *b)
{
    return sabst_shape_isomorphic(a, b) &&
           sabst_shape_has_keys(a, sabst_shape_keys(b), sabst_shape_size(b));
}
