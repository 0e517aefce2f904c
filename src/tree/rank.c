/* Positions in key order: from subtree counts if the tree keeps them, otherwise along the list. */
#include "rank.h"

#include "access.h"
#include "counters.h"
#include "tree/adjust/lift.h"

size_t sabst_size_of_left_subtree(const node *at)
{
    size_t size = 0;
    for (const node *below = at->child[LEFT]; below; below = below->child[RIGHT])
        size += below->left_size + 1;
    return size;
}

void sabst_recount(sabst_tree *tree)
{
    if (has_counts(tree))
        for (node *at = tree->end[LEFT]; at; at = at->next)
            at->left_size = sabst_size_of_left_subtree(at);
    sabst_repair_stale(tree);
}

static size_t count_on_left(const sabst_tree *tree, const node *at)
{
    return is_bounded(tree) ? size_of(at->measures[LEFT]) : at->left_size;
}

size_t sabst_rank_after_access(sabst_tree *tree, int order)
{
    if (!tree->root)
        return 0;
    if (knows_ranks(tree))
        return count_on_left(tree, tree->root) + (order > 0);
    /* Both ways at once, to stop at the nearer end. */
    const node *before = node_prev(tree->root);
    const node *after = tree->root->next;
    size_t steps = 0;
    for (; before && after; before = node_prev(before), after = after->next)
        steps++;
    tally_walk(&tree->costs, 2 * steps);
    return (before ? tree->size - 1 - steps : steps) + (order > 0);
}

size_t sabst_rank(sabst_tree *tree, sabst_datum key)
{
    if (!tree)
        return 0;
    const size_t rank = sabst_rank_after_access(tree, access_for_order(tree, key));
    end_operation(tree, SABST_OP_SEARCH, key);
    return rank;
}

static node *select_by_counts(sabst_tree *tree, size_t rank)
{
    path way = path_from(tree->root);
    for (size_t before; rank != (before = count_on_left(tree, way.at));) {
        const size_t side = rank > before;
        rank -= side == RIGHT ? before + 1 : 0;
        path_down(&way, side);
    }
    tally_path(tree, &way);
    tree->root = path_adjust(tree, &way);
    return tree->root;
}

static node *select_along_list(sabst_tree *tree, size_t rank)
{
    const size_t rank_from_last = tree->size - 1 - rank;
    const size_t nearer = rank_from_last < rank;
    node *at = tree->end[nearer];
    const size_t steps = nearer == RIGHT ? rank_from_last : rank;
    for (size_t i = 0; i < steps; i++)
        at = node_neighbor(at, !nearer);
    access_key(tree, at->key);
    tally_walk(&tree->costs, steps);
    return at;
}

sabst_entry *sabst_select(sabst_tree *tree, size_t rank)
{
    if (!tree || rank >= tree->size)
        return NULL;
    node *found = knows_ranks(tree) ? select_by_counts(tree, rank) : select_along_list(tree, rank);
    end_operation(tree, SABST_OP_SEARCH, found->key);
    return found;
}
