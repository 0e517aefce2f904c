/* Running a natural algorithm on an index tree. */
#ifndef SABST_INTERNAL_NATURAL_H
#define SABST_INTERNAL_NATURAL_H

#include "analysis/model/execution.h"
#include "splay.h"

struct sabst_natural {
    struct arena memory;
    path_fn *builtin; /* NULL if the caller gave a `rule`. */
    sabst_rule_fn *rule;
    void *context;
};

/* An algorithm at work on a tree. */
struct runner {
    const sabst_natural *algorithm;
    struct editor editor;
    size_t *path;     /* For a rule: the access path, as ranks among its own keys. */
    size_t *answer;   /* The rule's transition tree, as a postorder of those ranks. */
    node *path_nodes; /* By rank. */
    node *transition; /* The answer, as nodes. */
};

/* A runner that changes the editor's tree. */
struct runner sabst_runner_of(struct arena *arena, const sabst_natural *algorithm,
                              struct editor editor);

/* Brings `x` to the root. Only a caller's rule can fail, and that may ruin the tree. */
sabst_status sabst_runner_search(struct runner *runner, node x);

#endif
