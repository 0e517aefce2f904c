/* Everything that goes to standard error: errors, notes and the progress line. */
#ifndef REPLAY_MESSAGE_H
#define REPLAY_MESSAGE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#if defined(__clang__) || (defined(__GNUC__) && !defined(_WIN32))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#else
#define PRINTF_LIKE(format_index)
#endif

/* Where something was found. The file may be NULL and the line 0. */
struct place {
    const char *file;
    uint64_t line;
};

#define NOWHERE ((struct place){NULL, 0})

/* Prints one line, escaped for a terminal. */
void say(struct place place, const char *format, ...) PRINTF_LIKE(2);

/* An error is said once, where it is found. Callers only pass on the `false`. */
#define FAIL(...) (say(__VA_ARGS__), false)
#define FAIL_NO_MEMORY(place) FAIL(place, "out of memory")

/* Sends messages to another stream than standard error. */
void messages_redirect(FILE *stream);

/* On a terminal, once the run has lasted half a second, keeps one line up to date. */
void progress_show(const char *activity, uint64_t requests);

/* Shows that line at once, ahead of a single step that may be long. */
void progress_announce(const char *activity, uint64_t requests);

void progress_clear(void);

#endif
