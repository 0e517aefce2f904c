#include "cell.h"

#include "require.h"

#ifndef HEIGHT_SLACK
#define HEIGHT_SLACK 8
#endif

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *calls)
{
    static const cell empty = {.power = 1};
    cell *whole = cell_of(item);
    const cell *a = left ? cell_of(left) : &empty;
    const cell *b = right ? cell_of(right) : &empty;
    const uint64_t before = sabst_item_count(left);
    ((hook_calls *)calls)->summarize++;
    REQUIRE(!whole->is_pending);
    REQUIRE_EQUAL(sabst_item_count(item), before + 1 + sabst_item_count(right));

    whole->forward = a->forward + a->power * (whole->value + HASH_BASE * b->forward);
    whole->backward = b->backward + b->power * (whole->value + HASH_BASE * a->backward);
    whole->power = a->power * HASH_BASE * b->power;
    whole->ones = a->ones + a->power * (1 + HASH_BASE * b->ones);
    whole->ramp = a->ramp + a->power * (before + HASH_BASE * (b->ramp + (before + 1) * b->ones));
    whole->most = a->most > b->most ? a->most : b->most;
    if (whole->width > whole->most)
        whole->most = whole->width;
}

static cell_update mirrored(cell_update update, const sabst_item *top)
{
    const uint64_t last = sabst_item_count(top) - 1;
    return (cell_update){update.factor, update.offset + update.slope * last, 0 - update.slope};
}

static uint64_t updated_hash(const cell *top, uint64_t hash, cell_update update)
{
    return update.factor * hash + update.offset * top->ones + update.slope * top->ramp;
}

/* A visitor is not shown where its item stands in the run, so `value` waits for the push too. */
bool update_cells(sabst_item *top, void *update)
{
    const cell_update next = *(const cell_update *)update;
    cell *run = cell_of(top);
    const cell_update first = run->is_pending ? run->pending : (cell_update){1, 0, 0};
    run->forward = updated_hash(run, run->forward, next);
    run->backward = updated_hash(run, run->backward, mirrored(next, top));
    run->pending =
        (cell_update){next.factor * first.factor, next.factor * first.offset + next.offset,
                      next.factor * first.slope + next.slope};
    run->is_pending = true;
    return true;
}

static void push(sabst_item *item, sabst_item *left, sabst_item *right, void *calls)
{
    cell *run = cell_of(item);
    cell_update update = run->pending;
    ((hook_calls *)calls)->push++;
    REQUIRE(run->is_pending);
    run->is_pending = false;

    if (left)
        update_cells(left, &update);
    update.offset += update.slope * sabst_item_count(left);
    run->value = update.factor * run->value + update.offset;
    update.offset += update.slope;
    if (right)
        update_cells(right, &update);
}

static void reverse(sabst_item *item, void *calls)
{
    cell *run = cell_of(item);
    const uint64_t forward = run->forward;
    ((hook_calls *)calls)->reverse++;
    run->forward = run->backward;
    run->backward = forward;
    run->pending = mirrored(run->pending, item);
}

sabst_hooks cell_hooks(hook_calls *calls)
{
    return (sabst_hooks){
        .summarize = summarize, .push = push, .reverse = reverse, .context = calls};
}

bool read_cells(sabst_item *top, void *copy)
{
    *(cell *)copy = *cell_of(top);
    return false;
}

void require_bounded_height(const sabst_rope *rope)
{
    const double weight = (double)sabst_rope_size(rope) + 1;
    double least = 1;
    for (int height = HEIGHT_SLACK + 1; height < (int)sabst_rope_height(rope); height++)
        least *= 2;
    REQUIRE(!sabst_rope_size(rope) || least <= weight * weight * weight * weight);
}
