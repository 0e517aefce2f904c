/* The caller's allocator, or malloc. */
#ifndef SABST_ALLOCATOR_H
#define SABST_ALLOCATOR_H

#include <sabst/sabst.h>
#include <stdlib.h>

/* A tree's options, of which only the allocator is read. */
typedef sabst_options memory_source;

static inline void *allocate_from(const memory_source *source, size_t size)
{
    return source->allocate ? source->allocate(size, source->allocator_context) : malloc(size);
}

static inline void deallocate_to(const memory_source *source, void *block, size_t size)
{
    if (source->deallocate)
        source->deallocate(block, size, source->allocator_context);
    else
        free(block);
}

#endif
