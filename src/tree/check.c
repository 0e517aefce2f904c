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

static const char *check_pool(const sabst_tree *tree)
{
    return sabst_pool_check(&tree->nodes) ? NULL : "the list of spare entries is damaged";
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

static const char *check_lookaside(const sabst_tree *tree)
{
    return sabst_lookaside_is_sound(tree) ? NULL
                                          : "the lookaside is damaged, or the hash is inconsistent";
}

sabst_status sabst_check(const sabst_tree *tree, const char **problem)
{
    /* In this order, since each relies on those before it. */
    static const struct {
        const char *(*run)(const sabst_tree *tree);
        sabst_status failure;
    } checks[] = {
        {check_list, SABST_CORRUPT},      {check_shape, SABST_CORRUPT},
        {check_counts, SABST_CORRUPT},    {check_measures, SABST_CORRUPT},
        {check_pool, SABST_CORRUPT},      {check_order, SABST_OUT_OF_ORDER},
        {check_lookaside, SABST_CORRUPT},
    };

    if (problem)
        *problem = NULL;
    for (size_t i = 0; tree && i < sizeof checks / sizeof checks[0]; i++) {
        const char *finding = checks[i].run(tree);
        if (finding) {
            if (problem)
                *problem = finding;
            return checks[i].failure;
        }
    }
    return SABST_OK;
}
