/*
 * How a tree uses its lookaside.
 *
 * Every pointer in it leads to an entry of this tree or to one of its spare nodes, and a candidate
 * counts only if it is not removed and its key matches. So removing or rekeying an entry leaves the
 * table alone, even if the key was changed in place. Before a node can leave the tree's pool, as in
 * a split or a trim, the whole table is dropped, in O(1). It grows back as it is filled.
 *
 * It gains nothing on keys that are absent, so each of those costs it some patience and each that
 * is present earns some. While under a fifth are present it stands aside: it is neither asked nor
 * filled, and no key is hashed.
 */
#ifndef SABST_RECALL_H
#define SABST_RECALL_H

#include "access.h"
#include "hash.h"

enum { PATIENCE_EARNED = 4, LEAST_PATIENCE = 16, MOST_PATIENCE = 240 };

ALWAYS_INLINE bool is_awake(const lookaside *cache)
{
    return cache->patience >= LEAST_PATIENCE;
}

ALWAYS_INLINE void update_patience(lookaside *cache, bool was_present)
{
    const int patience = cache->patience + (was_present ? PATIENCE_EARNED : -1);
    cache->patience = (uint8_t)(patience < 0               ? 0
                                : patience > MOST_PATIENCE ? MOST_PATIENCE
                                                           : patience);
}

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
        update_patience(&tree->cache, true);
    }
    return found;
}

/* recall() for the tree's own kind of key; NULL unless it has a lookaside that is awake. */
node *sabst_recall(const sabst_tree *tree, sabst_datum key);

/* try_for_hit() for the tree's own kind of key, whose hash it gives too. */
node *sabst_try_for_hit(sabst_tree *tree, sabst_datum key, uint64_t *hash);

/* Aligning a table takes up to one bucket more. */
static inline bool can_afford(size_t buckets, size_t entries)
{
    enum { MOST_BUCKETS = 1 << 30, BYTES_PER_ENTRY = 24 };
    return buckets <= MOST_BUCKETS &&
           (uint64_t)(buckets + 1) * 64 <= (uint64_t)entries * BYTES_PER_ENTRY;
}

/* Grows a lookaside that has run out of room, if it can. */
void sabst_grow_lookaside(sabst_tree *tree);

/* The same, ahead of need, as far as so many entries allow. */
void sabst_fit_lookaside(sabst_tree *tree, size_t entries);

/* Follows a miss, after which the key is at the root. */
ALWAYS_INLINE void remember_root(sabst_tree *tree, uint64_t hash, bool may_allocate)
{
    if (!tree->cache.room && may_allocate && can_afford(2 * bucket_count(&tree->cache), tree->size))
        sabst_grow_lookaside(tree);
    lookaside_put(&tree->cache, hash, tree->root);
}

static inline void forget_all(sabst_tree *tree)
{
    sabst_lookaside_destroy(&tree->cache, &tree->options);
}

/* Whether all that the lookaside could return are entries of the tree. */
bool sabst_lookaside_is_sound(const sabst_tree *tree);

#endif
