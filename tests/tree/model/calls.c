#include "call_families.h"

static void run_observe(twin *pair, step request)
{
    twin_observe(pair, request.choice & 1);
}

static void run_reset_cost(twin *pair, step request)
{
    (void)request;
    sabst_reset_cost(pair->tree);
    pair->last = pair->total = (sabst_cost){0};
}

void twin_clear(twin *pair)
{
    sabst_clear(pair->tree);
    expect_items_released(pair, 0, pair->size);
    pair->shape.root = NO_KEY;
    pair->reserved = 0;
}

static void run_clear(twin *pair, step request)
{
    (void)request;
    twin_clear(pair);
}

static void run_reserve(twin *pair, step request)
{
    const sabst_status status = sabst_reserve(pair->tree, request.choice);
    if (ran_out(pair, status))
        return;
    REQUIRE_OK(status);
    if (pair->reserved < request.choice)
        pair->reserved = request.choice;
}

static void run_trim(twin *pair, step request)
{
    (void)request;
    sabst_trim(pair->tree);
    pair->reserved = 0;
}

const call_traits api_calls[CALL_COUNT] = {
    [CALL_FIND] = {"find", run_search, .keyed = true, .cached = true},
    [CALL_INSERT] = {"insert", run_insert, .keyed = true, .allocates = true, .cached = true},
    [CALL_REMOVE] = {"remove", run_remove, .keyed = true, .deletes = true},
    [CALL_FLOOR] = {"floor", run_search, .keyed = true, .cached = true},
    [CALL_CEILING] = {"ceiling", run_search, .keyed = true, .cached = true},
    [CALL_LOWER] = {"lower", run_search, .keyed = true, .cached = true},
    [CALL_HIGHER] = {"higher", run_search, .keyed = true, .cached = true},
    [CALL_RANK] = {"rank", run_rank, .keyed = true},
    [CALL_SELECT] = {"select", run_select, .keyed = true},
    [CALL_MINIMUM] = {"minimum", run_select, .keyed = false},
    [CALL_MAXIMUM] = {"maximum", run_select, .keyed = false},
    [CALL_PEEKS] = {"the const searches", run_peeks, .keyed = true},
    [CALL_REPLACE] = {"replace", run_replace, .keyed = true, .allocates = true, .cached = true},
    [CALL_PROBE] = {"search", run_probe, .keyed = true},
    [CALL_REKEY] = {"rekey", run_rekey, .keyed = true},
    [CALL_SET_VALUE] = {"set_value", run_set_value, .keyed = true},
    [CALL_TAKE] = {"take", run_remove, .keyed = true, .deletes = true},
    [CALL_REMOVE_ENTRY] = {"remove_entry", run_remove_entry, .keyed = true, .deletes = true},
    [CALL_PUSH] = {"push", run_insert, .keyed = true, .allocates = true, .cached = true},
    [CALL_INJECT] = {"inject", run_insert, .keyed = true, .allocates = true, .cached = true},
    [CALL_POP] = {"pop", run_remove_end, .deletes = true},
    [CALL_EJECT] = {"eject", run_remove_end, .deletes = true},
    [CALL_ROTATE] = {"rotate", run_rotate, .keyed = true},
    [CALL_ADJUST] = {"adjust", run_adjust, .keyed = true},
    [CALL_FIND_MANY] = {"find_many", run_find_many, .keyed = false, .cached = true},
    [CALL_INSERT_MANY] = {"insert_many", run_insert_many, .allocates = true, .cached = true},
    [CALL_REMOVE_RANGE] = {"remove_range", run_remove_range, .keyed = true},
    [CALL_SPLIT] = {"split", run_split, .keyed = true, .allocates = true},
    [CALL_JOIN] = {"join", run_join, .keyed = false},
    [CALL_MERGE] = {"merge", run_merge, .keyed = false},
    [CALL_CLONE] = {"clone", run_clone, .allocates = true},
    [CALL_REBALANCE] = {"rebalance", run_rebalance, .keyed = false},
    [CALL_WRITE] = {"write a traversal", run_write, .keyed = false},
    [CALL_LOAD] = {"load", run_load, .allocates = true},
    [CALL_RESERVE] = {"reserve", run_reserve, .allocates = true},
    [CALL_TRIM] = {"trim", run_trim, .keyed = false},
    [CALL_OBSERVE] = {"observe", run_observe, .keyed = false},
    [CALL_RESET_COST] = {"reset_cost", run_reset_cost, .keyed = false},
    [CALL_CLEAR] = {"clear", run_clear, .keyed = false},
    [CALL_RECREATE] = {"destroy and create", run_recreate, .allocates = true},
};

void sandbox_step(sandbox *box, step request)
{
    const call_traits *call = &api_calls[request.call];
    current_place.call = call->name;
    current_place.key = request.key;
    current_place.step++;

    twin *pair = &box->twins[request.twin];
    const bool is_cached = call->cached && box->options.flags & SABST_LOOKASIDE;
    /* Only an observer learns which requests of a batch were hits. */
    if (is_cached && !call->keyed && !pair->observed)
        twin_observe(pair, true);
    const bool stores = (call->cached && call->allocates) || request.call == CALL_LOAD;
    const size_t most_stored = call->keyed ? 1 : call->cached ? BATCH_LIMIT : KEY_LIMIT;
    const bool copies_strings = box->options.flags & SABST_COPY_KEYS; /* some of which are long */
    const bool allocates = call->allocates || (request.call == CALL_REKEY && copies_strings);
    const bool is_covered = stores && pair->reserved >= most_stored && !copies_strings;
    const size_t size = request.call == CALL_LOAD && request.choice & 96 ? 0 : pair->size;

    size_t requests = box->allocator.calls;
    box->allocator.refusals = 0;
    call->run(pair, request);
    twin_verify(pair);
    if (is_covered || !(allocates || is_cached))
        REQUIRE_EQUAL(box->allocator.calls, requests);
    if (stores)
        pair->reserved -= pair->size - size < pair->reserved ? pair->size - size : pair->reserved;
}

bool ran_out(const twin *pair, sabst_status status)
{
    REQUIRE(status != SABST_NO_MEMORY || pair->sandbox->allocator.refusals);
    return status == SABST_NO_MEMORY;
}

size_t draw_batch(step request, int numbers[BATCH_LIMIT])
{
    int low = request.key < request.far_key ? request.key : request.far_key;
    uint64_t width = (uint64_t)abs(request.key - request.far_key) + 1;
    uint64_t seed = (uint64_t)request.key << 8 | request.choice;
    size_t count = (size_t)random_below(&seed, width < BATCH_LIMIT ? width + 2 : BATCH_LIMIT + 1);
    for (size_t i = 0; i < count; i++)
        numbers[i] = low + (int)random_below(&seed, width);
    return count;
}
