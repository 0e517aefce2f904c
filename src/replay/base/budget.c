#include "base/budget.h"

#include "base/system.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <string.h>

/* Time is charged by the timer's tick, because reading a clock for each line would be slow. */
enum { TICKS_PER_SECOND = 20 };

/* While this is set only the handler uses `budget`, and otherwise only the program does. */
static volatile sig_atomic_t is_charging;

static volatile struct {
    uint64_t seconds;
    uint64_t bytes;
    uint64_t ticks;
    struct place place;
} budget;

static void charge_tick(int signal_number)
{
    (void)signal_number;
    if (!is_charging)
        return;
    const uint64_t earned = budget.bytes * BUDGET_SECONDS_PER_MB * TICKS_PER_SECOND / 1000000;
    if (++budget.ticks <= budget.seconds * TICKS_PER_SECOND + earned)
        return;
    say(budget.place,
        "--match has spent its budget of processor time: %" PRIu64 " s, and %d s for each MB "
        "read; simplify the pattern, start it with ^ or plain text, or raise --match-seconds",
        budget.seconds, BUDGET_SECONDS_PER_MB);
    system_abandon_run();
}

bool budget_start(uint64_t seconds)
{
    budget.seconds = seconds;
    budget.bytes = 0;
    budget.ticks = 0;
    return system_start_ticks(charge_tick, TICKS_PER_SECOND) ||
           FAIL(NOWHERE, "cannot start a timer for --match: %s", strerror(errno));
}

void budget_enter(struct place place, size_t bytes)
{
    budget.place = place;
    budget.bytes += bytes;
    is_charging = true;
}

void budget_leave(void)
{
    is_charging = false;
}
