/*
 * The items that the rope's tests use, and their hooks, which hold the library to its promises.
 *
 * The summary is a polynomial in the values, so it tells every order from every other. An update
 * takes the value v at position i of its range to `factor v + offset + slope i`. It cannot be
 * undone if the factor is even, and must be mirrored when its range is reversed.
 */
#ifndef TESTING_ROPE_CELL_H
#define TESTING_ROPE_CELL_H

#include <sabst/rope.h>

#define HASH_BASE UINT64_C(0x9E3779B97F4A7C15)

typedef struct cell_update {
    uint64_t factor, offset, slope;
} cell_update;

typedef struct cell {
    uint64_t value;
    sabst_item item;
    uint64_t forward;     /* The sum of v HASH_BASE^i over the run. */
    uint64_t backward;    /* The same, from its other end. */
    uint64_t power;       /* HASH_BASE to the number of items. */
    uint64_t ones, ramp;  /* What `forward` would be if each v were 1, or i. */
    unsigned width, most; /* A second datum, which no update changes, and the run's greatest. */
    cell_update pending;
    bool is_pending;
} cell;

/* The context of the hooks. */
typedef struct hook_calls {
    uint64_t summarize, push, reverse;
} hook_calls;

static inline cell *cell_of(const sabst_item *item)
{
    return SABST_OWNER(item, cell, item);
}

sabst_hooks cell_hooks(hook_calls *calls);

/* A visitor, whose context is a cell_update. */
bool update_cells(sabst_item *top, void *update);

/* A visitor, which copies the top cell to its context. */
bool read_cells(sabst_item *top, void *copy);

/* Requires a height of at most 4 lg(n + 1) + 9, or less in a build with a stricter bound. */
void require_bounded_height(const sabst_rope *rope);

#endif
