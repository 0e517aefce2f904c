/* Setting memory aside for entries, and giving it back. */
#include "memory.h"

#include "access.h"

sabst_status sabst_reserve(sabst_tree *tree, size_t count)
{
    if (!tree)
        return SABST_INVALID_ARGUMENT;
    if (!sabst_pool_promise(&tree->nodes, count)) {
        give_up_unused(tree);
        return SABST_NO_MEMORY;
    }
    reserve_lookaside(tree, count);
    return SABST_OK;
}

void sabst_give_up_spares(sabst_tree *tree)
{
    drop_lookaside(tree);
    sabst_pool_trim(&tree->nodes, tree->size);
}

void sabst_trim(sabst_tree *tree)
{
    if (!tree)
        return;
    const size_t table_bytes = lookaside_bytes(tree);
    tree->nodes.promised = 0;
    sabst_give_up_spares(tree);
    sabst_pool_trim_heap(&tree->nodes, table_bytes);
}

void sabst_settle_move(sabst_tree *to, sabst_tree *from)
{
    sabst_pool_unite(&to->nodes, &from->nodes);
    sabst_give_up_spares(from);
    /* A tree that is fed by joins and drained by removals never reuses its spare nodes. */
    if (to->nodes.spare_count > to->nodes.promised + 2 * to->size)
        sabst_give_up_spares(to);
    trim_if_due(to);
}

void sabst_drop_nodes(sabst_tree *tree)
{
    /* The nodes are visited only if freeing whole slabs is not enough. */
    if (tree->nodes.promised || copies_strings(tree) || sabst_pool_needs_cells_back(&tree->nodes)) {
        for (node *at = tree->end[LEFT], *next; at; at = next) {
            next = at->next;
            recycle_node(tree, at);
        }
    }
    tree->root = tree->end[LEFT] = tree->end[RIGHT] = NULL;
    tree->size = 0;
    sabst_give_up_spares(tree);
}
