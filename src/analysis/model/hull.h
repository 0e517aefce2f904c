/* Rooted hulls: marking them, listing them, and putting transition trees in their place. */
#ifndef SABST_INTERNAL_HULL_H
#define SABST_INTERNAL_HULL_H

#include "index_tree.h"

struct transition {
    const node *postorder;
    size_t size;
};

/* A tree to reshape, with all the room that doing so needs. */
struct editor {
    struct index_tree tree;
    bool *marked; /* By node: the hull being collected. Transformations leave the marks alone. */
    node *listed; /* What sabst_hull_list() and sabst_hull_take() wrote last. */
    bool *inside; /* This and the next three are scratch space for sabst_hull_transform(). */
    node *sorted;
    node *hanging;
    node *stack;
};

/* An editor of a copy of `tree`. */
struct editor sabst_editor_of(struct arena *arena, struct index_tree tree);

/* Marks the access path to `x`. Node 0 has none. */
void sabst_hull_mark_path(struct editor *editor, node x);

/* As sabst_hull_mark_path(), in amortized O(1). The marked nodes must already be a rooted hull. */
static inline void hull_touch(struct editor *editor, node x)
{
    for (; x && !editor->marked[x]; x = editor->tree.at[x].parent)
        editor->marked[x] = true;
}

void sabst_hull_mark(struct editor *editor, const node *nodes, size_t count);

/* Lists the root and the marked nodes that are connected to it, and returns how many they are. */
size_t sabst_hull_list(struct editor *editor, enum traversal order);

/* As sabst_hull_list(), and unmarks them. */
size_t sabst_hull_take(struct editor *editor, enum traversal order);

/*
 * Substitutes a transition tree in O(count). Returns SABST_NOT_FOUND if its nodes are not a rooted
 * hull, or SABST_OUT_OF_ORDER if they are not a postorder, which ruins the tree.
 */
sabst_status sabst_hull_transform(struct editor *editor, const node *postorder, size_t count);

/* The least transition tree that turns one whole tree into another: empty if they are the same. */
struct transition sabst_least_transition(struct arena *arena, struct index_tree from,
                                         struct index_tree to);

#endif
