/**
 * @file
 * Instances: an initial tree and the requests to serve from it.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_INSTANCE_H
#define SABST_ANALYSIS_INSTANCE_H

#include <sabst/analysis/shapes.h>

#ifdef __cplusplus
extern "C" {
#endif

/** An initial tree and a sequence of requests, each of which is valid when its turn comes. */
typedef struct sabst_instance sabst_instance;

/**
 * Makes an instance that searches for `keys` in turn, for the caller to own. A NULL `initial` means
 * the default tree BST(X). O((n + m) log n) time, O(n + m) memory.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if `initial` lacks a key: see sabst_shape_augment().
 */
SABST_API sabst_status sabst_instance_create(const sabst_shape *initial, const int64_t *keys,
                                             size_t count, sabst_instance **instance);

/**
 * As sabst_instance_create(), where each of `operations` is ::SABST_OP_SEARCH, ::SABST_OP_INSERT or
 * ::SABST_OP_DELETE. A NULL `initial` means the empty tree. The model has no failed requests.
 * @return ::SABST_OK, ::SABST_NOT_FOUND for a search or deletion of a key that is absent at the
 * time, or ::SABST_EXISTS for an insertion of one that is present.
 */
SABST_API sabst_status sabst_instance_create_mutating(const sabst_shape *initial,
                                                      const sabst_operation *operations,
                                                      const int64_t *keys, size_t count,
                                                      sabst_instance **instance);

/** Frees an instance. O(1). */
SABST_API void sabst_instance_destroy(sabst_instance *instance);

/** Makes a copy of the initial tree, for the caller to own. O(n). */
SABST_API sabst_status sabst_instance_initial(const sabst_instance *instance, sabst_shape **shape);

/** n: the number of distinct keys, in the initial tree or inserted later. O(1). */
SABST_API size_t sabst_instance_size(const sabst_instance *instance);

/** m: the number of requests. O(1). */
SABST_API size_t sabst_instance_length(const sabst_instance *instance);

/** The key requested at `time`; 0 past the end. O(1). */
SABST_API int64_t sabst_instance_key(const sabst_instance *instance, size_t time);

/** The operation requested at `time`; ::SABST_OP_SEARCH past the end. O(1). */
SABST_API sabst_operation sabst_instance_operation(const sabst_instance *instance, size_t time);

#ifdef __cplusplus
}
#endif

#endif
