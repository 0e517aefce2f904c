/* The few things that the tool needs and C11 lacks. */
#ifndef REPLAY_SYSTEM_H
#define REPLAY_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

/* Makes standard input binary, and a file-size limit an error in place of a signal. */
void system_prepare(void);

enum { SYSTEM_UNFINISHED_LIMIT = 3 };

/* Has the file removed if a signal, such as Ctrl-C's, ends the run. Borrows `path`. */
void system_remove_on_signal(const char *path);
void system_keep_on_signal(const char *path);

/* Whether `path` is, under any name, a file that a signal would remove. */
bool system_is_unfinished(const char *path);

/* Ends the run from a signal handler with status 1, and removes the unfinished files. */
void system_abandon_run(void);

/* Calls a signal handler several times in each second of processor time. Sets errno on failure. */
bool system_start_ticks(void (*handler)(int), int per_second);

/* The letters that regcomp() gives a meaning after a backslash, apart from d, s, t and w. */
#if defined(__GLIBC__)
#define SYSTEM_REGEX_ESCAPES "bB"
#elif defined(__linux__) && !defined(__BIONIC__) /* musl */
#define SYSTEM_REGEX_ESCAPES "bBaefnrx"
#else
#define SYSTEM_REGEX_ESCAPES ""
#endif

bool system_is_terminal(FILE *stream);

/* Seconds since some fixed moment. */
double system_seconds(void);

/* Seconds of this thread's processor time, which stands still while other programs run. */
double system_processor_seconds(void);

/* Whether `path` is a regular file that `other` names too. "-" is standard input. */
bool system_same_file(const char *path, const char *other);

/* Whether a rename may stand in for writing to `path`: it is absent, or a plain writable file. */
bool system_can_replace(const char *path);

/* Renames `from` over `to`, which keeps its permissions. Sets errno on failure. */
bool system_replace(const char *from, const char *to);

/* A nameless file for reading and writing, in TMPDIR if that is set. Sets errno on failure. */
FILE *system_scratch_file(void);

#endif
