/* Contenders take turns on a workload, and their times are compared round by round. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "workload.h"

#include <stdbool.h>

enum { MAX_ROUNDS = 99 };

struct result {
    const struct workload *workload;
    size_t rounds;
    bool ran[CONTENDER_COUNT];
    double nanoseconds[CONTENDER_COUNT][MAX_ROUNDS]; /* Per request. */
    double bytes_per_entry[CONTENDER_COUNT];
    uint64_t entries;
    double comparisons_per_node; /* If sabst-custom ran. */
};

struct spread {
    double median;
    double low;
    double high;
};

/* Runs those chosen that can serve the workload, sabst among them. Exits if any two disagree. */
struct result measure(const struct workload *workload, const bool chosen[CONTENDER_COUNT],
                      size_t rounds);

double median_nanoseconds(const struct result *result, enum contender_id id);

/* How many times as fast as its rival the subject was. Both must have run. */
struct spread speed_ratio(const struct result *result, enum contender_id subject,
                          enum contender_id rival);

#endif
