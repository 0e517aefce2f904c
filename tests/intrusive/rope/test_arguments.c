/* The wrong calls that the model cannot make, callbacks that use other ropes, and damaged ropes. */
#include "cell.h"
#include "require.h"
#include "testing.h"

#include <sabst/forest.h>
#include <string.h>

enum { COUNT = 9 };

typedef struct small_rope {
    sabst_rope rope;
    cell cells[COUNT];
} small_rope;

static void fill(small_rope *small)
{
    memset(small, 0, sizeof *small);
    for (size_t i = 0; i < COUNT; i++)
        REQUIRE_OK(sabst_rope_insert(&small->rope, i, &small->cells[i].item));
    REQUIRE(sabst_rope_at(&small->rope, COUNT / 2));
}

static unsigned steer_to_top(const sabst_item *item, const sabst_item *left,
                             const sabst_item *right, void *context)
{
    (void)item, (void)left, (void)right, (void)context;
    return SABST_AT_ITEM;
}

static void require_not_held(sabst_rope *rope, sabst_item *item, sabst_status status)
{
    REQUIRE_EQUAL(sabst_rope_remove(rope, item), status);
    REQUIRE_EQUAL(sabst_rope_update(rope, item), status);
    REQUIRE_EQUAL(sabst_rope_index(rope, item), SIZE_MAX);
    REQUIRE_EQUAL(sabst_rope_peek_index(rope, item), SIZE_MAX);
    REQUIRE(!sabst_rope_next(rope, item) && !sabst_rope_prev(rope, item));
    REQUIRE(!sabst_rope_peek_next(rope, item) && !sabst_rope_peek_prev(rope, item));
    REQUIRE(!sabst_rope_run_before(rope, item) && !sabst_rope_run_after(rope, item));
    if (item) /* NULL starts a walk */
        REQUIRE(!sabst_rope_walk_next(rope, item, NULL, NULL) &&
                !sabst_rope_walk_prev(rope, item, NULL, NULL));
}

static void require_not_added(sabst_rope *rope, sabst_item *item, sabst_status status)
{
    sabst_rope empty = {0};
    REQUIRE_EQUAL(sabst_rope_insert(rope, 0, item), status);
    REQUIRE_EQUAL(sabst_rope_insert_before(rope, NULL, item), status);
    REQUIRE_EQUAL(sabst_rope_insert_after(rope, NULL, item), status);
    REQUIRE_EQUAL(sabst_rope_build(rope ? &empty : NULL, &item, 1), status);
}

static void null_rope(void **state)
{
    const sabst_status invalid = SABST_INVALID_ARGUMENT;
    small_rope small;
    cell spare = {0};
    const char *problem = "";
    (void)state;
    fill(&small);
    require_not_held(NULL, &small.cells[0].item, invalid);
    require_not_added(NULL, &spare.item, invalid);
    REQUIRE_EQUAL(sabst_rope_set_hooks(NULL, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_set_counters(NULL, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_split(NULL, 0, &small.rope), invalid);
    REQUIRE_EQUAL(sabst_rope_join(NULL, &small.rope), invalid);
    REQUIRE_EQUAL(sabst_rope_visit(NULL, 0, 0, read_cells, &spare), invalid);
    REQUIRE_EQUAL(sabst_rope_reverse(NULL, 0, 0), invalid);
    REQUIRE_EQUAL(sabst_rope_list(NULL, 0, 0, NULL), invalid);
    REQUIRE(sabst_rope_check(NULL, &problem) == invalid && !problem);
    REQUIRE(!sabst_rope_size(NULL) && !sabst_rope_height(NULL) && !sabst_rope_top(NULL));
    REQUIRE(!sabst_rope_at(NULL, 0) && !sabst_rope_peek_at(NULL, 0));
    REQUIRE(!sabst_rope_remove_at(NULL, 0));
    REQUIRE(!sabst_rope_search(NULL, steer_to_top, NULL));
    REQUIRE(!sabst_rope_peek_search(NULL, steer_to_top, NULL));
    sabst_rope_clear(NULL, NULL, NULL);
}

static void other_wrong_arguments(void **state)
{
    const sabst_status invalid = SABST_INVALID_ARGUMENT;
    small_rope small;
    small_rope saved;
    sabst_rope *rope = &small.rope;
    (void)state;
    fill(&small);
    memcpy(&saved, &small, sizeof saved);
    require_not_held(rope, NULL, invalid);
    require_not_added(rope, NULL, invalid);
    REQUIRE(!sabst_rope_of(NULL) && !(sabst_item_count)(NULL));
    REQUIRE(!sabst_rope_search(rope, NULL, NULL) && !sabst_rope_peek_search(rope, NULL, NULL));
    REQUIRE_EQUAL(sabst_rope_build(&(sabst_rope){0}, NULL, 1), invalid);
    REQUIRE_EQUAL(sabst_rope_split(rope, 0, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_split(rope, 0, rope), invalid);
    REQUIRE_EQUAL(sabst_rope_join(rope, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_join(rope, rope), invalid);
    REQUIRE_EQUAL(sabst_rope_visit(rope, 0, 1, NULL, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_list(rope, 0, 1, NULL), invalid);
    REQUIRE_EQUAL(sabst_rope_reverse(rope, 0, SIZE_MAX), invalid);
    REQUIRE_OK(sabst_rope_list(rope, 1, 1, NULL));
    assert_memory_equal(&small, &saved, sizeof saved);
}

static void copies_and_vertices_are_in_no_rope(void **state)
{
    small_rope small;
    sabst_forest forest = {0};
    sabst_item strangers[COUNT + 2] = {0};
    sabst_item spare = {0};
    (void)state;
    fill(&small);
    for (size_t i = 0; i < COUNT; i++)
        strangers[i] = small.cells[i].item;
    REQUIRE_OK(sabst_forest_link(&forest, &strangers[COUNT], &strangers[COUNT + 1]));
    for (size_t i = 0; i < COUNT_OF(strangers); i++) {
        REQUIRE(!sabst_rope_of(&strangers[i]));
        require_not_held(&small.rope, &strangers[i], SABST_NOT_FOUND);
        require_not_added(&small.rope, &strangers[i], SABST_EXISTS);
        REQUIRE_EQUAL(sabst_rope_insert_after(&small.rope, &strangers[i], &spare), SABST_NOT_FOUND);
    }

    sabst_item_init(NULL);
    sabst_item_init(&strangers[0]);
    REQUIRE_OK(sabst_rope_insert(&small.rope, 0, &strangers[0]));
    REQUIRE_OK(sabst_forest_cut(&forest, &strangers[COUNT], &strangers[COUNT + 1]));
    REQUIRE_OK(sabst_rope_insert(&small.rope, 0, &strangers[COUNT]));
    REQUIRE_OK(sabst_rope_insert(&small.rope, 0, &strangers[COUNT + 1]));
    REQUIRE_OK(sabst_rope_check(&small.rope, NULL));
}

/* An update that a forest left pending is for the vertex alone, not for its new neighbors. */
static void a_vertex_brings_no_update_into_a_rope(void **state)
{
    hook_calls calls = {0};
    const sabst_hooks hooks = cell_hooks(&calls);
    sabst_forest forest = {0};
    (void)state;
    REQUIRE_OK(sabst_forest_set_hooks(&forest, &hooks));
    for (int builds = 0; builds <= 1; builds++) {
        cell cells[COUNT] = {0};
        sabst_item *items[COUNT];
        sabst_rope rope = SABST_ROPE_INIT(&hooks);
        for (size_t i = 0; i < COUNT; i++) {
            items[i] = &cells[i].item;
            REQUIRE_OK(
                sabst_forest_visit(&forest, NULL, items[i], update_cells, &(cell_update){1, i, 0}));
            if (!builds)
                REQUIRE_OK(sabst_rope_insert(&rope, i / 2, items[i]));
        }
        if (builds)
            REQUIRE_OK(sabst_rope_build(&rope, items, COUNT));
        sabst_rope_clear(&rope, NULL, NULL);
        for (size_t i = 0; i < COUNT; i++)
            REQUIRE_EQUAL(cells[i].value, i);
    }
}

/* A rope remembers where its walk is, and must forget that once the item leaves, however it does.
 */
static void a_walk_does_not_follow_an_item_out(void **state)
{
    enum { REMOVE, SPLIT, JOIN, CLEAR };
    (void)state;
    for (int way = REMOVE; way <= CLEAR; way++) {
        small_rope small;
        sabst_rope other = {0};
        fill(&small);
        sabst_item *first = sabst_rope_walk_next(&small.rope, NULL, NULL, NULL);
        if (way == REMOVE)
            REQUIRE_OK(sabst_rope_remove(&small.rope, first));
        else if (way == SPLIT)
            REQUIRE_OK(sabst_rope_split(&small.rope, 0, &other));
        else if (way == JOIN)
            REQUIRE_OK(sabst_rope_join(&other, &small.rope));
        else
            sabst_rope_clear(&small.rope, NULL, NULL);
        sabst_item last = {0};
        if (!sabst_rope_of(first))
            REQUIRE_OK(sabst_rope_insert(&other, 0, first));
        REQUIRE_OK(sabst_rope_insert_before(&other, NULL, &last));
        require_not_held(&small.rope, first, SABST_NOT_FOUND);
    }
}

static void a_join_compares_every_hook(void **state)
{
    static const sabst_hooks none;
    static sabst_rope with_none = SABST_ROPE_INIT(&none);
    hook_calls calls;
    const sabst_hooks all = cell_hooks(&calls);
    const sabst_hooks others[] = {
        {.summarize = all.summarize},
        {.push = all.push},
        {.reverse = all.reverse},
        {.context = all.context},
    };
    small_rope small;
    (void)state;
    fill(&small);
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        sabst_rope other = SABST_ROPE_INIT(&others[i]);
        REQUIRE_EQUAL(sabst_rope_join(&other, &small.rope), SABST_INCOMPATIBLE);
    }
    REQUIRE_OK(sabst_rope_join(&with_none, &small.rope));
    REQUIRE_EQUAL(sabst_rope_size(&with_none), COUNT);
}

static void put_back_first(sabst_item *item, void *context)
{
    small_rope *small = context;
    for (size_t i = 0; i < COUNT; i++)
        REQUIRE(sabst_rope_of(&small->cells[i].item) ==
                (i < sabst_rope_size(&small->rope) ? &small->rope : NULL));
    REQUIRE_OK(sabst_rope_insert(&small->rope, 0, item));
}

static void a_release_may_use_the_rope(void **state)
{
    small_rope small;
    (void)state;
    fill(&small);
    sabst_rope_clear(&small.rope, put_back_first, &small);
    for (size_t i = 0; i < COUNT; i++)
        REQUIRE(sabst_rope_at(&small.rope, COUNT - 1 - i) == &small.cells[i].item);
}

static void require_problem(const sabst_rope *rope, const char *words)
{
    const char *problem = NULL;
    REQUIRE_EQUAL(sabst_rope_check(rope, &problem), SABST_CORRUPT);
    REQUIRE(problem && strstr(problem, words));
}

static void the_check_notices_damage(void **state)
{
    small_rope small;
    (void)state;
    fill(&small);
    const sabst_rope moved = small.rope;
    require_problem(&moved, "moved");
    for (size_t i = 0; i < COUNT; i++) {
        sabst_item *item = &small.cells[i].item;
        const sabst_item right = *item;
        item->above ^= 1;
        require_problem(&small.rope, "link back");
        *item = right;
        item->child[i % 2] = item;
        require_problem(&small.rope, "link back");
        *item = right;
        for (int bit = 0; bit < 64; bit++) {
            item->state ^= UINT64_C(1) << bit;
            if (bit != 40 && bit != 41) /* A pending update or reversal is no damage. */
                require_problem(&small.rope, bit == 42 ? "not marked" : "count or height");
            *item = right;
        }
    }
    const char *problem = "";
    REQUIRE(sabst_rope_check(&small.rope, &problem) == SABST_OK && !problem);
}

/* No call makes a long chain, so this one is linked by hand. */
static void the_check_notices_a_chain(void **state)
{
    sabst_item chain[40] = {0};
    sabst_rope rope = {0};
    (void)state;
    REQUIRE_OK(sabst_rope_insert(&rope, 0, &chain[0]));
    for (size_t i = 1; i < COUNT_OF(chain); i++) {
        chain[i] = chain[i - 1];
        chain[i].child[0] = &chain[i - 1];
        chain[i].state += (UINT64_C(1) << 56) + 1;
        chain[i - 1].above = (uintptr_t)&chain[i] + 2;
        rope.root = &chain[i];
    }
    require_problem(&rope, "too tall");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(null_rope),
        cmocka_unit_test(other_wrong_arguments),
        cmocka_unit_test(copies_and_vertices_are_in_no_rope),
        cmocka_unit_test(a_vertex_brings_no_update_into_a_rope),
        cmocka_unit_test(a_walk_does_not_follow_an_item_out),
        cmocka_unit_test(a_join_compares_every_hook),
        cmocka_unit_test(a_release_may_use_the_rope),
        cmocka_unit_test(the_check_notices_damage),
        cmocka_unit_test(the_check_notices_a_chain),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
