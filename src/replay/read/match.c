/* Traces in which the pattern of --match finds the requests. */
#include "read/trace.h"

/* Reads on to the next line that is not to be skipped. */
static enum step find_request(struct trace *trace, struct row *row, struct request *request)
{
    const struct verbs *verbs = &trace->reading->verbs;
    enum step step;
    while ((step = source_read_line(&trace->source, &row->text)) == STEP_READ) {
        row->place = trace->source.place;
        *request = EMPTY_REQUEST;
        step = pattern_find(trace->reading->pattern, *row, request);
        if (!trace->layout.is_text)
            request->key.text = span_trim(request->key.text);
        if (step == STEP_ENDED) {
            request->verb = VERB_SKIP;
        } else if (!span_is_empty(request->word) && !verbs->are_off) {
            request->verb = verb_meant(verbs, request->word);
            request->fault = request->verb == NO_VERB ? ROW_BAD_VERB : ROW_OK;
        }
        if (step == STEP_FAILED || !trace_skips(trace, row, request))
            break;
    }
    return step;
}

bool start_matches(struct trace *trace)
{
    const enum key_kind keys = trace->reading->keys;
    struct row row;
    struct request request;
    const enum step step = find_request(trace, &row, &request);
    if (step != STEP_READ)
        return step == STEP_ENDED;
    trace->source.unread.start = row.text.start; /* The line is to be read again. */
    trace->source.place.line--;
    trace->layout.is_text =
        keys == KEYS_TEXT || (keys == KEYS_AUTO && !looks_like_number(request.key.text));
    if (trace->layout.is_text && keys == KEYS_AUTO)
        say(row.place, "note: reading the keys as text");
    return true;
}

bool read_matches(struct trace *trace, struct batch *batch)
{
    while (batch->count < BATCH_SIZE) {
        struct row row;
        struct request request;
        const enum step step = find_request(trace, &row, &request);
        if (step != STEP_READ)
            return step == STEP_ENDED;
        if (!trace_add_request(trace, batch, &row, &request))
            return false;
    }
    return true;
}
