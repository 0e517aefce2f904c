/*
 * Making a natural algorithm carry out a transformation. Each restricted rotation lies within a
 * rooted hull of N nodes, where a shortest path of the transition digraph enacts it.
 */
#ifndef SABST_INTERNAL_STEERING_H
#define SABST_INTERNAL_STEERING_H

#include "analysis/algorithms/digraph.h"
#include "rotation_plan.h"

#include <sabst/analysis/constructions.h>

#define MIN_STEERING_KEYS 3
#define MAX_STEERING_KEYS 8

struct steering {
    bool possible; /* Whether a digraph is strongly connected. If not, ignore the other fields. */
    struct path_finder finder;
    struct planner planner;
    struct editor editor; /* The tree, rotation by rotation. */
};

/* Prepares to steer from `tree`, which holds all its nodes, if that is possible. */
sabst_status sabst_steering_begin(struct arena *arena, const sabst_natural *algorithm,
                                  struct index_tree tree, struct steering *steering);

/* Appends the requests for a transformation: none if it changes nothing. */
void sabst_steer(struct steering *steering, struct transition transition, struct list *requests);

/*
 * Appends the requests that lead from one whole tree to another, by steering or by search.
 * `found` says whether such requests exist. A status cannot, since a caller's rule may return any.
 */
sabst_status sabst_requests_between(const sabst_natural *algorithm, struct index_tree from,
                                    struct index_tree to, struct list *requests, bool *found);

#endif
