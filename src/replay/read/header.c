/* Tells the titles and the header at the top of a trace from its data. */
#include "read/layout.h"

#include <string.h>

enum { HEADING_LIMIT = 20 };

struct separator header_separator(const struct sample *sample, struct span row)
{
    /* Spaces above a guessed comma or semicolon more likely mean that the guess is wrong. */
    const bool may_differ = sample->separator.kind == SEPARATOR_TAB ||
                            sample->reading->separator.kind != SEPARATOR_AUTO;
    const bool is_spaced = may_differ && count_fields(row, sample->separator) == 1 &&
                           sample->width > 1 && count_fields(row, BY_SPACE) == sample->width;
    return is_spaced ? BY_SPACE : sample->separator;
}

/* How many fields are `name`; `*column` is the last of them. */
static size_t count_named(const struct sample *sample, struct span row, const char *name,
                          size_t *column)
{
    struct fields fields = fields_of(row, header_separator(sample, row));
    size_t count = 0;
    struct field field;
    for (size_t at = 0; fields_next(&fields, &field); at++) {
        if (span_spells(span_trim(field.text), name)) {
            *column = at;
            count++;
        }
    }
    return count;
}

/* A title can hold the name too, but is seldom as wide as the data. Comments come last. */
static const struct row *find_header(const struct sample *sample, const char *name, size_t *first)
{
    const struct row *header = NULL;
    const size_t rows = sample->count < HEADING_LIMIT ? sample->count : HEADING_LIMIT;
    for (size_t i = 0, column; i < rows + 2; i++) {
        const struct row *row = i < rows    ? &sample->rows[i]
                                : i == rows ? &sample->comment
                                            : &sample->fields;
        if (count_named(sample, row->text, name, &column) == 0)
            continue;
        const bool fits = count_fields(row->text, sample->separator) == sample->width;
        if (!header || (fits && (i < rows || *first == 0))) {
            header = row;
            *first = i < rows ? i + 1 : 0;
        }
        if (fits)
            break;
    }
    return header;
}

bool header_is_whole_line(const struct sample *sample)
{
    struct sample lines = *sample;
    size_t first = 0;
    lines.separator.kind = SEPARATOR_NONE;
    return find_header(&lines, sample->reading->column.name, &first) && first > 0;
}

bool header_has_column(const struct sample *sample)
{
    const struct column column = sample->reading->column;
    size_t first;
    return column.name ? find_header(sample, column.name, &first) != NULL
                       : column.number <= sample->width;
}

bool header_find_name(const struct sample *sample, const char *name, size_t *column, size_t *first)
{
    const size_t width = sample->width;
    const struct row *header = find_header(sample, name, first);
    if (!header)
        return FAIL(sample->rows[0].place, "no column is named '%s'", name);
    if (count_named(sample, header->text, name, column) > 1)
        return FAIL(header->place, "several columns are named '%s'; choose one by number", name);
    const size_t names = count_fields(header->text, header_separator(sample, header->text));
    if (sample->separator.kind == SEPARATOR_SPACE ? names > width : *first == 0 && names != width)
        return FAIL(header->place, "the header does not match the columns; choose one by number");
    return true;
}

static bool is_plain_words(struct span text)
{
    for (const char *byte = text.start; byte < text.end; byte++) {
        if (!is_letter(*byte) && (unsigned char)*byte < 0x80 && !strchr(" _-'", *byte))
            return false;
    }
    return true;
}

bool header_first_is_name(const struct sample *sample)
{
    const struct span first = sample_cell(sample, 0, 0);
    bool stands_out = sample->count > 2 && is_plain_words(first);
    for (size_t i = 1; i < sample->count; i++) {
        const struct span other = sample_cell(sample, i, 0);
        if (span_equals(first, other))
            return false;
        stands_out = stands_out && !is_plain_words(other);
    }
    return stands_out ||
           (sample->count > 1 &&
            span_is_among(first, "key,keys,id,name,url,uri,path,query,word,token,user,host"));
}

static bool has_letter(struct span text)
{
    while (!span_is_empty(text) && !is_letter(*text.start) && (unsigned char)*text.start < 0xC3)
        text.start++;
    return !span_is_empty(text);
}

/* Whether a cell that is no integer looks like a damaged key, such as 12x, and not a title. */
static bool is_damaged_key(struct span text)
{
    const struct span word = field_at(text, BY_SPACE, 0).text;
    const bool starts_as_number =
        !span_is_empty(text) &&
        (is_digit(text.start[0]) ||
         (span_length(text) > 1 && strchr("+-($", text.start[0]) && is_digit(text.start[1])));
    return span_is_among(text, "nan,inf,n/a,na,null,none") || span_starts_with(text, "#") ||
           (span_length(text) >= 4 && looks_like_hex(text) && !is_plain_words(text)) ||
           (starts_as_number && (word.end == text.end || !has_letter(text)));
}

static struct separator verb_separator(const struct sample *sample)
{
    return sample->separator.kind == SEPARATOR_NONE ? with_kind(sample->separator, SEPARATOR_SPACE)
                                                    : sample->separator;
}

/* Whether the row at `index` exists, and has a verb as its first field. */
static bool starts_with_verb(const struct sample *sample, size_t index)
{
    return index < sample->count &&
           verb_named(&sample->reading->verbs,
                      field_at(sample->rows[index].text, verb_separator(sample), 0).text) !=
               NO_VERB;
}

/* Whether a row reads like `op key`, above one that has a verb. */
static bool names_verb_and_key(const struct sample *sample, size_t index)
{
    const struct separator separator = verb_separator(sample);
    const struct span row = sample->rows[index].text;
    return count_fields(row, separator) == 2 && starts_with_verb(sample, index + 1) &&
           span_is_among(field_at(row, separator, 0).text,
                         "op,operation,verb,action,command,request");
}

/* Whether a row reads like `insert x`, or like `serach 5` above one that has a verb. */
static bool is_damaged_request(const struct sample *sample, size_t index)
{
    const struct separator separator = verb_separator(sample);
    const struct span row = sample->rows[index].text;
    return starts_with_verb(sample, index) ||
           (count_candidates(sample, row, separator) == 2 && starts_with_verb(sample, index + 1) &&
            reads_as_number(sample->reading, field_at(row, separator, 1).text));
}

/* Among requests with verbs, several unquoted words are no key: a title, unless a misspelling. */
static bool is_title_above_verbs(const struct layout *layout, struct span row)
{
    const struct field first = field_at(row, BY_SPACE, 0);
    return layout->starts_with_verbs && count_fields(row, BY_SPACE) > 1 &&
           first.quoting == QUOTING_NONE && !is_mistyped_verb(first.text);
}

static bool is_heading(const struct sample *sample, const struct layout *layout, size_t index)
{
    const struct span row = sample->rows[index].text;
    /* The columns, the key's aside, in which the data holds numbers. */
    const uint64_t numeric = layout->key_column == NO_COLUMN
                                 ? 0
                                 : sample->numeric_columns & ~column_bit(layout->key_column);
    const uint64_t numbers = find_numbers(sample, row);
    const bool has_number = (numeric & numbers) != 0;
    const bool has_other = (numeric & ~numbers) != 0;
    const struct request request = parse_row(layout, row);
    const struct span key = request.key.text;

    if (request.verb == VERB_SKIP)
        return false;
    if (layout->is_text)
        return !has_number && (has_other || (request.fault == ROW_OK && span_is_empty(key)) ||
                               names_verb_and_key(sample, index) ||
                               (request.verb == NO_VERB && is_title_above_verbs(layout, row)));
    if (reads_as_number(sample->reading, key)) /* as in the title "Top 100 blocks" */
        return layout->separator.kind == SEPARATOR_SPACE && has_other && !has_number &&
               has_letter(row) && !reads_as_number(sample->reading, span_trim(row));
    if (has_number)
        return count_fields(row, layout->separator) != sample->width;
    if (layout->key_column != NO_COLUMN)
        return has_other || !is_damaged_key(key);
    return !is_damaged_key(key) && !is_damaged_request(sample, index);
}

bool header_count_rows(const struct sample *sample, const struct layout *layout, size_t *count)
{
    *count = 0;
    while (*count < sample->count && is_heading(sample, layout, *count))
        ++*count;
    if (*count == sample->count) {
        *count = 0; /* Reading the first row will say what is wrong with it. */
        return true;
    }
    /* A list of words that ends in a number is not a long title above a short trace. */
    if (*count > HEADING_LIMIT || (*count > 2 && *count > 2 * (sample->count - *count)))
        return FAIL(
            sample->rows[*count].place,
            "the data seems to start here, but the %zu rows above are too many for a title; "
            "if they are keys, use --keys text%s",
            *count, sample->reading->keys == KEYS_HEX ? "" : " or --keys hex");
    return true;
}
