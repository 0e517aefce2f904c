#include "worker.h"

#include "system.h"

#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Enough to bind symbols, load code and let a library set itself up. */
enum { WARM_UP_REQUESTS = 100 };

struct state {
    const struct map_type *type;
    const struct workload *workload;
    const sabst_datum *requests;
    void *map;
    size_t map_count;
    uint64_t footprint_before;
};

static void new_map(struct state *state)
{
    state->map = state->type->create();
    state->map_count++;
}

static struct inspection inspect(const struct state *state)
{
    return state->type->inspect ? state->type->inspect(state->map) : (struct inspection){0};
}

static struct state prepare(const struct map_type *type, const struct workload *workload)
{
    struct state state = {.type = type, .workload = workload, .requests = workload->requests};
    const sabst_datum *keys = workload->initial ? workload->initial : workload->requests;
    size_t count = workload->initial ? workload->initial_count : workload->timed;
    state.map = type->create();
    type->serve(state.map, PATTERN_ADD, keys, count < WARM_UP_REQUESTS ? count : WARM_UP_REQUESTS);

    state.footprint_before = memory_footprint();
    if (workload->initial) {
        new_map(&state);
        type->serve(state.map, PATTERN_ADD, keys, count);
    }
    return state;
}

static uint64_t serve(const struct state *state, size_t count)
{
    return state->type->serve(state->map, state->workload->pattern, state->requests, count);
}

static struct turn take_turn(struct state *state)
{
    const struct workload *workload = state->workload;
    struct turn turn = {.checksum = serve(state, workload->lead_in)};
    state->requests += workload->lead_in;

    inspect(state); /* Restarts the counts. */
    uint64_t start = processor_nanoseconds();
    for (size_t pass = 0; pass < workload->passes; pass++) {
        if (!workload->initial)
            new_map(state);
        turn.checksum = turn.checksum * 3 + serve(state, workload->timed);
    }
    uint64_t elapsed = processor_nanoseconds() - start;
    if (workload->initial)
        state->requests += workload->timed;

    double bytes = (double)memory_footprint() - (double)state->footprint_before;
    turn.bytes_per_map = bytes / (double)state->map_count;
    turn.nanoseconds_per_request =
        (double)elapsed / ((double)workload->passes * (double)workload->timed);
    turn.inspection = inspect(state);
    return turn;
}

static bool put(int channel, const void *message, size_t size)
{
    return send(channel, message, size, MSG_NOSIGNAL) == (ssize_t)size;
}

static bool get(int channel, void *message, size_t size)
{
    return recv(channel, message, size, MSG_WAITALL) == (ssize_t)size;
}

static _Noreturn void work(const struct map_type *type, const struct workload *workload,
                           int channel)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    struct state state = prepare(type, workload);
    char token = 0;
    bool connected = put(channel, &token, 1);
    while (connected && get(channel, &token, 1)) {
        struct turn turn = take_turn(&state);
        connected = put(channel, &turn, sizeof turn);
    }
    _exit(0);
}

struct worker worker_start(const struct contender *contender, const struct workload *workload)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        fail("cannot make a channel: %s", strerror(errno));
    fflush(NULL);
    pid_t process = fork();
    if (process < 0)
        fail("cannot start a process: %s", strerror(errno));
    if (process == 0) {
        close(ends[0]);
        work(workload->group == GROUP_WORDS ? contender->for_strings : contender->for_integers,
             workload, ends[1]);
    }
    close(ends[1]);
    return (struct worker){contender, workload, process, ends[0]};
}

static _Noreturn void report_death(const struct worker *worker)
{
    int status = 0;
    waitpid(worker->process, &status, 0);
    fail("%s stopped on %s: %s", worker->contender->name, worker->workload->name,
         WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it exited");
}

void worker_await_ready(const struct worker *worker)
{
    char token;
    if (!get(worker->channel, &token, 1))
        report_death(worker);
}

struct turn worker_take_turn(const struct worker *worker)
{
    struct turn turn;
    if (!put(worker->channel, "", 1) || !get(worker->channel, &turn, sizeof turn))
        report_death(worker);
    return turn;
}

void worker_stop(const struct worker *worker)
{
    /* Closing is not enough: later workers have inherited this end. */
    shutdown(worker->channel, SHUT_RDWR);
    close(worker->channel);
    waitpid(worker->process, NULL, 0);
}
