/* NULL, mutation where it has no meaning, and sizes past the limit. */
#include "fixtures.h"

#include <stdio.h>

#define assert_invalid(call) assert_int_equal(call, SABST_INVALID_ARGUMENT)
#define assert_undefined(call) assert_int_equal(call, SABST_UNDEFINED)

/* In each of the loops below, one argument after another is NULL. */
#define ARG(position, value) (missing == (position) ? NULL : (value))

static sabst_shape *new_shape;
static sabst_instance *new_instance;
static sabst_execution *new_execution;
static sabst_rotational *new_rotational;
static sabst_digraph *new_digraph;
static sabst_overhead *new_overhead;
static uint64_t figure;
static double total;
static const int64_t one[] = {1};
static const size_t sizes[] = {1};

static sabst_status rotate_nothing(sabst_turn *turn, const int64_t *path, size_t length,
                                   void *context)
{
    (void)turn, (void)length, (void)context;
    return sabst_turn_rotate(NULL, path[0]);
}

static sabst_status look_blindly(sabst_turn *turn, const int64_t *path, size_t length,
                                 void *context)
{
    (void)length, (void)context;
    int64_t child = 0;
    assert_invalid(sabst_turn_child(NULL, path[0], 0, &child));
    assert_int_equal(child, path[0]);
    assert_invalid(sabst_turn_child(turn, path[0], 0, NULL));
    return SABST_OK;
}

static void one_pointer(void **state)
{
    (void)state;
    assert_invalid(sabst_shape_left_spine(1, NULL));
    assert_invalid(sabst_shape_right_spine(1, NULL));
    assert_invalid(sabst_shape_balanced(1, NULL));
    assert_invalid(sabst_shape_random(1, 0, NULL));
    assert_invalid(sabst_shape_nth(1, 0, NULL));
    assert_invalid(sabst_strategy_run(custom_strategy(rotate_nothing, NULL),
                                      instance_from("1", "1"), NULL, NULL, NULL));
    assert_invalid(sabst_strategy_run(custom_strategy(look_blindly, NULL), instance_from("1", "1"),
                                      NULL, NULL, NULL));
}

static void two_pointers(void **state)
{
    (void)state;
    const sabst_shape *shape = shape_from("1");
    const sabst_instance *instance = instance_from("1", "1");
    const sabst_execution *execution = recorded(SPLAY, instance);
    sabst_tree *tree = container_of(shape, SABST_SPLAY);
    sabst_rotational *rotational;
    assert_ok(sabst_rotational_from_execution(execution, &rotational));
    pool_rotational(rotational);
    sabst_digraph *digraph;
    assert_ok(sabst_digraph_create(SPLAY, 1, &digraph));
    sabst_natural *natural;
    sabst_strategy *strategy;
    const sabst_strategy *tango = sabst_strategy_builtin(SABST_RIVAL_TANGO);
    sabst_cursor *new_cursor;
    size_t diameter;
    int64_t priority;
    const sabst_measure measure = SABST_OPTIMAL_OVERHEAD;

    for (int missing = 0; missing < 2; missing++) {
        assert_invalid(sabst_shape_from_postorder(ARG(0, one), 1, ARG(1, &new_shape)));
        assert_invalid(sabst_shape_default(ARG(0, one), 1, ARG(1, &new_shape)));
        assert_invalid(sabst_shape_from_tree(ARG(0, tree), ARG(1, &new_shape)));
        assert_invalid(sabst_shape_from_tree_indices(ARG(0, tree), ARG(1, &new_shape)));
        assert_invalid(sabst_shape_to_tree(ARG(0, shape), ARG(1, tree)));
        assert_invalid(sabst_instance_create(shape, ARG(0, one), 1, ARG(1, &new_instance)));
        assert_invalid(sabst_instance_initial(ARG(0, instance), ARG(1, &new_shape)));
        assert_invalid(sabst_crossing_bound(ARG(0, instance), NULL, ARG(1, &figure)));
        assert_invalid(sabst_wilber2_bound(ARG(0, instance), NULL, ARG(1, &figure)));
        assert_invalid(sabst_alternation_bound(ARG(0, instance), NULL, NULL, ARG(1, &figure)));
        assert_invalid(sabst_greedy_cost(ARG(0, instance), NULL, ARG(1, &figure)));
        assert_invalid(sabst_certified_bound(ARG(0, instance), NULL, ARG(1, &figure)));
        assert_invalid(sabst_rooted_bound(ARG(0, instance), NULL, ARG(1, &figure)));
        assert_invalid(sabst_working_set_bound(ARG(0, instance), NULL, ARG(1, &total)));
        assert_invalid(sabst_static_finger_bound(ARG(0, instance), 1, NULL, ARG(1, &total)));
        assert_invalid(sabst_dynamic_finger_bound(ARG(0, instance), NULL, ARG(1, &total)));
        assert_invalid(sabst_static_optimum(ARG(0, instance), ARG(1, &figure), NULL));
        assert_invalid(sabst_optimum_under(ARG(0, instance), 0, ARG(1, &figure), NULL));
        assert_invalid(sabst_strategy_create(ARG(0, rotate_nothing), NULL, ARG(1, &strategy)));
        assert_invalid(sabst_strategy_from_natural(ARG(0, SPLAY), ARG(1, &strategy)));
        assert_invalid(sabst_strategy_run(ARG(0, tango), ARG(1, instance), NULL, NULL, NULL));
        assert_invalid(sabst_cursor_create(ARG(0, execution), ARG(1, &new_cursor)));
        assert_invalid(sabst_cursor_tree(ARG(0, cursor_of(execution)), ARG(1, &new_shape)));
        assert_invalid(sabst_execution_write_svg(ARG(0, execution), ARG(1, stdout)));
        assert_invalid(sabst_optimum(ARG(0, instance), ARG(1, &figure), NULL));
        assert_invalid(sabst_optimum_rotational(ARG(0, instance), ARG(1, &figure), NULL));
        assert_invalid(sabst_natural_create(ARG(0, spread_path), NULL, ARG(1, &natural)));
        assert_invalid(sabst_natural_cost(ARG(0, SPLAY), ARG(1, instance), NULL, NULL));
        assert_invalid(sabst_execution_transition(ARG(0, execution), 0, ARG(1, &new_shape)));
        assert_invalid(sabst_execution_after_tree(ARG(0, execution), 0, ARG(1, &new_shape)));
        assert_invalid(sabst_rotational_from_execution(ARG(0, execution), ARG(1, &new_rotational)));
        assert_invalid(sabst_rotational_to_execution(ARG(0, rotational), ARG(1, &new_execution)));
        assert_invalid(sabst_digraph_create(ARG(0, SPLAY), 1, ARG(1, &new_digraph)));
        assert_invalid(sabst_digraph_diameter(ARG(0, digraph), ARG(1, &diameter)));
        assert_invalid(sabst_digraph_write_dot(ARG(0, digraph), ARG(1, stdout)));
        assert_invalid(sabst_deque_execution(ARG(0, instance), ARG(1, &new_execution)));
        assert_invalid(sabst_standard_priorities(ARG(0, instance), 0, ARG(1, &priority)));
        assert_invalid(sabst_window_subtree(ARG(0, execution), 0, 1, ARG(1, &new_shape)));
        assert_invalid(sabst_overhead_exact(ARG(0, SPLAY), measure, 1, 1, ARG(1, &new_overhead)));
        assert_invalid(
            sabst_overhead_search(ARG(0, SPLAY), measure, 1, 1, 1, 0, ARG(1, &new_overhead)));
    }
    sabst_digraph_destroy(digraph);
}

static void three_pointers(void **state)
{
    (void)state;
    const sabst_shape *shape = shape_from("1");
    const sabst_instance *instance = instance_from("1", "1");
    const sabst_execution *execution = recorded(SPLAY, instance);
    const sabst_operation search[] = {SABST_OP_SEARCH};
    for (int missing = 0; missing < 3; missing++) {
        sabst_instance **out = ARG(2, &new_instance);
        assert_invalid(sabst_shape_augment(ARG(0, shape), ARG(1, one), 1, ARG(2, &new_shape)));
        assert_invalid(sabst_shape_relabel(ARG(0, shape), ARG(1, one), ARG(2, &new_shape)));
        assert_invalid(sabst_shape_transform(ARG(0, shape), ARG(1, shape), ARG(2, &new_shape)));
        assert_invalid(sabst_instance_create_mutating(shape, ARG(0, search), ARG(1, one), 1, out));
        assert_invalid(
            sabst_execution_validate(ARG(0, instance), ARG(1, one), ARG(2, sizes), NULL));
        assert_invalid(
            sabst_execution_record(ARG(0, SPLAY), ARG(1, instance), ARG(2, &new_execution)));
        assert_invalid(
            sabst_execution_restrict(ARG(0, execution), ARG(1, sizes), 1, ARG(2, &new_execution)));
        assert_invalid(
            sabst_restricted_rotations(ARG(0, shape), ARG(1, shape), ARG(2, &new_rotational)));
        assert_invalid(sabst_simulation_embedding(ARG(0, SPLAY), ARG(1, execution), out));
        assert_invalid(sabst_shape_write_dot(ARG(0, shape), ARG(1, one), 1, ARG(2, stdout)));
        assert_invalid(sabst_execution_create_under(ARG(0, instance), 0, ARG(1, one), ARG(2, sizes),
                                                    NULL, NULL));
        assert_invalid(sabst_repeater(ARG(0, SPLAY), ARG(1, instance), 1, out));
        assert_invalid(sabst_mutation_reduction(ARG(0, SPLAY), ARG(1, instance), out));
        assert_invalid(sabst_heap_violations(ARG(0, instance), 0, ARG(1, shape), ARG(2, &figure)));
        assert_invalid(
            sabst_crossing_differences(ARG(0, instance), 0, ARG(1, shape), NULL, ARG(2, &figure)));
        assert_invalid(sabst_overhead_of(ARG(0, SPLAY), SABST_OPTIMAL_OVERHEAD, ARG(1, instance),
                                         ARG(2, &new_overhead)));
    }
}

static void four_pointers(void **state)
{
    (void)state;
    const sabst_shape *shape = shape_from("1");
    const sabst_instance *instance = instance_from("1", "1");
    sabst_digraph *digraph;
    assert_ok(sabst_digraph_create(SPLAY, 1, &digraph));
    for (int missing = 0; missing < 4; missing++) {
        sabst_instance **out = ARG(3, &new_instance);
        assert_invalid(sabst_execution_create(ARG(0, instance), ARG(1, one), ARG(2, sizes),
                                              ARG(3, &new_execution)));
        assert_invalid(sabst_overhead_of_subsequence(ARG(0, SPLAY), SABST_SUBSEQUENCE_OVERHEAD,
                                                     ARG(1, instance), ARG(2, sizes), 1,
                                                     ARG(3, &new_overhead)));
        assert_invalid(sabst_rotational_create(ARG(0, instance), ARG(1, one), 1, ARG(2, sizes),
                                               ARG(3, &new_rotational)));
        assert_invalid(
            sabst_digraph_shortest_path(ARG(0, digraph), ARG(1, shape), ARG(2, shape), out));
        assert_invalid(
            sabst_transforming_requests(ARG(0, SPLAY), ARG(1, shape), ARG(2, shape), out));
    }
    sabst_digraph_destroy(digraph);
}

static void null_handles_read_as_empty(void **state)
{
    (void)state;
    const uint64_t numbers[] = {sabst_shape_size(NULL),
                                sabst_instance_size(NULL),
                                sabst_instance_length(NULL),
                                (uint64_t)sabst_instance_key(NULL, 0),
                                sabst_execution_cost(NULL),
                                sabst_execution_crossing_cost(NULL),
                                sabst_execution_bookkeeping_cost(NULL),
                                sabst_rotational_cost(NULL),
                                sabst_rotational_count(NULL),
                                (uint64_t)sabst_rotational_key(NULL, 0),
                                sabst_rotational_search_time(NULL, 0),
                                (uint64_t)sabst_digraph_strongly_connected(NULL),
                                sabst_overhead_numerator(NULL),
                                sabst_overhead_denominator(NULL)};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        assert_int_equal(numbers[i], 0);
    const void *pointers[] = {sabst_shape_keys(NULL),
                              sabst_shape_postorder(NULL),
                              sabst_execution_instance(NULL),
                              sabst_rotational_instance(NULL),
                              sabst_overhead_instance(NULL),
                              sabst_overhead_subsequence(NULL),
                              sabst_cursor_next(NULL),
                              sabst_strategy_builtin((sabst_rival)RIVALS),
                              sabst_natural_builtin((sabst_algorithm)3)};
    for (size_t i = 0; i < COUNT_OF(pointers); i++)
        assert_null(pointers[i]);
    assert_same_shape(NULL, left_spine(0));
}

static void empty_arrays_may_be_null(void **state)
{
    (void)state;
    const sabst_shape *empty = shape_of_keys(NULL, 0);
    assert_ok(sabst_shape_default(NULL, 0, &new_shape));
    assert_same_shape(pool_shape(new_shape), empty);
    assert_ok(sabst_shape_relabel(empty, NULL, &new_shape));
    assert_same_shape(pool_shape(new_shape), empty);
    assert_ok(sabst_instance_create_mutating(NULL, NULL, NULL, 0, &new_instance));
    const sabst_instance *nothing = pool_instance(new_instance);
    assert_ok(sabst_standard_priorities(nothing, 0, NULL));
    assert_ok(sabst_execution_create(nothing, NULL, NULL, &new_execution));
    const sabst_execution *idle = pool_execution(new_execution);
    assert_ok(sabst_execution_restrict(idle, NULL, 0, &new_execution));
    assert_same_shape(final_tree(pool_execution(new_execution)), empty);
    assert_ok(sabst_rotational_create(nothing, NULL, 0, NULL, &new_rotational));
    assert_int_equal(sabst_rotational_cost(pool_rotational(new_rotational)), 0);
    for (int a = 0; a < 3; a++) {
        const sabst_natural *algorithm = sabst_natural_builtin((sabst_algorithm)a);
        assert_ok(sabst_simulation_embedding(algorithm, idle, &new_instance));
        assert_requests(pool_instance(new_instance), "");
        assert_ok(sabst_repeater(algorithm, nothing, 2, &new_instance));
        assert_requests(pool_instance(new_instance), "");
    }
    for (int rival = 0; rival < RIVALS; rival++)
        assert_null(sabst_cursor_next(
            cursor_of(played(sabst_strategy_builtin((sabst_rival)rival), nothing))));
    assert_int_equal(sabst_execution_cost(played(strategy_of(arbitrary_algorithm(1)), nothing)), 0);
    assert_int_equal(certified_bound_of(nothing) + optimum_under(nothing, SABST_ANY_INITIAL), 0);
    assert_int_equal(rooted_bound_of(nothing), 0);
    assert_ok(sabst_mutation_reduction(SPLAY, nothing, &new_instance));
    assert_requests(pool_instance(new_instance), "");
}

static void mutation_is_refused_where_it_has_no_meaning(void **state)
{
    (void)state;
    const sabst_instance *instance = instance_from("1", "1 -1");
    const sabst_execution *execution = recorded(SPLAY, instance);
    int64_t priority;
    assert_undefined(sabst_crossing_bound(instance, NULL, &figure));
    assert_undefined(sabst_wilber2_bound(instance, NULL, &figure));
    assert_undefined(sabst_alternation_bound(instance, NULL, NULL, &figure));
    assert_undefined(sabst_greedy_cost(instance, NULL, &figure));
    assert_undefined(sabst_certified_bound(instance, NULL, &figure));
    assert_undefined(sabst_rooted_bound(instance, NULL, &figure));
    assert_undefined(sabst_working_set_bound(instance, NULL, &total));
    assert_undefined(sabst_static_finger_bound(instance, 1, NULL, &total));
    assert_undefined(sabst_dynamic_finger_bound(instance, NULL, &total));
    assert_undefined(sabst_static_optimum(instance, &figure, NULL));
    assert_undefined(sabst_optimum_under(instance, SABST_PATH_ONLY, &figure, NULL));
    assert_undefined(revalidated(execution, SABST_ANY_ROOT));
    assert_undefined(
        sabst_strategy_run(sabst_strategy_builtin(SABST_RIVAL_SPLAY), instance, NULL, NULL, NULL));
    assert_undefined(sabst_overhead_of_subsequence(SPLAY, SABST_SUBSEQUENCE_OVERHEAD, instance,
                                                   NULL, 0, &new_overhead));
    assert_undefined(sabst_optimum_rotational(instance, &figure, NULL));
    assert_undefined(sabst_execution_restrict(execution, sizes, 1, &new_execution));
    assert_undefined(sabst_rotational_create(instance, NULL, 0, sizes, &new_rotational));
    assert_undefined(sabst_rotational_from_execution(execution, &new_rotational));
    assert_undefined(sabst_simulation_embedding(SPLAY, execution, &new_instance));
    assert_undefined(sabst_repeater(SPLAY, instance, 1, &new_instance));
    assert_undefined(sabst_standard_priorities(instance, 0, &priority));
    assert_undefined(sabst_window_subtree(execution, 0, 1, &new_shape));
    assert_undefined(sabst_heap_violations(instance, 0, shape_from("1"), &figure));
    assert_undefined(sabst_crossing_differences(instance, 0, shape_from("1"), NULL, &figure));
    assert_undefined(sabst_overhead_of(SPLAY, SABST_OPTIMAL_OVERHEAD, instance, &new_overhead));
    assert_string_equal(sabst_status_text(SABST_UNDEFINED),
                        "not defined for insertions and deletions");
}

static void sizes_are_checked_before_anything_is_read(void **state)
{
    (void)state;
    const size_t too_many = ((size_t)1 << 30) + 1;
    new_shape = shape_from("1");
    assert_int_equal(sabst_shape_left_spine(too_many, &new_shape), SABST_TOO_LARGE);
    assert_null(new_shape);
    assert_int_equal(sabst_shape_balanced(SIZE_MAX, &new_shape), SABST_TOO_LARGE);
    assert_int_equal(sabst_shape_from_postorder(one, SIZE_MAX, &new_shape), SABST_TOO_LARGE);
    assert_int_equal(sabst_instance_create(NULL, one, too_many, &new_instance), SABST_TOO_LARGE);
    assert_int_equal(
        sabst_rotational_create(instance_from("1", ""), one, SIZE_MAX, NULL, &new_rotational),
        SABST_NO_MEMORY);

    const sabst_measure measure = SABST_SUBSEQUENCE_OVERHEAD;
    assert_invalid(sabst_overhead_exact(SPLAY, (sabst_measure)6, 1, 1, &new_overhead));
    assert_invalid(sabst_overhead_exact(SPLAY, measure, 0, 1, &new_overhead));
    assert_invalid(sabst_overhead_exact(SPLAY, measure, 1, 0, &new_overhead));
    assert_invalid(sabst_overhead_search(SPLAY, measure, 1, 1, 0, 0, &new_overhead));
}

static void unknown_rules_are_refused(void **state)
{
    (void)state;
    const sabst_instance *instance = instance_from("1", "1");
    assert_invalid(sabst_optimum_under(instance, 8, &figure, NULL));
    assert_invalid(revalidated(recorded(SPLAY, instance), SABST_ANY_INITIAL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        POOLED_TEST(one_pointer),
        POOLED_TEST(two_pointers),
        POOLED_TEST(three_pointers),
        POOLED_TEST(four_pointers),
        POOLED_TEST(null_handles_read_as_empty),
        POOLED_TEST(empty_arrays_may_be_null),
        POOLED_TEST(mutation_is_refused_where_it_has_no_meaning),
        POOLED_TEST(sizes_are_checked_before_anything_is_read),
        POOLED_TEST(unknown_rules_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
