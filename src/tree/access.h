/* The operation under most others: go to a key, adjust there, and count it. */
#ifndef SABST_ACCESS_H
#define SABST_ACCESS_H

#include "tree.h"

/* Returns the order of `key` against the new root; nonzero in an empty tree. */
int sabst_access(sabst_tree *tree, sabst_datum key);

/* The same, but an absent key is added with `value`, in a spare node that the store must have. */
int sabst_access_or_add(sabst_tree *tree, sabst_datum key, sabst_datum value);

/* Where a search ends, and what sabst_access would count for it. */
typedef struct landing {
    node *at; /* NULL in an empty tree */
    int order;
    size_t depth;
    size_t crossing;
} landing;

landing sabst_locate(const sabst_tree *tree, sabst_datum key);

#endif
