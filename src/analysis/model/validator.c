/* Validating one transition tree. */
#include "validator.h"

struct validator sabst_validator_of(struct arena *arena, const sabst_instance *instance,
                                    unsigned rules)
{
    return (struct validator){
        .instance = instance, .rules = rules, .editor = sabst_editor_of(arena, instance->initial)};
}

static bool holds(struct transition transition, node x)
{
    for (size_t i = transition.size; i-- > 0;)
        if (transition.postorder[i] == x)
            return true;
    return false;
}

/*
 * A deletion must leave the neighbors of `x` at the top of the left spine. They are then its
 * ancestors, and so are in any hull that holds it.
 */
static bool has_neighbors_on_top(struct index_tree tree, node x)
{
    node top = root_of(tree);
    for (int side = RIGHT; side >= LEFT; side--) {
        node neighbor = sabst_index_neighbor(tree, x, side);
        if (neighbor && neighbor != top)
            return false;
        if (neighbor)
            top = tree.at[top].child[LEFT];
    }
    return true;
}

sabst_status sabst_validator_serve(struct validator *validator, struct transition transition)
{
    struct index_tree tree = validator->editor.tree;
    sabst_operation operation = operation_at(validator->instance, validator->served);
    node x = validator->instance->requests[validator->served];
    if (operation == SABST_OP_INSERT)
        sabst_index_augment(tree, x);
    struct depths depths = sabst_index_depths(tree, x);

    sabst_status status =
        sabst_hull_transform(&validator->editor, transition.postorder, transition.size);
    if (status != SABST_OK)
        return status;
    if (!holds(transition, x) ||
        (validator->rules & SABST_PATH_ONLY && transition.size > depths.depth))
        return SABST_INCOMPATIBLE;
    if (operation == SABST_OP_DELETE) {
        if (!has_neighbors_on_top(tree, x))
            return SABST_INCOMPATIBLE;
        sabst_index_remove_leaf(tree, x);
    } else if (root_of(tree) != x) {
        if (!(validator->rules & SABST_ANY_ROOT))
            return SABST_INCOMPATIBLE;
        validator->left_below_root = true;
    }
    validator->depth += depths.depth;
    validator->crossing += depths.crossing;
    validator->served++;
    return SABST_OK;
}
