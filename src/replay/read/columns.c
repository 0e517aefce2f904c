/* The columns of a table: which holds the operations, and how to show them all to the user. */
#include "read/layout.h"

#include <string.h>

enum { SEARCHED_COLUMNS = 64, LISTED_COLUMNS = 100 };

static size_t count_verb_cells(const struct sample *sample, size_t column, size_t first)
{
    size_t count = 0;
    for (size_t i = first; i < sample->count; i++)
        count += verb_named(&sample->reading->verbs, sample_cell(sample, i, column)) != NO_VERB;
    return count;
}

static void take_verbs(const struct sample *sample, struct layout *layout, size_t column,
                       size_t first)
{
    layout->verb_column = column;
    say(sample->rows[first].place, "note: taking the operations from column %zu", column + 1);
}

bool columns_find_named_verbs(const struct sample *sample, struct layout *layout, size_t first)
{
    size_t best = NO_COLUMN;
    size_t worded = NO_COLUMN;
    size_t worded_count = 0;
    for (size_t column = 0; column < sample->width && column < SEARCHED_COLUMNS; column++) {
        if (column == layout->key_column)
            continue;
        if (count_verb_cells(sample, column, first) > 0) {
            if (best != NO_COLUMN) {
                say(sample->rows[first].place,
                    "columns %zu and %zu both hold words of --verbs; choose with --verb-column",
                    best + 1, column + 1);
                return columns_advise(sample);
            }
            best = column;
        }
        if (!(sample->numeric_columns & column_bit(column))) {
            worded = column;
            worded_count++;
        }
    }
    if (best == NO_COLUMN && worded_count == 1) /* The named words may come later. */
        best = worded;
    if (best == NO_COLUMN) {
        say(sample->rows[first].place,
            "no column beside the keys has a word of --verbs in its first %zu rows; "
            "--verb-column or --match can say where the verb stands",
            sample->count - first);
        return columns_advise(sample);
    }
    take_verbs(sample, layout, best, first);
    return true;
}

/* Whether a column has from two to a few words, which recur, as operations would. */
static bool has_few_words(const struct sample *sample, size_t column, size_t first,
                          struct span *shown)
{
    enum { FEW = 8, LONGEST = 12 };
    struct span words[FEW];
    size_t count = 0;
    for (size_t i = first; i < sample->count; i++) {
        const struct span word = sample_cell(sample, i, column);
        size_t at = 0;
        while (at < count && !span_equals(words[at], word))
            at++;
        if (at == FEW || span_is_empty(word) || span_length(word) > LONGEST ||
            looks_like_number(word))
            return false;
        words[at] = *shown = word;
        count += at == count;
    }
    return count >= 2 && 2 * count <= sample->count - first;
}

/* The first row whose word is no verb, mistyped or not; past the last row if there is none. */
static size_t find_other_word(const struct sample *sample, size_t column, size_t first)
{
    while (first < sample->count && is_mistyped_verb(sample_cell(sample, first, column)))
        first++;
    return first;
}

void columns_find_own_verbs(const struct sample *sample, struct layout *layout, size_t first)
{
    size_t mistyped = NO_COLUMN;
    bool has_noted = false;
    for (size_t column = 0; column < sample->width && column < SEARCHED_COLUMNS; column++) {
        if (column == layout->key_column)
            continue;
        const size_t other = find_other_word(sample, column, first);
        const size_t verbs = count_verb_cells(sample, column, first);
        struct span word;
        if (verbs > 0 && verbs == sample->count - first) {
            take_verbs(sample, layout, column, first);
            return;
        }
        if (verbs > 0 && other == sample->count) {
            mistyped = column;
        } else if (verbs > 0) {
            word = sample_cell(sample, other, column);
            say(sample->rows[other].place,
                "note: ignoring the operations in column %zu, because '%.*s%s' is not search, "
                "insert or delete; --verbs can say what it means",
                column + 1, SPAN_ARGS(word));
        } else if (!has_noted && has_few_words(sample, column, first, &word)) {
            has_noted = true;
            say(sample->rows[first].place,
                "note: column %zu may hold operations, such as '%.*s%s'; it is ignored unless "
                "--verbs says what they mean",
                column + 1, SPAN_ARGS(word));
        }
    }
    if (mistyped != NO_COLUMN) /* Reading that column will refuse the mistyped verb. */
        take_verbs(sample, layout, mistyped, first);
}

/* Shows each column by its first and last value in the sample; the first may be its name. */
static void list_columns(const struct sample *sample)
{
    const size_t width = sample->width;
    const size_t bottom = sample->count - 1;
    size_t top = 0;
    while (top < sample->body && (count_fields(sample->rows[top].text, sample->separator) < width ||
                                  count_candidates(sample, sample->rows[top].text,
                                                   sample->separator) < (width < 2 ? width : 2)))
        top++;
    for (size_t column = 0; column < width && column < LISTED_COLUMNS; column++) {
        const struct span first = sample_cell(sample, top, column);
        const struct span last = top < bottom ? sample_cell(sample, bottom, column) : span_of("");
        say(NOWHERE, "  column %zu: %.*s%s%s%.*s%s", column + 1, SPAN_ARGS(first),
            top < bottom ? " ... " : "", SPAN_ARGS(last));
    }
    if (width > 1)
        say(NOWHERE, "  as split by --separator %s", separator_name(sample->separator));
}

/* Shows a pattern for the member called `wanted`, or else for the first that needs no escapes. */
static void advise_on_json(struct span row, const char *wanted)
{
    struct span shown = span_of("NAME");
    bool has_shown = false;
    struct span value = span_of("\"");
    for (const char *open; (open = memchr(row.start, '"', span_length(row))) != NULL;) {
        const char *close = memchr(open + 1, '"', (size_t)(row.end - open - 1));
        if (!close)
            break;
        const struct span name = {open + 1, close};
        row = span_trim((struct span){close + 1, row.end});
        if (span_starts_with(row, ":") && span_is_made_of(name, "a0_-.@ ") &&
            span_length(name) <= SPAN_SHOWN &&
            (!has_shown || (wanted && span_spells(name, wanted)))) {
            shown = name;
            has_shown = true;
            value = span_trim((struct span){row.start + 1, row.end});
        }
    }
    if (span_starts_with(value, "["))
        say(NOWHERE,
            "this looks like JSON, and the member is an array; to flatten it, use: jq -r "
            "'.\"%.*s%s\"[]' FILE | sabst-replay -",
            SPAN_ARGS(shown));
    else
        say(NOWHERE,
            "this looks like JSON; to take the keys from a member, use --match '\"%.*s%s\" *: *%s'",
            SPAN_ARGS(shown), span_starts_with(value, "\"") ? "\"([^\"]*)\"" : "([^,} ]*)");
}

bool columns_advise(const struct sample *sample)
{
    if (sample_is_json(sample))
        advise_on_json(sample->rows[0].text, sample->reading->column.name);
    else
        list_columns(sample);
    return false;
}
