/* The C library's tsearch beside the map. */
#include "migrating.h"

#include <search.h>

static struct ledger ledger;

static void assert_same(void *node, const sabst_tree *tree, const sabst_entry *entry)
{
    assert_twins(tree, entry, node ? *(const struct object **)node : NULL, NULL, &ledger);
}

static void both_answer_and_release_alike(void **state)
{
    (void)state;
    uint64_t seed = 1;
    deal(&ledger, &seed);
    void *peer = NULL;
    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare, release, NULL);
    for (size_t step = 0; step < STEPS; step++) {
        const struct object *twin = &ledger.keys[PEER][step];
        const sabst_datum key = sabst_ptr(&ledger.keys[OURS][step]);
        assert_same(tfind(twin, &peer, compare_objects), tree, sabst_peek(tree, key));
        assert_same(tfind(twin, &peer, compare_objects), tree, sabst_find(tree, key));
        if (random_below(&seed, 3) == 0) {
            assert_int_equal(sabst_take(tree, key, NULL, NULL),
                             tdelete(twin, &peer, compare_objects) ? SABST_OK : SABST_NOT_FOUND);
        } else {
            const struct object **node = tsearch(twin, &peer, compare_objects);
            sabst_entry *entry;
            assert_int_equal(sabst_insert(tree, key, sabst_ptr(NULL), &entry),
                             *node == twin ? SABST_OK : SABST_EXISTS);
            assert_same((void *)node, tree, entry);
        }
        assert_released_alike(&ledger);
    }
    tdestroy(peer, release_object);
    sabst_destroy(tree);
    assert_released_alike(&ledger);
}

/* What twalk showed, by kind of visit. A leaf counts as all three. */
static struct visits {
    sabst_datum keys[KEYS];
    int depths[KEYS];
    size_t count;
} visits[leaf];

static void visit(const void *node, VISIT which, int depth)
{
    for (VISIT kind = preorder; kind < leaf; kind++) {
        struct visits *seen = &visits[kind];
        if (which == kind || which == leaf) {
            seen->keys[seen->count] = sabst_ptr(*(const void *const *)node);
            seen->depths[seen->count++] = depth;
        }
    }
}

static void *ascending_peer(struct object keys[KEYS])
{
    void *peer = NULL;
    for (int i = 0; i < KEYS; i++) {
        keys[i] = (struct object){i, 0};
        assert_non_null(tsearch(&keys[i], &peer, compare_objects));
    }
    return peer;
}

static void each_kind_of_visit_has_a_counterpart(void **state)
{
    (void)state;
    struct object keys[KEYS];
    void *peer = ascending_peer(keys);
    twalk(peer, visit);
    tdestroy(peer, release_object);

    /* That gives the map the peer's shape. */
    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare, NULL, NULL);
    assert_int_equal(sabst_load_preorder(tree, visits[preorder].keys, NULL, KEYS), SABST_OK);
    sabst_datum written[KEYS];
    assert_int_equal(sabst_write_preorder(tree, written, NULL, KEYS), SABST_OK);
    assert_memory_equal(written, visits[preorder].keys, sizeof written);
    assert_int_equal(sabst_write_postorder(tree, written, NULL, KEYS), SABST_OK);
    assert_memory_equal(written, visits[endorder].keys, sizeof written);

    const sabst_entry *entry = sabst_first(tree);
    for (size_t i = 0; i < KEYS; i++, entry = sabst_next(tree, entry)) {
        assert_ptr_equal(sabst_key(tree, entry).p, visits[postorder].keys[i].p);
        assert_int_equal(sabst_depth(tree, sabst_key(tree, entry)) - 1,
                         visits[postorder].depths[i]);
    }
    sabst_destroy(tree);
}

static size_t comparisons;

static int compare_and_count(const void *a, const void *b)
{
    comparisons++;
    return compare_objects(a, b);
}

static int compare_and_count_data(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return compare_and_count(a.p, b.p);
}

static size_t cost_of_peek(const sabst_tree *tree)
{
    comparisons = 0;
    assert_non_null(sabst_peek(tree, sabst_ptr(&(struct object){0, 0})));
    return comparisons;
}

static void peek_is_linear_where_tfind_is_not(void **state)
{
    (void)state;
    enum { LEAST_HEIGHT = 7 };
    struct object keys[KEYS];
    void *peer = ascending_peer(keys);
    comparisons = 0;
    assert_non_null(tfind(&keys[0], &peer, compare_and_count));
    assert_in_range(comparisons, 1, 2 * LEAST_HEIGHT);
    tdestroy(peer, release_object);

    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare_and_count_data, NULL, NULL);
    for (int i = 0; i < KEYS; i++)
        sabst_insert(tree, sabst_ptr(&keys[i]), sabst_ptr(NULL), NULL);
    for (int again = 0; again < 2; again++)
        assert_int_equal(cost_of_peek(tree), KEYS);
    assert_int_equal(sabst_height(tree), KEYS);

    sabst_rebalance(tree);
    assert_int_equal(sabst_height(tree), LEAST_HEIGHT);
    assert_in_range(cost_of_peek(tree), 1, LEAST_HEIGHT);

    for (int i = 0; i < KEYS; i++)
        sabst_find(tree, sabst_ptr(&keys[i]));
    assert_int_equal(cost_of_peek(tree), KEYS);
    sabst_destroy(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_answer_and_release_alike),
        cmocka_unit_test(each_kind_of_visit_has_a_counterpart),
        cmocka_unit_test(peek_is_linear_where_tfind_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
