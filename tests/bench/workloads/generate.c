/* Generated workloads. Unless a generator says otherwise, keys are random and so is their order. */
#include "random.h"
#include "system.h"
#include "workload.h"

#include <math.h>
#include <stdio.h>

enum {
    WORKING_SET_SHARE = 100, /* The working set is this fraction of the keys, */
    REQUESTS_PER_DRIFT = 16, /* and exchanges one key after this many requests. */
    REQUESTS_PER_REPEAT = 20,
    QUEUE_ID_BITS = 24, /* The low bits of a deadline, which keep it unique. */
    QUEUE_DELAY_BITS = 24,
    REQUESTS_PER_TICK = 4,
    DEEP_REACH = 3, /* In a deep tree, a parent is one of this many vertices just before. */
    LONGEST_EDIT = 16,
    BYTES_PER_MATCH = 500,
    SURVIVORS = 100
};

static uint64_t seed;

static size_t random_index(size_t count)
{
    if (count == 0)
        fail("a workload has nothing to choose from");
    return (size_t)random_below(&seed, count);
}

static bool one_in(size_t count)
{
    return random_index(count) == 0;
}

/* Makes room for the requests, and seeds the generator. */
static sabst_datum *begin(struct workload *workload, enum verb verb, size_t count)
{
    seed = workload->size;
    workload->requests = requests_allocate(verb, count);
    return workload->requests.keys;
}

/*
 * Chooses the initial keys, and returns a shuffled copy to draw requests from: a popular key must
 * not be an early one, which would lie beside the others in memory and high in a balanced tree.
 */
static sabst_datum *choose_keys(struct workload *workload)
{
    workload->initial = requests_allocate(VERB_ADD, workload->size);
    sabst_datum *shuffled = pages_allocate(workload->size, sizeof *shuffled);
    for (size_t i = 0; i < workload->size; i++) {
        size_t place = random_index(i + 1);
        shuffled[i] = shuffled[place];
        shuffled[place] = workload->initial.keys[i] = sabst_uint(random_next(&seed));
    }
    return shuffled;
}

static void uniform(struct workload *workload, size_t count)
{
    sabst_datum *requests = begin(workload, VERB_FIND, count);
    sabst_datum *keys = choose_keys(workload);
    for (size_t i = 0; i < count; i++)
        requests[i] = keys[random_index(workload->size)];
    pages_free(keys);
}

static void zipf(struct workload *workload, size_t count)
{
    const double exponent = 0.99;
    sabst_datum *requests = begin(workload, VERB_FIND, count);
    sabst_datum *keys = choose_keys(workload);
    double *cumulative = pages_allocate(workload->size, sizeof *cumulative);
    double total = 0;
    for (size_t rank = 0; rank < workload->size; rank++) {
        total += pow((double)rank + 1, -exponent);
        cumulative[rank] = total;
    }
    for (size_t i = 0; i < count; i++) {
        double point = total * (double)(random_next(&seed) >> 11) * 0x1p-53;
        size_t low = 0;
        for (size_t high = workload->size - 1; low < high;) {
            size_t middle = low + (high - low) / 2;
            if (cumulative[middle] <= point)
                low = middle + 1;
            else
                high = middle;
        }
        requests[i] = keys[low];
    }
    pages_free(cumulative);
    pages_free(keys);
}

static void working_set(struct workload *workload, size_t count)
{
    sabst_datum *requests = begin(workload, VERB_FIND, count);
    sabst_datum *keys = choose_keys(workload);
    for (size_t i = 0; i < count; i++) {
        size_t member = i / REQUESTS_PER_DRIFT + random_index(workload->size / WORKING_SET_SHARE);
        requests[i] = keys[member % workload->size];
    }
    pages_free(keys);
}

/* Ascending keys from a random start, found in that order again and again. */
static void sequential(struct workload *workload, size_t count)
{
    (void)count;
    sabst_datum *requests = begin(workload, VERB_FIND, workload->size);
    workload->initial = requests_allocate(VERB_ADD, workload->size);
    uint64_t first = random_below(&seed, UINT32_MAX);
    for (size_t i = 0; i < workload->size; i++)
        requests[i] = workload->initial.keys[i] = sabst_uint(first + i);
}

static void peeks(struct workload *workload, size_t count)
{
    uniform(workload, count);
    workload->requests.verb = VERB_PEEK;
}

/* The fill that leaves a splay tree deepest. */
static void peeks_after_ordered_fill(struct workload *workload, size_t count)
{
    sabst_datum *requests = begin(workload, VERB_PEEK, count);
    workload->initial = requests_allocate(VERB_ADD, workload->size);
    for (size_t i = 0; i < workload->size; i++)
        workload->initial.keys[i] = sabst_uint(i);
    for (size_t i = 0; i < count; i++)
        requests[i] = sabst_uint(random_index(workload->size));
}

/* Insertions into an empty map, of which few repeat an earlier one. */
static void new_keys(struct workload *workload, bool ascending)
{
    sabst_datum *requests = begin(workload, VERB_ADD, workload->size);
    for (size_t i = 0; i < workload->size; i++)
        requests[i] = i > 0 && one_in(REQUESTS_PER_REPEAT)
                          ? requests[random_index(i)]
                          : sabst_uint(ascending ? i : random_next(&seed));
}

static void new_random(struct workload *workload, size_t count)
{
    (void)count;
    new_keys(workload, false);
}

static void new_ascending(struct workload *workload, size_t count)
{
    (void)count;
    new_keys(workload, true);
}

/*
 * Insertions of 0, 1, 2 and so on with their bits reversed, so that each key lies far from all the
 * recent ones. At 100,000 this is `sabst-replay --generate bit-reversal --distinct 131072`.
 */
static void bit_reversal(struct workload *workload, size_t count)
{
    (void)count;
    sabst_datum *requests = begin(workload, VERB_ADD, workload->size);
    for (size_t i = 0; i < workload->size; i++) {
        uint64_t reversed = 0;
        for (size_t bit = 1; bit < workload->size; bit *= 2)
            reversed = 2 * reversed + ((i & bit) != 0);
        requests[i] = sabst_uint(reversed);
    }
}

static uint64_t random_delay(void)
{
    return (1 + random_below(&seed, UINT64_C(1) << QUEUE_DELAY_BITS)) << QUEUE_ID_BITS;
}

/* The hold model: the earliest deadline is taken out, and put back with a random delay. */
static void queue(struct workload *workload, size_t count)
{
    sabst_datum *requests = begin(workload, VERB_REQUEUE, count);
    workload->initial = requests_allocate(VERB_ADD, workload->size);
    for (size_t id = 0; id < workload->size; id++)
        workload->initial.keys[id] = sabst_uint(random_delay() | id);
    for (size_t i = 0; i < count; i++)
        requests[i] = sabst_uint(random_delay());
}

/* A random resident key gives way to a new one. */
static void churn(struct workload *workload, size_t count)
{
    sabst_datum *requests = begin(workload, VERB_MIXED, count);
    sabst_datum *resident = choose_keys(workload);
    for (size_t i = 0, victim = 0; i < count; i++) {
        if (i % 2)
            resident[victim] = sabst_uint(random_next(&seed));
        else
            victim = random_index(workload->size);
        requests[i] = resident[victim];
        workload->requests.steps[i].verb = i % 2 ? VERB_ADD : VERB_REMOVE;
    }
    pages_free(resident);
}

/* A delay averages a request for each timer. Rounding to ticks makes most deadlines shared. */
static sabst_datum deadline(size_t now, size_t size, bool random_delays)
{
    return sabst_uint((now + (random_delays ? random_index(2 * size) : size)) / REQUESTS_PER_TICK);
}

/*
 * One request in four fires the earliest timer, which is armed again. The rest pick a timer, and
 * arm it if it is idle; or else cancel it, one time in four, or re-arm it.
 */
static void timers(struct workload *workload, size_t count, bool random_delays)
{
    const size_t size = workload->size;
    sabst_datum *requests = begin(workload, VERB_MIXED, count);
    workload->initial = requests_allocate(VERB_MIXED, size);
    for (size_t i = 0; i < workload->initial.count; i++) {
        workload->initial.keys[i] = deadline(i, size, random_delays);
        workload->initial.steps[i] = (struct step){VERB_ADD, (uint32_t)i, 0};
    }
    bool *idle = pages_allocate(size, sizeof *idle);
    for (size_t i = 0; i < count; i++) {
        struct step step = {VERB_FIRE, (uint32_t)random_index(size), 0};
        if (!one_in(4)) {
            step.verb = idle[step.item] ? VERB_ADD : one_in(4) ? VERB_UNLINK : VERB_REARM;
            idle[step.item] = step.verb == VERB_UNLINK;
        }
        requests[i] = deadline(size + i, size, random_delays);
        workload->requests.steps[i] = step;
    }
    pages_free(idle);
}

static void random_timers(struct workload *workload, size_t count)
{
    timers(workload, count, true);
}

static void fixed_timers(struct workload *workload, size_t count)
{
    timers(workload, count, false);
}

/* What generated edits insert. */
static char letters[1 << 16];

/* Loads a text in blocks, as from a file. Returns `count` edits, for the caller to fill in. */
static struct edit *begin_text(struct workload *workload, size_t count)
{
    const size_t blocks = (workload->size - 1) / sizeof letters + 1;
    struct edit *edits = pages_allocate(count + blocks, sizeof *edits);
    sabst_datum *requests = begin(workload, VERB_EDIT, count);
    for (size_t i = 0; i < count; i++)
        requests[i] = sabst_ptr(&edits[i]);
    for (size_t i = 0; i < sizeof letters; i++)
        letters[i] = (char)('a' + random_index('z' - 'a' + 1));

    workload->initial = requests_allocate(VERB_EDIT, blocks);
    for (size_t i = 0, at = 0; i < blocks; i++, at += sizeof letters) {
        const size_t length = i + 1 < blocks ? sizeof letters : workload->size - at;
        edits[count + i] = (struct edit){at, 0, length, letters};
        workload->initial.keys[i] = sabst_ptr(&edits[count + i]);
    }
    return edits;
}

/* A few bytes are inserted at one random place, and then as many are deleted at another. */
static void scattered(struct workload *workload, size_t count)
{
    struct edit *edits = begin_text(workload, count);
    for (size_t i = 0; i < count; i++) {
        const size_t position = random_index(workload->size);
        edits[i] = i % 2 ? (struct edit){position, edits[i - 1].inserted, 0, letters}
                         : (struct edit){position, 0, 1 + random_index(LONGEST_EDIT), letters};
    }
}

/* Matches are replaced from first to last, which makes a splay tree a chain. The first is then
 * edited again. */
static void replace_all(struct workload *workload, size_t count)
{
    (void)count;
    const size_t matches = workload->size / BYTES_PER_MATCH;
    struct edit *edits = begin_text(workload, matches + 1);
    for (size_t i = 0; i <= matches; i++)
        edits[i] = (struct edit){(i < matches ? i : 0) * BYTES_PER_MATCH + 1, LONGEST_EDIT,
                                 LONGEST_EDIT, letters};
}

/* After a random fill, neighbors in the order lie far apart in memory. */
static void walk_after_random_fill(struct workload *workload, size_t count)
{
    (void)count;
    begin(workload, VERB_NEXT, workload->size);
    pages_free(choose_keys(workload));
}

static void walk_after_ordered_fill(struct workload *workload, size_t count)
{
    sequential(workload, count);
    workload->requests.verb = VERB_NEXT;
}

/* Reversals, updates and sums in equal shares, each between two random positions. */
static void ranges(struct workload *workload, size_t count)
{
    static const enum verb verbs[] = {VERB_REVERSE, VERB_RAISE, VERB_SUM};
    begin(workload, VERB_MIXED, count);
    for (workload->requests.count = 0; workload->requests.count < count;) {
        const enum verb verb = verbs[random_index(COUNT_OF(verbs))];
        const size_t a = random_index(workload->size);
        const size_t b = random_index(workload->size);
        requests_add(&workload->requests, verb, a < b ? a : b, (a < b ? b : a) + 1,
                     random_next(&seed));
    }
}

/* A vertex of a generated forest. They are listed so that a parent comes before its children. */
struct vertex {
    size_t item; /* Random, so that neighbors lie apart in memory. */
    size_t parent;
};

/* The two ends come in either order. */
static void add_edge(struct requests *requests, enum verb verb, const struct vertex *vertices,
                     size_t child)
{
    const size_t ends[] = {vertices[child].item, vertices[vertices[child].parent].item};
    const bool first = one_in(2);
    requests_add(requests, verb, ends[first], ends[!first], 0);
}

/* One of the `reach` vertices before `child` in its own tree. The trees take turns in the list. */
static size_t random_parent(size_t child, size_t trees, size_t reach)
{
    return child - trees * (1 + random_index(reach < child / trees ? reach : child / trees));
}

/*
 * Equal shares of moves and questions, and with sums also of changes to a value. A move cuts a
 * vertex from its parent, and links it to another. Sums are on one tree, and connectivity on two.
 */
static void forest(struct workload *workload, size_t count, size_t reach)
{
    const size_t size = workload->size;
    const bool sums = workload->group == GROUP_PATH_SUMS;
    const size_t trees = sums ? 1 : 2;
    struct requests *initial = &workload->initial;
    struct requests *requests = &workload->requests;
    begin(workload, VERB_MIXED, count + 1);
    *initial = requests_allocate(VERB_MIXED, 2 * size);
    initial->count = requests->count = 0;

    struct vertex *vertices = pages_allocate(size, sizeof *vertices);
    for (size_t i = 0; i < size; i++) {
        const size_t place = random_index(i + 1);
        vertices[i].item = vertices[place].item;
        vertices[place].item = i;
        if (sums)
            requests_add(initial, VERB_RAISE, i, 0, random_next(&seed));
    }
    for (size_t i = trees; i < size; i++) {
        vertices[i].parent = random_parent(i, trees, reach);
        add_edge(initial, VERB_LINK, vertices, i);
    }
    while (requests->count < count) {
        const size_t vertex = trees + random_index(size - trees);
        if (sums && one_in(3)) {
            requests_add(requests, VERB_RAISE, vertices[vertex].item, 0, random_next(&seed));
        } else if (one_in(2)) {
            requests_add(requests, sums ? VERB_SUM : VERB_CONNECTED, vertices[vertex].item,
                         random_index(size), 0);
        } else {
            add_edge(requests, VERB_CUT, vertices, vertex);
            vertices[vertex].parent = random_parent(vertex, trees, reach);
            add_edge(requests, VERB_LINK, vertices, vertex);
        }
    }
    pages_free(vertices);
}

static void bushy(struct workload *workload, size_t count)
{
    forest(workload, count, SIZE_MAX);
}

static void deep(struct workload *workload, size_t count)
{
    forest(workload, count, DEEP_REACH);
}

/* Ascending keys, of which a few stay, as far apart in memory as they can be. */
static void shrink(struct workload *workload, size_t count)
{
    (void)count;
    const size_t size = workload->size;
    sabst_datum *removed = begin(workload, VERB_MIXED, size - SURVIVORS);
    workload->initial = requests_allocate(VERB_ADD, size);
    for (size_t i = 0, gone = 0; i < size; i++) {
        workload->initial.keys[i] = sabst_uint(i);
        if (i % (size / SURVIVORS) != 0) {
            removed[gone] = sabst_uint(i);
            workload->requests.steps[gone++].verb = VERB_REMOVE;
        }
    }
}

static const struct generator {
    const char *name;
    const char *exponents; /* It runs with ten to the power of each digit as its size. */
    void (*build)(struct workload *workload, size_t count);
    enum group group;
    bool stream;
} generators[] = {
    {"uniform", "3456", uniform, GROUP_GENERATED, true},
    {"zipf0.99", "36", zipf, GROUP_GENERATED, true},
    {"working-set", "35", working_set, GROUP_GENERATED, true},
    {"sequential", "36", sequential, GROUP_GENERATED, false},
    {"new-random", "35", new_random, GROUP_GENERATED, false},
    {"new-ascending", "35", new_ascending, GROUP_GENERATED, false},
    {"bit-reversal", "35", bit_reversal, GROUP_GENERATED, false},
    {"queue", "35", queue, GROUP_GENERATED, true},
    {"churn", "35", churn, GROUP_GENERATED, true},
    {"peek-random-fill", "36", peeks, GROUP_PEEKS, true},
    {"peek-ordered-fill", "36", peeks_after_ordered_fill, GROUP_PEEKS, true},
    {"readers-random-fill", "36", peeks, GROUP_READERS, true},
    {"readers-ordered-fill", "36", peeks_after_ordered_fill, GROUP_READERS, true},
    {"random-delay", "2345", random_timers, GROUP_TIMERS, true},
    {"fixed-delay", "2345", fixed_timers, GROUP_TIMERS, true},
    {"scattered", "38", scattered, GROUP_SCATTERED, true},
    {"walk-random-fill", "356", walk_after_random_fill, GROUP_WALKS, false},
    {"walk-ordered-fill", "356", walk_after_ordered_fill, GROUP_WALKS, false},
    {"ranges", "3456", ranges, GROUP_RANGES, true},
    {"bushy-connectivity", "3456", bushy, GROUP_CONNECTIVITY, true},
    {"deep-connectivity", "3456", deep, GROUP_CONNECTIVITY, true},
    {"bushy-sums", "3456", bushy, GROUP_PATH_SUMS, true},
    {"deep-sums", "3456", deep, GROUP_PATH_SUMS, true},
    {"sequential-latency", "36", sequential, GROUP_LATENCY, false},
    {"new-ascending-latency", "36", new_ascending, GROUP_LATENCY, false},
    {"replace-all-latency", "38", replace_all, GROUP_EDIT_LATENCY, false},
    {"shrink", "36", shrink, GROUP_SHRINK, false},
};

/* Large maps are slow to fill and to search, so they get fewer contenders. */
static const char *contenders_for(const struct generator *generator, char exponent)
{
    if (generator->group != GROUP_GENERATED || exponent < '5')
        return NULL;
    if (generator->build == uniform)
        return MAIN_CONTENDERS ",sabst-*";
    return generator->build == sequential ? MAIN_CONTENDERS ",boost-splay,libiberty"
                                          : MAIN_CONTENDERS;
}

struct workload *list_generated_workloads(struct workload *next)
{
    for (const struct generator *g = generators; g < generators + COUNT_OF(generators); g++) {
        for (const char *exponent = g->exponents; *exponent; exponent++) {
            *next = (struct workload){.group = g->group,
                                      .contenders = contenders_for(g, *exponent),
                                      .on_request = g->group >= GROUP_LATENCY && *exponent == '3',
                                      .stream = g->stream,
                                      .size = (size_t)lround(pow(10, *exponent - '0')),
                                      .build = g->build};
            snprintf(next++->name, NAME_SIZE, "%s-1e%c", g->name, *exponent);
        }
    }
    return next;
}
