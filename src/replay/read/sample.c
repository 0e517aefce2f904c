#include "read/sample.h"

size_t count_candidates(const struct sample *sample, struct span row, struct separator separator)
{
    struct fields fields = fields_of(without_comment(row), separator);
    size_t count = 0;
    bool has_verb = false;
    for (struct field field; fields_next(&fields, &field);) {
        if (count == 0)
            has_verb = verb_meant(&sample->reading->verbs, field.text) != NO_VERB;
        count += !span_is_empty(field.text);
    }
    return count - (has_verb && count > 1);
}

struct usual_count find_usual_count(const struct sample *sample, const size_t *counts)
{
    struct usual_count usual = {0, 0};
    size_t most_votes = 0;
    for (size_t i = sample->body; i < sample->count; i++) {
        if (most_votes > 0 && counts[i] == usual.count)
            continue;
        size_t votes = 0;
        size_t everywhere = 0;
        for (size_t other = 0; other < sample->count; other++) {
            everywhere += counts[other] == counts[i];
            votes += counts[other] == counts[i] && other >= sample->body;
        }
        if (votes > most_votes || (votes == most_votes && everywhere > usual.agreeing)) {
            usual = (struct usual_count){counts[i], everywhere};
            most_votes = votes;
        }
    }
    return usual;
}

uint64_t find_numbers(const struct sample *sample, struct span row)
{
    struct fields fields = fields_of(row, sample->separator);
    struct field field;
    uint64_t columns = 0;
    for (size_t at = 0; at < NUMERIC_COLUMN_LIMIT && fields_next(&fields, &field); at++)
        columns |= (uint64_t)reads_as_number(sample->reading, field.text) << at;
    return columns;
}

void sample_split(struct sample *sample, struct separator separator)
{
    size_t widths[SAMPLE_SIZE];
    size_t candidates[SAMPLE_SIZE];
    size_t numbers_in[NUMERIC_COLUMN_LIMIT] = {0};
    sample->separator = separator;
    sample->body = sample->count / 2;
    sample->numeric_columns = 0;
    for (size_t i = 0; i < sample->count; i++) {
        widths[i] = count_fields(sample->rows[i].text, separator);
        candidates[i] = count_candidates(sample, sample->rows[i].text, separator);
        const uint64_t numbers = i < sample->body ? 0 : find_numbers(sample, sample->rows[i].text);
        for (size_t at = 0; at < NUMERIC_COLUMN_LIMIT; at++) {
            if ((numbers & column_bit(at)) && 2 * ++numbers_in[at] > sample->count - sample->body)
                sample->numeric_columns |= column_bit(at);
        }
    }
    sample->width = find_usual_count(sample, widths).count;
    sample->candidates = find_usual_count(sample, candidates).count;
}

bool sample_is_json(const struct sample *sample)
{
    const struct span row = span_trim(sample->rows[0].text);
    return span_starts_with(row, "{") && span_has(row, '"');
}

/* Web servers write "#Fields: date uri", and Zeek "#fields" and a tab. */
static void keep_comment(struct sample *sample, struct row row)
{
    row.text = span_trim(row.text);
    row.text.start++;
    sample->comment = row;
    const struct span label = span_first_word(span_trim(row.text));
    row.text = span_trim((struct span){label.end, row.text.end});
    if (span_is_among(label, "fields,fields:"))
        sample->fields = row;
    if (span_spells(label, "fields:"))
        sample->comment = row;
}

bool sample_take(struct sample *sample, struct source *source, struct separator separator)
{
    enum step step = STEP_READ;
    sample->count = 0;
    while (step == STEP_READ && sample->count == 0) { /* Comments may fill the buffer many times. */
        sample->comment = sample->fields = (struct row){.text = span_of("")};
        source_mark(source);
        struct row row;
        while (sample->count < SAMPLE_SIZE && source_is_near_mark(source) &&
               (step = row_read(source, separator, &row)) == STEP_READ) {
            if (row.kind == LINE_ROW ||
                (row.kind == LINE_STARRED && sample->reading->keys == KEYS_TEXT))
                sample->rows[sample->count++] = row;
            else if (row.kind != LINE_BLANK && sample->count == 0)
                keep_comment(sample, row);
        }
    }
    sample->is_whole_file = source->finished && span_is_empty(source->unread);
    source_rewind(source);
    sample_split(sample, separator);
    return step != STEP_FAILED;
}
