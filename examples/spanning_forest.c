/*
 * spanning_forest [FILE]
 *
 * Keeps a minimum spanning forest as edges arrive, each in amortized O(log n). The first line of
 * input has the number of vertices, and each other "U V WEIGHT", with vertices counted from 0. An
 * edge that closes a cycle replaces the heaviest on that cycle, if it is lighter.
 *
 * A forest keeps data on vertices alone. So each edge is a vertex too, linked between its ends.
 */
#include <inttypes.h>
#include <sabst/forest.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT 1000000000 /* on vertices and weights, so that the total cannot overflow */
#define NO_WEIGHT INT64_MIN
#define LINE_SIZE 100

/* A vertex of the graph, which has NO_WEIGHT, or one of its edges. */
struct node {
    sabst_item item;
    int64_t weight;
    int64_t heaviest; /* in the item's run */
    struct node *ends[2];
};

struct graph {
    sabst_forest forest;
    struct node *nodes; /* the vertices, and then the edges of the forest */
    struct node *unused;
    int64_t total;
};

static struct node *node_of(const sabst_item *item)
{
    return SABST_OWNER(item, struct node, item);
}

static int64_t heaviest_in(const sabst_item *run)
{
    return run ? node_of(run)->heaviest : NO_WEIGHT;
}

static int64_t greater(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    node_of(item)->heaviest =
        greater(node_of(item)->weight, greater(heaviest_in(left), heaviest_in(right)));
}

static unsigned toward_heaviest(const sabst_item *item, const sabst_item *left,
                                const sabst_item *right, void *context)
{
    (void)right;
    (void)context;
    if (node_of(item)->weight == heaviest_in(item))
        return SABST_AT_ITEM;
    return heaviest_in(left) == heaviest_in(item) ? SABST_IN_LEFT : SABST_IN_RIGHT;
}

/* Prints what becomes of the edge. */
static void offer_edge(struct graph *graph, struct node *u, struct node *v, int64_t weight)
{
    sabst_forest *forest = &graph->forest;
    struct node *edge =
        node_of(sabst_forest_search(forest, &u->item, &v->item, toward_heaviest, NULL));
    if (!edge) {
        printf("joins two trees");
        edge = graph->unused++;
    } else if (edge->weight > weight) {
        printf("replaces %ld-%ld", (long)(edge->ends[0] - graph->nodes),
               (long)(edge->ends[1] - graph->nodes));
        sabst_forest_cut(forest, &edge->item, &edge->ends[0]->item);
        sabst_forest_cut(forest, &edge->item, &edge->ends[1]->item);
        graph->total -= edge->weight;
    } else {
        printf("is not needed");
        return;
    }
    /* The node is linked to nothing now, so it may be changed without a word to the forest. */
    *edge = (struct node){.weight = weight, .ends = {u, v}};
    sabst_forest_link(forest, &edge->item, &u->item);
    sabst_forest_link(forest, &v->item, &edge->item);
    graph->total += weight;
}

/* Reads a number from `least` to `most`, and moves `*text` past it. */
static bool read_number(char **text, long long least, long long most, long long *number)
{
    const char *start = *text;
    *number = strtoll(start, text, 10);
    return *text != start && strchr(" \t\r\n", **text) && *number >= least && *number <= most;
}

static bool ends_line(const char *text)
{
    return !text[strspn(text, " \t\r\n")] && (strchr(text, '\n') || feof(stdin));
}

static bool read_edges(struct graph *graph, long long vertices)
{
    char line[LINE_SIZE];
    for (unsigned long number = 2; fgets(line, sizeof line, stdin); number++) {
        char *rest = line;
        long long u, v, weight;
        if (!read_number(&rest, 0, vertices - 1, &u) || !read_number(&rest, 0, vertices - 1, &v) ||
            !read_number(&rest, -LIMIT, LIMIT, &weight) || !ends_line(rest)) {
            fprintf(stderr,
                    "spanning_forest: line %lu: expected two vertices below %lld, and a whole "
                    "weight from %d to %d\n",
                    number, vertices, -LIMIT, LIMIT);
            return false;
        }
        printf("%lld-%lld ", u, v);
        offer_edge(graph, &graph->nodes[u], &graph->nodes[v], weight);
        printf("; total %" PRId64 "\n", graph->total);
    }
    if (ferror(stdin))
        perror("spanning_forest");
    return !ferror(stdin);
}

int main(int argc, char **argv)
{
    static const sabst_hooks hooks = {.summarize = summarize};
    if (argc > 2 || (argc == 2 && *argv[1] == '-')) {
        fputs("Usage: spanning_forest [FILE]\n", stderr);
        return 2;
    }
    if (argc == 2 && !freopen(argv[1], "r", stdin)) {
        perror(argv[1]);
        return 1;
    }
    char line[LINE_SIZE], *rest = fgets(line, sizeof line, stdin);
    long long vertices;
    if (!rest || !read_number(&rest, 1, LIMIT, &vertices) || !ends_line(rest)) {
        fprintf(stderr, "spanning_forest: line 1: expected a number of vertices, up to %d\n",
                LIMIT);
        return 1;
    }
    struct graph graph = {.nodes = calloc(2 * (size_t)vertices, sizeof *graph.nodes)};
    if (!graph.nodes) {
        fputs("spanning_forest: out of memory\n", stderr);
        return 1;
    }
    sabst_forest_set_hooks(&graph.forest, &hooks);
    for (graph.unused = graph.nodes; graph.unused < graph.nodes + vertices; graph.unused++)
        graph.unused->weight = NO_WEIGHT;
    const bool read = read_edges(&graph, vertices);
    free(graph.nodes); /* Whole trees may be freed without being cut apart. */
    return !read || fflush(stdout) != 0 || ferror(stdout);
}
