/* Traces of binary integers, alone or each in a record of fixed size. */
#include "read/trace.h"

#include <inttypes.h>
#include <string.h>

static void note_if_text(const struct source *source)
{
    if (strspn(source->unread.start, "0123456789-+ \t\r\n") == span_length(source->unread) &&
        strpbrk(source->unread.start, "\r\n"))
        say(source->place, "note: this looks like lines of text; if it is, leave out --format");
}

bool read_binary(struct trace *trace, struct batch *batch)
{
    struct source *source = &trace->source;
    const enum trace_format format = trace->reading->format;
    const bool is_big_endian = format == FORMAT_BE32 || format == FORMAT_BE64;
    const size_t width = format_width(format);
    const size_t record = trace->reading->record > 0 ? trace->reading->record : width;
    const uint64_t sign = width == 4 && trace->range.kind == KEYS_SIGNED ? UINT64_C(1) << 31 : 0;

    if (trace->requests == 0)
        note_if_text(source);
    while (batch->count < BATCH_SIZE) {
        const size_t left = span_length(source->unread);
        if (left < record && source->finished)
            return left == 0 ||
                   FAIL(source->place,
                        "truncated: the %s at byte %" PRIu64 " has only %zu of its %zu bytes",
                        record > width ? "record" : "key",
                        (trace->requests + batch->count) * record, left, record);
        if (left < record) {
            if (!source_refill(source))
                return false;
            continue;
        }
        const char *key = source->unread.start + trace->reading->offset;
        uint64_t bits = 0;
        for (size_t i = 0; i < width; i++)
            bits = bits << 8 | (unsigned char)key[is_big_endian ? i : width - 1 - i];
        source->unread.start += record;
        batch_add(batch, VERB_INSERT, sabst_uint(bits & sign ? bits - 2 * sign : bits));
    }
    return true;
}
