/* What SABST_BOUNDED_DEPTH promises, on trees too large for the naive model. */
#include "allocator.h"
#include "effort.h"
#include "patterns.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

/* height <= 4 lg(n + 1) + 9 */
static void require_bounded(const sabst_tree *tree)
{
    const double n = (double)sabst_size(tree) + 1;
    double power = 1;
    for (size_t height = sabst_height(tree); height > 9; height--)
        power *= 2;
    REQUIRE(power <= n * n * n * n);
}

static void make_a_call(sabst_tree *tree, int call, sabst_datum key)
{
    sabst_tree *upper;
    switch (call) {
    case 0:
        sabst_remove(tree, key);
        break;
    case 1:
        sabst_eject(tree, NULL, NULL);
        break;
    case 2:
        sabst_select(tree, sabst_rank(tree, key) / 2);
        break;
    case 3:
        sabst_rekey(tree, sabst_last(tree), key);
        break;
    case 4:
        REQUIRE_OK(sabst_split(tree, key, &upper));
        require_bounded(upper);
        require_bounded(tree);
        REQUIRE_OK(sabst_join(tree, upper));
        sabst_destroy(upper);
        break;
    default:
        sabst_insert(tree, key, key, NULL);
        REQUIRE_EQUAL(sabst_key(tree, sabst_root(tree)).i, key.i);
    }
}

static void no_call_is_slow_after_an_ordered_fill(void **state)
{
    (void)state;
    const int size = by_effort(2000, 30000, 3000000);
    const size_t bits = least_height((size_t)size);
    for (int index = UNBOUNDED_CONFIGURATIONS; index < INT_CONFIGURATIONS; index++) {
        const sabst_options options = configuration(index);
        sabst_tree *tree = tree_new(&options);
        for (int i = 0; i < size; i++) {
            tree_fill(tree, index % 2 ? i : size - i, index % 2 ? i : size - i);
            require_bounded(tree);
        }
        pattern keys = {(uint64_t)index, size, .longest_phase = 500};
        for (int i = 0; i < size / 4; i++) {
            make_a_call(tree, i / 100 % 8, sabst_int(pattern_next(&keys)));
            require_bounded(tree);
            REQUIRE_AT_MOST(sabst_last_cost(tree).cost, bits * bits);
        }
        const sabst_cost total = sabst_total_cost(tree);
        REQUIRE_AT_MOST(total.cost, total.operations * bits);
        REQUIRE(total.walked == 0);
        REQUIRE_OK(sabst_check(tree, NULL));
        sabst_destroy(tree);
    }
}

static void without_a_repair_it_is_the_plain_tree(void **state)
{
    (void)state;
    for (int index = 0; index < NINE_CONFIGURATIONS; index++) {
        const sabst_options options[] = {configuration(index),
                                         configuration(UNBOUNDED_CONFIGURATIONS + index)};
        sabst_tree *trees[] = {tree_new(&options[0]), tree_new(&options[1])};
        uint64_t seed = (uint64_t)index;
        for (int i = 0; i < by_effort(1000, 5000, 5000); i++) {
            const sabst_datum key = sabst_uint(random_below(&seed, 2000));
            for (size_t k = 0; k < COUNT_OF(trees); k++)
                make_a_call(trees[k], i % 3 ? 5 : 0, key);
            require_same_cost(sabst_last_cost(trees[1]), sabst_last_cost(trees[0]));
        }
        require_same_tree(trees[1], trees[0]);
        sabst_destroy(trees[0]);
        sabst_destroy(trees[1]);
    }
}

static void replay_deletion(sabst_operation operation, sabst_datum key, const sabst_cost *cost,
                            void *replica)
{
    REQUIRE_EQUAL(operation, SABST_OP_DELETE);
    REQUIRE_OK(sabst_remove(replica, key));
    require_same_cost(*cost, sabst_last_cost(replica));
}

static void removals_by_key_replay_those_from_an_end(void **state)
{
    (void)state;
    enum { SIZE = 151 };
    for (int index = 0; index < 2 * NINE_CONFIGURATIONS; index++) {
        const sabst_options options = configuration(UNBOUNDED_CONFIGURATIONS + index / 2);
        sabst_tree *trees[] = {tree_new(&options), tree_new(&options)};
        for (int64_t key = 1; key <= SIZE; key++)
            for (size_t k = 0; k < COUNT_OF(trees); k++)
                tree_fill(trees[k], index % 2 ? -key : key, index % 2 ? -key : key);
        sabst_observe(trees[0], replay_deletion, trees[1]);
        while ((index % 2 ? sabst_pop : sabst_eject)(trees[0], NULL, NULL) == SABST_OK)
            require_same_tree(trees[0], trees[1]);
        sabst_destroy(trees[0]);
        sabst_destroy(trees[1]);
    }
}

static void an_entry_takes_at_most_68_bytes(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = tree_measured(&allocator, SABST_BOUNDED_DEPTH | SABST_SUBTREE_COUNTS);
    tree_fill(tree, 1, 10000);
    for (int key = 10001; key < 12000; key++) {
        tree_fill(tree, key, key);
        REQUIRE_AT_MOST(allocator.bytes, 68 * sabst_size(tree));
    }
    tree_destroy_last(tree, &allocator);
}

static void only_bounded_trees_can_be_joined_to_one(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = tree_measured(&allocator, SABST_BOUNDED_DEPTH);
    sabst_tree *counted = tree_measured(&allocator, SABST_SUBTREE_COUNTS);
    sabst_tree *both = tree_measured(&allocator, SABST_BOUNDED_DEPTH | SABST_SUBTREE_COUNTS);
    tree_fill(tree, 1, 100);
    tree_fill(counted, 101, 200);
    tree_fill(both, 101, 200);
    REQUIRE_EQUAL(sabst_join(tree, counted), SABST_INCOMPATIBLE);
    REQUIRE_OK(sabst_join(tree, both));
    require_range(tree, 1, 200);
    sabst_destroy(counted);
    sabst_destroy(both);
    tree_destroy_last(tree, &allocator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_call_is_slow_after_an_ordered_fill),
        cmocka_unit_test(without_a_repair_it_is_the_plain_tree),
        cmocka_unit_test(removals_by_key_replay_those_from_an_end),
        cmocka_unit_test(an_entry_takes_at_most_68_bytes),
        cmocka_unit_test(only_bounded_trees_can_be_joined_to_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
