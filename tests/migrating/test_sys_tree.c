/* Both trees of sys/tree.h, beside the intrusive tree and the map. Each record is in all four. */
#include <sabst/intrusive.h>
#include <string.h>

#include "migrating.h"

struct record;
static void augment(struct record *record);
#define RB_AUGMENT(record) augment(record)
#include <bsd/sys/tree.h>

struct record {
    int key;
    RB_ENTRY(record) rb;
    SPLAY_ENTRY(record) splay;
    sabst_node node;
    sabst_entry *entry;
    int weight;
    int rb_sum;
    int node_sum;
};

static int by_key(const struct record *a, const struct record *b)
{
    return (a->key > b->key) - (a->key < b->key);
}

RB_HEAD(rb, record);
RB_GENERATE_INTERNAL(rb, record, rb, by_key, __attribute__((unused)) static)
SPLAY_HEAD(splay, record);
SPLAY_PROTOTYPE(splay, record, splay, by_key)
SPLAY_GENERATE(splay, record, splay, by_key)

/* These macros do not call RB_AUGMENT on every ancestor, so it has to climb. */
static void augment(struct record *record)
{
    for (; record; record = RB_PARENT(record, rb)) {
        const struct record *left = RB_LEFT(record, rb);
        const struct record *right = RB_RIGHT(record, rb);
        record->rb_sum = record->weight + (left ? left->rb_sum : 0) + (right ? right->rb_sum : 0);
    }
}

static struct record *owner(sabst_node *node)
{
    return SABST_OWNER(node, struct record, node);
}

static int compare_nodes(const sabst_node *a, const sabst_node *b, void *context)
{
    (void)context;
    return by_key(SABST_OWNER(a, const struct record, node),
                  SABST_OWNER(b, const struct record, node));
}

static int probe(const void *wanted, const sabst_node *node)
{
    return by_key(wanted, SABST_OWNER(node, const struct record, node));
}

static int sum_of(sabst_node *node)
{
    return node ? owner(node)->node_sum : 0;
}

static void summarize(sabst_node *node, void *context)
{
    (void)context;
    owner(node)->node_sum =
        owner(node)->weight + sum_of(sabst_node_left(node)) + sum_of(sabst_node_right(node));
}

struct trees {
    struct rb rb;
    struct splay splay;
    sabst_head head;
    sabst_tree *map;
    struct record records[STEPS];
};

static int set_up(void **state)
{
    static struct trees trees;
    memset(&trees, 0, sizeof trees);
    RB_INIT(&trees.rb);
    SPLAY_INIT(&trees.splay);
    *state = &trees;
    return sabst_create(NULL, &trees.map) != SABST_OK ||
           sabst_node_set_summary(&trees.head, summarize, NULL) != SABST_OK;
}

static int tear_down(void **state)
{
    sabst_destroy(((struct trees *)*state)->map);
    return 0;
}

static void assert_all_are(const struct trees *t, const struct record *record, sabst_node *node,
                           const sabst_entry *entry)
{
    assert_ptr_equal(owner(node), record);
    assert_ptr_equal(sabst_value(t->map, entry).p, record);
}

static void insert(struct trees *t, struct record *record, int key)
{
    *record = (struct record){.key = key, .weight = key + 1, .rb_sum = key + 1};
    const struct record *collision = RB_INSERT(rb, &t->rb, record);
    assert_ptr_equal(SPLAY_INSERT(splay, &t->splay, record), collision);

    const sabst_status expected = collision ? SABST_EXISTS : SABST_OK;
    sabst_node *resident;
    assert_int_equal(sabst_node_add_unique(&t->head, &record->node, compare_nodes, NULL, &resident),
                     expected);
    assert_int_equal(sabst_insert(t->map, sabst_int(key), sabst_ptr(record), &record->entry),
                     expected);
    assert_all_are(t, collision ? collision : record, resident, record->entry);
}

static void remove_record(struct trees *t, struct record *record)
{
    RB_REMOVE(rb, &t->rb, record);
    SPLAY_REMOVE(splay, &t->splay, record);
    assert_int_equal(sabst_node_remove(&t->head, &record->node), SABST_OK);
    assert_int_equal(sabst_remove_entry(t->map, record->entry), SABST_OK);
}

/* SPLAY_REMOVE takes out whichever record has an equal key. */
static void remove_key(struct trees *t, struct record *dummy)
{
    const bool found = SPLAY_REMOVE(splay, &t->splay, dummy) != NULL;
    sabst_node *node = sabst_node_find_any(&t->head, probe, dummy);
    assert_int_equal(sabst_node_remove(&t->head, node) == SABST_OK, found);
    assert_int_equal(sabst_remove(t->map, sabst_int(dummy->key)) == SABST_OK, found);
    if (found)
        RB_REMOVE(rb, &t->rb, owner(node));
}

static struct record *check_searches(struct trees *t, struct record *dummy)
{
    const sabst_datum key = sabst_int(dummy->key);
    assert_all_are(t, RB_NFIND(rb, &t->rb, dummy), sabst_node_ceiling(&t->head, probe, dummy),
                   sabst_ceiling(t->map, key));
    struct record *found = RB_FIND(rb, &t->rb, dummy);
    assert_ptr_equal(SPLAY_FIND(splay, &t->splay, dummy), found);
    assert_all_are(t, found, sabst_node_peek(&t->head, probe, dummy), sabst_peek(t->map, key));
    assert_all_are(t, found, sabst_node_find_any(&t->head, probe, dummy), sabst_find(t->map, key));
    return found;
}

static void check_loops(struct trees *t)
{
    assert_int_equal(sabst_node_size(&t->head) == 0, RB_EMPTY(&t->rb));
    assert_int_equal(sabst_size(t->map) == 0, SPLAY_EMPTY(&t->splay));
    struct record *record;
    struct record *splayed = SPLAY_MIN(splay, &t->splay);
    sabst_node *node = sabst_node_first(&t->head);
    sabst_entry *entry = sabst_first(t->map);
    RB_FOREACH(record, rb, &t->rb)
    {
        assert_ptr_equal(splayed, record);
        assert_all_are(t, record, node, entry);
        splayed = SPLAY_NEXT(splay, &t->splay, splayed);
        node = sabst_node_next(node);
        entry = sabst_next(t->map, entry);
    }
    assert_all_are(t, NULL, node, entry);

    node = sabst_node_last(&t->head);
    entry = sabst_last(t->map);
    RB_FOREACH_REVERSE(record, rb, &t->rb)
    {
        assert_all_are(t, record, node, entry);
        node = sabst_node_prev(node);
        entry = sabst_prev(t->map, entry);
    }
    assert_all_are(t, NULL, node, entry);
}

static void all_four_answer_alike(void **state)
{
    struct trees *t = *state;
    uint64_t seed = 1;
    for (size_t step = 0; step < STEPS; step++) {
        check_loops(t);
        struct record dummy = {.key = (int)random_below(&seed, KEYS)};
        struct record *found = check_searches(t, &dummy);
        const uint64_t choice = random_below(&seed, 6);
        if (choice == 0) {
            remove_key(t, &dummy);
        } else if (choice == 1 && found) {
            remove_record(t, found);
        } else if (choice == 2 && found) {
            found->weight = (int)step;
            RB_AUGMENT(found);
            assert_int_equal(sabst_node_update(&t->head, &found->node), SABST_OK);
        } else {
            insert(t, &t->records[step], dummy.key);
        }
        assert_int_equal(sum_of(sabst_node_root(&t->head)),
                         RB_EMPTY(&t->rb) ? 0 : RB_ROOT(&t->rb)->rb_sum);
    }
}

static void insert_ascending(struct trees *t)
{
    for (int key = 0; key < KEYS; key++)
        insert(t, &t->records[key], key);
}

static void a_safe_loop_steps_before_it_removes(void **state)
{
    struct trees *t = *state;
    insert_ascending(t);
    sabst_node *node = sabst_node_first(&t->head);
    sabst_entry *entry = sabst_first(t->map);
    struct record *record;
    struct record *next;
    RB_FOREACH_SAFE(record, rb, &t->rb, next)
    {
        assert_all_are(t, record, node, entry);
        node = sabst_node_next(node);
        entry = sabst_next(t->map, entry);
        remove_record(t, record);
    }
    assert_int_equal(sabst_node_size(&t->head) + sabst_size(t->map), 0);
}

static void a_removed_node_has_no_next(void **state)
{
    struct trees *t = *state;
    insert_ascending(t);
    struct record *first = &t->records[0];
    remove_record(t, first);
    assert_non_null(RB_NEXT(rb, &t->rb, first)); /* by its stale links */
    assert_null(sabst_node_next(&first->node));
}

static void assert_roots_are(const struct trees *t, const struct record *record)
{
    assert_ptr_equal(SPLAY_ROOT(&t->splay), record);
    assert_all_are(t, record, sabst_node_root(&t->head), sabst_root(t->map));
}

static void splay_min_splays_and_rb_min_does_not(void **state)
{
    struct trees *t = *state;
    insert_ascending(t);
    const struct record *least = &t->records[0];
    const struct record *greatest = &t->records[KEYS - 1];
    assert_all_are(t, RB_MIN(rb, &t->rb), sabst_node_first(&t->head), sabst_first(t->map));
    assert_all_are(t, RB_MAX(rb, &t->rb), sabst_node_last(&t->head), sabst_last(t->map));
    assert_roots_are(t, greatest);

    assert_ptr_equal(SPLAY_MIN(splay, &t->splay), least);
    sabst_node_adjust(&t->head, sabst_node_first(&t->head));
    assert_ptr_equal(sabst_minimum(t->map), least->entry);
    assert_roots_are(t, least);

    assert_ptr_equal(SPLAY_MAX(splay, &t->splay), greatest);
    sabst_node_adjust(&t->head, sabst_node_last(&t->head));
    assert_ptr_equal(sabst_maximum(t->map), greatest->entry);
    assert_roots_are(t, greatest);
}

static void splay_next_splays_and_sabst_next_does_not(void **state)
{
    struct trees *t = *state;
    insert_ascending(t);
    struct record *record = &t->records[1];
    assert_all_are(t, SPLAY_NEXT(splay, &t->splay, record), sabst_node_next(&record->node),
                   sabst_next(t->map, record->entry));
    assert_ptr_equal(SPLAY_ROOT(&t->splay), record);
    assert_all_are(t, &t->records[KEYS - 1], sabst_node_root(&t->head), sabst_root(t->map));
}

static void links_mean_the_same(void **state)
{
    struct trees *t = *state;
    for (int key = 0; key < 3; key++)
        insert(t, &t->records[key], key);
    struct record *root = check_searches(t, &t->records[1]);
    assert_roots_are(t, RB_ROOT(&t->rb));
    assert_ptr_equal(SPLAY_LEFT(root, splay), RB_LEFT(root, rb));
    assert_ptr_equal(SPLAY_RIGHT(root, splay), RB_RIGHT(root, rb));
    assert_all_are(t, RB_LEFT(root, rb), sabst_node_left(&root->node),
                   sabst_left(t->map, root->entry));
    assert_all_are(t, RB_RIGHT(root, rb), sabst_node_right(&root->node),
                   sabst_right(t->map, root->entry));
    for (int key = 0; key < 3; key++)
        assert_ptr_equal(owner(sabst_node_parent(&t->records[key].node)),
                         RB_PARENT(&t->records[key], rb));
}

static void shapes_differ_from_those_of_splay(void **state)
{
    struct trees *t = *state;
    insert_ascending(t);
    uint64_t seed = 2;
    bool node_differs = false;
    bool map_differs = false;
    for (int step = 0; step < KEYS; step++) {
        struct record dummy = {.key = (int)random_below(&seed, KEYS)};
        const struct record *root = SPLAY_FIND(splay, &t->splay, &dummy);
        const struct record *left = SPLAY_LEFT(root, splay);
        node_differs |=
            owner(sabst_node_left(sabst_node_find_any(&t->head, probe, &dummy))) != left;
        const sabst_entry *entry = sabst_find(t->map, sabst_int(dummy.key));
        map_differs |= sabst_value(t->map, sabst_left(t->map, entry)).p != left;
    }
    assert_true(node_differs && map_differs);
}

static void a_node_must_start_zeroed(void **state)
{
    struct trees *t = *state;
    struct record *record = memset(t->records, 1, sizeof *record);
    assert_null(SPLAY_INSERT(splay, &t->splay, record));
    assert_null(RB_INSERT(rb, &t->rb, record));
    sabst_node *resident;
    assert_int_equal(sabst_node_add_unique(&t->head, &record->node, compare_nodes, NULL, &resident),
                     SABST_EXISTS);
    assert_null(resident);
    sabst_node_init(&record->node);
    assert_int_equal(sabst_node_add_unique(&t->head, &record->node, compare_nodes, NULL, &resident),
                     SABST_OK);
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(all_four_answer_alike),
        TEST(a_safe_loop_steps_before_it_removes),
        TEST(a_removed_node_has_no_next),
        TEST(splay_min_splays_and_rb_min_does_not),
        TEST(splay_next_splays_and_sabst_next_does_not),
        TEST(links_mean_the_same),
        TEST(shapes_differ_from_those_of_splay),
        TEST(a_node_must_start_zeroed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
