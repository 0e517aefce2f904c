/* The project's targets, each beside what this run measured. */
#include "report.h"
#include "system.h"
#include "table.h"

#include <math.h>
#include <string.h>

static const struct target {
    enum contender_id subject;
    enum contender_id rival;
    enum group group;
    enum { FLOOR, AIM, WORST } kind; /* WORST is a floor for each workload up to this group. */
    double least;
    const char *workload; /* If not NULL, only this one of the group. */
} targets[] = {
    {SABST_CACHED, SABST_DEFAULT, GROUP_TRACES, FLOOR, 2.3, NULL},
    {SABST_CACHED, BSD_SPLAY, GROUP_TRACES, FLOOR, 3.5, NULL},
    {SABST_CACHED, ABSL_BTREE, GROUP_TRACES, FLOOR, 2.0, NULL},
    {SABST_CACHED, JUDY, GROUP_TRACES, FLOOR, 1.5, NULL},
    {SABST_CACHED, SABST_DEFAULT, GROUP_GENERATED, WORST, 0.85, NULL},
    {SABST_CACHED, SABST_DEFAULT, GROUP_WORDS, FLOOR, 2.0, NULL},
    {SABST_CACHED, ABSL_BTREE, GROUP_GENERATED, FLOOR, 1.2, "uniform-1e6"},
    {SABST_CACHED, ABSL_HASH, GROUP_TRACES, AIM, 1 / 1.5, NULL},

    {SABST_DEFAULT, BSD_SPLAY, GROUP_TRACES, FLOOR, 1.5, NULL},
    {SABST_DEFAULT, STD_MAP, GROUP_TRACES, FLOOR, 1.5, NULL},
    {SABST_DEFAULT, BOOST_SPLAY, GROUP_TRACES, FLOOR, 1.6, NULL},
    {SABST_DEFAULT, LIBIBERTY, GROUP_TRACES, FLOOR, 1.6, NULL},
    {SABST_DEFAULT, BSD_RB, GROUP_TRACES, FLOOR, 1.2, NULL},
    {SABST_DEFAULT, ABSL_BTREE, GROUP_TRACES, FLOOR, 1.0, NULL},
    {SABST_DEFAULT, BSD_SPLAY, GROUP_FRESH, WORST, 1.0, NULL},
    {SABST_DEFAULT, BSD_SPLAY, GROUP_GENERATED, WORST, 0.85, NULL},
    {SABST_DEFAULT, BSD_SPLAY, GROUP_GENERATED, FLOOR, 1.6, "uniform-1e3"},
    {SABST_DEFAULT, GTREE, GROUP_WORDS, FLOOR, 1.3, NULL},
    {SABST_DEFAULT, LIBIBERTY, GROUP_WORDS, FLOOR, 1.3, NULL},

    {SABST_BOUNDED, SABST_DEFAULT, GROUP_TRACES, FLOOR, 0.6, NULL},
    {SABST_BOUNDED, SABST_DEFAULT, GROUP_TRACES, AIM, 0.75, NULL},
    {SABST_BOUNDED_CACHED, BSD_RB, GROUP_TRACES, FLOOR, 2.0, NULL},

    {SABST_COUNTS, SABST_DEFAULT, GROUP_TRACES, FLOOR, 0.85, NULL},
    {SABST_CUSTOM, GTREE, GROUP_TRACES, FLOOR, 1.3, NULL},
    {SABST_CUSTOM, LIBIBERTY, GROUP_TRACES, FLOOR, 1.3, NULL},
    {SABST_BOTTOM_UP, SABST_DEFAULT, GROUP_TRACES, FLOOR, 0.7, NULL},
    {SABST_BATCH, BSD_SPLAY, GROUP_GENERATED, FLOOR, 3.0, "uniform-1e6"},
    {SABST_BATCH, SABST_DEFAULT, GROUP_TRACES, FLOOR, 1.0, NULL},

    {SABST_DEFAULT, SABST_BY_HAND, GROUP_COPIED_KEYS, FLOOR, 1.1, NULL},
    {SABST_DEFAULT, STD_MAP, GROUP_COPIED_KEYS, FLOOR, 1.3, NULL},
    {SABST_CACHED, JUDY, GROUP_COPIED_KEYS, FLOOR, 1.3, NULL},
    {SABST_DEFAULT, SABST_BY_HAND, GROUP_COPIED_VALUES, FLOOR, 1.05, NULL},

    {SABST_DEFAULT, BSD_SPLAY, GROUP_BLOCKS, FLOOR, 1.0, NULL},
    {SABST_DEFAULT, BOOST_SPLAY, GROUP_BLOCKS, FLOOR, 1.0, NULL},
    {SABST_DEFAULT, BSD_RB, GROUP_BLOCKS, AIM, 1.0, NULL},
    {SABST_DEFAULT, BSD_SPLAY, GROUP_TIMERS, FLOOR, 1.1, NULL},
    {SABST_DEFAULT, BOOST_SPLAY, GROUP_TIMERS, FLOOR, 1.0, NULL},
    {SABST_DEFAULT, BSD_RB, GROUP_TIMERS, AIM, 1.0, NULL},

    {SABST_DEFAULT, BSD_RB, GROUP_WALKS, FLOOR, 0.8, NULL},
    {SABST_DEFAULT, ROPE_NEXT, GROUP_WALKS, FLOOR, 4, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_RANGES, FLOOR, 0.9, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_RANGES, AIM, 1.3, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_CONNECTIVITY, FLOOR, 1.0, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_CONNECTIVITY, AIM, 1.3, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_PATH_SUMS, FLOOR, 0.85, NULL},
    {SABST_DEFAULT, TEXTBOOK, GROUP_PATH_SUMS, AIM, 1.1, NULL},
};

/* The targets that are not speeds. */
static const struct limit {
    const char *title;
    figure_fn *figure;
    enum contender_id subject;
    enum contender_id rival; /* Whose figure divides the subject's, unless it is the subject. */
    enum group group;
    enum { EACH, GREATEST } kind; /* GREATEST takes each side's own worst workload. */
    double most;
    const char *workload;
} limits[] = {
    {"Slowest request", slowest_microseconds, SABST_BOUNDED, BSD_RB, GROUP_LATENCY, GREATEST, 5,
     NULL},
    {"Slowest request", slowest_microseconds, SABST_BOUNDED_CACHED, BSD_RB, GROUP_LATENCY, GREATEST,
     5, NULL},
    {"Mean depth", mean_depth, SABST_BOUNDED, SABST_DEFAULT, GROUP_TRACES, EACH, 1.1, NULL},
    {"Bytes per entry", bytes_per_entry, SABST_BOUNDED, SABST_BOUNDED, GROUP_GENERATED, EACH, 68,
     "uniform-1e6"},
};

/* The one of this name, or all if that is NULL. */
static struct results named(struct results results, const char *workload)
{
    for (; workload && results.begin < results.end; results.begin++)
        if (strcmp(results.begin->workload->name, workload) == 0)
            return only(results.begin);
    return results;
}

/* The contender sabst is whichever container does the job. */
static const char *title_of(enum contender_id id, enum group group)
{
    static const char *const containers[KIND_COUNT] = {
        [KIND_BLOCKS] = "Intrusive tree", [KIND_TIMERS] = "Intrusive tree",
        [KIND_WALKS] = "Rope's walk",     [KIND_RANGES] = "Rope",
        [KIND_CONNECTIVITY] = "Forest",   [KIND_PATH_SUMS] = "Forest",
    };
    const char *container = containers[groups[group].kind];
    return id == SABST_DEFAULT && container ? container : contenders[id].title;
}

static const char *verdict(struct estimate speed, double least)
{
    const bool close = fabs(log(speed.value / least)) < speed.error;
    if (speed.value >= least)
        return close ? "met, within noise" : "met";
    return close ? "MISSED, within noise" : "MISSED";
}

/* This and add_limit() return whether the run had what the row needs. */
static bool add_target(struct table *table, const struct target *target, struct results results)
{
    const struct results scope = named(
        in_groups(results, target->kind == WORST ? GROUP_TRACES : target->group, target->group),
        target->workload);
    struct estimate worst = {INFINITY, NAN};
    const char *worst_name = NULL;
    size_t count = 0;
    for (const struct result *result = scope.begin; result < scope.end; result++) {
        const struct estimate speed = mean_speed(only(result), target->subject, target->rival);
        count += isnan(speed.value) ? 0 : 1;
        if (speed.value < worst.value) {
            worst = speed;
            worst_name = result->workload->name;
        }
    }
    const struct estimate speed =
        target->kind == WORST ? worst : mean_speed(scope, target->subject, target->rival);
    if (!isfinite(speed.value))
        return false;

    table_text(table, "%s", title_of(target->subject, target->group));
    table_text(table, "%s", contenders[target->rival].title);
    if (target->workload)
        table_text(table, "%s", target->workload);
    else if (target->kind == WORST)
        table_text(table, "the worst %s (%zu)",
                   target->group < GROUP_GENERATED ? "real trace" : "of all", count);
    else
        table_text(table, "%s (%zu)", groups[target->group].name, count);
    table_text(table, "%s%.2f", target->kind == AIM ? "aim " : "", target->least);
    table_speed(table, speed);
    table_text(table, "%s", verdict(speed, target->least));
    table_text(table, "%s %.2f", worst_name, worst.value);
    table_end_row(table);
    return true;
}

static double measured(const struct limit *limit, struct results scope)
{
    const double own = greatest(scope, limit->subject, limit->figure);
    return limit->rival == limit->subject ? own
                                          : own / greatest(scope, limit->rival, limit->figure);
}

static bool add_limit(struct table *table, const struct limit *limit, struct results results)
{
    const struct results scope =
        named(in_groups(results, limit->group, limit->group), limit->workload);
    if (isnan(measured(limit, scope)))
        return false;
    struct results worst = only(scope.begin);
    for (const struct result *result = scope.begin; result < scope.end; result++)
        if (measured(limit, only(result)) > measured(limit, worst))
            worst = only(result);
    const double figure = measured(limit, limit->kind == EACH ? worst : scope);

    table_text(table, "%s of %s", limit->title, contenders[limit->subject].title);
    table_text(table, "%s", limit->rival == limit->subject ? "" : contenders[limit->rival].title);
    if (limit->workload)
        table_text(table, "%s", limit->workload);
    else
        table_text(table, "%s (%td)", groups[limit->group].name, scope.end - scope.begin);
    table_number(table, limit->most, 2);
    table_number(table, figure, 2);
    table_text(table, "%s", figure <= limit->most ? "met" : "MISSED");
    table_text(table, "%s %.2f", worst.begin->workload->name, measured(limit, worst));
    table_end_row(table);
    return true;
}

static struct table *start_table(size_t rows, const char *subject, const char *bound)
{
    const char *const headings[] = {subject, "Over", "On", bound, "Measured", "Verdict", "Worst"};
    struct table *table = table_start(rows, 3);
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        table_text(table, "%s", headings[i]);
    table_end_row(table);
    return table;
}

void print_targets(struct results results)
{
    size_t not_run = 0;
    struct table *table = start_table(COUNT_OF(targets), "Speed of", "Floor");
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        not_run += !add_target(table, &targets[i], results);
    table_print(table, "Targets of speed");

    table = start_table(COUNT_OF(limits), "Figure", "At most");
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        not_run += !add_limit(table, &limits[i], results);
    table_print(table, "Other targets");
    if (not_run)
        printf("\nThis run lacks the workloads or contenders for %zu of the %zu targets.\n",
               not_run, COUNT_OF(targets) + COUNT_OF(limits));
}
