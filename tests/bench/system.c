#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

/* Each mapping starts with its own length, padded to a cache line. */
enum { HEADER_BYTES = 64 };

void *pages_allocate(size_t count, size_t size)
{
    if (count > (SIZE_MAX - HEADER_BYTES) / size)
        fail("out of memory");
    size_t length = HEADER_BYTES + count * size;
    char *mapping = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED)
        fail("out of memory");
    memcpy(mapping, &length, sizeof length);
    return mapping + HEADER_BYTES;
}

void pages_free(void *pages)
{
    if (!pages)
        return;
    char *mapping = (char *)pages - HEADER_BYTES;
    size_t length;
    memcpy(&length, mapping, sizeof length);
    munmap(mapping, length);
}

char *read_file(const char *path, size_t *length)
{
    int file = open(path, O_RDONLY);
    if (file < 0)
        fail("%s: %s", path, strerror(errno));
    size_t capacity = 4096;
    size_t used = 0;
    char *text = pages_allocate(capacity, 1);
    for (ssize_t got; (got = read(file, text + used, capacity - used)) != 0;) {
        if (got < 0)
            fail("%s: %s", path, strerror(errno));
        used += (size_t)got;
        if (used == capacity) {
            char *larger = memcpy(pages_allocate(capacity, 2), text, used);
            pages_free(text);
            text = larger;
            capacity *= 2;
        }
    }
    close(file);
    *length = used;
    return text;
}

void stay_on_one_processor(void)
{
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET((size_t)sched_getcpu(), &only);
    if (sched_setaffinity(0, sizeof only, &only) != 0)
        warn("cannot keep to one processor, so expect more noise");
}

uint64_t processor_nanoseconds(void)
{
    struct timespec now;
    if (clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now) != 0)
        fail("cannot read the clock: %s", strerror(errno));
    return (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}

uint64_t memory_footprint(void)
{
    static const char label[] = "VmData:";
    size_t length;
    char *status = read_file("/proc/self/status", &length);
    const char *line = strstr(status, label);
    if (!line)
        fail("/proc/self/status has no %s", label);
    uint64_t mapped = strtoull(line + strlen(label), NULL, 10) * 1024;
    pages_free(status);
    return mapped - mallinfo2().fordblks;
}
