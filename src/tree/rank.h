/* What other parts of the container need to know of positions in key order. */
#ifndef SABST_RANK_H
#define SABST_RANK_H

#include "tree.h"

/* The rank of the key that has just been accessed. `order` compares it with the root. */
size_t sabst_rank_after_access(sabst_tree *tree, int order);

/* What invariant 3 requires of a node, given that it holds in the node's left subtree. */
size_t sabst_size_of_left_subtree(const node *at);

/* For a tree built of new nodes: sets any counts or measures from the shape. */
void sabst_recount(sabst_tree *tree);

#endif
