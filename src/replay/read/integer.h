/* Integer keys: their spelling, and whether a run's are signed or unsigned. */
#ifndef REPLAY_INTEGER_H
#define REPLAY_INTEGER_H

#include "base/message.h"
#include "base/span.h"

#include <sabst/sabst.h>

enum key_kind { KEYS_AUTO, KEYS_SIGNED, KEYS_UNSIGNED, KEYS_TEXT, KEYS_HEX };

/* Under KEYS_AUTO, the first key that fits only int64 or only uint64 settles the kind. */
struct integer_range {
    enum key_kind kind;
    struct place settled_at; /* NOWHERE if an option settled it */
};

/* Whether `text` is spelled as a number of any sort, whole or not, in range or not. */
bool looks_like_number(struct span text);

/* Whether `text` is hexadecimal digits, with or without 0x. */
bool looks_like_hex(struct span text);

/* Whether `text` is hexadecimal digits, with a letter among them and no 0x. */
bool needs_hex_prefix(struct span text);

/* Whether `text` is digits in groups of three, as in 1,234. */
bool has_thousands(struct span text, char mark);

/* Reads an optional sign and digits, hexadecimal after 0x or if `is_hex`, or says why it cannot. */
bool integer_parse(struct integer_range *range, struct span text, bool is_hex, struct place place,
                   sabst_datum *key);

/* Drops a comment that follows a key. */
struct span without_comment(struct span text);

#endif
