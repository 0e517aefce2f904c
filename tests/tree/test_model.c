/* Seeded runs of the whole API against a sorted array and the naive model, in every configuration.
 */
#include "calls.h"
#include "effort.h"
#include "patterns.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

#ifdef HEIGHT_SLACK /* The rule is stricter than users get, which only bounded trees can show. */
enum { SLACK = HEIGHT_SLACK, REQUIRED_FLAGS = SABST_BOUNDED_DEPTH };
#else
enum { SLACK = 8, REQUIRED_FLAGS = 0 };
#endif

static int next_configuration(int index)
{
    do
        index++;
    while (index < MODEL_CONFIGURATIONS && REQUIRED_FLAGS & ~configuration(index).flags);
    return index;
}

static step draw_step(pattern *keys, api_call call)
{
    step request = {.call = call, .key = pattern_next(keys)};
    request.choice = (uint8_t)pattern_below(keys, 256);
    request.far_key = pattern_below(keys, keys->key_limit);
    return request;
}

/* Favors insertion, since many calls throw a whole tree away. */
static api_call draw_call(pattern *keys)
{
    int call = pattern_below(keys, CALL_COUNT * 3 / 2);
    return call < CALL_COUNT ? (api_call)call : CALL_INSERT;
}

static void run_whole_api(int index, int key_limit, int steps)
{
    sandbox *box = sandbox_new(configuration(index), key_limit != 40);
    pattern keys = {(uint64_t)index * KEY_LIMIT + (uint64_t)key_limit, key_limit,
                    .longest_phase = 60};
    box->allocator.seed = keys.seed;
    box->allocator.fail_one_in = 5;
    for (int i = 0; i < steps; i++) {
        step request = draw_step(&keys, draw_call(&keys));
        request.twin = pattern_below(&keys, TWINS);
        sandbox_step(box, request);
    }
    sandbox_free(box);
}

static void whole_api_with_allocations_failing(void **state)
{
    (void)state;
    static const int key_limits[] = {8, 40, 200, KEY_LIMIT};
    for (int index = -1; (index = next_configuration(index)) < MODEL_CONFIGURATIONS;)
        for (size_t i = 0; i < COUNT_OF(key_limits); i++)
            run_whole_api(index, key_limits[i], by_effort(100, 700, 20000));
}

/* One call many times in a row, as programs make them. */
static void long_runs_of_requests(void **state)
{
    (void)state;
    static const api_call calls[] = {CALL_INSERT, CALL_INSERT,   CALL_FIND,    CALL_FIND,
                                     CALL_REMOVE, CALL_FLOOR,    CALL_REPLACE, CALL_RANK,
                                     CALL_REKEY,  CALL_FIND_MANY};
    uint64_t hits = 0;
    for (int index = -1; (index = next_configuration(index)) < MODEL_CONFIGURATIONS;) {
        sandbox *box = sandbox_new(configuration(index), true);
        pattern keys = {(uint64_t)index, 150, .longest_phase = 300};
        for (int phase = 0; phase < by_effort(2, 16, 500); phase++) {
            api_call call = phase ? calls[pattern_below(&keys, COUNT_OF(calls))] : CALL_INSERT;
            twin_observe(&box->twins[0], phase % 4 == 3);
            for (int left = pattern_below(&keys, 200); left; left--)
                sandbox_step(box, draw_step(&keys, call));
        }
        hits += box->hits;
        sandbox_free(box);
    }
    REQUIRE(LOOKASIDE_HITS ? hits > PLAIN_CONFIGURATIONS : hits == 0);
}

/* Loads a tree that is one path, and turns at about one node in `straightness`. Returns its end. */
static int load_path(twin *pair, int length, int straightness, pattern *keys)
{
    int preorder[KEY_LIMIT / 2];
    int ends[2] = {1, 2 * length - 1};
    int side = pattern_below(keys, 2);
    for (int i = 0; i < length; i++) {
        preorder[i] = ends[side];
        ends[side] += side ? -2 : 2;
        side ^= pattern_below(keys, straightness) == 0;
    }
    twin_clear(pair);
    REQUIRE_OK(twin_load(pair, PREORDER, preorder, (size_t)length, true));
    return preorder[length - 1];
}

/* The lengths lie around multiples of 64, where a word of direction bits fills up. */
static void calls_at_the_end_of_long_paths(void **state)
{
    (void)state;
    static const int lengths[] = {32, 33, 62, 63, 64, 65, 66, 67, 127, 128, 129, 130, 193, 258};
    static const int straightness[] = {1, 2, 8, 100000};
    for (int index = -1; (index = next_configuration(index)) < MODEL_CONFIGURATIONS;) {
        sandbox *box = sandbox_new(configuration(index), false);
        pattern keys = {(uint64_t)index, KEY_LIMIT, .longest_phase = 1};
        for (int i = 0; i < by_effort(8, 112, 2000); i++) {
            int length = lengths[(size_t)(i + index) % COUNT_OF(lengths)];
            int end =
                load_path(&box->twins[0], length, straightness[pattern_below(&keys, 4)], &keys);
            step request = draw_step(&keys, (api_call)pattern_below(&keys, i % 2 ? CALL_LOAD : 3));
            request.key = end - 1 + pattern_below(&keys, 3);
            sandbox_step(box, request);
        }
        sandbox_free(box);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_api_with_allocations_failing),
        cmocka_unit_test(long_runs_of_requests),
        cmocka_unit_test(calls_at_the_end_of_long_paths),
    };
    model_height_slack = SLACK;
    return cmocka_run_group_tests(tests, NULL, NULL);
}
