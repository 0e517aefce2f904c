/*
 * Feeds bytes to sabst-replay's readers, built with a small buffer so that short inputs cross its
 * edges. The first byte picks the options. Beyond not crashing:
 *
 * - a refusal comes with a message, and no message holds a control character;
 * - what was read, written out again as a clean trace, reads the same with either line end. Only
 *   LF takes the short cut for plain lines, so this compares it with the general reader;
 * - the text keys of a postorder, printed in either form, read back the same.
 */
#include "base/escape.h"
#include "read/postorder.h"
#include "read/trace.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

struct text {
    FILE *stream;
    char *bytes;
    size_t size;
};

static void demand(bool holds)
{
    if (!holds)
        abort();
}

static void text_open(struct text *text)
{
    text->stream = open_memstream(&text->bytes, &text->size);
    demand(text->stream != NULL);
}

static void write_request(FILE *clean, sabst_keys kind, enum verb verb, sabst_datum key)
{
    fprintf(clean, "%s ", verb_name(verb));
    if (kind == SABST_KEYS_STRING) {
        demand(*key.s != '\0' && strlen(key.s) <= SOURCE_LIMIT);
        fprintf(clean, "%s\n", key.s);
    } else if (kind == SABST_KEYS_UINT) {
        fprintf(clean, "%" PRIu64 "\n", key.u);
    } else {
        fprintf(clean, "%" PRId64 "\n", key.i);
    }
}

/* Writes the requests to `clean`, and says whether they were read and are integers. */
static bool read_trace(char *bytes, size_t size, const struct trace_options *reading,
                       struct text *clean, bool *are_integers)
{
    struct trace trace;
    struct batch batch;
    FILE *stream = fmemopen(bytes, size, "rb");
    demand(stream != NULL);
    text_open(clean);
    bool ok = trace_start(&trace, stream, "fuzz", reading);
    while (ok && (ok = trace_read(&trace, &batch)) && batch.count > 0) {
        for (size_t i = 0; i < batch.count; i++)
            write_request(clean->stream, trace_key_kind(&trace), batch.verbs[i], batch.keys[i]);
    }
    demand(!ok || (trace.counts.distinct > 0 && trace.counts.distinct <= trace.requests));
    *are_integers = trace_key_kind(&trace) != SABST_KEYS_STRING;
    trace_free(&trace);
    fclose(stream);
    fclose(clean->stream);
    return ok;
}

static void check_round_trip(const struct text *clean, char line_end)
{
    const struct trace_options reading = {0};
    struct text again;
    bool are_integers;
    char *copy = malloc(clean->size);
    demand(copy != NULL);
    for (size_t i = 0; i < clean->size; i++)
        copy[i] = (char)(clean->bytes[i] == '\n' ? line_end : clean->bytes[i]);
    demand(read_trace(copy, clean->size, &reading, &again, &are_integers));
    demand(strcmp(again.bytes, clean->bytes) == 0);
    free(again.bytes);
    free(copy);
}

static bool fuzz_trace(char *bytes, size_t size, unsigned choice)
{
    static const struct trace_options readings[] = {
        {.format = FORMAT_LINES},
        {.column.number = 1},
        {.column.number = 2},
        {.column.number = 1, .verb_column.name = "k"},
        {.column.name = "k"},
        {.separator.kind = SEPARATOR_COMMA},
        {.separator.kind = SEPARATOR_SPACE, .column.name = "k"},
        {.separator.kind = SEPARATOR_NONE},
        {.separator = {.kind = SEPARATOR_TEXT, .text = "::"}, .column.name = "k"},
        {.separator.ignores_quotes = true, .column.number = 2, .skips_empty = true},
        {.format = FORMAT_WORDS},
        {.format = FORMAT_BE32},
        {.format = FORMAT_LE64},
        {.format = FORMAT_LE32, .record = 7, .offset = 2},
        {.format = FORMAT_MATCH},
    };
    static const char *const verbs[] = {NULL, "+=insert,k=skip", "+=delete,*=search"};
    const enum key_kind keys = (enum key_kind)(choice % (KEYS_HEX + 1));
    choice /= KEYS_HEX + 1;
    struct trace_options reading = readings[choice % COUNT_OF(readings)];
    demand(verbs_parse(&reading.verbs, verbs[choice / COUNT_OF(readings) % COUNT_OF(verbs)]));
    if (reading.format < FORMAT_WORDS || keys < KEYS_TEXT)
        reading.keys = keys;

    bool lacks_memory;
    demand(reading.format != FORMAT_MATCH ||
           pattern_start(&reading, "([a-z]*)\\s(.*)", &lacks_memory));

    struct text clean;
    bool are_integers;
    const bool ok = read_trace(bytes, size, &reading, &clean, &are_integers);
    if (ok && are_integers) {
        check_round_trip(&clean, '\n');
        check_round_trip(&clean, '\r');
    }
    free(clean.bytes);
    pattern_free(reading.pattern);
    return ok;
}

static void check_keys_come_back(const struct postorder *postorder, enum escaping escaping)
{
    struct text printed;
    text_open(&printed);
    putc(escaping == ESCAPE_JSON ? '[' : ' ', printed.stream);
    for (size_t i = 0; i < postorder->count; i++) {
        fputs(i == 0 ? "" : escaping == ESCAPE_JSON ? "," : " ", printed.stream);
        write_quoted(printed.stream, span_of(postorder->keys[i].s), escaping);
    }
    putc(escaping == ESCAPE_JSON ? ']' : ' ', printed.stream);
    fclose(printed.stream);

    struct postorder again;
    FILE *stream = fmemopen(printed.bytes, printed.size, "rb");
    demand(stream != NULL);
    demand(postorder_read(&again, stream, "fuzz", NULL) && again.count == postorder->count);
    for (size_t i = 0; i < again.count; i++)
        demand(strcmp(again.keys[i].s, postorder->keys[i].s) == 0);
    postorder_free(&again);
    fclose(stream);
    free(printed.bytes);
}

static bool fuzz_postorder(char *bytes, size_t size, bool is_text)
{
    struct integer_range range = {KEYS_AUTO, NOWHERE};
    struct postorder postorder;
    FILE *stream = fmemopen(bytes, size, "rb");
    demand(stream != NULL);
    const bool ok = postorder_read(&postorder, stream, "fuzz", is_text ? NULL : &range);
    if (ok && is_text) {
        check_keys_come_back(&postorder, ESCAPE_QUOTED);
        check_keys_come_back(&postorder, ESCAPE_JSON);
    }
    postorder_free(&postorder);
    fclose(stream);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    struct text messages;
    char *bytes = malloc(size - 1);
    demand(bytes != NULL);
    memcpy(bytes, data + 1, size - 1);
    text_open(&messages);
    messages_redirect(messages.stream);

    const bool ok = data[0] < 240 ? fuzz_trace(bytes, size - 1, data[0])
                                  : fuzz_postorder(bytes, size - 1, data[0] & 1);
    fclose(messages.stream);
    demand(ok || messages.size > 0);
    demand(span_is_utf8((struct span){messages.bytes, messages.bytes + messages.size}));
    for (size_t i = 0; i < messages.size; i++)
        demand(messages.bytes[i] == '\n' || (unsigned char)messages.bytes[i] >= ' ');
    free(messages.bytes);
    free(bytes);
    return 0;
}
