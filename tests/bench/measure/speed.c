/* Contenders take turns on one processor, so that their times can be compared round by round. */
#include "measure.h"
#include "random.h"
#include "system.h"
#include "worker.h"

#include <sched.h>

struct turn {
    double nanoseconds_per_request;
    double bytes_per_container;
    uint64_t page_faults;
    struct inspection inspection;
};

struct state {
    const struct adapter *adapter;
    const struct workload *workload;
    size_t passes;
    void **containers; /* One for each pass. */
    size_t created;
    size_t turns;
    uint64_t footprint_before;
    uint64_t gained; /* Bytes, in the latest turn. */
    uint64_t checksum;
};

/* A turn on a stream starts with untimed requests, to win the caches back from the others. */
static size_t lead_in(size_t timed)
{
    return timed / 2;
}

static size_t turn_length(size_t timed)
{
    return lead_in(timed) + timed;
}

/* The rehearsal is a turn too. */
size_t stream_length(const struct effort *effort)
{
    return turn_length(effort->requests) * (effort->most_rounds + 1);
}

static struct inspection inspect(const struct state *state)
{
    void *last = state->containers[state->passes - 1];
    return state->adapter->inspect ? state->adapter->inspect(last) : (struct inspection){0};
}

static bool keeps_container(const struct workload *workload)
{
    return workload->stream || workload->initial.count;
}

static struct state prepare(const struct worker *worker, size_t timed)
{
    const struct workload *workload = worker->workload;
    struct state state = {.adapter = adapter_for(worker->contender, workload),
                          .workload = workload,
                          .passes = (timed - 1) / workload->requests.count + 1};
    state.containers = pages_allocate(state.passes, sizeof *state.containers);
    state.footprint_before = memory_footprint();
    if (!keeps_container(workload))
        return state;

    void *container = worker_prepare(worker);
    state.created = 1;
    for (size_t pass = 0; pass < state.passes; pass++)
        state.containers[pass] = container;
    /* The turns are too short to fill a large cache, as a long life would have. */
    if (worker->contender->cached && workload->requests.verb == VERB_FIND)
        worker_find_each_key(worker, container);
    return state;
}

static bool has_readers(const struct workload *workload)
{
    return workload->group == GROUP_READERS;
}

static void serve(struct state *state, size_t pass, struct requests requests)
{
    void *container = state->containers[pass];
    state->checksum =
        state->checksum * 3 + (has_readers(state->workload)
                                   ? serve_by_readers(state->adapter, container, requests)
                                   : state->adapter->serve(container, requests));
}

static struct turn take_turn(struct state *state, size_t timed)
{
    const struct workload *workload = state->workload;
    struct requests requests = workload->requests;
    if (workload->stream) {
        const size_t first = turn_length(timed) * state->turns++;
        serve(state, 0, requests_slice(requests, first, lead_in(timed)));
        requests = requests_slice(requests, first + lead_in(timed), timed);
    }
    for (size_t pass = 0; pass < state->passes && !keeps_container(workload); pass++) {
        state->containers[pass] = state->adapter->create(workload->size);
        state->created++;
    }

    (workload->group == GROUP_FRESH ? warm_free_memory : warm_heap)(HEADROOM * state->gained);
    const uint64_t footprint = memory_footprint();
    inspect(state); /* Restarts the counts. */
    const uint64_t faults_before = page_faults();
    uint64_t (*const now)(void) = has_readers(workload) ? clock_nanoseconds : processor_nanoseconds;
    const uint64_t start = now();
    for (size_t pass = 0; pass < state->passes; pass++)
        serve(state, pass, requests);
    const double elapsed = (double)(now() - start);
    const uint64_t faults = page_faults() - faults_before;

    const uint64_t footprint_after = memory_footprint();
    state->gained = footprint_after > footprint ? footprint_after - footprint : 0;
    const double bytes = (double)footprint_after - (double)state->footprint_before;
    return (struct turn){elapsed / ((double)state->passes * (double)requests.count),
                         bytes / (double)state->created, faults, inspect(state)};
}

/* Prepares on any processor, says so, takes turns while asked, and sends a last checksum. */
static void work(const struct worker *worker, size_t timed, int processor)
{
    const bool warm = worker->workload->group != GROUP_FRESH;
    if (warm)
        keep_heap();
    struct state state = prepare(worker, timed);
    if (warm)
        take_turn(&state, timed); /* A rehearsal, to learn how much memory a turn takes. */
    if (!has_readers(worker->workload))
        stay_on_processor(processor);
    bool more = true;
    worker_send(worker, &more, sizeof more);
    while (worker_receive(worker, &more, sizeof more), more) {
        const struct turn turn = take_turn(&state, timed);
        worker_send(worker, &turn, sizeof turn);
    }
    if (state.adapter->digest)
        state.checksum += state.adapter->digest(state.containers[0]);
    worker_send(worker, &state.checksum, sizeof state.checksum);
    worker_finish(worker);
}

static struct worker start(const struct contender *contender, const struct workload *workload,
                           size_t timed, int processor)
{
    const struct worker worker = worker_fork(contender, workload);
    if (worker.process == 0)
        work(&worker, (timed - 1) / thinning(contender, workload) + 1, processor);
    return worker;
}

static void await_ready(const struct worker *worker)
{
    bool ready;
    worker_receive(worker, &ready, sizeof ready);
}

static struct turn ask_for_turn(const struct worker *worker)
{
    struct turn turn;
    worker_send(worker, &(bool){true}, sizeof(bool));
    worker_receive(worker, &turn, sizeof turn);
    return turn;
}

static uint64_t stop(const struct worker *worker)
{
    uint64_t checksum;
    worker_send(worker, &(bool){false}, sizeof(bool));
    worker_receive(worker, &checksum, sizeof checksum);
    worker_finish(worker);
    return checksum;
}

/* In a new order each round, so that nobody always follows the same rival. */
static void run_round(struct result *result, struct worker *workers, size_t count)
{
    uint64_t seed = result->rounds;
    for (size_t left = count; left > 0; left--) {
        struct worker *drawn = &workers[random_below(&seed, left)];
        const struct worker worker = *drawn;
        *drawn = workers[left - 1];
        workers[left - 1] = worker;

        const struct turn turn = ask_for_turn(&worker);
        struct figures *figures = &result->of[worker.contender - contenders];
        figures->nanoseconds[result->rounds] = turn.nanoseconds_per_request;
        figures->bytes = turn.bytes_per_container;
        if (figures->page_faults < turn.page_faults)
            figures->page_faults = turn.page_faults;
        figures->inspection = turn.inspection;
    }
    result->rounds++;
}

void measure_speed(struct result *result, const struct effort *effort)
{
    struct worker workers[CONTENDER_COUNT];
    size_t count = 0;
    const int processor = sched_getcpu();
    for (size_t id = 0; id < CONTENDER_COUNT; id++)
        if (result->of[id].ran)
            workers[count++] =
                start(&contenders[id], result->workload, effort->requests, processor);
    for (size_t i = 0; i < count; i++)
        await_ready(&workers[i]);

    const uint64_t deadline = clock_nanoseconds() + effort->seconds * UINT64_C(1000000000);
    while (result->rounds < effort->least_rounds ||
           (result->rounds < effort->most_rounds && clock_nanoseconds() < deadline))
        run_round(result, workers, count);
    for (size_t i = 0; i < count; i++)
        result->of[workers[i].contender - contenders].checksum = stop(&workers[i]);
}
