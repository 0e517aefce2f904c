/* The height of large ropes, and how often their hooks run, under patterns that make chains. */
#include "cell.h"
#include "effort.h"
#include "require.h"
#include "testing.h"

#include <stdlib.h>

static void a_million_prepends_stay_shallow(void **state)
{
    const size_t count = (size_t)by_effort(10000, 1000000, 1000000);
    sabst_item *items = calloc(count, sizeof *items);
    sabst_rope rope = {0};
    sabst_cost cost = {0};
    (void)state;
    REQUIRE(items);
    for (size_t i = 0; i < count; i++)
        REQUIRE_OK(sabst_rope_insert(&rope, 0, &items[i]));
    REQUIRE_AT_MOST(sabst_rope_height(&rope), 89);
    REQUIRE_OK(sabst_rope_set_counters(&rope, &cost));
    REQUIRE(sabst_rope_at(&rope, count - 1) == &items[0]);
    REQUIRE_AT_MOST(cost.depth, 89);
    REQUIRE_OK(sabst_rope_check(&rope, NULL));
    sabst_rope_clear(&rope, NULL, NULL);
    REQUIRE(!sabst_rope_size(&rope) && !sabst_rope_of(&items[0]));
    free(items);
}

/* Only a root may be one too tall, as prepending often leaves it. A join makes it a child. */
static void a_join_repairs_the_lower_root(void **state)
{
    enum { MOST = 64 };
    (void)state;
    for (size_t count = 1; count < MOST; count++) {
        sabst_item items[MOST] = {0};
        sabst_rope lower = {0}, upper = {0};
        for (size_t i = 0; i < count; i++)
            REQUIRE_OK(sabst_rope_insert(&lower, 0, &items[i]));
        REQUIRE_OK(sabst_rope_insert(&upper, 0, &items[count]));
        REQUIRE_OK(sabst_rope_join(&lower, &upper));
        REQUIRE_OK(sabst_rope_check(&lower, NULL));
    }
}

static unsigned toward_index(const sabst_item *item, const sabst_item *left,
                             const sabst_item *right, void *context)
{
    size_t *index = context;
    (void)item, (void)right;
    if (*index <= sabst_item_count(left))
        return *index < sabst_item_count(left) ? SABST_IN_LEFT : SABST_AT_ITEM;
    *index -= sabst_item_count(left) + 1;
    return SABST_IN_RIGHT;
}

/* The model's ropes are too small for the descents that prefetch. */
static void a_large_rope_gives_the_right_ranges(void **state)
{
    enum { COUNT = 5000, WIDTH = 3 };
    static sabst_item items[COUNT];
    sabst_rope rope = {0};
    (void)state;
    for (size_t i = 0; i < COUNT; i++)
        REQUIRE_OK(sabst_rope_insert(&rope, i, &items[i]));
    REQUIRE_OK(sabst_rope_reverse(&rope, 0, COUNT));
    for (size_t step = 0; step < COUNT; step++) {
        const size_t from = step * 7919 % (COUNT - WIDTH + 1);
        sabst_item *listed[WIDTH];
        REQUIRE_OK(sabst_rope_list(&rope, from, from + WIDTH, listed));
        for (size_t i = 0; i < WIDTH; i++)
            REQUIRE(listed[i] == &items[COUNT - 1 - from - i]);
        size_t index = step;
        REQUIRE(sabst_rope_search(&rope, toward_index, &index) == &items[COUNT - 1 - step]);
    }
    REQUIRE_OK(sabst_rope_check(&rope, NULL));
}

typedef struct counted_rope {
    sabst_rope rope;
    hook_calls calls;
    cell *cells;
    size_t count;
    uint64_t seed;
} counted_rope;

/* Step `i` of a pattern, which makes at most two calls. */
typedef void pattern(counted_rope *r, size_t i);

static void append(counted_rope *r, size_t i)
{
    REQUIRE_OK(sabst_rope_insert_before(&r->rope, NULL, &r->cells[i].item));
}

static void insert_in_the_middle(counted_rope *r, size_t i)
{
    REQUIRE_OK(sabst_rope_insert(&r->rope, i / 2, &r->cells[i].item));
}

static void scan(counted_rope *r, size_t i)
{
    REQUIRE(sabst_rope_at(&r->rope, i));
}

static void remove_from_both_ends(counted_rope *r, size_t i)
{
    REQUIRE(sabst_rope_remove_at(&r->rope, i % 2 ? r->count - 1 - i : 0));
}

static void reverse_prefix(counted_rope *r, size_t i)
{
    REQUIRE_OK(sabst_rope_reverse(&r->rope, 0, i));
}

static void cut_and_paste(counted_rope *r, size_t i)
{
    sabst_rope upper = {0};
    REQUIRE_OK(sabst_rope_split(&r->rope, i, &upper));
    REQUIRE_OK(sabst_rope_join(&r->rope, &upper));
}

static void update_at_random(counted_rope *r, size_t i)
{
    const size_t from = (size_t)random_below(&r->seed, i + 1);
    REQUIRE_OK(sabst_rope_visit(&r->rope, from, i + 1, update_cells, &(cell_update){2, 1, 1}));
}

static void require_logarithmic(counted_rope *r, pattern *step, uint64_t lg)
{
    const hook_calls first = r->calls;
    for (size_t i = 0; i < r->count; i++) {
        const uint64_t before = r->calls.summarize;
        step(r, i);
        REQUIRE_AT_MOST(r->calls.summarize - before, 2 * lg * lg);
        require_bounded_height(&r->rope);
    }
    REQUIRE_AT_MOST(r->calls.summarize - first.summarize, 3 * lg * r->count);
    REQUIRE_AT_MOST(r->calls.push - first.push, 3 * lg * r->count);
    REQUIRE_AT_MOST(r->calls.reverse - first.reverse, 3 * lg * r->count);
    REQUIRE_OK(sabst_rope_check(&r->rope, NULL));
}

static void hooks_run_a_logarithmic_number_of_times(void **state)
{
    const uint64_t lg = (uint64_t)by_effort(10, 14, 20);
    counted_rope r = {.count = (size_t)1 << lg};
    const sabst_hooks hooks = cell_hooks(&r.calls);
    (void)state;
    r.cells = calloc(r.count, sizeof *r.cells);
    REQUIRE(r.cells);
    REQUIRE_OK(sabst_rope_set_hooks(&r.rope, &hooks));

    pattern *const plain[] = {append, scan, cut_and_paste, remove_from_both_ends,
                              insert_in_the_middle};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        require_logarithmic(&r, plain[i], lg);
    REQUIRE_EQUAL(r.calls.reverse, 0);
    require_logarithmic(&r, reverse_prefix, lg);
    REQUIRE_EQUAL(r.calls.push, 0);

    /* An update is pushed from each item of its range once, and from no other. */
    REQUIRE_OK(sabst_rope_visit(&r.rope, 100, 200, update_cells, &(cell_update){2, 1, 1}));
    require_logarithmic(&r, scan, lg);
    REQUIRE_EQUAL(r.calls.push, 100);

    require_logarithmic(&r, update_at_random, lg);
    require_logarithmic(&r, remove_from_both_ends, lg);
    free(r.cells);
}

/* Each link of the tree is followed twice, and a pending update is pushed from each item once. */
static void k_steps_of_a_walk_follow_2k_links(void **state)
{
    enum { COUNT = 1000 };
    static cell cells[COUNT];
    counted_rope r = {.cells = cells, .count = COUNT};
    const sabst_hooks hooks = cell_hooks(&r.calls);
    sabst_cost cost = {0};
    (void)state;
    REQUIRE_OK(sabst_rope_set_hooks(&r.rope, &hooks));
    REQUIRE_OK(sabst_rope_set_counters(&r.rope, &cost));
    for (size_t i = 0; i < COUNT; i++)
        append(&r, i);
    for (size_t round = 1; round <= 20; round++) {
        /* It goes on from an item that it reached before the update. */
        const bool forward = round % 2;
        sabst_item *at =
            (forward ? sabst_rope_walk_next : sabst_rope_walk_prev)(&r.rope, NULL, NULL, NULL);
        REQUIRE_OK(sabst_rope_visit(&r.rope, 0, COUNT, update_cells, &(cell_update){1, 1, 0}));
        const size_t height = sabst_rope_height(&r.rope);
        cost = (sabst_cost){0};
        r.calls = (hook_calls){0};
        for (size_t k = 1; k < COUNT; k++) {
            at = (forward ? sabst_rope_walk_next : sabst_rope_walk_prev)(&r.rope, at, NULL, NULL);
            REQUIRE(at == &cells[forward ? k : COUNT - 1 - k].item);
            REQUIRE_EQUAL(cell_of(at)->value, round);
            REQUIRE_AT_MOST(k, cost.walked);
            REQUIRE_AT_MOST(cost.walked, 2 * k + 3 * height);
        }
        REQUIRE(r.calls.push == COUNT && !r.calls.summarize && !cost.operations && !cost.cost);
        scan(&r, (size_t)random_below(&r.seed, COUNT)); /* for another shape */
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_million_prepends_stay_shallow),
        cmocka_unit_test(a_join_repairs_the_lower_root),
        cmocka_unit_test(a_large_rope_gives_the_right_ranges),
        cmocka_unit_test(hooks_run_a_logarithmic_number_of_times),
        cmocka_unit_test(k_steps_of_a_walk_follow_2k_links),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
