/* Reads commands from standard input. Each is a line that has a verb, and up to three integers. */
#ifndef EXAMPLES_COMMANDS_H
#define EXAMPLES_COMMANDS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r\n"
#define GREATEST_NUMBER 1000000000

enum { MOST_NUMBERS = 3 };

struct command {
    const char *verb;
    size_t count;
    int64_t numbers[MOST_NUMBERS];
};

/* Carries out a command. Returns what is wrong with it, or NULL. */
typedef const char *obey_fn(void *state, const struct command *command);

static bool is_command(const struct command *command, const char *verb, size_t count)
{
    return strcmp(command->verb, verb) == 0 && command->count == count;
}

static const char *obey_line(char *line, obey_fn *obey, void *state)
{
    if (!strchr(line, '\n') && !feof(stdin))
        return "it is too long, or is not text";
    struct command command = {.verb = strtok(line, BLANKS)};
    if (!command.verb)
        return NULL;
    for (char *word, *end; (word = strtok(NULL, BLANKS));) {
        const long long number = strtoll(word, &end, 10);
        if (*end || number < -GREATEST_NUMBER || number > GREATEST_NUMBER ||
            command.count == MOST_NUMBERS)
            return "expected a verb, and up to three integers from -10^9 to 10^9";
        command.numbers[command.count++] = number;
    }
    return obey(state, &command);
}

/* Stops at the first failure, and reports it. */
static bool obey_commands(const char *program, obey_fn *obey, void *state)
{
    const char *problem = NULL;
    unsigned long lines = 0;
    for (char line[100]; !problem && fgets(line, sizeof line, stdin); lines++)
        problem = obey_line(line, obey, state);
    if (!problem && ferror(stdin))
        problem = "the input cannot be read past it";
    if (problem)
        fprintf(stderr, "%s: line %lu: %s\n", program, lines, problem);
    return !problem;
}

#endif
