/* Depots with a stand-in for the lock, which sees at once what could deadlock only by chance. */
#include "allocator.h"
#include "pool/depot.h"
#include "pool/lock.h"
#include "testing.h"

static const platform_lock *held[2];
static size_t held_count;
static size_t most_held;
static bool is_out_of_locks;

bool sabst_lock_init(platform_lock *lock)
{
    (void)lock;
    return !is_out_of_locks;
}

void sabst_lock_destroy(platform_lock *lock)
{
    assert_true(held[0] != lock && held[1] != lock);
}

void sabst_lock_acquire(platform_lock *lock)
{
    assert_true(held_count < COUNT_OF(held));
    assert_true((uintptr_t)lock > (uintptr_t)held[0]);
    held[held_count++] = lock;
    most_held = held_count > most_held ? held_count : most_held;
}

void sabst_lock_release(platform_lock *lock)
{
    assert_true(held[0] == lock || held[1] == lock);
    held[0] = held[held[0] == lock];
    held[1] = NULL;
    held_count--;
}

static void a_merge_locks_in_order_of_address(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    memory_source source = SABST_OPTIONS_INIT;
    allocator_attach(&allocator, &source);
    for (size_t lower_first = 0; lower_first <= 1; lower_first++) {
        depot *pair[] = {sabst_depot_create(&source), sabst_depot_create(&source)};
        const size_t first = lower_first ^ ((uintptr_t)pair[0] < (uintptr_t)pair[1]);
        most_held = 0;
        sabst_depot_merge(&pair[first], &pair[!first], &source);
        assert_ptr_equal(pair[0], pair[1]);
        assert_int_equal(most_held, 2);
        sabst_depot_leave(pair[0], &source);
        sabst_depot_leave(pair[1], &source);
    }
    assert_int_equal(held_count, 0);
    assert_true(allocator_is_clean(&allocator));
}

static void no_depot_is_made_without_its_lock(void **state)
{
    (void)state;
    test_allocator allocator = {0};
    memory_source source = SABST_OPTIONS_INIT;
    allocator_attach(&allocator, &source);
    is_out_of_locks = true;
    const depot *home = sabst_depot_create(&source);
    is_out_of_locks = false;
    assert_null(home);
    assert_true(allocator_is_clean(&allocator));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_merge_locks_in_order_of_address),
        cmocka_unit_test(no_depot_is_made_without_its_lock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
