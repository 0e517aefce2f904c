/*
 * An allocator that counts what is outstanding and fails on request. A zeroed test_allocator never
 * fails, and may then be shared by threads.
 */
#ifndef TESTING_ALLOCATOR_H
#define TESTING_ALLOCATOR_H

#include <sabst/sabst.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "random.h"

typedef struct test_allocator {
    atomic_size_t bytes;       /* Outstanding now. */
    atomic_size_t blocks;      /* Outstanding now. */
    atomic_size_t calls;       /* Requests so far, refused ones included. */
    atomic_size_t wrong_sizes; /* Blocks that came back with another size than they left with. */
    size_t refusals;
    size_t countdown;     /* See allocator_fail_at(). */
    uint64_t fail_one_in; /* Unless zero, requests fail at random at this rate. */
    uint64_t seed;
} test_allocator;

typedef union allocator_header {
    size_t size;
    max_align_t alignment;
} allocator_header;

/* Relaxed, so that counting orders no threads and hides no race from ThreadSanitizer. */
static inline void allocator_add(atomic_size_t *counter, size_t amount)
{
    atomic_fetch_add_explicit(counter, amount, memory_order_relaxed);
}

static inline bool allocator_refuses(test_allocator *allocator)
{
    if (allocator->countdown && --allocator->countdown == 0)
        return true;
    return allocator->fail_one_in && random_below(&allocator->seed, allocator->fail_one_in) == 0;
}

static inline void *allocator_allocate(size_t size, void *context)
{
    test_allocator *allocator = context;
    allocator_add(&allocator->calls, 1);
    if (allocator_refuses(allocator) || size > PTRDIFF_MAX - sizeof(allocator_header)) {
        allocator->refusals++;
        return NULL;
    }
    allocator_header *header = malloc(sizeof *header + size);
    if (!header)
        return NULL;
    header->size = size;
    allocator_add(&allocator->bytes, size);
    allocator_add(&allocator->blocks, 1);
    return header + 1;
}

static inline void allocator_deallocate(void *block, size_t size, void *context)
{
    /* A pooling allocator would reuse the block, so it must come back with no byte poisoned. */
    void *(*volatile overwrite)(void *, int, size_t) = memset;
    test_allocator *allocator = context;
    allocator_header *header = (allocator_header *)block - 1;
    overwrite(block, 0xDD, header->size);
    allocator_add(&allocator->wrong_sizes, header->size != size);
    allocator_add(&allocator->bytes, 0 - header->size);
    allocator_add(&allocator->blocks, SIZE_MAX);
    free(header);
}

static inline void allocator_attach(test_allocator *allocator, sabst_options *options)
{
    options->allocate = allocator_allocate;
    options->deallocate = allocator_deallocate;
    options->allocator_context = allocator;
}

/* Refuses the k-th request from now, counting from 1, and that one alone. Zero cancels. */
static inline void allocator_fail_at(test_allocator *allocator, size_t k)
{
    allocator->countdown = k;
}

/* Whether every block came back, and with its own size. */
static inline bool allocator_is_clean(const test_allocator *allocator)
{
    return allocator->blocks == 0 && allocator->bytes == 0 && allocator->wrong_sizes == 0;
}

#endif
