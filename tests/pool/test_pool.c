/* The pool by itself: cells are never lost or shared, and its time and memory keep their bounds. */
#include <pthread.h>
#include <sched.h>

#include "allocator.h"
#include "effort.h"
#include "pool/pool.h"
#include "require.h"
#include "testing.h"

enum { USERS = 6, MOST_HELD = 12000, KIB = 1024 };

/* Each cell in use holds its own address, at its far end. */
typedef struct user {
    pool cells;
    cell *held[MOST_HELD];
    size_t count;
} user;

typedef struct world {
    user users[USERS];
    test_allocator allocator;
    memory_source source;
    uint64_t seed;
    uint64_t allowance; /* The steps that the calls so far may have taken. */
} world;

static world *world_new(size_t cell_size, bool counts_bytes, uint64_t seed)
{
    world *all = calloc(1, sizeof *all);
    REQUIRE(all);
    if (counts_bytes)
        allocator_attach(&all->allocator, &all->source);
    for (user *each = all->users; each < all->users + USERS; each++)
        each->cells =
            pool_new((cell_format){cell_size, cell_size % 32 ? CELL_ALIGNMENT : WIDE_ALIGNMENT},
                     &all->source);
    all->seed = seed;
    return all;
}

static cell **stamp_of(const user *owner, cell *used)
{
    return (cell **)(void *)((char *)used + owner->cells.cell_size) - 1;
}

static bool take(user *owner)
{
    if (!owner->cells.spare && !sabst_pool_refill(&owner->cells, owner->count))
        return false;
    cell *taken = pool_take(&owner->cells);
    REQUIRE_EQUAL((uintptr_t)taken % pool_format(&owner->cells).alignment, 0);
    memset(taken + 1, 0xEE, owner->cells.cell_size - sizeof *taken);
    cell_set_link(taken, taken);
    *stamp_of(owner, taken) = taken;
    owner->held[owner->count++] = taken;
    return true;
}

/* Breaking the stamp shows up a cell that was given out twice. */
static void put(user *owner, size_t index)
{
    cell *used = owner->held[index];
    REQUIRE(*stamp_of(owner, used) == used);
    *stamp_of(owner, used) = NULL;
    owner->held[index] = owner->held[--owner->count];
    pool_put(&owner->cells, used);
}

static void fill(user *owner, size_t count)
{
    while (owner->count < count)
        REQUIRE(take(owner));
}

static void thin_out(user *owner, size_t count, uint64_t *seed)
{
    while (owner->count > count)
        put(owner, (size_t)random_below(seed, owner->count));
}

static void hand_over(user *to, user *from, size_t count)
{
    if (to != from && count > 0 && count <= from->count && to->count + count <= MOST_HELD) {
        sabst_pool_unite(&to->cells, &from->cells);
        while (count--)
            to->held[to->count++] = from->held[--from->count];
    }
}

static void release(user *owner)
{
    if (sabst_pool_needs_cells_back(&owner->cells))
        while (owner->count)
            put(owner, owner->count - 1);
    owner->count = 0;
    sabst_pool_release(&owner->cells);
}

static void world_free(world *all)
{
    for (user *each = all->users; each < all->users + USERS; each++)
        release(each);
    REQUIRE(allocator_is_clean(&all->allocator));
    free(all);
}

static void keep_a_promise(world *all, user *owner, size_t count)
{
    const size_t bytes = all->allocator.bytes;
    if (!sabst_pool_promise(&owner->cells, count)) {
        REQUIRE_AT_MOST(all->allocator.bytes, bytes);
        return;
    }
    sabst_pool_trim(&owner->cells, owner->count);
    const size_t calls = all->allocator.calls;
    fill(owner, owner->count + count);
    REQUIRE_EQUAL(all->allocator.calls, calls);
}

/* Most calls are for a cell or two, so that a cost which grows with the pool cannot hide. */
static void make_any_call(world *all)
{
    enum { STEPS_PER_CELL = 4, STEPS_PER_CALL = 32 };
    user *owner = &all->users[random_below(&all->seed, USERS)];
    user *other = &all->users[random_below(&all->seed, USERS)];
    size_t count = (size_t)random_below(&all->seed, random_below(&all->seed, 200) ? 3 : 5000);
    const size_t room = MOST_HELD - owner->count;
    const size_t before = owner->count;
    switch (random_below(&all->seed, 8)) {
    case 0:
    case 1:
        for (size_t i = 0; i < count && i < room; i++)
            REQUIRE(take(owner) || all->allocator.refusals);
        break;
    case 2:
        thin_out(owner, count < before ? before - count : 0, &all->seed);
        break;
    case 3:
        hand_over(other, owner, (size_t)random_below(&all->seed, before + 1));
        break;
    case 4:
        sabst_pool_trim(&owner->cells, owner->count);
        REQUIRE(!owner->cells.spare_count && !owner->cells.unopened);
        break;
    case 5:
        keep_a_promise(all, owner, count < room ? count : room);
        break;
    case 6:
        sabst_pool_prepare(&owner->cells, count);
        sabst_pool_drop_unopened(&owner->cells);
        break;
    default:
        if (random_below(&all->seed, 100) == 0)
            release(owner);
    }
    all->allowance += STEPS_PER_CALL + STEPS_PER_CELL * count;
}

static void any_mix_of_calls_keeps_the_bounds(void **state)
{
    (void)state;
    static const size_t cell_sizes[] = {24, 48, 56, 64, 1000};
    for (size_t run = 0; run < 3 * COUNT_OF(cell_sizes); run++) {
        world *all = world_new(cell_sizes[run / 3], run % 3, run);
        all->allocator.fail_one_in = run % 3 == 2 ? 20 : 0;
        for (int i = 0; i < by_effort(1000, 20000, 1000000); i++)
            make_any_call(all);

        uint64_t steps = 0;
        size_t in_use = 0;
        for (user *each = all->users; each < all->users + USERS; each++) {
            REQUIRE(sabst_pool_check(&each->cells));
            steps += each->cells.steps;
            thin_out(each, run % 4, &all->seed);
            sabst_pool_trim(&each->cells, each->count);
            in_use += each->count;
        }
        REQUIRE(steps > 0);
        REQUIRE_AT_MOST(steps, all->allowance);
        REQUIRE_AT_MOST(all->allocator.bytes, in_use * 16 * KIB);
        world_free(all);
    }
}

static void a_slab_is_made_only_when_no_cell_is_idle(void **state)
{
    (void)state;
    world *all = world_new(48, true, 1);
    user *first = &all->users[0];
    fill(first, MOST_HELD);
    hand_over(&all->users[1], first, 1);
    thin_out(first, MOST_HELD / 2, &all->seed);
    sabst_pool_trim(&first->cells, first->count);
    const size_t calls = all->allocator.calls;
    fill(&all->users[1], MOST_HELD / 2);
    REQUIRE_EQUAL(all->allocator.calls, calls);
    world_free(all);
}

static void a_promise_that_no_memory_could_keep_fails_at_once(void **state)
{
    (void)state;
    world *all = world_new(48, true, 1);
    pool *cells = &all->users[0].cells;
    REQUIRE(!sabst_pool_promise(cells, SIZE_MAX) && !sabst_pool_promise(cells, SIZE_MAX / 48 + 1));
    REQUIRE(!sabst_pool_promise(cells, sabst_memory_limit() / 48 + 1));
    REQUIRE_EQUAL(all->allocator.calls + cells->steps + cells->promised, 0);
    world_free(all);
}

/* Each depot in turn takes in all before it, while a pool of each stays behind. */
static void chains_of_merged_depots_stay_short(void **state)
{
    (void)state;
    enum { FAMILIES = 200 };
    static const memory_source from_malloc;
    static pool behind[FAMILIES];
    static pool ahead[FAMILIES];
    for (size_t i = 0; i < FAMILIES; i++) {
        behind[i] = ahead[i] = pool_new((cell_format){48, CELL_ALIGNMENT}, &from_malloc);
        REQUIRE(sabst_pool_prepare(&ahead[i], 2));
        sabst_pool_unite(&behind[i], &ahead[i]);
        if (i > 0)
            sabst_pool_unite(&ahead[i], &ahead[i - 1]);
    }
    for (size_t i = 0; i < FAMILIES; i++) {
        REQUIRE(sabst_pool_needs_cells_back(&behind[i]));
        REQUIRE_AT_MOST(behind[i].steps, 8);
    }
    for (size_t i = 0; i < FAMILIES; i++) {
        sabst_pool_release(&behind[i]);
        sabst_pool_release(&ahead[i]);
    }
}

static void slabs_start_small_again_after_a_trim(void **state)
{
    (void)state;
    world *all = world_new(48, true, 1);
    user *owner = &all->users[0];
    fill(owner, MOST_HELD);
    while (owner->count > 1)
        put(owner, owner->count - 1);
    sabst_pool_trim(&owner->cells, 1);
    REQUIRE(sabst_pool_prepare(&owner->cells, 2));
    REQUIRE_AT_MOST(all->allocator.bytes, KIB);
    world_free(all);
}

/* Pools that stay this small are made of loose slabs, and gain and lose depots all the time. */
static void pools_of_a_cell_or_two_lose_none(void **state)
{
    (void)state;
    world *all = world_new(48, true, 1);
    all->allocator.fail_one_in = 10;
    for (int i = 0; i < by_effort(2000, 20000, 1000000); i++) {
        user *owner = &all->users[random_below(&all->seed, USERS)];
        const size_t count = (size_t)random_below(&all->seed, 3);
        const uint64_t call = random_below(&all->seed, 6);
        if (call == 0)
            take(owner);
        else if (call == 1)
            hand_over(&all->users[random_below(&all->seed, USERS)], owner, count);
        else if (call == 2)
            keep_a_promise(all, owner, count);
        else if (call == 3)
            thin_out(owner, count, &all->seed);
        else if (call == 4)
            sabst_pool_prepare(&owner->cells, count);
        else
            release(owner);
        REQUIRE(sabst_pool_check(&owner->cells));
    }
    world_free(all);
}

/* As under a memory checker, whether or not one is running. */
static void the_quarantine_gives_cells_back_oldest_first(void **state)
{
    (void)state;
    enum { COUNT = 100 };
    world *all = world_new(48, true, 0);
    user *owner = &all->users[0];
    owner->cells.checked = true;
    while (owner->count < COUNT || owner->cells.spare_count)
        REQUIRE(take(owner));
    const size_t kept = owner->count - COUNT;
    cell *order[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        order[i] = owner->held[owner->count - 1];
        put(owner, owner->count - 1);
        if (!sabst_checker_is_running()) /* With none to report it, asking must do no harm. */
            pool_verify(&owner->cells, order[i]);
        REQUIRE(sabst_pool_check(&owner->cells));
    }
    fill(owner, kept + COUNT);
    assert_memory_equal(owner->held + kept, order, sizeof order);
    world_free(all);
}

typedef struct pair_of_users {
    user *mine[2];
    uint64_t seed;
} pair_of_users;

static void *churn_and_unite(void *argument)
{
    pair_of_users *work = argument;
    for (size_t round = 0; round < 12; round++) {
        user *owner = work->mine[round % 2];
        fill(owner, 100);
        if (round == random_below(&work->seed, 4) || round == 4)
            hand_over(work->mine[!(round % 2)], owner, 1);
        thin_out(owner, 5, &work->seed);
        sabst_pool_trim(&owner->cells, owner->count);
    }
    release(work->mine[0]);
    release(work->mine[1]);
    return NULL;
}

/* Three depots in a ring, each with users on two threads, so that merges cross. */
static void threads_merge_depots_that_others_are_using(void **state)
{
    (void)state;
    enum { THREADS = USERS / 2 };
    for (int round = 0; round < by_effort(3, 100, 10000); round++) {
        world *all = world_new(48, true, 0);
        pthread_t threads[THREADS];
        pair_of_users work[THREADS];
        for (size_t i = 0; i < THREADS; i++) {
            fill(&all->users[2 * i], 200);
            hand_over(&all->users[2 * i + 1], &all->users[2 * i], 100);
            work[i] = (pair_of_users){{&all->users[2 * i + 1], &all->users[(2 * i + 2) % USERS]},
                                      (uint64_t)round * THREADS + i};
        }
        for (size_t i = 0; i < THREADS; i++)
            assert_int_equal(pthread_create(&threads[i], NULL, churn_and_unite, &work[i]), 0);
        for (size_t i = 0; i < THREADS; i++)
            assert_int_equal(pthread_join(threads[i], NULL), 0);
        world_free(all);
    }
}

static void *take_one(void *argument)
{
    REQUIRE(take(argument));
    return NULL;
}

static void a_thread_waits_for_a_locked_depot(void **state)
{
    (void)state;
    world *all = world_new(48, true, 0);
    pool *holder = &all->users[0].cells;
    fill(&all->users[0], 2);
    hand_over(&all->users[1], &all->users[0], 1);
    const size_t calls = all->allocator.calls;

    pthread_t thread;
    sabst_depot_lock(&holder->home, holder->source);
    assert_int_equal(pthread_create(&thread, NULL, take_one, &all->users[1]), 0);
    for (int i = 0; i < 1000; i++)
        sched_yield();
    REQUIRE_EQUAL(all->allocator.calls, calls);
    sabst_depot_unlock(holder->home);
    assert_int_equal(pthread_join(thread, NULL), 0);
    REQUIRE_EQUAL(all->allocator.calls, calls + 1);
    world_free(all);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_mix_of_calls_keeps_the_bounds),
        cmocka_unit_test(a_slab_is_made_only_when_no_cell_is_idle),
        cmocka_unit_test(a_promise_that_no_memory_could_keep_fails_at_once),
        cmocka_unit_test(chains_of_merged_depots_stay_short),
        cmocka_unit_test(slabs_start_small_again_after_a_trim),
        cmocka_unit_test(pools_of_a_cell_or_two_lose_none),
        cmocka_unit_test(the_quarantine_gives_cells_back_oldest_first),
        cmocka_unit_test(threads_merge_depots_that_others_are_using),
        cmocka_unit_test(a_thread_waits_for_a_locked_depot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
