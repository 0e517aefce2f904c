/*
 * max_flow [--plain | --forest] [FILE]
 *
 * Finds a maximum flow by Dinic's method. Each phase numbers the vertices by their distance to the
 * sink, and then sends flow along shortest paths until none is left. --plain, the default, walks
 * each of those paths arc by arc, in O(n^2 m) altogether. --forest keeps them in Sleator and
 * Tarjan's dynamic trees, in O(n m log n). That is faster only if many paths of one phase share a
 * long stretch: see docs/forest.md.
 *
 * The input and the output are in the DIMACS format, whose vertices count from 1:
 *
 *     c a comment             s VALUE
 *     p max VERTICES ARCS     f FROM TO FLOW
 *     n SOURCE s              ...
 *     n SINK t
 *     a FROM TO CAPACITY
 *     ...
 */
#include <inttypes.h>
#include <sabst/forest.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_CAPACITY (INT64_MAX / 2) /* of all the arcs together */
#define MOST_COUNT 1000000000         /* of vertices, and of arcs */
#define NO_ARC INT64_MAX              /* a root's residual, which no flow can make the least */

struct arc {
    struct vertex *head;
    struct arc *next; /* with the same tail */
    int64_t residual; /* how much more it can carry */
};

/* In the forest, a vertex is a child of the head of its current arc, and holds that arc's residual.
 */
struct vertex {
    sabst_item item;
    int64_t residual;
    int64_t least;   /* the least residual in the item's run */
    int64_t pending; /* flow that those beneath the item have yet to subtract */
    struct arc *first, *current;
    uint32_t level; /* 1 at the sink, and 0 where it cannot be reached */
    bool linked;
};

struct network {
    sabst_forest forest;
    struct vertex *vertices, *source, *sink;
    struct vertex **list; /* room for every vertex */
    struct arc *arcs;     /* in pairs: one that was read, and its opposite */
    size_t vertex_count, arc_count, arcs_read;
    int64_t capacity;
};

static struct arc *opposite(const struct network *net, const struct arc *arc)
{
    return &net->arcs[(arc - net->arcs) ^ 1];
}

static void send_flow(const struct network *net, struct arc *arc, int64_t flow)
{
    arc->residual -= flow;
    opposite(net, arc)->residual += flow;
}

static int64_t lesser(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

/* Starts a phase, and returns whether the source can still reach the sink. */
static bool find_levels(struct network *net)
{
    for (struct vertex *v = net->vertices; v < net->vertices + net->vertex_count; v++) {
        v->level = v == net->sink;
        v->current = v->first;
    }
    net->list[0] = net->sink;
    for (size_t done = 0, found = 1; done < found && !net->source->level; done++) {
        for (const struct arc *arc = net->list[done]->first; arc; arc = arc->next) {
            if (!arc->head->level && opposite(net, arc)->residual > 0) {
                arc->head->level = net->list[done]->level + 1;
                net->list[found++] = arc->head;
            }
        }
    }
    return net->source->level > 0;
}

/* Moves `current` on to an arc of a shortest path. If there is none, the vertex is a dead end. */
static bool advance(struct vertex *v)
{
    while (v->current && (v->current->residual == 0 || v->current->head->level != v->level - 1))
        v->current = v->current->next;
    if (!v->current)
        v->level = 0;
    return v->current != NULL;
}

static int64_t plain_phase(struct network *net)
{
    struct vertex **path = net->list;
    int64_t total = 0;
    size_t end = 0;
    for (path[0] = net->source; net->source->level;) {
        if (path[end] == net->sink) {
            int64_t flow = INT64_MAX;
            for (size_t i = 0; i < end; i++)
                flow = lesser(flow, path[i]->current->residual);
            for (size_t i = end; i-- > 0;) {
                send_flow(net, path[i]->current, flow);
                if (path[i]->current->residual == 0)
                    end = i;
            }
            total += flow;
        } else if (advance(path[end])) {
            path[end + 1] = path[end]->current->head;
            end++;
        } else if (end > 0) {
            end--;
        }
    }
    return total;
}

/* The same phase with dynamic trees, which remember the stretches of path that are not yet full. */

static struct vertex *vertex_of(const sabst_item *item)
{
    return SABST_OWNER(item, struct vertex, item);
}

static int64_t least_in(const sabst_item *run)
{
    return run ? vertex_of(run)->least : INT64_MAX;
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    vertex_of(item)->least =
        lesser(vertex_of(item)->residual, lesser(least_in(left), least_in(right)));
}

static void subtract(struct vertex *top, int64_t flow)
{
    top->residual -= flow;
    top->least -= flow;
    top->pending += flow;
}

static void push(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    if (left)
        subtract(vertex_of(left), vertex_of(item)->pending);
    if (right)
        subtract(vertex_of(right), vertex_of(item)->pending);
    vertex_of(item)->pending = 0;
}

static bool fill_path(sabst_item *top, void *total)
{
    *(int64_t *)total += least_in(top);
    subtract(vertex_of(top), least_in(top));
    return true;
}

/* Leads to the full arc that is nearest to the root. */
static unsigned toward_full(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                            void *context)
{
    (void)context;
    if (least_in(left) == 0)
        return SABST_IN_LEFT;
    if (vertex_of(item)->residual == 0)
        return SABST_AT_ITEM;
    return least_in(right) == 0 ? SABST_IN_RIGHT : 0;
}

/* `v` must be up to date, as it is when the forest has just returned it or cut its edge. */
static void set_residual(struct network *net, struct vertex *v, int64_t residual)
{
    v->residual = residual;
    sabst_forest_update(&net->forest, &v->item);
}

static void attach(struct network *net, struct vertex *v)
{
    set_residual(net, v, v->current->residual);
    sabst_forest_link(&net->forest, &v->item, &v->current->head->item);
    v->linked = true;
}

/* Gives the current arc the flow that has passed through `v` while it was linked. */
static void detach(struct network *net, struct vertex *v)
{
    sabst_forest_cut_parent(&net->forest, &v->item);
    send_flow(net, v->current, v->current->residual - v->residual);
    set_residual(net, v, NO_ARC);
    v->linked = false;
}

static int64_t forest_phase(struct network *net)
{
    sabst_forest *forest = &net->forest;
    sabst_item *source = &net->source->item;
    int64_t total = 0;
    net->sink->residual = NO_ARC;
    while (net->source->level) {
        struct vertex *v = vertex_of(sabst_forest_root(forest, source));
        if (v == net->sink) {
            sabst_forest_visit(forest, NULL, source, fill_path, &total);
            sabst_item *full;
            while ((full = sabst_forest_search(forest, NULL, source, toward_full, NULL)))
                detach(net, vertex_of(full));
        } else if (advance(v)) {
            attach(net, v);
        } else {
            for (const struct arc *arc = v->first; arc; arc = arc->next)
                if (arc->head->linked && arc->head->current == opposite(net, arc))
                    detach(net, arc->head);
        }
    }
    for (struct vertex *v = net->vertices; v < net->vertices + net->vertex_count; v++)
        if (v->linked)
            detach(net, v);
    return total;
}

/* Reading. Each function that returns a string returns what is wrong, or NULL. */

enum { MOST_WORDS = 4, LINE_SIZE = 256 };

static bool read_number(const char *word, int64_t least, int64_t most, int64_t *number)
{
    char *end;
    *number = strtoll(word, &end, 10);
    return *end == '\0' && *number >= least && *number <= most;
}

static struct vertex *read_vertex(const struct network *net, const char *word)
{
    int64_t id;
    return read_number(word, 1, (int64_t)net->vertex_count, &id) ? &net->vertices[id - 1] : NULL;
}

static const char *read_problem(struct network *net, char **words, size_t count)
{
    int64_t vertices, arcs;
    if (count != 4 || strcmp(words[0], "p") != 0 || strcmp(words[1], "max") != 0)
        return "expected 'p max VERTICES ARCS'";
    if (!read_number(words[2], 2, MOST_COUNT, &vertices) ||
        !read_number(words[3], 0, MOST_COUNT, &arcs))
        return "there must be from 2 to 10^9 vertices, and from 0 to 10^9 arcs";
    net->vertex_count = (size_t)vertices;
    net->arc_count = (size_t)arcs;
    net->vertices = calloc(net->vertex_count, sizeof(struct vertex));
    net->list = calloc(net->vertex_count, sizeof(struct vertex *));
    net->arcs = calloc(2 * net->arc_count + 1, sizeof(struct arc));
    return net->vertices && net->list && net->arcs ? NULL : "out of memory";
}

static const char *read_terminal(struct network *net, char **words, size_t count)
{
    if (count != 3 || (strcmp(words[2], "s") != 0 && strcmp(words[2], "t") != 0))
        return "expected 'n VERTEX s' or 'n VERTEX t'";
    struct vertex **terminal = *words[2] == 's' ? &net->source : &net->sink;
    if (*terminal)
        return "there may be only one source and one sink";
    *terminal = read_vertex(net, words[1]);
    if (!*terminal)
        return "a vertex must be a number from 1 to VERTICES";
    return net->source == net->sink ? "the source is also the sink" : NULL;
}

static const char *read_arc(struct network *net, char **words, size_t count)
{
    if (count != 4)
        return "expected 'a FROM TO CAPACITY'";
    struct vertex *tail = read_vertex(net, words[1]), *head = read_vertex(net, words[2]);
    int64_t capacity;
    if (!tail || !head)
        return "a vertex must be a number from 1 to VERTICES";
    if (!read_number(words[3], 0, MOST_CAPACITY - net->capacity, &capacity))
        return "capacities must be whole, not negative, and less than 2^62 in all";
    if (net->arcs_read == net->arc_count)
        return "there are more arcs than the 'p' line says";
    struct arc *pair = &net->arcs[2 * net->arcs_read++];
    pair[0] = (struct arc){head, tail->first, capacity};
    tail->first = &pair[0];
    pair[1] = (struct arc){tail, head->first, 0};
    head->first = &pair[1];
    net->capacity += capacity;
    return NULL;
}

static const char *read_line(struct network *net, FILE *input)
{
    char line[LINE_SIZE], *words[MOST_WORDS + 1];
    size_t length = 0, count = 0;
    bool fits = true;
    for (int next; (next = getc(input)) != EOF && next != '\n';) {
        fits = fits && next != '\0' && length + 1 < sizeof line;
        if (fits)
            line[length++] = (char)next;
    }
    line[length] = '\0';
    while (count <= MOST_WORDS && (words[count] = strtok(count ? NULL : line, " \t\r")))
        count++;
    if (count > 0 && *words[0] == 'c')
        return NULL;
    if (!fits)
        return "the line is too long, or is not text";
    if (count == 0)
        return NULL;
    if (!net->vertices)
        return read_problem(net, words, count);
    if (strcmp(words[0], "n") == 0)
        return read_terminal(net, words, count);
    if (strcmp(words[0], "a") == 0)
        return read_arc(net, words, count);
    return "expected a line that starts with 'c', 'n' or 'a'";
}

static const char *read_network(struct network *net, FILE *input, unsigned long *line)
{
    while (ungetc(getc(input), input) != EOF) {
        ++*line;
        const char *problem = read_line(net, input);
        if (problem)
            return problem;
    }
    if (ferror(input))
        return "the input cannot be read";
    if (!net->vertices)
        return "the input ends without a 'p' line";
    if (!net->source || !net->sink)
        return "the input ends without naming a source and a sink";
    return net->arcs_read < net->arc_count ? "there are fewer arcs than the 'p' line says" : NULL;
}

static void solve(struct network *net, bool with_forest)
{
    static const sabst_hooks hooks = {.summarize = summarize, .push = push};
    int64_t value = 0;
    sabst_forest_set_hooks(&net->forest, &hooks);
    while (find_levels(net))
        value += with_forest ? forest_phase(net) : plain_phase(net);
    printf("s %" PRId64 "\n", value);
    for (const struct arc *pair = net->arcs; pair < net->arcs + 2 * net->arc_count; pair += 2)
        printf("f %ld %ld %" PRId64 "\n", (long)(pair[1].head - net->vertices + 1),
               (long)(pair[0].head - net->vertices + 1), pair[1].residual);
}

int main(int argc, char **argv)
{
    const bool with_forest = argc > 1 && strcmp(argv[1], "--forest") == 0;
    const int options = with_forest || (argc > 1 && strcmp(argv[1], "--plain") == 0);
    const char *path = argc > 1 + options ? argv[1 + options] : NULL;
    if (argc > 2 + options || (path && *path == '-')) {
        fputs("Usage: max_flow [--plain | --forest] [FILE]\n", stderr);
        return 2;
    }
    FILE *input = path ? fopen(path, "rb") : stdin;
    if (!input) {
        perror(path);
        return 1;
    }
    struct network net = {0};
    unsigned long line = 0;
    const char *problem = read_network(&net, input, &line);
    fclose(input);
    if (problem)
        fprintf(stderr, "max_flow: line %lu: %s\n", line, problem);
    else
        solve(&net, with_forest);
    free(net.vertices);
    free(net.list);
    free(net.arcs);
    return problem || fflush(stdout) != 0 || ferror(stdout);
}
