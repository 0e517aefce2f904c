/*
 * Tango. Each node prefers the side of the last request in its reference subtree, or the left if
 * that was for the node itself. A search works downwards, so it only ever cuts and joins the
 * auxiliary tree at the root.
 *
 * Auxiliary trees are red-black, by ranks. A missing or hanging child has rank 0. Any other child
 * has its parent's rank, which makes it red, or one less. A red node has no red child.
 */
#include "preferred_paths.h"

static unsigned child_rank(const sabst_turn *turn, node x, int side)
{
    const struct preferred_paths *paths = turn->state;
    const struct path_node *child = &paths->at[turn->editor.tree.at[x].child[side]];
    return child->hangs ? 0 : child->rank;
}

/* Makes one red-black tree of `x` and the two below it, in O(1 + the difference of their ranks). */
static void concatenate(sabst_turn *turn, node x)
{
    struct path_node *at = ((const struct preferred_paths *)turn->state)->at;
    struct index_tree tree = turn->editor.tree;
    node above = tree.at[x].parent;
    int tall = child_rank(turn, x, RIGHT) > child_rank(turn, x, LEFT);
    unsigned rank = child_rank(turn, x, !tall);
    while (child_rank(turn, x, tall) > rank) {
        hull_touch(&turn->editor, tree.at[x].child[tall]);
        sabst_index_rotate(tree, tree.at[x].child[tall]);
    }
    at[x].rank = (uint8_t)(rank + 1);

    /* Rebalances as after an insertion. The path is a spine, so one rotation is enough. */
    for (node parent; (parent = tree.at[x].parent) != above;) {
        node grandparent = tree.at[parent].parent;
        if (grandparent == above || at[grandparent].rank > at[x].rank)
            return;
        if (child_rank(turn, grandparent, tall) < at[x].rank) {
            sabst_index_rotate(tree, parent);
            return;
        }
        hull_touch(&turn->editor, tree.at[grandparent].child[tall]); /* It turns black. */
        at[grandparent].rank++;
        x = grandparent;
    }
}

/* Makes `x` a child of its ancestor `above`, with a red-black tree on each side of it. */
static void split(sabst_turn *turn, node x, node above)
{
    struct index_tree tree = turn->editor.tree;
    hull_touch(&turn->editor, x);
    for (node parent; (parent = tree.at[x].parent) != above;) {
        sabst_index_rotate(tree, x);
        concatenate(turn, parent);
    }
}

/* Cuts off the part of the path on one side below `y`, or joins on the path that begins there. */
static void cut_or_join(sabst_turn *turn, node y, int side, bool cut)
{
    const struct preferred_paths *paths = turn->state;
    if (!paths->reference.at[y].child[side])
        return;
    const struct links *links = turn->editor.tree.at;
    node low = side == LEFT ? paths->at[y].fence[LEFT] : y;
    node high = side == LEFT ? y : paths->at[y].fence[RIGHT];
    if (low)
        split(turn, low, 0);
    if (high)
        split(turn, high, low);
    sabst_paths_set_mark(turn, high ? links[high].child[LEFT] : links[low].child[RIGHT], cut);
    if (high)
        concatenate(turn, high);
    if (low)
        concatenate(turn, low);
}

void sabst_tango_serve(sabst_turn *turn, node x)
{
    const struct preferred_paths *paths = turn->state;
    sabst_paths_adopt_reference(turn);
    for (node y = root_of(paths->reference);; y = paths->reference.at[y].child[x > y]) {
        int before = paths->at[y].preferred;
        if (before != (x > y)) {
            if (before != NEITHER)
                cut_or_join(turn, y, before, true);
            cut_or_join(turn, y, x > y, false);
            paths->at[y].preferred = x > y;
        }
        if (y == x)
            return;
    }
}
