#include "options.h"

#include "system.h"

#include <ctype.h>
#include <fnmatch.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_REQUESTS = 100000000, MAX_SECONDS = 3600, PATTERN_SIZE = 256 };

static const struct effort usual_effort = {
    .requests = 100000, .least_rounds = 5, .most_rounds = 21, .seconds = 2};

static const char usage[] =
    "Usage: sabst-bench [OPTION]... [FILE]...\n"
    "Time sabst beside other containers, and print Markdown tables.\n"
    "\n"
    "      --words FILE       run the words of a text as string keys; may be repeated\n"
    "  -w, --workloads LIST   only these workloads or groups\n"
    "  -c, --contenders LIST  only sabst and these contenders; 'headline' names the summary's\n"
    "  -s, --seconds N        give a workload as many rounds as fit, from 5 to 21 (default 2)\n"
    "  -r, --rounds N         give each exactly N rounds\n"
    "  -n, --requests N       time at least N requests in a turn (default 100000)\n"
    "      --limit N          use only the first N requests of each file\n"
    "      --csv FILE         write the results for chart.gnuplot\n"
    "      --list             name the workloads and contenders, and run nothing\n"
    "  -h, --help             show this text\n"
    "\n"
    "A LIST holds shell patterns separated by commas, such as 'traces,*-1e3'.\n"
    "\n"
    "FILE        holds                                  and joins the groups\n"
    "NAME.ops    'insert KEY' or 'delete KEY' a line    heap, blocks\n"
    "NAME.edits  'POSITION DELETED INSERTED' on a line, edits, edit-latency\n"
    "            then that many bytes and a newline\n"
    "NAME.in     a case of Library Checker's problem    path-sums, connectivity\n"
    "            Dynamic Tree Vertex Add Path Sum\n"
    "any other   a key a line, decimal or 0x            traces, ceilings, fresh,\n"
    "                                                   copied-values, latency\n"
    "\n"
    "Generated workloads need no file. The contender sabst is the intrusive tree in blocks and\n"
    "timers, the sequence on a text, the rope in walks and ranges, the forest in connectivity\n"
    "and path-sums, and else the map.\n";

static _Noreturn void bad_usage(void)
{
    fputs("Try --help, or --list for the names.\n", stderr);
    exit(2);
}

static size_t parse_count(const char *option, const char *text, size_t most)
{
    char *end;
    unsigned long long count = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end || count < 1 || count > most) {
        warnx("%s takes a number from 1 to %zu, not '%s'", option, most, text);
        bad_usage();
    }
    return (size_t)count;
}

struct options parse_options(int argc, char **argv)
{
    enum { OPERAND = 1, WORDS, LIMIT, CSV, LIST };
    static const struct option known[] = {
        {"words", required_argument, NULL, WORDS},
        {"workloads", required_argument, NULL, 'w'},
        {"contenders", required_argument, NULL, 'c'},
        {"seconds", required_argument, NULL, 's'},
        {"rounds", required_argument, NULL, 'r'},
        {"requests", required_argument, NULL, 'n'},
        {"limit", required_argument, NULL, LIMIT},
        {"csv", required_argument, NULL, CSV},
        {"list", no_argument, NULL, LIST},
        {"help", no_argument, NULL, 'h'},
        {NULL, 0, NULL, 0},
    };
    struct options options = {.effort = usual_effort, .limit = SIZE_MAX};
    options.inputs = pages_allocate((size_t)argc, sizeof *options.inputs);
    for (int option; (option = getopt_long(argc, argv, "-w:c:s:r:n:h", known, NULL)) != -1;) {
        switch (option) {
        case OPERAND:
        case WORDS:
            options.inputs[options.input_count++] = (struct input){optarg, option == WORDS};
            break;
        case 'w':
            options.workloads = optarg;
            break;
        case 'c':
            options.contenders = optarg;
            break;
        case 's':
            options.effort.seconds = parse_count("--seconds", optarg, MAX_SECONDS);
            break;
        case 'r':
            options.effort.least_rounds = options.effort.most_rounds =
                parse_count("--rounds", optarg, MAX_ROUNDS);
            break;
        case 'n':
            options.effort.requests = parse_count("--requests", optarg, MAX_REQUESTS);
            break;
        case LIMIT:
            options.limit = parse_count("--limit", optarg, MAX_REQUESTS);
            break;
        case CSV:
            options.csv = optarg;
            break;
        case LIST:
            options.list = true;
            break;
        case 'h':
            fputs(usage, stdout);
            exit(0);
        default:
            bad_usage();
        }
    }
    while (optind < argc)
        options.inputs[options.input_count++] = (struct input){argv[optind++], false};
    return options;
}

/* Copies out the list's first pattern, and returns the rest of the list or NULL. */
static const char *take_pattern(const char *list, char pattern[PATTERN_SIZE])
{
    size_t length = strcspn(list, ",");
    snprintf(pattern, PATTERN_SIZE, "%.*s", (int)length, list);
    return list[length] ? list + length + 1 : NULL;
}

bool filter_matches(const char *filter, const char *name)
{
    bool matches = !filter;
    for (char pattern[PATTERN_SIZE]; filter && !matches;) {
        filter = take_pattern(filter, pattern);
        matches = fnmatch(pattern, name, 0) == 0;
    }
    return matches;
}

void check_filter(const char *filter, const char *kind, const char *const *names, size_t count)
{
    for (char pattern[PATTERN_SIZE]; filter;) {
        filter = take_pattern(filter, pattern);
        bool matches = false;
        for (size_t i = 0; i < count && !matches; i++)
            matches = filter_matches(pattern, names[i]);
        if (!matches) {
            warnx("no %s matches '%s'", kind, pattern);
            bad_usage();
        }
    }
}
