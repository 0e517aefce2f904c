/* The three ways to take a node out of the tree's shape. The list is the caller's to update. */
#ifndef SABST_DELETION_H
#define SABST_DELETION_H

#include "lift.h"

/* Each unlinks the node that a path from the root ends at, and charges the latest operation. */
void sabst_delete_by_join(sabst_tree *tree, path *way);
void sabst_delete_cole(sabst_tree *tree, path *way);
void sabst_delete_hibbard(sabst_tree *tree, path *way);

static inline void delete_at(sabst_tree *tree, path *way)
{
    if (tree->options.deletion == SABST_DELETE_COLE)
        sabst_delete_cole(tree, way);
    else if (tree->options.deletion == SABST_DELETE_HIBBARD)
        sabst_delete_hibbard(tree, way);
    else
        sabst_delete_by_join(tree, way);
}

/*
 * Adjusts `lower` at its maximum and hangs `upper` there; either may be NULL. The path is charged
 * to the operation last tallied. Returns the root.
 */
node *sabst_concatenate(sabst_tree *tree, node *lower, node *upper);

/* What is left of a join deletion once the key is at the root. */
static inline void delete_root_by_join(sabst_tree *tree)
{
    tree->root = sabst_concatenate(tree, tree->root->child[LEFT], tree->root->child[RIGHT]);
}

#endif
