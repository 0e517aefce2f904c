/* Figures over all requests, in memory that does not grow with their number. */
#ifndef REPLAY_STATISTICS_H
#define REPLAY_STATISTICS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TIMELINE_SIZE = 256 };

/* Sums over equal stretches of the trace. When the trace outgrows them, they merge in pairs. */
struct timeline {
    double sums[TIMELINE_SIZE];
    unsigned shift; /* a stretch is 2^shift requests */
    uint64_t requests;
};

void timeline_merge(struct timeline *timeline);

static inline void timeline_add(struct timeline *timeline, double value)
{
    if (timeline->requests >> timeline->shift == TIMELINE_SIZE)
        timeline_merge(timeline);
    timeline->sums[timeline->requests++ >> timeline->shift] += value;
}

size_t timeline_stretches(const struct timeline *timeline);

/* How many requests come before the end of a stretch. */
uint64_t timeline_end(const struct timeline *timeline, size_t stretch);

double timeline_stretch_mean(const struct timeline *timeline, size_t stretch);
double timeline_mean(const struct timeline *timeline);

/* How many requests had each depth. */
struct histogram {
    uint64_t *counts;
    size_t length;
};

/* Makes `depth` a valid index. False when memory runs out. */
bool histogram_grow(struct histogram *histogram, size_t depth);

/* The least depth that at least this many in 1,000 of the requests do not exceed. */
size_t histogram_quantile(const struct histogram *histogram, unsigned per_thousand);

#endif
