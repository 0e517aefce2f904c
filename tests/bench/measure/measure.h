/* The three measurements of a workload. Each exits if any two contenders disagree. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "worker.h"

enum { MAX_ROUNDS = 99 };

/* Rounds go on until the seconds are spent, within the two limits. */
struct effort {
    size_t requests; /* The least that a turn times. */
    size_t least_rounds;
    size_t most_rounds;
    size_t seconds;
};

enum stage { STAGE_FULL, STAGE_SHRUNK, STAGE_TRIMMED, STAGE_COUNT };

struct figures {
    bool ran;
    uint64_t checksum;

    double nanoseconds[MAX_ROUNDS]; /* Per request. */
    double bytes;                   /* Per container. */
    uint64_t page_faults;           /* The most in one turn. */
    struct inspection inspection;

    double tail_nanoseconds; /* The 99.9th percentile. */
    double slowest_nanoseconds;

    double resident_bytes[STAGE_COUNT];
};

struct result {
    const struct workload *workload;
    size_t rounds;
    struct figures of[CONTENDER_COUNT];
};

/* Builds the workload, and measures it as its group calls for, on sabst and those chosen. */
void measure(struct workload *workload, const bool chosen[CONTENDER_COUNT],
             const struct effort *effort, struct result *result);

/* What measure() chooses from. Speed is measured for all that are marked `ran`, in turns. */
void measure_speed(struct result *result, const struct effort *effort);

/*
 * A contender serves one in this many of a turn's requests. That is all of them, except that a gap
 * buffer would take minutes over a turn on a large text.
 */
size_t thinning(const struct contender *contender, const struct workload *workload);

/* These two run inside a worker. */
void measure_latency(const struct worker *worker, struct figures *figures);
void measure_shrinking(const struct worker *worker, struct figures *figures);

/* As the adapter's serve(), but from two threads. */
uint64_t serve_by_readers(const struct adapter *adapter, void *map, struct requests requests);

/* How many requests the turns can take from a stream. */
size_t stream_length(const struct effort *effort);

#endif
