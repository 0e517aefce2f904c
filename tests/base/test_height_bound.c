/*
 * Each claim in the proof of docs/bounded-depth.md, on one step of a repair. A step opens only v, y
 * and z, so the subtrees beneath them are just measures, and can be of any size.
 */
#include "base/height_bound.h"
#include "effort.h"
#include "require.h"
#include "testing.h"

enum { V, Y, Z, A, B, C, W, PARTS };

/* The two ways for v to lean, times the five drawings. */
enum { STRAIGHT, WITH_A, WITH_B, SHAPES = 5, CASES = 2 * SHAPES };

typedef struct part {
    subtree below[2];
} part;

static part parts[PARTS];
static uint64_t cases_met[CASES][2]; /* by whether the * was too tall */

static subtree part_below(void *node, size_t side)
{
    return ((part *)node)->below[side];
}

static void join_part(void *node, size_t side, subtree near, subtree far, void *context)
{
    (void)context;
    ((part *)node)->below[side] = near;
    ((part *)node)->below[!side] = far;
}

static const node_ops steps = {NULL, part_below, join_part, NULL};

static double fourth_power(uint64_t weight)
{
    const double n = (double)weight;
    return n * n * n * n;
}

static double power_of_two(int exponent)
{
    double power = 1;
    while (exponent-- > 0)
        power *= 2;
    return power;
}

static void the_table_is_the_rule(void **state)
{
    (void)state;
    for (int height = 0; height < HEIGHT_LIMIT; height++) {
        const measure least = sabst_least_measure((size_t)height);
        const double power = power_of_two(height - HEIGHT_SLACK);
        const double rounding = weight_of(least) < UINT64_C(1) << 48 ? 0 : 1e-15 * power;
        REQUIRE_EQUAL(height_of(least), height);
        REQUIRE(fourth_power(weight_of(least)) >= power - rounding);
        REQUIRE(fourth_power(weight_of(least) - 1) < power + rounding);
    }
    REQUIRE(weight_of(sabst_least_measure(HEIGHT_LIMIT - 1)) > UINT64_C(1) << 52);
}

/* A subtree of this weight that keeps the rule, and is `shorter` than it could be if it can. */
static subtree leaf(size_t name, uint64_t weight, size_t shorter)
{
    size_t height = 0;
    while (height + 1 < weight && !is_too_tall(ONE_LEVEL * (height + 1) + weight))
        height++;
    for (; shorter && height && (height > 63 || weight <= UINT64_C(1) << (height - 1)); shorter--)
        height--;
    return (subtree){&parts[name], ONE_LEVEL * height + weight};
}

static bool is_leaf(subtree at)
{
    return (part *)at.top >= &parts[A];
}

/* The parts from left to right as digits, and the product of the weights of v, y and z. */
typedef struct survey {
    uint64_t order;
    double product;
} survey;

/* Also requires that each measure is right, and that all keep the rule but `exempt`. */
static void survey_from(subtree at, const void *exempt, survey *found) // NOLINT(misc-no-recursion)
{
    const subtree *below = ((part *)at.top)->below;
    REQUIRE(at.top == exempt || !is_too_tall(at.measure));
    if (!is_leaf(at))
        survey_from(below[LEFT], exempt, found);
    found->order = found->order * PARTS + (uint64_t)((part *)at.top - parts);
    if (is_leaf(at))
        return;
    survey_from(below[RIGHT], exempt, found);
    REQUIRE_EQUAL(at.measure, measure_over(below[LEFT].measure, below[RIGHT].measure));
    found->product *= (double)weight_of(at.measure);
}

/* Bit i of `leans` is the side that the path leaves v, y or z by. */
static void repair_if_needed(const subtree light[3], subtree w, size_t leans)
{
    subtree v = w;
    for (size_t name = Z + 1; name-- > V;) {
        if (is_too_tall(v.measure) || light[name].measure >= v.measure)
            return;
        v = join_sides(&steps, NULL, &parts[name], leans >> name & 1, v, light[name]);
    }
    if (!is_too_tall(v.measure))
        return;
    survey before = {0, 1};
    survey_from(v, v.top, &before);

    const repair_step step = shorten(&steps, NULL, v.top);
    survey after = {0, 1};
    survey_from(step.whole, step.star.top, &after);
    REQUIRE_EQUAL(after.order, before.order);
    REQUIRE_EQUAL(step.whole.measure, v.measure - ONE_LEVEL);
    REQUIRE((double)weight_of(step.star.measure) < 0.41 * (double)weight_of(v.measure));
    REQUIRE(before.product * before.product > 2 * after.product * after.product);

    /* Whatever the repair of the * does to its height, its parent's stays. */
    const subtree *pair = ((part *)step.star_parent)->below;
    REQUIRE(pair[step.star_side].top == step.star.top);
    REQUIRE_AT_MOST(height_of(step.star.measure), height_of(pair[!step.star_side].measure));

    const size_t turn = (leans ^ leans >> 1) & 1;
    const size_t shape = !turn ? STRAIGHT : step.star.top == &parts[V] ? WITH_A : WITH_B;
    const size_t drawing = shape + (turn && step.whole.top == &parts[Z] ? 2 : 0);
    cases_met[(leans & 1) * SHAPES + drawing][is_too_tall(step.star.measure)]++;
}

static void every_small_tree(void **state)
{
    (void)state;
    enum { LIGHT = 6 };
    for (size_t k = 0; k < (size_t)by_effort(90, 300, 6000); k++) {
        const subtree w = leaf(W, 2 + k / 3, k % 3);
        for (size_t i = 0; i < (size_t)LIGHT * LIGHT * LIGHT * 8; i++) {
            const size_t weights = i / 8;
            const subtree light[] = {leaf(A, 1 + weights % LIGHT, i & 1),
                                     leaf(B, 1 + weights / LIGHT % LIGHT, i & 2),
                                     leaf(C, 1 + weights / LIGHT / LIGHT, i & 4)};
            for (size_t leans = 0; leans < 8; leans++)
                repair_if_needed(light, w, leans);
        }
    }
}

static void large_trees_meet_every_case(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < by_effort(10000, 50000, 20000000); i++) {
        const uint64_t scale = UINT64_C(4) << random_below(&seed, 46);
        const uint64_t weight = scale + random_below(&seed, scale);
        subtree light[3];
        for (size_t k = 0; k < 3; k++) {
            const uint64_t most = 1 + (weight / 2 >> random_below(&seed, 5));
            light[k] = leaf(A + k, 1 + random_below(&seed, most), (size_t)random_below(&seed, 2));
        }
        const subtree w = leaf(W, weight, (size_t)random_below(&seed, 3));
        for (size_t leans = 0; leans < 8; leans++)
            repair_if_needed(light, w, leans);
    }
    for (size_t i = 0; i < CASES; i++) {
        current_place.step = i;
        REQUIRE(cases_met[i][false] && cases_met[i][true]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_is_the_rule),
        cmocka_unit_test(every_small_tree),
        cmocka_unit_test(large_trees_meet_every_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
