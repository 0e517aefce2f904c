/*
 * A recording as an instance of the theory's model. A search or delete of an absent key is a miss.
 * The model has no misses, so they are left out.
 */
#ifndef REPLAY_MODEL_H
#define REPLAY_MODEL_H

#include "run/recording.h"

#include <sabst/analysis.h>

/* What decides which figures a trace has. */
struct survey {
    size_t requests;      /* that did not miss */
    size_t greatest_size; /* of the tree, ever */
    /* These count requests from 1, and are 0 for none. */
    size_t first_miss;
    size_t first_delete; /* that did not miss */
};

struct survey survey_recording(const struct recording *recording);

/* The instance's keys are labels: signed integers in the order of the trace's own keys. */
struct model {
    sabst_instance *instance;
    sabst_keys kind;
    sabst_datum *texts; /* text keys, by their labels */
};

/* Uses the recording up, and frees its keys. Free the model even on failure. */
sabst_status model_create(struct model *model, struct recording *recording,
                          const struct survey *survey);
void model_free(struct model *model);

sabst_datum model_key(const struct model *model, int64_t label);

#endif
