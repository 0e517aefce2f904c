/*
 * Prints the figures of Levy and Tarjan's "A Foundation for Proving Splay is Dynamically Optimal"
 * beside those that the library computes. docs/theory.md explains the two that differ.
 */
#include <inttypes.h>
#include <sabst/analysis.h>
#include <stdio.h>
#include <stdlib.h>

#define SPLAY sabst_natural_builtin(SABST_SPLAY)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static void check(sabst_status status)
{
    if (status != SABST_OK) {
        fprintf(stderr, "paper: %s\n", sabst_status_text(status));
        exit(1);
    }
}

static void row(const char *figure, const char *relation, uint64_t paper, uint64_t computed,
                int agrees)
{
    printf("  %-50s  %2s %8" PRIu64 "  %8" PRIu64 "  %s\n", figure, relation, paper, computed,
           agrees ? "agrees" : "differs");
}

static void exactly(const char *figure, uint64_t paper, uint64_t computed)
{
    row(figure, "=", paper, computed, computed == paper);
}

static void at_most(const char *figure, uint64_t paper, uint64_t computed)
{
    row(figure, "<=", paper, computed, computed <= paper);
}

struct costs {
    uint64_t cost;
    uint64_t crossing;
};

/* What the instance costs the algorithm. Destroys the instance. */
static struct costs spend(sabst_algorithm algorithm, sabst_instance *instance)
{
    struct costs costs;
    check(sabst_natural_cost(sabst_natural_builtin(algorithm), instance, &costs.cost,
                             &costs.crossing));
    sabst_instance_destroy(instance);
    return costs;
}

static sabst_instance *searches(const sabst_shape *initial, const int64_t *keys, size_t count)
{
    sabst_instance *instance;
    check(sabst_instance_create(initial, keys, count, &instance));
    return instance;
}

static void monotonicity(void)
{
    enum { K = 10, SIZE = (1 << K) - 1 };
    int64_t x[2 * K];
    for (int i = 0; i < K; i++)
        x[K - 1 - i] = x[K + i] = INT64_C(1) << i;
    sabst_shape *shape;
    check(sabst_shape_left_spine(SIZE, &shape));
    puts("Splay is not monotone: powers of two on a left spine, k = 10");
    exactly("cost of X: 2^k + 4k - 5", (1 << K) + 4 * K - 5,
            spend(SABST_SPLAY, searches(shape, x, COUNT_OF(x))).cost);
    exactly("cost of its subsequence Y: 2^(k+1) - 3", (2 << K) - 3,
            spend(SABST_SPLAY, searches(shape, x + K, K)).cost);
    sabst_shape_destroy(shape);

    check(sabst_shape_from_postorder((const int64_t[]){3, 2, 5, 6, 4, 7, 1}, 7, &shape));
    const int64_t requests[] = {4, 5, 3};
    uint64_t whole = spend(SABST_MOVE_TO_ROOT, searches(shape, requests, 3)).crossing;
    uint64_t part = spend(SABST_MOVE_TO_ROOT, searches(shape, requests + 1, 2)).crossing;
    puts("Nor is the crossing bound: from the postorder 3 2 5 6 4 7 1");
    row("bound for (5, 3), against that for (4, 5, 3)", ">", whole, part, part > whole);
    sabst_shape_destroy(shape);
}

static void crossing_cost(void)
{
    enum { N = 100, SIZE = 2 * N };
    sabst_shape *spine, *shape;
    check(sabst_shape_right_spine(SIZE, &spine));
    sabst_instance *largest = searches(spine, (const int64_t[]){SIZE}, 1);
    sabst_execution *execution;
    check(sabst_execution_record(SPLAY, largest, &execution));
    check(sabst_execution_after_tree(execution, 1, &shape));

    int64_t x[N] = {1};
    for (int64_t i = 1; i < N; i++)
        x[i] = 2 * i;
    puts("One cheap request saves Splay many crossings: n = 100");
    exactly("crossing cost with it: 3n - 4", 3 * N - 4,
            spend(SABST_SPLAY, searches(shape, x, N)).crossing);
    exactly("crossing cost without it: 5n - 5", 5 * N - 5,
            spend(SABST_SPLAY, searches(shape, x + 1, N - 1)).crossing);
    sabst_execution_destroy(execution);
    sabst_instance_destroy(largest);
    sabst_shape_destroy(spine);
    sabst_shape_destroy(shape);
}

static void transformation(void)
{
    const size_t n = 100;
    sabst_shape *from, *to;
    check(sabst_shape_random(n, 1, &from));
    check(sabst_shape_random(n, 2, &to));
    sabst_rotational *rotations;
    check(sabst_restricted_rotations(from, to, &rotations));
    sabst_instance *requests;
    check(sabst_transforming_requests(SPLAY, from, to, &requests));
    puts("From one random tree to another: n = 100");
    at_most("restricted rotations: 4n", 4 * n, sabst_rotational_count(rotations));
    at_most("Splay's cost: 208n", 208 * n, spend(SABST_SPLAY, requests).cost);
    sabst_rotational_destroy(rotations);
    sabst_shape_destroy(from);
    sabst_shape_destroy(to);
}

static void optimality(void)
{
    const int64_t x[] = {1, 5, 3, 7, 2, 6, 4, 8, 1, 5, 3, 7, 2, 6, 4, 8};
    sabst_instance *instance = searches(NULL, x, COUNT_OF(x)), *built;
    uint64_t optimum, rotational, crossing, wilber, repeated;
    sabst_execution *best;
    check(sabst_optimum(instance, &optimum, &best));
    check(sabst_optimum_rotational(instance, &rotational, NULL));
    check(sabst_crossing_bound(instance, NULL, &crossing));
    check(sabst_wilber2_bound(instance, NULL, &wilber));
    printf("Bit reversal on 8 keys, twice, from its default tree: OPT = %" PRIu64 "\n", optimum);
    at_most("rotational optimum: 2 OPT", 2 * optimum, rotational);
    at_most("OPT: twice the rotational optimum", 2 * rotational, optimum);
    at_most("crossing bound: 44 OPT", 44 * optimum, crossing);
    exactly("Wilber's bound: crossing bound - n + 1", crossing - 8 + 1, wilber);

    check(sabst_simulation_embedding(SPLAY, best, &built));
    at_most("Splay's simulation of the optimum: 208 OPT", 208 * optimum,
            spend(SABST_SPLAY, built).cost);
    check(sabst_repeater(SPLAY, instance, 3, &built));
    check(sabst_optimum(built, &repeated, NULL));
    at_most("optimum of k = 3 repetitions: 211k OPT", optimum * 211 * 3, repeated);
    sabst_instance_destroy(built);
    sabst_execution_destroy(best);
    sabst_instance_destroy(instance);
}

static void reduction(void)
{
    sabst_shape *shape;
    check(sabst_shape_from_postorder((const int64_t[]){2, 16, 12}, 3, &shape));
    sabst_instance *instance, *reduced;
    check(sabst_instance_create_mutating(
        shape, (const sabst_operation[]){SABST_OP_DELETE, SABST_OP_INSERT},
        (const int64_t[]){12, 15}, 2, &instance));
    check(sabst_mutation_reduction(SPLAY, instance, &reduced));
    uint64_t original, optimum, digits = 0;
    check(sabst_optimum(instance, &original, NULL));
    check(sabst_optimum(reduced, &optimum, NULL));
    for (size_t time = 0; time < sabst_instance_length(reduced); time++)
        digits = 10 * digits + (uint64_t)sabst_instance_key(reduced, time);

    puts("Reducing (delete 12, insert 15) from the postorder 2 16 12 to searches");
    exactly("requests, numbering the keys 1, 2, 5/2, 3 from 1", 12434142, digits);
    at_most("optimum: 26 times that with mutation", 26 * original, optimum);
    sabst_instance_destroy(reduced);
    sabst_instance_destroy(instance);
    sabst_shape_destroy(shape);
}

static void deque(void)
{
    enum { SIZE = 100, LENGTH = 1000 };
    int64_t keys[LENGTH];
    sabst_operation operations[LENGTH];
    for (int64_t i = 0; i < LENGTH; i++) {
        keys[i] = i / 2 + (i % 2 ? 1 : SIZE + 1);
        operations[i] = i % 2 ? SABST_OP_DELETE : SABST_OP_INSERT;
    }
    sabst_shape *shape;
    sabst_instance *instance;
    sabst_execution *execution;
    check(sabst_shape_balanced(SIZE, &shape));
    check(sabst_instance_create_mutating(shape, operations, keys, LENGTH, &instance));
    check(sabst_deque_execution(instance, &execution));
    puts("A queue of 100 keys, with 1000 pushes and ejects");
    at_most("deque execution: 8(|D| + |T|)", UINT64_C(8) * (LENGTH + SIZE),
            sabst_execution_cost(execution));
    sabst_execution_destroy(execution);
    sabst_instance_destroy(instance);
    sabst_shape_destroy(shape);
}

static void digraphs(void)
{
    sabst_digraph *digraph;
    size_t diameter;
    check(sabst_digraph_create(SPLAY, 4, &digraph));
    check(sabst_digraph_diameter(digraph, &diameter));
    sabst_digraph_destroy(digraph);
    uint64_t connected = 0;
    for (size_t size = 3; size <= 8; size++) {
        check(sabst_digraph_create(sabst_natural_builtin(SABST_TOP_DOWN), size, &digraph));
        connected += (uint64_t)sabst_digraph_strongly_connected(digraph);
        sabst_digraph_destroy(digraph);
    }
    puts("Transition digraphs");
    at_most("Splay's diameter on 4 keys", 13, diameter);
    exactly("top-down, 3 to 8 keys: those strongly connected", 0, connected);
}

int main(void)
{
    printf("%54s%11s  %8s\n", "", "paper", "computed");
    monotonicity();
    crossing_cost();
    transformation();
    optimality();
    reduction();
    deque();
    digraphs();
    return 0;
}
