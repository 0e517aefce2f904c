/**
 * @file
 * An ordered map on a self-adjusting binary search tree, which counts what each operation cost.
 *
 * These rules hold for every call, unless its own comment says otherwise.
 *
 * - **Adjusting.** A call that *adjusts* reshapes the tree and adds one operation to its counters,
 *   even when the key is absent. A call that takes a `const sabst_tree *` does neither and writes
 *   nothing, so any number of threads may make such calls on a tree that no thread is changing,
 *   if the callbacks that those calls use allow it. Exact shapes and counts are part of the
 *   interface for searches, insertions and removals of one key; for other calls they may improve.
 * - **Ownership.** The tree owns a key and a value from the moment a call stores them, and
 *   *releases* them by passing them to the destructors in its options. Keys passed to look
 *   something up, and whatever was passed to a call that failed, remain the caller's. Keys and
 *   values read from an entry are borrowed.
 * - **Copies.** With sabst_options::value_size, sabst_options::key_size or ::SABST_COPY_KEYS, you
 *   pass a pointer, the entry keeps a copy, and calls give back a pointer to that copy. Only what
 *   is stored is copied, and what you pass may be an entry's own key or value. A destructor gets
 *   the pointer to the copy, to release what that refers to; it must not free the copy itself.
 *   A copy is *identical* only to its own address. Any other pointer replaces it only after it has
 *   been released, so the new struct must own what it refers to, and share none of it with the old.
 * - **Entries.** An entry stays valid, at the same address, until it is removed.
 * - **Cost.** n is the number of entries. "Amortized" bounds hold under both splay algorithms:
 *   a single call can take O(n), and move-to-root can take O(n) on every call. With
 *   ::SABST_BOUNDED_DEPTH neither can.
 * - **Failure.** A call that returns ::SABST_NO_MEMORY has changed nothing. Given a NULL tree,
 *   calls that only read it find it empty, and others return ::SABST_INVALID_ARGUMENT, NULL or 0.
 * - **Callbacks** must return normally, and must not use the tree that called them.
 */
#ifndef SABST_SABST_H
#define SABST_SABST_H

#include <stddef.h>
#include <stdint.h>

/** Grows only if compatibility ever breaks. */
#define SABST_VERSION_MAJOR 1
/** Grows when something is added. */
#define SABST_VERSION_MINOR 3
/** Grows when something is corrected. */
#define SABST_VERSION_PATCH 0

/** Marks a function that the library exports. */
#if defined(_WIN32) && defined(SABST_BUILDING_DLL)
#define SABST_API __declspec(dllexport)
#elif defined(__GNUC__) && __GNUC__ >= 6 && !defined(__clang__) && defined(__ELF__)
#define SABST_API __attribute__((visibility("default"), noplt)) /* saves a jump on every call */
#elif defined(__GNUC__) && !defined(_WIN32)
#define SABST_API __attribute__((visibility("default")))
#else
#define SABST_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** @name Status and version
 * @{ */

/** How a call ended. Later releases may add values. */
typedef enum sabst_status {
    SABST_OK = 0,               /**< Done. */
    SABST_NOT_FOUND = 1,        /**< The key or entry is not in the tree. */
    SABST_EXISTS = 2,           /**< An equal key is in the tree already. */
    SABST_NO_MEMORY = 3,        /**< An allocation failed. */
    SABST_INVALID_ARGUMENT = 4, /**< An argument or option breaks the call's contract. */
    SABST_OUT_OF_ORDER = 5,     /**< Keys are not in the order that the call requires. */
    SABST_INCOMPATIBLE = 6,     /**< The two trees cannot be combined. */
    SABST_NOT_EMPTY = 7,        /**< The call needs an empty tree. */
    SABST_AT_ROOT = 8,          /**< The root cannot be rotated. */
    SABST_CORRUPT = 9,          /**< The tree's own links or counts were overwritten. */
    SABST_WRITE_FAILED = 10,    /**< The stream reported an error. */
    SABST_TOO_LARGE = 11,       /**< The input is past the limit that the call states. */
    SABST_UNREACHABLE = 12,     /**< No request sequence leads the algorithm to that tree. */
    SABST_UNDEFINED = 13        /**< The figure is not defined for insertions and deletions. */
} sabst_status;

/** Describes any status in a few English words. The text is static. O(1). */
SABST_API const char *sabst_status_text(sabst_status status);

/** The version of the library in use, as "MAJOR.MINOR.PATCH". The text is static. O(1). */
SABST_API const char *sabst_version(void);

/** @}
 * @name Keys and values
 * @{ */

/**
 * A key or a value. Always make one with sabst_int(), sabst_uint(), sabst_double() or sabst_ptr(),
 * which set all 64 bits: two data are *identical* when those are equal.
 */
typedef union sabst_datum {
    int64_t i;     /**< What sabst_int() stored. */
    uint64_t u;    /**< What sabst_uint() stored. */
    void *p;       /**< What sabst_ptr() stored. */
    const char *s; /**< What sabst_ptr() stored, as a string. */
    double d;      /**< What sabst_double() stored. @since 1.1 */
} sabst_datum;

/** A signed integer as a datum. */
static inline sabst_datum sabst_int(int64_t number)
{
    sabst_datum datum;
    datum.i = number;
    return datum;
}

/** An unsigned integer as a datum. */
static inline sabst_datum sabst_uint(uint64_t number)
{
    sabst_datum datum;
    datum.u = number;
    return datum;
}

/**
 * A floating-point number as a datum.
 * @since 1.1
 */
static inline sabst_datum sabst_double(double number)
{
    sabst_datum datum;
    datum.d = number;
    return datum;
}

/** A pointer as a datum. What it points to is copied only if the tree's options say so. */
static inline sabst_datum sabst_ptr(const void *pointer)
{
    sabst_datum datum;
    datum.u = 0;
#ifdef __cplusplus
    datum.s = static_cast<const char *>(pointer);
#else
    datum.s = pointer;
#endif
    return datum;
}

/** @}
 * @name Creating a tree
 * @{ */

/** An ordered map with unique keys. */
typedef struct sabst_tree sabst_tree;

/** A key and its value, inside a tree. */
typedef struct sabst_entry sabst_entry;

/** What keys are, and so how they are ordered. */
typedef enum sabst_keys {
    SABST_KEYS_INT = 0,    /**< `int64_t`, in numeric order. */
    SABST_KEYS_UINT = 1,   /**< `uint64_t`, in numeric order. */
    SABST_KEYS_STRING = 2, /**< C strings, as by `strcmp`. NULL sorts first and cannot be stored. */
    SABST_KEYS_CUSTOM = 3, /**< Anything, ordered by sabst_options::compare. */
    /**
     * `double`, in numeric order, with -0 equal to 0. NaN cannot be stored, no search finds it or
     * anything near it, and no range ends at it. To compare, rank and split, it sorts last.
     * @since 1.1
     */
    SABST_KEYS_DOUBLE = 4,
    /**
     * sabst_options::key_size bytes, as by `memcmp`, such as a UUID or a digest. NULL sorts first.
     * @since 1.3
     */
    SABST_KEYS_BYTES = 5
} sabst_keys;

/** How a requested key is brought to the root. */
typedef enum sabst_algorithm {
    SABST_TOP_DOWN = 0,    /**< Full top-down splay: the fastest. */
    SABST_SPLAY = 1,       /**< Bottom-up splay, as Sleator and Tarjan define it. */
    SABST_MOVE_TO_ROOT = 2 /**< Single rotations only. It has no amortized bound. */
} sabst_algorithm;

/** How an entry is taken out. */
typedef enum sabst_deletion {
    /** Adjust at the key, then at the maximum of its left subtree, within it: the fastest. */
    SABST_DELETE_JOIN = 0,
    /** Adjust at predecessor, key and successor, then rotate the key down to a leaf. */
    SABST_DELETE_COLE = 1,
    /** Splice out the key, or put its successor in its place; adjust above the vacated place. */
    SABST_DELETE_HIBBARD = 2
} sabst_deletion;

/**
 * Flag: keep subtree counts, so that sabst_rank(), sabst_select() and sabst_split() take amortized
 * O(log n). It adds 8 bytes to each entry, or 16 to align a copy, and slows the other adjusting
 * calls.
 */
#define SABST_SUBTREE_COUNTS 1U

/**
 * Flag: give memory back as the tree shrinks, in amortized O(1) a removal. The tree then holds at
 * most 16 KiB for each entry, or 16 KiB when empty, besides what sabst_reserve() set aside.
 * @since 1.1
 */
#define SABST_AUTO_TRIM 2U

/**
 * Flag: keep a lossy hash cache of entries in front of the tree, for up to 24 bytes an entry at its
 * largest. When find, floor, ceiling, lower, higher, insert or replace meets its key there, it
 * adjusts nothing, and counts one operation, one hit and depth 0. Results are the same, and the
 * tree changes as if the hits had never been requested. Which requests hit may differ between
 * releases and platforms, and in the small build of the library none does.
 *
 * Those calls, searches too, may allocate to grow the cache, and succeed even if that fails.
 * @since 1.1
 */
#define SABST_LOOKASIDE 4U

/**
 * Flag: keep the height at most 4 log2(n + 1) + 9, by a small repair after each adjustment. Calls
 * that take amortized O(log n) then take O(log^2 n) at worst, and const searches O(log n). An
 * adjustment still brings its key to the root, and repairs count in sabst_cost::cost. It implies
 * ::SABST_SUBTREE_COUNTS, and adds 16 bytes to each entry in all.
 *
 * The bound leaves out time spent in the allocator, as when a search frees the table that the
 * lookaside has outgrown. It also leaves out giving back the memory of removed entries, which
 * ::SABST_AUTO_TRIM, sabst_join() and sabst_merge() may do.
 * @since 1.2
 */
#define SABST_BOUNDED_DEPTH 8U

/**
 * Flag, for ::SABST_KEYS_STRING only: copy the text of each key that is stored, and free it with
 * its entry. It adds 16 bytes to each entry, which hold a string of up to 15 bytes. A *long*
 * string, any other, takes a block from the allocator, besides the memory that other flags and
 * calls allow for. The copy stays until the entry is removed or given another key.
 * @since 1.3
 */
#define SABST_COPY_KEYS 16U

/**
 * Returns a negative number, zero or a positive number as `a` sorts before, with or after `b`.
 * The key passed to a call is always `a`, and a stored key is `b`; only sabst_compare() and
 * sabst_remove_range() also compare two keys that were passed, in the order given.
 * Identical keys must compare equal, and the tree may take that for granted without asking.
 * If it is inconsistent, keys get lost from searches, but every call ends and memory stays sound.
 */
typedef int sabst_compare_fn(sabst_datum a, sabst_datum b, void *context);

/**
 * Returns the same number for keys that compare equal. Its bits need not be well mixed.
 * @since 1.1
 */
typedef uint64_t sabst_hash_fn(sabst_datum key, void *context);

/** Releases a key or a value that the tree owned. */
typedef void sabst_destroy_fn(sabst_datum datum, void *context);

/** Returns `size` bytes aligned as by `malloc`, or NULL. */
typedef void *sabst_allocate_fn(size_t size, void *context);

/** Takes back a block, with the size that it was allocated with. */
typedef void sabst_deallocate_fn(void *block, size_t size, void *context);

/**
 * What sabst_create() needs to know. Start from ::SABST_OPTIONS_INIT, then set fields by name.
 * Later releases may add fields at the end, and zero will always mean "as before".
 */
typedef struct sabst_options {
    size_t struct_size;              /**< Set by ::SABST_OPTIONS_INIT; leave it alone. */
    sabst_keys keys;                 /**< Default: ::SABST_KEYS_INT. */
    sabst_algorithm algorithm;       /**< Default: ::SABST_TOP_DOWN. */
    sabst_deletion deletion;         /**< Default: ::SABST_DELETE_JOIN. */
    uint32_t flags;                  /**< Any of the flags above, joined by `|`. */
    sabst_compare_fn *compare;       /**< Required with ::SABST_KEYS_CUSTOM, refused otherwise. */
    sabst_destroy_fn *destroy_key;   /**< Optional. */
    sabst_destroy_fn *destroy_value; /**< Optional. */
    void *context;                   /**< Passed to those three, and to `hash`. */
    sabst_allocate_fn *allocate;     /**< Optional; set both this and `deallocate`, or neither. */
    sabst_deallocate_fn *deallocate; /**< Optional. */
    void *allocator_context;         /**< Passed to `allocate` and `deallocate`. */
    /** For ::SABST_KEYS_CUSTOM only, which needs it for a lookaside. @since 1.1 */
    sabst_hash_fn *hash;
    /**
     * Unless zero, each entry holds a value of this many bytes, up to 1,024. A NULL pointer stores
     * zeros. The copy stays at its address until the entry is removed, and you may write to it. It
     * is aligned for any type of its size that `malloc` could serve. @since 1.3
     */
    size_t value_size;
    /**
     * Unless zero, each entry holds a key of this many bytes, up to 1,024 and aligned likewise. A
     * NULL pointer cannot be stored. ::SABST_KEYS_BYTES needs it, ::SABST_KEYS_CUSTOM may have it,
     * and other kinds refuse it. @since 1.3
     */
    size_t key_size;
} sabst_options;

/** The default options. */
#define SABST_OPTIONS_INIT                                                                         \
    {                                                                                              \
        sizeof(sabst_options), SABST_KEYS_INT, SABST_TOP_DOWN, SABST_DELETE_JOIN, 0, NULL, NULL,   \
            NULL, NULL, NULL, NULL, NULL, NULL, 0, 0                                               \
    }

/**
 * Makes an empty tree, which the caller owns. `options` is copied; NULL means the defaults. O(1).
 * @return ::SABST_OK, or with `*tree` set to NULL, ::SABST_NO_MEMORY or ::SABST_INVALID_ARGUMENT.
 * Options that only a later release understands are invalid.
 */
SABST_API sabst_status sabst_create(const sabst_options *options, sabst_tree **tree);

/**
 * Overwrites `options`, which starts as ::SABST_OPTIONS_INIT, with those that the tree was created
 * with; sabst_create() then makes a tree that can be joined to it. Does not adjust. O(1).
 * @return ::SABST_OK, or ::SABST_INVALID_ARGUMENT, as when the tree has a key or value size and the
 * caller was compiled before 1.3.
 */
SABST_API sabst_status sabst_read_options(const sabst_tree *tree, sabst_options *options);

/** Releases every key and value, and frees the tree. Never allocates. O(n). */
SABST_API void sabst_destroy(sabst_tree *tree);

/**
 * Releases every key and value, and gives the entries' memory back to the allocator. Counters and
 * observer stay as they are. Never allocates. O(n).
 */
SABST_API void sabst_clear(sabst_tree *tree);

/**
 * Replaces `*key` and `*value` with copies for a new tree to own. On failure it keeps nothing
 * allocated and returns any status but ::SABST_OK. Where entries hold copies, it gets pointers to
 * the new entry's: it may write through them, or point to other bytes for the entry to copy. A
 * copied string stays as it is, so do not duplicate that.
 */
typedef sabst_status sabst_copy_fn(sabst_datum *key, sabst_datum *value, void *context);

/**
 * Makes a tree with the same options, contents and shape, zeroed counters and no observer. The
 * caller owns it. `copy` may be NULL only if the tree has no destructors. Does not adjust. O(n).
 * @return ::SABST_OK, or with `*clone` set to NULL and all copies released, ::SABST_NO_MEMORY,
 * ::SABST_INVALID_ARGUMENT or the status that `copy` failed with.
 */
SABST_API sabst_status sabst_clone(const sabst_tree *tree, sabst_copy_fn *copy, void *context,
                                   sabst_tree **clone);

/** @}
 * @name Reading entries, in order
 * None of these adjusts or allocates. Given a NULL entry they return NULL or a zero datum.
 *
 * A loop may find, insert and remove as it goes, so long as the entry it holds stays in the tree.
 * To remove the current entry, step past it first:
 * @code
 * for (sabst_entry *e = sabst_first(tree), *next; e; e = next) {
 *     next = sabst_next(tree, e);
 *     sabst_remove_entry(tree, e);
 * }
 * @endcode
 * To visit the keys from `low` to `high`:
 * @code
 * for (sabst_entry *e = sabst_ceiling(tree, low);
 *      e && sabst_compare(tree, sabst_key(tree, e), high) <= 0; e = sabst_next(tree, e))
 * @endcode
 * @{ */

/** The number of entries. O(1). */
SABST_API size_t sabst_size(const sabst_tree *tree);

/** The entry's key, borrowed. O(1). */
SABST_API sabst_datum sabst_key(const sabst_tree *tree, const sabst_entry *entry);

/** The entry's value, borrowed. O(1). */
SABST_API sabst_datum sabst_value(const sabst_tree *tree, const sabst_entry *entry);

/** The entry with the least key, or NULL: the const form of sabst_minimum(). O(1). */
SABST_API sabst_entry *sabst_first(const sabst_tree *tree);

/** The entry with the greatest key, or NULL: the const form of sabst_maximum(). O(1). */
SABST_API sabst_entry *sabst_last(const sabst_tree *tree);

/** The entry after this one, or NULL. O(1). */
SABST_API sabst_entry *sabst_next(const sabst_tree *tree, const sabst_entry *entry);

/** The entry before this one, or NULL. O(1). */
SABST_API sabst_entry *sabst_prev(const sabst_tree *tree, const sabst_entry *entry);

/** -1, 0 or 1 as `a` sorts before, with or after `b` in this tree's order. One comparison. */
SABST_API int sabst_compare(const sabst_tree *tree, sabst_datum a, sabst_datum b);

/** @}
 * @name Searching
 * Each returns an entry that the tree still owns, or NULL if there is none. None allocates, and
 * those that take a key adjust exactly as sabst_find() does for it; but see ::SABST_LOOKASIDE.
 * @{ */

/** The entry for `key`. Adjusts at it, or at the last node of the path. Amortized O(log n). */
SABST_API sabst_entry *sabst_find(sabst_tree *tree, sabst_datum key);

/** The entry with the greatest key <= `key`. Adjusts. Amortized O(log n). */
SABST_API sabst_entry *sabst_floor(sabst_tree *tree, sabst_datum key);

/** The entry with the least key >= `key`. Adjusts. Amortized O(log n). */
SABST_API sabst_entry *sabst_ceiling(sabst_tree *tree, sabst_datum key);

/** The entry with the greatest key < `key`. Adjusts. Amortized O(log n). */
SABST_API sabst_entry *sabst_lower(sabst_tree *tree, sabst_datum key);

/** The entry with the least key > `key`. Adjusts. Amortized O(log n). */
SABST_API sabst_entry *sabst_higher(sabst_tree *tree, sabst_datum key);

/**
 * Says where what is wanted lies: negative if before `key`, positive if after it, and zero if `key`
 * is wanted. In key order, the answers must run positive, zero, negative.
 * @since 1.1
 */
typedef int sabst_probe_fn(sabst_datum key, void *context);

/**
 * The first entry for which `probe` is zero; sabst_next() leads to any others. Adjusts at it, or at
 * the last node of the path, unless the tree is empty or `probe` is NULL. Amortized O(log n).
 * @since 1.1
 */
SABST_API sabst_entry *sabst_search(sabst_tree *tree, sabst_probe_fn *probe, void *context);

/** The entry with the least key. Adjusts at it, if there is one. Amortized O(log n). */
SABST_API sabst_entry *sabst_minimum(sabst_tree *tree);

/** The entry with the greatest key. Adjusts at it, if there is one. Amortized O(log n). */
SABST_API sabst_entry *sabst_maximum(sabst_tree *tree);

/**
 * The entry that has `rank` keys before it. Adjusts at it, if there is one. Amortized O(log n)
 * with ::SABST_SUBTREE_COUNTS; without, O(min(rank, n - rank)) more, in sabst_cost::walked.
 */
SABST_API sabst_entry *sabst_select(sabst_tree *tree, size_t rank);

/** How many keys are less than `key`, present or not. Adjusts. Costs as sabst_select() does. */
SABST_API size_t sabst_rank(sabst_tree *tree, sabst_datum key);

/**
 * Calls sabst_find() on each key in turn, and leaves the same tree and counters. It is faster on
 * integer keys in a tree too large for the cache, where it overlaps the misses of several keys.
 * `entries`, unless NULL, receives the `count` results. Adjusts. Amortized O(count log n).
 * @return The number of keys found.
 */
SABST_API size_t sabst_find_many(sabst_tree *tree, const sabst_datum *keys, size_t count,
                                 sabst_entry **entries);

/** @}
 * @name Searching without adjusting
 * The const forms of the calls above. Each takes time in proportion to the depth of the key. That
 * can be n, for instance after inserting in order, and repeating the call does not improve it:
 * use ::SABST_BOUNDED_DEPTH, or call sabst_rebalance() before a long read-only phase.
 * @{ */

/** As sabst_find(), without adjusting. O(depth). */
SABST_API sabst_entry *sabst_peek(const sabst_tree *tree, sabst_datum key);

/** As sabst_floor(), without adjusting. O(depth). */
SABST_API sabst_entry *sabst_peek_floor(const sabst_tree *tree, sabst_datum key);

/** As sabst_ceiling(), without adjusting. O(depth). */
SABST_API sabst_entry *sabst_peek_ceiling(const sabst_tree *tree, sabst_datum key);

/** As sabst_lower(), without adjusting. O(depth). */
SABST_API sabst_entry *sabst_peek_lower(const sabst_tree *tree, sabst_datum key);

/** As sabst_higher(), without adjusting. O(depth). */
SABST_API sabst_entry *sabst_peek_higher(const sabst_tree *tree, sabst_datum key);

/**
 * As sabst_search(), without adjusting. O(depth).
 * @since 1.1
 */
SABST_API sabst_entry *sabst_peek_search(const sabst_tree *tree, sabst_probe_fn *probe,
                                         void *context);

/** @}
 * @name Storing
 * `entry` may be NULL. Otherwise it receives the key's entry, or NULL if the call failed. Each
 * call that stores a key can return ::SABST_NO_MEMORY, and ::SABST_INVALID_ARGUMENT for NaN or
 * for a NULL pointer to a string or a sized key; neither adjusts.
 * @{ */

/**
 * Adds `key` with `value`, and owns both. Adjusts. Amortized O(log n).
 * @return ::SABST_OK, or ::SABST_EXISTS: then `*entry` is the resident entry, untouched, and the
 * caller still owns what it passed.
 */
SABST_API sabst_status sabst_insert(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                    sabst_entry **entry);

/**
 * Inserts, or overwrites the entry that has an equal key; either way it returns ::SABST_OK and owns
 * `key` and `value`. The key is overwritten too, so a key may point into a value that is not
 * copied. The old key and the old value are each released unless identical to the new one, so take
 * no new reference to a pointer that is stored already. Adjusts. Amortized O(log n).
 */
SABST_API sabst_status sabst_replace(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                     sabst_entry **entry);

/**
 * Gives the entry a new value, and owns it. The old value is released unless identical to the new
 * one. To change one field of a copy, write to the copy instead. Does not adjust. O(1).
 * @return ::SABST_OK, or ::SABST_INVALID_ARGUMENT for a NULL entry.
 */
SABST_API sabst_status sabst_set_value(sabst_tree *tree, sabst_entry *entry, sabst_datum value);

/**
 * Gives the entry a new key, and owns it. The old key is released unless identical to the new one:
 * so after changing one stored key in place, pass it again to mend the order. The entry stays
 * valid. Allocates only to copy a long string, and so can return ::SABST_NO_MEMORY only then.
 * Adjusts, as one operation. Amortized O(log n).
 * @return ::SABST_OK; or with the entry as it was and `key` still the caller's, ::SABST_EXISTS if
 * another entry has an equal key, or what sabst_remove_entry() would fail with. If it fails on the
 * entry's own key, changed in place, the tree still owns that key: remove the entry, or rekey it.
 * @since 1.1
 */
SABST_API sabst_status sabst_rekey(sabst_tree *tree, sabst_entry *entry, sabst_datum key);

/**
 * Calls sabst_insert() on each key in turn, and leaves the same tree and counters; it is faster
 * where sabst_find_many() is. NULL `values` means zeros. `entries` and `statuses`, unless NULL,
 * receive the `count` results, and the tree owns the pairs whose status is ::SABST_OK. So that
 * failure changes nothing, room for `count` entries and their long strings is set aside for the
 * length of the call. Adjusts. Amortized O(count log n).
 * @return ::SABST_OK, even if some keys were present; otherwise nothing was inserted or written.
 */
SABST_API sabst_status sabst_insert_many(sabst_tree *tree, const sabst_datum *keys,
                                         const sabst_datum *values, size_t count,
                                         sabst_entry **entries, sabst_status *statuses);

/**
 * Fills an empty tree from strictly ascending keys, perfectly balanced, and owns the keys and
 * values. NULL `values` means zeros. Does not adjust. O(count).
 * @return ::SABST_OK, or with nothing stored, ::SABST_OUT_OF_ORDER or ::SABST_NOT_EMPTY.
 */
SABST_API sabst_status sabst_load_sorted(sabst_tree *tree, const sabst_datum *keys,
                                         const sabst_datum *values, size_t count);

/** @}
 * @name Removing
 * None of these allocates. The tree keeps a removed entry's memory for a later insertion, until
 * it is trimmed, cleared, joined or merged, unless it has ::SABST_AUTO_TRIM.
 * @{ */

/**
 * Removes the entry for `key`, and releases its key and value. Adjusts. Amortized O(log n).
 * @return ::SABST_OK or ::SABST_NOT_FOUND.
 */
SABST_API sabst_status sabst_remove(sabst_tree *tree, sabst_datum key);

/**
 * As sabst_remove(), but runs no destructor: the caller now owns the stored key and value, which
 * are written to `taken_key` and `taken_value` unless NULL. NULL does not release them; to
 * drop an entry, remove it instead. Adjusts. Amortized O(log n).
 * @return As sabst_remove(); or with nothing changed, ::SABST_INVALID_ARGUMENT if asked for a copy
 * that the entry holds. Read that from the entry first, and pass NULL.
 */
SABST_API sabst_status sabst_take(sabst_tree *tree, sabst_datum key, sabst_datum *taken_key,
                                  sabst_datum *taken_value);

/**
 * Removes this entry, and releases its key and value. Its key may have been changed in place, if no
 * other has. Adjusts. Amortized O(log n).
 * @return ::SABST_OK, ::SABST_INVALID_ARGUMENT for NULL, or ::SABST_NOT_FOUND if no search leads to
 * it, as when it belongs to another tree; that counts as a search for its key.
 */
SABST_API sabst_status sabst_remove_entry(sabst_tree *tree, sabst_entry *entry);

/**
 * Removes the entries from `low` to `high`, both included, and releases their keys and values.
 * Adjusts, as one operation, unless `low` is after `high`. Amortized O(log n + removed).
 * @return The number removed.
 */
SABST_API size_t sabst_remove_range(sabst_tree *tree, sabst_datum low, sabst_datum high);

/** @}
 * @name The deque
 * A call that fails, on an empty tree too, does not adjust.
 * @{ */

/**
 * As sabst_insert(), for a new maximum. Owns the key and value. Adjusts. Amortized O(log n).
 * @return ::SABST_OK, or ::SABST_OUT_OF_ORDER unless `key` is greater than every key.
 */
SABST_API sabst_status sabst_push(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                  sabst_entry **entry);

/**
 * As sabst_take(), for the maximum: the caller owns its key and value. Adjusts. Amortized O(log n).
 * @return ::SABST_OK, ::SABST_NOT_FOUND if the tree is empty, or ::SABST_INVALID_ARGUMENT if asked
 * for a copy.
 */
SABST_API sabst_status sabst_pop(sabst_tree *tree, sabst_datum *taken_key,
                                 sabst_datum *taken_value);

/** As sabst_push(), for a new minimum. Owns the key and value. Adjusts. Amortized O(log n). */
SABST_API sabst_status sabst_inject(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                    sabst_entry **entry);

/** As sabst_pop(), for the minimum, which the caller then owns. Adjusts. Amortized O(log n). */
SABST_API sabst_status sabst_eject(sabst_tree *tree, sabst_datum *taken_key,
                                   sabst_datum *taken_value);

/** @}
 * @name Whole trees
 * @{ */

/**
 * Moves the entries with keys >= `key` to a new tree, which the caller owns. It has the same
 * options, zeroed counters and no observer. Entries stay valid, in whichever tree now holds them.
 * The two trees may go to different threads if the callbacks in their options allow it, except on
 * bare metal. Adjusts. Amortized O(log n) with ::SABST_SUBTREE_COUNTS; without, O(smaller half)
 * more.
 * @return ::SABST_OK, or with `*upper` set to NULL, ::SABST_NO_MEMORY.
 */
SABST_API sabst_status sabst_split(sabst_tree *tree, sabst_datum key, sabst_tree **upper);

/**
 * Moves every entry of `other` into `tree`. The keys of `other` must lie all above, or all below,
 * those of `tree`. Entries stay valid. `other` is left empty, and is still the caller's to destroy.
 * Adjusts `tree`, unless either is empty. Never allocates. Amortized O(log n).
 * @return ::SABST_OK, or with both untouched, ::SABST_OUT_OF_ORDER if the ranges overlap,
 * ::SABST_INCOMPATIBLE if the options differ in more than algorithm and deletion, or
 * ::SABST_INVALID_ARGUMENT if they are one tree.
 */
SABST_API sabst_status sabst_join(sabst_tree *tree, sabst_tree *other);

/**
 * Moves into `tree` the entries of `other` whose keys it lacks, and leaves the rest in `other`.
 * Entries stay valid. Adjusts `tree`, as one operation, unless either is empty. Never allocates.
 * Amortized O(m log(n / m + 1) + log n), where m is the smaller size and n the greater.
 * @return ::SABST_OK, or with both untouched, ::SABST_INCOMPATIBLE or ::SABST_INVALID_ARGUMENT, as
 * sabst_join() does.
 * @since 1.1
 */
SABST_API sabst_status sabst_merge(sabst_tree *tree, sabst_tree *other);

/**
 * The depth of the deepest entry, or 0: the most that a const search can cost. sabst_rebalance()
 * brings it down to the number of bits in n. Does not adjust, compare or allocate. O(n), or O(1)
 * with ::SABST_BOUNDED_DEPTH.
 * @since 1.1
 */
SABST_API size_t sabst_height(const sabst_tree *tree);

/**
 * Makes each node the lower median of its subtree, which gives the least height. Not counted; never
 * compares or allocates. O(n).
 */
SABST_API void sabst_rebalance(sabst_tree *tree);

/**
 * Verifies the order of the keys and every internal invariant. `problem`, unless NULL, receives a
 * static sentence on what is wrong, or NULL. Does not adjust or allocate. O(n + spare entries).
 * @return ::SABST_OK, ::SABST_OUT_OF_ORDER (a key changed in place, or the comparator is
 * inconsistent) or ::SABST_CORRUPT.
 */
SABST_API sabst_status sabst_check(const sabst_tree *tree, const char **problem);

/** @}
 * @name Memory
 * @{ */

/**
 * Sets memory aside, so that the next `count` entries stored in this tree neither allocate nor fail
 * for lack of memory; a batch needs its whole count. A long string that is copied still needs its
 * block. Only sabst_trim() and sabst_clear() take the memory back. Does not adjust. O(count).
 * @return ::SABST_OK or ::SABST_NO_MEMORY, at once if they would not fit in the machine's memory.
 * @since 1.1
 */
SABST_API sabst_status sabst_reserve(sabst_tree *tree, size_t count);

/**
 * Gives back the memory that no entry needs, what was reserved and the lookaside included, which
 * grows again with use. Entries stay where they are, so each can keep up to 16 KiB; an empty tree
 * keeps only its handle. Does not adjust or allocate. O(spare entries); but on glibc, if much was
 * freed to `malloc`, it ends with `malloc_trim`, which visits every free block of the program.
 * @since 1.1
 */
SABST_API void sabst_trim(sabst_tree *tree);

/** @}
 * @name Counters
 * @{ */

/** What one operation cost, or the sum over many. Later releases may add fields at the end. */
typedef struct sabst_cost {
    uint64_t depth;       /**< Nodes on the access path, as the operation found it. */
    uint64_t crossing;    /**< Of those, the path's two ends and each node where it turns. */
    uint64_t bookkeeping; /**< `depth - crossing`. */
    uint64_t cost;        /**< `depth`, any more nodes visited, and each step of a repair. */
    uint64_t operations;  /**< How many operations these figures cover. */
    uint64_t max_depth;   /**< The greatest depth among them. */
    uint64_t hits;        /**< How many of them the lookaside served. @since 1.1 */
    uint64_t walked;      /**< Steps from entry to neighbor; not in `cost`. @since 1.1 */
} sabst_cost;

/**
 * What sabst_last_cost() calls, for bindings that cannot use an inline function. Writes exactly
 * `size` bytes, with zero in fields that this release lacks. Does not adjust. O(1).
 */
SABST_API void sabst_read_last_cost(const sabst_tree *tree, sabst_cost *cost, size_t size);

/** As sabst_read_last_cost(), for sabst_total_cost(). Does not adjust. O(1). */
SABST_API void sabst_read_total_cost(const sabst_tree *tree, sabst_cost *cost, size_t size);

/** What the latest adjusting call cost; all zero if there was none. Does not adjust. O(1). */
static inline sabst_cost sabst_last_cost(const sabst_tree *tree)
{
    sabst_cost cost;
    sabst_read_last_cost(tree, &cost, sizeof cost);
    return cost;
}

/** The sum over all adjusting calls since creation or the last reset. Does not adjust. O(1). */
static inline sabst_cost sabst_total_cost(const sabst_tree *tree)
{
    sabst_cost cost;
    sabst_read_total_cost(tree, &cost, sizeof cost);
    return cost;
}

/** Zeroes the last cost and the totals. Does not adjust. O(1). */
SABST_API void sabst_reset_cost(sabst_tree *tree);

/**
 * The kinds of adjusting call. Replaying a record of the first three, as sabst_find(),
 * sabst_insert() and sabst_remove(), gives the same shapes and costs, if nothing else changed the
 * tree: sabst_clear(), sabst_rebalance(), sabst_rotate() and the loads are not reported. With a
 * lookaside, leave out the hits and replay without one. Later releases may add kinds.
 */
typedef enum sabst_operation {
    SABST_OP_SEARCH = 0, /**< Every call under "Searching"; a probe gives the key it ended at. */
    SABST_OP_INSERT = 1, /**< Insert, replace, push, inject. */
    SABST_OP_DELETE = 2, /**< Remove, take, remove by entry, pop, eject. */
    SABST_OP_REMOVE_RANGE = 3, /**< The key and the depth are those of the low end. */
    SABST_OP_SPLIT = 4,        /**< The key is the one that was split at. */
    SABST_OP_JOIN = 5,         /**< The key is the tree's own key nearest to the other tree. */
    SABST_OP_ADJUST = 6,       /**< sabst_adjust(), which need not use the tree's algorithm. */
    /** The key is the new one, and the depth is that of the old. @since 1.1 */
    SABST_OP_REKEY = 7,
    /** The key is the smaller tree's median, and the depth is that of its path. @since 1.1 */
    SABST_OP_MERGE = 8
} sabst_operation;

/** Hears of one operation, before any destructor runs. `key` and `cost` last for this call only. */
typedef void sabst_observer_fn(sabst_operation operation, sabst_datum key, const sabst_cost *cost,
                               void *context);

/** Has `observer` called once for each adjusting call; NULL stops that. Does not adjust. O(1). */
SABST_API void sabst_observe(sabst_tree *tree, sabst_observer_fn *observer, void *context);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
