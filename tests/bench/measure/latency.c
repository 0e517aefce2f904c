/*
 * The time of each single request, the reading of the clock included. The workload runs several
 * times alike, and each request counts with its least time. That removes interruptions, which
 * strike at random, and keeps what the container did. The first replay also shows how much
 * memory to warm for the others, so no page fault is kept either.
 */
#include "measure.h"
#include "system.h"
#include "worker.h"

#include <string.h>

enum { REPLAYS = 3, REQUESTS_PER_OUTLIER = 1000 };

/* Lowers each of `least` to this replay's time, and returns the checksum. */
static uint64_t time_each(const struct worker *worker, uint32_t *least)
{
    const struct adapter *adapter = adapter_for(worker->contender, worker->workload);
    const struct requests requests = worker->workload->requests;
    void *container = worker_prepare(worker);
    uint64_t checksum = 0;
    uint64_t before = clock_nanoseconds();
    for (size_t i = 0; i < requests.count; i++) {
        checksum = checksum * 3 + adapter->serve(container, requests_slice(requests, i, 1));
        const uint64_t after = clock_nanoseconds();
        least[i] = after - before < least[i] ? (uint32_t)(after - before) : least[i];
        before = after;
    }
    return checksum + (adapter->digest ? adapter->digest(container) : 0);
}

/* The least time that at most `allowed` requests exceed. */
static uint32_t exceeded_by(const uint32_t *times, size_t count, size_t allowed)
{
    uint32_t low = 0;
    for (uint32_t high = UINT32_MAX; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        size_t above = 0;
        for (size_t i = 0; i < count && above <= allowed; i++)
            above += times[i] > middle;
        if (above > allowed)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void measure_latency(const struct worker *worker, struct figures *figures)
{
    const size_t count = worker->workload->requests.count;
    uint32_t *least = pages_allocate(count, sizeof *least);
    memset(least, UINT8_MAX, count * sizeof *least);
    keep_heap();
    for (uint64_t replay = 0, gained = 0; replay < REPLAYS; replay++) {
        warm_heap(HEADROOM * gained);
        const uint64_t footprint = memory_footprint();
        figures->checksum = time_each(worker, least);
        gained = memory_footprint() - footprint;
    }
    figures->tail_nanoseconds = exceeded_by(least, count, count / REQUESTS_PER_OUTLIER);
    figures->slowest_nanoseconds = exceeded_by(least, count, 0);
    pages_free(least);
}
