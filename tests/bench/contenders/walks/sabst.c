/* sabst's rope, kept in the order of its keys, and its two ways to the next item. */
#include <sabst/rope.h>

struct item {
    sabst_item links;
    uint64_t key;
};

struct tree {
    sabst_rope rope;
};

#include "serve.h"

static inline struct item *item_of(const sabst_item *links)
{
    return links ? SABST_OWNER(links, struct item, links) : NULL;
}

static unsigned toward_successor(const sabst_item *links, const sabst_item *left,
                                 const sabst_item *right, void *key)
{
    (void)left;
    (void)right;
    return *(const uint64_t *)key < item_of(links)->key ? SABST_IN_LEFT | SABST_AT_ITEM
                                                        : SABST_IN_RIGHT;
}

static inline void tree_add(struct tree *tree, struct item *item)
{
    sabst_item *place = sabst_rope_search(&tree->rope, toward_successor, &item->key);
    sabst_rope_insert_before(&tree->rope, place, &item->links);
}

static inline struct item *walk(struct tree *tree, struct item *item)
{
    return item_of(sabst_rope_walk_next(&tree->rope, item ? &item->links : NULL, NULL, NULL));
}

static inline struct item *splay_next(struct tree *tree, struct item *item)
{
    return item_of(item ? sabst_rope_next(&tree->rope, &item->links)
                        : sabst_rope_at(&tree->rope, 0));
}

WALK(sabst, walk);
WALK(rope_next, splay_next);
