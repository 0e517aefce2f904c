#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): asks libc for madvise
#include "system.h"

#include <stdint.h>

#if defined(__unix__) || defined(__APPLE__)
#include <time.h>
#include <unistd.h>
#endif

#if defined(__linux__) && !defined(SABST_NO_BUILTINS)
#include <sys/mman.h>

static char *map_anonymous(size_t size, int protection, int flags)
{
    // NOLINTBEGIN(performance-no-int-to-ptr)
    char *area = sysconf(_SC_PAGESIZE) == SMALL_PAGE_SIZE
                     ? mmap(NULL, size, protection, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0)
                     : MAP_FAILED;
    return area == MAP_FAILED ? NULL : area;
    // NOLINTEND(performance-no-int-to-ptr)
}

char *sabst_pages_map(size_t size)
{
    /* mmap promises no alignment to a huge page, so map one more and trim both ends. */
    const size_t slack = size < HUGE_PAGE_SIZE ? 0 : HUGE_PAGE_SIZE;
    char *area = map_anonymous(size + slack, PROT_READ | PROT_WRITE, slack ? 0 : MAP_POPULATE);
    if (!area || !slack)
        return area;
    const size_t overhang = (uintptr_t)area % slack;
    char *mapping = area + slack - overhang;
    munmap(area, slack - overhang);
    munmap(mapping + size, overhang); /* refused, harmlessly, when there is none */
    madvise(mapping, size, MADV_HUGEPAGE);
    return mapping;
}

char *sabst_pages_reserve(size_t size)
{
    return map_anonymous(size, PROT_NONE, 0);
}

bool sabst_pages_commit(char *start, size_t size)
{
    if (mprotect(start, size, PROT_READ | PROT_WRITE) != 0)
        return false;
#ifdef MADV_POPULATE_WRITE
    madvise(start, size, MADV_POPULATE_WRITE);
#endif
    return true;
}

void sabst_pages_unmap(char *mapping, size_t size)
{
    munmap(mapping, size);
}

void sabst_pages_keep_small(char *mapping, size_t size)
{
    madvise(mapping, size, MADV_NOHUGEPAGE);
}

void sabst_pages_discard(char *start, size_t size)
{
    madvise(start, size, MADV_DONTNEED);
}

#else

char *sabst_pages_map(size_t size)
{
    (void)size;
    return NULL;
}

char *sabst_pages_reserve(size_t size)
{
    return sabst_pages_map(size);
}

bool sabst_pages_commit(char *start, size_t size)
{
    (void)start;
    (void)size;
    return false;
}

void sabst_pages_unmap(char *mapping, size_t size)
{
    (void)mapping;
    (void)size;
}

void sabst_pages_keep_small(char *mapping, size_t size)
{
    (void)mapping;
    (void)size;
}

void sabst_pages_discard(char *start, size_t size)
{
    (void)start;
    (void)size;
}

#endif

size_t sabst_memory_limit(void)
{
    uint64_t limit = UINT64_C(1) << 40; /* where the system does not say */
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0)
        limit = (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE);
#endif
    return limit < PTRDIFF_MAX ? (size_t)limit : PTRDIFF_MAX;
}

void sabst_pause_thread(void)
{
#if defined(__unix__) || defined(__APPLE__)
    nanosleep(&(struct timespec){.tv_nsec = 1}, NULL);
#endif
}
