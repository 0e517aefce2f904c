/**
 * @file
 * Yardsticks for the cost of an instance that are fast enough for real traces.
 *
 * Only sabst_certified_bound() and sabst_rooted_bound() are never above the optimum. The crossing
 * bound and Wilber's two are lower bounds up to a constant factor. The classical bounds are upper
 * bounds on Splay, up to a constant factor and a start-up cost. Greedy is not proved to be near the
 * optimum.
 *
 * Each call is for searches only, and uses O(n) memory unless it says otherwise. It writes the
 * figure to `total` and, unless `scores` is NULL, one score for each request to the caller's array
 * of m items.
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
 * Signed Greedy: no execution costs less, from any initial tree, under any rules, or in the
 * rotational model. It is Greedy from no initial tree, looking only left or only right, whichever
 * adds more points; left if they tie. A request scores one more than the points that it adds, and
 * the total is their sum. O((n + total) log n) time, and O(m) more memory for `scores`.
 * @since 1.1
 */
SABST_API sabst_status sabst_certified_bound(const sabst_instance *instance, uint32_t *scores,
                                             uint64_t *total);

/**
 * The rooted bound: no execution that brings each requested key to the root costs less, from any
 * initial tree. So it lies between sabst_certified_bound() and sabst_optimum(). It does not hold
 * under ::SABST_ANY_ROOT, or in the rotational model.
 *
 * A request scores as in sabst_certified_bound(), and one more if its key is less than the previous
 * request's when looking left, or greater when looking right. The total is the sum for the side
 * that scores more; left if they tie. Time and memory are as for sabst_certified_bound().
 * @since 1.3
 */
SABST_API sabst_status sabst_rooted_bound(const sabst_instance *instance, uint32_t *scores,
                                          uint64_t *total);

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

/** @name The classical bounds
 * Each total is m plus the sum of log2(score + 1). A distance is a difference of places among the
 * instance's n keys, in order.
 * @{ */

/**
 * The working-set bound. A request scores the distinct keys requested since its own last was, or
 * else since the start. O(n + m log m) time, O(n + m) memory.
 * @since 1.1
 */
SABST_API sabst_status sabst_working_set_bound(const sabst_instance *instance, uint32_t *scores,
                                               double *total);

/**
 * The static finger bound. A request scores its distance from the key `finger`. O(m + log n).
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if that is not in the tree.
 * @since 1.1
 */
SABST_API sabst_status sabst_static_finger_bound(const sabst_instance *instance, int64_t finger,
                                                 uint32_t *scores, double *total);

/**
 * The dynamic finger bound. A request scores its distance from the last, and the first 0. O(m).
 * @since 1.1
 */
SABST_API sabst_status sabst_dynamic_finger_bound(const sabst_instance *instance, uint32_t *scores,
                                                  double *total);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
