/* With a bounded depth, no one request does much of the lookaside's upkeep. */
#include "allocator.h"
#include "effort.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

static int compare_numbers(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return (a.u > b.u) - (a.u < b.u);
}

static uint64_t count_hash(sabst_datum key, void *hashes)
{
    ++*(uint64_t *)hashes;
    return key.u;
}

/* Filling the lookaside hashes each entry, so the hashes of one request show its share. */
static uint64_t most_hashes_in_a_request(uint32_t flags, int size)
{
    uint64_t hashes;
    uint64_t most = 0;
    sabst_options options = configuration_for(SABST_KEYS_CUSTOM, PLAIN_CONFIGURATIONS);
    options.flags |= flags;
    options.compare = compare_numbers;
    options.hash = count_hash;
    options.context = &hashes;
    sabst_tree *tree = tree_new(&options);
    uint64_t seed = 1;
    for (int i = 0; i < 8 * size; i++) {
        if (i == 7 * size)
            sabst_reset_cost(tree);
        hashes = 0;
        const sabst_datum key = sabst_uint(random_below(&seed, (uint64_t)size));
        sabst_insert(tree, key, key, NULL);
        most = hashes > most ? hashes : most;
    }
    REQUIRE_AT_MOST(size * 3 / 4, sabst_total_cost(tree).hits);
    REQUIRE_OK(sabst_check(tree, NULL));
    sabst_destroy(tree);
    return most;
}

static void the_lookaside_is_filled_a_little_at_a_time(void **state)
{
    (void)state;
    const int size = by_effort(2000, 14000, 900000);
    REQUIRE_AT_MOST(size / 2, most_hashes_in_a_request(0, size));
    REQUIRE_AT_MOST(most_hashes_in_a_request(SABST_BOUNDED_DEPTH, size), 17);
}

/* A gradual refill keeps its place in the slabs, among which a join can put another tree's. */
static void a_refill_outlasts_joins_and_removals(void **state)
{
    (void)state;
    enum { SIZE = 700, JOINED = 300, LAST = SIZE + 1 };
    const uint32_t flags = SABST_BOUNDED_DEPTH | SABST_LOOKASIDE;
    for (int moment = 30; moment < SIZE; moment += by_effort(7, 1, 1)) {
        test_allocator allocator = {0};
        sabst_tree *tree = tree_measured(&allocator, flags);
        sabst_tree *other = tree_measured(&allocator, flags);
        sabst_tree *stranger;
        tree_fill(other, -JOINED, LAST);
        REQUIRE_OK(sabst_split(other, sabst_int(1), &stranger));
        for (int key = 1; key <= SIZE; key++) {
            tree_fill(tree, key, key);
            REQUIRE(sabst_find(tree, sabst_int((key + 1) / 2)));
            REQUIRE(!sabst_peek(tree, sabst_int(key + 1)));
            if (key == moment) {
                REQUIRE_OK(sabst_join(tree, other));
                sabst_destroy(other);
            } else if (key == moment + 20 || (key == SIZE && stranger)) {
                REQUIRE_OK(sabst_check(tree, NULL));
                REQUIRE_EQUAL(sabst_remove_range(tree, sabst_int(-JOINED), sabst_int(-1)), JOINED);
                sabst_destroy(stranger);
                stranger = NULL;
            }
        }
        require_range(tree, 0, SIZE);
        tree_destroy_last(tree, &allocator);
    }
}

/* The latest block that is larger than any slab, and so a table. It starts as all ones. */
typedef struct watched_table {
    uint64_t *words;
    size_t count;
} watched_table;

static void *allocate_watched(size_t size, void *context)
{
    enum { LARGEST_SLAB = 12 * 1024 };
    void *block = malloc(size);
    REQUIRE(block);
    if (size > LARGEST_SLAB)
        *(watched_table *)context = (watched_table){memset(block, 0xFF, size), size / 8};
    return block;
}

static void free_watched(void *block, size_t size, void *context)
{
    (void)size;
    if (((watched_table *)context)->words == block)
        *(watched_table *)context = (watched_table){NULL, 0};
    free(block);
}

/* The most bytes of a new table that one request writes for the first time, to the nearest KiB. */
static size_t most_kib_cleared_in_a_request(uint32_t flags)
{
    enum { SIZE = 6000, WORDS_PER_KIB = 128 };
    watched_table table = {NULL, 0};
    sabst_options options = SABST_OPTIONS_INIT;
    options.flags = flags | SABST_LOOKASIDE;
    options.allocate = allocate_watched;
    options.deallocate = free_watched;
    options.allocator_context = &table;
    sabst_tree *tree = tree_new(&options);
    size_t most = 0;
    size_t known = 0;
    for (int64_t i = 0; i < 2 * (int64_t)SIZE; i++) {
        const size_t former_count = table.count;
        sabst_insert(tree, sabst_int(i / 2), sabst_int(0), NULL);
        known = table.count == former_count ? known : 0;
        size_t written = 0;
        for (size_t word = WORDS_PER_KIB; word < table.count; word += WORDS_PER_KIB)
            written += table.words[word] != UINT64_MAX;
        most = written - known > most ? written - known : most;
        known = written;
    }
    REQUIRE_AT_MOST(63, known);
    sabst_destroy(tree);
    return most;
}

static void the_lookaside_is_cleared_a_little_at_a_time(void **state)
{
    (void)state;
    REQUIRE_AT_MOST(63, most_kib_cleared_in_a_request(0));
    REQUIRE_AT_MOST(most_kib_cleared_in_a_request(SABST_BOUNDED_DEPTH), 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lookaside_is_filled_a_little_at_a_time),
        cmocka_unit_test(the_lookaside_is_cleared_a_little_at_a_time),
        cmocka_unit_test(a_refill_outlasts_joins_and_removals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
