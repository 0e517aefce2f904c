#include "twin.h"

#include "require.h"
#include "trees.h"

enum { KEYS, VALUES };

static void ledger_add(ledger *book, uint64_t digest)
{
    book->count++;
    book->checksum += random_next(&digest);
}

/* A copy is known by what it holds, and any other value by its bits. Zeros give zero. */
static uint64_t digest_value(const sandbox *box, sabst_datum value)
{
    const size_t size = box->options.value_size;
    uint64_t digest = 0;
    size_t done = 0;
    for (uint64_t word; done + sizeof word <= size; done += sizeof word) {
        memcpy(&word, value.s + done, sizeof word);
        digest = digest * 257 + word;
    }
    for (; done < size; done++)
        digest = digest * 257 + (unsigned char)value.s[done];
    return size ? digest : value.u;
}

static void require_balanced_books(const sandbox *box)
{
    REQUIRE_EQUAL(box->released[KEYS].count, box->due[KEYS].count);
    REQUIRE_EQUAL(box->released[KEYS].checksum, box->due[KEYS].checksum);
    REQUIRE_EQUAL(box->released[VALUES].count, box->due[VALUES].count);
    REQUIRE_EQUAL(box->released[VALUES].checksum, box->due[VALUES].checksum);
}

static void release_key(sabst_datum key, void *context)
{
    sandbox *box = context;
    ledger_add(&box->released[KEYS],
               copies_keys(box) ? (uint64_t)key_number(box->options.keys, key) : key.u);
    if (!copies_keys(box))
        key_free(box->options.keys, key);
}

static void release_value(sabst_datum value, void *context)
{
    sandbox *box = context;
    ledger_add(&box->released[VALUES], digest_value(box, value));
}

static void hear(sabst_operation operation, sabst_datum key, const sabst_cost *cost, void *context)
{
    twin *pair = context;
    require_balanced_books(pair->sandbox); /* No destructor has run yet. */
    REQUIRE(pair->observed && pair->heard_count < BATCH_LIMIT);
    pair->heard[pair->heard_count++] =
        (observation){operation, key_number(pair->sandbox->options.keys, key), *cost};
}

sandbox *sandbox_new(sabst_options options, bool destructors)
{
    sandbox *box = calloc(1, sizeof *box);
    REQUIRE(box);
    allocator_attach(&box->allocator, &options);
    options.context = box;
    options.destroy_key = destructors ? release_key : NULL;
    options.destroy_value = destructors ? release_value : NULL;
    box->options = options;
    for (twin *pair = box->twins; pair < box->twins + TWINS; pair++) {
        pair->sandbox = box;
        pair->tree = tree_new(&options);
        pair->shape = model_new(&options, KEY_LIMIT);
    }
    return box;
}

void sandbox_free(sandbox *box)
{
    size_t calls = box->allocator.calls;
    for (twin *pair = box->twins; pair < box->twins + TWINS; pair++) {
        twin_replace_tree(pair, NULL, &pair->shape);
        model_free(&pair->shape);
    }
    require_balanced_books(box);
    REQUIRE_EQUAL(box->allocator.calls, calls);
    REQUIRE(allocator_is_clean(&box->allocator));
    free(box);
}

void sandbox_new_value(sandbox *box, item *offered, bool is_zero)
{
    offered->is_value_in_entry = false;
    offered->value = sabst_uint(is_zero ? 0 : random_next(&box->last_value));
    offered->value_digest = offered->value.u;
    if (is_zero || !box->options.value_size)
        return;
    unsigned char *bytes = box->offered_values[box->offered_count++ % KEY_LIMIT];
    for (size_t i = 0; i < box->options.value_size; i++)
        bytes[i] = (unsigned char)random_next(&box->last_value);
    offered->value = sabst_ptr(bytes);
    offered->value_digest = digest_value(box, offered->value);
}

item sandbox_item(sandbox *box, int number)
{
    item offered = {.number = number, .key = key_new(box->options.keys, number)};
    sandbox_new_value(box, &offered, false);
    return offered;
}

void sandbox_free_key(const sandbox *box, const item *held)
{
    if (!held->is_key_in_entry)
        key_free(box->options.keys, held->key);
}

void expect_key_released(sandbox *box, const item *held)
{
    if (box->options.destroy_key)
        ledger_add(&box->due[KEYS], copies_keys(box) ? (uint64_t)held->number : held->key.u);
    if (!box->options.destroy_key || copies_keys(box))
        sandbox_free_key(box, held);
}

void expect_value_released(sandbox *box, const item *held)
{
    if (box->options.destroy_value)
        ledger_add(&box->due[VALUES], held->value_digest);
}

void expect_operation(twin *pair, sabst_operation operation, int number, sabst_cost cost)
{
    pair->last = cost;
    add_cost(&pair->total, cost);
    if (!pair->observed)
        return;
    REQUIRE(pair->heard_checked < pair->heard_count);
    const observation *heard = &pair->heard[pair->heard_checked++];
    REQUIRE_EQUAL(heard->operation, operation);
    REQUIRE_EQUAL(heard->number, number);
    require_same_cost(heard->cost, cost);
}

bool expect_any_hit(twin *pair, sabst_operation operation, int number)
{
    if (!(pair->observed ? pair->heard[pair->heard_checked].cost : sabst_last_cost(pair->tree))
             .hits)
        return false;
    REQUIRE(pair->sandbox->options.flags & SABST_LOOKASIDE && twin_find(pair, number));
    expect_operation(pair, operation, number, (sabst_cost){.operations = 1, .hits = 1});
    pair->sandbox->hits++;
    return true;
}

void expect_items_released(twin *pair, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++) {
        expect_key_released(pair->sandbox, &pair->items[i]);
        expect_value_released(pair->sandbox, &pair->items[i]);
    }
    twin_drop(pair, start, end);
}

size_t twin_rank(const twin *pair, int number)
{
    size_t rank = 0;
    while (rank < pair->size && pair->items[rank].number < number)
        rank++;
    return rank;
}

item *twin_at(twin *pair, size_t index)
{
    return index < pair->size ? &pair->items[index] : NULL;
}

item *twin_find(twin *pair, int number)
{
    item *ceiling = twin_at(pair, twin_rank(pair, number));
    return ceiling && ceiling->number == number ? ceiling : NULL;
}

void twin_add(twin *pair, item added)
{
    size_t index = pair->size++;
    for (; index && pair->items[index - 1].number > added.number; index--)
        pair->items[index] = pair->items[index - 1];
    pair->items[index] = added;
}

void twin_drop(twin *pair, size_t start, size_t end)
{
    memmove(pair->items + start, pair->items + end, (pair->size - end) * sizeof(item));
    pair->size -= end - start;
}

void twin_observe(twin *pair, bool observed)
{
    pair->observed = observed;
    sabst_observe(pair->tree, observed ? hear : NULL, pair);
}

void twin_replace_tree(twin *pair, sabst_tree *tree, const model *algorithms)
{
    sabst_destroy(pair->tree);
    expect_items_released(pair, 0, pair->size);
    pair->tree = tree;
    pair->shape.root = NO_KEY;
    pair->shape.algorithm = algorithms->algorithm;
    pair->shape.deletion = algorithms->deletion;
    pair->last = pair->total = (sabst_cost){0};
    pair->observed = false;
    pair->reserved = 0;
}

/* From here on, each copy must keep its address and its contents without what was offered. */
static void adopt_copies(twin *pair)
{
    sandbox *box = pair->sandbox;
    for (item *held = pair->items; held < pair->items + pair->size; held++) {
        if (copies_keys(box) && !held->is_key_in_entry) {
            REQUIRE(sabst_key(pair->tree, held->entry).p != held->key.p);
            sandbox_free_key(box, held);
            held->key = sabst_key(pair->tree, held->entry);
            held->is_key_in_entry = true;
        }
        if (box->options.value_size && !held->is_value_in_entry) {
            held->value = sabst_value(pair->tree, held->entry);
            held->is_value_in_entry = true;
        }
    }
    for (size_t i = 0; i < box->offered_count && i < KEY_LIMIT; i++)
        memset(box->offered_values[i], 0xDD, LARGEST_VALUE);
    box->offered_count = 0;
}

void twin_adopt_entries(twin *pair)
{
    sabst_entry *entry = sabst_first(pair->tree);
    for (size_t i = 0; i < pair->size; i++, entry = sabst_next(pair->tree, entry))
        if (!pair->items[i].entry)
            pair->items[i].entry = entry;
    adopt_copies(pair);
}

void twin_adopt_shape(twin *pair)
{
    sabst_datum keys[KEY_LIMIT];
    int numbers[KEY_LIMIT];
    REQUIRE_EQUAL(sabst_size(pair->tree), pair->size);
    REQUIRE_OK(sabst_write_preorder(pair->tree, keys, NULL, KEY_LIMIT));
    for (size_t i = 0; i < pair->size; i++)
        numbers[i] = key_number(pair->sandbox->options.keys, keys[i]);
    REQUIRE(model_load(&pair->shape, PREORDER, numbers, pair->size));
}

static void verify_contents(const twin *pair)
{
    const sabst_tree *tree = pair->tree;
    REQUIRE_EQUAL(sabst_size(tree), pair->size);
    const sabst_entry *before = NULL;
    const sabst_entry *entry = sabst_first(tree);
    for (const item *held = pair->items; held < pair->items + pair->size; held++) {
        REQUIRE(entry && entry == held->entry);
        REQUIRE_EQUAL(sabst_key(tree, entry).u, held->key.u);
        REQUIRE_EQUAL(sabst_value(tree, entry).u, held->value.u);
        REQUIRE_EQUAL(digest_value(pair->sandbox, held->value), held->value_digest);
        REQUIRE(sabst_prev(tree, entry) == before);
        before = entry;
        entry = sabst_next(tree, entry);
    }
    REQUIRE(!entry);
    REQUIRE(sabst_last(tree) == before);
}

static int number_of(const twin *pair, const sabst_entry *entry)
{
    return entry ? key_number(pair->sandbox->options.keys, sabst_key(pair->tree, entry)) : NO_KEY;
}

static void verify_shape(const twin *pair)
{
    REQUIRE_EQUAL(number_of(pair, sabst_root(pair->tree)), pair->shape.root);
    for (const item *held = pair->items; held < pair->items + pair->size; held++) {
        const int *child = pair->shape.nodes[held->number].child;
        REQUIRE_EQUAL(number_of(pair, sabst_left(pair->tree, held->entry)), child[TO_LEFT]);
        REQUIRE_EQUAL(number_of(pair, sabst_right(pair->tree, held->entry)), child[TO_RIGHT]);
    }
}

void twin_verify(twin *pair)
{
    adopt_copies(pair);
    const char *problem = "";
    sabst_status status = sabst_check(pair->tree, &problem);
    if (problem)
        require_failed(__FILE__, __LINE__, problem, status, SABST_OK);
    REQUIRE_OK(status);
    verify_contents(pair);
    verify_shape(pair);
    require_same_cost(sabst_last_cost(pair->tree), pair->last);
    require_same_cost(sabst_total_cost(pair->tree), pair->total);
    require_balanced_books(pair->sandbox);
    REQUIRE_EQUAL(pair->heard_count, pair->heard_checked);
    pair->heard_count = pair->heard_checked = 0;
}
