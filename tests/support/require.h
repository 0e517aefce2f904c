/* Assertions for inner loops: cheap when they hold, and they name the case when they do not. */
#ifndef TESTING_REQUIRE_H
#define TESTING_REQUIRE_H

#include <sabst/sabst.h>

/* Where a generated test has got to. */
typedef struct test_place {
    sabst_options options;
    const char *call;
    int key;
    uint64_t step;
} test_place;

extern test_place current_place;

_Noreturn void require_failed(const char *file, int line, const char *claim, uint64_t actual,
                              uint64_t expected);

static inline void require_equal(const char *file, int line, const char *claim, uint64_t actual,
                                 uint64_t expected)
{
    if (actual != expected)
        require_failed(file, line, claim, actual, expected);
}

static inline void require_at_most(const char *file, int line, const char *claim, uint64_t actual,
                                   uint64_t limit)
{
    if (actual > limit)
        require_failed(file, line, claim, actual, limit);
}

#define REQUIRE(claim) ((claim) ? (void)0 : require_failed(__FILE__, __LINE__, #claim, 0, 1))
#define REQUIRE_EQUAL(actual, expected)                                                            \
    require_equal(__FILE__, __LINE__, #actual " == " #expected, (uint64_t)(actual),                \
                  (uint64_t)(expected))
#define REQUIRE_AT_MOST(actual, limit)                                                             \
    require_at_most(__FILE__, __LINE__, #actual " <= " #limit, (uint64_t)(actual),                 \
                    (uint64_t)(limit))
#define REQUIRE_OK(call) REQUIRE_EQUAL(call, SABST_OK)

#endif
