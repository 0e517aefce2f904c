/* Linking a node into a tree, and unlinking it. */
#include "adjust.h"

/* ---- Inserting: where a descent ended, beside another node, or in its place ---- */

static NEVER_INLINE void link_with_settings(sabst_head *head, sabst_node *parent, size_t side,
                                            sabst_node *node)
{
    if (parent)
        hang_node(parent, side, node);
    else
        head->end[LEFT] = head->end[RIGHT] = as_root(node);
    access_node(head, node);
    renew_summary(head, node);
}

ALWAYS_INLINE sabst_node *splay_leaf(sabst_node *leaf, uintptr_t above, size_t spine)
{
    splay_state rising = {.x = leaf, .above = above, .spine = spine};
    splay_node(&rising, NULL, NULL);
    return finish_splay(&rising);
}

void sabst_node_link(sabst_head *head, sabst_node *parent, bool right, sabst_node *node)
{
    const size_t side = right;
    head->size++;
    if (parent == head->end[side])
        head->end[side] = node;
    if (UNLIKELY(!parent) || !is_plain(head))
        link_with_settings(head, parent, side, node);
    else if (node == head->end[RIGHT]) /* as when timers have one delay */
        head->root = splay_leaf(node, tagged(parent, RIGHT), RIGHT);
    else
        head->root = splay_leaf(node, tagged(parent, side), NO_SIDE);
}

static sabst_status check_unlinked(const sabst_head *head, const sabst_node *node)
{
    if (!head || !node)
        return SABST_INVALID_ARGUMENT;
    return node->above ? SABST_EXISTS : SABST_OK;
}

static sabst_status insert_node_beside(sabst_head *head, sabst_node *place, size_t side,
                                       sabst_node *node)
{
    sabst_status status = check_unlinked(head, node);
    if (status == SABST_OK && place)
        status = check_member(head, place);
    if (status != SABST_OK)
        return status;
    if (!place)
        sabst_node_link(head, head->end[!side], !side, node);
    else if (place->child[side])
        sabst_node_link(head, end_of(place->child[side], !side), !side, node);
    else
        sabst_node_link(head, place, side, node);
    return SABST_OK;
}

sabst_status sabst_node_insert_before(sabst_head *head, sabst_node *place, sabst_node *node)
{
    return insert_node_beside(head, place, LEFT, node);
}

sabst_status sabst_node_insert_after(sabst_head *head, sabst_node *place, sabst_node *node)
{
    return insert_node_beside(head, place, RIGHT, node);
}

sabst_status sabst_node_replace(sabst_head *head, sabst_node *place, sabst_node *node)
{
    sabst_status status = check_unlinked(head, node);
    if (status == SABST_OK)
        status = check_member(head, place);
    if (status != SABST_OK)
        return status;
    access_node(head, place);
    for (size_t side = LEFT; side <= RIGHT; side++) {
        hang_node(node, side, place->child[side]);
        if (head->end[side] == place)
            head->end[side] = node;
    }
    head->root = as_root(node);
    *place = (sabst_node){0};
    renew_summary(head, node);
    return SABST_OK;
}

/* ---- The three deletions, as src/tree/adjust/ draws them. Each returns the new root ---- */

static sabst_node *delete_by_join(const sabst_head *head, sabst_node *x)
{
    sabst_lift(head, x);
    if (!x->child[LEFT])
        return as_root(x->child[RIGHT]);
    sabst_node *u = lift_end(head, as_root(x->child[LEFT]), RIGHT);
    hang_node(u, RIGHT, x->child[RIGHT]);
    renew_summary(head, u);
    return u;
}

/* As delete_by_join(), for a head with no settings. x is leaving, so its links are not written. */
ALWAYS_INLINE sabst_node *delete_plainly(sabst_node *x, size_t spine)
{
    splay_state rising = start_splay(x, spine);
    splay_node(&rising, NULL, NULL);
    sabst_node *lower = *child_at_top(&rising, LEFT);
    sabst_node *upper = *child_at_top(&rising, RIGHT);
    if (!lower)
        return as_root(upper);
    splay_state predecessor = start_splay(end_of(as_root(lower), RIGHT), RIGHT);
    splay_node(&predecessor, NULL, NULL);
    *child_at_top(&predecessor, RIGHT) = upper;
    return finish_splay(&predecessor);
}

static sabst_node *delete_cole(const sabst_head *head, sabst_node *x)
{
    sabst_node *u = neighbor_of(x, LEFT);
    sabst_node *w = neighbor_of(x, RIGHT);
    /* A neighbor that is not below x is on its access path already. */
    if (x->child[LEFT])
        count_extra(head->counters, x->child[LEFT], u);
    if (x->child[RIGHT])
        count_extra(head->counters, x->child[RIGHT], w);

    if (u)
        sabst_lift(head, u);
    sabst_lift(head, x);
    if (!w)
        return as_root(u);
    sabst_lift(head, w);
    hang_node(w, LEFT, u);
    renew_summary(head, w);
    return w;
}

static sabst_node *delete_hibbard(const sabst_head *head, sabst_node *x)
{
    sabst_node *spliced = x;
    if (x->child[LEFT] && x->child[RIGHT]) {
        spliced = end_of(x->child[RIGHT], LEFT);
        count_extra(head->counters, x->child[RIGHT], spliced);
    }
    sabst_node *parent = parent_of(spliced);
    sabst_node *orphan = spliced->child[spliced->child[LEFT] ? LEFT : RIGHT];
    hang_at(spliced->above, orphan);
    if (!parent)
        return orphan;
    if (spliced != x) {
        hang_node(spliced, LEFT, x->child[LEFT]);
        hang_node(spliced, RIGHT, x->child[RIGHT]);
        hang_at(x->above, spliced);
        parent = parent == x ? spliced : parent;
    }
    sabst_lift(head, parent);
    renew_summary(head, parent);
    return parent;
}

static NEVER_INLINE sabst_node *delete_with_settings(const sabst_head *head, sabst_node *x)
{
    count_node_path(head->counters, x);
    if (head->deletion == SABST_DELETE_COLE)
        return delete_cole(head, x);
    if (head->deletion == SABST_DELETE_HIBBARD)
        return delete_hibbard(head, x);
    return delete_by_join(head, x);
}

sabst_status sabst_node_remove(sabst_head *head, sabst_node *node)
{
    if (UNLIKELY(!head) || UNLIKELY(!node))
        return SABST_INVALID_ARGUMENT;
    sabst_node *root;
    if (node == head->end[LEFT] && is_plain(head)) /* as when a timer fires */
        root = delete_plainly(node, LEFT);
    else if (is_under(head->root, head->size, node))
        root = is_plain(head) ? delete_plainly(node, NO_SIDE) : delete_with_settings(head, node);
    else
        return SABST_NOT_FOUND;
    head->root = root;
    head->size--;
    /* This adjusts nothing. The next call to change that end pays for it, by splaying there. */
    UNROLLED
    for (size_t side = LEFT; side <= RIGHT; side++)
        if (head->end[side] == node)
            head->end[side] = root ? end_of(root, side) : NULL;
    *node = (sabst_node){0};
    return SABST_OK;
}
