#include "read/fields.h"

const struct name separator_names[] = {{"auto", SEPARATOR_AUTO},
                                       {"comma", SEPARATOR_COMMA},
                                       {"semicolon", SEPARATOR_SEMICOLON},
                                       {"tab", SEPARATOR_TAB},
                                       {"\\t", SEPARATOR_TAB},
                                       {"space", SEPARATOR_SPACE},
                                       {"none", SEPARATOR_NONE},
                                       {NULL, 0}};

static const char *find_separator(struct span text, struct separator separator)
{
    if (separator.kind == SEPARATOR_NONE)
        return text.end;
    while (!span_is_empty(text) && !(separator.kind == SEPARATOR_SPACE ? is_blank(*text.start)
                                     : separator.text ? span_starts_with(text, separator.text)
                                                      : *text.start == (char)separator.kind))
        text.start++;
    return text.start;
}

/* The quote that closes the one which `text` follows, or NULL. */
static const char *find_closing_quote(struct span text)
{
    for (;;) {
        const char *quote = memchr(text.start, '"', span_length(text));
        if (!quote || quote + 1 == text.end || quote[1] != '"')
            return quote;
        text.start = quote + 2;
    }
}

bool fields_next(struct fields *fields, struct field *field)
{
    struct span rest = fields->rest;
    const bool by_space = fields->separator.kind == SEPARATOR_SPACE;
    if (fields->ended)
        return false;
    if (by_space) {
        rest = span_trim(rest);
        if (span_is_empty(rest))
            return false;
    }

    const char *end = find_separator(rest, fields->separator);
    *field = (struct field){span_trim((struct span){rest.start, end}), QUOTING_NONE};
    if (!span_is_empty(field->text) && *field->text.start == '"' &&
        !fields->separator.ignores_quotes) {
        const char *inside = field->text.start + 1;
        const char *quote = find_closing_quote((struct span){inside, rest.end});
        field->quoting = quote ? QUOTING_BROKEN : QUOTING_UNCLOSED;
        if (quote) {
            struct span after = {quote + 1, rest.end};
            after.end = find_separator(after, fields->separator);
            end = after.end;
            field->text = span_trim((struct span){field->text.start, end});
            if (span_is_empty(span_trim(after)))
                *field = (struct field){{inside, quote}, QUOTING_WHOLE};
        }
    }
    fields->ended = end == rest.end;
    if (!fields->ended)
        fields->rest.start = end + (fields->separator.text ? strlen(fields->separator.text) : 1);
    return true;
}

size_t count_fields(struct span row, struct separator separator)
{
    struct fields fields = fields_of(row, separator);
    size_t count = 0;
    for (struct field field; fields_next(&fields, &field);)
        count++;
    return count;
}

struct field field_at(struct span row, struct separator separator, size_t column)
{
    struct fields fields = fields_of(row, separator);
    struct field field;
    for (size_t at = 0; fields_next(&fields, &field); at++) {
        if (at == column)
            return field;
    }
    return (struct field){{row.end, row.end}, QUOTING_NONE};
}

size_t field_copy(struct field field, char *output)
{
    size_t length = 0;
    for (const char *byte = field.text.start; byte < field.text.end; byte++) {
        output[length++] = *byte;
        byte += *byte == '"' && field.quoting == QUOTING_WHOLE;
    }
    return length;
}

bool has_quoting(struct span row, struct separator separator, enum quoting quoting)
{
    if (!span_has(row, '"'))
        return false;
    struct fields fields = fields_of(row, separator);
    for (struct field field; fields_next(&fields, &field);) {
        if (field.quoting == quoting)
            return true;
    }
    return false;
}
