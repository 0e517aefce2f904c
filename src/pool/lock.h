/*
 * The platform's mutex. It puts a waiting thread to sleep whatever its priority, is no cancellation
 * point, and is seen by ThreadSanitizer even in a library that was built without it.
 */
#ifndef SABST_LOCK_H
#define SABST_LOCK_H

#include <stdbool.h>

#if defined(_WIN32)
typedef void *platform_lock; /* an SRWLOCK */
#elif defined(__unix__) || defined(__APPLE__)
#include <pthread.h>
typedef pthread_mutex_t platform_lock;
#else
#ifndef __STDC_NO_ATOMICS__
#include <stdatomic.h>
#endif
#if defined(ATOMIC_BOOL_LOCK_FREE) && ATOMIC_BOOL_LOCK_FREE == 2
#define LOCK_SPINS /* since there is no known scheduler to wait in */
typedef atomic_flag platform_lock;
#else
typedef char platform_lock; /* nothing can be locked: see "Bare metal" in docs/installing.md */
#endif
#endif

/* False if the system lacks what a mutex needs: FreeBSD allocates each one. Keeps errno. */
bool sabst_lock_init(platform_lock *lock);
void sabst_lock_destroy(platform_lock *lock);
void sabst_lock_acquire(platform_lock *lock);
void sabst_lock_release(platform_lock *lock);

#endif
