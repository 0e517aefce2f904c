/* Building the perfectly balanced shape from the list alone. */
#include "tree.h"

#include <limits.h>

/* A subtree whose left part is being built; its root will be the next node in the list. */
typedef struct unfinished {
    node **link;
    size_t size;
    node *left;
} unfinished;

void sabst_rebalance(sabst_tree *tree)
{
    if (!tree)
        return;
    unfinished stack[sizeof(size_t) * CHAR_BIT]; /* each level halves the size */
    size_t height = 0;
    node **link = &tree->root;
    size_t size = tree->size;

    for (node *at = tree->end[LEFT];; at = at->next) {
        for (; size > 0; size = (size - 1) / 2) {
            stack[height] = (unfinished){link, size, NULL};
            link = &stack[height++].left;
        }
        *link = NULL;
        if (height == 0)
            return;
        const unfinished *subtree = &stack[--height];
        *subtree->link = at;
        at->child[LEFT] = subtree->left;
        if (has_counts(tree))
            *at->left_size = (subtree->size - 1) / 2;
        link = &at->child[RIGHT];
        size = subtree->size / 2;
    }
}
