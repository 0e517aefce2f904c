/* The calls that make, combine or traverse whole trees. */
#include "call_families.h"

static twin *other_twin(const twin *pair, step request)
{
    return &pair->sandbox->twins[(request.twin + 1 + request.choice % (TWINS - 1)) % TWINS];
}

static void move_items(twin *from, size_t start, twin *to)
{
    for (size_t i = start; i < from->size; i++)
        twin_add(to, from->items[i]);
    twin_drop(from, start, from->size);
    twin_adopt_shape(from);
    twin_adopt_shape(to);
}

void run_split(twin *pair, step request)
{
    sabst_datum key = key_new(kind_of(pair), request.key);
    sabst_tree *tree = unwritten(pair);
    sabst_status status = sabst_split(pair->tree, key, &tree);
    key_free(kind_of(pair), key);
    if (ran_out(pair, status)) {
        REQUIRE(!tree);
        return;
    }
    REQUIRE_OK(status);
    sabst_cost cost = model_search(&pair->shape, request.key);
    cost.walked = 2 * steps_to_nearer_end(pair, pair->shape.root);
    expect_operation(pair, SABST_OP_SPLIT, request.key, cost);
    twin *upper = other_twin(pair, request);
    twin_replace_tree(upper, tree, &pair->shape);
    move_items(pair, twin_rank(pair, request.key), upper);
    twin_verify(upper);
}

void run_join(twin *pair, step request)
{
    twin *other = other_twin(pair, request);
    sabst_status status = sabst_join(pair->tree, other->tree);
    if (pair->size && other->size) {
        bool above = twin_rank(pair, other->items[0].number) == pair->size;
        bool below = twin_rank(other, pair->items[0].number) == other->size;
        if (!above && !below) {
            REQUIRE_EQUAL(status, SABST_OUT_OF_ORDER);
            twin_verify(other);
            return;
        }
        int nearest = pair->items[above ? pair->size - 1 : 0].number;
        sabst_cost cost = model_path_cost(&pair->shape, nearest);
        model_adjust(&pair->shape, nearest, pair->shape.algorithm);
        model_graft(&pair->shape, &other->shape);
        cost.cost += model_repair(&pair->shape);
        expect_operation(pair, SABST_OP_JOIN, nearest, cost);
    }
    REQUIRE_OK(status);
    move_items(other, 0, pair);
    twin_verify(other);
}

void run_merge(twin *pair, step request)
{
    twin *other = other_twin(pair, request);
    REQUIRE_OK(sabst_merge(pair->tree, other->tree));
    if (pair->size && other->size) {
        const twin *smaller = pair->size < other->size ? pair : other;
        const twin *larger = smaller == pair ? other : pair;
        const int median = smaller->items[(smaller->size - 1) / 2].number;
        sabst_cost cost = model_path_cost(&larger->shape, median);
        cost.cost = sabst_last_cost(pair->tree).cost;
        REQUIRE_AT_MOST(cost.depth + smaller->size - 1, cost.cost);
        expect_operation(pair, SABST_OP_MERGE, median, cost);
    }
    size_t left = 0;
    for (size_t i = 0; i < other->size; i++) {
        if (twin_find(pair, other->items[i].number))
            other->items[left++] = other->items[i];
        else
            twin_add(pair, other->items[i]);
    }
    other->size = left;
    twin_adopt_shape(pair);
    twin_adopt_shape(other);
    twin_verify(other);
}

typedef struct copier {
    sandbox *box;
    const item *originals;
    item copies[KEY_LIMIT];
    size_t count;
    size_t fail_after;
} copier;

static sabst_status copy_item(sabst_datum *key, sabst_datum *value, void *context)
{
    copier *state = context;
    if (state->count == state->fail_after)
        return SABST_TOO_LARGE;
    const item *original = &state->originals[state->count];
    REQUIRE_EQUAL(key_number(state->box->options.keys, *key), original->number);
    REQUIRE_EQUAL(key->u != original->key.u, copies_keys(state->box));
    const size_t value_size = state->box->options.value_size;
    REQUIRE_EQUAL(value->u != original->value.u, value_size > 0);
    REQUIRE(!value_size || memcmp(value->p, original->value.p, value_size) == 0);

    const item copy = state->copies[state->count++] = sandbox_item(state->box, original->number);
    *key = copy.key;
    if (value_size && state->count % 2)
        memcpy(value->p, copy.value.p, value_size);
    else
        *value = copy.value;
    return SABST_OK;
}

void run_clone(twin *pair, step request)
{
    copier state;
    state.box = pair->sandbox;
    state.originals = pair->items;
    state.count = 0;
    state.fail_after = request.choice & 6 ? SIZE_MAX : twin_rank(pair, request.key);
    sabst_tree *tree = unwritten(pair);
    sabst_status status = sabst_clone(pair->tree, copy_item, &state, &tree);
    if (ran_out(pair, status) || state.fail_after < pair->size) {
        REQUIRE(!tree && (status == SABST_NO_MEMORY || status == SABST_TOO_LARGE));
        for (size_t i = 0; i < state.count; i++) {
            expect_key_released(pair->sandbox, &state.copies[i]);
            expect_value_released(pair->sandbox, &state.copies[i]);
        }
        return;
    }
    REQUIRE_OK(status);
    REQUIRE_EQUAL(state.count, pair->size);
    twin *clone = other_twin(pair, request);
    twin_replace_tree(clone, tree, &pair->shape);
    for (size_t i = 0; i < state.count; i++)
        twin_add(clone, state.copies[i]);
    for (size_t i = 0; i < state.count; i++) {
        int number = pair->items[i].number;
        clone->shape.nodes[number] = pair->shape.nodes[number];
    }
    clone->shape.root = pair->shape.root;
    twin_adopt_entries(clone);
    twin_verify(clone);
}

static void adopt_balanced_shape(twin *pair)
{
    twin_adopt_shape(pair);
    for (size_t i = 0; i < pair->size; i++)
        REQUIRE_AT_MOST(model_path_cost(&pair->shape, pair->items[i].number).depth,
                        least_height(pair->size));
}

void run_rebalance(twin *pair, step request)
{
    (void)request;
    sabst_rebalance(pair->tree);
    adopt_balanced_shape(pair);
}

void run_write(twin *pair, step request)
{
    traversal order = request.choice & 1 ? POSTORDER : PREORDER;
    bool with_values = request.choice & 2;
    int numbers[KEY_LIMIT];
    sabst_datum keys[KEY_LIMIT];
    sabst_datum values[KEY_LIMIT];
    REQUIRE_OK((order == POSTORDER ? sabst_write_postorder : sabst_write_preorder)(
        pair->tree, keys, with_values ? values : NULL, pair->size));
    size_t count = model_write(&pair->shape, order, numbers);
    for (size_t i = 0; i < count; i++) {
        const item *held = twin_find(pair, numbers[i]);
        REQUIRE_EQUAL(keys[i].u, held->key.u);
        REQUIRE(!with_values || values[i].u == held->value.u);
    }
}

typedef sabst_status load_fn(sabst_tree *, const sabst_datum *, const sabst_datum *, size_t);

/* Sees to the contents, and leaves the shape to the caller. */
static sabst_status load_with(load_fn *load, twin *pair, const int *numbers, size_t count,
                              bool with_values, bool in_order)
{
    sabst_datum keys[KEY_LIMIT];
    sabst_datum values[KEY_LIMIT];
    item offered[KEY_LIMIT];
    keys[0] = values[0] = sabst_uint(0);
    for (size_t i = 0; i < count; i++) {
        offered[i] = sandbox_item(pair->sandbox, numbers[i]);
        if (!with_values)
            sandbox_new_value(pair->sandbox, &offered[i], true);
        keys[i] = offered[i].key;
        values[i] = offered[i].value;
    }
    sabst_status status = load(pair->tree, keys, with_values ? values : NULL, count);
    if (pair->size)
        REQUIRE_EQUAL(status, SABST_NOT_EMPTY);
    else if (!ran_out(pair, status))
        REQUIRE_EQUAL(status, in_order ? SABST_OK : SABST_OUT_OF_ORDER);
    for (size_t i = 0; i < count; i++) {
        if (status == SABST_OK)
            twin_add(pair, offered[i]);
        else
            key_free(kind_of(pair), keys[i]);
    }
    twin_adopt_entries(pair);
    return status;
}

sabst_status twin_load(twin *pair, traversal order, const int *numbers, size_t count,
                       bool with_values)
{
    bool in_order = !pair->size && model_load(&pair->shape, order, numbers, count);
    sabst_status status = load_with(order == PREORDER ? sabst_load_preorder : sabst_load_postorder,
                                    pair, numbers, count, with_values, in_order);
    if (!pair->size)
        pair->shape.root = NO_KEY;
    model_repair(&pair->shape);
    return status;
}

static void load_sorted(twin *pair, const int *numbers, size_t count, bool with_values)
{
    bool ascending = true;
    for (size_t i = 1; i < count; i++)
        ascending = ascending && numbers[i - 1] < numbers[i];
    if (load_with(sabst_load_sorted, pair, numbers, count, with_values, ascending) == SABST_OK)
        adopt_balanced_shape(pair);
}

/* Loads another twin's keys, sometimes with one of them overwritten. */
void run_load(twin *pair, step request)
{
    const twin *source = other_twin(pair, request);
    bool with_values = request.choice & 2;
    bool sorted = request.choice & 4;
    traversal order = request.choice & 8 ? POSTORDER : PREORDER;
    int numbers[KEY_LIMIT];
    size_t count = model_write(&source->shape, order, numbers);
    for (size_t i = 0; sorted && i < count; i++)
        numbers[i] = source->items[i].number;
    if (count && request.choice & 16)
        numbers[(size_t)request.far_key % count] = request.key;
    if (request.choice & 96)
        twin_clear(pair);
    if (sorted)
        load_sorted(pair, numbers, count, with_values);
    else
        twin_load(pair, order, numbers, count, with_values);
}

/* The new tree sometimes has another algorithm and deletion, which sabst_join() allows. */
void run_recreate(twin *pair, step request)
{
    sabst_options options = pair->sandbox->options;
    if (request.choice < 4 * NINE_CONFIGURATIONS) {
        sabst_options variant = configuration(request.choice % NINE_CONFIGURATIONS);
        options.algorithm = variant.algorithm;
        options.deletion = variant.deletion;
    }
    sabst_tree *tree = unwritten(pair);
    sabst_status status = sabst_create(&options, &tree);
    if (ran_out(pair, status)) {
        REQUIRE(!tree);
        return;
    }
    REQUIRE_OK(status);
    twin_replace_tree(pair, tree,
                      &(model){.algorithm = options.algorithm, .deletion = options.deletion});
}
