/* A file being written. It takes its name only when complete, so a failed run destroys nothing. */
#ifndef REPLAY_OUTPUT_H
#define REPLAY_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

struct output {
    const char *name;
    FILE *stream;
    char *partial; /* where it is written meanwhile; NULL for a device, a pipe or a link */
};

/* "-" is standard output. Discard the output even if this fails. */
bool output_open(struct output *output, const char *path);

/* Prints an error and returns false if a write has failed. */
bool output_check(const struct output *output);

/* Flushes and closes the stream. Closing, committing or discarding a zeroed output is harmless. */
bool output_close(struct output *output);

/* Gives a closed output its name. */
bool output_commit(struct output *output);

void output_discard(struct output *output);

#endif
