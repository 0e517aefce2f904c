/*
 * Top-down splay for a key next to the root, as in a scan or a run of appends. The path is then
 * known without comparing: one step aside, and straight back down to the root's neighbor. The tree
 * and the counts are those of one_pass_splay.h, for far fewer instructions.
 */
#ifndef SABST_SCAN_H
#define SABST_SCAN_H

#include "one_pass_splay.h"

/*
 * Splays x, the root's neighbor on `side`: a zig-zag or a zig, and then zig-zigs down a spine.
 * `x_count` is what x adds to the subtree counts above it: 0 if it is new.
 */
ALWAYS_INLINE void splay_neighbor(const request *wanted, node *x, size_t side, size_t x_count)
{
    sabst_tree *tree = wanted->tree;
    node *root = tree->root;
    node *top = root->child[side];
    const size_t back = !side;
    const bool loses_x = wanted->with_counts && side == RIGHT; /* each node kept on the spine */
    size_t depth = 2;
    if (top != x) {
        node **hook = &top->child[back];
        if (loses_x)
            top->left_size -= x_count;
        for (depth = 3; *hook != x; depth += 2) {
            node *t = *hook;
            node *y = t->child[back];
            if (y == x) {
                if (loses_x)
                    t->left_size -= x_count;
                hook = &t->child[back];
                depth++;
                break;
            }
            if (loses_x) {
                t->left_size -= y->left_size + 1;
                y->left_size -= x_count;
            } else if (wanted->with_counts) {
                y->left_size += t->left_size + 1;
            }
            t->child[back] = y->child[side];
            y->child[side] = t;
            *hook = y;
            hook = &y->child[back];
        }
        *hook = x->child[side];
        x->child[side] = top;
    }
    if (wanted->with_counts) {
        x->left_size = side == RIGHT ? root->left_size + 1 : root->left_size - x_count;
        root->left_size = side == RIGHT ? root->left_size : 0;
    }
    root->child[side] = NULL;
    x->child[back] = root;
    tally_operation(&tree->costs, depth, top == x ? 2 : 3);
    tree->recent_crossing = 0;
    tree->root = x;
}

ALWAYS_INLINE outcome scan_toward(const request *wanted, size_t side)
{
    sabst_tree *tree = wanted->tree;
    node *x = node_neighbor(tree->root, side);
    if (x) {
        const comparison result = compare_keys(wanted->kind, tree, wanted->key, x->key);
        if (is_match(result)) {
            splay_neighbor(wanted, x, side, 1);
            return PRESENT;
        }
        if (side_of(result) == side)
            return DECLINED;
    }
    if (wanted->adds) {
        node **link = x ? &x->child[!side] : &tree->root->child[side];
        x = *link = add_leaf(tree, wanted->key, wanted->value, tree->root, side);
    }
    if (x)
        splay_neighbor(wanted, x, side, !wanted->adds);
    else
        tally_operation(&tree->costs, 1, 1);
    return missed(tree, x ? !side : side);
}

ALWAYS_INLINE outcome scan_splay(const request *wanted)
{
    sabst_tree *tree = wanted->tree;
    const comparison at_root = compare_keys(wanted->kind, tree, wanted->key, tree->root->key);
    if (!is_integer(wanted->kind) && is_match(at_root)) {
        tally_operation(&tree->costs, 1, 1);
        return PRESENT;
    }
    /* Only with integers does a copy for each side gain enough to be seen. */
    const size_t side = side_of(at_root);
    const outcome end = !is_integer(wanted->kind) ? scan_toward(wanted, side)
                        : side == RIGHT           ? scan_toward(wanted, RIGHT)
                                                  : scan_toward(wanted, LEFT);
    if (end != DECLINED)
        return end;
    tree->recent_crossing += WRONG_GUESS_PENALTY;
    /* Starting over keeps this routine small, but a caller's comparator is costly to repeat. */
    return wanted->kind == SABST_KEYS_CUSTOM ? splay_from_root(wanted, false, at_root) : DECLINED;
}

#endif
