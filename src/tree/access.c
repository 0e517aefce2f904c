#include "access.h"

#include "path.h"

static int access_by_path(sabst_tree *tree, sabst_datum key, const sabst_datum *value)
{
    if (!tree->root) {
        if (value) {
            tree->root = take_leaf(tree, key, *value);
            list_add(tree, tree->root, NULL, RIGHT);
        }
        count_operation(tree, tree->size, tree->size);
        return 1;
    }
    path way;
    const int order = sabst_path_to_key(tree, tree->root, key, &way);
    if (value && order != 0) {
        const size_t side = order > 0;
        way.at->child[side] = take_leaf(tree, key, *value);
        list_add(tree, way.at->child[side], way.at, side);
        path_down(&way, side);
        sabst_path_resize(tree, &way, +1);
    }
    count_path(tree, &way);
    tree->root = path_adjust(tree, &way);
    return order;
}

int sabst_access(sabst_tree *tree, sabst_datum key)
{
    return access_by_path(tree, key, NULL);
}

int sabst_access_or_add(sabst_tree *tree, sabst_datum key, sabst_datum value)
{
    return access_by_path(tree, key, &value);
}

ALWAYS_INLINE landing locate(sabst_keys kind, const sabst_tree *tree, sabst_datum key)
{
    landing end = {tree->root, 0, 1, 1};
    for (size_t heading = NO_SIDE;; end.depth++) {
        end.order = order_of(kind, tree, key, end.at->key);
        const size_t side = end.order > 0;
        if (end.order == 0 || !end.at->child[side])
            return end;
        end.at = end.at->child[side];
        end.crossing += side != heading;
        heading = side;
    }
}

landing sabst_locate(const sabst_tree *tree, sabst_datum key)
{
    if (!tree || !tree->root)
        return (landing){NULL, 1, 0, 0};
    return WITH_KEY_KIND(tree, locate, tree, key);
}
