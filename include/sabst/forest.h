/**
 * @file
 * Dynamic trees, or link-cut trees: a forest of the caller's own vertices, whose edges come and go.
 *
 * Embed a ::sabst_item in each vertex, and keep a ::sabst_forest. Both are ready when zeroed. Each
 * tree has a *root*, and is kept as disjoint *paths* that lead away from it. The runs of item.h are
 * parts of those paths. A path that does not start at the root is a *branch*, and *hangs* off the
 * parent of its first vertex.
 *
 * - **Ownership.** The library owns nothing, and never allocates. A vertex that has an edge must
 *   stay at its address. One without may be freed, and so may all the vertices of a tree together.
 *   One that ever had over two million edges needs sabst_item_init() before a rope will take it.
 * - **Adjusting.** Every call on a vertex but sabst_forest_check() may rearrange the paths, even to
 *   answer or to refuse. So a tree is for one thread at a time.
 * - **Cost.** Those calls take amortized O(log n), hooks included, in trees of n vertices. A single
 *   one can take O(n). None needs a stack that grows with the tree.
 * - **Roots** change only where a call says so.
 * - **A vertex's own data** is *up to date*, with no update or reversal still pending above it, if
 *   the last call on its tree exposed it, returned it, or cut an edge of it. If `hang` updates
 *   branches, only sabst_forest_expose() makes it so. Data that `reverse` mirrors then faces away
 *   from the root, even after a search that went the other way.
 * - **Wrong calls** leave every edge and root as it was. For NULL, or an item that is in a rope,
 *   they return ::SABST_INVALID_ARGUMENT, NULL or false.
 *
 * @since 1.2
 */
#ifndef SABST_FOREST_H
#define SABST_FOREST_H

#include <sabst/item.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @name Forests
 * @{ */

/**
 * The settings for some trees. All zeros has no hooks and no counters. It points to no vertex, and
 * may be moved or copied. Its size never changes, and its fields are not for callers.
 */
typedef struct sabst_forest {
    const sabst_hooks *hooks; /**< See sabst_forest_set_hooks(). */
    sabst_cost *counters;     /**< See sabst_forest_set_counters(). */
    uint64_t earlier_depth;   /**< What the counters' depth was when the latest call began. */
    uint64_t reserved[5];     /**< For later releases. */
} sabst_forest;

/**
 * Sets the hooks, or none if NULL. Do so before the first link: a tree must have the same hooks in
 * every call, and the library cannot tell if it has not. O(1).
 */
SABST_API sabst_status sabst_forest_set_hooks(sabst_forest *forest, const sabst_hooks *hooks);

/**
 * Has each adjusting call add its cost to `*counters`, as one operation; NULL stops that. Its depth
 * is the number of vertices on all the paths that it splays. Its cost also counts the short climbs,
 * which change nothing, by which a call may learn whether two vertices are connected. O(1).
 */
SABST_API sabst_status sabst_forest_set_counters(sabst_forest *forest, sabst_cost *counters);

/** @}
 * @name Edges and roots
 * @{ */

/**
 * Makes `a` the root of its tree, and then a child of `b`.
 * @return ::SABST_OK, or ::SABST_EXISTS if they are connected already, or are one vertex.
 */
SABST_API sabst_status sabst_forest_link(sabst_forest *forest, sabst_item *a, sabst_item *b);

/**
 * Removes the edge between `a` and `b`. Whichever was the child becomes a root.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if there is no such edge.
 */
SABST_API sabst_status sabst_forest_cut(sabst_forest *forest, sabst_item *a, sabst_item *b);

/**
 * Removes the edge between `vertex` and its parent. The vertex becomes a root.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if it is a root already.
 * @since 1.3
 */
SABST_API sabst_status sabst_forest_cut_parent(sabst_forest *forest, sabst_item *vertex);

/** Makes `vertex` the root of its tree. */
SABST_API sabst_status sabst_forest_set_root(sabst_forest *forest, sabst_item *vertex);

/** @}
 * @name Questions
 * @{ */

/** Whether `a` and `b` are in one tree. */
SABST_API bool sabst_forest_connected(sabst_forest *forest, sabst_item *a, sabst_item *b);

/** The root of the vertex's tree. */
SABST_API sabst_item *sabst_forest_root(sabst_forest *forest, sabst_item *vertex);

/** The vertex's parent, or NULL for a root. */
SABST_API sabst_item *sabst_forest_parent(sabst_forest *forest, sabst_item *vertex);

/** The lowest common ancestor of `a` and `b`, which may be one of them; NULL if there is none. */
SABST_API sabst_item *sabst_forest_common_ancestor(sabst_forest *forest, sabst_item *a,
                                                   sabst_item *b);

/** The number of edges between the vertex and its root, or `SIZE_MAX` for a wrong call. */
SABST_API size_t sabst_forest_depth(sabst_forest *forest, sabst_item *vertex);

/** @}
 * @name Paths
 * Each takes the path from `a` to `b`, in that order and with both ends. If `a` is NULL the path
 * starts at the root of `b`, which is faster.
 * @{ */

/**
 * Makes `a` the root, and shows the path to `visit`, to read its summary or to update all of it.
 * @return ::SABST_OK, or ::SABST_NOT_FOUND if there is no path.
 */
SABST_API sabst_status sabst_forest_visit(sabst_forest *forest, sabst_item *a, sabst_item *b,
                                          sabst_visit_fn *visit, void *context);

/**
 * The vertex of the path that `steer` leads to, or NULL if it finds none or there is no path. Each
 * return to a fallback (see ::sabst_steer_fn) costs another amortized O(log n).
 */
SABST_API sabst_item *sabst_forest_search(sabst_forest *forest, sabst_item *a, sabst_item *b,
                                          sabst_steer_fn *steer, void *context);

/** The vertex `index` edges along the path, or NULL if that is past `b` or there is no path. */
SABST_API sabst_item *sabst_forest_at(sabst_forest *forest, sabst_item *a, sabst_item *b,
                                      size_t index);

/** @}
 * @name One vertex
 * @{ */

/**
 * Brings the vertex's own data up to date, and makes each of its children start a branch. So what
 * the `hang` hook has gathered at the vertex then covers all its descendants.
 */
SABST_API sabst_status sabst_forest_expose(sabst_forest *forest, sabst_item *vertex);

/**
 * Renews the summaries after a change to the vertex's own data. Change it and call this, with no
 * other call on its tree between. With a `push` hook, or a `reverse` that mirrors that data, it
 * must be up to date before the change, and with a `hang` hook just exposed. A vertex with no edge
 * may be changed at any time, with no call.
 */
SABST_API sabst_status sabst_forest_update(sabst_forest *forest, sabst_item *vertex);

/** @} */

/**
 * Verifies every link and count in the paths that lead from the root to `vertex`; a forest has no
 * list of the others. `problem`, unless NULL, receives a static sentence on what is wrong, or NULL.
 * Does not adjust. O(n).
 * @return ::SABST_OK, ::SABST_CORRUPT or ::SABST_INVALID_ARGUMENT.
 */
SABST_API sabst_status sabst_forest_check(const sabst_forest *forest, const sabst_item *vertex,
                                          const char **problem);

#ifdef __cplusplus
}
#endif

#endif
