/* Between the transition-tree model and the rotational model, each way within a factor of two. */
#include "analysis/algorithms/splay.h"
#include "analysis/model/rotational.h"
#include "rotation_plan.h"

static sabst_status to_rotations(struct arena *scratch, const sabst_execution *execution,
                                 sabst_rotational **rotational)
{
    const sabst_instance *instance = &execution->instance;
    struct planner planner = sabst_planner_of(scratch, instance->initial);
    size_t *search_times = sabst_arena_array(scratch, instance->length, sizeof *search_times);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    struct list rotations = {.arena = scratch};
    for (size_t time = 0; time < instance->length; time++) {
        sabst_plan(&planner, transition_at(execution, time), ANY_ROTATIONS);
        for (size_t i = 0; i < planner.count; i++)
            sabst_list_push(&rotations, planner.plan[i].child);
        search_times[time] = rotations.count;
    }
    return sabst_rotational_make(instance, &rotations, search_times, rotational);
}

sabst_status sabst_rotational_from_execution(const sabst_execution *execution,
                                             sabst_rotational **rotational)
{
    if (!CLEAR(rotational) || !execution)
        return SABST_INVALID_ARGUMENT;
    if (execution->instance.operations)
        return SABST_UNDEFINED;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, to_rotations(&scratch, execution, rotational));
}

/*
 * The editor follows the rotational execution. A mark on a node says that the edge above it was
 * rotated there, and that the transition-tree execution has put that rotation off.
 */
static void postpone_rotation(struct editor *editor, node x)
{
    node parent = editor->tree.at[x].parent;
    editor->marked[x] = editor->marked[parent];
    editor->marked[parent] = true;
    sabst_index_rotate(editor->tree, x);
}

/*
 * Catches up on the rotations that touch the access path, and moves `x` to the root. The rotations
 * that would move it back are then put off like any others.
 */
static void catch_up_and_search(struct editor *editor, node x, node *saved,
                                struct transitions *transitions)
{
    sabst_hull_mark_path(editor, x);
    size_t size =
        sabst_index_list(editor->tree, root_of(editor->tree), editor->marked, POSTORDER, saved);
    sabst_move_to_root(editor->tree, x);
    sabst_transitions_add(transitions, editor->listed, sabst_hull_take(editor, POSTORDER));
    sabst_hull_transform(editor, saved, size);
    sabst_hull_mark_path(editor, x);
}

static sabst_status to_transitions(struct arena *scratch, const sabst_rotational *rotational,
                                   sabst_execution **execution)
{
    const sabst_instance *instance = &rotational->instance;
    struct editor editor = sabst_editor_of(scratch, instance->initial);
    node *saved = sabst_index_array(scratch, instance->initial);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    struct transitions transitions = no_transitions(scratch);
    for (size_t time = 0, done = 0; time < instance->length; time++) {
        while (done < rotational->search_times[time])
            postpone_rotation(&editor, rotational->rotations[done++]);
        catch_up_and_search(&editor, instance->requests[time], saved, &transitions);
    }
    return sabst_execution_make(instance, 0, &transitions, execution);
}

sabst_status sabst_rotational_to_execution(const sabst_rotational *rotational,
                                           sabst_execution **execution)
{
    if (!CLEAR(execution) || !rotational)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, to_transitions(&scratch, rotational, execution));
}
