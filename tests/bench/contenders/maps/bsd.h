/* A map on either tree of sys/tree.h, with a node allocated for each entry. */
#ifndef BENCH_MAPS_BSD_H
#define BENCH_MAPS_BSD_H

#include "bsd_node.h"

struct map {
    struct tree tree;
    struct node *spare; /* Offered to each insertion, so that one descent serves hit or miss. */
};

static void *create(size_t items)
{
    (void)items;
    struct map *map = allocate(sizeof *map);
    TREE(INIT)(&map->tree);
    map->spare = allocate(sizeof *map->spare);
    return map;
}

static inline uint64_t map_add(void *map, sabst_datum key)
{
    struct map *self = map;
    self->spare->key = key;
    const struct node *resident = TREE(INSERT)(tree, &self->tree, self->spare);
    if (resident)
        return resident->value;
    self->spare->value = key.u;
    self->spare = allocate(sizeof *self->spare);
    return ABSENT;
}

static inline struct node *find(struct map *map, sabst_datum key)
{
    struct node probe;
    probe.key = key;
    return TREE(FIND)(tree, &map->tree, &probe);
}

static inline void discard(struct map *map, struct node *node)
{
    TREE(REMOVE)(tree, &map->tree, node);
    free(node);
}

static inline uint64_t map_find(void *map, sabst_datum key)
{
    const struct node *node = find(map, key);
    return node ? node->value : ABSENT;
}

static inline uint64_t map_ceiling(void *map, sabst_datum key)
{
    struct tree *tree = &((struct map *)map)->tree;
    struct node probe;
    probe.key = key;
#ifdef RED_BLACK
    const struct node *node = RB_NFIND(tree, tree, &probe);
#else
    /* There is no SPLAY_NFIND, but a search leaves one of the key's neighbours at the root. */
    SPLAY_FIND(tree, tree, &probe);
    struct node *node = SPLAY_ROOT(tree);
    if (node && compare(node, &probe) < 0)
        node = SPLAY_NEXT(tree, tree, node);
#endif
    return node ? node->value : ABSENT;
}

static inline bool map_remove(void *map, sabst_datum key)
{
    struct node *node = find(map, key);
    if (!node)
        return false;
    discard(map, node);
    return true;
}

static inline sabst_datum map_remove_least(void *map)
{
    struct map *self = map;
    struct node *node = TREE(MIN)(tree, &self->tree);
    require(node != NULL, "the tree is empty");
    sabst_datum key = node->key;
    discard(self, node);
    return key;
}

#endif
