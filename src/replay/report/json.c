/* The report for programs. A field, once released, keeps its name and its meaning. */
#include "report/report.h"

#include <inttypes.h>

static void write_figure(FILE *stream, const char *before, const struct figure *figure)
{
    if (figure->is_whole)
        fprintf(stream, "%s\"%s\": %" PRIu64, before, figure->field, figure->whole);
    else
        fprintf(stream, "%s\"%s\": %.6f", before, figure->field, figure->fraction);
}

static void write_algorithm(FILE *stream, const struct report *report, size_t index)
{
    const struct run *run = &report->replay->runs[index];
    const sabst_keys kind = report->replay->kind;
    const sabst_datum *postorder = report->postorders[index];
    struct figure figures[FIGURE_LIMIT];
    const size_t count = list_figures(report, run, figures);
    fprintf(stream, "%s\n    \"%s\": {", index > 0 ? "," : "", run->name);
    for (size_t i = 0; i < count; i++)
        write_figure(stream, i > 0 ? ",\n      " : "\n      ", &figures[i]);
    if (postorder) {
        fputs(",\n      \"postorder\": ", stream);
        write_keys(stream, kind, postorder, sabst_size(run->tree), LIST_JSON);
    }
    if (postorder && kind != SABST_KEYS_STRING) { /* Many readers round a number past 2^53. */
        fputs(",\n      \"postorder_strings\": ", stream);
        write_keys(stream, kind, postorder, sabst_size(run->tree), LIST_JSON_STRINGS);
    }
    fputs("\n    }", stream);
}

/* Writes the findings that are known as a JSON object, which the caller closes. */
static void write_known(FILE *stream, const char *name, const struct finding *first,
                        const struct finding *end)
{
    const char *before = "\n    ";
    fprintf(stream, "  \"%s\": {", name);
    for (const struct finding *finding = first; finding < end; finding++) {
        if (finding->is_known) {
            write_figure(stream, before, &finding->figure);
            before = ",\n    ";
        }
    }
}

/* The rivals are left out together, so the first one's reason is given for all. */
static void write_omitted(FILE *stream, const struct finding *findings)
{
    const char *before = "\n    ";
    fputs("  \"omitted\": {", stream);
    for (size_t i = 0; i <= FIRST_RIVAL; i++) {
        if (findings[i].reason[0]) {
            fprintf(stream, "%s\"%s\": \"%s\"", before,
                    i == FIRST_RIVAL ? "rivals" : findings[i].figure.field, findings[i].reason);
            before = ",\n    ";
        }
    }
    const char *no_upper = findings[BOUND_ROOTED_GREEDY].reason;
    if (no_upper[0])
        fprintf(stream, "%s\"upper\": \"%s\"%s\"opt_at_most\": \"%s\"", before, no_upper, before,
                no_upper);
    fputs("\n  },\n", stream);
}

static void write_witness(FILE *stream, sabst_keys kind, const struct witness *witness)
{
    const sabst_datum *keys = witness->keys;
    fputs("  \"witness\": {\n    \"initial\": ", stream);
    for (size_t i = 0; i < witness->count; keys += witness->sizes[i++]) {
        fputs(i == 0 ? "" : i == 1 ? ",\n    \"transitions\": [\n      " : ",\n      ", stream);
        write_keys(stream, kind, keys, witness->sizes[i], LIST_JSON_STRINGS);
    }
    fputs("\n    ]\n  },\n", stream);
}

static void write_analysis(FILE *stream, const struct report *report)
{
    const struct plan *plan = &report->replay->plan;
    const struct analysis *analysis = report->analysis;
    const struct finding *findings = analysis->findings;
    if (plan->bounds || plan->optima) {
        write_known(stream, "bounds", findings, findings + FIRST_RIVAL);
        if (analysis->upper > 0)
            fprintf(stream, ",\n    \"upper\": %" PRIu64 ",\n    \"opt_at_most\": %" PRIu64,
                    analysis->upper, analysis->opt_at_most);
        fputs("\n  },\n", stream);
    }
    if (plan->rivals) {
        write_known(stream, "rivals", findings + FIRST_RIVAL, findings + YARDSTICK_COUNT);
        fputs("\n  },\n", stream);
    }
    if (plan->bounds || plan->optima || plan->rivals)
        write_omitted(stream, findings);
    if (analysis->witness.count > 0)
        write_witness(stream, report->replay->kind, &analysis->witness);
}

static void write_timing(FILE *stream, const struct timing *timing)
{
    fputs("  \"times\": {", stream);
    for (size_t i = 0; i < CONTENDER_COUNT; i++)
        fprintf(stream, "%s\"%s\": %.3f", i > 0 ? ", " : "", contender_names[i],
                timing->contenders[i].median);
    fprintf(stream, "},\n  \"timing\": {\n    \"balanced_tree\": \"%s\",\n    \"rounds\": %zu",
            timing->balanced, timing->rounds);
    for (size_t i = 0; i < CONTENDER_COUNT; i++) {
        const struct round_times *own = &timing->contenders[i];
        fprintf(stream, ",\n    \"%s\": {\"checksum\": %" PRIu32 ", \"times\": [",
                contender_names[i], own->checksum);
        for (size_t round = 0; round < timing->rounds; round++)
            fprintf(stream, "%s%.3f", round > 0 ? ", " : "", own->times[round]);
        fputs("]}", stream);
    }
    fputs("\n  },\n", stream);
}

void write_json(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    fprintf(stream, "{\n  \"requests\": %" PRIu64 ",\n  \"distinct\": %zu,\n  \"keys\": \"%s\",\n",
            replay->requests, report->distinct,
            replay->kind == SABST_KEYS_STRING ? "text"
            : replay->kind == SABST_KEYS_UINT ? "unsigned"
                                              : "signed");
    fputs("  \"operations\": {", stream);
    for (int verb = 0; verb < VERB_COUNT; verb++)
        fprintf(stream, "%s\"%s\": %" PRIu64, verb > 0 ? ", " : "", verb_name((enum verb)verb),
                replay->verbs[verb]);
    const struct misses misses = count_misses(replay);
    fprintf(stream,
            "},\n  \"missed\": {\"search\": %" PRIu64 ", \"delete\": %" PRIu64
            ", \"share\": %.6f},\n",
            replay->absent[VERB_SEARCH], replay->absent[VERB_DELETE],
            misses.count > 0 ? (double)misses.count / (double)misses.among : 0);
    fprintf(stream, "  \"skipped\": %" PRIu64 ",\n", report->skipped);
    fprintf(stream, "  \"deletion\": \"%s\",\n",
            name_of(deletion_names, (int)replay->plan.deletion));
    fprintf(stream, "  \"entropy\": %.6f,\n  \"balanced\": {\"mean_depth\": %.6f},\n",
            report->entropy, timeline_mean(&replay->balanced));

    fputs("  \"algorithms\": {", stream);
    for (size_t i = 0; i < replay->plan.algorithm_count; i++)
        write_algorithm(stream, report, i);
    fputs("\n  },\n", stream);
    write_analysis(stream, report);
    if (report->timing.rounds > 0)
        write_timing(stream, &report->timing);
    fprintf(stream, "  \"verdict\": \"%s %s%s\"\n}\n", report->verdict.finding,
            report->verdict.advice, report->verdict.warning);
}
