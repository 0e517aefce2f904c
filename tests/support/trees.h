/* Ways to make trees and to compare them, which the container's suites share. */
#ifndef TESTING_TREES_H
#define TESTING_TREES_H

#include <sabst/sabst.h>
#include <sabst/shape.h>

#include "allocator.h"

/*
 * Configurations are numbered so that a prefix of them is a natural set: the three algorithms,
 * those with each deletion, those with subtree counts and with a bounded depth too, those with each
 * key kind, and those with a lookaside too. Past the integer ones, every fourth has
 * SABST_AUTO_TRIM. Past ALL_CONFIGURATIONS come those whose entries hold copies, which only a test
 * that knows of copies can use.
 */
enum {
    ALGORITHMS = 3,
    NINE_CONFIGURATIONS = 3 * ALGORITHMS,
    UNBOUNDED_CONFIGURATIONS = 2 * NINE_CONFIGURATIONS,
    INT_CONFIGURATIONS = 3 * NINE_CONFIGURATIONS,
    KEY_KINDS_TESTED = 5,
    PLAIN_CONFIGURATIONS = KEY_KINDS_TESTED * INT_CONFIGURATIONS,
    ALL_CONFIGURATIONS = 2 * PLAIN_CONFIGURATIONS,
    MODEL_CONFIGURATIONS = ALL_CONFIGURATIONS + 4 * INT_CONFIGURATIONS
};

/* The small build accepts SABST_LOOKASIDE, and never hits. */
#ifdef SABST_SMALL
enum { LOOKASIDE_HITS = 0 };
#else
enum { LOOKASIDE_HITS = 1 };
#endif

/* Custom keys get key_compare() and key_hash(). */
sabst_options configuration(int index);

/* The same, but with keys of this kind. */
sabst_options configuration_for(sabst_keys kind, int index);

sabst_tree *tree_new(const sabst_options *options);

/* A tree of integers, with all its memory from this allocator. */
sabst_tree *tree_measured(test_allocator *allocator, uint32_t flags);

/* Destroys a sound tree, after which the allocator must have everything back. */
void tree_destroy_last(sabst_tree *tree, const test_allocator *allocator);

/* Inserts the integers from `low` to `high`, each its own value. Into an empty tree, as a chain. */
void tree_fill(sabst_tree *tree, int64_t low, int64_t high);

/* The tree is sound, and holds just the integers from `low` to `high`. */
void require_range(const sabst_tree *tree, int64_t low, int64_t high);

/* The trees hold identical keys and values, in one shape. */
void require_same_tree(const sabst_tree *a, const sabst_tree *b);

void require_same_cost(sabst_cost actual, sabst_cost expected);

/* The height of a perfectly balanced tree of this size. */
size_t least_height(size_t size);

#endif
