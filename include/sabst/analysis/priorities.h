/**
 * @file
 * Standard priorities, which keep move-to-root's tree in heap order, and measures of how far
 * another tree has strayed from that order.
 *
 * Each call is for searches only, describes the moment after `time` requests, and returns
 * ::SABST_NOT_FOUND if `time` is above m. Arrays are the caller's, with an item for each key in
 * ascending order.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_PRIORITIES_H
#define SABST_ANALYSIS_PRIORITIES_H

#include <sabst/analysis/execution.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The standard priorities: a key's last request, counted from 1; or if it has had none, its place
 * in the initial postorder, from -n to -1. O(n + time).
 */
SABST_API sabst_status sabst_standard_priorities(const sabst_instance *instance, size_t time,
                                                 int64_t *priorities);

/**
 * Makes the window subtree for `key`, for the caller to own. Of the nearest requested keys on its
 * two sides, take the one less recently requested: this is its subtree that faces `key`. It is
 * empty once `key` has been requested, and the whole tree at time 0. O(n + cost).
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if `key` is not in the tree.
 */
SABST_API sabst_status sabst_window_subtree(const sabst_execution *execution, size_t time,
                                            int64_t key, sabst_shape **shape);

/**
 * The first candidate potential: the edges of `shape` whose child has the higher standard priority.
 * O(n + time).
 * @return ::SABST_OK, or ::SABST_INCOMPATIBLE if `shape` has other keys than the instance.
 */
SABST_API sabst_status sabst_heap_violations(const sabst_instance *instance, size_t time,
                                             const sabst_shape *shape, uint64_t *count);

/**
 * The second candidate potential. `differences`, unless NULL, receives each key's crossing depth in
 * `shape` less that in move-to-root's tree, to weigh as you like. `total` receives the sum of their
 * absolute values. O(n + time).
 * @return ::SABST_OK, or ::SABST_INCOMPATIBLE if `shape` has other keys than the instance.
 */
SABST_API sabst_status sabst_crossing_differences(const sabst_instance *instance, size_t time,
                                                  const sabst_shape *shape, int64_t *differences,
                                                  uint64_t *total);

#ifdef __cplusplus
}
#endif

#endif
