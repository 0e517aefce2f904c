/* What every form of the report says. */
#include "base/escape.h"
#include "report/report.h"

#include <inttypes.h>

static struct figure whole(const char *label, const char *field, uint64_t value)
{
    return (struct figure){label, field, true, value, 0};
}

static struct figure ratio(const char *label, const char *field, uint64_t value, uint64_t per)
{
    return (struct figure){label, field, false, 0, (double)value / (double)per};
}

size_t list_figures(const struct report *report, const struct run *run, struct figure *figures)
{
    const sabst_cost total = run->total;
    const struct finding *lower = &report->analysis->findings[BOUND_LOWER];
    const struct finding *crossing = &report->analysis->findings[BOUND_CROSSING];
    struct figure *next = figures;
    *next++ = ratio("mean depth", "mean_depth", total.depth, total.operations);
    *next++ = ratio("mean crossing", "mean_crossing", total.crossing, total.operations);
    *next++ = ratio("mean bookkeeping", "mean_bookkeeping", total.bookkeeping, total.operations);
    *next++ = ratio("mean cost", "mean_cost", total.cost, total.operations);
    *next++ = whole("median depth", "median_depth", histogram_quantile(&run->depths, 500));
    *next++ = whole("99th-percentile depth", "p99_depth", histogram_quantile(&run->depths, 990));
    *next++ = whole("greatest depth", "max_depth", total.max_depth);
    *next++ = whole("total depth", "depth", total.depth);
    *next++ = whole("total crossing", "crossing", total.crossing);
    *next++ = whole("total bookkeeping", "bookkeeping", total.bookkeeping);
    *next++ = whole("total cost", "cost", total.cost);
    if (lower->is_known)
        *next++ = ratio(NULL, "lower_bound_ratio", total.cost, lower->figure.whole);
    if (crossing->is_known)
        *next++ = ratio("cost / crossing bound", "crossing_bound_ratio", total.cost,
                        crossing->figure.whole);
    return (size_t)(next - figures);
}

void write_integer_key(FILE *stream, sabst_keys kind, sabst_datum key)
{
    if (kind == SABST_KEYS_UINT)
        fprintf(stream, "%" PRIu64, key.u);
    else
        fprintf(stream, "%" PRId64, key.i);
}

void write_keys(FILE *stream, sabst_keys kind, const sabst_datum *keys, size_t count,
                enum list_form form)
{
    const bool is_json = form != LIST_WORDS;
    const char *quote = form == LIST_JSON_STRINGS ? "\"" : "";
    fputs(is_json ? "[" : count == 0 ? "-" : "", stream);
    for (size_t i = 0; i < count; i++) {
        fputs(i == 0 ? "" : is_json ? ", " : " ", stream);
        if (kind == SABST_KEYS_STRING) {
            write_quoted(stream, span_of(keys[i].s), is_json ? ESCAPE_JSON : ESCAPE_QUOTED);
        } else {
            fputs(quote, stream);
            write_integer_key(stream, kind, keys[i]);
            fputs(quote, stream);
        }
    }
    fputs(is_json ? "]" : "", stream);
}
