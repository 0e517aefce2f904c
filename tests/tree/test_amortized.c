/* Calls that stay slow in other splay trees, however often they are repeated on a chain. */
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

typedef enum repeated {
    MISS,
    DUPLICATE_INSERT,
    REPLACE,
    FAILED_REMOVE,
    FAILED_TAKE,
    MINIMUM,
    FLOOR,
    CEILING,
    LOWER,
    HIGHER,
    RANK,
    SELECT,
    EMPTY_RANGE,
    EJECT_AND_INJECT,
    SPLIT_AND_JOIN,
    REPEATED_KINDS
} repeated;

static void split_and_join(sabst_tree *tree, sabst_datum key)
{
    sabst_tree *upper;
    REQUIRE_OK(sabst_split(tree, key, &upper));
    REQUIRE_OK(sabst_join(tree, upper));
    sabst_destroy(upper);
}

/* Every call aims at the bottom of the chain, where the key 1 is. */
static void repeat(sabst_tree *tree, repeated kind)
{
    const sabst_datum absent = sabst_int(0);
    const sabst_datum least = sabst_int(1);
    const sabst_entry *first = sabst_first(tree);
    switch (kind) {
    case MISS:
        REQUIRE(!sabst_find(tree, absent));
        break;
    case DUPLICATE_INSERT:
        REQUIRE_EQUAL(sabst_insert(tree, least, least, NULL), SABST_EXISTS);
        break;
    case REPLACE:
        REQUIRE_OK(sabst_replace(tree, least, least, NULL));
        break;
    case FAILED_REMOVE:
        REQUIRE_EQUAL(sabst_remove(tree, absent), SABST_NOT_FOUND);
        break;
    case FAILED_TAKE:
        REQUIRE_EQUAL(sabst_take(tree, absent, NULL, NULL), SABST_NOT_FOUND);
        break;
    case MINIMUM:
        REQUIRE(sabst_minimum(tree) == first);
        break;
    case FLOOR:
        REQUIRE(!sabst_floor(tree, absent));
        break;
    case CEILING:
        REQUIRE(sabst_ceiling(tree, absent) == first);
        break;
    case LOWER:
        REQUIRE(!sabst_lower(tree, least));
        break;
    case HIGHER:
        REQUIRE(sabst_higher(tree, absent) == first);
        break;
    case RANK:
        REQUIRE_EQUAL(sabst_rank(tree, absent), 0);
        break;
    case SELECT:
        REQUIRE(sabst_select(tree, 0) == first);
        break;
    case EMPTY_RANGE:
        REQUIRE_EQUAL(sabst_remove_range(tree, absent, absent), 0);
        break;
    case EJECT_AND_INJECT:
        REQUIRE_OK(sabst_eject(tree, NULL, NULL));
        REQUIRE_OK(sabst_inject(tree, least, least, NULL));
        break;
    default:
        split_and_join(tree, sabst_int(2));
    }
}

static void repeats_on_a_chain_take_n_log_n(void **state)
{
    (void)state;
    const int length = by_effort(256, 2048, 65536);
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration(index);
        for (int kind = 0; kind < REPEATED_KINDS; kind++) {
            current_place.call = "repeat";
            current_place.step = (uint64_t)kind;
            sabst_tree *tree = tree_new(&options);
            tree_fill(tree, 1, length);
            sabst_reset_cost(tree);
            for (int i = 0; i < length; i++)
                repeat(tree, (repeated)kind);

            /* Low totals mean something only if every call was counted, the long first one too. */
            sabst_cost total = sabst_total_cost(tree);
            REQUIRE_AT_MOST(length, total.operations);
            REQUIRE_AT_MOST(length - 1, total.max_depth);
            if (options.algorithm != SABST_MOVE_TO_ROOT || kind < EMPTY_RANGE)
                REQUIRE_AT_MOST(total.cost, (size_t)length * least_height((size_t)length));
            require_range(tree, 1, length);
            sabst_destroy(tree);
        }
    }
}

/* Shows that the counters do reveal quadratic work: move-to-root has no amortized bound. */
static void scans_tell_the_algorithms_apart(void **state)
{
    (void)state;
    enum { LENGTH = 1000 };
    for (int index = 0; index < ALGORITHMS; index++) {
        sabst_options options = configuration(index);
        sabst_tree *tree = tree_new(&options);
        tree_fill(tree, 1, LENGTH);
        sabst_reset_cost(tree);
        for (int key = 1; key <= LENGTH; key++)
            REQUIRE(sabst_find(tree, sabst_int(key)));
        if (options.algorithm == SABST_MOVE_TO_ROOT)
            REQUIRE_AT_MOST(LENGTH * LENGTH / 2, sabst_total_cost(tree).cost);
        else
            REQUIRE_AT_MOST(sabst_total_cost(tree).cost, 7 * LENGTH); /* A scan is linear. */
        sabst_destroy(tree);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(repeats_on_a_chain_take_n_log_n),
        cmocka_unit_test(scans_tell_the_algorithms_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
