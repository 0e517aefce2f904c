/*
 * Inputs for the analysis suites, and a judge of their outputs: the real container. Each handle
 * returned here belongs to a pool, which release_pool() empties.
 */
#ifndef TESTING_FIXTURES_H
#define TESTING_FIXTURES_H

#include "effort.h"
#include "testing.h"

#include <sabst/analysis.h>
#include <sabst/shape.h>
#include <stdbool.h>

#define assert_ok(call) assert_int_equal(call, SABST_OK)
#define SPLAY sabst_natural_builtin(SABST_SPLAY)
#define TOP_DOWN sabst_natural_builtin(SABST_TOP_DOWN)
#define MOVE_TO_ROOT sabst_natural_builtin(SABST_MOVE_TO_ROOT)

enum { RIVALS = SABST_RIVAL_ROOTED_GREEDY + 1 };

/* A test whose pool is released when it ends. */
#define POOLED_TEST(name) cmocka_unit_test_teardown(name, release_pool)

/* How many seeded rounds to run: a tenth of the usual number under Valgrind. */
static inline size_t rounds(int usual)
{
    return (size_t)by_effort(usual / 10, usual, usual);
}

int release_pool(void **state);
void *pooled_array(size_t count, size_t size);
sabst_shape *pool_shape(sabst_shape *shape);
sabst_instance *pool_instance(sabst_instance *instance);
sabst_execution *pool_execution(sabst_execution *execution);
sabst_rotational *pool_rotational(sabst_rotational *rotational);

/* From a postorder such as "1 3 2". */
sabst_shape *shape_from(const char *postorder);
sabst_shape *shape_of_keys(const int64_t *postorder, size_t count);
sabst_shape *nth_shape(size_t size, uint64_t number);
sabst_shape *random_shape(size_t size, uint64_t *seed);
sabst_shape *left_spine(size_t size);
sabst_shape *right_spine(size_t size);
sabst_shape *initial_of(const sabst_instance *instance);
int64_t root_key(const sabst_shape *shape);

/* From requests such as "2 +4 -1": search, insert, delete. */
sabst_instance *instance_from(const char *postorder, const char *requests);
sabst_instance *searches(const sabst_shape *initial, const int64_t *keys, size_t count);
sabst_instance *random_searches(const sabst_shape *initial, size_t count, uint64_t *seed);

/* Steps through all sequences on the keys 1 to `size`, from zeros; false after the last. */
bool next_sequence(int64_t *keys, size_t length, size_t size);

/* Valid requests of all three kinds, on keys from 1 to `max_key`. */
sabst_instance *random_mutations(const sabst_shape *initial, size_t max_key, size_t count,
                                 uint64_t *seed);

/* The keys of `initial` are 1 to n. A removal from the empty deque is left out. */
enum { PUSH, POP, INJECT, EJECT };
sabst_instance *deque_instance(const sabst_shape *initial, const uint8_t *moves, size_t count);

int64_t *requests_of(const sabst_instance *instance);

sabst_execution *recorded(const sabst_natural *algorithm, const sabst_instance *instance);
sabst_shape *after_tree(const sabst_execution *execution, size_t time);
sabst_shape *final_tree(const sabst_execution *execution);
sabst_shape *transition_tree(const sabst_execution *execution, size_t time);

sabst_cursor *cursor_of(const sabst_execution *execution);
sabst_shape *tree_at(const sabst_cursor *cursor);

const sabst_strategy *custom_strategy(sabst_strategy_fn *serve, void *context);
const sabst_strategy *strategy_of(const sabst_natural *algorithm);
sabst_execution *played(const sabst_strategy *strategy, const sabst_instance *instance);

/* What the public validator says of the execution's transition trees. */
sabst_status revalidated(const sabst_execution *execution, unsigned rules);

/* Arbitrary hulls, arbitrarily reshaped. */
sabst_execution *random_execution(const sabst_shape *initial, size_t count, uint64_t *seed);

uint64_t optimum_of(const sabst_instance *instance);
uint64_t optimum_under(const sabst_instance *instance, unsigned rules);
uint64_t certified_bound_of(const sabst_instance *instance);
uint64_t rooted_bound_of(const sabst_instance *instance);
uint64_t crossing_bound_of(const sabst_instance *instance);

sabst_tree *container_of(const sabst_shape *shape, sabst_algorithm algorithm);
sabst_shape *shape_of(const sabst_tree *tree);
void serve_request(sabst_tree *tree, const sabst_instance *instance, size_t time);

struct outcome {
    sabst_cost total;
    const sabst_shape *final;
};

struct outcome run_container(sabst_algorithm algorithm, const sabst_instance *instance);

const sabst_natural *custom_algorithm(sabst_rule_fn *rule, void *context);

/* A rule that makes no use of the path's shape, and so cannot be steered. It never allocates. */
sabst_status spread_path(const size_t *path, size_t length, size_t *postorder, void *context);

/* An algorithm that gives each path an arbitrary transition tree, fixed by the seed. */
const sabst_natural *arbitrary_algorithm(uint64_t seed);

/* Seeds of such algorithms, by how many keys it takes to steer them. */
enum {
    STEERED_BY_3 = 0,
    STEERED_BY_4 = 33,
    STEERED_BY_5 = 4265,
    STEERED_BY_6 = 540,
    UNSTEERED = 1
};

#define assert_same_shape(a, b) assert_true(sabst_shape_equal(a, b))

/* Carries each transformation out in the container, touching no more nodes than it is charged. */
void assert_container_follows(const sabst_execution *execution);

void assert_requests(const sabst_instance *instance, const char *expected);
void assert_subsequence(const sabst_instance *part, const sabst_instance *whole);

#endif
