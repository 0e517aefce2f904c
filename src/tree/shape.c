/* Measuring a tree's height, and reshaping it by hand or all at once. */
#include "counters.h"
#include "rekey.h"
#include "tree/adjust/lift.h"

#include <limits.h>
#include <sabst/shape.h>

/* Of two neighbors one is an ancestor, and the spine between them gives the other's depth. */
size_t sabst_height(const sabst_tree *tree)
{
    if (tree && is_bounded(tree))
        return height_of(measure_at(tree->root));
    size_t depth = tree ? spine_length(tree->root, LEFT) : 0;
    size_t height = depth;
    for (const node *at = sabst_first(tree); at && at->next; at = at->next) {
        depth += spine_length(at->child[RIGHT], LEFT);
        depth -= spine_length(at->next->child[LEFT], RIGHT);
        if (height < depth)
            height = depth;
    }
    return height;
}

/* On failure the tree is as it was, and there is no path. */
static sabst_status path_to_entry(const sabst_tree *tree, const node *entry, path *way)
{
    if (!accepts_entry(tree, entry))
        return SABST_INVALID_ARGUMENT;
    if (!tree->root)
        return SABST_NOT_FOUND;
    sabst_path_to_key(tree, tree->root, entry->key, way);
    if (way->at != entry && sabst_is_misplaced(tree, entry)) {
        path_abandon(way);
        *way = sabst_path_to_misplaced(tree, entry);
    }
    if (way->at == entry)
        return SABST_OK;
    path_abandon(way);
    return SABST_NOT_FOUND;
}

sabst_status sabst_rotate(sabst_tree *tree, sabst_entry *entry)
{
    path way;
    const sabst_status status = path_to_entry(tree, entry, &way);
    if (status != SABST_OK)
        return status;
    if (!way.above)
        return SABST_AT_ROOT;
    sabst_path_rotate(tree, &way);
    tree->root = path_abandon(&way);
    sabst_repair_stale(tree);
    return SABST_OK;
}

sabst_status sabst_adjust(sabst_tree *tree, sabst_entry *entry, sabst_algorithm algorithm)
{
    if (!is_algorithm(algorithm))
        return SABST_INVALID_ARGUMENT;
    path way;
    const sabst_status status = path_to_entry(tree, entry, &way);
    if (status != SABST_OK)
        return status;
    tally_path(tree, &way);
    tree->root = sabst_path_lift(tree, &way, algorithm);
    end_operation(tree, SABST_OP_ADJUST, entry->key);
    return SABST_OK;
}

/* A subtree whose left part is being built; its root will be the next node in the list. */
typedef struct unfinished {
    node **link;
    size_t size;
    node *left;
} unfinished;

/* Rebuilds the tree from the list, and ignores the old child links. */
void sabst_rebalance(sabst_tree *tree)
{
    if (!tree)
        return;
    unfinished stack[sizeof(size_t) * CHAR_BIT]; /* each level halves the size */
    size_t stacked = 0;
    node **link = &tree->root;
    size_t size = tree->size;

    for (node *at = tree->end[LEFT];; at = at->next) {
        for (; size > 0; size = (size - 1) / 2) {
            stack[stacked] = (unfinished){link, size, NULL};
            link = &stack[stacked++].left;
        }
        *link = NULL;
        if (stacked == 0)
            break;
        const unfinished *built = &stack[--stacked];
        *built->link = at;
        at->child[LEFT] = built->left;
        if (has_counts(tree))
            at->left_size = (built->size - 1) / 2;
        mark_stale(tree, at);
        link = &at->child[RIGHT];
        size = built->size / 2;
    }
    sabst_repair_stale(tree);
}
