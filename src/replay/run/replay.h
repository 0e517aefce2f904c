/* Runs batches of requests on one tree for each algorithm, and keeps the figures. */
#ifndef REPLAY_REPLAY_H
#define REPLAY_REPLAY_H

#include "base/name.h"
#include "base/request.h"
#include "run/statistics.h"

/* ALGORITHM_BOUNDED is top-down splay with SABST_BOUNDED_DEPTH. */
enum algorithm {
    ALGORITHM_SPLAY,
    ALGORITHM_TOP_DOWN,
    ALGORITHM_MOVE_TO_ROOT,
    ALGORITHM_BOUNDED,
    ALGORITHM_COUNT
};

enum shape { SHAPE_NONE, SHAPE_BALANCED, SHAPE_LEFT_SPINE, SHAPE_RIGHT_SPINE };

extern const struct name algorithm_names[];
extern const struct name deletion_names[];
extern const struct name shape_names[];

/* What the command line says to run. */
struct plan {
    enum algorithm algorithms[ALGORITHM_COUNT];
    size_t algorithm_count;
    sabst_deletion deletion;
    enum shape shape;
    bool bounds;
    bool large_static_tree;
    bool optima;
    bool rivals;
    bool time;
};

/* One algorithm's tree, and its figures so far. */
struct run {
    const char *name;
    sabst_tree *tree; /* borrows its text keys */
    sabst_cost total;
    struct histogram depths;
    struct timeline costs;
    sabst_cost latest[BATCH_SIZE]; /* of each request in the latest batch */
};

struct replay {
    struct plan plan;
    sabst_keys kind;
    struct run runs[ALGORITHM_COUNT];
    uint64_t requests;
    uint64_t verbs[VERB_COUNT];
    uint64_t absent[VERB_COUNT]; /* by verb: the requests whose key was not in the tree */
    size_t initial_size;
    size_t greatest_size;
    struct timeline balanced;     /* expected depths in a perfectly balanced tree */
    bool was_present[BATCH_SIZE]; /* for each request in the latest batch */
};

/* Gives each algorithm a tree with this postorder. Free the replay even on failure. */
sabst_status replay_start(struct replay *replay, const struct plan *plan, sabst_keys kind,
                          const sabst_datum *postorder, size_t count);
void replay_free(struct replay *replay);

/* Changes the kind of key. The keys in the trees must have the same order under both. */
sabst_status replay_set_kind(struct replay *replay, sabst_keys kind);

sabst_status replay_batch(struct replay *replay, const struct batch *batch);

/* A new array of the tree's keys in postorder, or NULL when memory runs out. */
sabst_datum *tree_postorder(const sabst_tree *tree);

/* A new tree with this postorder, or NULL with the reason. */
sabst_status tree_build(const sabst_options *options, const sabst_datum *postorder, size_t count,
                        sabst_tree **tree);

/* As tree_build(), with the default options. */
sabst_status tree_from_postorder(sabst_keys kind, const sabst_datum *postorder, size_t count,
                                 sabst_tree **tree);

#endif
