/* What contenders are asked to do: read from a file, or generated from a fixed seed. */
#ifndef BENCH_WORKLOAD_H
#define BENCH_WORKLOAD_H

#include "contenders/contender.h"

/* Workloads that are measured alike, and averaged together. */
enum group {
    GROUP_TRACES,
    GROUP_WORDS,
    GROUP_HEAP,
    GROUP_CEILINGS,
    GROUP_FRESH, /* The traces again, in a process that must fault its memory in. */
    GROUP_GENERATED,
    GROUP_PEEKS,
    GROUP_READERS, /* Peeks again, from two threads that share a lock. */
    GROUP_COPIED_KEYS,
    GROUP_COPIED_VALUES,
    GROUP_BLOCKS,
    GROUP_TIMERS,
    GROUP_EDITS,
    GROUP_SCATTERED,
    GROUP_WALKS,
    GROUP_RANGES,
    GROUP_CONNECTIVITY,
    GROUP_PATH_SUMS,
    GROUP_LATENCY, /* From here on, it is not the mean speed that is measured. */
    GROUP_EDIT_LATENCY,
    GROUP_SHRINK,
    GROUP_COUNT
};

/* For workloads that would take too long with every contender. */
#define MAIN_CONTENDERS "sabst-lookaside,sabst-bounded,bsd-*,absl-btree,judy"

struct group_facts {
    const char *name;
    enum kind kind;
    const char *contenders; /* Those that run unless others are named; NULL for all. */
};

extern const struct group_facts groups[GROUP_COUNT];

/*
 * A workload without initial requests is replayed whole, each time into a new container. One with
 * them fills a single container, untimed, and then replays its requests there. A stream keeps one
 * container too, but takes new requests for each turn, so that no branch predictor learns them.
 */
enum { NAME_SIZE = 80 };
struct workload {
    char name[NAME_SIZE];
    enum group group;
    const char *contenders; /* If not NULL, in place of the group's. */
    bool on_request;        /* A small twin for the tests, run only if a filter matches its name. */
    bool stream;
    size_t size; /* The keys of a generated workload, or the items that a container starts with. */
    struct requests source; /* What was read from the file. */
    bool permuted;

    /* Adds the two below, for one run. Only a stream heeds `count`. */
    void (*build)(struct workload *workload, size_t count);
    struct requests initial;
    struct requests requests;
};

/* workload.c */
struct requests requests_allocate(enum verb verb, size_t count);
struct requests requests_slice(struct requests requests, size_t first, size_t count);
/* Appends one to mixed requests that have room for it. */
void requests_add(struct requests *requests, enum verb verb, size_t item, size_t other,
                  uint64_t key);
void workload_release(struct workload *workload);

/* read.c. Each reads at most `limit` requests, and exits with a message on a bad file. */
struct requests read_keys(const char *path, size_t limit);
struct requests read_words(const char *path, size_t limit);
struct requests read_operations(const char *path, size_t limit);
struct requests read_edits(const char *path, size_t limit);
struct requests read_path_sums(const char *path, size_t limit);

/* derive.c and generate.c list their workloads at `next`, unbuilt, and return the new end. */
enum { MOST_PER_FILE = 10, MOST_GENERATED = 80 };
struct workload *list_file_workloads(struct workload *next, const char *path, bool words,
                                     size_t limit);
struct workload *list_generated_workloads(struct workload *next);

#endif
