/*
 * How far each algorithm is from optimal on a trace: the least and the most that its cost can be,
 * as a multiple of the optimum. Two of the algorithms are written here, as a caller's own
 * strategies.
 */
#include <errno.h>
#include <inttypes.h>
#include <sabst/analysis.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first failed rotation fails the run, so there is nothing to check here. */
static void splay(sabst_turn *turn, const int64_t *path, size_t length)
{
    int64_t key = path[length - 1];
    for (; length >= 3; length -= 2) {
        int64_t parent = path[length - 2];
        int64_t grandparent = path[length - 3];
        sabst_turn_rotate(turn, (key < parent) == (key < grandparent) ? parent : key);
        sabst_turn_rotate(turn, key);
    }
    if (length == 2)
        sabst_turn_rotate(turn, key);
}

static sabst_status splay_if_deep(sabst_turn *turn, const int64_t *path, size_t length, void *limit)
{
    if (length > *(const size_t *)limit)
        splay(turn, path, length);
    return SABST_OK;
}

static sabst_status splay_on_heads(sabst_turn *turn, const int64_t *path, size_t length, void *coin)
{
    uint64_t *state = coin;
    *state = *state * UINT64_C(6364136223846793005) + 1;
    if (*state >> 63)
        splay(turn, path, length);
    return SABST_OK;
}

/* The optimum lies between these two. */
struct bracket {
    uint64_t least, most;
};

static sabst_status report(const char *name, const sabst_strategy *strategy,
                           const sabst_instance *instance, struct bracket optimum)
{
    uint64_t cost;
    size_t served;
    sabst_status status = sabst_strategy_run(strategy, instance, &cost, &served, NULL);
    if (status != SABST_OK) {
        fprintf(stderr, "rivals: %s failed after %zu requests\n", name, served);
        return status;
    }
    /* In hundredths, rounded outwards so that both stay certain. */
    uint64_t at_least = 100 * cost / optimum.most;
    uint64_t at_most = (100 * cost + optimum.least - 1) / optimum.least;
    printf("%-16s %12" PRIu64 " %8.2f %8.2f\n", name, cost, (double)at_least / 100,
           (double)at_most / 100);
    return SABST_OK;
}

static sabst_status report_own(const char *name, sabst_strategy_fn *serve, void *context,
                               const sabst_instance *instance, struct bracket optimum)
{
    sabst_strategy *strategy;
    sabst_status status = sabst_strategy_create(serve, context, &strategy);
    if (status == SABST_OK)
        status = report(name, strategy, instance, optimum);
    sabst_strategy_destroy(strategy);
    return status;
}

static sabst_status compare(const sabst_instance *instance)
{
    static const char *const names[] = {
        [SABST_RIVAL_TOP_DOWN] = "top-down",
        [SABST_RIVAL_SPLAY] = "splay",
        [SABST_RIVAL_MOVE_TO_ROOT] = "move-to-root",
        [SABST_RIVAL_SIMPLE_TOP_DOWN] = "simple-top-down",
        [SABST_RIVAL_SEMI_SPLAY] = "semi-splay",
        [SABST_RIVAL_GREEDY] = "greedy",
        [SABST_RIVAL_TANGO] = "tango",
        [SABST_RIVAL_MULTI_SPLAY] = "multi-splay",
    };
    struct bracket optimum;
    sabst_status status = sabst_rooted_bound(instance, NULL, &optimum.least);
    if (status == SABST_OK)
        status = sabst_strategy_run(sabst_strategy_builtin(SABST_RIVAL_ROOTED_GREEDY), instance,
                                    &optimum.most, NULL, NULL);
    if (status != SABST_OK)
        return status;
    printf("%zu requests on %zu keys\nThe optimum lies between %" PRIu64 " and %" PRIu64 ".\n",
           sabst_instance_length(instance), sabst_instance_size(instance), optimum.least,
           optimum.most);
    printf("%29s %8s %8s times the optimum\n", "cost", "at least", "at most");
    for (size_t i = 0; status == SABST_OK && i < sizeof names / sizeof *names; i++)
        status = report(names[i], sabst_strategy_builtin((sabst_rival)i), instance, optimum);

    size_t balanced_height = 0;
    for (size_t size = sabst_instance_size(instance); size > 0; size /= 2)
        balanced_height++;
    uint64_t coin = 1;
    if (status == SABST_OK)
        status = report_own("threshold", splay_if_deep, &balanced_height, instance, optimum);
    if (status == SABST_OK)
        status = report_own("randomized", splay_on_heads, &coin, instance, optimum);
    return status;
}

struct trace {
    int64_t *keys;
    size_t count, capacity;
};

/* Returns what is wrong, or NULL. */
static const char *read_trace(struct trace *trace)
{
    for (char line[64], *end; fgets(line, sizeof line, stdin); trace->count++) {
        if (trace->count == trace->capacity) {
            trace->capacity = 2 * trace->capacity + 1024;
            int64_t *keys = realloc(trace->keys, trace->capacity * sizeof *keys);
            if (!keys)
                return "out of memory";
            trace->keys = keys;
        }
        errno = 0;
        trace->keys[trace->count] = strtoll(line, &end, 10);
        if (errno || end == line || end[strspn(end, " \r\n")] ||
            !(strchr(end, '\n') || feof(stdin)))
            return "expected a decimal key";
    }
    if (ferror(stdin))
        return "cannot read";
    return trace->count ? NULL : "expected a decimal key";
}

int main(int argc, char **argv)
{
    (void)argv;
    if (argc > 1) {
        fputs("usage: rivals < TRACE, which holds a decimal key a line\n", stderr);
        return 2;
    }
    struct trace trace = {0};
    const char *fault = read_trace(&trace);
    if (fault) {
        fprintf(stderr, "rivals: line %zu: %s\n", trace.count + 1, fault);
        free(trace.keys);
        return 1;
    }
    sabst_instance *instance;
    sabst_status status = sabst_instance_create(NULL, trace.keys, trace.count, &instance);
    free(trace.keys);
    if (status == SABST_OK)
        status = compare(instance);
    sabst_instance_destroy(instance);
    if (status != SABST_OK)
        fprintf(stderr, "rivals: %s\n", sabst_status_text(status));
    return status != SABST_OK;
}
