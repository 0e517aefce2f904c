/*
 * Is compiled, with the two files, so that each prefetch calls note_prefetch. Prints how many were
 * of NULL, and then the lines of sabst.c and sabst.h that prefetched.
 */
#include <sabst/forest.h>
#include <sabst/intrusive.h>
#include <sabst/rope.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void note_prefetch(const void *address, const char *file, int line);

enum { MOST_LINES = 20000, FIRST_PAGE = 4096, LARGE = 70000, SMALL = 300 };

static bool has_prefetched[2][MOST_LINES];
static size_t null_prefetches;

void note_prefetch(const void *address, const char *file, int line)
{
    null_prefetches += (uintptr_t)address < FIRST_PAGE;
    has_prefetched[file[strlen(file) - 1] == 'h'][line] = true;
}

/* As `i` runs up to `size`, each number below that, in no order. */
static size_t scrambled(size_t i, size_t size)
{
    return (size_t)((uint64_t)i * 2654435761U % size);
}

static int compare_words(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    return (a.u > b.u) - (a.u < b.u);
}

static void use_map(sabst_keys kind, uint32_t flags, sabst_algorithm algorithm, size_t size)
{
    static char texts[SMALL][24];
    static sabst_datum keys[LARGE];
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = kind;
    options.flags = flags;
    options.algorithm = algorithm;
    options.compare = kind == SABST_KEYS_CUSTOM ? compare_words : NULL;
    sabst_tree *tree;
    if (sabst_create(&options, &tree) != SABST_OK)
        exit(1);
    for (size_t i = 0; i < size; i++) {
        keys[i] = sabst_uint(scrambled(i, size));
        if (kind == SABST_KEYS_STRING) {
            snprintf(texts[i], sizeof texts[i], "%zu", scrambled(i, size));
            keys[i] = sabst_ptr(texts[i]);
        }
    }
    for (size_t i = 0; i < size; i++) {
        sabst_insert(tree, keys[i], keys[i], NULL);
        sabst_find(tree, keys[scrambled(i, i + 1)]);
        sabst_peek(tree, keys[size - 1 - i]);
        if (i % 50 == 0)
            sabst_remove(tree, keys[i / 2]);
    }
    sabst_insert_many(tree, keys, NULL, size, NULL, NULL);
    sabst_destroy(tree);
}

static int compare_addresses(const sabst_node *a, const sabst_node *b, void *context)
{
    (void)context;
    return (a > b) - (a < b);
}

static bool change_nothing(sabst_item *top, void *context)
{
    (void)top;
    (void)context;
    return false;
}

static void use_intrusive_containers(void)
{
    static sabst_node nodes[SMALL];
    static sabst_item vertices[SMALL];
    static sabst_item items[LARGE];
    static sabst_head head;
    static sabst_forest forest;
    static sabst_rope rope;
    for (size_t i = 0; i < SMALL; i++) {
        sabst_node_add(&head, &nodes[scrambled(i, SMALL)], compare_addresses, NULL);
        sabst_forest_link(&forest, &vertices[i], &vertices[i / 2]);
        sabst_forest_connected(&forest, &vertices[i], &vertices[scrambled(i, SMALL)]);
    }
    for (size_t i = 0; i < LARGE; i++)
        sabst_rope_insert(&rope, i, &items[i]);
    for (size_t i = 0; i < SMALL; i++) {
        const size_t first = scrambled(i, LARGE / 2);
        sabst_rope_reverse(&rope, first, first + scrambled(i + 1, LARGE / 2));
        sabst_rope_visit(&rope, first, first + i, change_nothing, NULL);
        sabst_rope_remove(&rope, sabst_rope_at(&rope, first));
    }
    for (sabst_item *at = NULL; (at = sabst_rope_walk_next(&rope, at, NULL, NULL));)
        continue;
}

int main(void)
{
    static const uint32_t node_flags[] = {0, SABST_SUBTREE_COUNTS, SABST_BOUNDED_DEPTH};
    for (int kind = SABST_KEYS_INT; kind <= SABST_KEYS_DOUBLE; kind++)
        for (size_t i = 0; i < 6; i++)
            use_map((sabst_keys)kind, node_flags[i % 3], (sabst_algorithm)(i / 3), SMALL);
    use_map(SABST_KEYS_INT, 0, SABST_TOP_DOWN, LARGE);
    use_map(SABST_KEYS_UINT, SABST_LOOKASIDE, SABST_TOP_DOWN, LARGE);
    use_map(SABST_KEYS_INT, SABST_BOUNDED_DEPTH, SABST_TOP_DOWN, LARGE);
    use_intrusive_containers();

    printf("%zu", null_prefetches);
    for (size_t file = 0; file < 2; file++)
        for (int line = 0; line < MOST_LINES; line++)
            if (has_prefetched[file][line])
                printf(" sabst.%c:%d", "ch"[file], line);
    return 0;
}
