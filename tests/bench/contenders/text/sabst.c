/* sabst's sequence, in which a chunk weighs its length. */
#include <sabst/sequence.h>

struct links {
    sabst_piece piece;
};

struct text {
    sabst_sequence sequence;
};

#include "chunks.h"

static inline struct chunk *chunk_of(sabst_piece *piece)
{
    return piece ? SABST_OWNER(piece, struct chunk, links.piece) : NULL;
}

static inline void text_start(struct text *text)
{
    (void)text;
}

static inline struct chunk *chunk_at(struct text *text, size_t position, size_t *offset)
{
    uint64_t within = 0;
    sabst_piece *piece = position ? sabst_sequence_select(&text->sequence, position - 1, &within)
                                  : sabst_sequence_first(&text->sequence);
    *offset = position ? (size_t)within + 1 : 0;
    return SABST_OWNER(piece, struct chunk, links.piece);
}

static inline struct chunk *chunk_after(struct text *text, struct chunk *chunk)
{
    (void)text;
    return chunk_of(sabst_sequence_next(&chunk->links.piece));
}

static inline void link_after(struct text *text, struct chunk *place, struct chunk *chunk)
{
    sabst_sequence_insert_after(&text->sequence, place ? &place->links.piece : NULL,
                                &chunk->links.piece, 0);
}

static inline void unlink_chunk(struct text *text, struct chunk *chunk)
{
    sabst_sequence_remove(&text->sequence, &chunk->links.piece);
}

static inline void set_length(struct text *text, struct chunk *chunk, size_t length)
{
    chunk->length = length;
    sabst_sequence_set_weight(&text->sequence, &chunk->links.piece, length);
}

TEXT(sabst);
