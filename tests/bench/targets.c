/* The project's speed targets, each beside what this run measured. */
#include "report.h"
#include "system.h"

#include <math.h>
#include <string.h>

struct target {
    enum contender_id subject;
    enum contender_id rival;
    const char *scope; /* A group, a workload, or NULL for every workload. */
    enum { MEAN, WORST } judged_by;
    double floor;
};

static const struct target targets[] = {
    {SABST_DEFAULT, BSD_SPLAY, "traces", MEAN, 1.25},
    {SABST_DEFAULT, BSD_SPLAY, NULL, WORST, 0.85},
    {SABST_DEFAULT, BSD_SPLAY, "uniform-1e3", MEAN, 1.6},
    {SABST_DEFAULT, BOOST_SPLAY, "traces", MEAN, 1.6},
    {SABST_DEFAULT, LIBIBERTY, "traces", MEAN, 1.6},
    {SABST_DEFAULT, BSD_RB, "traces", MEAN, 1.2},
    {SABST_DEFAULT, STD_MAP, "traces", MEAN, 1.5},
    {SABST_DEFAULT, ABSL_BTREE, "traces", MEAN, 1.0},
    {SABST_DEFAULT, GTREE, "words", MEAN, 1.3},
    {SABST_DEFAULT, LIBIBERTY, "words", MEAN, 1.3},
    {SABST_CUSTOM, GTREE, "traces", MEAN, 1.3},
    {SABST_CUSTOM, LIBIBERTY, "traces", MEAN, 1.3},
    {SABST_BOTTOM_UP, SABST_DEFAULT, "traces", MEAN, 0.7},
    {SABST_BATCH, BSD_SPLAY, "uniform-1e6", MEAN, 3.0},
    {SABST_BATCH, SABST_DEFAULT, "traces", MEAN, 1.0},
};

static bool covers(const struct target *target, const struct result *result)
{
    return result->ran[target->subject] && result->ran[target->rival] &&
           (!target->scope || strcmp(target->scope, result->workload->name) == 0 ||
            strcmp(target->scope, group_names[result->workload->group]) == 0);
}

static void print_target(const struct target *target, const struct result *results, size_t count)
{
    size_t covered = 0;
    double log_sum = 0;
    double worst = INFINITY;
    const char *worst_name = "";
    for (size_t i = 0; i < count; i++) {
        if (!covers(target, &results[i]))
            continue;
        double ratio = speed_ratio(&results[i], target->subject, target->rival).median;
        covered++;
        log_sum += log(ratio);
        if (ratio < worst) {
            worst = ratio;
            worst_name = results[i].workload->name;
        }
    }
    printf("| %-12s | %-11s | %-12s | %6.2f |", contenders[target->subject].name,
           contenders[target->rival].name, target->scope ? target->scope : "worst of all",
           target->floor);
    if (covered == 0) {
        printf(" %8s | %-7s | %5d | |\n", "", "not run", 0);
        return;
    }
    double measured = target->judged_by == WORST ? worst : exp(log_sum / (double)covered);
    printf(" %8.2f | %-7s | %5zu | %.2f %s |\n", measured,
           measured >= target->floor ? "met" : "MISSED", covered, worst, worst_name);
}

static void print_most_comparisons(const struct result *results, size_t count)
{
    const struct result *most = NULL;
    for (size_t i = 0; i < count; i++)
        if (results[i].ran[SABST_CUSTOM] &&
            (!most || results[i].comparisons_per_node > most->comparisons_per_node))
            most = &results[i];
    if (most)
        printf("\nComparator calls per node of the access path: at most %.2f (%s); the target is "
               "about 1.\n",
               most->comparisons_per_node, most->workload->name);
}

void print_targets(const struct result *results, size_t count)
{
    puts("\n### Targets\n\n"
         "A group's figure is the geometric mean over those of its workloads that ran.\n\n"
         "| Speed of     | Over        | On           | Target | Measured | Verdict | Count | "
         "Worst |\n"
         "| ---          | ---         | ---          |    --: |      --: | ---     |   --: | "
         "---   |");
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        print_target(&targets[i], results, count);
    print_most_comparisons(results, count);
}
