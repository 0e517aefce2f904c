/* The request loop of a text. */
#ifndef BENCH_TEXT_SERVE_H
#define BENCH_TEXT_SERVE_H

#include "contenders/adapter.h"

#define TEXT(name) ADAPTER(name) = {create, serve, digest, NULL, NULL}

/* Each text defines this. */
static inline void text_edit(void *container, const struct edit *edit);

/* An edit answers nothing, so it is the digest of the final text that must agree. */
static inline uint64_t serve(void *text, struct requests requests)
{
    for (size_t i = 0; i < requests.count; i++)
        text_edit(text, (const struct edit *)requests.keys[i].p);
    return 0;
}

static inline uint64_t fold_bytes(uint64_t checksum, const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        checksum = fold(checksum, (unsigned char)bytes[i]);
    return checksum;
}

#endif
