#include "workload.h"

#include "system.h"

const struct group_facts groups[GROUP_COUNT] = {
    [GROUP_TRACES] = {"traces", KIND_INTEGERS, NULL},
    [GROUP_WORDS] = {"words", KIND_STRINGS, NULL},
    [GROUP_HEAP] = {"heap", KIND_INTEGERS, NULL},
    [GROUP_CEILINGS] = {"ceilings", KIND_INTEGERS, MAIN_CONTENDERS ",std-map,rb-lookaside"},
    [GROUP_FRESH] = {"fresh", KIND_INTEGERS, "sabst-lookaside,bsd-*,absl-btree,judy"},
    [GROUP_GENERATED] = {"generated", KIND_INTEGERS, NULL},
    [GROUP_PEEKS] = {"peeks", KIND_INTEGERS, NULL},
    [GROUP_READERS] = {"readers", KIND_INTEGERS, NULL},
    [GROUP_COPIED_KEYS] = {"copied-keys", KIND_COPIED_KEYS, NULL},
    [GROUP_COPIED_VALUES] = {"copied-values", KIND_COPIED_VALUES, "sabst-malloc"},
    [GROUP_BLOCKS] = {"blocks", KIND_BLOCKS, NULL},
    [GROUP_TIMERS] = {"timers", KIND_TIMERS, NULL},
    [GROUP_EDITS] = {"edits", KIND_TEXT, NULL},
    [GROUP_SCATTERED] = {"scattered", KIND_TEXT, NULL},
    [GROUP_WALKS] = {"walks", KIND_WALKS, NULL},
    [GROUP_RANGES] = {"ranges", KIND_RANGES, NULL},
    [GROUP_CONNECTIVITY] = {"connectivity", KIND_CONNECTIVITY, NULL},
    [GROUP_PATH_SUMS] = {"path-sums", KIND_PATH_SUMS, NULL},
    [GROUP_LATENCY] = {"latency", KIND_INTEGERS, "sabst-lookaside,sabst-bounded*,bsd-rb"},
    [GROUP_EDIT_LATENCY] = {"edit-latency", KIND_TEXT, NULL},
    [GROUP_SHRINK] = {"shrink", KIND_INTEGERS, MAIN_CONTENDERS ",sabst-auto-trim"},
};

struct requests requests_allocate(enum verb verb, size_t count)
{
    struct step *steps = verb == VERB_MIXED ? pages_allocate(count, sizeof *steps) : NULL;
    return (struct requests){verb, count, pages_allocate(count, sizeof(sabst_datum)), steps};
}

struct requests requests_slice(struct requests requests, size_t first, size_t count)
{
    struct step *steps = requests.steps ? requests.steps + first : NULL;
    return (struct requests){requests.verb, count, requests.keys + first, steps};
}

void requests_add(struct requests *requests, enum verb verb, size_t item, size_t other,
                  uint64_t key)
{
    requests->keys[requests->count] = sabst_uint(key);
    requests->steps[requests->count++] = (struct step){verb, (uint32_t)item, (uint32_t)other};
}

static void release(struct requests *requests)
{
    pages_free(requests->keys);
    pages_free(requests->steps);
    *requests = (struct requests){0};
}

void workload_release(struct workload *workload)
{
    release(&workload->initial);
    release(&workload->requests);
}
