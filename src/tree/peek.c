/* Finding a key, its nearest neighbor or its depth, without adjusting. */
#include "access.h"
#include "list.h"
#include "prefetch.h"

#include <sabst/shape.h>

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
