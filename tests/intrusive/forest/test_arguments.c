/* What is no vertex is refused, what the counters count, and what the check notices. */
#include <sabst/forest.h>
#include <sabst/rope.h>
#include <stdlib.h>
#include <string.h>

#include "effort.h"
#include "testing.h"

enum { SIZE = 9 };

static bool never_visit(sabst_item *top, void *context)
{
    (void)top, (void)context;
    fail();
    return false;
}

static unsigned never_steer(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                            void *context)
{
    (void)item, (void)left, (void)right, (void)context;
    fail();
    return 0;
}

static void assert_pair_refused(sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    assert_int_equal(sabst_forest_link(forest, a, b), SABST_INVALID_ARGUMENT);
    assert_int_equal(sabst_forest_cut(forest, a, b), SABST_INVALID_ARGUMENT);
    assert_false(sabst_forest_connected(forest, a, b));
    assert_null(sabst_forest_common_ancestor(forest, a, b));
    if (!a && b && !sabst_rope_of(b))
        return; /* That is the path from the root. */
    assert_int_equal(sabst_forest_visit(forest, a, b, never_visit, NULL), SABST_INVALID_ARGUMENT);
    assert_null(sabst_forest_search(forest, a, b, never_steer, NULL));
    assert_null(sabst_forest_at(forest, a, b, 0));
}

static void assert_refused(sabst_forest *forest, sabst_item *wrong, sabst_item *right)
{
    const char *problem = NULL;
    assert_pair_refused(forest, wrong, right);
    assert_pair_refused(forest, right, wrong);
    assert_pair_refused(forest, NULL, wrong);
    assert_int_equal(sabst_forest_set_root(forest, wrong), SABST_INVALID_ARGUMENT);
    assert_int_equal(sabst_forest_cut_parent(forest, wrong), SABST_INVALID_ARGUMENT);
    assert_int_equal(sabst_forest_expose(forest, wrong), SABST_INVALID_ARGUMENT);
    assert_int_equal(sabst_forest_update(forest, wrong), SABST_INVALID_ARGUMENT);
    assert_null(sabst_forest_root(forest, wrong));
    assert_null(sabst_forest_parent(forest, wrong));
    assert_true(sabst_forest_depth(forest, wrong) == SIZE_MAX);
    assert_int_equal(sabst_forest_check(forest, wrong, &problem), SABST_INVALID_ARGUMENT);
    assert_non_null(problem);
}

static void link_path(sabst_forest *forest, sabst_item *items)
{
    for (size_t v = 1; v < SIZE; v++)
        assert_int_equal(sabst_forest_link(forest, &items[v], &items[v - 1]), SABST_OK);
}

static void what_is_no_vertex_changes_nothing(void **state)
{
    static struct {
        sabst_forest forest;
        sabst_cost cost;
        sabst_rope rope;
        sabst_item vertices[SIZE], in_rope[SIZE];
    } now, before;
    sabst_item *vertex = &now.vertices[2];
    (void)state;
    link_path(&now.forest, now.vertices);
    assert_int_equal(sabst_forest_set_counters(&now.forest, &now.cost), SABST_OK);
    for (size_t i = 0; i < SIZE; i++)
        assert_int_equal(sabst_rope_insert(&now.rope, i / 2, &now.in_rope[i]), SABST_OK);
    memcpy(&before, &now, sizeof now);

    assert_refused(NULL, vertex, &now.vertices[3]);
    assert_refused(&now.forest, NULL, vertex);
    for (size_t i = 0; i < SIZE; i++)
        assert_refused(&now.forest, &now.in_rope[i], vertex);
    assert_int_equal(sabst_forest_visit(&now.forest, vertex, vertex, NULL, NULL),
                     SABST_INVALID_ARGUMENT);
    assert_null(sabst_forest_search(&now.forest, vertex, vertex, NULL, NULL));
    assert_int_equal(sabst_forest_set_hooks(NULL, NULL), SABST_INVALID_ARGUMENT);
    assert_int_equal(sabst_forest_set_counters(NULL, &now.cost), SABST_INVALID_ARGUMENT);
    sabst_item_set_pending(NULL);
    assert_memory_equal(&now, &before, sizeof now);
}

/* A root that all its children hang off points to nothing, and must still be refused. */
static void a_rope_takes_a_vertex_only_without_edges(void **state)
{
    sabst_forest forest = {0};
    sabst_rope rope = {0};
    sabst_item items[SIZE] = {0};
    (void)state;
    link_path(&forest, items);
    for (size_t v = 0; v < SIZE; v++) {
        assert_int_equal(sabst_forest_set_root(&forest, &items[v]), SABST_OK);
        assert_int_equal(sabst_forest_expose(&forest, &items[v]), SABST_OK);
        for (size_t other = 0; other < SIZE; other++)
            assert_int_equal(sabst_rope_insert(&rope, 0, &items[other]), SABST_EXISTS);
    }
    for (size_t v = 1; v < SIZE; v++)
        assert_int_equal(sabst_forest_cut(&forest, &items[v], &items[v - 1]), SABST_OK);
    for (size_t v = 0; v < SIZE; v++)
        assert_int_equal(sabst_rope_insert(&rope, 0, &items[v]), SABST_OK);
    assert_int_equal(sabst_rope_check(&rope, NULL), SABST_OK);
    sabst_rope_clear(&rope, NULL, NULL);
    link_path(&forest, items);
    assert_int_equal(sabst_forest_depth(&forest, &items[SIZE - 1]), SIZE - 1);
}

static void counters_add_up_the_splay_paths(void **state)
{
    sabst_forest forest = {0};
    sabst_cost cost = {0};
    sabst_item items[SIZE] = {0};
    (void)state;
    link_path(&forest, items); /* Each vertex is a path of its own. */
    assert_int_equal(sabst_forest_set_counters(&forest, &cost), SABST_OK);
    /* This counts three vertices for each of its two climbs. */
    assert_true(sabst_forest_connected(&forest, &items[2], &items[1]));
    /* This splays each path, and then the root, which is just beneath the top. */
    assert_ptr_equal(sabst_forest_root(&forest, &items[SIZE - 1]), &items[0]);
    assert_int_equal(sabst_forest_expose(&forest, &items[0]), SABST_OK);
    assert_int_equal(sabst_forest_set_counters(&forest, NULL), SABST_OK);
    assert_int_equal(sabst_forest_depth(&forest, &items[4]), 4);
    const sabst_cost expected = {.depth = SIZE + 2 + 1,
                                 .crossing = SIZE + 2 + 1,
                                 .cost = 2 * 3 + SIZE + 2 + 1,
                                 .operations = 3,
                                 .max_depth = SIZE + 2};
    assert_memory_equal(&cost, &expected, sizeof cost);
}

static void assert_noticed(sabst_item *vertex, sabst_item *victim, sabst_item wrong)
{
    const sabst_forest forest = {0};
    const sabst_item right = *victim;
    const char *problem = NULL;
    *victim = wrong;
    assert_int_equal(sabst_forest_check(&forest, vertex, &problem), SABST_CORRUPT);
    assert_non_null(problem);
    *victim = right;
    assert_int_equal(sabst_forest_check(&forest, vertex, &problem), SABST_OK);
    assert_null(problem);
}

static void the_check_notices_what_is_overwritten(void **state)
{
    sabst_forest forest = {0};
    sabst_rope rope = {0};
    sabst_item items[SIZE] = {0}, in_rope = {0};
    sabst_item *last = &items[SIZE - 1];
    (void)state;
    assert_int_equal(sabst_rope_insert(&rope, 0, &in_rope), SABST_OK);
    link_path(&forest, items);
    assert_int_equal(sabst_forest_expose(&forest, last - 1), SABST_OK);
    assert_ptr_equal(sabst_forest_parent(&forest, &items[4]), &items[3]);
    for (sabst_item *victim = items; victim < last; victim++) {
        sabst_item wrong = *victim;
        wrong.state++;
        assert_noticed(last, victim, wrong);
        assert_noticed(last, victim, in_rope);
        for (size_t side = 0; side < 2; side++) {
            for (size_t v = 0; v <= SIZE; v++) {
                wrong = *victim;
                wrong.child[side] = v < SIZE ? &items[v] : NULL;
                if (wrong.child[side] != victim->child[side])
                    assert_noticed(last, victim, wrong);
            }
        }
    }
    sabst_item on_a_cycle = items[3]; /* the top of the root's path */
    on_a_cycle.above = (uintptr_t)last;
    assert_noticed(last, &items[3], on_a_cycle);
}

static void a_rope_refuses_a_vertex_with_more_edges_than_it_can_count(void **state)
{
    (void)state;
    const size_t edges = (size_t)by_effort(1 << 8, 1 << 21, 1 << 22);
    sabst_item *leaves = calloc(edges, sizeof *leaves);
    assert_non_null(leaves);
    sabst_forest forest = {0};
    sabst_rope rope = {0};
    sabst_item hub = {0};
    for (size_t i = 0; i < edges; i++)
        assert_int_equal(sabst_forest_link(&forest, &leaves[i], &hub), SABST_OK);
    assert_int_equal(sabst_rope_insert(&rope, 0, &hub), SABST_EXISTS);
    for (size_t i = 1; i < edges; i++)
        assert_int_equal(sabst_forest_cut(&forest, &leaves[i], &hub), SABST_OK);
    assert_int_equal(sabst_rope_insert(&rope, 0, &hub), SABST_EXISTS);
    free(leaves);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_no_vertex_changes_nothing),
        cmocka_unit_test(a_rope_takes_a_vertex_only_without_edges),
        cmocka_unit_test(a_rope_refuses_a_vertex_with_more_edges_than_it_can_count),
        cmocka_unit_test(counters_add_up_the_splay_paths),
        cmocka_unit_test(the_check_notices_what_is_overwritten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
