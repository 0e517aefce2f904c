/* Move-to-root and the splays. */
#include "splay.h"

void sabst_move_to_root(struct index_tree tree, node x)
{
    while (tree.at[x].parent)
        sabst_index_rotate(tree, x);
}

void sabst_splay_below(struct index_tree tree, node x, node above)
{
    while (tree.at[x].parent != above) {
        node parent = tree.at[x].parent;
        node grandparent = tree.at[parent].parent;
        if (grandparent != above)
            sabst_index_rotate(tree, (x > parent) == (x > grandparent) ? parent : x);
        sabst_index_rotate(tree, x);
    }
}

void sabst_splay_bottom_up(struct index_tree tree, node x)
{
    sabst_splay_below(tree, x, 0);
}

/* Top-down splay pairs the path's edges from the root, so an odd edge is left at the bottom. */
void sabst_splay_top_down(struct index_tree tree, node x)
{
    if (sabst_index_depths(tree, x).depth % 2 == 0)
        sabst_index_rotate(tree, x);
    sabst_splay_bottom_up(tree, x);
}

/*
 * A zig-zig rotates and passes two nodes, and any other step passes one. Linking the passed nodes
 * into two side trees then has the effect of move-to-root.
 */
void sabst_splay_simple_top_down(struct index_tree tree, node x)
{
    for (node y = root_of(tree); y != x; y = tree.at[y].child[x > y]) {
        node child = tree.at[y].child[x > y];
        if (child != x && (x > child) == (x > y)) {
            sabst_index_rotate(tree, child);
            y = child;
        }
    }
    sabst_move_to_root(tree, x);
}

/* A zig-zig rotates at the parent alone, and carries on from there. */
void sabst_semi_splay(struct index_tree tree, node x)
{
    while (tree.at[x].parent) {
        node parent = tree.at[x].parent;
        node grandparent = tree.at[parent].parent;
        if (grandparent && (x > parent) == (x > grandparent))
            x = parent;
        else if (grandparent)
            sabst_index_rotate(tree, x);
        sabst_index_rotate(tree, x);
    }
}
