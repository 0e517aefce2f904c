/* The rules that make an execution valid, applied one request at a time to a tree of their own. */
#ifndef SABST_INTERNAL_VALIDATOR_H
#define SABST_INTERNAL_VALIDATOR_H

#include "hull.h"
#include "instance.h"

#include <sabst/analysis/execution.h>

struct validator {
    const sabst_instance *instance;
    unsigned rules;
    struct editor editor;
    size_t served;
    uint64_t depth; /* These three are of the requests served so far. */
    uint64_t crossing;
    bool left_below_root;
};

struct validator sabst_validator_of(struct arena *arena, const sabst_instance *instance,
                                    unsigned rules);

/* Serves the next request. It fails as sabst_execution_validate() does, and cannot then go on. */
sabst_status sabst_validator_serve(struct validator *validator, struct transition transition);

/* Checks a caller's `rules`. `known` is the set of flags that the call accepts. */
static inline sabst_status check_rules(const sabst_instance *instance, unsigned rules,
                                       unsigned known)
{
    if (!instance || rules & ~known)
        return SABST_INVALID_ARGUMENT;
    return rules && instance->operations ? SABST_UNDEFINED : SABST_OK;
}

#endif
