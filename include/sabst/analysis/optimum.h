/**
 * @file
 * The exact least cost of a small instance, by dynamic programming over all of its trees.
 *
 * Time is O(m n 4^n) and memory O((m + n) 4^n), which comes to some seconds and under 100 MB at the
 * limit. Past the limit a call returns ::SABST_TOO_LARGE before it does any of that work.
 * `witness` may be NULL; otherwise it receives an execution of that cost, for the caller to own.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_OPTIMUM_H
#define SABST_ANALYSIS_OPTIMUM_H

#include <sabst/analysis/rotational.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The most requests that the optima accept when the tree holds up to `size` keys at once, or 0 if
 * that is too many keys. Later releases may raise it: it is 180 requests at 12 keys, the most, and
 * 7991 at 9 keys. O(n^2).
 */
SABST_API size_t sabst_optimum_limit(size_t size);

/** OPT, in the transition-tree model; for an instance that inserts or deletes, OPT_mut. */
SABST_API sabst_status sabst_optimum(const sabst_instance *instance, uint64_t *cost,
                                     sabst_execution **witness);

/** OPT_rot, in the rotational model. Searches only. */
SABST_API sabst_status sabst_optimum_rotational(const sabst_instance *instance, uint64_t *cost,
                                                sabst_rotational **witness);

#ifdef __cplusplus
}
#endif

#endif
