/* The calls that store and remove entries. */
#include "call_families.h"

/* States that `offered` was passed to an insertion. Returns the status that it should have had. */
static sabst_status expect_insert(twin *pair, item offered)
{
    if (!expect_any_hit(pair, SABST_OP_INSERT, offered.number))
        expect_operation(pair, SABST_OP_INSERT, offered.number,
                         model_insert(&pair->shape, offered.number));
    const item *resident = twin_find(pair, offered.number);
    if (!resident) {
        twin_add(pair, offered);
        return SABST_OK;
    }
    REQUIRE(!offered.entry || offered.entry == resident->entry);
    key_free(kind_of(pair), offered.key);
    return SABST_EXISTS;
}

/* Insert, push and inject. */
void run_insert(twin *pair, step request)
{
    item offered = sandbox_item(pair->sandbox, request.key);
    sabst_entry **entry = request.choice & 1 ? &offered.entry : NULL;
    if (entry)
        *entry = unwritten(pair);

    bool in_order = true;
    sabst_status status;
    if (request.call == CALL_PUSH) {
        in_order = twin_rank(pair, request.key) == pair->size;
        status = sabst_push(pair->tree, offered.key, offered.value, entry);
    } else if (request.call == CALL_INJECT) {
        in_order = twin_rank(pair, request.key + 1) == 0;
        status = sabst_inject(pair->tree, offered.key, offered.value, entry);
    } else {
        status = sabst_insert(pair->tree, offered.key, offered.value, entry);
    }

    if (ran_out(pair, status) || !in_order) {
        REQUIRE_EQUAL(status, in_order ? SABST_NO_MEMORY : SABST_OUT_OF_ORDER);
        REQUIRE(!offered.entry && (!in_order || !twin_find(pair, request.key)));
        key_free(kind_of(pair), offered.key);
        return;
    }
    REQUIRE(!entry || *entry);
    REQUIRE_EQUAL(status, expect_insert(pair, offered));
    twin_adopt_entries(pair);
}

/* A copy is overwritten where it is. */
static void expect_new_value(twin *pair, item *held, const item *offered)
{
    if (held->value.u != offered->value.u)
        expect_value_released(pair->sandbox, held);
    held->value = held->is_value_in_entry ? held->value : offered->value;
    held->value_digest = offered->value_digest;
}

static void expect_new_key(twin *pair, item *held, int number, sabst_datum key)
{
    if (held->key.u == key.u)
        return;
    expect_key_released(pair->sandbox, held);
    held->number = number;
    held->key = key;
    held->is_key_in_entry = false;
}

void run_replace(twin *pair, step request)
{
    item offered = sandbox_item(pair->sandbox, request.key);
    item *resident = twin_find(pair, request.key);
    if (resident && request.choice & 2) {
        key_free(kind_of(pair), offered.key);
        offered.key = resident->key;
    }
    if (resident && request.choice & 4) {
        offered.value = resident->value;
        offered.value_digest = resident->value_digest;
    }
    sabst_entry **entry = request.choice & 1 ? &offered.entry : NULL;
    if (entry)
        *entry = unwritten(pair);

    sabst_status status = sabst_replace(pair->tree, offered.key, offered.value, entry);
    if (ran_out(pair, status)) {
        REQUIRE(!resident && !offered.entry);
        key_free(kind_of(pair), offered.key);
        return;
    }
    REQUIRE_OK(status);
    REQUIRE(!entry || *entry);
    if (!resident) {
        expect_insert(pair, offered);
        twin_adopt_entries(pair);
        return;
    }
    REQUIRE(!entry || *entry == resident->entry);
    if (!expect_any_hit(pair, SABST_OP_INSERT, request.key))
        expect_operation(pair, SABST_OP_INSERT, request.key,
                         model_search(&pair->shape, request.key));
    expect_new_key(pair, resident, offered.number, offered.key);
    expect_new_value(pair, resident, &offered);
}

void run_rekey(twin *pair, step request)
{
    const item *held = ceiling_of(pair, request.key);
    const bool is_identical = held && request.choice % 8 == 0;
    const int number = is_identical ? held->number : request.far_key;
    const sabst_datum key = is_identical ? held->key : key_new(kind_of(pair), number);
    const sabst_status status = sabst_rekey(pair->tree, entry_of(held), key);
    if (!held || ran_out(pair, status)) {
        REQUIRE(held ? !is_identical && strlen(key.s) > 15 : status == SABST_INVALID_ARGUMENT);
        key_free(kind_of(pair), key);
        return;
    }
    sabst_cost cost = model_path_cost(&pair->shape, held->number);
    cost.cost = sabst_last_cost(pair->tree).cost;
    REQUIRE(cost.depth <= cost.cost && cost.cost <= 3 * pair->size);
    expect_operation(pair, SABST_OP_REKEY, number, cost);

    if (number != held->number && twin_find(pair, number)) {
        REQUIRE_EQUAL(status, SABST_EXISTS);
        key_free(kind_of(pair), key);
    } else {
        REQUIRE_OK(status);
        item moved = *held;
        expect_new_key(pair, &moved, number, key);
        const size_t rank = twin_rank(pair, held->number);
        twin_drop(pair, rank, rank + 1);
        twin_add(pair, moved);
    }
    twin_adopt_shape(pair);
}

void run_set_value(twin *pair, step request)
{
    item *held = ceiling_of(pair, request.key);
    item offered = {0};
    sandbox_new_value(pair->sandbox, &offered, request.choice % 8 == 2);
    if (held && request.choice & 1)
        offered = *held;
    REQUIRE_EQUAL(sabst_set_value(pair->tree, entry_of(held), offered.value),
                  held ? SABST_OK : SABST_INVALID_ARGUMENT);
    if (held)
        expect_new_value(pair, held, &offered);
}

void run_insert_many(twin *pair, step request)
{
    bool with_values = request.choice & 1;
    bool with_entries = request.choice & 2;
    bool with_statuses = request.choice & 4;
    int numbers[BATCH_LIMIT];
    sabst_datum keys[BATCH_LIMIT] = {{0}};
    sabst_datum values[BATCH_LIMIT] = {{0}};
    sabst_entry *entries[BATCH_LIMIT];
    sabst_status statuses[BATCH_LIMIT];
    item offered[BATCH_LIMIT];
    size_t count = draw_batch(request, numbers);
    for (size_t i = 0; i < count; i++) {
        offered[i] = sandbox_item(pair->sandbox, numbers[i]);
        if (!with_values)
            sandbox_new_value(pair->sandbox, &offered[i], true);
        keys[i] = offered[i].key;
        values[i] = offered[i].value;
        entries[i] = unwritten(pair);
        statuses[i] = SABST_CORRUPT;
    }

    sabst_status status =
        sabst_insert_many(pair->tree, keys, with_values ? values : NULL, count,
                          with_entries ? entries : NULL, with_statuses ? statuses : NULL);
    if (ran_out(pair, status)) {
        for (size_t i = 0; i < count; i++) {
            REQUIRE(entries[i] == unwritten(pair) && statuses[i] == SABST_CORRUPT);
            key_free(kind_of(pair), keys[i]);
        }
        return;
    }
    REQUIRE_OK(status);
    for (size_t i = 0; i < count; i++) {
        REQUIRE(entries[i]);
        offered[i].entry = with_entries ? entries[i] : NULL;
        sabst_status expected = expect_insert(pair, offered[i]);
        REQUIRE(!with_statuses || statuses[i] == expected);
    }
    twin_adopt_entries(pair);
}

/* Where a call hands back a key and a value. Either may be left out. */
typedef struct receipt {
    sabst_datum *key;
    sabst_datum *value;
} receipt;

static receipt receipt_for(step request, item *taken)
{
    return (receipt){request.choice & 1 ? &taken->key : NULL,
                     request.choice & 2 ? &taken->value : NULL};
}

/* A copy cannot be handed over. Asking for one must be refused, and so change nothing. */
static bool was_refused(const twin *pair, sabst_status status, const receipt *taken)
{
    const bool asks_for_copy = (taken->key && copies_keys(pair->sandbox)) ||
                               (taken->value && pair->sandbox->options.value_size);
    REQUIRE_EQUAL(status == SABST_INVALID_ARGUMENT, asks_for_copy);
    return asks_for_copy;
}

/* With a receipt, the item was taken. Without, it was released. */
static void expect_delete(twin *pair, int number, sabst_status status, const receipt *taken)
{
    if (taken && was_refused(pair, status, taken))
        return;
    const item *held = twin_find(pair, number);
    size_t rank = twin_rank(pair, number);
    REQUIRE_EQUAL(status, held ? SABST_OK : SABST_NOT_FOUND);
    expect_operation(pair, SABST_OP_DELETE, number, model_delete(&pair->shape, number));
    if (held && taken) {
        REQUIRE(!taken->key || taken->key->u == held->key.u);
        REQUIRE(!taken->value || taken->value->u == held->value.u);
        sandbox_free_key(pair->sandbox, held);
        twin_drop(pair, rank, rank + 1);
    } else if (held) {
        expect_items_released(pair, rank, rank + 1);
    }
}

/* Remove and take. */
void run_remove(twin *pair, step request)
{
    sabst_datum key = key_new(kind_of(pair), request.key);
    item output = {0};
    receipt taken = receipt_for(request, &output);
    if (request.call == CALL_TAKE)
        expect_delete(pair, request.key, sabst_take(pair->tree, key, taken.key, taken.value),
                      &taken);
    else
        expect_delete(pair, request.key, sabst_remove(pair->tree, key), NULL);
    key_free(kind_of(pair), key);
}

void run_remove_entry(twin *pair, step request)
{
    const item *held = ceiling_of(pair, request.key);
    sabst_status status = sabst_remove_entry(pair->tree, entry_of(held));
    if (held)
        expect_delete(pair, held->number, status, NULL);
    else
        REQUIRE_EQUAL(status, SABST_INVALID_ARGUMENT);
}

/* Pop and eject. */
void run_remove_end(twin *pair, step request)
{
    bool is_pop = request.call == CALL_POP;
    const item *held = twin_at(pair, is_pop ? pair->size - 1 : 0);
    item output = {0};
    receipt taken = receipt_for(request, &output);
    sabst_status status = (is_pop ? sabst_pop : sabst_eject)(pair->tree, taken.key, taken.value);
    if (held)
        expect_delete(pair, held->number, status, &taken);
    else if (!was_refused(pair, status, &taken))
        REQUIRE_EQUAL(status, SABST_NOT_FOUND);
}

void run_remove_range(twin *pair, step request)
{
    sabst_datum low = key_new(kind_of(pair), request.key);
    sabst_datum high = key_new(kind_of(pair), request.far_key);
    size_t removed = sabst_remove_range(pair->tree, low, high);
    key_free(kind_of(pair), low);
    key_free(kind_of(pair), high);
    if (request.key > request.far_key) {
        REQUIRE_EQUAL(removed, 0);
        return;
    }
    sabst_cost cost = model_path_cost(&pair->shape, request.key);
    cost.cost = sabst_last_cost(pair->tree).cost;
    REQUIRE_AT_MOST(cost.depth, cost.cost);
    REQUIRE_AT_MOST(model_path_cost(&pair->shape, request.far_key).depth, cost.cost);
    REQUIRE_AT_MOST(cost.cost, 3 * pair->size);
    expect_operation(pair, SABST_OP_REMOVE_RANGE, request.key, cost);

    size_t start = twin_rank(pair, request.key);
    size_t end = twin_rank(pair, request.far_key + 1);
    REQUIRE_EQUAL(removed, end - start);
    expect_items_released(pair, start, end);
    twin_adopt_shape(pair);
}
