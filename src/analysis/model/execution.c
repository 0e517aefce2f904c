/* The execution handle. */
#include "execution.h"

#include "key_index.h"
#include "validator.h"

void sabst_transitions_add(struct transitions *transitions, const node *postorder, size_t size)
{
    sabst_list_append(&transitions->postorders, postorder, size);
    sabst_list_push(&transitions->sizes, (uint32_t)size);
}

/* Validates the draft, and makes a handle of it unless `execution` is NULL. */
static sabst_status validate_draft(struct arena *scratch, sabst_execution draft, unsigned rules,
                                   size_t *served, sabst_execution **execution)
{
    size_t length = draft.instance.length;
    struct validator validator = sabst_validator_of(scratch, &draft.instance, rules);
    sabst_status status = scratch->failed ? SABST_NO_MEMORY : SABST_OK;
    while (status == SABST_OK && validator.served < length)
        status = sabst_validator_serve(&validator, transition_at(&draft, validator.served));
    if (served)
        *served = validator.served;
    if (status != SABST_OK || !execution)
        return status;

    draft.depth = validator.depth;
    draft.crossing = validator.crossing;
    draft.left_below_root = validator.left_below_root;
    struct arena *memory = &draft.memory;
    draft.instance = sabst_instance_copy(memory, &draft.instance);
    draft.postorders =
        sabst_arena_copy(memory, draft.postorders, draft.starts[length], sizeof(node));
    draft.starts = sabst_arena_copy(memory, draft.starts, length + 1, sizeof(size_t));
    *execution = sabst_arena_move_handle(memory, &draft, sizeof draft);
    return *execution ? SABST_OK : SABST_NO_MEMORY;
}

sabst_status sabst_execution_make(const sabst_instance *instance, unsigned rules,
                                  const struct transitions *transitions,
                                  sabst_execution **execution)
{
    struct arena *scratch = transitions->sizes.arena;
    size_t *starts = sabst_arena_array(scratch, instance->length + 1, sizeof *starts);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    for (size_t time = 0; time < instance->length; time++)
        starts[time + 1] = starts[time] + transitions->sizes.items[time];
    sabst_execution draft = {
        .instance = *instance, .postorders = transitions->postorders.items, .starts = starts};
    return validate_draft(scratch, draft, rules, NULL, execution);
}

sabst_status sabst_execution_create_under(const sabst_instance *instance, unsigned rules,
                                          const int64_t *postorders, const size_t *sizes,
                                          size_t *served, sabst_execution **execution)
{
    if (served)
        *served = 0;
    if (execution)
        *execution = NULL;
    sabst_status status = check_rules(instance, rules, SABST_ANY_ROOT | SABST_PATH_ONLY);
    if (status != SABST_OK)
        return status;
    if (instance->length && (!postorders || !sizes))
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    size_t *starts = sabst_arena_array(&scratch, instance->length + 1, sizeof *starts);
    if (!starts)
        return SABST_NO_MEMORY;
    for (size_t time = 0; time < instance->length; time++) {
        if (sizes[time] > SIZE_MAX / sizeof *postorders - starts[time])
            return sabst_arena_close(&scratch, SABST_TOO_LARGE);
        starts[time + 1] = starts[time] + sizes[time];
    }
    sabst_execution draft = {.instance = *instance, .starts = starts};
    draft.postorders = sabst_key_nodes(&scratch, instance->keys, instance->initial.capacity,
                                       postorders, starts[instance->length]);
    return sabst_arena_close(&scratch, validate_draft(&scratch, draft, rules, served, execution));
}

sabst_status sabst_execution_validate(const sabst_instance *instance, const int64_t *postorders,
                                      const size_t *sizes, size_t *served)
{
    return sabst_execution_create_under(instance, 0, postorders, sizes, served, NULL);
}

sabst_status sabst_execution_create(const sabst_instance *instance, const int64_t *postorders,
                                    const size_t *sizes, sabst_execution **execution)
{
    if (!execution)
        return SABST_INVALID_ARGUMENT;
    return sabst_execution_create_under(instance, 0, postorders, sizes, NULL, execution);
}

void sabst_execution_destroy(sabst_execution *execution)
{
    if (execution)
        sabst_arena_free(execution->memory);
}

const sabst_instance *sabst_execution_instance(const sabst_execution *execution)
{
    return execution ? &execution->instance : NULL;
}

uint64_t sabst_execution_cost(const sabst_execution *execution)
{
    return execution ? execution->starts[execution->instance.length] : 0;
}

uint64_t sabst_execution_crossing_cost(const sabst_execution *execution)
{
    return execution ? execution->crossing : 0;
}

uint64_t sabst_execution_bookkeeping_cost(const sabst_execution *execution)
{
    return execution ? execution->depth - execution->crossing : 0;
}

sabst_status sabst_execution_transition(const sabst_execution *execution, size_t time,
                                        sabst_shape **shape)
{
    if (!CLEAR(shape) || !execution)
        return SABST_INVALID_ARGUMENT;
    if (time >= execution->instance.length)
        return SABST_NOT_FOUND;
    struct arena scratch = {0};
    struct transition transition = transition_at(execution, time);
    int64_t *keys = sabst_arena_array(&scratch, transition.size, sizeof *keys);
    if (!keys)
        return SABST_NO_MEMORY;
    for (size_t i = 0; i < transition.size; i++)
        keys[i] = execution->instance.keys[transition.postorder[i] - 1];
    return sabst_arena_close(&scratch, sabst_shape_from_postorder(keys, transition.size, shape));
}
