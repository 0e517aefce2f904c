/*
 * A text in chunks from malloc, as an editor keeps it. The adapter first defines `struct text`,
 * which is empty when zeroed, and `struct links`, which puts a chunk in it.
 */
#ifndef BENCH_TEXT_CHUNKS_H
#define BENCH_TEXT_CHUNKS_H

#include "serve.h"

/* Chunks are filled only so far, which leaves room for typing. */
enum { CAPACITY = 1024, FILL = CAPACITY * 3 / 4 };

struct chunk {
    struct links links;
    size_t length;
    char bytes[CAPACITY];
};

/* Each tree defines these. A position between two chunks belongs to the earlier one. */
static inline void text_start(struct text *text);
static inline struct chunk *chunk_at(struct text *text, size_t position, size_t *offset);
static inline struct chunk *chunk_after(struct text *text, struct chunk *chunk);
static inline void link_after(struct text *text, struct chunk *place, struct chunk *chunk);
static inline void unlink_chunk(struct text *text, struct chunk *chunk);
static inline void set_length(struct text *text, struct chunk *chunk, size_t length);

static inline size_t lesser(size_t a, size_t b)
{
    return a < b ? a : b;
}

static struct chunk *add_chunk(struct text *text, struct chunk *place)
{
    struct chunk *chunk = allocate(sizeof *chunk);
    memset(chunk, 0, offsetof(struct chunk, bytes));
    link_after(text, place, chunk);
    return chunk;
}

static void remove_chunk(struct text *text, struct chunk *chunk)
{
    unlink_chunk(text, chunk);
    free(chunk);
}

/* A text always has a chunk. Only its last may be empty. */
static void *create(size_t items)
{
    (void)items;
    struct text *text = allocate_zeroed(sizeof *text);
    text_start(text);
    add_chunk(text, NULL);
    return text;
}

/* Puts the bytes at the chunk's end, and what does not fit in new chunks. Returns the last. */
static struct chunk *append(struct text *text, struct chunk *chunk, const char *bytes, size_t count)
{
    for (size_t part; count > 0; bytes += part, count -= part) {
        if (chunk->length >= FILL)
            chunk = add_chunk(text, chunk);
        part = lesser(count, FILL - chunk->length);
        memcpy(chunk->bytes + chunk->length, bytes, part);
        set_length(text, chunk, chunk->length + part);
    }
    return chunk;
}

/* An edit that spans chunks, or would leave its chunk too full or empty. */
static void rewrite(struct text *text, struct chunk *chunk, size_t offset, const struct edit *edit)
{
    struct chunk *last = chunk;
    size_t end = offset + edit->deleted;
    while (end > last->length) {
        end -= last->length;
        if (last != chunk)
            remove_chunk(text, last);
        last = chunk_after(text, chunk);
    }
    char tail[CAPACITY];
    const size_t tail_length = last->length - end;
    memcpy(tail, last->bytes + end, tail_length);
    if (last != chunk)
        remove_chunk(text, last);

    set_length(text, chunk, offset);
    chunk = append(text, append(text, chunk, edit->text, edit->inserted), tail, tail_length);

    struct chunk *next = chunk_after(text, chunk);
    if (next && (chunk->length == 0 || chunk->length + next->length <= FILL)) {
        append(text, chunk, next->bytes, next->length);
        remove_chunk(text, next);
    }
}

static inline void text_edit(void *container, const struct edit *edit)
{
    size_t offset;
    struct chunk *chunk = chunk_at(container, edit->position, &offset);
    const size_t end = offset + edit->deleted;
    const size_t length = chunk->length - edit->deleted + edit->inserted;
    if (end > chunk->length || length > CAPACITY || length == 0) {
        rewrite(container, chunk, offset, edit);
        return;
    }
    memmove(chunk->bytes + offset + edit->inserted, chunk->bytes + end, chunk->length - end);
    memcpy(chunk->bytes + offset, edit->text, edit->inserted);
    set_length(container, chunk, length);
}

static uint64_t digest(void *text)
{
    uint64_t checksum = 0;
    size_t offset;
    for (struct chunk *chunk = chunk_at(text, 0, &offset); chunk; chunk = chunk_after(text, chunk))
        checksum = fold_bytes(checksum, chunk->bytes, chunk->length);
    return checksum;
}

#endif
