/* The k-th allocation fails, for every k, in every call that allocates. */
#include "calls.h"
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

/* Raises k until the call gets through. Returns how many allocations were made to fail. */
static size_t fail_each_allocation(sandbox *box, step request)
{
    for (size_t k = 1;; k++) {
        allocator_fail_at(&box->allocator, k);
        sandbox_step(box, request);
        allocator_fail_at(&box->allocator, 0);
        if (!box->allocator.refusals)
            return k - 1;
    }
}

static void insertions_fail_cleanly_at_every_size(void **state)
{
    (void)state;
    static const api_call calls[] = {CALL_INSERT, CALL_REPLACE, CALL_PUSH, CALL_INJECT};
    for (int index = 0; index < MODEL_CONFIGURATIONS; index += by_effort(13, 4, 1)) {
        for (size_t call = 0; call < COUNT_OF(calls); call++) {
            sandbox *box = sandbox_new(configuration(index), true);
            twin_observe(&box->twins[0], true);
            size_t failures = 0;
            for (int size = 0; size < 128; size++) {
                int scattered = size * 37 % 128;
                int key = calls[call] == CALL_PUSH     ? size
                          : calls[call] == CALL_INJECT ? 128 - size
                                                       : scattered;
                failures += fail_each_allocation(box, (step){calls[call], .key = key, .choice = 1});
            }
            REQUIRE(failures > 1);
            REQUIRE_EQUAL(box->twins[0].size, 128);
            sandbox_free(box);
        }
    }
}

static void whole_tree_calls_fail_cleanly(void **state)
{
    (void)state;
    /* Twin 0 is the source. The choices of CALL_LOAD pick preorder, postorder and sorted input. */
    static const step requests[] = {
        {CALL_CLONE, .choice = 2},
        {CALL_LOAD, .twin = 2, .choice = 34},
        {CALL_LOAD, .twin = 2, .choice = 42},
        {CALL_LOAD, .twin = 2, .choice = 38},
        {CALL_SPLIT, .key = 2},
        {CALL_RECREATE, .twin = 2, .choice = 255},
        {CALL_INSERT_MANY, .twin = 2, .far_key = KEY_LIMIT - 1, .choice = 7},
    };
    static const int sizes[] = {1, 5, 70, 200};
    for (int index = 0; index < MODEL_CONFIGURATIONS; index += by_effort(31, 4, 1)) {
        for (size_t size = 0; size < COUNT_OF(sizes); size++) {
            sandbox *box = sandbox_new(configuration(index), true);
            int chain[KEY_LIMIT];
            for (int key = 0; key < sizes[size]; key++)
                chain[key] = key;
            REQUIRE_OK(twin_load(&box->twins[0], PREORDER, chain, (size_t)sizes[size], true));
            for (size_t i = 0; i < COUNT_OF(requests); i++)
                REQUIRE(fail_each_allocation(box, requests[i]) > 0);
            sandbox_free(box);
        }
    }
}

/* Sizes that take many blocks, so that a late failure has earlier ones to give back. */
static void large_calls_give_back_what_they_took(void **state)
{
    (void)state;
    enum { SIZE = 12000, KINDS = 3 };
    sabst_datum *keys = calloc(SIZE, sizeof *keys);
    REQUIRE(keys);
    for (int i = 0; i < SIZE; i++)
        keys[i] = sabst_int(i + 1);
    test_allocator allocator = {0};
    sabst_options options = configuration(0);
    allocator_attach(&allocator, &options);
    sabst_tree *tree = tree_new(&options);
    sabst_tree *clone = NULL;
    for (int kind = 0; kind < KINDS; kind++) {
        if (kind < 2)
            sabst_clear(tree);
        size_t size = sabst_size(tree);
        size_t bytes = allocator.bytes;
        for (size_t k = 1;; k++) {
            allocator_fail_at(&allocator, k);
            sabst_status status = kind == 0 ? sabst_load_sorted(tree, keys, NULL, SIZE)
                                  : kind == 1
                                      ? sabst_insert_many(tree, keys, NULL, SIZE, NULL, NULL)
                                      : sabst_clone(tree, NULL, NULL, &clone);
            if (status == SABST_OK && k > 1)
                break;
            REQUIRE_EQUAL(status, SABST_NO_MEMORY);
            REQUIRE_EQUAL(sabst_size(tree), size);
            REQUIRE_EQUAL(allocator.bytes, bytes);
        }
        require_range(kind == 2 ? clone : tree, 1, SIZE);
    }
    sabst_destroy(clone);
    sabst_destroy(tree);
    REQUIRE(allocator_is_clean(&allocator));
    free(keys);
}

/* A load finds its keys out of order only after it has taken entries for those before. */
static void a_refused_load_leaves_the_reservation(void **state)
{
    (void)state;
    enum { SIZE = 1000 };
    static sabst_status (*const loads[])(sabst_tree *, const sabst_datum *, const sabst_datum *,
                                         size_t) = {sabst_load_sorted, sabst_load_preorder,
                                                    sabst_load_postorder};
    static sabst_datum keys[SIZE];
    for (int i = 0; i < SIZE; i++)
        keys[i] = sabst_int(i == SIZE / 2 ? i - 1 : i);
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        test_allocator allocator = {0};
        sabst_tree *tree = tree_measured(&allocator, 0);
        REQUIRE_OK(sabst_reserve(tree, SIZE));
        allocator.fail_one_in = 1;
        REQUIRE_EQUAL(loads[i](tree, keys, NULL, SIZE), SABST_OUT_OF_ORDER);
        tree_fill(tree, 1, SIZE);
        tree_destroy_last(tree, &allocator);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(insertions_fail_cleanly_at_every_size),
        cmocka_unit_test(whole_tree_calls_fail_cleanly),
        cmocka_unit_test(large_calls_give_back_what_they_took),
        cmocka_unit_test(a_refused_load_leaves_the_reservation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
