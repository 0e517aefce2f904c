/*
 * Adds to whole subtrees, and sums them, in a forest whose edges come and go. Each command takes
 * amortized O(log n).
 *
 * Usage: subtrees <COMMANDS
 *
 *     vertices COUNT     comes first; they count from 0, and each has the value 0
 *     link A B           adds an edge
 *     cut A B            removes one
 *     add A B AMOUNT     adds to each vertex on A's side of the edge between A and B
 *     sum A B            prints the sum over that side, modulo 2^64
 *
 * A vertex cannot reach the branches that hang off it, so it only records what it owes them. A
 * branch gives up that total when it starts hanging, and gets the new total when it stops.
 * The difference is what was added in between.
 */
#include "commands.h"

#include <inttypes.h>
#include <sabst/forest.h>

/* Some vertices. Unsigned sums may wrap round, and are right again once the debts are paid. */
struct total {
    uint64_t count, sum;
};

struct vertex {
    sabst_item item;
    uint64_t value;
    struct total hanging; /* its branches, with all that hangs off them in turn */
    struct total run;     /* its run, with all that hangs off that */
    uint64_t owed;        /* all that has ever been added to its branches */
    uint64_t pending;     /* what those beneath it in its run have yet to add */
};

struct graph {
    sabst_forest forest;
    struct vertex *vertices;
    int64_t size;
};

static struct vertex *vertex_of(sabst_item *item)
{
    return SABST_OWNER(item, struct vertex, item);
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    struct vertex *v = vertex_of(item);
    const struct total before = left ? vertex_of(left)->run : (struct total){0};
    const struct total after = right ? vertex_of(right)->run : (struct total){0};
    (void)context;
    v->run.count = before.count + 1 + v->hanging.count + after.count;
    v->run.sum = before.sum + v->value + v->hanging.sum + after.sum;
}

static void add_to_subtree(struct vertex *v, uint64_t amount)
{
    v->value += amount;
    v->hanging.sum += amount * v->hanging.count;
    v->owed += amount;
}

static void add_to_run(struct vertex *top, uint64_t amount)
{
    add_to_subtree(top, amount);
    top->run.sum += amount * top->run.count;
    top->pending += amount;
}

static void push(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    if (left)
        add_to_run(vertex_of(left), vertex_of(item)->pending);
    if (right)
        add_to_run(vertex_of(right), vertex_of(item)->pending);
    vertex_of(item)->pending = 0;
}

static void hang(sabst_item *item, sabst_item *branch, bool added, void *context)
{
    struct vertex *v = vertex_of(item), *top = vertex_of(branch);
    (void)context;
    if (added) {
        v->hanging.count += top->run.count;
        v->hanging.sum += top->run.sum;
        add_to_run(top, 0 - v->owed);
    } else {
        add_to_run(top, v->owed);
        v->hanging.count -= top->run.count;
        v->hanging.sum -= top->run.sum;
    }
    sabst_item_set_pending(branch);
}

/* Makes A's side of an edge the subtree of A, all of which then hangs off A. */
static bool expose_side(sabst_forest *forest, struct vertex *a, struct vertex *b)
{
    sabst_forest_set_root(forest, &b->item);
    return sabst_forest_parent(forest, &a->item) == &b->item &&
           sabst_forest_expose(forest, &a->item) == SABST_OK;
}

static const char *plant(struct graph *graph, const struct command *command)
{
    static const sabst_hooks hooks = {.summarize = summarize, .push = push, .hang = hang};
    if (!is_command(command, "vertices", 1) || command->numbers[0] < 1)
        return "expected vertices COUNT, with at least 1";
    graph->size = command->numbers[0];
    graph->vertices = calloc((size_t)graph->size, sizeof *graph->vertices);
    sabst_forest_set_hooks(&graph->forest, &hooks);
    return graph->vertices ? NULL : "out of memory";
}

static const char *obey(void *state, const struct command *command)
{
    struct graph *graph = state;
    sabst_forest *forest = &graph->forest;
    const int64_t *numbers = command->numbers;
    if (!graph->vertices)
        return plant(graph, command);
    if (numbers[0] < 0 || numbers[0] >= graph->size || numbers[1] < 0 || numbers[1] >= graph->size)
        return "there is no such vertex";
    struct vertex *a = &graph->vertices[numbers[0]], *b = &graph->vertices[numbers[1]];
    if (is_command(command, "link", 2))
        return sabst_forest_link(forest, &a->item, &b->item) == SABST_OK
                   ? NULL
                   : "they are connected already";
    if (is_command(command, "cut", 2))
        return sabst_forest_cut(forest, &a->item, &b->item) == SABST_OK ? NULL
                                                                        : "there is no such edge";
    const bool adds = is_command(command, "add", 3);
    if (!adds && !is_command(command, "sum", 2))
        return "expected link A B, cut A B, add A B AMOUNT, or sum A B";
    if (!expose_side(forest, a, b))
        return "there is no such edge";
    if (adds) {
        add_to_subtree(a, (uint64_t)numbers[2]);
        sabst_forest_update(forest, &a->item);
    } else {
        printf("%" PRId64 "\n", (int64_t)(a->value + a->hanging.sum));
    }
    return NULL;
}

int main(int argc, char **argv)
{
    (void)argv;
    if (argc > 1) {
        fputs("Usage: subtrees <COMMANDS\n", stderr);
        return 2;
    }
    struct graph graph = {0};
    const bool ok = obey_commands("subtrees", obey, &graph);
    free(graph.vertices); /* Whole trees may be freed without being cut apart. */
    return !ok || fflush(stdout) != 0 || ferror(stdout);
}
