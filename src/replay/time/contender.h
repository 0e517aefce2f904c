/* One timed pass over a recording, on each kind of tree. */
#ifndef REPLAY_CONTENDER_H
#define REPLAY_CONTENDER_H

#include "base/system.h"
#include "run/recording.h"

/* Neither building the initial tree nor freeing the final one is timed. */
struct pass {
    double seconds;
    uint32_t checksum; /* of whether each request found its key */
};

/* Each times one pass, and returns false when memory runs out. */
bool pass_top_down(const struct recording *recording, struct pass *pass);
bool pass_lookaside(const struct recording *recording, struct pass *pass);
bool pass_balanced(const struct recording *recording, struct pass *pass);

/* "sys/tree.h" or "tsearch"; NULL if there is only a tsearch that does not balance. */
const char *balanced_name(void);

enum answer { ANSWER_ABSENT, ANSWER_PRESENT, ANSWER_NO_MEMORY };

typedef enum answer serve_fn(void *tree, enum verb verb, sabst_datum *key);

/* Inline, so that each contender's loop calls its own `serve` directly. */
static inline bool time_requests(const struct recording *recording, serve_fn *serve, void *tree,
                                 struct pass *pass)
{
    sabst_datum *keys = recording->keys + recording->initial_size;
    const struct outcome *outcomes = recording->outcomes;
    const size_t count = recording->count;
    uint32_t checksum = 0;
    const double start = system_processor_seconds();
    for (size_t i = 0; i < count; i++) {
        const enum answer answer = serve(tree, (enum verb)outcomes[i].verb, &keys[i]);
        if (answer == ANSWER_NO_MEMORY)
            return false;
        checksum = 31 * checksum + (answer == ANSWER_PRESENT);
    }
    *pass = (struct pass){system_processor_seconds() - start, checksum};
    return true;
}

/* Inserts the initial keys one by one, for a balanced tree, which cannot load their shape. */
static inline bool insert_initial_keys(const struct recording *recording, serve_fn *serve,
                                       void *tree)
{
    for (size_t i = 0; i < recording->initial_size; i++) {
        if (serve(tree, VERB_INSERT, &recording->keys[i]) == ANSWER_NO_MEMORY)
            return false;
    }
    return true;
}

#endif
