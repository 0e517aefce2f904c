/**
 * @file
 * The shape of a tree: reading it, changing it by hand, building it from a traversal, drawing it.
 *
 * The rules at the top of sabst.h hold here too. With ::SABST_BOUNDED_DEPTH, a call that sets a
 * shape then repairs any subtree that is too tall.
 */
#ifndef SABST_SHAPE_H
#define SABST_SHAPE_H

#include <sabst/sabst.h>

#ifndef SABST_NO_STDIO
#include <stdio.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** The entry at the root, or NULL. Does not adjust. O(1). */
SABST_API sabst_entry *sabst_root(const sabst_tree *tree);

/** The entry's left child, or NULL. Does not adjust. O(1). */
SABST_API sabst_entry *sabst_left(const sabst_tree *tree, const sabst_entry *entry);

/** The entry's right child, or NULL. Does not adjust. O(1). */
SABST_API sabst_entry *sabst_right(const sabst_tree *tree, const sabst_entry *entry);

/**
 * The number of nodes on the path to `key`, present or not; the root has depth 1. sabst_find()
 * counts that, unless the lookaside serves it. Does not adjust. O(depth).
 */
SABST_API size_t sabst_depth(const sabst_tree *tree, sabst_datum key);

/** How many nodes of that path are its ends, or where it turns. Does not adjust. O(depth). */
SABST_API size_t sabst_crossing_depth(const sabst_tree *tree, sabst_datum key);

/**
 * Rotates at `entry`, which takes its parent's place. Not counted or observed. O(depth).
 * @return ::SABST_OK, or with nothing changed, ::SABST_AT_ROOT, ::SABST_NOT_FOUND if no search
 * leads to it, or ::SABST_INVALID_ARGUMENT for NULL.
 */
SABST_API sabst_status sabst_rotate(sabst_tree *tree, sabst_entry *entry);

/**
 * Brings `entry` to the root with `algorithm`, whatever the tree's own is. Adjusts, and counts
 * the path as a search does. O(depth).
 * @return ::SABST_OK, or with nothing changed, ::SABST_NOT_FOUND if no search leads to it, or
 * ::SABST_INVALID_ARGUMENT.
 */
SABST_API sabst_status sabst_adjust(sabst_tree *tree, sabst_entry *entry,
                                    sabst_algorithm algorithm);

/**
 * Fills an empty tree so that `keys` is its postorder, and owns the keys and values. NULL `values`
 * means zeros. Does not adjust. O(count); or O(count log count) if ::SABST_BOUNDED_DEPTH has to
 * repair the shape.
 * @return ::SABST_OK, or with nothing stored, ::SABST_OUT_OF_ORDER if no search tree has that
 * postorder (as when a key repeats), ::SABST_NOT_EMPTY, ::SABST_NO_MEMORY or
 * ::SABST_INVALID_ARGUMENT.
 */
SABST_API sabst_status sabst_load_postorder(sabst_tree *tree, const sabst_datum *keys,
                                            const sabst_datum *values, size_t count);

/**
 * As sabst_load_postorder(), for a preorder, and at the same cost. Owns what it stores. Does not
 * adjust.
 */
SABST_API sabst_status sabst_load_preorder(sabst_tree *tree, const sabst_datum *keys,
                                           const sabst_datum *values, size_t count);

/**
 * Writes the sabst_size() keys in postorder, and their values unless `values` is NULL; all are
 * borrowed. Each array has room for `capacity` items. Does not adjust or allocate. O(n).
 * @return ::SABST_OK, or ::SABST_INVALID_ARGUMENT if there is too little room.
 */
SABST_API sabst_status sabst_write_postorder(const sabst_tree *tree, sabst_datum *keys,
                                             sabst_datum *values, size_t capacity);

/** As sabst_write_postorder(), in preorder. Lends what it writes. Does not adjust. O(n). */
SABST_API sabst_status sabst_write_preorder(const sabst_tree *tree, sabst_datum *keys,
                                            sabst_datum *values, size_t capacity);

#ifndef SABST_NO_STDIO /* which leaves out the drawing, where libc has no streams */

/** Returns plain text for an entry, which must last until the next call. NULL means no text. */
typedef const char *sabst_label_fn(sabst_datum key, sabst_datum value, void *context);

/**
 * Writes the tree to `stream` in Graphviz's dot language, and flushes it. Labels are escaped, and
 * bytes that are not printable UTF-8 appear as `\xNN`. One is cut after 500 characters, and then
 * ends in `...`. With a NULL `label`, a node shows its key, in hexadecimal if that is bytes; custom
 * keys need a `label`. Does not adjust. O(n), with scratch memory from the tree's allocator.
 * @return ::SABST_OK, ::SABST_WRITE_FAILED, ::SABST_NO_MEMORY or ::SABST_INVALID_ARGUMENT.
 */
SABST_API sabst_status sabst_write_dot(const sabst_tree *tree, FILE *stream, sabst_label_fn *label,
                                       void *context);

#endif

#ifdef __cplusplus
}
#endif

#endif
