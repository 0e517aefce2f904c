/*
 * An access path that remembers itself. Going down, each link followed is overwritten with the way
 * back up, so a path of any length needs no stack, and restructuring along it needs no second look
 * at a key. The tree is whole again once the path has been lifted or abandoned.
 *
 *        g            g <-.
 *       /                 |  p->way_up[RIGHT] = g | LEFT
 *      p      =>      p --' <-.
 *       \                     |  above = p | RIGHT
 *        x            x ------'
 */
#ifndef SABST_PATH_H
#define SABST_PATH_H

#include "tree/prefetch.h"

typedef struct path {
    node *at;
    uintptr_t above; /* the parent, tagged with the side that `at` hangs on; 0 at the top */
    size_t depth;
    size_t crossing; /* one more than the straight runs so far; not kept up by path_up */
    size_t heading;  /* the side last taken */
} path;

static inline size_t tagged_side(uintptr_t above)
{
    return above & 1;
}

static inline path path_from(node *top)
{
    return (path){top, 0, 1, 1, NO_SIDE};
}

ALWAYS_INLINE void path_down_to(path *way, size_t side, node *child)
{
    node *parent = way->at;
    way->at = child;
    parent->way_up[side] = way->above;
    way->above = (uintptr_t)parent | side;
    way->depth++;
    way->crossing += side != way->heading;
    way->heading = side;
}

ALWAYS_INLINE void path_down(path *way, size_t side)
{
    path_down_to(way, side, way->at->child[side]);
}

/* Whatever `at` is by now becomes the parent's child. */
static inline void path_up(path *way)
{
    node *parent = untagged(way->above);
    const size_t side = tagged_side(way->above);
    way->above = parent->way_up[side];
    parent->child[side] = way->at;
    way->at = parent;
    way->depth--;
}

static inline void path_down_spine(path *way, size_t side)
{
    while (way->at->child[side])
        path_down(way, side);
}

/* Restores the links, and returns the top node. */
static inline node *path_abandon(path *way)
{
    while (way->above)
        path_up(way);
    return way->at;
}

/* Goes down to `key`, or as far as there are nodes. Returns its order against the last one. */
ALWAYS_INLINE int path_seek(sabst_keys kind, const sabst_tree *tree, path *way, sabst_datum key)
{
    for (;;) {
        const comparison result = compare_at(kind, tree, key, way->at);
        if (is_match(result))
            return 0;
        node *child;
        const size_t side = choose_child(way->at, result, &child);
        if (UNLIKELY(!child))
            return order_for_side(side);
        path_down_to(way, side, child);
    }
}

/* path_seek from `top`, for the tree's own kind of key. */
int sabst_path_to_key(const sabst_tree *tree, node *top, sabst_datum key, path *way);

/* Updates the subtree counts above `at`, for a node added (+1) or removed (-1) at or below it. */
static inline void path_resize(const path *way, int change)
{
    for (uintptr_t above = way->above; above;) {
        node *ancestor = untagged(above);
        const size_t side = tagged_side(above);
        ancestor->left_size += side == LEFT ? (size_t)change : 0;
        above = ancestor->way_up[side];
    }
}

/* Tallies a path from the root as an operation. */
static inline void tally_path(sabst_tree *tree, const path *way)
{
    tally_operation(&tree->costs, way->depth, way->crossing);
}

#endif
