/*
 * A slab is a block of cells, in groups of eight behind a pointer back to its header:
 *
 *     header | back cell cell ... cell | back cell cell ... cell | ...
 *
 * A cell's slot bits give its place in the group, so finding its slab costs one byte a cell,
 * however the allocator aligned the block.
 */
#ifndef SABST_SLAB_H
#define SABST_SLAB_H

#include "allocator.h"
#include "cell.h"
#include "region.h"

typedef struct slab {
    struct slab *next;
    struct slab *prev;
    region *area; /* NULL if it came from the allocator */
    union {
        cell *idle;    /* in a depot: the cells that no pool holds */
        size_t queued; /* until then: the cells in it and in the slabs queued before it */
    };
    uint16_t idle_count;
    uint16_t capacity;
} slab;

enum {
    GROUP_CELLS = CELL_SLOT_MASK + 1,
    BACK_POINTER_SIZE = CELL_ALIGNMENT,
    SLAB_HEADER_SIZE = (sizeof(slab) + CELL_SLOT_MASK) / CELL_ALIGNMENT * CELL_ALIGNMENT,
};

/* From the first group to the cell with this index. */
static inline size_t cell_offset(size_t index, size_t cell_size)
{
    return (index / GROUP_CELLS + 1) * BACK_POINTER_SIZE + index * cell_size;
}

static inline void *slab_cell(slab *block, size_t index, size_t cell_size)
{
    return (char *)block + SLAB_HEADER_SIZE + cell_offset(index, cell_size);
}

/* What slabs are made of. */
typedef struct slab_maker {
    const memory_source *source;
    region *open;
    uint32_t grown; /* cells opened so far, up to a limit: this sizes the next slab */
    uint16_t cell_size;
    bool watched; /* a memory checker is running */
} slab_maker;

/*
 * A slab with its cells untouched, or NULL. It grows with the cells opened and still `unopened`,
 * or holds the `wanted` ones if those are more and it can.
 */
slab *sabst_slab_create(slab_maker *maker, size_t unopened, size_t wanted);

/* Destroys slabs that are chained by next. Returns how many. */
size_t sabst_slabs_destroy(const slab_maker *maker, slab *list);

/* Chains a new slab's cells, and returns the first. */
cell *sabst_slab_carve(slab *block, size_t cell_size);

slab *sabst_slab_of(const cell *member, size_t cell_size);

#endif
