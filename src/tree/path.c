#include "path.h"

#include "bottom_up.h"

int sabst_path_to_key(const sabst_tree *tree, node *top, sabst_datum key, path *way)
{
    path local = path_from(top); /* one that cannot alias a node stays in registers */
    const int order = WITH_KEY_KIND(tree, path_seek, tree, &local, key);
    *way = local;
    return order;
}

node *sabst_path_lift(const sabst_tree *tree, const path *way, sabst_algorithm algorithm)
{
    return has_counts(tree) ? lift(true, algorithm, way) : lift(false, algorithm, way);
}

void sabst_path_rotate(const sabst_tree *tree, path *way)
{
    way->above = zig(has_counts(tree), way->at, way->above);
    way->depth--;
}

void sabst_adjust_at_end(sabst_tree *tree, size_t side)
{
    path way = path_from(tree->root);
    path_down_spine(&way, side);
    count_path(tree, &way);
    tree->root = path_adjust(tree, &way);
}

node *sabst_concatenate(sabst_tree *tree, node *lower, node *upper)
{
    if (!lower)
        return upper;
    path way = path_from(lower);
    path_down_spine(&way, RIGHT);
    count_extra(tree, way.depth);
    node *top = path_adjust(tree, &way);
    top->child[RIGHT] = upper;
    return top;
}
