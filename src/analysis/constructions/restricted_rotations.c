/* Restricted rotations from one shape to another. */
#include "analysis/model/rotational.h"
#include "rotation_plan.h"

#include <sabst/analysis/constructions.h>

static sabst_status plan_restricted(struct arena *scratch, const sabst_shape *from,
                                    const sabst_shape *to, sabst_rotational **rotational)
{
    struct planner planner = sabst_planner_of(scratch, from->tree);
    struct transition transition = sabst_least_transition(scratch, from->tree, to->tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    sabst_plan(&planner, transition, RESTRICTED);
    struct list rotations = {.arena = scratch};
    for (size_t i = 0; i < planner.count; i++)
        sabst_list_push(&rotations, planner.plan[i].child);
    sabst_instance instance = searches_from(from, NULL, 0);
    return sabst_rotational_make(&instance, &rotations, NULL, rotational);
}

sabst_status sabst_restricted_rotations(const sabst_shape *from, const sabst_shape *to,
                                        sabst_rotational **rotational)
{
    if (!CLEAR(rotational) || !from || !to)
        return SABST_INVALID_ARGUMENT;
    if (!sabst_shape_has_keys(to, from->keys, from->tree.capacity))
        return SABST_INCOMPATIBLE;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, plan_restricted(&scratch, from, to, rotational));
}
