#include "measure.h"

#include "system.h"
#include "worker.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool can_serve(enum contender_id id, const struct workload *workload)
{
    bool removes = workload->pattern == PATTERN_CHURN || workload->pattern == PATTERN_TIMER;
    return contenders[id].for_integers && !(id == SABST_BATCH && removes);
}

static void require_agreement(const struct result *result, const struct turn *turns, size_t round)
{
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        if (result->ran[id] && turns[id].checksum != turns[SABST_DEFAULT].checksum)
            fail("%s, round %zu: %s has checksum %016" PRIx64 ", but sabst has %016" PRIx64,
                 result->workload->name, round + 1, contenders[id].name, turns[id].checksum,
                 turns[SABST_DEFAULT].checksum);
}

static void run_round(struct result *result, const struct worker *workers, size_t round)
{
    struct turn turns[CONTENDER_COUNT] = {0};
    for (size_t i = 0; i < CONTENDER_COUNT; i++) {
        /* Back and forth, so that a drift in the machine's speed favours nobody. */
        size_t id = round % 2 ? CONTENDER_COUNT - 1 - i : i;
        if (result->ran[id])
            turns[id] = worker_take_turn(&workers[id]);
    }
    require_agreement(result, turns, round);
    result->entries = turns[SABST_DEFAULT].inspection.entries;
    for (size_t id = 0; id < CONTENDER_COUNT; id++) {
        result->nanoseconds[id][round] = turns[id].nanoseconds_per_request;
        result->bytes_per_entry[id] = turns[id].bytes_per_map / (double)result->entries;
    }
}

static double count_comparisons_per_node(const struct workload *workload)
{
    struct workload once = *workload;
    once.passes = 1;
    struct worker counter = worker_start(&comparison_counter, &once);
    worker_await_ready(&counter);
    struct inspection inspection = worker_take_turn(&counter).inspection;
    worker_stop(&counter);
    return (double)inspection.comparisons / (double)inspection.path_nodes;
}

struct result measure(const struct workload *workload, const bool chosen[CONTENDER_COUNT],
                      size_t rounds)
{
    struct result result = {.workload = workload, .rounds = rounds};
    struct worker workers[CONTENDER_COUNT];
    for (enum contender_id id = 0; id < CONTENDER_COUNT; id++) {
        result.ran[id] = id == SABST_DEFAULT || (chosen[id] && can_serve(id, workload));
        if (result.ran[id])
            workers[id] = worker_start(&contenders[id], workload);
    }
    if (result.ran[SABST_CUSTOM])
        result.comparisons_per_node = count_comparisons_per_node(workload);
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        if (result.ran[id])
            worker_await_ready(&workers[id]);
    for (size_t round = 0; round < rounds; round++)
        run_round(&result, workers, round);
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        if (result.ran[id])
            worker_stop(&workers[id]);
    return result;
}

static int compare_doubles(const void *first, const void *second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static struct spread spread_of(const double *samples, size_t count)
{
    double sorted[MAX_ROUNDS];
    memcpy(sorted, samples, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_doubles);
    double median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    return (struct spread){median, sorted[0], sorted[count - 1]};
}

double median_nanoseconds(const struct result *result, enum contender_id id)
{
    return spread_of(result->nanoseconds[id], result->rounds).median;
}

struct spread speed_ratio(const struct result *result, enum contender_id subject,
                          enum contender_id rival)
{
    double ratios[MAX_ROUNDS];
    for (size_t round = 0; round < result->rounds; round++)
        ratios[round] = result->nanoseconds[rival][round] / result->nanoseconds[subject][round];
    return spread_of(ratios, result->rounds);
}
