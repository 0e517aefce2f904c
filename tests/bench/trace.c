/* Workloads from files. */
#include "random.h"
#include "system.h"
#include "workload.h"

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PERMUTED "-permuted"

/* Named after the file, in characters that mean nothing to Markdown, CSV or a name filter. */
static struct workload start_workload(const char *path, enum group group, size_t file_length)
{
    struct workload workload = {.group = group, .pattern = PATTERN_ADD};
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    size_t length = dot && dot != name ? (size_t)(dot - name) : strlen(name);
    for (size_t i = 0; i < length && i < NAME_SIZE - sizeof PERMUTED; i++)
        workload.name[i] = (char)(isalnum((unsigned char)name[i]) ? name[i] : '-');
    /* A request takes a character and a separator at the least. */
    workload.requests = pages_allocate(file_length / 2 + 1, sizeof(sabst_datum));
    return workload;
}

struct workload read_trace(const char *path, size_t limit)
{
    size_t length;
    char *text = read_file(path, &length);
    struct workload trace = start_workload(path, GROUP_TRACES, length);
    char *next = text;
    for (size_t line = 1; next < text + length && trace.timed < limit; line++, next++) {
        next += strspn(next, " \t\r");
        if (isdigit((unsigned char)next[*next == '-' || *next == '+'])) {
            errno = 0;
            trace.requests[trace.timed++] = sabst_int(strtoll(next, &next, 10));
            if (errno == ERANGE)
                fail("%s:%zu: the key does not fit a signed 64-bit integer", path, line);
            next += strspn(next, " \t\r");
        }
        if (*next != '\n' && next != text + length)
            fail("%s:%zu: expected one decimal key (for a text, use --words)", path, line);
    }
    if (trace.timed == 0)
        fail("%s: no keys", path);
    pages_free(text);
    return trace;
}

/* A word is a run of ASCII letters and non-ASCII bytes. Keys point into the text, which is kept. */
struct workload read_words(const char *path, size_t limit)
{
    size_t length;
    char *text = read_file(path, &length);
    struct workload words = start_workload(path, GROUP_WORDS, length);
    bool in_word = false;
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)text[i];
        bool letter = isalpha(byte) || byte >= 0x80;
        if (!letter)
            text[i] = '\0';
        else if (!in_word && words.timed < limit)
            words.requests[words.timed++] = sabst_ptr(text + i);
        in_word = letter;
    }
    if (words.timed == 0)
        fail("%s: no words", path);
    return words;
}

struct workload permute_trace(const struct workload *trace)
{
    struct workload permuted = *trace;
    memcpy(permuted.name + strlen(trace->name), PERMUTED, sizeof PERMUTED);
    permuted.requests = pages_allocate(trace->timed, sizeof(sabst_datum));
    for (size_t i = 0; i < trace->timed; i++) {
        /* The generator's output is a bijection of its state. */
        uint64_t state = trace->requests[i].u;
        permuted.requests[i] = sabst_uint(random_next(&state));
    }
    return permuted;
}
