/* A file seen through a buffer of fixed size, as bytes or as lines of UTF-8. */
#ifndef REPLAY_SOURCE_H
#define REPLAY_SOURCE_H

#include "base/message.h"
#include "read/encoding.h"

/* The longest line or word. The fuzzer sets a small one, to reach the edges of the buffer. */
#ifndef SOURCE_LIMIT
#define SOURCE_LIMIT ((size_t)1 << 20)
#endif

#define TOO_LONG(what) "the " what " is longer than the limit of 1 MiB"

/* How much is read at once: little enough to stay in the cache until it is parsed. */
#define SOURCE_CHUNK (SOURCE_LIMIT / 16)

/* This many zero bytes follow the data, so a scanner may read a word at a time up to its end. */
enum { SOURCE_PADDING = 32 };

enum step { STEP_FAILED, STEP_ENDED, STEP_READ };

#define FAIL_STEP(...) (say(__VA_ARGS__), STEP_FAILED)

struct source {
    FILE *stream;
    struct unpacker *unpacker; /* NULL unless it is compressed */
    struct place place;        /* the line last read */
    struct span unread;
    bool finished; /* nothing follows `unread` */
    bool is_marked;
    uint64_t marked_line;
    enum encoding encoding;
    char *buffer;
    unsigned char *undecoded; /* UTF-16 on its way to `buffer` */
    size_t undecoded_count;
};

/* Opens `path`, or standard input for "-", and sets the name that messages use. */
FILE *source_open_stream(const char *path, const char **name);
void source_close_stream(FILE *stream);

/* Detects compression, and unless `binary` the encoding. Free it even on failure. */
bool source_start(struct source *source, FILE *stream, const char *name, bool binary);
void source_free(struct source *source);

/* Adds to `unread`, which moves. At most SOURCE_LIMIT + 4 bytes may be unread. */
bool source_refill(struct source *source);

/*
 * From a mark until the rewind to it, lines stay where they are. A line may be read only while
 * the source is near the mark.
 */
void source_mark(struct source *source);
bool source_is_near_mark(const struct source *source);
void source_rewind(struct source *source);

/* The next line without its end, which is LF, CRLF or CR. It lasts until the next refill. */
enum step source_read_line(struct source *source, struct span *line);

/* Extends the line just read by the one after it. */
enum step source_extend_line(struct source *source, struct span *line);

#endif
