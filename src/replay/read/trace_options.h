/* What the command line says about a trace. */
#ifndef REPLAY_TRACE_OPTIONS_H
#define REPLAY_TRACE_OPTIONS_H

#include "read/fields.h"
#include "read/integer.h"
#include "read/verbs.h"

/* The binary formats come last. */
enum trace_format {
    FORMAT_LINES,
    FORMAT_MATCH,
    FORMAT_WORDS,
    FORMAT_BE32,
    FORMAT_LE32,
    FORMAT_BE64,
    FORMAT_LE64
};

/* A column is chosen by its number or by its name. With neither, none is chosen. */
struct column {
    size_t number; /* from 1 */
    const char *name;
};

/* A field is zero if its option was not given. */
struct trace_options {
    enum trace_format format;
    enum key_kind keys;
    struct separator separator;
    bool has_no_verb_column;
    bool skips_empty;
    struct column column; /* of the keys */
    struct column verb_column;
    struct verbs verbs;
    struct pattern *pattern; /* of --match */
    size_t record;           /* the bytes in a binary record */
    size_t offset;           /* the bytes of a record before its key */
};

/* The bytes in a binary key, or 0 for a format of text. */
static inline size_t format_width(enum trace_format format)
{
    return format >= FORMAT_BE64 ? 8 : format >= FORMAT_BE32 ? 4 : 0;
}

static inline bool is_chosen(struct column column)
{
    return column.number > 0 || column.name;
}

/* Whether a column's name tells which row is the header. */
static inline bool names_header(const struct trace_options *reading)
{
    return reading->column.name || reading->verb_column.name;
}

static inline bool reads_as_number(const struct trace_options *reading, struct span text)
{
    return looks_like_number(text) || (reading->keys == KEYS_HEX && looks_like_hex(text));
}

#endif
