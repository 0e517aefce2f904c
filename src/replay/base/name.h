/* The words for an enum's values, on the command line and in reports. */
#ifndef REPLAY_NAME_H
#define REPLAY_NAME_H

#include "base/span.h"

/* A table of these ends with a NULL text. */
struct name {
    const char *text;
    int value;
};

static inline const struct name *name_find(const struct name *names, struct span text)
{
    while (names->text && !span_spells(text, names->text))
        names++;
    return names->text ? names : NULL;
}

static inline const char *name_of(const struct name *names, int value)
{
    while (names->text && names->value != value)
        names++;
    return names->text;
}

#endif
