/**
 * @file
 * Transition digraphs: which trees a natural algorithm can be led to, and in how many requests.
 *
 * V is the number of vertices, sabst_shape_count() of n: 16,796 for 10 keys and 58,786 for 11.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_DIGRAPH_H
#define SABST_ANALYSIS_DIGRAPH_H

#include <sabst/analysis/natural.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A vertex for each tree on the keys 1 to n, and an arc for each search in each. */
typedef struct sabst_digraph sabst_digraph;

/**
 * Makes the algorithm's digraph on `size` keys, at most 11, for the caller to own.
 * O(n^3 V) time and O(n V) memory.
 */
SABST_API sabst_status sabst_digraph_create(const sabst_natural *algorithm, size_t size,
                                            sabst_digraph **digraph);

/** Frees a digraph. O(1). */
SABST_API void sabst_digraph_destroy(sabst_digraph *digraph);

/** 1 if requests lead from every tree to every other, otherwise 0, as for NULL. O(1). */
SABST_API int sabst_digraph_strongly_connected(const sabst_digraph *digraph);

/**
 * The most requests that it takes to get from one tree to another. O(n V^2 diameter), with a small
 * constant: under a second for 10 keys.
 * @return ::SABST_OK, or ::SABST_UNREACHABLE if the digraph is not strongly connected.
 */
SABST_API sabst_status sabst_digraph_diameter(const sabst_digraph *digraph, size_t *diameter);

/**
 * Makes an instance, for the caller to own, with the fewest requests that lead from one shape to
 * another. They may be on any n keys. O(n V).
 * @return ::SABST_OK, ::SABST_UNREACHABLE, or ::SABST_INCOMPATIBLE if the shapes differ in their
 * keys or are not of the digraph's size.
 */
SABST_API sabst_status sabst_digraph_shortest_path(const sabst_digraph *digraph,
                                                   const sabst_shape *from, const sabst_shape *to,
                                                   sabst_instance **instance);

/**
 * Writes the digraph in Graphviz's dot language, and flushes the stream. A vertex shows its
 * postorder and an arc its key. The loops, for searches at the root, are left out. O(n V).
 * @return ::SABST_OK or ::SABST_WRITE_FAILED.
 */
SABST_API sabst_status sabst_digraph_write_dot(const sabst_digraph *digraph, FILE *stream);

#ifdef __cplusplus
}
#endif

#endif
