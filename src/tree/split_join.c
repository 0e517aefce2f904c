/* Cutting a tree in two and putting two together. */
#include "access.h"
#include "counters.h"
#include "list.h"
#include "memory.h"
#include "rank.h"
#include "tree/adjust/cut.h"
#include "tree/adjust/lift.h"

sabst_status sabst_split(sabst_tree *tree, sabst_datum key, sabst_tree **upper)
{
    if (!upper)
        return SABST_INVALID_ARGUMENT;
    *upper = NULL;
    const sabst_status status = tree ? sabst_create(&tree->options, upper) : SABST_INVALID_ARGUMENT;
    if (status != SABST_OK)
        return status;

    sabst_tree *other = *upper;
    const int order = access_for_order(tree, key);
    other->size = tree->size - sabst_rank_after_access(tree, order);
    if (other->size > 0) {
        const cut parts = cut_beside(tree, tree->root, order > 0);
        tree->root = parts.half[LEFT];
        tree->size -= other->size;
        other->root = parts.half[RIGHT];
        other->end[RIGHT] = tree->end[RIGHT];
        list_connect(tree, parts.edge[LEFT], NULL);
        list_connect(other, NULL, parts.edge[RIGHT]);
        sabst_repair_stale(other);
        drop_lookaside(tree);
        sabst_pool_unite(&other->nodes, &tree->nodes);
        trim_if_due(tree);
        if (tree->options.flags & SABST_AUTO_TRIM)
            sabst_pool_drop_unopened(&tree->nodes);
    }
    end_operation(tree, SABST_OP_SPLIT, key);
    return SABST_OK;
}

/* Hangs `other` on one side of `tree`. Neither is empty. */
static void graft(sabst_tree *tree, const sabst_tree *other, size_t side)
{
    sabst_adjust_at_end(tree, side);
    node *top = tree->root;
    top->child[side] = other->root;
    mark_stale(tree, other->root); /* as a root, it could break the rule */
    if (side == LEFT && has_counts(tree))
        top->left_size = other->size;
    if (side == LEFT)
        list_connect(tree, other->end[RIGHT], top);
    else
        list_connect(tree, top, other->end[LEFT]);
    tree->end[side] = other->end[side];
    end_operation(tree, SABST_OP_JOIN, top->key);
}

sabst_status sabst_join(sabst_tree *tree, sabst_tree *other)
{
    const sabst_status status = sabst_can_combine(tree, other);
    if (status != SABST_OK || !other->root)
        return status;

    if (!tree->root) {
        tree->root = other->root;
        tree->end[LEFT] = other->end[LEFT];
        tree->end[RIGHT] = other->end[RIGHT];
    } else if (lies_beyond(tree, other->end[LEFT]->key, tree->end[RIGHT], RIGHT)) {
        graft(tree, other, RIGHT);
    } else if (lies_beyond(tree, other->end[RIGHT]->key, tree->end[LEFT], LEFT)) {
        graft(tree, other, LEFT);
    } else {
        return SABST_OUT_OF_ORDER;
    }
    tree->size += other->size;
    other->root = other->end[LEFT] = other->end[RIGHT] = NULL;
    other->size = 0;
    sabst_settle_move(tree, other);
    return SABST_OK;
}
