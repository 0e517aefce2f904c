/* Flattens both trees to one spine, and undoes the second flattening after the first. */
#include "rotation_plan.h"

struct planner sabst_planner_of(struct arena *arena, struct index_tree tree)
{
    struct planner planner = {.editor = sabst_editor_of(arena, tree)};
    planner.hull = sabst_index_empty(arena, tree.capacity);
    planner.plan = sabst_arena_array(arena, tree.capacity, 4 * sizeof *planner.plan);
    return planner;
}

static void rotate_and_record(struct planner *planner, node x)
{
    planner->plan[planner->count++] = (struct rotation){x, planner->hull.at[x].parent};
    sabst_index_rotate(planner->hull, x);
}

/* Each rotation adds a node to the right spine. */
static void flatten_freely(struct planner *planner)
{
    const struct links *at = planner->hull.at;
    for (node x = root_of(planner->hull); x;) {
        node left = at[x].child[LEFT];
        if (left)
            rotate_and_record(planner, left);
        x = left ? left : at[x].child[RIGHT];
    }
}

/*
 * Lucas's flattening: the root goes to one end, then sweeps to the other, lifting each node onto
 * the spine ahead of it. A node is moved either on the way to the end or by a lift, not both.
 */
static void flatten_at_root(struct planner *planner, int behind)
{
    struct index_tree hull = planner->hull;
    while (hull.at[root_of(hull)].child[behind])
        rotate_and_record(planner, hull.at[root_of(hull)].child[behind]);
    while (hull.at[root_of(hull)].child[!behind]) {
        node ahead = hull.at[root_of(hull)].child[!behind];
        node inner = hull.at[ahead].child[behind];
        rotate_and_record(planner, inner ? inner : ahead);
    }
}

static void flatten(struct planner *planner, const node *postorder, size_t size, enum route route)
{
    sabst_index_build(planner->hull, postorder, size, planner->editor.stack);
    if (route == ANY_ROTATIONS)
        flatten_freely(planner);
    else
        flatten_at_root(planner, route == RESTRICTED ? LEFT : RIGHT);
}

static struct rotation inverse(struct rotation rotation)
{
    return (struct rotation){rotation.parent, rotation.child};
}

static void invert(struct rotation *plan, size_t count)
{
    for (size_t i = 0; 2 * i < count; i++) {
        struct rotation early = plan[i];
        plan[i] = inverse(plan[count - 1 - i]);
        plan[count - 1 - i] = inverse(early);
    }
}

/* Drops each pair of neighboring rotations in which the second undoes the first. */
static void cancel_inverse_pairs(struct planner *planner)
{
    struct rotation *plan = planner->plan;
    size_t kept = 0;
    for (size_t i = 0; i < planner->count; i++) {
        if (kept && plan[kept - 1].parent == plan[i].child)
            kept--;
        else
            plan[kept++] = plan[i];
    }
    planner->count = kept;
}

void sabst_plan(struct planner *planner, struct transition transition, enum route route)
{
    struct editor *editor = &planner->editor;
    planner->count = 0;
    if (transition.size == 0)
        return;
    sabst_hull_mark(editor, transition.postorder, transition.size);
    flatten(planner, editor->listed, sabst_hull_take(editor, POSTORDER), route);
    size_t halfway = planner->count;
    flatten(planner, transition.postorder, transition.size, route);
    invert(planner->plan + halfway, planner->count - halfway);
    cancel_inverse_pairs(planner);
    sabst_hull_transform(editor, transition.postorder, transition.size);
}
