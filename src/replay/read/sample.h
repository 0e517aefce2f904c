/* The first rows of a text trace, read without consuming them, and what their shape is. */
#ifndef REPLAY_SAMPLE_H
#define REPLAY_SAMPLE_H

#include "read/rows.h"

enum { SAMPLE_SIZE = 200, NUMERIC_COLUMN_LIMIT = 64 };

/* Titles and headers are at the top, so the lower half of the rows, the body, shows the data. */
struct sample {
    const struct trace_options *reading;
    struct row rows[SAMPLE_SIZE];
    size_t count;
    struct row comment; /* the last comment above the first row, without its #; or empty */
    struct row fields;  /* the comment labelled Fields, without that label; or empty */
    bool is_whole_file; /* long lines can end a sample early */

    /* What sample_split() finds. */
    struct separator separator;
    size_t body;              /* the first row of the body */
    size_t width;             /* the usual number of fields */
    size_t candidates;        /* the usual number of fields that could be a key */
    uint64_t numeric_columns; /* a bit for each column of mostly numbers in the body */
};

/* Reads and splits the rows. The sample's `reading` must be set. */
bool sample_take(struct sample *sample, struct source *source, struct separator separator);

void sample_split(struct sample *sample, struct separator separator);

/* A bit for each field that is a number. */
uint64_t find_numbers(const struct sample *sample, struct span row);

/* The number of fields that could be a key: those that are neither empty nor a leading verb. */
size_t count_candidates(const struct sample *sample, struct span row, struct separator separator);

struct usual_count {
    size_t count;    /* the one that is commonest in the body */
    size_t agreeing; /* how many rows of the whole sample have it */
};

/* `counts` holds a number for each row. */
struct usual_count find_usual_count(const struct sample *sample, const size_t *counts);

bool sample_is_json(const struct sample *sample);

static inline uint64_t column_bit(size_t column)
{
    return column < NUMERIC_COLUMN_LIMIT ? UINT64_C(1) << column : 0;
}

static inline struct span sample_cell(const struct sample *sample, size_t row, size_t column)
{
    return field_at(sample->rows[row].text, sample->separator, column).text;
}

#endif
