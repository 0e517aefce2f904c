/*
 * The crossing bound and Wilber's second bound. Move-to-root keeps its tree in heap order by time
 * of last request, so its access paths can be read from those times, one turn at a time.
 */
#include "bounds.h"
#include "recency.h"

/*
 * How many runs of ancestors on one side lie above `leaf`: its crossing depth, less one. No key has
 * a priority above `newest`.
 */
static uint32_t count_runs(struct recency recency, size_t leaf, uint32_t newest)
{
    const uint32_t *priority = recency.maxima;
    if (priority[leaf] == newest)
        return 0;
    size_t left = recency_next(recency, leaf, LEFT, priority[leaf]);
    size_t right = recency_next(recency, leaf, RIGHT, priority[leaf]);
    uint32_t runs = 0;
    /* The ancestor of lower priority begins a run, which lasts until it outranks the other. */
    for (; priority[left] < newest && priority[right] < newest; runs++) {
        if (priority[left] < priority[right])
            left = recency_next(recency, left, LEFT, priority[right]);
        else
            right = recency_next(recency, right, RIGHT, priority[left]);
    }
    /* One ancestor is now the root or a sentinel. Each that is a real key begins one last run. */
    return runs + (priority[left] != SENTINEL) + (priority[right] != SENTINEL);
}

static sabst_status score_turns(const sabst_instance *instance, bool as_wilber, uint32_t *scores,
                                uint64_t *total)
{
    sabst_status status = check_bound(instance, total);
    if (status != SABST_OK)
        return status;
    struct arena scratch = {0};
    struct recency recency = sabst_recency_of(&scratch, instance->initial, !as_wilber);
    if (scratch.failed)
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);

    uint64_t sum = as_wilber ? instance->length : 0;
    uint32_t now = instance->initial.capacity;
    for (size_t time = 0; time < instance->length; time++) {
        size_t leaf = recency.leaves + instance->requests[time];
        uint32_t runs = count_runs(recency, leaf, now);
        /* Wilber does not score the root, nor a key at its first request. */
        bool first_request = time > 0 && recency.maxima[leaf] == 0;
        sum += record_score(scores, time, as_wilber ? runs - first_request : runs + 1);
        recency_raise(recency, leaf, ++now);
    }
    *total = sum;
    return sabst_arena_close(&scratch, SABST_OK);
}

sabst_status sabst_crossing_bound(const sabst_instance *instance, uint32_t *scores, uint64_t *total)
{
    return score_turns(instance, false, scores, total);
}

sabst_status sabst_wilber2_bound(const sabst_instance *instance, uint32_t *scores, uint64_t *total)
{
    return score_turns(instance, true, scores, total);
}
