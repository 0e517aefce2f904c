#include "height_bound.h"

/* The rule's constant. Tests lower it, to as little as -3, so that small trees need repairs. */
#ifndef HEIGHT_SLACK
#define HEIGHT_SLACK 8
#endif

/* 2^(quarters / 4), rounded up, from the first 64 bits of each fourth root. */
#define ROOT_BITS(quarters)                                                                        \
    ((quarters) == 0   ? UINT64_C(0x8000000000000000)                                              \
     : (quarters) == 1 ? UINT64_C(0x9837F0518DB8A96F)                                              \
     : (quarters) == 2 ? UINT64_C(0xB504F333F9DE6484)                                              \
                       : UINT64_C(0xD744FCCAD69D6AF4))
#define POWER(quarters)                                                                            \
    ((ROOT_BITS((quarters) % 4) >> (63 - (quarters) / 4)) + ((quarters) % 4 != 0))

#define LEAST(h) (ONE_LEVEL * (h) + POWER((h) > HEIGHT_SLACK ? (h)-HEIGHT_SLACK : 0))

#ifdef SABST_SMALL

measure sabst_least_measure(size_t height)
{
    return LEAST((unsigned char)height);
}

#else

#define LEAST_4(h) LEAST(h), LEAST((h) + 1), LEAST((h) + 2), LEAST((h) + 3)
#define LEAST_16(h) LEAST_4(h), LEAST_4((h) + 4), LEAST_4((h) + 8), LEAST_4((h) + 12)
#define LEAST_32(h) LEAST_16(h), LEAST_16((h) + 16)

const measure sabst_least_measures[HEIGHT_LIMIT] = {
    LEAST_32(0),   LEAST_32(32),  LEAST_32(64),  LEAST_32(96),
    LEAST_32(128), LEAST_32(160), LEAST_32(192),
};

#endif
