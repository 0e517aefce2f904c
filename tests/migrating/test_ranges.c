/* Ranges that tie when they overlap, and a query that overlaps three of them. */
#include "migrating.h"

#include <search.h>

struct range {
    int first;
    int last;
};

static const struct range stored[] = {{0, 5},   {10, 15}, {20, 25}, {30, 35},
                                      {40, 45}, {50, 55}, {60, 65}};
static struct range query = {22, 42};
enum { FIRST_MET = 2, LAST_MET = 4, MET = LAST_MET - FIRST_MET + 1 };

static int compare_ranges(const void *first, const void *second)
{
    const struct range *a = first;
    const struct range *b = second;
    return a->last < b->first ? -1 : a->first > b->last;
}

static int compare_range_data(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return compare_ranges(a.p, b.p);
}

static int overlaps(sabst_datum key, void *wanted)
{
    return compare_ranges(wanted, key.p);
}

static sabst_tree *with_root(size_t root)
{
    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare_range_data, NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(stored); i++)
        assert_int_equal(sabst_insert(tree, sabst_ptr(&stored[i]), sabst_uint(i), NULL), SABST_OK);
    sabst_find(tree, sabst_ptr(&stored[root]));
    return tree;
}

static void assert_is(const sabst_tree *tree, const sabst_entry *entry, size_t index)
{
    assert_ptr_equal(sabst_key(tree, entry).p, &stored[index]);
}

static void tfind_meets_one_that_need_not_be_the_first(void **state)
{
    (void)state;
    void *peer = NULL;
    for (size_t i = 0; i < COUNT_OF(stored); i++)
        assert_non_null(tsearch(&stored[i], &peer, compare_ranges));
    const struct range *met = *(const struct range **)tfind(&query, &peer, compare_ranges);
    assert_in_range(met - stored, FIRST_MET + 1, LAST_MET);
    for (size_t i = 0; i < COUNT_OF(stored); i++)
        tdelete(&stored[i], &peer, compare_ranges);
}

static void searches_and_insert_meet_whichever_is_nearest_the_root(void **state)
{
    (void)state;
    const sabst_datum key = sabst_ptr(&query);
    for (size_t root = FIRST_MET; root <= LAST_MET; root++) {
        sabst_tree *tree = with_root(root);
        assert_is(tree, sabst_find(tree, key), root);
        assert_is(tree, sabst_ceiling(tree, key), root);
        assert_is(tree, sabst_floor(tree, key), root);
        assert_is(tree, sabst_lower(tree, key), root - 1);
        assert_is(tree, sabst_higher(tree, key), root + 1);
        sabst_entry *entry;
        assert_int_equal(sabst_insert(tree, key, key, &entry), SABST_EXISTS);
        assert_is(tree, entry, root);
        sabst_destroy(tree);
    }
}

static void replace_overwrites_one_and_breaks_the_order(void **state)
{
    (void)state;
    for (size_t root = FIRST_MET; root <= LAST_MET; root++) {
        sabst_tree *tree = with_root(root);
        assert_int_equal(sabst_replace(tree, sabst_ptr(&query), sabst_uint(0), NULL), SABST_OK);
        assert_int_equal(sabst_size(tree), COUNT_OF(stored));
        assert_int_equal(sabst_check(tree, NULL), SABST_OUT_OF_ORDER);
        sabst_destroy(tree);
    }
}

static void removals_leave_the_others(void **state)
{
    (void)state;
    const sabst_datum key = sabst_ptr(&query);
    for (size_t root = FIRST_MET; root <= LAST_MET; root++) {
        sabst_tree *tree = with_root(root);
        assert_int_equal(sabst_remove_range(tree, key, key), 1);
        assert_null(sabst_peek(tree, sabst_ptr(&stored[root])));
        assert_int_equal(sabst_remove(tree, key), SABST_OK);
        assert_non_null(sabst_find(tree, key));
        assert_int_equal(sabst_check(tree, NULL), SABST_OK);
        sabst_destroy(tree);
    }
}

static void a_probe_or_two_points_reach_them_all(void **state)
{
    (void)state;
    for (size_t root = 0; root < COUNT_OF(stored); root++) {
        sabst_tree *tree = with_root(root);
        size_t index = FIRST_MET;
        for (sabst_entry *e = sabst_search(tree, overlaps, &query);
             e && overlaps(sabst_key(tree, e), &query) == 0; e = sabst_next(tree, e))
            assert_is(tree, e, index++);
        assert_int_equal(index, LAST_MET + 1);
        sabst_destroy(tree);

        tree = with_root(root);
        const struct range low = {query.first, query.first};
        const struct range high = {query.last, query.last};
        assert_int_equal(sabst_remove_range(tree, sabst_ptr(&low), sabst_ptr(&high)), MET);
        assert_int_equal(sabst_insert(tree, sabst_ptr(&query), sabst_uint(0), NULL), SABST_OK);
        assert_int_equal(sabst_check(tree, NULL), SABST_OK);
        sabst_destroy(tree);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tfind_meets_one_that_need_not_be_the_first),
        cmocka_unit_test(searches_and_insert_meet_whichever_is_nearest_the_root),
        cmocka_unit_test(replace_overwrites_one_and_breaks_the_order),
        cmocka_unit_test(removals_leave_the_others),
        cmocka_unit_test(a_probe_or_two_points_reach_them_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
