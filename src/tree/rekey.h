/*
 * Reaching an entry whose key was changed in place, so that a search for it misses it. The search
 * for the gap after its predecessor passes through it, and compares only the other keys.
 */
#ifndef SABST_REKEY_H
#define SABST_REKEY_H

#include "tree/adjust/path.h"

/* Whether the entry's key is out of order with a neighbor's. If not, a search finds it. */
bool sabst_is_misplaced(const sabst_tree *tree, const node *entry);

/* A path from the root, which ends at the entry if that is the only one misplaced. */
path sabst_path_to_misplaced(const sabst_tree *tree, const node *entry);

/*
 * Goes on with an operation whose search has missed its entry. Either gives the path to it, or
 * adjusts at the end of the path and returns false. The operation is charged for it.
 */
bool sabst_seek_misplaced(sabst_tree *tree, const node *entry, path *way);

#endif
