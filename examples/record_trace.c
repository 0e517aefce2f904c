/*
 * Records what a program asks of its tree, as a trace for sabst-replay. The replay gives the totals
 * that the last line states:
 *
 *     record_trace | sabst-replay --algorithm top-down --deletion join
 */
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>

static void record(sabst_operation operation, sabst_datum key, const sabst_cost *cost, void *stream)
{
    /* A trace has lines for these three operations only; a replay stops at "other". */
    const char *verb = operation == SABST_OP_SEARCH   ? "search"
                       : operation == SABST_OP_INSERT ? "insert"
                       : operation == SABST_OP_DELETE ? "delete"
                                                      : "other";
    (void)cost;
    fprintf(stream, "%s %" PRId64 "\n", verb, key.i);
}

/* The program under study: a cache of 50 blocks that evicts the lowest. */
static sabst_status work(sabst_tree *cache)
{
    for (int64_t step = 0; step < 1000; step++) {
        const sabst_datum block = sabst_int(step / 4 + step * step % 37);
        if (!sabst_find(cache, block) && sabst_insert(cache, block, block, NULL) != SABST_OK)
            return SABST_NO_MEMORY;
        if (sabst_size(cache) > 50)
            sabst_eject(cache, NULL, NULL);
        if (step % 10 == 0)
            sabst_remove(cache, sabst_int(block.i + 1));
    }
    return SABST_OK;
}

int main(void)
{
    sabst_tree *cache;
    if (sabst_create(NULL, &cache) != SABST_OK)
        return 1;
    sabst_observe(cache, record, stdout);
    const sabst_status status = work(cache);

    const sabst_cost total = sabst_total_cost(cache);
    printf("# depth %" PRIu64 " crossing %" PRIu64 " cost %" PRIu64 "\n", total.depth,
           total.crossing, total.cost);
    sabst_destroy(cache);
    return status != SABST_OK || fflush(stdout) != 0;
}
