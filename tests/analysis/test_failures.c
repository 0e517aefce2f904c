/*
 * In every call, the k-th allocation fails, for every k; and so does the k-th use of a caller's
 * rule. The call must say so, hand out nothing and keep nothing.
 */
#include "fixtures.h"

#include <string.h>

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void real_free(void *block) __asm__("__real_free");
void *counted_malloc(size_t size) __asm__("__wrap_malloc");
void *counted_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void counted_free(void *block) __asm__("__wrap_free");

/* What a rule fails with. The constructions fail with it too, and must not take it for theirs. */
#define REFUSAL SABST_UNREACHABLE

/* Fails once, when it runs down to 0. */
struct fuse {
    size_t remaining;
    bool blown;
};

static struct fuse allocations, rule_calls;
static size_t live_blocks;

static bool blows(struct fuse *fuse)
{
    bool now = fuse->remaining && --fuse->remaining == 0;
    fuse->blown |= now;
    return now;
}

void *counted_malloc(size_t size)
{
    void *block = blows(&allocations) ? NULL : real_malloc(size);
    live_blocks += block != NULL;
    return block;
}

void *counted_calloc(size_t count, size_t size)
{
    void *block = blows(&allocations) ? NULL : real_calloc(count, size);
    live_blocks += block != NULL;
    return block;
}

void counted_free(void *block)
{
    live_blocks -= block != NULL;
    real_free(block);
}

/* Move-to-root, until the fuse blows. */
static sabst_status fragile_rule(const size_t *path, size_t length, size_t *postorder, void *fuse)
{
    size_t x = path[length - 1];
    for (size_t i = 1; i < length; i++)
        postorder[i - 1] = i < x ? x - i : i + 1;
    postorder[length - 1] = x;
    return blows(fuse) ? REFUSAL : SABST_OK;
}

static sabst_status fragile_strategy(sabst_turn *turn, const int64_t *path, size_t length,
                                     void *fuse)
{
    if (length > 1)
        sabst_turn_rotate(turn, path[length - 1]);
    return blows(fuse) ? REFUSAL : SABST_OK;
}

static struct {
    const sabst_shape *shape, *other, *tiny;
    const sabst_instance *searches, *mutations, *deque;
    const sabst_execution *execution;
    const sabst_rotational *rotational;
    const sabst_natural *custom;
    sabst_digraph *digraph;
    sabst_tree *tree, *empty;
} given;

static struct {
    sabst_shape *shape;
    sabst_instance *instance;
    sabst_execution *execution;
    sabst_rotational *rotational;
    sabst_natural *natural;
    sabst_digraph *digraph;
    sabst_overhead *overhead;
    sabst_strategy *strategy;
    sabst_cursor *cursor;
} made;

static int set_up(void **state)
{
    (void)state;
    uint64_t seed = 1;
    given.shape = left_spine(5);
    given.other = shape_from("2 1 5 4 3");
    given.tiny = left_spine(2);
    given.searches = instance_from("1 2 3 4 5", "1 3 5 2 4 1");
    given.mutations = random_mutations(given.shape, 6, 12, &seed);
    given.deque = deque_instance(given.shape, (const uint8_t[80]){POP, EJECT, INJECT}, 80);
    given.execution = recorded(SPLAY, given.searches);
    sabst_rotational *rotational;
    assert_ok(sabst_rotational_from_execution(given.execution, &rotational));
    given.rotational = pool_rotational(rotational);
    given.custom = custom_algorithm(fragile_rule, &rule_calls);
    assert_ok(sabst_digraph_create(SPLAY, 5, &given.digraph));
    given.tree = container_of(given.other, SABST_SPLAY);
    given.empty = container_of(left_spine(0), SABST_SPLAY);
    return 0;
}

static int tear_down(void **state)
{
    sabst_digraph_destroy(given.digraph);
    return release_pool(state);
}

/* Returns how many handles there were. */
static int destroy_made(void)
{
    int count = !!made.shape + !!made.instance + !!made.execution + !!made.rotational +
                !!made.natural + !!made.digraph + !!made.overhead + !!made.strategy + !!made.cursor;
    sabst_shape_destroy(made.shape);
    sabst_instance_destroy(made.instance);
    sabst_execution_destroy(made.execution);
    sabst_rotational_destroy(made.rotational);
    sabst_natural_destroy(made.natural);
    sabst_digraph_destroy(made.digraph);
    sabst_overhead_destroy(made.overhead);
    sabst_strategy_destroy(made.strategy);
    sabst_cursor_destroy(made.cursor);
    memset(&made, 0, sizeof made);
    sabst_clear(given.empty);
    return count;
}

struct sweep {
    struct fuse *fuse;
    sabst_status expected;
    size_t attempt;
    size_t live_before;
};

static void arm(struct sweep *sweep)
{
    sweep->live_before = live_blocks;
    *sweep->fuse = (struct fuse){++sweep->attempt, false};
}

/* Returns whether to go on: until the call ends before the fuse does. */
static bool judge(struct sweep *sweep, sabst_status status, const char *call)
{
    bool blown = sweep->fuse->blown;
    *sweep->fuse = (struct fuse){0, false};
    int handles = destroy_made();
    if (status != (blown ? sweep->expected : SABST_OK) || (blown && handles) ||
        live_blocks != sweep->live_before || (!blown && sweep->attempt == 1))
        fail_msg("%s: attempt %zu gave status %d and %d handles, with %zu blocks before, %zu after",
                 call, sweep->attempt, status, handles, sweep->live_before, live_blocks);
    return blown;
}

#define SWEEP(fuse, expected, call)                                                                \
    for (struct sweep sweep = {&(fuse), expected, 0, 0}; arm(&sweep), judge(&sweep, call, #call);) \
    continue
#define STARVE(call) SWEEP(allocations, SABST_NO_MEMORY, call)
#define STARVE_AND_REFUSE(call)                                                                    \
    STARVE(call);                                                                                  \
    SWEEP(rule_calls, REFUSAL, call)

static void shapes_and_instances(void **state)
{
    (void)state;
    int64_t keys[100];
    sabst_operation operations[100];
    for (int64_t i = 0; i < 100; i++) {
        keys[i] = 6 + i;
        operations[i] = SABST_OP_INSERT;
    }
    STARVE(sabst_shape_from_postorder(keys, 100, &made.shape));
    STARVE(sabst_shape_default(keys, 100, &made.shape));
    STARVE(sabst_shape_augment(given.shape, keys, 100, &made.shape));
    STARVE(sabst_shape_relabel(given.shape, keys, &made.shape));
    STARVE(sabst_shape_transform(given.shape, given.other, &made.shape));
    STARVE(sabst_shape_left_spine(5, &made.shape));
    STARVE(sabst_shape_right_spine(5, &made.shape));
    STARVE(sabst_shape_balanced(5, &made.shape));
    STARVE(sabst_shape_random(5, 1, &made.shape));
    STARVE(sabst_shape_nth(5, 1, &made.shape));
    STARVE(sabst_shape_from_tree(given.tree, &made.shape));
    STARVE(sabst_shape_from_tree_indices(given.tree, &made.shape));
    STARVE(sabst_shape_to_tree(given.shape, given.empty));
    STARVE(sabst_instance_create(NULL, keys, 100, &made.instance));
    STARVE(sabst_instance_create_mutating(given.shape, operations, keys, 100, &made.instance));
    STARVE(sabst_instance_initial(given.mutations, &made.shape));
}

static void bounds_optima_and_potentials(void **state)
{
    (void)state;
    uint64_t figure;
    int64_t by_key[5];
    uint32_t scores[6];
    double total;
    STARVE(sabst_certified_bound(given.searches, scores, &figure));
    STARVE(sabst_rooted_bound(given.searches, scores, &figure));
    STARVE(sabst_working_set_bound(given.searches, NULL, &total));
    STARVE(sabst_static_optimum(given.searches, &figure, &made.shape));
    STARVE(sabst_optimum_under(given.searches, SABST_ANY_INITIAL, &figure, &made.execution));
    STARVE(sabst_crossing_bound(given.searches, NULL, &figure));
    STARVE(sabst_wilber2_bound(given.searches, NULL, &figure));
    STARVE(sabst_alternation_bound(given.searches, NULL, NULL, &figure));
    STARVE(sabst_greedy_cost(given.searches, NULL, &figure));
    STARVE(sabst_optimum(given.searches, &figure, &made.execution));
    STARVE(sabst_optimum(given.mutations, &figure, &made.execution));
    STARVE(sabst_optimum_rotational(given.searches, &figure, &made.rotational));
    STARVE(sabst_standard_priorities(given.searches, 2, by_key));
    STARVE(sabst_window_subtree(given.execution, 2, 2, &made.shape));
    STARVE(sabst_heap_violations(given.searches, 2, given.other, &figure));
    STARVE(sabst_crossing_differences(given.searches, 2, given.other, by_key, &figure));
}

static void executions(void **state)
{
    (void)state;
    const sabst_instance *one = instance_from("1 2", "1");
    const int64_t keys[] = {2, 1};
    const size_t two[] = {2};
    STARVE(sabst_natural_create(spread_path, NULL, &made.natural));
    STARVE_AND_REFUSE(sabst_natural_cost(given.custom, given.mutations, NULL, NULL));
    STARVE_AND_REFUSE(sabst_execution_record(given.custom, given.mutations, &made.execution));
    STARVE(sabst_execution_validate(one, keys, two, NULL));
    STARVE(sabst_execution_create(one, keys, two, &made.execution));
    STARVE(sabst_execution_restrict(given.execution, two, 1, &made.execution));
    STARVE(sabst_execution_transition(given.execution, 1, &made.shape));
    STARVE(sabst_execution_after_tree(given.execution, 3, &made.shape));
    STARVE(sabst_rotational_create(one, keys + 1, 1, (const size_t[]){1}, &made.rotational));
    STARVE(sabst_rotational_from_execution(given.execution, &made.rotational));
    STARVE(sabst_rotational_to_execution(given.rotational, &made.execution));
    STARVE(sabst_execution_create_under(one, SABST_ANY_ROOT, keys, two, NULL, &made.execution));
    STARVE(sabst_cursor_create(given.execution, &made.cursor));
    const sabst_cursor *cursor = cursor_of(given.execution);
    STARVE(sabst_cursor_tree(cursor, &made.shape));
    FILE *stream = tmpfile();
    STARVE(sabst_shape_write_dot(given.shape, keys, 2, stream));
    fclose(stream);
}

static void strategies(void **state)
{
    (void)state;
    STARVE(sabst_strategy_create(fragile_strategy, NULL, &made.strategy));
    const sabst_strategy *strategy = custom_strategy(fragile_strategy, &rule_calls);
    STARVE_AND_REFUSE(sabst_strategy_run(strategy, given.searches, NULL, NULL, &made.execution));
    STARVE(sabst_strategy_from_natural(given.custom, &made.strategy));
    strategy = strategy_of(given.custom);
    STARVE_AND_REFUSE(sabst_strategy_run(strategy, given.searches, NULL, NULL, &made.execution));
    for (int rival = 0; rival < RIVALS; rival++) {
        strategy = sabst_strategy_builtin((sabst_rival)rival);
        STARVE(sabst_strategy_run(strategy, given.searches, NULL, NULL, &made.execution));
    }
}

static void constructions(void **state)
{
    (void)state;
    size_t diameter;
    const sabst_natural *custom = given.custom;
    const sabst_shape *tiny_goal = right_spine(2);
    STARVE_AND_REFUSE(sabst_digraph_create(custom, 3, &made.digraph));
    STARVE(sabst_digraph_diameter(given.digraph, &diameter));
    STARVE(sabst_digraph_shortest_path(given.digraph, given.shape, given.other, &made.instance));
    STARVE(sabst_restricted_rotations(given.shape, given.other, &made.rotational));
    STARVE(sabst_transforming_requests(SPLAY, given.shape, given.other, &made.instance));
    STARVE_AND_REFUSE(sabst_transforming_requests(custom, given.tiny, tiny_goal, &made.instance));
    STARVE_AND_REFUSE(sabst_simulation_embedding(custom, given.execution, &made.instance));
    STARVE(sabst_simulation_embedding(TOP_DOWN, given.execution, &made.instance));
    STARVE_AND_REFUSE(sabst_repeater(custom, given.searches, 3, &made.instance));
    STARVE(sabst_mutation_reduction(SPLAY, given.deque, &made.instance));
    STARVE_AND_REFUSE(sabst_mutation_reduction(custom, given.mutations, &made.instance));
    STARVE(sabst_deque_execution(given.deque, &made.execution));
}

static void overheads(void **state)
{
    (void)state;
    const sabst_instance *instance = instance_from("1 2 3", "1 3");
    const size_t time = 1;
    STARVE_AND_REFUSE(sabst_overhead_of_subsequence(given.custom, SABST_SUBSEQUENCE_OVERHEAD,
                                                    instance, &time, 1, &made.overhead));
    for (int m = 0; m <= SABST_CROSSING_COST_OVERHEAD; m++) {
        sabst_measure measure = (sabst_measure)m;
        STARVE_AND_REFUSE(sabst_overhead_of(given.custom, measure, instance, &made.overhead));
        STARVE_AND_REFUSE(sabst_overhead_exact(given.custom, measure, 2, 2, &made.overhead));
        STARVE_AND_REFUSE(sabst_overhead_search(given.custom, measure, 3, 3, 5, 1, &made.overhead));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_and_instances), cmocka_unit_test(bounds_optima_and_potentials),
        cmocka_unit_test(executions),           cmocka_unit_test(strategies),
        cmocka_unit_test(constructions),        cmocka_unit_test(overheads),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
