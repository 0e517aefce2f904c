#include "lift.h"

#include "bounded_depth.h"
#include "move_to_root.h"
#include "top_down_splay.h"

ALWAYS_INLINE node *lift(bool with_counts, sabst_algorithm algorithm, const path *way)
{
    if (algorithm == SABST_TOP_DOWN)
        top_down_splay(with_counts, way->at, way->above, way->depth - 1);
    else if (algorithm == SABST_SPLAY)
        splay(with_counts, way->at, way->above, way->depth - 1);
    else
        move_to_root(with_counts, way->at, way->above);
    return way->at;
}

static void mark_path_stale(const sabst_tree *tree, const path *way)
{
    if (!is_bounded(tree))
        return;
    mark_stale(tree, way->at);
    for (uintptr_t above = way->above; above;) {
        node *ancestor = untagged(above);
        ancestor->measures[LEFT] = STALE;
        above = ancestor->way_up[tagged_side(above)];
    }
}

node *sabst_path_lift(const sabst_tree *tree, const path *way, sabst_algorithm algorithm)
{
    mark_path_stale(tree, way);
    return has_counts(tree) ? lift(true, algorithm, way) : lift(false, algorithm, way);
}

void sabst_path_rotate(const sabst_tree *tree, path *way)
{
    mark_path_stale(tree, way);
    way->above = rotate(has_counts(tree), way->at, way->above);
    way->depth--;
}

void sabst_adjust_at_end(sabst_tree *tree, size_t side)
{
    path way = path_from(tree->root);
    path_down_spine(&way, side);
    tally_path(tree, &way);
    tree->root = path_adjust(tree, &way);
}
