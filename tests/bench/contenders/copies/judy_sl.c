/* JudySL, which always copies its keys. A word's slot holds its count. */
#include "serve.h"

#include <Judy.h>

static uint64_t serve(void *nothing, struct requests requests)
{
    (void)nothing;
    Pvoid_t map = NULL;
    uint64_t checksum = 0;
    for (size_t i = 0; i < requests.count; i++) {
        void *slot = JudySLIns(&map, requests.keys[i].p, PJE0);
        require(slot != PJERR, "out of memory"); // NOLINT(performance-no-int-to-ptr)
        checksum = fold(checksum, count_in(slot));
    }
    JudySLFreeArray(&map, PJE0);
    return checksum;
}

COPIES(judy, serve);
