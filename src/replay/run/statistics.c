#include "run/statistics.h"

#include "base/array.h"

void timeline_merge(struct timeline *timeline)
{
    for (size_t i = 0; i < TIMELINE_SIZE; i++)
        timeline->sums[i] =
            i < TIMELINE_SIZE / 2 ? timeline->sums[2 * i] + timeline->sums[2 * i + 1] : 0;
    timeline->shift++;
}

size_t timeline_stretches(const struct timeline *timeline)
{
    return (size_t)((timeline->requests - 1) >> timeline->shift) + 1;
}

uint64_t timeline_end(const struct timeline *timeline, size_t stretch)
{
    const uint64_t end = ((uint64_t)stretch + 1) << timeline->shift;
    return end < timeline->requests ? end : timeline->requests;
}

double timeline_stretch_mean(const struct timeline *timeline, size_t stretch)
{
    const uint64_t start = (uint64_t)stretch << timeline->shift;
    return timeline->sums[stretch] / (double)(timeline_end(timeline, stretch) - start);
}

double timeline_mean(const struct timeline *timeline)
{
    double sum = 0;
    for (size_t i = 0; i < TIMELINE_SIZE; i++)
        sum += timeline->sums[i];
    return sum / (double)timeline->requests;
}

bool histogram_grow(struct histogram *histogram, size_t depth)
{
    const size_t before = histogram->length;
    uint64_t *counts = array_grow(histogram->counts, &histogram->length, depth + 1, sizeof *counts);
    if (!counts)
        return false;
    memset(counts + before, 0, (histogram->length - before) * sizeof *counts);
    histogram->counts = counts;
    return true;
}

size_t histogram_quantile(const struct histogram *histogram, unsigned per_thousand)
{
    uint64_t requests = 0;
    for (size_t depth = 0; depth < histogram->length; depth++)
        requests += histogram->counts[depth];
    size_t depth = 0;
    for (uint64_t seen = histogram->counts[0]; 1000 * seen < per_thousand * requests;)
        seen += histogram->counts[++depth];
    return depth;
}
