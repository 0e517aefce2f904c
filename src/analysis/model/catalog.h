/*
 * All small trees, each in one word: four bits a key, lowest key lowest, holding its depth.
 *
 * The same code describes a tree whose rooted hull has been taken apart. A key of the hull has
 * depth 0, and any other has its depth in the subtree that hangs from the hull.
 */
#ifndef SABST_INTERNAL_CATALOG_H
#define SABST_INTERNAL_CATALOG_H

#include "index_tree.h"

#define MAX_CODED_KEYS 12

typedef uint64_t tree_code;

/* Codes in ascending order. */
struct catalog {
    tree_code *codes;
    uint32_t count;
};

/* The depth of the x-th key, counted from 1. It is 0 for x = 0, and past the last key. */
static inline uint32_t code_depth(tree_code code, node x)
{
    return (uint32_t)((code << 4) >> (4 * x)) & 15;
}

/* Every tree of this size; and with `hulls_apart`, every way to take a hull apart in each. */
struct catalog sabst_catalog_of(struct arena *arena, node size, bool hulls_apart);

/* The index of a code, which must be in the catalog. */
uint32_t sabst_catalog_find(struct catalog catalog, tree_code code);

/* The code of the tree that these ascending nodes form; they are a rooted hull. */
tree_code sabst_code_of_hull(struct index_tree tree, const node *nodes, size_t count);

/* The code of a whole tree, relabelled to indices. */
tree_code sabst_code_of(struct index_tree tree);

/* Makes the tree, which must hold all of its nodes, the one with this code. */
void sabst_code_build(struct index_tree tree, tree_code code);

#endif
