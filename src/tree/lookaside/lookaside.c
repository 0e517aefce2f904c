#include "lookaside.h"

uint64_t sabst_hash_key(const sabst_tree *tree, sabst_datum key)
{
    return hash_key(tree->options.keys, tree, key);
}

ALWAYS_INLINE node *look_up(sabst_keys kind, const sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    const hash_table *table = &tree->cache.table;
    for (uint64_t untried = candidates_for(table, hash); untried; untried &= untried - 1) {
        node *candidate = first_candidate(bucket_for(table, hash), untried);
        if (LIKELY(candidate && !is_removed(candidate) &&
                   is_match(compare_keys(kind, tree, key, candidate->key))))
            return candidate;
    }
    return NULL;
}

/* Hashes a key of the tree's own kind, and looks it up. */
static NEVER_INLINE node *look_up_any(const sabst_tree *tree, sabst_datum key, uint64_t *hash)
{
    *hash = hash_key(tree->options.keys, tree, key);
    return look_up(tree->options.keys, tree, key, *hash);
}

node *sabst_lookaside_peek(const sabst_tree *tree, sabst_datum key)
{
    uint64_t hash;
    return !tree || is_bypassed(&tree->cache) ? NULL : look_up_any(tree, key, &hash);
}

ALWAYS_INLINE node *serve_hit(sabst_tree *tree, node *found)
{
    tally_hit(&tree->costs);
    note_hit(&tree->cache);
    return found;
}

/*
 * Comes before a miss goes to the tree. A long path ends among the key's nearest neighbors, each a
 * cache miss that waits for the one before. A table that is in key order has them all at hand.
 */
ALWAYS_INLINE void fetch_neighbors(const sabst_tree *tree, uint64_t hash)
{
    if (tree->cache.is_ordered && outruns_cache(tree))
        prefetch_around(&tree->cache.table, hash, offsetof(node, child[RIGHT]));
}

/* Follows a miss, after which the key is at the root. */
ALWAYS_INLINE void put_root(sabst_tree *tree, uint64_t hash, bool may_allocate)
{
    if (UNLIKELY(put_missed(&tree->cache, hash, tree->root))) {
        const backing_store store = sabst_tree_as_store(tree);
        sabst_lookaside_review(&tree->cache, &store, may_allocate);
    }
}

/* All but a hit on an integer is out of line, so that such a hit saves no registers. */

static NEVER_INLINE node *find_bypassing(sabst_tree *tree, sabst_datum key)
{
    node *found = access_key(tree, key);
    note_bypass(&tree->cache, found);
    return found;
}

static NEVER_INLINE node *find_missed(sabst_tree *tree, sabst_datum key, uint64_t hash)
{
    fetch_neighbors(tree, hash);
    node *found = access_key(tree, key);
    note_miss(&tree->cache, found);
    if (found)
        put_root(tree, hash, true);
    return found;
}

static NEVER_INLINE node *find_any_kind(sabst_tree *tree, sabst_datum key)
{
    uint64_t hash;
    node *found = look_up_any(tree, key, &hash);
    return found ? serve_hit(tree, found) : find_missed(tree, key, hash);
}

/* Signed or not, integers match alike, and each is its own hash. */
node *sabst_lookaside_find(sabst_tree *tree, sabst_datum key)
{
    if (UNLIKELY(is_bypassed(&tree->cache)))
        return find_bypassing(tree, key);
    if (UNLIKELY(!is_integer(tree->options.keys)))
        return find_any_kind(tree, key);
    node *found = look_up(SABST_KEYS_INT, tree, key, key.u);
    return found ? serve_hit(tree, found) : find_missed(tree, key, key.u);
}

static NEVER_INLINE sabst_status insert_bypassing(sabst_tree *tree, sabst_datum key,
                                                  sabst_datum value, sabst_entry **entry)
{
    const sabst_status status = access_or_add(tree, key, value, entry);
    note_bypass(&tree->cache, status == SABST_EXISTS);
    return status;
}

static NEVER_INLINE sabst_status insert_missed(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                               sabst_entry **entry, uint64_t hash)
{
    const bool may_allocate = !tree->nodes.promised;
    fetch_neighbors(tree, hash);
    const sabst_status status = access_or_add(tree, key, value, entry);
    if (UNLIKELY(!has_its_entry(status)))
        return status;
    note_miss(&tree->cache, status == SABST_EXISTS);
    put_root(tree, hash, may_allocate);
    return status;
}

static NEVER_INLINE sabst_status insert_any_kind(sabst_tree *tree, sabst_datum key,
                                                 sabst_datum value, sabst_entry **entry)
{
    if (UNLIKELY(!key.p && tree->options.key_size)) /* which the caller's hash must not be given */
        return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);
    uint64_t hash;
    node *found = look_up_any(tree, key, &hash);
    return found ? give_entry(SABST_EXISTS, serve_hit(tree, found), entry)
                 : insert_missed(tree, key, value, entry, hash);
}

sabst_status sabst_lookaside_insert(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                    sabst_entry **entry)
{
    if (UNLIKELY(is_bypassed(&tree->cache)))
        return insert_bypassing(tree, key, value, entry);
    if (UNLIKELY(!is_integer(tree->options.keys)))
        return insert_any_kind(tree, key, value, entry);
    node *found = look_up(SABST_KEYS_INT, tree, key, key.u);
    return found ? give_entry(SABST_EXISTS, serve_hit(tree, found), entry)
                 : insert_missed(tree, key, value, entry, key.u);
}

/* The bucket that would offer the entry to a search for its key, if one would. */
static const bucket *bucket_offering(const sabst_tree *tree, const node *entry)
{
    const uint64_t hash = sabst_hash_key(tree, entry->key);
    const bucket *line = bucket_for(&tree->cache.table, hash);
    for (uint64_t untried = candidates_for(&tree->cache.table, hash); untried;
         untried &= untried - 1)
        if (first_candidate(line, untried) == entry)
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
    const hash_table *table = &tree->cache.table;
    if (!tree->cache.job)
        return true;
    size_t strangers = 0;
    for (size_t index = 0; index < (table->multiplier ? bucket_count(table) : 1); index++) {
        const bucket *line = &table->buckets[index];
        if (line->tags >> CURSOR_SHIFT >= BUCKET_SLOTS)
            return false;
        strangers += count_offered(tree, line);
    }
    for (const node *at = tree->end[LEFT]; at; at = at->next)
        strangers -= bucket_offering(tree, at) != NULL;
    return strangers == 0;
}
