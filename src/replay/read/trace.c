#include "read/trace.h"

#include "base/system.h"
#include "read/layout.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool trace_start(struct trace *trace, FILE *stream, const char *name,
                 const struct trace_options *reading)
{
    const enum trace_format format = reading->format;
    const bool is_binary = format_width(format) > 0;
    *trace = (struct trace){
        .reading = reading,
        .layout = {reading, with_kind(reading->separator, SEPARATOR_NONE), NO_COLUMN, NO_COLUMN,
                   SIZE_MAX, false, false},
        .range = {reading->keys == KEYS_HEX ? KEYS_UNSIGNED : reading->keys, NOWHERE}};
    if (is_binary && reading->keys == KEYS_AUTO)
        trace->range.kind = KEYS_SIGNED;
    if (!source_start(&trace->source, stream, name, is_binary) ||
        (format == FORMAT_LINES && !layout_detect(&trace->layout, &trace->source)) ||
        (format == FORMAT_MATCH && !start_matches(trace)))
        return false;
    key_counts_start(&trace->counts, trace->layout.is_text || format == FORMAT_WORDS);
    trace->scratch = malloc(SOURCE_LIMIT);
    return trace->scratch || FAIL_NO_MEMORY(trace->source.place);
}

void trace_free(struct trace *trace)
{
    source_free(&trace->source);
    key_counts_free(&trace->counts);
    free(trace->scratch);
}

sabst_keys trace_key_kind(const struct trace *trace)
{
    if (trace->counts.is_text)
        return SABST_KEYS_STRING;
    return trace->range.kind == KEYS_UNSIGNED ? SABST_KEYS_UINT : SABST_KEYS_INT;
}

bool trace_skips(struct trace *trace, const struct row *row, const struct request *request)
{
    const bool skips =
        request->verb == VERB_SKIP || (trace->reading->skips_empty && request->fault == ROW_OK &&
                                       span_is_empty(span_trim(request->key.text)));
    if (skips && trace->skipped++ == 0)
        trace->first_skipped = row->place;
    return skips;
}

bool trace_add_text(struct trace *trace, struct batch *batch, enum verb verb, struct span text,
                    struct place place)
{
    const size_t known = trace->counts.distinct;
    const char *key = key_counts_add_text(&trace->counts, text);
    if (!key)
        return FAIL_NO_MEMORY(place);
    if (trace->counts.distinct > known && !trace->has_noted_encoding && !span_is_utf8(text)) {
        trace->has_noted_encoding = true;
        say(place,
            "note: '%.*s%s' is not UTF-8, and is compared byte by byte; iconv converts a code page",
            SPAN_ARGS(text));
    }
    batch_add(batch, verb, sabst_ptr(key));
    return true;
}

bool trace_read(struct trace *trace, struct batch *batch)
{
    const enum trace_format format = trace->reading->format;
    batch->count = 0;
    if (!(format == FORMAT_LINES   ? read_lines(trace, batch)
          : format == FORMAT_MATCH ? read_matches(trace, batch)
          : format == FORMAT_WORDS ? read_words(trace, batch)
                                   : read_binary(trace, batch)))
        return false;
    if (!trace->counts.is_text && !key_counts_add_integers(&trace->counts, batch))
        return FAIL_NO_MEMORY(trace->source.place);
    trace->requests += batch->count;
    if (batch->count == 0 && trace->skipped > 0)
        say(trace->first_skipped,
            "note: skipped %" PRIu64 " of %" PRIu64 " lines, this one first, because of%s%s%s",
            trace->skipped, trace->source.place.line, format == FORMAT_MATCH ? " --match" : "",
            trace->reading->verbs.count > 0 ? " --verbs" : "",
            trace->reading->skips_empty ? " --skip-empty" : "");
    return trace->requests > 0 ||
           FAIL((struct place){trace->source.place.file, 0}, "the trace is empty: it holds no %s",
                format == FORMAT_WORDS ? "words" : "requests");
}

static bool fail_spool(void)
{
    return FAIL(NOWHERE, "cannot use a scratch file (TMPDIR says where it goes): %s",
                strerror(errno));
}

bool spool_trace(struct trace *trace, FILE **spool)
{
    struct batch batch = {0};
    *spool = system_scratch_file();
    if (!*spool)
        return fail_spool();
    do {
        if (!trace_read(trace, &batch))
            return false;
        if (fwrite(&batch, sizeof batch, 1, *spool) != 1)
            return fail_spool();
        progress_show("reading", trace->requests);
    } while (batch.count > 0);
    return (fflush(*spool) == 0 && fseek(*spool, 0, SEEK_SET) == 0) || fail_spool();
}

bool spool_read(FILE *spool, struct batch *batch)
{
    return fread(batch, sizeof *batch, 1, spool) == 1 || fail_spool();
}
