/* Exact overheads, by trying everything. */
#include "overhead.h"

#include <string.h>

#define MAX_STEPS (UINT64_C(1) << 30)

/* Whether `trees` times `choices` to the power of `length` trials are few enough. */
static bool affordable(sabst_measure measure, size_t size, size_t length, uint64_t trees,
                       uint64_t choices)
{
    uint64_t steps =
        trees * (measure == SABST_OPTIMAL_OVERHEAD ? sabst_shape_count(size + 1) : size);
    if (length > MAX_STEPS / steps)
        return false;
    steps *= length;
    for (size_t i = 0; i < length && steps <= MAX_STEPS; i++)
        steps *= choices;
    return steps <= MAX_STEPS;
}

/* This and next_requests() step to the next choice, and return false after the last. */
static bool next_subsequence(struct candidate *candidate)
{
    for (size_t i = 0; i < candidate->length; i++) {
        candidate->dropped[i] = !candidate->dropped[i];
        if (candidate->dropped[i])
            return true;
    }
    return false;
}

static bool next_requests(struct candidate *candidate)
{
    for (size_t i = 0; i < candidate->length; i++) {
        candidate->requests[i] = candidate->requests[i] % candidate->initial.capacity + 1;
        if (candidate->requests[i] > 1)
            return true;
    }
    return false;
}

static sabst_status try_subsequences(struct evaluator *evaluator)
{
    sabst_status status;
    do
        status = sabst_evaluator_try(evaluator);
    while (status == SABST_OK && involves_subsequence(evaluator->measure) &&
           next_subsequence(&evaluator->current));
    return status;
}

static sabst_status check_given(const sabst_natural *algorithm, sabst_measure measure,
                                const sabst_instance *instance, sabst_overhead **overhead)
{
    sabst_status status = sabst_evaluator_check(algorithm, measure, sabst_instance_size(instance),
                                                sabst_instance_length(instance), overhead);
    return status == SABST_OK && instance->operations ? SABST_UNDEFINED : status;
}

/* Begins an evaluator whose current candidate is this instance; false if there is no room. */
static bool begin_with(struct evaluator *evaluator, struct arena *arena,
                       const sabst_natural *algorithm, sabst_measure measure,
                       const sabst_instance *instance)
{
    size_t length = instance->length;
    if (!sabst_evaluator_begin(evaluator, arena, algorithm, measure, instance->initial.capacity,
                               length))
        return false;
    evaluator->keys = instance->keys;
    evaluator->current.length = length;
    sabst_index_assign(evaluator->current.initial, instance->initial);
    memcpy(evaluator->current.requests, instance->requests, length * sizeof(node));
    return true;
}

sabst_status sabst_overhead_of(const sabst_natural *algorithm, sabst_measure measure,
                               const sabst_instance *instance, sabst_overhead **overhead)
{
    sabst_status status = check_given(algorithm, measure, instance, overhead);
    if (status != SABST_OK)
        return status;
    if (involves_subsequence(measure) &&
        !affordable(measure, instance->initial.capacity, instance->length, 1, 2))
        return SABST_TOO_LARGE;

    struct arena scratch = {0};
    struct evaluator evaluator;
    if (!begin_with(&evaluator, &scratch, algorithm, measure, instance))
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    return sabst_evaluator_end(&evaluator, try_subsequences(&evaluator), overhead);
}

sabst_status sabst_overhead_of_subsequence(const sabst_natural *algorithm, sabst_measure measure,
                                           const sabst_instance *instance, const size_t *times,
                                           size_t count, sabst_overhead **overhead)
{
    sabst_status status = check_given(algorithm, measure, instance, overhead);
    if (status != SABST_OK)
        return status;
    if (!involves_subsequence(measure) || (count && !times))
        return SABST_INVALID_ARGUMENT;
    if (!is_subsequence(instance, times, count))
        return SABST_OUT_OF_ORDER;

    struct arena scratch = {0};
    struct evaluator evaluator;
    if (!begin_with(&evaluator, &scratch, algorithm, measure, instance))
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    for (size_t time = 0; time < instance->length; time++)
        evaluator.current.dropped[time] = true;
    for (size_t i = 0; i < count; i++)
        evaluator.current.dropped[times[i]] = false;
    return sabst_evaluator_end(&evaluator, sabst_evaluator_try(&evaluator), overhead);
}

/* Shorter sequences first, so that the worst instance is also a shortest one. */
static sabst_status try_everything(struct evaluator *evaluator, struct catalog trees, size_t length)
{
    struct candidate *current = &evaluator->current;
    sabst_status status = SABST_OK;
    while (current->length < length) {
        current->requests[current->length++] = 1;
        for (uint32_t tree = 0; status == SABST_OK && tree < trees.count; tree++) {
            sabst_code_build(current->initial, trees.codes[tree]);
            do
                status = try_subsequences(evaluator);
            while (status == SABST_OK && next_requests(current));
        }
    }
    return status;
}

sabst_status sabst_overhead_exact(const sabst_natural *algorithm, sabst_measure measure,
                                  size_t size, size_t length, sabst_overhead **overhead)
{
    sabst_status status = sabst_evaluator_check(algorithm, measure, size, length, overhead);
    if (status != SABST_OK)
        return status;
    /* One key has one sequence of each length, but counting two keeps the length in bounds. */
    uint64_t choices = (uint64_t)(size > 1 ? size : 2) * (involves_subsequence(measure) ? 2 : 1);
    if (size > MAX_CODED_KEYS ||
        !affordable(measure, size, length, sabst_shape_count(size), choices))
        return SABST_TOO_LARGE;

    struct arena scratch = {0};
    struct evaluator evaluator;
    struct catalog trees = sabst_catalog_of(&scratch, (node)size, false);
    if (!sabst_evaluator_begin(&evaluator, &scratch, algorithm, measure, size, length))
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    return sabst_evaluator_end(&evaluator, try_everything(&evaluator, trees, length), overhead);
}
