/*
 * The splay tree that one would write for this job alone: bottom-up, with the sum compiled in, no
 * bound on its height, and no checks. An extra node at each end gives every range two neighbors.
 * Like sabst's hook, it computes a sum from the node's children, though sums could be subtracted.
 */
#include "serve.h"

struct node {
    struct node *child[2];
    struct node *parent;
    uint64_t value;
    uint64_t sum;
    uint64_t pending; /* To be added to every value beneath. */
    uint32_t count;
    bool flipped; /* The children are yet to be swapped, here and beneath. */
};

struct list {
    struct node *root;
    struct node nodes[];
};

/* Stands for every missing node, which spares the tests for NULL. Its count and sum stay zero. */
static struct node none;

static inline void summarize(struct node *node)
{
    node->count = node->child[0]->count + 1 + node->child[1]->count;
    node->sum = node->child[0]->sum + node->value + node->child[1]->sum;
}

static inline void raise_all(struct node *top, uint64_t amount)
{
    top->value += amount;
    top->sum += amount * top->count;
    top->pending += amount;
}

static inline void push(struct node *node)
{
    struct node *left = node->child[0];
    struct node *right = node->child[1];
    if (node->flipped) {
        node->child[0] = right;
        node->child[1] = left;
        left->flipped ^= true;
        right->flipped ^= true;
        node->flipped = false;
    }
    if (node->pending) {
        raise_all(left, node->pending);
        raise_all(right, node->pending);
        node->pending = 0;
    }
}

static inline void attach(struct node *parent, bool side, struct node *child)
{
    parent->child[side] = child;
    child->parent = parent;
}

/* Puts `node` over `parent`. Its own summary and its link upward are left for later. */
static inline void rotate(struct node *parent, bool side, struct node *node)
{
    attach(parent, side, node->child[!side]);
    attach(node, !side, parent);
    summarize(parent);
}

/* Finds a position in the subtree `top`, and splays it to the top of that. */
static struct node *splay_at(struct node *top, size_t position)
{
    struct node *node = top;
    for (push(node); position != node->child[0]->count; push(node)) {
        const size_t before = node->child[0]->count;
        const bool side = position > before;
        position -= side ? before + 1 : 0;
        node = node->child[side];
    }
    /* `below` is the child that `node` has replaced, to which `parent` still points. */
    for (struct node *below = node, *parent = node->parent; below != top;) {
        const bool side = parent->child[1] == below;
        if (parent == top) {
            rotate(parent, side, node);
            break;
        }
        struct node *grandparent = parent->parent;
        struct node *next = grandparent->parent;
        if (grandparent->child[side] == parent) {
            rotate(grandparent, side, parent);
            rotate(parent, side, node);
        } else {
            rotate(parent, side, node);
            rotate(grandparent, !side, node);
        }
        below = grandparent;
        parent = next;
    }
    return node;
}

/* Returns the subtree that is the range. The two nodes above it then need mend(). */
static inline struct node *isolate(struct list *list, size_t begin, size_t end)
{
    list->root = splay_at(list->root, begin);
    attach(list->root, 1, splay_at(list->root->child[1], end - begin));
    return list->root->child[1]->child[0];
}

static inline void mend(struct list *list)
{
    summarize(list->root->child[1]);
    summarize(list->root);
}

static inline void range_reverse(void *list, size_t begin, size_t end)
{
    isolate(list, begin, end)->flipped ^= true;
    mend(list);
}

static inline void range_raise(void *list, size_t begin, size_t end, uint64_t amount)
{
    raise_all(isolate(list, begin, end), amount);
    mend(list);
}

static inline uint64_t range_sum(void *list, size_t begin, size_t end)
{
    const uint64_t sum = isolate(list, begin, end)->sum;
    mend(list);
    return sum;
}

static struct node *balance(struct node *nodes, size_t count) // NOLINT(misc-no-recursion)
{
    if (count == 0)
        return &none;
    struct node *middle = &nodes[count / 2];
    attach(middle, 0, balance(nodes, count / 2));
    attach(middle, 1, balance(middle + 1, (count - 1) / 2));
    summarize(middle);
    return middle;
}

static void *create(size_t items)
{
    struct list *list = allocate_zeroed(sizeof *list + (items + 2) * sizeof *list->nodes);
    for (size_t i = 0; i < items; i++)
        list->nodes[i + 1].value = i;
    list->root = balance(list->nodes, items + 2);
    return list;
}

RANGES(textbook);
