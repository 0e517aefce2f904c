/* What the rounds so far show, and whether to run another. It reads no clock. */
#include "time/timing.h"

#include <stdlib.h>

static int compare_times(const void *first, const void *second)
{
    const double *a = first;
    const double *b = second;
    return (*a > *b) - (*a < *b);
}

static double find_median(struct round_times copy, size_t rounds)
{
    qsort(copy.times, rounds, sizeof *copy.times, compare_times);
    return (copy.times[(rounds - 1) / 2] + copy.times[rounds / 2]) / 2;
}

void timing_end_round(struct timing *timing)
{
    timing->rounds++;
    for (size_t i = 0; i < CONTENDER_COUNT; i++)
        timing->contenders[i].median = find_median(timing->contenders[i], timing->rounds);
}

/* A lead is 10%, since the heap's layout alone moves a median by several percent between runs. */
static bool leads(const struct round_times *own, const struct round_times *other)
{
    return 1.1 * own->median <= other->median;
}

/*
 * Rounds go on until this holds, so it must be rare by luck at any time, not just at a given one.
 * Wins less twice the losses is then a random walk that ever reaches n with odds of 0.618^n, where
 * 0.618 solves x = (1 + x^3) / 2. For 6 that is one in 18.
 */
static bool wins_enough(const struct round_times *own, const struct round_times *other,
                        size_t rounds)
{
    size_t wins = 0;
    for (size_t round = 0; round < rounds; round++)
        wins += own->times[round] < other->times[round];
    return wins >= LEAST_ROUNDS + 2 * (rounds - wins);
}

enum standing timing_compare(const struct timing *timing, enum contender one, enum contender other)
{
    const struct round_times *a = &timing->contenders[one];
    const struct round_times *b = &timing->contenders[other];
    if (leads(a, b))
        return wins_enough(a, b, timing->rounds) ? STANDING_FASTER : STANDING_UNDECIDED;
    if (leads(b, a))
        return wins_enough(b, a, timing->rounds) ? STANDING_SLOWER : STANDING_UNDECIDED;
    return STANDING_TIED;
}

enum contender timing_best_map(const struct timing *timing)
{
    return leads(&timing->contenders[CONTENDER_LOOKASIDE], &timing->contenders[CONTENDER_TOP_DOWN])
               ? CONTENDER_LOOKASIDE
               : CONTENDER_TOP_DOWN;
}

bool timing_wants_round(const struct timing *timing, double seconds)
{
    const double usual_seconds = 1;
    const double most_seconds = 10;
    enum { ROUNDS_AFTER_ONE_UPSET = LEAST_ROUNDS + 3 };
    if (timing->rounds == MOST_ROUNDS)
        return false;
    if (timing->rounds < LEAST_ROUNDS || seconds < usual_seconds)
        return true;
    return (seconds < most_seconds || timing->rounds < ROUNDS_AFTER_ONE_UPSET) &&
           (timing_compare(timing, CONTENDER_LOOKASIDE, CONTENDER_TOP_DOWN) == STANDING_UNDECIDED ||
            timing_compare(timing, timing_best_map(timing), CONTENDER_BALANCED) ==
                STANDING_UNDECIDED);
}
