/* Splits a row into fields, with the quoting of CSV. */
#ifndef REPLAY_FIELDS_H
#define REPLAY_FIELDS_H

#include "base/name.h"
#include "base/span.h"

/* The last three are the character itself. */
enum separator_kind {
    SEPARATOR_AUTO,
    SEPARATOR_NONE,
    SEPARATOR_SPACE, /* any run of spaces and tabs */
    SEPARATOR_TEXT,  /* any text that the user gives */
    SEPARATOR_TAB = '\t',
    SEPARATOR_COMMA = ',',
    SEPARATOR_SEMICOLON = ';'
};

struct separator {
    enum separator_kind kind;
    bool ignores_quotes;
    const char *text; /* for SEPARATOR_TEXT */
};

#define BY_SPACE ((struct separator){.kind = SEPARATOR_SPACE})

/* Another separator, with the same rule on quotes. */
static inline struct separator with_kind(struct separator separator, enum separator_kind kind)
{
    return (struct separator){kind, separator.ignores_quotes, NULL};
}

static inline bool separator_is_literal(struct separator separator)
{
    return separator.kind > SEPARATOR_SPACE;
}

extern const struct name separator_names[];

static inline const char *separator_name(struct separator separator)
{
    return separator.text ? separator.text : name_of(separator_names, (int)separator.kind);
}

/* A field that opens a quote and does not end with its close is taken as it stands. */
enum quoting { QUOTING_NONE, QUOTING_WHOLE, QUOTING_UNCLOSED, QUOTING_BROKEN };

struct field {
    struct span text; /* without padding or outer quotes; inner quotes are still doubled */
    enum quoting quoting;
};

struct fields {
    struct span rest;
    struct separator separator;
    bool ended;
};

static inline struct fields fields_of(struct span row, struct separator separator)
{
    return (struct fields){row, separator, false};
}

bool fields_next(struct fields *fields, struct field *field);

/* The number of fields, empty ones included. */
size_t count_fields(struct span row, struct separator separator);

/* The field at `column`, from 0; an empty one if the row is too short. */
struct field field_at(struct span row, struct separator separator, size_t column);

/* Copies the field's text with its doubled quotes made single, and returns the length. */
size_t field_copy(struct field field, char *output);

/* Whether any field of the row is quoted in that way. */
bool has_quoting(struct span row, struct separator separator, enum quoting quoting);

#endif
