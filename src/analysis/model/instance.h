/* What an instance holds, and how the rest of the analysis makes one. */
#ifndef SABST_INTERNAL_INSTANCE_H
#define SABST_INTERNAL_INSTANCE_H

#include "shapes.h"

#include <sabst/analysis/instance.h>

/* A draft is an instance whose `memory` is empty: it borrows its arrays. */
struct sabst_instance {
    struct arena memory;
    const int64_t *keys;       /* Node x has keys[x - 1]. */
    struct index_tree initial; /* Lacks the nodes that are first inserted. */
    size_t length;
    const node *requests;
    const uint8_t *operations; /* NULL if and only if all are searches. */
};

static inline sabst_operation operation_at(const sabst_instance *instance, size_t time)
{
    return instance->operations ? (sabst_operation)instance->operations[time] : SABST_OP_SEARCH;
}

/* Whether these times ascend strictly, and each is that of a request. */
static inline bool is_subsequence(const sabst_instance *instance, const size_t *times, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (times[i] >= (i + 1 < count ? times[i + 1] : instance->length))
            return false;
    return true;
}

/* The draft that searches for `requests` from this shape. */
static inline sabst_instance searches_from(const sabst_shape *shape, const node *requests,
                                           size_t length)
{
    return (sabst_instance){
        .keys = shape->keys, .initial = shape->tree, .length = length, .requests = requests};
}

/* A draft whose arrays are copies in `arena`. */
sabst_instance sabst_instance_copy(struct arena *arena, const sabst_instance *instance);

sabst_status sabst_instance_make(const sabst_instance *draft, sabst_instance **instance);

/* Makes an instance of these searches from the tree of `base`. Fails if the list's arena did. */
sabst_status sabst_instance_make_searches(const sabst_instance *base, const struct list *requests,
                                          sabst_instance **instance);

#endif
