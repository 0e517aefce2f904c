/* Times a recording on the map, with and without the lookaside, and on a balanced tree. */
#ifndef REPLAY_TIMING_H
#define REPLAY_TIMING_H

#include "run/recording.h"

enum contender { CONTENDER_TOP_DOWN, CONTENDER_LOOKASIDE, CONTENDER_BALANCED, CONTENDER_COUNT };

extern const char *const contender_names[CONTENDER_COUNT];

enum { LEAST_ROUNDS = 6, MOST_ROUNDS = 31 };

/* In nanoseconds a request. */
struct round_times {
    double times[MOST_ROUNDS];
    double median;
    uint32_t checksum;
};

struct timing {
    size_t rounds; /* 0 unless it was asked for */
    const char *balanced;
    struct round_times contenders[CONTENDER_COUNT];
};

/* `timing` must start zeroed. On failure, prints an error and returns false. */
bool timing_measure(struct timing *timing, const struct recording *recording);

/* Counts the round whose times were just stored, and updates the medians. */
void timing_end_round(struct timing *timing);

/* Whether to run another round, when those so far took `seconds` in all. */
bool timing_wants_round(const struct timing *timing, double seconds);

/* A tie is medians within 10%. Undecided is a wider gap, but too few wins to rule out luck. */
enum standing { STANDING_FASTER, STANDING_SLOWER, STANDING_TIED, STANDING_UNDECIDED };

enum standing timing_compare(const struct timing *timing, enum contender one, enum contender other);

/* The map to set against the balanced tree: the default, unless the lookaside's median is ahead. */
enum contender timing_best_map(const struct timing *timing);

#endif
