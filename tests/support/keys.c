#include "keys.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "require.h"

#define SIGN_BIT (UINT64_C(1) << 63)

enum {
    PAIR_SHIFT = 55,
    LAST_PAIR = KEY_LIMIT / 2 - 1,
    ZERO_NUMBER = KEY_LIMIT / 2 - 1,
    TEXT_SIZE = 80
};

static bool is_pointer(sabst_keys kind)
{
    return kind == SABST_KEYS_STRING || kind == SABST_KEYS_CUSTOM || kind == SABST_KEYS_BYTES;
}

static size_t size_of_key(sabst_keys kind)
{
    return kind == SABST_KEYS_BYTES ? BYTES_KEY_SIZE : CUSTOM_KEY_SIZE;
}

/* Keys come in pairs that differ by one, with the pairs as far apart as they can be. */
static uint64_t spread(int number)
{
    int pair = number / 2 < LAST_PAIR ? number / 2 : LAST_PAIR;
    return ((uint64_t)pair << PAIR_SHIFT) + (uint64_t)(number - 2 * pair);
}

static const char *const digits[] = {"\x01", "common-prefix", "\x7F", "\xFE"};

/* Spells the number in base 4, without its trailing zeros. */
static size_t spell(int number, char text[TEXT_SIZE])
{
    size_t length = 0;
    int rest = number < KEY_LIMIT ? number : KEY_LIMIT - 1;
    for (int unit = KEY_LIMIT / 4; rest; rest %= unit, unit /= 4)
        for (const char *byte = digits[rest / unit]; *byte; byte++)
            text[length++] = *byte;
    text[length] = '\0';
    if (number >= KEY_LIMIT)
        length += (size_t)snprintf(text + length, TEXT_SIZE - length, "%08x", (unsigned)number);
    return length;
}

static int number_spelled(const char *text)
{
    int number = 0;
    for (int unit = KEY_LIMIT / 4; unit && *text; unit /= 4) {
        int digit = 0;
        while (digit < 3 && *text != *digits[digit])
            digit++;
        for (const char *byte = digits[digit]; *byte; byte++, text++)
            REQUIRE(*text == *byte);
        number += digit * unit;
    }
    return *text ? (int)strtol(text, NULL, 16) : number;
}

sabst_datum key_new(sabst_keys kind, int number)
{
    if (kind == SABST_KEYS_DOUBLE)
        return sabst_double((number - ZERO_NUMBER) / 4.0);
    if (!is_pointer(kind))
        return sabst_uint(spread(number) ^ (kind == SABST_KEYS_INT ? SIGN_BIT : 0));

    /* Other than in a string, the number fills the last bytes, the highest first, after zeros. */
    char text[TEXT_SIZE] = "";
    const size_t size = kind == SABST_KEYS_STRING ? spell(number, text) + 1 : size_of_key(kind);
    for (size_t i = 0; kind != SABST_KEYS_STRING && i < sizeof(uint32_t); i++)
        text[size - 1 - i] = (char)((uint32_t)number >> 8 * i);
    char *block = malloc(size);
    REQUIRE(block);
    return sabst_ptr(memcpy(block, text, size));
}

void key_free(sabst_keys kind, sabst_datum key)
{
    if (is_pointer(kind))
        free(key.p);
}

int key_number(sabst_keys kind, sabst_datum key)
{
    if (kind == SABST_KEYS_STRING)
        return number_spelled(key.s);
    if (is_pointer(kind)) {
        const unsigned char *end = (const unsigned char *)key.p + size_of_key(kind);
        return (int)((uint32_t)end[-4] << 24 | (uint32_t)(end[-3] << 16 | end[-2] << 8 | end[-1]));
    }
    if (kind == SABST_KEYS_DOUBLE)
        return (int)(key.d * 4) + ZERO_NUMBER;
    uint64_t bits = key.u ^ (kind == SABST_KEYS_INT ? SIGN_BIT : 0);
    return 2 * (int)(bits >> PAIR_SHIFT) + (int)(bits & INT_MAX);
}

sabst_datum *keys_new(sabst_keys kind, int count)
{
    sabst_datum *keys = calloc((size_t)count + 1, sizeof *keys);
    REQUIRE(keys);
    for (int number = 0; number < count; number++)
        keys[number] = key_new(kind, number);
    return keys;
}

void keys_free(sabst_keys kind, sabst_datum *keys, int count)
{
    for (int number = 0; number < count; number++)
        key_free(kind, keys[number]);
    free(keys);
}

int key_compare(sabst_datum a, sabst_datum b, void *context)
{
    (void)context;
    int first = key_number(SABST_KEYS_CUSTOM, a);
    int second = key_number(SABST_KEYS_CUSTOM, b);
    if (first == second)
        return 0;
    return first < second ? INT_MIN : INT_MAX;
}

uint64_t key_hash(sabst_datum key, void *context)
{
    (void)context;
    return (uint64_t)key_number(SABST_KEYS_CUSTOM, key) / 4;
}
