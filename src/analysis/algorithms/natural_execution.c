/* A natural algorithm's execution of a whole instance, mutation included. */
#include "natural.h"

/* Reshapes the tree for a request, and leaves the rooted hull marked. */
static sabst_status serve_request(struct runner *runner, sabst_operation operation, node x)
{
    struct index_tree tree = runner->editor.tree;
    node searches[] = {0, x, 0};
    if (operation == SABST_OP_DELETE) {
        searches[0] = sabst_index_neighbor(tree, x, LEFT);
        searches[2] = sabst_index_neighbor(tree, x, RIGHT);
    }
    for (size_t i = 0; i < 3; i++) {
        sabst_hull_mark_path(&runner->editor, searches[i]);
        sabst_status status = searches[i] ? sabst_runner_search(runner, searches[i]) : SABST_OK;
        if (status != SABST_OK)
            return status;
    }
    if (searches[0])
        sabst_index_rotate(tree, searches[0]);
    return SABST_OK;
}

struct totals {
    uint64_t cost;
    uint64_t crossing;
};

/* Adds up the costs, and keeps the transition trees unless `transitions` is NULL. */
static sabst_status run_natural(struct arena *scratch, const sabst_natural *algorithm,
                                const sabst_instance *instance, struct totals *totals,
                                struct transitions *transitions)
{
    struct runner runner =
        sabst_runner_of(scratch, algorithm, sabst_editor_of(scratch, instance->initial));
    struct editor *editor = &runner.editor;
    if (scratch->failed)
        return SABST_NO_MEMORY;
    for (size_t time = 0; time < instance->length; time++) {
        sabst_operation operation = operation_at(instance, time);
        node x = instance->requests[time];
        if (operation == SABST_OP_INSERT)
            sabst_index_augment(editor->tree, x);
        totals->crossing += sabst_index_depths(editor->tree, x).crossing;
        sabst_status status = serve_request(&runner, operation, x);
        if (status != SABST_OK)
            return status;
        size_t size = sabst_hull_take(editor, POSTORDER);
        totals->cost += size;
        if (transitions)
            sabst_transitions_add(transitions, editor->listed, size);
        if (scratch->failed)
            return SABST_NO_MEMORY;
        if (operation == SABST_OP_DELETE)
            sabst_index_remove_leaf(editor->tree, x);
    }
    return SABST_OK;
}

sabst_status sabst_natural_cost(const sabst_natural *algorithm, const sabst_instance *instance,
                                uint64_t *cost, uint64_t *crossing_cost)
{
    if (!algorithm || !instance)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    struct totals totals = {0};
    sabst_status status = run_natural(&scratch, algorithm, instance, &totals, NULL);
    if (cost)
        *cost = totals.cost;
    if (crossing_cost)
        *crossing_cost = totals.crossing;
    return sabst_arena_close(&scratch, status);
}

sabst_status sabst_execution_record(const sabst_natural *algorithm, const sabst_instance *instance,
                                    sabst_execution **execution)
{
    if (!CLEAR(execution) || !algorithm || !instance)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    struct totals totals = {0};
    struct transitions transitions = no_transitions(&scratch);
    sabst_status status = run_natural(&scratch, algorithm, instance, &totals, &transitions);
    if (status == SABST_OK)
        status = sabst_execution_make(instance, 0, &transitions, execution);
    return sabst_arena_close(&scratch, status);
}
