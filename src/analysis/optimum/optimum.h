/* The transition-tree optimum, for callers that solve many instances of one size. */
#ifndef SABST_INTERNAL_OPTIMUM_H
#define SABST_INTERNAL_OPTIMUM_H

#include "analysis/model/instance.h"
#include "hull_graph.h"

#include <sabst/analysis/optimum.h>

/* Set `arena` and `rules`, and zero the rest. */
struct solver {
    struct arena *arena;
    unsigned rules;
    struct hull_graph graphs[MAX_CODED_KEYS + 1];
};

sabst_status sabst_solve(struct solver *solver, const sabst_instance *instance, uint64_t *cost,
                         sabst_execution **witness);

/* The initial nodes that matter, ascending: a rooted hull, except under SABST_ANY_INITIAL. */
struct relevant {
    const node *nodes;
    node count;
};

struct relevant sabst_relevant_keys(struct arena *arena, const sabst_instance *instance,
                                    unsigned rules);

static inline bool within_limit(size_t size, size_t length)
{
    return size <= MAX_CODED_KEYS && length <= sabst_optimum_limit(size);
}

/* Lowers all `count` costs by the least of them, so that they keep fitting a byte. Returns it. */
static inline uint8_t subtract_least(uint8_t *costs, size_t count)
{
    uint8_t least = UINT8_MAX;
    for (size_t i = 0; i < count; i++)
        least = costs[i] < least ? costs[i] : least;
    for (size_t i = 0; i < count; i++)
        costs[i] = (uint8_t)(costs[i] - least);
    return least;
}

#endif
