/* Reshaping a tree: lifting a node, ending a search, rotating, and making a range a subtree. */
#include "adjust.h"

/* Renews the summaries of p and g. g goes first, since it ends up below p or beside it. */
ALWAYS_INLINE void summarize_passed(void *state, sabst_node *p, size_t p_side, sabst_node *g,
                                    size_t g_side)
{
    const sabst_head *const *head = state;
    (void)p_side;
    (void)g_side;
    if (g)
        (*head)->summarize(g, (*head)->context);
    (*head)->summarize(p, (*head)->context);
}

/* Whether the path from the root to x has an odd number of edges. */
static bool has_odd_edges(const sabst_node *x)
{
    bool odd = false;
    for (; !is_root(x); x = node_in(x->above))
        odd = !odd;
    return odd;
}

/* Top-down splay differs from Splay only in having its lone zig at the bottom of the path. */
ALWAYS_INLINE void lift_with(unsigned algorithm, sabst_node *x, passed_fn *passed, void *state)
{
    splay_state rising = start_splay(x, NO_SIDE);
    if (algorithm == SABST_TOP_DOWN && has_odd_edges(x))
        splay_node_step(&rising, false, passed, state);
    while (algorithm == SABST_MOVE_TO_ROOT && !(rising.above & ROOT))
        splay_node_step(&rising, false, passed, state);
    splay_node(&rising, passed, state);
    finish_splay(&rising);
}

void sabst_lift(const sabst_head *head, sabst_node *x)
{
    const unsigned algorithm = recode_algorithm(head->algorithm);
    if (head->summarize)
        lift_with(algorithm, x, summarize_passed, &head);
    else
        lift_with(algorithm, x, NULL, NULL);
}

void sabst_lift_within(const sabst_head *head, sabst_node *top, sabst_node *x)
{
    if (x == top)
        return;
    const uintptr_t above = top->above;
    as_root(top);
    sabst_lift(head, x);
    renew_summary(head, x);
    hang_at(above, x);
}

static NEVER_INLINE void end_search_in_general(sabst_head *head, sabst_node *last,
                                               sabst_node *chosen)
{
    count_node_path(head->counters, last);
    bool changed = chosen != head->root;
    if (chosen != last) {
        /* The part of the path below the answer must be paid for too. */
        sabst_node *top = chosen->child[side_below(chosen, last)];
        sabst_lift_within(head, top, last);
        changed |= top != last;
    }
    if (changed) {
        sabst_lift(head, chosen);
        renew_summary(head, chosen);
        head->root = chosen;
    }
}

void sabst_node_end_search(sabst_head *head, sabst_node *last, sabst_node *found)
{
    sabst_node *chosen = found ? found : last;
    if (chosen != last || !is_plain(head)) {
        end_search_in_general(head, last, chosen);
    } else if (chosen != head->root) {
        splay_state rising = start_splay(chosen, NO_SIDE);
        splay_node(&rising, NULL, NULL);
        head->root = finish_splay(&rising);
    }
}

sabst_status sabst_node_adjust(sabst_head *head, sabst_node *node)
{
    const sabst_status status = check_member(head, node);
    if (status == SABST_OK)
        sabst_node_end_search(head, node, node);
    return status;
}

sabst_status sabst_node_update(sabst_head *head, sabst_node *node)
{
    const sabst_status status = check_member(head, node);
    if (status == SABST_OK) {
        access_node(head, node);
        renew_summary(head, node);
    }
    return status;
}

sabst_status sabst_node_rotate(sabst_head *head, sabst_node *node)
{
    const sabst_status status = check_member(head, node);
    if (status != SABST_OK)
        return status;
    if (node == head->root)
        return SABST_AT_ROOT;
    sabst_node *parent = node_in(node->above);
    const size_t side = side_in(node->above);
    hang_at(parent->above, node);
    hang_node(parent, side, node->child[!side]);
    hang_node(node, !side, parent);
    if (parent == head->root)
        head->root = node;
    /* A summary may depend on the shape, as a height does. */
    for (sabst_node *at = parent; at && head->summarize; at = parent_of(at))
        renew_summary(head, at);
    return SABST_OK;
}

/* Charges for `node` and lifts it to the top of the subtree at `top`. */
static void lift_charged(const sabst_head *head, sabst_node *top, sabst_node *node)
{
    count_extra(head->counters, top, node);
    sabst_lift_within(head, top, node);
}

/*
 * The neighbors u and w of the range fence it in. Either may be missing. Under every algorithm, a
 * node that is lifted over its neighbor at the top gets that neighbor as a child.
 *
 *        u
 *       / \
 *          w
 *         / \
 *      last
 *       /
 *     ...
 */
sabst_status sabst_node_range(sabst_head *head, sabst_node *first, sabst_node *last,
                              sabst_node **top)
{
    if (!top)
        return SABST_INVALID_ARGUMENT;
    *top = NULL;
    if (!head || !first || !last)
        return SABST_INVALID_ARGUMENT;
    if (!last->above || check_member(head, first) != SABST_OK ||
        check_member(head, last) != SABST_OK)
        return SABST_NOT_FOUND;

    sabst_node_end_search(head, first, first);
    if (first != last && side_below(first, last) == LEFT) {
        lift_charged(head, first, last); /* to pay for finding that out */
        head->root = last;
        return SABST_OUT_OF_ORDER;
    }
    sabst_node *u = neighbor_of(first, LEFT);
    if (u)
        lift_charged(head, first, u);
    lift_charged(head, first, last);
    sabst_node *w = last->child[RIGHT] ? neighbor_of(last, RIGHT) : NULL;
    if (w)
        lift_charged(head, last, w);
    if (u && (w || first != last))
        renew_summary(head, u);
    head->root = u ? u : w ? w : last;
    *top = last;
    return SABST_OK;
}
