/* Giving memory back and setting it aside, as the tree's allocator sees it. */
#include "allocator.h"
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

enum { PER_ENTRY = 16 * 1024, STRIDE = 7919 };

static const uint32_t variants[] = {0, SABST_SUBTREE_COUNTS, SABST_LOOKASIDE};

static test_allocator allocator;

static sabst_tree *split_at(sabst_tree *tree, int64_t key)
{
    sabst_tree *upper;
    REQUIRE_OK(sabst_split(tree, sabst_int(key), &upper));
    return upper;
}

/* The keys from 0 up, with neighbors far apart in memory; each asked for once more. */
static sabst_tree *scattered_tree(uint32_t flags, int64_t size)
{
    sabst_tree *tree = tree_measured(&allocator, flags);
    for (int64_t i = 0; i < size; i++) {
        tree_fill(tree, i * STRIDE % size, i * STRIDE % size);
        REQUIRE(sabst_find(tree, sabst_int(i * STRIDE % size)));
    }
    return tree;
}

static void each_entry_keeps_16_kib_at_most_and_its_place(void **state)
{
    (void)state;
    const int64_t size = by_effort(5000, 50000, 2000000);
    for (size_t i = 0; i < COUNT_OF(variants); i++) {
        sabst_tree *tree = tree_measured(&allocator, variants[i]);
        const size_t handle = allocator.bytes;
        sabst_destroy(tree);
        tree = scattered_tree(variants[i], size);
        const sabst_entry *first = sabst_first(tree);
        for (int64_t left = 100; left > 0; left /= 10) {
            const size_t before = allocator.bytes;
            sabst_remove_range(tree, sabst_int(left), sabst_int(size));
            REQUIRE_EQUAL(allocator.bytes, before);
            const size_t calls = allocator.calls;
            sabst_trim(tree);
            REQUIRE_EQUAL(allocator.calls, calls);
            REQUIRE_AT_MOST(allocator.bytes, left * PER_ENTRY);
            REQUIRE(sabst_first(tree) == first);
            require_range(tree, 0, left - 1);
        }
        REQUIRE_OK(sabst_pop(tree, NULL, NULL));
        sabst_trim(tree);
        REQUIRE_EQUAL(allocator.bytes, handle);
        tree_destroy_last(tree, &allocator);
    }
}

static void survivors_of_a_split_keep_only_their_own_slabs(void **state)
{
    (void)state;
    enum { KEPT = 10 };
    for (int keeps_upper = 0; keeps_upper <= 1; keeps_upper++) {
        const int64_t size = by_effort(5000, 50000, 200000);
        sabst_tree *lower = scattered_tree(0, size);
        sabst_tree *upper = split_at(lower, keeps_upper ? size - KEPT : KEPT);
        sabst_tree *kept = keeps_upper ? upper : lower;
        sabst_destroy(keeps_upper ? lower : upper);
        sabst_trim(kept);
        REQUIRE_AT_MOST(allocator.bytes, KEPT * PER_ENTRY);
        tree_destroy_last(kept, &allocator);
    }
}

static void auto_trim_keeps_the_bound_at_every_size(void **state)
{
    (void)state;
    const int64_t size = by_effort(5000, 50000, 2000000);
    for (size_t i = 0; i < 2 * COUNT_OF(variants); i++) {
        sabst_tree *tree = scattered_tree(variants[i / 2] | SABST_AUTO_TRIM, size);
        if (i % 2) { /* Its slabs are then mostly idle from the start. */
            sabst_remove_range(tree, sabst_int(0), sabst_int(size / 10));
            sabst_destroy(split_at(tree, size / 10 + 100));
        }
        const size_t calls = allocator.calls;
        while (sabst_pop(tree, NULL, NULL) == SABST_OK)
            REQUIRE_AT_MOST(allocator.bytes, (sabst_size(tree) + !sabst_size(tree)) * PER_ENTRY);
        REQUIRE_EQUAL(allocator.calls, calls);
        tree_destroy_last(tree, &allocator);
    }
}

/* Setting nodes aside takes idle ones from the other half's slabs, which must not stay pinned. */
static void auto_trim_follows_nodes_that_were_set_aside_in_vain(void **state)
{
    (void)state;
    enum { SIZE = 8000 };
    enum { BATCH, FAILED_BATCH, FAILED_RESERVE, FAILED_LOAD };
    static sabst_datum keys[SIZE];
    for (int call = BATCH; call <= FAILED_LOAD; call++) {
        sabst_tree *small = scattered_tree(SABST_AUTO_TRIM, SIZE);
        sabst_tree *large = split_at(small, call == FAILED_LOAD ? 0 : 1);
        sabst_remove_range(large, sabst_int(SIZE / 2), sabst_int(SIZE));
        allocator_fail_at(&allocator, call != BATCH);
        const sabst_status status = call == FAILED_RESERVE ? sabst_reserve(small, SIZE)
                                    : call == FAILED_LOAD
                                        ? sabst_load_sorted(small, keys, NULL, SIZE)
                                        : sabst_insert_many(small, keys, NULL, SIZE, NULL, NULL);
        REQUIRE_EQUAL(status, call == BATCH ? SABST_OK : SABST_NO_MEMORY);
        sabst_destroy(large);
        REQUIRE_AT_MOST(allocator.bytes, PER_ENTRY);
        tree_destroy_last(small, &allocator);
    }
}

static void auto_trim_rides_out_swings(void **state)
{
    (void)state;
    static const int64_t swings[][2] = {{0, 1}, {0, 100}, {248, 251}, {1000, 3000}, {9000, 9300}};
    for (size_t i = 0; i < 2 * COUNT_OF(swings); i++) {
        const int64_t low = swings[i / 2][0];
        const int64_t high = swings[i / 2][1];
        sabst_tree *tree = tree_measured(&allocator, SABST_AUTO_TRIM);
        tree_fill(tree, 1, i % 2 ? 5 * high : 0); /* Half of them have been trimmed before. */
        size_t calls = 0;
        for (int round = 0; round < 20; round++) {
            sabst_remove_range(tree, sabst_int(low + 1), sabst_int(INT64_MAX));
            tree_fill(tree, (int64_t)sabst_size(tree) + 1, high);
            if (round == 0)
                calls = allocator.calls;
        }
        REQUIRE_EQUAL(allocator.calls, calls);
        tree_destroy_last(tree, &allocator);
    }
}

static void a_swing_of_one_entry_costs_a_split_or_trimmed_tree_nothing(void **state)
{
    (void)state;
    for (int64_t size = 8; size < 600; size += by_effort(37, 1, 1)) {
        sabst_tree *tree = scattered_tree(SABST_AUTO_TRIM | SABST_LOOKASIDE, 2 * size);
        sabst_tree *upper = split_at(tree, size);
        if (size % 2) {
            sabst_destroy(upper);
            upper = NULL;
        }
        sabst_trim(tree);
        const size_t calls = allocator.calls;
        for (int round = 0; round < 20; round++) {
            tree_fill(tree, size, size);
            REQUIRE_OK(sabst_pop(tree, NULL, NULL));
            for (int i = 0; i < 10; i++)
                REQUIRE(sabst_find(tree, sabst_int(i % 4)));
        }
        REQUIRE_AT_MOST(allocator.calls - calls,
                        3); /* One slab, and a lookaside that grows once. */
        sabst_destroy(upper);
        tree_destroy_last(tree, &allocator);
    }
}

/* Each leaves a few entries beside spare nodes that are spread over many slabs. */
static void auto_trim_follows_a_split(void **state)
{
    (void)state;
    enum { SIZE = 30000, KEPT = 4 };
    for (int way = 0; way < 2; way++) {
        sabst_tree *tree = scattered_tree(SABST_AUTO_TRIM, SIZE);
        if (way == 0) {
            sabst_remove_range(tree, sabst_int(SIZE / 2), sabst_int(SIZE));
            sabst_destroy(split_at(tree, KEPT));
        } else {
            sabst_trim(tree);
            sabst_destroy(split_at(tree, 100));
            sabst_remove_range(tree, sabst_int(KEPT), sabst_int(SIZE));
        }
        REQUIRE_AT_MOST(allocator.bytes, KEPT * PER_ENTRY);
        tree_destroy_last(tree, &allocator);
    }
}

static void reserved_insertions_never_allocate(void **state)
{
    (void)state;
    enum { COUNT = 10000 };
    for (size_t i = 0; i < 2 * COUNT_OF(variants); i++) {
        sabst_tree *tree = scattered_tree(variants[i / 2] | (i % 2 ? SABST_AUTO_TRIM : 0), 1000);
        REQUIRE_OK(sabst_reserve(tree, COUNT));
        /* None of these takes it back. */
        sabst_tree *upper = split_at(tree, 100);
        REQUIRE_OK(sabst_join(tree, upper));
        sabst_destroy(upper);
        sabst_remove_range(tree, sabst_int(0), sabst_int(1000));
        const sabst_datum unsorted[] = {sabst_int(2), sabst_int(1)};
        REQUIRE_EQUAL(sabst_load_sorted(tree, unsorted, NULL, 2), SABST_OUT_OF_ORDER);

        const size_t calls = allocator.calls;
        for (int64_t key = 1; key <= COUNT; key++) {
            REQUIRE(key == 1 ||
                    sabst_insert(tree, sabst_int(key / 2), sabst_int(0), NULL) == SABST_EXISTS);
            tree_fill(tree, key, key);
        }
        REQUIRE_EQUAL(allocator.calls, calls);
        require_range(tree, 1, COUNT);
        tree_destroy_last(tree, &allocator);
    }
}

static void a_reservation_fails_whole_and_ends_with_trim_or_clear(void **state)
{
    (void)state;
    sabst_tree *tree = tree_measured(&allocator, 0);
    const size_t handle = allocator.bytes;
    const size_t calls = allocator.calls;
    REQUIRE_EQUAL(sabst_reserve(tree, SIZE_MAX), SABST_NO_MEMORY);
    REQUIRE_EQUAL(sabst_reserve(tree, SIZE_MAX / 1024 > UINT32_MAX ? SIZE_MAX >> 24 : SIZE_MAX / 8),
                  SABST_NO_MEMORY);
    REQUIRE_EQUAL(sabst_reserve(NULL, 1), SABST_INVALID_ARGUMENT);
    REQUIRE_OK(sabst_reserve(tree, 0));
    REQUIRE_EQUAL(allocator.calls, calls);
    for (size_t k = 1; k < 20; k++) {
        allocator_fail_at(&allocator, k);
        REQUIRE_EQUAL(sabst_reserve(tree, 10000), SABST_NO_MEMORY);
        REQUIRE_EQUAL(allocator.bytes, handle);
    }
    for (int trims = 0; trims <= 1; trims++) {
        REQUIRE_OK(sabst_reserve(tree, 10000));
        (trims ? sabst_trim : sabst_clear)(tree);
        REQUIRE_EQUAL(allocator.bytes, handle);
    }
    sabst_trim(NULL);
    tree_destroy_last(tree, &allocator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_entry_keeps_16_kib_at_most_and_its_place),
        cmocka_unit_test(survivors_of_a_split_keep_only_their_own_slabs),
        cmocka_unit_test(auto_trim_keeps_the_bound_at_every_size),
        cmocka_unit_test(auto_trim_follows_nodes_that_were_set_aside_in_vain),
        cmocka_unit_test(auto_trim_rides_out_swings),
        cmocka_unit_test(a_swing_of_one_entry_costs_a_split_or_trimmed_tree_nothing),
        cmocka_unit_test(auto_trim_follows_a_split),
        cmocka_unit_test(reserved_insertions_never_allocate),
        cmocka_unit_test(a_reservation_fails_whole_and_ends_with_trim_or_clear),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
