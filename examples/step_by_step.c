/* Draws one small tree under all three algorithms, side by side, after each operation. */
#include <inttypes.h>
#include <sabst/shape.h>
#include <stdio.h>
#include <string.h>

enum { TREES = 3, KEYS = 7, PANEL = 26 };

/* A key is one digit, and also says which column it is drawn in. */
static size_t column_of(const sabst_tree *tree, const sabst_entry *entry)
{
    return 3 * (size_t)(sabst_key(tree, entry).i - 1);
}

/* Draws the nodes at one depth, each with a rail that ends above either child. */
static void draw_level(const sabst_tree *tree, size_t depth, char *panel)
{
    for (sabst_entry *e = sabst_first(tree); e; e = sabst_next(tree, e)) {
        if (sabst_depth(tree, sabst_key(tree, e)) != depth)
            continue;
        const size_t from = column_of(tree, sabst_left(tree, e) ? sabst_left(tree, e) : e);
        const size_t to = column_of(tree, sabst_right(tree, e) ? sabst_right(tree, e) : e);
        memset(panel + from, '-', to - from);
        panel[from] = panel[to] = '.';
        panel[column_of(tree, e)] = (char)('0' + sabst_key(tree, e).i);
    }
}

static void draw(sabst_tree *const *trees)
{
    for (size_t depth = 1; depth <= KEYS; depth++) {
        char line[TREES * PANEL];
        size_t length = sizeof line;
        memset(line, ' ', length);
        for (size_t i = 0; i < TREES; i++)
            draw_level(trees[i], depth, line + i * PANEL);
        while (length > 0 && line[length - 1] == ' ')
            length--;
        if (length > 0)
            printf("%.*s\n", (int)length, line);
    }
}

static void print_costs(sabst_tree *const *trees)
{
    for (int row = 0; row < 2; row++) {
        for (size_t i = 0; i < TREES; i++) {
            const sabst_cost cost = sabst_last_cost(trees[i]);
            const int used = row == 0
                                 ? printf("depth %" PRIu64 ", cost %" PRIu64, cost.depth, cost.cost)
                                 : printf("crossing %" PRIu64 ", bookkeeping %" PRIu64,
                                          cost.crossing, cost.bookkeeping);
            printf("%*s", i + 1 < TREES ? PANEL - used : 0, i + 1 < TREES ? "" : "\n");
        }
    }
}

static sabst_status apply(sabst_tree *tree, const char *verb, sabst_datum key)
{
    if (strcmp(verb, "insert") == 0)
        return sabst_insert(tree, key, sabst_int(0), NULL);
    if (strcmp(verb, "delete") == 0)
        return sabst_remove(tree, key);
    return sabst_find(tree, key) ? SABST_OK : SABST_NOT_FOUND;
}

int main(void)
{
    static const sabst_algorithm algorithms[TREES] = {SABST_SPLAY, SABST_TOP_DOWN,
                                                      SABST_MOVE_TO_ROOT};
    static const struct {
        const char *verb;
        int64_t key;
    } steps[] = {{"search", 1}, {"search", 2}, {"insert", 7}, {"delete", 4}};
    const sabst_datum left_spine[] = {{1}, {2}, {3}, {4}, {5}, {6}};

    sabst_tree *trees[TREES] = {NULL};
    int ok = 1;
    for (size_t i = 0; ok && i < TREES; i++) {
        sabst_options options = SABST_OPTIONS_INIT;
        options.algorithm = algorithms[i];
        ok = sabst_create(&options, &trees[i]) == SABST_OK &&
             sabst_load_postorder(trees[i], left_spine, NULL, KEYS - 1) == SABST_OK;
    }
    printf("%-*s%-*s%s\n", PANEL, "splay", PANEL, "top-down", "move-to-root");
    draw(trees);
    for (size_t step = 0; ok && step < sizeof steps / sizeof *steps; step++) {
        for (size_t i = 0; ok && i < TREES; i++)
            ok = apply(trees[i], steps[step].verb, sabst_int(steps[step].key)) == SABST_OK;
        printf("\n== %s %" PRId64 "\n", steps[step].verb, steps[step].key);
        print_costs(trees);
        draw(trees);
    }
    for (size_t i = 0; i < TREES; i++)
        sabst_destroy(trees[i]);
    return !ok;
}
