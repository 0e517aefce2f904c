/* The working-set bound. A Fenwick tree over times counts each key's latest request. */
#include "bounds.h"
#include "log_sum.h"

/* Times count from 1 here, so that 0 is "never". Each step adds the lowest set bit of `time`. */
static void count_at(uint32_t *counts, size_t length, size_t time, int change)
{
    for (; time <= length; time += time & (0 - time))
        counts[time] += (uint32_t)change;
}

static uint32_t count_until(const uint32_t *counts, size_t time)
{
    uint32_t count = 0;
    for (; time; time &= time - 1)
        count += counts[time];
    return count;
}

sabst_status sabst_working_set_bound(const sabst_instance *instance, uint32_t *scores,
                                     double *total)
{
    sabst_status status = check_bound(instance, total);
    if (status != SABST_OK)
        return status;
    size_t length = instance->length;
    struct arena scratch = {0};
    uint32_t *last = sabst_index_array(&scratch, instance->initial);
    uint32_t *counts = sabst_arena_array(&scratch, length + 1, sizeof *counts);
    if (scratch.failed)
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);

    struct log_sum sum = EMPTY_LOG_SUM;
    uint32_t distinct = 0;
    for (size_t time = 0; time < length; time++) {
        node x = instance->requests[time];
        log_sum_add(&sum, record_score(scores, time, distinct - count_until(counts, last[x])));
        if (last[x])
            count_at(counts, length, last[x], -1);
        else
            distinct++;
        last[x] = (uint32_t)time + 1;
        count_at(counts, length, last[x], +1);
    }
    *total = log_sum_total(sum);
    return sabst_arena_close(&scratch, SABST_OK);
}
