/**
 * @file
 * Yardsticks for the cost of an instance that are fast enough for real traces.
 *
 * The three bounds are lower bounds on the optimum only up to a constant factor, and can exceed it.
 * Greedy is not proved to be near the optimum. None is a certified bound on sabst_optimum().
 *
 * Each call is for searches only, and uses O(n) memory. It writes the figure to `total` and, unless
 * `scores` is NULL, one score for each request to the caller's array of m items.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_BOUNDS_H
#define SABST_ANALYSIS_BOUNDS_H

#include <sabst/analysis/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The crossing bound: the crossing cost of move-to-root from the initial tree. A request scores its
 * crossing depth, and the total is their sum. O((n + total) log n).
 */
SABST_API sabst_status sabst_crossing_bound(const sabst_instance *instance, uint32_t *scores,
                                            uint64_t *total);

/**
 * Wilber's second bound, which ignores the initial tree. Scores are Wilber's own, and the total is
 * m plus their sum. O((n + total) log n).
 */
SABST_API sabst_status sabst_wilber2_bound(const sabst_instance *instance, uint32_t *scores,
                                           uint64_t *total);

/**
 * Wilber's first bound. Each node of a fixed `reference` tree sees the requests within its subtree
 * as going right, or not; a request scores one at each node where it differs in that from the last
 * request seen there. The total is the sum. A NULL `reference` means the balanced tree on the
 * instance's keys. O(n + m h) for a reference of height h.
 * @return ::SABST_OK, or ::SABST_INCOMPATIBLE if `reference` has other keys than the instance.
 */
SABST_API sabst_status sabst_alternation_bound(const sabst_instance *instance,
                                               const sabst_shape *reference, uint32_t *scores,
                                               uint64_t *total);

/**
 * The cost of Lucas and Munro's Greedy from the initial tree. A request scores the length of its
 * access path, and the total is their sum. Greedy need not bring the key to the root, so this can
 * be less than sabst_optimum(). O((n + total) log n).
 */
SABST_API sabst_status sabst_greedy_cost(const sabst_instance *instance, uint32_t *scores,
                                         uint64_t *total);

#ifdef __cplusplus
}
#endif

#endif
