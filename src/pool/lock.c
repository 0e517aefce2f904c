#include "lock.h"

#include <errno.h>
#include <stddef.h>

#if defined(_WIN32)
/* As in <windows.h>, whose macros would reach the rest of the amalgamation. */
struct _RTL_SRWLOCK;
__declspec(dllimport) void __stdcall AcquireSRWLockExclusive(struct _RTL_SRWLOCK *);
__declspec(dllimport) void __stdcall ReleaseSRWLockExclusive(struct _RTL_SRWLOCK *);
#define LOCK_INIT(lock) (*(lock) = NULL, true)
#define LOCK_DESTROY(lock) (void)(lock)
#define LOCK_ACQUIRE(lock) AcquireSRWLockExclusive((void *)(lock))
#define LOCK_RELEASE(lock) ReleaseSRWLockExclusive((void *)(lock))
#elif defined(__unix__) || defined(__APPLE__)
/* After this, locking cannot fail. After a static initializer, the first lock may allocate. */
#define LOCK_INIT(lock) (pthread_mutex_init(lock, NULL) == 0)
#define LOCK_DESTROY(lock) pthread_mutex_destroy(lock)
#define LOCK_ACQUIRE(lock) pthread_mutex_lock(lock)
#define LOCK_RELEASE(lock) pthread_mutex_unlock(lock)
#elif defined(LOCK_SPINS)
#define LOCK_INIT(lock) (atomic_flag_clear(lock), true)
#define LOCK_DESTROY(lock) (void)(lock)
#define LOCK_ACQUIRE(lock) while (atomic_flag_test_and_set(lock))
#define LOCK_RELEASE(lock) atomic_flag_clear(lock)
#else
#define LOCK_INIT(lock) (*(lock) = 0, true)
#define LOCK_DESTROY(lock) (void)(lock)
#define LOCK_ACQUIRE(lock) (void)(lock)
#define LOCK_RELEASE(lock) (void)(lock)
#endif

bool sabst_lock_init(platform_lock *lock)
{
    const int saved = errno;
    const bool is_ready = LOCK_INIT(lock);
    errno = saved;
    return is_ready;
}

void sabst_lock_destroy(platform_lock *lock)
{
    LOCK_DESTROY(lock);
}

void sabst_lock_acquire(platform_lock *lock)
{
    LOCK_ACQUIRE(lock);
}

void sabst_lock_release(platform_lock *lock)
{
    LOCK_RELEASE(lock);
}
