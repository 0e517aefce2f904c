/* The command line. */
#ifndef REPLAY_OPTIONS_H
#define REPLAY_OPTIONS_H

#include "generate.h"
#include "read/trace_options.h"
#include "run/replay.h"

enum action { ACTION_REPLAY, ACTION_GENERATE, ACTION_HELP, ACTION_VERSION };

enum output_kind { OUTPUT_CSV, OUTPUT_SVG, OUTPUT_DOT, OUTPUT_COUNT };

struct options {
    enum action action;
    const char *trace;
    struct trace_options reading;
    struct plan plan;
    const char *initial_file;
    const char *outputs[OUTPUT_COUNT]; /* paths, "-" or NULL */
    bool json;
    bool final;
    struct generating generating;
};

/*
 * Fills in zeroed options, which must be freed even on failure. A failure is said, and is bad usage
 * unless the system refused memory or a timer for --match.
 */
bool options_parse(struct options *options, int argc, char *const *argv, bool *is_bad_usage);
void options_free(struct options *options);

void write_help(FILE *stream);

#endif
