#include "depot.h"

#include "ring.h"

#include <stdatomic.h>

struct depot {
    slab *full;          /* a ring of the slabs that have no idle cell */
    slab *partial;       /* and one of the others */
    depot *merged_into;  /* then this one is empty, and counts as a user of that one */
    atomic_size_t users; /* pools, and depots merged into it */
    atomic_flag locked;
    uint8_t rank; /* as in union-find, it keeps chains of merged depots logarithmic */
};

depot *sabst_depot_create(const memory_source *source)
{
    depot *home = allocate_from(source, sizeof *home);
    if (home)
        *home = (depot){NULL, NULL, NULL, 1, ATOMIC_FLAG_INIT, 0};
    return home;
}

depot *sabst_depot_share(depot *home)
{
    atomic_fetch_add(&home->users, 1);
    return home;
}

slab *sabst_depot_leave(depot *home, const memory_source *source)
{
    slab *left = NULL;
    while (home && atomic_fetch_sub(&home->users, 1) == 1) {
        depot *next = home->merged_into;
        ring_append(&left, home->full);
        ring_append(&left, home->partial);
        deallocate_to(source, home, sizeof *home);
        home = next;
    }
    return ring_unroll(left);
}

static void take_lock(depot *home)
{
    enum { SPINS = 256 };
    for (size_t tries = 1; atomic_flag_test_and_set(&home->locked); tries++)
        if (tries % SPINS == 0)
            sabst_pause_thread();
}

void sabst_depot_unlock(depot *home)
{
    atomic_flag_clear_explicit(&home->locked, memory_order_release);
}

size_t sabst_depot_lock(depot **home, const memory_source *source)
{
    size_t steps = 1;
    for (take_lock(*home); (*home)->merged_into; take_lock(*home), steps++) {
        depot *former = *home;
        *home = sabst_depot_share(former->merged_into);
        sabst_depot_unlock(former);
        sabst_depot_leave(former, source);
    }
    return steps;
}

/* Merges two depots, unless another thread has just merged one of them elsewhere. */
static void try_to_merge(depot *a, depot *b)
{
    /* In order of address, so that two threads never wait for each other. */
    const bool a_first = (uintptr_t)a < (uintptr_t)b;
    take_lock(a_first ? a : b);
    take_lock(a_first ? b : a);
    if (!a->merged_into && !b->merged_into) {
        depot *kept = a->rank < b->rank ? b : a;
        depot *emptied = kept == a ? b : a;
        if (kept->rank == emptied->rank)
            kept->rank++;
        ring_append(&kept->full, emptied->full);
        ring_append(&kept->partial, emptied->partial);
        emptied->full = emptied->partial = NULL;
        emptied->merged_into = sabst_depot_share(kept);
    }
    sabst_depot_unlock(a);
    sabst_depot_unlock(b);
}

static depot *catch_up(depot **home, const memory_source *source)
{
    sabst_depot_lock(home, source);
    sabst_depot_unlock(*home);
    return *home;
}

void sabst_depot_merge(depot **a, depot **b, const memory_source *source)
{
    while (catch_up(a, source) != catch_up(b, source))
        try_to_merge(*a, *b);
}

bool sabst_depot_is_shared(const depot *home)
{
    return atomic_load(&home->users) > 1;
}

bool sabst_depot_has_idle_cells(const depot *home)
{
    return home->partial;
}

slab *sabst_depot_full_slabs(const depot *home)
{
    return home->full;
}

void sabst_depot_add(depot *home, slab *block)
{
    block->idle = NULL;
    ring_add(&home->full, block);
}

cell *sabst_depot_withdraw(depot *home)
{
    slab *block = home->partial;
    if (!block)
        return NULL;
    cell *found = block->idle;
    block->idle = cell_link(found);
    if (--block->idle_count == 0) {
        ring_remove(&home->partial, block);
        ring_add(&home->full, block);
    }
    return found;
}

void sabst_depot_deposit(depot *home, slab *block, cell *unused, slab **emptied)
{
    cell_set_link(unused, block->idle);
    block->idle = unused;
    if (++block->idle_count == 1) {
        ring_remove(&home->full, block);
        ring_add(&home->partial, block);
    }
    if (block->idle_count == block->capacity) {
        ring_remove(&home->partial, block);
        block->next = *emptied;
        *emptied = block;
    }
}
