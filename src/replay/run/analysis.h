/* The bounds, optima and rivals of a recording. */
#ifndef REPLAY_ANALYSIS_H
#define REPLAY_ANALYSIS_H

#include "base/figure.h"
#include "run/recording.h"

/* The figures that a cost is compared with: those of --bounds, then of --opt, then of --rivals. */
enum yardstick {
    BOUND_LOWER,
    BOUND_ROOTED,
    BOUND_CROSSING,
    BOUND_WILBER1,
    BOUND_WILBER2,
    BOUND_GREEDY,
    BOUND_ROOTED_GREEDY,
    BOUND_STATIC_OPT,
    BOUND_WORKING_SET,
    BOUND_DYNAMIC_FINGER,
    OPTIMUM,
    OPTIMUM_ROTATIONAL,
    RIVAL_SEMI_SPLAY,
    RIVAL_SIMPLE_TOP_DOWN,
    RIVAL_GREEDY,
    RIVAL_TANGO,
    RIVAL_MULTI_SPLAY,
    YARDSTICK_COUNT,
    LAST_LOWER_BOUND = BOUND_WILBER2,
    FIRST_RIVAL = RIVAL_SEMI_SPLAY
};

/* A yardstick's value. If it was asked for and is not known, `reason` says why. */
struct finding {
    struct figure figure;
    bool is_known;
    char reason[128];
};

/* An execution that costs the optimum: its initial tree, then each request's transition tree. */
struct witness {
    size_t count; /* of those trees; 0 without an optimum */
    size_t *sizes;
    sabst_datum *keys; /* their postorders, end to end */
};

/* It starts zeroed. */
struct analysis {
    struct finding findings[YARDSTICK_COUNT];
    /* Upper bounds on the optimum. Both are 0 unless BOUND_ROOTED_GREEDY is known. */
    uint64_t upper;       /* the least cost of an algorithm or rival that brings keys to the root */
    uint64_t opt_at_most; /* the lesser of that and rooted Greedy's cost */
    struct witness witness;
};

/*
 * Works out what the replay's plan asks for, given how many different keys were requested. It frees
 * the recording's keys, to make room.
 */
sabst_status analyze(struct analysis *analysis, const struct replay *replay,
                     struct recording *recording, size_t distinct);

void analysis_free(struct analysis *analysis);

#endif
