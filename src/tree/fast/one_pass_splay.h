/*
 * Full top-down splay in one pass.
 *
 * Nodes that the search passes are set aside in two trees, of the lesser and the greater keys. Each
 * tree ends at the nearest such node so far, L or G, and its next node goes on the side of that end
 * that faces the key. A step takes a node t and its child y, and goes on at z. Drawn for y < t:
 *
 *      zig-zig:     t          G           zig-zag:   t        L        G
 *                  /          /                      /          \      /
 *                 y     =>   y                      y      =>    y    t
 *                / \        . \                      \            .  .
 *               z   B          t                      z
 *                             /
 *                            B
 *
 * In the cache, a splay is bound by mispredicted branches, so the only ones here end the loop. The
 * dotted links of the two ends are always written again later, so both cases make the same stores.
 */
#ifndef SABST_ONE_PASS_SPLAY_H
#define SABST_ONE_PASS_SPLAY_H

#include "one_pass_counts.h"
#include "routines.h"

typedef struct pass {
    node *at;          /* NULL where an insertion has run out of nodes */
    comparison result; /* of the key against `at` */
    outcome end;
    bool looks_ahead; /* it prefetches even for integers; a constant wherever this is compiled */
} pass;

/* Goes on at `child`. Returns whether there is further to go. */
ALWAYS_INLINE bool arrive(const request *wanted, pass *way, node *child)
{
    way->at = child;
    if (wanted->adds && UNLIKELY(!child))
        return false;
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

typedef struct ends {
    node *lesser, *greater;
} ends;

/* Without a branch: if (side == RIGHT) nearest.lesser = at; else nearest.greater = at; */
ALWAYS_INLINE ends passing(ends nearest, node *at, size_t side)
{
    return (ends){pick(side, at, nearest.lesser), pick(side, nearest.greater, at)};
}

/* Hangs the next ends on the present ones. An end that stays gets itself, in its dotted link. */
ALWAYS_INLINE ends extend(ends present, ends next)
{
    present.lesser->child[RIGHT] = next.lesser;
    present.greater->child[LEFT] = next.greater;
    return next;
}

ALWAYS_INLINE outcome splay_from_root(const request *wanted, bool looks_ahead, comparison at_root)
{
    sabst_tree *tree = wanted->tree;
    pass way = {tree->root, at_root, PRESENT, looks_ahead};
    node aside; /* where both trees start */
    ends nearest = {&aside, &aside};
    size_t heading = side_of(at_root); /* the side last taken */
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
        turns += side ^ heading;

        node *z = NULL;
        further = arrive(wanted, &way, y);
        heading = further ? choose_child(y, way.result, &z) : side;
        if (!further || misses(wanted, &way, z)) {
            nearest = extend(nearest, passing(nearest, t, side)); /* the zig of an odd path */
            depth++;
            if (wanted->with_counts)
                last_pending = recount_zig(&pending, &before, t, side);
            break;
        }

        if (wanted->with_counts)
            recount_step(&pending, depth, &before, t, side, y, heading);
        nearest = extend(nearest, passing(passing(nearest, t, side), y, heading));
        /* if (heading == side) rotate y over t. In a zig-zag, this writes the two dotted links. */
        node **inner = y->child + 1 - side;
        t->child[side] = *inner;
        *inner = t;
        turns += side ^ heading;
        depth += 2;
        further = arrive(wanted, &way, z);
    }

    node *x = way.at;
    const bool is_new = wanted->adds && !x;
    if (is_new) {
        x = take_leaf(tree, wanted->key, wanted->value);
        list_between(tree, nearest.lesser == &aside ? NULL : nearest.lesser, x,
                     nearest.greater == &aside ? NULL : nearest.greater);
    }
    if (wanted->with_counts) {
        x->left_size += before;
        const size_t first_greater = x->left_size + !is_new;
        if (UNLIKELY(depth >= NOTED_DEPTH))
            settle_spine(&aside, nearest.greater, first_greater);
        else
            settle_noted(&pending, depth, last_pending, first_greater);
    }
    extend(nearest, (ends){x->child[LEFT], x->child[RIGHT]});
    x->child[LEFT] = aside.child[RIGHT];
    x->child[RIGHT] = aside.child[LEFT];
    /* An integer that is inserted always goes past the root, which saves a test. */
    const bool has_two_ends = (wanted->adds && is_integer(wanted->kind)) || depth > 1;
    tally_and_note(tree, depth, turns + (has_two_ends ? 2 : 1));
    tree->root = x;
    return is_new ? ABSENT : way.end;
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
