#include "run/replay.h"

#include "base/array.h"

#include <sabst/shape.h>

const struct name algorithm_names[] = {{"splay", ALGORITHM_SPLAY},
                                       {"top-down", ALGORITHM_TOP_DOWN},
                                       {"move-to-root", ALGORITHM_MOVE_TO_ROOT},
                                       {"bounded", ALGORITHM_BOUNDED},
                                       {NULL, 0}};
const struct name deletion_names[] = {{"cole", SABST_DELETE_COLE},
                                      {"hibbard", SABST_DELETE_HIBBARD},
                                      {"join", SABST_DELETE_JOIN},
                                      {NULL, 0}};
const struct name shape_names[] = {{"balanced", SHAPE_BALANCED},
                                   {"left-spine", SHAPE_LEFT_SPINE},
                                   {"right-spine", SHAPE_RIGHT_SPINE},
                                   {NULL, 0}};

sabst_datum *tree_postorder(const sabst_tree *tree)
{
    sabst_datum *keys = array_new(sabst_size(tree), sizeof *keys);
    if (keys)
        sabst_write_postorder(tree, keys, NULL, sabst_size(tree));
    return keys;
}

sabst_status tree_build(const sabst_options *options, const sabst_datum *postorder, size_t count,
                        sabst_tree **tree)
{
    sabst_status status = sabst_create(options, tree);
    if (status == SABST_OK && count > 0)
        status = sabst_load_postorder(*tree, postorder, NULL, count);
    if (status != SABST_OK) {
        sabst_destroy(*tree);
        *tree = NULL;
    }
    return status;
}

sabst_status tree_from_postorder(sabst_keys kind, const sabst_datum *postorder, size_t count,
                                 sabst_tree **tree)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = kind;
    return tree_build(&options, postorder, count, tree);
}

static sabst_status rebuild(struct replay *replay, size_t index, const sabst_datum *postorder,
                            size_t count)
{
    const enum algorithm algorithm = replay->plan.algorithms[index];
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = replay->kind;
    options.algorithm = algorithm == ALGORITHM_SPLAY          ? SABST_SPLAY
                        : algorithm == ALGORITHM_MOVE_TO_ROOT ? SABST_MOVE_TO_ROOT
                                                              : SABST_TOP_DOWN;
    options.flags = algorithm == ALGORITHM_BOUNDED ? SABST_BOUNDED_DEPTH : 0;
    options.deletion = replay->plan.deletion;
    sabst_destroy(replay->runs[index].tree);
    return tree_build(&options, postorder, count, &replay->runs[index].tree);
}

sabst_status replay_start(struct replay *replay, const struct plan *plan, sabst_keys kind,
                          const sabst_datum *postorder, size_t count)
{
    sabst_status status = SABST_OK;
    memset(replay, 0, sizeof *replay);
    replay->plan = *plan;
    replay->kind = kind;
    replay->initial_size = replay->greatest_size = count;
    for (size_t i = 0; status == SABST_OK && i < plan->algorithm_count; i++) {
        replay->runs[i].name = name_of(algorithm_names, (int)plan->algorithms[i]);
        status = rebuild(replay, i, postorder, count);
    }
    return status;
}

void replay_free(struct replay *replay)
{
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        sabst_destroy(replay->runs[i].tree);
        free(replay->runs[i].depths.counts);
    }
}

sabst_status replay_set_kind(struct replay *replay, sabst_keys kind)
{
    sabst_status status = SABST_OK;
    if (kind == replay->kind)
        return status;
    replay->kind = kind;
    for (size_t i = 0; status == SABST_OK && i < replay->plan.algorithm_count; i++) {
        const sabst_tree *tree = replay->runs[i].tree;
        sabst_datum *postorder = tree_postorder(tree);
        status = postorder ? rebuild(replay, i, postorder, sabst_size(tree)) : SABST_NO_MEMORY;
        free(postorder);
    }
    return status;
}

static void note_cost(sabst_operation operation, sabst_datum key, const sabst_cost *cost,
                      void *context)
{
    sabst_cost **next = context;
    (void)operation;
    (void)key;
    *(*next)++ = *cost;
}

/* Bare keys go in as one call, which overlaps their cache misses in a large tree. */
static sabst_status insert_all(sabst_tree *tree, const struct batch *batch, bool *was_present)
{
    sabst_status statuses[BATCH_SIZE];
    const sabst_status status =
        sabst_insert_many(tree, batch->keys, NULL, batch->count, NULL, statuses);
    for (size_t i = 0; status == SABST_OK && i < batch->count; i++)
        was_present[i] = statuses[i] == SABST_EXISTS;
    return status;
}

static sabst_status apply_each(sabst_tree *tree, const struct batch *batch, bool *was_present)
{
    for (size_t i = 0; i < batch->count; i++) {
        if (batch->verbs[i] == VERB_INSERT) {
            const sabst_status status = sabst_insert(tree, batch->keys[i], sabst_int(0), NULL);
            if (status != SABST_OK && status != SABST_EXISTS)
                return status;
            was_present[i] = status == SABST_EXISTS;
        } else if (batch->verbs[i] == VERB_SEARCH) {
            was_present[i] = sabst_find(tree, batch->keys[i]) != NULL;
        } else {
            was_present[i] = sabst_remove(tree, batch->keys[i]) == SABST_OK;
        }
    }
    return SABST_OK;
}

static sabst_status apply(struct run *run, const struct batch *batch, bool *was_present)
{
    const bool only_inserts = !memchr(batch->verbs, VERB_SEARCH, batch->count) &&
                              !memchr(batch->verbs, VERB_DELETE, batch->count);
    sabst_cost *next = run->latest;
    sabst_observe(run->tree, note_cost, &next);
    const sabst_status status =
        (only_inserts ? insert_all : apply_each)(run->tree, batch, was_present);
    sabst_observe(run->tree, NULL, NULL);
    return status;
}

/* Totals are kept here, since a change in the kind of key rebuilds the tree and zeroes its own. */
static sabst_status add_to_totals(struct run *run, size_t count)
{
    sabst_cost total = run->total;
    for (const sabst_cost *cost = run->latest; cost < run->latest + count; cost++) {
        const size_t depth = (size_t)cost->depth;
        if (depth >= run->depths.length && !histogram_grow(&run->depths, depth))
            return SABST_NO_MEMORY;
        run->depths.counts[depth]++;
        timeline_add(&run->costs, (double)(int64_t)cost->cost);
        total.depth += depth;
        total.crossing += cost->crossing;
        total.cost += cost->cost;
        total.max_depth = depth > total.max_depth ? depth : total.max_depth;
    }
    total.bookkeeping = total.depth - total.crossing;
    total.operations += count;
    run->total = total;
    return SABST_OK;
}

/* What a request costs on average in a perfectly balanced tree of some size. */
struct expectation {
    double hit;
    double miss;
};

static struct expectation expect_balanced(size_t size)
{
    const double nodes = (double)size;
    double levels = 0;
    size_t full = 0; /* the nodes of a full tree with that many levels */
    for (; full < size; full = 2 * full + 1)
        levels++;
    const double depths = (nodes + 1) * levels - (double)full;
    return (struct expectation){size > 0 ? depths / nodes : 0, (depths + nodes) / (nodes + 1)};
}

static void record_outcomes(struct replay *replay, const struct batch *batch, size_t size)
{
    struct expectation expected = expect_balanced(size);
    for (size_t i = 0; i < batch->count; i++) {
        const bool was_present = replay->was_present[i];
        const bool grows = !was_present && batch->verbs[i] == VERB_INSERT;
        const bool shrinks = was_present && batch->verbs[i] == VERB_DELETE;
        timeline_add(&replay->balanced, was_present ? expected.hit : expected.miss + grows);
        replay->verbs[batch->verbs[i]]++;
        replay->absent[batch->verbs[i]] += !was_present;
        if (grows || shrinks)
            expected = expect_balanced(grows ? ++size : --size);
        replay->greatest_size = size > replay->greatest_size ? size : replay->greatest_size;
    }
}

sabst_status replay_batch(struct replay *replay, const struct batch *batch)
{
    const size_t size = sabst_size(replay->runs[0].tree);
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        sabst_status status = apply(&replay->runs[i], batch, replay->was_present);
        if (status == SABST_OK)
            status = add_to_totals(&replay->runs[i], batch->count);
        if (status != SABST_OK)
            return status;
    }
    record_outcomes(replay, batch, size);
    replay->requests += batch->count;
    return SABST_OK;
}
