#include "base/system.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const char *volatile unfinished[SYSTEM_UNFINISHED_LIMIT];

static void exchange_unfinished(const char *old, const char *path)
{
    size_t at = 0;
    while (at < SYSTEM_UNFINISHED_LIMIT && unfinished[at] != old)
        at++;
    if (at < SYSTEM_UNFINISHED_LIMIT)
        unfinished[at] = path;
}

void system_remove_on_signal(const char *path)
{
    exchange_unfinished(NULL, path);
}

void system_keep_on_signal(const char *path)
{
    exchange_unfinished(path, NULL);
}

bool system_is_unfinished(const char *path)
{
    for (size_t i = 0; i < SYSTEM_UNFINISHED_LIMIT; i++) {
        if (unfinished[i] && system_same_file(path, unfinished[i]))
            return true;
    }
    return false;
}

static void remove_unfinished(void)
{
    for (size_t i = 0; i < SYSTEM_UNFINISHED_LIMIT; i++) {
        const char *path = unfinished[i];
        if (path)
            unlink(path);
    }
}

void system_abandon_run(void)
{
    remove_unfinished();
    fflush(stdout); /* so that rows of CSV end whole */
    _Exit(1);
}

bool system_is_terminal(FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

bool system_same_file(const char *path, const char *other)
{
    struct stat first;
    struct stat second;
    return stat(path, &first) == 0 && S_ISREG(first.st_mode) && first.st_ino != 0 &&
           (strcmp(other, "-") == 0 ? fstat(fileno(stdin), &second) : stat(other, &second)) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

void system_prepare(void)
{
    _setmode(fileno(stdin), _O_BINARY);
}

bool system_start_ticks(void (*handler)(int), int per_second)
{
    (void)handler, (void)per_second;
    return true; /* Only --match needs ticks, and MinGW has no regex.h. */
}

double system_seconds(void)
{
    LARGE_INTEGER ticks;
    LARGE_INTEGER frequency;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&frequency);
    return (double)ticks.QuadPart / (double)frequency.QuadPart;
}

double system_processor_seconds(void)
{
    return system_seconds(); /* GetThreadTimes() ticks only 64 times a second. */
}

bool system_can_replace(const char *path)
{
    return access(path, F_OK) != 0; /* Here rename() does not overwrite. */
}

bool system_replace(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

FILE *system_scratch_file(void)
{
    return tmpfile();
}

#else

#include <sys/time.h>

static void end_by_signal(int number)
{
    remove_unfinished();
    signal(number, SIG_DFL);
    raise(number);
}

void system_prepare(void)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction action;
        /* One that the caller ignores, as nohup does, stays ignored. */
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = end_by_signal;
            sigaction(endings[i], &action, NULL);
        }
    }
    signal(SIGXFSZ, SIG_IGN);
}

bool system_start_ticks(void (*handler)(int), int per_second)
{
    const struct timeval period = {.tv_usec = 1000000 / per_second};
    const struct itimerval timer = {.it_interval = period, .it_value = period};
    struct sigaction action = {.sa_flags = SA_RESTART};
    sigset_t tick; /* The caller may have left it blocked. */
    action.sa_handler = handler;
    sigemptyset(&action.sa_mask);
    sigemptyset(&tick);
    sigaddset(&tick, SIGPROF);
    return sigaction(SIGPROF, &action, NULL) == 0 && sigprocmask(SIG_UNBLOCK, &tick, NULL) == 0 &&
           setitimer(ITIMER_PROF, &timer, NULL) == 0;
}

static double read_clock(clockid_t clock)
{
    struct timespec now = {0, 0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double system_seconds(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double system_processor_seconds(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

bool system_can_replace(const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return errno == ENOENT;
    return S_ISREG(status.st_mode) && status.st_nlink == 1 && access(path, W_OK) == 0;
}

bool system_replace(const char *from, const char *to)
{
    struct stat status;
    if (stat(to, &status) == 0 && chmod(from, status.st_mode & 0777) != 0)
        return false;
    return rename(from, to) == 0;
}

FILE *system_scratch_file(void)
{
    const char *folder = getenv("TMPDIR");
    char path[4096];
    if (!folder || !*folder)
        return tmpfile();
    if (snprintf(path, sizeof path, "%s/sabst-replay-XXXXXX", folder) >= (int)sizeof path) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    const int descriptor = mkstemp(path);
    if (descriptor < 0)
        return NULL;
    unlink(path);
    FILE *stream = fdopen(descriptor, "w+b");
    if (!stream)
        close(descriptor);
    return stream;
}

#endif
