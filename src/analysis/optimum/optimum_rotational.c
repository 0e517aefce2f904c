/*
 * The optimum in the rotational model. From the last request back, it finds what the remaining
 * requests cost from every tree: the search there, or one more than from a tree a rotation away.
 */
#include "analysis/model/rotational.h"
#include "optimum.h"

struct rotation_graph {
    struct catalog trees;
    node size;
    const node *nodes; /* Of the instance: here x stands for nodes[x - 1]. */
    uint32_t *rotated; /* [tree * size + x - 1]: after rotating at x, unless that is the root. */
};

static void link_trees(struct rotation_graph graph)
{
    struct links links[MAX_CODED_KEYS + 1];
    struct index_tree tree = {links, graph.size};
    uint32_t *rotated = graph.rotated;
    for (uint32_t number = 0; number < graph.trees.count; number++) {
        sabst_code_build(tree, graph.trees.codes[number]);
        for (node x = 1; x <= graph.size; x++, rotated++) {
            node parent = links[x].parent;
            *rotated = number;
            if (parent) {
                sabst_index_rotate(tree, x);
                *rotated = sabst_catalog_find(graph.trees, sabst_code_of(tree));
                sabst_index_rotate(tree, parent);
            }
        }
    }
}

/* Lowers each cost to at most one more than a neighbor's, cheapest first. The least must be 0. */
static void allow_rotations(struct rotation_graph graph, uint8_t *costs)
{
    for (uint32_t level = 0, settled = 0; settled < graph.trees.count; level++)
        for (size_t tree = 0; tree < graph.trees.count; tree++) {
            if (costs[tree] != level)
                continue;
            settled++;
            const uint32_t *rotated = graph.rotated + tree * graph.size;
            for (node i = 0; i < graph.size; i++) {
                uint8_t *cost = &costs[rotated[i]];
                *cost = *cost > level ? (uint8_t)(level + 1) : *cost;
            }
        }
}

/* Before each search, rotates for as long as some rotation pays for itself. */
static sabst_status make_rotational_witness(struct arena *scratch, struct rotation_graph graph,
                                            const sabst_instance *instance, const uint8_t *costs,
                                            size_t tree, sabst_rotational **witness)
{
    size_t *search_times = sabst_arena_array(scratch, instance->length, sizeof *search_times);
    if (!search_times)
        return SABST_NO_MEMORY;
    struct list rotations = {.arena = scratch};
    for (size_t time = 0; time < instance->length; time++, costs += graph.trees.count) {
        for (node x = 1; x <= graph.size; x++) {
            uint32_t next = graph.rotated[tree * graph.size + x - 1];
            if (costs[next] < costs[tree]) {
                sabst_list_push(&rotations, graph.nodes[x - 1]);
                tree = next;
                x = 0;
            }
        }
        search_times[time] = rotations.count;
    }
    return sabst_rotational_make(instance, &rotations, search_times, witness);
}

static sabst_status find_rotational_optimum(struct arena *scratch, const sabst_instance *instance,
                                            uint64_t *cost, sabst_rotational **witness)
{
    struct relevant relevant = sabst_relevant_keys(scratch, instance, 0);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    if (!within_limit(relevant.count, instance->length))
        return SABST_TOO_LARGE;
    struct rotation_graph graph = {.size = relevant.count, .nodes = relevant.nodes};
    graph.trees = sabst_catalog_of(scratch, graph.size, false);
    size_t count = graph.trees.count;
    graph.rotated = sabst_arena_array(scratch, count * graph.size, sizeof *graph.rotated);
    uint8_t *table = sabst_arena_array(scratch, (instance->length + 1) * count, sizeof *table);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    link_trees(graph);

    uint64_t base = 0;
    for (size_t time = instance->length; time-- > 0;) {
        uint8_t *costs = table + time * count;
        node x = 1;
        while (graph.nodes[x - 1] != instance->requests[time])
            x++;
        for (size_t tree = 0; tree < count; tree++)
            costs[tree] = (uint8_t)(code_depth(graph.trees.codes[tree], x) + costs[count + tree]);
        base += subtract_least(costs, count);
        allow_rotations(graph, costs);
    }
    uint32_t tree = sabst_catalog_find(
        graph.trees, sabst_code_of_hull(instance->initial, graph.nodes, graph.size));
    *cost = base + table[tree];
    return witness ? make_rotational_witness(scratch, graph, instance, table, tree, witness)
                   : SABST_OK;
}

sabst_status sabst_optimum_rotational(const sabst_instance *instance, uint64_t *cost,
                                      sabst_rotational **witness)
{
    if (witness)
        *witness = NULL;
    if (!instance || !cost)
        return SABST_INVALID_ARGUMENT;
    if (instance->operations)
        return SABST_UNDEFINED;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, find_rotational_optimum(&scratch, instance, cost, witness));
}
