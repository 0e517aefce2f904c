/* The workloads that are made from each file. */
#include "random.h"
#include "system.h"
#include "workload.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* A bijection, as the generator's output is of its state. */
static uint64_t scramble(uint64_t key)
{
    return random_next(&key);
}

static void replay(struct workload *workload, size_t count)
{
    (void)count;
    const struct requests source = workload->source;
    workload->requests = requests_allocate(source.verb, source.count);
    for (size_t i = 0; i < source.count; i++) {
        const sabst_datum key = source.keys[i];
        workload->requests.keys[i] = workload->permuted ? sabst_uint(scramble(key.u)) : key;
        if (source.steps)
            workload->requests.steps[i] = source.steps[i];
    }
}

/* The map holds each key doubled, and is asked for the odd number just below. */
static void ceilings(struct workload *workload, size_t count)
{
    enum { MOST_REQUESTS = 500000 }; /* The long traces would take most of the group's time. */
    if (workload->source.count > MOST_REQUESTS)
        workload->source.count = MOST_REQUESTS;
    replay(workload, count);
    workload->initial = workload->requests;
    workload->requests = requests_allocate(VERB_CEILING, workload->source.count);
    for (size_t i = 0; i < workload->source.count; i++) {
        workload->initial.keys[i].u *= 2;
        workload->requests.keys[i].u = workload->initial.keys[i].u - 1;
    }
}

/* Gives each distinct key an item. Requests that would change nothing are left out. */
static void embed(struct workload *workload, enum verb removal)
{
    const struct requests source = workload->source;
    struct slot {
        uint64_t key;
        uint32_t item;
        bool used;
        bool linked;
    } *slots = pages_allocate(2 * source.count, sizeof *slots);
    struct requests kept = requests_allocate(VERB_MIXED, source.count);
    kept.count = 0;
    for (size_t i = 0; i < source.count; i++) {
        const uint64_t key = source.keys[i].u;
        uint64_t place = scramble(key);
        struct slot *slot;
        do
            slot = &slots[place++ % (2 * source.count)];
        while (slot->used && slot->key != key);
        if (!slot->used)
            *slot = (struct slot){key, (uint32_t)workload->size++, true, false};
        const bool adds = source.steps[i].verb == VERB_ADD;
        if (slot->linked == adds)
            continue;
        slot->linked = adds;
        requests_add(&kept, adds ? VERB_ADD : removal, slot->item, 0, key);
    }
    pages_free(slots);
    workload->requests = kept;
}

static void by_handle(struct workload *workload, size_t count)
{
    (void)count;
    embed(workload, VERB_UNLINK);
}

static void by_key(struct workload *workload, size_t count)
{
    (void)count;
    embed(workload, VERB_REMOVE);
}

/* Without `sums`, values are left out, and each sum becomes a question of connectivity. */
static void forest(struct workload *workload, bool sums)
{
    const struct requests source = workload->source;
    workload->requests = requests_allocate(VERB_MIXED, source.count);
    workload->requests.count = 0;
    for (size_t i = 0; i < source.count; i++) {
        const struct step step = source.steps[i];
        /* The file starts by giving each vertex its value. */
        if (workload->size <= step.item)
            workload->size = (size_t)step.item + 1;
        if (sums || step.verb != VERB_RAISE)
            requests_add(&workload->requests,
                         !sums && step.verb == VERB_SUM ? VERB_CONNECTED : step.verb, step.item,
                         step.other, source.keys[i].u);
    }
}

static void path_sums(struct workload *workload, size_t count)
{
    (void)count;
    forest(workload, true);
}

static void connectivity(struct workload *workload, size_t count)
{
    (void)count;
    forest(workload, false);
}

typedef struct requests reader_fn(const char *path, size_t limit);

static const struct derivation {
    reader_fn *reader;
    const char *suffix;
    void (*build)(struct workload *workload, size_t count);
    enum group group;
    bool permuted;
} derivations[] = {
    {read_keys, "", replay, GROUP_TRACES, false},
    {read_keys, "-permuted", replay, GROUP_TRACES, true},
    {read_keys, "-ceiling", ceilings, GROUP_CEILINGS, false},
    {read_keys, "-permuted-ceiling", ceilings, GROUP_CEILINGS, true},
    {read_keys, "-fresh", replay, GROUP_FRESH, false},
    {read_keys, "-permuted-fresh", replay, GROUP_FRESH, true},
    {read_keys, "-values", replay, GROUP_COPIED_VALUES, false},
    {read_keys, "-permuted-values", replay, GROUP_COPIED_VALUES, true},
    {read_keys, "-latency", replay, GROUP_LATENCY, false},
    {read_keys, "-permuted-latency", replay, GROUP_LATENCY, true},
    {read_words, "", replay, GROUP_WORDS, false},
    {read_words, "-copied", replay, GROUP_COPIED_KEYS, false},
    {read_operations, "", replay, GROUP_HEAP, false},
    {read_operations, "-by-handle", by_handle, GROUP_BLOCKS, false},
    {read_operations, "-by-key", by_key, GROUP_BLOCKS, false},
    {read_edits, "", replay, GROUP_EDITS, false},
    {read_edits, "-latency", replay, GROUP_EDIT_LATENCY, false},
    {read_path_sums, "", path_sums, GROUP_PATH_SUMS, false},
    {read_path_sums, "-connectivity", connectivity, GROUP_CONNECTIVITY, false},
};

struct workload *list_file_workloads(struct workload *next, const char *path, bool words,
                                     size_t limit)
{
    const char *name = basename(path);
    const char *dot = strrchr(name, '.');
    const char *extension = dot && dot != name ? dot : name + strlen(name);
    reader_fn *reader = words                              ? read_words
                        : strcmp(extension, ".ops") == 0   ? read_operations
                        : strcmp(extension, ".edits") == 0 ? read_edits
                        : strcmp(extension, ".in") == 0    ? read_path_sums
                                                           : read_keys;
    const struct requests source = reader(path, limit);

    /* In characters that mean nothing to Markdown, CSV or a name filter. */
    char stem[NAME_SIZE / 2] = "";
    for (size_t i = 0; name + i < extension && i + 1 < sizeof stem; i++)
        stem[i] = (char)(isalnum((unsigned char)name[i]) ? name[i] : '-');

    for (const struct derivation *d = derivations; d < derivations + COUNT_OF(derivations); d++) {
        if (d->reader != reader)
            continue;
        *next = (struct workload){
            .group = d->group, .source = source, .permuted = d->permuted, .build = d->build};
        snprintf(next++->name, NAME_SIZE, "%s%s", stem, d->suffix);
    }
    return next;
}
