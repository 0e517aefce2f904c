/* A trace in any format, as batches of requests. */
#ifndef REPLAY_TRACE_H
#define REPLAY_TRACE_H

#include "read/key_counts.h"
#include "read/rows.h"

struct trace {
    const struct trace_options *reading;
    struct source source;
    struct layout layout;
    struct integer_range range;
    struct key_counts counts;
    uint64_t requests; /* read so far */
    uint64_t skipped;  /* lines, by --match, --verbs or --skip-empty */
    struct place first_skipped;
    uint64_t verb_rows;      /* among whole lines of text, how many had a verb */
    char *scratch;           /* a text key with its quoting undone */
    struct place totals_row; /* the latest row, if it is labelled as a total */
    bool has_spaced_lines;   /* a verb and several words, which may be a key and its value */
    bool has_noted_quote;
    bool has_noted_encoding;
    bool has_noted_comment;
};

/* Reads enough to tell text keys from integers. Borrows `reading`. Free it even on failure. */
bool trace_start(struct trace *trace, FILE *stream, const char *name,
                 const struct trace_options *reading);
void trace_free(struct trace *trace);

/* The batch is empty at the end of the trace. Text keys last until the trace is freed. */
bool trace_read(struct trace *trace, struct batch *batch);

/* The kind of tree for the keys so far. It can change once, from signed to unsigned. */
sabst_keys trace_key_kind(const struct trace *trace);

/*
 * Reads the rest of the trace into a new scratch file, which the caller closes. A tree of all the
 * keys can be built only after the whole trace is read, and a pipe cannot be read twice.
 */
bool spool_trace(struct trace *trace, FILE **spool);

/* The batch is empty at the end. */
bool spool_read(FILE *spool, struct batch *batch);

/* One reader for each format. Each adds to the batch until it is full or the file ends. */
bool read_lines(struct trace *trace, struct batch *batch);
bool read_matches(struct trace *trace, struct batch *batch);
bool read_words(struct trace *trace, struct batch *batch);
bool read_binary(struct trace *trace, struct batch *batch);

/* Compiles `reading->pattern`, or says why it cannot. Free it even on failure. */
bool pattern_start(struct trace_options *reading, const char *text, bool *lacks_memory);
void pattern_free(struct pattern *pattern);

/* Sets the key, and the word for the verb, from a line's groups. STEP_ENDED means no match. */
enum step pattern_find(struct pattern *pattern, struct row line, struct request *request);

/* Lets the first key that --match finds tell text from integers. */
bool start_matches(struct trace *trace);

/* Whether the options skip this request. If they do, it is counted as skipped. */
bool trace_skips(struct trace *trace, const struct row *row, const struct request *request);

/* Each adds one request to the batch, or says what is wrong with it. */
bool trace_add_request(struct trace *trace, struct batch *batch, const struct row *row,
                       const struct request *request);
bool trace_add_text(struct trace *trace, struct batch *batch, enum verb verb, struct span text,
                    struct place place);

#endif
