/*
 * Counting in a map that owns its data: with STRING_KEYS a copy of each key, and otherwise a large
 * value. Each serve() makes a map, counts the requests and destroys it, so all of that is timed.
 */
#ifndef BENCH_COPIES_SERVE_H
#define BENCH_COPIES_SERVE_H

#include "contenders/adapter.h"

/* Its first word is the count. */
struct tally {
    uint64_t words[STRING_KEYS ? 1 : 4];
};

/* Returns the new count. */
static inline uint64_t count_in(struct tally *tally)
{
    return ++tally->words[0];
}

static inline void *create_nothing(size_t items)
{
    (void)items;
    return NULL;
}

#define COPIES(name, serve) ADAPTER(name) = {create_nothing, serve, NULL, NULL, NULL}

#endif
