/* Every compiler extension that the container uses for speed, each with a plain C11 fallback. */
#ifndef SABST_COMPILER_H
#define SABST_COMPILER_H

#if defined(__GNUC__) && !defined(SABST_NO_BUILTINS)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define ALWAYS_INLINE static inline
#define NEVER_INLINE
#define UNLIKELY(condition) (condition)
#define PREFETCH(address) ((void)(address))
#endif

#endif
