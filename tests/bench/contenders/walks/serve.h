/*
 * The request loop of a walk through a tree of the caller's items. The adapter first defines
 * `struct item`, which has a `key`, and `struct tree`, which is empty when zeroed.
 */
#ifndef BENCH_WALKS_SERVE_H
#define BENCH_WALKS_SERVE_H

#include "contenders/adapter.h"

typedef struct item *step_fn(struct tree *tree, struct item *item);

/* Each tree defines this, and a step_fn that gives the next item, or the first after NULL. */
static inline void tree_add(struct tree *tree, struct item *item);

struct container {
    struct tree tree;
    size_t size;
    struct item items[]; /* In the order that they were added. */
};

static void *create(size_t items)
{
    return allocate_zeroed(sizeof(struct container) + items * sizeof(struct item));
}

/* A walk has a request for each item. */
static inline uint64_t serve(struct container *self, struct requests requests, step_fn *step)
{
    uint64_t checksum = 0;
    if (requests.verb == VERB_NEXT) {
        for (struct item *item = NULL; (item = step(&self->tree, item)) != NULL;)
            checksum = fold(checksum, item->key);
        return checksum;
    }
    for (size_t i = 0; i < requests.count; i++) {
        struct item *item = &self->items[self->size++];
        item->key = requests.keys[i].u;
        tree_add(&self->tree, item);
    }
    return checksum;
}

#define WALK(name, step)                                                                           \
    static uint64_t serve_##name(void *container, struct requests requests)                        \
    {                                                                                              \
        return serve(container, requests, step);                                                   \
    }                                                                                              \
    ADAPTER(name) = {create, serve_##name, NULL, NULL, NULL}

#endif
