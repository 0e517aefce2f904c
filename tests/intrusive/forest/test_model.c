/* Seeded calls on forests with every choice of hooks, against a table of parents. */
#include "effort.h"
#include "parent_table.h"
#include "testing.h"

/* The second vertex of each call is less than `reach` past the first: a short one makes paths. */
static void run_calls(unsigned size, unsigned reach, int steps)
{
    for (unsigned setup = 0; setup < FOREST_SETUPS; setup++) {
        if (setup & WITH_SUMMARIZE && setup & (WITH_PUSH | WITH_REVERSE | WITH_HANG))
            continue; /* the same as without it */
        if (setup & WITH_SUBTREE_UPDATES && setup & (WITH_SUMMARIZE | WITH_PUSH | WITH_HANG))
            continue; /* the same as without those */
        uint64_t seed = setup + (uint64_t)size * FOREST_SETUPS;
        parent_table *table = parent_table_new(setup, size);
        for (int step = 0; step < steps; step++) {
            const unsigned kind = (unsigned)random_below(&seed, 12);
            const unsigned a = (unsigned)random_below(&seed, size);
            const bool edits = kind < 4;
            const unsigned b = a + (unsigned)random_below(&seed, edits ? reach : size);
            parent_table_call(table, kind, a, b, random_next(&seed));
            if (edits && step % 2)
                for (unsigned i = 0; i < size / 8; i++)
                    parent_table_call(table, 0, a + i, b + i, 0);
            if (size <= 16 || step % 8 == 0)
                parent_table_compare(table);
        }
        parent_table_free(table);
    }
}

static void tiny_forests(void **state)
{
    (void)state;
    for (unsigned size = 1; size <= 6; size++)
        run_calls(size, size, by_effort(60, 400, 20000));
}

static void bushy_forests(void **state)
{
    (void)state;
    run_calls(16, 16, by_effort(150, 1500, 100000));
    run_calls(MOST_VERTICES, MOST_VERTICES, by_effort(150, 1500, 100000));
}

static void deep_forests(void **state)
{
    (void)state;
    run_calls(16, 2, by_effort(150, 1500, 100000));
    run_calls(MOST_VERTICES, 3, by_effort(150, 1500, 100000));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tiny_forests),
        cmocka_unit_test(bushy_forests),
        cmocka_unit_test(deep_forests),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
