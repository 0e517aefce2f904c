/* The hash of each kind of key. An integer is its own: see policy.c. */
#ifndef SABST_HASH_H
#define SABST_HASH_H

#include "tree/keys.h"

/* Mixes in the bytes from `end` on. The last word overlaps the one before, and so stays within. */
ALWAYS_INLINE uint64_t hash_rest(uint64_t hash, const char *bytes, size_t end, size_t length)
{
    while (end < length) {
        uint64_t word;
        end = length - end < sizeof word ? length : end + sizeof word;
        memcpy(&word, bytes + end - sizeof word, sizeof word);
        hash = spread_bits(hash) ^ word;
    }
    return hash + length;
}

ALWAYS_INLINE uint64_t hash_bytes(const char *bytes, size_t size)
{
    uint64_t hash = 0;
    if (UNLIKELY(!bytes))
        return hash;
    if (size >= sizeof hash)
        return hash_rest(hash, bytes, 0, size);
    memcpy(&hash, bytes, size);
    return hash;
}

/* Most strings end within the first word, sooner than a call to strlen gets going. */
ALWAYS_INLINE uint64_t hash_string(const char *text)
{
    uint64_t hash = 0;
    if (UNLIKELY(!text))
        return hash;
    UNROLLED
    for (size_t i = 0; i < sizeof hash; i++) {
        if (!text[i])
            return hash;
        hash |= (uint64_t)(unsigned char)text[i] << 8 * i;
    }
    return hash_rest(hash, text, sizeof hash, sizeof hash + strlen(text + sizeof hash));
}

ALWAYS_INLINE uint64_t hash_key(sabst_keys kind, const sabst_tree *tree, sabst_datum key)
{
    if (is_integer(kind))
        return key.u;
    if (kind == SABST_KEYS_DOUBLE)
        return spread_bits((uint64_t)sortable_bits(key));
    if (kind == SABST_KEYS_STRING)
        return spread_bits(hash_string(key.s));
    if (kind == SABST_KEYS_BYTES)
        return spread_bits(hash_bytes(key.s, tree->options.key_size));
    return spread_bits(tree->options.hash(key, tree->options.context));
}

#endif
