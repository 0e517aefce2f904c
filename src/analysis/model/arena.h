/*
 * Memory that is freed all at once. An arena remembers that an allocation failed, so a function
 * asks for all it needs and then checks once.
 */
#ifndef SABST_INTERNAL_ARENA_H
#define SABST_INTERNAL_ARENA_H

#include <sabst/sabst.h>
#include <stdbool.h>

/* Sets to NULL the handle that a call will make; false if there is nowhere to put it. */
#define CLEAR(out) ((out) ? (*(out) = NULL, true) : false)

struct arena {
    union arena_block *blocks;
    bool failed;
};

/* Zeroed room for `count` items, or NULL if this or any earlier allocation failed. */
void *sabst_arena_array(struct arena *arena, size_t count, size_t size);

/* A copy of `count` items. Returns NULL if `items` is NULL, or on failure. */
void *sabst_arena_copy(struct arena *arena, const void *items, size_t count, size_t size);

/*
 * Copies a handle into `arena`, which is a member of that handle, so that the copy owns all the
 * memory. On failure, frees the arena.
 */
void *sabst_arena_move_handle(struct arena *arena, const void *handle, size_t size);

void sabst_arena_free(struct arena arena);

/* Frees the arena and passes `status` on, so that a call can end in one line. */
sabst_status sabst_arena_close(const struct arena *arena, sabst_status status);

/* A growing array. If its arena fails, items are dropped. */
struct list {
    struct arena *arena;
    uint32_t *items;
    size_t count;
    size_t capacity;
};

void sabst_list_push(struct list *list, uint32_t item);
void sabst_list_append(struct list *list, const uint32_t *items, size_t count);

#endif
