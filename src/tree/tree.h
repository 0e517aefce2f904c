/* What is behind the tree handle. */
#ifndef SABST_TREE_H
#define SABST_TREE_H

#include "base/tally.h"
#include "node.h"
#include "pool/pool.h"

#ifndef SABST_SMALL
#include "tree/lookaside/policy.h"
#endif

#define COUNTING_FLAGS (SABST_SUBTREE_COUNTS | SABST_BOUNDED_DEPTH)

struct sabst_tree {
    node *root;
    sabst_observer_fn *observer;
    bool miss_side;  /* of the root, for the key that the latest search did not find */
    bool has_copies; /* of keys or of values: see copies.h */
#ifndef SABST_SMALL
    bool has_lookaside;
    uint32_t recent_crossing;        /* a decaying sum of crossing depths: see fast/recent.h */
    const struct routines *routines; /* those that suit its options: see fast/routines.h */
    lookaside cache;
#endif
    tally costs;
    size_t size;
    node *end[2]; /* the first and the last node */
    pool nodes;
    sabst_options options;
    void *observer_context;
    char *texts_aside; /* during a batch: blocks for the long strings to come */
};

static inline bool is_bounded(const sabst_tree *tree)
{
    return tree->options.flags & SABST_BOUNDED_DEPTH;
}

/* Whether its nodes have a left_size to keep up. A bounded tree's measures hold the counts. */
static inline bool has_counts(const sabst_tree *tree)
{
    return (tree->options.flags & COUNTING_FLAGS) == SABST_SUBTREE_COUNTS;
}

/* With subtree counts or a bounded depth, a node knows the size of its left subtree. */
static inline bool knows_ranks(const sabst_tree *tree)
{
    return tree->options.flags & COUNTING_FLAGS;
}

static inline bool copies_strings(const sabst_tree *tree)
{
    return tree->options.flags & SABST_COPY_KEYS;
}

static inline bool is_integer(sabst_keys kind)
{
    return kind == SABST_KEYS_INT || kind == SABST_KEYS_UINT;
}

static inline bool is_algorithm(sabst_algorithm algorithm)
{
    return (unsigned)algorithm <= SABST_MOVE_TO_ROOT;
}

/* SABST_OK if entries may move between the two, or why not. */
sabst_status sabst_can_combine(const sabst_tree *tree, const sabst_tree *other);

/* Vets an entry that a caller passes. Under a memory checker, a removed one gets reported. */
static inline bool accepts_entry(const sabst_tree *tree, const sabst_entry *entry)
{
    if (!tree || !entry)
        return false;
    pool_verify(&tree->nodes, &entry->prev);
    return true;
}

/* Ends a call that gives its caller an entry through an optional pointer. */
ALWAYS_INLINE sabst_status give_entry(sabst_status status, node *given, sabst_entry **entry)
{
    if (entry)
        *entry = given;
    return status;
}

/* Whether an insertion that ended so was tallied, and gave the key's entry. */
ALWAYS_INLINE bool has_its_entry(sabst_status status)
{
    return status == SABST_OK || status == SABST_EXISTS;
}

#endif
