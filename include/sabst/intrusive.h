/**
 * @file
 * Self-adjusting trees of the caller's own nodes: no allocation, equal keys, and summaries.
 *
 * Embed a ::sabst_node in each object, and keep a ::sabst_head. Both must start zeroed: pass a node
 * from `malloc` to sabst_node_init(). These rules hold for every call, unless its own comment says
 * otherwise.
 *
 * - **Ownership.** The library owns nothing, and never allocates. A *linked* node, one that is in a
 *   tree, must stay at its address. A node that leaves its tree is zeroed. A head may be moved.
 * - **Adjusting.** A call that *adjusts* reshapes the tree, and counts as one operation. A call
 *   that takes a `const sabst_head *`, or no head, writes nothing, so any number of threads may
 *   make such calls on a tree that no thread is changing.
 * - **Cost.** n is the number of nodes. "Amortized" bounds hold under both splay algorithms: a
 *   single call can take O(n), and move-to-root can take O(n) on every call.
 * - **Wrong calls** change nothing. They return ::SABST_EXISTS if a node to be linked is linked
 *   already, ::SABST_NOT_FOUND if one that should be in the tree is not, and
 *   ::SABST_INVALID_ARGUMENT for NULL. Calls with no status return NULL or 0 for NULL.
 * - **Another tree's node** is recognized by climbing to its root, which can take O(n) every time.
 *   No thread may be changing that tree. An unlinked node is recognized in O(1).
 * - **Callbacks** must return normally, and must not change the tree that called them.
 *
 * From release 1.2 on, the library also exports each inline call, for bindings.
 *
 * @since 1.1
 */
#ifndef SABST_INTRUSIVE_H
#define SABST_INTRUSIVE_H

#include <sabst/sabst.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @name Nodes and heads
 * Their sizes never change, and their fields are not for callers.
 * @{ */

/** An object's place in one tree. All zeros means that it is in none. */
typedef struct sabst_node {
    struct sabst_node *child[2]; /**< Left and right. */
    uintptr_t above;             /**< The parent, with two bits of flags. Never 0 while linked. */
} sabst_node;

/**
 * Recomputes the summary that the caller keeps beside `node`, from the node's own data and the
 * summaries of sabst_node_left() and sabst_node_right(). It must look at no other link.
 */
typedef void sabst_summarize_fn(sabst_node *node, void *context);

/**
 * A tree. All zeros is an empty one with ::SABST_SPLAY, ::SABST_DELETE_JOIN, no summaries and no
 * counters. Programs compile in `root`, `end` and `size`; a later release may rearrange the rest.
 */
typedef struct sabst_head {
    sabst_node *root;              /**< See sabst_node_root(). */
    sabst_node *end[2];            /**< See sabst_node_first() and sabst_node_last(). */
    size_t size;                   /**< See sabst_node_size(). */
    sabst_summarize_fn *summarize; /**< See sabst_node_set_summary(). */
    void *context;                 /**< See sabst_node_set_summary(). */
    sabst_cost *counters;          /**< See sabst_node_set_counters(). */
    uint8_t algorithm;             /**< See sabst_node_set_algorithm(). */
    uint8_t deletion;              /**< See sabst_node_set_algorithm(). */
    uint8_t reserved[6];           /**< For later releases. */
} sabst_head;

/** @cond INTERNAL */
/* Marks a call that programs compile in. Since 1.2 the library exports a copy too, for bindings. */
#ifdef SABST_INTERNAL_EXPORTS
#define SABST_INLINE SABST_API extern inline
#ifdef __clang__
#pragma clang diagnostic ignored "-Wstatic-in-inline" /* C allows that in an extern definition. */
#endif
#else
#define SABST_INLINE static inline
#endif

/* Not for public calls: gcc fails where it cannot obey, as in a caller with another `target`. */
#ifdef __GNUC__
#define SABST_INTERNAL_ALWAYS_INLINE static inline __attribute__((always_inline))
#else
#define SABST_INTERNAL_ALWAYS_INLINE static inline
#endif

#if defined(__cplusplus) && __cplusplus >= 201103L
#define SABST_INTERNAL_NULL nullptr
#else
#define SABST_INTERNAL_NULL NULL
#endif

#ifdef __cplusplus
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot have them */
#define SABST_INTERNAL_CAST(type, pointer) (static_cast<type *>(pointer))
#else
#define SABST_INTERNAL_CAST(type, pointer) ((type *)(pointer))
#endif

static inline void *sabst_internal_owner(const void *member, size_t offset)
{
    return member ? SABST_INTERNAL_CAST(char, sabst_ptr(member).p) - offset : SABST_INTERNAL_NULL;
}

/* Prefetches what `owner` links to. NULL would stall some processors, so `owner` stands in. */
SABST_INTERNAL_ALWAYS_INLINE void sabst_internal_prefetch(const void *owner, const void *linked)
{
#if !defined(__GNUC__) || defined(SABST_NO_BUILTINS)
    (void)owner;
    (void)linked;
#elif defined(__x86_64__)
    __asm__("test %0, %0; cmovz {%1, %0|%0, %1}" : "+r"(linked) : "r"(owner) : "cc");
    __builtin_prefetch(linked);
#else
    __builtin_prefetch(linked ? linked : owner);
#endif
}

/* Returns `order`. A compiler that saw how a comparator made it would branch on the keys. */
SABST_INTERNAL_ALWAYS_INLINE int sabst_internal_opaque(int order)
{
#if defined(__GNUC__) && !defined(SABST_NO_BUILTINS)
    __asm__("" : "+r"(order));
#endif
    return order;
}

/* `node->child[order > 0]`, without a branch: on a search path, half would be mispredicted. */
SABST_INTERNAL_ALWAYS_INLINE sabst_node *sabst_internal_child(const sabst_node *node, int order)
{
#if defined(__GNUC__) && defined(__x86_64__) && !defined(SABST_NO_BUILTINS)
    sabst_node *child = node->child[0]; /* Both are loaded while the keys are being compared. */
    __asm__("test %1, %1; cmovg {%2, %0|%0, %2}"
            : "+r"(child)
            : "r"(order), "r"(node->child[1])
            : "cc");
    return child;
#else
    return node->child[order > 0];
#endif
}
/** @endcond */

/** The `type` whose field `member` is at `pointer`, or NULL for NULL. `type` may be const. */
#define SABST_OWNER(pointer, type, member)                                                         \
    SABST_INTERNAL_CAST(                                                                           \
        type, sabst_internal_owner(1 ? (pointer)                                                   \
                                     : &SABST_INTERNAL_CAST(type, SABST_INTERNAL_NULL)->member,    \
                                   offsetof(type, member)))

/**
 * Zeroes a node that is in no tree, such as one from `malloc`. A node that is not zeroed looks
 * linked: adding it is refused, and removing it can crash. O(1).
 * @since 1.2
 */
SABST_INLINE void sabst_node_init(sabst_node *node)
{
    if (node) {
        node->child[0] = node->child[1] = SABST_INTERNAL_NULL;
        node->above = 0;
    }
}

/** @}
 * @name Settings
 * Each may be changed at any time. None of these adjusts.
 * @{ */

/**
 * Chooses how the tree adjusts and removes. With distinct keys, adding, removing and
 * sabst_node_find_any() give the shapes and counts of a map with the same choices. O(1).
 */
SABST_API sabst_status sabst_node_set_algorithm(sabst_head *head, sabst_algorithm algorithm,
                                                sabst_deletion deletion);

/**
 * Calls `summarize` for every node now. From then on it is called only for the nodes that a call
 * relinks, and their ancestors. Children come before parents. NULL stops that. O(n).
 */
SABST_API sabst_status sabst_node_set_summary(sabst_head *head, sabst_summarize_fn *summarize,
                                              void *context);

/** What sabst_node_set_counters() calls. No more than `size` bytes are ever written. O(1). */
SABST_API sabst_status sabst_node_set_sized_counters(sabst_head *head, sabst_cost *counters,
                                                     size_t size);

/**
 * Has each adjusting call add its cost to `*counters`; NULL stops that. They are the caller's to
 * keep alive, to read and to zero: zero them before a call to see that call alone. O(1).
 */
SABST_INLINE sabst_status sabst_node_set_counters(sabst_head *head, sabst_cost *counters)
{
    return sabst_node_set_sized_counters(head, counters, sizeof *counters);
}

/** @}
 * @name Reading
 * None of these adjusts.
 * @{ */

/** The number of nodes. O(1). */
SABST_INLINE size_t sabst_node_size(const sabst_head *head)
{
    return head ? head->size : 0;
}

/** The first node, or NULL. O(1). */
SABST_INLINE sabst_node *sabst_node_first(const sabst_head *head)
{
    return head ? head->end[0] : SABST_INTERNAL_NULL;
}

/** The last node, or NULL. O(1). */
SABST_INLINE sabst_node *sabst_node_last(const sabst_head *head)
{
    return head ? head->end[1] : SABST_INTERNAL_NULL;
}

/**
 * The node after this one, or NULL. A node that was removed has none, so a loop must step before it
 * removes. O(height), and O(height + k) for k steps in a row.
 */
SABST_API sabst_node *sabst_node_next(const sabst_node *node);

/** The node before this one, or NULL. Costs as sabst_node_next() does. */
SABST_API sabst_node *sabst_node_prev(const sabst_node *node);

/** Whether the node is in some tree. O(1). */
SABST_INLINE bool sabst_node_is_linked(const sabst_node *node)
{
    return node && node->above;
}

/** The root, or NULL. O(1). */
SABST_INLINE sabst_node *sabst_node_root(const sabst_head *head)
{
    return head ? head->root : SABST_INTERNAL_NULL;
}

/** The node's left child, or NULL. O(1). */
SABST_INLINE sabst_node *sabst_node_left(const sabst_node *node)
{
    return node ? node->child[0] : SABST_INTERNAL_NULL;
}

/** The node's right child, or NULL. O(1). */
SABST_INLINE sabst_node *sabst_node_right(const sabst_node *node)
{
    return node ? node->child[1] : SABST_INTERNAL_NULL;
}

/** The node's parent, or NULL. O(1). */
SABST_API sabst_node *sabst_node_parent(const sabst_node *node);

/** @}
 * @name Ending a descent
 * The inline calls below go down the tree themselves, and end with one of these. So may a caller's
 * own descent. Unlike all other calls, these two check nothing.
 * @{ */

/**
 * Hangs an unlinked node on the `right` of `parent`, or else its left, where it has no child.
 * `parent` is NULL only in an empty tree. Adjusts at `node`. Amortized O(log n).
 */
SABST_API void sabst_node_link(sabst_head *head, sabst_node *parent, bool right, sabst_node *node);

/**
 * Ends a search that went down to `last`, which is NULL only in an empty tree. `found` is NULL or a
 * node on that path. Adjusts, and leaves `found`, or else `last`, at the root. Amortized O(log n).
 */
SABST_API void sabst_node_end_search(sabst_head *head, sabst_node *last, sabst_node *found);

/** @}
 * @name Adding and removing
 * @{ */

/**
 * Returns a negative number, zero or a positive number as `a` sorts before, with or after `b`.
 * If it is inconsistent, nodes get lost from searches, but every call ends and memory stays sound.
 */
typedef int sabst_node_compare_fn(const sabst_node *a, const sabst_node *b, void *context);

/** Adds `node` after all that are equal to it. Adjusts at it. Amortized O(log n). */
SABST_INLINE sabst_status sabst_node_add(sabst_head *head, sabst_node *node,
                                         sabst_node_compare_fn *compare, void *context)
{
    sabst_node *at;
    sabst_node *parent = SABST_INTERNAL_NULL;
    int side = 0;
    if (!head || !node || !compare)
        return SABST_INVALID_ARGUMENT;
    if (node->above)
        return SABST_EXISTS;
    for (at = head->root; at; at = sabst_internal_child(at, side)) {
        parent = at;
        side = sabst_internal_opaque(compare(node, at, context) >= 0);
    }
    sabst_node_link(head, parent, side != 0, node);
    return SABST_OK;
}

/**
 * Adds `node` unless an equal one is there, and adjusts at whichever it is. `resident`, unless
 * NULL, receives that node, or NULL after a wrong call. Amortized O(log n).
 * @return ::SABST_OK or ::SABST_EXISTS.
 */
SABST_INLINE sabst_status sabst_node_add_unique(sabst_head *head, sabst_node *node,
                                                sabst_node_compare_fn *compare, void *context,
                                                sabst_node **resident)
{
    sabst_node *at;
    sabst_node *last = SABST_INTERNAL_NULL;
    int order = 1;
    if (resident)
        *resident = SABST_INTERNAL_NULL;
    if (!head || !node || !compare)
        return SABST_INVALID_ARGUMENT;
    if (node->above)
        return SABST_EXISTS;
    for (at = head->root; at; at = sabst_internal_child(at, order)) {
        last = at;
        order = sabst_internal_opaque(compare(node, at, context));
        if (order == 0)
            break;
    }
    if (order == 0)
        sabst_node_end_search(head, last, last);
    else
        sabst_node_link(head, last, order > 0, node);
    if (resident)
        *resident = head->root;
    return order == 0 ? SABST_EXISTS : SABST_OK;
}

/** Puts `node` just before `place`, or last if that is NULL. Adjusts at it. Amortized O(log n). */
SABST_API sabst_status sabst_node_insert_before(sabst_head *head, sabst_node *place,
                                                sabst_node *node);

/** Puts `node` just after `place`, or first if that is NULL. Adjusts at it. Amortized O(log n). */
SABST_API sabst_status sabst_node_insert_after(sabst_head *head, sabst_node *place,
                                               sabst_node *node);

/** Puts `node` where `place` is, and unlinks that. Adjusts there. Amortized O(log n). */
SABST_API sabst_status sabst_node_replace(sabst_head *head, sabst_node *place, sabst_node *node);

/** Unlinks `node`. It never compares, so the key may have changed. Adjusts. Amortized O(log n). */
SABST_API sabst_status sabst_node_remove(sabst_head *head, sabst_node *node);

/** @}
 * @name Searching
 * Each returns a node, or NULL if there is none. Those that adjust leave that node at the root, and
 * take amortized O(log n). The `peek` calls do not adjust, and take O(height) every time.
 * The height can be n, as after adding in order; see sabst_node_rebalance().
 * @{ */

/**
 * Returns a negative number, zero or a positive number as `wanted`, which may be of any type, lies
 * before, at or after `node`. The nodes that it matches must be next to each other.
 */
typedef int sabst_node_probe_fn(const void *wanted, const sabst_node *node);

/** @cond INTERNAL */
enum sabst_internal_goal {
    SABST_INTERNAL_ANY,
    SABST_INTERNAL_FIRST,
    SABST_INTERNAL_FLOOR,
    SABST_INTERNAL_CEILING
};

/* `adjusted` is `head` or NULL. */
SABST_INTERNAL_ALWAYS_INLINE sabst_node *
sabst_internal_seek(const sabst_head *head, sabst_head *adjusted, enum sabst_internal_goal goal,
                    sabst_node_probe_fn *probe, const void *wanted)
{
    sabst_node *at;
    sabst_node *last = SABST_INTERNAL_NULL;
    sabst_node *found = SABST_INTERNAL_NULL;
    if (!head || !probe)
        return SABST_INTERNAL_NULL;
    for (at = head->root; at;) {
        const int probed = probe(wanted, at); /* For a floor, a match leads to the right. */
        const int order =
            sabst_internal_opaque(goal == SABST_INTERNAL_FLOOR ? probed >= 0 : probed);
        if (goal == SABST_INTERNAL_FLOOR     ? order > 0
            : goal == SABST_INTERNAL_CEILING ? order <= 0
                                             : order == 0)
            found = at;
        last = at;
        if (order == 0 && goal == SABST_INTERNAL_ANY)
            break;
        at = sabst_internal_child(at, order);
    }
    if (adjusted)
        sabst_node_end_search(adjusted, last, found);
    return found;
}
/** @endcond */

/** The first node that matches. Adjusts. */
SABST_INLINE sabst_node *sabst_node_find(sabst_head *head, sabst_node_probe_fn *probe,
                                         const void *wanted)
{
    return sabst_internal_seek(head, head, SABST_INTERNAL_FIRST, probe, wanted);
}

/** The match nearest the root: the faster call where keys are distinct. Adjusts. */
SABST_INLINE sabst_node *sabst_node_find_any(sabst_head *head, sabst_node_probe_fn *probe,
                                             const void *wanted)
{
    return sabst_internal_seek(head, head, SABST_INTERNAL_ANY, probe, wanted);
}

/** The last node at or before `wanted`. Adjusts. */
SABST_INLINE sabst_node *sabst_node_floor(sabst_head *head, sabst_node_probe_fn *probe,
                                          const void *wanted)
{
    return sabst_internal_seek(head, head, SABST_INTERNAL_FLOOR, probe, wanted);
}

/** The first node at or after `wanted`. Adjusts. */
SABST_INLINE sabst_node *sabst_node_ceiling(sabst_head *head, sabst_node_probe_fn *probe,
                                            const void *wanted)
{
    return sabst_internal_seek(head, head, SABST_INTERNAL_CEILING, probe, wanted);
}

/** As sabst_node_find(), without adjusting. */
SABST_INLINE sabst_node *sabst_node_peek(const sabst_head *head, sabst_node_probe_fn *probe,
                                         const void *wanted)
{
    return sabst_internal_seek(head, SABST_INTERNAL_NULL, SABST_INTERNAL_FIRST, probe, wanted);
}

/** As sabst_node_floor(), without adjusting. */
SABST_INLINE sabst_node *sabst_node_peek_floor(const sabst_head *head, sabst_node_probe_fn *probe,
                                               const void *wanted)
{
    return sabst_internal_seek(head, SABST_INTERNAL_NULL, SABST_INTERNAL_FLOOR, probe, wanted);
}

/** As sabst_node_ceiling(), without adjusting. */
SABST_INLINE sabst_node *sabst_node_peek_ceiling(const sabst_head *head, sabst_node_probe_fn *probe,
                                                 const void *wanted)
{
    return sabst_internal_seek(head, SABST_INTERNAL_NULL, SABST_INTERNAL_CEILING, probe, wanted);
}

/** @}
 * @name Shape and summaries
 * @{ */

/**
 * Brings `node` to the root. A descent of the caller's own keeps the amortized bound if it calls
 * this on the deepest node that it visited. Adjusts. Amortized O(log n).
 */
SABST_API sabst_status sabst_node_adjust(sabst_head *head, sabst_node *node);

/**
 * Rotates at `node`, which takes its parent's place. Not counted. O(depth).
 * @return ::SABST_OK or ::SABST_AT_ROOT.
 */
SABST_API sabst_status sabst_node_rotate(sabst_head *head, sabst_node *node);

/** Renews the summaries after the node's own data changed. Adjusts at it. Amortized O(log n). */
SABST_API sabst_status sabst_node_update(sabst_head *head, sabst_node *node);

/**
 * Gathers the nodes from `first` to `last`, both included, in a subtree that holds no others.
 * `*top` receives its root, whose summary is that of the range until the tree next changes, or NULL
 * if the call fails. Adjusts. Amortized O(log n).
 * @return ::SABST_OK, or ::SABST_OUT_OF_ORDER if `first` is after `last`, which adjusts too.
 */
SABST_API sabst_status sabst_node_range(sabst_head *head, sabst_node *first, sabst_node *last,
                                        sabst_node **top);

/** @}
 * @name Whole trees
 * @{ */

/**
 * Moves `node` and all after it, or nothing if it is NULL, to the empty tree `upper`. That takes on
 * the algorithm, deletion and summary of `head`, and keeps its own counters. Adjusts `head`, unless
 * `node` is NULL. Amortized O(log n), and O(smaller half) more to learn the two sizes, which is
 * counted in sabst_cost::walked.
 * @return ::SABST_OK, ::SABST_NOT_EMPTY, or ::SABST_INVALID_ARGUMENT if they are one head.
 */
SABST_API sabst_status sabst_node_split(sabst_head *head, sabst_node *node, sabst_head *upper);

/**
 * Moves every node of `upper` to the end of `head`. It never compares, so the order is the caller's
 * to ensure. Adjusts `head`, unless either is empty. Amortized O(log n).
 * @return ::SABST_OK, ::SABST_INCOMPATIBLE if their summary callbacks or contexts differ, or
 * ::SABST_INVALID_ARGUMENT if they are one head.
 */
SABST_API sabst_status sabst_node_join(sabst_head *head, sabst_head *upper);

/** Receives a node that is already unlinked, and may free it or add it to a tree. */
typedef void sabst_node_release_fn(sabst_node *node, void *context);

/**
 * Empties the head, which keeps its settings. Then unlinks each node, first to last, and passes it
 * to `release` unless that is NULL. Not counted. O(n).
 */
SABST_API void sabst_node_clear(sabst_head *head, sabst_node_release_fn *release, void *context);

/**
 * Gives the tree the least height, which is the number of bits in n, and renews each summary once.
 * Call it before a long run of `peek` calls. Not counted; never compares. O(n).
 * @since 1.2
 */
SABST_API void sabst_node_rebalance(sabst_head *head);

/**
 * Verifies every link, the size and the ends, and the order unless `compare` is NULL. `problem`,
 * unless NULL, receives a static sentence on what is wrong, or NULL. Does not adjust. O(n).
 * @return ::SABST_OK, ::SABST_OUT_OF_ORDER or ::SABST_CORRUPT.
 */
SABST_API sabst_status sabst_node_check(const sabst_head *head, sabst_node_compare_fn *compare,
                                        void *context, const char **problem);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
