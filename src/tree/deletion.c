#include "deletion.h"

/* Extends a path to the neighbor of its last node, which must lie below it. */
static void path_down_to_neighbor(path *way, size_t side)
{
    path_down(way, side);
    path_down_spine(way, !side);
}

/*
 * Adjusting at the predecessor u, the key x and the successor w stacks them on the left spine. A
 * rotation at u would make x a leaf; hanging u in its place does that and the removal at once.
 *
 *          w          w
 *         / \        / \
 *        x     =>   u
 *       /          /
 *      u
 *     /
 */
static void delete_cole(sabst_tree *tree, path *way)
{
    const node *x = way->at;
    const node *u = node_prev(x);
    /* A neighbor that is not below x is on its access path already. */
    count_extra(tree, spine_length(x->child[LEFT], RIGHT) + spine_length(x->child[RIGHT], LEFT));

    if (u) {
        if (x->child[LEFT])
            path_down_to_neighbor(way, LEFT);
        while (way->at != u)
            path_up(way);
        *way = path_from(path_adjust(tree, way));
        path_down_to_neighbor(way, RIGHT);
    }
    *way = path_from(path_adjust(tree, way));
    if (!x->next) {
        tree->root = x->child[LEFT];
        return;
    }
    path_down_to_neighbor(way, RIGHT);
    node *w = path_adjust(tree, way);
    w->child[LEFT] = x->child[LEFT];
    if (has_counts(tree))
        --*w->left_size;
    tree->root = w;
}

/*
 * The successor s of x takes its place, and the path goes on to the place that s left.
 *
 *        x            s
 *       / \          / \
 *      A   p   =>   A   p
 *         /            /
 *        s            B
 *         \
 *          B
 */
static void promote_successor(sabst_tree *tree, path *way)
{
    const node *x = way->at;
    node *s = x->next;
    node *orphan = s->child[RIGHT];
    count_extra(tree, spine_length(x->child[RIGHT], LEFT));

    s->child[LEFT] = x->child[LEFT];
    s->child[RIGHT] = x->child[RIGHT];
    if (has_counts(tree))
        *s->left_size = *x->left_size;
    way->at = s;
    path_down(way, RIGHT);
    while (way->at != s)
        path_down(way, LEFT);
    way->at = orphan;
}

static void delete_hibbard(sabst_tree *tree, path *way)
{
    const node *x = way->at;
    if (x->child[LEFT] && x->child[RIGHT])
        promote_successor(tree, way);
    else
        way->at = x->child[x->child[LEFT] ? LEFT : RIGHT];
    if (has_counts(tree))
        path_resize(way, -1);
    if (way->above)
        path_up(way);
    tree->root = path_adjust(tree, way);
}

void sabst_delete_at(sabst_tree *tree, path *way)
{
    if (tree->options.deletion == SABST_DELETE_COLE) {
        delete_cole(tree, way);
    } else if (tree->options.deletion == SABST_DELETE_HIBBARD) {
        delete_hibbard(tree, way);
    } else {
        tree->root = path_adjust(tree, way);
        delete_root_by_join(tree);
    }
}
