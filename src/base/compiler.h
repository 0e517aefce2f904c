/* Every compiler extension that the containers use for speed, each with a plain C11 fallback. */
#ifndef SABST_COMPILER_H
#define SABST_COMPILER_H

#include <float.h>
#include <stddef.h>
#include <stdint.h>

#ifndef DBL_DECIMAL_DIG /* as in tcc, whose <float.h> is older than C11 */
#define DBL_DECIMAL_DIG 17
#endif

/* The small build leaves inlining to the compiler, and takes no hints that cost code. */
#if defined(__GNUC__) && !defined(SABST_NO_BUILTINS) && !defined(SABST_SMALL)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define LINE_ALIGNED __attribute__((aligned(64)))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define UNROLLED _Pragma("GCC unroll 8")
/* Never of NULL: some processors walk the page tables each time, at the cost of a whole request. */
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define ALWAYS_INLINE static inline
#define NEVER_INLINE
#define LINE_ALIGNED
#define LIKELY(condition) (condition)
#define UNLIKELY(condition) (condition)
#define UNROLLED
#define PREFETCH(address) ((void)sizeof(address))
#endif

/* On a declaration of the library's own data, it saves a load through the offset table. */
#if defined(__GNUC__) && defined(__ELF__) && !defined(SABST_NO_BUILTINS)
#define HIDDEN __attribute__((visibility("hidden")))
#else
#define HIDDEN
#endif

/* All ones for a `bit` of 1, and zero for 0: `value & mask_if(bit)` is `bit ? value : 0`. */
ALWAYS_INLINE size_t mask_if(size_t bit)
{
    return 0 - bit;
}

struct sabst_entry;

/*
 * Choices without a branch. Left to themselves, compilers turn a run of related choices into a
 * jump, and on a search path every other jump is mispredicted.
 */
#if defined(__GNUC__) && defined(__x86_64__) && defined(__LP64__) && !defined(SABST_NO_BUILTINS)

/* Operands are given as {AT&T|Intel}, for either setting of -masm. */
ALWAYS_INLINE void *pick(size_t condition, void *if_true, void *otherwise)
{
    __asm__("test %1, %1\n\t"
            "cmovnz {%2, %0|%0, %2}"
            : "+r"(otherwise)
            : "r"(condition), "r"(if_true)
            : "cc");
    return otherwise;
}

ALWAYS_INLINE size_t pick_by_order(int64_t a, int64_t b, struct sabst_entry *const pair[2],
                                   struct sabst_entry **picked)
{
    size_t greater;
    struct sabst_entry *choice = pair[0];
    __asm__("xor %k0, %k0\n\t"
            "cmp {%3, %2|%2, %3}\n\t"
            "cmovg {%4, %1|%1, %4}\n\t"
            "setg %b0"
            : "=&q"(greater), "+r"(choice)
            : "r"(a), "re"(b), "m"(pair[1])
            : "cc");
    *picked = choice;
    return greater;
}

#elif defined(__GNUC__) && defined(__aarch64__) && defined(__LP64__) && !defined(SABST_NO_BUILTINS)

ALWAYS_INLINE void *pick(size_t condition, void *if_true, void *otherwise)
{
    void *choice;
    __asm__("cmp %1, #0\n\t"
            "csel %0, %2, %3, ne"
            : "=r"(choice)
            : "r"(condition), "r"(if_true), "r"(otherwise)
            : "cc");
    return choice;
}

ALWAYS_INLINE size_t pick_by_order(int64_t a, int64_t b, struct sabst_entry *const pair[2],
                                   struct sabst_entry **picked)
{
    size_t greater;
    struct sabst_entry *choice;
    __asm__("cmp %2, %3\n\t"
            "csel %1, %5, %4, gt\n\t"
            "cset %0, gt"
            : "=r"(greater), "=r"(choice)
            : "r"(a), "r"(b), "r"(pair[0]), "r"(pair[1])
            : "cc");
    *picked = choice;
    return greater;
}

#else

/* `condition ? if_true : otherwise` */
ALWAYS_INLINE void *pick(size_t condition, void *if_true, void *otherwise)
{
    return condition ? if_true : otherwise;
}

/* Picks `pair[a > b]`, and returns that index. */
ALWAYS_INLINE size_t pick_by_order(int64_t a, int64_t b, struct sabst_entry *const pair[2],
                                   struct sabst_entry **picked)
{
    *picked = pair[a > b];
    return a > b;
}

#endif

#endif
