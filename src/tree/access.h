/*
 * How the map's calls reach a key: the one place where they meet fast/ and lookaside/. The small
 * build has neither, so there each of their functions is the definition, or nothing.
 */
#ifndef SABST_ACCESS_H
#define SABST_ACCESS_H

#include "keys.h"
#include "tree/adjust/seek_and_lift.h"

#ifdef SABST_SMALL
#define access_key find_by_definition
#define find_key find_by_definition
#define insert_key sabst_insert_by_definition
#define start_accelerations(tree) ((void)0)
#define overlap_misses(tree, keys, done, count) ((void)0)
#define sabst_lookaside_peek(tree, key) NULL
#define sabst_lookaside_is_sound(tree) ((void)(tree), true)
#define reserve_lookaside(tree, count) ((void)0)
#define lookaside_bytes(tree) 0
#define drop_lookaside(tree) ((void)0)
#else
#include "tree/fast/overlap.h"
#include "tree/lookaside/lookaside.h"

static inline void start_accelerations(sabst_tree *tree)
{
    tree->routines = sabst_routines_for(tree);
    tree->has_lookaside = tree->options.flags & SABST_LOOKASIDE;
    tree->cache = sabst_lookaside_none();
}

/* sabst_find and sabst_insert, with no observer. */
ALWAYS_INLINE node *find_key(sabst_tree *tree, sabst_datum key)
{
    return tree->has_lookaside ? sabst_lookaside_find(tree, key) : access_key(tree, key);
}

ALWAYS_INLINE sabst_status insert_key(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                      node **entry)
{
    return tree->has_lookaside ? sabst_lookaside_insert(tree, key, value, entry)
                               : access_or_add(tree, key, value, entry);
}

#endif

/* As access_key, but returns the order of `key` against the new root; nonzero in an empty tree. */
static inline int access_for_order(sabst_tree *tree, sabst_datum key)
{
    return access_key(tree, key) ? 0 : order_for_side(tree->miss_side);
}

#endif
