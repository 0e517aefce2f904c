/*
 * The link-cut tree that one would write for this job alone: Sleator and Tarjan's, with the sum
 * compiled in or left out, and no checks. A splay makes one pass, undoing reversals as it climbs.
 * It exposes both ends of a new edge and of a question, and neither end of a cut. Like sabst's
 * hook, it computes a sum from the node's children, though sums could be subtracted.
 */
#include "serve.h"

struct node {
    struct node *child[2];
    struct node *parent; /* At the top of a splay tree, the vertex that its path hangs from. */
    bool flipped;        /* The children are yet to be swapped, here and beneath. */
#if SUMS
    uint64_t value;
    uint64_t sum;
#endif
};

/* Stands for every missing node, which spares the tests for NULL. It has no children or sum. */
static struct node none;

static inline void summarize(struct node *node)
{
#if SUMS
    node->sum = node->child[0]->sum + node->value + node->child[1]->sum;
#else
    (void)node;
#endif
}

static inline void push(struct node *node)
{
    if (!node->flipped)
        return;
    struct node *left = node->child[0];
    struct node *right = node->child[1];
    node->child[0] = right;
    node->child[1] = left;
    left->flipped ^= true;
    right->flipped ^= true;
    node->flipped = false;
}

static inline bool is_child(const struct node *node, const struct node *parent)
{
    return (parent->child[0] == node) | (parent->child[1] == node);
}

/* Puts `node` over `parent`. Both summaries, and its link upward, are left for later. */
static inline void rotate(struct node *parent, bool side, struct node *node)
{
    struct node *inner = node->child[!side];
    parent->child[side] = inner;
    inner->parent = parent;
    node->child[!side] = parent;
    parent->parent = node;
}

/* Leaves the node's own summary to the caller. */
static inline void splay(struct node *node)
{
    push(node);
    for (bool more = is_child(node, node->parent); more;) {
        struct node *parent = node->parent;
        struct node *grandparent = parent->parent;
        if (!is_child(parent, grandparent)) {
            push(parent);
            push(node);
            rotate(parent, parent->child[1] == node, node);
            summarize(parent);
            node->parent = grandparent;
            return;
        }
        push(grandparent);
        push(parent);
        push(node);
        struct node *above = grandparent->parent;
        const bool side = parent->child[1] == node;
        const bool upper_side = grandparent->child[1] == parent;
        /* A zig-zag ends with `node` over the grandparent, and a zig-zig with `parent`. */
        struct node *const over[] = {node, parent};
        rotate(parent, side, node);
        rotate(grandparent, upper_side, over[side == upper_side]);
        summarize(grandparent);
        summarize(parent);
        node->parent = above;
        more = is_child(grandparent, above);
        if (more)
            above->child[above->child[1] == grandparent] = node;
    }
}

/*
 * Makes the path from the root to `vertex` one splay tree, with `vertex` on top. A rotation after
 * each splice is faster than a second splay at the end.
 */
static struct node *expose(struct node *vertex)
{
    splay(vertex);
    vertex->child[1] = &none;
    for (struct node *above = vertex->parent; above != &none; above = vertex->parent) {
        splay(above);
        vertex->parent = above->parent;
        rotate(above, true, vertex);
        summarize(above);
    }
    summarize(vertex);
    return vertex;
}

static inline struct node *make_root(struct node *vertex)
{
    expose(vertex)->flipped = true;
    return vertex;
}

static void *create(size_t items)
{
    struct node *nodes = allocate_vertices(items * sizeof *nodes);
    for (size_t i = 0; i < items; i++)
        nodes[i] = (struct node){.child = {&none, &none}, .parent = &none};
    return nodes;
}

/* The amortized bound needs `b` exposed, since all its ancestors grow. */
static inline void forest_link(void *forest, size_t a, size_t b)
{
    struct node *nodes = forest;
    make_root(&nodes[a])->parent = expose(&nodes[b]);
}

/* Two splays do: one end then hangs off the other, or `a` is a child of `b` in their splay tree. */
static inline void forest_cut(void *forest, size_t a, size_t b)
{
    struct node *x = (struct node *)forest + a;
    struct node *y = (struct node *)forest + b;
    splay(x);
    summarize(x);
    splay(y);
    if (y->child[0] == x) {
        x->parent = y->parent;
        y->parent = y->child[0] = &none;
    } else if (y->child[1] == x) {
        x->parent = y->child[1] = &none;
    } else {
        (x->parent == y ? x : y)->parent = &none;
    }
    summarize(y);
}

#if SUMS
static inline void forest_raise(void *forest, size_t vertex, uint64_t amount)
{
    struct node *node = (struct node *)forest + vertex;
    splay(node);
    node->value += amount;
    summarize(node);
}

static inline uint64_t forest_sum(void *forest, size_t a, size_t b)
{
    struct node *nodes = forest;
    make_root(&nodes[a]);
    return expose(&nodes[b])->sum;
}
#else
/* Exposing `b` takes `a` off the top only if they are in one tree. */
static inline bool forest_connected(void *forest, size_t a, size_t b)
{
    struct node *nodes = forest;
    expose(&nodes[a]);
    expose(&nodes[b]);
    return a == b || nodes[a].parent != &none;
}
#endif

FOREST(textbook);
