/* The layouts that programs compile in, wrong calls, and uses that the models do not make. */
#include "numbers.h"
#include "testing.h"

#include <string.h>

#define WORD sizeof(void *)
#define REFUSED(call) REQUIRE_EQUAL(call, SABST_INVALID_ARGUMENT)

_Static_assert(sizeof(sabst_node) == 3 * WORD && offsetof(sabst_node, above) == 2 * WORD, "node");
_Static_assert(sizeof(sabst_head) == 7 * WORD + 8 && offsetof(sabst_head, end) == WORD &&
                   offsetof(sabst_head, size) == 3 * WORD,
               "head");
_Static_assert(WORD != 8 || (sizeof(sabst_piece) == 56 && offsetof(sabst_piece, weight) == 32 &&
                             offsetof(sabst_piece, neighbor) == 40),
               "piece");
_Static_assert(WORD != 8 || (sizeof(sabst_sequence) == 64 && offsetof(sabst_sequence, end) == 8),
               "sequence");

static void null_reads_as_empty(void **state)
{
    const char *problem = "";
    const int key = 0;
    uint64_t within = 1;
    sabst_node unlinked = {0};
    (void)state;
    REQUIRE(!sabst_node_size(NULL) && !sabst_node_first(NULL) && !sabst_node_last(NULL));
    REQUIRE(!sabst_node_root(NULL) && !sabst_node_left(NULL) && !sabst_node_right(NULL));
    REQUIRE(!sabst_node_next(NULL) && !sabst_node_prev(NULL) && !sabst_node_parent(NULL));
    REQUIRE(!sabst_node_next(&unlinked) && !sabst_node_prev(&unlinked));
    REQUIRE(!sabst_node_parent(&unlinked) && !sabst_node_is_linked(&unlinked));
    REQUIRE(!sabst_node_is_linked(NULL) && !number_at(NULL));
    REQUIRE(!sabst_node_find(NULL, probe_number, &key));
    REQUIRE(sabst_node_check(NULL, by_key, NULL, &problem) == SABST_OK && !problem);
    sabst_node_clear(NULL, NULL, NULL);
    sabst_node_rebalance(NULL);
    sabst_node_init(NULL);
    sabst_piece_init(NULL);

    REQUIRE(!sabst_sequence_total(NULL) && !sabst_sequence_weight(NULL));
    REQUIRE(!sabst_sequence_is_linked(NULL));
    REQUIRE(!sabst_sequence_first(NULL) && !sabst_sequence_last(NULL));
    REQUIRE(!sabst_sequence_next(NULL) && !sabst_sequence_prev(NULL));
    REQUIRE(!sabst_sequence_select(NULL, 0, &within) && within == 0);
    REQUIRE_OK(sabst_sequence_check(NULL, NULL));
    sabst_sequence_rebalance(NULL);
}

static void trees_refuse_null(void **state)
{
    sabst_head head = {0};
    sabst_head other = {0};
    number numbers[2] = {0};
    sabst_node *linked = &numbers[0].node;
    sabst_node *spare = &numbers[1].node;
    sabst_node *result = spare;
    (void)state;
    REQUIRE_OK(sabst_node_add_unique(&head, linked, by_key, NULL, NULL));
    const sabst_head before = head;

    REFUSED(sabst_node_set_algorithm(NULL, SABST_SPLAY, SABST_DELETE_JOIN));
    REFUSED(sabst_node_set_algorithm(&head, (sabst_algorithm)3, SABST_DELETE_COLE));
    REFUSED(sabst_node_set_algorithm(&head, SABST_TOP_DOWN, (sabst_deletion)3));
    REFUSED(sabst_node_set_summary(NULL, count_nodes, NULL));
    REFUSED(sabst_node_set_counters(NULL, NULL));
    REFUSED(sabst_node_add(NULL, spare, by_key, NULL));
    REFUSED(sabst_node_add(&head, NULL, by_key, NULL));
    REFUSED(sabst_node_add(&head, spare, NULL, NULL));
    REFUSED(sabst_node_add_unique(NULL, spare, by_key, NULL, NULL));
    REFUSED(sabst_node_add_unique(&head, NULL, by_key, NULL, NULL));
    REFUSED(sabst_node_add_unique(&head, spare, NULL, NULL, &result));
    REQUIRE(!result && !sabst_node_find(&head, NULL, NULL));
    REFUSED(sabst_node_insert_before(NULL, NULL, spare));
    REFUSED(sabst_node_insert_after(&head, linked, NULL));
    REFUSED(sabst_node_replace(&head, linked, NULL));
    REFUSED(sabst_node_remove(NULL, linked));
    REFUSED(sabst_node_remove(&other, NULL));
    REFUSED(sabst_node_adjust(NULL, linked));
    REFUSED(sabst_node_rotate(&head, NULL));
    REFUSED(sabst_node_update(&head, NULL));
    REFUSED(sabst_node_range(NULL, linked, linked, &result));
    REFUSED(sabst_node_range(&head, NULL, linked, &result));
    REFUSED(sabst_node_range(&head, linked, NULL, &result));
    REFUSED(sabst_node_range(&head, linked, linked, NULL));
    REFUSED(sabst_node_split(NULL, linked, &other));
    REFUSED(sabst_node_split(&head, linked, NULL));
    REFUSED(sabst_node_split(&head, linked, &head));
    REFUSED(sabst_node_join(NULL, &head));
    REFUSED(sabst_node_join(&head, NULL));
    REFUSED(sabst_node_join(&head, &head));
    REQUIRE(memcmp(&head, &before, sizeof head) == 0 && !sabst_node_is_linked(spare));
}

static void sequences_refuse_null(void **state)
{
    sabst_sequence text = {0};
    sabst_sequence other = {0};
    sabst_piece piece = {0};
    (void)state;
    REFUSED(sabst_sequence_insert_before(NULL, NULL, &piece, 1));
    REFUSED(sabst_sequence_insert_after(&text, NULL, NULL, 1));
    REQUIRE_OK(sabst_sequence_insert_after(&text, NULL, &piece, 1));
    REFUSED(sabst_sequence_remove(NULL, &piece));
    REFUSED(sabst_sequence_remove(&other, NULL));
    REFUSED(sabst_sequence_set_weight(NULL, &piece, 2));
    REFUSED(sabst_sequence_set_weight(&other, NULL, 2));
    REFUSED(sabst_sequence_split(NULL, &piece, &other));
    REFUSED(sabst_sequence_split(&text, &piece, NULL));
    REFUSED(sabst_sequence_split(&text, &piece, &text));
    REFUSED(sabst_sequence_join(NULL, &text));
    REFUSED(sabst_sequence_join(&text, NULL));
    REFUSED(sabst_sequence_join(&text, &text));
    REQUIRE_EQUAL(sabst_sequence_offset(NULL, &piece), UINT64_MAX);
    REQUIRE_EQUAL(sabst_sequence_offset(&other, NULL), UINT64_MAX);
    REQUIRE(sabst_sequence_select(&text, 0, NULL) == &piece);
    REQUIRE_OK(sabst_sequence_check(&text, NULL));
}

static void init_makes_any_bytes_unlinked(void **state)
{
    sabst_head head = {0};
    sabst_sequence text = {0};
    number one;
    sabst_piece piece;
    (void)state;
    memset(&one, 0xA5, sizeof one);
    REQUIRE_EQUAL(sabst_node_add(&head, &one.node, by_key, NULL), SABST_EXISTS);
    sabst_node_init(&one.node);
    REQUIRE(!sabst_node_left(&one.node) && !sabst_node_right(&one.node));
    REQUIRE_EQUAL(sabst_node_remove(&head, &one.node), SABST_NOT_FOUND);
    REQUIRE_OK(sabst_node_add(&head, &one.node, by_key, NULL));
    REQUIRE_OK(sabst_node_check(&head, by_key, NULL, NULL));

    memset(&piece, 0xA5, sizeof piece);
    REQUIRE_EQUAL(sabst_sequence_insert_after(&text, NULL, &piece, 1), SABST_EXISTS);
    sabst_piece_init(&piece);
    REQUIRE(!sabst_sequence_weight(&piece) && !sabst_sequence_next(&piece));
    REQUIRE_OK(sabst_sequence_insert_after(&text, NULL, &piece, 1));
    REQUIRE_OK(sabst_sequence_check(&text, NULL));
}

static void a_head_can_move_but_a_node_cannot(void **state)
{
    enum { COUNT = 4 };
    sabst_head old = {0};
    number *numbers = numbers_new(COUNT);
    (void)state;
    add_in_order(&old, numbers, COUNT);
    sabst_head moved = old;
    old = (sabst_head){0};
    for (int i = 0; i < COUNT; i++) {
        number copy = numbers[i];
        REQUIRE_EQUAL(sabst_node_remove(&moved, &copy.node), SABST_NOT_FOUND);
        REQUIRE_EQUAL(sabst_node_remove(&old, &numbers[i].node), SABST_NOT_FOUND);
        REQUIRE_OK(sabst_node_remove(&moved, &numbers[i].node));
        REQUIRE_OK(sabst_node_check(&moved, by_key, NULL, NULL));
    }
    free(numbers);
}

/* The top of the other tree points nowhere, so a climb that goes too far crashes. */
static void a_small_tree_gives_up_on_a_deep_node_of_another(void **state)
{
    enum { DEPTH = 100 };
    sabst_head small = {0};
    sabst_head deep = {0};
    number only = {0};
    number *numbers = numbers_new(DEPTH);
    (void)state;
    add_in_order(&small, &only, 1);
    add_in_order(&deep, numbers, DEPTH);
    numbers[DEPTH - 1].node.above = sizeof(void *);
    REQUIRE_EQUAL(sabst_node_remove(&small, &numbers[0].node), SABST_NOT_FOUND);
    free(numbers);
}

static void counters_add_up_until_stopped(void **state)
{
    sabst_head head = {0};
    sabst_cost cost = {0};
    number *numbers = numbers_new(5);
    (void)state;
    REFUSED(sabst_node_set_sized_counters(&head, &cost, offsetof(sabst_cost, walked) + 7));
    add_in_order(&head, numbers, 5);
    REQUIRE_OK(sabst_node_set_counters(&head, &cost));
    REQUIRE_OK(sabst_node_adjust(&head, &numbers[0].node));
    REQUIRE_OK(sabst_node_adjust(&head, &numbers[0].node));
    REQUIRE_OK(sabst_node_set_sized_counters(&head, NULL, 0));
    REQUIRE_OK(sabst_node_adjust(&head, &numbers[4].node));
    REQUIRE(cost.operations == 2 && cost.depth == 6 && cost.max_depth == 5 && cost.crossing == 3);
    free(numbers);
}

static void split_passes_settings_on_and_join_wants_them_alike(void **state)
{
    sabst_head head = {0};
    sabst_head upper = {0};
    sabst_head bare = {0};
    sabst_cost cost = {0};
    number *numbers = numbers_new(6);
    (void)state;
    add_in_order(&head, numbers, 6);
    REQUIRE_OK(sabst_node_set_summary(&head, count_nodes, &cost));
    REQUIRE_OK(sabst_node_split(&head, NULL, &upper));
    REQUIRE(sabst_node_size(&head) == 6 && sabst_node_size(&upper) == 0);
    REQUIRE_OK(sabst_node_join(&head, &upper));

    upper = bare;
    REQUIRE_OK(sabst_node_set_counters(&head, &cost));
    REQUIRE_OK(sabst_node_split(&head, &numbers[2].node, &upper));
    REQUIRE_OK(sabst_node_remove(&upper, &numbers[4].node));
    REQUIRE(count_in(sabst_node_root(&upper)) == 3 && cost.operations == 1);

    REQUIRE_OK(sabst_node_set_summary(&upper, count_nodes, NULL));
    REQUIRE_EQUAL(sabst_node_join(&head, &upper), SABST_INCOMPATIBLE);
    REQUIRE_EQUAL(sabst_node_join(&bare, &upper), SABST_INCOMPATIBLE);
    REQUIRE_OK(sabst_node_set_summary(&head, NULL, &cost));
    REQUIRE_OK(sabst_node_join(&bare, &head));
    REQUIRE(sabst_node_size(&bare) == 2 && sabst_node_size(&upper) == 3);
    free(numbers);
}

static void keep_odd_keys(sabst_node *node, void *head)
{
    if (number_at(node)->key % 2)
        REQUIRE_OK(sabst_node_add(head, node, by_key, NULL));
    else
        free(number_at(node));
}

static void free_number(sabst_node *node, void *freed)
{
    ++*(int *)freed;
    free(number_at(node));
}

static void clearing_can_free_nodes_or_add_them_back(void **state)
{
    sabst_head head = {0};
    int freed = 0;
    (void)state;
    for (int i = 0; i < 100; i++) {
        number *one = numbers_new(1);
        one->key = i * 37 % 100;
        add_in_order(&head, one, 1);
    }
    sabst_node_clear(&head, keep_odd_keys, &head);
    REQUIRE_OK(sabst_node_check(&head, by_key, NULL, NULL));
    sabst_node_clear(&head, free_number, &freed);
    REQUIRE_EQUAL(freed, 50);
}

static int at_random(const sabst_node *a, const sabst_node *b, void *seed)
{
    (void)a;
    (void)b;
    return (int)random_below(seed, 3) - 1;
}

static void a_faulty_comparator_loses_no_node(void **state)
{
    enum { COUNT = 300 };
    sabst_head head = {0};
    number *numbers = numbers_new(COUNT);
    uint64_t seed = 3;
    (void)state;
    for (int i = 0; i < COUNT; i++) {
        if (sabst_node_add_unique(&head, &numbers[i].node, at_random, &seed, NULL) != SABST_OK)
            REQUIRE_OK(sabst_node_add(&head, &numbers[i].node, at_random, &seed));
        sabst_node_floor(&head, probe_number, &numbers[i / 2].key);
        sabst_node_find(&head, probe_number, &numbers[i / 3].key);
        REQUIRE_OK(sabst_node_check(&head, NULL, NULL, NULL));
    }
    for (int i = 0; i < COUNT; i++)
        REQUIRE_OK(sabst_node_remove(&head, &numbers[i].node));
    REQUIRE(!sabst_node_root(&head));
    free(numbers);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(null_reads_as_empty),
        cmocka_unit_test(trees_refuse_null),
        cmocka_unit_test(sequences_refuse_null),
        cmocka_unit_test(init_makes_any_bytes_unlinked),
        cmocka_unit_test(a_head_can_move_but_a_node_cannot),
        cmocka_unit_test(a_small_tree_gives_up_on_a_deep_node_of_another),
        cmocka_unit_test(counters_add_up_until_stopped),
        cmocka_unit_test(split_passes_settings_on_and_join_wants_them_alike),
        cmocka_unit_test(clearing_can_free_nodes_or_add_them_back),
        cmocka_unit_test(a_faulty_comparator_loses_no_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
