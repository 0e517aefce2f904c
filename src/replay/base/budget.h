/*
 * The budget of processor time for --match. The C library's matcher can take hours on one line and
 * has no way to give up, so a timer ends the whole run once the budget is spent.
 */
#ifndef REPLAY_BUDGET_H
#define REPLAY_BUDGET_H

#include "base/message.h"

enum { BUDGET_DEFAULT_SECONDS = 4, BUDGET_SECONDS_PER_MB = 3 };

/* Starts a budget of `seconds`, and the timer. Says why if it cannot. */
bool budget_start(uint64_t seconds);

/*
 * Only the time between these two calls is charged. The budget first grows by the allowance for
 * `bytes` more of input. No stream may be used in between, since the timer's handler prints.
 */
void budget_enter(struct place place, size_t bytes);
void budget_leave(void);

#endif
