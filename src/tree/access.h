/*
 * How the map's calls reach a key: the one place where they meet fast/ and lookaside/. The small
 * build has neither, and goes straight to the definition. Otherwise those two supply the functions
 * below, under the same names.
 */
#ifndef SABST_ACCESS_H
#define SABST_ACCESS_H

#include "keys.h"
#include "tree/adjust/seek_and_lift.h"

#ifndef SABST_SMALL
#include "tree/fast/overlap.h"
#include "tree/lookaside/lookaside.h"
#else

static inline void start_accelerations(sabst_tree *tree)
{
    (void)tree;
}

/* Searches for `key`, and adjusts. Returns its node, or else sets `miss_side`. */
static inline node *access_key(sabst_tree *tree, sabst_datum key)
{
    return find_by_definition(tree, key);
}

/* These two are sabst_find and sabst_insert, less the observer. A lookaside may serve them. */
static inline node *find_key(sabst_tree *tree, sabst_datum key)
{
    return find_by_definition(tree, key);
}

static inline sabst_status insert_key(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                      node **entry)
{
    return sabst_insert_by_definition(tree, key, value, entry);
}

#define overlap_misses(tree, keys, done, count) ((void)0)
#define sabst_lookaside_peek(tree, key) NULL
#define sabst_lookaside_is_sound(tree) ((void)(tree), true)
#define reserve_lookaside(tree, count) ((void)0)
#define lookaside_bytes(tree) 0
#define drop_lookaside(tree) ((void)0)

#endif

/* As access_key, but returns the order of `key` against the new root; nonzero in an empty tree. */
static inline int access_for_order(sabst_tree *tree, sabst_datum key)
{
    if (access_key(tree, key))
        return 0;
    return tree->miss_side == RIGHT ? 1 : -1;
}

#endif
