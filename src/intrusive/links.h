/*
 * The links of a node, and what holds between calls:
 *
 *  1. `above` is the parent's address, plus the side of the parent that the node hangs on.
 *  2. At a root it is the node's own address, plus ROOT. So only an unlinked node has 0, and a
 *     climb can go on past the root without a test.
 *  3. No node points to its head, so a head can move, and a join need not visit the nodes.
 */
#ifndef SABST_LINKS_H
#define SABST_LINKS_H

#include "base/compiler.h"
#include "base/side.h"

#include <sabst/intrusive.h>

enum { ROOT = 2 };

_Static_assert(_Alignof(sabst_node) > (ROOT | RIGHT), "an address must have room for the tags");

/* The two parts of an `above`: the node that it points to, and the side. */
ALWAYS_INLINE sabst_node *node_in(uintptr_t above)
{
    return (sabst_node *)(above & ~(uintptr_t)(ROOT | RIGHT)); // NOLINT(performance-no-int-to-ptr)
}

ALWAYS_INLINE size_t side_in(uintptr_t above)
{
    return above & RIGHT;
}

ALWAYS_INLINE uintptr_t tagged(const sabst_node *node, size_t tag)
{
    return (uintptr_t)node | tag;
}

ALWAYS_INLINE bool is_root(const sabst_node *node)
{
    return node->above & ROOT;
}

/* NULL for a root, and for an unlinked node. */
ALWAYS_INLINE sabst_node *parent_of(const sabst_node *node)
{
    return is_root(node) ? NULL : node_in(node->above);
}

/* `child` may be NULL. */
ALWAYS_INLINE void hang_node(sabst_node *parent, size_t side, sabst_node *child)
{
    parent->child[side] = child;
    if (child)
        child->above = tagged(parent, side);
}

/* Makes `node`, which may be NULL, the root of a tree of its own, and returns it. */
ALWAYS_INLINE sabst_node *as_root(sabst_node *node)
{
    if (node)
        node->above = tagged(node, ROOT);
    return node;
}

/* Puts `node`, which may be NULL, in the place of one that had this `above`. */
static inline void hang_at(uintptr_t above, sabst_node *node)
{
    if (above & ROOT)
        as_root(node);
    else
        hang_node(node_in(above), side_in(above), node);
}

/* The first (LEFT) or the last (RIGHT) node of a subtree. */
ALWAYS_INLINE sabst_node *end_of(sabst_node *top, size_t side)
{
    while (top->child[side])
        top = top->child[side];
    return top;
}

/* The predecessor (LEFT) or the successor (RIGHT) of a linked node. */
static inline sabst_node *neighbor_of(const sabst_node *node, size_t side)
{
    if (node->child[side])
        return end_of(node->child[side], !side);
    while (!is_root(node) && side_in(node->above) == side)
        node = node_in(node->above);
    return parent_of(node);
}

/* The side of `ancestor` that `node` lies below. */
static inline size_t side_below(const sabst_node *ancestor, const sabst_node *node)
{
    while (node_in(node->above) != ancestor)
        node = node_in(node->above);
    return side_in(node->above);
}

/*
 * Whether `node` is in the tree at `root`, of at most `size` nodes. It only reads, since the tree
 * that it climbs may be another. A copy of a linked node is refused, since its parent does not
 * link to it.
 *
 * This is `while (!is_root(at)) at = parent_of(at)`, but it tests only once in a stride, since a
 * root links to itself. Fewer tests are mispredicted, so the climb overlaps the splay that follows.
 */
ALWAYS_INLINE bool is_under(const sabst_node *root, size_t size, const sabst_node *node)
{
    enum { STRIDE = 8 };
    if (node == root)
        return true;
    const sabst_node *at = node_in(node->above);
    if (UNLIKELY(!at) || UNLIKELY(at->child[side_in(node->above)] != node))
        return false;
    for (size_t climbed = 0; at != root; climbed += STRIDE) {
        if (UNLIKELY(is_root(at)) || UNLIKELY(climbed >= size))
            return false;
        UNROLLED
        for (size_t i = 0; i < STRIDE; i++)
            at = node_in(at->above);
    }
    return true;
}

/* A traversal of a whole tree needs no stack, and each of its steps takes O(1). */
typedef struct traversal {
    sabst_node *at; /* NULL at the end */
    size_t stage;
} traversal;

/* Its stages at a node: before the left subtree, between the two, and after the right. */
enum { BEFORE = LEFT, BETWEEN = RIGHT, AFTER };

static inline traversal traversal_from(sabst_node *root)
{
    return (traversal){root, BEFORE};
}

static inline traversal traversal_next(traversal now)
{
    if (now.stage == AFTER)
        return (traversal){parent_of(now.at), side_in(now.at->above) + 1};
    sabst_node *child = now.at->child[now.stage];
    return child ? traversal_from(child) : (traversal){now.at, now.stage + 1};
}

/*
 * Which invariant the tree at `root` breaks, or NULL. A link is followed only if the child points
 * back, so this ends whatever was overwritten.
 */
static inline const char *link_fault(sabst_node *root)
{
    if (root && root->above != tagged(root, ROOT))
        return "the root is not marked as one";
    for (traversal walk = traversal_from(root); walk.at; walk = traversal_next(walk)) {
        const sabst_node *child = walk.stage == AFTER ? NULL : walk.at->child[walk.stage];
        if (child && child->above != tagged(walk.at, walk.stage))
            return "a child does not point back to its parent";
    }
    return NULL;
}

static inline sabst_status report_fault(sabst_status status, const char *fault,
                                        const char **problem)
{
    if (problem)
        *problem = fault;
    return fault ? status : SABST_OK;
}

#endif
