/* A tree as a whole: settings, stepping, split, join, clear, rebalance and check. */
#include "adjust.h"

sabst_status sabst_node_set_algorithm(sabst_head *head, sabst_algorithm algorithm,
                                      sabst_deletion deletion)
{
    if (!head || (unsigned)algorithm > SABST_MOVE_TO_ROOT ||
        (unsigned)deletion > SABST_DELETE_HIBBARD)
        return SABST_INVALID_ARGUMENT;
    head->algorithm = (uint8_t)recode_algorithm(algorithm);
    head->deletion = (uint8_t)deletion;
    return SABST_OK;
}

sabst_status sabst_node_set_summary(sabst_head *head, sabst_summarize_fn *summarize, void *context)
{
    if (!head)
        return SABST_INVALID_ARGUMENT;
    head->summarize = summarize;
    head->context = summarize ? context : NULL;
    for (traversal walk = traversal_from(head->root); summarize && walk.at;
         walk = traversal_next(walk))
        if (walk.stage == AFTER)
            summarize(walk.at, context);
    return SABST_OK;
}

sabst_status sabst_node_set_sized_counters(sabst_head *head, sabst_cost *counters, size_t size)
{
    /* Nothing past this field may be written: a binding's struct can end there, whatever `size`. */
    const size_t written = offsetof(sabst_cost, walked) + sizeof counters->walked;
    if (!head || (counters && size < written))
        return SABST_INVALID_ARGUMENT;
    head->counters = counters;
    return SABST_OK;
}

sabst_node *sabst_node_next(const sabst_node *node)
{
    return sabst_node_is_linked(node) ? neighbor_of(node, RIGHT) : NULL;
}

sabst_node *sabst_node_prev(const sabst_node *node)
{
    return sabst_node_is_linked(node) ? neighbor_of(node, LEFT) : NULL;
}

sabst_node *sabst_node_parent(const sabst_node *node)
{
    return node ? parent_of(node) : NULL;
}

/* Shares out the size of `lower`, by traversing both trees in step until the smaller one ends. */
static void divide_size(sabst_head *lower, sabst_head *upper)
{
    traversal below = traversal_from(lower->root);
    traversal above = traversal_from(upper->root);
    size_t steps = 0;
    for (; below.at && above.at; steps++) {
        below = traversal_next(below);
        above = traversal_next(above);
    }
    const size_t smaller = steps / (AFTER + 1);
    upper->size = below.at ? smaller : lower->size - smaller;
    lower->size -= upper->size;
    if (lower->counters)
        lower->counters->walked += smaller;
}

/*
 * A split or a join adjusts at both of the nodes that it parts or brings together, so that a walk
 * to a new first or last node is always paid for.
 */
sabst_status sabst_node_split(sabst_head *head, sabst_node *node, sabst_head *upper)
{
    if (!head || !upper || head == upper)
        return SABST_INVALID_ARGUMENT;
    if (upper->root)
        return SABST_NOT_EMPTY;
    if (node && check_member(head, node) != SABST_OK)
        return SABST_NOT_FOUND;
    upper->algorithm = head->algorithm;
    upper->deletion = head->deletion;
    upper->summarize = head->summarize;
    upper->context = head->context;
    if (!node)
        return SABST_OK;

    count_node_path(head->counters, node);
    const bool moves_whole = node == head->root && !node->child[LEFT];
    sabst_lift(head, node);
    sabst_node *lower = as_root(node->child[LEFT]);
    node->child[LEFT] = NULL;
    if (!moves_whole)
        renew_summary(head, node);
    upper->root = upper->end[LEFT] = node;
    upper->end[RIGHT] = head->end[RIGHT];

    head->root = head->end[RIGHT] = lower ? lift_end(head, lower, RIGHT) : NULL;
    if (head->root != lower)
        renew_summary(head, head->root);
    if (!lower)
        head->end[LEFT] = NULL;
    divide_size(head, upper);
    return SABST_OK;
}

sabst_status sabst_node_join(sabst_head *head, sabst_head *upper)
{
    if (!head || !upper || head == upper)
        return SABST_INVALID_ARGUMENT;
    if (head->summarize != upper->summarize || head->context != upper->context)
        return SABST_INCOMPATIBLE;
    if (!upper->root)
        return SABST_OK;

    if (head->root) {
        access_node(head, head->end[RIGHT]);
        count_extra(head->counters, upper->root, upper->end[LEFT]);
        sabst_lift_within(head, upper->root, upper->end[LEFT]);
        hang_node(head->root, RIGHT, upper->end[LEFT]);
        renew_summary(head, head->root);
    } else {
        head->root = upper->root;
        head->end[LEFT] = upper->end[LEFT];
    }
    head->end[RIGHT] = upper->end[RIGHT];
    head->size += upper->size;
    upper->root = upper->end[LEFT] = upper->end[RIGHT] = NULL;
    upper->size = 0;
    return SABST_OK;
}

void sabst_node_clear(sabst_head *head, sabst_node_release_fn *release, void *context)
{
    if (!head)
        return;
    sabst_node *at = head->end[LEFT];
    head->root = head->end[LEFT] = head->end[RIGHT] = NULL;
    head->size = 0;
    /* Splicing out the first node leaves a sound tree, in which `release` can do no harm. */
    while (at) {
        sabst_node *next = neighbor_of(at, RIGHT);
        hang_at(at->above, at->child[RIGHT]);
        *at = (sabst_node){0};
        if (release)
            release(at, context);
        at = next;
    }
}

/*
 * Makes `node` the last of a tree that grows as a binary counter does. The right spine has a node
 * for each bit that is set in the size. Those that a carry clears are by then a perfect subtree,
 * which goes to the left of `node`.
 */
static void append_balanced(sabst_node *node, void *context)
{
    sabst_head *head = context;
    sabst_node *parent = head->end[RIGHT];
    sabst_node *left = NULL;
    if (!parent)
        head->end[LEFT] = node;
    for (size_t bits = ++head->size; bits % 2 == 0; bits /= 2) {
        left = parent;
        parent = parent_of(left);
        renew_summary(head, left);
    }
    hang_node(node, LEFT, left);
    if (parent)
        hang_node(parent, RIGHT, node);
    else
        head->root = as_root(node);
    head->end[RIGHT] = node;
}

void sabst_node_rebalance(sabst_head *head)
{
    sabst_node_clear(head, append_balanced, head);
    for (sabst_node *at = sabst_node_last(head); at; at = parent_of(at))
        renew_summary(head, at);
}

static const char *head_fault(const sabst_head *head)
{
    const char *fault = link_fault(head->root);
    if (fault)
        return fault;
    for (size_t side = LEFT; side <= RIGHT; side++)
        if (head->end[side] != (head->root ? end_of(head->root, side) : NULL))
            return "the first or last node is not the one in the tree";
    size_t size = 0;
    for (const sabst_node *at = head->end[LEFT]; at; at = neighbor_of(at, RIGHT))
        size++;
    return size == head->size ? NULL : "the size is not the number of nodes";
}

static const char *order_fault(const sabst_node *at, sabst_node_compare_fn *compare, void *context)
{
    for (const sabst_node *next; (next = sabst_node_next(at)) != NULL; at = next)
        if (compare(at, next, context) > 0)
            return "a node sorts after the next one";
    return NULL;
}

sabst_status sabst_node_check(const sabst_head *head, sabst_node_compare_fn *compare, void *context,
                              const char **problem)
{
    const char *fault = head ? head_fault(head) : NULL;
    if (fault || !compare)
        return report_fault(SABST_CORRUPT, fault, problem);
    fault = order_fault(sabst_node_first(head), compare, context);
    return report_fault(SABST_OUT_OF_ORDER, fault, problem);
}
