/* Generated workloads. Unless a generator says otherwise, keys are random and so is their order. */
#include "random.h"
#include "system.h"
#include "workload.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    WORKING_SET_SHARE = 100, /* The working set is this fraction of the keys, */
    REQUESTS_PER_DRIFT = 16, /* and exchanges one key after this many requests. */
    TIMER_ID_BITS = 24,      /* The low bits of a deadline, which keep it unique. */
    TIMER_DELAY_BITS = 24,
    LEAST_GROWTH_EXPONENT = 3,
    GROWTH_SIZES = 5
};

static size_t random_index(uint64_t *seed, size_t count)
{
    return (size_t)random_below(seed, count);
}

/*
 * Chooses the initial keys, and returns a shuffled copy to draw requests from: a popular key must
 * not be an early one, which would lie beside the others in memory and high in a balanced tree.
 */
static sabst_datum *choose_keys(struct workload *workload, uint64_t *seed)
{
    sabst_datum *shuffled = pages_allocate(workload->initial_count, sizeof *shuffled);
    for (size_t i = 0; i < workload->initial_count; i++) {
        size_t place = random_index(seed, i + 1);
        workload->initial[i] = sabst_uint(random_next(seed));
        shuffled[i] = shuffled[place];
        shuffled[place] = workload->initial[i];
    }
    return shuffled;
}

static void uniform(struct workload *workload, size_t count, uint64_t *seed)
{
    sabst_datum *keys = choose_keys(workload, seed);
    for (size_t i = 0; i < count; i++)
        workload->requests[i] = keys[random_index(seed, workload->initial_count)];
    pages_free(keys);
}

static void zipf(struct workload *workload, size_t count, uint64_t *seed, double exponent)
{
    sabst_datum *keys = choose_keys(workload, seed);
    double *cumulative = pages_allocate(workload->initial_count, sizeof *cumulative);
    double total = 0;
    for (size_t rank = 0; rank < workload->initial_count; rank++) {
        total += pow((double)rank + 1, -exponent);
        cumulative[rank] = total;
    }
    for (size_t i = 0; i < count; i++) {
        double point = total * (double)(random_next(seed) >> 11) * 0x1p-53;
        size_t low = 0;
        for (size_t high = workload->initial_count - 1; low < high;) {
            size_t middle = low + (high - low) / 2;
            if (cumulative[middle] <= point)
                low = middle + 1;
            else
                high = middle;
        }
        workload->requests[i] = keys[low];
    }
    pages_free(cumulative);
    pages_free(keys);
}

static void mild_zipf(struct workload *workload, size_t count, uint64_t *seed)
{
    zipf(workload, count, seed, 0.99);
}

static void steep_zipf(struct workload *workload, size_t count, uint64_t *seed)
{
    zipf(workload, count, seed, 1.3);
}

/* Ascending keys from a random start, found in that order again and again. */
static void sequential(struct workload *workload, size_t count, uint64_t *seed)
{
    uint64_t first = random_below(seed, UINT32_MAX);
    for (size_t i = 0; i < workload->initial_count; i++)
        workload->initial[i] = sabst_uint(first + i);
    for (size_t done = 0; done < count; done += workload->initial_count)
        memcpy(workload->requests + done, workload->initial,
               workload->initial_count * sizeof(sabst_datum));
}

static void working_set(struct workload *workload, size_t count, uint64_t *seed)
{
    sabst_datum *keys = choose_keys(workload, seed);
    size_t size = workload->initial_count / WORKING_SET_SHARE;
    for (size_t i = 0; i < count; i++) {
        size_t member = i / REQUESTS_PER_DRIFT + random_index(seed, size);
        workload->requests[i] = keys[member % workload->initial_count];
    }
    pages_free(keys);
}

static uint64_t random_delay(uint64_t *seed)
{
    return (1 + random_below(seed, UINT64_C(1) << TIMER_DELAY_BITS)) << TIMER_ID_BITS;
}

/* The hold model: the earliest timer fires, and is set again with a random delay. */
static void timer_queue(struct workload *workload, size_t count, uint64_t *seed)
{
    workload->pattern = PATTERN_TIMER;
    for (size_t id = 0; id < workload->initial_count; id++)
        workload->initial[id] = sabst_uint(random_delay(seed) | id);
    for (size_t i = 0; i < count; i++)
        workload->requests[i] = sabst_uint(random_delay(seed));
}

/* A random resident key gives way to a new one. */
static void churn(struct workload *workload, size_t count, uint64_t *seed)
{
    workload->pattern = PATTERN_CHURN;
    sabst_datum *resident = choose_keys(workload, seed);
    for (size_t i = 0; i + 1 < count; i += 2) {
        sabst_datum *victim = &resident[random_index(seed, workload->initial_count)];
        workload->requests[i] = *victim;
        workload->requests[i + 1] = *victim = sabst_uint(random_next(seed));
    }
    pages_free(resident);
}

static const struct workload kinds[] = {
    {.name = "uniform", .generator = uniform},
    {.name = "zipf0.99", .generator = mild_zipf},
    {.name = "zipf1.3", .generator = steep_zipf},
    {.name = "sequential", .generator = sequential},
    {.name = "working-set", .generator = working_set},
    {.name = "timers", .generator = timer_queue},
    {.name = "churn", .generator = churn},
};
static const size_t exponents[] = {3, 5, 6};

static struct workload with_size(struct workload workload, enum group group, size_t exponent)
{
    size_t length = strlen(workload.name);
    snprintf(workload.name + length, NAME_SIZE - length, "-1e%zu", exponent);
    workload.group = group;
    workload.initial_count = 1;
    while (exponent--)
        workload.initial_count *= 10;
    return workload;
}

size_t generated_count(void)
{
    return COUNT_OF(kinds) * COUNT_OF(exponents) + GROWTH_SIZES;
}

struct workload generated_workload(size_t index)
{
    static const struct workload growth = {.name = "growth", .generator = uniform};
    size_t first_growth = generated_count() - GROWTH_SIZES;
    if (index >= first_growth)
        return with_size(growth, GROUP_GROWTH, LEAST_GROWTH_EXPONENT + index - first_growth);
    return with_size(kinds[index / COUNT_OF(exponents)], GROUP_GENERATED,
                     exponents[index % COUNT_OF(exponents)]);
}

static size_t round_up(size_t count, size_t unit)
{
    return (count + unit - 1) / unit * unit;
}

void generate(struct workload *workload, size_t timed, size_t rounds)
{
    /* A turn holds whole scans, whose parts differ in cost, and whole pairs of churn. */
    size_t unit = workload->generator == sequential ? workload->initial_count : 2;
    workload->timed = round_up(timed, unit);
    workload->lead_in = round_up(timed / 2, unit);
    workload->pattern = PATTERN_FIND;

    size_t turn = workload->lead_in + workload->timed;
    uint64_t seed = workload->initial_count;
    workload->initial = pages_allocate(workload->initial_count, sizeof(sabst_datum));
    workload->requests = pages_allocate(turn, rounds * sizeof(sabst_datum));
    workload->generator(workload, turn * rounds, &seed);
}
