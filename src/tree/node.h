/*
 * A node, and the invariants that hold between calls (sabst_check verifies the first four):
 *
 *  1. The child links form a binary tree in symmetric order. There are no parent links, so a
 *     rotation touches only nodes on the access path.
 *  2. The nodes form a doubly linked list in the same order. Rotations leave it alone.
 *  3. With subtree counts, left_size is the number of nodes in the left subtree.
 *  4. With a bounded depth, `measures` holds the size and the height of each subtree, and every
 *     node but the root keeps the rule of base/height_bound.h.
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
        uintptr_t way_up[2]; /* what a child link holds while a path runs through it: see path.h */
    };
    /* A node is allocated only as far as its tree's flags need. Any copies come after that. */
    union {
        size_t left_size;    /* with subtree counts */
        measure measures[2]; /* with a bounded depth: of its left and right subtrees */
    };
};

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

/* The number of nodes from `top`, which may be NULL, straight down one side. */
static inline size_t spine_length(const node *top, size_t side)
{
    size_t length = 0;
    for (; top; top = top->child[side])
        length++;
    return length;
}

#endif
