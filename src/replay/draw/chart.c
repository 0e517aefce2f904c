#include "draw/chart.h"

#include "base/escape.h"
#include "draw/plot.h"

#include <inttypes.h>
#include <math.h>

enum { WIDTH = 900, HEIGHT = 462, PANEL_TOP = 138, PANEL_HEIGHT = 268 };
enum { STRETCH_LIMIT = 128, BIN_LIMIT = 64, NAME_LIMIT = 70 };

/* Okabe and Ito's colours, which colour-blind readers can tell apart. */
static struct pen pen_of(enum algorithm algorithm)
{
    static const char *const colours[ALGORITHM_COUNT] = {"#0072b2", "#e69f00", "#009e73",
                                                         "#cc79a7"};
    return (struct pen){colours[algorithm], "none"};
}

static const struct pen balanced_pen = {"#444", "6 4"};

/* A point for the middle of each stretch, and one for each end of the trace. */
static size_t list_means(const struct timeline *whole, struct point *points)
{
    struct timeline timeline = *whole;
    while (timeline_stretches(&timeline) > STRETCH_LIMIT)
        timeline_merge(&timeline);
    size_t count = timeline_stretches(&timeline);
    double start = 0;
    for (size_t i = 0; i < count; i++) {
        const double end = (double)timeline_end(&timeline, i);
        points[i + 1] = (struct point){(start + end) / 2, timeline_stretch_mean(&timeline, i)};
        start = end;
    }
    points[0] = (struct point){0, points[1].y};
    points[count + 1] = (struct point){start, points[count].y};
    return count + 2;
}

static double highest(const struct point *points, size_t count)
{
    double most = 0;
    for (size_t i = 0; i < count; i++)
        most = fmax(most, points[i].y);
    return most;
}

static void draw_costs(FILE *stream, const struct replay *replay)
{
    const size_t runs = replay->plan.algorithm_count;
    struct point points[ALGORITHM_COUNT][STRETCH_LIMIT + 2] = {{{0, 0}}};
    struct point balanced[STRETCH_LIMIT + 2] = {{0, 0}};
    const size_t count = list_means(&replay->balanced, balanced);
    const double usual = fmax(highest(balanced, count), 1);
    double most = usual;
    for (size_t i = 0; i < runs; i++)
        most = fmax(most, highest(points[i], list_means(&replay->runs[i].costs, points[i])));

    /* One line far above the others would flatten them. */
    const bool is_logarithmic = most > 6 * usual;
    struct plot plot = {stream,
                        "Cost over time",
                        70,
                        PANEL_TOP,
                        440,
                        PANEL_HEIGHT,
                        {"requests", (double)replay->requests, false},
                        {is_logarithmic ? "mean cost (nodes, log scale)" : "mean cost (nodes)",
                         most, is_logarithmic}};
    plot_begin(&plot);
    plot_line(&plot, balanced_pen, balanced, count);
    for (size_t i = runs; i-- > 0;)
        plot_line(&plot, pen_of(replay->plan.algorithms[i]), points[i], count);
    plot_end(&plot);
}

/* The outline of `bins` bars, each `width` depths wide. The last takes in all that is deeper. */
static size_t list_bars(const struct run *run, size_t bins, size_t width, struct point *points)
{
    double shares[BIN_LIMIT] = {0};
    for (size_t depth = 0; depth < run->depths.length; depth++)
        shares[depth / width < bins ? depth / width : bins - 1] +=
            100 * (double)run->depths.counts[depth] / (double)run->total.operations;
    struct point *next = points;
    *next++ = (struct point){0, 0};
    for (size_t bin = 0; bin < bins; bin++) {
        *next++ = (struct point){fmax((double)(bin * width) - 0.5, 0), shares[bin]};
        *next++ = (struct point){(double)((bin + 1) * width) - 0.5, shares[bin]};
    }
    *next = (struct point){next[-1].x, 0};
    return (size_t)(next + 1 - points);
}

static void draw_depths(FILE *stream, const struct replay *replay)
{
    const size_t runs = replay->plan.algorithm_count;
    const double balanced = timeline_mean(&replay->balanced);
    /* The range follows the shallowest algorithm, or a long tail would leave it one bar. */
    size_t range = SIZE_MAX;
    uint64_t deepest = 0;
    for (size_t i = 0; i < runs; i++) {
        const size_t depth = histogram_quantile(&replay->runs[i].depths, 990);
        range = depth < range ? depth : range;
        deepest =
            deepest > replay->runs[i].total.max_depth ? deepest : replay->runs[i].total.max_depth;
    }
    range = (size_t)fmax((double)range * 1.25, balanced) + 2;
    const size_t width = range / BIN_LIMIT + 1;
    const size_t bins = range / width + 1;

    struct point points[ALGORITHM_COUNT][2 * BIN_LIMIT + 2];
    size_t count = 0;
    double most = 1;
    for (size_t i = 0; i < runs; i++) {
        count = list_bars(&replay->runs[i], bins, width, points[i]);
        most = fmax(most, highest(points[i], count));
    }
    char label[64] = "depth";
    if (deepest >= bins * width)
        snprintf(label, sizeof label, "depth (last bar: %zu to %" PRIu64 ")", (bins - 1) * width,
                 deepest);
    struct plot plot = {stream,
                        "Depth histogram",
                        600,
                        PANEL_TOP,
                        275,
                        PANEL_HEIGHT,
                        {label, (double)(bins * width), false},
                        {"share of requests (%)", fmin(most, 100), false}};
    plot_begin(&plot);
    const struct point mark[] = {{balanced, 0}, {balanced, plot.y.most}};
    plot_line(&plot, balanced_pen, mark, COUNT_OF(mark));
    for (size_t i = runs; i-- > 0;)
        plot_line(&plot, pen_of(replay->plan.algorithms[i]), points[i], count);
    plot_end(&plot);
}

/* A long file name is cut at its start, since its end says the most. */
static void write_name(FILE *stream, const char *name)
{
    struct span text = span_of(name);
    if (span_length(text) > NAME_LIMIT)
        fputs("...", stream);
    while (span_length(text) > NAME_LIMIT)
        span_take_character(&text);
    write_escaped(stream, text, ESCAPE_XML);
}

void draw_chart(FILE *stream, const struct report *report)
{
    const struct replay *replay = report->replay;
    fprintf(stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">\n"
            "<title>Cost over time and depth histogram</title>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
            "<text x=\"20\" y=\"26\" font-size=\"14\" font-weight=\"bold\">",
            WIDTH, HEIGHT, WIDTH, HEIGHT);
    write_name(stream, report->trace_name);
    fprintf(stream, ": %" PRIu64 " requests, %zu keys</text>\n<text x=\"20\" y=\"45\">",
            replay->requests, report->distinct);
    fprintf(stream,
            "%s <tspan x=\"20\" dy=\"16\">%s</tspan><tspan x=\"20\" dy=\"16\">%s</tspan></text>\n",
            report->verdict.finding, report->verdict.advice, report->verdict.warning);

    struct point at = {20, 100};
    for (size_t i = 0; i < replay->plan.algorithm_count; i++)
        at.x =
            plot_legend_entry(stream, at, pen_of(replay->plan.algorithms[i]), replay->runs[i].name);
    plot_legend_entry(stream, at, balanced_pen, "balanced tree (mean depth)");
    draw_costs(stream, replay);
    draw_depths(stream, replay);
    fputs("</svg>\n", stream);
}
