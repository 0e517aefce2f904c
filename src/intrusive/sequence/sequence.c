/*
 * A sequence is a splay tree of pieces. Besides the invariants of links.h, between calls:
 *
 *  1. left_weight is the sum of the weights in the left subtree, so it changes only on the access
 *     path. At the root it is the piece's offset.
 *  2. The pieces form a doubly linked list in the same order. Rotations leave it alone.
 *  3. `run` insertions in a row each went just after the root. See carry() for what they left.
 */
#include "intrusive/splay.h"

#include <sabst/sequence.h>

/* The node is the first field, so these two conversions turn NULL into NULL. */
ALWAYS_INLINE sabst_piece *piece_of(sabst_node *node)
{
    return (sabst_piece *)(void *)node;
}

ALWAYS_INLINE sabst_node *node_of(sabst_piece *piece)
{
    return (sabst_node *)piece;
}

/* The weight of a piece and its left subtree. */
ALWAYS_INLINE uint64_t weight_through(const sabst_piece *piece)
{
    return piece->left_weight + piece->weight;
}

/* Also ends any run of insertions (invariant 3). Only insert_beside_root() continues one. */
ALWAYS_INLINE void set_root_piece(sabst_sequence *sequence, sabst_piece *root)
{
    sequence->root = root;
    sequence->run = 0;
}

/* Makes two pieces neighbors in the list. NULL stands for an end of it. */
ALWAYS_INLINE void connect_pieces(sabst_sequence *sequence, sabst_piece *before, sabst_piece *after)
{
    *(before ? &before->neighbor[RIGHT] : &sequence->end[LEFT]) = after;
    *(after ? &after->neighbor[LEFT] : &sequence->end[RIGHT]) = before;
}

/* ---- Splaying. Most calls do that first, and then work at the root ---- */

/* The weights of a rising piece. */
typedef struct rising_weights {
    uint64_t left_weight;
    uint64_t weight;
} rising_weights;

/*
 * Renews the left weights after x has passed p, and perhaps g. Masks stand in for these branches,
 * in which through() is a piece's weight_through() before the step:
 *
 *     if (p_side == RIGHT)  x.left_weight += through(p);
 *     else                  p.left_weight -= through(x);
 *     if (g_side == RIGHT)  x.left_weight += through(g), and so does p's if p_side == RIGHT;
 *     else                  g.left_weight -= through(p), and through(x) if p_side == RIGHT;
 */
ALWAYS_INLINE void update_weights(void *state, sabst_node *parent, size_t p_side,
                                  sabst_node *grandparent, size_t g_side)
{
    rising_weights *x = state;
    sabst_piece *p = piece_of(parent);
    const uint64_t p_goes_left = 0 - (uint64_t)p_side;
    const uint64_t through_p = weight_through(p);
    const uint64_t through_x = x->left_weight + x->weight;
    p->left_weight -= through_x & ~p_goes_left;
    x->left_weight += through_p & p_goes_left;
    if (!grandparent)
        return;
    sabst_piece *g = piece_of(grandparent);
    const uint64_t g_goes_left = 0 - (uint64_t)g_side;
    const uint64_t gained = weight_through(g) & g_goes_left;
    g->left_weight -= (through_p + (through_x & p_goes_left)) & ~g_goes_left;
    p->left_weight += gained & p_goes_left;
    x->left_weight += gained;
}

/* Makes x the root, and returns it. */
static NEVER_INLINE sabst_piece *splay_piece(sabst_sequence *sequence, sabst_piece *x)
{
    rising_weights weights = {x->left_weight, x->weight};
    splay_state rising = start_splay(&x->node, NO_SIDE);
    splay_node(&rising, update_weights, &weights);
    finish_splay(&rising);
    x->left_weight = weights.left_weight;
    set_root_piece(sequence, x);
    return x;
}

/* Splays the first piece of a tree, and gives it a left subtree of this weight. */
ALWAYS_INLINE void splay_first_over(sabst_piece *x, sabst_node *lower, uint64_t lower_weight)
{
    rising_weights weights = {0, x->weight};
    splay_state rising = start_splay(&x->node, LEFT);
    splay_node(&rising, update_weights, &weights);
    *child_at_top(&rising, LEFT) = lower;
    finish_splay(&rising);
    x->left_weight = lower_weight;
}

/* Brings `piece` to the root, unless it is not in the sequence. */
ALWAYS_INLINE bool bring_piece_to_root(sabst_sequence *sequence, sabst_piece *piece)
{
    sabst_piece *root = sequence->root;
    if (piece == root)
        return true;
    if (!root || (piece != root->neighbor[LEFT] && piece != root->neighbor[RIGHT] &&
                  !is_under(&root->node, SIZE_MAX, &piece->node)))
        return false;
    splay_piece(sequence, piece);
    return true;
}

/* ---- Offsets and weights ---- */

ALWAYS_INLINE sabst_piece *selected(sabst_piece *piece, uint64_t how_far, uint64_t *within)
{
    if (within)
        *within = how_far;
    return piece;
}

sabst_piece *sabst_sequence_select(sabst_sequence *sequence, uint64_t offset, uint64_t *within)
{
    if (UNLIKELY(!sequence) || offset >= sequence->total)
        return selected(NULL, 0, within);
    /* An offset that lies before a piece wraps around, and so is not within it either. */
    sabst_piece *at = sequence->root;
    if (offset - at->left_weight < at->weight)
        return selected(at, offset - at->left_weight, within);
    /* The piece after the root is found without a descent, so it needs no splay to pay for one. */
    sabst_piece *next = at->neighbor[RIGHT];
    if (next && offset - weight_through(at) < next->weight)
        return selected(next, offset - weight_through(at), within);
    do {
        sabst_internal_prefetch(at, at->node.child[LEFT]); /* The splay may write to either. */
        sabst_internal_prefetch(at, at->node.child[RIGHT]);
        /* With a branch: if (side == RIGHT) offset -= weight_through(at); at = child[side]. */
        const size_t side = offset >= at->left_weight;
        offset -= weight_through(at) & (0 - (uint64_t)side);
        at = pick(side, at->node.child[RIGHT], at->node.child[LEFT]);
    } while (offset - at->left_weight >= at->weight);
    selected(at, offset - at->left_weight, within);
    return splay_piece(sequence, at);
}

uint64_t sabst_sequence_offset(sabst_sequence *sequence, sabst_piece *piece)
{
    return sequence && piece && bring_piece_to_root(sequence, piece) ? piece->left_weight
                                                                     : UINT64_MAX;
}

sabst_status sabst_sequence_set_weight(sabst_sequence *sequence, sabst_piece *piece,
                                       uint64_t weight)
{
    if (!sequence || !piece)
        return SABST_INVALID_ARGUMENT;
    if (!bring_piece_to_root(sequence, piece))
        return SABST_NOT_FOUND;
    const uint64_t others = sequence->total - piece->weight;
    if (weight > UINT64_MAX - others)
        return SABST_TOO_LARGE;
    piece->weight = weight;
    sequence->total = others + weight;
    return SABST_OK;
}

/* ---- Editing ---- */

void sabst_piece_init(sabst_piece *piece)
{
    if (piece)
        *piece = (sabst_piece){0};
}

/*
 * A run of insertions would leave a chain down the left of the root, for later splays to halve
 * again and again. Carrying as a binary counter does leaves perfect subtrees there instead, for
 * one rotation an insertion. Returns the new top.
 *
 *        top         below
 *        / \          / \
 *    below  B   =>      top         A and B have the same number of pieces
 *     / \               / \
 *        A             A   B
 */
ALWAYS_INLINE sabst_piece *carry(sabst_piece *top, uint64_t run)
{
    for (; run % 2 == 0; run /= 2) {
        sabst_piece *below = piece_of(top->node.child[LEFT]);
        hang_node(&top->node, LEFT, below->node.child[RIGHT]);
        below->node.child[RIGHT] = &top->node;
        top->node.above = tagged(&below->node, RIGHT);
        top->left_weight -= weight_through(below);
        top = below;
    }
    return top;
}

/* Puts `piece` on top, with the root on one side of it and what lay beyond that on the other. */
ALWAYS_INLINE void insert_beside_root(sabst_sequence *sequence, size_t side, sabst_piece *piece)
{
    sabst_piece *root = sequence->root;
    sabst_piece *neighbor = root->neighbor[side];
    hang_node(&piece->node, side, root->node.child[side]);
    root->node.child[side] = NULL;
    connect_pieces(sequence, side == RIGHT ? root : neighbor, piece);
    connect_pieces(sequence, piece, side == RIGHT ? neighbor : root);
    if (side == RIGHT) {
        piece->left_weight = weight_through(root);
        hang_node(&piece->node, LEFT, &carry(root, ++sequence->run)->node);
        sequence->root = piece;
    } else {
        piece->left_weight = root->left_weight;
        root->left_weight = 0;
        hang_node(&piece->node, RIGHT, &root->node);
        set_root_piece(sequence, piece);
    }
}

static void insert_piece_at_end(sabst_sequence *sequence, size_t side, sabst_piece *piece)
{
    sabst_piece *end = sequence->end[side];
    hang_node(&piece->node, !side, node_of(sequence->root));
    piece->left_weight = side == RIGHT ? sequence->total : 0;
    connect_pieces(sequence, side == RIGHT ? end : NULL, piece);
    connect_pieces(sequence, piece, side == RIGHT ? NULL : end);
    set_root_piece(sequence, piece);
}

ALWAYS_INLINE sabst_status insert_piece_beside(sabst_sequence *sequence, sabst_piece *place,
                                               size_t side, sabst_piece *piece, uint64_t weight)
{
    if (UNLIKELY(!sequence) || UNLIKELY(!piece))
        return SABST_INVALID_ARGUMENT;
    if (UNLIKELY(piece->node.above))
        return SABST_EXISTS;
    if (UNLIKELY(weight > UINT64_MAX - sequence->total))
        return SABST_TOO_LARGE;
    if (sequence->root && sequence->root->neighbor[!side] == place)
        insert_beside_root(sequence, !side, piece); /* The gap is at the root already. */
    else if (!place)
        insert_piece_at_end(sequence, !side, piece);
    else if (bring_piece_to_root(sequence, place))
        insert_beside_root(sequence, side, piece);
    else
        return SABST_NOT_FOUND;
    as_root(&piece->node);
    piece->weight = weight;
    sequence->total += weight;
    return SABST_OK;
}

sabst_status sabst_sequence_insert_before(sabst_sequence *sequence, sabst_piece *place,
                                          sabst_piece *piece, uint64_t weight)
{
    return insert_piece_beside(sequence, place, LEFT, piece, weight);
}

sabst_status sabst_sequence_insert_after(sabst_sequence *sequence, sabst_piece *place,
                                         sabst_piece *piece, uint64_t weight)
{
    return insert_piece_beside(sequence, place, RIGHT, piece, weight);
}

/* The next piece becomes the root, since deletions tend to run forward. */
sabst_status sabst_sequence_remove(sabst_sequence *sequence, sabst_piece *piece)
{
    if (UNLIKELY(!sequence) || UNLIKELY(!piece))
        return SABST_INVALID_ARGUMENT;
    if (!bring_piece_to_root(sequence, piece))
        return SABST_NOT_FOUND;
    sabst_node *lower = piece->node.child[LEFT];
    sabst_piece *next = piece->neighbor[RIGHT];
    if (next) {
        as_root(piece->node.child[RIGHT]);
        splay_first_over(next, lower, piece->left_weight);
    }
    set_root_piece(sequence, next ? next : piece_of(as_root(lower)));
    connect_pieces(sequence, piece->neighbor[LEFT], next);
    sequence->total -= piece->weight;
    *piece = (sabst_piece){0};
    return SABST_OK;
}

sabst_status sabst_sequence_split(sabst_sequence *sequence, sabst_piece *piece,
                                  sabst_sequence *upper)
{
    if (!sequence || !upper || sequence == upper)
        return SABST_INVALID_ARGUMENT;
    if (upper->root)
        return SABST_NOT_EMPTY;
    if (!piece)
        return SABST_OK;
    if (!bring_piece_to_root(sequence, piece))
        return SABST_NOT_FOUND;
    set_root_piece(upper, piece);
    upper->total = sequence->total - piece->left_weight;
    upper->end[RIGHT] = sequence->end[RIGHT];
    set_root_piece(sequence, piece_of(as_root(piece->node.child[LEFT])));
    sequence->total = piece->left_weight;
    piece->node.child[LEFT] = NULL;
    piece->left_weight = 0;
    connect_pieces(sequence, piece->neighbor[LEFT], NULL);
    connect_pieces(upper, NULL, piece);
    return SABST_OK;
}

sabst_status sabst_sequence_join(sabst_sequence *sequence, sabst_sequence *upper)
{
    if (!sequence || !upper || sequence == upper)
        return SABST_INVALID_ARGUMENT;
    if (upper->total > UINT64_MAX - sequence->total)
        return SABST_TOO_LARGE;
    sabst_piece *first = upper->end[LEFT];
    if (!first)
        return SABST_OK;
    splay_first_over(first, node_of(sequence->root), sequence->total);
    connect_pieces(sequence, sequence->end[RIGHT], first);
    sequence->end[RIGHT] = upper->end[RIGHT];
    set_root_piece(sequence, first);
    sequence->total += upper->total;
    *upper = (sabst_sequence){0};
    return SABST_OK;
}

void sabst_sequence_rebalance(sabst_sequence *sequence)
{
    if (!sequence)
        return;
    sabst_head tree = {.root = node_of(sequence->root),
                       .end = {node_of(sequence->end[LEFT]), node_of(sequence->end[RIGHT])}};
    sabst_node_rebalance(&tree);
    set_root_piece(sequence, piece_of(tree.root));
    uint64_t offset = 0;
    for (traversal walk = traversal_from(tree.root); walk.at; walk = traversal_next(walk)) {
        sabst_piece *piece = piece_of(walk.at);
        if (walk.stage == BEFORE) {
            piece->left_weight = offset; /* for now, where its left subtree starts */
        } else if (walk.stage == BETWEEN) {
            piece->left_weight = offset - piece->left_weight;
            offset += piece->weight;
        }
    }
}

/* ---- Checking ---- */

/* A run has left a piece on the root's left spine for each bit that is set in its length. */
static bool has_room_for_run(const sabst_sequence *sequence)
{
    const sabst_node *at = node_of(sequence->root);
    for (uint64_t bits = sequence->run; bits; bits &= bits - 1) {
        at = sabst_node_left(at);
        if (!at)
            return false;
    }
    return true;
}

static const char *sequence_fault(const sabst_sequence *sequence)
{
    const char *fault = link_fault(node_of(sequence->root));
    if (fault)
        return fault;
    if (!has_room_for_run(sequence))
        return "the run of insertions is longer than the tree allows";
    const sabst_piece *previous = NULL;
    const sabst_piece *listed = sequence->end[LEFT];
    uint64_t offset = 0; /* the weight of the pieces met so far */
    uint64_t start = 0;  /* the offset of the current subtree, going by the left weights */
    for (traversal walk = traversal_from(node_of(sequence->root)); walk.at;
         walk = traversal_next(walk)) {
        const sabst_piece *piece = piece_of(walk.at);
        if (walk.stage == AFTER)
            start -= weight_through(piece);
        if (walk.stage != BETWEEN)
            continue;
        if (piece != listed || piece->neighbor[LEFT] != previous)
            return "the list is not in the order of the tree";
        if (start + piece->left_weight != offset)
            return "a left weight is not that of its subtree";
        start = offset += piece->weight;
        previous = piece;
        listed = piece->neighbor[RIGHT];
    }
    if (listed || sequence->end[RIGHT] != previous)
        return "the list does not end where the tree does";
    return offset == sequence->total ? NULL : "the total is not the sum of the weights";
}

sabst_status sabst_sequence_check(const sabst_sequence *sequence, const char **problem)
{
    return report_fault(SABST_CORRUPT, sequence ? sequence_fault(sequence) : NULL, problem);
}
