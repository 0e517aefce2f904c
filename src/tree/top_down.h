/*
 * Full top-down splay in one pass, for trees without subtree counts.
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
 * The step is written twice. With branches it is fastest when the processor can guess the path, as
 * in a scan; without, on anything else. Both give the same tree.
 */
#ifndef SABST_TOP_DOWN_H
#define SABST_TOP_DOWN_H

#include "access.h"
#include "keys.h"

/* One splay in progress. */
typedef struct descent {
    node *at;
    comparison result; /* of the key against `at` */
    size_t depth;
    size_t crossing;
    size_t heading; /* the side last taken */
    bool found;
} descent;

/* Starts at the root. Returns whether there is further to go. */
ALWAYS_INLINE bool set_out(const request *wanted, descent *way)
{
    node *root = wanted->tree->root;
    *way = (descent){root, compare_at(wanted->kind, wanted->tree, wanted->key, root), 1, 1, NO_SIDE,
                     true};
    /* An integer that matched the root would not have got this far. */
    return is_integer(wanted->kind) || !is_match(way->result);
}

/* Goes on at `child`, adding it if it is missing. Returns whether there is further to go. */
ALWAYS_INLINE bool arrive(const request *wanted, descent *way, node *parent, node *child)
{
    if (wanted->adds && UNLIKELY(!child)) {
        way->at = add_leaf(wanted->tree, wanted->key, wanted->value, parent, way->heading);
        way->found = false;
        return false;
    }
    way->at = child;
    way->result = compare_at(wanted->kind, wanted->tree, wanted->key, child);
    return !UNLIKELY(is_match(way->result));
}

/* Whether a search has run out of nodes, and so stops where it is. */
ALWAYS_INLINE bool misses(const request *wanted, descent *way, const node *child)
{
    if (wanted->adds || !UNLIKELY(!child))
        return false;
    way->found = false;
    return true;
}

/* Hangs the two trees under the node reached, and counts. `hook` is the one for `hook_side`. */
ALWAYS_INLINE bool assemble(sabst_tree *tree, const descent *way, node *const top[2],
                            size_t hook_side, node **hook, node **other_hook)
{
    node *x = way->at;
    *hook = x->child[hook_side ^ 1];
    *other_hook = x->child[hook_side];
    x->child[LEFT] = top[RIGHT];
    x->child[RIGHT] = top[LEFT];
    count_access(tree, way->depth, way->crossing);
    tree->root = x;
    return way->found;
}

ALWAYS_INLINE void set_aside(node **hook[2], node *passed, size_t side)
{
    *hook[side] = passed;
    hook[side] = &passed->child[side];
}

/* The second half of a step whose first went from t to y by `side`. Both sides are constants. */
ALWAYS_INLINE bool pass_both(const request *wanted, descent *way, node **hook[2], node *t,
                             size_t side, size_t next_side)
{
    node *y = way->at;
    node *z = y->child[next_side];
    if (misses(wanted, way, z)) {
        set_aside(hook, t, side);
        return false;
    }
    if (next_side == side) {
        t->child[side] = y->child[!side];
        y->child[!side] = t;
    } else {
        set_aside(hook, t, side);
        way->crossing++;
    }
    set_aside(hook, y, next_side);
    way->depth++;
    way->heading = next_side;
    return arrive(wanted, way, y, z);
}

ALWAYS_INLINE bool step_with_branches(const request *wanted, descent *way, node **hook[2],
                                      size_t side)
{
    node *t = way->at;
    node *y = t->child[side];
    if (misses(wanted, way, y))
        return false;
    way->crossing += side != way->heading;
    way->heading = side;
    way->depth++;
    if (!arrive(wanted, way, t, y)) {
        set_aside(hook, t, side);
        return false;
    }
    return side_of(way->result) == side ? pass_both(wanted, way, hook, t, side, side)
                                        : pass_both(wanted, way, hook, t, side, !side);
}

/* This and the next return whether the key was present. */
ALWAYS_INLINE bool splay_with_branches(const request *wanted)
{
    node *top[2];
    node **hook[2] = {&top[LEFT], &top[RIGHT]};
    descent way;
    for (bool further = set_out(wanted, &way); further;) {
        further = side_of(way.result) == RIGHT ? step_with_branches(wanted, &way, hook, RIGHT)
                                               : step_with_branches(wanted, &way, hook, LEFT);
    }
    return assemble(wanted->tree, &way, top, RIGHT, hook[RIGHT], hook[LEFT]);
}

/*
 * The hooks are kept in registers, as the one for the side last taken and the other. A link that a
 * hook points to is always written again, so both cases can make the same stores.
 */
ALWAYS_INLINE bool splay_without_branches(const request *wanted)
{
    node *top[2];
    descent way;
    bool further = set_out(wanted, &way);
    way.heading = side_of(way.result);
    node **hook = &top[way.heading];
    node **other_hook = &top[way.heading ^ 1];
    while (further) {
        node *t = way.at;
        node *y;
        const size_t side = choose_child(t, way.result, &y);
        if (misses(wanted, &way, y))
            break;
        const size_t turns_at_t = side ^ way.heading;
        node **former_hook = hook;
        hook = pick(turns_at_t, other_hook, hook);
        other_hook = pick(turns_at_t, former_hook, other_hook);
        way.crossing += turns_at_t;
        way.heading = side;

        node *z = NULL;
        further = arrive(wanted, &way, t, y);
        const size_t next_side = further ? choose_child(y, way.result, &z) : side;
        if (!further || misses(wanted, &way, z)) {
            *hook = t;
            hook = &t->child[side];
            way.depth++;
            break;
        }
        const size_t zig_zag = side ^ next_side;
        node *inner = y->child[next_side ^ 1];
        t->child[side] = inner;
        *other_hook = y;
        *hook = pick(zig_zag, t, y);
        other_hook = pick(zig_zag, &t->child[side], other_hook);
        y->child[LEFT] = y->child[RIGHT] = pick(zig_zag, inner, t);
        hook = &y->child[next_side];
        way.heading = next_side;
        way.crossing += zig_zag;
        way.depth += 2;
        further = arrive(wanted, &way, y, z);
    }
    way.crossing += way.depth > 1; /* the end of the path; the loop counted only its turns */
    return assemble(wanted->tree, &way, top, way.heading, hook, other_hook);
}

#endif
