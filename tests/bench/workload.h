/* The requests that contenders serve: read from a file, or generated from a fixed seed. */
#ifndef BENCH_WORKLOAD_H
#define BENCH_WORKLOAD_H

#include "contender.h"

enum group { GROUP_TRACES, GROUP_WORDS, GROUP_GENERATED, GROUP_GROWTH, GROUP_COUNT };

enum { NAME_SIZE = 64 };

/*
 * A workload from a file has no initial keys. Each turn replays all its requests `passes` times,
 * each time into a new map.
 *
 * A generated workload fills one map with its initial keys, untimed. Each turn then takes the next
 * `lead_in` requests, untimed, to win the caches back from the other contenders, and times the
 * `timed` after those. No request is replayed, so the branch predictor cannot learn them.
 */
struct workload {
    char name[NAME_SIZE];
    enum group group;
    enum pattern pattern;
    sabst_datum *initial;
    size_t initial_count;
    sabst_datum *requests;
    size_t lead_in;
    size_t timed;
    size_t passes;
    /* For a generated workload: sets `pattern` and fills the two arrays. */
    void (*generator)(struct workload *workload, size_t request_count, uint64_t *seed);
};

/* trace.c. Each reads at most `limit` requests, and exits with a message on a bad file. */
struct workload read_trace(const char *path, size_t limit);
struct workload read_words(const char *path, size_t limit);

/* The same trace with its keys renamed, which puts them in a random order. */
struct workload permute_trace(const struct workload *trace);

/* generate.c. Workloads are listed without their arrays, which generate() adds for one run. */
size_t generated_count(void);
struct workload generated_workload(size_t index);
void generate(struct workload *workload, size_t timed, size_t rounds);

#endif
