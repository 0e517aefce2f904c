/* Two sequences that share a set of pieces, each beside a plain array of its pieces. */
#ifndef TESTING_SEQUENCE_PAIR_H
#define TESTING_SEQUENCE_PAIR_H

#include "move.h"

#include <sabst/sequence.h>

typedef enum piece_call {
    PIECE_INSERT_BEFORE,
    PIECE_INSERT_AFTER,
    PIECE_REMOVE,
    PIECE_SET_WEIGHT,
    PIECE_SELECT,
    PIECE_OFFSET,
    PIECE_SPLIT,
    PIECE_JOIN,
    PIECE_REBALANCE,
    PIECE_CALLS
} piece_call;

typedef struct modeled_sequence {
    sabst_sequence sequence;
    unsigned numbers[ITEM_LIMIT];
    size_t count;
} modeled_sequence;

typedef struct sequence_pair {
    modeled_sequence sequences[2];
    sabst_piece pieces[ITEM_LIMIT];
    uint64_t weights[ITEM_LIMIT];
    unsigned limit; /* Pieces are numbered below this. As a place, it stands for NULL. */
    bool heavy;     /* Some weights are so great that totals overflow. */
} sequence_pair;

/* Makes the call, and requires its results and both sequences to be those of the arrays. */
void sequence_pair_move(sequence_pair *pair, move next);

#endif
