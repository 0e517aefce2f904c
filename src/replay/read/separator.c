/* Which separator splits a trace's rows, and whether another would do as well. */
#include "read/layout.h"

/* On a tie the earlier wins: a comma is the likeliest to be part of a field. */
static const enum separator_kind choices[] = {SEPARATOR_TAB, SEPARATOR_SEMICOLON, SEPARATOR_COMMA,
                                              SEPARATOR_SPACE};

/* Whether `separator` occurs only within quoted fields between spaces, as in a web server's log. */
static bool is_only_quoted(struct span row, struct separator separator)
{
    struct fields fields = fields_of(row, with_kind(separator, SEPARATOR_SPACE));
    for (struct field field; fields_next(&fields, &field);) {
        if (field.quoting != QUOTING_WHOLE)
            continue;
        if (span_has((struct span){row.start, field.text.start}, (char)separator.kind))
            return false;
        row.start = field.text.end;
    }
    return !span_has(row, (char)separator.kind);
}

/* Tabs at the ends of a row may be padding, and a comment after a lone key may hold anything. */
static size_t count_inner_fields(struct span row, struct separator separator)
{
    const struct span text = span_trim(row);
    const struct span code = without_comment(text);
    const bool is_lone_key =
        !span_is_empty(code) && is_digit(code.end[-1]) && count_fields(code, separator) == 1;
    return is_lone_key || is_only_quoted(text, separator) ? 1 : count_fields(text, separator);
}

/* Joins the lines that quoted fields span, if all rows are then equally wide. False if not. */
static bool join_lines(struct sample *sample, struct separator separator)
{
    struct sample joined = *sample;
    bool is_open = false;
    bool has_joined = false;
    joined.count = 0;
    for (size_t i = 0; i < sample->count; i++) {
        if (!is_open)
            joined.rows[joined.count] = sample->rows[i];
        struct span *text = &joined.rows[joined.count].text;
        text->end = sample->rows[i].text.end;
        const bool was_open = is_open;
        if (was_open && has_quoting(*text, separator, QUOTING_BROKEN))
            return false;
        is_open = has_quoting(*text, separator, QUOTING_UNCLOSED);
        has_joined = has_joined || (was_open && !is_open);
        joined.count += !is_open;
    }
    if (!has_joined)
        return false;
    sample_split(&joined, separator);
    for (size_t i = joined.body; i < joined.count; i++) {
        if (joined.width < 2 || count_fields(joined.rows[i].text, separator) != joined.width)
            return false;
    }
    *sample = joined;
    return true;
}

/* Whether some row lacks the key's column, while the `other` split is even and finds numbers. */
static bool loses_row(const struct sample *sample, const struct sample *other)
{
    bool loses = false;
    for (const struct row *row = sample->rows; row < sample->rows + sample->count; row++) {
        if (count_fields(row->text, other->separator) != other->width)
            return false;
        if (count_fields(row->text, sample->separator) < sample->reading->column.number)
            loses |= (other->numeric_columns & find_numbers(other, row->text)) != 0;
    }
    return loses && sample->numeric_columns == 0;
}

/* If the rows lack the column of --column, takes a separator that makes them wide enough. */
static void require_column(struct sample *sample)
{
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        struct sample other = *sample;
        sample_split(&other, with_kind(sample->separator, choices[i]));
        if (other.width > sample->width && header_has_column(&other) &&
            (!header_has_column(sample) || loses_row(sample, &other))) {
            say(sample->rows[0].place,
                "note: taking --separator %s, since with %s rows lack the column",
                separator_name(other.separator), separator_name(sample->separator));
            *sample = other;
            return;
        }
    }
}

void separator_detect(struct sample *sample)
{
    const struct trace_options *reading = sample->reading;
    const bool wants_lines = reading->keys == KEYS_TEXT && !is_chosen(reading->column);
    const struct separator tab = with_kind(sample->separator, SEPARATOR_TAB);
    enum separator_kind best = SEPARATOR_SPACE;
    size_t most_agreeing = 0;
    for (const enum separator_kind *choice = choices; *choice != SEPARATOR_SPACE; choice++) {
        const struct separator separator = with_kind(tab, *choice);
        if (!wants_lines && join_lines(sample, separator))
            return;
        size_t widths[SAMPLE_SIZE];
        for (size_t i = 0; i < sample->count; i++)
            widths[i] = count_inner_fields(sample->rows[i].text, separator);
        const struct usual_count usual = find_usual_count(sample, widths);
        if (usual.count > 1 && usual.agreeing > most_agreeing) {
            best = *choice;
            most_agreeing = usual.agreeing;
        }
    }
    /* Tabs at the ends separate after all, if a header has names for those empty fields. */
    const size_t named = count_inner_fields(sample->rows[0].text, tab);
    sample_split(sample, tab);
    if (best != SEPARATOR_SPACE || named < 2 || sample->width != named)
        sample_split(sample, with_kind(tab, best));
    if (is_chosen(reading->column) && best != SEPARATOR_SPACE && !sample_is_json(sample))
        require_column(sample);
}

/* A decimal comma, or the space between a date and a time, separates nothing. */
static bool is_one_value(struct field field)
{
    const struct span text = field.text;
    if (field.quoting == QUOTING_WHOLE || looks_like_number(text))
        return true;
    const struct span date = field_at(text, BY_SPACE, 0).text;
    const struct span time = field_at(text, BY_SPACE, 1).text;
    return span_is_made_of(text, "0-/:.,+ TZ") && count_fields(text, BY_SPACE) <= 2 &&
           !looks_like_number(date) && span_has(time, ':');
}

/* Whether `other` finds fields within those of `taken`, and not just their padding. */
static bool splits_further(struct span row, struct separator taken, struct separator other)
{
    const struct span first = field_at(row, other, 0).text;
    if (!span_is_empty(first) && first.end[-1] == (char)taken.kind)
        return false; /* as in "7, New York" */
    struct fields fields = fields_of(row, taken);
    for (struct field field; fields_next(&fields, &field);) {
        if (count_fields(field.text, other) > 1 && !is_one_value(field))
            return true;
    }
    return false;
}

/* A row in which `other` gives another key; NULL if there is none, or `other` fits few rows. */
static const struct row *find_disputed_row(const struct sample *sample, struct separator other,
                                           size_t column)
{
    struct sample resplit = *sample;
    sample_split(&resplit, other);
    /* Rows that end in free text are uneven, but then a column of numbers shows the table. */
    const bool may_be_uneven = other.kind == SEPARATOR_SPACE && resplit.numeric_columns != 0;
    const struct row *disputed = NULL;
    size_t fitting = 0;
    for (const struct row *row = sample->rows + sample->body; row < sample->rows + sample->count;
         row++) {
        const struct span key = field_at(row->text, other, column).text;
        if (span_is_empty(key) || !splits_further(row->text, sample->separator, other) ||
            !(may_be_uneven || count_fields(row->text, other) == resplit.width))
            continue;
        fitting++;
        if (!disputed && !span_equals(key, field_at(row->text, sample->separator, column).text))
            disputed = row;
    }
    /* A separator that is real splits the top row too, which is often the header. */
    const struct row *top = sample->rows;
    while (count_fields(top->text, sample->separator) != sample->width)
        top++;
    const bool fits = 5 * fitting >= 4 * (sample->count - sample->body);
    return fits && count_fields(top->text, other) > 1 ? disputed : NULL;
}

void separator_note_others(const struct sample *sample, size_t column)
{
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        const struct separator rival = with_kind(sample->separator, choices[i]);
        const struct row *row =
            rival.kind == sample->separator.kind ? NULL : find_disputed_row(sample, rival, column);
        if (!row)
            continue;
        const struct span key = field_at(row->text, sample->separator, column).text;
        const struct span other = field_at(row->text, rival, column).text;
        say(row->place,
            "note: taking --separator %s, which makes the key '%.*s%s'; --separator %s would "
            "make it '%.*s%s'",
            separator_name(sample->separator), SPAN_ARGS(key), separator_name(rival),
            SPAN_ARGS(other));
    }
}
