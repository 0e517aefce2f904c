/*
 * A node, and the invariants that hold between calls (sabst_check verifies the first four):
 *
 *  1. The child links form a binary tree in symmetric order. There are no parent links, so a
 *     rotation touches only nodes on the access path.
 *  2. The nodes form a doubly linked list in the same order. Rotations leave it alone.
 *  3. With subtree counts, left_size is the number of nodes in the left subtree.
 *  4. With a bounded depth, the measures of its two subtrees take that place: see adjust/bounded.h.
 *  5. A node that is not in use is its own `next`: the pool marks it so.
 */
#ifndef SABST_NODE_H
#define SABST_NODE_H

#include "base/height_bound.h"
#include "pool/cell.h"

#include <sabst/sabst.h>
#include <stdbool.h>

typedef struct sabst_entry node;

/* What a splay reads and writes comes last, side by side. */
struct sabst_entry {
    cell prev;
    node *next;
    _Alignas(CELL_ALIGNMENT) sabst_datum value;
    sabst_datum key;
    union {
        node *child[2];
        uintptr_t trail[2]; /* what a child link holds while a path runs through it: see path.h */
    };
    size_t left_size[]; /* allocated only with subtree counts */
};

/* A node of a tree of bounded depth. */
typedef struct bounded_node {
    unsigned char shared[offsetof(node, left_size)];
    measure measures[2]; /* of its left and right subtrees */
} bounded_node;

static inline bounded_node *as_bounded(node *at)
{
    return (bounded_node *)at;
}

static inline node *node_prev(const node *at)
{
    return cell_link(&at->prev);
}

static inline void node_set_prev(node *at, const node *prev)
{
    cell_set_link(&at->prev, prev);
}

static inline bool is_removed(const node *at)
{
    return at->next == at;
}

/* The predecessor (LEFT) or the successor (RIGHT). */
static inline node *node_neighbor(const node *at, size_t side)
{
    return side == RIGHT ? at->next : node_prev(at);
}

/* Fetches the key and the links, which can straddle two cache lines. */
ALWAYS_INLINE void prefetch_node(const node *at)
{
    prefetch_at(at, offsetof(node, key));
    prefetch_at(at, offsetof(node, child[RIGHT]));
}

/* The same for what a hit in the lookaside reads. */
ALWAYS_INLINE void prefetch_entry(const node *at)
{
    prefetch_at(at, offsetof(node, next));
    prefetch_at(at, offsetof(node, key));
}

/* The number of nodes from `top`, which may be NULL, straight down one side. */
static inline size_t spine_length(const node *top, size_t side)
{
    size_t length = 0;
    for (; top; top = top->child[side])
        length++;
    return length;
}

#endif
