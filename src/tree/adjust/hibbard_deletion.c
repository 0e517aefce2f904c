/* Hibbard's deletion. */
#include "deletion.h"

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
    tally_extra(&tree->costs, spine_length(x->child[RIGHT], LEFT));

    s->child[LEFT] = x->child[LEFT];
    s->child[RIGHT] = x->child[RIGHT];
    if (has_counts(tree))
        s->left_size = x->left_size;
    way->at = s;
    path_down(way, RIGHT);
    while (way->at != s)
        path_down(way, LEFT);
    way->at = orphan;
}

void sabst_delete_hibbard(sabst_tree *tree, path *way)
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
