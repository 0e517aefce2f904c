/* Reading the counters, and the observer that hears them. */
#include "tree.h"

static sabst_cost derive_cost(tally counted, uint64_t operations, uint64_t max_depth)
{
    return (sabst_cost){
        .depth = counted.depth,
        .crossing = counted.crossing,
        .bookkeeping = counted.depth - counted.crossing,
        .cost = counted.depth + counted.extra,
        .operations = operations,
        .max_depth = max_depth,
    };
}

static sabst_cost last_cost(const sabst_tree *tree)
{
    return derive_cost(tree->last, tree->operations > 0, tree->last.depth);
}

static inline void write_cost(sabst_cost known, sabst_cost *cost, size_t size)
{
    if (!cost)
        return;
    if (size == sizeof known) /* the usual case, without a call */
        *cost = known;
    else
        copy_across_releases(cost, size, &known, sizeof known);
}

void sabst_read_last_cost(const sabst_tree *tree, sabst_cost *cost, size_t size)
{
    write_cost(tree ? last_cost(tree) : (sabst_cost){0}, cost, size);
}

void sabst_read_total_cost(const sabst_tree *tree, sabst_cost *cost, size_t size)
{
    write_cost(tree ? derive_cost(tree->total, tree->operations, tree->max_depth) : (sabst_cost){0},
               cost, size);
}

void sabst_reset_cost(sabst_tree *tree)
{
    if (!tree)
        return;
    tree->last = tree->total = (tally){0};
    tree->operations = tree->max_depth = 0;
}

void sabst_observe(sabst_tree *tree, sabst_observer_fn *observer, void *context)
{
    if (!tree)
        return;
    tree->observer = observer;
    tree->observer_context = context;
    tree->attended = observer || tree->store.watched;
}

void sabst_call_observer(const sabst_tree *tree, sabst_operation operation, sabst_datum key)
{
    const sabst_cost cost = last_cost(tree);
    tree->observer(operation, key, &cost, tree->observer_context);
}
