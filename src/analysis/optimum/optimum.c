/*
 * The optimum in the transition-tree model, with or without mutation.
 *
 * From the last request back, it finds what the remaining requests cost from every tree. Trying
 * every pair of trees would be slow. But two trees are one transformation apart just when taking
 * some hull apart makes them equal, so two sweeps over the trees with a hull apart do as well.
 */
#include "optimum.h"

#include "analysis/model/execution.h"
#include "analysis/model/validator.h"

#define MAX_WORK ((size_t)1 << 27) /* States times requests. */
#define MAX_REQUESTS ((size_t)1 << 18)

/* A value packs a cost (high bits) with the after-tree that attains it, so one min finds both. */
#define COST_SHIFT 24
#define AFTER_TREE_MASK ((UINT32_C(1) << COST_SHIFT) - 1)
#define MAX_COST 126
#define NO_WAY ((uint32_t)(MAX_COST + 1) << COST_SHIFT)

size_t sabst_optimum_limit(size_t size)
{
    if (size > MAX_CODED_KEYS)
        return 0;
    size_t limit = MAX_WORK / (size_t)sabst_shape_count(size + 1);
    return limit < MAX_REQUESTS ? limit : MAX_REQUESTS;
}

/* A request, in terms of the keys present while it is served. */
struct step {
    sabst_operation operation;
    node index;
    node size;
    uint8_t *remaining; /* By after-tree: what the later requests cost, less a constant. */
};

static node size_after(const struct step *step)
{
    return step->size - (step->operation == SABST_OP_DELETE);
}

static node size_before(const struct step *step)
{
    return step->size - (step->operation == SABST_OP_INSERT);
}

/* The tree that the transition leaves, before any removal. */
static tree_code transformed(const struct step *step, tree_code after_tree)
{
    return step->operation == SABST_OP_DELETE ? code_with_leaf(after_tree, step->index)
                                              : after_tree;
}

/* Takes apart the nodes that must be on top for this request; false if they are not on top. */
static bool take_top_apart(const struct step *step, tree_code *code)
{
    const node top[] = {step->index + 1, step->index - 1, step->index};
    for (size_t i = step->operation == SABST_OP_DELETE ? 0 : 2; i < 3; i++) {
        if (top[i] == 0 || top[i] > step->size)
            continue;
        if (code_depth(*code, top[i]) != 1)
            return false;
        *code = take_apart(*code, top[i]);
    }
    return true;
}

static uint32_t lesser(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

/* Gives each state the least cost of this and all later requests, using its hull or a larger. */
static void evaluate(struct solver *solver, const struct step *step)
{
    const struct hull_graph graph = solver->graphs[step->size];
    const struct catalog after_trees = solver->graphs[size_after(step)].trees;
    const uint32_t *arcs = graph.arcs.items;
    uint32_t *value = graph.value;
    for (uint32_t state = 0; state < graph.states.count; state++)
        value[state] = NO_WAY;
    for (uint32_t tree = 0; tree < after_trees.count; tree++) {
        tree_code code = transformed(step, after_trees.codes[tree]);
        if (solver->rules & SABST_ANY_ROOT)
            code = take_path_apart(code, step->index);
        else if (!take_top_apart(step, &code))
            continue;
        uint32_t *best = &value[sabst_catalog_find(graph.states, code)];
        *best = lesser(*best, (uint32_t)step->remaining[tree] << COST_SHIFT | tree);
    }

    /* Taking a node apart lowers the code, so every arc leads to an earlier state. */
    for (uint32_t state = graph.states.count; state-- > 0;) {
        uint32_t best = value[state];
        for (uint32_t arc = graph.first_arc[state]; arc < graph.first_arc[state + 1]; arc++)
            value[arcs[arc]] = lesser(value[arcs[arc]], best);
    }
    bool may_grow = !(solver->rules & SABST_PATH_ONLY);
    for (uint32_t state = 0; state < graph.states.count; state++) {
        uint32_t best = value[state] + ((uint32_t)graph.hull_size[state] << COST_SHIFT);
        for (uint32_t arc = graph.first_arc[state]; may_grow && arc < graph.first_arc[state + 1];
             arc++)
            best = lesser(best, value[arcs[arc]]);
        value[state] = best;
    }
}

/* The state in which the request finds the tree with this number. */
static uint32_t start_state(const struct solver *solver, const struct step *step, uint32_t tree)
{
    const struct hull_graph *graph = &solver->graphs[step->size];
    if (solver->rules & SABST_PATH_ONLY)
        return sabst_catalog_find(graph->states,
                                  take_path_apart(graph->trees.codes[tree], step->index));
    if (step->operation != SABST_OP_INSERT)
        return graph->state_of_tree[tree];
    tree_code code = solver->graphs[step->size - 1].trees.codes[tree];
    return sabst_catalog_find(graph->states, code_with_leaf(code, step->index));
}

/* Grows the hull for as long as the value stays the same, and so ends at one that attains it. */
static uint32_t best_hull(const struct hull_graph *graph, uint32_t state)
{
    for (uint32_t arc = graph->first_arc[state]; arc < graph->first_arc[state + 1];) {
        uint32_t next = graph->arcs.items[arc++];
        if (graph->value[next] == graph->value[state]) {
            state = next;
            arc = graph->first_arc[state];
        }
    }
    return state;
}

/* The nodes in the tree, ascending, from at[1]. */
struct present_keys {
    node at[MAX_CODED_KEYS + 2];
    node count;
};

/* Returns the index of `x` among the keys present. An insertion first adds it to them. */
static node enter_request(struct present_keys *present, sabst_operation operation, node x)
{
    node index = 1;
    while (index <= present->count && present->at[index] < x)
        index++;
    if (operation == SABST_OP_INSERT) {
        for (node i = ++present->count; i > index; i--)
            present->at[i] = present->at[i - 1];
        present->at[index] = x;
    }
    return index;
}

static void leave_request(struct present_keys *present, const struct step *step)
{
    present->count = size_after(step);
    for (node i = step->index; step->operation == SABST_OP_DELETE && i <= present->count; i++)
        present->at[i] = present->at[i + 1];
}

static sabst_status make_witness(struct arena *scratch, struct solver *solver,
                                 const sabst_instance *instance, const struct step *steps,
                                 struct present_keys present, uint32_t tree,
                                 sabst_execution **witness)
{
    struct transitions transitions = no_transitions(scratch);
    for (size_t time = 0; time < instance->length; time++) {
        const struct step *step = &steps[time];
        const struct hull_graph *graph = &solver->graphs[step->size];
        evaluate(solver, step);
        uint32_t state = start_state(solver, step, tree);
        if (!(solver->rules & SABST_PATH_ONLY))
            state = best_hull(graph, state);
        tree = graph->value[state] & AFTER_TREE_MASK;

        struct links links[MAX_CODED_KEYS + 1];
        struct index_tree after = {links, step->size};
        sabst_code_build(after,
                         transformed(step, solver->graphs[size_after(step)].trees.codes[tree]));
        bool in_hull[MAX_CODED_KEYS + 1];
        for (node x = 0; x <= step->size; x++)
            in_hull[x] = code_depth(graph->states.codes[state], x) == 0;
        node postorder[MAX_CODED_KEYS];
        size_t size = sabst_index_list(after, root_of(after), in_hull, POSTORDER, postorder);

        enter_request(&present, step->operation, instance->requests[time]);
        for (size_t i = 0; i < size; i++)
            postorder[i] = present.at[postorder[i]];
        leave_request(&present, step);
        sabst_transitions_add(&transitions, postorder, size);
    }
    return sabst_execution_make(instance, solver->rules, &transitions, witness);
}

/* The most keys that the tree holds at once. */
static size_t greatest_size(const sabst_instance *instance, size_t size)
{
    size_t greatest = size;
    for (size_t time = 0; time < instance->length; time++) {
        size += operation_at(instance, time) == SABST_OP_INSERT;
        greatest = size > greatest ? size : greatest;
        size -= operation_at(instance, time) == SABST_OP_DELETE;
    }
    return greatest;
}

/* Room for a cost for each tree of this size. The graph of the size is built on first use. */
static uint8_t *costs_for(struct arena *scratch, struct solver *solver, node size)
{
    struct hull_graph *graph = &solver->graphs[size];
    if (!graph->value)
        sabst_hull_graph_build(solver->arena, graph, size);
    scratch->failed |= solver->arena->failed;
    return sabst_arena_array(scratch, graph->trees.count, sizeof(uint8_t));
}

/* Fills in each step's `remaining`, and `from_start`: the cost by initial tree, less `base`. */
static sabst_status work_backwards(struct solver *solver, const struct step *steps, size_t length,
                                   uint8_t *from_start, uint64_t *base)
{
    *base = 0;
    for (size_t time = length; time-- > 0;) {
        const struct step *step = &steps[time];
        const uint32_t *value = solver->graphs[step->size].value;
        uint8_t *costs = time ? steps[time - 1].remaining : from_start;
        uint32_t count = solver->graphs[size_before(step)].trees.count;
        evaluate(solver, step);
        for (uint32_t tree = 0; tree < count; tree++) {
            costs[tree] = (uint8_t)(value[start_state(solver, step, tree)] >> COST_SHIFT);
            /* Costs differ by at most the tree's size, but SABST_PATH_ONLY lacks that proof. */
            if (costs[tree] > MAX_COST)
                return SABST_TOO_LARGE;
        }
        *base += subtract_least(costs, count);
    }
    return SABST_OK;
}

/* A tree of `size` nodes, in which the relevant ones form the hull with this code. */
static struct index_tree tree_with_top(struct arena *arena, node size, struct relevant relevant,
                                       tree_code code)
{
    struct index_tree tree = sabst_index_empty(arena, size);
    uint32_t *priorities = sabst_index_array(arena, tree);
    if (arena->failed)
        return tree;
    for (node i = 0; i < relevant.count; i++)
        priorities[relevant.nodes[i]] = MAX_CODED_KEYS + 1 - code_depth(code, i + 1);
    sabst_index_heap_order(tree, priorities);
    return tree;
}

static sabst_status find_optimum(struct arena *scratch, struct solver *solver,
                                 const sabst_instance *instance, uint64_t *cost,
                                 sabst_execution **witness)
{
    struct relevant relevant = sabst_relevant_keys(scratch, instance, solver->rules);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    if (!within_limit(greatest_size(instance, relevant.count), instance->length))
        return SABST_TOO_LARGE;
    struct present_keys initial = {.count = relevant.count};
    for (node i = 0; i < initial.count; i++)
        initial.at[i + 1] = relevant.nodes[i];

    uint8_t *from_start = costs_for(scratch, solver, initial.count);
    struct step *steps = sabst_arena_array(scratch, instance->length, sizeof *steps);
    struct present_keys present = initial;
    for (size_t time = 0; time < instance->length && !scratch->failed; time++) {
        struct step *step = &steps[time];
        step->operation = operation_at(instance, time);
        step->index = enter_request(&present, step->operation, instance->requests[time]);
        step->size = present.count;
        leave_request(&present, step);
        step->remaining = costs_for(scratch, solver, present.count);
    }
    if (scratch->failed)
        return SABST_NO_MEMORY;

    sabst_status status = work_backwards(solver, steps, instance->length, from_start, cost);
    if (status != SABST_OK)
        return status;
    struct catalog trees = solver->graphs[initial.count].trees;
    sabst_instance start = *instance;
    uint32_t tree = 0;
    if (solver->rules & SABST_ANY_INITIAL) {
        while (from_start[tree] > 0)
            tree++;
        start.initial =
            tree_with_top(scratch, instance->initial.capacity, relevant, trees.codes[tree]);
    } else {
        tree = sabst_catalog_find(
            trees, sabst_code_of_hull(start.initial, relevant.nodes, relevant.count));
    }
    *cost += from_start[tree];
    if (scratch->failed)
        return SABST_NO_MEMORY;
    return witness ? make_witness(scratch, solver, &start, steps, initial, tree, witness)
                   : SABST_OK;
}

sabst_status sabst_solve(struct solver *solver, const sabst_instance *instance, uint64_t *cost,
                         sabst_execution **witness)
{
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, find_optimum(&scratch, solver, instance, cost, witness));
}

sabst_status sabst_optimum_under(const sabst_instance *instance, unsigned rules, uint64_t *cost,
                                 sabst_execution **witness)
{
    if (witness)
        *witness = NULL;
    if (!cost)
        return SABST_INVALID_ARGUMENT;
    sabst_status status =
        check_rules(instance, rules, SABST_ANY_ROOT | SABST_PATH_ONLY | SABST_ANY_INITIAL);
    if (status != SABST_OK)
        return status;
    struct arena graphs = {0};
    struct solver solver = {.arena = &graphs, .rules = rules};
    return sabst_arena_close(&graphs, sabst_solve(&solver, instance, cost, witness));
}

sabst_status sabst_optimum(const sabst_instance *instance, uint64_t *cost,
                           sabst_execution **witness)
{
    return sabst_optimum_under(instance, 0, cost, witness);
}
