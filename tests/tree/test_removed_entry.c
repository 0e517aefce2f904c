/*
 * Using a removed entry must be reported, though its slab is still allocated. This runs under
 * AddressSanitizer or Valgrind, set to end a process with the status REPORTED at its first error.
 */
#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier): asks libc for fork

#include <sys/wait.h>
#include <unistd.h>

#include "allocator.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

enum { REPORTED = 42, SIZE = 40, USES = 10 };

typedef enum removal { REMOVE, TAKE, BY_ENTRY, POP, RANGE, SPLIT_OFF, CLEAR, REMOVALS } removal;

static void remove_last(sabst_tree *tree, removal way)
{
    const sabst_datum key = sabst_int(SIZE);
    sabst_tree *upper;
    switch (way) {
    case REMOVE:
        REQUIRE_OK(sabst_remove(tree, key));
        break;
    case TAKE:
        REQUIRE_OK(sabst_take(tree, key, NULL, NULL));
        break;
    case BY_ENTRY:
        REQUIRE_OK(sabst_remove_entry(tree, sabst_last(tree)));
        break;
    case POP:
        REQUIRE_OK(sabst_pop(tree, NULL, NULL));
        break;
    case RANGE:
        REQUIRE_EQUAL(sabst_remove_range(tree, sabst_int(SIZE - 2), key), 3);
        break;
    case SPLIT_OFF:
        REQUIRE_OK(sabst_split(tree, key, &upper));
        sabst_destroy(upper);
        break;
    default:
        sabst_clear(tree);
    }
}

static void use_entry(sabst_tree *tree, sabst_entry *entry, int use)
{
    static sabst_entry *(*const links[])(const sabst_tree *, const sabst_entry *) = {
        sabst_next, sabst_prev, sabst_left, sabst_right};
    if (use < 4)
        links[use](tree, entry);
    else if (use < 6)
        (use == 4 ? sabst_key : sabst_value)(tree, entry);
    else if (use == 6)
        sabst_set_value(tree, entry, sabst_int(0));
    else if (use == 7)
        sabst_adjust(tree, entry, SABST_SPLAY);
    else
        (use == 8 ? sabst_rotate : sabst_remove_entry)(tree, entry);
}

static int exit_status_of(pid_t child)
{
    int status;
    REQUIRE(waitpid(child, &status, 0) == child && WIFEXITED(status));
    return WEXITSTATUS(status);
}

static int exit_status_of_use(sabst_tree *tree, sabst_entry *entry, int use)
{
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        close(STDERR_FILENO);
        use_entry(tree, entry, use);
        _exit(0);
    }
    return exit_status_of(child);
}

static void only_a_removed_entry_is_reported(void **state)
{
    (void)state;
    for (int way = 0; way < REMOVALS; way++) {
        sabst_options options = configuration(way * 4 % INT_CONFIGURATIONS);
        test_allocator allocator = {0}; /* It writes to each block that comes back. */
        if (way % 2)
            allocator_attach(&allocator, &options);
        sabst_tree *tree = tree_new(&options);
        tree_fill(tree, 1, SIZE);
        sabst_entry *entry = sabst_last(tree);
        REQUIRE_EQUAL(exit_status_of_use(tree, entry, way), 0);
        remove_last(tree, (removal)way);
        for (int use = way; use < (way == REMOVE ? USES : way + 1); use++) {
            current_place = (test_place){options, "a use, by its number", use, (uint64_t)way};
            REQUIRE_EQUAL(exit_status_of_use(tree, entry, use), REPORTED);
        }

        /* A report from here on would end this process: entries that are reused are fine. */
        tree_fill(tree, SIZE + 1, INT64_C(3) * SIZE);
        for (int use = 0; use < USES; use++)
            use_entry(tree, sabst_peek(tree, sabst_int(SIZE + 1)), use);
        sabst_destroy(tree);
    }
}

static void a_removed_entry_is_reused_last(void **state)
{
    (void)state;
    const sabst_options options = configuration(0);
    sabst_tree *tree = tree_new(&options);
    tree_fill(tree, 1, SIZE);
    sabst_entry *entry = sabst_last(tree);
    REQUIRE_OK(sabst_remove(tree, sabst_int(1)));
    REQUIRE_OK(sabst_remove_entry(tree, entry));
    tree_fill(tree, 1, 1);
    REQUIRE_EQUAL(exit_status_of_use(tree, entry, 0), REPORTED);
    sabst_destroy(tree);
}

static int exit_status_of_read(const volatile char *byte)
{
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        close(STDERR_FILENO);
        _exit(*byte == 'k' ? 0 : 1);
    }
    return exit_status_of(child);
}

static void a_pointer_to_a_removed_copy_is_reported(void **state)
{
    (void)state;
    static const char *const keys[] = {"k", "key, but too long for its entry"};
    sabst_options options = configuration_for(SABST_KEYS_STRING, 0);
    options.flags = SABST_COPY_KEYS;
    options.value_size = 2;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        sabst_tree *tree = tree_new(&options);
        sabst_entry *entry;
        REQUIRE_OK(sabst_insert(tree, sabst_ptr(keys[i]), sabst_ptr("k"), &entry));
        const char *const copies[] = {sabst_key(tree, entry).s, sabst_value(tree, entry).s};
        REQUIRE_EQUAL(exit_status_of_read(copies[i]), 0);
        REQUIRE_OK(sabst_remove_entry(tree, entry));
        for (size_t k = 0; k < COUNT_OF(copies); k++)
            REQUIRE_EQUAL(exit_status_of_read(copies[k]), REPORTED);
        sabst_destroy(tree);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_a_removed_entry_is_reported),
        cmocka_unit_test(a_removed_entry_is_reused_last),
        cmocka_unit_test(a_pointer_to_a_removed_copy_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
