/*
 * The certified bound and the rooted bound. Both run Signed Greedy: Greedy looking to one side
 * only, from no initial tree. docs/bounds.md proves them.
 */
#include "bounds.h"
#include "recency.h"

/* The rooted bound adds one for each request whose key lies on `side` of the key before it. */
static inline uint64_t sweep(const sabst_instance *instance, struct recency recency, int side,
                             bool is_rooted, uint32_t *scores)
{
    uint64_t sum = 0;
    for (size_t time = 0; time < instance->length; time++) {
        node x = instance->requests[time];
        node previous = time > 0 ? instance->requests[time - 1] : x;
        bool moves_to_side = side == LEFT ? x < previous : x > previous;
        size_t leaf = recency.leaves + x;
        uint32_t now = (uint32_t)time + 1;
        uint32_t added = recency_touch_side(recency, leaf, side, now);
        sum += record_score(scores, time, 1 + added + (is_rooted && moves_to_side));
        recency_raise(recency, leaf, now);
    }
    return sum;
}

static sabst_status score_better_side(const sabst_instance *instance, bool is_rooted,
                                      uint32_t *scores, uint64_t *total)
{
    sabst_status status = check_bound(instance, total);
    if (status != SABST_OK)
        return status;
    struct arena scratch = {0};
    struct recency for_left = sabst_recency_of(&scratch, instance->initial, false);
    struct recency for_right = sabst_recency_of(&scratch, instance->initial, false);
    uint32_t *right_scores =
        scores ? sabst_arena_array(&scratch, instance->length, sizeof *scores) : NULL;
    if (scratch.failed)
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);

    uint64_t left = sweep(instance, for_left, LEFT, is_rooted, scores);
    uint64_t right = sweep(instance, for_right, RIGHT, is_rooted, right_scores);
    *total = right > left ? right : left;
    for (size_t time = 0; scores && right > left && time < instance->length; time++)
        scores[time] = right_scores[time];
    return sabst_arena_close(&scratch, SABST_OK);
}

sabst_status sabst_certified_bound(const sabst_instance *instance, uint32_t *scores,
                                   uint64_t *total)
{
    return score_better_side(instance, false, scores, total);
}

sabst_status sabst_rooted_bound(const sabst_instance *instance, uint32_t *scores, uint64_t *total)
{
    return score_better_side(instance, true, scores, total);
}
