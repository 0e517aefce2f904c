#include "lookaside.h"

#include "pool/system.h"
#include "pool/watch.h"

#include <string.h>

enum { LINE_SIZE = 64, LEAST_MAPPED = 128 * 1024 };

/* Small pages are costly to fault in, so a table of them gets addresses to grow into, if plenty. */
enum { RESERVED = sizeof(void *) < 8 ? LEAST_MAPPED : HUGE_PAGE_SIZE / 2 };

static void set_bucket_count(lookaside *table, size_t buckets)
{
    for (table->shift = HASH_BITS; bucket_count(table) < buckets;)
        table->shift--;
}

lookaside sabst_lookaside_none(void)
{
    static bucket empty; /* never written */
    lookaside none = {.buckets = &empty};
    set_bucket_count(&none, LEAST_BUCKETS / 2);
    return none;
}

static void release(const lookaside *table, const memory_source *source)
{
    char *block = (char *)table->buckets - table->padding;
    const size_t size = bucket_count(table) * sizeof(bucket);
    if (table->is_mapped)
        sabst_pages_unmap(block, size < RESERVED ? RESERVED : size);
    else if (lookaside_exists(table))
        deallocate_to(source, block, size + LINE_SIZE - 1);
}

static char *map_table(size_t size)
{
    if (size > RESERVED)
        return sabst_pages_map(size);
    char *mapping = sabst_pages_reserve(RESERVED);
    if (!mapping || sabst_pages_commit(mapping, size))
        return mapping;
    sabst_pages_unmap(mapping, RESERVED);
    return NULL;
}

bool sabst_lookaside_enlarge(lookaside *table, size_t buckets, const memory_source *source)
{
    const size_t size = buckets * sizeof(bucket);
    if (table->is_mapped && size <= RESERVED && sabst_pages_commit((char *)table->buckets, size)) {
        set_bucket_count(table, buckets);
        return true;
    }
    const bool watched = sabst_watch_is_active();
    char *mapping = size >= LEAST_MAPPED && !source->allocate && !watched ? map_table(size) : NULL;
    char *block = mapping ? mapping : allocate_from(source, size + LINE_SIZE - 1);
    if (!block)
        return false;
    release(table, source);
    table->is_mapped = mapping;
    /* To a leak checker, a block with no pointer to its start is possibly lost. */
    table->padding = watched ? 0 : (uint8_t)((0 - (uintptr_t)block) % LINE_SIZE);
    table->buckets = (void *)(block + table->padding);
    set_bucket_count(table, buckets);
    return true;
}

void sabst_lookaside_reset(lookaside *table, uint64_t multiplier)
{
    memset(table->buckets, 0, bucket_count(table) * sizeof(bucket));
    table->multiplier = multiplier;
}

void sabst_lookaside_destroy(lookaside *table, const memory_source *source)
{
    release(table, source);
    *table = sabst_lookaside_none();
}
