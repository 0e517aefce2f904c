/*
 * Quicker ways to do what adjust/seek_and_lift.c does. A routine is one of them, compiled for one
 * kind of key and one set of flags, and a tree points to the routines that suit it.
 */
#ifndef SABST_ROUTINES_H
#define SABST_ROUTINES_H

#include "recent.h"
#include "tree/adjust/seek_and_lift.h"
#include "tree/list.h"
#include "tree/prefetch.h"

/* A search or an insertion. The first three are constants wherever a routine is compiled. */
typedef struct request {
    sabst_keys kind;
    bool adds;
    bool with_counts; /* the tree keeps subtree counts */
    sabst_tree *tree;
    sabst_datum key;
    sabst_datum value;
} request;

/* What the key was before the request; or that the routine is not for it, and did nothing. */
typedef enum outcome { ABSENT, PRESENT, DECLINED } outcome;

/* For a search that ends without its key, which lies on this side of the new root. */
ALWAYS_INLINE outcome missed(sabst_tree *tree, size_t side)
{
    tree->miss_side = side;
    return ABSENT;
}

/*
 * The caller has already checked that the tree is not empty, and that the root does not hold this
 * very key. For an insertion it has also checked that there is a spare node.
 */
typedef struct routines {
    node *(*find)(sabst_tree *tree, sabst_datum key);
    sabst_status (*insert)(sabst_tree *tree, sabst_datum key, sabst_datum value, node **entry);
} routines;

enum { GENERAL = 0, SCANNING = 1 };

/* The GENERAL and the SCANNING routines for the tree's options. */
const routines *sabst_routines_for(const sabst_tree *tree);

ALWAYS_INLINE const routines *current_routines(const sabst_tree *tree)
{
    return &tree->routines[is_scanning(tree) ? SCANNING : GENERAL];
}

/* Asking for the root again is common, and a key of any kind matches its own bits. */
ALWAYS_INLINE bool tally_if_at_root(sabst_tree *tree, sabst_datum key)
{
    if (tree->root->key.u != key.u)
        return false;
    tally_operation(&tree->costs, 1, 1);
    return true;
}

/* As find_by_definition. */
ALWAYS_INLINE node *access_key(sabst_tree *tree, sabst_datum key)
{
    if (UNLIKELY(!tree->root)) {
        tally_operation(&tree->costs, 0, 0);
        return NULL;
    }
    return tally_if_at_root(tree, key) ? tree->root : current_routines(tree)->find(tree, key);
}

/* As access_or_add, for a tree that has a root and a spare node. Copies may be left to make. */
ALWAYS_INLINE sabst_status add_under_root(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                          node **entry)
{
    if (tally_if_at_root(tree, key))
        return give_entry(SABST_EXISTS, tree->root, entry);
    return current_routines(tree)->insert(tree, key, value, entry);
}

/* As access_or_add, for a tree that is empty, has no spare node, or has copies to make. */
sabst_status sabst_add_with_care(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                 node **entry);

/* As sabst_insert_by_definition. */
ALWAYS_INLINE sabst_status access_or_add(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                         node **entry)
{
    if (UNLIKELY(!tree->root) || UNLIKELY(!tree->nodes.spare) || UNLIKELY(tree->has_copies))
        return sabst_add_with_care(tree, key, value, entry);
    return add_under_root(tree, key, value, entry);
}

#endif
