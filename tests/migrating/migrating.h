/* What the checks of docs/migrating.md share. Each runs a peer beside sabst, row by row. */
#ifndef TESTS_MIGRATING_H
#define TESTS_MIGRATING_H

#include "testing.h"

#include <sabst/shape.h>
#include <stdbool.h>

enum { KEYS = 64, STEPS = 4000 };

/* A reference-counted key or value. */
struct object {
    int number;
    int releases;
};

/* The peer gets one of each pair, and sabst the other. */
enum side { PEER, OURS, SIDES };

static inline int compare_objects(const void *a, const void *b)
{
    const int x = ((const struct object *)a)->number;
    const int y = ((const struct object *)b)->number;
    return (x > y) - (x < y);
}

static inline void release_object(void *object)
{
    ((struct object *)object)->releases++;
}

/* The page's two adapters. */
static inline int compare(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return compare_objects(a.p, b.p);
}

static inline void release(sabst_datum datum, void *context)
{
    (void)context;
    release_object(datum.p);
}

static inline sabst_tree *tree_of(sabst_keys keys, sabst_compare_fn *comparator,
                                  sabst_destroy_fn *destroy_key, sabst_destroy_fn *destroy_value)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = keys;
    options.compare = comparator;
    options.destroy_key = destroy_key;
    options.destroy_value = destroy_value;
    sabst_tree *tree;
    assert_int_equal(sabst_create(&options, &tree), SABST_OK);
    return tree;
}

/* A new key and a new value for each step, on each side. */
struct ledger {
    struct object keys[SIDES][STEPS];
    struct object values[SIDES][STEPS];
};

static inline void deal(struct ledger *ledger, uint64_t *seed)
{
    for (int step = 0; step < STEPS; step++) {
        const struct object key = {(int)random_below(seed, KEYS), 0};
        ledger->keys[PEER][step] = ledger->keys[OURS][step] = key;
        ledger->values[PEER][step] = ledger->values[OURS][step] = (struct object){step, 0};
    }
}

static inline void assert_released_alike(const struct ledger *ledger)
{
    assert_memory_equal(ledger->keys[PEER], ledger->keys[OURS], sizeof ledger->keys[PEER]);
    assert_memory_equal(ledger->values[PEER], ledger->values[OURS], sizeof ledger->values[PEER]);
}

/* The entry holds the twins of the peer's key and value, or both found nothing. */
static inline void assert_twins(const sabst_tree *tree, const sabst_entry *entry,
                                const struct object *key, const struct object *value,
                                const struct ledger *ledger)
{
    assert_ptr_equal(sabst_key(tree, entry).p,
                     key ? &ledger->keys[OURS][key - ledger->keys[PEER]] : NULL);
    assert_ptr_equal(sabst_value(tree, entry).p,
                     value ? &ledger->values[OURS][value - ledger->values[PEER]] : NULL);
}

#endif
