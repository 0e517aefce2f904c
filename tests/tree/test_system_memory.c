/* Trees with no allocator of their own. The linker's --wrap sends the library's calls here. */
#include <errno.h>
#include <malloc.h>
#include <stdbool.h>

#include "require.h"
#include "testing.h"

enum { MILLION = 1000000, LARGE = 300000, WORTH_A_HEAP_TRIM = 10000 };

static size_t outstanding;
static bool refuse_malloc;
static size_t heap_trims;

void *real_malloc(size_t size) __asm__("__real_malloc");
void real_free(void *block) __asm__("__real_free");

void *counted_malloc(size_t size) __asm__("__wrap_malloc");
void counted_free(void *block) __asm__("__wrap_free");
int counted_trim(size_t pad) __asm__("__wrap_malloc_trim");

/* Each of these sets errno even when it succeeds, as the real ones may. */

void *counted_malloc(size_t size)
{
    void *block = refuse_malloc ? NULL : real_malloc(size);
    outstanding += malloc_usable_size(block);
    errno = ENOMEM;
    return block;
}

void counted_free(void *block)
{
    outstanding -= malloc_usable_size(block);
    real_free(block);
    errno = ENOMEM;
}

int counted_trim(size_t pad)
{
    (void)pad;
    heap_trims++;
    errno = ENOMEM;
    return 0;
}

static sabst_status append(sabst_tree *tree)
{
    return sabst_insert(tree, sabst_uint(sabst_size(tree)), sabst_int(0), NULL);
}

static sabst_tree *tree_of(size_t size, uint32_t flags)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.flags = flags;
    sabst_tree *tree;
    REQUIRE_OK(sabst_create(&options, &tree));
    while (sabst_size(tree) < size)
        REQUIRE_OK(append(tree));
    return tree;
}

static void destroy_last(sabst_tree *tree)
{
    REQUIRE_OK(sabst_check(tree, NULL));
    sabst_destroy(tree);
    REQUIRE_EQUAL(outstanding, 0);
}

static void the_limits_hold_and_split_halves_return_everything(void **state)
{
    (void)state;
    for (uint32_t flags = 0; flags <= SABST_SUBTREE_COUNTS; flags++) {
        sabst_tree *tree = tree_of(1, flags);
        REQUIRE_AT_MOST(outstanding, 512);
        destroy_last(tree);

        tree = tree_of(MILLION, flags);
        REQUIRE_AT_MOST(MILLION * sizeof(sabst_datum), outstanding);
        REQUIRE_AT_MOST(outstanding, (flags ? 60 : 52) * MILLION);
        sabst_tree *upper;
        REQUIRE_OK(sabst_split(tree, sabst_int(MILLION - LARGE), &upper));
        sabst_destroy(tree);
        REQUIRE_AT_MOST(outstanding, 80 * LARGE);
        destroy_last(upper);
    }
}

static void a_large_tree_outlasts_malloc_failing(void **state)
{
    (void)state;
    sabst_tree *tree = tree_of(LARGE, 0);
    size_t before = outstanding;
    sabst_status status = SABST_OK;
    refuse_malloc = true;
    while (status == SABST_OK && sabst_size(tree) < MILLION)
        status = append(tree);
    refuse_malloc = false;
    REQUIRE_EQUAL(status, SABST_NO_MEMORY);
    REQUIRE_EQUAL(outstanding, before);
    REQUIRE_OK(append(tree));
    destroy_last(tree);
}

#ifndef SABST_SMALL
static void a_large_lookaside_is_given_back(void **state)
{
    (void)state;
    sabst_tree *tree = tree_of(LARGE, SABST_LOOKASIDE);
    const size_t before = outstanding;
    for (int64_t key = 0; key < LARGE; key++)
        REQUIRE(sabst_find(tree, sabst_int(key)));
    REQUIRE_AT_MOST(LARGE / 2, sabst_total_cost(tree).hits);
    REQUIRE_AT_MOST(outstanding, before + (size_t)24 * LARGE);
    heap_trims = 0;
    sabst_trim(tree);
    REQUIRE_AT_MOST(outstanding, before);
    REQUIRE_EQUAL(heap_trims, TRIMS_THE_HEAP);
    destroy_last(tree);
}
#endif

static void errno_is_left_alone(void **state)
{
    (void)state;
    errno = EDOM;
    sabst_tree *tree = tree_of(WORTH_A_HEAP_TRIM, SABST_LOOKASIDE | SABST_AUTO_TRIM);
    REQUIRE_OK(sabst_reserve(tree, LARGE));
    sabst_trim(tree);
    sabst_destroy(tree);
    REQUIRE_EQUAL(errno, EDOM);
}

static void pop(sabst_tree *tree, size_t count)
{
    while (count--)
        REQUIRE_OK(sabst_pop(tree, NULL, NULL));
}

/* It walks the program's whole heap. */
static void the_heap_is_trimmed_only_on_request_and_when_much_was_freed(void **state)
{
    (void)state;
    heap_trims = 0;
    destroy_last(tree_of(WORTH_A_HEAP_TRIM, 0));
    sabst_tree *tree = tree_of((size_t)4 * WORTH_A_HEAP_TRIM, 0);
    for (int round = 0; round < 50; round++) {
        pop(tree, 1000);
        sabst_trim(tree);
        for (int i = 0; i < 1000; i++)
            REQUIRE_OK(append(tree));
    }
    pop(tree, WORTH_A_HEAP_TRIM);
    REQUIRE_EQUAL(heap_trims, 0);
    sabst_trim(tree);
    sabst_trim(tree);
    REQUIRE_EQUAL(heap_trims, TRIMS_THE_HEAP);

    sabst_tree *upper;
    REQUIRE_OK(sabst_split(tree, sabst_int(INT64_C(2) * WORTH_A_HEAP_TRIM), &upper));
    sabst_destroy(upper);
    sabst_trim(tree);
    REQUIRE_EQUAL(heap_trims, 2 * TRIMS_THE_HEAP);

    sabst_clear(tree);
    sabst_trim(tree);
    REQUIRE_EQUAL(heap_trims, 3 * TRIMS_THE_HEAP);
    destroy_last(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_limits_hold_and_split_halves_return_everything),
        cmocka_unit_test(a_large_tree_outlasts_malloc_failing),
#ifndef SABST_SMALL
        cmocka_unit_test(a_large_lookaside_is_given_back),
#endif
        cmocka_unit_test(errno_is_left_alone),
        cmocka_unit_test(the_heap_is_trimmed_only_on_request_and_when_much_was_freed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
