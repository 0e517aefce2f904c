/*
 * Trees with no allocator of their own, which take memory from malloc and, once large, from mmap.
 * The linker's --wrap sends the library's calls here.
 */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): asks libc for madvise
#include <malloc.h>
#include <stdbool.h>
#include <sys/mman.h>

#include "require.h"
#include "testing.h"

enum { MILLION = 1000000, LARGE = 300000, HUGE_PAGE = 2 << 20 };

static size_t outstanding;
static bool refuse_malloc;
static bool refuse_mmap;
static bool refuse_mprotect;
static size_t mappings;
static size_t discards;
static size_t kept_small; /* mappings that were told not to make huge pages */

void *real_malloc(size_t size) __asm__("__real_malloc");
void real_free(void *block) __asm__("__real_free");
void *real_mmap(void *, size_t, int, int, int, int64_t) __asm__("__real_mmap64");
int real_munmap(void *area, size_t size) __asm__("__real_munmap");
int real_mprotect(void *area, size_t size, int protection) __asm__("__real_mprotect");
int real_madvise(void *area, size_t size, int advice) __asm__("__real_madvise");

void *counted_malloc(size_t size) __asm__("__wrap_malloc");
void counted_free(void *block) __asm__("__wrap_free");
void *counted_mmap(void *, size_t, int, int, int, int64_t) __asm__("__wrap_mmap64");
int counted_munmap(void *area, size_t size) __asm__("__wrap_munmap");
int fallible_mprotect(void *area, size_t size, int protection) __asm__("__wrap_mprotect");
int counted_madvise(void *area, size_t size, int advice) __asm__("__wrap_madvise");

void *counted_malloc(size_t size)
{
    void *block = refuse_malloc ? NULL : real_malloc(size);
    outstanding += malloc_usable_size(block);
    return block;
}

void counted_free(void *block)
{
    outstanding -= malloc_usable_size(block);
    real_free(block);
}

void *counted_mmap(void *hint, size_t size, int protection, int flags, int file, int64_t offset)
{
    if (refuse_mmap)
        return MAP_FAILED; // NOLINT(performance-no-int-to-ptr)
    outstanding += size;
    mappings++;
    return real_mmap(hint, size, protection, flags, file, offset);
}

int counted_munmap(void *area, size_t size)
{
    int result = real_munmap(area, size);
    outstanding -= result == 0 ? size : 0;
    return result;
}

int fallible_mprotect(void *area, size_t size, int protection)
{
    return refuse_mprotect ? -1 : real_mprotect(area, size, protection);
}

int counted_madvise(void *area, size_t size, int advice)
{
    discards += advice == MADV_DONTNEED;
    kept_small += advice == MADV_NOHUGEPAGE;
    return real_madvise(area, size, advice);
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

static void a_large_tree_outlasts_either_source_failing(void **state)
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

    refuse_mmap = true;
    status = append(tree);
    refuse_mmap = false;
    REQUIRE_OK(status);
    destroy_last(tree);
}

static void trimming_and_batches_reuse_a_mapping(void **state)
{
    (void)state;
    static const sabst_datum duplicates[1000];
    sabst_tree *tree = tree_of(LARGE, 0);
    const size_t before = outstanding;
    for (int round = 0; round < 100; round++) {
        REQUIRE_OK(sabst_insert_many(tree, duplicates, NULL, COUNT_OF(duplicates), NULL, NULL));
        for (int i = 0; i < 250; i++)
            REQUIRE_OK(append(tree));
        sabst_trim(tree);
    }
    REQUIRE_AT_MOST(outstanding, before + (size_t)100 * 250 * 60 + HUGE_PAGE);
    destroy_last(tree);
}

static void a_large_lookaside_is_given_back_wherever_it_came_from(void **state)
{
    (void)state;
    for (int refuses = 0; refuses <= 1; refuses++) {
        sabst_tree *tree = tree_of(LARGE, SABST_LOOKASIDE);
        const size_t before = outstanding;
        refuse_mmap = refuses;
        for (int64_t key = 0; key < LARGE; key++)
            REQUIRE(sabst_find(tree, sabst_int(key)));
        refuse_mmap = false;
        REQUIRE_AT_MOST(LARGE / 2, sabst_total_cost(tree).hits);
        REQUIRE_AT_MOST(outstanding, before + (size_t)24 * LARGE);
        sabst_trim(tree);
        REQUIRE_AT_MOST(outstanding, before);
        destroy_last(tree);
    }
}

/* Every other request is for a key that is present, which keeps the lookaside awake. */
static void grow_awake(sabst_tree *tree, size_t size)
{
    while (sabst_size(tree) < size) {
        REQUIRE_OK(append(tree));
        REQUIRE(sabst_find(tree, sabst_uint(sabst_size(tree) / 2)));
    }
}

static void a_lookaside_of_small_pages_grows_where_it_is_or_else_moves(void **state)
{
    (void)state;
    enum { MAPPED = 6000, BELOW_HUGE_PAGES = 80000 };
    size_t made[2];
    for (size_t cached = 0; cached <= 1; cached++) {
        sabst_tree *tree = tree_of(0, cached ? SABST_LOOKASIDE : 0);
        grow_awake(tree, MAPPED);
        mappings = 0;
        grow_awake(tree, BELOW_HUGE_PAGES);
        made[cached] = mappings;
        destroy_last(tree);
    }
    REQUIRE(sizeof(void *) < 8 || made[1] == made[0]);

    sabst_tree *tree = tree_of(0, SABST_LOOKASIDE);
    grow_awake(tree, MAPPED);
    refuse_mprotect = true;
    grow_awake(tree, BELOW_HUGE_PAGES);
    refuse_mprotect = false;
    REQUIRE_AT_MOST(BELOW_HUGE_PAGES * 9 / 10, sabst_total_cost(tree).hits);
    destroy_last(tree);
}

/* Or the kernel would fill the holes again. The second trim follows slabs cut after the first. */
static void each_trim_discards_what_is_uncut_and_forbids_a_huge_page(void **state)
{
    (void)state;
    mappings = kept_small = 0;
    sabst_tree *tree = tree_of(LARGE, 0);
    if (mappings == 0) { /* This build or system takes all from malloc. */
        destroy_last(tree);
        skip();
    }
    for (int round = 0; round < 2; round++) {
        REQUIRE_OK(sabst_reserve(tree, 1000));
        discards = 0;
        sabst_trim(tree);
        REQUIRE_AT_MOST(1, discards);
        REQUIRE_EQUAL(kept_small, 1);
    }
    destroy_last(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_limits_hold_and_split_halves_return_everything),
        cmocka_unit_test(a_large_tree_outlasts_either_source_failing),
        cmocka_unit_test(trimming_and_batches_reuse_a_mapping),
        cmocka_unit_test(a_large_lookaside_is_given_back_wherever_it_came_from),
        cmocka_unit_test(a_lookaside_of_small_pages_grows_where_it_is_or_else_moves),
        cmocka_unit_test(each_trim_discards_what_is_uncut_and_forbids_a_huge_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
