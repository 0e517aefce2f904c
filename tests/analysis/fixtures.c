/* Inputs for the analysis suites. */
#include "fixtures.h"

#include <stdlib.h>
#include <string.h>

enum kind { ARRAY, TREE, SHAPE, INSTANCE, EXECUTION, ROTATIONAL, NATURAL, STRATEGY, CURSOR };

static struct pooled {
    struct pooled *next;
    enum kind kind;
    void *handle;
} * pool;

static void *add_to_pool(enum kind kind, void *handle)
{
    struct pooled *item = malloc(sizeof *item);
    if (!item || !handle)
        abort();
    *item = (struct pooled){pool, kind, handle};
    pool = item;
    return handle;
}

int release_pool(void **state)
{
    (void)state;
    while (pool) {
        struct pooled item = *pool;
        free(pool);
        pool = item.next;
        sabst_destroy(item.kind == TREE ? item.handle : NULL);
        sabst_shape_destroy(item.kind == SHAPE ? item.handle : NULL);
        sabst_instance_destroy(item.kind == INSTANCE ? item.handle : NULL);
        sabst_execution_destroy(item.kind == EXECUTION ? item.handle : NULL);
        sabst_rotational_destroy(item.kind == ROTATIONAL ? item.handle : NULL);
        sabst_natural_destroy(item.kind == NATURAL ? item.handle : NULL);
        sabst_strategy_destroy(item.kind == STRATEGY ? item.handle : NULL);
        sabst_cursor_destroy(item.kind == CURSOR ? item.handle : NULL);
        free(item.kind == ARRAY ? item.handle : NULL);
    }
    return 0;
}

void *pooled_array(size_t count, size_t size)
{
    return add_to_pool(ARRAY, calloc(count + 1, size));
}

sabst_shape *pool_shape(sabst_shape *shape)
{
    return add_to_pool(SHAPE, shape);
}

sabst_instance *pool_instance(sabst_instance *instance)
{
    return add_to_pool(INSTANCE, instance);
}

sabst_execution *pool_execution(sabst_execution *execution)
{
    return add_to_pool(EXECUTION, execution);
}

sabst_rotational *pool_rotational(sabst_rotational *rotational)
{
    return add_to_pool(ROTATIONAL, rotational);
}

struct parsed {
    int64_t *keys;
    sabst_operation *operations;
    size_t count;
};

static struct parsed parse(const char *text)
{
    struct parsed parsed = {pooled_array(strlen(text), sizeof(int64_t)),
                            pooled_array(strlen(text), sizeof(sabst_operation)), 0};
    for (char *end; *(text += strspn(text, " ")); text = end) {
        if (*text == '+' || *text == '-')
            parsed.operations[parsed.count] = *text++ == '+' ? SABST_OP_INSERT : SABST_OP_DELETE;
        parsed.keys[parsed.count++] = strtoll(text, &end, 10);
        assert_ptr_not_equal(text, end);
    }
    return parsed;
}

sabst_shape *shape_of_keys(const int64_t *postorder, size_t count)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_from_postorder(postorder, count, &shape));
    return pool_shape(shape);
}

sabst_shape *shape_from(const char *postorder)
{
    struct parsed parsed = parse(postorder);
    return shape_of_keys(parsed.keys, parsed.count);
}

sabst_shape *nth_shape(size_t size, uint64_t number)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_nth(size, number, &shape));
    return pool_shape(shape);
}

sabst_shape *random_shape(size_t size, uint64_t *seed)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_random(size, random_next(seed), &shape));
    return pool_shape(shape);
}

sabst_shape *left_spine(size_t size)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_left_spine(size, &shape));
    return pool_shape(shape);
}

sabst_shape *right_spine(size_t size)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_right_spine(size, &shape));
    return pool_shape(shape);
}

sabst_shape *initial_of(const sabst_instance *instance)
{
    sabst_shape *shape;
    assert_ok(sabst_instance_initial(instance, &shape));
    return pool_shape(shape);
}

int64_t root_key(const sabst_shape *shape)
{
    return sabst_shape_postorder(shape)[sabst_shape_size(shape) - 1];
}

static sabst_instance *mutations(const sabst_shape *initial, struct parsed requests)
{
    sabst_instance *instance;
    assert_ok(sabst_instance_create_mutating(initial, requests.operations, requests.keys,
                                             requests.count, &instance));
    return pool_instance(instance);
}

sabst_instance *instance_from(const char *postorder, const char *requests)
{
    return mutations(shape_from(postorder), parse(requests));
}

sabst_instance *searches(const sabst_shape *initial, const int64_t *keys, size_t count)
{
    sabst_instance *instance;
    assert_ok(sabst_instance_create(initial, keys, count, &instance));
    return pool_instance(instance);
}

sabst_instance *random_searches(const sabst_shape *initial, size_t count, uint64_t *seed)
{
    int64_t *keys = pooled_array(count, sizeof *keys);
    for (size_t i = 0; i < count; i++)
        keys[i] = sabst_shape_keys(initial)[random_below(seed, sabst_shape_size(initial))];
    return searches(initial, keys, count);
}

bool next_sequence(int64_t *keys, size_t length, size_t size)
{
    bool first = keys[0] == 0;
    for (size_t i = 0; i < length; i++) {
        keys[i] = keys[i] % (int64_t)size + 1;
        if (keys[i] > 1)
            return true;
    }
    return first;
}

sabst_instance *random_mutations(const sabst_shape *initial, size_t max_key, size_t count,
                                 uint64_t *seed)
{
    struct parsed requests = {pooled_array(count, sizeof(int64_t)),
                              pooled_array(count, sizeof(sabst_operation)), count};
    bool *present = pooled_array(max_key + 1, sizeof *present);
    for (size_t i = 0; i < sabst_shape_size(initial); i++)
        present[sabst_shape_keys(initial)[i]] = true;
    for (size_t i = 0; i < count; i++) {
        size_t key = 1 + (size_t)random_below(seed, max_key);
        requests.keys[i] = (int64_t)key;
        if (!present[key] || random_below(seed, 3)) {
            requests.operations[i] = present[key] ? SABST_OP_DELETE : SABST_OP_INSERT;
            present[key] = !present[key];
        }
    }
    return mutations(initial, requests);
}

sabst_instance *deque_instance(const sabst_shape *initial, const uint8_t *moves, size_t count)
{
    struct parsed requests = {pooled_array(count, sizeof(int64_t)),
                              pooled_array(count, sizeof(sabst_operation)), 0};
    int64_t least = 1, greatest = (int64_t)sabst_shape_size(initial);
    for (size_t i = 0; i < count; i++) {
        bool removes = moves[i] == POP || moves[i] == EJECT;
        if (removes && least > greatest)
            continue;
        requests.operations[requests.count] = removes ? SABST_OP_DELETE : SABST_OP_INSERT;
        if (moves[i] == PUSH || moves[i] == POP)
            requests.keys[requests.count++] = removes ? greatest-- : ++greatest;
        else
            requests.keys[requests.count++] = removes ? least++ : --least;
    }
    return mutations(initial, requests);
}

int64_t *requests_of(const sabst_instance *instance)
{
    int64_t *keys = pooled_array(sabst_instance_length(instance), sizeof *keys);
    for (size_t time = 0; time < sabst_instance_length(instance); time++)
        keys[time] = sabst_instance_key(instance, time);
    return keys;
}

sabst_execution *recorded(const sabst_natural *algorithm, const sabst_instance *instance)
{
    sabst_execution *execution;
    assert_ok(sabst_execution_record(algorithm, instance, &execution));
    return pool_execution(execution);
}

sabst_shape *after_tree(const sabst_execution *execution, size_t time)
{
    sabst_shape *shape;
    assert_ok(sabst_execution_after_tree(execution, time, &shape));
    return pool_shape(shape);
}

sabst_shape *final_tree(const sabst_execution *execution)
{
    return after_tree(execution, sabst_instance_length(sabst_execution_instance(execution)));
}

sabst_shape *transition_tree(const sabst_execution *execution, size_t time)
{
    sabst_shape *shape;
    assert_ok(sabst_execution_transition(execution, time, &shape));
    return pool_shape(shape);
}

sabst_cursor *cursor_of(const sabst_execution *execution)
{
    sabst_cursor *cursor;
    assert_ok(sabst_cursor_create(execution, &cursor));
    return add_to_pool(CURSOR, cursor);
}

sabst_shape *tree_at(const sabst_cursor *cursor)
{
    sabst_shape *shape;
    assert_ok(sabst_cursor_tree(cursor, &shape));
    return pool_shape(shape);
}

const sabst_strategy *custom_strategy(sabst_strategy_fn *serve, void *context)
{
    sabst_strategy *strategy;
    assert_ok(sabst_strategy_create(serve, context, &strategy));
    return add_to_pool(STRATEGY, strategy);
}

const sabst_strategy *strategy_of(const sabst_natural *algorithm)
{
    sabst_strategy *strategy;
    assert_ok(sabst_strategy_from_natural(algorithm, &strategy));
    return add_to_pool(STRATEGY, strategy);
}

sabst_execution *played(const sabst_strategy *strategy, const sabst_instance *instance)
{
    uint64_t cost;
    size_t served;
    sabst_execution *execution;
    assert_ok(sabst_strategy_run(strategy, instance, &cost, &served, &execution));
    assert_int_equal(cost, sabst_execution_cost(execution));
    assert_int_equal(served, sabst_instance_length(instance));
    return pool_execution(execution);
}

sabst_status revalidated(const sabst_execution *execution, unsigned rules)
{
    const sabst_instance *instance = sabst_execution_instance(execution);
    int64_t *postorders = pooled_array((size_t)sabst_execution_cost(execution), sizeof *postorders);
    size_t *sizes = pooled_array(sabst_instance_length(instance), sizeof *sizes);
    sabst_cursor *cursor = cursor_of(execution);
    int64_t *end = postorders;
    for (const sabst_step *step; (step = sabst_cursor_next(cursor)); end += step->size) {
        sizes[step->time] = step->size;
        memcpy(end, step->transition, step->size * sizeof *end);
    }
    return sabst_execution_create_under(instance, rules, postorders, sizes, NULL, NULL);
}

/* A random tree on the keys of a random rooted hull. */
static sabst_shape *random_transition(const sabst_shape *shape, uint64_t *seed)
{
    const sabst_tree *tree = container_of(shape, SABST_SPLAY);
    const sabst_entry **hull = pooled_array(sabst_shape_size(shape), sizeof(const sabst_entry *));
    int64_t *keys = pooled_array(sabst_shape_size(shape), sizeof *keys);
    uint64_t eagerness = random_below(seed, 11);
    size_t size = 1;
    hull[0] = sabst_root(tree);
    for (size_t i = 0; i < size; i++) {
        keys[i] = sabst_key(tree, hull[i]).i;
        const sabst_entry *children[] = {sabst_left(tree, hull[i]), sabst_right(tree, hull[i])};
        for (size_t side = 0; side < 2; side++)
            if (children[side] && random_below(seed, 10) < eagerness)
                hull[size++] = children[side];
    }
    sabst_shape *rooted_hull, *transition;
    assert_ok(sabst_shape_default(keys, size, &rooted_hull));
    assert_ok(sabst_shape_relabel(random_shape(size, seed),
                                  sabst_shape_keys(pool_shape(rooted_hull)), &transition));
    return pool_shape(transition);
}

sabst_execution *random_execution(const sabst_shape *initial, size_t count, uint64_t *seed)
{
    int64_t *postorders = pooled_array(count * sabst_shape_size(initial), sizeof *postorders);
    int64_t *requests = pooled_array(count, sizeof *requests);
    size_t *sizes = pooled_array(count, sizeof *sizes);
    const sabst_shape *shape = initial;
    for (size_t time = 0, end = 0; time < count; end += sizes[time++]) {
        const sabst_shape *transition = random_transition(shape, seed);
        sizes[time] = sabst_shape_size(transition);
        memcpy(postorders + end, sabst_shape_postorder(transition), sizes[time] * sizeof(int64_t));
        requests[time] = root_key(transition);
        sabst_shape *after;
        assert_ok(sabst_shape_transform(shape, transition, &after));
        shape = pool_shape(after);
    }
    sabst_execution *execution;
    assert_ok(
        sabst_execution_create(searches(initial, requests, count), postorders, sizes, &execution));
    return pool_execution(execution);
}

uint64_t optimum_of(const sabst_instance *instance)
{
    uint64_t cost;
    assert_ok(sabst_optimum(instance, &cost, NULL));
    return cost;
}

uint64_t optimum_under(const sabst_instance *instance, unsigned rules)
{
    uint64_t cost;
    assert_ok(sabst_optimum_under(instance, rules, &cost, NULL));
    return cost;
}

uint64_t certified_bound_of(const sabst_instance *instance)
{
    uint64_t total;
    assert_ok(sabst_certified_bound(instance, NULL, &total));
    return total;
}

uint64_t rooted_bound_of(const sabst_instance *instance)
{
    uint64_t total;
    assert_ok(sabst_rooted_bound(instance, NULL, &total));
    return total;
}

uint64_t crossing_bound_of(const sabst_instance *instance)
{
    uint64_t total;
    assert_ok(sabst_crossing_bound(instance, NULL, &total));
    return total;
}

sabst_tree *container_of(const sabst_shape *shape, sabst_algorithm algorithm)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.algorithm = algorithm;
    options.deletion = SABST_DELETE_COLE;
    sabst_tree *tree;
    assert_ok(sabst_create(&options, &tree));
    assert_ok(sabst_shape_to_tree(shape, tree));
    return add_to_pool(TREE, tree);
}

sabst_shape *shape_of(const sabst_tree *tree)
{
    sabst_shape *shape;
    assert_ok(sabst_shape_from_tree(tree, &shape));
    return pool_shape(shape);
}

void serve_request(sabst_tree *tree, const sabst_instance *instance, size_t time)
{
    sabst_datum key = sabst_int(sabst_instance_key(instance, time));
    sabst_operation operation = sabst_instance_operation(instance, time);
    if (operation == SABST_OP_INSERT)
        assert_ok(sabst_insert(tree, key, key, NULL));
    else if (operation == SABST_OP_DELETE)
        assert_ok(sabst_remove(tree, key));
    else
        assert_non_null(sabst_find(tree, key));
}

struct outcome run_container(sabst_algorithm algorithm, const sabst_instance *instance)
{
    sabst_tree *tree = container_of(initial_of(instance), algorithm);
    for (size_t time = 0; time < sabst_instance_length(instance); time++)
        serve_request(tree, instance, time);
    return (struct outcome){sabst_total_cost(tree), shape_of(tree)};
}

const sabst_natural *custom_algorithm(sabst_rule_fn *rule, void *context)
{
    sabst_natural *algorithm;
    assert_ok(sabst_natural_create(rule, context, &algorithm));
    return add_to_pool(NATURAL, algorithm);
}

sabst_status spread_path(const size_t *path, size_t length, size_t *postorder, void *context)
{
    (void)context;
    size_t x = path[length - 1];
    for (size_t i = 1; i < length; i++)
        postorder[i - 1] = i < x ? i : length - (i - x);
    postorder[length - 1] = x;
    return SABST_OK;
}

static sabst_status scramble_path(const size_t *path, size_t length, size_t *postorder, void *seed)
{
    uint64_t state = *(const uint64_t *)seed;
    for (size_t i = 0; i < length; i++)
        state = random_next(&state) + path[i];
    size_t x = path[length - 1];
    for (size_t side = 0; side < 2; side++) {
        sabst_shape *shape;
        assert_ok(sabst_shape_random(side ? length - x : x - 1, random_next(&state), &shape));
        for (size_t i = 0; i < sabst_shape_size(shape); i++)
            *postorder++ = side * x + (size_t)sabst_shape_postorder(shape)[i];
        sabst_shape_destroy(shape);
    }
    *postorder = x;
    return SABST_OK;
}

const sabst_natural *arbitrary_algorithm(uint64_t seed)
{
    uint64_t *kept = pooled_array(1, sizeof *kept);
    *kept = seed;
    return custom_algorithm(scramble_path, kept);
}

static const sabst_shape *with_leaf(const sabst_shape *shape, int64_t key)
{
    sabst_shape *augmented;
    assert_ok(sabst_shape_augment(shape, &key, 1, &augmented));
    return pool_shape(augmented);
}

/* Moving a hull's keys to the root in the postorder of a transition tree builds that tree. */
void assert_container_follows(const sabst_execution *execution)
{
    const sabst_instance *instance = sabst_execution_instance(execution);
    const sabst_shape *shape = initial_of(instance);
    for (size_t time = 0; time < sabst_instance_length(instance); time++) {
        int64_t x = sabst_instance_key(instance, time);
        const sabst_shape *transition = transition_tree(execution, time);
        sabst_tree *tree = container_of(with_leaf(shape, x), SABST_MOVE_TO_ROOT);
        for (size_t i = 0; i < sabst_shape_size(transition); i++)
            assert_non_null(sabst_find(tree, sabst_int(sabst_shape_postorder(transition)[i])));
        assert_true(sabst_total_cost(tree).max_depth <= sabst_shape_size(transition));
        shape = after_tree(execution, time + 1);
        assert_same_shape(shape_of(tree), with_leaf(shape, x));
    }
}

void assert_requests(const sabst_instance *instance, const char *expected)
{
    struct parsed parsed = parse(expected);
    assert_int_equal(sabst_instance_length(instance), parsed.count);
    assert_memory_equal(requests_of(instance), parsed.keys, parsed.count * sizeof(int64_t));
}

void assert_subsequence(const sabst_instance *part, const sabst_instance *whole)
{
    size_t matched = 0;
    for (size_t time = 0; time < sabst_instance_length(whole); time++)
        if (matched < sabst_instance_length(part))
            matched += sabst_instance_key(part, matched) == sabst_instance_key(whole, time);
    assert_int_equal(matched, sabst_instance_length(part));
    assert_same_shape(initial_of(part), initial_of(whole));
}
