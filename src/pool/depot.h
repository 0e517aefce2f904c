/*
 * The slabs of a family of pools: those that have exchanged cells, as the trees of a split or a
 * join do. They may be on different threads, so a depot has a lock. It is held for a bounded number
 * of steps, and never over a call to the allocator.
 */
#ifndef SABST_DEPOT_H
#define SABST_DEPOT_H

#include "lock.h"
#include "slab.h"

typedef struct depot {
    platform_lock lock;        /* guards all the rest */
    slab *full;                /* a ring of the slabs that have no idle cell */
    slab *partial;             /* and one of the others */
    struct depot *merged_into; /* then this one is empty, and counts as a user of that one */
    size_t users;              /* pools, and depots merged into it */
    uint32_t freed;            /* cells in the slabs that it has lost, less those gained since */
    uint8_t rank;              /* as in union-find, it keeps chains of merged depots logarithmic */
} depot;

/* An empty depot with one user, or NULL. */
depot *sabst_depot_create(const memory_source *source);

/* Adds a user, and returns the depot. */
depot *sabst_depot_share(depot *home);

/* Drops a user. The last one gets the slabs, chained by next. */
slab *sabst_depot_leave(depot *home, const memory_source *source);

/* Makes one depot of two. */
void sabst_depot_merge(depot **a, depot **b, const memory_source *source);

/* First moves `*home` on to the depot that it was merged into, if any. Returns the steps taken. */
size_t sabst_depot_lock(depot **home, const memory_source *source);
void sabst_depot_unlock(depot *home);

/* The rest need the lock. */

/* Takes in a slab whose cells a pool holds. */
void sabst_depot_add(depot *home, slab *block);

/* An idle cell, or NULL. */
cell *sabst_depot_withdraw(depot *home);

/* Makes a cell idle. True if all of its slab then is: the caller must free that. */
bool sabst_depot_deposit(depot *home, slab *block, cell *unused);

#endif
