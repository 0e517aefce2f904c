#include "require.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "testing.h"

test_place current_place;

void require_failed(const char *file, int line, const char *claim, uint64_t actual,
                    uint64_t expected)
{
    const sabst_options *options = &current_place.options;
    (void)fprintf(stderr, "%s:%d: %s fails: %" PRIu64 " against %" PRIu64 "\n", file, line, claim,
                  actual, expected);
    (void)fprintf(
        stderr, "  latest options: keys %d, algorithm %d, deletion %d, flags %d, sizes %d and %d\n",
        (int)options->keys, (int)options->algorithm, (int)options->deletion, (int)options->flags,
        (int)options->key_size, (int)options->value_size);
    if (current_place.call)
        (void)fprintf(stderr, "  latest step: %" PRIu64 ", %s of key %d\n", current_place.step,
                      current_place.call, current_place.key);
    fail();
    abort();
}
