/* The verdict: the report's last line, which says what the figures mean for the user. */
#include "report/report.h"

#include <inttypes.h>
#include <math.h>

#define SET(text, ...) snprintf(text, sizeof(text), __VA_ARGS__)

enum { LEAST_TIMED_REQUESTS = 1000 };

struct misses count_misses(const struct replay *replay)
{
    return (struct misses){replay->absent[VERB_SEARCH] + replay->absent[VERB_DELETE],
                           replay->verbs[VERB_SEARCH] + replay->verbs[VERB_DELETE]};
}

/* A few misses among many inserts leave the figures worth having. */
static bool has_mostly_missed(const struct replay *replay)
{
    const struct misses misses = count_misses(replay);
    return 20 * misses.count >= 19 * misses.among && 10 * misses.among >= replay->requests;
}

static void explain_misses(const struct report *report, struct verdict *verdict)
{
    const struct replay *replay = report->replay;
    const struct misses misses = count_misses(replay);
    SET(verdict->finding, "%s %s missed, so there is no verdict on the workload.",
        misses.count == misses.among ? "Every" : "Nearly every",
        replay->verbs[VERB_DELETE] == 0   ? "search"
        : replay->verbs[VERB_SEARCH] == 0 ? "delete"
                                          : "search and delete");
    SET(verdict->advice, "%s",
        replay->verbs[VERB_INSERT] == 0 && replay->initial_size == 0
            ? "Nothing is inserted: to start with the trace's keys, use --initial balanced."
        : report->has_spaced_lines
            ? "The inserted keys have several words: if a value follows each key, use --column 2."
            : "Check that these are the right keys, and if the trace began with some in place, use "
              "--initial balanced.");
}

/* At most this many of the trace's keys were ever in the tree. */
static uint64_t count_entered(const struct replay *replay)
{
    return replay->initial_size + replay->absent[VERB_INSERT];
}

static bool has_stayed_empty(const struct report *report)
{
    const struct replay *replay = report->replay;
    return 10 * count_entered(replay) < report->distinct &&
           2 * count_misses(replay).count > replay->requests;
}

static void explain_empty_tree(const struct report *report, struct verdict *verdict)
{
    SET(verdict->finding,
        "Most keys never enter the tree (at most %" PRIu64
        " of %zu do), so there is no verdict on the workload.",
        count_entered(report->replay), report->distinct);
    SET(verdict->advice, "If the trace began with its keys in place, use --initial balanced.");
}

/* The library's default if that was run, and otherwise the one that compared least. */
static const struct run *choose_run(const struct replay *replay)
{
    const struct run *best = replay->runs;
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        if (replay->plan.algorithms[i] == ALGORITHM_TOP_DOWN)
            return &replay->runs[i];
        if (replay->runs[i].total.depth < best->total.depth)
            best = &replay->runs[i];
    }
    return best;
}

static void judge_comparisons(const struct replay *replay, struct verdict *verdict)
{
    const struct run *run = choose_run(replay);
    const double depth = (double)run->total.depth / (double)replay->requests;
    const double balanced = timeline_mean(&replay->balanced);
    const double percent = balanced > 0 ? 100 * (depth - balanced) / balanced : 0;
    if (percent <= -2)
        SET(verdict->finding,
            "Self-adjustment saves comparisons here: %s makes %.0f%% fewer than a balanced tree.",
            run->name, -percent);
    else if (percent >= 2)
        SET(verdict->finding,
            "Self-adjustment does not save comparisons here: %s makes %.0f%% more than a balanced "
            "tree.",
            run->name, percent);
    else
        SET(verdict->finding,
            "Self-adjustment makes little difference here: %s compares as often as a balanced "
            "tree.",
            run->name);
    SET(verdict->advice, "Comparisons are not time: --time measures that.");
}

static double speed_over_balanced(const struct timing *timing, enum contender map)
{
    return timing->contenders[CONTENDER_BALANCED].median / timing->contenders[map].median;
}

static void judge_best_map(const struct timing *timing, struct verdict *verdict)
{
    const enum contender best = timing_best_map(timing);
    const char *name = best == CONTENDER_TOP_DOWN ? "sabst" : "sabst with SABST_LOOKASIDE";
    const double speed = speed_over_balanced(timing, best);
    const enum standing standing = timing_compare(timing, best, CONTENDER_BALANCED);
    if (standing == STANDING_FASTER)
        SET(verdict->finding, "Use %s here: it is %.2f times as fast as %s.", name, speed,
            timing->balanced);
    else if (standing == STANDING_SLOWER)
        SET(verdict->finding, "Use a balanced tree here: %s is only %.2f times as fast as %s.",
            name, speed, timing->balanced);
    else if (standing == STANDING_TIED)
        SET(verdict->finding,
            "It is a tie: %s is %.2f times as fast as %s, which is within the noise.", name, speed,
            timing->balanced);
    else
        SET(verdict->finding,
            "The machine was too noisy to decide between %s and %s in %zu rounds; try again when "
            "it is idle.",
            name, timing->balanced, timing->rounds);
}

/* The slower map is also set against the balanced tree, so that the two ratios compare. */
static void judge_other_map(const struct timing *timing, struct verdict *verdict)
{
    const bool other_has_lookaside = timing_best_map(timing) == CONTENDER_TOP_DOWN;
    const enum standing standing = timing_compare(timing, CONTENDER_LOOKASIDE, CONTENDER_TOP_DOWN);
    if (standing == STANDING_TIED)
        SET(verdict->advice, "SABST_LOOKASIDE makes no clear difference.");
    else if (standing == STANDING_UNDECIDED)
        SET(verdict->advice, "The rounds varied too much to tell whether SABST_LOOKASIDE helps.");
    else
        SET(verdict->advice, "%s, it is %.2f times as fast as %s.",
            other_has_lookaside ? "With SABST_LOOKASIDE" : "Without the flag",
            speed_over_balanced(timing,
                                other_has_lookaside ? CONTENDER_LOOKASIDE : CONTENDER_TOP_DOWN),
            timing->balanced);
}

static void judge_times(const struct timing *timing, struct verdict *verdict)
{
    judge_best_map(timing, verdict);
    judge_other_map(timing, verdict);
}

static void decline_times(struct verdict *verdict)
{
    SET(verdict->finding, "The trace is so short that any difference is within the noise.");
    SET(verdict->advice, "A verdict on time takes at least %d requests.", LEAST_TIMED_REQUESTS);
}

/* Takes the greatest depth of top-down, the default, if that was run; else of any algorithm. */
static void warn_of_depth(const struct replay *replay, struct verdict *verdict)
{
    const double bound = floor(4 * log2((double)replay->greatest_size + 1) + 9);
    uint64_t deepest = 0;
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        const uint64_t depth = replay->runs[i].total.max_depth;
        if (replay->plan.algorithms[i] == ALGORITHM_TOP_DOWN) {
            deepest = depth;
            break;
        }
        deepest = depth > deepest ? depth : deepest;
    }
    if ((double)deepest > 2 * bound)
        SET(verdict->warning,
            " The deepest request passed %" PRIu64
            " nodes; SABST_BOUNDED_DEPTH (--algorithm bounded) allows at most %.0f.",
            deepest, bound);
}

struct verdict make_verdict(const struct report *report)
{
    struct verdict verdict = {"", "", ""};
    warn_of_depth(report->replay, &verdict);
    if (has_mostly_missed(report->replay))
        explain_misses(report, &verdict);
    else if (has_stayed_empty(report))
        explain_empty_tree(report, &verdict);
    else if (report->timing.rounds == 0)
        judge_comparisons(report->replay, &verdict);
    else if (report->replay->requests < LEAST_TIMED_REQUESTS)
        decline_times(&verdict);
    else
        judge_times(&report->timing, &verdict);
    return verdict;
}
