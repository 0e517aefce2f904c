/*
 * One tree's supply of cells of one size. A cell is in one of three places:
 *
 *                     take                withdraw, 32 at a time
 *        in use  <==========>  spare  <==========================>  idle in its slab
 *                     put                 deposit
 *
 * The spare list is the pool's own. Idle cells belong to the depot, which pools share once cells
 * have passed between them. A slab is freed as soon as all of its cells are idle.
 *
 * Time: a pool refills only when it has no spare cell, and by one slab at most, so each take or put
 * adds O(1) cells to the list. All other work is a step for each cell that leaves the list, or for
 * each slab freed, and is paid for by the call that brought it there. Nothing ever searches.
 *
 * Memory: a slab is made only when the depot has no idle cell. With no spare cells, every slab
 * holds one that is in use, and no slab is over 12 KiB.
 */
#ifndef SABST_POOL_H
#define SABST_POOL_H

#include "base/compiler.h"
#include "depot.h"
#include "watch.h"

typedef struct pool {
    cell *spare;
    size_t spare_count;
    size_t promised;  /* takes that are sure to need no memory */
    cell *last_spare; /* kept only if watched */
    slab *unopened;   /* a ring of those made ahead of need, and not yet in the depot */
    depot *home;      /* NULL until there is a slab */
    slab_maker maker;
    uint32_t steps; /* cells and slabs handled out of line, which tests put a bound on */
    bool scattered; /* its slabs may be mostly idle, or other pools' */
} pool;

/* A spare cell keeps its first two words readable, and the second as its user left it. */
enum { READABLE_BYTES = 2 * sizeof(void *) };

/* `cell_size` is a multiple of CELL_ALIGNMENT. `source` must outlast the pool. */
static inline pool pool_new(size_t cell_size, const memory_source *source)
{
    return (pool){.maker = {source, NULL, 0, (uint16_t)cell_size, sabst_watch_is_active()}};
}

static inline void pool_forbid(const pool *cells, const cell *unused)
{
    if (UNLIKELY(cells->maker.watched))
        sabst_watch_forbid((const char *)unused + READABLE_BYTES,
                           cells->maker.cell_size - READABLE_BYTES);
}

/* Has a memory checker report a cell that is not in use. */
static inline void pool_verify(const pool *cells, const cell *used)
{
    if (UNLIKELY(cells->maker.watched))
        sabst_watch_verify((const char *)used + READABLE_BYTES);
}

/* Comes before pool_take, and is apart from it so that the hot paths hold no call. */
static inline void pool_allow_next(const pool *cells)
{
    if (UNLIKELY(cells->maker.watched))
        sabst_watch_allow((const char *)cells->spare + READABLE_BYTES,
                          cells->maker.cell_size - READABLE_BYTES);
}

/* From a pool that has a spare cell. */
static inline void *pool_take(pool *cells)
{
    cell *taken = cells->spare;
    cells->spare = cell_link(taken);
    cells->spare_count--;
    cells->promised -= cells->promised > 0;
    return taken;
}

static inline void pool_put(pool *cells, cell *unused)
{
    if (UNLIKELY(cells->maker.watched) && cells->spare) {
        /* To the back of the list, so that a stale entry stays reportable for as long as it can. */
        cell_set_link(unused, NULL);
        cell_set_link(cells->last_spare, unused);
    } else {
        cell_set_link(unused, cells->spare);
        cells->spare = unused;
    }
    cells->last_spare = unused;
    cells->spare_count++;
    pool_forbid(cells, unused);
}

/* Finds at least one spare cell for a pool that has none. False if memory ran out. */
bool sabst_pool_refill(pool *cells, size_t in_use);

/* Ensures that `count` takes need no memory, until it is next trimmed. Failure keeps none. */
bool sabst_pool_prepare(pool *cells, size_t count);

/* The same, but it outlasts trimming. Fails at once on a count that no memory could hold. */
bool sabst_pool_promise(pool *cells, size_t count);

/* Frees the unopened slabs, but for those promised; and uncut memory, if more than is in use. */
void sabst_pool_drop_unopened(pool *cells, size_t in_use);

/* Gives up every spare cell, but for those promised. */
void sabst_pool_trim(pool *cells, size_t in_use);

/*
 * Whether a pool that is to stay small should be trimmed now. If its slabs hold only its own cells,
 * it can wait until three quarters are spare, and so ride out swings. Otherwise each spare cell may
 * be all that keeps a slab alive, and a quarter as many as are in use come to 15 KiB for each.
 */
static inline bool pool_is_due_for_trim(const pool *cells, size_t in_use)
{
    enum { ALWAYS_KEPT = 128 };
    return cells->spare_count >
           cells->promised + (cells->scattered ? in_use / 4 : 3 * in_use + ALWAYS_KEPT);
}

/* Comes with any move of cells in use from one pool to another. Never allocates. */
void sabst_pool_unite(pool *to, pool *from);

/* Whether other pools have cells in its slabs, or may have. */
bool sabst_pool_is_shared(pool *cells);

/* For a pool with a cell in use: the ring of its slabs, or NULL if not all their cells are its own.
 */
slab *sabst_pool_own_slabs(pool *cells);

/* Gives up all memory. If it is shared, the cells that were in use must have been put back. */
void sabst_pool_release(pool *cells);

/* Whether the spare list is as long as it should be. */
bool sabst_pool_check(const pool *cells);

#endif
