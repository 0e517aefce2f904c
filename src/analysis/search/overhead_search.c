/*
 * The search for a large overhead: hill climbs from a random tree, a spine and the worst so far.
 * A change is kept unless it lowers the ratio, so a climb can cross a plateau.
 */
#include "analysis/model/random.h"
#include "overhead.h"

#include <string.h>

#define MAX_SEARCHED ((size_t)1 << 15) /* So that any cost fits 31 bits. */

struct climb {
    struct evaluator evaluator;
    struct candidate accepted; /* The last candidate that was kept. */
    uint32_t *priorities;
    size_t max_length;
    uint64_t random;
};

static size_t draw(struct climb *climb, size_t limit)
{
    return (size_t)draw_below(&climb->random, limit);
}

static node draw_key(struct climb *climb)
{
    return 1 + (node)draw(climb, climb->accepted.initial.capacity);
}

/* The first trial drops nothing, so that no result is below 1. */
static bool may_drop(const struct climb *climb)
{
    return involves_subsequence(climb->evaluator.measure) && climb->evaluator.worst.length > 0;
}

static void insert_request(struct climb *climb, size_t time)
{
    struct candidate *candidate = &climb->evaluator.current;
    size_t later = candidate->length++ - time;
    memmove(candidate->requests + time + 1, candidate->requests + time, later * sizeof(node));
    memmove(candidate->dropped + time + 1, candidate->dropped + time, later * sizeof(bool));
    candidate->requests[time] = draw_key(climb);
    candidate->dropped[time] = may_drop(climb) && draw(climb, 4) == 0;
}

static void remove_request(struct climb *climb)
{
    struct candidate *candidate = &climb->evaluator.current;
    size_t time = draw(climb, candidate->length);
    size_t later = --candidate->length - time;
    memmove(candidate->requests + time, candidate->requests + time + 1, later * sizeof(node));
    memmove(candidate->dropped + time, candidate->dropped + time + 1, later * sizeof(bool));
}

static void change(struct climb *climb)
{
    struct candidate *candidate = &climb->evaluator.current;
    enum { ROTATE, ADD_REQUEST, REMOVE_REQUEST, REPLACE_REQUEST, KINDS };
    size_t kind = draw(climb, KINDS);
    if (kind == ROTATE) {
        node x = draw_key(climb);
        if (x != root_of(candidate->initial))
            sabst_index_rotate(candidate->initial, x);
        return;
    }
    if (kind != ADD_REQUEST || candidate->length == climb->max_length)
        remove_request(climb);
    if (kind != REMOVE_REQUEST || candidate->length == 0)
        insert_request(climb, draw(climb, candidate->length + 1));
}

/* Dropping nothing gives a ratio of exactly 1: a plateau that a climb would never leave. */
static void drop_something(struct climb *climb)
{
    struct candidate *candidate = &climb->evaluator.current;
    if (!memchr(candidate->dropped, true, candidate->length * sizeof(bool)))
        candidate->dropped[draw(climb, candidate->length)] = true;
}

static void start_afresh(struct climb *climb, bool from_spine)
{
    struct candidate *candidate = &climb->evaluator.current;
    for (node x = 1; x <= candidate->initial.capacity; x++)
        climb->priorities[x] = from_spine ? x : (uint32_t)draw(climb, UINT32_MAX);
    sabst_index_heap_order(candidate->initial, climb->priorities);
    candidate->length = 0;
    for (size_t length = 1 + draw(climb, climb->max_length); length > 0; length--)
        insert_request(climb, candidate->length);
}

static sabst_status run_trials(struct climb *climb, uint64_t trials)
{
    struct evaluator *evaluator = &climb->evaluator;
    const uint64_t stall_limit =
        30 * (uint64_t)(climb->accepted.initial.capacity + climb->max_length);
    uint64_t climbs = 0;
    uint64_t stalled = stall_limit;
    start_afresh(climb, true);
    sabst_status status = sabst_evaluator_try(evaluator);
    while (status == SABST_OK && --trials > 0) {
        bool restart = stalled++ == stall_limit;
        if (restart && climbs++ % 3 < 2) {
            start_afresh(climb, climbs % 3 == 1);
        } else {
            sabst_candidate_copy(&evaluator->current,
                                 restart ? &evaluator->worst : &climb->accepted);
            for (size_t changes = restart ? 6 : 1 + draw(climb, 2); changes > 0; changes--)
                change(climb);
        }
        if (may_drop(climb))
            drop_something(climb);
        status = sabst_evaluator_try(evaluator);
        if (restart || exceeds(evaluator->current.ratio, climb->accepted.ratio))
            stalled = 0;
        if (restart || !exceeds(climb->accepted.ratio, evaluator->current.ratio))
            sabst_candidate_copy(&climb->accepted, &evaluator->current);
    }
    return status;
}

sabst_status sabst_overhead_search(const sabst_natural *algorithm, sabst_measure measure,
                                   size_t size, size_t length, uint64_t trials, uint64_t seed,
                                   sabst_overhead **overhead)
{
    sabst_status status = sabst_evaluator_check(algorithm, measure, size, length, overhead);
    if (status != SABST_OK)
        return status;
    if (trials == 0)
        return SABST_INVALID_ARGUMENT;
    if (size > MAX_SEARCHED || length > MAX_SEARCHED ||
        (measure == SABST_OPTIMAL_OVERHEAD && !within_limit(size, length)))
        return SABST_TOO_LARGE;

    struct arena scratch = {0};
    struct climb climb = {.max_length = length, .random = seed};
    climb.accepted = sabst_candidate_of(&scratch, size, length);
    climb.priorities = sabst_index_array(&scratch, climb.accepted.initial);
    if (!sabst_evaluator_begin(&climb.evaluator, &scratch, algorithm, measure, size, length))
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    return sabst_evaluator_end(&climb.evaluator, run_trials(&climb, trials), overhead);
}
