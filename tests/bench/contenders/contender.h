/* A container under measurement, and the requests that it serves. C and C++ both include this. */
#ifndef BENCH_CONTENDER_H
#define BENCH_CONTENDER_H

#include <sabst/sabst.h>
#include <stdbool.h>

/* The job that a container does. Each has a folder of adapters here. */
enum kind {
    KIND_INTEGERS, /* maps/: a map that allocates its nodes */
    KIND_STRINGS,
    KIND_COPIED_KEYS,   /* copies/: a map that counts, and owns its strings */
    KIND_COPIED_VALUES, /* the same for integers, with large values */
    KIND_BLOCKS,        /* embedded/: a tree of the caller's items, with distinct keys */
    KIND_TIMERS,        /* the same, with equal keys in order of arrival */
    KIND_TEXT,          /* text/: a text that is edited by position */
    KIND_WALKS,         /* walks/: the caller's items, visited in order */
    KIND_RANGES,        /* ranges/: a list of numbers, changed and summed by the range */
    KIND_CONNECTIVITY,  /* forests/: dynamic trees */
    KIND_PATH_SUMS,     /* the same, with a value at each vertex */
    KIND_COUNT
};

/* In a map, an entry's value is always the key datum that it was added with. */
enum verb {
    VERB_ADD,       /* Insert the key if it is absent, or else read its value. */
    VERB_FIND,      /* Read the key's value. */
    VERB_PEEK,      /* The same, and write nothing to the map. */
    VERB_CEILING,   /* Read the value of the least key that is not below this one. */
    VERB_REMOVE,    /* Search for the key, and remove it. */
    VERB_REQUEUE,   /* Remove the least key, and add it back increased by this one. */
    VERB_UNLINK,    /* Remove the item, which is in the tree. */
    VERB_REARM,     /* The same, and add it back under this key. */
    VERB_FIRE,      /* The same for the first item. */
    VERB_EDIT,      /* The key points to a struct edit. */
    VERB_NEXT,      /* Step to the next item of a walk, and read its key. */
    VERB_REVERSE,   /* Reverse the range from the item to the other. */
    VERB_RAISE,     /* Add the key to each value of that range, or in a forest to the item's. */
    VERB_SUM,       /* Read the sum of the range or path. */
    VERB_LINK,      /* Add an edge between the item and the other. */
    VERB_CUT,       /* Remove that edge. */
    VERB_CONNECTED, /* Ask whether a path joins them. */
    VERB_MIXED      /* Each request has a step that says. */
};

struct step {
    uint32_t verb;
    uint32_t item;
    uint32_t other;
};

struct edit {
    size_t position;
    size_t deleted;
    size_t inserted;
    const char *text;
};

struct requests {
    enum verb verb;
    size_t count;
    sabst_datum *keys;
    struct step *steps; /* NULL unless the verb is VERB_MIXED. */
};

/* What only sabst's map can tell. The counts run from one inspection to the next. */
struct inspection {
    uint64_t entries;
    sabst_cost cost;
};

/* There is no destroy: see measure/worker.h. The last three are optional. */
struct adapter {
    void *(*create)(size_t items);
    /* Returns a checksum of what each request found, in order. */
    uint64_t (*serve)(void *container, struct requests requests);
    /* Returns a checksum of the contents, and may use them up. */
    uint64_t (*digest)(void *container);
    void (*trim)(void *container);
    struct inspection (*inspect)(void *container);
};

/* In the order of the report's columns. */
enum contender_id {
    SABST_DEFAULT,
    SABST_CACHED,
    SABST_BOUNDED,
    SABST_BOUNDED_CACHED,
    SABST_BOTTOM_UP,
    SABST_COUNTS,
    SABST_CUSTOM,
    SABST_BATCH,
    SABST_TRIMMING,
    SABST_BY_HAND,
    BSD_SPLAY,
    BOOST_SPLAY,
    LIBIBERTY,
    BSD_RB,
    STD_MAP,
    GTREE,
    TSEARCH,
    ABSL_BTREE,
    JUDY,
    RB_CACHED,
    ABSL_HASH,
    SABST_ROPE,
    ROPE_NEXT,
    TEXTBOOK,
    GAP_BUFFER,
    CROPE,
    CONTENDER_COUNT
};

struct contender {
    const char *name;
    const char *title; /* In Markdown. */
    const char *needs;
    const struct adapter *adapters[KIND_COUNT]; /* NULL for another job, or if it was not built. */
    unsigned lacks;                             /* A bit for each verb that it sits out. */
    bool headline;                              /* In the summary. */
    bool cached;                                /* Has a lookaside. */
    bool linear; /* An edit can take time in proportion to the text. */
    bool peeks;  /* Serves VERB_PEEK, and in O(log n). */
};

extern const struct contender contenders[CONTENDER_COUNT];

#endif
