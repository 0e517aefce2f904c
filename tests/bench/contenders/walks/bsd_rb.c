/* RB_NEXT, which the compiler can inline. */
#define RED_BLACK
#include "contenders/bsd_tree.h"

#include <stddef.h>
#include <stdint.h>

struct item {
    RB_ENTRY(item) links;
    uint64_t key;
};

static inline int compare(const struct item *a, const struct item *b)
{
    return a->key < b->key ? -1 : 1;
}

DEFINE_TREE(item, compare)

#include "serve.h"

static inline void tree_add(struct tree *tree, struct item *item)
{
    RB_INSERT(tree, tree, item);
}

static inline struct item *next(struct tree *tree, struct item *item)
{
    return item ? RB_NEXT(tree, tree, item) : RB_MIN(tree, tree);
}

WALK(bsd_rb, next);
