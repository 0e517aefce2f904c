/**
 * @file
 * A rope: a sequence of the caller's own items, with any summary, updates and reversals of ranges,
 * and no slow call. item.h defines items, summaries, pending updates and hooks.
 *
 * - **Ownership.** The library owns nothing, and never allocates. An item that is in a rope must
 *   stay at its address, and so must the rope. An item that leaves is up to date, and zeroed.
 * - **Positions** count items from 0. The range `from`, `to` excludes `to`. Where a call takes a
 *   position and you hold an item, get its position from sabst_rope_index().
 * - **Cost.** With n items, the tree is at most 4 log2(n + 1) + 9 high. A call that *adjusts*
 *   splays it and counts as one operation. Its time and its calls of hooks are O(log n) amortized,
 *   and O(log² n) at worst. An item that it is given or returns is then up to date.
 * - **Wrong calls** change nothing. They return ::SABST_EXISTS if an item to be added is in a rope
 *   or has an edge in a forest, ::SABST_NOT_FOUND if one that should be in this rope is not, and
 *   ::SABST_INVALID_ARGUMENT for NULL or a position past the end. Calls with no status return NULL,
 *   0, or `SIZE_MAX` for a position.
 *
 * @since 1.2
 */
#ifndef SABST_ROPE_H
#define SABST_ROPE_H

#include <sabst/item.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A rope. All zeros is an empty one. Its size never changes; its fields are not for callers. */
typedef struct sabst_rope {
    sabst_item *root;         /**< Of the tree. */
    const sabst_hooks *hooks; /**< See sabst_rope_set_hooks(). */
    sabst_cost *counters;     /**< See sabst_rope_set_counters(). */
    sabst_item *walked_to;    /**< What the latest step of a walk returned, or NULL. */
    uintptr_t reserved[2];    /**< For later releases. */
} sabst_rope;

/* clang-format off */
/** Initializes an empty rope with the hooks at this address. It may be static. */
#define SABST_ROPE_INIT(hooks) \
    {SABST_INTERNAL_NULL, (hooks), SABST_INTERNAL_NULL, SABST_INTERNAL_NULL, {0, 0}}
/* clang-format on */

/** @name Whole ropes
 * None of these adjusts.
 * @{ */

/**
 * Sets the hooks, or none if NULL. Applies pending updates with the old hooks, and computes every
 * summary with the new. O(n).
 */
SABST_API sabst_status sabst_rope_set_hooks(sabst_rope *rope, const sabst_hooks *hooks);

/**
 * Has each adjusting call add its cost to the caller's `*counters`; NULL stops that. A walk adds
 * only to sabst_cost::walked, the links that it followed. O(1).
 */
SABST_API sabst_status sabst_rope_set_counters(sabst_rope *rope, sabst_cost *counters);

/** Fills an empty rope with `items`, in order, or returns ::SABST_NOT_EMPTY. O(count). */
SABST_API sabst_status sabst_rope_build(sabst_rope *rope, sabst_item *const *items, size_t count);

/** Receives an item that has left its rope, and may free it or add it to any rope. */
typedef void sabst_rope_release_fn(sabst_item *item, void *context);

/** Empties the rope, and passes each item in order to `release`, unless that is NULL. O(n). */
SABST_API void sabst_rope_clear(sabst_rope *rope, sabst_rope_release_fn *release, void *context);

/**
 * Verifies every link, count and height. `problem`, unless NULL, receives a static sentence on what
 * is wrong, or NULL. Writes nothing else. O(n).
 * @return ::SABST_OK or ::SABST_CORRUPT.
 */
SABST_API sabst_status sabst_rope_check(const sabst_rope *rope, const char **problem);

/** @}
 * @name Finding
 * Each adjusts.
 * @{ */

/** The item at `index`, or NULL. */
SABST_API sabst_item *sabst_rope_at(sabst_rope *rope, size_t index);

/** The item's position, or `SIZE_MAX` if it is not in this rope. */
SABST_API size_t sabst_rope_index(sabst_rope *rope, sabst_item *item);

/** The item after this one, or NULL. A loop is several times faster with sabst_rope_walk_next(). */
SABST_API sabst_item *sabst_rope_next(sabst_rope *rope, sabst_item *item);

/** The item before this one, or NULL. */
SABST_API sabst_item *sabst_rope_prev(sabst_rope *rope, sabst_item *item);

/**
 * The item that `steer` leads to, or NULL. All that it is shown is up to date. Each return to a
 * fallback (see ::sabst_steer_fn) costs another O(log n), so a search can take O(log² n) every
 * time.
 */
SABST_API sabst_item *sabst_rope_search(sabst_rope *rope, sabst_steer_fn *steer, void *context);

/**
 * The item whose run is all that lies before `item`, to read its summary. NULL if nothing does, or
 * `item` is not in this rope. It stands for that run until the next call that writes.
 * @since 1.3
 */
SABST_API const sabst_item *sabst_rope_run_before(sabst_rope *rope, sabst_item *item);

/**
 * As sabst_rope_run_before(), for all that lies after `item`.
 * @since 1.3
 */
SABST_API const sabst_item *sabst_rope_run_after(sabst_rope *rope, sabst_item *item);

/** @}
 * @name Walking
 * A walk does not adjust, but it writes: all that it shows or returns is up to date. Between two
 * steps the caller may make any call, so long as `item` stays in the rope.
 *
 * Here `steer` answers with a set: ::SABST_AT_ITEM if it wants this item, ORed with ::SABST_IN_LEFT
 * and ::SABST_IN_RIGHT for each run that may hold one that it wants. A run that it leaves out is
 * skipped. It may be shown an item more than once, and not from the top down, so it cannot keep a
 * running offset as it can in a search.
 *
 * With no `steer`, k steps in a row take O(k + log n). With one that names only runs that hold a
 * wanted item, a step takes O(log n) at worst. Otherwise it also pays for each run named in vain.
 * @{ */

/**
 * What the next two call, for all but the simplest steps. It takes any step, in either direction.
 * @since 1.3
 */
SABST_API sabst_item *sabst_rope_walk(sabst_rope *rope, sabst_item *item, bool forward,
                                      sabst_steer_fn *steer, void *context);

/** @cond INTERNAL */
#define SABST_INTERNAL_TAGS 3U  /* The bits of `above` that are no part of the address. */
#define SABST_INTERNAL_BELOW 2U /* Those of a left child. A right child's are one more. */
#define SABST_INTERNAL_UNOPENED (UINT64_C(3) << 40) /* An update or a reversal is pending. */

SABST_INTERNAL_ALWAYS_INLINE sabst_item *sabst_internal_item_at(uintptr_t address)
{
#ifdef __cplusplus
    return reinterpret_cast<sabst_item *>(address); /* NOLINT(performance-no-int-to-ptr) */
#else
    return (sabst_item *)address; /* NOLINT(performance-no-int-to-ptr) */
#endif
}

/*
 * The usual step costs less than a call: it goes on from the last, wants every item, and meets
 * nothing pending. A later release can turn it off, by leaving `walked_to` NULL.
 */
SABST_INTERNAL_ALWAYS_INLINE sabst_item *sabst_internal_walk(sabst_rope *rope, sabst_item *item,
                                                             bool forward, sabst_steer_fn *steer,
                                                             void *context)
{
    if (rope && item && item == rope->walked_to && !steer && !rope->counters) {
        const uintptr_t passed = SABST_INTERNAL_BELOW + forward;
        sabst_item *at = item->child[forward];
        if (!at) {
            uintptr_t above = item->above;
            while ((above & SABST_INTERNAL_TAGS) == passed)
                above = sabst_internal_item_at(above - passed)->above;
            if (above & SABST_INTERNAL_BELOW)
                at = sabst_internal_item_at(above - (passed ^ 1));
            return rope->walked_to = at;
        }
        for (; !(at->state & SABST_INTERNAL_UNOPENED); at = at->child[!forward]) {
            sabst_internal_prefetch(at, at->child[forward]); /* That comes after `at`. */
            if (!at->child[!forward])
                return rope->walked_to = at;
        }
    }
    return sabst_rope_walk(rope, item, forward, steer, context);
}
/** @endcond */

/**
 * The nearest item after `item` that `steer` wants. NULL if there is none, or `item` is not in this
 * rope. A NULL `item` starts at the front, and a NULL `steer` wants every item.
 * @since 1.3
 */
SABST_INLINE sabst_item *sabst_rope_walk_next(sabst_rope *rope, sabst_item *item,
                                              sabst_steer_fn *steer, void *context)
{
    return sabst_internal_walk(rope, item, true, steer, context);
}

/**
 * As sabst_rope_walk_next(), but backward. A NULL `item` starts at the back.
 * @since 1.3
 */
SABST_INLINE sabst_item *sabst_rope_walk_prev(sabst_rope *rope, sabst_item *item,
                                              sabst_steer_fn *steer, void *context)
{
    return sabst_internal_walk(rope, item, false, steer, context);
}

/** @}
 * @name Editing
 * Each adjusts.
 * @{ */

/** Puts `item` at `index`, which may be the size. */
SABST_API sabst_status sabst_rope_insert(sabst_rope *rope, size_t index, sabst_item *item);

/** Puts `item` just before `place`, or last if that is NULL. */
SABST_API sabst_status sabst_rope_insert_before(sabst_rope *rope, sabst_item *place,
                                                sabst_item *item);

/** Puts `item` just after `place`, or first if that is NULL. */
SABST_API sabst_status sabst_rope_insert_after(sabst_rope *rope, sabst_item *place,
                                               sabst_item *item);

/** Takes `item` out. */
SABST_API sabst_status sabst_rope_remove(sabst_rope *rope, sabst_item *item);

/** Takes out the item at `index` and returns it, or NULL if there is none. */
SABST_API sabst_item *sabst_rope_remove_at(sabst_rope *rope, size_t index);

/** Renews the summaries after a change to the item's own data, made while it was up to date. */
SABST_API sabst_status sabst_rope_update(sabst_rope *rope, sabst_item *item);

/**
 * Moves the items from `index` on to the empty rope `upper`, which takes on the hooks.
 * @return ::SABST_OK, ::SABST_NOT_EMPTY, or ::SABST_INVALID_ARGUMENT if they are one rope.
 */
SABST_API sabst_status sabst_rope_split(sabst_rope *rope, size_t index, sabst_rope *upper);

/**
 * Moves every item of `upper` to the end of `rope`.
 * @return ::SABST_OK, ::SABST_INCOMPATIBLE if any hook or their context differs, or
 * ::SABST_INVALID_ARGUMENT if they are one rope.
 */
SABST_API sabst_status sabst_rope_join(sabst_rope *rope, sabst_rope *upper);

/** @}
 * @name Ranges
 * Each adjusts, unless the range is empty: that is ::SABST_OK, and calls nothing.
 * @{ */

/** Calls `visit` once, on an item that stands for just this range until `visit` returns. */
SABST_API sabst_status sabst_rope_visit(sabst_rope *rope, size_t from, size_t to,
                                        sabst_visit_fn *visit, void *context);

/** Reverses the order of the range. */
SABST_API sabst_status sabst_rope_reverse(sabst_rope *rope, size_t from, size_t to);

/** Stores the range's items, up to date, in `items`. Takes O(to - from) more. */
SABST_API sabst_status sabst_rope_list(sabst_rope *rope, size_t from, size_t to,
                                       sabst_item **items);

/** @}
 * @name Reading
 * These write nothing, so any number of threads may call them on a rope that none is changing. Each
 * takes O(log n) every time. Order, positions and counts are always right. But an item's data and
 * summary lack any update, or call of `reverse`, that is still pending above it. Where requests are
 * scattered, so that a splay does not pay, these are also faster than the calls that adjust.
 * @{ */

/** The number of items. O(1). */
SABST_API size_t sabst_rope_size(const sabst_rope *rope);

/** The number of items on the tree's longest path. O(1). */
SABST_API size_t sabst_rope_height(const sabst_rope *rope);

/**
 * The item whose run is the whole rope, to read its summary, or NULL if the rope is empty. Nothing
 * is pending above it. It stands for the rope until the next call that writes. O(1).
 * @since 1.3
 */
SABST_API const sabst_item *sabst_rope_top(const sabst_rope *rope);

/** The rope that the item is in, or NULL. */
SABST_API sabst_rope *sabst_rope_of(const sabst_item *item);

/** As sabst_rope_at(). */
SABST_API sabst_item *sabst_rope_peek_at(const sabst_rope *rope, size_t index);

/** As sabst_rope_index(). */
SABST_API size_t sabst_rope_peek_index(const sabst_rope *rope, const sabst_item *item);

/** As sabst_rope_next(). */
SABST_API sabst_item *sabst_rope_peek_next(const sabst_rope *rope, const sabst_item *item);

/** As sabst_rope_prev(). */
SABST_API sabst_item *sabst_rope_peek_prev(const sabst_rope *rope, const sabst_item *item);

/** As sabst_rope_search(), with the same cost for fallbacks. */
SABST_API sabst_item *sabst_rope_peek_search(const sabst_rope *rope, sabst_steer_fn *steer,
                                             void *context);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
