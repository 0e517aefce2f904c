/* Every call, with every present and absent key, on every small tree, against the naive model. */
#include "calls.h"
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

enum { MOST_KEYS = 8, VARIANTS = MODEL_CONFIGURATIONS / NINE_CONFIGURATIONS };

/* Trees hold every second key from here, which spans the sign change of both integer kinds. */
enum { FIRST_KEY = KEY_LIMIT / 2 - 3 };

typedef struct sweep {
    sandbox *boxes[MODEL_CONFIGURATIONS];
    int postorder[MOST_KEYS];
    int size;
    int most_keys_in_nine;
    int most_keys_in_all;
    uint64_t seed;
} sweep;

/* Top-down splay has one routine for scans and one for other patterns, which this brings on. */
static void search_a_zigzag(sandbox *box)
{
    enum { LENGTH = 64 };
    int preorder[LENGTH];
    for (int i = 0; i < LENGTH; i++)
        preorder[i] = i % 2 ? LENGTH - 1 - i / 2 : i / 2;
    twin_clear(&box->twins[0]);
    REQUIRE_OK(twin_load(&box->twins[0], PREORDER, preorder, LENGTH, true));
    sandbox_step(box, (step){.call = CALL_FIND, .key = preorder[LENGTH - 1]});
}

static void run_case(sweep *run, sandbox *box, step request)
{
    twin *pair = &box->twins[0];
    uint64_t bits = random_next(&run->seed);
    current_place.options = box->options;
    if (box->options.algorithm == SABST_TOP_DOWN && random_below(&run->seed, 32) == 0)
        search_a_zigzag(box);
    twin_clear(pair);
    twin_observe(pair, bits & 1);
    REQUIRE_OK(twin_load(pair, POSTORDER, run->postorder, (size_t)run->size, true));
    request.choice = (uint8_t)(bits >> 8);
    if (request.call == CALL_ADJUST) /* With an algorithm that is not the tree's own. */
        request.choice = (uint8_t)(box->options.algorithm + 1);
    request.far_key = request.key - 1 + (int)random_below(&run->seed, UINT64_C(2) * MOST_KEYS);
    sandbox_step(box, request);
    if (request.call == CALL_SPLIT)
        sandbox_step(box, (step){.call = CALL_JOIN, .choice = request.choice});
}

/*
 * Full effort runs every case in every configuration. Otherwise larger trees draw the key kind and
 * the subtree counts at random; and on the largest, so do algorithm and deletion, for every call
 * but the three that the others are built on.
 */
static void run_configurations(sweep *run, step request)
{
    int count = api_calls[request.call].deletes ? NINE_CONFIGURATIONS : ALGORITHMS;
    bool each_of_nine = request.call <= CALL_REMOVE || run->size <= run->most_keys_in_nine;
    bool each_variant = run->size <= run->most_keys_in_all;
    for (int i = 0; i < (each_of_nine ? count : 1); i++) {
        for (int j = 0; j < (each_variant ? VARIANTS : 1); j++) {
            int index = each_of_nine ? i : (int)random_below(&run->seed, NINE_CONFIGURATIONS);
            int variant = each_variant ? j : (int)random_below(&run->seed, VARIANTS);
            run_case(run, run->boxes[variant * NINE_CONFIGURATIONS + index], request);
        }
    }
}

static void run_calls(sweep *run)
{
    for (int call = 0; call <= CALL_WRITE; call++) {
        int keys = api_calls[call].keyed ? 2 * run->size + 1 : 1;
        for (int key = FIRST_KEY - 1; key < FIRST_KEY - 1 + keys; key++)
            run_configurations(run, (step){.call = (api_call)call, .key = key});
    }
}

static void every_call_on_every_tree(void **state)
{
    (void)state;
    static const int catalan[MOST_KEYS + 1] = {1, 1, 2, 5, 14, 42, 132, 429, 1430};
    sweep run = {.most_keys_in_nine = by_effort(3, 6, MOST_KEYS),
                 .most_keys_in_all = by_effort(1, 4, MOST_KEYS)};
    for (int index = 0; index < MODEL_CONFIGURATIONS; index++)
        run.boxes[index] = sandbox_new(configuration(index), true);
    model filter = model_new(&run.boxes[0]->options, KEY_LIMIT);

    for (run.size = 0; run.size <= by_effort(5, MOST_KEYS, MOST_KEYS); run.size++) {
        for (int i = 0; i < run.size; i++)
            run.postorder[i] = FIRST_KEY + 2 * i;
        int trees = 0;
        do {
            if (model_load(&filter, POSTORDER, run.postorder, (size_t)run.size)) {
                run_calls(&run);
                trees++;
            }
        } while (next_permutation(run.postorder, (size_t)run.size));
        assert_int_equal(trees, catalan[run.size]);
    }

    model_free(&filter);
    for (int index = 0; index < MODEL_CONFIGURATIONS; index++)
        sandbox_free(run.boxes[index]);
}

/* Counts in base `length`. Returns false on wrapping round. */
static bool next_sequence(int *keys, int length)
{
    for (int i = 0; i < length; i++) {
        keys[i] = (keys[i] + 1) % length;
        if (keys[i])
            return true;
    }
    return false;
}

static void only_traversals_load(void **state)
{
    (void)state;
    for (int index = 0; index < MODEL_CONFIGURATIONS; index += NINE_CONFIGURATIONS) {
        sandbox *box = sandbox_new(configuration(index), true);
        twin *pair = &box->twins[0];
        for (int length = 0; length <= by_effort(4, 5, 7); length++) {
            int keys[MOST_KEYS] = {0};
            do {
                for (int order = PREORDER; order <= POSTORDER; order++) {
                    twin_load(pair, (traversal)order, keys, (size_t)length, keys[0] % 2);
                    twin_verify(pair);
                    twin_clear(pair);
                }
            } while (next_sequence(keys, length));
        }
        sandbox_free(box);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_on_every_tree),
        cmocka_unit_test(only_traversals_load),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
