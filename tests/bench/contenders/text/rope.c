/* sabst's rope, with a hook that adds up the lengths of chunks. */
#include <sabst/rope.h>

struct links {
    sabst_item item;
    size_t total; /* The bytes in the item's run. */
};

struct text {
    sabst_rope rope;
};

#include "chunks.h"

static inline struct chunk *chunk_of(const sabst_item *item)
{
    return SABST_OWNER(item, struct chunk, links.item);
}

static inline size_t total(const sabst_item *run)
{
    return run ? chunk_of(run)->links.total : 0;
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    chunk_of(item)->links.total = total(left) + chunk_of(item)->length + total(right);
}

static inline void text_start(struct text *text)
{
    static const sabst_hooks hooks = {.summarize = summarize};
    sabst_rope_set_hooks(&text->rope, &hooks);
}

static unsigned toward(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                       void *context)
{
    (void)right;
    size_t *offset = context;
    if (left && *offset <= total(left))
        return SABST_IN_LEFT;
    *offset -= total(left);
    if (*offset <= chunk_of(item)->length)
        return SABST_AT_ITEM;
    *offset -= chunk_of(item)->length;
    return SABST_IN_RIGHT;
}

static inline struct chunk *chunk_at(struct text *text, size_t position, size_t *offset)
{
    *offset = position;
    return chunk_of(sabst_rope_search(&text->rope, toward, offset));
}

static inline struct chunk *chunk_after(struct text *text, struct chunk *chunk)
{
    sabst_item *next = sabst_rope_next(&text->rope, &chunk->links.item);
    return next ? chunk_of(next) : NULL;
}

static inline void link_after(struct text *text, struct chunk *place, struct chunk *chunk)
{
    sabst_rope_insert_after(&text->rope, place ? &place->links.item : NULL, &chunk->links.item);
}

static inline void unlink_chunk(struct text *text, struct chunk *chunk)
{
    sabst_rope_remove(&text->rope, &chunk->links.item);
}

static inline void set_length(struct text *text, struct chunk *chunk, size_t length)
{
    chunk->length = length;
    sabst_rope_update(&text->rope, &chunk->links.item);
}

TEXT(rope);
