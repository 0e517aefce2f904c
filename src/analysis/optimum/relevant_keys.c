/*
 * The keys that an optimum has to consider. Each other key lies in a subtree that hangs below them,
 * in a gap that no request enters and whose ends are never deleted. Merge that subtree into one
 * end, and any execution becomes one of the smaller tree, at no greater cost.
 *
 * Merging can shorten an access path, so it can break SABST_PATH_ONLY. From the given tree no path
 * reaches the other keys, so that does no harm. With SABST_ANY_INITIAL as well, all keys count.
 */
#include "analysis/model/hull.h"
#include "optimum.h"

/* Keeps the nearest key on one side of each mutated one, among those that are never mutated. */
static void keep_neighbors(struct editor *editor, const bool *mutated, int side)
{
    node size = editor->tree.capacity;
    bool wanted = false;
    for (node i = 1; i <= size; i++) {
        node x = side == RIGHT ? i : size + 1 - i;
        if (wanted && !mutated[x])
            hull_touch(editor, x);
        wanted = mutated[x];
    }
}

struct relevant sabst_relevant_keys(struct arena *arena, const sabst_instance *instance,
                                    unsigned rules)
{
    struct index_tree tree = instance->initial;
    struct editor editor = sabst_editor_of(arena, tree);
    bool *mutated = sabst_arena_array(arena, (size_t)tree.capacity + 1, sizeof *mutated);
    struct relevant relevant = {editor.listed, 0};
    if (arena->failed)
        return relevant;

    if (rules & SABST_ANY_INITIAL) {
        sabst_hull_mark(&editor, instance->requests, instance->length);
        for (node x = 1; x <= tree.capacity; x++)
            if (editor.marked[x] || rules & SABST_PATH_ONLY)
                editor.listed[relevant.count++] = x;
        return relevant;
    }
    /* A node that the initial tree lacks has no parent, so marking it adds nothing to the hull. */
    for (size_t time = 0; time < instance->length; time++) {
        hull_touch(&editor, instance->requests[time]);
        mutated[instance->requests[time]] |= operation_at(instance, time) != SABST_OP_SEARCH;
    }
    keep_neighbors(&editor, mutated, LEFT);
    keep_neighbors(&editor, mutated, RIGHT);
    relevant.count = (node)sabst_hull_list(&editor, INORDER);
    return relevant;
}
