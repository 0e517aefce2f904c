/* The order of each kind of key. */
#ifndef SABST_KEYS_H
#define SABST_KEYS_H

#include "tree.h"

#include <string.h>

/*
 * Calls an always-inline `core` with the tree's kind of key as a constant first argument, so that
 * it is compiled once per kind with the comparison in line.
 */
#define WITH_KEY_KIND(tree, core, ...)                                                             \
    ((tree)->options.keys == SABST_KEYS_INT      ? core(SABST_KEYS_INT, __VA_ARGS__)               \
     : (tree)->options.keys == SABST_KEYS_UINT   ? core(SABST_KEYS_UINT, __VA_ARGS__)              \
     : (tree)->options.keys == SABST_KEYS_STRING ? core(SABST_KEYS_STRING, __VA_ARGS__)            \
                                                 : core(SABST_KEYS_CUSTOM, __VA_ARGS__))

/* Negative, zero or positive as `key` sorts before, with or after `stored`. */
ALWAYS_INLINE int order_of(sabst_keys kind, const sabst_tree *tree, sabst_datum key,
                           sabst_datum stored)
{
    if (kind == SABST_KEYS_INT)
        return (key.i > stored.i) - (key.i < stored.i);
    if (kind == SABST_KEYS_UINT)
        return (key.u > stored.u) - (key.u < stored.u);
    if (kind == SABST_KEYS_STRING)
        return key.s ? strcmp(key.s, stored.s) : -1;
    return tree->options.compare(key, stored, tree->options.context);
}

static inline bool is_storable(const sabst_tree *tree, sabst_datum key)
{
    return tree->options.keys != SABST_KEYS_STRING || key.s;
}

/* Whether `key` lies strictly beyond the node, on the given side. */
static inline bool lies_beyond(const sabst_tree *tree, sabst_datum key, const node *at, size_t side)
{
    return sabst_compare(tree, key, at->key) == (side == RIGHT ? 1 : -1);
}

/* Whether a caller's array holds `count` keys that the tree could store. */
bool sabst_all_storable(const sabst_tree *tree, const sabst_datum *keys, size_t count);

#endif
