/* Restriction: each kept request takes over the hulls of the dropped ones before it. */
#include "analysis/model/execution.h"

static sabst_status restrict_to(struct arena *scratch, const sabst_execution *execution,
                                const size_t *times, size_t count, sabst_execution **restricted)
{
    sabst_instance subsequence = execution->instance;
    struct editor editor = sabst_editor_of(scratch, subsequence.initial);
    node *requests = sabst_arena_array(scratch, count, sizeof *requests);
    if (scratch->failed)
        return SABST_NO_MEMORY;

    struct transitions transitions = no_transitions(scratch);
    for (size_t time = 0, kept = 0; kept < count; time++) {
        struct transition transition = transition_at(execution, time);
        sabst_hull_transform(&editor, transition.postorder, transition.size);
        sabst_hull_mark(&editor, transition.postorder, transition.size);
        if (time == times[kept]) {
            sabst_transitions_add(&transitions, editor.listed, sabst_hull_take(&editor, POSTORDER));
            requests[kept++] = subsequence.requests[time];
        }
    }
    subsequence.requests = requests;
    subsequence.length = count;
    unsigned rules = execution->left_below_root ? SABST_ANY_ROOT : 0;
    return sabst_execution_make(&subsequence, rules, &transitions, restricted);
}

sabst_status sabst_execution_restrict(const sabst_execution *execution, const size_t *times,
                                      size_t count, sabst_execution **restricted)
{
    if (!CLEAR(restricted) || !execution || (count && !times))
        return SABST_INVALID_ARGUMENT;
    if (execution->instance.operations)
        return SABST_UNDEFINED;
    if (!is_subsequence(&execution->instance, times, count))
        return SABST_OUT_OF_ORDER;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, restrict_to(&scratch, execution, times, count, restricted));
}
