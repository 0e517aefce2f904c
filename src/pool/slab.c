#include "slab.h"

#include "checker.h"

/* Small enough that an entry alone in its slab holds less than 16 KiB, with its tree's handle. */
enum { FULL_SLAB_SIZE = 12 * 1024 };

static size_t slab_size(size_t capacity, cell_format format)
{
    return SLAB_HEADER_SIZE + cell_offset(capacity - 1, format) + format.size;
}

static size_t full_capacity(cell_format format)
{
    const size_t room = FULL_SLAB_SIZE - SLAB_HEADER_SIZE - format.alignment;
    return room * GROUP_CELLS / (GROUP_CELLS * format.size + format.alignment);
}

slab *sabst_slab_create(const memory_source *source, cell_format format, size_t wanted)
{
    const size_t capacity = wanted < full_capacity(format) ? wanted : full_capacity(format);
    slab *block = allocate_from(source, slab_size(capacity, format));
    if (block)
        *block = (slab){.capacity = (uint16_t)capacity};
    return block;
}

void sabst_slab_destroy(const memory_source *source, cell_format format, slab *block)
{
    const size_t size = slab_size(block->capacity, format);
    if (sabst_checker_is_running())
        sabst_checker_unpoison(block, size);
    deallocate_to(source, block, size);
}

cell *sabst_slab_carve(slab *block, cell_format format)
{
    cell *chain = NULL;
    for (size_t index = block->capacity; index-- > 0;) {
        char *address = slab_cell(block, index, format);
        if (index % GROUP_CELLS == 0)
            *(slab **)(void *)(address - format.alignment) = block;
        cell *fresh = (void *)address;
        fresh->link_and_slot = (uintptr_t)chain | index % GROUP_CELLS;
        cell_mark_unused(fresh);
        chain = fresh;
    }
    return chain;
}

slab *sabst_slab_of(const cell *member, cell_format format)
{
    const size_t slot = member->link_and_slot & CELL_SLOT_MASK;
    return *(slab *const *)(const void *)((const char *)member - cell_offset(slot, format));
}
