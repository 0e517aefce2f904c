/* What entries that hold copies promise, beyond the results and shapes that the model checks. */
#include <stdio.h>

#include "allocator.h"
#include "keys.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

enum { LARGEST = 1024, PER_ENTRY = 16 * 1024 };

static const char longest_short[] = "fifteen letters";
static const char shortest_long[] = "sixteen letters.";
static const sabst_datum zero;

static sabst_tree *tree_with(test_allocator *allocator, sabst_keys kind, uint32_t flags,
                             size_t key_size, size_t value_size)
{
    sabst_options options =
        configuration_for(kind, flags & SABST_LOOKASIDE ? PLAIN_CONFIGURATIONS : 0);
    options.flags = flags | (kind == SABST_KEYS_STRING ? SABST_COPY_KEYS : 0);
    options.key_size = key_size;
    options.value_size = value_size;
    allocator_attach(allocator, &options);
    return tree_new(&options);
}

/* A key of any kind that points to it, in one buffer that is reused. */
static sabst_datum numbered(int number)
{
    static char text[LARGEST];
    (void)snprintf(text, sizeof text, "%015d", number);
    return sabst_ptr(text);
}

static void sixteen_bytes_more_make_an_entry_of_at_most_67(void **state)
{
    (void)state;
    enum { SIZE = 12000 };
    static const sabst_keys kinds[] = {SABST_KEYS_INT, SABST_KEYS_STRING, SABST_KEYS_BYTES};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        test_allocator allocator = {0};
        sabst_tree *tree = tree_with(&allocator, kinds[i], 0, i == 2 ? 16 : 0, i == 0 ? 16 : 0);
        size_t least = SIZE_MAX; /* as a slab fills up */
        for (int key = 1; key <= SIZE; key++) {
            REQUIRE_OK(sabst_insert(tree, i ? numbered(key) : sabst_int(key), numbered(key), NULL));
            const size_t hundredths = 100 * allocator.bytes / (size_t)key;
            least = hundredths < least ? hundredths : least;
        }
        REQUIRE_AT_MOST(least, 6700);
        REQUIRE_AT_MOST(allocator.bytes, 67 * SIZE + PER_ENTRY);
        REQUIRE_AT_MOST(allocator.calls, SIZE / 100);
        tree_destroy_last(tree, &allocator);
    }
}

static void require_aligned(sabst_datum copy, size_t size)
{
    const size_t lowest_bit = size & (0 - size);
    const size_t most = _Alignof(max_align_t);
    REQUIRE_EQUAL((uintptr_t)copy.p % (lowest_bit < most ? lowest_bit : most), 0);
}

static void copies_of_any_size_are_aligned_and_apart(void **state)
{
    (void)state;
    static const uint32_t flags[] = {0, SABST_SUBTREE_COUNTS, SABST_BOUNDED_DEPTH, SABST_LOOKASIDE};
    static const size_t sizes[] = {1, 4, 7, 8, 9, 16, 24, 32, 1008, LARGEST - 1, LARGEST};
    unsigned char bytes[LARGEST];
    for (size_t i = 0; i < COUNT_OF(flags) * COUNT_OF(sizes) * COUNT_OF(sizes); i++) {
        const size_t key_size = sizes[i % COUNT_OF(sizes)];
        const size_t value_size = sizes[i / COUNT_OF(sizes) % COUNT_OF(sizes)];
        test_allocator allocator = {0};
        sabst_tree *tree = tree_with(&allocator, SABST_KEYS_BYTES, flags[i % COUNT_OF(flags)],
                                     key_size, value_size);
        for (int round = 0; round < 2 * 50; round++) {
            const int fill = round / 2 * 5;
            sabst_entry *entry;
            sabst_insert(tree, sabst_ptr(memset(bytes, fill, key_size)), zero, &entry);
            memset(sabst_value(tree, entry).p, ~fill, value_size);
        }
        REQUIRE_EQUAL(sabst_size(tree), 50);
        int fill = 0;
        for (sabst_entry *e = sabst_first(tree); e; e = sabst_next(tree, e), fill += 5) {
            require_aligned(sabst_key(tree, e), key_size);
            require_aligned(sabst_value(tree, e), value_size);
            REQUIRE(memcmp(sabst_key(tree, e).p, memset(bytes, fill, key_size), key_size) == 0);
            REQUIRE(!memcmp(sabst_value(tree, e).p, memset(bytes, ~fill, value_size), value_size));
        }
        tree_destroy_last(tree, &allocator);
    }
}

/* Whichever byte they differ in, the keys must be spread well enough to stay in the lookaside. */
static void every_byte_of_a_key_is_hashed(void **state)
{
    (void)state;
    enum { KEYS = 256, ROUNDS = 8 };
    for (size_t size = 1; size <= 17; size += 4) {
        for (size_t place = 0; place < size; place++) {
            test_allocator allocator = {0};
            sabst_tree *tree = tree_with(&allocator, SABST_KEYS_BYTES, SABST_LOOKASIDE, size, 0);
            unsigned char key[17] = {0};
            for (int i = 0; i < ROUNDS * KEYS; i++, key[place]++)
                sabst_insert(tree, sabst_ptr(key), zero, NULL);
            REQUIRE_AT_MOST(LOOKASIDE_HITS * ROUNDS / 2 * KEYS, sabst_total_cost(tree).hits);
            REQUIRE(!sabst_find(tree, zero));
            tree_destroy_last(tree, &allocator);
        }
    }
}

static void only_a_long_string_that_is_stored_allocates(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = tree_with(&allocator, SABST_KEYS_STRING, 0, 0, 8);
    REQUIRE_OK(sabst_reserve(tree, 10));
    const size_t calls = allocator.calls;
    const size_t bytes = allocator.bytes;
    sabst_entry *entry;
    REQUIRE_OK(sabst_insert(tree, sabst_ptr("a"), zero, &entry));
    REQUIRE_OK(sabst_rekey(tree, entry, sabst_ptr(longest_short)));
    REQUIRE_OK(sabst_insert(tree, numbered(1), zero, NULL));
    REQUIRE_EQUAL(allocator.calls, calls);

    REQUIRE_OK(sabst_insert(tree, sabst_ptr(shortest_long), zero, &entry));
    REQUIRE_EQUAL(sabst_insert(tree, sabst_ptr(shortest_long), zero, NULL), SABST_EXISTS);
    REQUIRE_OK(sabst_replace(tree, sabst_ptr(shortest_long), zero, NULL));
    REQUIRE_OK(sabst_rekey(tree, entry, sabst_key(tree, entry)));
    REQUIRE_EQUAL(allocator.calls, calls + 1);
    REQUIRE_EQUAL(allocator.bytes, bytes + sizeof shortest_long);
    tree_destroy_last(tree, &allocator);
}

/* From a long string down to the empty one, and each time from within the copy that it replaces. */
static void a_new_key_may_be_part_of_the_old(void **state)
{
    (void)state;
    static const char text[] = "abcdefghijklmnopqrstuvwxyz";
    test_allocator allocator = {0};
    sabst_tree *tree = tree_with(&allocator, SABST_KEYS_STRING, 0, 0, 0);
    sabst_entry *entry;
    REQUIRE_OK(sabst_insert(tree, sabst_ptr("m"), zero, NULL));
    REQUIRE_OK(sabst_insert(tree, sabst_ptr(text), zero, &entry));
    for (size_t i = 1; i < sizeof text; i++) {
        REQUIRE_OK(sabst_rekey(tree, entry, sabst_ptr(sabst_key(tree, entry).s + 1)));
        assert_string_equal(sabst_key(tree, entry).s, text + i);
        REQUIRE(sabst_find(tree, sabst_ptr(text + i)) == entry);
    }

    /* A block goes back with its own size, even if its string was cut short in place. */
    REQUIRE_OK(sabst_rekey(tree, entry, sabst_ptr(text)));
    ((char *)sabst_key(tree, entry).p)[1] = '\0';
    tree_destroy_last(tree, &allocator);
}

static void null_is_no_key_to_copy(void **state)
{
    (void)state;
    for (int i = 0; i < 4; i++) {
        const sabst_keys kind = i % 2 ? SABST_KEYS_CUSTOM : SABST_KEYS_BYTES;
        test_allocator allocator = {0};
        sabst_tree *tree = tree_with(&allocator, kind, i / 2 ? SABST_LOOKASIDE : 0, 16, 0);
        REQUIRE_EQUAL(sabst_load_sorted(tree, &zero, NULL, 1), SABST_INVALID_ARGUMENT);
        sabst_entry *entry = NULL;
        for (int key = 0; key < 200; key++) {
            REQUIRE_EQUAL(sabst_insert(tree, zero, zero, NULL), SABST_INVALID_ARGUMENT);
            sabst_insert(tree, numbered(key / 2), zero, &entry);
        }
        REQUIRE_EQUAL(sabst_inject(tree, zero, zero, NULL), SABST_INVALID_ARGUMENT);
        REQUIRE_EQUAL(sabst_rekey(tree, entry, zero), SABST_INVALID_ARGUMENT);
        REQUIRE_EQUAL(sabst_insert_many(tree, &zero, NULL, 1, NULL, NULL), SABST_INVALID_ARGUMENT);
        if (kind == SABST_KEYS_BYTES) {
            REQUIRE(sabst_ceiling(tree, zero) == sabst_first(tree));
            REQUIRE_EQUAL(sabst_compare(tree, numbered(0), zero), 1);
            REQUIRE_EQUAL(sabst_compare(tree, zero, zero), 0);
        }
        tree_destroy_last(tree, &allocator);
    }
}

static void trees_with_other_copies_cannot_be_joined(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *trees[] = {tree_with(&allocator, SABST_KEYS_BYTES, 0, 8, 8),
                           tree_with(&allocator, SABST_KEYS_BYTES, 0, 7, 8),
                           tree_with(&allocator, SABST_KEYS_BYTES, 0, 8, 7)};
    for (size_t i = 1; i < COUNT_OF(trees); i++) {
        REQUIRE_EQUAL(sabst_join(trees[0], trees[i]), SABST_INCOMPATIBLE);
        sabst_destroy(trees[i]);
    }
    tree_destroy_last(trees[0], &allocator);
}

static void auto_trim_keeps_its_bound_with_the_largest_entries(void **state)
{
    (void)state;
    for (size_t size = LARGEST; size >= 64; size -= 40) {
        for (int most = 1; most <= 200; most += most < 12 ? 1 : 47) {
            test_allocator allocator = {0};
            sabst_tree *tree = tree_with(&allocator, SABST_KEYS_BYTES,
                                         SABST_AUTO_TRIM | SABST_BOUNDED_DEPTH, size, size);
            for (int key = 0; key < most; key++)
                REQUIRE_OK(sabst_insert(tree, numbered(key * 211 % most), zero, NULL));
            while (sabst_pop(tree, NULL, NULL) == SABST_OK)
                REQUIRE_AT_MOST(allocator.bytes,
                                (sabst_size(tree) + !sabst_size(tree)) * PER_ENTRY);
            tree_destroy_last(tree, &allocator);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sixteen_bytes_more_make_an_entry_of_at_most_67),
        cmocka_unit_test(copies_of_any_size_are_aligned_and_apart),
        cmocka_unit_test(every_byte_of_a_key_is_hashed),
        cmocka_unit_test(only_a_long_string_that_is_stored_allocates),
        cmocka_unit_test(a_new_key_may_be_part_of_the_old),
        cmocka_unit_test(null_is_no_key_to_copy),
        cmocka_unit_test(trees_with_other_copies_cannot_be_joined),
        cmocka_unit_test(auto_trim_keeps_its_bound_with_the_largest_entries),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
