/* Cole's deletion. */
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
void sabst_delete_cole(sabst_tree *tree, path *way)
{
    const node *x = way->at;
    const node *u = node_prev(x);
    /* A neighbor that is not below x is on its access path already. */
    tally_extra(&tree->costs,
                spine_length(x->child[LEFT], RIGHT) + spine_length(x->child[RIGHT], LEFT));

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
        w->left_size--;
    tree->root = w;
}
