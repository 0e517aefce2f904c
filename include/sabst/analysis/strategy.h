/**
 * @file
 * Strategies: any way to serve searches in one binary search tree. Unlike a natural algorithm, a
 * strategy may keep state, leave the access path, and leave the key below the root.
 *
 * All are charged alike. A request costs the size of the least rooted hull that holds its key and
 * every node that the strategy visits or changes.
 *
 * The rules at the top of analysis.h hold here too.
 *
 * @since 1.1
 */
#ifndef SABST_ANALYSIS_STRATEGY_H
#define SABST_ANALYSIS_STRATEGY_H

#include <sabst/analysis/execution.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A strategy: one that is built in, or the caller's own. */
typedef struct sabst_strategy sabst_strategy;

/**
 * The built-in strategies. Later releases may add more. All but semi-splay, Greedy and Tango bring
 * each key to the root, and so cost at least sabst_optimum(). Tango and multi-splay pay, in their
 * first request, for turning the initial tree into the balanced one.
 */
typedef enum sabst_rival {
    SABST_RIVAL_TOP_DOWN = 0,        /**< As ::SABST_TOP_DOWN. */
    SABST_RIVAL_SPLAY = 1,           /**< As ::SABST_SPLAY. */
    SABST_RIVAL_MOVE_TO_ROOT = 2,    /**< As ::SABST_MOVE_TO_ROOT. */
    SABST_RIVAL_SIMPLE_TOP_DOWN = 3, /**< Simple top-down splay, as in BSD's `SPLAY_FIND`. */
    SABST_RIVAL_SEMI_SPLAY = 4,      /**< Bottom-up semi-splay, with its last zig. */
    SABST_RIVAL_GREEDY = 5,          /**< Offline Greedy, which costs sabst_greedy_cost(). */
    SABST_RIVAL_TANGO = 6,           /**< Tango, on red-black trees. */
    SABST_RIVAL_MULTI_SPLAY = 7,     /**< Multi-splay. */
    /**
     * Greedy with the requested key forced to the root, which its run validates. On real traces it
     * gives the closest upper bound on sabst_optimum(). @since 1.3
     */
    SABST_RIVAL_ROOTED_GREEDY = 8
} sabst_rival;

/** The tree, while a caller's strategy serves one request. */
typedef struct sabst_turn sabst_turn;

/**
 * Serves a request with any number of calls to sabst_turn_child() and sabst_turn_rotate(). The
 * first of them to fail gives its status to each later one and to the run.
 *
 * It is called once for each request, in order. `path` holds the `length` keys from the root down
 * to the requested one, as the request found them. Both it and `turn` last until this returns.
 * @return ::SABST_OK. The run fails with any other status.
 */
typedef sabst_status sabst_strategy_fn(sabst_turn *turn, const int64_t *path, size_t length,
                                       void *context);

/**
 * Visits `key`, anywhere in the tree, and the child that it has now: the left one if `right` is 0,
 * and otherwise the right one. `child` receives that child's key; or `key` itself, if there is no
 * such child or the call fails. O(log n), and O(1) for each node that this adds to the hull.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if the tree lacks `key`.
 */
SABST_API sabst_status sabst_turn_child(sabst_turn *turn, int64_t key, int right, int64_t *child);

/**
 * Lifts `key`, anywhere in the tree, above its parent. O(log n), and O(1) for each node that this
 * adds to the hull.
 * @return ::SABST_OK, ::SABST_NOT_FOUND or ::SABST_AT_ROOT.
 */
SABST_API sabst_status sabst_turn_rotate(sabst_turn *turn, int64_t key);

/** A built-in strategy, or NULL if unknown. It is static: never destroy it. O(1). */
SABST_API const sabst_strategy *sabst_strategy_builtin(sabst_rival rival);

/** Makes a strategy, for the caller to own. `context` must outlive it. O(1). */
SABST_API sabst_status sabst_strategy_create(sabst_strategy_fn *serve, void *context,
                                             sabst_strategy **strategy);

/**
 * Makes a strategy, for the caller to own, that serves each search as `algorithm` does and at the
 * same cost. The algorithm's `context` must outlive it, but the algorithm need not. O(1).
 */
SABST_API sabst_status sabst_strategy_from_natural(const sabst_natural *algorithm,
                                                   sabst_strategy **strategy);

/** Frees a strategy that the caller owns. O(1). */
SABST_API void sabst_strategy_destroy(sabst_strategy *strategy);

/**
 * Runs a strategy, and validates each request's transition tree under ::SABST_ANY_ROOT. Searches
 * only. O((n + cost) log n) time. O(n + m) memory, and O(cost) more to keep the execution.
 *
 * Each of the last three may be NULL. `served` receives how many requests were served, which on
 * failure is the time of the one that failed. `execution` is for the caller to own.
 * @return ::SABST_OK, or the reason that a caller's strategy or rule failed.
 */
SABST_API sabst_status sabst_strategy_run(const sabst_strategy *strategy,
                                          const sabst_instance *instance, uint64_t *cost,
                                          size_t *served, sabst_execution **execution);

#ifdef __cplusplus
}
#endif

#endif
