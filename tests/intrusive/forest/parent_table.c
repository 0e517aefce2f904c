#include "parent_table.h"

#include <stdlib.h>
#include <string.h>

#include "require.h"
#include "testing.h"

enum { NONE = MOST_VERTICES, BASE = 1000003 };

/* Takes the value x at index i to scale * x + shift + slope * i, modulo 2^64. */
typedef struct change {
    uint64_t scale, shift, slope;
} change;

static const change no_change = {1, 0, 0};

typedef struct vertex {
    sabst_item item;
    uint64_t value;
    uint64_t hanging; /* the sum over its branches, and over theirs */
    uint64_t sum, hanging_off_run;
    uint64_t hash[2];           /* the sum of x * BASE^i, with i from the start and from the end */
    uint64_t power, ones, ramp; /* BASE^count, and the sums of BASE^i and of i * BASE^i */
    uint64_t index;             /* of the vertex in its run */
    change pending;
    bool is_pending;
    bool is_turned; /* own data that each reversal mirrors, as an edge's two directions are */
    /* For updates of subtrees. */
    uint64_t hanging_count, count_off_run;
    uint64_t owed;         /* all that has ever been added to its branches */
    uint64_t pending_owed; /* what those beneath it in its run have yet to add to theirs */
} vertex;

struct parent_table {
    sabst_forest forest;
    sabst_hooks hooks;
    sabst_cost counters;
    unsigned setup, size;
    unsigned parent[MOST_VERTICES];
    uint64_t value[MOST_VERTICES];
    bool is_turned[MOST_VERTICES];
    vertex vertices[MOST_VERTICES];
    /* The path of the call being made, and what its callback should do. */
    unsigned path[MOST_VERTICES], length;
    uint64_t detail, shown;
    unsigned wanted;
};

static const vertex *read_run(const sabst_item *item)
{
    static const vertex empty = {.power = 1};
    return item ? SABST_OWNER(item, const vertex, item) : &empty;
}

static vertex *vertex_at(sabst_item *item)
{
    return SABST_OWNER(item, vertex, item);
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    vertex *v = vertex_at(item);
    const vertex *l = read_run(left), *r = read_run(right);
    const uint64_t index = sabst_item_count(left);
    (void)context;
    REQUIRE(!v->is_pending);
    REQUIRE_EQUAL(sabst_item_count(item), index + 1 + sabst_item_count(right));
    v->index = index;
    v->sum = l->sum + v->value + r->sum;
    v->hanging_off_run = l->hanging_off_run + v->hanging + r->hanging_off_run;
    v->count_off_run = l->count_off_run + v->hanging_count + r->count_off_run;
    v->hash[0] = l->hash[0] + l->power * (v->value + BASE * r->hash[0]);
    v->hash[1] = r->hash[1] + r->power * (v->value + BASE * l->hash[1]);
    v->power = l->power * BASE * r->power;
    v->ones = l->ones + l->power * (1 + BASE * r->ones);
    v->ramp = l->ramp + l->power * (index + BASE * (r->ramp + (index + 1) * r->ones));
}

static uint64_t changed(change by, uint64_t value, uint64_t index)
{
    return by.scale * value + by.shift + by.slope * index;
}

static void apply(sabst_item *item, change by)
{
    if (!item)
        return;
    vertex *v = vertex_at(item);
    const uint64_t count = sabst_item_count(item);
    const change before = v->is_pending ? v->pending : no_change;
    v->value = changed(by, v->value, v->index);
    v->sum = by.scale * v->sum + by.shift * count + by.slope * (count * (count - 1) / 2);
    v->hash[0] = by.scale * v->hash[0] + by.shift * v->ones + by.slope * v->ramp;
    v->hash[1] =
        by.scale * v->hash[1] + by.shift * v->ones + by.slope * ((count - 1) * v->ones - v->ramp);
    v->pending = (change){by.scale * before.scale, by.scale * before.shift + by.shift,
                          by.scale * before.slope + by.slope};
    v->is_pending = true;
}

/* Adds to every vertex that hangs off the run. */
static void owe(sabst_item *item, uint64_t amount)
{
    if (!item)
        return;
    vertex *v = vertex_at(item);
    v->owed += amount;
    v->hanging += amount * v->hanging_count;
    v->hanging_off_run += amount * v->count_off_run;
    v->pending_owed += amount;
}

static void push(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    vertex *v = vertex_at(item);
    (void)context;
    REQUIRE(v->is_pending);
    apply(left, v->pending);
    v->pending.shift += v->pending.slope * (sabst_item_count(left) + 1);
    apply(right, v->pending);
    owe(left, v->pending_owed);
    owe(right, v->pending_owed);
    v->pending_owed = 0;
    v->is_pending = false;
}

static void reverse(sabst_item *item, void *context)
{
    vertex *v = vertex_at(item);
    const uint64_t last = sabst_item_count(item) - 1, forward = v->hash[0];
    (void)context;
    v->hash[0] = v->hash[1];
    v->hash[1] = forward;
    v->index = last - v->index;
    v->is_turned = !v->is_turned;
    v->pending.shift += v->pending.slope * last;
    v->pending.slope = 0 - v->pending.slope;
}

static void add_to_branch(sabst_item *branch, uint64_t amount)
{
    if (amount) {
        apply(branch, (change){1, amount, 0});
        owe(branch, amount);
        sabst_item_set_pending(branch);
    }
}

static void hang(sabst_item *item, sabst_item *branch, bool added, void *context)
{
    vertex *v = vertex_at(item);
    const vertex *top = vertex_at(branch);
    const uint64_t sign = added ? 1 : UINT64_MAX;
    (void)context;
    REQUIRE(!v->is_pending);
    if (!added)
        add_to_branch(branch, v->owed);
    v->hanging += sign * (top->sum + top->hanging_off_run);
    v->hanging_count += sign * (sabst_item_count(branch) + top->count_off_run);
    if (added)
        add_to_branch(branch, 0 - v->owed);
}

parent_table *parent_table_new(unsigned setup, unsigned size)
{
    parent_table *table = calloc(1, sizeof *table);
    REQUIRE(table);
    if (setup & WITH_SUBTREE_UPDATES)
        setup |= WITH_PUSH | WITH_HANG;
    if (setup & (WITH_PUSH | WITH_REVERSE | WITH_HANG))
        setup |= WITH_SUMMARIZE;
    table->setup = setup;
    table->size = size;
    table->hooks = (sabst_hooks){.summarize = summarize,
                                 .push = setup & WITH_PUSH ? push : NULL,
                                 .reverse = setup & WITH_REVERSE ? reverse : NULL,
                                 .hang = setup & WITH_HANG ? hang : NULL};
    if (setup & WITH_SUMMARIZE)
        REQUIRE_OK(sabst_forest_set_hooks(&table->forest, &table->hooks));
    if (setup & WITH_COUNTERS)
        REQUIRE_OK(sabst_forest_set_counters(&table->forest, &table->counters));
    for (unsigned v = 0; v < size; v++) {
        table->parent[v] = NONE;
        table->vertices[v].value = table->value[v] = v + 1;
    }
    return table;
}

static sabst_item *item_of(parent_table *table, unsigned v)
{
    return v == NONE ? NULL : &table->vertices[v].item;
}

/* The update is left out of the counters, which are to show one call. */
static void change_value(parent_table *table, unsigned v)
{
    const sabst_cost before = table->counters;
    table->vertices[v].value = table->value[v] = random_next(&table->detail);
    REQUIRE_OK(sabst_forest_update(&table->forest, item_of(table, v)));
    table->counters = before;
}

static void require_up_to_date(const parent_table *table, unsigned v)
{
    REQUIRE_EQUAL(table->vertices[v].value, table->value[v]);
    if (table->setup & WITH_REVERSE)
        REQUIRE_EQUAL(table->vertices[v].is_turned, table->is_turned[v]);
}

static void use_up_to_date(parent_table *table, unsigned v)
{
    require_up_to_date(table, v);
    if (!(table->setup & WITH_HANG) && random_below(&table->detail, 4) == 0)
        change_value(table, v);
}

/* A vertex that a call returns must be the right one, and up to date unless branches are updated.
 */
static void require_vertex(parent_table *table, sabst_item *item, unsigned v)
{
    REQUIRE(item == item_of(table, v));
    if (item && !(table->setup & WITH_SUBTREE_UPDATES))
        use_up_to_date(table, v);
}

static unsigned root_of(const parent_table *table, unsigned v)
{
    while (table->parent[v] != NONE)
        v = table->parent[v];
    return v;
}

static bool is_beneath(const parent_table *table, unsigned v, unsigned ancestor)
{
    while (v != NONE && v != ancestor)
        v = table->parent[v];
    return v != NONE;
}

static unsigned common_ancestor(const parent_table *table, unsigned a, unsigned b)
{
    while (a != NONE && !is_beneath(table, b, a))
        a = table->parent[a];
    return a;
}

static void hang_under(parent_table *table, unsigned v, unsigned parent)
{
    const bool reverses = v != NONE && table->parent[v] != NONE;
    while (v != NONE) {
        const unsigned next = table->parent[v];
        table->is_turned[v] ^= reverses;
        table->parent[v] = parent;
        parent = v;
        v = next;
    }
}

/* Lists the path from `a`, or from the root if that is NONE. Its length is 0 if there is none. */
static void list_path(parent_table *table, unsigned a, unsigned b)
{
    a = a == NONE ? root_of(table, b) : a;
    const unsigned fork = common_ancestor(table, a, b);
    table->length = 0;
    if (fork == NONE)
        return;
    for (; a != fork; a = table->parent[a])
        table->path[table->length++] = a;
    table->path[table->length++] = fork;
    for (unsigned v = b; v != fork; v = table->parent[v])
        table->length++;
    for (unsigned i = table->length; b != fork; b = table->parent[b])
        table->path[--i] = b;
}

static void require_run(const parent_table *table, const sabst_item *top, size_t from, size_t to)
{
    uint64_t sum = 0, hash = 0;
    REQUIRE_EQUAL(sabst_item_count(top), to - from);
    while (to > from) {
        sum += table->value[table->path[--to]];
        hash = hash * BASE + table->value[table->path[to]];
    }
    if (table->setup & WITH_SUMMARIZE)
        REQUIRE_EQUAL(read_run(top)->sum, sum);
    if (table->setup & WITH_REVERSE)
        REQUIRE_EQUAL(read_run(top)->hash[0], hash);
}

static bool read_and_change(sabst_item *top, void *context)
{
    parent_table *table = context;
    table->shown++;
    require_run(table, top, 0, table->length);
    if (!(table->setup & WITH_PUSH) || table->detail & 1)
        return false;
    const change by = {table->detail >> 1 & 3, table->detail,
                       table->setup & WITH_REVERSE ? table->detail >> 3 : 0};
    apply(top, by);
    for (unsigned i = 0; i < table->length; i++)
        table->value[table->path[i]] = changed(by, table->value[table->path[i]], i);
    return true;
}

/* Leads to the index `wanted`, by way of as many dead ends as the rules allow. */
static unsigned steer(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                      void *context)
{
    parent_table *table = context;
    size_t index = 0;
    while (index < table->length && item_of(table, table->path[index]) != item)
        index++;
    REQUIRE(index < table->length && !(table->shown >> index & 1));
    table->shown |= UINT64_C(1) << index;
    const size_t from = index - sabst_item_count(left), to = index + 1 + sabst_item_count(right);
    REQUIRE(from <= index && to <= table->length);
    require_run(table, left, from, index);
    require_run(table, right, index + 1, to);
    REQUIRE_EQUAL(read_run(item)->value, table->value[table->path[index]]);

    const unsigned noise = (unsigned)random_below(&table->detail, 8);
    if (table->wanted < from || table->wanted >= to)
        return noise & 1 ? SABST_IN_LEFT : noise & SABST_IN_RIGHT;
    if (table->wanted < index)
        return SABST_IN_LEFT | noise;
    return (table->wanted == index ? SABST_AT_ITEM : SABST_IN_RIGHT) | (noise & SABST_IN_LEFT);
}

static void call_link(parent_table *table, unsigned a, unsigned b)
{
    const bool apart = root_of(table, a) != root_of(table, b);
    REQUIRE_EQUAL(sabst_forest_link(&table->forest, item_of(table, a), item_of(table, b)),
                  apart ? SABST_OK : SABST_EXISTS);
    if (apart)
        hang_under(table, a, b);
}

/* `child` is NONE if there was no edge to cut. */
static void require_cut(parent_table *table, sabst_status status, unsigned child)
{
    REQUIRE_EQUAL(status, child != NONE ? SABST_OK : SABST_NOT_FOUND);
    if (child != NONE) {
        const unsigned parent = table->parent[child];
        table->parent[child] = NONE;
        use_up_to_date(table, child);
        use_up_to_date(table, parent);
    }
}

static void call_cut(parent_table *table, unsigned a, unsigned b)
{
    const unsigned child = table->parent[a] == b ? a : table->parent[b] == a ? b : NONE;
    require_cut(table, sabst_forest_cut(&table->forest, item_of(table, a), item_of(table, b)),
                child);
}

static void call_cut_above(parent_table *table, unsigned a, unsigned b)
{
    const unsigned parent = table->parent[a] == NONE ? a : table->parent[a];
    if (b & 2)
        require_cut(table, sabst_forest_cut_parent(&table->forest, item_of(table, a)),
                    parent == a ? NONE : a);
    else
        call_cut(table, b & 1 ? a : parent, b & 1 ? parent : a);
}

static void call_set_root(parent_table *table, unsigned a, unsigned b)
{
    (void)b;
    REQUIRE_OK(sabst_forest_set_root(&table->forest, item_of(table, a)));
    hang_under(table, a, NONE);
}

static void call_question(parent_table *table, unsigned a, unsigned b)
{
    sabst_forest *forest = &table->forest;
    sabst_item *x = item_of(table, a), *y = item_of(table, b);
    switch (table->detail % 5) {
    case 0:
        REQUIRE_EQUAL(sabst_forest_connected(forest, x, y), root_of(table, a) == root_of(table, b));
        break;
    case 1:
        require_vertex(table, sabst_forest_root(forest, x), root_of(table, a));
        break;
    case 2:
        require_vertex(table, sabst_forest_parent(forest, x), table->parent[a]);
        break;
    case 3:
        require_vertex(table, sabst_forest_common_ancestor(forest, x, y),
                       common_ancestor(table, a, b));
        break;
    default:
        list_path(table, NONE, a);
        REQUIRE_EQUAL(sabst_forest_depth(forest, x), table->length - 1);
    }
}

/* Returns the start of the path: a quarter are from the root. */
static unsigned choose_path(parent_table *table, unsigned a, unsigned b)
{
    const unsigned start = random_below(&table->detail, 4) ? a : NONE;
    list_path(table, start, b);
    table->wanted = (unsigned)random_below(&table->detail, table->length + 1);
    table->shown = 0;
    return start;
}

static void call_visit(parent_table *table, unsigned a, unsigned b)
{
    a = choose_path(table, a, b);
    REQUIRE_EQUAL(sabst_forest_visit(&table->forest, item_of(table, a), item_of(table, b),
                                     read_and_change, table),
                  table->length ? SABST_OK : SABST_NOT_FOUND);
    REQUIRE_EQUAL(table->shown, table->length > 0);
    if (table->length)
        hang_under(table, a, NONE);
}

static void call_search(parent_table *table, unsigned a, unsigned b)
{
    sabst_item *x = item_of(table, choose_path(table, a, b)), *y = item_of(table, b);
    sabst_item *found = table->detail & 3 ? sabst_forest_search(&table->forest, x, y, steer, table)
                                          : sabst_forest_at(&table->forest, x, y, table->wanted);
    require_vertex(table, found, table->wanted < table->length ? table->path[table->wanted] : NONE);
}

static void call_expose(parent_table *table, unsigned a, unsigned b)
{
    vertex *v = &table->vertices[a];
    uint64_t beneath = 0;
    for (unsigned i = 0; i < table->size; i++)
        beneath += i != a && is_beneath(table, i, a) ? table->value[i] : 0;
    if (!(table->setup & (WITH_PUSH | WITH_HANG)))
        change_value(table, b); /* which needs no exposure */
    REQUIRE_OK(sabst_forest_expose(&table->forest, &v->item));
    require_up_to_date(table, a);
    REQUIRE_EQUAL(v->hanging, table->setup & WITH_HANG ? beneath : 0);
    const bool adds_to_descendants = table->setup & WITH_SUBTREE_UPDATES && table->detail % 4;
    if (adds_to_descendants) {
        const uint64_t amount = random_next(&table->detail);
        v->owed += amount;
        v->hanging += amount * v->hanging_count;
        for (unsigned i = 0; i < table->size; i++)
            table->value[i] += is_beneath(table, i, a) ? amount : 0;
    }
    if (b & 1 || adds_to_descendants)
        change_value(table, a);
}

void parent_table_call(parent_table *table, unsigned kind, unsigned a, unsigned b, uint64_t detail)
{
    static const struct {
        const char *name;
        void (*make)(parent_table *table, unsigned a, unsigned b);
    } calls[] = {
        {"link", call_link},         {"link", call_link},         {"link", call_link},
        {"cut", call_cut},           {"cut", call_cut_above},     {"set_root", call_set_root},
        {"question", call_question}, {"question", call_question}, {"visit", call_visit},
        {"visit", call_visit},       {"search", call_search},     {"expose", call_expose},
    };
    const sabst_cost *cost = &table->counters;
    current_place.call = calls[kind % COUNT_OF(calls)].name;
    current_place.key = (int)(a % table->size);
    current_place.step++;
    table->counters = (sabst_cost){0};
    table->detail = detail;
    calls[kind % COUNT_OF(calls)].make(table, a % table->size, b % table->size);

    REQUIRE_EQUAL(cost->operations, (table->setup & WITH_COUNTERS) != 0);
    REQUIRE(cost->crossing + cost->bookkeeping == cost->depth && cost->max_depth == cost->depth);
    REQUIRE(cost->cost >= cost->operations && cost->cost >= cost->depth);
    REQUIRE_OK(sabst_forest_check(&table->forest, item_of(table, a % table->size), NULL));
    REQUIRE_OK(sabst_forest_check(&table->forest, item_of(table, b % table->size), NULL));
}

void parent_table_compare(parent_table *table)
{
    vertex saved[MOST_VERTICES];
    memcpy(saved, table->vertices, table->size * sizeof *saved);
    for (unsigned v = 0; v < table->size; v++) {
        sabst_item *item = item_of(table, v);
        REQUIRE(sabst_forest_parent(&table->forest, item) == item_of(table, table->parent[v]));
        if (table->setup & WITH_SUBTREE_UPDATES)
            REQUIRE_OK(sabst_forest_expose(&table->forest, item));
        require_up_to_date(table, v);
    }
    memcpy(table->vertices, saved, table->size * sizeof *saved);
}

void parent_table_free(parent_table *table)
{
    for (unsigned v = 0; v < table->size; v++)
        call_cut_above(table, v, v);
    for (unsigned v = 0; v < table->size; v++) {
        const vertex *alone = &table->vertices[v];
        REQUIRE_EQUAL(alone->value, table->value[v]);
        REQUIRE_EQUAL(alone->hanging, 0);
        REQUIRE(!alone->item.child[0] && !alone->item.child[1] && !alone->item.above);
    }
    free(table);
}
