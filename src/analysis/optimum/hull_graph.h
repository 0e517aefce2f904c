/* The states that the optimum works through: small trees with a rooted hull taken apart. */
#ifndef SABST_INTERNAL_HULL_GRAPH_H
#define SABST_INTERNAL_HULL_GRAPH_H

#include "analysis/model/catalog.h"

/* A state is a tree with a hull taken apart: see catalog.h. An arc adds one node to the hull. */
struct hull_graph {
    struct catalog trees;
    struct catalog states;
    uint32_t *state_of_tree;
    uint8_t *hull_size;
    uint32_t *first_arc; /* By state: an offset in `arcs`. One more marks the end. */
    struct list arcs;
    uint32_t *value; /* By state: room for solving one request. */
};

/* `graph` must start zeroed. */
void sabst_hull_graph_build(struct arena *arena, struct hull_graph *graph, node size);

/* Takes into the hull the root of the hanging subtree that `x` is in. */
static inline tree_code take_apart(tree_code code, node x)
{
    while (x > 1 && code_depth(code, x - 1))
        x--;
    /* Lowers each depth in that subtree by one. `one` is a 1 in the four bits of a key. */
    for (tree_code one = (tree_code)1 << (4 * x) >> 4; code & 15 * one; one <<= 4)
        code -= one;
    return code;
}

/* Takes the access path of `x` apart. */
static inline tree_code take_path_apart(tree_code code, node x)
{
    while (code_depth(code, x))
        code = take_apart(code, x);
    return code;
}

/* Adds a leaf that gets the index `x`. */
static inline tree_code code_with_leaf(tree_code code, node x)
{
    uint32_t before = code_depth(code, x - 1);
    uint32_t after = code_depth(code, x);
    tree_code depth = (before > after ? before : after) + 1;
    unsigned shift = 4 * (x - 1);
    tree_code lower = code & (((tree_code)1 << shift) - 1);
    return (code - lower) << 4 | depth << shift | lower;
}

#endif
