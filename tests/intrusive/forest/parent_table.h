/* A forest beside its model, a table of parents. Each call is made on both, and they must agree. */
#ifndef TESTING_PARENT_TABLE_H
#define TESTING_PARENT_TABLE_H

#include <sabst/forest.h>

/* What a forest is set up with. Any hook brings `summarize` with it. */
enum {
    WITH_SUMMARIZE = 1,
    WITH_PUSH = 2,
    WITH_REVERSE = 4,
    WITH_HANG = 8,
    WITH_COUNTERS = 16,
    WITH_SUBTREE_UPDATES = 32, /* brings `push` and `hang` */
    FOREST_SETUPS = 64
};

enum { MOST_VERTICES = 64 };

typedef struct parent_table parent_table;

parent_table *parent_table_new(unsigned setup, unsigned size);

/* Any four numbers make a call, right or wrong. */
void parent_table_call(parent_table *table, unsigned kind, unsigned a, unsigned b, uint64_t detail);

/* Compares every edge and value, and leaves the forest in the shape that it had. */
void parent_table_compare(parent_table *table);

/* Cuts every edge, sees that no item then points to another, and frees the table. */
void parent_table_free(parent_table *table);

#endif
