/* The order of each kind of key. */
#ifndef SABST_KEYS_H
#define SABST_KEYS_H

#include "tree.h"

#include <string.h>

/*
 * Calls an always-inline `core` with the tree's kind of key as its first argument. Except in the
 * small build that is a constant, so `core` is compiled once per kind with the comparison in line.
 */
#ifdef SABST_SMALL
#define WITH_KEY_KIND(tree, core, ...) core((tree)->options.keys, __VA_ARGS__)
#else
#define WITH_KEY_KIND(tree, core, ...)                                                             \
    ((tree)->options.keys == SABST_KEYS_INT      ? core(SABST_KEYS_INT, __VA_ARGS__)               \
     : (tree)->options.keys == SABST_KEYS_UINT   ? core(SABST_KEYS_UINT, __VA_ARGS__)              \
     : (tree)->options.keys == SABST_KEYS_DOUBLE ? core(SABST_KEYS_DOUBLE, __VA_ARGS__)            \
     : (tree)->options.keys == SABST_KEYS_STRING ? core(SABST_KEYS_STRING, __VA_ARGS__)            \
                                                 : core(SABST_KEYS_CUSTOM, __VA_ARGS__))
#endif

static inline bool is_number(sabst_keys kind)
{
    return is_integer(kind) || kind == SABST_KEYS_DOUBLE;
}

/* Doubles are compared by their bits, so no compiler flag or rounding mode changes the answers. */
#define INFINITY_BITS INT64_C(0x7FF0000000000000)

static inline bool is_nan(sabst_keys kind, sabst_datum key)
{
    return kind == SABST_KEYS_DOUBLE && (key.i & INT64_MAX) > INFINITY_BITS;
}

/* An integer that sorts as the double does, from its sign and magnitude. */
ALWAYS_INLINE int64_t sortable_bits(sabst_datum number)
{
    const int64_t sign = -(int64_t)(number.u >> 63);
    return ((number.i & INT64_MAX) ^ sign) - sign;
}

/*
 * A key against a stored one, as two integers that compare as they do. Integer keys stand for
 * themselves, so that choosing a child waits for one instruction and not for a three-way result.
 */
typedef struct comparison {
    int64_t key;
    int64_t stored;
} comparison;

/*
 * Most strings part within a few bytes, sooner than a call to strcmp gets going. The small build
 * never calls it, and so saves a program that has no strings from linking it.
 */
#ifdef SABST_SMALL
#define IS_COMPARED_IN_LINE(index) true
#else
#define IS_COMPARED_IN_LINE(index) ((index) < 8)
#endif

ALWAYS_INLINE comparison compare_strings(const char *key, const char *stored)
{
    if (UNLIKELY(!key))
        return (comparison){-1, 0};
    size_t i = 0;
    UNROLLED
    for (; IS_COMPARED_IN_LINE(i); i++)
        if (key[i] != stored[i] || !key[i])
            return (comparison){(unsigned char)key[i], (unsigned char)stored[i]};
    return (comparison){strcmp(key + i, stored + i), 0};
}

/* For SABST_KEYS_BYTES. */
int sabst_compare_bytes(const sabst_tree *tree, const void *key, const void *stored);

/* Keys of bytes go by the same code as custom keys, so `kind` may be either for them. */
ALWAYS_INLINE comparison compare_keys(sabst_keys kind, const sabst_tree *tree, sabst_datum key,
                                      sabst_datum stored)
{
    if (is_integer(kind)) {
        const int64_t top_bit = kind == SABST_KEYS_UINT ? INT64_MIN : 0;
        return (comparison){key.i ^ top_bit, stored.i ^ top_bit};
    }
    if (kind == SABST_KEYS_DOUBLE)
        return (comparison){is_nan(kind, key) ? INT64_MAX : sortable_bits(key),
                            sortable_bits(stored)};
    if (kind == SABST_KEYS_STRING)
        return compare_strings(key.s, stored.s);
    if (UNLIKELY(!tree->options.compare))
        return (comparison){sabst_compare_bytes(tree, key.p, stored.p), 0};
    return (comparison){tree->options.compare(key, stored, tree->options.context), 0};
}

ALWAYS_INLINE bool is_match(comparison result)
{
    return result.key == result.stored;
}

/* The side of the stored key that a key which does not match lies on. */
ALWAYS_INLINE size_t side_of(comparison result)
{
    return result.key > result.stored;
}

/* -1, 0 or 1 as the key sorts before, with or after the stored one. */
ALWAYS_INLINE int order_of(comparison result)
{
    return (result.key > result.stored) - (result.key < result.stored);
}

/* The order of a key that lies on this side of another. */
ALWAYS_INLINE int order_for_side(size_t side)
{
    return side == RIGHT ? 1 : -1;
}

/*
 * Returns side_of(result), and sets `*child` to the child on that side. Both children are loaded
 * while the keys are compared, which halves the wait for each level.
 */
ALWAYS_INLINE size_t choose_child(const node *at, comparison result, node **child)
{
    return pick_by_order(result.key, result.stored, at->child, child);
}

static inline bool is_storable(sabst_keys kind, sabst_datum key)
{
    return kind == SABST_KEYS_STRING ? key.s != NULL : !is_nan(kind, key);
}

/* As is_storable, but it also refuses NULL for a key that would be copied. */
static inline bool can_store(const sabst_tree *tree, sabst_datum key)
{
    return is_storable(tree->options.keys, key) && (key.p || !tree->options.key_size);
}

/* Whether `key` lies strictly beyond the node, on the given side. */
static inline bool lies_beyond(const sabst_tree *tree, sabst_datum key, const node *at, size_t side)
{
    return sabst_compare(tree, key, at->key) == order_for_side(side);
}

/* Whether a caller's array holds `count` keys that the tree could store. */
bool sabst_all_storable(const sabst_tree *tree, const sabst_datum *keys, size_t count);

#endif
