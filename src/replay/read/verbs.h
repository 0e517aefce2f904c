/* The words that stand for operations: search, insert and delete, and those of --verbs. */
#ifndef REPLAY_VERBS_H
#define REPLAY_VERBS_H

#include "base/request.h"
#include "base/span.h"

enum { VERB_WORD_LIMIT = 64 };

struct verb_word {
    struct span text;
    enum verb verb;
};

/* Zeroed, it knows the three verbs alone. */
struct verbs {
    struct verb_word words[VERB_WORD_LIMIT];
    size_t count;
    const struct verb_word *wildcard; /* the word "*", if it is among them */
    bool are_off;                     /* --verbs none: no word is a verb */
};

/* Reads the value of --verbs, which it borrows, or says what is wrong with it. */
bool verbs_parse(struct verbs *verbs, const char *list);

/* What a word means by name, in any case, or NO_VERB. */
enum verb verb_named(const struct verbs *verbs, struct span word);

/* As verb_named(), for a word that stands where a verb should: the wildcard covers any other. */
enum verb verb_meant(const struct verbs *verbs, struct span word);

/* Whether one letter added, dropped or changed, or two swapped, would make it a verb. */
bool is_mistyped_verb(struct span word);

#endif
