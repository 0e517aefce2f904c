/* Spines so long that recursion on their height, or quadratic time, would not finish. */
#include "fixtures.h"

static size_t size;

static sabst_instance *scans(size_t count)
{
    int64_t *keys = pooled_array(count * size, sizeof *keys);
    for (size_t i = 0; i < count * size; i++)
        keys[i] = (int64_t)(1 + i % size);
    return searches(left_spine(size), keys, count * size);
}

/* Move-to-root would walk about n^2 / 2 nodes in each scan. */
static void bounds_take_repeated_scans(void **state)
{
    (void)state;
    const sabst_instance *instance = scans(2);
    uint64_t total;
    assert_int_equal(crossing_bound_of(instance), 2 * (3 * size - 2));
    assert_ok(sabst_wilber2_bound(instance, NULL, &total));
    assert_int_equal(total, 4 * size - 2);
    assert_ok(sabst_greedy_cost(instance, NULL, &total));
    assert_in_range(total, 4 * size, 8 * size);
    assert_ok(sabst_alternation_bound(instance, NULL, NULL, &total));
    assert_in_range(total, size, 3 * size);
    assert_int_equal(sabst_optimum(instance, &total, NULL), SABST_TOO_LARGE);

    assert_same_shape(initial_of(searches(NULL, requests_of(instance), size)), right_spine(size));
    assert_ok(sabst_heap_violations(instance, size, right_spine(size), &total));
    assert_int_equal(total, size - 1);
    assert_ok(sabst_crossing_differences(instance, size, right_spine(size), NULL, &total));
    assert_int_equal(total, 2);
}

static void executions_take_a_scan(void **state)
{
    (void)state;
    const sabst_instance *instance = scans(1);
    const sabst_execution *splaying = recorded(SPLAY, instance);
    struct outcome expected = run_container(SABST_SPLAY, instance);
    assert_int_equal(sabst_execution_cost(splaying), expected.total.cost);
    assert_same_shape(final_tree(splaying), expected.final);

    sabst_execution *converted;
    size_t last = size - 1;
    assert_ok(sabst_execution_restrict(splaying, &last, 1, &converted));
    assert_int_equal(sabst_execution_cost(pool_execution(converted)), size);
    sabst_rotational *rotational;
    assert_ok(sabst_rotational_from_execution(splaying, &rotational));
    assert_ok(sabst_rotational_to_execution(pool_rotational(rotational), &converted));
    assert_in_range(sabst_execution_cost(pool_execution(converted)), size, 2 * expected.total.cost);
}

static void rivals_and_the_cursor_take_a_scan(void **state)
{
    (void)state;
    const sabst_instance *instance = scans(1);
    assert_int_equal(certified_bound_of(instance), 2 * size - 1);
    assert_int_equal(rooted_bound_of(instance), 2 * size - 1);
    double total;
    assert_ok(sabst_working_set_bound(instance, NULL, &total));
    assert_in_range((uint64_t)total, 10 * size, 21 * size);
    for (int rival = SABST_RIVAL_SIMPLE_TOP_DOWN; rival < RIVALS; rival++) {
        uint64_t cost;
        assert_ok(sabst_strategy_run(sabst_strategy_builtin((sabst_rival)rival), instance, &cost,
                                     NULL, NULL));
        assert_in_range(cost, 2 * size, 20 * size);
    }

    const sabst_execution *splaying = recorded(SPLAY, instance);
    sabst_cursor *cursor = cursor_of(splaying);
    uint64_t cost = 0;
    for (const sabst_step *step; (step = sabst_cursor_next(cursor));)
        cost += step->size;
    assert_int_equal(cost, sabst_execution_cost(splaying));
}

/* Each rotation is at the foot of the spine, and none is ever needed. */
static void distant_rotations_are_put_off_once(void **state)
{
    (void)state;
    int64_t *requests = pooled_array(size, sizeof *requests);
    int64_t *rotations = pooled_array(size, sizeof *rotations);
    size_t *search_times = pooled_array(size, sizeof *search_times);
    for (size_t i = 0; i < size; i++) {
        requests[i] = (int64_t)size;
        rotations[i] = (int64_t)(1 + i % 2);
        search_times[i] = i + 1;
    }
    sabst_rotational *rotational;
    assert_ok(sabst_rotational_create(searches(left_spine(size), requests, size), rotations, size,
                                      search_times, &rotational));
    sabst_execution *execution;
    assert_ok(sabst_rotational_to_execution(pool_rotational(rotational), &execution));
    assert_int_equal(sabst_execution_cost(pool_execution(execution)), size);
}

static void splay_is_steered_from_a_spine(void **state)
{
    (void)state;
    uint64_t seed = 1;
    const sabst_shape *goal = random_shape(size, &seed);
    sabst_instance *instance;
    assert_ok(sabst_transforming_requests(SPLAY, left_spine(size), goal, &instance));
    assert_same_shape(run_container(SABST_SPLAY, pool_instance(instance)).final, goal);

    const int64_t least = 1;
    const sabst_execution *splaying = recorded(SPLAY, searches(left_spine(size), &least, 1));
    assert_ok(sabst_simulation_embedding(TOP_DOWN, splaying, &instance));
    assert_in_range(run_container(SABST_TOP_DOWN, pool_instance(instance)).total.cost, size,
                    196 * size);
}

static void a_long_queue_is_executed_and_reduced(void **state)
{
    (void)state;
    uint8_t *moves = pooled_array(2 * size, sizeof *moves);
    for (size_t i = 0; i < 2 * size; i++)
        moves[i] = i % 2 ? EJECT : PUSH;
    const sabst_instance *instance = deque_instance(left_spine(size), moves, 2 * size);
    sabst_execution *execution;
    assert_ok(sabst_deque_execution(instance, &execution));
    assert_in_range(sabst_execution_cost(pool_execution(execution)), size, 24 * size);
    sabst_instance *reduced;
    assert_ok(sabst_mutation_reduction(SPLAY, instance, &reduced));
    assert_int_equal(sabst_instance_length(pool_instance(reduced)), 3 * size);
}

int main(void)
{
    size = (size_t)by_effort(5000, 200000, 1000000);
    const struct CMUnitTest tests[] = {
        POOLED_TEST(bounds_take_repeated_scans),
        POOLED_TEST(executions_take_a_scan),
        POOLED_TEST(rivals_and_the_cursor_take_a_scan),
        POOLED_TEST(distant_rotations_are_put_off_once),
        POOLED_TEST(splay_is_steered_from_a_spine),
        POOLED_TEST(a_long_queue_is_executed_and_reduced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
