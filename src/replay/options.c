#include "options.h"

#include "base/budget.h"
#include "base/system.h"
#include "read/trace.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Switches come first, and those that only --generate takes last. */
enum flag {
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_JSON,
    FLAG_FINAL,
    FLAG_BOUNDS,
    FLAG_STATIC_OPT,
    FLAG_OPT,
    FLAG_RIVALS,
    FLAG_TIME,
    FLAG_NO_QUOTES,
    FLAG_SKIP_EMPTY,
    FLAG_WORDS,
    FLAG_ALGORITHM,
    FLAG_DELETION,
    FLAG_INITIAL,
    FLAG_COLUMN,
    FLAG_SEPARATOR,
    FLAG_FORMAT,
    FLAG_KEYS,
    FLAG_VERBS,
    FLAG_VERB_COLUMN,
    FLAG_MATCH,
    FLAG_MATCH_SECONDS,
    FLAG_RECORD,
    FLAG_OFFSET,
    FLAG_CSV,
    FLAG_SVG,
    FLAG_DOT,
    FLAG_GENERATE,
    FLAG_REQUESTS,
    FLAG_DISTINCT,
    FLAG_SEED,
    FLAG_SKEW,
    FLAG_WINDOW,
    FLAG_COUNT
};

static const char *const flag_names[FLAG_COUNT] = {
    "--help",      "--version",  "--json",        "--final",     "--bounds",        "--static-opt",
    "--opt",       "--rivals",   "--time",        "--no-quotes", "--skip-empty",    "--words",
    "--algorithm", "--deletion", "--initial",     "--column",    "--separator",     "--format",
    "--keys",      "--verbs",    "--verb-column", "--match",     "--match-seconds", "--record",
    "--offset",    "--csv",      "--svg",         "--dot",       "--generate",      "--requests",
    "--distinct",  "--seed",     "--skew",        "--window"};

/* Each flag's value, "" for a switch, or NULL when it was not given. */
struct given {
    const char *values[FLAG_COUNT];
    const char *file;
};

static enum flag find_flag(struct span name)
{
    int flag = 0;
    while (flag < FLAG_COUNT && !span_spells(name, flag_names[flag]))
        flag++;
    return span_spells(name, "-h") ? FLAG_HELP : (enum flag)flag;
}

static bool collect(struct given *given, int argc, char *const *argv)
{
    bool flags_ended = false;
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i];
        if (!flags_ended && strcmp(word, "--") == 0) {
            flags_ended = true;
            continue;
        }
        if (flags_ended || word[0] != '-' || word[1] == '\0') {
            if (given->file)
                return FAIL(NOWHERE, "one trace at a time: got '%s' and '%s'", given->file, word);
            given->file = word;
            continue;
        }

        const struct span name = {word, word + strcspn(word, "=")};
        const enum flag flag = find_flag(name);
        const char *value = *name.end == '=' ? name.end + 1 : NULL;
        if (flag == FLAG_COUNT)
            return FAIL(NOWHERE, "unknown option '%.*s%s'", SPAN_ARGS(name));
        if (flag <= FLAG_WORDS) {
            if (value)
                return FAIL(NOWHERE, "%s takes no value", flag_names[flag]);
            given->values[flag] = "";
            continue;
        }
        if (!value && i + 1 < argc && strncmp(argv[i + 1], "--", 2) != 0)
            value = argv[++i];
        if (!value || !*value)
            return FAIL(NOWHERE, "%s needs a value", flag_names[flag]);
        if (given->values[flag])
            return FAIL(NOWHERE, "%s is given twice", flag_names[flag]);
        given->values[flag] = value;
    }
    return true;
}

static const struct name *choose_word(enum flag flag, struct span word, const struct name *names)
{
    const struct name *found = name_find(names, word);
    char list[128] = "";
    for (const struct name *each = names; !found && each->text; each++) {
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s",
                 !used          ? ""
                 : each[1].text ? ", "
                                : " or ",
                 each->text);
    }
    if (!found)
        say(NOWHERE, "%s takes %s, not '%.*s%s'", flag_names[flag], list, SPAN_ARGS(word));
    return found;
}

/* Leaves `*value` alone if the flag was not given. */
static bool choose(const struct given *given, enum flag flag, const struct name *names, int *value)
{
    if (!given->values[flag])
        return true;
    const struct name *found = choose_word(flag, span_of(given->values[flag]), names);
    if (found)
        *value = found->value;
    return found != NULL;
}

static bool is_all_digits(const char *text)
{
    return text[strspn(text, "0123456789")] == '\0';
}

static bool take_number(const struct given *given, enum flag flag, uint64_t least, uint64_t most,
                        uint64_t *number)
{
    const char *text = given->values[flag];
    if (!text)
        return true;
    errno = 0;
    *number = strtoull(text, NULL, 10);
    if (!is_all_digits(text) || errno != 0 || *number < least || *number > most)
        return FAIL(NOWHERE, "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                    flag_names[flag], least, most, text);
    return true;
}

static bool exclude(const struct given *given, enum flag one, enum flag other)
{
    return !given->values[one] || !given->values[other] ||
           FAIL(NOWHERE, "%s cannot be used with %s", flag_names[one], flag_names[other]);
}

static bool parse_generating(struct generating *generating, const struct given *given)
{
    int sequence = 0;
    *generating =
        (struct generating){.requests = 100000, .distinct = 1024, .seed = 1, .skew = 0.99};
    for (int flag = 0; flag < FLAG_GENERATE; flag++) {
        if (!exclude(given, (enum flag)flag, FLAG_GENERATE))
            return false;
    }
    if (given->file)
        return FAIL(NOWHERE, "--generate writes to standard output, and takes no file");
    if (!choose(given, FLAG_GENERATE, sequence_names, &sequence) ||
        !take_number(given, FLAG_REQUESTS, 1, UINT64_MAX, &generating->requests) ||
        !take_number(given, FLAG_DISTINCT, 1, UINT64_C(1) << 63, &generating->distinct) ||
        !take_number(given, FLAG_SEED, 0, UINT64_MAX, &generating->seed))
        return false;
    generating->sequence = (enum sequence)sequence;
    generating->window = generating->distinct < 16 ? generating->distinct : 16;
    if (given->values[FLAG_WINDOW] && generating->sequence != SEQUENCE_WORKING_SET)
        return FAIL(NOWHERE, "--window is for --generate working-set");

    const char *skew = given->values[FLAG_SKEW];
    if (skew) {
        char *end;
        generating->skew = strtod(skew, &end);
        if (generating->sequence != SEQUENCE_ZIPF)
            return FAIL(NOWHERE, "--skew is for --generate zipf");
        if (*end || !(generating->skew >= 0 && generating->skew <= 100))
            return FAIL(NOWHERE, "--skew takes a number from 0 to 100, not '%s'", skew);
    }
    return take_number(given, FLAG_WINDOW, 1, generating->distinct, &generating->window);
}

static bool parse_records(struct trace_options *reading, const struct given *given)
{
    const size_t width = format_width(reading->format);
    uint64_t record = width;
    uint64_t offset = 0;
    if (given->values[FLAG_RECORD] && width == 0)
        return FAIL(NOWHERE, "--record is for --format");
    if (given->values[FLAG_OFFSET] && !given->values[FLAG_RECORD])
        return FAIL(NOWHERE, "--offset is the key's place in each record, so it needs --record");
    if (!take_number(given, FLAG_RECORD, width, SOURCE_LIMIT, &record) ||
        !take_number(given, FLAG_OFFSET, 0, record - width, &offset))
        return false;
    reading->record = (size_t)record;
    reading->offset = (size_t)offset;
    return true;
}

static bool parse_column(const struct given *given, enum flag flag, struct column *column)
{
    const char *name = given->values[flag];
    uint64_t number = 0;
    if (name && is_all_digits(name + (*name == '-')) &&
        !take_number(given, flag, 1, SOURCE_LIMIT, &number))
        return false;
    *column = (struct column){(size_t)number, number > 0 ? NULL : name};
    return true;
}

static bool parse_columns(struct trace_options *reading, const struct given *given)
{
    const char *verbs = given->values[FLAG_VERB_COLUMN];
    if (verbs && !given->values[FLAG_COLUMN])
        return FAIL(NOWHERE, "--verb-column needs --column, to say where the keys are");
    if (verbs && reading->verbs.are_off && strcmp(verbs, "none") != 0)
        return FAIL(NOWHERE, "--verb-column cannot be used with --verbs none");
    reading->has_no_verb_column = verbs && strcmp(verbs, "none") == 0;
    return parse_column(given, FLAG_COLUMN, &reading->column) &&
           (reading->has_no_verb_column ||
            parse_column(given, FLAG_VERB_COLUMN, &reading->verb_column));
}

/* What is not the name of a separator is the separator itself. */
static struct separator parse_separator(const struct given *given)
{
    const char *text = given->values[FLAG_SEPARATOR] ? given->values[FLAG_SEPARATOR] : "auto";
    const struct name *name = name_find(separator_names, span_of(text));
    return (struct separator){.kind = name ? (enum separator_kind)name->value : SEPARATOR_TEXT,
                              .ignores_quotes = given->values[FLAG_NO_QUOTES] != NULL,
                              .text = name ? NULL : text};
}

static bool parse_reading(struct trace_options *reading, const struct given *given)
{
    static const enum flag conflicts[][2] = {
        {FLAG_WORDS, FLAG_FORMAT},      {FLAG_WORDS, FLAG_MATCH},
        {FLAG_FORMAT, FLAG_MATCH},      {FLAG_WORDS, FLAG_COLUMN},
        {FLAG_WORDS, FLAG_SEPARATOR},   {FLAG_WORDS, FLAG_VERBS},
        {FLAG_FORMAT, FLAG_COLUMN},     {FLAG_FORMAT, FLAG_SEPARATOR},
        {FLAG_FORMAT, FLAG_VERBS},      {FLAG_MATCH, FLAG_COLUMN},
        {FLAG_MATCH, FLAG_SEPARATOR},   {FLAG_WORDS, FLAG_SKIP_EMPTY},
        {FLAG_FORMAT, FLAG_SKIP_EMPTY}, {FLAG_FORMAT, FLAG_NO_QUOTES}};
    static const struct name formats[] = {{"be32", FORMAT_BE32},
                                          {"be64", FORMAT_BE64},
                                          {"le32", FORMAT_LE32},
                                          {"le64", FORMAT_LE64},
                                          {NULL, 0}};
    static const struct name kinds[] = {{"auto", KEYS_AUTO},         {"signed", KEYS_SIGNED},
                                        {"unsigned", KEYS_UNSIGNED}, {"hex", KEYS_HEX},
                                        {"text", KEYS_TEXT},         {NULL, 0}};
    const char *pattern = given->values[FLAG_MATCH];
    int format = given->values[FLAG_WORDS] ? FORMAT_WORDS : pattern ? FORMAT_MATCH : FORMAT_LINES;
    int keys = KEYS_AUTO;
    for (size_t i = 0; i < COUNT_OF(conflicts); i++) {
        if (!exclude(given, conflicts[i][0], conflicts[i][1]))
            return false;
    }
    if (!choose(given, FLAG_FORMAT, formats, &format) || !choose(given, FLAG_KEYS, kinds, &keys))
        return false;
    if (format == FORMAT_WORDS ? keys != KEYS_AUTO && keys != KEYS_TEXT
                               : format > FORMAT_WORDS && (keys == KEYS_TEXT || keys == KEYS_HEX))
        return FAIL(NOWHERE, "--keys %s cannot be used with %s", given->values[FLAG_KEYS],
                    format == FORMAT_WORDS ? "--words" : "--format");
    *reading = (struct trace_options){.format = (enum trace_format)format,
                                      .keys = (enum key_kind)keys,
                                      .separator = parse_separator(given),
                                      .skips_empty = given->values[FLAG_SKIP_EMPTY] != NULL};
    return verbs_parse(&reading->verbs, given->values[FLAG_VERBS]) &&
           parse_columns(reading, given) && parse_records(reading, given);
}

static bool parse_pattern(struct trace_options *reading, const struct given *given,
                          bool *is_bad_usage)
{
    const char *pattern = given->values[FLAG_MATCH];
    uint64_t seconds = BUDGET_DEFAULT_SECONDS;
    if (!pattern)
        return !given->values[FLAG_MATCH_SECONDS] ||
               FAIL(NOWHERE, "--match-seconds is for --match");
    if (!take_number(given, FLAG_MATCH_SECONDS, 1, UINT32_MAX, &seconds))
        return false;
    bool lacks_memory = false;
    const bool has_timer = budget_start(seconds);
    const bool ok = has_timer && pattern_start(reading, pattern, &lacks_memory);
    *is_bad_usage = has_timer && !lacks_memory;
    return ok;
}

static bool parse_algorithms(struct plan *plan, const char *list)
{
    while (list) {
        const struct span word = span_trim(span_take_item(&list));
        const struct name *found = choose_word(FLAG_ALGORITHM, word, algorithm_names);
        if (!found)
            return false;
        size_t at = 0;
        while (at < plan->algorithm_count && (int)plan->algorithms[at] != found->value)
            at++;
        plan->algorithms[at] = (enum algorithm)found->value;
        plan->algorithm_count += at == plan->algorithm_count;
    }
    return true;
}

static bool parse_plan(struct options *options, const struct given *given)
{
    const char *algorithms = given->values[FLAG_ALGORITHM];
    const char *initial = given->values[FLAG_INITIAL];
    const struct name *shape = initial ? name_find(shape_names, span_of(initial)) : NULL;
    int deletion = SABST_DELETE_COLE;
    if (!choose(given, FLAG_DELETION, deletion_names, &deletion))
        return false;
    options->initial_file = shape ? NULL : initial;
    options->plan =
        (struct plan){.deletion = (sabst_deletion)deletion,
                      .shape = shape ? (enum shape)shape->value : SHAPE_NONE,
                      .bounds = given->values[FLAG_BOUNDS] || given->values[FLAG_STATIC_OPT],
                      .large_static_tree = given->values[FLAG_STATIC_OPT] != NULL,
                      .optima = given->values[FLAG_OPT] != NULL,
                      .rivals = given->values[FLAG_RIVALS] != NULL,
                      .time = given->values[FLAG_TIME] != NULL};
    struct plan *plan = &options->plan;
    if (!parse_algorithms(plan, algorithms ? algorithms : "splay,top-down"))
        return false;
    /* The upper bound on the optimum has to come from another algorithm. */
    if (plan->bounds && plan->algorithm_count == 1 && plan->algorithms[0] == ALGORITHM_BOUNDED)
        plan->algorithms[plan->algorithm_count++] = ALGORITHM_TOP_DOWN;
    return true;
}

static bool clashes(const char *output, const char *other)
{
    return other && (strcmp(output, other) == 0 || system_same_file(output, other));
}

static bool parse_files(struct options *options, const struct given *given)
{
    const char *initial = options->initial_file;
    options->trace = given->file ? given->file : "-";
    if (!given->file && system_is_terminal(stdin))
        return FAIL(NOWHERE, "name a trace, or give - to type one");
    if (initial && strcmp(initial, "-") == 0 && strcmp(options->trace, "-") == 0)
        return FAIL(NOWHERE, "--initial and the trace cannot both be standard input");

    for (int kind = 0; kind < OUTPUT_COUNT; kind++) {
        const char *flag = flag_names[FLAG_CSV + kind];
        const char *path = options->outputs[kind] = given->values[FLAG_CSV + kind];
        if (!path)
            continue;
        if (strcmp(path, "-") == 0) {
            if (options->json || options->final)
                return FAIL(NOWHERE, "%s - takes the place of the report, so name a file", flag);
        } else if (clashes(path, options->trace) || clashes(path, initial)) {
            return FAIL(NOWHERE, "%s would overwrite the input '%s'", flag, path);
        }
        for (int other = 0; other < kind; other++) {
            if (clashes(path, options->outputs[other]))
                return FAIL(NOWHERE, "%s and %s both write to '%s'", flag_names[FLAG_CSV + other],
                            flag, path);
        }
    }
    return true;
}

bool options_parse(struct options *options, int argc, char *const *argv, bool *is_bad_usage)
{
    struct given given = {{NULL}, NULL};
    *is_bad_usage = true;
    if (!collect(&given, argc, argv))
        return false;
    *options = (struct options){.action = given.values[FLAG_HELP]       ? ACTION_HELP
                                          : given.values[FLAG_VERSION]  ? ACTION_VERSION
                                          : given.values[FLAG_GENERATE] ? ACTION_GENERATE
                                                                        : ACTION_REPLAY,
                                .json = given.values[FLAG_JSON] != NULL,
                                .final = given.values[FLAG_FINAL] != NULL};
    if (options->action != ACTION_REPLAY)
        return options->action != ACTION_GENERATE || parse_generating(&options->generating, &given);
    for (int flag = FLAG_GENERATE; flag < FLAG_COUNT; flag++) {
        if (given.values[flag])
            return FAIL(NOWHERE, "%s is for --generate", flag_names[flag]);
    }
    return parse_reading(&options->reading, &given) && parse_plan(options, &given) &&
           parse_files(options, &given) && parse_pattern(&options->reading, &given, is_bad_usage);
}

void options_free(struct options *options)
{
    pattern_free(options->reading.pattern);
}
