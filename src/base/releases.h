/* Public structs grow, so a caller may have been compiled with another size. */
#ifndef SABST_RELEASES_H
#define SABST_RELEASES_H

#include <string.h>

/* Copies a public struct between two releases' layouts, zeroing fields that the source lacks. */
static inline void copy_across_releases(void *to, size_t to_size, const void *from,
                                        size_t from_size)
{
    memset(to, 0, to_size);
    memcpy(to, from, to_size < from_size ? to_size : from_size);
}

#endif
