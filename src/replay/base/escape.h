/* Writes untrusted text so that whatever reads it sees only text. */
#ifndef REPLAY_ESCAPE_H
#define REPLAY_ESCAPE_H

#include "base/span.h"

#include <stdio.h>

enum escaping {
    ESCAPE_TERMINAL, /* control characters and stray bytes as \xNN */
    ESCAPE_QUOTED,   /* as for a terminal, with "" for a quote and \x5C to start a literal \xNN */
    ESCAPE_XML,      /* as for a terminal, with entities for markup */
    ESCAPE_JSON      /* the inside of a JSON string; stray bytes and a literal \xNN as if quoted */
};

enum { BYTE_ESCAPE_LENGTH = sizeof "\\xNN" - 1 };

void write_escaped(FILE *stream, struct span text, enum escaping escaping);

/* As write_escaped(), between double quotes. */
void write_quoted(FILE *stream, struct span text, enum escaping escaping);

/* Copies `text` with \x5C to start each literal \xNN. `output` has room for twice as much. */
void protect_byte_escapes(const char *text, char *output);

/* Turns each \xNN into its byte, ends the text with a NUL, and returns its new length. */
size_t undo_byte_escapes(char *text, size_t length);

/* Reads two hexadecimal digits. It does not look past a byte that is not one. */
bool read_hex_byte(const char *text, unsigned char *byte);

#endif
