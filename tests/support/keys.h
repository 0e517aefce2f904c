/*
 * Numbered keys of every kind. They sort as their numbers do, and are awkward on purpose: integers
 * span all 64 bits, doubles change sign, and strings share long prefixes, end early and hold bytes
 * above 127.
 */
#ifndef TESTING_KEYS_H
#define TESTING_KEYS_H

#include <sabst/sabst.h>

/* Keys below this number are the most varied. */
enum { KEY_LIMIT = 1024 };

/* The sizes of a key of bytes and of a custom key. */
enum { BYTES_KEY_SIZE = 13, CUSTOM_KEY_SIZE = 16 };

/* Keys that are pointers are new blocks each time, so that a memory checker sees any misuse. */
sabst_datum key_new(sabst_keys kind, int number);
void key_free(sabst_keys kind, sabst_datum key);

/* Reads the key itself, so a copy of it will do. */
int key_number(sabst_keys kind, sabst_datum key);

/* The keys numbered 0 to count - 1. */
sabst_datum *keys_new(sabst_keys kind, int count);
void keys_free(sabst_keys kind, sabst_datum *keys, int count);

/* For custom keys. Answers with INT_MIN and INT_MAX, which cannot be negated or narrowed. */
int key_compare(sabst_datum a, sabst_datum b, void *context);

/* Poor on purpose: each four keys in a row collide. */
uint64_t key_hash(sabst_datum key, void *context);

#endif
