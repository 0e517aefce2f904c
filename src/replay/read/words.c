/* The words of a text: runs of letters and digits, in their own case. */
#include "read/trace.h"

/* Past ASCII, everything is a letter but the blocks of spaces, punctuation and symbols. */
static bool is_word_character(uint32_t point)
{
    if (point < 0x80)
        return is_letter((char)point) || is_digit((char)point);
    return !(point < 0xC0 || point == 0xD7 || point == 0xF7 || point == 0xFEFF ||
             (point >= 0x2000 && point <= 0x2BFF) || (point >= 0x3000 && point <= 0x303F) ||
             (point >= 0xFF01 && point <= 0xFF0F) || (point >= 0xFF1A && point <= 0xFF20));
}

/* The word at the start of `text`, if any. `*after` is past the character that ends it. */
static struct span leading_word(struct span text, const char **after)
{
    struct span word = {text.start, text.start};
    while (!span_is_empty(text)) {
        const uint32_t byte = (unsigned char)*text.start;
        if (byte < 0x80)
            text.start++;
        if (!is_word_character(byte < 0x80 ? byte : span_take_character(&text)))
            break;
        word.end = text.start;
    }
    *after = text.start;
    return word;
}

bool read_words(struct trace *trace, struct batch *batch)
{
    struct source *source = &trace->source;
    while (batch->count < BATCH_SIZE && !(source->finished && span_is_empty(source->unread))) {
        const struct place place = {source->place.file, source->place.line + 1};
        const char *after;
        const struct span word = leading_word(source->unread, &after);
        /* The last few bytes may be half of a character, or the CR of a CRLF. */
        const bool is_whole = source->finished || after < source->unread.end;

        if (span_length(word) > SOURCE_LIMIT + (is_whole ? 0 : 3))
            return FAIL(place, TOO_LONG("word"));
        if (!is_whole) {
            if (!source_refill(source))
                return false;
            continue;
        }
        if (!span_is_empty(word) && !trace_add_text(trace, batch, VERB_INSERT, word, place))
            return false;
        source->place.line += *word.end == '\n' || (*word.end == '\r' && *after != '\n');
        source->unread.start = after;
    }
    return true;
}
