/* The results of a replay, in each form that they can be written. The caller checks the stream. */
#ifndef REPLAY_REPORT_H
#define REPLAY_REPORT_H

#include "run/analysis.h"
#include "time/timing.h"

#include <stdio.h>

/* A finding and what to do about it, a sentence each. They need no escaping in JSON or XML. */
struct verdict {
    char finding[160];
    char advice[160];
    char warning[160]; /* empty, or a space and a third sentence */
};

struct report {
    const char *trace_name;
    const struct replay *replay;
    const struct analysis *analysis;
    size_t distinct;
    uint64_t skipped;
    bool has_spaced_lines; /* whole lines are the keys, and some have several words */
    double entropy;
    sabst_datum *postorders[ALGORITHM_COUNT]; /* NULL unless asked for */
    struct timing timing;
    struct verdict verdict;
};

void write_table(FILE *stream, const struct report *report);
void write_json(FILE *stream, const struct report *report);

void write_csv_header(FILE *stream, const struct replay *replay);

/* The rows of the batch that was replayed last. */
void write_csv_rows(FILE *stream, const struct replay *replay, const struct batch *batch);

/* Reads the report's other fields, except its analysis. */
struct verdict make_verdict(const struct report *report);

/* How many searches and deletes found no key, among how many in all. */
struct misses {
    uint64_t count;
    uint64_t among;
};

struct misses count_misses(const struct replay *replay);

void write_integer_key(FILE *stream, sabst_keys kind, sabst_datum key);

/* Ways to write a postorder. --initial reads each of them back. */
enum list_form { LIST_WORDS, LIST_JSON, LIST_JSON_STRINGS };

void write_keys(FILE *stream, sabst_keys kind, const sabst_datum *keys, size_t count,
                enum list_form form);

enum { FIGURE_LIMIT = 13 };

/*
 * Lists one algorithm's figures, and returns how many there are, which is the same for every
 * algorithm. A figure without a label is for JSON alone.
 */
size_t list_figures(const struct report *report, const struct run *run, struct figure *figures);

#endif
