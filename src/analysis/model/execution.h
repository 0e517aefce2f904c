/* What an execution holds, and how the rest of the analysis makes one. */
#ifndef SABST_INTERNAL_EXECUTION_H
#define SABST_INTERNAL_EXECUTION_H

#include "hull.h"
#include "instance.h"

#include <sabst/analysis/execution.h>

struct sabst_execution {
    struct arena memory;
    sabst_instance instance;
    const node *postorders;
    const size_t *starts; /* By time: an offset in `postorders`. One more marks the end. */
    uint64_t depth;
    uint64_t crossing;
    bool left_below_root; /* Some requested key did not end at the root. */
};

static inline struct transition transition_at(const sabst_execution *execution, size_t time)
{
    const size_t *start = execution->starts + time;
    return (struct transition){execution->postorders + start[0], start[1] - start[0]};
}

/* The transition trees of an execution in the making. */
struct transitions {
    struct list postorders;
    struct list sizes;
};

static inline struct transitions no_transitions(struct arena *arena)
{
    return (struct transitions){{.arena = arena}, {.arena = arena}};
}

void sabst_transitions_add(struct transitions *transitions, const node *postorder, size_t size);

/* Validates the transition trees as it would a caller's, so no construction can yield bad ones. */
sabst_status sabst_execution_make(const sabst_instance *instance, unsigned rules,
                                  const struct transitions *transitions,
                                  sabst_execution **execution);

#endif
