#include "recall.h"

enum {
    LEAST_BUCKETS = 8,
    GROWTH = 4,
    /* So many entries can be put in it for the time of one request that goes to the tree. */
    PUTS_PER_MISS = 16,
};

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

/* In groups, so that the entries' cache misses overlap and no branch depends on a slot. */
ALWAYS_INLINE void copy_from_table(sabst_keys kind, const sabst_tree *tree, lookaside *larger)
{
    enum { GROUP_BUCKETS = 16, GROUP_SLOTS = GROUP_BUCKETS * BUCKET_SLOTS };
    const bucket *line = tree->cache.buckets;
    for (const bucket *end = line + bucket_count(&tree->cache); line < end;) {
        node *group[GROUP_SLOTS];
        size_t count = 0;
        for (size_t taken = 0; taken < GROUP_BUCKETS && line < end; taken++, line++) {
            UNROLLED
            for (size_t i = 0; i < BUCKET_SLOTS; i++) {
                group[count] = line->slot[i];
                count += line->slot[i] != NULL;
            }
        }
        for (size_t i = 0; i < count; i++)
            prefetch_entry(group[i]);
        for (size_t i = 0; i < count; i++)
            if (!is_removed(group[i]))
                lookaside_put(larger, hash_key(kind, tree, group[i]->key), group[i]);
    }
}

/* From both ends at once, since each step waits for memory. */
ALWAYS_INLINE void copy_from_list(sabst_keys kind, const sabst_tree *tree, lookaside *larger)
{
    node *at[2] = {tree->end[LEFT], tree->end[RIGHT]};
    for (size_t step = 0; step < tree->size; step++) {
        node *entry = at[step % 2];
        at[step % 2] = node_neighbor(entry, !(step % 2));
        lookaside_put(larger, hash_key(kind, tree, entry->key), entry);
    }
}

static void enlarge(sabst_tree *tree, size_t entries, bool takes_every_entry)
{
    const size_t present = bucket_count(&tree->cache);
    size_t buckets = present < LEAST_BUCKETS ? LEAST_BUCKETS : 2 * present;
    if (!can_afford(buckets, entries))
        return;
    while ((takes_every_entry || buckets / present < GROWTH) && can_afford(2 * buckets, entries))
        buckets *= 2;
    lookaside larger = tree->cache;
    if (!sabst_lookaside_create(&larger, buckets, &tree->options)) {
        tree->cache.room = (uint32_t)buckets; /* so as not to ask again on every request */
        return;
    }
    if (takes_every_entry)
        WITH_KEY_KIND(tree, copy_from_list, tree, &larger);
    else
        WITH_KEY_KIND(tree, copy_from_table, tree, &larger);
    forget_all(tree);
    tree->cache = larger;
}

void sabst_fit_lookaside(sabst_tree *tree, size_t entries)
{
    enlarge(tree, entries, true);
}

/*
 * After a load, a split or a time aside, it lacks most entries. Once the misses that filled it have
 * cost about as much as a pass over them all, it makes that pass.
 */
void sabst_grow_lookaside(sabst_tree *tree)
{
    const size_t misses = ROOM_PER_BUCKET * bucket_count(&tree->cache);
    const bool takes_every_entry = tree->size / 2 > misses && tree->size / PUTS_PER_MISS <= misses;
    enlarge(tree, tree->size, takes_every_entry);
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
