/**
 * @file
 * Shapes: binary search trees as values, with no payload and no algorithm.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_SHAPES_H
#define SABST_ANALYSIS_SHAPES_H

#include <sabst/sabst.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A binary search tree on integer keys, possibly empty. */
typedef struct sabst_shape sabst_shape;

/** Frees a shape. O(1). */
SABST_API void sabst_shape_destroy(sabst_shape *shape);

/** @name Shapes on your keys
 * Each makes a shape that the caller owns.
 * @{ */

/**
 * The shape with this postorder. O(n log n).
 * @return ::SABST_OK, or ::SABST_OUT_OF_ORDER if no search tree has it (as when a key repeats).
 */
SABST_API sabst_status sabst_shape_from_postorder(const int64_t *keys, size_t count,
                                                  sabst_shape **shape);

/** The default tree BST(X): each key added as a leaf when it first appears. O(count log n). */
SABST_API sabst_status sabst_shape_default(const int64_t *keys, size_t count, sabst_shape **shape);

/** `shape` with each key that it lacks added as a leaf, in turn. O((n + count) log n). */
SABST_API sabst_status sabst_shape_augment(const sabst_shape *shape, const int64_t *keys,
                                           size_t count, sabst_shape **augmented);

/**
 * The shape isomorphic to `shape` on these sabst_shape_size() keys. O(n).
 * @return ::SABST_OK, or ::SABST_OUT_OF_ORDER unless they ascend strictly.
 */
SABST_API sabst_status sabst_shape_relabel(const sabst_shape *shape, const int64_t *keys,
                                           sabst_shape **relabelled);

/**
 * The after-tree of a transformation: `transition` takes the place of the rooted hull of `shape`
 * that has the same keys. O(n + k log n) for a transition tree of k keys.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if those keys are not a rooted hull of `shape`.
 */
SABST_API sabst_status sabst_shape_transform(const sabst_shape *shape,
                                             const sabst_shape *transition, sabst_shape **after);

/** @}
 * @name Shapes on the keys 1 to n
 * Each makes a shape that the caller owns.
 * @{ */

/** The path that descends from n to 1. O(n). */
SABST_API sabst_status sabst_shape_left_spine(size_t size, sabst_shape **shape);

/** The path that descends from 1 to n. O(n). */
SABST_API sabst_status sabst_shape_right_spine(size_t size, sabst_shape **shape);

/** The shape in which each node is the lower median of its subtree. O(n). */
SABST_API sabst_status sabst_shape_balanced(size_t size, sabst_shape **shape);

/** A shape drawn uniformly from all of this size; a seed gives the same one anywhere. O(n). */
SABST_API sabst_status sabst_shape_random(size_t size, uint64_t seed, sabst_shape **shape);

/** How many shapes have this size: the Catalan number, or 0 past 36 keys. O(n^2). */
SABST_API uint64_t sabst_shape_count(size_t size);

/**
 * Shape `number`, from 0, of all those of this size, sorted by postorder. At most 36 keys. O(n^2).
 * @return ::SABST_OK, or ::SABST_NOT_FOUND unless `number` is below sabst_shape_count().
 */
SABST_API sabst_status sabst_shape_nth(size_t size, uint64_t number, sabst_shape **shape);

/** @}
 * @name Reading a shape
 * None of these allocates.
 * @{ */

/** The number of keys. O(1). */
SABST_API size_t sabst_shape_size(const sabst_shape *shape);

/** The keys in ascending order, borrowed for as long as the shape lives. O(1). */
SABST_API const int64_t *sabst_shape_keys(const sabst_shape *shape);

/** The keys in postorder, borrowed for as long as the shape lives. O(1). */
SABST_API const int64_t *sabst_shape_postorder(const sabst_shape *shape);

/** 1 if the two differ in nothing but the names of their keys, otherwise 0. O(n). */
SABST_API int sabst_shape_isomorphic(const sabst_shape *a, const sabst_shape *b);

/** 1 if the two have the same postorder, otherwise 0. O(n). */
SABST_API int sabst_shape_equal(const sabst_shape *a, const sabst_shape *b);

/** @}
 * @name To and from the container
 * @{ */

/**
 * The present shape of a tree with ::SABST_KEYS_INT, for the caller to own. Does not adjust. O(n).
 * @return ::SABST_OK, or ::SABST_INCOMPATIBLE for another kind of key.
 */
SABST_API sabst_status sabst_shape_from_tree(const sabst_tree *tree, sabst_shape **shape);

/** As sabst_shape_from_tree(), for keys of any kind: each becomes its index, from 1 to n. O(n). */
SABST_API sabst_status sabst_shape_from_tree_indices(const sabst_tree *tree, sabst_shape **shape);

/**
 * Fills an empty tree, which must have ::SABST_KEYS_INT, with this shape and zero values. O(n).
 * @return ::SABST_OK, ::SABST_NOT_EMPTY, or ::SABST_INCOMPATIBLE for another kind of key.
 */
SABST_API sabst_status sabst_shape_to_tree(const sabst_shape *shape, sabst_tree *tree);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
