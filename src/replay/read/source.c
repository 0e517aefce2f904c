#include "read/source.h"

#include "read/decompress.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* A line of the greatest length that far from the mark, and a chunk, which UTF-8 can swell. */
#define CAPACITY (2 * SOURCE_LIMIT + 2 * SOURCE_CHUNK + 4 + SOURCE_PADDING)

FILE *source_open_stream(const char *path, const char **name)
{
    const bool is_standard = strcmp(path, "-") == 0;
    FILE *stream = is_standard ? stdin : fopen(path, "rb");
    *name = is_standard ? "<stdin>" : path;
    if (!stream)
        say((struct place){path, 0}, "cannot open: %s", strerror(errno));
    return stream;
}

void source_close_stream(FILE *stream)
{
    if (stream && stream != stdin)
        fclose(stream);
}

static bool read_undecoded(struct source *source)
{
    const size_t room = SOURCE_CHUNK - source->undecoded_count;
    unsigned char *output = source->undecoded + source->undecoded_count;
    size_t count = 0;
    if (!source->unpacker)
        count = fread(output, 1, room, source->stream);
    else if (!decompress_read(source->unpacker, output, room, &count))
        return false;
    source->undecoded_count += count;
    source->finished = count < room;
    return !ferror(source->stream) ||
           FAIL((struct place){source->place.file, 0}, "cannot read: %s", strerror(errno));
}

/* Starts over through a decompressor if the first bytes call for one, or says what would help. */
static bool unwrap(struct source *source, bool binary)
{
    const char *file = source->stream == stdin ? "FILE" : source->place.file;
    const struct wrapper *outer =
        encoding_wrapper(source->undecoded, source->undecoded_count, binary);
    if (!outer)
        return true;
    const enum step step = decompress_start(source, outer);
    if (step == STEP_ENDED)
        return FAIL(source->place, "this is %s; use: %s %s | sabst-replay [OPTIONS] -",
                    outer->description, outer->command, file);
    if (step == STEP_FAILED || !read_undecoded(source))
        return false;
    const struct wrapper *inner =
        encoding_wrapper(source->undecoded, source->undecoded_count, binary);
    return !inner ||
           FAIL(source->place, "this is %s, and %s; use: %s %s | %s - | sabst-replay [OPTIONS] -",
                inner->description, outer->description, outer->command, file, inner->command);
}

/* The line that the end of the buffered text is on. */
static struct place place_of_end(const struct source *source)
{
    struct place place = {source->place.file, source->place.line + 1};
    for (const char *byte = source->unread.start; byte < source->unread.end; byte++)
        place.line += *byte == '\n' || (*byte == '\r' && byte[1] != '\n');
    return place;
}

static bool decode(struct source *source)
{
    char *end = source->buffer + (source->unread.end - source->buffer);
    const size_t used =
        encoding_decode(source->encoding, source->undecoded, source->undecoded_count, &end);
    memset(end, 0, SOURCE_PADDING);
    source->unread.end = end;
    source->undecoded_count -= used;
    memmove(source->undecoded, source->undecoded + used, source->undecoded_count);

    if (source->undecoded_count >= 4)
        return FAIL(place_of_end(source), "invalid UTF-16: half of a surrogate pair");
    if (source->undecoded_count > 0 && source->finished)
        return FAIL(place_of_end(source), "truncated: the UTF-16 text ends within a character");
    return true;
}

bool source_start(struct source *source, FILE *stream, const char *name, bool binary)
{
    *source = (struct source){.stream = stream, .place = {name, 0}, .encoding = ENCODING_BYTES};
    source->buffer = malloc(CAPACITY);
    source->undecoded = malloc(SOURCE_CHUNK);
    if (!source->buffer || !source->undecoded)
        return FAIL_NO_MEMORY(source->place);
    source->unread = (struct span){source->buffer, source->buffer};
    if (!read_undecoded(source) || !unwrap(source, binary))
        return false;
    if (!binary)
        source->encoding = encoding_detect(source->undecoded, source->undecoded_count);
    if (!decode(source))
        return false;
    if (!binary && span_starts_with(source->unread, "\xEF\xBB\xBF"))
        source->unread.start += 3;
    return true;
}

void source_free(struct source *source)
{
    decompress_free(source->unpacker);
    free(source->buffer);
    free(source->undecoded);
}

static void move_to_front(struct source *source)
{
    const size_t kept = span_length(source->unread);
    memmove(source->buffer, source->unread.start, kept + SOURCE_PADDING);
    source->unread = (struct span){source->buffer, source->buffer + kept};
}

bool source_refill(struct source *source)
{
    if (!source->is_marked)
        move_to_front(source);
    return read_undecoded(source) && decode(source);
}

void source_mark(struct source *source)
{
    move_to_front(source);
    source->is_marked = true;
    source->marked_line = source->place.line;
}

bool source_is_near_mark(const struct source *source)
{
    return (size_t)(source->unread.start - source->buffer) <= SOURCE_LIMIT;
}

void source_rewind(struct source *source)
{
    source->unread.start = source->buffer;
    source->place.line = source->marked_line;
    source->is_marked = false;
}

/* Reads the line that starts `kept` bytes into the unread text, and returns both as one. */
static enum step read_line_after(struct source *source, size_t kept, struct span *line)
{
    const struct place place = {source->place.file, source->place.line + 1};
    for (;;) {
        const struct span text = source->unread;
        const char *end = text.start + kept + strcspn(text.start + kept, "\r\n");
        *line = (struct span){text.start, end};
        if (span_length(*line) > SOURCE_LIMIT)
            return FAIL_STEP(place, TOO_LONG("line"));
        if (end < text.end && *end == '\0')
            return FAIL_STEP(
                place, "a NUL byte, so this is not lines of text; for binary keys use --format "
                       "be32, be64, le32 or le64, and for prose --words");
        /* A CR needs the byte after it to be understood. */
        if (source->finished || text.end - end >= 2) {
            if (text.start + kept == text.end)
                return STEP_ENDED;
            source->unread.start = end + (end < text.end) + (end[0] == '\r' && end[1] == '\n');
            source->place = place;
            return STEP_READ;
        }
        if (!source_refill(source))
            return STEP_FAILED;
    }
}

enum step source_read_line(struct source *source, struct span *line)
{
    return read_line_after(source, 0, line);
}

enum step source_extend_line(struct source *source, struct span *line)
{
    const size_t kept = (size_t)(source->unread.start - line->start);
    source->unread.start = line->start;
    return read_line_after(source, kept, line);
}
