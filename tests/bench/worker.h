/*
 * One contender on one workload, in a process of its own. No map is ever destroyed, so each grows
 * on a fresh heap: neither a rival nor an earlier pass can leave holes that scatter its nodes, and
 * everyone pays for the pages they touch.
 */
#ifndef BENCH_WORKER_H
#define BENCH_WORKER_H

#include "workload.h"

#include <sys/types.h>

struct worker {
    const struct contender *contender;
    const struct workload *workload;
    pid_t process;
    int channel;
};

struct turn {
    uint64_t checksum;
    double nanoseconds_per_request;
    double bytes_per_map;
    struct inspection inspection;
};

/* Starts the untimed preparation, which may overlap that of other workers. */
struct worker worker_start(const struct contender *contender, const struct workload *workload);
void worker_await_ready(const struct worker *worker);

/* Runs the next round. Call it only when every worker is ready, so that the others are idle. */
struct turn worker_take_turn(const struct worker *worker);
void worker_stop(const struct worker *worker);

#endif
