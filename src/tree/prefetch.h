/*
 * Asking for nodes before they are needed. This changes no result, and the small build leaves it
 * out. NULL is never prefetched, so a node stands in for its missing child.
 */
#ifndef SABST_PREFETCH_H
#define SABST_PREFETCH_H

#include "keys.h"

/* Fetches what the next comparison will wait for, on both sides: for a string, that is its text. */
ALWAYS_INLINE void prefetch_next_level(sabst_keys kind, node *at)
{
    UNROLLED
    for (size_t side = LEFT; side <= RIGHT; side++) {
        /* Without a branch: at->child[side] ? at->child[side] : at */
        const node *next = pick((uintptr_t)at->child[side], at->child[side], at);
        PREFETCH(kind == SABST_KEYS_STRING ? next->key.p : (const void *)next->child);
    }
}

/*
 * Compares `key` with a node on the way down. Any comparison but an integer's takes long enough
 * for a prefetch to pay.
 */
ALWAYS_INLINE comparison compare_at(sabst_keys kind, const sabst_tree *tree, sabst_datum key,
                                    node *at)
{
    if (!is_integer(kind))
        prefetch_next_level(kind, at);
    return compare_keys(kind, tree, key, at->key);
}

#endif
