/* sabst-bench: chooses workloads and contenders, has them measured, and reports. */
#include "options.h"
#include "report.h"
#include "system.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* Ten million keys take long to insert, so growth has few contenders unless others are named. */
#define GROWTH_CONTENDERS "sabst-batch,bsd-splay,bsd-rb,absl-btree"

static struct workload *gather_workloads(const struct options *options, size_t *count)
{
    struct workload *workloads =
        pages_allocate(2 * options->input_count + generated_count(), sizeof *workloads);
    struct workload *next = workloads;
    for (size_t i = 0; i < options->input_count; i++) {
        const struct input *input = &options->inputs[i];
        if (input->words) {
            *next++ = read_words(input->path, options->limit);
        } else {
            next[0] = read_trace(input->path, options->limit);
            next[1] = permute_trace(&next[0]);
            next += 2;
        }
    }
    for (size_t i = 0; i < generated_count(); i++)
        *next++ = generated_workload(i);
    *count = (size_t)(next - workloads);
    return workloads;
}

static void check_filters(const struct options *options, const struct workload *workloads,
                          size_t count)
{
    const char **names = pages_allocate(2 * count + CONTENDER_COUNT, sizeof *names);
    for (size_t i = 0; i < count; i++) {
        names[2 * i] = workloads[i].name;
        names[2 * i + 1] = group_names[workloads[i].group];
    }
    check_filter(options->workloads, "workload", names, 2 * count);
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        names[id] = contenders[id].name;
    check_filter(options->contenders, "contender", names, CONTENDER_COUNT);
    pages_free(names);
}

static void print_names(const struct workload *workloads, size_t count)
{
    puts("Workloads, and their groups:");
    for (size_t i = 0; i < count; i++)
        printf("  %-24s %s\n", workloads[i].name, group_names[workloads[i].group]);
    puts("Contenders:");
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        printf("  %-24s %s\n", contenders[id].name, contenders[id].description);
}

static void print_missing_peers(void)
{
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        if (!contenders[id].for_integers)
            printf("- Missing: %s, which needs %s.\n", contenders[id].name, contenders[id].needs);
}

static void print_conditions(const struct options *options)
{
    size_t length;
    char *processors = read_file("/proc/cpuinfo", &length);
    const char *line = strstr(processors, "model name");
    const char *model = line ? strstr(line, ": ") : NULL;
    model = model ? model + 2 : "an unnamed processor";
    printf("- sabst %s, %s, on %.*s.\n", sabst_version(), BUILD_DESCRIPTION,
           (int)strcspn(model, "\n"), model);
    pages_free(processors);
    printf("- Rounds: %zu, of at least %zu requests. Figures are medians; ± is half the range.\n",
           options->rounds, options->requests);
    if (options->limit != SIZE_MAX)
        printf("- Files are cut to %zu requests.\n", options->limit);
}

static struct result run(struct workload *workload, const struct options *options)
{
    const char *filter = options->contenders;
    if (!filter && workload->group == GROUP_GROWTH)
        filter = GROWTH_CONTENDERS;
    bool chosen[CONTENDER_COUNT];
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        chosen[id] = filter_matches(filter, contenders[id].name);

    if (workload->generator)
        generate(workload, options->requests, options->rounds);
    workload->passes = (options->requests + workload->timed - 1) / workload->timed;
    struct result result = measure(workload, chosen, options->rounds);
    pages_free(workload->initial);
    pages_free(workload->requests);
    workload->initial = workload->requests = NULL;
    return result;
}

static void close_output(FILE *file, const char *name)
{
    bool failed = ferror(file);
    if (fclose(file) != 0 || failed)
        fail("cannot write %s", name);
}

static void run_all(struct workload *workloads, size_t count, const struct options *options)
{
    FILE *csv = options->csv ? fopen(options->csv, "w") : NULL;
    if (options->csv && !csv)
        fail("%s: %s", options->csv, strerror(errno));
    print_conditions(options);
    print_missing_peers();

    struct result *results = pages_allocate(count, sizeof *results);
    size_t done = 0;
    for (struct workload *workload = workloads; workload < workloads + count; workload++) {
        if (!filter_matches(options->workloads, workload->name) &&
            !filter_matches(options->workloads, group_names[workload->group]))
            continue;
        if (isatty(STDERR_FILENO)) {
            fflush(stdout);
            fprintf(stderr, "Running %s\n", workload->name);
        }
        results[done++] = run(workload, options);
    }

    print_tables(results, done);
    print_targets(results, done);
    if (csv) {
        write_csv(csv, results, done);
        close_output(csv, options->csv);
    }
}

int main(int argc, char **argv)
{
    struct options options = parse_options(argc, argv);
    size_t count;
    struct workload *workloads = gather_workloads(&options, &count);
    check_filters(&options, workloads, count);
    if (options.list) {
        print_names(workloads, count);
        print_missing_peers();
    } else {
        stay_on_one_processor();
        run_all(workloads, count, &options);
    }
    close_output(stdout, "the standard output");
    return 0;
}
