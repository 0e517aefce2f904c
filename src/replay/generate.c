#include "generate.h"

#include "base/array.h"
#include "base/message.h"
#include "base/mix.h"

#include <inttypes.h>
#include <math.h>

const struct name sequence_names[] = {
    {"uniform", SEQUENCE_UNIFORM},           {"zipf", SEQUENCE_ZIPF},
    {"sequential", SEQUENCE_SEQUENTIAL},     {"working-set", SEQUENCE_WORKING_SET},
    {"bit-reversal", SEQUENCE_BIT_REVERSAL}, {NULL, 0}};

/* The working set swaps one of its keys for a fresh one this often. */
enum { DRIFT_PERIOD = 16 };

struct generator {
    const struct generating *options;
    uint64_t random;
    uint64_t reversed; /* bit reversal's counter, whose bits are in reverse order */
    size_t count;
    uint64_t *keys;     /* the working set, or Zipf's keys from the commonest down */
    double *cumulative; /* Zipf's weights, summed */
};

static uint64_t random_bits(struct generator *generator)
{
    return mix(generator->random += UINT64_C(0x9E3779B97F4A7C15));
}

static uint64_t random_below(struct generator *generator, uint64_t limit)
{
    const uint64_t surplus = (0 - limit) % limit; /* 2^64 mod limit: these would bias the result */
    uint64_t bits = random_bits(generator);
    while (bits < surplus)
        bits = random_bits(generator);
    return bits % limit;
}

static bool prepare(struct generator *generator)
{
    const struct generating *options = generator->options;
    const bool is_zipf = options->sequence == SEQUENCE_ZIPF;
    if (!is_zipf && options->sequence != SEQUENCE_WORKING_SET)
        return true;
    const uint64_t count = is_zipf ? options->distinct : options->window;
    if (count > PTRDIFF_MAX / sizeof(uint64_t))
        return false;
    generator->count = (size_t)count;
    generator->keys = array_new(generator->count, sizeof *generator->keys);
    generator->cumulative = array_new(is_zipf ? generator->count : 0, sizeof(double));
    if (!generator->keys || !generator->cumulative)
        return false;

    double sum = 0;
    for (size_t i = 0; i < generator->count; i++) {
        if (!is_zipf) {
            generator->keys[i] = random_below(generator, options->distinct);
            continue;
        }
        /* Shuffled, or the popular keys would be neighbours, which flatters a splay tree. */
        const size_t other = (size_t)random_below(generator, i + 1);
        generator->keys[i] = generator->keys[other];
        generator->keys[other] = i;
        generator->cumulative[i] = sum += pow((double)(i + 1), -options->skew);
    }
    return true;
}

static uint64_t next_zipf(struct generator *generator)
{
    size_t low = 0;
    size_t high = generator->count - 1;
    const double target =
        (double)(random_bits(generator) >> 11) * 0x1p-53 * generator->cumulative[high];
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (generator->cumulative[middle] > target)
            high = middle;
        else
            low = middle + 1;
    }
    return generator->keys[low];
}

static uint64_t next_in_working_set(struct generator *generator, uint64_t index)
{
    if (index % DRIFT_PERIOD == DRIFT_PERIOD - 1)
        generator->keys[index / DRIFT_PERIOD % generator->count] =
            random_below(generator, generator->options->distinct);
    return generator->keys[random_below(generator, generator->count)];
}

static uint64_t next_bit_reversal(struct generator *generator)
{
    const uint64_t distinct = generator->options->distinct;
    const uint64_t key = generator->reversed;
    uint64_t power = 1;
    while (power < distinct)
        power *= 2;
    do { /* Add one at the top bit, carrying downwards. */
        uint64_t bit = power / 2;
        for (; generator->reversed & bit; bit /= 2)
            generator->reversed ^= bit;
        generator->reversed |= bit;
    } while (generator->reversed >= distinct);
    return key;
}

static uint64_t next_key(struct generator *generator, uint64_t index)
{
    switch (generator->options->sequence) {
    case SEQUENCE_ZIPF:
        return next_zipf(generator);
    case SEQUENCE_SEQUENTIAL:
        return index % generator->options->distinct;
    case SEQUENCE_WORKING_SET:
        return next_in_working_set(generator, index);
    case SEQUENCE_BIT_REVERSAL:
        return next_bit_reversal(generator);
    case SEQUENCE_UNIFORM:
        break;
    }
    return random_below(generator, generator->options->distinct);
}

bool generate(const struct generating *options, FILE *stream)
{
    struct generator generator = {.options = options, .random = options->seed};
    const bool ok = prepare(&generator) || FAIL_NO_MEMORY(NOWHERE);
    for (uint64_t i = 0; ok && i < options->requests; i++) {
        if (fprintf(stream, "%" PRIu64 "\n", next_key(&generator, i)) < 0)
            break;
    }
    free(generator.keys);
    free(generator.cumulative);
    return ok;
}
