/**
 * @file
 * Natural algorithms: those that reshape the access path alone, by its shape alone.
 *
 * Each inserts by adding a leaf and searching for it, and deletes as ::SABST_DELETE_COLE does.
 *
 * The rules at the top of analysis.h hold here too.
 */
#ifndef SABST_ANALYSIS_NATURAL_H
#define SABST_ANALYSIS_NATURAL_H

#include <sabst/analysis/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A natural algorithm: one of the container's, or the caller's own. */
typedef struct sabst_natural sabst_natural;

/**
 * Turns an access path into a transition tree. `path` holds `length` keys, from the root down to
 * the requested key, each relabelled to its index among them, from 1 to `length`. The rule writes
 * the same keys to `postorder`, arranged as a search tree whose root is the requested key. It must
 * give the same answer whenever it is given the same path.
 * @return ::SABST_OK. The call that ran the rule fails with any other status, and with
 * ::SABST_INVALID_ARGUMENT if the answer is not such a tree.
 */
typedef sabst_status sabst_rule_fn(const size_t *path, size_t length, size_t *postorder,
                                   void *context);

/** One of the container's algorithms, or NULL if unknown. It is static: never destroy it. O(1). */
SABST_API const sabst_natural *sabst_natural_builtin(sabst_algorithm algorithm);

/** Makes an algorithm, for the caller to own. `context` must outlive it. O(1). */
SABST_API sabst_status sabst_natural_create(sabst_rule_fn *rule, void *context,
                                            sabst_natural **algorithm);

/** Frees an algorithm made by sabst_natural_create(). O(1). */
SABST_API void sabst_natural_destroy(sabst_natural *algorithm);

/**
 * The cost and the crossing cost of the algorithm's execution, without keeping the execution.
 * Either pointer may be NULL. O(n + cost) time, O(n) memory.
 */
SABST_API sabst_status sabst_natural_cost(const sabst_natural *algorithm,
                                          const sabst_instance *instance, uint64_t *cost,
                                          uint64_t *crossing_cost);

#ifdef __cplusplus
}
#endif

#endif
