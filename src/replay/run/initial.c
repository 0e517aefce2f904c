#include "run/initial.h"

#include <sabst/shape.h>

sabst_status arrange_postorder(enum shape shape, sabst_keys kind, sabst_datum *keys, size_t count)
{
    for (size_t i = 0; shape == SHAPE_RIGHT_SPINE && i < count / 2; i++) {
        const sabst_datum key = keys[i];
        keys[i] = keys[count - 1 - i];
        keys[count - 1 - i] = key;
    }
    if (shape != SHAPE_BALANCED)
        return SABST_OK;

    sabst_tree *tree;
    sabst_status status = tree_from_postorder(kind, NULL, 0, &tree);
    if (status == SABST_OK)
        status = sabst_load_sorted(tree, keys, NULL, count);
    if (status == SABST_OK)
        status = sabst_write_postorder(tree, keys, NULL, count);
    sabst_destroy(tree);
    return status;
}

/* Each prefix of a postorder is a postorder, so bisection finds the longest valid prefix. */
sabst_status find_misplaced_key(sabst_keys kind, const sabst_datum *keys, size_t count,
                                size_t *misplaced)
{
    size_t valid = 0;
    size_t invalid = count;
    while (invalid - valid > 1) {
        const size_t middle = valid + (invalid - valid) / 2;
        sabst_tree *tree;
        const sabst_status status = tree_from_postorder(kind, keys, middle, &tree);
        sabst_destroy(tree);
        if (status == SABST_NO_MEMORY)
            return status;
        if (status == SABST_OK)
            valid = middle;
        else
            invalid = middle;
    }
    *misplaced = valid;
    return SABST_OK;
}
