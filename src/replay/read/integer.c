#include "read/integer.h"

#include <inttypes.h>
#include <string.h>

enum spelling { SPELLING_OTHER, SPELLING_OVERFLOW, SPELLING_INTEGER };

/* Removes any sign, and returns whether it was a minus. Documents often have U+2212 for one. */
static bool take_sign(struct span *text)
{
    if (span_is_empty(*text) || is_digit(*text->start))
        return false;
    struct span rest = *text;
    const uint32_t sign = span_take_character(&rest);
    const bool is_minus = sign == '-' || sign == 0x2212;
    if (is_minus || sign == '+')
        *text = rest;
    return is_minus;
}

static enum spelling read_magnitude(struct span text, bool is_hex, uint64_t *magnitude)
{
    if (span_length(text) > 2 && text.start[0] == '0' && ascii_lower(text.start[1]) == 'x') {
        text.start += 2;
        is_hex = true;
    }
    const unsigned base = is_hex ? 16 : 10;
    const uint64_t most = is_hex ? UINT64_MAX / 16 : UINT64_MAX / 10;
    enum spelling spelling = span_is_empty(text) ? SPELLING_OTHER : SPELLING_INTEGER;
    uint64_t value = 0;
    for (const char *byte = text.start; byte < text.end; byte++) {
        const unsigned digit = digit_value(*byte);
        if (digit >= base)
            return SPELLING_OTHER;
        if (value > most || value * base > UINT64_MAX - digit)
            spelling = SPELLING_OVERFLOW;
        value = value * base + digit;
    }
    if (magnitude)
        *magnitude = value;
    return spelling;
}

static bool is_group_mark(uint32_t point)
{
    return point == ',' || point == '\'' || point == 0xA0 || point == 0x202F;
}

bool looks_like_number(struct span text)
{
    take_sign(&text);
    if (read_magnitude(text, false, NULL) != SPELLING_OTHER)
        return true;
    /* Points may group thousands too, but text with three of them is more likely an IP address. */
    if (span_length(text) < sizeof "999.999.999" && has_thousands(text, '.'))
        return true;

    size_t digits = 0;
    size_t points = 0;
    while (!span_is_empty(text)) {
        const uint32_t point = span_take_character(&text);
        if (digits > 0 && (point == 'e' || point == 'E')) {
            take_sign(&text);
            return span_length(text) <= 3 && read_magnitude(text, false, NULL) == SPELLING_INTEGER;
        }
        if ((point >= '0' && point <= '9') || (point >= 0xFF10 && point <= 0xFF19))
            digits++;
        else if (point == '.' ? ++points > 1 : digits == 0 || !is_group_mark(point))
            return false;
    }
    return digits > 0;
}

bool looks_like_hex(struct span text)
{
    return read_magnitude(text, true, NULL) != SPELLING_OTHER;
}

bool needs_hex_prefix(struct span text)
{
    return read_magnitude(text, false, NULL) == SPELLING_OTHER && looks_like_hex(text);
}

bool has_thousands(struct span text, char mark)
{
    take_sign(&text);
    const size_t length = span_length(text);
    for (size_t at = 0; at < length; at++) {
        if ((length - at) % 4 == 0 ? at == 0 || text.start[at] != mark : !is_digit(text.start[at]))
            return false;
    }
    return length > 4;
}

struct span without_comment(struct span text)
{
    const char *mark = memchr(text.start, '#', span_length(text));
    if (!mark || mark == text.start || !is_blank(mark[-1]))
        return text;
    return span_trim((struct span){text.start, mark});
}

static bool require_kind(struct integer_range *range, enum key_kind kind, struct span text,
                         struct place place)
{
    const char *is = kind == KEYS_SIGNED ? "is negative" : "overflows int64";
    if (range->kind == KEYS_AUTO)
        *range = (struct integer_range){kind, place};
    if (range->kind == kind)
        return true;
    if (!range->settled_at.file)
        return FAIL(place, "%.*s%s %s, and the keys are %s", SPAN_ARGS(text), is,
                    kind == KEYS_SIGNED ? "unsigned" : "signed");
    return FAIL(place,
                "%.*s%s %s, but the key at %s:%" PRIu64 " %s; "
                "the keys must all fit int64 or all fit uint64",
                SPAN_ARGS(text), is, range->settled_at.file, range->settled_at.line,
                kind == KEYS_SIGNED ? "needs uint64" : "is negative");
}

bool integer_parse(struct integer_range *range, struct span text, bool is_hex, struct place place,
                   sabst_datum *key)
{
    const uint64_t sign_bit = UINT64_C(1) << 63;
    struct span digits = text;
    const bool is_minus = take_sign(&digits);
    uint64_t magnitude = 0;
    const enum spelling spelling = read_magnitude(digits, is_hex, &magnitude);

    if (spelling == SPELLING_OTHER)
        return FAIL(place, "'%.*s%s' is not an integer key%s use --keys text%s", SPAN_ARGS(text),
                    looks_like_number(text)
                        ? ": write plain digits, with no point, exponent or thousands separator, or"
                    : looks_like_hex(text) ? " in decimal;"
                                           : "; remove it, or",
                    looks_like_hex(text) ? ", or for hexadecimal --keys hex"
                                         : " to read every key as text");
    if (spelling == SPELLING_OVERFLOW || (is_minus && magnitude > sign_bit))
        return FAIL(place, "%.*s%s overflows 64 bits; use --keys text for longer keys",
                    SPAN_ARGS(text));

    *key = sabst_uint(is_minus ? 0 - magnitude : magnitude);
    return key->u < sign_bit ||
           require_kind(range, is_minus ? KEYS_SIGNED : KEYS_UNSIGNED, text, place);
}
