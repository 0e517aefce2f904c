/*
 * Full top-down splay in one pass.
 *
 * Nodes that the search passes are set aside in two trees, of the lesser and the greater keys. Each
 * has a hook: the link where its next node goes. A node that is left by its right child joins the
 * lesser tree, so "the hook for a side" is that of the tree which takes nodes left by that side.
 * A step takes two nodes, t and its child y, and goes on at z. Drawn for y on the left:
 *
 *      zig-zig:     t        greater           zig-zag:   t       lesser   greater
 *                  /           /                         /           \       /
 *                 y     =>    y                         y      =>     y     t
 *                / \         / \                         \             \   /
 *               z   B     hook  t                         z           hook hook
 *                              /
 *                             B
 *
 * In the cache, a splay is bound by mispredicted branches, so the only ones here end the loop. The
 * hooks stay in registers, as the one for the side last taken and the other. A link that a hook
 * points to is always written again later, so both cases can make the same stores.
 */
#ifndef SABST_ONE_PASS_SPLAY_H
#define SABST_ONE_PASS_SPLAY_H

#include "one_pass_counts.h"
#include "routines.h"

typedef struct pass {
    node *at;
    comparison result; /* of the key against `at` */
    size_t heading;    /* the side last taken */
    outcome end;
    bool looks_ahead; /* it prefetches even for integers; a constant wherever this is compiled */
} pass;

/* Goes on at `child`, adding it if it is missing. Returns whether there is further to go. */
ALWAYS_INLINE bool arrive(const request *wanted, pass *way, node *parent, node *child)
{
    if (wanted->adds && UNLIKELY(!child)) {
        way->at = add_leaf(wanted->tree, wanted->key, wanted->value, parent, way->heading);
        way->end = ABSENT;
        return false;
    }
    way->at = child;
    if (way->looks_ahead)
        prefetch_next_level(wanted->kind, child);
    way->result = compare_at(wanted->kind, wanted->tree, wanted->key, child);
    return LIKELY(!is_match(way->result));
}

/* Whether a search has run out of nodes, and so stops where it is. */
ALWAYS_INLINE bool misses(const request *wanted, pass *way, const node *child)
{
    if (wanted->adds || LIKELY(child))
        return false;
    way->end = missed(wanted->tree, side_of(way->result));
    return true;
}

ALWAYS_INLINE outcome splay_from_root(const request *wanted, bool looks_ahead, comparison at_root)
{
    sabst_tree *tree = wanted->tree;
    pass way = {tree->root, at_root, side_of(at_root), PRESENT, looks_ahead};
    node *top[2] = {NULL, NULL};
    node **hook = &top[way.heading];
    node **other_hook = &top[way.heading ^ 1];
    size_t depth = 1;
    size_t turns = 0;
    size_t before = 0;
    pending_counts pending;
    pending.dummy = 0;
    size_t *last_pending = &pending.dummy; /* unless the path ends with a zig */

    /* An integer that matched the root would not have got this far. */
    for (bool further = is_integer(wanted->kind) || !is_match(at_root); further;) {
        node *t = way.at;
        node *y;
        const size_t side = choose_child(t, way.result, &y);
        if (misses(wanted, &way, y))
            break;
        /* if (side != way.heading) swap the two hooks; */
        const size_t turns_at_t = side ^ way.heading;
        node **former_hook = hook;
        hook = pick(turns_at_t, other_hook, hook);
        other_hook = pick(turns_at_t, former_hook, other_hook);
        turns += turns_at_t;
        way.heading = side;

        node *z = NULL;
        further = arrive(wanted, &way, t, y);
        const size_t next_side = further ? choose_child(y, way.result, &z) : side;
        if (!further || misses(wanted, &way, z)) {
            *hook = t; /* the zig that ends a path with an odd number of edges */
            hook = &t->child[side];
            depth++;
            if (wanted->with_counts)
                last_pending = recount_zig(&pending, &before, t, side);
            break;
        }

        if (wanted->with_counts)
            recount_step(&pending, depth, &before, t, side, y, next_side);
        /*
         *     if (side == next_side) {             zig-zig
         *         t->child[side] = y->child[!side];
         *         y->child[!side] = t;
         *         *hook = y;
         *     } else {                             zig-zag
         *         *hook = t;
         *         *other_hook = y;
         *         other_hook = &t->child[side];
         *     }
         *     hook = &y->child[next_side];
         */
        const size_t zig_zag = side ^ next_side;
        node **t_link = t->child + side; /* gcc spends more on &t->child[side] */
        node **y_inner = y->child + 1 - next_side;
        *t_link = *y_inner;
        *hook = *other_hook = y;
        *(node **)pick(zig_zag, hook, y_inner) = t;
        other_hook = pick(zig_zag, t_link, other_hook);
        hook = &y->child[next_side];
        way.heading = next_side;
        turns += zig_zag;
        depth += 2;
        further = arrive(wanted, &way, y, z);
    }

    node *x = way.at;
    if (wanted->with_counts) {
        const bool is_new = wanted->adds && way.end == ABSENT;
        x->left_size += before;
        const size_t first_greater = x->left_size + !is_new;
        if (UNLIKELY(depth >= NOTED_DEPTH))
            settle_spine(&top[LEFT], way.heading == RIGHT ? other_hook : hook, first_greater);
        else
            settle_noted(&pending, depth, last_pending, first_greater);
    }
    *hook = x->child[way.heading ^ 1];
    *other_hook = x->child[way.heading];
    x->child[LEFT] = top[RIGHT];
    x->child[RIGHT] = top[LEFT];
    /* An integer that is inserted always goes past the root, which saves a test. */
    const bool has_two_ends = (wanted->adds && is_integer(wanted->kind)) || depth > 1;
    tally_and_note(tree, depth, turns + (has_two_ends ? 2 : 1));
    tree->root = x;
    return way.end;
}

ALWAYS_INLINE outcome one_pass_splay(const request *wanted)
{
    const sabst_tree *tree = wanted->tree;
    const comparison at_root = compare_keys(wanted->kind, tree, wanted->key, tree->root->key);
    /* The child not taken then arrives alongside the other, ready for a later request. */
    if (is_integer(wanted->kind) && !wanted->with_counts && outruns_cache(tree))
        return splay_from_root(wanted, true, at_root);
    return splay_from_root(wanted, false, at_root);
}

#endif
