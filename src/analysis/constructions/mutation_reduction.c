/*
 * The reduction from mutation to searches. A deleted key's node stays in the tree, marked, and
 * hangs in the gap between the live keys around it; an insertion takes the node on top of its gap.
 *
 * The paper names new nodes by midpoints, which no number type can hold for long. Here a node has
 * only a place in the new initial tree, and gets its key at the end.
 */
#include "steering.h"

/* An empty gap is a missing child in the new initial tree: LEFT or RIGHT of `owner`. */
enum { MARKED = 2 };
struct gap {
    node owner; /* If MARKED, the node on top of the gap: the one most recently marked. */
    int kind;
};

/*
 * The requests that end a deletion of z between u and w, once it is arranged as w(z(u, v)), to make
 * it w(u(-, z(-, v))). Here v is a right spine of size - 3 marked nodes.
 */
struct deletion_suffix {
    node size;
    const node *requests; /* As indices among the `size` nodes. */
    size_t length;
};

struct reduction {
    struct index_tree initial; /* Nodes are numbered as they are made, not in order. */
    node made;
    sabst_tree *live;       /* The keys present, as nodes of the mutating instance. */
    node *stand_in;         /* By key. */
    struct gap *gap_after;  /* By key; 0 is before the first. */
    struct gap (*below)[2]; /* By marked node: the gaps on its two sides. */
    struct deletion_suffix suffix;
    struct list requests;
};

static sabst_status find_suffix(struct arena *scratch, const sabst_natural *algorithm,
                                struct deletion_suffix *suffix)
{
    static const node in_the_paper[] = {3, 4, 1, 4};
    *suffix = (struct deletion_suffix){4, in_the_paper, 4};
    if (algorithm == sabst_natural_builtin(SABST_SPLAY))
        return SABST_OK;
    for (node size = MIN_STEERING_KEYS; size <= MAX_STEERING_KEYS; size++) {
        /* The two arrangements of struct deletion_suffix, as depths: see catalog.h. */
        tree_code before = 0x23 | (tree_code)1 << 4 * (size - 1);
        tree_code after = 0x32 | (tree_code)1 << 4 * (size - 1);
        for (node v = 3; v < size; v++) {
            before |= (tree_code)v << 4 * (v - 1);
            after |= (tree_code)(v + 1) << 4 * (v - 1);
        }
        struct path_finder finder;
        sabst_status status = sabst_finder_build(scratch, algorithm, size, &finder);
        if (status != SABST_OK)
            return status;
        if (sabst_find_path(&finder, before, after)) {
            *suffix = (struct deletion_suffix){size, finder.requests, finder.length};
            return SABST_OK;
        }
    }
    return SABST_UNREACHABLE;
}

/* The marked node on top of a gap, which it makes if the gap is empty. */
static node top_of(struct reduction *reduction, struct gap *gap)
{
    if (gap->kind != MARKED) {
        node made = ++reduction->made;
        attach(reduction->initial, gap->owner, gap->kind, made);
        reduction->below[made][LEFT] = (struct gap){made, LEFT};
        reduction->below[made][RIGHT] = (struct gap){made, RIGHT};
        *gap = (struct gap){made, MARKED};
    }
    return gap->owner;
}

static void reduce_insertion(struct reduction *reduction, node before, node x)
{
    node z = top_of(reduction, &reduction->gap_after[before]);
    reduction->stand_in[x] = z;
    reduction->gap_after[before] = reduction->below[z][LEFT];
    reduction->gap_after[x] = reduction->below[z][RIGHT];
    sabst_list_push(&reduction->requests, z);
}

static void end_deletion(struct reduction *reduction, node u, node z, node w, struct gap *gap)
{
    const struct deletion_suffix *suffix = &reduction->suffix;
    node hull[MAX_STEERING_KEYS + 1] = {0, u, z};
    for (node v = 3; v < suffix->size; v++) {
        hull[v] = top_of(reduction, gap);
        gap = &reduction->below[hull[v]][RIGHT];
    }
    hull[suffix->size] = w;
    for (size_t i = 0; i < suffix->length; i++)
        sabst_list_push(&reduction->requests, hull[suffix->requests[i]]);
}

static void reduce_deletion(struct reduction *reduction, node before, node x, node after)
{
    node u = reduction->stand_in[before];
    node z = reduction->stand_in[x];
    node w = reduction->stand_in[after];
    const node searches[] = {u, z, w ? w : u};
    for (size_t i = 0; i < 3; i++)
        if (searches[i])
            sabst_list_push(&reduction->requests, searches[i]);
    if (u && w)
        end_deletion(reduction, u, z, w, &reduction->gap_after[x]);
    reduction->below[z][LEFT] = reduction->gap_after[before];
    reduction->below[z][RIGHT] = reduction->gap_after[x];
    reduction->gap_after[before] = (struct gap){z, MARKED};
}

static bool reduce_request(struct reduction *reduction, sabst_operation operation, node x)
{
    sabst_tree *live = reduction->live;
    sabst_entry *entry;
    if (operation == SABST_OP_INSERT)
        sabst_insert(live, sabst_int(x), sabst_int(0), &entry);
    else
        entry = sabst_find(live, sabst_int(x));
    if (!entry)
        return false;
    node before = (node)sabst_key(live, sabst_prev(live, entry)).i;
    node after = (node)sabst_key(live, sabst_next(live, entry)).i;
    if (operation == SABST_OP_INSERT) {
        reduce_insertion(reduction, before, x);
    } else if (operation == SABST_OP_DELETE) {
        reduce_deletion(reduction, before, x, after);
        sabst_remove_entry(live, entry);
    } else {
        sabst_list_push(&reduction->requests, reduction->stand_in[x]);
    }
    return true;
}

/* Each initial key stands in for itself. */
static bool adopt_initial(struct reduction *reduction, struct index_tree tree, node *sorted)
{
    size_t size = sabst_index_list(tree, root_of(tree), NULL, INORDER, sorted);
    reduction->made = tree.capacity;
    reduction->initial.at[0] = tree.at[0];
    reduction->gap_after[0] = (struct gap){0, RIGHT};
    for (node i = 0, before = 0; i < size; before = sorted[i++]) {
        node x = sorted[i];
        reduction->initial.at[x] = tree.at[x];
        reduction->stand_in[x] = x;
        reduction->gap_after[x] = (struct gap){x, RIGHT};
        if (!tree.at[x].child[LEFT])
            reduction->gap_after[before] = (struct gap){x, LEFT};
        if (sabst_push(reduction->live, sabst_int(x), sabst_int(0), NULL) != SABST_OK)
            return false;
    }
    return true;
}

/* Gives each node its index for a key. */
static sabst_status make_reduced_instance(struct arena *scratch, struct reduction *reduction,
                                          node *listed, sabst_instance **reduced)
{
    struct index_tree unordered = reduction->initial;
    size_t size = sabst_index_list(unordered, root_of(unordered), NULL, INORDER, listed);
    node *index = sabst_index_array(scratch, unordered);
    int64_t *keys = sabst_arena_array(scratch, size, sizeof *keys);
    sabst_instance base = {.keys = keys, .initial = sabst_index_empty(scratch, size)};
    if (scratch->failed)
        return SABST_NO_MEMORY;
    for (node i = 0; i < size; i++)
        keys[i] = index[listed[i]] = i + 1;
    for (size_t i = 0; i < reduction->requests.count; i++)
        reduction->requests.items[i] = index[reduction->requests.items[i]];
    sabst_index_list(unordered, root_of(unordered), NULL, POSTORDER, listed);
    for (size_t i = 0; i < size; i++)
        listed[i] = index[listed[i]];
    sabst_index_build(base.initial, listed, size, index);
    return sabst_instance_make_searches(&base, &reduction->requests, reduced);
}

static sabst_status reduce(struct arena *scratch, struct reduction *reduction,
                           const sabst_instance *instance, sabst_instance **reduced)
{
    size_t keys = instance->initial.capacity;
    uint64_t nodes = keys;
    for (size_t time = 0; time < instance->length; time++) {
        sabst_operation operation = operation_at(instance, time);
        nodes += operation == SABST_OP_DELETE ? reduction->suffix.size - 3
                                              : operation == SABST_OP_INSERT;
    }
    if (nodes > MAX_ITEMS)
        return SABST_TOO_LARGE;
    reduction->initial = sabst_index_empty(scratch, (size_t)nodes);
    reduction->below = sabst_arena_array(scratch, (size_t)nodes + 1, sizeof *reduction->below);
    reduction->stand_in = sabst_index_array(scratch, instance->initial);
    reduction->gap_after = sabst_arena_array(scratch, keys + 1, sizeof *reduction->gap_after);
    node *listed = sabst_index_array(scratch, reduction->initial);
    if (scratch->failed || !adopt_initial(reduction, instance->initial, listed))
        return SABST_NO_MEMORY;
    for (size_t time = 0; time < instance->length; time++)
        if (!reduce_request(reduction, operation_at(instance, time), instance->requests[time]))
            return SABST_NO_MEMORY;
    return make_reduced_instance(scratch, reduction, listed, reduced);
}

sabst_status sabst_mutation_reduction(const sabst_natural *algorithm,
                                      const sabst_instance *instance, sabst_instance **reduced)
{
    if (!CLEAR(reduced) || !algorithm || !instance)
        return SABST_INVALID_ARGUMENT;
    struct arena scratch = {0};
    struct reduction reduction = {.requests = {.arena = &scratch}};
    sabst_status status = find_suffix(&scratch, algorithm, &reduction.suffix);
    if (status == SABST_OK)
        status = sabst_create(NULL, &reduction.live);
    if (status == SABST_OK)
        status = reduce(&scratch, &reduction, instance, reduced);
    sabst_destroy(reduction.live);
    return sabst_arena_close(&scratch, status);
}
