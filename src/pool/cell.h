/*
 * The first word of every node. Its low bits say where the node sits in its slab, and never change.
 * The rest is a link: the user's while the node is in use, and the pool's while it is spare.
 * The second word of a cell that is not in use holds the cell's own address.
 */
#ifndef SABST_CELL_H
#define SABST_CELL_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { CELL_ALIGNMENT = 8, CELL_SLOT_MASK = CELL_ALIGNMENT - 1 };

typedef struct cell {
    uintptr_t link_and_slot;
} cell;

static inline void *untagged(uintptr_t tagged)
{
    return (void *)(tagged & ~(uintptr_t)CELL_SLOT_MASK); // NOLINT(performance-no-int-to-ptr)
}

static inline void *cell_link(const cell *at)
{
    return untagged(at->link_and_slot);
}

static inline void cell_set_link(cell *at, const void *link)
{
    at->link_and_slot = (uintptr_t)link | (at->link_and_slot & CELL_SLOT_MASK);
}

/* Not `at + 1`: a cell is often a member of its node, and compilers check that member's bounds. */
static inline void *cell_second_word(const cell *at)
{
    return (void *)((uintptr_t)at + sizeof *at); // NOLINT(performance-no-int-to-ptr)
}

static inline void cell_mark_unused(cell *at)
{
    memcpy(cell_second_word(at), &at, sizeof(void *));
}

static inline bool cell_is_unused(const cell *at)
{
    return memcmp(cell_second_word(at), &at, sizeof(void *)) == 0;
}

#endif
