/* The repair of docs/bounded-depth.md, by rotations, and from the root again for each step. */
#include "model.h"

int model_height_slack = 8;

static model_extent extent_of(const model *tree, int key)
{
    return key == NO_KEY ? (model_extent){0, 1} : tree->nodes[key].extent;
}

/* h > 4 lg n + slack. */
static bool is_too_tall(model_extent subtree)
{
    const double n = subtree.weight;
    double power = 1;
    for (int height = model_height_slack; height < subtree.height; height++)
        power *= 2;
    return power > n * n * n * n;
}

/* Measures children first, up to the first subtree that is too tall. The root is left out. */
static int first_too_tall(model *tree)
{
    for (int key = tree->root; key != NO_KEY;) {
        model_node *at = &tree->nodes[key];
        const model_extent left = extent_of(tree, at->child[TO_LEFT]);
        const model_extent right = extent_of(tree, at->child[TO_RIGHT]);
        if (!left.weight || !right.weight) {
            key = at->child[left.weight ? TO_RIGHT : TO_LEFT];
            continue;
        }
        if (key == tree->root)
            break;
        at->extent = (model_extent){1 + (left.height > right.height ? left.height : right.height),
                                    left.weight + right.weight};
        if (is_too_tall(at->extent))
            return key;
        key = at->parent;
    }
    return NO_KEY;
}

/* Of two as tall the heavier, and of two as heavy the left. */
static int taller_child(const model *tree, int key)
{
    const int *child = tree->nodes[key].child;
    const model_extent left = extent_of(tree, child[TO_LEFT]);
    const model_extent right = extent_of(tree, child[TO_RIGHT]);
    return child[left.height != right.height ? right.height > left.height
                                             : right.weight > left.weight];
}

static void shorten(model *tree, int v)
{
    const int y = taller_child(tree, v);
    const int z = taller_child(tree, y);
    if ((v < y) == (y < z)) {
        model_rotate(tree, y);
        return;
    }
    const int w = taller_child(tree, z);
    const int a = extent_of(tree, v).weight - extent_of(tree, y).weight;
    const int b = extent_of(tree, y).weight - extent_of(tree, z).weight;
    const int c = extent_of(tree, z).weight - extent_of(tree, w).weight;
    const bool c_is_beside_a = (z < w) == (v < w);
    model_rotate(tree, z);
    model_rotate(tree, z);
    if (c_is_beside_a ? a + c >= b : b + c >= a)
        model_rotate(tree, c_is_beside_a ? y : v);
}

uint64_t model_repair(model *tree)
{
    uint64_t steps = 0;
    for (int v; tree->bounded && (v = first_too_tall(tree)) != NO_KEY; steps++)
        shorten(tree, v);
    return steps;
}
