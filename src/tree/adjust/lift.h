/* Lifting: bringing the end of a path to its top, with any of the three algorithms. */
#ifndef SABST_LIFT_H
#define SABST_LIFT_H

#include "path.h"

/* Brings `at` to the top with the algorithm, and returns it. */
node *sabst_path_lift(const sabst_tree *tree, const path *way, sabst_algorithm algorithm);

/* Rotates `at` above its parent, and goes up with it. */
void sabst_path_rotate(const sabst_tree *tree, path *way);

/* Lifts with the tree's own algorithm. */
static inline node *path_adjust(const sabst_tree *tree, const path *way)
{
    return sabst_path_lift(tree, way, tree->options.algorithm);
}

/* Adjusts a tree that is not empty at its first or last node, as one operation. */
void sabst_adjust_at_end(sabst_tree *tree, size_t side);

#endif
