#include "overlap.h"

#include "tree/lookaside/hash.h"

typedef struct walker {
    node *at;
    sabst_datum key;
} walker;

static void walk_together(const sabst_tree *tree, const sabst_datum *keys, size_t count)
{
    /* A splay shortens a long path for the keys after it; a walk does not, so it stops here. */
    enum { DEEPEST_LEVEL = 64 };
    const sabst_keys kind =
        tree->options.keys == SABST_KEYS_UINT ? SABST_KEYS_UINT : SABST_KEYS_INT;
    walker walkers[OVERLAP_GROUP];
    for (size_t i = 0; i < count; i++)
        walkers[i] = (walker){tree->root, keys[i]};

    for (size_t level = 0; count > 0 && level < DEEPEST_LEVEL; level++) {
        size_t going_on = 0;
        for (size_t i = 0; i < count; i++) {
            /* Without branches: if (!is_match(result) && child) prefetch child, and go on. */
            const walker last = walkers[i];
            const comparison result = compare_keys(kind, tree, last.key, last.at->key);
            node *child;
            choose_child(last.at, result, &child);
            child = pick(is_match(result), NULL, child);
            const node *next = pick((uintptr_t)child, child, last.at);
            PREFETCH(&next->key);
            PREFETCH(&next->child[RIGHT]); /* which may lie in the next cache line */
            walkers[going_on] = (walker){child, last.key};
            going_on += child != NULL;
        }
        count = going_on;
    }
}

/* Fetches the keys' buckets and then their entries. Keeps the keys that look like misses. */
static size_t look_aside_together(const sabst_tree *tree, const sabst_datum *keys, size_t count,
                                  sabst_datum *misses)
{
    const hash_table *table = &tree->cache.table;
    for (size_t i = 0; i < count; i++)
        PREFETCH(bucket_for(table, hash_key(SABST_KEYS_INT, tree, keys[i])));
    size_t missed = 0;
    for (size_t i = 0; i < count; i++) {
        const uint64_t hash = hash_key(SABST_KEYS_INT, tree, keys[i]);
        const uint64_t candidates = candidates_for(table, hash);
        const node *hit = candidates ? first_candidate(bucket_for(table, hash), candidates) : NULL;
        if (hit) {
            PREFETCH(&hit->next);
            PREFETCH(&hit->key);
        } else {
            misses[missed++] = keys[i];
        }
    }
    return missed;
}

void sabst_fetch_paths(const sabst_tree *tree, const sabst_datum *keys, size_t count)
{
    /* Walking each path twice costs more than a prefetch, so it takes more misses to pay. */
    enum { LEAST_ENTRIES = 1 << 16, LEAST_CROSSING = 9 * CROSSING_DECAY };
    if (!is_integer(tree->options.keys) || tree->size < LEAST_ENTRIES ||
        tree->recent_crossing < LEAST_CROSSING)
        return;
    sabst_datum misses[OVERLAP_GROUP];
    if (!is_bypassed(&tree->cache)) {
        count = look_aside_together(tree, keys, count, misses);
        keys = misses;
    }
    walk_together(tree, keys, count);
}
