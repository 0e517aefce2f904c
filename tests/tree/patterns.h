/* Request sequences that change their character every so often, as the library tunes itself to it.
 */
#ifndef TESTING_PATTERNS_H
#define TESTING_PATTERNS_H

#include "random.h"

typedef enum pattern_kind {
    PATTERN_UNIFORM,
    PATTERN_ASCENDING,
    PATTERN_DESCENDING,
    PATTERN_NEARBY,
    PATTERN_HOT_KEYS,
    PATTERN_BOTH_ENDS,
    PATTERN_KINDS
} pattern_kind;

typedef struct pattern {
    uint64_t seed;
    int key_limit;
    int longest_phase;
    pattern_kind kind;
    int left_in_phase;
    int key;
} pattern;

static inline int pattern_below(pattern *source, int limit)
{
    return (int)random_below(&source->seed, (uint64_t)limit);
}

static inline int pattern_next(pattern *source)
{
    int limit = source->key_limit;
    if (source->left_in_phase-- == 0) {
        source->kind = (pattern_kind)pattern_below(source, PATTERN_KINDS);
        source->left_in_phase = pattern_below(source, source->longest_phase);
    }
    switch (source->kind) {
    case PATTERN_ASCENDING:
        return source->key = (source->key + 1) % limit;
    case PATTERN_DESCENDING:
        return source->key = (source->key + limit - 1) % limit;
    case PATTERN_NEARBY:
        return source->key = (source->key + 3 * limit + pattern_below(source, 7) - 3) % limit;
    case PATTERN_HOT_KEYS:
        return (source->key + pattern_below(source, 4) * (limit / 4)) % limit;
    case PATTERN_BOTH_ENDS: /* Closing in from both sides leaves a path that turns at every node. */
        source->key = limit - 1 - source->key;
        return source->key += source->key < limit / 2;
    default:
        return source->key = pattern_below(source, limit);
    }
}

#endif
