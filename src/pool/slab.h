/*
 * A slab is a block of cells, in groups of eight behind a pointer back to its header:
 *
 *     header | back cell cell ... cell | back cell cell ... cell | ...
 *
 * A cell's slot bits give its place in the group, so finding its slab costs a byte or two a cell,
 * however the allocator aligned the block. The pointer is padded to the cells' alignment.
 */
#ifndef SABST_SLAB_H
#define SABST_SLAB_H

#include "allocator.h"
#include "cell.h"

typedef struct slab {
    struct slab *next;
    struct slab *prev; /* NULL if it is loose: it has one cell, and is in no ring */
    union {
        cell *idle;    /* in a depot: the cells that no pool holds */
        size_t queued; /* until then: the cells in it and in the slabs queued before it */
    };
    uint16_t idle_count;
    uint16_t capacity;
} slab;

enum {
    GROUP_CELLS = CELL_SLOT_MASK + 1,
    WIDE_ALIGNMENT = 16, /* the most that malloc promises */
    SLAB_HEADER_SIZE = (sizeof(slab) + WIDE_ALIGNMENT - 1) / WIDE_ALIGNMENT * WIDE_ALIGNMENT,
};

typedef struct cell_format {
    size_t size;      /* a multiple of the alignment */
    size_t alignment; /* CELL_ALIGNMENT or WIDE_ALIGNMENT */
} cell_format;

/* From the first group to the cell with this index. */
static inline size_t cell_offset(size_t index, cell_format format)
{
    return (index / GROUP_CELLS + 1) * format.alignment + index * format.size;
}

static inline void *slab_cell(slab *block, size_t index, cell_format format)
{
    return (char *)block + SLAB_HEADER_SIZE + cell_offset(index, format);
}

/* A count of cells that were freed and not allocated again stays between 0 and about 2^31. */
static inline void count_freed(uint32_t *freed, const slab *block)
{
    *freed += *freed < INT32_MAX ? block->capacity : 0;
}

static inline void count_allocated(uint32_t *freed, const slab *block)
{
    *freed -= *freed > block->capacity ? block->capacity : *freed;
}

/* A slab with its cells untouched, or NULL. It holds `wanted` cells, if a slab can. */
slab *sabst_slab_create(const memory_source *source, cell_format format, size_t wanted);

void sabst_slab_destroy(const memory_source *source, cell_format format, slab *block);

/* Chains a new slab's cells, and returns the first. */
cell *sabst_slab_carve(slab *block, cell_format format);

slab *sabst_slab_of(const cell *member, cell_format format);

#endif
