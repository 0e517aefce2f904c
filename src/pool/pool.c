#include "pool.h"

#include "ring.h"

enum { CELLS_PER_VISIT = 32 };

static void enter_depot(pool *cells)
{
    cells->steps += (uint32_t)sabst_depot_lock(&cells->home, cells->maker.source);
}

static void exit_depot(pool *cells)
{
    cells->scattered =
        sabst_depot_is_shared(cells->home) || sabst_depot_has_idle_cells(cells->home);
    sabst_depot_unlock(cells->home);
}

static void destroy_slabs(pool *cells, slab *list)
{
    cells->steps += (uint32_t)sabst_slabs_destroy(&cells->maker, list);
}

/* Makes idle cells spare, a batch at a time, until `wanted` are or the depot has no more. */
static void withdraw(pool *cells, size_t wanted)
{
    for (bool has_more = cells->home; has_more && cells->spare_count < wanted;) {
        enter_depot(cells);
        for (size_t i = 0; i < CELLS_PER_VISIT && has_more && cells->spare_count < wanted; i++) {
            cell *idle = sabst_depot_withdraw(cells->home);
            has_more = idle;
            if (idle)
                pool_put(cells, idle);
            cells->steps += has_more;
        }
        exit_depot(cells);
    }
}

/* Makes all spare cells idle but `kept`. */
static void deposit(pool *cells, size_t kept)
{
    slab *emptied = NULL;
    while (cells->spare_count > kept) {
        enter_depot(cells);
        for (size_t i = 0; i < CELLS_PER_VISIT && cells->spare_count > kept; i++) {
            cell *unused = cells->spare;
            cells->spare = cell_link(unused);
            cells->spare_count--;
            cells->steps++;
            slab *block = sabst_slab_of(unused, cells->maker.cell_size);
            sabst_depot_deposit(cells->home, block, unused, &emptied);
        }
        exit_depot(cells);
    }
    destroy_slabs(cells, emptied);
}

/* Makes the first unopened slab the spare list, which was empty. */
static void open_slab(pool *cells)
{
    slab *block = cells->unopened;
    ring_remove(&cells->unopened, block);
    cells->spare = sabst_slab_carve(block, cells->maker.cell_size);
    cells->spare_count = block->capacity;
    cells->steps += block->capacity;
    if (cells->maker.grown < INT32_MAX)
        cells->maker.grown += block->capacity;
    for (cell *at = cells->spare; cells->maker.watched && at; at = cell_link(at)) {
        pool_forbid(cells, at);
        cells->last_spare = at;
    }
    enter_depot(cells);
    sabst_depot_add(cells->home, block);
    exit_depot(cells);
}

static size_t unopened_cells(const pool *cells)
{
    const slab *first = cells->unopened;
    return first ? first->prev->queued - first->queued + first->capacity : 0;
}

/* Frees unopened slabs, the newest first, for as long as `kept` cells are left in the others. */
static void keep_unopened(pool *cells, size_t kept)
{
    slab *unwanted = NULL;
    while (cells->unopened && unopened_cells(cells) - cells->unopened->prev->capacity >= kept) {
        slab *last = cells->unopened->prev;
        ring_remove(&cells->unopened, last);
        ring_add(&unwanted, last);
    }
    destroy_slabs(cells, ring_unroll(unwanted));
}

static bool queue_slab(pool *cells, size_t wanted)
{
    slab *block = sabst_slab_create(&cells->maker, unopened_cells(cells), wanted);
    if (!block)
        return false;
    block->queued = block->capacity + (cells->unopened ? cells->unopened->prev->queued : 0);
    ring_add(&cells->unopened, block);
    cells->steps++;
    return true;
}

/* Makes slabs until `wanted` cells are unopened. Failure keeps none. */
static bool queue_slabs(pool *cells, size_t wanted)
{
    const size_t before = unopened_cells(cells);
    const bool had_nothing = !cells->home;
    if (had_nothing && !(cells->home = sabst_depot_create(cells->maker.source)))
        return false;
    while (unopened_cells(cells) < wanted) {
        if (!queue_slab(cells, wanted - unopened_cells(cells))) {
            keep_unopened(cells, before);
            if (had_nothing)
                sabst_pool_release(cells);
            return false;
        }
    }
    return true;
}

bool sabst_pool_prepare(pool *cells, size_t count)
{
    if (cells->spare_count + unopened_cells(cells) < count)
        withdraw(cells, count - unopened_cells(cells));
    return cells->spare_count >= count || queue_slabs(cells, count - cells->spare_count);
}

static void limit_growth(pool *cells, size_t limit)
{
    if (cells->maker.grown > limit)
        cells->maker.grown = (uint32_t)limit;
}

bool sabst_pool_refill(pool *cells, size_t in_use)
{
    /* An eighth of those in use, so that it is not due for a trim as soon as one is put back. */
    if (!cells->unopened)
        withdraw(cells, in_use / 8 < CELLS_PER_VISIT ? in_use / 8 + 1 : CELLS_PER_VISIT);
    if (cells->spare)
        return true;
    limit_growth(cells, cells->scattered ? in_use / 2 : in_use);
    if (!queue_slabs(cells, 1))
        return false;
    open_slab(cells);
    return true;
}

bool sabst_pool_promise(pool *cells, size_t count)
{
    /* Slab by slab, the system would agree to far more than it has. */
    enum { SURELY_POSSIBLE = 1 << 16 };
    if (count > SURELY_POSSIBLE && count > sabst_memory_limit() / cells->maker.cell_size)
        return false;
    if (!sabst_pool_prepare(cells, count))
        return false;
    if (cells->promised < count)
        cells->promised = count;
    return true;
}

void sabst_pool_drop_unopened(pool *cells, size_t in_use)
{
    const size_t spare = cells->spare_count;
    keep_unopened(cells, cells->promised > spare ? cells->promised - spare : 0);
    if (sabst_region_slack(cells->maker.open) / cells->maker.cell_size > in_use)
        sabst_region_trim(&cells->maker.open);
}

void sabst_pool_trim(pool *cells, size_t in_use)
{
    if (in_use == 0 && cells->promised == 0) {
        sabst_pool_release(cells);
        return;
    }
    sabst_pool_drop_unopened(cells, in_use);
    deposit(cells, cells->promised);
    sabst_region_trim(&cells->maker.open);
    limit_growth(cells, in_use);
}

void sabst_pool_unite(pool *to, pool *from)
{
    if (to->home)
        sabst_depot_merge(&to->home, &from->home, to->maker.source);
    else
        to->home = sabst_depot_share(from->home);
    to->scattered = from->scattered = true;
}

bool sabst_pool_is_shared(pool *cells)
{
    if (!cells->home)
        return false;
    enter_depot(cells);
    const bool shared = sabst_depot_is_shared(cells->home);
    exit_depot(cells);
    return shared;
}

slab *sabst_pool_own_slabs(pool *cells)
{
    enter_depot(cells);
    slab *ring = sabst_depot_full_slabs(cells->home);
    exit_depot(cells);
    return cells->scattered ? NULL : ring;
}

void sabst_pool_release(pool *cells)
{
    keep_unopened(cells, 0);
    if (sabst_pool_is_shared(cells))
        deposit(cells, 0);
    destroy_slabs(cells, sabst_depot_leave(cells->home, cells->maker.source));
    sabst_region_close(&cells->maker.open);
    cells->maker.grown = 0;
    *cells = (pool){.maker = cells->maker, .steps = cells->steps};
}

bool sabst_pool_check(const pool *cells)
{
    const cell *at = cells->spare;
    size_t length = 0;
    for (; at && length < cells->spare_count; at = cell_link(at))
        length++;
    return !at && length == cells->spare_count;
}
