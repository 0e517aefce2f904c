/* Work on spare entries, which neither the counters nor an allocator show, so this sees inside. */
#include "allocator.h"
#include "require.h"
#include "testing.h"
#include "tree.h"
#include "trees.h"

enum { LARGE = 20000, SURVIVORS = 50 };

/* A few entries scattered over the slabs of a large tree, the rest of which was destroyed. */
static sabst_tree *survivors(test_allocator *allocator)
{
    sabst_options options = configuration(0);
    allocator_attach(allocator, &options);
    sabst_tree *tree = tree_new(&options);
    for (int64_t i = 0; i < LARGE; i++)
        tree_fill(tree, i * 7919 % LARGE, i * 7919 % LARGE);
    sabst_tree *upper;
    REQUIRE_OK(sabst_split(tree, sabst_int(SURVIVORS), &upper));
    sabst_destroy(upper);
    return tree;
}

/* Each split or join may give every spare entry back, and would then pay for all of them. */
static void a_small_tree_reclaims_only_what_it_can_use(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_tree *tree = survivors(&allocator);
    size_t bytes = allocator.bytes;
    for (int64_t key = SURVIVORS; key < LARGE / 2; key++) {
        tree_fill(tree, key, key);
        REQUIRE_AT_MOST(tree->store.spare_count, sabst_size(tree));
    }
    REQUIRE_AT_MOST(allocator.bytes, bytes + bytes / 20);
    require_range(tree, 0, LARGE / 2 - 1);
    sabst_destroy(tree);
    REQUIRE(allocator_is_clean(&allocator));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_tree_reclaims_only_what_it_can_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
