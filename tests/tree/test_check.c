/* sabst_check() against damage that only a stray write could do, so this suite sees inside. */
#include <string.h>

#include "model.h"
#include "require.h"
#include "testing.h"
#include "tree/adjust/bounded_depth.h"
#include "trees.h"

enum { SIZE = 5 };

static void require_corrupt(const sabst_tree *tree)
{
    const char *problem = NULL;
    REQUIRE_EQUAL(sabst_check(tree, &problem), SABST_CORRUPT);
    REQUIRE(problem && strlen(problem) > 10);
    REQUIRE_EQUAL(sabst_check(tree, NULL), SABST_CORRUPT);
}

/* Points the link at every other entry, and at none. */
static void damage_link(const sabst_tree *tree, node **link, node *const *targets)
{
    node *original = *link;
    for (size_t i = 0; i <= SIZE; i++) {
        *link = targets[i];
        if (*link != original)
            require_corrupt(tree);
    }
    *link = original;
}

static void damage_count(const sabst_tree *tree, size_t *count)
{
    *count += 1;
    require_corrupt(tree);
    *count -= 2;
    require_corrupt(tree);
    *count += 1;
}

static void damage_entry(const sabst_tree *tree, node *entry, node *const *targets)
{
    damage_link(tree, &entry->child[LEFT], targets);
    damage_link(tree, &entry->child[RIGHT], targets);
    damage_link(tree, &entry->next, targets);
    node *prev = node_prev(entry);
    for (size_t i = 0; i <= SIZE; i++) {
        node_set_prev(entry, targets[i]);
        if (targets[i] != prev)
            require_corrupt(tree);
    }
    node_set_prev(entry, prev);
    if (has_counts(tree))
        damage_count(tree, &entry->left_size);
    for (size_t side = LEFT; is_bounded(tree) && side <= RIGHT; side++) {
        for (int bit = 0; bit < 64; bit++) {
            entry->measures[side] ^= UINT64_C(1) << bit;
            require_corrupt(tree);
            entry->measures[side] ^= UINT64_C(1) << bit;
        }
    }
}

static void damage_every_field(sabst_tree *tree)
{
    node *targets[SIZE + 1] = {sabst_first(tree)};
    for (size_t i = 1; i < SIZE; i++)
        targets[i] = sabst_next(tree, targets[i - 1]);
    for (size_t i = 0; i < SIZE; i++)
        damage_entry(tree, targets[i], targets);
    damage_link(tree, &tree->root, targets);
    damage_link(tree, &tree->end[LEFT], targets);
    damage_link(tree, &tree->end[RIGHT], targets);
    damage_count(tree, &tree->size);
    damage_count(tree, &tree->nodes.spare_count);
    REQUIRE_OK(sabst_check(tree, NULL));
}

static void any_one_wrong_link_or_count_is_found(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index += NINE_CONFIGURATIONS) {
        sabst_options options = configuration(index);
        sabst_tree *tree = tree_new(&options);
        int order[SIZE] = {0, 1, 2, 3, 4};
        int trees = 0;
        do {
            sabst_datum keys[SIZE];
            for (size_t i = 0; i < SIZE; i++)
                keys[i] = sabst_int(order[i]);
            if (sabst_load_preorder(tree, keys, NULL, SIZE) == SABST_OK) {
                damage_every_field(tree);
                trees++;
            }
            sabst_clear(tree);
        } while (next_permutation(order, SIZE));
        assert_int_equal(trees, 42);
        sabst_destroy(tree);
    }
}

/* A chain of 27 keeps the rule, and one of 28 does not. Only the root may break it. */
static void a_subtree_that_is_too_tall_is_found(void **state)
{
    (void)state;
    enum { LONGEST_CHAIN = 27 };
    for (int length = LONGEST_CHAIN; length <= LONGEST_CHAIN + 3; length++) {
        const sabst_options options = configuration(UNBOUNDED_CONFIGURATIONS);
        sabst_tree *tree = tree_new(&options);
        tree_fill(tree, 1, length);
        tree->root = NULL;
        for (node *at = tree->end[LEFT]; at; tree->root = at, at = at->next) {
            at->child[LEFT] = tree->root;
            at->child[RIGHT] = NULL;
            at->measures[LEFT] = measure_at(tree->root);
            at->measures[RIGHT] = EMPTY_MEASURE;
        }
        REQUIRE_EQUAL(sabst_check(tree, NULL),
                      length <= LONGEST_CHAIN + 1 ? SABST_OK : SABST_CORRUPT);
        sabst_destroy(tree);
    }
}

static void a_cycle_among_spare_entries_is_found(void **state)
{
    (void)state;
    sabst_tree *tree = tree_new(NULL);
    tree_fill(tree, 1, SIZE);
    REQUIRE_EQUAL(sabst_remove_range(tree, sabst_int(1), sabst_int(SIZE)), SIZE);
    cell *spare = tree->nodes.spare;
    const cell *next = cell_link(spare);
    cell_set_link(spare, spare);
    require_corrupt(tree);
    cell_set_link(spare, next);
    sabst_destroy(tree);
}

#ifndef SABST_SMALL
static void a_lookaside_that_leads_to_another_tree_is_found(void **state)
{
    (void)state;
    const sabst_options options = configuration(PLAIN_CONFIGURATIONS);
    sabst_tree *trees[] = {tree_new(&options), tree_new(&options)};
    const sabst_datum key = sabst_int(7);
    for (size_t i = 0; i < COUNT_OF(trees); i++) {
        tree_fill(trees[i], 1, 100);
        while (!sabst_last_cost(trees[i]).hits)
            REQUIRE(sabst_find(trees[i], key));
    }
    const hash_table *cache = &trees[0]->cache.table;
    bucket *line = bucket_for(cache, key.u);
    const bucket sound = *line;
    table_put(cache, key.u, sabst_peek(trees[1], key));
    require_corrupt(trees[0]);
    *line = sound;
    line->tags |= (uint64_t)BUCKET_SLOTS << CURSOR_SHIFT;
    require_corrupt(trees[0]);
    *line = sound;
    REQUIRE_OK(sabst_check(trees[0], NULL));
    sabst_destroy(trees[0]);
    sabst_destroy(trees[1]);
}
#endif

/* Only a memory checker can report it. Without one, it must still do no harm. */
static void removing_an_entry_twice_follows_none_of_its_links(void **state)
{
    (void)state;
    const sabst_options options = configuration_for(SABST_KEYS_STRING, 0);
    sabst_tree *tree = tree_new(&options);
    sabst_entry *entry;
    REQUIRE_OK(sabst_reserve(tree, 10));
    REQUIRE_OK(sabst_insert(tree, sabst_ptr("a"), sabst_int(0), NULL));
    REQUIRE_OK(sabst_insert(tree, sabst_ptr("b"), sabst_int(0), &entry));
    REQUIRE_OK(sabst_remove_entry(tree, entry));
    REQUIRE(is_removed(entry));
    if (!tree->nodes.checked) {
        node_prev(entry)->key = sabst_uint(1);
        REQUIRE_EQUAL(sabst_remove_entry(tree, entry), SABST_NOT_FOUND);
    }
    sabst_destroy(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_one_wrong_link_or_count_is_found),
        cmocka_unit_test(a_subtree_that_is_too_tall_is_found),
        cmocka_unit_test(a_cycle_among_spare_entries_is_found),
#ifndef SABST_SMALL
        cmocka_unit_test(a_lookaside_that_leads_to_another_tree_is_found),
#endif
        cmocka_unit_test(removing_an_entry_twice_follows_none_of_its_links),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
