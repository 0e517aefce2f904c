/* What the fast routines are asked, and what they answer. */
#ifndef SABST_REQUEST_H
#define SABST_REQUEST_H

#include "recent.h"
#include "tree/list.h"
#include "tree/prefetch.h"

/* A search or an insertion. The first three are constants wherever a routine is compiled. */
typedef struct request {
    sabst_keys kind;
    bool adds;
    bool with_counts; /* the tree keeps subtree counts */
    sabst_tree *tree;
    sabst_datum key;
    sabst_datum value;
} request;

/* What the key was before the request; or that the routine is not for it, and did nothing. */
typedef enum outcome { ABSENT, PRESENT, DECLINED } outcome;

/* For a search that ends without its key, which lies on this side of the new root. */
ALWAYS_INLINE outcome missed(sabst_tree *tree, size_t side)
{
    tree->miss_side = side;
    return ABSENT;
}

#endif
