/* Transition digraphs: building one, and its distances. */
#include "digraph.h"

#define NO_VERTEX UINT32_MAX

/* Searches breadth first until it meets `goal`. Returns how many vertices it has queued. */
static uint32_t explore(struct path_finder *finder, uint32_t start, uint32_t goal)
{
    const sabst_digraph *digraph = &finder->digraph;
    uint32_t count = 1;
    finder->queue[0] = start;
    finder->arrived_by[start] = UINT32_MAX;
    for (uint32_t i = 0; i < count && finder->queue[i] != goal; i++) {
        uint32_t first = finder->queue[i] * digraph->size;
        for (uint32_t arc = first; arc < first + digraph->size; arc++)
            if (!finder->arrived_by[digraph->arcs[arc]]) {
                finder->arrived_by[digraph->arcs[arc]] = arc + 1;
                finder->queue[count++] = digraph->arcs[arc];
            }
    }
    return count;
}

static void clear_visited(struct path_finder *finder, uint32_t explored)
{
    for (uint32_t i = 0; i < explored; i++)
        finder->arrived_by[finder->queue[i]] = 0;
}

bool sabst_find_path(struct path_finder *finder, tree_code from, tree_code to)
{
    node size = finder->digraph.size;
    uint32_t start = sabst_catalog_find(finder->digraph.trees, from);
    uint32_t goal = sabst_catalog_find(finder->digraph.trees, to);
    uint32_t explored = explore(finder, start, goal);
    bool found = finder->arrived_by[goal] != 0;
    finder->length = 0;
    for (uint32_t v = goal; found && v != start; v = (finder->arrived_by[v] - 1) / size)
        finder->length++;
    for (size_t i = finder->length; i-- > 0; goal = (finder->arrived_by[goal] - 1) / size)
        finder->requests[i] = (finder->arrived_by[goal] - 1) % size + 1;
    clear_visited(finder, explored);
    return found;
}

/* A set of goals, one bit each: those in the batch that a vertex has not reached yet. */
enum { WORDS = 4, BATCH = 64 * WORDS };
struct goals {
    uint64_t words[WORDS];
};

/* Allows one more request from each vertex. Returns whether any goal is still out of reach. */
static bool allow_one_more_request(const sabst_digraph *digraph, const struct goals *before,
                                   struct goals *after)
{
    const uint32_t *arc = digraph->arcs;
    uint64_t any = 0;
    for (uint32_t v = 0; v < digraph->trees.count; v++) {
        struct goals missing = before[v];
        for (node i = 0; i < digraph->size; i++, arc++)
            for (size_t w = 0; w < WORDS; w++)
                missing.words[w] &= before[*arc].words[w];
        after[v] = missing;
        for (size_t w = 0; w < WORDS; w++)
            any |= missing.words[w];
    }
    return any != 0;
}

/*
 * The greatest distance from any vertex to any in the batch that begins at `first`. The caller has
 * checked that the digraph is strongly connected.
 */
static size_t distance_to_batch(const sabst_digraph *digraph, uint32_t first, struct goals *room)
{
    size_t count = digraph->trees.count;
    size_t batch = count - first < BATCH ? count - first : BATCH;
    struct goals all = {{0}};
    for (size_t i = 0; i < batch; i++)
        all.words[i / 64] |= UINT64_C(1) << i % 64;
    for (size_t v = 0; v < count; v++)
        room[v] = all;
    for (size_t i = 0; i < batch; i++)
        room[first + i].words[i / 64] ^= UINT64_C(1) << i % 64;

    for (size_t distance = 1;; distance++) {
        const struct goals *before = room + (distance - 1) % 2 * count;
        struct goals *after = room + distance % 2 * count;
        if (!allow_one_more_request(digraph, before, after))
            return count > 1 ? distance : 0;
    }
}

static sabst_status add_arcs(struct runner *runner, const sabst_digraph *digraph)
{
    uint32_t *arc = digraph->arcs;
    for (uint32_t v = 0; v < digraph->trees.count; v++)
        for (node x = 1; x <= digraph->size; x++) {
            sabst_code_build(runner->editor.tree, digraph->trees.codes[v]);
            sabst_status status = sabst_runner_search(runner, x);
            if (status != SABST_OK)
                return status;
            *arc++ = sabst_catalog_find(digraph->trees, sabst_code_of(runner->editor.tree));
        }
    return SABST_OK;
}

static struct path_finder finder_of(struct arena *arena, const sabst_digraph *digraph)
{
    struct path_finder finder = {.digraph = *digraph};
    finder.queue = sabst_arena_array(arena, digraph->trees.count, sizeof *finder.queue);
    finder.arrived_by = sabst_arena_array(arena, digraph->trees.count, sizeof *finder.arrived_by);
    finder.requests = sabst_arena_array(arena, digraph->trees.count, sizeof *finder.requests);
    return finder;
}

sabst_status sabst_finder_build(struct arena *arena, const sabst_natural *algorithm, size_t size,
                                struct path_finder *finder)
{
    if (size > MAX_DIGRAPH_KEYS)
        return SABST_TOO_LARGE;
    sabst_digraph digraph = {.size = (node)size};
    digraph.trees = sabst_catalog_of(arena, digraph.size, false);
    digraph.arcs = sabst_arena_array(arena, digraph.trees.count * size, sizeof *digraph.arcs);
    struct runner runner =
        sabst_runner_of(arena, algorithm, sabst_editor_of(arena, sabst_index_empty(arena, size)));
    *finder = finder_of(arena, &digraph);
    if (arena->failed)
        return SABST_NO_MEMORY;
    sabst_status status = add_arcs(&runner, &digraph);
    if (status != SABST_OK)
        return status;

    /* Vertex 0 is the left spine, to which a scan leads any natural algorithm from any tree. */
    uint32_t reached = explore(finder, 0, NO_VERTEX);
    clear_visited(finder, reached);
    finder->digraph.strongly_connected = reached == digraph.trees.count;
    return SABST_OK;
}

sabst_status sabst_digraph_create(const sabst_natural *algorithm, size_t size,
                                  sabst_digraph **digraph)
{
    if (!CLEAR(digraph) || !algorithm)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    struct path_finder finder;
    sabst_status status = sabst_finder_build(&scratch, algorithm, size, &finder);
    if (status != SABST_OK)
        return sabst_arena_close(&scratch, status);
    sabst_digraph draft = finder.digraph;
    size_t count = draft.trees.count;
    draft.trees.codes =
        sabst_arena_copy(&draft.memory, draft.trees.codes, count, sizeof(tree_code));
    draft.arcs = sabst_arena_copy(&draft.memory, draft.arcs, count * size, sizeof *draft.arcs);
    *digraph = sabst_arena_move_handle(&draft.memory, &draft, sizeof draft);
    return sabst_arena_close(&scratch, *digraph ? SABST_OK : SABST_NO_MEMORY);
}

void sabst_digraph_destroy(sabst_digraph *digraph)
{
    if (digraph)
        sabst_arena_free(digraph->memory);
}

int sabst_digraph_strongly_connected(const sabst_digraph *digraph)
{
    return digraph && digraph->strongly_connected;
}

sabst_status sabst_digraph_diameter(const sabst_digraph *digraph, size_t *diameter)
{
    if (!digraph || !diameter)
        return SABST_INVALID_ARGUMENT;
    if (!digraph->strongly_connected)
        return SABST_UNREACHABLE;
    struct arena scratch = {0};
    struct goals *room = sabst_arena_array(&scratch, digraph->trees.count, 2 * sizeof *room);
    if (!room)
        return SABST_NO_MEMORY;
    *diameter = 0;
    for (uint32_t first = 0; first < digraph->trees.count; first += BATCH) {
        size_t distance = distance_to_batch(digraph, first, room);
        *diameter = distance > *diameter ? distance : *diameter;
    }
    return sabst_arena_close(&scratch, SABST_OK);
}

sabst_status sabst_digraph_shortest_path(const sabst_digraph *digraph, const sabst_shape *from,
                                         const sabst_shape *to, sabst_instance **instance)
{
    if (!CLEAR(instance) || !digraph || !from || !to)
        return SABST_INVALID_ARGUMENT;
    if (from->tree.capacity != digraph->size ||
        !sabst_shape_has_keys(to, from->keys, digraph->size))
        return SABST_INCOMPATIBLE;
    struct arena scratch = {0};
    struct path_finder finder = finder_of(&scratch, digraph);
    if (scratch.failed)
        return sabst_arena_close(&scratch, SABST_NO_MEMORY);
    if (!sabst_find_path(&finder, sabst_code_of(from->tree), sabst_code_of(to->tree)))
        return sabst_arena_close(&scratch, SABST_UNREACHABLE);
    sabst_instance draft = searches_from(from, finder.requests, finder.length);
    return sabst_arena_close(&scratch, sabst_instance_make(&draft, instance));
}
