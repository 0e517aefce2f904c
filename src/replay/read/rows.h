/* The rows of a text file, which are its lines less blanks and comments, and their requests. */
#ifndef REPLAY_ROWS_H
#define REPLAY_ROWS_H

#include "read/source.h"
#include "read/trace_options.h"

/* A quoted field may hold line breaks, but an unclosed quote must not swallow the file. */
enum { ROW_LINE_LIMIT = 100 };

/* A starred line, such as "* phase 2", is a row where it can be a key, and otherwise a remark. */
enum line_kind { LINE_BLANK, LINE_COMMENT, LINE_STARRED, LINE_ROW };

struct row {
    struct span text;
    struct place place;
    enum line_kind kind;
};

/* Reads one line of any kind. If a row leaves a quote open, reads on to the line that ends it. */
enum step row_read(struct source *source, struct separator separator, struct row *row);

/* Whether a cell is nothing but stars. */
bool is_checkpoint(struct span text);

#define NO_COLUMN SIZE_MAX

/* Where a row keeps its verb and its key. */
struct layout {
    const struct trace_options *reading;
    struct separator separator;
    size_t key_column;  /* from 0; NO_COLUMN when a row holds one request and nothing else */
    size_t verb_column; /* or NO_COLUMN */
    size_t width;       /* a field past this many means that the columns have shifted */
    bool is_text;
    bool starts_with_verbs; /* without columns: at least half of the first rows have one */
};

enum row_fault { ROW_OK, ROW_LONE_VERB, ROW_TOO_WIDE, ROW_BAD_VERB };

/* The key is empty if the row has none. The fault of a row that is to be skipped means nothing. */
struct request {
    enum row_fault fault;
    enum verb verb;   /* NO_VERB for a bare key */
    struct span word; /* what stands where a verb would */
    struct field key;
};

#define EMPTY_REQUEST ((struct request){ROW_OK, NO_VERB, span_of(""), {span_of(""), QUOTING_NONE}})

struct request parse_row(const struct layout *layout, struct span row);

/* Splits a cell of the form `[VERB] KEY`. */
struct request parse_cell(const struct trace_options *reading, struct field cell);

#endif
