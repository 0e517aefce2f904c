/*
 * What a strategy is. It serves a request by changing an editor's tree, and marks each node that it
 * visits or changes. If it marked too few nodes, its tree would part from the validator's.
 */
#ifndef SABST_INTERNAL_STRATEGY_H
#define SABST_INTERNAL_STRATEGY_H

#include "analysis/model/hull.h"
#include "analysis/model/instance.h"
#include "natural.h"

#include <sabst/analysis/strategy.h>

struct sabst_turn {
    const sabst_strategy *strategy;
    const sabst_instance *instance;
    struct editor editor; /* The access path is marked already. */
    size_t time;
    void *state; /* What `begin` returned. */
    sabst_status status;
};

/* Makes a strategy's state. If the arena fails, what it returns is not used. */
typedef void *begin_fn(struct arena *arena, const sabst_turn *turn);
typedef void serve_fn(sabst_turn *turn, node x);

struct sabst_strategy {
    struct arena memory;
    path_fn *reshape; /* Set if the strategy keeps no state. Otherwise `begin` and `serve` are. */
    begin_fn *begin;
    serve_fn *serve;
    bool is_rooted; /* The validator insists that each requested key ends at the root. */
    sabst_strategy_fn *callback;
    void *context;
    sabst_natural natural; /* A copy, which owns no memory. */
};

begin_fn sabst_greedy_begin, sabst_paths_begin;
serve_fn sabst_greedy_serve, sabst_rooted_greedy_serve, sabst_tango_serve, sabst_multi_splay_serve;

#endif
