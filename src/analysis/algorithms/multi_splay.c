/*
 * Multi-splay. Auxiliary trees are splay trees. A search switches, from the bottom up, each node
 * that prefers the wrong side. Then it switches the requested node, which brings that to the root.
 */
#include "preferred_paths.h"

/* Splays `y` to the top of its auxiliary tree, and moves the old top's `hangs` mark to it. */
static void splay_to_top(sabst_turn *turn, node y)
{
    struct path_node *at = ((const struct preferred_paths *)turn->state)->at;
    struct index_tree tree = turn->editor.tree;
    node top = y;
    while (!at[top].hangs && tree.at[top].parent)
        top = tree.at[top].parent;
    hull_touch(&turn->editor, y);
    sabst_splay_below(tree, y, tree.at[top].parent);
    at[top].hangs = false;
    at[y].hangs = tree.at[y].parent != 0;
}

/* Whether the preferred path of `y` reaches up to this reference ancestor, which may be 0. */
static bool path_includes(const struct preferred_paths *paths, node y, node ancestor)
{
    for (node above; y != ancestor; y = above) {
        above = paths->reference.at[y].parent;
        if (!above || paths->at[above].preferred != (y > above))
            return false;
    }
    return true;
}

/* Splays `y` and then its two fences, which leaves each of its reference subtrees in one piece. */
static void switch_to(sabst_turn *turn, node y, int preferred)
{
    const struct preferred_paths *paths = turn->state;
    struct index_tree tree = turn->editor.tree;
    splay_to_top(turn, y);
    for (int side = LEFT; side <= RIGHT; side++) {
        node fence = paths->at[y].fence[side];
        node top = tree.at[y].child[side];
        if (path_includes(paths, y, fence)) {
            hull_touch(&turn->editor, fence);
            sabst_splay_below(tree, fence, y);
            top = tree.at[fence].child[!side];
        }
        sabst_paths_set_mark(turn, top, side != preferred);
    }
    paths->at[y].preferred = (uint8_t)preferred;
}

void sabst_multi_splay_serve(sabst_turn *turn, node x)
{
    const struct preferred_paths *paths = turn->state;
    sabst_paths_adopt_reference(turn);
    for (node y = x; (y = paths->reference.at[y].parent) != 0;)
        if (paths->at[y].preferred != (x > y))
            switch_to(turn, y, x > y);
    switch_to(turn, x, paths->at[x].preferred == LEFT ? RIGHT : LEFT);
}
