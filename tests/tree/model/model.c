#include "model.h"

#include <stdlib.h>

#include "require.h"

model model_new(const sabst_options *options, int key_limit)
{
    model tree = {calloc((size_t)key_limit, sizeof(model_node)), NO_KEY, options->algorithm,
                  options->deletion, options->flags & SABST_BOUNDED_DEPTH};
    REQUIRE(tree.nodes);
    return tree;
}

void model_free(model *tree)
{
    free(tree->nodes);
    tree->nodes = NULL;
}

static int parent_of(const model *tree, int key)
{
    return tree->nodes[key].parent;
}

static int child_of(const model *tree, int key, int side)
{
    return tree->nodes[key].child[side];
}

static int side_of(const model *tree, int key)
{
    return key > parent_of(tree, key);
}

/* With no parent, `child` becomes the root. */
static void hang(model *tree, int parent, int side, int child)
{
    if (parent == NO_KEY)
        tree->root = child;
    else
        tree->nodes[parent].child[side] = child;
    if (child != NO_KEY)
        tree->nodes[child].parent = parent;
    for (; parent != NO_KEY && tree->nodes[parent].extent.weight; parent = parent_of(tree, parent))
        tree->nodes[parent].extent.weight = 0;
}

static void substitute(model *tree, int key, int replacement)
{
    hang(tree, parent_of(tree, key), side_of(tree, key), replacement);
}

static int path_end(const model *tree, int key)
{
    int last = NO_KEY;
    for (int at = tree->root; at != NO_KEY && last != key; at = child_of(tree, at, key > at))
        last = at;
    return last;
}

static int extreme_below(const model *tree, int key, int side)
{
    while (child_of(tree, key, side) != NO_KEY)
        key = child_of(tree, key, side);
    return key;
}

static int neighbor(const model *tree, int key, int side)
{
    if (child_of(tree, key, side) != NO_KEY)
        return extreme_below(tree, child_of(tree, key, side), !side);
    while (key != tree->root && side_of(tree, key) == side)
        key = parent_of(tree, key);
    return parent_of(tree, key);
}

/* Adds `key` as a leaf. Returns false if it was there. */
static bool augment(model *tree, int key)
{
    int parent = path_end(tree, key);
    if (parent == key)
        return false;
    tree->nodes[key] = (model_node){.parent = NO_KEY, .child = {NO_KEY, NO_KEY}};
    hang(tree, parent, key > parent, key);
    return true;
}

/* The key after this one in a preorder that visits the side `first` first. */
static int preorder_next(const model *tree, int key, int first)
{
    if (child_of(tree, key, first) != NO_KEY)
        return child_of(tree, key, first);
    for (int from = NO_KEY; key != NO_KEY; from = key, key = parent_of(tree, key)) {
        int second = child_of(tree, key, !first);
        if (second != NO_KEY && second != from)
            return second;
    }
    return NO_KEY;
}

static void swap(int *a, int *b)
{
    int held = *a;
    *a = *b;
    *b = held;
}

static void reverse(int *keys, size_t count)
{
    for (size_t i = 0; i < count / 2; i++)
        swap(&keys[i], &keys[count - 1 - i]);
}

/* A postorder, read backwards, is a preorder that visits the right side first. */
size_t model_write(const model *tree, traversal order, int *keys)
{
    size_t count = 0;
    for (int key = tree->root; key != NO_KEY; key = preorder_next(tree, key, order == POSTORDER))
        keys[count++] = key;
    if (order == POSTORDER)
        reverse(keys, count);
    return count;
}

bool model_load(model *tree, traversal order, const int *keys, size_t count)
{
    tree->root = NO_KEY;
    for (size_t i = 0; i < count; i++)
        if (!augment(tree, keys[order == PREORDER ? i : count - 1 - i]))
            return false;
    int key = tree->root;
    for (size_t i = 0; i < count; i++, key = preorder_next(tree, key, order == POSTORDER))
        if (key != keys[order == PREORDER ? i : count - 1 - i])
            return false;
    return true;
}

sabst_cost model_path_cost(const model *tree, int key)
{
    sabst_cost cost = {.operations = 1};
    int end = path_end(tree, key);
    for (int at = end; at != NO_KEY; at = parent_of(tree, at)) {
        cost.depth++;
        cost.crossing += at == end || at == tree->root || side_of(tree, at) != (end > at);
    }
    cost.bookkeeping = cost.depth - cost.crossing;
    cost.cost = cost.max_depth = cost.depth;
    return cost;
}

void model_graft(model *tree, const model *other)
{
    for (int key = other->root; key != NO_KEY; key = preorder_next(other, key, TO_LEFT))
        tree->nodes[key] = other->nodes[key];
    hang(tree, tree->root, other->root > tree->root, other->root);
}

void model_rotate(model *tree, int key)
{
    int parent = parent_of(tree, key);
    int side = side_of(tree, key);
    substitute(tree, parent, key);
    hang(tree, parent, side, child_of(tree, key, !side));
    hang(tree, key, !side, parent);
}

static void move_to_root(model *tree, int key)
{
    while (key != tree->root)
        model_rotate(tree, key);
}

static void splay(model *tree, int key)
{
    while (key != tree->root) {
        int parent = parent_of(tree, key);
        if (parent != tree->root)
            model_rotate(tree, side_of(tree, key) == side_of(tree, parent) ? parent : key);
        model_rotate(tree, key);
    }
}

/*
 * Top-down splay takes the path two nodes at a time, from the root, and rotates a pair if the path
 * runs straight through it. Its links then deal out what is left of the path as move-to-root does.
 */
static void top_down_splay(model *tree, int key)
{
    for (int upper = tree->root; upper != key;) {
        int lower = child_of(tree, upper, key > upper);
        if (lower == key)
            break;
        if ((key > upper) == (key > lower))
            model_rotate(tree, lower);
        upper = child_of(tree, lower, key > lower);
    }
    move_to_root(tree, key);
}

void model_adjust(model *tree, int key, sabst_algorithm algorithm)
{
    if (key == NO_KEY)
        return;
    if (algorithm == SABST_SPLAY)
        splay(tree, key);
    else if (algorithm == SABST_TOP_DOWN)
        top_down_splay(tree, key);
    else
        move_to_root(tree, key);
}

static void adjust(model *tree, int key)
{
    model_adjust(tree, key, tree->algorithm);
}

sabst_cost model_search(model *tree, int key)
{
    sabst_cost cost = model_path_cost(tree, key);
    adjust(tree, path_end(tree, key));
    cost.cost += model_repair(tree);
    return cost;
}

sabst_cost model_insert(model *tree, int key)
{
    augment(tree, key);
    return model_search(tree, key);
}

static uint64_t depth_of(const model *tree, int key)
{
    return model_path_cost(tree, key).depth;
}

/* How many nodes of the path to `other`, a neighbor of `key`, are not on the path to `key`. */
static uint64_t nodes_beyond(const model *tree, int key, int other)
{
    bool is_below = other != NO_KEY && depth_of(tree, other) > depth_of(tree, key);
    return is_below ? depth_of(tree, other) - depth_of(tree, key) : 0;
}

static uint64_t cole_delete(model *tree, int key)
{
    int predecessor = neighbor(tree, key, TO_LEFT);
    int successor = neighbor(tree, key, TO_RIGHT);
    uint64_t cost = depth_of(tree, key) + nodes_beyond(tree, key, predecessor) +
                    nodes_beyond(tree, key, successor);
    adjust(tree, predecessor);
    adjust(tree, key);
    adjust(tree, successor);
    if (predecessor != NO_KEY)
        model_rotate(tree, predecessor);
    REQUIRE(child_of(tree, key, TO_LEFT) == NO_KEY && child_of(tree, key, TO_RIGHT) == NO_KEY);
    substitute(tree, key, NO_KEY);
    return cost;
}

static uint64_t hibbard_delete(model *tree, int key)
{
    bool has_both =
        child_of(tree, key, TO_LEFT) != NO_KEY && child_of(tree, key, TO_RIGHT) != NO_KEY;
    int vacated = has_both ? neighbor(tree, key, TO_RIGHT) : key;
    int above = parent_of(tree, vacated);
    uint64_t cost = depth_of(tree, vacated);
    substitute(tree, vacated, child_of(tree, vacated, child_of(tree, vacated, TO_LEFT) == NO_KEY));
    if (has_both) {
        hang(tree, vacated, TO_LEFT, child_of(tree, key, TO_LEFT));
        hang(tree, vacated, TO_RIGHT, child_of(tree, key, TO_RIGHT));
        substitute(tree, key, vacated);
    }
    adjust(tree, above == key ? vacated : above);
    return cost;
}

static uint64_t join_delete(model *tree, int key)
{
    uint64_t cost = depth_of(tree, key);
    adjust(tree, key);
    cost += model_repair(tree);
    int left = child_of(tree, key, TO_LEFT);
    int right = child_of(tree, key, TO_RIGHT);
    substitute(tree, key, left == NO_KEY ? right : left);
    if (left != NO_KEY) {
        const int greatest = extreme_below(tree, left, TO_RIGHT);
        cost += depth_of(tree, greatest);
        adjust(tree, greatest);
        hang(tree, tree->root, TO_RIGHT, right);
    }
    return cost;
}

sabst_cost model_delete(model *tree, int key)
{
    if (path_end(tree, key) != key)
        return model_search(tree, key);
    sabst_cost cost = model_path_cost(tree, key);
    if (tree->deletion == SABST_DELETE_COLE)
        cost.cost = cole_delete(tree, key);
    else if (tree->deletion == SABST_DELETE_HIBBARD)
        cost.cost = hibbard_delete(tree, key);
    else
        cost.cost = join_delete(tree, key);
    cost.cost += model_repair(tree);
    return cost;
}

void add_cost(sabst_cost *total, sabst_cost cost)
{
    total->depth += cost.depth;
    total->crossing += cost.crossing;
    total->bookkeeping += cost.bookkeeping;
    total->cost += cost.cost;
    total->hits += cost.hits;
    total->walked += cost.walked;
    total->operations += cost.operations;
    if (total->max_depth < cost.max_depth)
        total->max_depth = cost.max_depth;
}

bool next_permutation(int *keys, size_t count)
{
    size_t tail = count ? count - 1 : 0;
    while (tail && keys[tail - 1] > keys[tail])
        tail--;
    if (!tail)
        return false;
    size_t larger = count - 1;
    while (keys[larger] < keys[tail - 1])
        larger--;
    swap(&keys[tail - 1], &keys[larger]);
    reverse(keys + tail, count - tail);
    return true;
}
