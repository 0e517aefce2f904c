#include "base/span.h"

#include <string.h>

struct span span_of(const char *string)
{
    return (struct span){string, string + strlen(string)};
}

bool span_is_made_of(struct span text, const char *set)
{
    for (const char *byte = text.start; byte < text.end; byte++) {
        if (!strchr(set, is_letter(*byte)  ? 'a'
                         : is_digit(*byte) ? '0'
                                           : *byte) &&
            !strchr(set, *byte))
            return false;
    }
    return true;
}

bool span_equals(struct span a, struct span b)
{
    return span_length(a) == span_length(b) && memcmp(a.start, b.start, span_length(a)) == 0;
}

bool span_starts_with(struct span text, const char *prefix)
{
    const size_t length = strlen(prefix);
    return span_length(text) >= length && memcmp(text.start, prefix, length) == 0;
}

uint32_t span_take_character(struct span *text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (unsigned char)*text->start++;
    if (lead < 0x80)
        return lead;

    const size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || span_length(*text) < more)
        return INVALID_BYTE + lead;
    uint32_t point = lead & (0x3FU >> more);
    for (size_t i = 0; i < more; i++) {
        const uint32_t byte = (unsigned char)text->start[i];
        if ((byte & 0xC0) != 0x80)
            return INVALID_BYTE + lead;
        point = point << 6 | (byte & 0x3F);
    }
    if (point < least[more] || point >= INVALID_BYTE || (point >= 0xD800 && point <= 0xDFFF))
        return INVALID_BYTE + lead;
    text->start += more;
    return point;
}

int span_shown_length(struct span text)
{
    size_t shown = 0;
    for (struct span rest = text; !span_is_empty(rest); shown = (size_t)(rest.start - text.start)) {
        span_take_character(&rest);
        if (rest.start - text.start > SPAN_SHOWN)
            break;
    }
    return (int)shown;
}

bool span_is_utf8(struct span text)
{
    while (!span_is_empty(text)) {
        if (span_take_character(&text) >= INVALID_BYTE)
            return false;
    }
    return true;
}

/* The length of the padding character at one end of a span that is not empty, or 0. */
static size_t padding_length(struct span text, bool at_end)
{
    static const char *const wide[] = {"\xC2\xA0", "\xEF\xBB\xBF", "\xE3\x80\x80"};
    const unsigned char byte = (unsigned char)(at_end ? text.end[-1] : *text.start);
    if (byte < 0x80) /* DOS programs end a file with 0x1A. */
        return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == 0x1A;
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        const size_t length = strlen(wide[i]);
        if (span_length(text) >= length &&
            memcmp(at_end ? text.end - length : text.start, wide[i], length) == 0)
            return length;
    }
    return 0;
}

struct span span_trim(struct span text)
{
    for (size_t length = 1; length > 0 && !span_is_empty(text); text.start += length)
        length = padding_length(text, false);
    for (size_t length = 1; length > 0 && !span_is_empty(text); text.end -= length)
        length = padding_length(text, true);
    return text;
}

struct span span_first_word(struct span text)
{
    struct span rest = text;
    while (!span_is_empty(rest) && padding_length(rest, false) == 0)
        rest.start++;
    return (struct span){text.start, rest.start};
}

struct span span_take_item(const char **list)
{
    const struct span item = {*list, *list + strcspn(*list, ",")};
    *list = *item.end == ',' ? item.end + 1 : NULL;
    return item;
}

static uint32_t lower_case(uint32_t point)
{
    if ((point >= 'A' && point <= 'Z') || (point >= 0xC0 && point <= 0xDE && point != 0xD7) ||
        (point >= 0x391 && point <= 0x3AB) || (point >= 0x410 && point <= 0x42F))
        return point + 0x20;
    if (point >= 0x400 && point <= 0x40F)
        return point + 0x50;
    if ((point >= 0x100 && point <= 0x137) || (point >= 0x14A && point <= 0x177))
        return point | 1;
    if ((point >= 0x139 && point <= 0x148) || (point >= 0x179 && point <= 0x17E))
        return point + (point & 1);
    return point == 0x3C2 ? 0x3C3 : point; /* final sigma */
}

bool span_equals_in_any_case(struct span a, struct span b)
{
    while (!span_is_empty(a) && !span_is_empty(b)) {
        if (lower_case(span_take_character(&a)) != lower_case(span_take_character(&b)))
            return false;
    }
    return span_is_empty(a) && span_is_empty(b);
}

bool span_spells(struct span text, const char *name)
{
    return span_equals_in_any_case(text, span_of(name));
}

bool span_is_among(struct span text, const char *list)
{
    while (list) {
        if (span_equals_in_any_case(text, span_take_item(&list)))
            return true;
    }
    return false;
}
