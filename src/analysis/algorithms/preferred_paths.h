/*
 * What Tango and multi-splay share. In a balanced reference tree, which is never built for real,
 * each node prefers at most one side. That cuts it into preferred paths. The real tree holds each
 * path as a connected piece, an auxiliary tree, which hangs in a gap of the path above it.
 *
 * The part of a path that lies on one side below `y` is the run of keys between `y` and its fence
 * on that side. So a change of preference brings those two together, and flips the mark between
 * them.
 */
#ifndef SABST_INTERNAL_PREFERRED_PATHS_H
#define SABST_INTERNAL_PREFERRED_PATHS_H

#include "strategy.h"

enum { NEITHER = 2 };

struct path_node {
    node fence[2];     /* The nearest reference ancestor on each side, or 0. */
    uint8_t preferred; /* LEFT, RIGHT or NEITHER. */
    uint8_t rank;      /* Tango's red-black rank. Multi-splay does not use it. */
    bool hangs;        /* The mark: it is the top of an auxiliary tree, and not the root. */
};

struct preferred_paths {
    struct index_tree reference;
    struct path_node *at;
    struct transition to_reference; /* From the initial tree to the reference tree. */
};

/* Makes the real tree the reference tree, if this is the first request. */
void sabst_paths_adopt_reference(sabst_turn *turn);

/* Sets `hangs` on a subtree's top node, which may be 0, and counts that as a visit to it. */
void sabst_paths_set_mark(sabst_turn *turn, node top, bool hangs);

#endif
