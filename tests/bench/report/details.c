/* Tables with a row for each workload. */
#include "report.h"
#include "system.h"
#include "table.h"

#include <math.h>

/* Adds the cell of one contender, for one workload or for a whole group. */
typedef void cell_fn(struct table *table, struct results rows, enum contender_id id);

static void plain_over(struct table *table, struct results rows, enum contender_id id)
{
    table_speed(table, mean_speed(rows, SABST_DEFAULT, id));
}

static void lookaside_over(struct table *table, struct results rows, enum contender_id id)
{
    if (id != SABST_CACHED && contenders[id].headline)
        table_speed(table, mean_speed(rows, SABST_CACHED, id));
    else
        table_number(table, NAN, 0);
}

static void rope_over(struct table *table, struct results rows, enum contender_id id)
{
    if (id != SABST_ROPE)
        table_speed(table, mean_speed(rows, SABST_ROPE, id));
    else
        table_number(table, NAN, 0);
}

static void over_plain(struct table *table, struct results rows, enum contender_id id)
{
    table_speed(table, mean_speed(rows, id, SABST_DEFAULT));
}

static void over_red_black(struct table *table, struct results rows, enum contender_id id)
{
    table_speed(table, mean_speed(rows, id, BSD_RB));
}

static void nanoseconds(struct table *table, struct results rows, enum contender_id id)
{
    table_number(table, mean_nanoseconds(rows, id).value, 1);
}

static void latency(struct table *table, struct results rows, enum contender_id id)
{
    const double slowest = greatest(rows, id, slowest_microseconds);
    if (isnan(slowest))
        table_number(table, NAN, 0);
    else
        table_text(table, "%.2f / %.1f", greatest(rows, id, tail_microseconds), slowest);
}

/* The figures below have no mean. */
static bool is_single(struct results rows, enum contender_id id)
{
    return rows.end - rows.begin == 1 && rows.begin->of[id].ran;
}

static void bytes(struct table *table, struct results rows, enum contender_id id)
{
    table_number(table, is_single(rows, id) ? bytes_per_entry(rows.begin, id) : NAN, 1);
}

static void depth(struct table *table, struct results rows, enum contender_id id)
{
    const bool known = is_single(rows, id) && !contenders[id].cached;
    table_number(table, known ? mean_depth(rows.begin, id) : NAN, 2);
}

static const struct layout {
    const char *title;
    enum group first_group;
    enum group last_group;
    enum contender_id first;
    enum contender_id last;
    cell_fn *cell;
} layouts[] = {
    {"Speed of the plain map", GROUP_TRACES, GROUP_GENERATED, BSD_SPLAY, ABSL_HASH, plain_over},
    {"Speed with the lookaside", GROUP_TRACES, GROUP_GENERATED, SABST_DEFAULT, ABSL_HASH,
     lookaside_over},
    {"Speed of each option over the default", GROUP_TRACES, GROUP_GENERATED, SABST_BOUNDED,
     SABST_TRIMMING, over_plain},
    {"Speed of bounded depth over BSD `RB`", GROUP_TRACES, GROUP_READERS, SABST_BOUNDED,
     SABST_BOUNDED_CACHED, over_red_black},
    {"Speed of the map with copies", GROUP_COPIED_KEYS, GROUP_COPIED_VALUES, SABST_BY_HAND, JUDY,
     plain_over},
    {"The same with the lookaside", GROUP_COPIED_KEYS, GROUP_COPIED_VALUES, SABST_DEFAULT, JUDY,
     lookaside_over},
    {"Speed of the intrusive tree", GROUP_BLOCKS, GROUP_TIMERS, BSD_SPLAY, BSD_RB, plain_over},
    {"Speed of the sequence on a text", GROUP_EDITS, GROUP_SCATTERED, GAP_BUFFER, CROPE,
     plain_over},
    {"Speed of the rope on a text", GROUP_EDITS, GROUP_SCATTERED, SABST_DEFAULT, CROPE, rope_over},
    {"Speed of the rope's walk", GROUP_WALKS, GROUP_WALKS, BSD_RB, ROPE_NEXT, plain_over},
    {"Speed of the rope on ranges, and of the forest", GROUP_RANGES, GROUP_PATH_SUMS, TEXTBOOK,
     TEXTBOOK, plain_over},
    {"Nanoseconds per request", GROUP_TRACES, GROUP_PATH_SUMS, SABST_DEFAULT, CROPE, nanoseconds},
    {"Bytes per entry", GROUP_TRACES, GROUP_GENERATED, SABST_DEFAULT, ABSL_HASH, bytes},
    {"Mean depth of a request", GROUP_TRACES, GROUP_GENERATED, SABST_DEFAULT, SABST_BOUNDED, depth},
    {"Single requests, in µs: the 99.9th percentile / the slowest", GROUP_LATENCY, GROUP_LATENCY,
     SABST_DEFAULT, ABSL_HASH, latency},
    {"Single edits, in µs: the 99.9th percentile / the slowest", GROUP_EDIT_LATENCY,
     GROUP_EDIT_LATENCY, SABST_DEFAULT, CROPE, latency},
};

static void add_cells(struct table *table, const struct layout *layout, struct results rows)
{
    for (enum contender_id id = layout->first; id <= layout->last; id++)
        layout->cell(table, rows, id);
    table_end_row(table);
}

static void print_layout(const struct layout *layout, struct results results)
{
    struct table *table = table_start((size_t)(results.end - results.begin) + GROUP_COUNT, 1);
    table_text(table, "Workload");
    for (enum contender_id id = layout->first; id <= layout->last; id++)
        table_text(table, "%s", contenders[id].title);
    table_end_row(table);
    for (enum group group = layout->first_group; group <= layout->last_group; group++) {
        const struct results members = in_groups(results, group, group);
        /* The workloads of these groups are too unlike for a mean to say anything. */
        const bool unlike =
            (group >= GROUP_GENERATED && group <= GROUP_READERS) || group == GROUP_SCATTERED;
        if (members.end - members.begin > 1 && !unlike) {
            table_text(table, "**%s**", groups[group].name);
            add_cells(table, layout, members);
        }
        for (const struct result *result = members.begin; result < members.end; result++) {
            table_text(table, "%s", result->workload->name);
            add_cells(table, layout, only(result));
        }
    }
    table_print(table, layout->title);
}

static void print_shrinking(const struct result *result)
{
    static const char *const headings[] = {"Map", "Full", "With 100 left", "Then trimmed"};
    struct table *table = table_start(CONTENDER_COUNT, 1);
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        table_text(table, "%s", headings[i]);
    table_end_row(table);
    for (size_t id = 0; id < CONTENDER_COUNT; id++) {
        table_text(table, "%s", contenders[id].title);
        for (size_t stage = 0; stage < STAGE_COUNT && result->of[id].ran; stage++)
            table_number(table, result->of[id].resident_bytes[stage] / (1 << 20), 2);
        table_end_row(table);
    }
    char title[NAME_SIZE];
    snprintf(title, sizeof title, "Resident MiB as a map of %zu entries shrinks",
             result->workload->size);
    table_print(table, title);
}

void print_details(struct results results)
{
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        print_layout(&layouts[i], results);
    results = in_groups(results, GROUP_SHRINK, GROUP_SHRINK);
    for (const struct result *result = results.begin; result < results.end; result++)
        print_shrinking(result);
}
