/*
 * Knuth's optimal static tree. The best root of a run of keys lies between those of the two runs
 * that are one key shorter, which makes the table quadratic.
 *
 * Keys that are never requested are left out, and hung below at the end: taking a key out of a tree
 * makes no other deeper.
 */
#include "analysis/model/instance.h"

#include <sabst/analysis/optimum.h>

#define MAX_STATIC_KEYS 23000 /* The table then takes just under 1 GiB. */
#define BAND 32

/* The requested keys are numbered from 0, and a run is from `low` up to but not including `end`. */
struct table {
    size_t size;
    node *nodes;
    uint32_t *weight_before;
    uint32_t *costs;     /* Of each run's best tree, modulo 2^32. */
    uint32_t *rows;      /* A copy of the present band's costs, by `low` and then `end`. */
    uint32_t *root_from; /* By `low`: the root of the longest run solved so far; */
    uint32_t *root_to;   /* and by `end`. */
};

/* The costs of the runs with this end, by their `low`. */
static uint32_t *runs_to(const struct table *table, size_t end)
{
    return table->costs + end * (end + 1) / 2;
}

/*
 * Splitting a tree at any key makes none deeper, so the subtrees of any two roots differ in cost by
 * at most the run's weight. That is at most 2^30, and so their costs compare modulo 2^32.
 */
static bool cheaper(uint32_t a, uint32_t b)
{
    return a - b > INT32_MAX;
}

/*
 * Fills in the runs that begin from `first` up to but not including `last`, given all that begin
 * later. Taking a band of them together keeps each visit to a column within a few cache lines.
 */
static void fill_band(const struct table *table, size_t first, size_t last)
{
    for (size_t end = first + 1; end <= table->size; end++) {
        uint32_t *column = runs_to(table, end);
        for (size_t low = end < last ? end : last; low-- > first;) {
            uint32_t *row = table->rows + (low - first) * (table->size + 1);
            uint32_t best = table->root_from[low];
            uint32_t least = row[best] + column[best + 1];
            for (uint32_t root = best + 1; root <= table->root_to[end]; root++) {
                uint32_t cost = row[root] + column[root + 1];
                best = cheaper(cost, least) ? root : best;
                least = cheaper(cost, least) ? cost : least;
            }
            table->root_from[low] = table->root_to[end] = best;
            row[end] = column[low] = least + table->weight_before[end] - table->weight_before[low];
        }
    }
}

static void fill(const struct table *table)
{
    for (uint32_t i = 0; i < table->size; i++)
        table->root_from[i] = table->root_to[i + 1] = i;
    for (size_t last = table->size, first; last > 0; last = first) {
        first = last > BAND ? last - BAND : 0;
        fill_band(table, first, last);
    }
}

struct run {
    size_t low, end;
};

/* Gives each key a priority below its parent's, and returns the cost. `runs` serves as a queue. */
static uint64_t choose_roots(const struct table *table, struct run *runs, uint32_t *priorities)
{
    uint64_t cost = 0;
    runs[0] = (struct run){0, table->size};
    for (size_t done = 0, count = 1; done < table->size; done++) {
        struct run run = runs[done];
        const uint32_t *column = runs_to(table, run.end);
        uint32_t weight = table->weight_before[run.end] - table->weight_before[run.low];
        size_t root = run.low;
        while (runs_to(table, root)[run.low] + column[root + 1] + weight != column[run.low])
            root++;
        cost += weight;
        priorities[table->nodes[root]] = (uint32_t)(table->size - done);
        if (run.low < root)
            runs[count++] = (struct run){run.low, root};
        if (root + 1 < run.end)
            runs[count++] = (struct run){root + 1, run.end};
    }
    return cost;
}

static sabst_status find_static_optimum(struct arena *scratch, const sabst_instance *instance,
                                        uint64_t *cost, sabst_shape **shape)
{
    struct index_tree tree = sabst_index_empty(scratch, instance->initial.capacity);
    uint32_t *weights = sabst_index_array(scratch, tree);
    struct table table = {.nodes = sabst_index_array(scratch, tree)};
    table.weight_before = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    for (size_t time = 0; time < instance->length; time++)
        weights[instance->requests[time]]++;
    for (node x = 1; x <= tree.capacity; x++)
        if (weights[x]) {
            table.weight_before[table.size + 1] = table.weight_before[table.size] + weights[x];
            table.nodes[table.size++] = x;
        }
    if (table.size > MAX_STATIC_KEYS)
        return SABST_TOO_LARGE;

    size_t ends = table.size + 1;
    table.costs = sabst_arena_array(scratch, ends * (ends + 1) / 2, sizeof *table.costs);
    table.rows = sabst_arena_array(scratch, BAND * ends, sizeof *table.rows);
    table.root_from = sabst_arena_array(scratch, ends, sizeof *table.root_from);
    table.root_to = sabst_arena_array(scratch, ends, sizeof *table.root_to);
    struct run *runs = sabst_arena_array(scratch, ends, sizeof *runs);
    uint32_t *priorities = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    fill(&table);
    *cost = choose_roots(&table, runs, priorities);
    sabst_index_heap_order(tree, priorities);
    return shape ? sabst_shape_make(tree, root_of(tree), instance->keys, shape) : SABST_OK;
}

size_t sabst_static_optimum_limit(void)
{
    return MAX_STATIC_KEYS;
}

sabst_status sabst_static_optimum(const sabst_instance *instance, uint64_t *cost,
                                  sabst_shape **shape)
{
    if (shape)
        *shape = NULL;
    if (!instance || !cost)
        return SABST_INVALID_ARGUMENT;
    if (instance->operations)
        return SABST_UNDEFINED;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, find_static_optimum(&scratch, instance, cost, shape));
}
