/* The macros of sys/tree.h: the red-black tree if RED_BLACK is defined, or else the splay tree. */
#ifndef BENCH_BSD_H
#define BENCH_BSD_H

#include "serve.h"

#include <bsd/sys/tree.h>

struct node {
#ifdef RED_BLACK
    RB_ENTRY(node) links;
#else
    SPLAY_ENTRY(node) links;
#endif
    sabst_datum key;
    uint64_t value;
};

static inline int compare(const struct node *a, const struct node *b)
{
    return compare_keys(a->key, b->key);
}

#ifdef RED_BLACK
RB_HEAD(tree, node);
RB_GENERATE_INTERNAL(tree, node, links, compare, __attribute__((unused)) static)
#define TREE(operation) RB_##operation
#else
SPLAY_HEAD(tree, node);
/* There is no SPLAY_GENERATE_STATIC. These let the compiler inline just as it would. */
static void tree_SPLAY(struct tree *head, struct node *elm);
static void tree_SPLAY_MINMAX(struct tree *, int);
static struct node *tree_SPLAY_INSERT(struct tree *head, struct node *elm);
static struct node *tree_SPLAY_REMOVE(struct tree *head, struct node *elm);
SPLAY_PROTOTYPE(tree, node, links, compare)
SPLAY_GENERATE(tree, node, links, compare)
#define TREE(operation) SPLAY_##operation
#endif

struct map {
    struct tree tree;
    struct node *spare; /* Offered to each insertion, so that one descent serves hit or miss. */
};

static void *create(void)
{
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
