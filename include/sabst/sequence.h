/**
 * @file
 * A sequence of the caller's own pieces. It has no keys: pieces stay where they are put, each has a
 * weight, and a piece's *offset* is the sum of the weights before it.
 *
 * Embed a ::sabst_piece in each object, get back to the object with ::SABST_OWNER, and keep a
 * ::sabst_sequence. The rules at the top of intrusive.h hold here too, with two differences.
 *
 * - The shape of the tree underneath is private, and nothing is counted.
 * - Finding out that a piece is in another sequence takes as many steps as it is deep in that one.
 *
 * A call that would take the total past `UINT64_MAX` returns ::SABST_TOO_LARGE and changes nothing.
 *
 * From release 1.2 on, the library also exports each inline call, for bindings.
 *
 * @since 1.1
 */
#ifndef SABST_SEQUENCE_H
#define SABST_SEQUENCE_H

#include <sabst/intrusive.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @name Pieces and sequences
 * Their sizes never change, and their fields are not for callers.
 * @{ */

/** An object's place in one sequence. All zeros means that it is in none. */
typedef struct sabst_piece {
    sabst_node node;                 /**< Its place in the tree. */
    uint64_t left_weight;            /**< Of its left subtree. */
    uint64_t weight;                 /**< See sabst_sequence_weight(). */
    struct sabst_piece *neighbor[2]; /**< See sabst_sequence_prev() and sabst_sequence_next(). */
} sabst_piece;

/** A sequence. All zeros is an empty one. */
typedef struct sabst_sequence {
    uint64_t total;       /**< See sabst_sequence_total(). */
    sabst_piece *end[2];  /**< See sabst_sequence_first() and sabst_sequence_last(). */
    sabst_piece *root;    /**< Of the tree. */
    uint64_t run;         /**< How many pieces were just inserted, each after the one before. */
    uint64_t reserved[3]; /**< For later releases. */
} sabst_sequence;

/**
 * Zeroes a piece that is in no sequence, such as one from `malloc`. See sabst_node_init(). O(1).
 * @since 1.2
 */
SABST_API void sabst_piece_init(sabst_piece *piece);

/** @}
 * @name Reading
 * None of these adjusts, and each is O(1). To empty a sequence, step past each piece before
 * freeing it, or zeroing it for reuse, and then zero or discard the sequence.
 * @{ */

/** The sum of all weights. */
SABST_INLINE uint64_t sabst_sequence_total(const sabst_sequence *sequence)
{
    return sequence ? sequence->total : 0;
}

/** Whether the piece is in some sequence. */
SABST_INLINE bool sabst_sequence_is_linked(const sabst_piece *piece)
{
    return piece && sabst_node_is_linked(&piece->node);
}

/** The piece's weight. */
SABST_INLINE uint64_t sabst_sequence_weight(const sabst_piece *piece)
{
    return piece ? piece->weight : 0;
}

/** The first piece, or NULL. */
SABST_INLINE sabst_piece *sabst_sequence_first(const sabst_sequence *sequence)
{
    return sequence ? sequence->end[0] : SABST_INTERNAL_NULL;
}

/** The last piece, or NULL. */
SABST_INLINE sabst_piece *sabst_sequence_last(const sabst_sequence *sequence)
{
    return sequence ? sequence->end[1] : SABST_INTERNAL_NULL;
}

/** The piece after this one, or NULL. */
SABST_INLINE sabst_piece *sabst_sequence_next(const sabst_piece *piece)
{
    return piece ? piece->neighbor[1] : SABST_INTERNAL_NULL;
}

/** The piece before this one, or NULL. */
SABST_INLINE sabst_piece *sabst_sequence_prev(const sabst_piece *piece)
{
    return piece ? piece->neighbor[0] : SABST_INTERNAL_NULL;
}

/** @}
 * @name Offsets
 * Each may adjust, and takes amortized O(log n).
 * @{ */

/**
 * The piece that covers `offset`, which is never one of weight zero; NULL from the total on.
 * `within`, unless NULL, receives how far into the piece that is, or 0.
 */
SABST_API sabst_piece *sabst_sequence_select(sabst_sequence *sequence, uint64_t offset,
                                             uint64_t *within);

/**
 * The piece's offset, or `UINT64_MAX` if it is not in the sequence. That is a true offset only for
 * a piece of weight zero at the end of a sequence with that total.
 */
SABST_API uint64_t sabst_sequence_offset(sabst_sequence *sequence, sabst_piece *piece);

/** @}
 * @name Editing
 * Each adjusts, and takes amortized O(log n). A weight may be zero.
 * @{ */

/** Puts `piece` just before `place`, or last if that is NULL. */
SABST_API sabst_status sabst_sequence_insert_before(sabst_sequence *sequence, sabst_piece *place,
                                                    sabst_piece *piece, uint64_t weight);

/** Puts `piece` just after `place`, or first if that is NULL. */
SABST_API sabst_status sabst_sequence_insert_after(sabst_sequence *sequence, sabst_piece *place,
                                                   sabst_piece *piece, uint64_t weight);

/** Unlinks `piece`, and zeroes it. */
SABST_API sabst_status sabst_sequence_remove(sabst_sequence *sequence, sabst_piece *piece);

/** Gives `piece` a new weight, which shifts the offsets of all after it. */
SABST_API sabst_status sabst_sequence_set_weight(sabst_sequence *sequence, sabst_piece *piece,
                                                 uint64_t weight);

/**
 * Moves `piece` and all after it, or nothing if it is NULL, to the empty sequence `upper`.
 * @return ::SABST_OK, ::SABST_NOT_EMPTY, or ::SABST_INVALID_ARGUMENT if they are one sequence.
 */
SABST_API sabst_status sabst_sequence_split(sabst_sequence *sequence, sabst_piece *piece,
                                            sabst_sequence *upper);

/**
 * Moves every piece of `upper` to the end of `sequence`.
 * @return ::SABST_OK, ::SABST_TOO_LARGE, or ::SABST_INVALID_ARGUMENT if they are one sequence.
 */
SABST_API sabst_status sabst_sequence_join(sabst_sequence *sequence, sabst_sequence *upper);

/** @} */

/**
 * Gives the tree the least height, so that the next call takes O(log n). Call it after a pass that
 * selected or edited every piece in order: that can leave a chain, which one later call would take
 * O(n) to shorten. Ignores NULL. O(n).
 * @since 1.3
 */
SABST_API void sabst_sequence_rebalance(sabst_sequence *sequence);

/**
 * Verifies every link and sum. `problem`, unless NULL, receives a static sentence on what is wrong,
 * or NULL. Does not adjust. O(n).
 * @return ::SABST_OK or ::SABST_CORRUPT.
 */
SABST_API sabst_status sabst_sequence_check(const sabst_sequence *sequence, const char **problem);

#ifdef __cplusplus
}
#endif

#endif
