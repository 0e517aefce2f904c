/* An entry of a map on either tree of sys/tree.h, and the tree of such entries. */
#ifndef BENCH_MAPS_BSD_NODE_H
#define BENCH_MAPS_BSD_NODE_H

#include "contenders/bsd_tree.h"
#include "serve.h"

struct node {
    TREE(ENTRY)(node) links;
    sabst_datum key;
    uint64_t value;
};

static inline int compare(const struct node *a, const struct node *b)
{
    return order_keys(a->key, b->key);
}

DEFINE_TREE(node, compare)

#endif
