#include "slab.h"

#include "watch.h"

enum {
    /* malloc keeps what is freed resident, so it gets only the first 200 KiB or so. */
    CELLS_BEFORE_MAPPING = 1 << 12,
    /* From here on, the unused part of a huge page is a small share of the tree. */
    CELLS_BEFORE_HUGE_PAGES = 1 << 17,
};

static size_t slab_size(size_t capacity, size_t cell_size)
{
    return SLAB_HEADER_SIZE + cell_offset(capacity - 1, cell_size) + cell_size;
}

static size_t full_capacity(size_t cell_size)
{
    const size_t room = FULL_SLAB_SIZE - SLAB_HEADER_SIZE - BACK_POINTER_SIZE;
    return room * GROUP_CELLS / (GROUP_CELLS * cell_size + BACK_POINTER_SIZE);
}

static size_t region_size(const slab_maker *maker, size_t grown)
{
    if (grown >= CELLS_BEFORE_HUGE_PAGES)
        return HUGE_PAGE_SIZE;
    return (grown / 8 / full_capacity(maker->cell_size) + 1) * FULL_SLAB_SIZE;
}

slab *sabst_slab_create(slab_maker *maker, size_t unopened, size_t wanted)
{
    const size_t grown = maker->grown + unopened;
    /* Memory checkers cannot see into a mapping, and a caller's allocator must see everything. */
    const bool maps = grown >= CELLS_BEFORE_MAPPING && !maker->source->allocate && !maker->watched;
    slab *block = maps ? sabst_region_cut(&maker->open, region_size(maker, grown)) : NULL;
    region *area = block ? maker->open : NULL;

    size_t capacity = wanted > grown / 4 ? wanted : grown / 4 + 1;
    if (block || capacity > full_capacity(maker->cell_size))
        capacity = full_capacity(maker->cell_size);
    if (!block)
        block = allocate_from(maker->source, slab_size(capacity, maker->cell_size));
    if (block)
        *block = (slab){.area = area, .capacity = (uint16_t)capacity};
    return block;
}

/* Returns the slabs at the head of the list that lie side by side, in one call to the system. */
static size_t return_run(const slab_maker *maker, slab **list)
{
    region *area = (*list)->area;
    char *first = (char *)*list;
    size_t count = 0;
    for (; *list && (*list)->area == area; *list = (*list)->next, count++) {
        char *address = (char *)*list;
        if (address + FULL_SLAB_SIZE == first)
            first = address;
        else if (address != first + count * FULL_SLAB_SIZE)
            break;
    }
    sabst_region_return(area, first, count, maker->open);
    return count;
}

size_t sabst_slabs_destroy(const slab_maker *maker, slab *list)
{
    size_t count = 0;
    while (list) {
        if (list->area) {
            count += return_run(maker, &list);
            continue;
        }
        slab *block = list;
        const size_t size = slab_size(block->capacity, maker->cell_size);
        list = block->next;
        if (maker->watched)
            sabst_watch_allow(block, size);
        deallocate_to(maker->source, block, size);
        count++;
    }
    return count;
}

cell *sabst_slab_carve(slab *block, size_t cell_size)
{
    cell *chain = NULL;
    for (size_t index = block->capacity; index-- > 0;) {
        char *address = slab_cell(block, index, cell_size);
        if (index % GROUP_CELLS == 0)
            *(slab **)(void *)(address - BACK_POINTER_SIZE) = block;
        cell *fresh = (void *)address;
        fresh->link_and_slot = (uintptr_t)chain | index % GROUP_CELLS;
        chain = fresh;
    }
    return chain;
}

slab *sabst_slab_of(const cell *member, size_t cell_size)
{
    const size_t slot = member->link_and_slot & CELL_SLOT_MASK;
    return *(slab *const *)(const void *)((const char *)member - cell_offset(slot, cell_size));
}
