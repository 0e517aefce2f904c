/* Strategies: each built-in one against its definition, and the caller's own. */
#include "plain_tree.h"

#ifdef HAVE_BSD_TREE
#include <bsd/sys/tree.h>
#endif

static sabst_instance *varied_instance(size_t round, uint64_t *seed)
{
    return random_searches(random_shape(1 + round % 50, seed), round % 41, seed);
}

/* Hands the execution back to the public validator, and has the container carry it out. */
static void every_rival_yields_a_valid_execution(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (size_t round = 0; round < rounds(400); round++) {
        sabst_rival rival = (sabst_rival)(round % RIVALS);
        const sabst_instance *instance = varied_instance(round / RIVALS, &seed);
        const sabst_execution *execution = played(sabst_strategy_builtin(rival), instance);
        assert_ok(revalidated(execution, SABST_ANY_ROOT));
        if (rival <= SABST_RIVAL_GREEDY || rival == SABST_RIVAL_ROOTED_GREEDY)
            assert_ok(revalidated(execution, SABST_ANY_ROOT | SABST_PATH_ONLY));
        if (rival <= SABST_RIVAL_SIMPLE_TOP_DOWN || rival >= SABST_RIVAL_MULTI_SPLAY) {
            assert_ok(revalidated(execution, 0));
            assert_true(sabst_execution_cost(execution) >= rooted_bound_of(instance));
        }
        assert_container_follows(execution);
        assert_true(sabst_execution_cost(execution) >= certified_bound_of(instance));
        release_pool(NULL);
    }
}

static void three_are_the_containers(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (size_t round = 0; round < rounds(150); round++) {
        const sabst_instance *instance = varied_instance(round, &seed);
        const sabst_execution *execution =
            played(sabst_strategy_builtin((sabst_rival)(round % 3)), instance);
        struct outcome expected = run_container((sabst_algorithm)(round % 3), instance);
        assert_int_equal(sabst_execution_cost(execution), expected.total.cost);
        assert_same_shape(final_tree(execution), expected.final);
    }
}

static const sabst_shape *after_one(sabst_rival rival, const char *postorder, const char *request)
{
    return final_tree(played(sabst_strategy_builtin(rival), instance_from(postorder, request)));
}

static void semi_splay_halves_a_spine(void **state)
{
    (void)state;
    const sabst_rival semi = SABST_RIVAL_SEMI_SPLAY;
    assert_same_shape(after_one(semi, "1 2", "1"), shape_from("2 1"));
    assert_same_shape(after_one(semi, "1 2 3", "1"), shape_from("1 3 2"));
    assert_same_shape(after_one(semi, "2 1 3", "2"), shape_from("1 3 2"));
    assert_same_shape(after_one(semi, "1 2 3 4 5", "1"), shape_from("1 3 2 5 4"));
    assert_same_shape(after_one(semi, "1 2 3 4 5 6", "1"), shape_from("1 3 2 5 6 4"));
}

/* The definition, on a path that the steps shorten from its end. */
static sabst_status semi_splay(sabst_turn *turn, const int64_t *path, size_t length, void *context)
{
    (void)context;
    int64_t x = path[length - 1];
    for (; length >= 3; length -= 2) {
        int64_t y = path[length - 2], z = path[length - 3];
        if ((x < y && y < z) || (x > y && y > z)) {
            assert_ok(sabst_turn_rotate(turn, y));
            x = y;
        } else {
            assert_ok(sabst_turn_rotate(turn, x));
            assert_ok(sabst_turn_rotate(turn, x));
        }
    }
    return length == 2 ? sabst_turn_rotate(turn, x) : SABST_OK;
}

static void semi_splay_is_what_a_caller_would_write(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (size_t round = 0; round < rounds(200); round++) {
        const sabst_instance *instance = varied_instance(round, &seed);
        const sabst_execution *own = played(custom_strategy(semi_splay, NULL), instance);
        const sabst_execution *builtin =
            played(sabst_strategy_builtin(SABST_RIVAL_SEMI_SPLAY), instance);
        assert_int_equal(sabst_execution_cost(builtin), sabst_execution_cost(own));
        assert_same_shape(final_tree(builtin), final_tree(own));
    }
}

/* On the path 4, 1, 2, 3 the simple variant sees the zig-zig that the full one pairs away. */
static void simple_top_down_links_one_node_of_a_zig_zag(void **state)
{
    (void)state;
    assert_same_shape(after_one(SABST_RIVAL_SIMPLE_TOP_DOWN, "3 2 1 4", "3"),
                      shape_from("1 2 4 3"));
    assert_same_shape(after_one(SABST_RIVAL_TOP_DOWN, "3 2 1 4", "3"), shape_from("2 1 4 3"));
}

#ifdef HAVE_BSD_TREE
struct item {
    SPLAY_ENTRY(item) link;
    int key;
};

static int compare_items(const struct item *a, const struct item *b)
{
    return a->key - b->key;
}

/* NOLINTBEGIN: these are BSD's functions. */
SPLAY_HEAD(bsd, item);
SPLAY_PROTOTYPE(bsd, item, link, compare_items)
SPLAY_GENERATE(bsd, item, link, compare_items)
/* NOLINTEND */

static struct item *item_at(struct item *items, int key)
{
    return key ? &items[key] : NULL;
}

static void compare_with_bsd(const sabst_instance *instance)
{
    struct item items[PLAIN_KEYS];
    struct plain tree = plain_of(initial_of(instance));
    for (int key = 1; key < PLAIN_KEYS; key++) {
        items[key].key = key;
        SPLAY_LEFT(&items[key], link) = item_at(items, tree.child[key][0]);
        SPLAY_RIGHT(&items[key], link) = item_at(items, tree.child[key][1]);
    }
    struct bsd head = {&items[tree.root]};
    sabst_cursor *cursor =
        cursor_of(played(sabst_strategy_builtin(SABST_RIVAL_SIMPLE_TOP_DOWN), instance));
    for (const sabst_step *step; (step = sabst_cursor_next(cursor));) {
        assert_non_null(SPLAY_FIND(bsd, &head, &items[sabst_instance_key(instance, step->time)]));
        tree = plain_of(tree_at(cursor));
        for (int key = 1; key < PLAIN_KEYS; key++) {
            assert_ptr_equal(SPLAY_LEFT(&items[key], link), item_at(items, tree.child[key][0]));
            assert_ptr_equal(SPLAY_RIGHT(&items[key], link), item_at(items, tree.child[key][1]));
        }
    }
    size_t size = 0;
    for (struct item *item = SPLAY_MIN(bsd, &head); item; item = SPLAY_NEXT(bsd, &head, item))
        size++;
    assert_int_equal(size, sabst_instance_size(instance));
    release_pool(NULL);
}

static void simple_top_down_gives_the_shapes_of_bsd(void **state)
{
    (void)state;
    size_t size = (size_t)by_effort(4, 7, 9);
    for (uint64_t tree = 0; tree < sabst_shape_count(size); tree++)
        for (int64_t key = 1; key <= (int64_t)size; key++)
            compare_with_bsd(searches(nth_shape(size, tree), &key, 1));
    uint64_t seed = 4;
    for (size_t round = 0; round < rounds(200); round++)
        compare_with_bsd(varied_instance(round, &seed));
}
#endif

static void greedy_walks_the_paths_of_its_geometric_form(void **state)
{
    (void)state;
    uint64_t seed = 5, total;
    for (size_t round = 0; round < rounds(300); round++) {
        const sabst_instance *instance =
            random_searches(random_shape(1 + round, &seed), round % 200, &seed);
        uint32_t scores[200];
        assert_ok(sabst_greedy_cost(instance, scores, &total));
        sabst_cursor *cursor =
            cursor_of(played(sabst_strategy_builtin(SABST_RIVAL_GREEDY), instance));
        for (const sabst_step *step; (step = sabst_cursor_next(cursor));)
            assert_int_equal(step->size, scores[step->time]);
    }
}

/*
 * In geometric form, a request touches each key that was touched more recently than all between it
 * and the requested key. Rooted Greedy differs only in that the requested key is touched last.
 */
static void rooted_greedy_walks_the_paths_of_its_geometric_form(void **state)
{
    (void)state;
    enum { KEYS = 50 };
    uint64_t seed = 8;
    for (size_t round = 0; round < rounds(300); round++) {
        int64_t size = 1 + (int64_t)(round % KEYS);
        const sabst_shape *initial = random_shape((size_t)size, &seed);
        const sabst_instance *instance = random_searches(initial, round % 200, &seed);
        size_t touched[KEYS + 1], now = 0;
        for (int64_t i = 0; i < size; i++)
            touched[sabst_shape_postorder(initial)[i]] = ++now;
        sabst_cursor *cursor =
            cursor_of(played(sabst_strategy_builtin(SABST_RIVAL_ROOTED_GREEDY), instance));
        for (const sabst_step *step; (step = sabst_cursor_next(cursor)); now += 2) {
            int64_t x = sabst_instance_key(instance, step->time);
            size_t path_length = 1;
            for (int direction = -1; direction <= 1; direction += 2) {
                size_t latest = touched[x];
                for (int64_t y = x + direction; y >= 1 && y <= size; y += direction)
                    if (touched[y] > latest) {
                        latest = touched[y];
                        touched[y] = now + 1;
                        path_length++;
                    }
            }
            touched[x] = now + 2;
            assert_int_equal(step->size, path_length);
        }
    }
}

/* Makes the same rotations at one request, and nothing at any other. */
struct script {
    size_t wait;
    int64_t rotations[2];
    sabst_status answer;
    sabst_status last_rotation;
};

static sabst_status follow(sabst_turn *turn, const int64_t *path, size_t length, void *context)
{
    (void)path;
    (void)length;
    struct script *script = context;
    if (script->wait-- != 0)
        return SABST_OK;
    for (size_t i = 0; i < COUNT_OF(script->rotations); i++)
        script->last_rotation = sabst_turn_rotate(turn, script->rotations[i]);
    return script->answer;
}

static void rotations_off_the_path_are_paid_for(void **state)
{
    (void)state;
    struct script script = {.wait = 1, .rotations = {3, 3}};
    const sabst_execution *execution =
        played(custom_strategy(follow, &script), instance_from("1 3 2 5 7 6 4", "7 7 7"));
    assert_same_shape(transition_tree(execution, 0), shape_from("7 6 4"));
    assert_same_shape(transition_tree(execution, 1), shape_from("2 7 6 4 3"));
    assert_int_equal(sabst_execution_cost(execution), 3 + 5 + 4);
}

static void a_bad_answer_is_reported_with_its_request_and_reason(void **state)
{
    (void)state;
    const struct script scripts[] = {{2, {9, 2}, SABST_OK, SABST_NOT_FOUND},
                                     {0, {2, 2}, SABST_OK, SABST_AT_ROOT},
                                     {1, {3, 9}, SABST_CORRUPT, SABST_AT_ROOT},
                                     {3, {1, 1}, SABST_CORRUPT, SABST_OK}};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        struct script script = scripts[i];
        sabst_status fault = script.last_rotation;
        size_t served;
        sabst_execution *execution;
        assert_int_equal(sabst_strategy_run(custom_strategy(follow, &script),
                                            instance_from("1 2 3", "1 1 1 1"), NULL, &served,
                                            &execution),
                         fault == SABST_OK ? script.answer : fault);
        assert_int_equal(script.last_rotation, fault);
        assert_int_equal(served, scripts[i].wait);
        assert_null(execution);
    }
}

/* Turns the requested key's left subtree into a right spine, which it has to find first. */
static sabst_status unfold(sabst_turn *turn, const int64_t *path, size_t length, void *context)
{
    (void)context;
    int64_t above = path[length - 1], x, left;
    assert_ok(sabst_turn_child(turn, above, 0, &x));
    while (x != above) {
        assert_ok(sabst_turn_child(turn, x, 0, &left));
        if (left != x) {
            assert_ok(sabst_turn_rotate(turn, left));
            x = left;
        } else {
            above = x;
            assert_ok(sabst_turn_child(turn, above, 1, &x));
        }
    }
    return SABST_OK;
}

static void a_strategy_finds_its_way_off_the_path(void **state)
{
    (void)state;
    const sabst_execution *execution =
        played(custom_strategy(unfold, NULL), instance_from("5 15 10 30 20 50 70 60 40", "40 40"));
    assert_same_shape(final_tree(execution), shape_from("30 20 15 10 5 50 70 60 40"));
    assert_int_equal(sabst_execution_cost(execution), 6 + 6);
}

struct look {
    int64_t key;
    int right;
    int64_t child;
    uint64_t cost;
};

static sabst_status look_once(sabst_turn *turn, const int64_t *path, size_t length, void *context)
{
    (void)path, (void)length;
    const struct look *look = context;
    int64_t child;
    sabst_turn_child(turn, look->key, look->right, &child);
    assert_int_equal(child, look->child);
    return SABST_OK;
}

static void looks_off_the_path_are_paid_for(void **state)
{
    (void)state;
    const sabst_instance *instance = instance_from("1 3 2 5 7 6 4", "6");
    struct look looks[] = {{4, 1, 6, 2}, {4, 0, 2, 3}, {6, -1, 7, 3}, {2, 2, 3, 4}, {1, 0, 1, 4}};
    for (size_t i = 0; i < COUNT_OF(looks); i++) {
        const sabst_execution *execution = played(custom_strategy(look_once, &looks[i]), instance);
        assert_int_equal(sabst_execution_cost(execution), looks[i].cost);
        assert_same_shape(final_tree(execution), initial_of(instance));
    }
    struct look absent = {.key = 9, .child = 9};
    assert_int_equal(
        sabst_strategy_run(custom_strategy(look_once, &absent), instance, NULL, NULL, NULL),
        SABST_NOT_FOUND);
}

static void a_natural_algorithm_is_a_strategy(void **state)
{
    (void)state;
    uint64_t seed = 7;
    for (size_t round = 0; round < rounds(200); round++) {
        const sabst_natural *algorithm = round % 2
                                             ? arbitrary_algorithm(round)
                                             : sabst_natural_builtin((sabst_algorithm)(round % 3));
        const sabst_instance *instance = varied_instance(round, &seed);
        const sabst_execution *execution = played(strategy_of(algorithm), instance);
        const sabst_execution *expected = recorded(algorithm, instance);
        for (size_t time = 0; time < sabst_instance_length(instance); time++)
            assert_same_shape(transition_tree(execution, time), transition_tree(expected, time));
        release_pool(NULL);
    }
}

/* Answers a path of four keys with an order that is no tree's postorder. */
static sabst_status misorder(const size_t *path, size_t length, size_t *postorder, void *context)
{
    spread_path(path, length, postorder, context);
    if (length == 4)
        for (size_t i = 0; i < length; i++)
            postorder[i] = (const size_t[]){3, 1, 2, 4}[i];
    return SABST_OK;
}

static void a_rule_outlives_its_handle_and_its_bad_answer_is_reported(void **state)
{
    (void)state;
    sabst_natural *algorithm;
    sabst_strategy *strategy;
    assert_ok(sabst_natural_create(misorder, NULL, &algorithm));
    assert_ok(sabst_strategy_from_natural(algorithm, &strategy));
    sabst_natural_destroy(algorithm);
    size_t served;
    assert_int_equal(
        sabst_strategy_run(strategy, instance_from("4 3 2 1", "1 1 4"), NULL, &served, NULL),
        SABST_INVALID_ARGUMENT);
    assert_int_equal(served, 2);
    sabst_strategy_destroy(strategy);
}

static void constructions_take_a_key_left_below_the_root(void **state)
{
    (void)state;
    uint64_t seed = 6;
    for (size_t round = 0; round < rounds(40); round++) {
        const sabst_instance *instance = random_searches(left_spine(20), 30, &seed);
        const sabst_execution *execution =
            played(sabst_strategy_builtin(SABST_RIVAL_SEMI_SPLAY + round % 3), instance);
        uint64_t cost = sabst_execution_cost(execution);
        assert_int_equal(revalidated(execution, 0), SABST_INCOMPATIBLE);
        sabst_instance *simulation;
        assert_int_equal(sabst_simulation_embedding(SPLAY, execution, &simulation),
                         SABST_INCOMPATIBLE);

        sabst_execution *other;
        assert_ok(sabst_execution_restrict(execution, (const size_t[]){3, 4, 20}, 3, &other));
        assert_in_range(sabst_execution_cost(pool_execution(other)), 3, cost);
        sabst_rotational *rotational;
        assert_ok(sabst_rotational_from_execution(execution, &rotational));
        assert_in_range(sabst_rotational_cost(pool_rotational(rotational)), 30, 3 * cost - 1);
        assert_ok(sabst_rotational_to_execution(rotational, &other));
        assert_ok(revalidated(pool_execution(other), 0));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        POOLED_TEST(every_rival_yields_a_valid_execution),
        POOLED_TEST(three_are_the_containers),
        POOLED_TEST(semi_splay_halves_a_spine),
        POOLED_TEST(semi_splay_is_what_a_caller_would_write),
        POOLED_TEST(simple_top_down_links_one_node_of_a_zig_zag),
#ifdef HAVE_BSD_TREE
        POOLED_TEST(simple_top_down_gives_the_shapes_of_bsd),
#endif
        POOLED_TEST(greedy_walks_the_paths_of_its_geometric_form),
        POOLED_TEST(rooted_greedy_walks_the_paths_of_its_geometric_form),
        POOLED_TEST(rotations_off_the_path_are_paid_for),
        POOLED_TEST(a_bad_answer_is_reported_with_its_request_and_reason),
        POOLED_TEST(a_strategy_finds_its_way_off_the_path),
        POOLED_TEST(looks_off_the_path_are_paid_for),
        POOLED_TEST(a_natural_algorithm_is_a_strategy),
        POOLED_TEST(a_rule_outlives_its_handle_and_its_bad_answer_is_reported),
        POOLED_TEST(constructions_take_a_key_left_below_the_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
