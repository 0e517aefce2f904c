/* The rotations that turn a rooted hull into a transition tree, by way of a spine. */
#ifndef SABST_INTERNAL_ROTATION_PLAN_H
#define SABST_INTERNAL_ROTATION_PLAN_H

#include "analysis/model/execution.h"

enum route {
    ANY_ROTATIONS,      /* At most 2k - 2, for k nodes. */
    RESTRICTED,         /* At most 4k - 4: at the root's children, or its right child's left. */
    RESTRICTED_MIRRORED /* Likewise: at the root's children, or its left child's right. */
};

struct rotation {
    node child;
    node parent;
};

struct planner {
    struct editor editor; /* The tree, which each plan brings up to date. */
    struct index_tree hull;
    struct rotation *plan;
    size_t count;
};

struct planner sabst_planner_of(struct arena *arena, struct index_tree tree);

/* Plans a transformation, which must be valid, in time proportional to its size. */
void sabst_plan(struct planner *planner, struct transition transition, enum route route);

#endif
