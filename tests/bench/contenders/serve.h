/*
 * The request loops, compiled into each contender so that its operations are inlined there. Each
 * contender is built twice, with STRING_KEYS 0 and 1, so that its comparisons are inlined too.
 */
#ifndef BENCH_SERVE_H
#define BENCH_SERVE_H

#include "../contender.h"

#include <err.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
#define LINKAGE extern "C"
#else
#define LINKAGE
#endif

#if STRING_KEYS
#define MAP_TYPE(name) LINKAGE const struct map_type name##_strings
#else
#define MAP_TYPE(name) LINKAGE const struct map_type name##_integers
#endif

/* Stands in the checksum for the value of a key that was not there. */
#define ABSENT UINT64_C(0xA5A5A5A5A5A5A5A5)

/* Each contender defines these. The first two return the value that was there, or ABSENT. */
static inline uint64_t map_add(void *map, sabst_datum key);
static inline uint64_t map_find(void *map, sabst_datum key);
static inline bool map_remove(void *map, sabst_datum key);
static inline sabst_datum map_remove_least(void *map);

static inline int compare_keys(sabst_datum a, sabst_datum b)
{
#if STRING_KEYS
    return strcmp(a.s, b.s);
#else
    return a.i < b.i ? -1 : a.i > b.i;
#endif
}

static inline void require(bool condition, const char *problem)
{
    if (!condition)
        errx(1, "%s", problem);
}

static inline void *allocate(size_t size)
{
    void *block = malloc(size);
    require(block != NULL, "out of memory");
    return block;
}

static inline uint64_t fold(uint64_t checksum, uint64_t found)
{
    return checksum * UINT64_C(0x100000001B3) + found;
}

static uint64_t serve(void *map, enum pattern pattern, const sabst_datum *requests, size_t count)
{
    uint64_t checksum = 0;
    switch (pattern) {
    case PATTERN_ADD:
        for (size_t i = 0; i < count; i++)
            checksum = fold(checksum, map_add(map, requests[i]));
        break;
    case PATTERN_FIND:
        for (size_t i = 0; i < count; i++)
            checksum = fold(checksum, map_find(map, requests[i]));
        break;
    case PATTERN_CHURN:
        for (size_t i = 0; i + 1 < count; i += 2) {
            checksum = fold(checksum, map_remove(map, requests[i]));
            checksum = fold(checksum, map_add(map, requests[i + 1]));
        }
        break;
    case PATTERN_TIMER:
        for (size_t i = 0; i < count; i++) {
            const sabst_datum due = map_remove_least(map);
            checksum = fold(checksum, due.u + map_add(map, sabst_uint(due.u + requests[i].u)));
        }
        break;
    }
    return checksum;
}

#endif
