/* Traces of one request a row. */
#include "read/sample.h"
#include "read/trace.h"

#include <string.h>

static bool refuse_row(const struct trace *trace, const struct row *row,
                       const struct request *request)
{
    const struct span text = span_trim(row->text);
    const bool is_guess =
        trace->layout.verb_column != NO_COLUMN && !is_chosen(trace->reading->verb_column);
    if (request->fault == ROW_BAD_VERB)
        return FAIL(row->place,
                    "'%.*s%s' stands where search, insert or delete should; --verbs can say what "
                    "it means%s",
                    SPAN_ARGS(request->word),
                    is_guess ? ", and --verb-column none ignores the column" : "");
    if (request->fault == ROW_LONE_VERB)
        return FAIL(row->place,
                    "'%.*s%s' has no key; if it is one, quote it, and to leave it out, give it the "
                    "meaning skip in --verbs",
                    SPAN_ARGS(request->word));
    if (request->fault == ROW_TOO_WIDE)
        return FAIL(row->place,
                    "'%.*s%s' has more columns than the other rows; is there a thousands "
                    "separator, or a field that needs quotes?",
                    SPAN_ARGS(text));
    if (trace->layout.key_column == NO_COLUMN)
        return FAIL(row->place, "'%.*s%s' has no key; --skip-empty skips it", SPAN_ARGS(text));
    return FAIL(row->place, "'%.*s%s' has no key in column %zu; --skip-empty skips such rows",
                SPAN_ARGS(text), trace->layout.key_column + 1);
}

static bool refuse_verb(struct span text, struct place place, const char *advice)
{
    return FAIL(place,
                "'%.*s%s' is not a request: the operations are search, insert and delete, and "
                "those that --verbs names%s",
                SPAN_ARGS(text), advice);
}

static bool add_text_field(struct trace *trace, struct batch *batch, enum verb verb,
                           struct field key, struct place place)
{
    if (trace->reading->keys == KEYS_AUTO && looks_like_number(key.text))
        return FAIL(
            place,
            "'%.*s%s' is a number among words; use --keys text if all are keys, or --keys hex",
            SPAN_ARGS(key.text));
    if (key.quoting == QUOTING_WHOLE)
        key.text = (struct span){trace->scratch, trace->scratch + field_copy(key, trace->scratch)};
    return trace_add_text(trace, batch, verb, key.text, place);
}

static bool add_integer(struct trace *trace, struct batch *batch, enum verb verb, struct span text,
                        struct place place)
{
    sabst_datum key;
    if (is_checkpoint(text)) /* quoted, as a spreadsheet may write it */
        return true;
    if (verb_named(&trace->reading->verbs, text) != NO_VERB &&
        !reads_as_number(trace->reading, text))
        return FAIL(place, "'%.*s%s' has no key", SPAN_ARGS(text));
    if (trace->layout.key_column == NO_COLUMN && is_letter(*text.start) &&
        count_fields(text, BY_SPACE) == 2 &&
        reads_as_number(trace->reading, field_at(text, BY_SPACE, 1).text))
        return refuse_verb(text, place, "");
    if (!integer_parse(&trace->range, text, trace->reading->keys == KEYS_HEX, place, &key))
        return false;
    batch_add(batch, verb, key);
    return true;
}

/* Where most rows have a verb, a text key such as "serch a" or "delete" is a damaged request. */
static bool check_bare_text(const struct trace *trace, const struct batch *batch, struct field key,
                            struct place place)
{
    const uint64_t rows = trace->requests + batch->count;
    const bool expects_verb =
        trace->layout.starts_with_verbs || (rows >= SAMPLE_SIZE && 2 * trace->verb_rows >= rows);
    if (!expects_verb || span_is_empty(key.text) || key.quoting == QUOTING_WHOLE)
        return true;
    if (verb_named(&trace->reading->verbs, key.text) != NO_VERB)
        return FAIL(place, "'%.*s%s' has no key; if it is one, quote it or use --verbs none",
                    SPAN_ARGS(key.text));
    return count_fields(key.text, BY_SPACE) == 1 ||
           refuse_verb(key.text, place,
                       "; if it is a key, quote it or use --verbs none; start a title with #");
}

bool trace_add_request(struct trace *trace, struct batch *batch, const struct row *row,
                       const struct request *request)
{
    const enum verb verb = request->verb == NO_VERB ? VERB_INSERT : request->verb;
    if (request->fault != ROW_OK || span_is_empty(request->key.text))
        return refuse_row(trace, row, request);
    return trace->layout.is_text ? add_text_field(trace, batch, verb, request->key, row->place)
                                 : add_integer(trace, batch, verb, request->key.text, row->place);
}

/* Whether a table's row is labelled as a spreadsheet labels its sums. */
static bool is_totals_row(const struct layout *layout, struct span row)
{
    if (layout->key_column == NO_COLUMN || layout->key_column == 0 || is_digit(*row.start))
        return false;
    return span_is_among(field_at(row, layout->separator, 0).text, "total,totals,grand total,sum");
}

/* A quoted field that spans lines and hides a separator may be a stray quote that swallows rows. */
static void note_joined_lines(struct trace *trace, const struct row *row)
{
    struct separator unquoted = trace->layout.separator;
    unquoted.ignores_quotes = true;
    const size_t count = count_fields(row->text, trace->layout.separator);
    if (trace->has_noted_quote || (count > 1 && count == count_fields(row->text, unquoted)))
        return;
    trace->has_noted_quote = true;
    say(row->place,
        "note: a quote joins several lines into this row; --no-quotes keeps them apart");
}

static bool add_row(struct trace *trace, struct batch *batch, const struct row *row)
{
    const struct request request = parse_row(&trace->layout, row->text);
    trace->totals_row = is_totals_row(&trace->layout, row->text) ? row->place : NOWHERE;
    if (row->place.line < trace->source.place.line)
        note_joined_lines(trace, row);
    if (trace_skips(trace, row, &request))
        return true;
    if (!trace->layout.is_text || trace->layout.key_column != NO_COLUMN || request.fault != ROW_OK)
        return trace_add_request(trace, batch, row, &request);
    if (request.verb == NO_VERB && !check_bare_text(trace, batch, request.key, row->place))
        return false;
    if (request.verb != NO_VERB && trace->verb_rows++ == 0 && !trace->layout.starts_with_verbs &&
        trace->reading->verbs.count == 0)
        say(row->place, "note: taking '%.*s%s' as a verb; --verbs none makes it part of the key",
            SPAN_ARGS(request.word));
    trace->has_spaced_lines |= request.verb == VERB_INSERT && request.key.quoting == QUOTING_NONE &&
                               span_first_word(request.key.text).end < request.key.text.end;
    return trace_add_request(trace, batch, row, &request);
}

/* Among text keys, a comment such as #tag may have been meant as a key. */
static void note_comment(struct trace *trace, const struct row *row)
{
    const struct span text = span_trim(row->text);
    if (trace->layout.is_text && !trace->has_noted_comment && span_length(text) > 1 &&
        !is_blank(text.start[1])) {
        trace->has_noted_comment = true;
        say(row->place, "note: skipping '%.*s%s' and the like as comments; quote a key like that",
            SPAN_ARGS(text));
    }
}

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/*
 * Reads up to eight digits at once, because a loop over digits mispredicts at the end of most keys.
 * Returns how many there were.
 */
static inline unsigned read_eight(const char *text, uint64_t *value)
{
    uint64_t digits = load_little_endian(text) ^ EACH_BYTE('0');
    const uint64_t others = ((digits + EACH_BYTE(0x76)) | digits) & EACH_BYTE(0x80);
    const uint64_t leading = ((others - 1) & ~others) >> 7 & EACH_BYTE(1);
    const unsigned count = (unsigned)(leading * EACH_BYTE(1) >> 56);

    /* Shift the rest out, in two steps since it may be all 64 bits; then join neighbors. */
    digits = digits << (32 - 4 * count) << (32 - 4 * count);
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
    *value = (digits * 10000 + (digits >> 32)) & UINT64_C(0xFFFFFFFF);
    return count;
}

/* Returns the end of the digits, or `text` if there are none or they may overflow. */
static inline const char *read_decimal(const char *text, uint64_t *value)
{
    static const uint32_t scale[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
    unsigned count = read_eight(text, value);
    if (count < 8)
        return text + count;

    uint64_t more;
    count = read_eight(text + 8, &more);
    *value = *value * scale[count] + more;
    if (count < 8)
        return text + 8 + count;

    count = read_eight(text + 16, &more);
    if (count > 4 || (count == 4 && *value >= UINT64_MAX / 10000))
        return text;
    *value = *value * scale[count] + more;
    return text + 16 + count;
}

static inline const char *read_verb(const char *text, enum verb *verb)
{
    *verb = *text == 's' ? VERB_SEARCH : *text == 'd' ? VERB_DELETE : VERB_INSERT;
    if (memcmp(text, verb_name(*verb), VERB_LENGTH) == 0 && text[VERB_LENGTH] == ' ')
        return text + VERB_LENGTH + 1;
    return text;
}

/*
 * The fast path for clean lines of decimal keys, which keeps reading faster than splaying. It stops
 * at a line that is padded, wrong, cut off by the end of the buffer, or would settle `kind`.
 */
static void read_plain_lines(struct source *source, enum key_kind kind, struct batch *batch)
{
    const uint64_t greatest = kind == KEYS_UNSIGNED ? UINT64_MAX : INT64_MAX;
    const bool allows_minus = kind == KEYS_SIGNED;
    const char *line = source->unread.start;
    size_t count = batch->count;
    for (; count < BATCH_SIZE; count++) {
        enum verb verb = VERB_INSERT;
        const char *digits = *line > '9' ? read_verb(line, &verb) : line;
        const uint64_t minus = allows_minus & (*digits == '-');
        uint64_t magnitude;
        digits += minus;
        const char *end = read_decimal(digits, &magnitude);
        if (end == digits || magnitude > greatest)
            break;
        if (*end != '\n' && (*end != '\r' || *++end != '\n'))
            break;
        batch->keys[count].u = (magnitude ^ (0 - minus)) + minus; /* negated without a branch */
        batch->verbs[count] = (uint8_t)verb;
        line = end + 1;
    }
    source->place.line += count - batch->count;
    source->unread.start = line;
    batch->count = count;
}

bool read_lines(struct trace *trace, struct batch *batch)
{
    const bool is_plain = !trace->layout.is_text &&
                          trace->layout.separator.kind == SEPARATOR_NONE &&
                          trace->reading->keys != KEYS_HEX && trace->reading->verbs.count == 0 &&
                          !trace->reading->verbs.are_off;
    for (;;) {
        if (is_plain)
            read_plain_lines(&trace->source, trace->range.kind, batch);
        if (batch->count == BATCH_SIZE)
            return true;

        struct row row;
        const enum step step = row_read(&trace->source, trace->layout.separator, &row);
        if (step == STEP_ENDED && trace->totals_row.line > 0) {
            say(trace->totals_row, "note: the last row counts as a request, but looks like totals");
            trace->totals_row = NOWHERE;
        }
        if (step != STEP_READ)
            return step == STEP_ENDED;
        if (row.kind == LINE_STARRED && trace->layout.is_text && !trace->layout.starts_with_verbs)
            row.kind = LINE_ROW;
        if (row.kind == LINE_COMMENT)
            note_comment(trace, &row);
        else if (row.kind == LINE_ROW && !add_row(trace, batch, &row))
            return false;
    }
}
