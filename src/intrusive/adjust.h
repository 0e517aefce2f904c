/* Bringing a node to the top of a tree, with the head's algorithm, summaries and counters. */
#ifndef SABST_INTRUSIVE_ADJUST_H
#define SABST_INTRUSIVE_ADJUST_H

#include "counters.h"
#include "splay.h"

/* A zeroed head must mean SABST_SPLAY, so it stores that and SABST_TOP_DOWN swapped. This swaps. */
static inline unsigned recode_algorithm(unsigned algorithm)
{
    if (algorithm == SABST_MOVE_TO_ROOT)
        return algorithm;
    return algorithm == SABST_SPLAY ? SABST_TOP_DOWN : SABST_SPLAY;
}

/* Whether the head has the settings of a zeroed one, for which the busiest calls are compiled. */
ALWAYS_INLINE bool is_plain(const sabst_head *head)
{
    return !head->algorithm && !head->deletion && !head->summarize && !head->counters;
}

/* SABST_OK if `node` is in the tree. */
ALWAYS_INLINE sabst_status check_member(const sabst_head *head, const sabst_node *node)
{
    if (UNLIKELY(!head) || UNLIKELY(!node))
        return SABST_INVALID_ARGUMENT;
    return is_under(head->root, head->size, node) ? SABST_OK : SABST_NOT_FOUND;
}

static inline void renew_summary(const sabst_head *head, sabst_node *node)
{
    if (head->summarize)
        head->summarize(node, head->context);
}

/*
 * Makes x the root of whatever tree it is in, and renews the summaries of the nodes that it passes.
 * Its own summary, and the head's root, are left to the caller, who often has more to change.
 */
void sabst_lift(const sabst_head *head, sabst_node *x);

/* Makes x the top of the subtree at `top`, with every summary in that subtree right. */
void sabst_lift_within(const sabst_head *head, sabst_node *top, sabst_node *x);

/* Adjusts at `node` as one operation, leaving its own summary to the caller. */
static inline void access_node(sabst_head *head, sabst_node *node)
{
    count_node_path(head->counters, node);
    sabst_lift(head, node);
    head->root = node;
}

/* Charges for the first or last node of the tree at `root`, lifts it, and returns it. */
static inline sabst_node *lift_end(const sabst_head *head, sabst_node *root, size_t side)
{
    sabst_node *end = end_of(root, side);
    count_extra(head->counters, root, end);
    sabst_lift(head, end);
    return end;
}

#endif
