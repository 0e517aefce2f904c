/* Writes untrusted text so that whatever reads it sees only text. */
#ifndef REPLAY_ESCAPE_H
#define REPLAY_ESCAPE_H

#include "base/span.h"

#include <stdio.h>

enum escaping {
    ESCAPE_TERMINAL, /* control characters and stray bytes as \xNN */
    ESCAPE_QUOTED,   /* the same, with each double quote doubled */
    ESCAPE_XML,      /* the same as for a terminal, with entities for markup */
    ESCAPE_JSON      /* the inside of a JSON string; stray bytes as \xNN */
};

void write_escaped(FILE *stream, struct span text, enum escaping escaping);

/* The same, between double quotes. */
void write_quoted(FILE *stream, struct span text, enum escaping escaping);

#endif
