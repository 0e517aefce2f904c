/* The bounds and optima of a trace, which need all of it in memory. */
#ifndef REPLAY_ANALYSIS_H
#define REPLAY_ANALYSIS_H

#include "run/replay.h"

/* Those of --bounds, then those of --opt. */
enum bound_kind {
    BOUND_CROSSING,
    BOUND_WILBER1,
    BOUND_WILBER2,
    BOUND_GREEDY,
    BOUND_OPT,
    BOUND_OPT_ROTATIONAL,
    BOUND_OPT_MUTATION,
    BOUND_COUNT
};

struct bound_name {
    const char *label;
    const char *field;
};

extern const struct bound_name bound_names[BOUND_COUNT];

/* One that was asked for is known, or has a reason why not. */
struct bound {
    bool is_known;
    uint64_t value;
    char reason[128];
};

struct analysis {
    struct bound bounds[BOUND_COUNT];
};

#endif
