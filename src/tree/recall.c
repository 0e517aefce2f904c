#include "recall.h"

static uint64_t hash_of(const sabst_tree *tree, sabst_datum key)
{
    return WITH_KEY_KIND(tree, hash_key, tree, key);
}

node *sabst_recall(const sabst_tree *tree, sabst_datum key)
{
    if (!tree || !is_awake(&tree->cache))
        return NULL;
    return recall(tree->options.keys, tree, key, hash_of(tree, key));
}

ALWAYS_INLINE node *hash_and_try(sabst_keys kind, sabst_tree *tree, sabst_datum key, uint64_t *hash)
{
    *hash = hash_key(kind, tree, key);
    return try_for_hit(kind, tree, key, *hash);
}

node *sabst_try_for_hit(sabst_tree *tree, sabst_datum key, uint64_t *hash)
{
    return WITH_KEY_KIND(tree, hash_and_try, tree, key, hash);
}

/* The bucket that would offer the entry to a search for its key, if one would. */
static const bucket *bucket_offering(const sabst_tree *tree, const node *entry)
{
    const uint64_t hash = hash_of(tree, entry->key);
    const bucket *line = bucket_for(&tree->cache, hash);
    for (uint64_t left = candidates_for(&tree->cache, hash); left; left &= left - 1)
        if (first_candidate(line, left) == entry)
            return line;
    return NULL;
}

static size_t count_offered(const sabst_tree *tree, const bucket *line)
{
    size_t count = 0;
    for (size_t i = 0; i < BUCKET_SLOTS; i++) {
        const node *entry = line->slot[i];
        size_t first = 0; /* a node that was removed and reused can be there twice */
        while (line->slot[first] != entry)
            first++;
        count += entry && first == i && !is_removed(entry) && bucket_offering(tree, entry) == line;
    }
    return count;
}

/* Counts what it could return twice: from the table's side, and from the tree's. */
bool sabst_lookaside_is_sound(const sabst_tree *tree)
{
    if (!lookaside_exists(&tree->cache))
        return true;
    size_t strangers = 0;
    for (size_t index = 0; index < bucket_count(&tree->cache); index++) {
        const bucket *line = &tree->cache.buckets[index];
        if (line->tags >> CURSOR_SHIFT >= BUCKET_SLOTS)
            return false;
        strangers += count_offered(tree, line);
    }
    for (const node *at = tree->end[LEFT]; at; at = at->next)
        strangers -= bucket_offering(tree, at) != NULL;
    return strangers == 0;
}
