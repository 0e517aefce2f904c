#include "model.h"

#include "require.h"

#include <stdlib.h>
#include <string.h>

/* What a rope should hold. */
typedef struct cell_array {
    sabst_item *items[MOST_CELLS];
    size_t size;
    bool hooked;
    sabst_item *walked_to;
} cell_array;

/* All that the library can write. The cells come last, so that only those in use are compared. */
typedef struct rope_memory {
    sabst_rope ropes[2];
    sabst_cost counters[2];
    hook_calls calls;
    cell cells[MOST_CELLS];
} rope_memory;

struct rope_model {
    rope_memory memory, saved;
    sabst_hooks hooks[2]; /* Equal, at two addresses. */
    cell_array arrays[2];
    uint64_t values[MOST_CELLS];
    size_t cells;
    uint64_t moves;

    /* The move being made. */
    rope_move move;
    sabst_rope *rope, *other_rope;
    cell_array *array, *other_array;
};

/* What a call should have done to the memory. */
typedef enum effect { WROTE_NOTHING, ADJUSTED, WROTE } effect;

static sabst_item *item_numbered(rope_model *m, size_t number)
{
    return &m->memory.cells[number % m->cells].item;
}

static uint64_t *value_of(rope_model *m, const sabst_item *item)
{
    return &m->values[cell_of(item) - m->memory.cells];
}

static size_t index_in(const cell_array *array, const sabst_item *item)
{
    for (size_t i = 0; i < array->size; i++)
        if (array->items[i] == item)
            return i;
    return SIZE_MAX;
}

static sabst_item *item_in(const cell_array *array, size_t index)
{
    return index < array->size ? array->items[index] : NULL;
}

static sabst_rope *holder_of(rope_model *m, const sabst_item *item)
{
    if (index_in(m->array, item) != SIZE_MAX)
        return m->rope;
    return index_in(m->other_array, item) != SIZE_MAX ? m->other_rope : NULL;
}

static bool chooses(const rope_model *m, unsigned bit)
{
    return m->move.choices >> bit & 1;
}

/* A position up to the size, or one past that. */
static size_t position(const rope_model *m, uint8_t byte)
{
    return byte % (m->array->size + 2);
}

/* Mostly an item of the rope, but otherwise any. */
static sabst_item *likely_member(rope_model *m)
{
    sabst_item *member = item_in(m->array, position(m, m->move.a));
    return member ? member : item_numbered(m, m->move.b);
}

/* Mostly a free item, if there is one. */
static sabst_item *likely_free(rope_model *m)
{
    size_t number = m->move.b;
    while (m->move.b % 16 && item_numbered(m, number)->above && number < m->move.b + m->cells)
        number++;
    return item_numbered(m, number);
}

static void require_up_to_date(rope_model *m, const sabst_item *item)
{
    if (item)
        REQUIRE_EQUAL(cell_of(item)->value, *value_of(m, item));
}

static void require_released(rope_model *m, const sabst_item *item)
{
    REQUIRE(!item->child[0] && !item->child[1] && !item->above && !item->state);
    REQUIRE(!cell_of(item)->is_pending);
    require_up_to_date(m, item);
}

static void require_summary(rope_model *m, const cell *top, size_t from, size_t to)
{
    REQUIRE_EQUAL(sabst_item_count(&top->item), to - from);
    uint64_t forward = 0;
    uint64_t backward = 0;
    for (size_t i = 0; i < to - from; i++) {
        forward = forward * HASH_BASE + *value_of(m, m->array->items[to - 1 - i]);
        backward = backward * HASH_BASE + *value_of(m, m->array->items[from + i]);
    }
    REQUIRE(!m->array->hooked || (top->forward == forward && top->backward == backward));
}

/* Requires the status, and returns whether that is a refusal. */
static bool is_refused(sabst_status status, sabst_status expected)
{
    REQUIRE_EQUAL(status, expected);
    return status != SABST_OK;
}

static effect inserted(rope_model *m, size_t index, sabst_item *item)
{
    for (size_t i = m->array->size++; i > index; i--)
        m->array->items[i] = m->array->items[i - 1];
    m->array->items[index] = item;
    return ADJUSTED;
}

static effect removed(rope_model *m, size_t index)
{
    require_released(m, m->array->items[index]);
    for (m->array->size--; index < m->array->size; index++)
        m->array->items[index] = m->array->items[index + 1];
    return ADJUSTED;
}

static effect call_insert(rope_model *m)
{
    const size_t index = position(m, m->move.a);
    sabst_item *item = likely_free(m);
    const sabst_status expected = index > m->array->size ? SABST_INVALID_ARGUMENT
                                  : holder_of(m, item)   ? SABST_EXISTS
                                                         : SABST_OK;
    if (is_refused(sabst_rope_insert(m->rope, index, item), expected))
        return WROTE_NOTHING;
    return inserted(m, index, item);
}

static effect call_insert_beside(rope_model *m)
{
    const bool after = chooses(m, 1);
    sabst_item *place = chooses(m, 2) ? likely_member(m) : NULL;
    sabst_item *item = likely_free(m);
    const size_t index = index_in(m->array, place);
    const sabst_status expected = holder_of(m, item)           ? SABST_EXISTS
                                  : place && index == SIZE_MAX ? SABST_NOT_FOUND
                                                               : SABST_OK;
    if (is_refused(after ? sabst_rope_insert_after(m->rope, place, item)
                         : sabst_rope_insert_before(m->rope, place, item),
                   expected))
        return WROTE_NOTHING;
    require_up_to_date(m, place);
    return inserted(m, place ? index + after : after ? 0 : m->array->size, item);
}

static effect call_remove(rope_model *m)
{
    if (chooses(m, 1)) {
        const size_t index = position(m, m->move.a);
        REQUIRE(sabst_rope_remove_at(m->rope, index) == item_in(m->array, index));
        return index < m->array->size ? removed(m, index) : WROTE_NOTHING;
    }
    sabst_item *item = likely_member(m);
    const size_t index = index_in(m->array, item);
    if (is_refused(sabst_rope_remove(m->rope, item),
                   index == SIZE_MAX ? SABST_NOT_FOUND : SABST_OK))
        return WROTE_NOTHING;
    return removed(m, index);
}

static effect call_at(rope_model *m)
{
    const size_t index = position(m, m->move.a);
    const sabst_item *found = sabst_rope_at(m->rope, index);
    REQUIRE(found == item_in(m->array, index));
    require_up_to_date(m, found);
    return found ? ADJUSTED : WROTE_NOTHING;
}

static effect call_by_item(rope_model *m)
{
    sabst_item *item = likely_member(m);
    const size_t index = index_in(m->array, item);
    if (chooses(m, 1)) {
        REQUIRE_EQUAL(sabst_rope_index(m->rope, item), index);
    } else {
        const bool next = chooses(m, 2);
        const sabst_item *found =
            next ? sabst_rope_next(m->rope, item) : sabst_rope_prev(m->rope, item);
        REQUIRE(found ==
                (index == SIZE_MAX ? NULL : item_in(m->array, next ? index + 1 : index - 1)));
        require_up_to_date(m, found);
    }
    if (index == SIZE_MAX)
        return WROTE_NOTHING;
    require_up_to_date(m, item);
    return ADJUSTED;
}

static effect call_peek(rope_model *m)
{
    const size_t place = position(m, m->move.b);
    REQUIRE(sabst_rope_peek_at(m->rope, place) == item_in(m->array, place));
    const sabst_item *item = likely_member(m);
    const size_t index = index_in(m->array, item);
    const bool held = index != SIZE_MAX;
    const sabst_item *top = sabst_rope_top(m->rope);
    REQUIRE_EQUAL(sabst_item_count(top), m->array->size);
    if (top)
        require_summary(m, cell_of(top), 0, m->array->size);
    REQUIRE(sabst_rope_of(item) == holder_of(m, item));
    REQUIRE_EQUAL(sabst_rope_peek_index(m->rope, item), index);
    REQUIRE(sabst_rope_peek_next(m->rope, item) == (held ? item_in(m->array, index + 1) : NULL));
    REQUIRE(sabst_rope_peek_prev(m->rope, item) == (held ? item_in(m->array, index - 1) : NULL));
    return WROTE_NOTHING;
}

/* Another item is found in between, so that this one is up to date but not on top. */
static effect call_update(rope_model *m)
{
    sabst_item *item = likely_member(m);
    if (holder_of(m, item) != m->rope) {
        REQUIRE_EQUAL(sabst_rope_update(m->rope, item), SABST_NOT_FOUND);
        return WROTE_NOTHING;
    }
    sabst_rope_index(m->rope, item);
    sabst_rope_at(m->rope, position(m, m->move.b));
    cell_of(item)->value = *value_of(m, item) = m->moves * HASH_BASE;
    cell_of(item)->width = m->move.b;
    REQUIRE_OK(sabst_rope_update(m->rope, item));
    return WROTE;
}

/* A search for the first item at or after a position that is wide enough. */
typedef struct fit_search {
    rope_model *model;
    size_t from;
    unsigned width;
    bool adjusts;
    size_t shown;
} fit_search;

static unsigned steer_to_fit(const sabst_item *item, const sabst_item *left,
                             const sabst_item *right, void *context)
{
    fit_search *search = context;
    rope_model *m = search->model;
    const size_t index = index_in(m->array, item);
    REQUIRE(!left || index_in(m->array, left) < index);
    REQUIRE(!right || index_in(m->array, right) > index);
    if (search->adjusts)
        require_summary(m, cell_of(item), index - sabst_item_count(left),
                        index + 1 + sabst_item_count(right));
    search->shown++;

    /* With a width of 0 it needs no summary, and may point at a run that is empty. */
    const bool fits_right = !search->width || (right && cell_of(right)->most >= search->width);
    const bool fits_left = !search->width || (left && cell_of(left)->most >= search->width);
    const unsigned later = fits_right ? SABST_IN_RIGHT : 0;
    if (index < search->from)
        return later;
    return (fits_left ? SABST_IN_LEFT : 0U) |
           (cell_of(item)->width >= search->width ? SABST_AT_ITEM : later);
}

static effect call_search(rope_model *m)
{
    const unsigned width = m->array->hooked && chooses(m, 2) ? m->move.b : 0;
    fit_search search = {m, position(m, m->move.a), width, chooses(m, 1), 0};
    const size_t height = sabst_rope_height(m->rope);
    const sabst_item *found = search.adjusts
                                  ? sabst_rope_search(m->rope, steer_to_fit, &search)
                                  : sabst_rope_peek_search(m->rope, steer_to_fit, &search);
    size_t index = search.from;
    while (index < m->array->size && cell_of(m->array->items[index])->width < width)
        index++;
    REQUIRE(found == item_in(m->array, index));
    REQUIRE_AT_MOST(search.shown, 2 * height);
    if (!search.adjusts)
        return WROTE_NOTHING;
    require_up_to_date(m, found);
    return ADJUSTED;
}

/* A walk to the items that are wide enough. A vague one also names runs that hold none. */
typedef struct wide_walk {
    rope_model *model;
    unsigned width;
    bool is_vague;
    size_t shown;
} wide_walk;

static unsigned steer_to_wide(const sabst_item *item, const sabst_item *left,
                              const sabst_item *right, void *context)
{
    wide_walk *walk = context;
    rope_model *m = walk->model;
    const size_t index = index_in(m->array, item);
    const size_t from = index - sabst_item_count(left), to = index + 1 + sabst_item_count(right);
    require_up_to_date(m, item);
    if (left)
        require_summary(m, cell_of(left), from, index);
    if (right)
        require_summary(m, cell_of(right), index + 1, to);
    walk->shown++;

    unsigned places = walk->is_vague ? SABST_IN_LEFT | SABST_IN_RIGHT : 0;
    for (size_t i = from; i < to; i++)
        if (cell_of(m->array->items[i])->width >= walk->width)
            places |= i < index ? SABST_IN_LEFT : i > index ? SABST_IN_RIGHT : SABST_AT_ITEM;
    return places;
}

/* Takes one step from `item`, which may be NULL or in no rope, and returns where that led. */
static sabst_item *step_of_walk(rope_model *m, sabst_item *item, bool forward)
{
    wide_walk walk = {m, chooses(m, 2) ? m->move.b : 0, chooses(m, 3), 0};
    sabst_item *found = (forward ? sabst_rope_walk_next : sabst_rope_walk_prev)(
        m->rope, item, chooses(m, 2) ? steer_to_wide : NULL, &walk);
    size_t index = item ? index_in(m->array, item) : forward ? SIZE_MAX : m->array->size;
    if (item && index == SIZE_MAX) {
        REQUIRE(!found && !walk.shown);
        return NULL;
    }
    do
        index = forward ? index + 1 : index - 1;
    while (index < m->array->size && cell_of(m->array->items[index])->width < walk.width);
    REQUIRE(found == item_in(m->array, index));
    require_up_to_date(m, found);
    if (!walk.is_vague)
        REQUIRE_AT_MOST(walk.shown, 2 * sabst_rope_height(m->rope));
    return found;
}

/* Mostly goes on from where the last walk of this rope stopped, whatever was done since. */
static effect call_walk(rope_model *m)
{
    const sabst_item *top = sabst_rope_top(m->rope);
    sabst_item *at = m->move.a % 4 ? m->array->walked_to : likely_member(m);
    for (unsigned steps = 1 + m->move.a % 3; steps > 0; steps--)
        at = step_of_walk(m, at, chooses(m, 1));
    m->array->walked_to = at;
    REQUIRE(sabst_rope_top(m->rope) == top);
    return WROTE;
}

static effect call_run_beside(rope_model *m)
{
    sabst_item *item = likely_member(m);
    const size_t index = index_in(m->array, item);
    const bool after = chooses(m, 1);
    const sabst_item *run = (after ? sabst_rope_run_after : sabst_rope_run_before)(m->rope, item);
    if (index == SIZE_MAX) {
        REQUIRE(!run);
        return WROTE_NOTHING;
    }
    const size_t from = after ? index + 1 : 0, to = after ? m->array->size : index;
    REQUIRE_EQUAL(sabst_item_count(run), to - from);
    if (run)
        require_summary(m, cell_of(run), from, to);
    require_up_to_date(m, item);
    return ADJUSTED;
}

typedef struct cell_range {
    size_t from, to;
} cell_range;

/* Mostly in order. */
static cell_range chosen_range(const rope_model *m)
{
    const size_t a = position(m, m->move.a);
    const size_t b = position(m, m->move.b);
    return a < b || m->move.choices >= 0xF0 ? (cell_range){a, b} : (cell_range){b, a};
}

/* Requires the status of a call on this range, and returns whether the call had work to do. */
static bool is_served(const rope_model *m, cell_range range, sabst_status status)
{
    const bool valid = range.from <= range.to && range.to <= m->array->size;
    return !is_refused(status, valid ? SABST_OK : SABST_INVALID_ARGUMENT) && range.from < range.to;
}

static effect call_read(rope_model *m)
{
    const cell_range range = chosen_range(m);
    cell top = {.width = MOST_CELLS};
    if (!is_served(m, range, sabst_rope_visit(m->rope, range.from, range.to, read_cells, &top))) {
        REQUIRE_EQUAL(top.width, MOST_CELLS);
        return WROTE_NOTHING;
    }
    require_summary(m, &top, range.from, range.to);
    return ADJUSTED;
}

static effect call_change(rope_model *m)
{
    if (!m->array->hooked)
        return call_read(m);
    const cell_range range = chosen_range(m);
    cell_update update = {m->move.choices >> 1 & 7, m->moves * HASH_BASE, m->moves};
    if (!is_served(m, range,
                   sabst_rope_visit(m->rope, range.from, range.to, update_cells, &update)))
        return WROTE_NOTHING;
    for (size_t i = 0; i < range.to - range.from; i++) {
        uint64_t *value = value_of(m, m->array->items[range.from + i]);
        *value = update.factor * *value + update.offset + update.slope * i;
    }
    return ADJUSTED;
}

static effect call_reverse(rope_model *m)
{
    cell_range range = chosen_range(m);
    if (!is_served(m, range, sabst_rope_reverse(m->rope, range.from, range.to)))
        return WROTE_NOTHING;
    for (; range.from + 1 < range.to; range.from++, range.to--) {
        sabst_item *first = m->array->items[range.from];
        m->array->items[range.from] = m->array->items[range.to - 1];
        m->array->items[range.to - 1] = first;
    }
    return ADJUSTED;
}

static effect call_list(rope_model *m)
{
    const cell_range range = chosen_range(m);
    sabst_item *items[MOST_CELLS + 1] = {NULL};
    if (!is_served(m, range, sabst_rope_list(m->rope, range.from, range.to, items))) {
        REQUIRE(!items[0]);
        return WROTE_NOTHING;
    }
    for (size_t i = 0; i < range.to - range.from; i++) {
        REQUIRE(items[i] == m->array->items[range.from + i]);
        require_up_to_date(m, items[i]);
    }
    REQUIRE(!items[range.to - range.from]);
    return ADJUSTED;
}

static effect moved(cell_array *from, size_t index, cell_array *to)
{
    for (size_t i = index; i < from->size; i++)
        to->items[to->size++] = from->items[i];
    from->size = index;
    to->hooked = from->hooked;
    return ADJUSTED;
}

static effect call_split(rope_model *m)
{
    const size_t index = position(m, m->move.a);
    const sabst_status expected = index > m->array->size ? SABST_INVALID_ARGUMENT
                                  : m->other_array->size ? SABST_NOT_EMPTY
                                                         : SABST_OK;
    if (is_refused(sabst_rope_split(m->rope, index, m->other_rope), expected))
        return WROTE_NOTHING;
    return moved(m->array, index, m->other_array);
}

static effect call_join(rope_model *m)
{
    if (is_refused(sabst_rope_join(m->rope, m->other_rope),
                   m->array->hooked == m->other_array->hooked ? SABST_OK : SABST_INCOMPATIBLE))
        return WROTE_NOTHING;
    return moved(m->other_array, 0, m->array);
}

static void release(sabst_item *item, void *model)
{
    rope_model *m = model;
    REQUIRE(item == m->array->items[m->array->size++]);
    require_released(m, item);
}

static void clear(rope_model *m)
{
    const size_t size = m->array->size;
    m->array->size = 0;
    sabst_rope_clear(m->rope, release, m);
    REQUIRE_EQUAL(m->array->size, size);
    m->array->size = 0;
}

/* Builds from the free cells among the first few, and perhaps from one more that is wrong. */
static effect call_build(rope_model *m)
{
    sabst_item *items[MOST_CELLS + 1];
    size_t count = 0;
    for (size_t number = 0; number < m->move.a % (m->cells + 1); number++)
        if (!holder_of(m, item_numbered(m, number)))
            items[count++] = item_numbered(m, number);
    sabst_status expected = SABST_OK;
    if (count > 0 && chooses(m, 1)) {
        items[count] = chooses(m, 2) ? items[m->move.b % count] : item_in(m->other_array, 0);
        expected = items[count++] ? SABST_EXISTS : SABST_INVALID_ARGUMENT;
    }
    if (is_refused(sabst_rope_build(m->rope, items, count),
                   m->array->size ? SABST_NOT_EMPTY : expected))
        return WROTE_NOTHING;
    for (size_t i = 0; i < count; i++)
        inserted(m, i, items[i]);
    return WROTE;
}

/* Clearing and a change of hooks undo what other moves have made, so they are seldom chosen. */
static effect call_on_whole(rope_model *m)
{
    if (m->move.b % 16 == 0) {
        clear(m);
    } else if (m->move.b % 16 == 1) {
        m->array->hooked = chooses(m, 1) || chooses(m, 2);
        REQUIRE_OK(
            sabst_rope_set_hooks(m->rope, m->array->hooked ? &m->hooks[chooses(m, 3)] : NULL));
        for (size_t i = 0; i < m->array->size; i++)
            require_up_to_date(m, m->array->items[i]);
    } else if (m->move.b % 16 == 2) {
        sabst_cost *counters = &m->memory.counters[chooses(m, 0)];
        REQUIRE_OK(sabst_rope_set_counters(m->rope, chooses(m, 1) ? counters : NULL));
    } else {
        return call_build(m);
    }
    return WROTE;
}

/* One operation, whose hooks were paid for: each item is summarized once, and opened once. */
static void require_counted(const rope_model *m, size_t height)
{
    const sabst_cost *now = &m->memory.counters[chooses(m, 0)];
    const sabst_cost *was = &m->saved.counters[chooses(m, 0)];
    const uint64_t cost = now->cost - was->cost;
    REQUIRE_EQUAL(now->operations, was->operations + 1);
    REQUIRE_AT_MOST(now->depth - was->depth, height);
    REQUIRE_AT_MOST(now->depth - was->depth, cost);
    REQUIRE_AT_MOST(now->depth - was->depth, now->max_depth);
    REQUIRE_EQUAL(now->depth, now->crossing + now->bookkeeping);
    REQUIRE_AT_MOST(m->memory.calls.summarize - m->saved.calls.summarize, cost + 1);
    REQUIRE_AT_MOST(m->memory.calls.push - m->saved.calls.push, cost + 1);
    REQUIRE_AT_MOST(m->memory.calls.reverse - m->saved.calls.reverse, 2 * cost + 3);
}

static void choose_rope(rope_model *m, bool second)
{
    m->rope = &m->memory.ropes[second];
    m->other_rope = &m->memory.ropes[!second];
    m->array = &m->arrays[second];
    m->other_array = &m->arrays[!second];
}

void rope_model_move(rope_model *model, rope_move move)
{
    static const struct {
        const char *name;
        effect (*make)(rope_model *m);
    } calls[] = {
        {"insert", call_insert},     {"insert_beside", call_insert_beside},
        {"remove", call_remove},     {"at", call_at},
        {"by_item", call_by_item},   {"peek", call_peek},
        {"update", call_update},     {"search", call_search},
        {"read", call_read},         {"change", call_change},
        {"reverse", call_reverse},   {"list", call_list},
        {"split", call_split},       {"join", call_join},
        {"on_whole", call_on_whole}, {"run_beside", call_run_beside},
        {"walk", call_walk},         {"walk", call_walk},
    };
    const size_t call = move.call % (sizeof calls / sizeof *calls);
    current_place = (test_place){.call = calls[call].name, .key = move.a, .step = ++model->moves};
    model->move = move;
    choose_rope(model, chooses(model, 0));

    const size_t used = offsetof(rope_memory, cells) + model->cells * sizeof(cell);
    /* A join's access path is in the upper rope. */
    const size_t height =
        sabst_rope_height(calls[call].make == call_join ? model->other_rope : model->rope);
    memcpy(&model->saved, &model->memory, used);
    const effect done = calls[call].make(model);
    if (done == WROTE_NOTHING) {
        REQUIRE(memcmp(&model->saved, &model->memory, used) == 0);
        return;
    }
    if (done == ADJUSTED && model->rope->counters)
        require_counted(model, height);
    for (size_t i = 0; i < 2; i++) {
        REQUIRE_OK(sabst_rope_check(&model->memory.ropes[i], NULL));
        REQUIRE_EQUAL(sabst_rope_size(&model->memory.ropes[i]), model->arrays[i].size);
        require_bounded_height(&model->memory.ropes[i]);
    }
}

void rope_model_repeat(rope_model *model, rope_move move, unsigned count, unsigned strides)
{
    static const uint8_t steps[] = {0, 1, UINT8_MAX, 7};
    for (; count > 0; count--) {
        rope_model_move(model, move);
        move.a = (uint8_t)(move.a + steps[strides & 3]);
        move.b = (uint8_t)(move.b + steps[strides >> 2 & 3]);
    }
}

rope_model *rope_model_new(size_t cells, bool hooked)
{
    rope_model *m = calloc(1, sizeof *m);
    REQUIRE(m && cells > 0 && cells <= MOST_CELLS);
    m->cells = cells;
    for (size_t i = 0; i < cells; i++) {
        m->memory.cells[i].value = m->values[i] = i * HASH_BASE + 1;
        m->memory.cells[i].width = (unsigned)(m->values[i] >> 56);
    }
    for (size_t i = 0; i < 2; i++) {
        m->hooks[i] = cell_hooks(&m->memory.calls);
        m->memory.ropes[i] = (sabst_rope)SABST_ROPE_INIT(hooked ? &m->hooks[i] : NULL);
        m->arrays[i].hooked = hooked;
    }
    REQUIRE_OK(sabst_rope_set_counters(&m->memory.ropes[0], &m->memory.counters[0]));
    return m;
}

void rope_model_free(rope_model *model)
{
    for (size_t i = 0; i < 2; i++) {
        choose_rope(model, i);
        clear(model);
    }
    free(model);
}
