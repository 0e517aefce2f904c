/* Calls on a whole rope: its settings, and filling, emptying and checking it. */
#include "splay.h"

/* Opens the way down to the item that comes first when children go before their parents. */
static sabst_item *open_to_first_leaf(const sabst_hooks *hooks, sabst_item *at)
{
    at = open_to_end(hooks, at, LEFT);
    while (at->child[RIGHT])
        at = open_to_end(hooks, at->child[RIGHT], LEFT);
    return at;
}

sabst_status sabst_rope_set_hooks(sabst_rope *rope, const sabst_hooks *hooks)
{
    if (!rope)
        return SABST_INVALID_ARGUMENT;
    const sabst_hooks *old = rope->hooks;
    rope->hooks = hooks;
    if (!rope->root)
        return SABST_OK;
    /* The new hooks may share fields with the old, but write only where those have finished. */
    for (sabst_item *at = open_to_first_leaf(old, rope->root);;) {
        summarize_item(hooks, at);
        if (is_top(at))
            return SABST_OK;
        sabst_item *parent = item_above(at);
        sabst_item *right = parent->child[RIGHT];
        at = right && right != at ? open_to_first_leaf(old, right) : parent;
    }
}

sabst_status sabst_rope_set_counters(sabst_rope *rope, sabst_cost *counters)
{
    if (!rope)
        return SABST_INVALID_ARGUMENT;
    rope->counters = counters;
    return SABST_OK;
}

/* Marks each item as taken, so that one listed twice is refused too. A refusal unmarks them. */
static sabst_status claim_items(sabst_item *const *items, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!items[i] || !is_free(items[i])) {
            for (size_t claimed = 0; claimed < i; claimed++)
                items[claimed]->above = 0;
            return items[i] ? SABST_EXISTS : SABST_INVALID_ARGUMENT;
        }
        detached(items[i]);
    }
    return SABST_OK;
}

sabst_status sabst_rope_build(sabst_rope *rope, sabst_item *const *items, size_t count)
{
    if (!rope || (!items && count))
        return SABST_INVALID_ARGUMENT;
    const sabst_status status = rope->root ? SABST_NOT_EMPTY : claim_items(items, count);
    if (status != SABST_OK)
        return status;
    /* As in a binary counter, each 1 bit of `done` is an item that awaits its right subtree. */
    for (size_t done = 0;; done++) {
        sabst_item *finished = NULL;
        for (size_t waiting = done, bit = 1; done == count ? waiting : waiting & bit; bit <<= 1) {
            if (waiting & bit) {
                sabst_item *parent = items[waiting - 1];
                set_child(parent, RIGHT, finished);
                renew_item(rope->hooks, parent);
                finished = parent;
                waiting -= bit;
            }
        }
        if (done == count) {
            set_root_item(rope, finished);
            return SABST_OK;
        }
        open_item(rope->hooks, items[done]);
        set_child(items[done], LEFT, finished);
    }
}

void sabst_rope_clear(sabst_rope *rope, sabst_rope_release_fn *release, void *context)
{
    if (!rope || !rope->root)
        return;
    /* `release` may use the rope or even free it. The items that remain are in no rope. */
    const sabst_hooks *hooks = rope->hooks;
    sabst_item *at = open_to_end(hooks, detached(rope->root), LEFT);
    set_root_item(rope, NULL);
    while (at) {
        /* All before `at` have gone, so what follows its right subtree is its parent. */
        sabst_item *next = item_above(at);
        sabst_item *right = at->child[RIGHT];
        if (right) {
            right->above = at->above;
            next = open_to_end(hooks, right, LEFT);
        }
        *at = (sabst_item){0};
        if (release)
            release(at, context);
        at = next;
    }
}

static const char *problem_in_item(const sabst_item *item)
{
    for (size_t side = LEFT; side <= RIGHT; side++)
        if (item->child[side] && item->child[side]->above != (uintptr_t)item + BELOW + side)
            return "an item does not link back to its parent";
    if (!is_in_rope(item))
        return "an item is not marked as being in a rope";
    const measure whole = measure_of_item(item);
    if (whole != measure_of_children(item) || height_of(whole) >= HEIGHT_LIMIT)
        return "an item's count or height is wrong";
    if (!is_top(item) && is_too_tall(whole))
        return "a subtree is too tall for its size";
    return NULL;
}

static const char *problem_in_rope(const sabst_rope *rope)
{
    if (!rope->root)
        return NULL;
    if (rope->root->above != (uintptr_t)rope + TOP_OF_ROPE)
        return "the root does not link back to the rope, which may have been moved";
    /* An item that passes is taller than its children, so the walk ends and fits. */
    const sabst_item *waiting[HEIGHT_LIMIT + 1] = {rope->root};
    for (size_t count = 1; count;) {
        const sabst_item *item = waiting[--count];
        const char *problem = problem_in_item(item);
        if (problem)
            return problem;
        for (size_t side = LEFT; side <= RIGHT; side++)
            if (item->child[side])
                waiting[count++] = item->child[side];
    }
    return NULL;
}

sabst_status sabst_rope_check(const sabst_rope *rope, const char **problem)
{
    const sabst_status status =
        report_fault(SABST_CORRUPT, rope ? problem_in_rope(rope) : NULL, problem);
    return rope ? status : SABST_INVALID_ARGUMENT;
}
