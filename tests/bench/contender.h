/* A map under measurement. C and C++ both include this. */
#ifndef BENCH_CONTENDER_H
#define BENCH_CONTENDER_H

#include <sabst/sabst.h>

/* What a run of requests means. An entry's value is always the key datum that it was added with. */
enum pattern {
    PATTERN_ADD,   /* Insert the key if it is absent, or else read its value. */
    PATTERN_FIND,  /* Read the key's value. */
    PATTERN_CHURN, /* Remove one key, add the next, and so on. */
    PATTERN_TIMER  /* Remove the least key, and add it back increased by the request. */
};

/* What only sabst can tell. The counts run from one inspection to the next. */
struct inspection {
    uint64_t entries;
    uint64_t path_nodes;
    uint64_t comparisons;
};

/* There is no destroy: see worker.h. */
struct map_type {
    void *(*create)(void);
    /* Returns a checksum of what each request found, in order. */
    uint64_t (*serve)(void *map, enum pattern pattern, const sabst_datum *requests, size_t count);
    struct inspection (*inspect)(void *map); /* NULL for a peer. */
};

/* In the order of the report's columns. */
enum contender_id {
    SABST_DEFAULT,
    SABST_BOTTOM_UP,
    SABST_COUNTS,
    SABST_CUSTOM,
    SABST_BATCH,
    BSD_SPLAY,
    BOOST_SPLAY,
    LIBIBERTY,
    BSD_RB,
    STD_MAP,
    ABSL_BTREE,
    GTREE,
    TSEARCH,
    CONTENDER_COUNT
};

struct contender {
    const char *name;
    const char *description;
    const char *needs;
    const struct map_type *for_integers; /* Both are NULL if it was not built. */
    const struct map_type *for_strings;
};

extern const struct contender contenders[CONTENDER_COUNT];

/* sabst-custom with a comparator that counts its calls. It is never timed. */
extern const struct contender comparison_counter;

#endif
