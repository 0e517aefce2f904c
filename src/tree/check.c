/* Verifying the invariants of node.h without a stack. Every walk is bounded, in case of a cycle. */
#include "access.h"
#include "keys.h"
#include "rank.h"
#include "tree/adjust/bounded_depth.h"

static const char *check_list(const sabst_tree *tree)
{
    const node *previous = NULL;
    size_t length = 0;
    for (const node *at = tree->end[LEFT]; at; previous = at, at = at->next, length++) {
        if (node_prev(at) != previous)
            return "an entry's link to the one before it is wrong";
    }
    if (previous != tree->end[RIGHT])
        return "the last entry is not the one on record";
    return length == tree->size ? NULL : "the size is not the number of entries";
}

/* Whether the spine from `top` ends at `expected`, before the budget of nodes runs out. */
static bool spine_ends_at(const node *top, size_t side, const node *expected, size_t *budget)
{
    const node *end = NULL;
    for (; top && *budget > 0; top = top->child[side], --*budget)
        end = top;
    return !top && end == expected;
}

/*
 * Of two neighbors, exactly one has a child that faces the other, and the other ends the spine that
 * turns back from that child. With the two outer spines, these hold each node exactly twice.
 */
static const char *check_shape(const sabst_tree *tree)
{
    size_t budget = 2 * tree->size;
    if (!spine_ends_at(tree->root, LEFT, tree->end[LEFT], &budget) ||
        !spine_ends_at(tree->root, RIGHT, tree->end[RIGHT], &budget))
        return "the root's spines do not end at the first and last entries";

    for (const node *at = tree->end[LEFT]; at && at->next; at = at->next) {
        const node *next = at->next;
        if (!at->child[RIGHT] == !next->child[LEFT] ||
            !(at->child[RIGHT] ? spine_ends_at(at->child[RIGHT], LEFT, next, &budget)
                               : spine_ends_at(next->child[LEFT], RIGHT, at, &budget)))
            return "the child links disagree with the order of the entries";
    }
    return NULL;
}

static const char *check_counts(const sabst_tree *tree)
{
    for (const node *at = tree->end[LEFT]; at && has_counts(tree); at = at->next)
        if (at->left_size != sabst_size_of_left_subtree(at))
            return "a subtree count is wrong";
    return NULL;
}

static const char *check_measures(const sabst_tree *tree)
{
    for (const node *at = tree->end[LEFT]; at && is_bounded(tree); at = at->next) {
        const measure whole = measure_at(at);
        if (at->measures[LEFT] != measure_at(at->child[LEFT]) ||
            at->measures[RIGHT] != measure_at(at->child[RIGHT]))
            return "a subtree's count or height is wrong";
        if (at != tree->root && (height_of(whole) >= HEIGHT_LIMIT || is_too_tall(whole)))
            return "a subtree is too tall for its size";
    }
    return NULL;
}

static const char *check_order(const sabst_tree *tree)
{
    for (const node *at = tree->end[LEFT]; at && at->next; at = at->next)
        if (!lies_beyond(tree, at->next->key, at, RIGHT) ||
            !lies_beyond(tree, at->key, at->next, LEFT))
            return "keys are out of order: one was changed in place, or the comparator is "
                   "inconsistent";
    return NULL;
}

/* In this order, since each check relies on those before it. */
static const char *check_structure(const sabst_tree *tree)
{
    const char *finding = check_list(tree);
    finding = finding ? finding : check_shape(tree);
    finding = finding ? finding : check_counts(tree);
    finding = finding ? finding : check_measures(tree);
    if (!finding && !sabst_pool_check(&tree->nodes))
        return "the list of spare entries is damaged";
    return finding;
}

sabst_status sabst_check(const sabst_tree *tree, const char **problem)
{
    const char *damage = tree ? check_structure(tree) : NULL;
    const char *disorder = tree && !damage ? check_order(tree) : NULL;
    if (tree && !damage && !disorder && !sabst_lookaside_is_sound(tree))
        damage = "the lookaside is damaged, or the hash is inconsistent";
    if (problem)
        *problem = damage ? damage : disorder;
    return damage ? SABST_CORRUPT : disorder ? SABST_OUT_OF_ORDER : SABST_OK;
}
