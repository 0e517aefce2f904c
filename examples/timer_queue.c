/* A timer queue: pop the earliest, cancel by entry, and keep equal deadlines in arrival order. */
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>

struct timer {
    const char *name;
    uint64_t deadline;
    uint64_t serial;    /* Keys are unique, so this breaks ties between equal deadlines. */
    sabst_entry *entry; /* NULL unless the timer is pending */
};

struct queue {
    sabst_tree *timers; /* Its keys point to timers, which their users own. */
    uint64_t serials;
};

static int compare_timers(sabst_datum first, sabst_datum second, void *context)
{
    const struct timer *a = first.p;
    const struct timer *b = second.p;
    (void)context;
    if (a->deadline != b->deadline)
        return a->deadline < b->deadline ? -1 : 1;
    return (a->serial > b->serial) - (a->serial < b->serial);
}

static void cancel(struct queue *queue, struct timer *timer)
{
    if (timer->entry)
        sabst_remove_entry(queue->timers, timer->entry);
    timer->entry = NULL;
}

static sabst_status schedule(struct queue *queue, struct timer *timer, uint64_t deadline)
{
    cancel(queue, timer); /* A key must not change while it is in the tree. */
    timer->deadline = deadline;
    timer->serial = queue->serials++;
    return sabst_insert(queue->timers, sabst_ptr(timer), sabst_int(0), &timer->entry);
}

static void run_until(struct queue *queue, uint64_t now)
{
    for (sabst_entry *first; (first = sabst_first(queue->timers)) != NULL;) {
        struct timer *timer = sabst_key(queue->timers, first).p;
        if (timer->deadline > now)
            break;
        sabst_eject(queue->timers, NULL, NULL); /* pops the minimum */
        timer->entry = NULL;
        printf("%3" PRIu64 " ms  %s\n", timer->deadline, timer->name);
    }
    printf("at %" PRIu64 " ms, %zu pending\n", now, sabst_size(queue->timers));
}

int main(void)
{
    struct timer retry = {.name = "retry"};
    struct timer flush = {.name = "flush"};
    struct timer ping = {.name = "ping"};
    struct timer timeout = {.name = "timeout"};
    struct timer idle = {.name = "idle"};
    struct queue queue = {NULL, 0};
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = SABST_KEYS_CUSTOM;
    options.compare = compare_timers;

    int ok = sabst_create(&options, &queue.timers) == SABST_OK &&
             schedule(&queue, &timeout, 300) == SABST_OK &&
             schedule(&queue, &retry, 100) == SABST_OK &&
             schedule(&queue, &flush, 100) == SABST_OK && schedule(&queue, &ping, 50) == SABST_OK &&
             schedule(&queue, &idle, 200) == SABST_OK;
    if (ok) {
        run_until(&queue, 150);
        cancel(&queue, &timeout);
        cancel(&queue, &ping); /* It has fired already, so this does nothing. */
        ok = schedule(&queue, &idle, 400) == SABST_OK;
        run_until(&queue, 500);
    }
    sabst_destroy(queue.timers);
    return !ok;
}
