/* Loops over a tree that changes under them, written as the header shows. */
#include <stdbool.h>

#include "require.h"
#include "testing.h"
#include "trees.h"

enum { LIMIT = 300 };

typedef struct walk {
    sabst_tree *tree;
    bool present[LIMIT];
    uint64_t seed;
} walk;

static walk start_walk(int index)
{
    sabst_options options = configuration(index);
    walk run = {tree_new(&options), .seed = (uint64_t)index};
    for (int key = 0; key < LIMIT; key += 2) {
        tree_fill(run.tree, key, key);
        run.present[key] = true;
    }
    return run;
}

/* The next present key in `direction`, or the first number outside the range. */
static int next_present(const walk *run, int key, int direction)
{
    do
        key += direction;
    while (key >= 0 && key < LIMIT && !run->present[key]);
    return key;
}

/* Finds, inserts or removes some other key, most often one close by. */
static void disturb(walk *run, int current)
{
    int offset = (int)random_below(&run->seed, random_below(&run->seed, 4) ? 7 : LIMIT) - 3;
    int key = (current + LIMIT + offset) % LIMIT;
    uint64_t action = random_below(&run->seed, 3);
    if (action == 0 || key == current) {
        REQUIRE_EQUAL(sabst_find(run->tree, sabst_int(key)) != NULL, run->present[key]);
        return;
    }
    if (run->present[key])
        REQUIRE_OK(sabst_remove(run->tree, sabst_int(key)));
    else
        tree_fill(run->tree, key, key);
    run->present[key] = !run->present[key];
}

static void other_entries_may_come_and_go(void **state)
{
    (void)state;
    for (int index = 0; index < 2 * INT_CONFIGURATIONS; index++) {
        walk run = start_walk(index % INT_CONFIGURATIONS);
        bool forward = index < INT_CONFIGURATIONS;
        int key = next_present(&run, forward ? -1 : LIMIT, forward ? 1 : -1);
        for (sabst_entry *e = (forward ? sabst_first : sabst_last)(run.tree); e;
             e = (forward ? sabst_next : sabst_prev)(run.tree, e)) {
            for (int i = 0; i < 3; i++)
                disturb(&run, key);
            REQUIRE_EQUAL(sabst_key(run.tree, e).i, key);
            key = next_present(&run, key, forward ? 1 : -1);
        }
        REQUIRE_EQUAL(key, forward ? LIMIT : -1);
        sabst_destroy(run.tree);
    }
}

static void the_current_entry_may_be_removed(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        walk run = start_walk(index);
        for (int pass = 0; pass < 2; pass++) {
            int key = next_present(&run, -1, 1);
            for (sabst_entry *e = sabst_first(run.tree), *next; e; e = next) {
                REQUIRE_EQUAL(sabst_key(run.tree, e).i, key);
                if (pass == 0)
                    disturb(&run, key);
                next = sabst_next(run.tree, e);
                if (pass == 1 || random_below(&run.seed, 2)) {
                    REQUIRE_OK(sabst_remove_entry(run.tree, e));
                    run.present[key] = false;
                }
                key = next_present(&run, key, 1);
            }
            REQUIRE_EQUAL(key, LIMIT);
        }
        require_range(run.tree, 1, 0);
        sabst_destroy(run.tree);
    }
}

static void the_range_loop_visits_just_its_range(void **state)
{
    (void)state;
    sabst_tree *tree = start_walk(0).tree;
    for (int bounds = 0; bounds < 12 * 12; bounds++) {
        sabst_datum low = sabst_int(bounds / 12);
        sabst_datum high = sabst_int(bounds % 12);
        int64_t key = low.i + low.i % 2;
        for (sabst_entry *e = sabst_ceiling(tree, low);
             e && sabst_compare(tree, sabst_key(tree, e), high) <= 0; e = sabst_next(tree, e)) {
            REQUIRE(sabst_key(tree, e).i == key && key <= high.i);
            key += 2;
        }
        REQUIRE(key > high.i);
    }
    sabst_destroy(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_entries_may_come_and_go),
        cmocka_unit_test(the_current_entry_may_be_removed),
        cmocka_unit_test(the_range_loop_visits_just_its_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
