/*
 * A real tree beside all that it should be: a sorted array for its contents, the naive model for
 * its shape and costs, and a ledger for what it releases. calls.h makes calls on both.
 */
#ifndef TESTING_TWIN_H
#define TESTING_TWIN_H

#include "allocator.h"
#include "keys.h"
#include "model.h"

enum { TWINS = 3, BATCH_LIMIT = 100, LARGEST_VALUE = 48 };

/*
 * Where a tree makes copies, `key` and `value` point to what was offered until the step is
 * verified. That memory is then freed or wiped, and they point to the entry's copies.
 */
typedef struct item {
    int number;
    bool is_key_in_entry;
    bool is_value_in_entry;
    sabst_datum key;
    sabst_datum value;
    sabst_entry *entry;
    uint64_t value_digest; /* What the value holds. */
} item;

/* Sums up a multiset of keys or values. */
typedef struct ledger {
    uint64_t count;
    uint64_t checksum;
} ledger;

typedef struct observation {
    sabst_operation operation;
    int number;
    sabst_cost cost;
} observation;

typedef struct twin {
    struct sandbox *sandbox;
    sabst_tree *tree;
    item items[KEY_LIMIT]; /* Sorted. */
    size_t size;
    model shape;
    sabst_cost last;
    sabst_cost total;
    size_t reserved; /* Insertions that must not allocate. */
    bool observed;
    observation heard[BATCH_LIMIT]; /* During the current call. */
    size_t heard_count;
    size_t heard_checked;
} twin;

/* Twins that can exchange entries, and what they share. */
typedef struct sandbox {
    sabst_options options;
    test_allocator allocator;
    twin twins[TWINS];
    ledger released[2]; /* Keys, then values. */
    ledger due[2];
    uint64_t last_value;
    uint64_t hits;
    unsigned char offered_values[KEY_LIMIT][LARGEST_VALUE]; /* During the current step. */
    size_t offered_count;
} sandbox;

sandbox *sandbox_new(sabst_options options, bool destructors);

/* Destroys the trees, and requires that everything was released and freed. */
void sandbox_free(sandbox *box);

/* A new key and a value never used before, not yet in any tree. */
item sandbox_item(sandbox *box, int number);

/* Gives the item a new value; or with `is_zero`, the one that stands for a NULL array. */
void sandbox_new_value(sandbox *box, item *offered, bool is_zero);

static inline bool copies_keys(const sandbox *box)
{
    return box->options.key_size || box->options.flags & SABST_COPY_KEYS;
}

/* Frees the item's key, unless that is an entry's copy. */
void sandbox_free_key(const sandbox *box, const item *held);

/* States that a tree has released the item's key, or its value. */
void expect_key_released(sandbox *box, const item *held);
void expect_value_released(sandbox *box, const item *held);

/* States that the tree has counted this operation, and told any observer. */
void expect_operation(twin *pair, sabst_operation operation, int number, sabst_cost cost);

/*
 * Asks the tree whether its lookaside served the request, which is up to it if the key is present.
 * If so, states that operation. If not, the caller must state what the model does for it.
 */
bool expect_any_hit(twin *pair, sabst_operation operation, int number);

/* States that the tree has released the items from index `start` up to `end`, and drops them. */
void expect_items_released(twin *pair, size_t start, size_t end);

/* How many keys are less than `number`. */
size_t twin_rank(const twin *pair, int number);

/* The item at `index`, or NULL if that is past either end. */
item *twin_at(twin *pair, size_t index);
item *twin_find(twin *pair, int number);

void twin_add(twin *pair, item added);
void twin_drop(twin *pair, size_t start, size_t end);
void twin_observe(twin *pair, bool observed);

/* Destroys the twin's tree, and takes on a new one, whose items the caller then adds. */
void twin_replace_tree(twin *pair, sabst_tree *tree, const model *algorithms);

/* For calls that make entries and do not return them. Also takes on any copies. */
void twin_adopt_entries(twin *pair);

/* For calls whose contract leaves the shape open. */
void twin_adopt_shape(twin *pair);

/* Requires that the tree is in every way what it should be. */
void twin_verify(twin *pair);

#endif
