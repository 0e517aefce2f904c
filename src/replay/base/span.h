/* A stretch of someone else's text, and what can be asked of one. */
#ifndef REPLAY_SPAN_H
#define REPLAY_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

struct span {
    const char *start;
    const char *end;
};

/* The arguments for "%.*s%s": a long span is cut short, so that a message stays readable. */
enum { SPAN_SHOWN = 60 };
#define SPAN_ARGS(span)                                                                            \
    span_shown_length(span), (span).start, span_length(span) > SPAN_SHOWN ? "..." : ""

/* What span_take_character() returns for a byte that is not UTF-8 is this plus the byte. */
#define INVALID_BYTE UINT32_C(0x110000)

static inline size_t span_length(struct span text)
{
    return (size_t)(text.end - text.start);
}

static inline bool span_is_empty(struct span text)
{
    return text.start == text.end;
}

static inline bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_letter(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

static inline bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static inline char ascii_lower(char byte)
{
    return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

/* 16 or more for what is no hexadecimal digit. */
static inline unsigned digit_value(char byte)
{
    if (is_digit(byte))
        return (unsigned)(byte - '0');
    return is_letter(byte) ? (unsigned)(ascii_lower(byte) - 'a') + 10 : 16;
}

static inline bool span_has(struct span text, char byte)
{
    return memchr(text.start, byte, span_length(text)) != NULL;
}

/* Whether each byte is in `set`, in which 'a' stands for any letter, and '0' for any digit. */
bool span_is_made_of(struct span text, const char *set);

struct span span_of(const char *string);
bool span_equals(struct span a, struct span b);
bool span_starts_with(struct span text, const char *prefix);

/* Removes the first character from a span that is not empty, and returns its code point. */
uint32_t span_take_character(struct span *text);

/* How many bytes of `text` a message shows: at most SPAN_SHOWN, and only whole characters. */
int span_shown_length(struct span text);

bool span_is_utf8(struct span text);

/* Drops white space, no-break spaces and byte-order marks from both ends. */
struct span span_trim(struct span text);

/* What comes before the first character that span_trim() would drop. */
struct span span_first_word(struct span text);

/* Removes the first item from a list split by commas. After the last, `*list` is NULL. */
struct span span_take_item(const char **list);

/* Equality in any case of the Latin, Greek and Cyrillic alphabets. */
bool span_equals_in_any_case(struct span a, struct span b);

/* Whether `text` equals the string `name`, in any case. */
bool span_spells(struct span text, const char *name);

/* Whether `text` equals, in any case, an item of a list split by commas. */
bool span_is_among(struct span text, const char *list);

#endif
