/*
 * What text_buffer.c promises but does not print: a limit on its memory, and that an edit which
 * runs out of memory changes nothing. Seeded edits grow a text, and then thin it out everywhere.
 */
#include "../support/random.h"

#include <stdlib.h>

static size_t allocations_left;

static void *scarce_calloc(size_t count, size_t size)
{
    return allocations_left-- > 0 ? calloc(count, size) : NULL;
}

int text_buffer_main(int argc, char **argv);

#define calloc scarce_calloc
#define main text_buffer_main
#include "../../examples/text_buffer.c" // NOLINT(bugprone-suspicious-include)
#undef main

enum { EDITS = 3000, LONGEST_EDIT = 1000, MOST_BYTES = 20000, MALLOC_HEADER = 16 };

static char expected[MOST_BYTES + LONGEST_EDIT];
static size_t size;

static const char *problem_in(sabst_rope *text)
{
    size_t offset = 0, previous = CHUNK_SIZE;
    for (sabst_item *at = NULL; (at = sabst_rope_walk_next(text, at, NULL, NULL));) {
        const size_t length = length_of(chunk_of(at));
        if (length == 0 || previous + length <= CHUNK_SIZE)
            return "a chunk is empty, or fits in its neighbor";
        if (memcmp(chunk_of(at)->bytes, expected + offset, length) != 0)
            return "the text is wrong";
        offset += length;
        previous = length;
    }
    const struct extent whole = extent_of(expected, size);
    for (enum unit unit = BYTES; unit < UNITS; unit++)
        if (total(text, unit) != whole.in[unit])
            return "a total is wrong";
    const size_t each = sizeof(struct chunk) + MALLOC_HEADER;
    return sabst_rope_size(text) * each <= 3 * size + each ? NULL : "it takes too much memory";
}

static size_t some_length(uint64_t *seed)
{
    static const uint64_t limits[] = {1, 2, 30, LONGEST_EDIT};
    return (size_t)random_below(seed, limits[random_below(seed, 4)]);
}

int main(void)
{
    sabst_rope text = SABST_ROPE_INIT(&hooks);
    uint64_t seed = 1;
    const char *problem = NULL;
    size_t refusals = 0;
    for (size_t edit = 0; edit < EDITS && !problem; edit++) {
        const bool grows = edit % 1000 < 400 && size < MOST_BYTES;
        const size_t offset = (size_t)random_below(&seed, size + 1);
        const size_t wanted = some_length(&seed) / (grows ? 3 : 1);
        const size_t deleted = wanted < size - offset ? wanted : size - offset;
        const size_t count = grows ? some_length(&seed) : edit % 2;
        char bytes[LONGEST_EDIT];
        for (size_t i = 0; i < count; i++)
            bytes[i] = "a\r\n\x80\xF0"[random_below(&seed, 5)];
        for (size_t allowed = 0; !problem; allowed++, refusals++) {
            allocations_left = allowed;
            if (replace(&text, offset, deleted, bytes, count))
                break;
            problem = problem_in(&text);
        }
        memmove(expected + offset + count, expected + offset + deleted, size - offset - deleted);
        memcpy(expected + offset, bytes, count);
        size += count - deleted;
        allocations_left = SIZE_MAX;
        if (replace(&text, size + 1, 0, "a", 1) ||
            replace(&text, offset, size - offset + 1, "a", 1))
            problem = "an edit past the end was made";
        problem = problem ? problem : problem_in(&text);
    }
    sabst_rope_clear(&text, release, NULL);
    puts(problem ? problem : refusals > 0 ? "all holds" : "no allocation failed");
    return 0;
}
