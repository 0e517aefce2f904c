/* How keys are ordered, and how often they are compared. */
#include <string.h>

#include "patterns.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

/* Inserts ascending `keys` in a scrambled order, and requires that every call sees them in order.
 */
static void require_order(sabst_keys kind, const sabst_datum *keys, size_t count)
{
    enum { STRIDE = 17 }; /* A prime above any count. */
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration_for(kind, index);
        sabst_tree *tree = tree_new(&options);
        for (size_t i = 0; i < count; i++)
            REQUIRE_OK(
                sabst_insert(tree, keys[i * STRIDE % count], sabst_uint(i * STRIDE % count), NULL));
        REQUIRE_OK(sabst_check(tree, NULL));
        for (size_t i = 0; i < count * count; i++) {
            size_t a = i / count;
            size_t b = i % count;
            REQUIRE_EQUAL(sabst_compare(tree, keys[a], keys[b]), (a > b) - (a < b));
            REQUIRE_EQUAL(sabst_rank(tree, keys[a]), a);
            REQUIRE_EQUAL(sabst_value(tree, sabst_peek(tree, keys[b])).u, b);
            REQUIRE_EQUAL(sabst_value(tree, sabst_find(tree, keys[b])).u, b);
        }
        REQUIRE(!sabst_lower(tree, keys[0]) && !sabst_higher(tree, keys[count - 1]));
        REQUIRE_EQUAL(sabst_remove_range(tree, keys[0], keys[count - 1]), count);
        REQUIRE_OK(sabst_load_sorted(tree, keys, NULL, count));
        sabst_destroy(tree);
    }
}

static void signed_extremes_keep_numeric_order(void **state)
{
    (void)state;
    const sabst_datum keys[] = {
        sabst_int(INT64_MIN),
        sabst_int(INT64_MIN + 1),
        sabst_int(INT32_MIN - INT64_C(1)),
        sabst_int(-1),
        sabst_int(0),
        sabst_int(1),
        sabst_int(INT64_C(1) << 31),
        sabst_int(INT64_C(1) << 32),
        sabst_int(INT64_MAX - 1),
        sabst_int(INT64_MAX),
    };
    require_order(SABST_KEYS_INT, keys, COUNT_OF(keys));
}

static void unsigned_extremes_keep_numeric_order(void **state)
{
    (void)state;
    const sabst_datum keys[] = {
        sabst_uint(0),
        sabst_uint(1),
        sabst_uint(UINT32_MAX),
        sabst_uint(UINT64_C(1) << 32),
        sabst_uint(INT64_MAX),
        sabst_uint(UINT64_C(1) << 63),
        sabst_uint(UINT64_MAX - 1),
        sabst_uint(UINT64_MAX),
    };
    require_order(SABST_KEYS_UINT, keys, COUNT_OF(keys));
}

static void strings_sort_as_strcmp_does(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "",          "\x01",         "A",        "a",     "aaaaaaa", "aaaaaaaa", "aaaaaaaaa",
        "aaaaaaaab", "aaaaaaaa\xFF", "aaaaaaab", "a\x80", "\x7F",    "\x80",     "\xFF",
        "\xFF\xFF",
    };
    sabst_datum keys[COUNT_OF(texts)];
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_true(i == 0 || strcmp(texts[i - 1], texts[i]) < 0);
        keys[i] = sabst_ptr(texts[i]);
    }
    require_order(SABST_KEYS_STRING, keys, COUNT_OF(keys));
}

static void a_null_string_sorts_first(void **state)
{
    (void)state;
    const sabst_datum null = sabst_ptr(NULL);
    const sabst_datum keys[] = {sabst_ptr(""), sabst_ptr("a"), sabst_ptr("b")};
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration_for(SABST_KEYS_STRING, index);
        sabst_tree *tree = tree_new(&options);
        REQUIRE_OK(sabst_load_sorted(tree, keys, NULL, COUNT_OF(keys)));
        REQUIRE_EQUAL(sabst_compare(tree, null, keys[0]), -1);
        REQUIRE_EQUAL(sabst_compare(tree, keys[0], null), 1);
        REQUIRE_EQUAL(sabst_compare(tree, null, null), 0);
        REQUIRE_EQUAL(sabst_depth(tree, null), 2);
        REQUIRE(!sabst_peek(tree, null) && !sabst_find(tree, null) && !sabst_floor(tree, null));
        REQUIRE(sabst_ceiling(tree, null) == sabst_first(tree));
        REQUIRE(sabst_peek_higher(tree, null) == sabst_first(tree));
        REQUIRE_EQUAL(sabst_rank(tree, null), 0);
        REQUIRE_EQUAL(sabst_find_many(tree, &null, 1, NULL), 0);
        REQUIRE_EQUAL(sabst_remove(tree, null), SABST_NOT_FOUND);
        REQUIRE_EQUAL(sabst_remove_range(tree, keys[0], null), 0);
        REQUIRE_EQUAL(sabst_remove_range(tree, null, null), 0);
        REQUIRE_EQUAL(sabst_remove_range(tree, null, keys[1]), 2);
        sabst_tree *upper;
        REQUIRE_OK(sabst_split(tree, null, &upper));
        REQUIRE_EQUAL(sabst_size(upper), 1);
        sabst_destroy(upper);
        sabst_destroy(tree);
    }
}

static void removing_absent_keys_changes_no_contents(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration(index);
        sabst_tree *tree = tree_new(&options);
        for (int key = 10; key <= 30; key += 10)
            tree_fill(tree, key, key);
        REQUIRE_EQUAL(sabst_remove(tree, sabst_int(5)), SABST_NOT_FOUND);
        REQUIRE_EQUAL(sabst_remove(tree, sabst_int(25)), SABST_NOT_FOUND);
        REQUIRE_EQUAL(sabst_remove(tree, sabst_int(35)), SABST_NOT_FOUND);
        REQUIRE_EQUAL(sabst_size(tree), 3);
        for (int key = 10; key <= 30; key += 10)
            REQUIRE_EQUAL(sabst_value(tree, sabst_peek(tree, sabst_int(key))).i, key);
        sabst_destroy(tree);
    }
}

static int count_comparison(sabst_datum a, sabst_datum b, void *context)
{
    ++*(uint64_t *)context;
    return (a.i > b.i) - (a.i < b.i);
}

static sabst_tree *counting_tree(int index, uint64_t *comparisons)
{
    sabst_options options = configuration_for(SABST_KEYS_CUSTOM, index);
    options.compare = count_comparison;
    options.context = comparisons;
    return tree_new(&options);
}

static void request(sabst_tree *tree, int kind, sabst_datum key)
{
    if (kind == 0)
        sabst_find(tree, key);
    else if (kind == 1)
        sabst_remove(tree, key);
    else if (kind == 2)
        sabst_lower(tree, key);
    else if (kind == 3)
        sabst_rank(tree, key);
    else if (kind == 4)
        sabst_replace(tree, key, key, NULL);
    else
        sabst_insert(tree, key, key, NULL);
}

static void the_comparator_runs_once_per_path_node(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        uint64_t comparisons;
        sabst_tree *tree = counting_tree(index, &comparisons);
        pattern keys = {(uint64_t)index, 1000, .longest_phase = 200};
        tree_fill(tree, 1, 500);
        for (int i = 0; i < 2000; i++) {
            sabst_datum key = sabst_int(i ? pattern_next(&keys) : 1);
            comparisons = 0;
            size_t depth = sabst_depth(tree, key);
            sabst_peek_floor(tree, key);
            REQUIRE_EQUAL(comparisons, 2 * depth);
            comparisons = 0;
            current_place.call = "request";
            current_place.step = (uint64_t)pattern_below(&keys, 6);
            request(tree, (int)current_place.step, key);
            REQUIRE_AT_MOST(comparisons, depth + 1);
        }
        sabst_destroy(tree);
    }
}

static void whole_tree_calls_compare_sparingly(void **state)
{
    (void)state;
    enum { SIZE = 500 };
    uint64_t comparisons;
    sabst_datum keys[SIZE];
    sabst_tree *tree = counting_tree(0, &comparisons);
    tree_fill(tree, 1, SIZE);

    comparisons = 0;
    sabst_rebalance(tree);
    REQUIRE_OK(sabst_write_postorder(tree, keys, NULL, SIZE));
    sabst_clear(tree);
    REQUIRE_EQUAL(comparisons, 0);
    REQUIRE_OK(sabst_load_postorder(tree, keys, NULL, SIZE));
    REQUIRE_AT_MOST(comparisons, 4 * SIZE);

    /* On a chain, a builder that searched for each key would be quadratic. */
    for (int i = 0; i < SIZE; i++)
        keys[i] = sabst_int(i);
    comparisons = 0;
    sabst_clear(tree);
    REQUIRE_OK(sabst_load_preorder(tree, keys, NULL, SIZE));
    REQUIRE_AT_MOST(comparisons, 4 * SIZE);
    comparisons = 0;
    sabst_clear(tree);
    REQUIRE_OK(sabst_load_sorted(tree, keys, NULL, SIZE));
    REQUIRE_AT_MOST(comparisons, SIZE);
    sabst_destroy(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signed_extremes_keep_numeric_order),
        cmocka_unit_test(unsigned_extremes_keep_numeric_order),
        cmocka_unit_test(strings_sort_as_strcmp_does),
        cmocka_unit_test(a_null_string_sorts_first),
        cmocka_unit_test(removing_absent_keys_changes_no_contents),
        cmocka_unit_test(the_comparator_runs_once_per_path_node),
        cmocka_unit_test(whole_tree_calls_compare_sparingly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
