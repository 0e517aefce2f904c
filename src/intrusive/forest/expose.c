/*
 * The loops of a forest. Which way a path turns, whether a run is reversed and whether a child is
 * missing are all as good as random, so none of them is decided by a branch. The comment on each
 * step gives its plain form, with branches and with no reversal pending.
 */
#include "expose.h"

/*
 * Opens each vertex from the top of the splay tree down to `vertex`. In place of a stack, the climb
 * turns each `above` to point down, and the descent turns it back.
 */
static void open_down_to(const sabst_hooks *hooks, sabst_item *vertex)
{
    sabst_item *below = NULL;
    while (!is_top(vertex)) {
        sabst_item *parent = item_above(vertex);
        vertex->above = (uintptr_t)below;
        below = vertex;
        vertex = parent;
    }
    while (below) {
        sabst_item *next = item_above(below);
        set_child(vertex, vertex->child[RIGHT] == below, below);
        open_item(hooks, vertex);
        vertex = below;
        below = next;
    }
    open_item(hooks, vertex);
}

/* Whether a hook or the counters must see a splay's path as it is, and not mirrored or stale. */
static bool must_prepare(const sabst_forest *forest)
{
    const sabst_hooks *hooks = forest->hooks;
    return forest->counters || (hooks && (hooks->push || hooks->reverse));
}

/* Opens the path that is about to be splayed, and counts it. */
static void prepare_splay(const sabst_forest *forest, sabst_item *vertex)
{
    sabst_cost *total = forest->counters;
    open_down_to(forest->hooks, vertex);
    if (!total)
        return;
    sabst_count_item_path(total, vertex);
    if (total->depth - forest->earlier_depth > total->max_depth)
        total->max_depth = total->depth - forest->earlier_depth;
}

/* These three read an `above` or a `state` that is held in a register. */
ALWAYS_INLINE sabst_item *vertex_in(uintptr_t above)
{
    return item_above(&(const sabst_item){.above = above});
}

ALWAYS_INLINE size_t mirror_in(uint64_t state)
{
    return (size_t)(state / REVERSED & 1);
}

ALWAYS_INLINE uint64_t count_in(uint64_t state)
{
    return (state + 1) & BENEATH_MASK;
}

/*
 * Gives `moved` a new `above`, and returns its count. `mirror` is REVERSED if its old and new
 * places are mirrored against each other, and otherwise 0.
 *
 *     if (moved) moved->above = above;
 *
 * In place of that test, a missing vertex is read from `empty` and written to `scrap`. They are two
 * objects so that a read never waits for the last write.
 */
ALWAYS_INLINE uint64_t relink(sabst_item *moved, uintptr_t above, uint64_t mirror,
                              sabst_item *scrap)
{
    static sabst_item empty = {.state = BENEATH_MASK}; /* never written */
    const sabst_item *read = pick((uintptr_t)moved, moved, &empty);
    sabst_item *written = pick((uintptr_t)moved, moved, scrap);
    const uint64_t state = read->state;
    written->above = above;
    written->state = state ^ mirror;
    return count_in(state);
}

/* As set_child(). Returns the count of `child`, which may be NULL. */
ALWAYS_INLINE uint64_t adopt(sabst_item *parent, size_t side, sabst_item *child, uint64_t mirror,
                             sabst_item *scrap)
{
    parent->child[side] = child;
    return relink(child, (uintptr_t)parent + BELOW + side, mirror, scrap);
}

/*
 * Half a rotation: `upper` goes beneath `holder`, and takes the child that it displaces there as
 * its own on `side`. `mirror` is REVERSED if the two are mirrored against each other, and `lost` is
 * the count that `upper` had on that side. Returns the state that `upper` should now have.
 *
 *     set_child(upper, side, holder->child[!side]);
 *     set_child(holder, !side, upper);
 */
ALWAYS_INLINE uint64_t sink(sabst_item *upper, size_t side, sabst_item *holder, uint64_t mirror,
                            uint64_t lost, sabst_item *scrap)
{
    const uint64_t state = (upper->state & ~REVERSED) | mirror;
    const size_t slot = side ^ 1 ^ mirror_in(mirror);
    const uint64_t gained = adopt(upper, side, holder->child[slot], mirror, scrap);
    holder->child[slot] = upper;
    upper->above = (uintptr_t)holder + BELOW + slot;
    return state - lost + gained;
}

/*
 * Splays x, but leaves its summary to the caller. Both kinds of step sink its parent p beneath it.
 * They differ only in what then holds the grandparent g:
 *
 *         g         x                   g
 *        /           \                 /             x
 *       p      =>     p               p      =>     / \
 *      /               \               \           p   g
 *     x                 g               x
 *
 *     while (x is not on top) {
 *         sink(p, side, x);
 *         if (p was on top)         stop;                 (zig)
 *         else if (side == g_side)  sink(g, g_side, p);   (zig-zig)
 *         else                      sink(g, g_side, x);   (zig-zag)
 *     }
 *
 * While x rises, its `above`, its REVERSED bit (`mirror`) and its `count` are kept in variables.
 */
ALWAYS_INLINE void splay_steps(const sabst_hooks *hooks, sabst_item *x, sabst_item *scrap)
{
    uintptr_t above = x->above;
    if (!(above & BELOW))
        return;
    uint64_t mirror = x->state & REVERSED, count = count_in(x->state);
    do {
        sabst_item *p = vertex_in(above);
        const size_t side = above & RIGHT;
        const uint64_t p_was = p->state;
        above = p->above;
        const uint64_t p_is = p->state = sink(p, side, x, mirror, count, scrap);
        mirror ^= p_was & REVERSED;
        count = count_in(p_was);
        if (!(above & BELOW)) {
            summarize_item(hooks, p);
            break;
        }
        sabst_item *g = vertex_in(above);
        const size_t g_side = above & RIGHT, turns = side ^ g_side ^ mirror_in(p_was);
        const uint64_t g_was = g->state, if_straight = (uint64_t)turns - 1;
        /* holder_mirror = turns ? p_was ^ p_is : p_was, of which only REVERSED is kept. */
        const uint64_t holder_mirror = (p_was ^ (p_is & ~if_straight)) & REVERSED;
        above = g->above;
        g->state = sink(g, g_side, pick(turns, x, p), holder_mirror, count, scrap);
        /* if (!turns) p gains g, and the subtree on the far side of g. */
        p->state = p_is + ((count_in(g_was) - count) & if_straight);
        mirror ^= g_was & REVERSED;
        count = count_in(g_was);
        summarize_item(hooks, g);
        summarize_item(hooks, p);
    } while (above & BELOW);
    x->above = above;
    x->state = (x->state & ~(BENEATH_MASK | REVERSED)) + mirror + count - 1;
}

/* Makes `x`, which is open and has no right child, the top and the last vertex of a path. */
ALWAYS_INLINE void end_path(const sabst_hooks *hooks, sabst_item *x, sabst_item *before,
                            sabst_item *scrap)
{
    x->state = (x->state & ~BENEATH_MASK) + adopt(x, LEFT, before, 0, scrap);
    summarize_item(hooks, x);
}

/*
 * Climbs from path to path, and gathers in `before` the vertices that lead to x. Each path is
 * entered at a vertex y: what followed y becomes a branch, and `before` takes its place.
 *
 *     splay(x); before = x.left; x.right becomes a branch of x;
 *     for (y = the vertex that x's path hangs off; y; y = the one that y's hangs off) {
 *         splay(y); y.right becomes a branch of y; y.right = before; before = y;
 *     }
 *     x.left = before;
 */
ALWAYS_INLINE sabst_item *expose(const sabst_forest *forest, const sabst_hooks *hooks,
                                 bool prepares, sabst_item *x)
{
    sabst_item scrap;
    const bool hangs = has_hang(hooks);
    if (prepares)
        prepare_splay(forest, x);
    splay_steps(hooks, x, &scrap);
    uint64_t mirror = x->state & REVERSED;
    sabst_item *before = x->child[mirror_in(mirror)], *branch = x->child[mirror_in(mirror) ^ 1];
    relink(branch, (uintptr_t)x, mirror, &scrap);
    uint64_t count = relink(before, 0, mirror, &scrap);
    x->state ^= mirror;
    x->child[RIGHT] = NULL;
    if (hangs)
        report_branch(hooks, x, branch, true);

    sabst_item *last = x;
    for (sabst_item *y = item_above(x); y; y = item_above(y)) {
        if (prepares)
            prepare_splay(forest, y);
        splay_steps(hooks, y, &scrap);
        if (hangs) {
            end_path(hooks, x, before, &scrap);
            report_branch(hooks, y, x, false);
            open_item(hooks, x); /* If the hook updated the branch, `before` must have that too. */
        }
        uint64_t state = y->state;
        const size_t side = mirror_in(state) ^ 1;
        mirror = state & REVERSED;
        branch = y->child[side];
        y->state = state += count - relink(branch, (uintptr_t)y, mirror, &scrap);
        adopt(y, side, before, mirror, &scrap);
        count = count_in(state);
        if (hangs)
            report_branch(hooks, y, branch, true);
        summarize_item(hooks, y);
        before = last = y;
    }
    x->above = 0;
    end_path(hooks, x, before, &scrap);
    return last;
}

void sabst_splay_vertex(const sabst_forest *forest, sabst_item *vertex)
{
    sabst_item scrap;
    if (must_prepare(forest))
        prepare_splay(forest, vertex);
    if (!forest->hooks) {
        splay_steps(NULL, vertex, &scrap);
        return;
    }
    splay_steps(forest->hooks, vertex, &scrap);
    summarize_item(forest->hooks, vertex);
}

sabst_item *sabst_expose_vertex(const sabst_forest *forest, sabst_item *vertex)
{
    const sabst_hooks *hooks = forest->hooks;
    if (must_prepare(forest) || has_hang(hooks))
        return expose(forest, hooks, must_prepare(forest), vertex);
    if (!hooks || !hooks->summarize)
        return expose(forest, NULL, false, vertex);
    /* A copy, which the compiler knows that no hook can change. */
    const sabst_hooks summary_alone = {.summarize = hooks->summarize, .context = hooks->context};
    return expose(forest, &summary_alone, false, vertex);
}
