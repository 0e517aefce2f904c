/* Finding a key, its nearest neighbor or what a probe wants, with and without adjusting. */
#include "access.h"
#include "counters.h"
#include "tree/adjust/lift.h"

#include <sabst/shape.h>

typedef enum strictness { OR_EQUAL, STRICTLY } strictness;

/* A search for a key ends at it or next to it, so the list gives the nearest entry on each side. */
static node *nearest(node *at, int order, size_t side, strictness rule)
{
    if (!at)
        return NULL;
    const bool qualifies = order == 0 ? rule == OR_EQUAL : (order < 0) == (side == RIGHT);
    return qualifies ? at : node_neighbor(at, side);
}

static node *find_nearest(sabst_tree *tree, sabst_datum key, size_t side, strictness rule)
{
    node *found = sabst_find(tree, key);
    if (found)
        return nearest(found, 0, side, rule);
    if (!tree || is_nan(tree->options.keys, key))
        return NULL;
    return nearest(tree->root, tree->miss_side == RIGHT ? 1 : -1, side, rule);
}

/* Where a search ends, and what an adjusting one would count. */
typedef struct search_end {
    node *at;  /* NULL in an empty tree */
    int order; /* of the key against `at` */
    size_t depth;
    size_t crossing;
} search_end;

ALWAYS_INLINE search_end descend_read_only(sabst_keys kind, const sabst_tree *tree, sabst_datum key)
{
    search_end end = {tree->root, 0, 1, 1};
    for (size_t heading = NO_SIDE;; end.depth++) {
        const comparison result = compare_at(kind, tree, key, end.at);
        node *child;
        const size_t side = choose_child(end.at, result, &child);
        if (is_match(result) || !child) {
            end.order = order_of(result);
            return end;
        }
        end.at = child;
        end.crossing += side != heading;
        heading = side;
    }
}

static search_end search_read_only(const sabst_tree *tree, sabst_datum key)
{
    if (!tree || !tree->root)
        return (search_end){NULL, 1, 0, 0};
    return WITH_KEY_KIND(tree, descend_read_only, tree, key);
}

static search_end peek_at(const sabst_tree *tree, sabst_datum key)
{
    node *cached = sabst_lookaside_peek(tree, key);
    return cached ? (search_end){.at = cached} : search_read_only(tree, key);
}

static node *peek_nearest(const sabst_tree *tree, sabst_datum key, size_t side, strictness rule)
{
    if (!tree || is_nan(tree->options.keys, key))
        return NULL;
    const search_end end = peek_at(tree, key);
    return nearest(end.at, end.order, side, rule);
}

static node *find_end(sabst_tree *tree, size_t side)
{
    if (!tree || !tree->root)
        return NULL;
    sabst_adjust_at_end(tree, side);
    end_operation(tree, SABST_OP_SEARCH, tree->root->key);
    return tree->root;
}

/* Out of line, so that sabst_find has nothing to do afterward, and can jump rather than call. */
static NEVER_INLINE node *find_observed(sabst_tree *tree, sabst_datum key)
{
    node *found = find_key(tree, key);
    sabst_call_observer(tree, SABST_OP_SEARCH, key);
    return found;
}

sabst_entry *sabst_find(sabst_tree *tree, sabst_datum key)
{
    if (UNLIKELY(!tree))
        return NULL;
    return UNLIKELY(tree->observer) ? find_observed(tree, key) : find_key(tree, key);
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

sabst_entry *sabst_minimum(sabst_tree *tree)
{
    return find_end(tree, LEFT);
}

sabst_entry *sabst_maximum(sabst_tree *tree)
{
    return find_end(tree, RIGHT);
}

sabst_entry *sabst_peek(const sabst_tree *tree, sabst_datum key)
{
    const search_end end = peek_at(tree, key);
    return end.order == 0 ? end.at : NULL;
}

sabst_entry *sabst_peek_floor(const sabst_tree *tree, sabst_datum key)
{
    return peek_nearest(tree, key, LEFT, OR_EQUAL);
}

sabst_entry *sabst_peek_ceiling(const sabst_tree *tree, sabst_datum key)
{
    return peek_nearest(tree, key, RIGHT, OR_EQUAL);
}

sabst_entry *sabst_peek_lower(const sabst_tree *tree, sabst_datum key)
{
    return peek_nearest(tree, key, LEFT, STRICTLY);
}

sabst_entry *sabst_peek_higher(const sabst_tree *tree, sabst_datum key)
{
    return peek_nearest(tree, key, RIGHT, STRICTLY);
}

size_t sabst_depth(const sabst_tree *tree, sabst_datum key)
{
    return search_read_only(tree, key).depth;
}

size_t sabst_crossing_depth(const sabst_tree *tree, sabst_datum key)
{
    return search_read_only(tree, key).crossing;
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
