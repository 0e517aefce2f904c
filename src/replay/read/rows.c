#include "read/rows.h"

bool is_checkpoint(struct span text)
{
    return !span_is_empty(text) && span_is_made_of(text, "*");
}

/* A cell that failed in a spreadsheet starts with '#', and must not vanish as a comment. */
static bool is_spreadsheet_error(struct span text)
{
    static const char *const errors[] = {"#N/A",   "#REF!", "#VALUE!", "#DIV/0!",
                                         "#NAME?", "#NUM!", "#NULL!"};
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        if (span_starts_with(text, errors[i]))
            return true;
    }
    return false;
}

static enum line_kind classify(struct span line, struct separator separator)
{
    const struct span text = span_trim(line);
    if (span_is_empty(text))
        return LINE_BLANK;
    if (*text.start == '#')
        return is_spreadsheet_error(text) ? LINE_ROW : LINE_COMMENT;
    if (is_digit(*text.start) || is_letter(*text.start))
        return LINE_ROW;
    if (separator.kind == SEPARATOR_NONE && span_starts_with(text, "* "))
        return LINE_STARRED;

    struct fields fields = fields_of(text, separator);
    for (struct field field; fields_next(&fields, &field);) {
        if (!span_is_empty(field.text) &&
            !(field.quoting == QUOTING_NONE && is_checkpoint(field.text)))
            return LINE_ROW;
    }
    return LINE_BLANK;
}

enum step row_read(struct source *source, struct separator separator, struct row *row)
{
    enum step step = source_read_line(source, &row->text);
    if (step != STEP_READ)
        return step;
    row->place = source->place;
    row->kind = classify(row->text, separator);
    if (row->kind != LINE_ROW || !separator_is_literal(separator))
        return step;
    for (int lines = 1; has_quoting(row->text, separator, QUOTING_UNCLOSED); lines++) {
        if (lines < ROW_LINE_LIMIT &&
            (step = source_extend_line(source, &row->text)) == STEP_FAILED)
            return step;
        if (step == STEP_ENDED || lines == ROW_LINE_LIMIT ||
            has_quoting(row->text, separator, QUOTING_BROKEN))
            return FAIL_STEP(row->place,
                             "a quoted field is not closed within %d lines; --no-quotes takes a "
                             "quote as plain text",
                             ROW_LINE_LIMIT);
    }
    return step;
}

struct request parse_cell(const struct trace_options *reading, struct field cell)
{
    const struct request bare = {ROW_OK, NO_VERB, span_first_word(cell.text), cell};
    const struct span rest = span_trim((struct span){bare.word.end, cell.text.end});
    const bool is_quoted = cell.quoting != QUOTING_NONE;
    const bool is_lone = span_length(cell.text) <= span_length(bare.word) + 1;
    struct request request = bare;
    request.verb = (is_quoted ? verb_named : verb_meant)(&reading->verbs, request.word);
    if (request.verb == NO_VERB || reads_as_number(reading, without_comment(cell.text)))
        return bare;
    if (is_lone && request.verb != VERB_SKIP) { /* In a list of words, "delete" is one of them. */
        request.fault = ROW_LONE_VERB;
        return is_quoted || reading->verbs.count == 0 ? bare : request;
    }
    request.key = is_quoted ? (struct field){rest, QUOTING_WHOLE}
                            : field_at(rest, with_kind(reading->separator, SEPARATOR_NONE), 0);
    return request;
}

static struct request parse_only_key(const struct layout *layout, struct span row)
{
    struct fields fields = fields_of(row, layout->separator);
    struct request request = EMPTY_REQUEST;
    size_t filled = 0;
    for (struct field field; request.fault == ROW_OK && fields_next(&fields, &field);) {
        if (span_is_empty(field.text))
            continue;
        if (++filled == 2) {
            request.word = request.key.text;
            request.verb = verb_meant(&layout->reading->verbs, request.word);
        }
        if (filled > 2)
            request.fault = ROW_TOO_WIDE;
        else if (filled == 2 && request.verb == NO_VERB)
            request.fault = looks_like_number(request.word) ? ROW_TOO_WIDE : ROW_BAD_VERB;
        else
            request.key = field;
    }
    return filled == 1 ? parse_cell(layout->reading, request.key) : request;
}

static struct request parse_columns(const struct layout *layout, struct span row)
{
    struct fields fields = fields_of(row, layout->separator);
    struct request request = EMPTY_REQUEST;
    bool is_too_wide = false;
    struct field field;
    for (size_t at = 0; fields_next(&fields, &field); at++) {
        if (at == layout->key_column)
            request.key = field;
        else if (at == layout->verb_column)
            request.word = field.text;
        is_too_wide = is_too_wide || (at >= layout->width && !span_is_empty(field.text));
    }
    if (layout->verb_column != NO_COLUMN) {
        request.verb = verb_meant(&layout->reading->verbs, request.word);
        request.fault = request.verb == NO_VERB ? ROW_BAD_VERB : ROW_OK;
    } else if (!layout->is_text) { /* In a table of text, "delete my account" is a key. */
        request = parse_cell(layout->reading, request.key);
    }
    if (is_too_wide)
        request.fault = ROW_TOO_WIDE;
    return request;
}

struct request parse_row(const struct layout *layout, struct span row)
{
    struct request request =
        (layout->key_column == NO_COLUMN ? parse_only_key : parse_columns)(layout, row);
    if (!layout->is_text)
        request.key.text = without_comment(span_trim(request.key.text));
    return request;
}
