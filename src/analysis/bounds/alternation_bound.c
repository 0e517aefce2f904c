/* Wilber's first bound. */
#include "bounds.h"

/* Where the last search through a node went. */
enum { UNVISITED, NOT_RIGHT, WENT_RIGHT };

/* Walks from the key up to the root, so that finding the next node never waits for a comparison. */
static uint32_t count_alternations(struct index_tree reference, uint8_t *last_side, node x)
{
    uint32_t alternations = 0;
    for (node y = x; y; y = reference.at[y].parent) {
        alternations += last_side[y] == (x > y ? NOT_RIGHT : WENT_RIGHT);
        last_side[y] = x > y ? WENT_RIGHT : NOT_RIGHT;
    }
    return alternations;
}

sabst_status sabst_alternation_bound(const sabst_instance *instance, const sabst_shape *reference,
                                     uint32_t *scores, uint64_t *total)
{
    sabst_status status = check_bound(instance, total);
    if (status != SABST_OK)
        return status;
    size_t size = instance->initial.capacity;
    if (reference && !sabst_shape_has_keys(reference, instance->keys, size))
        return SABST_INCOMPATIBLE;

    struct arena scratch = {0};
    struct index_tree tree = reference ? reference->tree : sabst_index_empty(&scratch, size);
    uint8_t *last_side = sabst_arena_array(&scratch, size + 1, sizeof *last_side);
    if (scratch.failed)
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    if (!reference)
        sabst_index_balance(tree);

    uint64_t sum = 0;
    for (size_t time = 0; time < instance->length; time++)
        sum += record_score(scores, time,
                            count_alternations(tree, last_side, instance->requests[time]));
    *total = sum;
    return sabst_arena_close(&scratch, SABST_OK);
}
