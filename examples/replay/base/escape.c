#include "base/escape.h"

#include <inttypes.h>

/* Controls, line separators, marks that reorder a line, and what XML forbids. */
static bool is_unprintable(uint32_t point)
{
    return point < 0x20 || (point >= 0x7F && point < 0xA0) ||
           (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069) ||
           point == 0xFFFE || point == 0xFFFF;
}

static const char *replacement(uint32_t point, enum escaping escaping)
{
    if (escaping == ESCAPE_QUOTED)
        return point == '"' ? "\"\"" : NULL;
    if (escaping == ESCAPE_JSON)
        return point == '"' ? "\\\"" : point == '\\' ? "\\\\" : NULL;
    if (escaping == ESCAPE_XML)
        return point == '<' ? "&lt;" : point == '>' ? "&gt;" : point == '&' ? "&amp;" : NULL;
    return NULL;
}

void write_escaped(FILE *stream, struct span text, enum escaping escaping)
{
    while (!span_is_empty(text)) {
        const char *byte = text.start;
        const uint32_t point = span_take_character(&text);
        const char *instead = replacement(point, escaping);
        if (instead) {
            fputs(instead, stream);
        } else if (escaping == ESCAPE_JSON && is_unprintable(point)) {
            fprintf(stream, "\\u%04" PRIx32, point);
        } else if (point >= STRAY_BYTE || is_unprintable(point)) {
            for (; byte < text.start; byte++)
                fprintf(stream, "%sx%02X", escaping == ESCAPE_JSON ? "\\\\" : "\\",
                        (unsigned)(unsigned char)*byte);
        } else {
            for (; byte < text.start; byte++)
                putc(*byte, stream);
        }
    }
}

void write_quoted(FILE *stream, struct span text, enum escaping escaping)
{
    putc('"', stream);
    write_escaped(stream, text, escaping);
    putc('"', stream);
}
