/* Calls that break their contract get a status, and change nothing. */
#include "allocator.h"
#include "keys.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

#define REQUIRE_INVALID(call) REQUIRE_EQUAL(call, SABST_INVALID_ARGUMENT)

typedef sabst_status store_fn(sabst_tree *, sabst_datum, sabst_datum, sabst_entry **);
typedef sabst_status load_fn(sabst_tree *, const sabst_datum *, const sabst_datum *, size_t);

static store_fn *const stores[] = {sabst_insert, sabst_replace, sabst_push, sabst_inject};
static load_fn *const loads[] = {sabst_load_sorted, sabst_load_postorder, sabst_load_preorder};
static const sabst_datum one = {1};

static void ignore(sabst_datum datum, void *context)
{
    (void)datum;
    (void)context;
}

static void require_refused(const sabst_options *options)
{
    char somewhere;
    sabst_tree *tree = (void *)&somewhere;
    REQUIRE_INVALID(sabst_create(options, &tree));
    REQUIRE(!tree);
}

static void invalid_options_are_refused(void **state)
{
    (void)state;
    enum { CASES = 23 };
    sabst_options bad[CASES];
    for (size_t i = 0; i < CASES; i++)
        bad[i] = configuration(0);
    bad[0].struct_size = 0;
    bad[1].struct_size = offsetof(sabst_options, allocator_context);
    bad[2].keys = (sabst_keys)(SABST_KEYS_BYTES + 1);
    bad[3].keys = (sabst_keys)-1;
    bad[4].algorithm = (sabst_algorithm)3;
    bad[5].algorithm = (sabst_algorithm)-1;
    bad[6].deletion = (sabst_deletion)3;
    bad[7].deletion = (sabst_deletion)-1;
    bad[8].flags = SABST_COPY_KEYS << 1;
    bad[9].flags = UINT32_C(1) << 31;
    bad[10].keys = SABST_KEYS_CUSTOM;
    bad[11].compare = key_compare;
    bad[12].allocate = allocator_allocate;
    bad[13].deallocate = allocator_deallocate;
    bad[14].hash = key_hash;
    bad[15] = configuration_for(SABST_KEYS_CUSTOM, 0);
    bad[15].flags = SABST_LOOKASIDE;
    bad[16].flags = SABST_COPY_KEYS;
    bad[17].key_size = 8;
    bad[18].keys = SABST_KEYS_BYTES;
    bad[19].value_size = 1025;
    bad[20] = bad[21] = bad[22] = configuration_for(SABST_KEYS_BYTES, 0);
    bad[20].key_size = 1025;
    bad[21].compare = key_compare;
    bad[22].keys = SABST_KEYS_STRING;
    for (size_t i = 0; i < CASES; i++)
        require_refused(&bad[i]);
    REQUIRE_INVALID(sabst_create(NULL, NULL));
}

static void options_read_back_as_given(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_options given = {sizeof given,
                           SABST_KEYS_CUSTOM,
                           SABST_SPLAY,
                           SABST_DELETE_COLE,
                           SABST_SUBTREE_COUNTS,
                           key_compare,
                           ignore,
                           NULL,
                           &given,
                           NULL,
                           NULL,
                           NULL,
                           NULL,
                           24,
                           40};
    allocator_attach(&allocator, &given);
    sabst_tree *tree = tree_new(&given);

    struct {
        sabst_options known;
        uint64_t later;
    } read = {SABST_OPTIONS_INIT, 7};
    REQUIRE_OK(sabst_read_options(tree, &read.known));
    assert_memory_equal(&read.known, &given, sizeof given);
    REQUIRE_EQUAL(read.later, 7);

    read.known.struct_size = sizeof read;
    REQUIRE_OK(sabst_read_options(tree, &read.known));
    REQUIRE_EQUAL(read.known.struct_size, sizeof read);
    REQUIRE_EQUAL(read.later, 0);

    REQUIRE_INVALID(sabst_read_options(NULL, &read.known));
    REQUIRE_INVALID(sabst_read_options(tree, NULL));
    read.known.struct_size = offsetof(sabst_options, value_size); /* It would lose the sizes. */
    REQUIRE_INVALID(sabst_read_options(tree, &read.known));
    read.known.struct_size = 0;
    REQUIRE_INVALID(sabst_read_options(tree, &read.known));
    sabst_destroy(tree);
}

static void options_of_a_later_release_must_be_zero(void **state)
{
    (void)state;
    struct {
        sabst_options known;
        unsigned char added[16];
    } later = {SABST_OPTIONS_INIT, {0}};
    later.known.struct_size = sizeof later;
    sabst_tree *tree = tree_new(&later.known);
    /* These make trees from the stored options, which must not claim the larger size. */
    sabst_tree *made[2];
    sabst_observe(tree, NULL, &later);
    REQUIRE_OK(sabst_clone(tree, NULL, NULL, &made[0]));
    REQUIRE_OK(sabst_split(tree, one, &made[1]));
    sabst_destroy(made[0]);
    sabst_destroy(made[1]);
    sabst_destroy(tree);
    for (size_t i = 0; i < sizeof later.added; i++) {
        later.added[i] = 1;
        require_refused(&later.known);
        later.added[i] = 0;
    }
}

static void null_options_mean_the_defaults(void **state)
{
    (void)state;
    sabst_options options = SABST_OPTIONS_INIT;
    REQUIRE(options.keys == SABST_KEYS_INT && options.algorithm == SABST_TOP_DOWN &&
            options.deletion == SABST_DELETE_JOIN);
    sabst_tree *trees[] = {tree_new(NULL), tree_new(&options)};
    options.keys = SABST_KEYS_UINT; /* Too late: options are copied. */
    for (size_t i = 0; i < COUNT_OF(trees); i++) {
        tree_fill(trees[i], -10, 11);
        REQUIRE_OK(sabst_remove(trees[i], sabst_int(-6)));
    }
    require_same_tree(trees[0], trees[1]);
    sabst_destroy(trees[0]);
    sabst_destroy(trees[1]);
}

static void a_null_tree_reads_as_empty(void **state)
{
    (void)state;
    REQUIRE(!sabst_first(NULL) && !sabst_last(NULL) && !sabst_root(NULL));
    REQUIRE(!sabst_minimum(NULL) && !sabst_maximum(NULL) && !sabst_select(NULL, 0));
    REQUIRE(!sabst_find(NULL, one) && !sabst_floor(NULL, one) && !sabst_ceiling(NULL, one));
    REQUIRE(!sabst_lower(NULL, one) && !sabst_higher(NULL, one));
    REQUIRE(!sabst_peek(NULL, one) && !sabst_peek_floor(NULL, one));
    REQUIRE(!sabst_peek_ceiling(NULL, one) && !sabst_peek_lower(NULL, one));
    REQUIRE(!sabst_peek_higher(NULL, one) && !sabst_height(NULL));
    REQUIRE(!sabst_search(NULL, NULL, NULL) && !sabst_peek_search(NULL, NULL, NULL));
    REQUIRE_EQUAL(sabst_size(NULL) + sabst_rank(NULL, one), 0);
    REQUIRE_EQUAL(sabst_depth(NULL, one) + sabst_crossing_depth(NULL, one), 0);
    REQUIRE_EQUAL(sabst_remove_range(NULL, one, one), 0);
    REQUIRE_EQUAL(sabst_compare(NULL, sabst_int(-1), one), -1);
    sabst_entry *entry = (void *)&entry;
    REQUIRE_EQUAL(sabst_find_many(NULL, &one, 1, &entry), 0);
    REQUIRE(!entry);
    const char *problem = "";
    REQUIRE_OK(sabst_check(NULL, &problem));
    REQUIRE(!problem);
    REQUIRE_OK(sabst_write_postorder(NULL, NULL, NULL, 0));
    REQUIRE_OK(sabst_write_preorder(NULL, NULL, NULL, 0));
    sabst_clear(NULL);
    sabst_rebalance(NULL);
    sabst_reset_cost(NULL);
    sabst_observe(NULL, NULL, NULL);
    sabst_destroy(NULL);
    require_same_cost(sabst_last_cost(NULL), (sabst_cost){0});
    require_same_cost(sabst_total_cost(NULL), (sabst_cost){0});
}

static void a_null_tree_cannot_be_changed(void **state)
{
    (void)state;
    sabst_tree *tree = tree_new(NULL);
    tree_fill(tree, 1, 1);
    for (size_t i = 0; i < COUNT_OF(stores); i++) {
        sabst_entry *entry = sabst_root(tree);
        REQUIRE_INVALID(stores[i](NULL, one, one, &entry));
        REQUIRE(!entry);
    }
    for (size_t i = 0; i < COUNT_OF(loads); i++)
        REQUIRE_INVALID(loads[i](NULL, &one, NULL, 1));
    REQUIRE_INVALID(sabst_insert_many(NULL, &one, NULL, 1, NULL, NULL));
    REQUIRE_INVALID(sabst_set_value(NULL, sabst_root(tree), one));
    REQUIRE_INVALID(sabst_remove(NULL, one));
    REQUIRE_INVALID(sabst_take(NULL, one, NULL, NULL));
    REQUIRE_INVALID(sabst_remove_entry(NULL, sabst_root(tree)));
    REQUIRE_INVALID(sabst_pop(NULL, NULL, NULL));
    REQUIRE_INVALID(sabst_eject(NULL, NULL, NULL));
    REQUIRE_INVALID(sabst_rotate(NULL, sabst_root(tree)));
    REQUIRE_INVALID(sabst_adjust(NULL, sabst_root(tree), SABST_SPLAY));
    REQUIRE_INVALID(sabst_join(NULL, tree));
    REQUIRE_INVALID(sabst_join(tree, NULL));
    REQUIRE_INVALID(sabst_merge(NULL, tree));
    REQUIRE_INVALID(sabst_merge(tree, NULL));
    REQUIRE_INVALID(sabst_rekey(NULL, sabst_root(tree), one));
    sabst_tree *made = tree;
    REQUIRE_INVALID(sabst_split(NULL, one, &made));
    REQUIRE(!made);
    made = tree;
    REQUIRE_INVALID(sabst_clone(NULL, NULL, NULL, &made));
    REQUIRE(!made);
    require_range(tree, 1, 1);
    sabst_destroy(tree);
}

static void null_entries_and_arrays_are_refused(void **state)
{
    (void)state;
    sabst_tree *tree = tree_new(NULL);
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        REQUIRE_INVALID(loads[i](tree, NULL, NULL, 1));
        REQUIRE_OK(loads[i](tree, NULL, NULL, 0));
    }
    tree_fill(tree, 1, 3);
    sabst_reset_cost(tree);
    REQUIRE(!sabst_next(tree, NULL) && !sabst_prev(tree, NULL));
    REQUIRE(!sabst_left(tree, NULL) && !sabst_right(tree, NULL));
    REQUIRE_EQUAL(sabst_key(tree, NULL).u | sabst_value(tree, NULL).u, 0);
    REQUIRE(!sabst_select(tree, SIZE_MAX));
    REQUIRE_EQUAL(sabst_find_many(tree, NULL, 0, NULL), 0);
    REQUIRE_EQUAL(sabst_find_many(tree, NULL, 1, NULL), 0);
    REQUIRE_OK(sabst_insert_many(tree, NULL, NULL, 0, NULL, NULL));
    REQUIRE_INVALID(sabst_insert_many(tree, NULL, NULL, 1, NULL, NULL));
    REQUIRE_INVALID(sabst_split(tree, one, NULL));
    REQUIRE_INVALID(sabst_clone(tree, NULL, NULL, NULL));
    REQUIRE_INVALID(sabst_join(tree, tree));
    REQUIRE_INVALID(sabst_merge(tree, tree));
    REQUIRE(!sabst_search(tree, NULL, NULL) && !sabst_peek_search(tree, NULL, NULL));
    REQUIRE_INVALID(sabst_adjust(tree, sabst_first(tree), (sabst_algorithm)3));
    REQUIRE_INVALID(sabst_adjust(tree, sabst_first(tree), (sabst_algorithm)-1));
    sabst_read_last_cost(tree, NULL, sizeof(sabst_cost));
    sabst_read_total_cost(tree, NULL, sizeof(sabst_cost));

    sabst_datum keys[3] = {{0}};
    REQUIRE_INVALID(sabst_write_postorder(tree, NULL, NULL, 3));
    REQUIRE_INVALID(sabst_write_preorder(tree, NULL, NULL, 3));
    REQUIRE_INVALID(sabst_write_postorder(tree, keys, NULL, 2));
    REQUIRE_INVALID(sabst_write_preorder(tree, keys, NULL, 2));
    REQUIRE_EQUAL(keys[0].u | keys[1].u | keys[2].u, 0);
    REQUIRE_EQUAL(sabst_total_cost(tree).operations, 0);
    require_range(tree, 1, 3);
    sabst_destroy(tree);
}

static void a_null_string_cannot_be_stored(void **state)
{
    (void)state;
    const sabst_datum keys[] = {sabst_ptr(NULL), sabst_ptr("a"), sabst_ptr(NULL)};
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration_for(SABST_KEYS_STRING, index);
        sabst_tree *tree = tree_new(&options);
        for (size_t i = 0; i < 2 * COUNT_OF(loads); i++)
            REQUIRE_INVALID(loads[i / 2](tree, keys + i % 2, NULL, 2));
        for (size_t size = 0; size < 2; size++) {
            REQUIRE_INVALID(sabst_insert_many(tree, keys, NULL, 2, NULL, NULL));
            REQUIRE_INVALID(sabst_insert_many(tree, keys + 1, NULL, 2, NULL, NULL));
            for (size_t i = 0; i < COUNT_OF(stores); i++) {
                sabst_entry *entry = (void *)&entry;
                REQUIRE_INVALID(stores[i](tree, keys[0], one, &entry));
                REQUIRE(!entry);
            }
            REQUIRE(sabst_size(tree) == size && sabst_total_cost(tree).operations == size);
            REQUIRE_OK(sabst_replace(tree, keys[1], one, NULL));
        }
        sabst_destroy(tree);
    }
}

static void entries_of_another_tree_are_not_found(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        sabst_options options = configuration(index);
        sabst_tree *tree = tree_new(&options);
        sabst_tree *other = tree_new(&options);
        tree_fill(other, 0, 9);
        for (int size = 0; size <= 5; size += 5) {
            tree_fill(tree, 1, size);
            for (sabst_entry *e = sabst_first(other); e; e = sabst_next(other, e)) {
                sabst_entry *root = sabst_root(tree);
                sabst_reset_cost(tree);
                REQUIRE_EQUAL(sabst_rotate(tree, e), SABST_NOT_FOUND);
                REQUIRE_EQUAL(sabst_adjust(tree, e, SABST_SPLAY), SABST_NOT_FOUND);
                REQUIRE(sabst_root(tree) == root && !sabst_total_cost(tree).operations);
                REQUIRE_EQUAL(sabst_remove_entry(tree, e), SABST_NOT_FOUND);
                REQUIRE_EQUAL(sabst_rekey(tree, e, sabst_int(99)), SABST_NOT_FOUND);
                require_range(tree, 1, size);
            }
        }
        require_range(other, 0, 9);
        sabst_destroy(tree);
        sabst_destroy(other);
    }
}

static int compare_integers(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return (a.i > b.i) - (a.i < b.i);
}

static int compare_unsigned(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return (a.u > b.u) - (a.u < b.u);
}

static void *allocate_too(size_t size, void *context)
{
    return allocator_allocate(size, context);
}

static void deallocate_too(void *block, size_t size, void *context)
{
    allocator_deallocate(block, size, context);
}

static void require_incompatible(const sabst_options *first, const sabst_options *second)
{
    sabst_tree *tree = tree_new(first);
    sabst_tree *other = tree_new(second);
    REQUIRE_EQUAL(sabst_join(tree, other), SABST_INCOMPATIBLE);
    tree_fill(tree, 1, 3);
    tree_fill(other, 4, 6);
    REQUIRE_EQUAL(sabst_join(tree, other), SABST_INCOMPATIBLE);
    REQUIRE_EQUAL(sabst_merge(tree, other), SABST_INCOMPATIBLE);
    REQUIRE_EQUAL(sabst_total_cost(tree).operations + sabst_total_cost(other).operations, 6);
    require_range(tree, 1, 3);
    require_range(other, 4, 6);
    sabst_destroy(tree);
    sabst_destroy(other);
}

static void join_refuses_any_other_difference_in_options(void **state)
{
    (void)state;
    enum { CASES = 10 };
    test_allocator allocators[2] = {0};
    sabst_options base = configuration_for(SABST_KEYS_CUSTOM, 0);
    base.compare = compare_integers;
    allocator_attach(&allocators[0], &base);
    sabst_options differing[CASES];
    for (size_t i = 0; i < CASES; i++)
        differing[i] = base;
    differing[0].flags = SABST_SUBTREE_COUNTS;
    differing[1].compare = compare_unsigned;
    differing[2].destroy_key = ignore;
    differing[3].destroy_value = ignore;
    differing[4].context = &base;
    differing[5].allocate = allocate_too;
    differing[6].deallocate = deallocate_too;
    differing[8].hash = key_hash;
    differing[9].flags = SABST_AUTO_TRIM;
    differing[7].allocator_context = &allocators[1];
    for (size_t i = 0; i < CASES; i++)
        require_incompatible(&base, &differing[i]);
    sabst_options unsigned_keys = configuration_for(SABST_KEYS_UINT, 0);
    require_incompatible(NULL, &unsigned_keys);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(invalid_options_are_refused),
        cmocka_unit_test(options_of_a_later_release_must_be_zero),
        cmocka_unit_test(options_read_back_as_given),
        cmocka_unit_test(null_options_mean_the_defaults),
        cmocka_unit_test(a_null_tree_reads_as_empty),
        cmocka_unit_test(a_null_tree_cannot_be_changed),
        cmocka_unit_test(null_entries_and_arrays_are_refused),
        cmocka_unit_test(a_null_string_cannot_be_stored),
        cmocka_unit_test(entries_of_another_tree_are_not_found),
        cmocka_unit_test(join_refuses_any_other_difference_in_options),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
