#include "sequence_pair.h"

#include "require.h"
#include "testing.h"

/* `count` if the piece is not there. */
static size_t index_in(const modeled_sequence *list, unsigned number)
{
    size_t index = 0;
    while (index < list->count && list->numbers[index] != number)
        index++;
    return index;
}

static bool holds(const modeled_sequence *list, unsigned number)
{
    return index_in(list, number) < list->count;
}

static uint64_t weight_before(const sequence_pair *pair, const modeled_sequence *list, size_t index)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < index; i++)
        sum += pair->weights[list->numbers[i]];
    return sum;
}

static uint64_t total_of(const sequence_pair *pair, const modeled_sequence *list)
{
    return weight_before(pair, list, list->count);
}

static bool overflows(uint64_t a, uint64_t b)
{
    return a + b < a;
}

static uint64_t choose_weight(const sequence_pair *pair, unsigned choice)
{
    static const uint64_t heavy[] = {
        0, 1, 2, UINT64_MAX / 2, UINT64_MAX / 2 + 1, UINT64_MAX - 1, UINT64_MAX, UINT32_MAX};
    return pair->heavy ? heavy[choice % COUNT_OF(heavy)] : choice % 3;
}

static sabst_piece *piece_at(sequence_pair *pair, unsigned number)
{
    return number < pair->limit ? &pair->pieces[number] : NULL;
}

static void insert(sequence_pair *pair, modeled_sequence *list, bool after, unsigned number,
                   unsigned choice)
{
    const unsigned place = choice % (pair->limit + 1);
    const bool at_end = place == pair->limit;
    const uint64_t weight = choose_weight(pair, number + choice / (pair->limit + 1));
    const sabst_status status =
        (after ? sabst_sequence_insert_after : sabst_sequence_insert_before)(
            &list->sequence, piece_at(pair, place), piece_at(pair, number), weight);
    if (holds(&pair->sequences[0], number) || holds(&pair->sequences[1], number)) {
        REQUIRE_EQUAL(status, SABST_EXISTS);
    } else if (overflows(total_of(pair, list), weight)) {
        REQUIRE_EQUAL(status, SABST_TOO_LARGE);
    } else if (!at_end && !holds(list, place)) {
        REQUIRE_EQUAL(status, SABST_NOT_FOUND);
    } else {
        REQUIRE_OK(status);
        const size_t index = at_end && after ? 0 : index_in(list, place) + after;
        for (size_t i = list->count++; i > index; i--)
            list->numbers[i] = list->numbers[i - 1];
        list->numbers[index] = number;
        pair->weights[number] = weight;
    }
}

static void remove_piece(sequence_pair *pair, modeled_sequence *list, unsigned number)
{
    sabst_piece *piece = piece_at(pair, number);
    const sabst_status status = sabst_sequence_remove(&list->sequence, piece);
    REQUIRE_EQUAL(status, holds(list, number) ? SABST_OK : SABST_NOT_FOUND);
    if (status != SABST_OK)
        return;
    for (size_t i = index_in(list, number) + 1; i < list->count; i++)
        list->numbers[i - 1] = list->numbers[i];
    list->count--;
    REQUIRE(!sabst_sequence_next(piece) && !sabst_sequence_prev(piece));
    REQUIRE_EQUAL(sabst_sequence_weight(piece), 0);
    REQUIRE(!sabst_sequence_is_linked(piece));
}

static void set_weight(sequence_pair *pair, modeled_sequence *list, unsigned number,
                       uint64_t weight)
{
    const sabst_status status =
        sabst_sequence_set_weight(&list->sequence, piece_at(pair, number), weight);
    if (!holds(list, number)) {
        REQUIRE_EQUAL(status, SABST_NOT_FOUND);
    } else if (overflows(total_of(pair, list) - pair->weights[number], weight)) {
        REQUIRE_EQUAL(status, SABST_TOO_LARGE);
    } else {
        REQUIRE_OK(status);
        pair->weights[number] = weight;
    }
}

static void select_offset(sequence_pair *pair, modeled_sequence *list, uint64_t offset)
{
    uint64_t within = 99;
    const sabst_piece *piece = sabst_sequence_select(&list->sequence, offset, &within);
    size_t index = 0;
    while (index < list->count && offset >= pair->weights[list->numbers[index]])
        offset -= pair->weights[list->numbers[index++]];
    REQUIRE(piece == (index < list->count ? piece_at(pair, list->numbers[index]) : NULL));
    REQUIRE_EQUAL(within, piece ? offset : 0);
}

static void move_tail(modeled_sequence *from, size_t start, modeled_sequence *to)
{
    for (size_t i = start; i < from->count; i++)
        to->numbers[to->count++] = from->numbers[i];
    from->count = start;
}

static void split(sequence_pair *pair, modeled_sequence *list, unsigned place,
                  modeled_sequence *upper)
{
    const sabst_status status =
        sabst_sequence_split(&list->sequence, piece_at(pair, place), &upper->sequence);
    if (upper->count > 0) {
        REQUIRE_EQUAL(status, SABST_NOT_EMPTY);
    } else if (place < pair->limit && !holds(list, place)) {
        REQUIRE_EQUAL(status, SABST_NOT_FOUND);
    } else {
        REQUIRE_OK(status);
        move_tail(list, index_in(list, place), upper);
    }
}

static void join(const sequence_pair *pair, modeled_sequence *list, modeled_sequence *upper)
{
    const sabst_status status = sabst_sequence_join(&list->sequence, &upper->sequence);
    const bool too_large = overflows(total_of(pair, list), total_of(pair, upper));
    REQUIRE_EQUAL(status, too_large ? SABST_TOO_LARGE : SABST_OK);
    if (!too_large)
        move_tail(upper, 0, list);
}

/* No piece may be deeper than the number of bits in the count. */
static void rebalance(sequence_pair *pair, modeled_sequence *list)
{
    sabst_sequence_rebalance(&list->sequence);
    for (size_t i = 0; i < list->count; i++) {
        size_t bits = list->count;
        for (const sabst_node *at = &pair->pieces[list->numbers[i]].node; at;
             at = sabst_node_parent(at), bits /= 2)
            REQUIRE(bits > 0);
    }
}

static void require_sequence(sequence_pair *pair, const modeled_sequence *list)
{
    REQUIRE_OK(sabst_sequence_check(&list->sequence, NULL));
    REQUIRE_EQUAL(sabst_sequence_total(&list->sequence), total_of(pair, list));
    const sabst_piece *previous = NULL;
    const sabst_piece *at = sabst_sequence_first(&list->sequence);
    for (size_t i = 0; i < list->count; i++, previous = at, at = sabst_sequence_next(at)) {
        REQUIRE(at == piece_at(pair, list->numbers[i]) && sabst_sequence_prev(at) == previous);
        REQUIRE(sabst_sequence_is_linked(at));
        REQUIRE_EQUAL(sabst_sequence_weight(at), pair->weights[list->numbers[i]]);
    }
    REQUIRE(!at && sabst_sequence_last(&list->sequence) == previous);
}

void sequence_pair_move(sequence_pair *pair, move next)
{
    modeled_sequence *list = &pair->sequences[next.side % 2];
    modeled_sequence *other = &pair->sequences[!(next.side % 2)];
    const unsigned number = next.a % pair->limit;
    const uint64_t offset = weight_before(pair, list, index_in(list, number));
    const piece_call call = (piece_call)(next.call % PIECE_CALLS);
    current_place.step++;
    current_place.call = "a call on a sequence";
    current_place.key = (int)number;

    if (call == PIECE_INSERT_BEFORE || call == PIECE_INSERT_AFTER)
        insert(pair, list, call == PIECE_INSERT_AFTER, number, next.b);
    else if (call == PIECE_REMOVE)
        remove_piece(pair, list, number);
    else if (call == PIECE_SET_WEIGHT)
        set_weight(pair, list, number, choose_weight(pair, next.b));
    else if (call == PIECE_SELECT)
        select_offset(pair, list, offset + next.b % 3 - 1);
    else if (call == PIECE_OFFSET)
        REQUIRE_EQUAL(sabst_sequence_offset(&list->sequence, piece_at(pair, number)),
                      holds(list, number) ? offset : UINT64_MAX);
    else if (call == PIECE_SPLIT)
        split(pair, list, next.a % (pair->limit + 1), other);
    else if (call == PIECE_JOIN)
        join(pair, list, other);
    else if (next.b % 8 == 0) /* seldom, so that deep shapes have time to form */
        rebalance(pair, list);

    require_sequence(pair, list);
    require_sequence(pair, other);
}
