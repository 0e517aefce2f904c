/* Floating-point keys: the two zeros, the infinities and NaN. */
#include <float.h>
#include <math.h>

#include "require.h"
#include "testing.h"
#include "trees.h"

static const double ascending[] = {-INFINITY, -DBL_MAX,     -1.5,    -DBL_MIN, -DBL_TRUE_MIN,
                                   0.0,       DBL_TRUE_MIN, DBL_MIN, 1.0,      1.0 + DBL_EPSILON,
                                   DBL_MAX,   INFINITY};

/* Quiet and signalling, of either sign. */
static const uint64_t nans[] = {UINT64_C(0x7FF8000000000000), UINT64_C(0xFFF8000000000000),
                                UINT64_C(0x7FF0000000000001), UINT64_MAX};

/* With enough other keys for a lookaside. */
static sabst_tree *tree_of_doubles(int index)
{
    const sabst_options options = configuration_for(SABST_KEYS_DOUBLE, index);
    sabst_tree *tree = tree_new(&options);
    for (int i = 0; i < 50; i++)
        REQUIRE_OK(sabst_insert(tree, sabst_double(10 + i), sabst_int(0), NULL));
    for (size_t i = 0; i < COUNT_OF(ascending); i++)
        REQUIRE_OK(sabst_insert(tree, sabst_double(ascending[i * 5 % COUNT_OF(ascending)]),
                                sabst_int(0), NULL));
    return tree;
}

static void the_order_is_numeric_and_the_zeros_are_one_key(void **state)
{
    (void)state;
    for (int index = 0; index < ALL_CONFIGURATIONS; index += 7) {
        sabst_tree *tree = tree_of_doubles(index);
        for (sabst_entry *e = sabst_first(tree); e != sabst_last(tree); e = sabst_next(tree, e))
            REQUIRE(sabst_key(tree, e).d < sabst_key(tree, sabst_next(tree, e)).d);
        for (int i = 0; i < 10; i++) /* These wake a lookaside. */
            REQUIRE(sabst_find(tree, sabst_double(1)));
        sabst_entry *zero = sabst_find(tree, sabst_double(0.0));
        REQUIRE(zero && sabst_find(tree, sabst_double(-0.0)) == zero);
        REQUIRE_EQUAL(sabst_last_cost(tree).hits, LOOKASIDE_HITS && index >= PLAIN_CONFIGURATIONS);
        REQUIRE_EQUAL(sabst_insert(tree, sabst_double(-0.0), sabst_int(0), NULL), SABST_EXISTS);
        REQUIRE(sabst_key(tree, sabst_lower(tree, sabst_double(-0.0))).d == -DBL_TRUE_MIN);
        REQUIRE_OK(sabst_remove(tree, sabst_double(-0.0)));
        REQUIRE_OK(sabst_check(tree, NULL));
        sabst_destroy(tree);
    }
}

static void require_refused(sabst_tree *tree, sabst_datum nan)
{
    const sabst_datum one = sabst_double(1);
    REQUIRE_EQUAL(sabst_insert(tree, nan, one, NULL), SABST_INVALID_ARGUMENT);
    REQUIRE_EQUAL(sabst_replace(tree, nan, one, NULL), SABST_INVALID_ARGUMENT);
    REQUIRE_EQUAL(sabst_push(tree, nan, one, NULL), SABST_INVALID_ARGUMENT);
    REQUIRE_EQUAL(sabst_insert_many(tree, &nan, NULL, 1, NULL, NULL), SABST_INVALID_ARGUMENT);
    REQUIRE_EQUAL(sabst_load_sorted(tree, &nan, NULL, 1), SABST_INVALID_ARGUMENT);
    REQUIRE_EQUAL(sabst_rekey(tree, sabst_first(tree), nan), SABST_INVALID_ARGUMENT);

    REQUIRE(!sabst_find(tree, nan) && !sabst_peek(tree, nan) &&
            !sabst_find_many(tree, &nan, 1, NULL));
    REQUIRE(!sabst_floor(tree, nan) && !sabst_ceiling(tree, nan) && !sabst_lower(tree, nan));
    REQUIRE(!sabst_peek_floor(tree, nan) && !sabst_peek_higher(tree, nan));
    REQUIRE_EQUAL(sabst_remove(tree, nan), SABST_NOT_FOUND);
    REQUIRE_EQUAL(sabst_remove_range(tree, one, nan) + sabst_remove_range(tree, nan, one), 0);

    REQUIRE_EQUAL(sabst_rank(tree, nan), sabst_size(tree));
    REQUIRE_EQUAL(sabst_compare(tree, nan, sabst_double(INFINITY)), 1);
    REQUIRE_EQUAL(sabst_compare(tree, sabst_double(INFINITY), nan), -1);
    REQUIRE_EQUAL(sabst_compare(tree, sabst_uint(nans[0]), nan), 0);
}

static void nan_is_never_stored_or_found(void **state)
{
    (void)state;
    for (int index = 0; index < ALL_CONFIGURATIONS; index += 7) {
        sabst_tree *tree = tree_of_doubles(index);
        for (size_t i = 0; i < COUNT_OF(nans); i++)
            require_refused(tree, sabst_uint(nans[i]));
        for (size_t i = 0; i < COUNT_OF(ascending); i++)
            REQUIRE(sabst_find(tree, sabst_double(ascending[i])));
        sabst_clear(tree);
        require_refused(tree, sabst_double(NAN));
        sabst_destroy(tree);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_order_is_numeric_and_the_zeros_are_one_key),
        cmocka_unit_test(nan_is_never_stored_or_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
