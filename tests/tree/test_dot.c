/* Drawing a tree for Graphviz. The rest of shape.h is held to the model, in model/. */
#include <stdio.h>

#include "allocator.h"
#include "keys.h"
#include "require.h"
#include "testing.h"
#include "trees.h"

enum { DRAWING_SIZE = 1 << 16 };

/* The text lasts until the next call. */
static const char *draw(const sabst_tree *tree, sabst_label_fn *label, void *context)
{
    static char text[DRAWING_SIZE];
    FILE *file = tmpfile();
    REQUIRE(file);
    REQUIRE_OK(sabst_write_dot(tree, file, label, context));
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    REQUIRE_EQUAL(fclose(file), 0);
    return text;
}

static const char *draw_key(sabst_keys kind, sabst_datum key, sabst_label_fn *label)
{
    static char context[] = "from the context";
    sabst_options options = configuration_for(kind, 0);
    sabst_tree *tree = tree_new(&options);
    REQUIRE_OK(sabst_insert(tree, key, sabst_ptr("from the value"), NULL));
    const char *text = draw(tree, label, context);
    sabst_destroy(tree);
    return text;
}

static void require_label(const char *drawing, const char *label)
{
    char expected[1200];
    (void)snprintf(expected, sizeof expected,
                   "digraph sabst {\n  ordering=out;\n  n0 [label=\"%s\"];\n}\n", label);
    assert_string_equal(drawing, expected);
}

static void only_children_stay_on_their_own_side(void **state)
{
    (void)state;
    const sabst_datum preorder[] = {{20}, {10}, {15}, {40}, {30}};
    sabst_tree *tree = tree_new(NULL);
    assert_string_equal(draw(NULL, NULL, NULL), "digraph sabst {\n  ordering=out;\n}\n");
    assert_string_equal(draw(tree, NULL, NULL), "digraph sabst {\n  ordering=out;\n}\n");
    REQUIRE_OK(sabst_load_preorder(tree, preorder, NULL, COUNT_OF(preorder)));
    assert_string_equal(draw(tree, NULL, NULL), "digraph sabst {\n"
                                                "  ordering=out;\n"
                                                "  n0 [label=\"20\"];\n"
                                                "  n0 -> n1;\n"
                                                "  n0 -> n2;\n"
                                                "  n1 [label=\"10\"];\n"
                                                "  gap1 [shape=point, style=invis];\n"
                                                "  n1 -> gap1 [style=invis];\n"
                                                "  n1 -> n3;\n"
                                                "  n2 [label=\"40\"];\n"
                                                "  n2 -> n4;\n"
                                                "  gap2 [shape=point, style=invis];\n"
                                                "  n2 -> gap2 [style=invis];\n"
                                                "  n3 [label=\"15\"];\n"
                                                "  n4 [label=\"30\"];\n"
                                                "}\n");
    REQUIRE_EQUAL(sabst_total_cost(tree).operations, 0);
    sabst_destroy(tree);
}

static void keys_of_bytes_are_drawn_in_hexadecimal(void **state)
{
    (void)state;
    static const unsigned char key[300] = {0x00, 0xAB, '"', [BYTES_KEY_SIZE - 1] = 0xFF};
    require_label(draw_key(SABST_KEYS_BYTES, sabst_ptr(key), NULL), "00ab22000000000000000000ff");
    sabst_options options = configuration_for(SABST_KEYS_BYTES, 0);
    options.key_size = sizeof key;
    sabst_tree *tree = tree_new(&options);
    REQUIRE_OK(sabst_insert(tree, sabst_ptr(key), sabst_int(0), NULL));
    const char *label = strstr(draw(tree, NULL, NULL), "00ab22");
    REQUIRE(label && strncmp(label + 498, "00...\"", 6) == 0);
    sabst_destroy(tree);
}

static const char *choose_label(sabst_datum key, sabst_datum value, void *context)
{
    const char *const labels[] = {NULL, value.s, context, "\"quoted\""};
    return labels[key.i];
}

static void labels_come_from_the_key_or_the_callback(void **state)
{
    (void)state;
    require_label(draw_key(SABST_KEYS_INT, sabst_int(INT64_MIN), NULL), "-9223372036854775808");
    require_label(draw_key(SABST_KEYS_DOUBLE, sabst_double(-0.1), NULL), "-0.1");
    require_label(draw_key(SABST_KEYS_DOUBLE, sabst_double(0x1.0000000000001p0), NULL),
                  "1.0000000000000002");
    require_label(draw_key(SABST_KEYS_UINT, sabst_uint(UINT64_MAX), NULL), "18446744073709551615");
    require_label(draw_key(SABST_KEYS_INT, sabst_int(0), choose_label), "");
    require_label(draw_key(SABST_KEYS_UINT, sabst_int(1), choose_label), "from the value");
    require_label(draw_key(SABST_KEYS_CUSTOM, sabst_int(2), choose_label), "from the context");
    require_label(draw_key(SABST_KEYS_INT, sabst_int(3), choose_label), "\\\"quoted\\\"");
}

static void labels_are_escaped(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"plain <text> ~", "plain <text> ~"},
        {"\"]; evil [x=\"", "\\\"]; evil [x=\\\""},
        {"\\N\\", "\\\\N\\\\"},
        {"&lt;", "&amp;lt;"},
        {"\n\x1F\x7F", "\\\\x0A\\\\x1F\\\\x7F"},
        /* The least and the greatest character of each length. */
        {"\xC2\xA0\xDF\xBF", "\xC2\xA0\xDF\xBF"},
        {"\xE0\xA0\x80\xEF\xBF\xBD", "\xE0\xA0\x80\xEF\xBF\xBD"},
        {"\xF0\x90\x80\x80\xF4\x8F\xBF\xBD", "\xF0\x90\x80\x80\xF4\x8F\xBF\xBD"},
        {"\xED\x9F\xBF\xEE\x80\x80", "\xED\x9F\xBF\xEE\x80\x80"}, /* around the surrogates */
        {"\xED\xBF\xBF", "\\\\xED\\\\xBF\\\\xBF"},                /* the last surrogate */
        {"\xC2\x9F", "\\\\xC2\\\\x9F"},                           /* a control character */
        {"\xC0\xA2", "\\\\xC0\\\\xA2"},                           /* an overlong quote */
        {"\xE0\x9F\xBF", "\\\\xE0\\\\x9F\\\\xBF"},                /* overlong */
        {"\xED\xA0\x80", "\\\\xED\\\\xA0\\\\x80"},                /* a surrogate */
        {"\xEF\xBF\xBF", "\\\\xEF\\\\xBF\\\\xBF"},                /* not a character */
        {"\xF4\x90\x80\x80", "\\\\xF4\\\\x90\\\\x80\\\\x80"},     /* past U+10FFFF */
        {"\x80\xFF", "\\\\x80\\\\xFF"},                           /* no first byte */
        {"\xE2\x82\"\xE2", "\\\\xE2\\\\x82\\\"\\\\xE2"},          /* cut short */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        require_label(draw_key(SABST_KEYS_STRING, sabst_ptr(cases[i][0]), NULL), cases[i][1]);
}

/* Graphviz refuses a quoted string of 16 KiB, and a node much wider than that in points. */
static void long_labels_are_cut_between_characters(void **state)
{
    (void)state;
    enum { KEPT = 2 * 500, LENGTH = 20000 };
    static char label[LENGTH + 1];
    char expected[KEPT + sizeof "..."] = "";
    for (size_t i = 0; i < KEPT; i++)
        label[i] = expected[i] = "\xC3\xA9"[i % 2];
    require_label(draw_key(SABST_KEYS_STRING, sabst_ptr(label), NULL), expected);

    memcpy(expected + KEPT, "...", sizeof "...");
    label[KEPT] = '#';
    require_label(draw_key(SABST_KEYS_STRING, sabst_ptr(label), NULL), expected);
    memset(label + KEPT, '#', LENGTH - KEPT);
    require_label(draw_key(SABST_KEYS_STRING, sabst_ptr(label), NULL), expected);
}

static void failures_are_reported(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    sabst_options options = configuration_for(SABST_KEYS_CUSTOM, 0);
    sabst_tree *tree = tree_new(&options);
    FILE *file = tmpfile();
    REQUIRE(file);
    REQUIRE_EQUAL(sabst_write_dot(tree, file, NULL, NULL), SABST_INVALID_ARGUMENT);
    sabst_destroy(tree);

    options = configuration(0);
    allocator_attach(&allocator, &options);
    tree = tree_new(&options);
    tree_fill(tree, 1, 3);
    REQUIRE_EQUAL(sabst_write_dot(tree, NULL, NULL, NULL), SABST_INVALID_ARGUMENT);
    allocator_fail_at(&allocator, 1);
    REQUIRE_EQUAL(sabst_write_dot(tree, file, NULL, NULL), SABST_NO_MEMORY);
    REQUIRE_EQUAL(ftell(file), 0);
    REQUIRE_EQUAL(fclose(file), 0);

    /* One stream fails at once, and the other, where the system has it, only when flushed. */
    FILE *streams[] = {fopen("/dev/null", "r"), fopen("/dev/full", "r+")};
    REQUIRE(streams[0]);
    for (size_t i = 0; i < COUNT_OF(streams) && streams[i]; i++) {
        REQUIRE_EQUAL(sabst_write_dot(tree, streams[i], NULL, NULL), SABST_WRITE_FAILED);
        (void)fclose(streams[i]);
    }
    sabst_destroy(tree);
    REQUIRE(allocator_is_clean(&allocator));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_of_bytes_are_drawn_in_hexadecimal),
        cmocka_unit_test(only_children_stay_on_their_own_side),
        cmocka_unit_test(labels_come_from_the_key_or_the_callback),
        cmocka_unit_test(labels_are_escaped),
        cmocka_unit_test(long_labels_are_cut_between_characters),
        cmocka_unit_test(failures_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
