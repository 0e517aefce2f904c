#include "report.h"

#include "system.h"

#include <inttypes.h>
#include <string.h>

const char *const group_names[GROUP_COUNT] = {"traces", "words", "generated", "growth"};

enum { CELL_SIZE = 32, LEAST_COLUMN_WIDTH = 10 };

/* A row for each workload, and a column for each contender from `first` to `last` that ran. */
struct table {
    const char *title;
    enum contender_id first;
    enum contender_id last;
    bool (*format)(char *cell, const struct result *result, enum contender_id id);
};

/* The spread is half the distance from the lowest round to the highest. */
static bool format_ratio(char *cell, const struct result *result, enum contender_id subject,
                         enum contender_id rival)
{
    if (!result->ran[subject] || !result->ran[rival])
        return false;
    struct spread ratio = speed_ratio(result, subject, rival);
    snprintf(cell, CELL_SIZE, "%.2f ±%.0f%%", ratio.median,
             50 * (ratio.high - ratio.low) / ratio.median);
    return true;
}

static bool default_against(char *cell, const struct result *result, enum contender_id id)
{
    return format_ratio(cell, result, SABST_DEFAULT, id);
}

static bool against_default(char *cell, const struct result *result, enum contender_id id)
{
    return format_ratio(cell, result, id, SABST_DEFAULT);
}

static bool batch_against(char *cell, const struct result *result, enum contender_id id)
{
    return (id == SABST_DEFAULT || id == BSD_SPLAY) && format_ratio(cell, result, SABST_BATCH, id);
}

static bool custom_against(char *cell, const struct result *result, enum contender_id id)
{
    return (id == LIBIBERTY || id == GTREE || id == TSEARCH) &&
           format_ratio(cell, result, SABST_CUSTOM, id);
}

static bool comparisons(char *cell, const struct result *result, enum contender_id id)
{
    return result->ran[id] && snprintf(cell, CELL_SIZE, "%.2f", result->comparisons_per_node) > 0;
}

static bool nanoseconds(char *cell, const struct result *result, enum contender_id id)
{
    return result->ran[id] && snprintf(cell, CELL_SIZE, "%.1f", median_nanoseconds(result, id)) > 0;
}

static bool bytes(char *cell, const struct result *result, enum contender_id id)
{
    return result->ran[id] && snprintf(cell, CELL_SIZE, "%.1f", result->bytes_per_entry[id]) > 0;
}

static const struct table tables[] = {
    {"Nanoseconds per request", SABST_DEFAULT, TSEARCH, nanoseconds},
    {"Bytes per entry", SABST_DEFAULT, TSEARCH, bytes},
    {"Speed of sabst over each peer", BSD_SPLAY, TSEARCH, default_against},
    {"Speed of each option over the default", SABST_BOTTOM_UP, SABST_CUSTOM, against_default},
    {"Speed of sabst-batch over single calls", SABST_DEFAULT, BSD_SPLAY, batch_against},
    {"Speed of sabst-custom over peers that call a comparator", LIBIBERTY, TSEARCH, custom_against},
    {"Comparator calls per node of the access path", SABST_CUSTOM, SABST_CUSTOM, comparisons},
};

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void print_cell(const char *text, enum contender_id id)
{
    int width = larger(LEAST_COLUMN_WIDTH, (int)strlen(contenders[id].name));
    int extra_bytes = strstr(text, "±") ? (int)strlen("±") - 1 : 0;
    printf(" %*s |", width + extra_bytes, text);
}

static void print_table(const struct table *table, const struct result *results, size_t count)
{
    char cell[CELL_SIZE];
    enum contender_id columns[CONTENDER_COUNT];
    size_t column_count = 0;
    for (enum contender_id id = table->first; id <= table->last; id++) {
        bool used = false;
        for (size_t row = 0; row < count && !used; row++)
            used = table->format(cell, &results[row], id);
        if (used)
            columns[column_count++] = id;
    }
    if (column_count == 0)
        return;
    int width = (int)strlen("Workload");
    for (size_t row = 0; row < count; row++)
        width = larger(width, (int)strlen(results[row].workload->name));

    printf("\n### %s\n\n| %-*s |", table->title, width, "Workload");
    for (size_t i = 0; i < column_count; i++)
        print_cell(contenders[columns[i]].name, columns[i]);
    printf("\n| %-*s |", width, "---");
    for (size_t i = 0; i < column_count; i++)
        print_cell("--:", columns[i]);
    for (size_t row = 0; row < count; row++) {
        printf("\n| %-*s |", width, results[row].workload->name);
        for (size_t i = 0; i < column_count; i++)
            print_cell(table->format(cell, &results[row], columns[i]) ? cell : "", columns[i]);
    }
    putchar('\n');
}

void print_tables(const struct result *results, size_t count)
{
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        print_table(&tables[i], results, count);
}

void write_csv(FILE *file, const struct result *results, size_t count)
{
    fputs("row,group,workload,entries,contender,ns_per_request,bytes_per_entry,"
          "ratio,ratio_low,ratio_high\n",
          file);
    for (size_t row = 0; row < count; row++) {
        const struct result *result = &results[row];
        for (enum contender_id id = 0; id < CONTENDER_COUNT; id++) {
            if (!result->ran[id])
                continue;
            struct spread ratio = speed_ratio(result, SABST_DEFAULT, id);
            fprintf(file, "%zu,%s,%s,%" PRIu64 ",%s,%.2f,%.2f,%.4f,%.4f,%.4f\n", row + 1,
                    group_names[result->workload->group], result->workload->name, result->entries,
                    contenders[id].name, median_nanoseconds(result, id),
                    result->bytes_per_entry[id], ratio.median, ratio.low, ratio.high);
        }
    }
}
