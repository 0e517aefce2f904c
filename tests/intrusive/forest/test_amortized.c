/* Every call keeps to amortized O(log n), and to a small stack, on paths, stars and random trees.
 */
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): for PTHREAD_STACK_MIN

#include <sabst/forest.h>

#include "effort.h"
#include "require.h"
#include "small_stack.h"

enum { LOG_SIZE = 10, SIZE = 1 << LOG_SIZE, CALLS = 2 * SIZE, MOST_CLIMBED = 2 * 33 };
enum shape { PATH, BACKWARD_PATH, STAR, BINARY, RANDOM, DEEP_RANDOM, SHAPES };
enum order { ASCENDING, DESCENDING, ENDS, BIT_REVERSED, SHUFFLED, ORDERS };

typedef struct trial {
    sabst_forest forest;
    sabst_cost cost;
    uint64_t callbacks;
    unsigned way_back; /* what the next search falls back on */
    size_t linked_to[SIZE];
    sabst_item items[SIZE], outsider;
} trial;

static void count_summary(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)item, (void)left, (void)right;
    ((trial *)context)->callbacks++;
}

static bool leave_update(sabst_item *top, void *context)
{
    (void)top, (void)context;
    return true;
}

/* Goes as deep as it can, finds nothing there, and may go back to where it began. */
static unsigned into_a_dead_end(const sabst_item *item, const sabst_item *left,
                                const sabst_item *right, void *context)
{
    trial *t = context;
    (void)item, (void)right;
    t->callbacks++;
    const unsigned way_back = t->way_back;
    t->way_back = 0;
    if (way_back)
        return SABST_IN_LEFT | way_back;
    return sabst_item_count(left) > sabst_item_count(right) ? SABST_IN_LEFT : SABST_IN_RIGHT;
}

static size_t parent_in(enum shape shape, size_t v, uint64_t *seed)
{
    if (shape == PATH || shape == BACKWARD_PATH)
        return v - 1;
    if (shape == STAR || shape == BINARY)
        return shape == STAR ? 0 : (v - 1) / 2;
    return v - 1 - (size_t)random_below(seed, shape == DEEP_RANDOM && v > 3 ? 3 : v);
}

static size_t vertex_in(enum order order, size_t step, uint64_t *seed)
{
    size_t reversed = 0;
    for (size_t bit = 0; bit < LOG_SIZE; bit++)
        reversed = reversed << 1 | (step >> bit & 1);
    const size_t choices[ORDERS] = {step % SIZE, SIZE - 1 - step % SIZE, step % 2 * (SIZE - 1),
                                    reversed, (size_t)random_below(seed, SIZE)};
    return choices[order];
}

static void plant(trial *t, enum shape shape)
{
    uint64_t seed = shape;
    for (size_t i = 1; i < SIZE; i++) {
        const size_t v = shape == BACKWARD_PATH ? SIZE - i : i;
        t->linked_to[v] = parent_in(shape, v, &seed);
        REQUIRE_OK(sabst_forest_link(&t->forest, &t->items[v], &t->items[t->linked_to[v]]));
    }
}

/* The counters see only what is splayed. So a descent must have left its end on top. */
static void require_on_top(trial *t, sabst_item *found)
{
    const uint64_t before = t->cost.cost;
    if (found)
        REQUIRE_OK(sabst_forest_update(&t->forest, found));
    REQUIRE_AT_MOST(t->cost.cost - before, 1);
}

enum {
    RELINK,
    RELINK_TO_PARENT,
    WRONG_LINK,
    WRONG_CUT,
    SET_ROOT,
    MEET,
    CONNECTED,
    APART,
    ADD_LEAF,
    ROOT,
    PARENT,
    MIDDLE,
    VISIT,
    WRONG_VISIT,
    SEARCH_FROM_ROOT,
    SEARCH,
    SEARCH_AND_RETURN,
    KINDS
};

static void make_call(trial *t, int kind, size_t v, size_t other)
{
    sabst_forest *forest = &t->forest;
    sabst_item *a = &t->items[v], *b = &t->items[other], *linked = &t->items[t->linked_to[v]];
    t->way_back = kind == SEARCH_AND_RETURN ? SABST_AT_ITEM : SABST_IN_RIGHT;
    if (kind == RELINK && v > 0) {
        REQUIRE_OK(sabst_forest_cut(forest, a, linked));
        REQUIRE_OK(sabst_forest_link(forest, a, linked));
    } else if (kind == RELINK_TO_PARENT && v > 0) {
        REQUIRE_OK(sabst_forest_expose(forest, b));
        REQUIRE_OK(sabst_forest_cut_parent(forest, a));
        REQUIRE_OK(sabst_forest_link(forest, a, linked));
    } else if (kind == WRONG_LINK) {
        REQUIRE_EQUAL(sabst_forest_link(forest, a, b), SABST_EXISTS);
    } else if (kind == WRONG_CUT && t->linked_to[v] != other && t->linked_to[other] != v) {
        REQUIRE_EQUAL(sabst_forest_cut(forest, a, b), SABST_NOT_FOUND);
    } else if (kind == SET_ROOT) {
        REQUIRE_OK(sabst_forest_set_root(forest, a));
    } else if (kind == MEET) {
        REQUIRE(sabst_forest_common_ancestor(forest, a, b));
    } else if (kind == CONNECTED) {
        REQUIRE(sabst_forest_connected(forest, a, b));
    } else if (kind == APART) {
        REQUIRE(!sabst_forest_connected(forest, a, &t->outsider));
    } else if (kind == ADD_LEAF) {
        REQUIRE_OK(sabst_forest_link(forest, &t->outsider, a));
        REQUIRE_OK(sabst_forest_cut(forest, &t->outsider, a));
    } else if (kind == ROOT) {
        require_on_top(t, sabst_forest_root(forest, a));
    } else if (kind == PARENT) {
        require_on_top(t, sabst_forest_parent(forest, a));
    } else if (kind == MIDDLE) {
        require_on_top(t, sabst_forest_at(forest, NULL, a, sabst_forest_depth(forest, a) / 2));
    } else if (kind == VISIT) {
        REQUIRE_OK(sabst_forest_visit(forest, a, b, leave_update, NULL));
    } else if (kind == WRONG_VISIT) {
        REQUIRE_EQUAL(sabst_forest_visit(forest, a, &t->outsider, leave_update, NULL),
                      SABST_NOT_FOUND);
    } else if (kind == SEARCH_FROM_ROOT) {
        REQUIRE(!sabst_forest_search(forest, NULL, a, into_a_dead_end, t));
    } else if (kind == SEARCH) {
        REQUIRE(!sabst_forest_search(forest, a, b, into_a_dead_end, t));
    } else if (kind == SEARCH_AND_RETURN) {
        REQUIRE(sabst_forest_search(forest, NULL, a, into_a_dead_end, t) == a);
    }
}

static void make_calls(trial *t, enum shape shape, enum order order, int kind)
{
    uint64_t seed = order;
    plant(t, shape);
    t->cost = (sabst_cost){0};
    t->callbacks = 0;
    for (size_t step = 0; step < CALLS; step++) {
        const size_t v = vertex_in(order, step, &seed);
        make_call(t, kind, v, (v + SIZE / 2) % SIZE);
    }
}

static void every_call_is_logarithmic(void **state)
{
    static trial counted, plain;
    static const sabst_hooks hooks = {
        .summarize = count_summary, .push = count_summary, .context = &counted};
    (void)state;
    for (int i = 0; i < SHAPES * ORDERS * KINDS; i += by_effort(17, 1, 1)) {
        const enum shape shape = (enum shape)(i % SHAPES);
        const enum order order = (enum order)(i / SHAPES % ORDERS);
        const int kind = i / SHAPES / ORDERS;
        current_place.key = i;
        counted = plain = (trial){0};
        REQUIRE_OK(sabst_forest_set_hooks(&counted.forest, &hooks));
        REQUIRE_OK(sabst_forest_set_counters(&counted.forest, &counted.cost));
        make_calls(&counted, shape, order, kind);
        REQUIRE_AT_MOST(counted.cost.depth, 6 * LOG_SIZE * CALLS);
        REQUIRE_AT_MOST(counted.cost.cost - counted.cost.depth, MOST_CLIMBED * CALLS);
        REQUIRE_AT_MOST(counted.callbacks, 8 * LOG_SIZE * CALLS);

        /* A forest with no hooks or counters has loops of its own, which must do the same. */
        make_calls(&plain, shape, order, kind);
        for (size_t v = 0; v < SIZE; v++)
            REQUIRE_EQUAL(sabst_item_count(&plain.items[v]), sabst_item_count(&counted.items[v]));
    }
}

static void ignore_run(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)item, (void)left, (void)right, (void)context;
}

/* Exposing each new end of a path makes it one splay tree that is a chain. */
static void *use_long_chains(void *unused)
{
    static const sabst_hooks hooks = {.summarize = ignore_run, .push = ignore_run};
    const size_t size = (size_t)by_effort(20000, 100000, 3000000);
    for (int call = 0; call < 6; call++) {
        sabst_forest forest = {0};
        sabst_item *items = calloc(size, sizeof *items), *last = &items[size - 1];
        REQUIRE(items);
        REQUIRE_OK(sabst_forest_set_hooks(&forest, call % 2 ? &hooks : NULL));
        for (size_t v = 1; v < size; v++) {
            REQUIRE_OK(sabst_forest_link(&forest, &items[v], &items[v - 1]));
            REQUIRE_OK(sabst_forest_expose(&forest, &items[v]));
        }
        REQUIRE_OK(sabst_forest_visit(&forest, NULL, last, leave_update, NULL));
        REQUIRE_OK(sabst_forest_check(&forest, items, NULL));
        if (call / 2 == 0)
            REQUIRE(sabst_forest_root(&forest, last) == items);
        else if (call / 2 == 1)
            REQUIRE(sabst_forest_at(&forest, last, items, size - 2) == &items[1]);
        else
            REQUIRE_OK(sabst_forest_cut(&forest, &items[0], &items[1]));
        free(items);
    }
    return unused;
}

static void no_call_needs_a_deep_stack(void **state)
{
    (void)state;
    run_on_a_small_stack(use_long_chains);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_is_logarithmic),
        cmocka_unit_test(no_call_needs_a_deep_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
