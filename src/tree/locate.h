/* A search that writes nothing. */
#ifndef SABST_LOCATE_H
#define SABST_LOCATE_H

#include "node.h"

/* Where a search ends, and what an adjusting one would count. */
typedef struct landing {
    node *at;  /* NULL in an empty tree */
    int order; /* of the key against `at` */
    size_t depth;
    size_t crossing;
} landing;

landing sabst_locate(const sabst_tree *tree, sabst_datum key);

#endif
