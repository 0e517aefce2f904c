/* Linked into sabst-replay with --wrap, it fails allocation number $FAIL_AT, trees' included. */
#include <errno.h>
#include <sabst/sabst.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* The linker's names are reserved ones, so they are given as labels. */
void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *block, size_t size) __asm__("__real_realloc");
sabst_status real_create(const sabst_options *options,
                         sabst_tree **tree) __asm__("__real_sabst_create");

void *failing_malloc(size_t size) __asm__("__wrap_malloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *failing_realloc(void *block, size_t size) __asm__("__wrap_realloc");
sabst_status failing_create(const sabst_options *options,
                            sabst_tree **tree) __asm__("__wrap_sabst_create");

/* A coverage build allocates as it exits, and cannot cope with failure. */
static bool is_exiting;

static void note_exit(void)
{
    is_exiting = true;
}

static bool fails(void)
{
    static unsigned long allocations;
    const char *doomed = getenv("FAIL_AT");
    if (allocations == 0)
        atexit(note_exit);
    if (!doomed || is_exiting || ++allocations != strtoul(doomed, NULL, 10))
        return false;
    fputs("[failed]\n", stderr);
    return true;
}

void *failing_malloc(size_t size)
{
    return fails() ? NULL : real_malloc(size);
}

void *failing_calloc(size_t count, size_t size)
{
    return fails() ? NULL : real_calloc(count, size);
}

void *failing_realloc(void *block, size_t size)
{
    return fails() ? NULL : real_realloc(block, size);
}

#ifdef HAVE_REGEX

#include <regex.h>

typedef int compile_fn(regex_t *compiled, const char *text, int flags);
typedef int search_fn(const regex_t *compiled, const char *text, size_t count, regmatch_t *groups,
                      int flags);

compile_fn real_regcomp __asm__("__real_regcomp");
search_fn real_regexec __asm__("__real_regexec");
compile_fn failing_regcomp __asm__("__wrap_regcomp");
search_fn failing_regexec __asm__("__wrap_regexec");

/* The C library's own allocations cannot be wrapped, so these fail as glibc's do. */

int failing_regcomp(regex_t *compiled, const char *text, int flags)
{
    return fails() ? REG_ESPACE : real_regcomp(compiled, text, flags);
}

/* With $FAIL_SEARCHES, memory never comes back. */
int failing_regexec(const regex_t *compiled, const char *text, size_t count, regmatch_t *groups,
                    int flags)
{
    if (!fails() && !getenv("FAIL_SEARCHES"))
        return real_regexec(compiled, text, count, groups, flags);
    errno = ENOMEM;
    return REG_NOMATCH;
}

#endif

static void *allocate(size_t size, void *context)
{
    (void)context;
    return failing_malloc(size);
}

static void deallocate(void *block, size_t size, void *context)
{
    (void)size;
    (void)context;
    free(block);
}

sabst_status failing_create(const sabst_options *options, sabst_tree **tree)
{
    sabst_options failing = *options;
    failing.allocate = allocate;
    failing.deallocate = deallocate;
    return real_create(&failing, tree);
}
