/* Join deletion: adjust at the node, and then join its two subtrees. */
#include "bounded_depth.h"
#include "deletion.h"

node *sabst_concatenate(sabst_tree *tree, node *lower, node *upper)
{
    if (!lower)
        return upper;
    path way = path_from(lower);
    path_down_spine(&way, RIGHT);
    tally_extra(&tree->costs, way.depth);
    node *top = path_adjust(tree, &way);
    top->child[RIGHT] = upper;
    return top;
}

void sabst_delete_by_join(sabst_tree *tree, path *way)
{
    tree->root = path_adjust(tree, way);
    keep_depth_bounded(tree); /* as after a search, which sabst_remove starts with */
    delete_root_by_join(tree);
}
