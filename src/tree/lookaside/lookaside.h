/*
 * How a tree uses its lookaside.
 *
 * Every pointer in it leads to an entry of this tree or to one of its spare nodes, and a candidate
 * counts only if it is not removed and its key matches. So removing or rekeying an entry leaves the
 * table alone, even if the key was changed in place. Before a node can leave the tree's pool, as in
 * a split or a trim, the whole table is dropped, in O(1). It grows back as it is filled.
 */
#ifndef SABST_LOOKASIDE_H
#define SABST_LOOKASIDE_H

#include "hash.h"
#include "tree/fast/routines.h"

/* find_key and insert_key, for a tree that has a lookaside. */
node *sabst_lookaside_find(sabst_tree *tree, sabst_datum key);
sabst_status sabst_lookaside_insert(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                    sabst_entry **entry);

/* The entry for `key`, if the tree has a lookaside that holds it. Writes nothing. */
node *sabst_lookaside_peek(const sabst_tree *tree, sabst_datum key);

/* Whether all that the lookaside could return are entries of the tree. */
bool sabst_lookaside_is_sound(const sabst_tree *tree);

/* The tree, as the policy sees it. */
backing_store sabst_tree_as_store(sabst_tree *tree);

/* hash_key() for the tree's own kind of key. */
uint64_t sabst_hash_key(const sabst_tree *tree, sabst_datum key);

/* Reserved insertions may not grow the table. Doing so now takes O(n), so only many can pay. */
static inline void reserve_lookaside(sabst_tree *tree, size_t count)
{
    if (!tree->has_lookaside || count <= tree->size / 2)
        return;
    backing_store store = sabst_tree_as_store(tree);
    store.is_gradual = false;
    sabst_lookaside_grow(&tree->cache, &store, tree->size + count);
}

static inline size_t lookaside_bytes(const sabst_tree *tree)
{
    return bucket_count(&tree->cache.table) * sizeof(bucket);
}

static inline void drop_lookaside(sabst_tree *tree)
{
    sabst_lookaside_destroy(&tree->cache, &tree->options);
}

#endif
