/* The regular expression of --match: its limits and escapes, and the C library's matcher. */
#include "read/trace.h"

#ifdef HAVE_REGEX

#include "base/budget.h"
#include "base/system.h"

#include <errno.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

enum { GROUP_LIMIT = 32, PATTERN_LIMIT = 2000 };

struct pattern {
    regex_t compiled;
    bool is_compiled;
    bool has_matched;
    char line[SOURCE_LIMIT + 1]; /* regexec() needs a NUL at the end */
    char text[];                 /* with its escapes expanded */
};

/* Skips one character, escape, bracket expression or count in braces. */
static const char *skip_token(const char *text)
{
    const char *end = text + 1;
    if (*text == '[') {
        end += *end == '^';
        for (end += *end == ']'; *end && *end != ']'; end++) {
            if (*end == '[' && end[1] && strchr(":.=", end[1]) && strchr(end, ']'))
                end = strchr(end, ']');
        }
    } else if (*text == '{') {
        end += strcspn(end, "}");
    }
    return end + (*end && strchr("[{\\", *text));
}

/* Refuses what would crash or stall regcomp(), which writes out repetitions as copies. */
static bool check_size(const char *text)
{
    size_t starts[GROUP_LIMIT];
    size_t depth = 0;
    size_t size = 0;
    size_t last = 0; /* the size of what a repetition would copy */
    for (; *text; text = skip_token(text)) {
        if (*text == '\\' && text[1] >= '1' && text[1] <= '9')
            return FAIL(NOWHERE,
                        "--match takes an extended expression, which has no back-references");
        size_t copies = strchr("+*?", *text) ? 2 : 0;
        for (const char *at = text; *text == '{' && *at && *at != '}'; at++) {
            const size_t count = strtoul(at + 1, NULL, 10);
            copies = count > copies ? count : copies;
        }
        const size_t before = copies > 0                  ? size - last
                              : *text == ')' && depth > 0 ? starts[--depth]
                                                          : size;
        size += 1 + (copies > 1 ? last * (copies - 1) : 0);
        last = size - before;
        if (copies > PATTERN_LIMIT || size > PATTERN_LIMIT ||
            (*text == '(' && depth == GROUP_LIMIT))
            return FAIL(NOWHERE,
                        "--match has a limit of %d groups, and of %d characters with its "
                        "repetitions written out",
                        GROUP_LIMIT, PATTERN_LIMIT);
        if (*text == '(')
            starts[depth++] = before;
    }
    return true;
}

/* POSIX lacks \d, \s, \w and \t, and regcomp() may take any unknown escape for the bare letter. */
static bool expand_escapes(const char *text, char *output)
{
    static const char letters[] = "dswtDSW"; /* in the order of `sets`, and then negated */
    static const char *const sets[] = {"[:digit:]", "[:space:]", "_[:alnum:]", "\t"};
    for (const char *token = text, *end = text; *text; text++) {
        if (text == end)
            end = skip_token(token = text);
        const bool in_set = *token == '[';
        if (*text != '\\' || !is_letter(text[1]) ||
            (!in_set && strchr(SYSTEM_REGEX_ESCAPES, text[1]))) {
            *output++ = *text;
            if (text[0] == '\\' && text[1] == '\\')
                *output++ = *++text;
            continue;
        }
        const char *letter = strchr(letters, *++text);
        const bool negates = *text <= 'Z';
        if (!letter || (in_set && negates))
            return FAIL(NOWHERE, "--match has no escape \\%c%s; write %c for the letter", *text,
                        in_set ? " within brackets" : "", *text);
        const char *set = sets[(size_t)(letter - letters) % COUNT_OF(sets)];
        output += sprintf(output, in_set ? "%s" : negates ? "[^%s]" : "[%s]", set);
    }
    return true;
}

/* Replaces any compiled form by a fresh one, and returns the code of regcomp(). */
static int compile(struct pattern *pattern)
{
    if (pattern->is_compiled)
        regfree(&pattern->compiled);
    errno = 0;
    const int error = regcomp(&pattern->compiled, pattern->text, REG_EXTENDED);
    pattern->is_compiled = error == 0;
    return error != 0 && errno == ENOMEM ? REG_ESPACE : error;
}

bool pattern_start(struct trace_options *reading, const char *text, bool *lacks_memory)
{
    const size_t room = strlen(text) * sizeof "[^_[:alnum:]]";
    struct pattern *pattern = reading->pattern = calloc(1, sizeof *pattern + room);
    if (!check_size(text) || (pattern && !expand_escapes(text, pattern->text)))
        return false;
    budget_enter(NOWHERE, 0);
    const int error = pattern ? compile(pattern) : REG_ESPACE;
    budget_leave();
    *lacks_memory = error == REG_ESPACE;
    if (*lacks_memory)
        return FAIL(NOWHERE, "cannot compile --match: out of memory");
    if (error != 0) {
        char reason[128];
        regerror(error, &pattern->compiled, reason, sizeof reason);
        return FAIL(NOWHERE, "--match takes a POSIX extended regular expression: %s", reason);
    }
    const size_t groups = pattern->compiled.re_nsub;
    if (groups == 0 || groups > GROUP_LIMIT)
        return FAIL(NOWHERE,
                    "--match takes from 1 to %d groups in parentheses; the last is the key",
                    GROUP_LIMIT);
    return groups > 1 || reading->verbs.count == 0 ||
           FAIL(NOWHERE, "--verbs needs two groups in --match: the verb, and then the key");
}

void pattern_free(struct pattern *pattern)
{
    if (pattern && pattern->is_compiled)
        regfree(&pattern->compiled);
    free(pattern);
}

/*
 * glibc reports a lack of memory as no match, and only errno tells. But malloc() may also set errno
 * and then succeed, so the search is tried once more, from a fresh start.
 */
static int search(struct pattern *pattern, const char *text, int flags, regmatch_t *groups)
{
    for (int tries = 0; tries == 0 || (tries == 1 && compile(pattern) == 0); tries++) {
        errno = 0;
        const int error =
            regexec(&pattern->compiled, text, pattern->compiled.re_nsub + 1, groups, flags);
        if (errno != ENOMEM)
            return error;
    }
    return REG_ESPACE;
}

static struct span group_text(struct span line, regmatch_t group)
{
    if (group.rm_so < 0)
        return (struct span){line.end, line.end};
    return (struct span){line.start + group.rm_so, line.start + group.rm_eo};
}

enum step pattern_find(struct pattern *pattern, struct row line, struct request *request)
{
    const size_t last = pattern->compiled.re_nsub;
    const size_t length = span_length(line.text);
    regmatch_t groups[GROUP_LIMIT + 1];
    regmatch_t second[GROUP_LIMIT + 1];
    memcpy(pattern->line, line.text.start, length);
    pattern->line[length] = '\0';
    budget_enter(line.place, length + 1);
    const int error = search(pattern, pattern->line, 0, groups);
    const int again = error != 0 || pattern->has_matched
                          ? error
                          : search(pattern, pattern->line + groups[0].rm_eo, REG_NOTBOL, second);
    budget_leave();
    if (again != 0 && again != REG_NOMATCH)
        return FAIL_STEP(line.place, "out of memory");
    if (error != 0)
        return STEP_ENDED;
    if (!pattern->has_matched && again == 0 && second[last].rm_eo > second[last].rm_so)
        say(line.place, "note: --match fits this line more than once, but only a line's "
                        "first match counts; grep -oE puts each on a line of its own");
    pattern->has_matched = true;
    request->word = last > 1 ? group_text(line.text, groups[1]) : span_of("");
    request->key.text = group_text(line.text, groups[last]);
    return STEP_READ;
}

#else

bool pattern_start(struct trace_options *reading, const char *text, bool *lacks_memory)
{
    (void)reading, (void)text;
    *lacks_memory = false;
    return FAIL(NOWHERE, "--match is not in this build, which found no regex.h; pick out the keys "
                         "with sed or the like, and pipe them in");
}

/* No pattern ever starts, so these only complete the program. */

void pattern_free(struct pattern *pattern)
{
    (void)pattern;
}

enum step pattern_find(struct pattern *pattern, struct row line, struct request *request)
{
    (void)pattern, (void)line, (void)request;
    return STEP_FAILED;
}

#endif
