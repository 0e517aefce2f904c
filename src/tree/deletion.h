/* The three ways to take a node out of the tree's shape. The list is the caller's to update. */
#ifndef SABST_DELETION_H
#define SABST_DELETION_H

#include "path.h"

/* Unlinks the node that a path from the root ends at, and charges the operation last counted. */
void sabst_delete_at(sabst_tree *tree, path *way);

/* What is left of a join deletion once the key is at the root. */
static inline void delete_root_by_join(sabst_tree *tree)
{
    tree->root = sabst_concatenate(tree, tree->root->child[LEFT], tree->root->child[RIGHT]);
}

#endif
