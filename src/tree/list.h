/* Making nodes, and keeping the list that runs through them in key order. */
#ifndef SABST_LIST_H
#define SABST_LIST_H

#include "tree.h"

/* Makes two nodes neighbors in the list. NULL stands for an end of it. */
static inline void list_connect(sabst_tree *tree, node *before, node *after)
{
    if (before)
        before->next = after;
    else
        tree->end[LEFT] = after;
    if (after)
        node_set_prev(after, before);
    else
        tree->end[RIGHT] = before;
}

static inline void list_between(sabst_tree *tree, node *before, node *added, node *after)
{
    list_connect(tree, before, added);
    list_connect(tree, added, after);
    tree->size++;
}

/* Lists a new node next to `neighbor`, which is NULL in an empty tree. */
static inline void list_add(sabst_tree *tree, node *added, node *neighbor, size_t side)
{
    node *before = neighbor ? pick(side, neighbor, node_prev(neighbor)) : NULL;
    node *after = neighbor ? pick(side, neighbor->next, neighbor) : NULL;
    list_between(tree, before, added, after);
}

/* A childless node, from a pool that has a spare one. Any copies are yet to be made. */
static inline node *take_leaf(sabst_tree *tree, sabst_datum key, sabst_datum value)
{
    node *leaf = pool_take(&tree->nodes);
    leaf->child[LEFT] = leaf->child[RIGHT] = NULL;
    leaf->key = key;
    leaf->value = value;
    if (knows_ranks(tree))
        leaf->measures[LEFT] = 0; /* a left_size of 0, or with a bounded depth, STALE */
    return leaf;
}

/* A new leaf, listed beside the node that it is to hang on. */
static inline node *add_leaf(sabst_tree *tree, sabst_datum key, sabst_datum value, node *parent,
                             size_t side)
{
    node *leaf = take_leaf(tree, key, value);
    list_add(tree, leaf, parent, side);
    return leaf;
}

/* Sees that the pool has a spare node. False if memory ran out. */
static inline bool ensure_spare_node(sabst_tree *tree)
{
    return tree->nodes.spare || sabst_pool_refill(&tree->nodes, tree->size);
}

typedef enum strictness { OR_EQUAL, STRICTLY } strictness;

/* A search for a key ends at it or next to it, so the list gives the nearest entry on each side. */
static inline node *nearest(node *at, int order, size_t side, strictness rule)
{
    if (!at)
        return NULL;
    const bool qualifies = order == 0 ? rule == OR_EQUAL : (order < 0) == (side == RIGHT);
    return qualifies ? at : node_neighbor(at, side);
}

/* The calls that take arrays let NULL stand for all zeros. */
static inline sabst_datum value_at(const sabst_datum *values, size_t index)
{
    return values ? values[index] : sabst_int(0);
}

#endif
