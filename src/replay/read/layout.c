#include "read/layout.h"

/* What the rows from `first` on hold, as `layout` reads them. */
struct contents {
    bool has_verb, has_mostly_verbs, has_numeric_key;
};

static struct contents contents_of(const struct sample *sample, const struct layout *layout,
                                   size_t first)
{
    size_t verbs = 0;
    bool has_number = false;
    for (size_t i = first; i < sample->count; i++) {
        const struct request request = parse_row(layout, sample->rows[i].text);
        verbs += request.verb != NO_VERB;
        has_number |= request.verb != VERB_SKIP && looks_like_number(request.key.text);
    }
    return (struct contents){verbs > 0, verbs > 0 && 2 * verbs >= sample->count - first,
                             has_number};
}

/* Whether rows of several fields are columns, and not text keys or bad lines among integers. */
static bool is_table(const struct sample *sample, const struct layout *layout)
{
    const struct trace_options *reading = sample->reading;
    size_t agreeing = 0;
    bool is_broken = false;
    if (reading->separator.kind != SEPARATOR_AUTO)
        return true;
    if (reading->keys == KEYS_TEXT &&
        (sample->separator.kind == SEPARATOR_SPACE || sample->count < 2))
        return false;
    if (sample->separator.kind == SEPARATOR_SPACE && sample->numeric_columns == 0 &&
        contents_of(sample, layout, sample->body).has_mostly_verbs)
        return false; /* as in "insert New York" */
    for (size_t i = 0; i < sample->count; i++) {
        const struct span row = span_trim(sample->rows[i].text);
        const size_t count = count_candidates(sample, row, sample->separator);
        const struct request request = parse_cell(reading, field_at(row, layout->separator, 0));
        if (count == 1 && reads_as_number(reading, request.key.text))
            return false;
        is_broken = is_broken || (count == 1 && agreeing > 0);
        agreeing += count == sample->candidates;
    }
    return 5 * agreeing >= 4 * sample->count || (agreeing >= 2 && !is_broken);
}

static bool refuse_table(const struct sample *sample)
{
    const struct row *row = sample->rows;
    while (count_candidates(sample, row->text, sample->separator) != sample->candidates)
        row++;
    const struct span text = span_trim(row->text);
    if (has_thousands(text, ','))
        say(row->place,
            "'%.*s%s' is several columns or has a thousands separator; choose one with --column N, "
            "or remove the commas",
            SPAN_ARGS(text));
    else
        say(row->place, "there are several columns; name any operations with --verbs, choose the "
                        "keys with --column N or --column NAME, or make each whole line a key "
                        "with --separator none");
    return columns_advise(sample);
}

/* Settles the separator, and refuses a table for which --column chooses no keys. */
static bool choose_separator(struct sample *sample, struct layout *layout, struct source *source)
{
    const struct trace_options *reading = sample->reading;
    const bool has_column = is_chosen(reading->column);
    const bool is_guess = reading->separator.kind == SEPARATOR_AUTO;
    if (!sample_take(sample, source, is_guess ? layout->separator : reading->separator))
        return false;
    if (sample->count == 0)
        return true;
    if (is_guess)
        separator_detect(sample);
    if (sample->separator.text && sample->width == 1)
        say(sample->rows[0].place, "note: the rows do not hold the separator '%s'",
            sample->separator.text);

    const bool is_single = sample->candidates <= 1;
    if (!has_column && !is_single && is_table(sample, layout))
        return refuse_table(sample);

    bool is_whole_line = !has_column && (!is_single || sample->separator.kind == SEPARATOR_SPACE);
    /* Under the wildcard, "5 get" only seems to be a verb and a single key. */
    const bool seems_single = reading->verbs.wildcard && sample->width > 1;
    if (has_column && is_guess && sample->separator.kind == SEPARATOR_SPACE &&
        !is_chosen(reading->verb_column))
        is_whole_line = reading->column.name
                            ? header_is_whole_line(sample)
                            : is_single && !seems_single && reading->column.number == 1;
    if (!is_whole_line)
        layout->separator = sample->separator;
    /* Sample again: with a separator, a quoted field may span lines, and ",," is a blank row. */
    return sample_take(sample, source, layout->separator);
}

/* If the column is chosen by name, this also sets `*first` to the row after the header. */
static bool find_column(const struct sample *sample, struct column chosen, size_t *column,
                        size_t *first)
{
    *column = chosen.number > 0 ? chosen.number - 1 : NO_COLUMN;
    if (chosen.name)
        return header_find_name(sample, chosen.name, column, first);
    return chosen.number <= sample->width || FAIL((struct place){sample->rows[0].place.file, 0},
                                                  "there is no column %zu", chosen.number);
}

static bool find_columns(const struct sample *sample, struct layout *layout, size_t *first)
{
    const struct trace_options *reading = sample->reading;
    size_t column;
    if (!find_column(sample, reading->column, &column, first))
        return columns_advise(sample);
    const size_t first_by_keys = *first;
    if (!find_column(sample, reading->verb_column, &layout->verb_column, first))
        return columns_advise(sample);
    if (reading->column.name && *first != first_by_keys)
        return FAIL(sample->rows[0].place,
                    "--column and --verb-column are named in different rows; choose one by number");
    if (column != NO_COLUMN && column == layout->verb_column)
        return FAIL(sample->rows[0].place, "--column and --verb-column are both column %zu",
                    column + 1);
    if (layout->separator.kind != SEPARATOR_NONE)
        layout->key_column = column;
    if (reading->column.number > 0 && reading->separator.kind == SEPARATOR_AUTO &&
        separator_is_literal(layout->separator))
        separator_note_others(sample, column);
    return true;
}

/* A row may be as wide as the header. Unless a name found that header, the usual width will do. */
static size_t find_width(const struct sample *sample, size_t first)
{
    if (first == 0)
        return sample->width;
    const struct span header = sample->rows[first - 1].text;
    const size_t named = count_fields(header, header_separator(sample, header));
    return names_header(sample->reading) || named > sample->width ? named : sample->width;
}

static bool skip_header(const struct sample *sample, struct source *source, size_t first)
{
    const uint64_t line = first < sample->count ? sample->rows[first].place.line - 1
                                                : sample->rows[first - 1].place.line;
    for (size_t i = 0; i < first; i++) {
        const struct span text = span_trim(sample->rows[i].text);
        say(sample->rows[i].place, "note: skipping '%.*s%s' as a header or title%s",
            SPAN_ARGS(text), needs_hex_prefix(text) ? "; if it is a key, use --keys hex" : "");
    }
    for (struct span ignored; source->place.line < line;) {
        if (source_read_line(source, &ignored) != STEP_READ)
            return false;
    }
    return true;
}

/* A header above text keys can look like one of them. */
static bool confirm_text(const struct sample *sample, const struct layout *layout, size_t first)
{
    const struct trace_options *reading = sample->reading;
    const struct row *row = &sample->rows[first];
    const bool is_guess = reading->keys == KEYS_AUTO;
    const size_t key_column = reading->column.number > 0 ? reading->column.number - 1 : 0;
    const struct request request = parse_row(layout, row->text);
    /* The wildcard takes a header's word as readily as any other. */
    const bool has_verb =
        verb_named(&reading->verbs, field_at(row->text, BY_SPACE, 0).text) != NO_VERB ||
        verb_named(&reading->verbs, request.word) != NO_VERB || request.verb == VERB_SKIP;
    const bool may_be_header = first == 0 && !names_header(reading) && !has_verb &&
                               (sample->numeric_columns & ~column_bit(key_column)) == 0;
    if (may_be_header && is_guess && request.verb == NO_VERB && sample->count == 1 &&
        sample->is_whole_file)
        return FAIL(row->place,
                    "the trace is empty but for '%.*s%s'; if that is a key, use --keys text",
                    SPAN_ARGS(row->text));
    if (is_guess || (may_be_header && (reading->column.number > 0 || header_first_is_name(sample))))
        say(row->place, "note: reading the keys as text%s",
            may_be_header ? ", this line included; to skip a header, name it with --column" : "");
    return true;
}

bool layout_detect(struct layout *layout, struct source *source)
{
    const struct trace_options *reading = layout->reading;
    struct sample sample = {.reading = reading};
    size_t first = 0;
    if (!choose_separator(&sample, layout, source))
        return false;
    if (sample.count == 0)
        return true;
    if (!find_columns(&sample, layout, &first))
        return false;

    /* The rows that --verbs skips must have no say in what follows. */
    const bool has_columns = layout->key_column != NO_COLUMN;
    const bool seeks_verbs =
        has_columns && layout->verb_column == NO_COLUMN && !reading->has_no_verb_column;
    if (seeks_verbs && reading->verbs.count > 0 && first < sample.count &&
        !columns_find_named_verbs(&sample, layout, first))
        return false;
    const struct contents all = contents_of(&sample, layout, first);
    layout->is_text =
        reading->keys == KEYS_AUTO ? !all.has_numeric_key : reading->keys == KEYS_TEXT;
    layout->starts_with_verbs = !has_columns && all.has_mostly_verbs;
    if (!names_header(reading) && !header_count_rows(&sample, layout, &first))
        return false;

    if (separator_is_literal(layout->separator))
        layout->width = find_width(&sample, first);
    if (seeks_verbs && reading->verbs.count == 0)
        columns_find_own_verbs(&sample, layout, first);
    const struct contents data = contents_of(&sample, layout, first); /* now less the header */
    layout->starts_with_verbs = !has_columns && data.has_mostly_verbs;
    if (!has_columns && reading->verbs.count > 0 && !data.has_verb)
        say(sample.rows[0].place, "note: the first rows are bare keys, which --verbs leaves alone");
    return (first == 0 || skip_header(&sample, source, first)) &&
           (!layout->is_text || first == sample.count || confirm_text(&sample, layout, first));
}
