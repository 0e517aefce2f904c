#include "bounded_depth.h"

#include "path.h"

static inline void join_node(void *parent, size_t side, subtree near, subtree far, void *context)
{
    (void)context;
    hang_subtree(parent, side, near);
    hang_subtree(parent, !side, far);
}

NEVER_INLINE subtree sabst_repair_nodes(node *top, size_t *steps)
{
    static const node_ops map_ops = {NULL, subtree_on, join_node, hang_subtree};
    return repair_subtree(&map_ops, NULL, top, steps);
}

static bool is_stale(const node *at)
{
    return at && at->measures[LEFT] == STALE;
}

size_t sabst_repair_stale(sabst_tree *tree)
{
    size_t steps = 0;
    if (!is_bounded(tree) || !is_stale(tree->root))
        return steps;
    for (path way = path_from(tree->root);;) {
        node *at = way.at;
        const size_t side = is_stale(at->child[LEFT]) ? LEFT : RIGHT;
        if (is_stale(at->child[side])) {
            path_down(&way, side);
            continue;
        }
        at->measures[LEFT] = measure_at(at->child[LEFT]);
        at->measures[RIGHT] = measure_at(at->child[RIGHT]);
        if (!way.above)
            return steps;
        if (is_too_tall(measure_at(at)))
            way.at = sabst_repair_nodes(at, &steps).top;
        path_up(&way);
    }
}
