#include "measure.h"

#include "system.h"
#include "worker.h"

#include <inttypes.h>

static bool serves(const struct contender *contender, const struct workload *workload)
{
    const enum verb verb = workload->requests.verb;
    return adapter_for(contender, workload) &&
           (verb == VERB_PEEK ? contender->peeks : !(contender->lacks >> verb & 1));
}

size_t thinning(const struct contender *contender, const struct workload *workload)
{
    enum { MOST_BYTES_UNTHINNED = 50000 };
    return contender->linear && workload->stream ? 1 + workload->size / MOST_BYTES_UNTHINNED : 1;
}

static void require_agreement(const struct result *result)
{
    const struct figures *of = result->of;
    for (size_t first = 0, id = 1; id < CONTENDER_COUNT; id++) {
        if (!of[first].ran)
            first = id;
        if (of[id].ran && thinning(&contenders[id], result->workload) == 1 &&
            of[id].checksum != of[first].checksum)
            fail("%s: %s has checksum %016" PRIx64 ", but %s has %016" PRIx64,
                 result->workload->name, contenders[id].name, of[id].checksum,
                 contenders[first].name, of[first].checksum);
    }
}

static void measure_alone(struct result *result, enum contender_id id)
{
    struct figures *figures = &result->of[id];
    const struct worker worker = worker_fork(&contenders[id], result->workload);
    if (worker.process == 0) {
        const bool shrinks = result->workload->group == GROUP_SHRINK;
        (shrinks ? measure_shrinking : measure_latency)(&worker, figures);
        worker_send(&worker, figures, sizeof *figures);
    } else {
        worker_receive(&worker, figures, sizeof *figures);
    }
    worker_finish(&worker);
}

void measure(struct workload *workload, const bool chosen[CONTENDER_COUNT],
             const struct effort *effort, struct result *result)
{
    workload->build(workload, stream_length(effort));
    if (workload->requests.count == 0)
        fail("%s: no request changes anything", workload->name);
    result->workload = workload;
    for (enum contender_id id = 0; id < CONTENDER_COUNT; id++) {
        result->of[id].ran =
            (id == SABST_DEFAULT || chosen[id]) && serves(&contenders[id], workload);
        if (result->of[id].ran && workload->group >= GROUP_LATENCY)
            measure_alone(result, id);
    }
    if (workload->group < GROUP_LATENCY)
        measure_speed(result, effort);

    require_agreement(result);
    workload_release(workload);
}
