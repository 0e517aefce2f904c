#include "depot.h"

#include "ring.h"

depot *sabst_depot_create(const memory_source *source)
{
    depot *home = allocate_from(source, sizeof *home);
    if (!home)
        return NULL;
    *home = (depot){.users = 1};
    if (sabst_lock_init(&home->lock))
        return home;
    deallocate_to(source, home, sizeof *home);
    return NULL;
}

void sabst_depot_unlock(depot *home)
{
    sabst_lock_release(&home->lock);
}

depot *sabst_depot_share(depot *home)
{
    sabst_lock_acquire(&home->lock);
    home->users++;
    sabst_depot_unlock(home);
    return home;
}

/* Returns how many are left. */
static size_t drop_user(depot *home)
{
    sabst_lock_acquire(&home->lock);
    const size_t users = --home->users;
    sabst_depot_unlock(home);
    return users;
}

slab *sabst_depot_leave(depot *home, const memory_source *source)
{
    slab *left = NULL;
    while (home && drop_user(home) == 0) {
        depot *next = home->merged_into;
        ring_append(&left, home->full);
        ring_append(&left, home->partial);
        sabst_lock_destroy(&home->lock);
        deallocate_to(source, home, sizeof *home);
        home = next;
    }
    return ring_unroll(left);
}

size_t sabst_depot_lock(depot **home, const memory_source *source)
{
    for (size_t steps = 1;; steps++) {
        depot *former = *home;
        sabst_lock_acquire(&former->lock);
        depot *next = former->merged_into;
        if (!next)
            return steps;
        sabst_depot_unlock(former);
        *home = sabst_depot_share(next);
        sabst_depot_leave(former, source);
    }
}

/* Merges two depots, unless another thread has just merged one of them elsewhere. */
static void try_to_merge(depot *a, depot *b)
{
    /* In order of address, so that two threads never wait for each other. */
    const bool a_first = (uintptr_t)a < (uintptr_t)b;
    sabst_lock_acquire(a_first ? &a->lock : &b->lock);
    sabst_lock_acquire(a_first ? &b->lock : &a->lock);
    if (!a->merged_into && !b->merged_into) {
        depot *kept = a->rank < b->rank ? b : a;
        depot *emptied = kept == a ? b : a;
        if (kept->rank == emptied->rank)
            kept->rank++;
        ring_append(&kept->full, emptied->full);
        ring_append(&kept->partial, emptied->partial);
        emptied->full = emptied->partial = NULL;
        emptied->merged_into = kept;
        kept->users++;
        if (kept->freed < emptied->freed)
            kept->freed = emptied->freed;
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

void sabst_depot_add(depot *home, slab *block)
{
    block->idle = NULL;
    count_allocated(&home->freed, block);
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

bool sabst_depot_deposit(depot *home, slab *block, cell *unused)
{
    cell_set_link(unused, block->idle);
    block->idle = unused;
    if (++block->idle_count == 1) {
        ring_remove(&home->full, block);
        ring_add(&home->partial, block);
    }
    if (block->idle_count < block->capacity)
        return false;
    ring_remove(&home->partial, block);
    count_freed(&home->freed, block);
    return true;
}
