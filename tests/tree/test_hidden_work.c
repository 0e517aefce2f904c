/* Bounds on work that neither the counters nor an allocator show, so this suite sees inside. */
#include "allocator.h"
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "tree/tree.h"
#include "trees.h"

#ifndef SABST_SMALL
#include "tree/fast/recent.h"
#endif

enum { LARGE = 20000, SURVIVORS = 50 };

/* A few entries scattered over the slabs of a large tree, the rest of which was destroyed. */
static sabst_tree *survivors(test_allocator *allocator)
{
    sabst_options options = configuration(0);
    allocator_attach(allocator, &options);
    sabst_tree *tree = tree_new(&options);
    for (int64_t i = 0; i < LARGE; i++)
        tree_fill(tree, i * 7919 % LARGE, i * 7919 % LARGE);
    sabst_tree *upper;
    REQUIRE_OK(sabst_split(tree, sabst_int(SURVIVORS), &upper));
    sabst_destroy(upper);
    sabst_trim(tree); /* The rest of its last slab was spare all along. */
    return tree;
}

/* Each split or join may give every spare entry back, and would then pay for all of them. */
static void a_small_tree_reclaims_only_what_it_can_use(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = survivors(&allocator);
    size_t bytes = allocator.bytes;
    for (int64_t key = SURVIVORS; key < LARGE / 2; key++) {
        tree_fill(tree, key, key);
        REQUIRE_AT_MOST(tree->nodes.spare_count, sabst_size(tree));
    }
    REQUIRE_AT_MOST(allocator.bytes, bytes + bytes / 20);
    require_range(tree, 0, LARGE / 2 - 1);
    sabst_destroy(tree);
    REQUIRE(allocator_is_clean(&allocator));
}

enum { MOST_PARTS = 32 };

static uint32_t retire(sabst_tree *tree)
{
    sabst_clear(tree);
    const uint32_t steps = tree->nodes.steps;
    sabst_destroy(tree);
    return steps;
}

/* Returns the pools' steps. */
static uint32_t split_join_and_insert(sabst_tree *tree, size_t parts, int64_t key)
{
    const uint32_t before = tree->nodes.steps;
    const size_t size = sabst_size(tree);
    sabst_tree *part[MOST_PARTS];
    for (size_t i = parts - 1; i > 0; i--) {
        const sabst_datum first = sabst_key(tree, sabst_select(tree, size / parts * i));
        REQUIRE_OK(sabst_split(tree, first, &part[i]));
    }
    uint32_t steps = 0;
    for (size_t i = 1; i < parts; i++) {
        REQUIRE_OK(sabst_join(tree, part[i]));
        steps += retire(part[i]);
    }
    tree_fill(tree, key, key);
    return steps + tree->nodes.steps - before;
}

static void splitting_and_joining_do_not_shuffle_spare_entries(void **state)
{
    (void)state;
    enum { ROUNDS = 1000 };
    const int size = by_effort(LARGE, 135000, 2000000);
    for (int variant = 0; variant < 4; variant++) {
        test_allocator allocator = {0};
        sabst_options options = SABST_OPTIONS_INIT;
        options.flags = SABST_SUBTREE_COUNTS | (variant & 2 ? SABST_AUTO_TRIM : 0);
        allocator_attach(&allocator, &options);
        sabst_tree *tree = tree_new(&options);
        tree_fill(tree, 0, size - 1);
        for (int key = 0; variant & 1 && key < size; key += 2)
            REQUIRE_OK(sabst_remove(tree, sabst_int(key)));
        const size_t parts = variant & 1 ? 8 : MOST_PARTS;
        split_join_and_insert(tree, parts, size); /* The removals have paid for this one. */

        const size_t bytes = allocator.bytes;
        uint32_t steps = 0;
        for (int round = 1; round <= ROUNDS; round++)
            steps += split_join_and_insert(tree, parts, size + round);
        REQUIRE_AT_MOST(steps, ROUNDS * (3 * parts + 4));
        REQUIRE_AT_MOST(allocator.bytes, bytes + (size_t)ROUNDS * 72);
        sabst_destroy(tree);
    }
}

/* Returns how many entries the call was for, beyond the one that any call may be. */
static size_t make_any_call(sabst_tree **tree, sabst_tree **other, uint64_t *seed, uint32_t *steps)
{
    enum { KEYS = 4 * LARGE };
    const int64_t key = (int64_t)random_below(seed, KEYS);
    const sabst_datum keys[] = {sabst_int(key), sabst_int(key + 1), sabst_int(key + 2)};
    const size_t size = sabst_size(*tree);
    switch (random_below(seed, 12)) {
    case 0:
        REQUIRE_OK(sabst_replace(*tree, keys[0], keys[0], NULL));
        return 0;
    case 1:
        REQUIRE_OK(sabst_insert_many(*tree, keys, NULL, 3, NULL, NULL));
        return 3;
    case 2:
        sabst_remove_entry(*tree, sabst_ceiling(*tree, keys[0]));
        return 0;
    case 3:
        sabst_pop(*tree, NULL, NULL);
        return 0;
    case 4:
        return sabst_remove_range(*tree, keys[0], keys[2]);
    case 5:
        sabst_rekey(*tree, sabst_select(*tree, size / 2), keys[0]);
        return 0;
    case 6:
        REQUIRE_OK(sabst_reserve(*tree, 3));
        return 3;
    case 7:
        sabst_trim(*tree);
        return 0;
    case 8:
        sabst_join(*tree, *other);
        return 0;
    case 9:
        if (size < 100)
            REQUIRE_OK(sabst_merge(*other, *tree));
        return 0;
    default:
        if (sabst_size(*other) > 10)
            return 0;
        *steps += retire(*other);
        REQUIRE_OK(sabst_split(*tree, keys[0], other));
        return 0;
    }
}

/* One pass over the entries or the spare nodes, in one call of a thousand, would break this. */
static void no_mix_of_calls_hides_work_in_the_pool(void **state)
{
    (void)state;
    enum { TREES = 4, STEPS_PER_ENTRY = 3, STEPS_PER_CALL = 12 };
    for (uint64_t run = 0; run < 4; run++) {
        test_allocator allocator = {0};
        const uint32_t flags = SABST_SUBTREE_COUNTS | (run & 1 ? SABST_AUTO_TRIM : 0) |
                               (run & 2 ? SABST_LOOKASIDE : 0);
        sabst_tree *trees[TREES];
        for (size_t i = 0; i < TREES; i++)
            trees[i] = tree_measured(&allocator, flags);
        size_t entries = (size_t)4 * LARGE;
        tree_fill(trees[0], 0, (int64_t)entries - 1);
        for (size_t key = 0; key < entries; key += 2)
            REQUIRE_OK(sabst_remove(trees[0], sabst_uint(key)));

        const size_t calls = (size_t)by_effort(5000, 100000, 3000000);
        uint64_t seed = run;
        uint32_t steps = 0;
        for (size_t call = 0; call < calls; call++) {
            const size_t index = (size_t)random_below(&seed, TREES);
            const size_t other = (index + 1 + (size_t)random_below(&seed, TREES - 1)) % TREES;
            entries += make_any_call(&trees[index], &trees[other], &seed, &steps);
        }
        for (size_t i = 0; i < TREES; i++) {
            REQUIRE_OK(sabst_check(trees[i], NULL));
            steps += retire(trees[i]);
        }
        REQUIRE_AT_MOST(steps, STEPS_PER_ENTRY * entries + STEPS_PER_CALL * calls);
        REQUIRE(allocator_is_clean(&allocator));
    }
}

/* With the reserved slabs' ring broken in the middle, a walk along it would crash. */
static void calls_do_not_walk_a_reservation(void **state)
{
    (void)state;
    sabst_tree *tree = tree_new(NULL);
    sabst_tree *other = tree_new(NULL);
    REQUIRE_OK(sabst_reserve(tree, LARGE));
    slab *middle = tree->nodes.unopened->next->next->next;
    slab *after = middle->next;
    slab *const before = middle->prev;
    middle->next = middle->prev = NULL;
    const uint32_t steps = tree->nodes.steps;
    for (int64_t i = 0; i < 100; i++) {
        const sabst_datum key = sabst_int(i);
        REQUIRE_OK(sabst_insert_many(tree, &key, NULL, 1, NULL, NULL));
        REQUIRE_OK(sabst_join(other, tree));
    }
    REQUIRE_AT_MOST(tree->nodes.steps - steps, 1000);
    middle->next = after;
    middle->prev = before;
    sabst_destroy(tree);
    sabst_destroy(other);
}

static void auto_trim_follows_a_join(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = tree_measured(&allocator, SABST_AUTO_TRIM);
    sabst_tree *other = tree_measured(&allocator, SABST_AUTO_TRIM);
    tree_fill(tree, 1, 1000);
    tree_fill(other, 2000, 2000);
    sabst_remove_range(tree, sabst_int(500), sabst_int(1000));
    REQUIRE_AT_MOST(500, tree->nodes.spare_count);
    REQUIRE_OK(sabst_join(tree, other));
    REQUIRE_AT_MOST(tree->nodes.spare_count, sabst_size(tree) / 4);
    sabst_destroy(other);
    tree_destroy_last(tree, &allocator);
}

/* With the list cut in the middle, only a walk from the nearer end can get these right. */
static void rank_and_select_walk_from_the_nearer_end(void **state)
{
    (void)state;
    enum { SIZE = 101, MIDDLE = SIZE / 2 };
    sabst_tree *tree = tree_new(NULL);
    tree_fill(tree, 0, SIZE - 1);
    node *middle = sabst_peek(tree, sabst_int(MIDDLE));
    node *before = node_prev(middle);
    node *after = middle->next;
    middle->next = NULL;
    node_set_prev(middle, NULL);
    for (int offset = 0; offset < MIDDLE / 2; offset++) {
        const int ranks[] = {offset, SIZE - 1 - offset};
        for (size_t i = 0; i < COUNT_OF(ranks); i++) {
            REQUIRE_EQUAL(sabst_key(tree, sabst_select(tree, (size_t)ranks[i])).i, ranks[i]);
            REQUIRE_EQUAL(sabst_rank(tree, sabst_int(ranks[i])), ranks[i]);
        }
    }
    middle->next = after;
    node_set_prev(middle, before);
    require_range(tree, 0, SIZE - 1);
    sabst_destroy(tree);
}

#ifndef SABST_SMALL
/* A scan of absent keys is the hardest to notice, since every one of its paths turns. */
static void scans_are_noticed_and_scattered_requests_end_them(void **state)
{
    (void)state;
    enum { KEYS = 4096, STRIDE = 1597, SCATTERED = 8, SCANNED = 100 };
    sabst_tree *tree = tree_new(NULL);
    for (int64_t i = 0; i < KEYS; i++)
        tree_fill(tree, i * STRIDE % KEYS * 2, i * STRIDE % KEYS * 2);
    for (int64_t round = 0; round < 64; round++) {
        for (int64_t i = 0; i < SCATTERED; i++)
            sabst_find(tree, sabst_int((round * SCATTERED + i) * STRIDE % KEYS * 2));
        REQUIRE(!is_scanning(tree));

        const int64_t absent = round % 2;
        const int64_t step = round % 4 < 2 ? 2 : -2;
        for (int64_t i = 0; i < SCANNED; i++)
            sabst_find(tree, sabst_int(2 * (SCANNED + round * 59) + i * step + absent));
        REQUIRE(is_scanning(tree));
    }
    sabst_destroy(tree);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_tree_reclaims_only_what_it_can_use),
        cmocka_unit_test(splitting_and_joining_do_not_shuffle_spare_entries),
        cmocka_unit_test(no_mix_of_calls_hides_work_in_the_pool),
        cmocka_unit_test(calls_do_not_walk_a_reservation),
        cmocka_unit_test(auto_trim_follows_a_join),
        cmocka_unit_test(rank_and_select_walk_from_the_nearer_end),
#ifndef SABST_SMALL
        cmocka_unit_test(scans_are_noticed_and_scattered_requests_end_them),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
