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
 * holds one that is in use, and no slab is over 12 KiB. A pool of one cell is spared the depot and
 * its lock: its slab is loose, and is freed by whichever pool ends up with the cell.
 *
 * Under a memory checker, a cell that is put back waits in quarantine, poisoned, until the spare
 * list has run out and a refill moves it there. So taking a cell is the same code either way.
 */
#ifndef SABST_POOL_H
#define SABST_POOL_H

#include "base/compiler.h"
#include "checker.h"
#include "depot.h"

typedef struct pool {
    cell *spare;
    size_t spare_count; /* those in quarantine included */
    size_t promised;    /* takes that are sure to need no memory */
    cell *quarantine;   /* the newest of a ring, which links to the oldest */
    slab *unopened;     /* a ring of those made ahead of need, and not yet in the depot */
    slab *first;        /* while it is loose and the pool is sure to hold its cell */
    depot *home;        /* or NULL */
    const memory_source *source;
    uint32_t grown; /* cells opened so far, up to a limit: this sizes the next slab */
    uint32_t steps; /* cells and slabs handled out of line, which tests put a bound on */
    uint32_t freed; /* cells, not allocated again, since it last trimmed the heap */
    uint16_t cell_size;
    bool checked;       /* a memory checker is running */
    bool is_wide : 1;   /* its cells have WIDE_ALIGNMENT */
    bool scattered : 1; /* its slabs may be mostly idle, or other pools' */
    bool has_loose : 1; /* it may hold cells of loose slabs besides `first` */
} pool;

/* `source` must outlast the pool. */
static inline pool pool_new(cell_format format, const memory_source *source)
{
    return (pool){.source = source,
                  .cell_size = (uint16_t)format.size,
                  .checked = sabst_checker_is_running(),
                  .is_wide = format.alignment == WIDE_ALIGNMENT};
}

static inline cell_format pool_format(const pool *cells)
{
    return (cell_format){cells->cell_size, cells->is_wide ? WIDE_ALIGNMENT : CELL_ALIGNMENT};
}

/* The parts of pool_verify and pool_put that run under a memory checker. */
void sabst_pool_verify(const cell *used);
void sabst_pool_quarantine(pool *cells, cell *unused);

/* Has a memory checker report a cell that is not in use. */
static inline void pool_verify(const pool *cells, const cell *used)
{
    if (UNLIKELY(cells->checked))
        sabst_pool_verify(used);
}

/* From a pool whose `spare` is not NULL. The caller overwrites the cell's second word. */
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
    cell_mark_unused(unused);
    cells->spare_count++;
    if (UNLIKELY(cells->checked)) {
        sabst_pool_quarantine(cells, unused);
    } else {
        cell_set_link(unused, cells->spare);
        cells->spare = unused;
    }
}

/* Finds at least one cell for a pool whose `spare` is NULL. False if memory ran out. */
bool sabst_pool_refill(pool *cells, size_t in_use);

/* Ensures that `count` takes need no memory, until the next trim. Failure keeps no new slab. */
bool sabst_pool_prepare(pool *cells, size_t count);

/* As sabst_pool_prepare, but it outlasts trimming. Fails at once if no memory could hold them. */
bool sabst_pool_promise(pool *cells, size_t count);

/* Frees the unopened slabs, but for those promised. */
void sabst_pool_drop_unopened(pool *cells);

/* Gives up every spare cell, but for those promised. */
void sabst_pool_trim(pool *cells, size_t in_use);

/*
 * Has malloc give its free pages to the system, if enough was freed: slabs, by this pool or those
 * that share its depot, and `other_bytes` by the caller. That walks the whole heap. With
 * SABST_AUTO_TRIM it follows any freeing of slabs.
 */
void sabst_pool_trim_heap(pool *cells, size_t other_bytes);

/*
 * Whether a pool that is to stay small should be trimmed now. If its slabs hold only its own cells,
 * it can wait until three quarters are spare, and so ride out swings. Otherwise each spare cell may
 * be all that keeps a slab alive, and a quarter as many as are in use come to 15 KiB for each.
 */
static inline bool pool_is_due_for_trim(const pool *cells, size_t in_use)
{
    enum { BYTES_ALWAYS_KEPT = 6 * 1024 };
    const size_t kept = cells->promised + (cells->scattered ? in_use / 4 : 3 * in_use);
    return cells->spare_count > kept &&
           (cells->scattered || (cells->spare_count - kept) * cells->cell_size > BYTES_ALWAYS_KEPT);
}

/* Comes with any move of cells in use from one pool to another. Never allocates. */
void sabst_pool_unite(pool *to, pool *from);

/* Whether the cells in use must be put back before a release, as when it shares its slabs. */
bool sabst_pool_needs_cells_back(pool *cells);

/* The ring of its slabs, if they hold all of its cells and no others; or NULL. */
slab *sabst_pool_own_slabs(pool *cells);

/* Gives up all memory. */
void sabst_pool_release(pool *cells);

/* Whether it has as many spare cells as it should. */
bool sabst_pool_check(const pool *cells);

#endif
