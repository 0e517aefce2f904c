#include "trees.h"

#include "keys.h"
#include "require.h"

/* Each kind of key meets each size of value, with and without a lookaside. */
static sabst_options configuration_with_copies(int index)
{
    static const sabst_keys kinds[] = {SABST_KEYS_STRING, SABST_KEYS_BYTES, SABST_KEYS_CUSTOM,
                                       SABST_KEYS_INT};
    static const size_t value_sizes[] = {0, 16, 3, 24, 48};
    const sabst_keys kind = kinds[index / INT_CONFIGURATIONS];
    sabst_options options =
        configuration_for(kind, index + (index % 4 < 2 ? 0 : PLAIN_CONFIGURATIONS));
    options.flags |= index % 7 == 1 ? SABST_AUTO_TRIM : 0;
    options.flags |= kind == SABST_KEYS_STRING ? SABST_COPY_KEYS : 0;
    options.key_size = kind == SABST_KEYS_CUSTOM ? CUSTOM_KEY_SIZE : options.key_size;
    options.value_size = value_sizes[index % 5];
    return options;
}

sabst_options configuration(int index)
{
    if (index >= ALL_CONFIGURATIONS)
        return configuration_with_copies(index - ALL_CONFIGURATIONS);
    return configuration_for((sabst_keys)(index % PLAIN_CONFIGURATIONS / INT_CONFIGURATIONS),
                             index);
}

sabst_options configuration_for(sabst_keys kind, int index)
{
    static const uint32_t node_flags[] = {0, SABST_SUBTREE_COUNTS, SABST_BOUNDED_DEPTH};
    sabst_options options = SABST_OPTIONS_INIT;
    options.algorithm = (sabst_algorithm)(index % ALGORITHMS);
    options.deletion = (sabst_deletion)(index % NINE_CONFIGURATIONS / ALGORITHMS);
    options.flags = node_flags[index % INT_CONFIGURATIONS / NINE_CONFIGURATIONS];
    options.flags |= index >= PLAIN_CONFIGURATIONS ? SABST_LOOKASIDE : 0;
    options.flags |= index >= INT_CONFIGURATIONS && index % 4 == 1 ? SABST_AUTO_TRIM : 0;
    options.hash = kind == SABST_KEYS_CUSTOM && index >= PLAIN_CONFIGURATIONS ? key_hash : NULL;
    options.keys = kind;
    options.key_size = kind == SABST_KEYS_BYTES ? BYTES_KEY_SIZE : 0;
    options.compare = kind == SABST_KEYS_CUSTOM ? key_compare : NULL;
    return options;
}

sabst_tree *tree_new(const sabst_options *options)
{
    sabst_tree *tree = NULL;
    if (options)
        current_place.options = *options;
    REQUIRE_OK(sabst_create(options, &tree));
    REQUIRE(tree);
    return tree;
}

sabst_tree *tree_measured(test_allocator *allocator, uint32_t flags)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.flags = flags;
    allocator_attach(allocator, &options);
    return tree_new(&options);
}

void tree_destroy_last(sabst_tree *tree, const test_allocator *allocator)
{
    REQUIRE_OK(sabst_check(tree, NULL));
    sabst_destroy(tree);
    REQUIRE(allocator_is_clean(allocator));
}

void tree_fill(sabst_tree *tree, int64_t low, int64_t high)
{
    for (int64_t key = low; key <= high; key++)
        REQUIRE_OK(sabst_insert(tree, sabst_int(key), sabst_int(key), NULL));
}

void require_range(const sabst_tree *tree, int64_t low, int64_t high)
{
    REQUIRE_OK(sabst_check(tree, NULL));
    REQUIRE_EQUAL(sabst_size(tree), high + 1 - low);
    for (sabst_entry *entry = sabst_first(tree); entry; entry = sabst_next(tree, entry))
        REQUIRE_EQUAL(sabst_key(tree, entry).i, low++);
    REQUIRE_EQUAL(low, high + 1);
}

static void require_same_entry(const sabst_tree *a, const sabst_entry *in_a, const sabst_tree *b,
                               const sabst_entry *in_b)
{
    REQUIRE(!in_a == !in_b);
    REQUIRE_EQUAL(sabst_key(a, in_a).u, sabst_key(b, in_b).u);
    REQUIRE_EQUAL(sabst_value(a, in_a).u, sabst_value(b, in_b).u);
}

void require_same_tree(const sabst_tree *a, const sabst_tree *b)
{
    REQUIRE_EQUAL(sabst_size(a), sabst_size(b));
    require_same_entry(a, sabst_root(a), b, sabst_root(b));
    const sabst_entry *in_b = sabst_first(b);
    for (const sabst_entry *in_a = sabst_first(a); in_a; in_a = sabst_next(a, in_a)) {
        require_same_entry(a, sabst_left(a, in_a), b, sabst_left(b, in_b));
        require_same_entry(a, sabst_right(a, in_a), b, sabst_right(b, in_b));
        in_b = sabst_next(b, in_b);
    }
}

void require_same_cost(sabst_cost actual, sabst_cost expected)
{
    REQUIRE_EQUAL(actual.depth, expected.depth);
    REQUIRE_EQUAL(actual.crossing, expected.crossing);
    REQUIRE_EQUAL(actual.bookkeeping, expected.bookkeeping);
    REQUIRE_EQUAL(actual.cost, expected.cost);
    REQUIRE_EQUAL(actual.operations, expected.operations);
    REQUIRE_EQUAL(actual.max_depth, expected.max_depth);
    REQUIRE_EQUAL(actual.hits, expected.hits);
    REQUIRE_EQUAL(actual.walked, expected.walked);
}

size_t least_height(size_t size)
{
    size_t height = 0;
    for (; size; size /= 2)
        height++;
    return height;
}
