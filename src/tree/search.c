/* Finding a key, its nearest neighbor, an end or what a probe wants. */
#include "access.h"
#include "counters.h"
#include "list.h"
#include "tree/adjust/lift.h"

/* Out of line, so that sabst_find has nothing to do afterward, and can jump rather than call. */
static NEVER_INLINE node *find_observed(sabst_tree *tree, sabst_datum key)
{
    node *found = find_key(tree, key);
    sabst_call_observer(tree, SABST_OP_SEARCH, key);
    return found;
}

/* To see how it splays, read adjust/seek_and_lift.c: find_key does that, or the same sooner. */
sabst_entry *sabst_find(sabst_tree *tree, sabst_datum key)
{
    if (UNLIKELY(!tree))
        return NULL;
    return UNLIKELY(tree->observer) ? find_observed(tree, key) : find_key(tree, key);
}

static node *find_nearest(sabst_tree *tree, sabst_datum key, size_t side, strictness rule)
{
    node *found = sabst_find(tree, key);
    if (found)
        return nearest(found, 0, side, rule);
    if (!tree || is_nan(tree->options.keys, key))
        return NULL;
    return nearest(tree->root, order_for_side(tree->miss_side), side, rule);
}

sabst_entry *sabst_floor(sabst_tree *tree, sabst_datum key)
{
    return find_nearest(tree, key, LEFT, OR_EQUAL);
}

sabst_entry *sabst_ceiling(sabst_tree *tree, sabst_datum key)
{
    return find_nearest(tree, key, RIGHT, OR_EQUAL);
}

sabst_entry *sabst_lower(sabst_tree *tree, sabst_datum key)
{
    return find_nearest(tree, key, LEFT, STRICTLY);
}

sabst_entry *sabst_higher(sabst_tree *tree, sabst_datum key)
{
    return find_nearest(tree, key, RIGHT, STRICTLY);
}

static node *find_end(sabst_tree *tree, size_t side)
{
    if (!tree || !tree->root)
        return NULL;
    sabst_adjust_at_end(tree, side);
    end_operation(tree, SABST_OP_SEARCH, tree->root->key);
    return tree->root;
}

sabst_entry *sabst_minimum(sabst_tree *tree)
{
    return find_end(tree, LEFT);
}

sabst_entry *sabst_maximum(sabst_tree *tree)
{
    return find_end(tree, RIGHT);
}

/*
 * The side to go on by, or NO_SIDE at the first match. Asking the neighbor saves going on to a leaf
 * to be sure of that, so a match that is near the root is quick to reach.
 */
static size_t probe_side(const node *at, sabst_probe_fn *probe, void *context)
{
    const int order = probe(at->key, context);
    if (order != 0)
        return order > 0;
    return at->child[LEFT] && probe(node_prev(at)->key, context) == 0 ? LEFT : NO_SIDE;
}

sabst_entry *sabst_search(sabst_tree *tree, sabst_probe_fn *probe, void *context)
{
    if (!tree || !tree->root || !probe)
        return NULL;
    path way = path_from(tree->root);
    size_t side;
    while ((side = probe_side(way.at, probe, context)) != NO_SIDE && way.at->child[side])
        path_down(&way, side);
    tally_path(tree, &way);
    tree->root = path_adjust(tree, &way);
    end_operation(tree, SABST_OP_SEARCH, tree->root->key);
    return side == NO_SIDE ? tree->root : NULL;
}

sabst_entry *sabst_peek_search(const sabst_tree *tree, sabst_probe_fn *probe, void *context)
{
    node *at = tree && probe ? tree->root : NULL;
    for (size_t side; at && (side = probe_side(at, probe, context)) != NO_SIDE;)
        at = at->child[side];
    return at;
}
