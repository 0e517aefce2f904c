#include "read/verbs.h"

#include "base/message.h"

static const struct verb_word *find_word(const struct verbs *verbs, struct span word)
{
    for (size_t i = 0; i < verbs->count; i++) {
        if (span_equals_in_any_case(word, verbs->words[i].text))
            return &verbs->words[i];
    }
    return NULL;
}

static enum verb own_verb(struct span word)
{
    for (int verb = 0; span_length(word) == VERB_LENGTH && verb < VERB_COUNT; verb++) {
        if (span_spells(word, verb_name((enum verb)verb)))
            return (enum verb)verb;
    }
    return NO_VERB;
}

static bool add_word(struct verbs *verbs, struct span item)
{
    const char *after_sign = item.end; /* the last one, since the word may be "=" */
    while (after_sign > item.start && after_sign[-1] != '=')
        after_sign--;
    const struct span word =
        span_trim((struct span){item.start, after_sign - (after_sign > item.start)});
    const struct span meaning = span_trim((struct span){after_sign, item.end});
    const enum verb verb = span_spells(meaning, "skip") ? VERB_SKIP : own_verb(meaning);
    if (span_is_empty(word) || verb == NO_VERB)
        return FAIL(
            NOWHERE,
            "--verbs takes WORD=search, WORD=insert, WORD=delete, WORD=skip or none, not '%.*s%s'",
            SPAN_ARGS(item));
    if (find_word(verbs, word))
        return FAIL(NOWHERE, "--verbs has '%.*s%s' twice, and case does not count",
                    SPAN_ARGS(word));
    if (verbs->count == VERB_WORD_LIMIT)
        return FAIL(NOWHERE, "--verbs takes at most %d words", VERB_WORD_LIMIT);
    verbs->words[verbs->count++] = (struct verb_word){word, verb};
    return true;
}

bool verbs_parse(struct verbs *verbs, const char *list)
{
    verbs->are_off = list && span_spells(span_of(list), "none");
    while (list && !verbs->are_off) {
        if (!add_word(verbs, span_take_item(&list)))
            return false;
    }
    verbs->wildcard = find_word(verbs, span_of("*"));
    return true;
}

enum verb verb_named(const struct verbs *verbs, struct span word)
{
    const struct verb_word *found = find_word(verbs, word);
    return found ? found->verb : verbs->are_off ? NO_VERB : own_verb(word);
}

enum verb verb_meant(const struct verbs *verbs, struct span word)
{
    const enum verb verb = verb_named(verbs, word);
    return verb == NO_VERB && verbs->wildcard ? verbs->wildcard->verb : verb;
}

bool is_mistyped_verb(struct span word)
{
    for (int verb = 0; verb < VERB_COUNT; verb++) {
        struct span typed = word;
        struct span meant = span_of(verb_name((enum verb)verb));
        while (!span_is_empty(typed) && !span_is_empty(meant) &&
               ascii_lower(*typed.start) == *meant.start)
            typed.start++, meant.start++;
        while (!span_is_empty(typed) && !span_is_empty(meant) &&
               ascii_lower(typed.end[-1]) == meant.end[-1])
            typed.end--, meant.end--;
        if (span_length(typed) <= 1 && span_length(meant) <= 1)
            return true;
        if (span_length(typed) == 2 && span_length(meant) == 2 &&
            ascii_lower(typed.start[0]) == meant.start[1] &&
            ascii_lower(typed.start[1]) == meant.start[0])
            return true;
    }
    return false;
}
