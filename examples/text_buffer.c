/*
 * A UTF-8 text as a rope of chunks. Each run's summary is its extent in bytes, UTF-16 units and
 * lines, so one search turns any of these into the other two, as a language server must.
 *
 * Usage: text_buffer [FILE [PLACE]...]
 * Applies the edits that edits.h describes, and prints the result. Or it converts each PLACE, which
 * is a byte offset or LINE:COLUMN, to the other form. All count from 0.
 *
 * Positions are those of the Language Server Protocol. Columns count UTF-16 units. LF, CR and CRLF
 * each end a line, and a column past the end of its line means that end. A place is refused if it
 * is inside a character or a CRLF, or past the last byte or line.
 *
 * Invalid UTF-8 is kept as it is. A byte from 0x80 to 0xBF always belongs to the character before
 * it, so no place lies just before one. Any other starts a character: of two units from 0xF0 up,
 * and otherwise of one.
 */
#include "edits.h"

#include <inttypes.h>
#include <sabst/rope.h>
#include <string.h>

enum unit { BYTES, UTF16, LINES, UNITS };

/* Of a stretch of text. A character or a CRLF counts at its first byte, so may span two chunks. */
struct extent {
    uint64_t in[UNITS];
    bool starts_with_lf, ends_with_cr;
};

/*
 * No chunk is empty, and no two neighbors would fit in one. So chunks are over half full on
 * average, and take less than three times the size of the text, plus one chunk.
 */
enum { CHUNK_SIZE = 400 };

struct chunk {
    sabst_item item;
    struct extent run, own;
    char bytes[CHUNK_SIZE];
};

static struct chunk *chunk_of(const sabst_item *item)
{
    return SABST_OWNER(item, struct chunk, item);
}

static size_t length_of(const struct chunk *chunk)
{
    return (size_t)chunk->own.in[BYTES];
}

static bool continues_character(int byte)
{
    return (byte & 0xC0) == 0x80;
}

static struct extent extent_of(const char *bytes, size_t count)
{
    struct extent whole = {.in[BYTES] = count, .starts_with_lf = count > 0 && bytes[0] == '\n'};
    for (size_t i = 0; i < count; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        whole.in[UTF16] += byte >= 0xF0 ? 2 : !continues_character(byte);
        whole.in[LINES] += byte == '\r' || (byte == '\n' && !whole.ends_with_cr);
        whole.ends_with_cr = byte == '\r';
    }
    return whole;
}

/* Extends `whole` over the stretch that follows it. */
static void extend(struct extent *whole, const struct extent *next)
{
    if (whole->in[BYTES] == 0)
        whole->starts_with_lf = next->starts_with_lf;
    whole->in[BYTES] += next->in[BYTES];
    whole->in[UTF16] += next->in[UTF16];
    whole->in[LINES] += next->in[LINES] - (whole->ends_with_cr && next->starts_with_lf);
    whole->ends_with_cr = next->ends_with_cr;
}

static void add_up(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    struct chunk *chunk = chunk_of(item);
    (void)context;
    chunk->run = left ? chunk_of(left)->run : (struct extent){0};
    extend(&chunk->run, &chunk->own);
    if (right)
        extend(&chunk->run, &chunk_of(right)->run);
}

static const sabst_hooks hooks = {.summarize = add_up};

/* ---- Editing ---- */

/* A chunk, and an offset in it. */
struct spot {
    struct chunk *chunk;
    size_t at;
};

static unsigned toward_byte(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                            void *context)
{
    uint64_t *offset = context;
    const uint64_t on_left = left ? chunk_of(left)->run.in[BYTES] : 0;
    (void)right;
    if (*offset < on_left)
        return SABST_IN_LEFT;
    *offset -= on_left;
    if (*offset < length_of(chunk_of(item)))
        return SABST_AT_ITEM;
    *offset -= length_of(chunk_of(item));
    return SABST_IN_RIGHT;
}

/* Its chunk is NULL if the text has no such byte. */
static struct spot find_byte(sabst_rope *text, uint64_t offset)
{
    struct chunk *chunk = chunk_of(sabst_rope_search(text, toward_byte, &offset));
    return (struct spot){chunk, (size_t)offset};
}

/* Replaces some bytes of a chunk with others that fit, and leaves it not empty. */
static void splice(sabst_rope *text, struct spot spot, size_t deleted, const char *bytes,
                   size_t count)
{
    struct chunk *chunk = spot.chunk;
    char *gap = chunk->bytes + spot.at;
    const size_t kept = length_of(chunk) - spot.at - deleted;
    /* Only the change is measured, with a byte on each side in case it makes or breaks a CRLF. */
    const size_t before = spot.at > 0, after = kept > 0;
    const struct extent lost = extent_of(gap - before, before + deleted + after);
    memmove(gap + count, gap + deleted, kept);
    if (count > 0)
        memcpy(gap, bytes, count);
    const struct extent gained = extent_of(gap - before, before + count + after);
    for (size_t unit = 0; unit < UNITS; unit++)
        chunk->own.in[unit] += gained.in[unit] - lost.in[unit];
    chunk->own.starts_with_lf = chunk->bytes[0] == '\n';
    chunk->own.ends_with_cr = chunk->bytes[length_of(chunk) - 1] == '\r';
    sabst_rope_update(text, &chunk->item);
}

/* Adds bytes to the end of a text. */
static bool append(sabst_rope *text, const char *bytes, size_t count)
{
    struct chunk *last = chunk_of(sabst_rope_walk_prev(text, NULL, NULL, NULL));
    for (size_t taken; count > 0; bytes += taken, count -= taken) {
        if (!last || length_of(last) == CHUNK_SIZE) {
            last = calloc(1, sizeof *last);
            if (!last)
                return false;
            sabst_rope_insert_before(text, NULL, &last->item);
        }
        const size_t room = CHUNK_SIZE - length_of(last);
        taken = count < room ? count : room;
        splice(text, (struct spot){last, length_of(last)}, 0, bytes, taken);
    }
    return true;
}

/* Merges chunks that fit in one, at the next few borders after `first`, or from the start. */
static void merge(sabst_rope *text, sabst_item *first, size_t borders)
{
    struct chunk *chunk = chunk_of(first ? first : sabst_rope_walk_next(text, NULL, NULL, NULL));
    for (; chunk && borders > 0; borders--) {
        struct chunk *next = chunk_of(sabst_rope_walk_next(text, &chunk->item, NULL, NULL));
        if (next && length_of(chunk) + length_of(next) <= CHUNK_SIZE) {
            sabst_rope_remove(text, &next->item);
            splice(text, (struct spot){chunk, length_of(chunk)}, 0, next->bytes, length_of(next));
            free(next);
        } else {
            chunk = next;
        }
    }
}

static void release(sabst_item *item, void *context)
{
    (void)context;
    free(chunk_of(item));
}

/* Replaces all between two spots, by putting new chunks in place of those that it touches. */
static bool rewrite(sabst_rope *text, struct spot from, struct spot to, const char *bytes,
                    size_t count)
{
    /* The tail starts a chunk of its own, which leaves room to type on in front of it. */
    sabst_rope head = SABST_ROPE_INIT(&hooks), tail = SABST_ROPE_INIT(&hooks);
    const bool ok = append(&head, from.chunk->bytes, from.at) && append(&head, bytes, count) &&
                    append(&tail, to.chunk->bytes + to.at, length_of(to.chunk) - to.at);
    sabst_rope_join(&head, &tail);
    if (ok) {
        sabst_item *previous = sabst_rope_walk_prev(text, &from.chunk->item, NULL, NULL);
        const size_t borders = sabst_rope_size(&head) + 1;
        sabst_rope old = {0}, rest = {0};
        sabst_rope_split(text, sabst_rope_index(text, &to.chunk->item) + 1, &rest);
        sabst_rope_split(text, sabst_rope_index(text, &from.chunk->item), &old);
        sabst_rope_join(text, &head);
        sabst_rope_join(text, &rest);
        sabst_rope_clear(&old, release, NULL);
        merge(text, previous, borders);
    }
    sabst_rope_clear(&head, release, NULL);
    return ok;
}

/* Returns false, and changes nothing, if the edit reaches past the end or memory runs out. */
static bool replace(sabst_rope *text, uint64_t offset, uint64_t deleted, const char *bytes,
                    size_t count)
{
    /* Typing at a border goes on in the chunk before it. */
    const bool follows = offset > 0 && deleted == 0;
    struct spot from = find_byte(text, offset - follows);
    if (!from.chunk && (offset > 0 || deleted > 0))
        return false;
    if (!from.chunk) { /* The text is empty. */
        const bool ok = append(text, bytes, count);
        if (!ok)
            sabst_rope_clear(text, release, NULL);
        return ok;
    }
    from.at += follows;
    const size_t length = length_of(from.chunk);
    if (deleted > length - from.at) {
        const struct spot last = find_byte(text, offset + deleted - 1);
        return last.chunk &&
               rewrite(text, from, (struct spot){last.chunk, last.at + 1}, bytes, count);
    }
    const size_t kept = length - (size_t)deleted;
    if (count > CHUNK_SIZE - kept || kept + count == 0)
        return rewrite(text, from, (struct spot){from.chunk, from.at + (size_t)deleted}, bytes,
                       count);
    splice(text, from, (size_t)deleted, bytes, count);
    if (count < deleted)
        merge(text, sabst_rope_walk_prev(text, &from.chunk->item, NULL, NULL), 2);
    return true;
}

/* ---- Positions ---- */

/* A search for the chunk that has a certain byte, UTF-16 unit or end of a line. */
struct seek {
    enum unit unit;
    uint64_t wanted;
    struct extent passed;
};

static unsigned toward_unit(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                            void *context)
{
    struct seek *seek = context;
    struct extent so_far = seek->passed;
    (void)right;
    if (left)
        extend(&so_far, &chunk_of(left)->run);
    if (seek->wanted < so_far.in[seek->unit])
        return SABST_IN_LEFT;
    seek->passed = so_far;
    extend(&so_far, &chunk_of(item)->own);
    if (seek->wanted < so_far.in[seek->unit])
        return SABST_AT_ITEM;
    seek->passed = so_far;
    return SABST_IN_RIGHT;
}

/* The extent of the text before the `wanted` unit, or of it all if there are not so many. */
static struct extent extent_before(sabst_rope *text, enum unit unit, uint64_t wanted)
{
    struct seek seek = {.unit = unit, .wanted = wanted};
    const struct chunk *chunk = chunk_of(sabst_rope_search(text, toward_unit, &seek));
    struct extent so_far = seek.passed;
    for (size_t i = 0; chunk && so_far.in[unit] <= wanted; i++) {
        const struct extent byte = extent_of(&chunk->bytes[i], 1);
        seek.passed = so_far;
        extend(&so_far, &byte);
    }
    return seek.passed;
}

static uint64_t total(const sabst_rope *text, enum unit unit)
{
    const sabst_item *top = sabst_rope_top(text);
    return top ? chunk_of(top)->run.in[unit] : 0;
}

/* 0 at the end of the text. */
static int byte_at(sabst_rope *text, uint64_t offset)
{
    const struct spot spot = find_byte(text, offset);
    return spot.chunk ? (unsigned char)spot.chunk->bytes[spot.at] : 0;
}

static bool is_inside_crlf(sabst_rope *text, uint64_t offset)
{
    return offset > 0 && byte_at(text, offset - 1) == '\r' && byte_at(text, offset) == '\n';
}

/* In UTF-16 units. */
static uint64_t start_of_line(sabst_rope *text, uint64_t line)
{
    if (line == 0)
        return 0;
    const struct extent end = extent_before(text, LINES, line - 1);
    return end.in[UTF16] + (is_inside_crlf(text, end.in[BYTES] + 1) ? 2 : 1);
}

static bool print_position(sabst_rope *text, uint64_t offset)
{
    if (offset > total(text, BYTES) || continues_character(byte_at(text, offset)) ||
        is_inside_crlf(text, offset))
        return false;
    const struct extent found = extent_before(text, BYTES, offset);
    printf("%" PRIu64 ":%" PRIu64 "\n", found.in[LINES],
           found.in[UTF16] - start_of_line(text, found.in[LINES]));
    return true;
}

static bool print_offset(sabst_rope *text, uint64_t line, uint64_t column)
{
    if (line > total(text, LINES))
        return false;
    const uint64_t start = start_of_line(text, line);
    const uint64_t width = extent_before(text, LINES, line).in[UTF16] - start;
    const uint64_t unit = start + (column < width ? column : width);
    const struct extent found = extent_before(text, UTF16, unit);
    if (found.in[UTF16] != unit) /* between the two units of one character */
        return false;
    printf("%" PRIu64 "\n", found.in[BYTES]);
    return true;
}

/* ---- The program ---- */

static bool convert(sabst_rope *text, const char *place)
{
    char *end;
    const uint64_t number = strtoull(place, &end, 10);
    bool ok = isdigit((unsigned char)*place);
    if (*end == ':' && isdigit((unsigned char)end[1])) {
        const uint64_t column = strtoull(end + 1, &end, 10);
        ok = ok && !*end && print_offset(text, number, column);
    } else {
        ok = ok && !*end && print_position(text, number);
    }
    if (!ok)
        fprintf(stderr, "%s is no place in the text: expected OFFSET or LINE:COLUMN\n", place);
    return ok;
}

static bool make_edit(void *text, const struct store *store, struct edit edit)
{
    const char *bytes = edit.inserted > 0 ? store->bytes + edit.start : NULL;
    return replace(text, edit.position, edit.deleted, bytes, (size_t)edit.inserted);
}

int main(int argc, char **argv)
{
    sabst_rope text = SABST_ROPE_INIT(&hooks);
    struct store store = {0};
    bool ok = replay_edits(argc > 1 ? argv[1] : NULL, &store, make_edit, &text);
    free(store.bytes);
    for (int i = 2; ok && i < argc; i++)
        ok = convert(&text, argv[i]);
    if (ok && argc <= 2)
        for (sabst_item *at = NULL; (at = sabst_rope_walk_next(&text, at, NULL, NULL));)
            fwrite(chunk_of(at)->bytes, 1, length_of(chunk_of(at)), stdout);
    sabst_rope_clear(&text, release, NULL);
    return !ok || fflush(stdout) != 0 || ferror(stdout);
}
