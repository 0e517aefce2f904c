/*
 * The deque execution. Below the root, which is an extreme, is a pivot with two stacks: a right
 * spine of the lesser keys and a left spine of the greater, so that both extremes are near the top.
 *
 * The paper keeps the pivot at the median. But the pivot's neighbors are at the bottoms of the
 * spines, so each move of it costs half the tree. Here it moves only when a stack runs out, and
 * then to the median: the requests that unbalanced the stacks pay for that.
 */
#include "analysis/model/execution.h"

#include <sabst/analysis/constructions.h>

struct deque {
    struct editor editor;
    node pivot; /* 0 if there is none yet. */
    node *postorder;
};

/* Appends the postorder of these ascending nodes as a pivot over two stacks. */
static node *write_stacks(node *out, const node *nodes, size_t count, node pivot)
{
    for (size_t i = count; i-- > 0;)
        if (nodes[i] < pivot)
            *out++ = nodes[i];
    for (size_t i = 0; i < count; i++)
        if (nodes[i] > pivot)
            *out++ = nodes[i];
    if (count)
        *out++ = pivot;
    return out;
}

/* Brings `top` to the root, with `x` beside it if they differ. Returns the size of the hull. */
static size_t arrange(struct deque *deque, node x, node top, int side)
{
    struct editor *editor = &deque->editor;
    bool rebuild = !deque->pivot || deque->pivot == x || deque->pivot == top;
    sabst_hull_mark_path(editor, x);
    sabst_hull_mark_path(editor, top);
    sabst_hull_mark_path(editor, deque->pivot);
    size_t size = sabst_hull_take(editor, INORDER);
    if (rebuild)
        size = sabst_index_list(editor->tree, root_of(editor->tree), NULL, INORDER, editor->listed);

    size_t ends = x == top ? 1 : 2;
    const node *rest = editor->listed + (side == LEFT ? ends : 0);
    if (rebuild)
        deque->pivot = size > ends ? rest[(size - ends - 1) / 2] : 0;
    node *out = deque->postorder;
    if (x < top)
        *out++ = x;
    out = write_stacks(out, rest, size - ends, deque->pivot);
    if (x > top)
        *out++ = x;
    *out = top;
    sabst_hull_transform(editor, deque->postorder, size);
    return size;
}

static sabst_status execute_deque(struct arena *scratch, const sabst_instance *instance,
                                  sabst_execution **execution)
{
    struct deque deque = {.editor = sabst_editor_of(scratch, instance->initial)};
    deque.postorder = sabst_index_array(scratch, instance->initial);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    struct index_tree tree = deque.editor.tree;
    struct transitions transitions = no_transitions(scratch);
    for (size_t time = 0; time < instance->length; time++) {
        sabst_operation operation = operation_at(instance, time);
        node x = instance->requests[time];
        if (operation == SABST_OP_INSERT)
            sabst_index_augment(tree, x);
        node before = sabst_index_neighbor(tree, x, LEFT);
        node after = sabst_index_neighbor(tree, x, RIGHT);
        if (operation == SABST_OP_SEARCH || (before && after))
            return SABST_OUT_OF_ORDER;
        node neighbor = before ? before : after;
        node top = operation == SABST_OP_DELETE && neighbor ? neighbor : x;
        size_t size = arrange(&deque, x, top, before ? RIGHT : LEFT);
        sabst_transitions_add(&transitions, deque.postorder, size);
        if (operation == SABST_OP_DELETE)
            sabst_index_remove_leaf(tree, x);
    }
    return sabst_execution_make(instance, 0, &transitions, execution);
}

sabst_status sabst_deque_execution(const sabst_instance *instance, sabst_execution **execution)
{
    if (!CLEAR(execution) || !instance)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, execute_deque(&scratch, instance, execution));
}
