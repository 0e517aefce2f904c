/*
 * How a tree uses its lookaside.
 *
 * Every pointer in it leads to an entry of this tree or to one of its spare nodes, and a candidate
 * counts only if it is not removed and its key matches. So removing or rekeying an entry leaves the
 * table alone, even if the key was changed in place. Before a node can leave the tree's pool, as in
 * a split or a trim, the whole table is dropped, in O(1). It grows back as it is filled.
 */
#ifndef SABST_RECALL_H
#define SABST_RECALL_H

#include "access.h"
#include "hash.h"
#include "upkeep.h"

ALWAYS_INLINE bool is_entry_for(sabst_keys kind, const sabst_tree *tree, sabst_datum key,
                                const node *candidate)
{
    return candidate && !is_removed(candidate) &&
           is_match(compare_keys(kind, tree, key, candidate->key));
}

/* The entry for `key`, if the lookaside has it. Writes nothing. */
ALWAYS_INLINE node *recall(sabst_keys kind, const sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    for (uint64_t left = candidates_for(&tree->cache, hash); left; left &= left - 1) {
        node *candidate = first_candidate(bucket_for(&tree->cache, hash), left);
        if (!UNLIKELY(!is_entry_for(kind, tree, key, candidate)))
            return candidate;
    }
    return NULL;
}

/* The same, counting a hit. */
ALWAYS_INLINE node *try_for_hit(sabst_keys kind, sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    node *found = recall(kind, tree, key, hash);
    if (found) {
        tally_hit(&tree->costs);
        note_hit(&tree->cache);
    }
    return found;
}

/* recall() for the tree's own kind of key; NULL unless it has a lookaside that is awake. */
node *sabst_recall(const sabst_tree *tree, sabst_datum key);

/* try_for_hit() for the tree's own kind of key, whose hash it gives too. */
node *sabst_try_for_hit(sabst_tree *tree, sabst_datum key, uint64_t *hash);

void sabst_review_lookaside(sabst_tree *tree, bool may_allocate);

/* Grows it ahead of need, as far as so many entries allow. */
void sabst_fit_lookaside(sabst_tree *tree, size_t entries);

/*
 * Comes before a miss goes to the tree. A long path ends among the key's nearest neighbors, each a
 * cache miss that waits for the one before. A table that is in key order has them all at hand.
 */
ALWAYS_INLINE void fetch_neighbors(const sabst_tree *tree, uint64_t hash)
{
    enum { LEAST_CROSSING = 6 * CROSSING_DECAY };
    if (tree->cache.is_ordered && tree->recent_crossing >= LEAST_CROSSING &&
        should_look_ahead(SABST_KEYS_INT, tree))
        prefetch_around(&tree->cache, hash, sizeof(node));
}

/* Follows a miss, after which the key is at the root. */
ALWAYS_INLINE void remember_root(sabst_tree *tree, uint64_t hash, bool may_allocate)
{
    if (UNLIKELY(remember(&tree->cache, hash, tree->root)))
        sabst_review_lookaside(tree, may_allocate);
}

static inline void forget_all(sabst_tree *tree)
{
    sabst_lookaside_destroy(&tree->cache, &tree->options);
}

/* Whether all that the lookaside could return are entries of the tree. */
bool sabst_lookaside_is_sound(const sabst_tree *tree);

#endif
