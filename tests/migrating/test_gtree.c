/* GLib's GTree beside the map. */
#include "migrating.h"

#include <glib.h>
#include <math.h>

static struct ledger ledger;

static gint compare_for_peer(gconstpointer a, gconstpointer b, gpointer context)
{
    (void)context;
    return compare_objects(a, b);
}

struct trees {
    GTree *peer;
    sabst_tree *ours;
};

static struct trees create(void)
{
    return (struct trees){g_tree_new_full(compare_for_peer, NULL, release_object, release_object),
                          tree_of(SABST_KEYS_CUSTOM, compare, release, release)};
}

static void destroy(struct trees t)
{
    g_tree_destroy(t.peer);
    sabst_destroy(t.ours);
}

static void assert_same(GTreeNode *node, struct trees t, const sabst_entry *entry)
{
    assert_twins(t.ours, entry, node ? g_tree_node_key(node) : NULL,
                 node ? g_tree_node_value(node) : NULL, &ledger);
}

/* The page's recipe for g_tree_insert. */
static sabst_entry *insert_keeping_the_key(sabst_tree *tree, void *key, void *value)
{
    sabst_entry *entry;
    if (sabst_insert(tree, sabst_ptr(key), sabst_ptr(value), &entry) == SABST_EXISTS) {
        sabst_set_value(tree, entry, sabst_ptr(value));
        release_object(key);
    }
    return entry;
}

static gint search_exactly(gconstpointer key, gconstpointer wanted)
{
    return compare_objects(wanted, key);
}

static int probe_exactly(sabst_datum key, void *wanted)
{
    return search_exactly(key.p, wanted);
}

static void check_searches(struct trees t, struct object *wanted)
{
    const sabst_datum key = sabst_ptr(wanted);
    assert_same(g_tree_lookup_node(t.peer, wanted), t, sabst_peek(t.ours, key));
    assert_same(g_tree_search_node(t.peer, search_exactly, wanted), t,
                sabst_peek_search(t.ours, probe_exactly, wanted));
    assert_same(g_tree_search_node(t.peer, search_exactly, wanted), t,
                sabst_search(t.ours, probe_exactly, wanted));
    assert_same(g_tree_lower_bound(t.peer, wanted), t, sabst_ceiling(t.ours, key));
    assert_same(g_tree_upper_bound(t.peer, wanted), t, sabst_higher(t.ours, key));

    gpointer stored = NULL;
    g_tree_lookup_extended(t.peer, wanted, &stored, NULL);
    assert_twins(t.ours, sabst_find(t.ours, key), stored, g_tree_lookup(t.peer, wanted), &ledger);
}

struct cursor {
    struct trees trees;
    const sabst_entry *entry;
};

static gboolean visit(GTreeNode *node, gpointer context)
{
    struct cursor *cursor = context;
    const struct trees t = cursor->trees;
    assert_same(node, t, cursor->entry);
    assert_same(g_tree_node_previous(node), t, sabst_prev(t.ours, cursor->entry));
    cursor->entry = sabst_next(t.ours, cursor->entry);
    assert_same(g_tree_node_next(node), t, cursor->entry);
    return FALSE;
}

static void check_loops(struct trees t)
{
    assert_int_equal(sabst_size(t.ours), g_tree_nnodes(t.peer));
    assert_same(g_tree_node_first(t.peer), t, sabst_first(t.ours));
    assert_same(g_tree_node_last(t.peer), t, sabst_last(t.ours));
    struct cursor cursor = {t, sabst_first(t.ours)};
    g_tree_foreach_node(t.peer, visit, &cursor);
    assert_null(cursor.entry);
}

static void change(struct trees t, size_t step, uint64_t choice)
{
    void *key[SIDES] = {&ledger.keys[PEER][step], &ledger.keys[OURS][step]};
    void *value[SIDES] = {&ledger.values[PEER][step], &ledger.values[OURS][step]};
    if (choice == 0) {
        assert_int_equal(sabst_remove(t.ours, sabst_ptr(key[OURS])) == SABST_OK,
                         g_tree_remove(t.peer, key[PEER]));
    } else if (choice == 1) {
        assert_int_equal(sabst_take(t.ours, sabst_ptr(key[OURS]), NULL, NULL) == SABST_OK,
                         g_tree_steal(t.peer, key[PEER]));
    } else if (choice % 2) {
        assert_same(g_tree_insert_node(t.peer, key[PEER], value[PEER]), t,
                    insert_keeping_the_key(t.ours, key[OURS], value[OURS]));
    } else {
        sabst_entry *entry;
        sabst_replace(t.ours, sabst_ptr(key[OURS]), sabst_ptr(value[OURS]), &entry);
        assert_same(g_tree_replace_node(t.peer, key[PEER], value[PEER]), t, entry);
    }
}

static void both_answer_and_release_alike(void **state)
{
    (void)state;
    uint64_t seed = 1;
    deal(&ledger, &seed);
    const struct trees t = create();
    for (size_t step = 0; step < STEPS; step++) {
        check_loops(t);
        check_searches(t, &ledger.keys[PEER][step]);
        change(t, step, random_below(&seed, 6));
        if (step == STEPS / 2) {
            g_tree_remove_all(t.peer);
            sabst_clear(t.ours);
        }
        assert_released_alike(&ledger);
    }
    destroy(t);
    assert_released_alike(&ledger);
}

static void only_glib_releases_what_is_stored_again(void **state)
{
    (void)state;
    struct object keys[SIDES] = {{0}};
    struct object values[SIDES] = {{0}};
    const struct trees t = create();
    for (int again = 0; again < 2; again++) {
        g_tree_replace(t.peer, &keys[PEER], &values[PEER]);
        sabst_replace(t.ours, sabst_ptr(&keys[OURS]), sabst_ptr(&values[OURS]), NULL);
        assert_int_equal(keys[PEER].releases, again);
        assert_int_equal(values[PEER].releases, again);
        assert_int_equal(keys[OURS].releases + values[OURS].releases, 0);
    }
    g_tree_insert(t.peer, &keys[PEER], &values[PEER]);
    insert_keeping_the_key(t.ours, &keys[OURS], &values[OURS]);
    assert_int_equal(values[PEER].releases, 2);
    assert_int_equal(values[OURS].releases, 0);
    destroy(t);
}

/* Adds the numbers from `first` on, `stride` apart, in ascending order. */
static void fill(struct trees t, int first, int stride, size_t *step)
{
    for (int number = first; number < KEYS; number += stride, ++*step) {
        for (size_t side = 0; side < SIDES; side++)
            ledger.keys[side][*step] = ledger.values[side][*step] = (struct object){number, 0};
        change(t, *step, 2);
    }
}

static gint search_upper_half(gconstpointer key, gconstpointer context)
{
    (void)context;
    return ((const struct object *)key)->number < KEYS / 2 + 1;
}

static int probe_upper_half(sabst_datum key, void *context)
{
    return search_upper_half(key.p, context);
}

static void search_gives_the_first_match_and_not_just_any(void **state)
{
    (void)state;
    const struct trees t = create();
    fill(t, 0, 1, &(size_t){0});
    const struct object *theirs = g_tree_search(t.peer, search_upper_half, NULL);
    const struct object *ours = sabst_value(t.ours, sabst_search(t.ours, probe_upper_half, NULL)).p;
    assert_int_equal(ours->number, KEYS / 2 + 1);
    assert_true(theirs->number > ours->number);
    destroy(t);
}

static void heights_count_alike(void **state)
{
    (void)state;
    const struct trees t = create();
    assert_int_equal(sabst_height(t.ours), g_tree_height(t.peer));
    fill(t, 1, 1, &(size_t){0});
    assert_int_equal(sabst_height(t.ours), KEYS - 1);
    sabst_rebalance(t.ours);
    assert_int_equal(sabst_height(t.ours), g_tree_height(t.peer));
    destroy(t);
}

static void rekey_is_steal_and_insert(void **state)
{
    (void)state;
    const struct trees t = create();
    size_t step = 0;
    fill(t, 0, 1, &step);
    ledger.keys[PEER][step] = ledger.keys[OURS][step] = (struct object){KEYS, 0};
    g_tree_steal(t.peer, &ledger.keys[PEER][0]);
    g_tree_insert(t.peer, &ledger.keys[PEER][step], &ledger.values[PEER][0]);

    sabst_entry *entry = sabst_first(t.ours);
    assert_int_equal(sabst_rekey(t.ours, entry, sabst_ptr(&ledger.keys[OURS][1])), SABST_EXISTS);
    assert_int_equal(sabst_rekey(t.ours, entry, sabst_ptr(&ledger.keys[OURS][step])), SABST_OK);
    assert_ptr_equal(sabst_last(t.ours), entry);
    assert_int_equal(ledger.keys[OURS][0].releases, 1);
    check_loops(t);
    destroy(t);
}

static void merge_is_a_loop_of_steal_and_insert(void **state)
{
    (void)state;
    const struct trees into = create();
    const struct trees from = create();
    size_t step = 0;
    fill(into, 0, 2, &step);
    const size_t first_of_other = step;
    fill(from, 0, 3, &step);
    for (size_t i = first_of_other; i < step; i++)
        if (!g_tree_lookup(into.peer, &ledger.keys[PEER][i]) &&
            g_tree_steal(from.peer, &ledger.keys[PEER][i]))
            g_tree_insert(into.peer, &ledger.keys[PEER][i], &ledger.values[PEER][i]);
    assert_int_equal(sabst_merge(into.ours, from.ours), SABST_OK);
    check_loops(into);
    check_loops(from);
    destroy(into);
    destroy(from);
}

static gint compare_doubles(gconstpointer first, gconstpointer second)
{
    const double a = *(const double *)first;
    const double b = *(const double *)second;
    return (a > b) - (a < b);
}

static void doubles_sort_alike_but_nan_is_refused(void **state)
{
    (void)state;
    double numbers[] = {0.0, 1.5, -0.0, -INFINITY, 5e-324, -2, INFINITY};
    GTree *peer = g_tree_new(compare_doubles);
    sabst_tree *tree = tree_of(SABST_KEYS_DOUBLE, NULL, NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        g_tree_replace(peer, &numbers[i], &numbers[i]);
        sabst_replace(tree, sabst_double(numbers[i]), sabst_ptr(&numbers[i]), NULL);
    }
    const sabst_entry *entry = sabst_first(tree);
    for (GTreeNode *node = g_tree_node_first(peer); node; node = g_tree_node_next(node)) {
        assert_ptr_equal(sabst_value(tree, entry).p, g_tree_node_value(node));
        entry = sabst_next(tree, entry);
    }
    assert_null(entry);

    assert_non_null(g_tree_lookup(peer, &(double){NAN}));
    assert_null(sabst_find(tree, sabst_double(NAN)));
    assert_int_equal(sabst_insert(tree, sabst_double(NAN), sabst_ptr(NULL), NULL),
                     SABST_INVALID_ARGUMENT);
    g_tree_unref(peer);
    sabst_destroy(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_answer_and_release_alike),
        cmocka_unit_test(only_glib_releases_what_is_stored_again),
        cmocka_unit_test(search_gives_the_first_match_and_not_just_any),
        cmocka_unit_test(heights_count_alike),
        cmocka_unit_test(rekey_is_steal_and_insert),
        cmocka_unit_test(merge_is_a_loop_of_steal_and_insert),
        cmocka_unit_test(doubles_sort_alike_but_nan_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
