#include "pool.h"

#include "ring.h"

enum {
    CELLS_PER_VISIT = 32,
    BYTES_WORTH_A_HEAP_TRIM = 256 * 1024,
    NEVER_POISONED = 2 * sizeof(void *), /* a cell's link and its mark */
};

static void poison(const pool *cells, const cell *unused)
{
    sabst_checker_poison((const char *)unused + NEVER_POISONED, cells->cell_size - NEVER_POISONED);
}

void sabst_pool_verify(const cell *used)
{
    /* A cell that has left quarantine is not poisoned, but is still marked. */
    const char *body = (const char *)used + NEVER_POISONED;
    const bool is_unused = cell_is_unused(used);
    if (is_unused)
        sabst_checker_poison(body, CELL_ALIGNMENT);
    sabst_checker_verify(body);
    if (is_unused)
        sabst_checker_unpoison(body, CELL_ALIGNMENT);
}

void sabst_pool_quarantine(pool *cells, cell *unused)
{
    cell *newest = cells->quarantine ? cells->quarantine : unused;
    cell_set_link(unused, unused);
    cell_set_link(unused, cell_link(newest));
    cell_set_link(newest, unused);
    cells->quarantine = unused;
    poison(cells, unused);
}

/* If the spare list is empty, makes it of the cells that have been longest in quarantine. */
static void end_quarantine(pool *cells)
{
    cell *newest = cells->quarantine;
    if (cells->spare || !newest)
        return;
    cell *last = newest;
    size_t count = 0;
    do {
        last = cell_link(last);
        sabst_checker_unpoison((char *)last + NEVER_POISONED, cells->cell_size - NEVER_POISONED);
    } while (last != newest && ++count < CELLS_PER_VISIT);
    cells->spare = cell_link(newest);
    cell_set_link(newest, cell_link(last));
    cell_set_link(last, NULL);
    cells->quarantine = last == newest ? NULL : newest;
}

static void enter_depot(pool *cells)
{
    if (!cells->home)
        return;
    cells->steps += (uint32_t)sabst_depot_lock(&cells->home, cells->source);
    if (cells->first)
        sabst_depot_add(cells->home, cells->first);
    cells->first = NULL;
}

static void exit_depot(pool *cells)
{
    if (!cells->home)
        return;
    cells->scattered = cells->home->users > 1 || cells->home->partial;
    sabst_depot_unlock(cells->home);
}

void sabst_pool_trim_heap(pool *cells, size_t other_bytes)
{
    if (cells->source->allocate)
        return;
    const size_t enough = (size_t)BYTES_WORTH_A_HEAP_TRIM / cells->cell_size;
    bool is_due = cells->freed + other_bytes / cells->cell_size >= enough;
    if (cells->home) {
        enter_depot(cells);
        is_due |= cells->home->freed >= enough;
        if (is_due)
            cells->home->freed = 0;
        exit_depot(cells);
    }
    if (is_due) {
        cells->freed = 0;
        sabst_trim_heap();
    }
}

/* Takes slabs that are chained by next. */
static void destroy_slabs(pool *cells, slab *list)
{
    for (slab *block = list, *next; block; block = next) {
        next = block->next;
        count_freed(&cells->freed, block);
        sabst_slab_destroy(cells->source, pool_format(cells), block);
        cells->steps++;
    }
    if (list && cells->source->flags & SABST_AUTO_TRIM)
        sabst_pool_trim_heap(cells, 0);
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
            end_quarantine(cells);
            cell *unused = cells->spare;
            cells->spare = cell_link(unused);
            cells->spare_count--;
            cells->steps++;
            if (cells->checked)
                poison(cells, unused);
            slab *block = sabst_slab_of(unused, pool_format(cells));
            if (!block->prev || sabst_depot_deposit(cells->home, block, unused)) {
                block->next = emptied;
                emptied = block;
            }
            if (block == cells->first)
                cells->first = NULL;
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
    cells->spare = sabst_slab_carve(block, pool_format(cells));
    cells->spare_count = block->capacity;
    cells->steps += block->capacity;
    if (cells->grown < INT32_MAX)
        cells->grown += block->capacity;
    block->prev = NULL;
    enter_depot(cells);
    if (cells->home)
        sabst_depot_add(cells->home, block);
    else
        cells->first = block;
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
    const size_t usual = (cells->grown + unopened_cells(cells)) / 4 + 1;
    slab *block =
        sabst_slab_create(cells->source, pool_format(cells), wanted > usual ? wanted : usual);
    if (!block)
        return false;
    count_allocated(&cells->freed, block);
    block->queued = block->capacity + (cells->unopened ? cells->unopened->prev->queued : 0);
    ring_add(&cells->unopened, block);
    cells->steps++;
    return true;
}

/* Makes slabs until `wanted` cells are unopened. Failure keeps none. */
static bool queue_slabs(pool *cells, size_t wanted)
{
    const size_t before = unopened_cells(cells);
    if (before >= wanted)
        return true;
    const bool needs_depot = !cells->home && (wanted > 1 || cells->grown > 0 || cells->first);
    bool has_memory = true;
    while (has_memory && unopened_cells(cells) < wanted)
        has_memory = queue_slab(cells, wanted - unopened_cells(cells));
    if (has_memory && needs_depot)
        has_memory = (cells->home = sabst_depot_create(cells->source));
    if (!has_memory)
        keep_unopened(cells, before);
    return has_memory;
}

bool sabst_pool_prepare(pool *cells, size_t count)
{
    if (cells->spare_count + unopened_cells(cells) < count)
        withdraw(cells, count - unopened_cells(cells));
    return cells->spare_count >= count || queue_slabs(cells, count - cells->spare_count);
}

static void limit_growth(pool *cells, size_t limit)
{
    if (cells->grown > limit)
        cells->grown = (uint32_t)limit;
}

bool sabst_pool_refill(pool *cells, size_t in_use)
{
    /* An eighth of those in use, so that it is not due for a trim as soon as one is put back. */
    if (!cells->unopened && !cells->quarantine)
        withdraw(cells, in_use / 8 < CELLS_PER_VISIT ? in_use / 8 + 1 : CELLS_PER_VISIT);
    end_quarantine(cells);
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
    if (count > SURELY_POSSIBLE && count > sabst_memory_limit() / cells->cell_size)
        return false;
    if (!sabst_pool_prepare(cells, count))
        return false;
    if (cells->promised < count)
        cells->promised = count;
    return true;
}

void sabst_pool_drop_unopened(pool *cells)
{
    const size_t spare = cells->spare_count;
    keep_unopened(cells, cells->promised > spare ? cells->promised - spare : 0);
}

void sabst_pool_trim(pool *cells, size_t in_use)
{
    if (in_use == 0 && cells->promised == 0) {
        sabst_pool_release(cells);
        return;
    }
    sabst_pool_drop_unopened(cells);
    deposit(cells, cells->promised);
    limit_growth(cells, in_use);
}

void sabst_pool_unite(pool *to, pool *from)
{
    if (from->home && to->home)
        sabst_depot_merge(&to->home, &from->home, to->source);
    else if (from->home)
        to->home = sabst_depot_share(from->home);
    if (from->first)
        from->has_loose = true;
    from->first = NULL;
    to->has_loose |= from->has_loose;
    to->scattered = from->scattered = true;
}

bool sabst_pool_needs_cells_back(pool *cells)
{
    if (!cells->home || cells->has_loose)
        return true;
    enter_depot(cells);
    const bool shared = cells->home->users > 1;
    exit_depot(cells);
    return shared;
}

slab *sabst_pool_own_slabs(pool *cells)
{
    if (!cells->home || cells->has_loose)
        return NULL;
    enter_depot(cells);
    slab *ring = cells->home->full;
    exit_depot(cells);
    return cells->scattered ? NULL : ring;
}

void sabst_pool_release(pool *cells)
{
    keep_unopened(cells, 0);
    if (sabst_pool_needs_cells_back(cells))
        deposit(cells, 0);
    slab *left = sabst_depot_leave(cells->home, cells->source);
    const pool before = *cells;
    *cells = pool_new(pool_format(&before), before.source);
    cells->steps = before.steps;
    cells->freed = before.freed;
    destroy_slabs(cells, left);
}

bool sabst_pool_check(const pool *cells)
{
    const cell *at = cells->spare;
    size_t length = 0;
    for (; at && length < cells->spare_count; at = cell_link(at))
        length++;
    for (const cell *held = cells->quarantine; held && length <= cells->spare_count; length++)
        held = cell_link(held) == cells->quarantine ? NULL : cell_link(held);
    return !at && length == cells->spare_count;
}
