/*
 * BSD's red-black tree behind sabst's own lookaside, to show how much of the gain is the cache's.
 * Integer keys only.
 */
#include "tree/lookaside/policy.h"

#define RED_BLACK
#include "bsd_node.h"

struct map {
    struct tree tree;
    struct node *spare; /* Offered to each insertion, so that one descent serves hit or miss. */
    size_t size;
    uint64_t latest; /* The key that last went to the tree. */
    lookaside cache;
    memory_source source;
};

static void *create(size_t items)
{
    (void)items;
    struct map *map = allocate(sizeof *map);
    *map = (struct map){.spare = allocate(sizeof *map->spare), .cache = sabst_lookaside_none()};
    return map;
}

// NOLINTNEXTLINE(misc-no-recursion)
static void fill_from(refill *job, const hash_table *table, struct node *top)
{
    for (; top && job->budget >= 0; top = RB_RIGHT(top, links)) {
        const struct node *right = RB_RIGHT(top, links);
        PREFETCH(&(right ? right : top)->key);
        refill_put(job, table, top->key.u, top);
        fill_from(job, table, RB_LEFT(top, links));
    }
}

/* Its refills are not gradual, so `count` is all of the entries. */
static void fill(void *map, refill *job, hash_table table, size_t count)
{
    (void)count;
    fill_from(job, &table, RB_ROOT(&((struct map *)map)->tree));
}

static void review(struct map *map)
{
    const uint64_t span = RB_MAX(tree, &map->tree)->key.u - RB_MIN(tree, &map->tree)->key.u;
    const backing_store store = {fill, map, map->size, span, &map->source, false};
    sabst_lookaside_review(&map->cache, &store, true);
}

/* Like sabst, it fetches a missed key's neighbors in a large tree, unless keys come in order. */
static inline struct node *look_aside(struct map *map, sabst_datum key)
{
    enum { CACHED_ENTRIES = 8192 };
    if (is_bypassed(&map->cache))
        return NULL;
    for (uint64_t left = candidates_for(&map->cache.table, key.u); left; left &= left - 1) {
        struct node *node = first_candidate(bucket_for(&map->cache.table, key.u), left);
        if (node && node->key.u == key.u) {
            note_hit(&map->cache);
            return node;
        }
    }
    if (map->cache.is_ordered && map->size > CACHED_ENTRIES && key.u != map->latest + 1)
        prefetch_around(&map->cache.table, key.u, sizeof(struct node) - 1);
    map->latest = key.u;
    return NULL;
}

/* Follows a request that went to the tree, where its key now has `node`, or else that is NULL. */
static inline void after_miss(struct map *map, struct node *node, bool was_present)
{
    if (is_bypassed(&map->cache)) {
        note_bypass(&map->cache, was_present);
        return;
    }
    note_miss(&map->cache, was_present);
    if (node && put_missed(&map->cache, node->key.u, node))
        review(map);
}

static inline uint64_t map_add(void *map, sabst_datum key)
{
    struct map *self = map;
    struct node *resident = look_aside(self, key);
    if (resident)
        return resident->value;
    self->spare->key = key;
    resident = RB_INSERT(tree, &self->tree, self->spare);
    after_miss(self, resident ? resident : self->spare, resident != NULL);
    if (resident)
        return resident->value;
    self->spare->value = key.u;
    self->spare = allocate(sizeof *self->spare);
    self->size++;
    return ABSENT;
}

static inline uint64_t search(struct map *map, sabst_datum key, bool ceiling)
{
    struct node *node = look_aside(map, key);
    if (node)
        return node->value;
    struct node probe;
    probe.key = key;
    node = ceiling ? RB_NFIND(tree, &map->tree, &probe) : RB_FIND(tree, &map->tree, &probe);
    const bool present = node && node->key.u == key.u;
    after_miss(map, present ? node : NULL, present);
    return node ? node->value : ABSENT;
}

static inline uint64_t map_find(void *map, sabst_datum key)
{
    return search(map, key, false);
}

static inline uint64_t map_ceiling(void *map, sabst_datum key)
{
    return search(map, key, true);
}

/* A freed node must not stay in the table. */
static inline void discard(struct map *map, struct node *node)
{
    bucket *line = bucket_for(&map->cache.table, node->key.u);
    for (size_t i = 0; i < BUCKET_SLOTS; i++)
        if (line->slot[i] == node)
            line->slot[i] = NULL;
    RB_REMOVE(tree, &map->tree, node);
    free(node);
    map->size--;
}

static inline bool map_remove(void *map, sabst_datum key)
{
    struct map *self = map;
    struct node probe;
    probe.key = key;
    struct node *node = RB_FIND(tree, &self->tree, &probe);
    if (!node)
        return false;
    discard(self, node);
    return true;
}

static inline sabst_datum map_remove_least(void *map)
{
    struct map *self = map;
    struct node *node = RB_MIN(tree, &self->tree);
    require(node != NULL, "the tree is empty");
    const sabst_datum key = node->key;
    discard(self, node);
    return key;
}

PEER(rb_lookaside);
