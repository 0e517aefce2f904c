/* The tally of costs: what the latest operation cost, and what all of them did. */
#ifndef SABST_TALLY_H
#define SABST_TALLY_H

#include "compiler.h"

#include <sabst/sabst.h>

typedef struct path_counts {
    uint64_t depth;
    uint64_t crossing;
} path_counts;

/* Work off the access path, which most operations have none of. */
typedef struct off_path_counts {
    uint64_t extra; /* cost - depth */
    uint64_t walked;
} off_path_counts;

/* Laid out so that the usual operation, and a hit, write as little as they can. */
typedef struct tally {
    path_counts last; /* a depth of WAS_HIT stands for a hit */
    path_counts total;
    uint64_t accesses; /* operations that were not hits */
    uint64_t max_depth;
    uint64_t hits;
    off_path_counts total_off_path;
    off_path_counts last_off_path;
    uint64_t off_path_access; /* the value of `accesses` that last_off_path is for */
} tally;

#define WAS_HIT UINT64_MAX

ALWAYS_INLINE void tally_operation(tally *costs, size_t depth, size_t crossing)
{
    costs->last = (path_counts){depth, crossing};
    costs->total.depth += depth;
    costs->total.crossing += crossing;
    costs->accesses++;
    if (UNLIKELY(depth > costs->max_depth))
        costs->max_depth = depth;
}

ALWAYS_INLINE void tally_hit(tally *costs)
{
    costs->last.depth = WAS_HIT;
    costs->hits++;
}

static inline off_path_counts *latest_off_path(tally *costs)
{
    if (costs->off_path_access != costs->accesses)
        costs->last_off_path = (off_path_counts){0, 0};
    costs->off_path_access = costs->accesses;
    return &costs->last_off_path;
}

/* Charges the operation just tallied for nodes off its access path. */
static inline void tally_extra(tally *costs, size_t nodes)
{
    latest_off_path(costs)->extra += nodes;
    costs->total_off_path.extra += nodes;
}

/* Charges it for steps along the list. */
static inline void tally_walk(tally *costs, size_t steps)
{
    latest_off_path(costs)->walked += steps;
    costs->total_off_path.walked += steps;
}

static inline sabst_cost derive_cost(path_counts on_path, off_path_counts off_path,
                                     uint64_t accesses, uint64_t hits, uint64_t max_depth)
{
    return (sabst_cost){
        .depth = on_path.depth,
        .crossing = on_path.crossing,
        .bookkeeping = on_path.depth - on_path.crossing,
        .cost = on_path.depth + off_path.extra,
        .operations = accesses + hits,
        .max_depth = max_depth,
        .hits = hits,
        .walked = off_path.walked,
    };
}

static inline sabst_cost tally_last(const tally *costs)
{
    if (costs->last.depth == WAS_HIT)
        return (sabst_cost){.operations = 1, .hits = 1};
    const off_path_counts off_path =
        costs->off_path_access == costs->accesses ? costs->last_off_path : (off_path_counts){0, 0};
    return derive_cost(costs->last, off_path, costs->accesses > 0, 0, costs->last.depth);
}

static inline sabst_cost tally_total(const tally *costs)
{
    return derive_cost(costs->total, costs->total_off_path, costs->accesses, costs->hits,
                       costs->max_depth);
}

#endif
