#include "run/model.h"

#include "base/array.h"

static sabst_operation operation_of(struct outcome outcome)
{
    return !outcome.was_present          ? SABST_OP_INSERT
           : outcome.verb == VERB_DELETE ? SABST_OP_DELETE
                                         : SABST_OP_SEARCH;
}

static bool is_miss(struct outcome outcome)
{
    return !outcome.was_present && outcome.verb != VERB_INSERT;
}

struct survey survey_recording(const struct recording *recording)
{
    size_t size = recording->initial_size;
    struct survey survey = {recording->count, size, 0, 0};
    for (size_t i = 0; i < recording->count; i++) {
        const struct outcome outcome = recording->outcomes[i];
        if (is_miss(outcome)) {
            survey.requests--;
            if (survey.first_miss == 0)
                survey.first_miss = i + 1;
        } else if (!outcome.was_present) {
            if (++size > survey.greatest_size)
                survey.greatest_size = size;
        } else if (outcome.verb == VERB_DELETE) {
            size--;
            if (survey.first_delete == 0)
                survey.first_delete = i + 1;
        }
    }
    return survey;
}

static void drop_misses(struct recording *recording)
{
    sabst_datum *keys = recording->keys + recording->initial_size;
    size_t kept = 0;
    for (size_t i = 0; i < recording->count; i++) {
        if (!is_miss(recording->outcomes[i])) {
            keys[kept] = keys[i];
            recording->outcomes[kept++] = recording->outcomes[i];
        }
    }
    recording->count = kept;
}

static sabst_status rank_text(struct model *model, const sabst_datum *keys, size_t count,
                              int64_t *ranks)
{
    sabst_tree *tree;
    sabst_status status = tree_from_postorder(SABST_KEYS_STRING, NULL, 0, &tree);
    for (size_t i = 0; status != SABST_NO_MEMORY && i < count; i++)
        status = sabst_insert(tree, keys[i], sabst_int(0), NULL);
    if (status != SABST_NO_MEMORY)
        model->texts = array_new(sabst_size(tree), sizeof *model->texts);
    int64_t rank = 0;
    for (sabst_entry *e = sabst_first(tree); model->texts && e; e = sabst_next(tree, e)) {
        model->texts[rank] = sabst_key(tree, e);
        sabst_set_value(tree, e, sabst_int(rank++));
    }
    for (size_t i = 0; model->texts && i < count; i++)
        ranks[i] = sabst_value(tree, sabst_find(tree, keys[i])).i;
    sabst_destroy(tree);
    return model->texts ? SABST_OK : SABST_NO_MEMORY;
}

/* Turns an integer key into its label, or back. Flipping the top bit keeps unsigned order. */
static int64_t flip_if_unsigned(const struct model *model, int64_t bits)
{
    return model->kind == SABST_KEYS_UINT ? bits ^ INT64_MIN : bits;
}

static sabst_status relabel(struct model *model, const sabst_datum *keys, size_t count,
                            int64_t *labels)
{
    if (model->kind == SABST_KEYS_STRING)
        return rank_text(model, keys, count, labels);
    for (size_t i = 0; i < count; i++)
        labels[i] = flip_if_unsigned(model, keys[i].i);
    return SABST_OK;
}

sabst_datum model_key(const struct model *model, int64_t label)
{
    return model->texts ? model->texts[label] : sabst_int(flip_if_unsigned(model, label));
}

/* Adding a key as a leaf at its first request costs what a search for that leaf would. */
static sabst_status create_searching(const sabst_shape *initial, const int64_t *keys, size_t count,
                                     sabst_instance **instance)
{
    sabst_shape *augmented = NULL;
    sabst_status status = SABST_OK;
    if (sabst_shape_size(initial) > 0)
        status = sabst_shape_augment(initial, keys, count, &augmented);
    if (status == SABST_OK)
        status = sabst_instance_create(augmented, keys, count, instance);
    sabst_shape_destroy(augmented);
    return status;
}

static sabst_status create_mutating(const sabst_shape *initial, const struct outcome *outcomes,
                                    const int64_t *keys, size_t count, sabst_instance **instance)
{
    sabst_operation *operations = array_new(count, sizeof *operations);
    if (!operations)
        return SABST_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        operations[i] = operation_of(outcomes[i]);
    const sabst_status status =
        sabst_instance_create_mutating(initial, operations, keys, count, instance);
    free(operations);
    return status;
}

sabst_status model_create(struct model *model, struct recording *recording,
                          const struct survey *survey)
{
    *model = (struct model){.kind = recording->kind};
    drop_misses(recording);
    sabst_instance **instance = &model->instance;
    const size_t size = recording->initial_size;
    const size_t count = recording->count;
    sabst_shape *initial = NULL;
    int64_t *labels = array_new(size + count, sizeof *labels);
    sabst_status status =
        labels ? relabel(model, recording->keys, size + count, labels) : SABST_NO_MEMORY;
    free(recording->keys);
    recording->keys = NULL;
    if (status == SABST_OK)
        status = sabst_shape_from_postorder(labels, size, &initial);
    if (status == SABST_OK)
        status = survey->first_delete > 0
                     ? create_mutating(initial, recording->outcomes, labels + size, count, instance)
                     : create_searching(initial, labels + size, count, instance);
    sabst_shape_destroy(initial);
    free(labels);
    return status;
}

void model_free(struct model *model)
{
    sabst_instance_destroy(model->instance);
    free(model->texts);
}
