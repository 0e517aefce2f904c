/* The standard request sequences, as traces. */
#ifndef REPLAY_GENERATE_H
#define REPLAY_GENERATE_H

#include "base/name.h"

#include <stdio.h>

enum sequence {
    SEQUENCE_UNIFORM,
    SEQUENCE_ZIPF,
    SEQUENCE_SEQUENTIAL,
    SEQUENCE_WORKING_SET,
    SEQUENCE_BIT_REVERSAL
};

extern const struct name sequence_names[];

/* What the command line says about the trace to generate. */
struct generating {
    enum sequence sequence;
    uint64_t requests;
    uint64_t distinct; /* keys are less than this */
    uint64_t seed;
    uint64_t window;
    double skew;
};

/* Stops early if the stream fails, which the caller is to check. */
bool generate(const struct generating *options, FILE *stream);

#endif
