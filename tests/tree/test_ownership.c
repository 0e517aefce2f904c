/* Who releases what, with records that hold their own keys. */
#include "require.h"
#include "testing.h"
#include "trees.h"

typedef struct record {
    char name[8]; /* The key points here, and the value points to the record. */
    int key_releases;
    int value_releases;
} record;

static void release_key(sabst_datum key, void *context)
{
    (void)context;
    ((record *)key.p)->key_releases++;
}

/* Spoils the key too, as freeing the record would. */
static void release_value(sabst_datum value, void *context)
{
    (void)context;
    record *released = value.p;
    released->value_releases++;
    released->name[0] = '\0';
}

static int compare_initials(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    REQUIRE(*a.s && *b.s);
    return (*a.s > *b.s) - (*a.s < *b.s);
}

static sabst_options record_options(int index)
{
    sabst_options options = configuration_for(SABST_KEYS_CUSTOM, index);
    options.compare = compare_initials;
    options.destroy_key = release_key;
    options.destroy_value = release_value;
    return options;
}

static sabst_tree *record_tree(sabst_options options, record *records, size_t count)
{
    sabst_tree *tree = tree_new(&options);
    for (record *next = records; next < records + count; next++)
        REQUIRE_OK(sabst_insert(tree, sabst_ptr(next->name), sabst_ptr(next), NULL));
    return tree;
}

static void require_releases(const record *held, int of_key, int of_value)
{
    REQUIRE_EQUAL(held->key_releases, of_key);
    REQUIRE_EQUAL(held->value_releases, of_value);
}

static void a_tie_leaves_the_resident_and_the_newcomer_alone(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        record held[] = {{.name = "ash"}, {.name = "beech"}, {.name = "cedar"}};
        record newcomer = {.name = "alder"};
        sabst_tree *tree = record_tree(record_options(index), held, COUNT_OF(held));
        sabst_entry *entry;
        REQUIRE_EQUAL(sabst_insert(tree, sabst_ptr(newcomer.name), sabst_ptr(&newcomer), &entry),
                      SABST_EXISTS);
        REQUIRE(sabst_key(tree, entry).s == held[0].name && sabst_value(tree, entry).p == &held[0]);
        require_releases(&held[0], 0, 0);
        sabst_destroy(tree);
        require_releases(&held[0], 1, 1);
        require_releases(&newcomer, 0, 0);
    }
}

static void replacing_releases_everything_once(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        record held[] = {{.name = "ash"}, {.name = "beech"}, {.name = "cedar"}};
        record newcomer = {.name = "birch"};
        sabst_tree *tree = record_tree(record_options(index), held, COUNT_OF(held));
        sabst_entry *resident = sabst_peek(tree, sabst_ptr("b"));
        /* The second round passes the very pointers that are stored. */
        for (int round = 0; round < 2; round++) {
            sabst_entry *entry;
            REQUIRE_OK(sabst_replace(tree, sabst_ptr(newcomer.name), sabst_ptr(&newcomer), &entry));
            REQUIRE(entry == resident);
            REQUIRE_OK(sabst_set_value(tree, entry, sabst_ptr(&newcomer)));
            assert_string_equal(sabst_key(tree, entry).s, "birch");
            require_releases(&held[1], 1, 1);
            require_releases(&newcomer, 0, 0);
            REQUIRE_OK(sabst_check(tree, NULL));
        }
        sabst_destroy(tree);
        require_releases(&held[1], 1, 1);
        require_releases(&newcomer, 1, 1);
    }
}

/* Each call is given the stored key itself, which its own destructor then spoils. */
static void a_stored_key_may_name_its_own_removal(void **state)
{
    (void)state;
    for (int index = 0; index < INT_CONFIGURATIONS; index++) {
        record held[] = {{.name = "c"}, {.name = "a"}, {.name = "e"}, {.name = "b"},
                         {.name = "d"}, {.name = "f"}, {.name = "g"}};
        sabst_tree *tree = record_tree(record_options(index), held, COUNT_OF(held));
        REQUIRE_OK(sabst_remove(tree, sabst_ptr(held[0].name)));
        REQUIRE_EQUAL(sabst_remove_range(tree, sabst_ptr(held[3].name), sabst_ptr(held[2].name)),
                      3);
        REQUIRE_OK(sabst_remove_entry(tree, sabst_first(tree)));
        for (size_t i = 0; i < COUNT_OF(held); i++)
            require_releases(&held[i], i < 5, i < 5);
        sabst_destroy(tree);
    }
}

static void either_destructor_works_alone(void **state)
{
    (void)state;
    for (int of_key = 0; of_key <= 1; of_key++) {
        sabst_options options = record_options(0);
        *(of_key ? &options.destroy_value : &options.destroy_key) = NULL;
        record held[] = {{.name = "a"}, {.name = "b"}, {.name = "c"}, {.name = "c too"}};
        sabst_tree *tree = record_tree(options, held, 3);
        sabst_tree *clone = tree;
        REQUIRE_EQUAL(sabst_clone(tree, NULL, NULL, &clone), SABST_INVALID_ARGUMENT);
        REQUIRE(!clone);
        REQUIRE_OK(sabst_remove(tree, sabst_ptr("a")));
        REQUIRE_OK(sabst_replace(tree, sabst_ptr(held[3].name), sabst_ptr(&held[3]), NULL));
        sabst_destroy(tree);
        for (size_t i = 0; i < COUNT_OF(held); i++)
            require_releases(&held[i], of_key, !of_key);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tie_leaves_the_resident_and_the_newcomer_alone),
        cmocka_unit_test(replacing_releases_everything_once),
        cmocka_unit_test(a_stored_key_may_name_its_own_removal),
        cmocka_unit_test(either_destructor_works_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
