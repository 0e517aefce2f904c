/* The operation under most others, by its definition. */
#ifndef SABST_SEEK_AND_LIFT_H
#define SABST_SEEK_AND_LIFT_H

#include "tree/tree.h"

/*
 * Searches for `key`, or if there is a `new_value`, inserts it. Either way the path is tallied, and
 * its last node becomes the root. Returns SABST_EXISTS if the key was present; otherwise SABST_OK
 * if it was added, SABST_NO_MEMORY if it could not be, and SABST_NOT_FOUND for a search.
 */
sabst_status sabst_seek_and_lift(sabst_tree *tree, sabst_datum key, const sabst_datum *new_value);

/* sabst_find, with no observer. If the key is absent, the tree's `miss_side` says where it lies. */
static inline node *find_by_definition(sabst_tree *tree, sabst_datum key)
{
    return sabst_seek_and_lift(tree, key, NULL) == SABST_EXISTS ? tree->root : NULL;
}

/* sabst_insert, with no observer. */
sabst_status sabst_insert_by_definition(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                        node **entry);

#endif
