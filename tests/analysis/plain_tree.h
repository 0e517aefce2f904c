/* The plainest tree on keys from 1 to 63, on which the tests spell definitions out literally. */
#ifndef TESTING_PLAIN_TREE_H
#define TESTING_PLAIN_TREE_H

#include "fixtures.h"

enum { PLAIN_KEYS = 64 };

/* A set of keys, one bit each. */
typedef uint64_t key_set;

struct plain {
    key_set keys;
    int root;
    int parent[PLAIN_KEYS];
    int child[PLAIN_KEYS][2];
};

static inline key_set only(int key)
{
    return (key_set)1 << (unsigned)key % PLAIN_KEYS;
}

static inline size_t set_size(key_set keys)
{
    size_t size = 0;
    for (; keys; keys &= keys - 1)
        size++;
    return size;
}

static inline void plain_add(struct plain *tree, int key)
{
    int *link = &tree->root;
    for (tree->parent[key] = 0; *link; link = &tree->child[*link][key > *link])
        tree->parent[key] = *link;
    *link = key;
    tree->keys |= only(key);
}

static inline struct plain plain_of(const sabst_shape *shape)
{
    struct plain tree = {0};
    for (size_t i = sabst_shape_size(shape); i-- > 0;)
        plain_add(&tree, (int)sabst_shape_postorder(shape)[i]);
    return tree;
}

static inline key_set plain_path(const struct plain *tree, int key)
{
    key_set path = 0;
    for (; key; key = tree->parent[key])
        path |= only(key);
    return path;
}

/* The nearest key above (+1) or below (-1), or 0. */
static inline int neighbor_in(key_set keys, int key, int direction)
{
    for (key += direction; key > 0 && key < PLAIN_KEYS; key += direction)
        if (keys & only(key))
            return key;
    return 0;
}

/* The least rooted hull whose transformation can turn one tree into the other. */
static inline key_set plain_difference(const struct plain *from, const struct plain *to)
{
    key_set hull = 0;
    for (int key = 1; key < PLAIN_KEYS && from->keys >> key; key++)
        if (from->child[key][0] != to->child[key][0] || from->child[key][1] != to->child[key][1])
            hull |= plain_path(from, key) | plain_path(to, key);
    return hull;
}

#endif
