/*
 * Every call that climbs or descends, on a chain, in a thread with a 64 KiB stack. The length of
 * the chain is the first argument, if there is one.
 */
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): for PTHREAD_STACK_MIN

#include "effort.h"
#include "numbers.h"
#include "small_stack.h"
#include "testing.h"
#include "trees.h"

static int length;

/* Returns the node at the bottom. */
static sabst_node *rebuild(sabst_head *head, number *numbers, bool descending)
{
    sabst_node_clear(head, NULL, NULL);
    for (int i = 0; i < length; i++)
        add_in_order(head, &numbers[descending ? length - 1 - i : i], 1);
    sabst_node *deepest = descending ? sabst_node_last(head) : sabst_node_first(head);
    REQUIRE_EQUAL(depth_of(deepest), length);
    return deepest;
}

static void use_tree(number *numbers, const sabst_options *options, bool descending)
{
    sabst_head head = {0};
    sabst_head upper = {0};
    sabst_cost cost = {0};
    sabst_node *top;
    REQUIRE_OK(sabst_node_set_algorithm(&head, options->algorithm, options->deletion));
    REQUIRE_OK(sabst_node_remove(&head, rebuild(&head, numbers, descending)));

    sabst_node *deepest = rebuild(&head, numbers, descending);
    const int *key = &number_at(deepest)->key;
    REQUIRE_OK(sabst_node_check(&head, by_key, NULL, NULL));
    REQUIRE_OK(sabst_node_set_summary(&head, count_nodes, NULL));
    REQUIRE_OK(sabst_node_set_counters(&head, &cost));
    REQUIRE(sabst_node_peek(&head, probe_number, key) == deepest);
    REQUIRE_OK(sabst_node_rotate(&head, deepest));
    REQUIRE(sabst_node_find(&head, probe_number, key) == deepest);
    REQUIRE_AT_MOST(length - 1, cost.depth);

    rebuild(&head, numbers, descending);
    REQUIRE_OK(sabst_node_range(&head, &numbers[1].node, &numbers[length - 2].node, &top));
    REQUIRE_EQUAL(count_in(top), length - 2);

    rebuild(&head, numbers, descending);
    REQUIRE_OK(sabst_node_split(&head, &numbers[length / 2].node, &upper));
    REQUIRE_EQUAL(sabst_node_size(&head), length / 2);
    REQUIRE_OK(sabst_node_join(&head, &upper));
    REQUIRE_EQUAL(count_in(sabst_node_root(&head)), length);

    deepest = rebuild(&head, numbers, descending);
    sabst_node_rebalance(&head);
    REQUIRE_AT_MOST(depth_of(deepest), 32);
    REQUIRE_OK(sabst_node_check(&head, by_key, NULL, NULL));
    REQUIRE_EQUAL(count_in(sabst_node_root(&head)), length);
    sabst_node_clear(&head, NULL, NULL);
}

static void use_sequence(bool by_handle)
{
    sabst_sequence text = {0};
    sabst_sequence upper = {0};
    sabst_piece *pieces = piece_chain_new(&text, length);
    sabst_piece *deepest = &pieces[length - 1];
    REQUIRE_EQUAL(depth_of(&deepest->node), length);
    REQUIRE_OK(sabst_sequence_check(&text, NULL));
    if (!by_handle)
        REQUIRE(sabst_sequence_select(&text, (uint64_t)length - 1, NULL) == deepest);
    REQUIRE_OK(sabst_sequence_split(&text, deepest, &upper));
    REQUIRE_OK(sabst_sequence_join(&upper, &text));
    REQUIRE_EQUAL(sabst_sequence_offset(&upper, deepest - 1), length - 1);
    while (sabst_sequence_first(&upper))
        REQUIRE_OK(sabst_sequence_remove(&upper, sabst_sequence_first(&upper)));
    free(pieces);
}

static void rebalance_sequence(void)
{
    sabst_sequence text = {0};
    sabst_piece *pieces = piece_chain_new(&text, length);
    sabst_sequence_rebalance(&text);
    REQUIRE_AT_MOST(depth_of(&pieces[length - 1].node), 32);
    REQUIRE_OK(sabst_sequence_check(&text, NULL));
    free(pieces);
}

static void *use_chains(void *unused)
{
    number *numbers = numbers_new(length);
    for (int index = 0; index < NINE_CONFIGURATIONS; index++) {
        const sabst_options options = configuration(index);
        use_tree(numbers, &options, index % 2);
    }
    free(numbers);
    use_sequence(false);
    use_sequence(true);
    rebalance_sequence();
    return unused;
}

static void chains_fit_a_small_stack(void **state)
{
    (void)state;
    run_on_a_small_stack(use_chains);
}

int main(int argc, char **argv)
{
    length = argc > 1 ? (int)strtol(argv[1], NULL, 10) : by_effort(10000, 100000, 10000000);
    const struct CMUnitTest tests[] = {cmocka_unit_test(chains_fit_a_small_stack)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
