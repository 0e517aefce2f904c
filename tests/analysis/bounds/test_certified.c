/* The certified and rooted bounds: their definitions spelled out, and the optima above them. */
#include "fixtures.h"

enum { KEYS = 30, LENGTH = 60 };

/* Adds a point wherever a rectangle from the request to an earlier point holds no third one. */
static uint64_t signed_greedy(const int64_t *keys, size_t length, int direction, uint32_t *scores)
{
    bool point[LENGTH][KEYS + 1] = {{false}};
    uint64_t total = 0;
    for (size_t time = 0; time < length; total += scores[time++]) {
        int x = (int)keys[time];
        scores[time] = 1;
        for (int y = x + direction; y >= 1 && y <= KEYS; y += direction)
            for (size_t then = 0; then < time; then++) {
                size_t inside = 0;
                for (size_t t = then; point[then][y] && t < time; t++)
                    for (int z = x; z != y + direction; z += direction)
                        inside += point[t][z];
                point[time][y] |= inside == 1;
                scores[time] += inside == 1;
            }
        point[time][x] = true;
    }
    return total;
}

/* Adds the descents to Signed Greedy looking left, or the ascents to it looking right. */
static uint64_t rooted_side(const int64_t *keys, size_t length, int direction, uint32_t *scores)
{
    uint64_t total = signed_greedy(keys, length, direction, scores);
    for (size_t time = 1; time < length; time++)
        if ((keys[time] - keys[time - 1]) * direction > 0) {
            scores[time]++;
            total++;
        }
    return total;
}

typedef uint64_t side_fn(const int64_t *keys, size_t length, int direction, uint32_t *scores);
typedef sabst_status bound_fn(const sabst_instance *instance, uint32_t *scores, uint64_t *total);

static void assert_is_the_larger_side(side_fn *side, bound_fn *bound, uint64_t seed)
{
    for (size_t round = 0; round < rounds(300); round++) {
        size_t length = round % (LENGTH + 1);
        const sabst_instance *instance =
            random_searches(random_shape(1 + round % KEYS, &seed), length, &seed);
        uint32_t scores[LENGTH], by_left[LENGTH], by_right[LENGTH];
        uint64_t left = side(requests_of(instance), length, -1, by_left);
        uint64_t right = side(requests_of(instance), length, +1, by_right);
        uint64_t total, without_scores;
        assert_ok(bound(instance, scores, &total));
        assert_int_equal(total, right > left ? right : left);
        assert_memory_equal(scores, right > left ? by_right : by_left, length * sizeof *scores);
        assert_ok(bound(instance, NULL, &without_scores));
        assert_int_equal(without_scores, total);
    }
}

static void is_the_larger_signed_greedy(void **state)
{
    (void)state;
    assert_is_the_larger_side(signed_greedy, sabst_certified_bound, 1);
}

static void the_rooted_bound_adds_descents_or_ascents(void **state)
{
    (void)state;
    assert_is_the_larger_side(rooted_side, sabst_rooted_bound, 3);
}

/*
 * The optimum from the best initial tree stands for every initial tree. A sequence that leaves a
 * key out stands for those on fewer keys.
 */
static void is_never_above_the_least_optimum_of_any_short_sequence(void **state)
{
    (void)state;
    const size_t longest[] = {[3] = (size_t)by_effort(4, 8, 11),
                              [4] = (size_t)by_effort(3, 6, 9),
                              [5] = (size_t)by_effort(2, 5, 8),
                              [6] = (size_t)by_effort(2, 5, 7)};
    size_t tight = 0, rooted_tight = 0;
    for (size_t size = 3; size < COUNT_OF(longest); size++)
        for (size_t length = 1; length <= longest[size]; length++)
            for (int64_t keys[11] = {0}; next_sequence(keys, length, size); release_pool(NULL)) {
                const sabst_instance *instance = searches(NULL, keys, length);
                uint64_t optimum = optimum_under(instance, SABST_ANY_INITIAL | SABST_ANY_ROOT);
                assert_in_range(certified_bound_of(instance), length, optimum);
                tight += certified_bound_of(instance) == optimum && optimum > length;

                uint64_t rooted_optimum = optimum_under(instance, SABST_ANY_INITIAL);
                uint64_t rooted = rooted_bound_of(instance);
                assert_in_range(rooted, certified_bound_of(instance), rooted_optimum);
                rooted_tight += rooted == rooted_optimum && rooted > optimum;
            }
    assert_true(tight > 0 && rooted_tight > 0);
}

static void assert_below_every_optimum(const sabst_instance *instance)
{
    uint64_t bound = certified_bound_of(instance), cost;
    assert_ok(sabst_strategy_run(sabst_strategy_builtin(SABST_RIVAL_ROOTED_GREEDY), instance, &cost,
                                 NULL, NULL));
    assert_in_range(optimum_of(instance), rooted_bound_of(instance), cost);
    assert_true(bound <= rooted_bound_of(instance));
    assert_ok(sabst_optimum_rotational(instance, &cost, NULL));
    assert_true(bound <= cost);
    assert_ok(sabst_static_optimum(instance, &cost, NULL));
    assert_true(bound <= cost);
}

static void is_never_above_the_optima_from_any_small_tree(void **state)
{
    (void)state;
    size_t length = (size_t)by_effort(2, 4, 7);
    for (uint64_t tree = 0; tree < sabst_shape_count(4); tree++)
        for (int64_t keys[7] = {0}; next_sequence(keys, length, 4); release_pool(NULL))
            assert_below_every_optimum(searches(nth_shape(4, tree), keys, length));
}

static void is_never_above_the_optima_of_long_sequences(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (size_t round = 0; round < rounds(100); round++) {
        const sabst_instance *instance =
            random_searches(random_shape(2 + round % 6, &seed), 100, &seed);
        assert_below_every_optimum(instance);
        assert_true(certified_bound_of(instance) <=
                    optimum_under(instance, SABST_ANY_INITIAL | SABST_ANY_ROOT));
        assert_true(rooted_bound_of(instance) <= optimum_under(instance, SABST_ANY_INITIAL));
    }
}

static void the_two_sides_cannot_be_added(void **state)
{
    (void)state;
    const int64_t keys[] = {1, 2, 1, 2, 1};
    uint32_t scores[5];
    uint64_t both = signed_greedy(keys, 5, -1, scores) + signed_greedy(keys, 5, +1, scores) - 5;
    assert_int_equal(both, 9);
    assert_int_equal(optimum_under(searches(NULL, keys, 5), SABST_ANY_ROOT), 7);
}

static void the_rooted_bound_needs_the_key_at_the_root(void **state)
{
    (void)state;
    const sabst_instance *instance = searches(NULL, (const int64_t[]){1, 2, 1, 2, 1}, 5);
    uint64_t rotational;
    assert_ok(sabst_optimum_rotational(instance, &rotational, NULL));
    assert_int_equal(rooted_bound_of(instance), 9);
    assert_int_equal(optimum_of(instance), 9);
    assert_int_equal(rotational, 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        POOLED_TEST(is_the_larger_signed_greedy),
        POOLED_TEST(the_rooted_bound_adds_descents_or_ascents),
        POOLED_TEST(is_never_above_the_least_optimum_of_any_short_sequence),
        POOLED_TEST(is_never_above_the_optima_from_any_small_tree),
        POOLED_TEST(is_never_above_the_optima_of_long_sequences),
        POOLED_TEST(the_two_sides_cannot_be_added),
        POOLED_TEST(the_rooted_bound_needs_the_key_at_the_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
