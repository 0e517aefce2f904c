/* libiberty's splay tree beside the map. */
#include "migrating.h"

#include <libiberty/splay-tree.h>
#include <stdlib.h>

static struct object *object_of(uintptr_t word)
{
    return (struct object *)word; // NOLINT(performance-no-int-to-ptr)
}

static int compare_words(splay_tree_key a, splay_tree_key b)
{
    return compare_objects(object_of(a), object_of(b));
}

static void release_word(uintptr_t word)
{
    release_object(object_of(word));
}

static struct ledger ledger;

static void assert_same(splay_tree_node node, const sabst_tree *tree, const sabst_entry *entry)
{
    assert_twins(tree, entry, node ? object_of(node->key) : NULL,
                 node ? object_of(node->value) : NULL, &ledger);
}

struct cursor {
    const sabst_tree *tree;
    const sabst_entry *entry;
};

static int visit(splay_tree_node node, void *context)
{
    struct cursor *cursor = context;
    assert_same(node, cursor->tree, cursor->entry);
    cursor->entry = sabst_next(cursor->tree, cursor->entry);
    return 0;
}

static void both_answer_and_release_alike(void **state)
{
    (void)state;
    uint64_t seed = 1;
    deal(&ledger, &seed);
    splay_tree peer = splay_tree_new(compare_words, release_word, release_word);
    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare, release, release);
    for (size_t step = 0; step < STEPS; step++) {
        const splay_tree_key word = (uintptr_t)&ledger.keys[PEER][step];
        const sabst_datum key = sabst_ptr(&ledger.keys[OURS][step]);
        assert_same(splay_tree_lookup(peer, word), tree, sabst_find(tree, key));
        assert_same(splay_tree_predecessor(peer, word), tree, sabst_lower(tree, key));
        assert_same(splay_tree_successor(peer, word), tree, sabst_higher(tree, key));

        splay_tree_node root = peer->root;
        assert_same(splay_tree_min(peer), tree, sabst_first(tree));
        assert_same(splay_tree_max(peer), tree, sabst_last(tree));
        assert_ptr_equal(peer->root, root);

        struct cursor cursor = {tree, sabst_first(tree)};
        splay_tree_foreach(peer, visit, &cursor);
        assert_null(cursor.entry);

        if (random_below(&seed, 3) == 0) {
            splay_tree_remove(peer, word);
            sabst_remove(tree, key);
        } else {
            sabst_entry *entry;
            assert_int_equal(
                sabst_replace(tree, key, sabst_ptr(&ledger.values[OURS][step]), &entry), SABST_OK);
            assert_same(splay_tree_insert(peer, word, (uintptr_t)&ledger.values[PEER][step]), tree,
                        entry);
        }
        assert_released_alike(&ledger);
    }
    splay_tree_delete(peer);
    sabst_destroy(tree);
    assert_released_alike(&ledger);
}

static void only_libiberty_releases_what_is_stored_again(void **state)
{
    (void)state;
    struct object keys[SIDES] = {{0}};
    struct object values[SIDES] = {{0}};
    splay_tree peer = splay_tree_new(compare_words, release_word, release_word);
    sabst_tree *tree = tree_of(SABST_KEYS_CUSTOM, compare, release, release);
    for (int again = 0; again < 2; again++) {
        splay_tree_insert(peer, (uintptr_t)&keys[PEER], (uintptr_t)&values[PEER]);
        sabst_replace(tree, sabst_ptr(&keys[OURS]), sabst_ptr(&values[OURS]), NULL);
        assert_int_equal(keys[PEER].releases, again);
        assert_int_equal(values[PEER].releases, again);
        assert_int_equal(keys[OURS].releases + values[OURS].releases, 0);
    }
    splay_tree_delete(peer);
    sabst_destroy(tree);
}

static void only_sabst_releases_a_value_that_is_assigned_over(void **state)
{
    (void)state;
    struct object old[SIDES] = {{0}};
    struct object newer = {0};
    splay_tree peer = splay_tree_new(splay_tree_compare_ints, NULL, release_word);
    splay_tree_insert(peer, 1, (uintptr_t)&old[PEER])->value = (uintptr_t)&newer;
    splay_tree_delete(peer);
    assert_int_equal(old[PEER].releases, 0);

    sabst_tree *tree = tree_of(SABST_KEYS_INT, NULL, NULL, release);
    sabst_entry *entry;
    sabst_insert(tree, sabst_int(1), sabst_ptr(&old[OURS]), &entry);
    sabst_set_value(tree, entry, sabst_ptr(&newer));
    assert_int_equal(old[OURS].releases, 1);
    sabst_destroy(tree);
}

static int sign(int order)
{
    return (order > 0) - (order < 0);
}

static void the_stock_comparators_have_counterparts(void **state)
{
    (void)state;
    static const uintptr_t words[] = {
        0, 1, INT32_MAX, UINT32_MAX, (uintptr_t)1 << 32 | 1, (uintptr_t)1 << 63, UINTPTR_MAX};
    static const char *const strings[COUNT_OF(words)] = {"", "a", "ab", "b", "B", "\xC3\xA9", "a"};
    sabst_tree *ints = tree_of(SABST_KEYS_INT, NULL, NULL, NULL);
    sabst_tree *pointers = tree_of(SABST_KEYS_UINT, NULL, NULL, NULL);
    sabst_tree *texts = tree_of(SABST_KEYS_STRING, NULL, NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        for (size_t j = 0; j < COUNT_OF(words); j++) {
            assert_int_equal(
                sabst_compare(ints, sabst_int((int)words[i]), sabst_int((int)words[j])),
                splay_tree_compare_ints(words[i], words[j]));
            assert_int_equal(sabst_compare(pointers, sabst_uint(words[i]), sabst_uint(words[j])),
                             splay_tree_compare_pointers(words[i], words[j]));
            assert_int_equal(
                sabst_compare(texts, sabst_ptr(strings[i]), sabst_ptr(strings[j])),
                sign(splay_tree_compare_strings((uintptr_t)strings[i], (uintptr_t)strings[j])));
        }
    }
    /* Without the cast to int, keys that libiberty confuses are distinct. */
    assert_int_equal(splay_tree_compare_ints(words[1], words[4]), 0);
    assert_int_equal(sabst_compare(ints, sabst_uint(words[1]), sabst_uint(words[4])), -1);
    sabst_destroy(ints);
    sabst_destroy(pointers);
    sabst_destroy(texts);
}

static void *allocate_for_peer(int size, void *blocks)
{
    ++*(int *)blocks;
    return malloc((size_t)size);
}

static void deallocate_for_peer(void *block, void *blocks)
{
    --*(int *)blocks;
    free(block);
}

static void *allocate(size_t size, void *blocks)
{
    return allocate_for_peer((int)size, blocks);
}

static void deallocate(void *block, size_t size, void *blocks)
{
    (void)size;
    deallocate_for_peer(block, blocks);
}

static void sabst_asks_the_allocator_for_slabs(void **state)
{
    (void)state;
    int blocks[SIDES] = {0};
    splay_tree peer = splay_tree_new_with_allocator(
        splay_tree_compare_ints, NULL, NULL, allocate_for_peer, deallocate_for_peer, &blocks[PEER]);
    sabst_options options = SABST_OPTIONS_INIT;
    options.allocate = allocate;
    options.deallocate = deallocate;
    options.allocator_context = &blocks[OURS];
    sabst_tree *tree;
    assert_int_equal(sabst_create(&options, &tree), SABST_OK);
    for (uintptr_t key = 0; key < STEPS; key++) {
        splay_tree_insert(peer, key, 0);
        sabst_replace(tree, sabst_uint(key), sabst_uint(0), NULL);
    }
    assert_int_equal(blocks[PEER], STEPS + 1);
    assert_in_range(blocks[OURS], 1, STEPS / 10);
    splay_tree_delete(peer);
    sabst_destroy(tree);
    assert_int_equal(blocks[PEER], 0);
    assert_int_equal(blocks[OURS], 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_answer_and_release_alike),
        cmocka_unit_test(only_libiberty_releases_what_is_stored_again),
        cmocka_unit_test(only_sabst_releases_a_value_that_is_assigned_over),
        cmocka_unit_test(the_stock_comparators_have_counterparts),
        cmocka_unit_test(sabst_asks_the_allocator_for_slabs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
