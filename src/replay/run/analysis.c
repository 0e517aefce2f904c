#include "run/analysis.h"

#include "base/array.h"
#include "base/message.h"
#include "run/model.h"

/* The best static tree on k keys takes 2 k^2 bytes: 128 MiB for this many. */
enum { SMALL_STATIC_TREE = 8192 };

static const struct figure blank_figures[YARDSTICK_COUNT] = {
    {"certified lower bound", "lower", true, 0, 0},
    {"rooted lower bound", "opt_at_least", true, 0, 0},
    {"crossing bound", "crossing", true, 0, 0},
    {"Wilber's first bound", "wilber1", true, 0, 0},
    {"Wilber's second bound", "wilber2", true, 0, 0},
    {"Greedy", "greedy", true, 0, 0},
    {"rooted Greedy", "rooted_greedy", true, 0, 0},
    {"best static tree", "static_opt", true, 0, 0},
    {"working-set bound", "working_set", false, 0, 0},
    {"dynamic finger bound", "dynamic_finger", false, 0, 0},
    {"optimum", "opt", true, 0, 0},
    {"rotational optimum", "opt_rotational", true, 0, 0},
    {"semi-splay", "semi-splay", true, 0, 0},
    {"simple-top-down", "simple-top-down", true, 0, 0},
    {"greedy", "greedy", true, 0, 0},
    {"tango", "tango", true, 0, 0},
    {"multi-splay", "multi-splay", true, 0, 0}};

static bool is_wanted(const struct plan *plan, enum yardstick kind)
{
    return kind >= FIRST_RIVAL ? plan->rivals : kind >= OPTIMUM ? plan->optima : plan->bounds;
}

static sabst_datum *add_tree(struct witness *witness, sabst_datum *next, const struct model *model,
                             const int64_t *labels, size_t size)
{
    witness->sizes[witness->count++] = size;
    for (size_t i = 0; i < size; i++)
        *next++ = model_key(model, labels[i]);
    return next;
}

static sabst_status find_optimum(const struct model *model, uint64_t *cost, struct witness *witness)
{
    sabst_execution *execution = NULL;
    sabst_shape *initial = NULL;
    sabst_cursor *cursor = NULL;
    sabst_status status = sabst_optimum(model->instance, cost, &execution);
    if (status == SABST_OK)
        status = sabst_instance_initial(model->instance, &initial);
    if (status == SABST_OK)
        status = sabst_cursor_create(execution, &cursor);
    if (status == SABST_OK) {
        witness->sizes = array_new(1 + sabst_instance_length(model->instance), sizeof(size_t));
        witness->keys = array_new(sabst_shape_size(initial) + (size_t)*cost, sizeof(sabst_datum));
        status = witness->sizes && witness->keys ? SABST_OK : SABST_NO_MEMORY;
    }
    if (status == SABST_OK) {
        sabst_datum *next = add_tree(witness, witness->keys, model, sabst_shape_postorder(initial),
                                     sabst_shape_size(initial));
        for (const sabst_step *step; (step = sabst_cursor_next(cursor)) != NULL;)
            next = add_tree(witness, next, model, step->transition, step->size);
    }
    sabst_cursor_destroy(cursor);
    sabst_shape_destroy(initial);
    sabst_execution_destroy(execution);
    return status;
}

static sabst_status compute(struct analysis *analysis, const struct model *model,
                            enum yardstick kind)
{
    static const sabst_rival rivals[] = {SABST_RIVAL_SEMI_SPLAY, SABST_RIVAL_SIMPLE_TOP_DOWN,
                                         SABST_RIVAL_GREEDY, SABST_RIVAL_TANGO,
                                         SABST_RIVAL_MULTI_SPLAY};
    const sabst_instance *instance = model->instance;
    uint64_t *whole = &analysis->findings[kind].figure.whole;
    double *fraction = &analysis->findings[kind].figure.fraction;
    switch (kind) {
    case BOUND_LOWER:
        return sabst_certified_bound(instance, NULL, whole);
    case BOUND_ROOTED:
        return sabst_rooted_bound(instance, NULL, whole);
    case BOUND_CROSSING:
        return sabst_crossing_bound(instance, NULL, whole);
    case BOUND_WILBER1:
        return sabst_alternation_bound(instance, NULL, NULL, whole);
    case BOUND_WILBER2:
        return sabst_wilber2_bound(instance, NULL, whole);
    case BOUND_GREEDY:
        return sabst_greedy_cost(instance, NULL, whole);
    case BOUND_ROOTED_GREEDY:
        return sabst_strategy_run(sabst_strategy_builtin(SABST_RIVAL_ROOTED_GREEDY), instance,
                                  whole, NULL, NULL);
    case BOUND_STATIC_OPT:
        return sabst_static_optimum(instance, whole, NULL);
    case BOUND_WORKING_SET:
        return sabst_working_set_bound(instance, NULL, fraction);
    case BOUND_DYNAMIC_FINGER:
        return sabst_dynamic_finger_bound(instance, NULL, fraction);
    case OPTIMUM:
        return find_optimum(model, whole, &analysis->witness);
    case OPTIMUM_ROTATIONAL:
        return sabst_optimum_rotational(instance, whole, NULL);
    default:
        return sabst_strategy_run(sabst_strategy_builtin(rivals[kind - FIRST_RIVAL]), instance,
                                  whole, NULL, NULL);
    }
}

#define EXPLAIN(finding, ...) snprintf((finding)->reason, sizeof(finding)->reason, __VA_ARGS__)

/* The model leaves the misses out. That can only lower the optimum, so lower bounds still hold. */
static void explain_undefined(const struct survey *survey, enum yardstick kind,
                              struct finding *finding)
{
    const bool survives_misses = kind <= LAST_LOWER_BOUND && survey->requests > 0;
    if (survey->first_delete > 0 && kind != OPTIMUM)
        EXPLAIN(finding, "not defined under deletes, such as request %zu", survey->first_delete);
    else if (survey->first_miss > 0 && !survives_misses)
        EXPLAIN(finding, "not defined when a key is absent, as in request %zu", survey->first_miss);
}

static void explain_too_costly(size_t distinct, struct finding *finding)
{
    if (distinct > SMALL_STATIC_TREE && distinct <= sabst_static_optimum_limit())
        EXPLAIN(finding, "more than %d requested keys; --static-opt computes it, in about %zu MB",
                SMALL_STATIC_TREE, 2 * distinct * distinct / 1000000);
}

static void explain_too_large(const struct survey *survey, enum yardstick kind,
                              struct finding *finding)
{
    const size_t size = survey->greatest_size;
    size_t most_keys = 0;
    while (sabst_optimum_limit(most_keys + 1) > 0)
        most_keys++;
    if (kind == BOUND_STATIC_OPT)
        EXPLAIN(finding, "too large: the limit is %zu requested keys",
                sabst_static_optimum_limit());
    else if (kind != OPTIMUM && kind != OPTIMUM_ROTATIONAL)
        EXPLAIN(finding, "too large: %zu requests on %zu keys", survey->requests, size);
    else if (size > most_keys)
        EXPLAIN(finding, "too large: %zu keys, and the limit is %zu that matter, at %zu requests",
                size, most_keys, sabst_optimum_limit(most_keys));
    else
        EXPLAIN(finding, "too large: %zu requests, and the limit for %zu keys is %zu",
                survey->requests, size, sabst_optimum_limit(size));
}

/* Only what brings every key to the root, as the optimum must, bounds it from above. */
static uint64_t find_upper(const struct analysis *analysis, const struct replay *replay)
{
    static const enum yardstick rooting[] = {RIVAL_SIMPLE_TOP_DOWN, RIVAL_MULTI_SPLAY};
    uint64_t upper = UINT64_MAX;
    for (size_t i = 0; i < COUNT_OF(rooting); i++) {
        const struct finding *rival = &analysis->findings[rooting[i]];
        if (rival->is_known && rival->figure.whole < upper)
            upper = rival->figure.whole;
    }
    /* Bounded depth is no execution: it repairs the initial tree free, and pays by the step. */
    for (size_t i = 0; i < replay->plan.algorithm_count; i++) {
        if (replay->plan.algorithms[i] != ALGORITHM_BOUNDED && replay->runs[i].total.cost < upper)
            upper = replay->runs[i].total.cost;
    }
    return upper;
}

sabst_status analyze(struct analysis *analysis, const struct replay *replay,
                     struct recording *recording, size_t distinct)
{
    const struct survey survey = survey_recording(recording);
    struct model model = {0};
    sabst_status status = SABST_OK;
    for (enum yardstick kind = 0; status == SABST_OK && kind < YARDSTICK_COUNT; kind++) {
        struct finding *finding = &analysis->findings[kind];
        finding->figure = blank_figures[kind];
        if (!is_wanted(&replay->plan, kind))
            continue;
        explain_undefined(&survey, kind, finding);
        if (kind == BOUND_STATIC_OPT && !replay->plan.large_static_tree && !finding->reason[0])
            explain_too_costly(distinct, finding);
        if (finding->reason[0])
            continue;
        progress_announce(finding->figure.label, survey.requests);
        if (!model.instance)
            status = model_create(&model, recording, &survey);
        if (status != SABST_OK)
            break;
        const sabst_status result = compute(analysis, &model, kind);
        finding->is_known = result == SABST_OK;
        if (result == SABST_TOO_LARGE)
            explain_too_large(&survey, kind, finding);
        else if (result == SABST_NO_MEMORY && kind == BOUND_STATIC_OPT)
            EXPLAIN(finding, "out of memory"); /* No other figure takes quadratic memory. */
        else
            status = result;
    }
    model_free(&model);
    const struct finding *greedy = &analysis->findings[BOUND_ROOTED_GREEDY];
    if (greedy->is_known) {
        const uint64_t upper = analysis->upper = find_upper(analysis, replay);
        analysis->opt_at_most = greedy->figure.whole < upper ? greedy->figure.whole : upper;
    }
    return status;
}

void analysis_free(struct analysis *analysis)
{
    free(analysis->witness.sizes);
    free(analysis->witness.keys);
}
