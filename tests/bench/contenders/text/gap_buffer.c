/* One array, with its free space at the place of the latest edit. */
#include "serve.h"

enum { FIRST_CAPACITY = 4096 };

struct text {
    char *bytes;
    size_t capacity;
    size_t before; /* The lengths of the text on each side of the gap. */
    size_t after;
};

static void *create(size_t items)
{
    (void)items;
    struct text *text = allocate(sizeof *text);
    *text = (struct text){.bytes = allocate(FIRST_CAPACITY), .capacity = FIRST_CAPACITY};
    return text;
}

static inline char *gap_end(const struct text *text)
{
    return text->bytes + text->capacity - text->after;
}

static void grow(struct text *text, size_t capacity)
{
    text->bytes = realloc(text->bytes, capacity);
    require(text->bytes != NULL, "out of memory");
    memmove(text->bytes + capacity - text->after, gap_end(text), text->after);
    text->capacity = capacity;
}

static inline void text_edit(void *container, const struct edit *edit)
{
    struct text *text = container;
    const size_t end = edit->position + edit->deleted;
    const size_t after = text->before + text->after - end;
    if (end < text->before)
        memmove(gap_end(text) - (text->before - end), text->bytes + end, text->before - end);
    else if (edit->position > text->before)
        memmove(text->bytes + text->before, gap_end(text), edit->position - text->before);
    text->after = after;
    text->before = edit->position + edit->inserted;

    const size_t length = text->before + text->after;
    if (length > text->capacity)
        grow(text, length + length / 2);
    memcpy(text->bytes + edit->position, edit->text, edit->inserted);
}

static uint64_t digest(void *container)
{
    const struct text *text = container;
    return fold_bytes(fold_bytes(0, text->bytes, text->before), gap_end(text), text->after);
}

TEXT(gap_buffer);
