/*
 * A naive search tree on small numbers, which does everything one rotation at a time, as the
 * definitions of Levy and Tarjan's "A Foundation for Proving Splay is Dynamically Optimal" read.
 * It shares no code with the library.
 */
#ifndef TESTING_MODEL_H
#define TESTING_MODEL_H

#include <sabst/sabst.h>
#include <stdbool.h>

enum { NO_KEY = -1 };
enum { TO_LEFT = 0, TO_RIGHT = 1 };

typedef enum traversal { PREORDER, POSTORDER } traversal;

typedef struct model_extent {
    int height;
    int weight; /* The size plus one, or 0 if it has changed since it was measured. */
} model_extent;

typedef struct model_node {
    int parent;
    int child[2];
    model_extent extent;
} model_node;

typedef struct model {
    model_node *nodes; /* Indexed by key. */
    int root;
    sabst_algorithm algorithm;
    sabst_deletion deletion;
    bool bounded;
} model;

/* An empty tree with room for the keys below `key_limit`. */
model model_new(const sabst_options *options, int key_limit);
void model_free(model *tree);

/* Gives the tree this traversal. Returns false, leaving some other tree, if none has it. */
bool model_load(model *tree, traversal order, const int *keys, size_t count);

/* Returns the number of keys written. */
size_t model_write(const model *tree, traversal order, int *keys);

/* What a search for `key` would count. */
sabst_cost model_path_cost(const model *tree, int key);

/* Puts a copy of `other`, whose keys all lie on one side, under the root. */
void model_graft(model *tree, const model *other);

void model_rotate(model *tree, int key);
void model_adjust(model *tree, int key, sabst_algorithm algorithm);

/* The constant in the height bound, which must be that of the library under test. */
extern int model_height_slack;

/* Makes a bounded tree keep the rule, and returns the steps. The calls above leave that to this. */
uint64_t model_repair(model *tree);

/* Each accepts a key that is present or absent, and returns the operation's cost. */
sabst_cost model_search(model *tree, int key);
sabst_cost model_insert(model *tree, int key);
sabst_cost model_delete(model *tree, int key);

void add_cost(sabst_cost *total, sabst_cost cost);

/* Steps to the next permutation in dictionary order. Returns false after the last. */
bool next_permutation(int *keys, size_t count);

#endif
