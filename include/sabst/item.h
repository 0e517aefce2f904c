/**
 * @file
 * What ropes (rope.h) and forests (forest.h) are made of: items, and the caller's hooks on them.
 *
 * Embed a ::sabst_item in each object, and get back to the object with ::SABST_OWNER. The library
 * keeps items in binary trees, so each stands for a *run*: itself and the items beneath it, in
 * order. Beside the item the caller may keep a *summary* of that run, such as its sum, and a
 * *pending update*, a change made to the item and its summary, but not yet to the items beneath it.
 *
 * In every callback, `left` and `right` stand for the parts of the run before and after `item`, and
 * are NULL if those are empty. A hook, visitor or steering function must return normally, and must
 * make no call on the rope or forest that called it.
 *
 * @since 1.2
 */
#ifndef SABST_ITEM_H
#define SABST_ITEM_H

#include <sabst/intrusive.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * An object's place in one rope or forest. All zeros is in no rope, and is a tree of one vertex.
 * Its size never changes, and its fields are not for callers.
 */
typedef struct sabst_item {
    struct sabst_item *child[2]; /**< Left and right. */
    uintptr_t above;             /**< What it hangs from, with two bits of flags. */
    uint64_t state;              /**< The number of items beneath it in 40 bits, and flags. */
} sabst_item;

/** Zeroes an item that is in no rope or tree, such as one from `malloc`. Ignores NULL. O(1). */
SABST_API void sabst_item_init(sabst_item *item);

/** The number of items in the run that `item` stands for, or 0 for NULL. For callbacks. O(1). */
SABST_API size_t sabst_item_count(const sabst_item *item);

/**
 * For a `hang` hook: says that it has updated the run `branch`, as a visitor that returns true
 * does. Call it nowhere else. Ignores NULL. O(1).
 * @since 1.3
 */
SABST_API void sabst_item_set_pending(sabst_item *branch);

/** @cond INTERNAL */
static inline size_t sabst_internal_item_count(const sabst_item *item)
{
    return item ? (item->state << 24 >> 24 & SIZE_MAX) + 1 : 0;
}
#define sabst_item_count(item) sabst_internal_item_count(item) /* spares hooks a call */
/** @endcond */

/**
 * The caller's hooks, each of which may be NULL. They must stay alive and unchanged while they are
 * set. Fields that are not used must be zero. Its size never changes.
 */
typedef struct sabst_hooks {
    /**
     * Computes the item's summary from its own data and the summaries of `left` and `right`, which
     * are up to date. Nothing is pending at the item.
     */
    void (*summarize)(sabst_item *item, sabst_item *left, sabst_item *right, void *context);
    /**
     * Applies the item's pending update to `left` and `right`, as a visitor would, and clears it.
     * Called before the library looks beneath an item that a visitor or `hang` updated, or that was
     * pushed to.
     */
    void (*push)(sabst_item *item, sabst_item *left, sabst_item *right, void *context);
    /**
     * Mirrors the item's summary and pending update, when its run is reversed. If it also mirrors
     * the item's own data, that is right only while the item is up to date.
     */
    void (*reverse)(sabst_item *item, void *context);
    /**
     * In a forest, says that the run `branch` starts (`added`) or stops hanging off `item`, with
     * all that hangs off it in turn. `summarize` follows. To update whole subtrees, it may update
     * `branch` as a visitor would, and must then call sabst_item_set_pending().
     */
    void (*hang)(sabst_item *item, sabst_item *branch, bool added, void *context);
    void *context;     /**< Passed to each hook. */
    void *reserved[3]; /**< For later releases. */
} sabst_hooks;

/**
 * A visitor: receives the item whose run is the whole range or path. It may read the summary. To
 * update the run, it changes the item's own data and summary, and adds to its pending update.
 *
 * **Copy what you need before you return, and do not keep `top`.** The rest of the same call may
 * reshape the tree, after which `top` stands for another run.
 * @return Whether it changed anything.
 */
typedef bool sabst_visit_fn(sabst_item *top, void *context);

/** Where in a run a search or a walk should look. */
enum sabst_steer {
    SABST_IN_LEFT = 1, /**< Before the item. */
    SABST_AT_ITEM = 2, /**< The item is the one wanted. */
    SABST_IN_RIGHT = 4 /**< After the item. */
};

/**
 * Steers a search down from the top: says where the wanted item is, or 0 if it is not in this run.
 *
 * If `left` may or may not hold it, return ::SABST_IN_LEFT ORed with a *fallback*: ::SABST_AT_ITEM
 * or ::SABST_IN_RIGHT. A search that then finds nothing goes back to the latest fallback. So
 * `key <= item's key ? SABST_IN_LEFT | SABST_AT_ITEM : SABST_IN_RIGHT` finds the first item at or
 * after a key. No item is shown twice.
 *
 * - Each fallback replaces the one before. Give one only if it surely holds a match, or if nothing
 *   after its run can match.
 * - Going back does not restore `context`. A function that subtracts offsets on the way down must
 *   give no fallback.
 * - There is no mirror image: ::SABST_IN_RIGHT ORed with ::SABST_AT_ITEM stops at the item.
 *
 * In a rope, a walk has none of these limits on its answers, and goes either way. It reads the
 * answer as a plain set: see sabst_rope_walk_next().
 */
typedef unsigned sabst_steer_fn(const sabst_item *item, const sabst_item *left,
                                const sabst_item *right, void *context);

#ifdef __cplusplus
}
#endif

#endif
