/* sabst's map holding the copies itself, and holding pointers to blocks from malloc. */
#include "serve.h"

static sabst_tree *create(sabst_options options)
{
    options.keys = STRING_KEYS ? SABST_KEYS_STRING : SABST_KEYS_INT;
    sabst_tree *map;
    const sabst_status status = sabst_create(&options, &map);
    require(status == SABST_OK, sabst_status_text(status));
    return map;
}

static inline sabst_entry *find_or_insert(sabst_tree *map, sabst_datum key)
{
    sabst_entry *entry;
    const sabst_status status = sabst_insert(map, key, sabst_ptr(NULL), &entry);
    require(status == SABST_OK || status == SABST_EXISTS, "sabst_insert failed");
    return entry;
}

static uint64_t count_with(uint32_t flags, struct requests requests)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.flags = flags | (STRING_KEYS ? SABST_COPY_KEYS : 0);
    options.value_size = sizeof(struct tally);
    sabst_tree *map = create(options);
    uint64_t checksum = 0;
    for (size_t i = 0; i < requests.count; i++) {
        const sabst_entry *entry = find_or_insert(map, requests.keys[i]);
        checksum = fold(checksum, count_in(sabst_value(map, entry).p));
    }
    sabst_destroy(map);
    return checksum;
}

static uint64_t serve_plain(void *nothing, struct requests requests)
{
    (void)nothing;
    return count_with(0, requests);
}

static uint64_t serve_cached(void *nothing, struct requests requests)
{
    (void)nothing;
    return count_with(SABST_LOOKASIDE, requests);
}

#if STRING_KEYS
/* Only a new word is copied, at the price of a second search. Its count is the value itself. */
static inline uint64_t count_by_hand(sabst_tree *map, sabst_datum key)
{
    sabst_entry *entry = sabst_find(map, key);
    if (!entry) {
        char *copy = strdup(key.s);
        require(copy != NULL, "out of memory");
        entry = find_or_insert(map, sabst_ptr(copy));
    }
    const uint64_t count = sabst_value(map, entry).u + 1;
    sabst_set_value(map, entry, sabst_uint(count));
    return count;
}
#else
static inline uint64_t count_by_hand(sabst_tree *map, sabst_datum key)
{
    sabst_entry *entry = find_or_insert(map, key);
    struct tally *tally = sabst_value(map, entry).p;
    if (!tally) {
        tally = allocate(sizeof *tally);
        *tally = (struct tally){{0}};
        sabst_set_value(map, entry, sabst_ptr(tally));
    }
    return count_in(tally);
}
#endif

static void release(sabst_datum block, void *context)
{
    (void)context;
    free(block.p);
}

static uint64_t serve_by_hand(void *nothing, struct requests requests)
{
    (void)nothing;
    sabst_options options = SABST_OPTIONS_INIT;
    options.destroy_key = STRING_KEYS ? release : NULL;
    options.destroy_value = STRING_KEYS ? NULL : release;
    sabst_tree *map = create(options);
    uint64_t checksum = 0;
    for (size_t i = 0; i < requests.count; i++)
        checksum = fold(checksum, count_by_hand(map, requests.keys[i]));
    sabst_destroy(map);
    return checksum;
}

COPIES(sabst, serve_plain);
COPIES(lookaside, serve_cached);
COPIES(by_hand, serve_by_hand);
