/* Finding a key or its nearest neighbor, with and without adjusting. */
#include "locate.h"
#include "recall.h"
#include "tree/adjust/adjust.h"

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

static landing peek_at(const sabst_tree *tree, sabst_datum key)
{
    node *cached = sabst_recall(tree, key);
    return cached ? (landing){.at = cached} : sabst_locate(tree, key);
}

static node *peek_nearest(const sabst_tree *tree, sabst_datum key, size_t side, strictness rule)
{
    if (!tree || is_nan(tree->options.keys, key))
        return NULL;
    const landing end = peek_at(tree, key);
    return nearest(end.at, end.order, side, rule);
}

static node *find_end(sabst_tree *tree, size_t side)
{
    if (!tree || !tree->root)
        return NULL;
    sabst_adjust_at_end(tree, side);
    report(tree, SABST_OP_SEARCH, tree->root->key);
    return tree->root;
}

/* With a lookaside that has missed, or if `was_asked` is false, that stands aside. */
ALWAYS_INLINE node *find_in_tree(bool was_asked, sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    node *found = access_key(tree, key);
    (was_asked ? note_miss : note_aside)(&tree->cache, found);
    if (was_asked && found)
        remember_root(tree, hash, true);
    return found;
}

static NEVER_INLINE node *find_missed(sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    fetch_neighbors(tree, hash);
    return find_in_tree(true, tree, key, hash);
}

static NEVER_INLINE node *find_aside(sabst_tree *tree, sabst_datum key)
{
    return find_in_tree(false, tree, key, 0);
}

static NEVER_INLINE node *find_in_any_state(sabst_tree *tree, sabst_datum key)
{
    node *found;
    uint64_t hash;
    if (!is_awake(&tree->cache))
        found = has_lookaside(tree) ? find_aside(tree, key) : access_key(tree, key);
    else if (!(found = sabst_try_for_hit(tree, key, &hash)))
        found = find_missed(tree, key, hash);
    report(tree, SABST_OP_SEARCH, key);
    return found;
}

sabst_entry *sabst_find(sabst_tree *tree, sabst_datum key)
{
    if (UNLIKELY(!tree))
        return NULL;
    /* Asking first leaves nothing to do afterward, so each usual case is a jump and not a call. */
    if (tree->route == PLAIN_ROUTE)
        return access_key(tree, key);
    if (UNLIKELY(tree->route != INTEGER_LOOKASIDE_ROUTE))
        return find_in_any_state(tree, key);
    if (UNLIKELY(!is_awake(&tree->cache)))
        return find_aside(tree, key);
    const uint64_t hash = hash_key(SABST_KEYS_INT, tree, key); /* as good for unsigned keys */
    node *hit = try_for_hit(SABST_KEYS_INT, tree, key, hash);
    return hit ? hit : find_missed(tree, key, hash);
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
    const landing end = peek_at(tree, key);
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
