/* The report for people. */
#include "base/escape.h"
#include "report/report.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define LABEL "%-22s"
enum { COLUMN_WIDTH = 13, WITNESS_LINES = 100 };

static void write_trace(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    const struct misses misses = count_misses(replay);
    fprintf(stream, LABEL " ", "trace");
    write_escaped(stream, span_of(report->trace_name), ESCAPE_TERMINAL);
    fprintf(stream, "\n" LABEL " %" PRIu64, "requests", replay->requests);
    if (replay->verbs[VERB_INSERT] < replay->requests)
        fprintf(stream, " (%" PRIu64 " search, %" PRIu64 " insert, %" PRIu64 " delete)",
                replay->verbs[VERB_SEARCH], replay->verbs[VERB_INSERT], replay->verbs[VERB_DELETE]);
    if (misses.among > 0)
        fprintf(stream, "\n" LABEL " %" PRIu64 " (%.1f%% of searches and deletes)", "missed",
                misses.count, 100 * (double)misses.count / (double)misses.among);
    if (report->skipped > 0)
        fprintf(stream, "\n" LABEL " %" PRIu64, "skipped lines", report->skipped);
    fprintf(stream, "\n" LABEL " %zu%s\n", "distinct keys", report->distinct,
            replay->kind == SABST_KEYS_STRING ? " (text)" : "");
    fprintf(stream, LABEL " %.2f bits a request\n", "entropy", report->entropy);
    if (replay->initial_size > 0)
        fprintf(stream, LABEL " %zu\n", "initial keys", replay->initial_size);
    if (replay->verbs[VERB_DELETE] > 0)
        fprintf(stream, LABEL " %s\n", "deletion",
                name_of(deletion_names, (int)replay->plan.deletion));
}

static void write_cell(FILE *stream, const struct figure *figure)
{
    if (figure->is_whole)
        fprintf(stream, " %*" PRIu64, COLUMN_WIDTH, figure->whole);
    else
        fprintf(stream, " %*.2f", COLUMN_WIDTH, figure->fraction);
}

static void write_algorithms(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    struct figure figures[ALGORITHM_COUNT][FIGURE_LIMIT];
    size_t count = 0;
    bool shows_cost = replay->verbs[VERB_DELETE] > 0; /* otherwise cost equals depth */
    fprintf(stream, "\n" LABEL, "");
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        count = list_figures(report, &replay->runs[i], figures[i]);
        shows_cost = shows_cost || replay->plan.algorithms[i] == ALGORITHM_BOUNDED;
        fprintf(stream, " %*s", COLUMN_WIDTH, replay->runs[i].name);
    }
    fprintf(stream, " %*s\n", COLUMN_WIDTH, "balanced");

    for (size_t row = 0; row < count; row++) {
        if (!figures[0][row].label || (!shows_cost && strstr(figures[0][row].field, "cost")))
            continue;
        fprintf(stream, LABEL, figures[0][row].label);
        for (size_t i = 0; i < replay->plan.algorithm_count; i++)
            write_cell(stream, &figures[i][row]);
        if (row == 0)
            fprintf(stream, " %*.2f", COLUMN_WIDTH, timeline_mean(&replay->balanced));
        putc('\n', stream);
    }
}

static void write_findings(FILE *stream, const struct analysis *analysis, enum yardstick first,
                           enum yardstick end)
{
    for (enum yardstick kind = first; kind < end; kind++) {
        const struct finding *finding = &analysis->findings[kind];
        if (!finding->is_known && !finding->reason[0])
            continue;
        fprintf(stream, LABEL, finding->figure.label);
        if (finding->is_known)
            write_cell(stream, &finding->figure);
        else
            fprintf(stream, " left out: %s", finding->reason);
        putc('\n', stream);
    }
}

/* What is known of the optimum. `most` is 0 if there is no upper bound. */
struct bracket {
    uint64_t least;
    uint64_t most;
};

/* A bound on the ratio is rounded outwards, so that it stays certain. */
static void write_ratio(FILE *stream, const char *name, uint64_t cost, struct bracket optimum)
{
    const double percent = 100 * (double)cost;
    fprintf(stream, "  %s cost ", name);
    if (optimum.least == optimum.most) {
        fprintf(stream, "%.2f", (double)cost / (double)optimum.least);
    } else {
        if (optimum.most > 0)
            fprintf(stream, "at least %.2f and ", floor(percent / (double)optimum.most) / 100);
        fprintf(stream, "at most %.2f", ceil(percent / (double)optimum.least) / 100);
    }
    fputs(" times the optimum\n", stream);
}

static void write_bracket(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    const struct finding *findings = report->analysis->findings;
    struct bracket optimum = {findings[BOUND_ROOTED].figure.whole, report->analysis->opt_at_most};
    if (findings[OPTIMUM].is_known)
        optimum.least = optimum.most = findings[OPTIMUM].figure.whole;
    if (optimum.least == optimum.most)
        fprintf(stream, "\nThe optimum is %" PRIu64 ".\n", optimum.least);
    else if (optimum.most > 0)
        fprintf(stream, "\nThe optimum lies between %" PRIu64 " and %" PRIu64 ".\n", optimum.least,
                optimum.most);
    else
        fprintf(stream, "\nThe optimum is at least %" PRIu64 ".\n", optimum.least);
    fputs("It must bring each key to the root, so a tree that does not, such as Greedy, can cost "
          "less.\n",
          stream);
    for (size_t i = 0; i < replay->plan.algorithm_count; i++)
        write_ratio(stream, replay->runs[i].name, replay->runs[i].total.cost, optimum);
    for (enum yardstick kind = FIRST_RIVAL; kind < YARDSTICK_COUNT; kind++) {
        if (findings[kind].is_known)
            write_ratio(stream, findings[kind].figure.label, findings[kind].figure.whole, optimum);
    }
    if (count_misses(replay).count > 0)
        fputs("The lower bounds leave out the requests that missed, and still hold. No upper bound "
              "does.\n",
              stream);
}

static void write_witness(FILE *stream, sabst_keys kind, const struct witness *witness)
{
    const sabst_datum *keys = witness->keys;
    fputs("\nAn optimal execution, as postorders\n", stream);
    for (size_t i = 0; i < witness->count && i <= WITNESS_LINES; keys += witness->sizes[i++]) {
        if (i == 0)
            fprintf(stream, LABEL " ", "initial tree");
        else
            fprintf(stream, "transition %-11zu ", i);
        write_keys(stream, kind, keys, witness->sizes[i], LIST_WORDS);
        putc('\n', stream);
    }
    if (witness->count > 1 + WITNESS_LINES)
        fprintf(stream, "and %zu more, which --json lists\n", witness->count - 1 - WITNESS_LINES);
}

static void write_analysis(FILE *stream, const struct report *report)
{
    const struct plan *plan = &report->replay->plan;
    const struct analysis *analysis = report->analysis;
    /* The optimum deletes under rules of its own, so a ratio to it would mislead. */
    const bool deletes = report->replay->verbs[VERB_DELETE] > report->replay->absent[VERB_DELETE];
    if (plan->bounds || plan->optima) {
        putc('\n', stream);
        write_findings(stream, analysis, BOUND_LOWER, FIRST_RIVAL);
    }
    if (plan->rivals) {
        fprintf(stream, "\n" LABEL " %*s\n", "", COLUMN_WIDTH, "cost");
        write_findings(stream, analysis, FIRST_RIVAL, YARDSTICK_COUNT);
    }
    if (analysis->findings[BOUND_ROOTED].is_known ||
        (analysis->findings[OPTIMUM].is_known && !deletes))
        write_bracket(stream, report);
    if (analysis->witness.count > 0)
        write_witness(stream, report->replay->kind, &analysis->witness);
}

static void write_timing(FILE *stream, const struct timing *timing)
{
    fprintf(stream, "\n" LABEL " %*s %*s %*s\n" LABEL, "", COLUMN_WIDTH,
            contender_names[CONTENDER_TOP_DOWN], COLUMN_WIDTH, contender_names[CONTENDER_LOOKASIDE],
            COLUMN_WIDTH, timing->balanced, "ns a request");
    for (size_t i = 0; i < CONTENDER_COUNT; i++)
        fprintf(stream, " %*.1f", COLUMN_WIDTH, timing->contenders[i].median);
    putc('\n', stream);
}

void write_table(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    write_trace(stream, report);
    write_algorithms(stream, report);
    write_analysis(stream, report);
    if (report->timing.rounds > 0)
        write_timing(stream, &report->timing);
    for (size_t i = 0; i < replay->plan.algorithm_count && report->postorders[i]; i++) {
        fprintf(stream, "%s%s postorder: ", i == 0 ? "\n" : "", replay->runs[i].name);
        write_keys(stream, replay->kind, report->postorders[i], sabst_size(replay->runs[i].tree),
                   LIST_WORDS);
        putc('\n', stream);
    }
    fprintf(stream, "\n%s %s%s\n", report->verdict.finding, report->verdict.advice,
            report->verdict.warning);
}
