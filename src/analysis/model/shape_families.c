/*
 * Shapes on the keys 1 to n. Push the keys on a stack in order and pop them at any moments: what
 * comes out is a postorder, and each shape arises from just one choice of moments.
 */
#include "random.h"
#include "shapes.h"

#define MAX_COUNTED_KEYS 36 /* The last Catalan number that fits 64 bits. */

/* Whether to pop, when there is a choice: some keys are still to push, and some are stacked. */
typedef bool pop_fn(size_t unpushed, size_t stacked, void *context);

static sabst_status generate(struct arena *scratch, size_t size, pop_fn *pop, void *context,
                             sabst_shape **shape)
{
    struct index_tree tree = sabst_index_empty(scratch, size);
    node *postorder = sabst_index_array(scratch, tree);
    node *stack = sabst_index_array(scratch, tree);
    if (scratch->failed)
        return SABST_NO_MEMORY;
    node pushed = 0;
    for (size_t popped = 0; popped < size;) {
        size_t stacked = pushed - popped;
        if (stacked && (pushed == size || pop(size - pushed, stacked, context)))
            postorder[popped++] = stack[stacked - 1];
        else
            stack[stacked] = ++pushed;
    }
    sabst_index_build(tree, postorder, size, stack);
    return sabst_shape_make(tree, root_of(tree), NULL, shape);
}

static sabst_status from_stack(size_t size, pop_fn *pop, void *context, sabst_shape **shape)
{
    if (!CLEAR(shape))
        return SABST_INVALID_ARGUMENT;
    if (size > MAX_ITEMS)
        return SABST_TOO_LARGE;
    struct arena scratch = {0};
    return sabst_arena_close(&scratch, generate(&scratch, size, pop, context, shape));
}

static bool pop_as_told(size_t unpushed, size_t stacked, void *answer)
{
    (void)unpushed;
    (void)stacked;
    return *(const bool *)answer;
}

sabst_status sabst_shape_left_spine(size_t size, sabst_shape **shape)
{
    bool pop = true;
    return from_stack(size, pop_as_told, &pop, shape);
}

sabst_status sabst_shape_right_spine(size_t size, sabst_shape **shape)
{
    bool pop = false;
    return from_stack(size, pop_as_told, &pop, shape);
}

/* The chance of a pop is the share of the possible shapes that pop here, so each is as likely. */
static bool pop_at_random(size_t unpushed, size_t stacked, void *state)
{
    uint64_t height = stacked;
    uint64_t steps = 2 * (uint64_t)unpushed + height;
    return draw_below(state, 2 * steps * (height + 1)) < height * (steps + height + 2);
}

sabst_status sabst_shape_random(size_t size, uint64_t seed, sabst_shape **shape)
{
    return from_stack(size, pop_at_random, &seed, shape);
}

struct numbering {
    uint64_t ways[MAX_COUNTED_KEYS + 1][MAX_COUNTED_KEYS + 1]; /* To finish: [unpushed][stacked]. */
    uint64_t number;
};

static uint64_t count_ways(struct numbering *numbering, size_t size)
{
    for (size_t stacked = 0; stacked <= size; stacked++)
        numbering->ways[0][stacked] = 1;
    for (size_t unpushed = 1; unpushed <= size; unpushed++) {
        uint64_t ways = 0;
        for (size_t stacked = 0; unpushed + stacked <= size; stacked++) {
            ways += numbering->ways[unpushed - 1][stacked + 1];
            numbering->ways[unpushed][stacked] = ways;
        }
    }
    return numbering->ways[size][0];
}

static bool pop_by_number(size_t unpushed, size_t stacked, void *context)
{
    struct numbering *numbering = context;
    uint64_t after_pop = numbering->ways[unpushed][stacked - 1];
    if (numbering->number < after_pop)
        return true;
    numbering->number -= after_pop;
    return false;
}

uint64_t sabst_shape_count(size_t size)
{
    struct numbering numbering;
    return size <= MAX_COUNTED_KEYS ? count_ways(&numbering, size) : 0;
}

sabst_status sabst_shape_nth(size_t size, uint64_t number, sabst_shape **shape)
{
    if (!CLEAR(shape))
        return SABST_INVALID_ARGUMENT;
    if (size > MAX_COUNTED_KEYS)
        return SABST_TOO_LARGE;
    struct numbering numbering;
    numbering.number = number;
    if (number >= count_ways(&numbering, size))
        return SABST_NOT_FOUND;
    return from_stack(size, pop_by_number, &numbering, shape);
}

sabst_status sabst_shape_balanced(size_t size, sabst_shape **shape)
{
    if (!CLEAR(shape))
        return SABST_INVALID_ARGUMENT;
    if (size > MAX_ITEMS)
        return SABST_TOO_LARGE;
    struct arena scratch = {0};
    struct index_tree tree = sabst_index_empty(&scratch, size);
    if (scratch.failed)
        return SABST_NO_MEMORY;
    sabst_index_balance(tree);
    return sabst_arena_close(&scratch, sabst_shape_make(tree, root_of(tree), NULL, shape));
}
