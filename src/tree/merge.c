/*
 * Merging two trees whose keys interleave.
 *
 * The smaller is balanced, and its nodes are the pivots. From the top down, each cuts the part of
 * the larger tree that lies in its range, and takes the halves as the ranges of its children. A cut
 * of s nodes takes amortized O(log s), as does hanging the halves under the pivot. The 2^i parts at
 * level i are disjoint, so by concavity the sum is O(m log(n / m + 1)).
 */
#include "counters.h"
#include "list.h"
#include "memory.h"
#include "tree/adjust/cut.h"
#include "tree/adjust/lift.h"

#include <limits.h>

/* A pivot whose left side is being merged. */
typedef struct pivot {
    node *top;    /* what stands in its place: of two equal keys, the receiving tree's */
    node *equal;  /* the other of those two, or NULL */
    node *pivots; /* its right subtree */
    node *part;   /* the larger tree's nodes in that range */
    size_t size_before;
} pivot;

typedef struct merger {
    sabst_tree *tree; /* holds the larger tree's list, and gains the pivots */
    bool pivots_are_its_own;
    bool is_tallied;
} merger;

static void swap_contents(sabst_tree *a, sabst_tree *b)
{
    node *const root = a->root;
    const size_t size = a->size;
    a->root = b->root;
    a->size = b->size;
    b->root = root;
    b->size = size;
    for (size_t side = LEFT; side <= RIGHT; side++) {
        node *const end = a->end[side];
        a->end[side] = b->end[side];
        b->end[side] = end;
    }
}

/* Brings the node nearest to `key` to the top of `*part`. Returns the order of `key` against it. */
static int adjust_part(merger *work, node **part, sabst_datum key)
{
    path way;
    const int order = sabst_path_to_key(work->tree, *part, key, &way);
    if (work->is_tallied)
        tally_extra(&work->tree->costs, way.depth);
    else
        tally_path(work->tree, &way);
    work->is_tallied = true;
    *part = path_adjust(work->tree, &way);
    return order;
}

/* Lists `x`, cuts `*part` at it and leaves the left half there. `parent` is where it will hang. */
static pivot place_pivot(merger *work, node *x, node **part, node *parent, size_t side)
{
    sabst_tree *tree = work->tree;
    pivot placed = {.top = x, .pivots = x->child[RIGHT]};
    size_t left_size = 0;
    if (!*part) {
        tally_extra(&tree->costs, 1);
        list_add(tree, x, parent, side);
    } else {
        const int order = adjust_part(work, part, x->key);
        node *near = *part;
        left_size = has_counts(tree) ? near->left_size + (order > 0) : 0;
        if (order != 0) {
            const cut parts = cut_beside(tree, near, order > 0);
            list_add(tree, x, near, order > 0);
            *part = parts.half[LEFT];
            placed.part = parts.half[RIGHT];
        } else {
            *part = near->child[LEFT];
            placed.part = near->child[RIGHT];
            placed.top = work->pivots_are_its_own ? x : near;
            placed.equal = work->pivots_are_its_own ? near : x;
            list_connect(tree, node_prev(near), placed.top);
            list_connect(tree, placed.top, near->next);
        }
    }
    if (has_counts(tree))
        placed.top->left_size = left_size;
    mark_stale(tree, placed.top);
    placed.size_before = tree->size;
    return placed;
}

/* The duplicates are listed in `rest`, whose shape the caller then builds. */
static void merge_pivots(merger *work, node *pivots, sabst_tree *rest)
{
    sabst_tree *tree = work->tree;
    pivot stack[sizeof(size_t) * CHAR_BIT]; /* the pivots are balanced */
    size_t stacked = 0;
    node *part = tree->root;
    node *parent = NULL;
    for (size_t side = LEFT;; side = RIGHT) {
        for (; pivots; side = LEFT) {
            node *below = pivots->child[LEFT];
            stack[stacked] = place_pivot(work, pivots, &part, parent, side);
            *(parent ? &parent->child[side] : &tree->root) = stack[stacked].top;
            parent = stack[stacked++].top;
            pivots = below;
        }
        if (parent)
            parent->child[side] = part;
        if (stacked == 0)
            return;

        const pivot *done = &stack[--stacked];
        if (has_counts(tree))
            done->top->left_size += tree->size - done->size_before;
        if (done->equal)
            list_add(rest, done->equal, rest->end[RIGHT], RIGHT);
        parent = done->top;
        pivots = done->pivots;
        part = done->part;
    }
}

sabst_status sabst_merge(sabst_tree *tree, sabst_tree *other)
{
    const sabst_status status = sabst_can_combine(tree, other);
    if (status != SABST_OK)
        return status;
    if (!tree->root || !other->root)
        return sabst_join(tree, other);

    merger work = {tree, tree->size < other->size, false};
    if (work.pivots_are_its_own)
        swap_contents(tree, other);
    sabst_rebalance(other);
    node *pivots = other->root;
    const sabst_datum median = pivots->key;
    other->end[LEFT] = other->end[RIGHT] = NULL;
    other->size = 0;
    merge_pivots(&work, pivots, other);
    sabst_rebalance(other);
    sabst_settle_move(tree, other);
    end_operation(tree, SABST_OP_MERGE, median);
    return SABST_OK;
}
