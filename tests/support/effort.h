/* How much work the suites do: SABST_TEST_EFFORT is "light" (for Valgrind), unset, or "full". */
#ifndef TESTING_EFFORT_H
#define TESTING_EFFORT_H

#include <stdlib.h>
#include <string.h>

static inline int by_effort(int light, int usual, int full)
{
    const char *effort = getenv("SABST_TEST_EFFORT");
    if (effort && strcmp(effort, "light") == 0)
        return light;
    return effort && strcmp(effort, "full") == 0 ? full : usual;
}

#endif
