/* The ratios that overheads measure, and the handle that holds the worst. */
#include "overhead.h"

#include <sabst/analysis/bounds.h>
#include <string.h>

struct sabst_overhead {
    struct arena memory;
    struct ratio ratio;
    sabst_instance instance;
    sabst_instance subsequence;
};

sabst_status sabst_evaluator_check(const sabst_natural *algorithm, sabst_measure measure,
                                   size_t size, size_t length, sabst_overhead **overhead)
{
    if (!CLEAR(overhead) || !algorithm || (unsigned)measure > SABST_CROSSING_COST_OVERHEAD ||
        size == 0 || length == 0)
        return SABST_INVALID_ARGUMENT;
    return SABST_OK;
}

struct candidate sabst_candidate_of(struct arena *arena, size_t size, size_t length)
{
    struct candidate candidate = {.initial = sabst_index_empty(arena, size)};
    candidate.requests = sabst_arena_array(arena, length, sizeof *candidate.requests);
    candidate.dropped = sabst_arena_array(arena, length, sizeof *candidate.dropped);
    return candidate;
}

void sabst_candidate_copy(struct candidate *to, const struct candidate *from)
{
    sabst_index_assign(to->initial, from->initial);
    memcpy(to->requests, from->requests, from->length * sizeof *to->requests);
    memcpy(to->dropped, from->dropped, from->length * sizeof *to->dropped);
    to->length = from->length;
    to->ratio = from->ratio;
}

bool sabst_evaluator_begin(struct evaluator *evaluator, struct arena *arena,
                           const sabst_natural *algorithm, sabst_measure measure, size_t size,
                           size_t length)
{
    int64_t *keys = sabst_arena_array(arena, size, sizeof *keys);
    for (node i = 0; keys && i < size; i++)
        keys[i] = i + 1;
    *evaluator = (struct evaluator){.arena = arena, .measure = measure, .keys = keys};
    evaluator->solver.arena = arena;
    evaluator->current = sabst_candidate_of(arena, size, length);
    evaluator->worst = sabst_candidate_of(arena, size, length);
    evaluator->runner =
        sabst_runner_of(arena, algorithm, sabst_editor_of(arena, evaluator->current.initial));
    return !arena->failed;
}

static sabst_instance instance_of(const struct evaluator *evaluator,
                                  const struct candidate *candidate)
{
    return (sabst_instance){.keys = evaluator->keys,
                            .initial = candidate->initial,
                            .length = candidate->length,
                            .requests = candidate->requests};
}

struct tally {
    uint64_t cost;
    uint64_t crossing;
};

static sabst_status tally_costs(struct evaluator *evaluator, bool subsequence, struct tally *tally)
{
    const struct candidate *candidate = &evaluator->current;
    struct index_tree tree = evaluator->runner.editor.tree;
    sabst_index_assign(tree, candidate->initial);
    sabst_status status = SABST_OK;
    for (size_t time = 0; status == SABST_OK && time < candidate->length; time++) {
        if (subsequence && candidate->dropped[time])
            continue;
        struct depths depths = sabst_index_depths(tree, candidate->requests[time]);
        tally->cost += depths.depth;
        tally->crossing += depths.crossing;
        status = sabst_runner_search(&evaluator->runner, candidate->requests[time]);
    }
    return status;
}

/* The optimum or the crossing bound, if the measure involves one. */
static sabst_status find_yardstick(struct evaluator *evaluator, uint64_t *yardstick)
{
    sabst_instance instance = instance_of(evaluator, &evaluator->current);
    *yardstick = 0;
    switch (evaluator->measure) {
    case SABST_OPTIMAL_OVERHEAD:
        return sabst_solve(&evaluator->solver, &instance, yardstick, NULL);
    case SABST_CROSSING_BOUND_OVERHEAD:
    case SABST_CROSSING_COST_OVERHEAD:
        return sabst_crossing_bound(&instance, NULL, yardstick);
    default:
        return SABST_OK;
    }
}

static sabst_status find_ratio(struct evaluator *evaluator, struct ratio *ratio)
{
    uint64_t yardstick;
    struct tally x = {0};
    struct tally y = {0};
    sabst_status status = find_yardstick(evaluator, &yardstick);
    if (status == SABST_OK)
        status = tally_costs(evaluator, false, &x);
    if (status == SABST_OK && involves_subsequence(evaluator->measure))
        status = tally_costs(evaluator, true, &y);
    node size = evaluator->current.initial.capacity;
    const struct ratio ratios[] = {
        [SABST_SUBSEQUENCE_OVERHEAD] = {y.cost, x.cost},
        [SABST_OPTIMAL_OVERHEAD] = {x.cost, yardstick},
        [SABST_CROSSING_OVERHEAD] = {y.crossing, x.crossing},
        [SABST_BOOKKEEPING_OVERHEAD] = {x.cost - x.crossing, x.crossing + size},
        [SABST_CROSSING_BOUND_OVERHEAD] = {x.cost, yardstick + size},
        [SABST_CROSSING_COST_OVERHEAD] = {x.crossing, yardstick},
    };
    *ratio = ratios[evaluator->measure];
    return status;
}

sabst_status sabst_evaluator_try(struct evaluator *evaluator)
{
    sabst_status status = find_ratio(evaluator, &evaluator->current.ratio);
    if (evaluator->worst.length == 0 || exceeds(evaluator->current.ratio, evaluator->worst.ratio))
        sabst_candidate_copy(&evaluator->worst, &evaluator->current);
    return status;
}

sabst_status sabst_evaluator_end(struct evaluator *evaluator, sabst_status status,
                                 sabst_overhead **overhead)
{
    if (status != SABST_OK)
        return sabst_arena_close(evaluator->arena, status);
    const struct candidate *worst = &evaluator->worst;
    sabst_overhead draft = {.ratio = worst->ratio};
    sabst_instance instance = instance_of(evaluator, worst);
    draft.instance = sabst_instance_copy(&draft.memory, &instance);
    instance.length = 0;
    for (size_t time = 0; time < worst->length; time++)
        if (!worst->dropped[time])
            worst->requests[instance.length++] = worst->requests[time];
    draft.subsequence = sabst_instance_copy(&draft.memory, &instance);
    *overhead = sabst_arena_move_handle(&draft.memory, &draft, sizeof draft);
    return sabst_arena_close(evaluator->arena, *overhead ? SABST_OK : SABST_NO_MEMORY);
}

void sabst_overhead_destroy(sabst_overhead *overhead)
{
    if (overhead)
        sabst_arena_free(overhead->memory);
}

uint64_t sabst_overhead_numerator(const sabst_overhead *overhead)
{
    return overhead ? overhead->ratio.numerator : 0;
}

uint64_t sabst_overhead_denominator(const sabst_overhead *overhead)
{
    return overhead ? overhead->ratio.denominator : 0;
}

const sabst_instance *sabst_overhead_instance(const sabst_overhead *overhead)
{
    return overhead ? &overhead->instance : NULL;
}

const sabst_instance *sabst_overhead_subsequence(const sabst_overhead *overhead)
{
    return overhead ? &overhead->subsequence : NULL;
}
