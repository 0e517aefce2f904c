/* The calls of forest.h. Most detect a wrong call by the splaying that they do anyway. */
#include "expose.h"

/* How far a call may climb without splaying. Any constant keeps the bound; 24 to 48 run alike. */
enum { SHORT_CLIMB = 32 };

sabst_status sabst_forest_set_hooks(sabst_forest *forest, const sabst_hooks *hooks)
{
    if (!forest)
        return SABST_INVALID_ARGUMENT;
    forest->hooks = hooks;
    return SABST_OK;
}

sabst_status sabst_forest_set_counters(sabst_forest *forest, sabst_cost *counters)
{
    if (!forest)
        return SABST_INVALID_ARGUMENT;
    forest->counters = counters;
    return SABST_OK;
}

/* Whether the arguments are a forest and two vertices. If so, counts the call. */
ALWAYS_INLINE bool begin_call(sabst_forest *forest, const sabst_item *a, const sabst_item *b)
{
    if (UNLIKELY(!forest || !a || !b || is_in_rope(a) || is_in_rope(b)))
        return false;
    /* Most calls come to `b` only after they have dealt with `a`. */
    sabst_internal_prefetch(b, item_above(b));
    sabst_internal_prefetch(b, b->child[LEFT]);
    sabst_internal_prefetch(b, b->child[RIGHT]);
    if (UNLIKELY(forest->counters)) {
        forest->counters->operations++;
        forest->earlier_depth = forest->counters->depth;
    }
    return true;
}

/*
 * Exposes `b`, and returns whether it is in the tree of `top`, which was on top of the root's path.
 * If it is, it has taken that place.
 */
static bool expose_reaches(const sabst_forest *forest, sabst_item *b, const sabst_item *top)
{
    sabst_expose_vertex(forest, b);
    return top->above || top == b;
}

/*
 * Two vertices are in one tree if they climb to the same top. They climb together, so that their
 * cache misses overlap. If the climb is not short, both are exposed, which pays for it.
 */
static bool are_connected(const sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    sabst_item *x = a, *y = b;
    size_t steps = 0;
    for (; steps < SHORT_CLIMB && (x->above | y->above); steps++) {
        /* With a branch: if (x->above) x = item_above(x). */
        x = pick(x->above, item_above(x), x);
        y = pick(y->above, item_above(y), y);
    }
    if (UNLIKELY(forest->counters))
        forest->counters->cost += 2 * (steps + 1);
    if (steps < SHORT_CLIMB)
        return x == y;
    sabst_expose_vertex(forest, a);
    return expose_reaches(forest, b, a);
}

/* Leaves a path of one vertex alone, so that a tree whose root never changes is never mirrored. */
static void reverse_path(const sabst_hooks *hooks, sabst_item *top)
{
    if (top->state & BENEATH_MASK)
        reverse_item(hooks, top);
}

static void make_root(const sabst_forest *forest, sabst_item *vertex)
{
    sabst_expose_vertex(forest, vertex);
    reverse_path(forest->hooks, vertex);
}

/* Tells the hooks that a branch starts or stops hanging off an exposed vertex. */
static void change_branches(const sabst_hooks *hooks, sabst_item *vertex, sabst_item *branch,
                            bool added)
{
    if (has_hang(hooks)) {
        report_branch(hooks, vertex, branch, added);
        summarize_item(hooks, vertex);
    }
}

/*
 * Lifts `vertex` until no other item's summary includes it. A splay of its own path is enough,
 * unless `hang` has put it in the summaries of the paths above.
 */
static void lift_over_summaries(const sabst_forest *forest, sabst_item *vertex)
{
    if (has_hang(forest->hooks))
        sabst_expose_vertex(forest, vertex);
    else
        sabst_splay_vertex(forest, vertex);
}

/* The count of edges sticks at its limit. If it wrapped to 0, a rope would take a linked vertex. */
static void count_edges(sabst_item *vertex, int change)
{
    if (vertex->state / ONE_EDGE < UINT64_MAX / ONE_EDGE)
        vertex->state += (uint64_t)change * ONE_EDGE;
}

sabst_status sabst_forest_link(sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    if (!begin_call(forest, a, b))
        return SABST_INVALID_ARGUMENT;
    sabst_expose_vertex(forest, a);
    if (are_connected(forest, a, b))
        return SABST_EXISTS;
    reverse_path(forest->hooks, a);
    if (has_hang(forest->hooks))
        sabst_expose_vertex(forest, b);
    a->above = (uintptr_t)b;
    change_branches(forest->hooks, b, a, true);
    count_edges(a, +1);
    count_edges(b, +1);
    return SABST_OK;
}

/* The vertex at one end of a run: the first if `side` is LEFT and the run is not mirrored. */
static sabst_item *end_of_run(sabst_item *at, size_t side)
{
    for (sabst_item *next = at; next; next = at->child[side]) {
        at = next;
        side ^= is_reversed(at);
    }
    return at;
}

/* The parent of the top of a splay tree, or NULL. The caller splays it, to pay for the descent. */
static sabst_item *parent_of_top(const sabst_item *top)
{
    const size_t side = is_reversed(top);
    return top->child[side] ? end_of_run(top->child[side], !side) : item_above(top);
}

/* Cuts the edge, if `top` is the top and the first vertex of a branch of `vertex`. */
static bool cut_branch(const sabst_hooks *hooks, sabst_item *vertex, sabst_item *top)
{
    if (top->above != (uintptr_t)vertex || top->child[is_reversed(top)])
        return false;
    top->above = 0;
    change_branches(hooks, vertex, top, false);
    return true;
}

/* Cuts the edge, if `child` is a child of `top` in their splay tree, and next to it in the path. */
static bool cut_path(const sabst_hooks *hooks, sabst_item *top, sabst_item *child)
{
    if (is_top(child) || item_above(child) != top)
        return false;
    open_item(hooks, top);
    const size_t side = side_of_item(child);
    if (child->child[!side ^ is_reversed(child)])
        return false;
    sabst_item *upper = side == LEFT ? child : top;
    sabst_item *lower = side == LEFT ? top : child;
    upper->above = top->above;
    lower->above = 0;
    top->child[side] = NULL;
    top->state -= sabst_item_count(child);
    summarize_item(hooks, top);
    return true;
}

/* Cuts the edge between two vertices, if there is one. `a` has been lifted over the summaries. */
ALWAYS_INLINE sabst_status cut_edge(const sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    const sabst_hooks *hooks = forest->hooks;
    /* If they are neighbors in one path, this leaves `a` a child of `b`. */
    sabst_splay_vertex(forest, b);
    if (!cut_branch(hooks, a, b) && !cut_branch(hooks, b, a) && !cut_path(hooks, b, a))
        return SABST_NOT_FOUND;
    count_edges(a, -1);
    count_edges(b, -1);
    return SABST_OK;
}

sabst_status sabst_forest_cut(sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    if (!begin_call(forest, a, b))
        return SABST_INVALID_ARGUMENT;
    lift_over_summaries(forest, a);
    return cut_edge(forest, a, b);
}

sabst_status sabst_forest_cut_parent(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return SABST_INVALID_ARGUMENT;
    lift_over_summaries(forest, vertex);
    sabst_item *parent = parent_of_top(vertex);
    return parent ? cut_edge(forest, vertex, parent) : SABST_NOT_FOUND;
}

sabst_status sabst_forest_set_root(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return SABST_INVALID_ARGUMENT;
    make_root(forest, vertex);
    return SABST_OK;
}

bool sabst_forest_connected(sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    return begin_call(forest, a, b) && are_connected(forest, a, b);
}

/* Exposes `vertex`, and then splays its root to the top of the path. */
static sabst_item *find_root(const sabst_forest *forest, sabst_item *vertex)
{
    sabst_expose_vertex(forest, vertex);
    sabst_item *root = end_of_run(vertex, LEFT);
    sabst_splay_vertex(forest, root);
    return root;
}

sabst_item *sabst_forest_root(sabst_forest *forest, sabst_item *vertex)
{
    return begin_call(forest, vertex, vertex) ? find_root(forest, vertex) : NULL;
}

sabst_item *sabst_forest_parent(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return NULL;
    sabst_splay_vertex(forest, vertex);
    sabst_item *parent = parent_of_top(vertex);
    if (parent)
        sabst_splay_vertex(forest, parent);
    return parent;
}

sabst_item *sabst_forest_common_ancestor(sabst_forest *forest, sabst_item *a, sabst_item *b)
{
    if (!begin_call(forest, a, b))
        return NULL;
    sabst_expose_vertex(forest, a);
    sabst_item *fork = sabst_expose_vertex(forest, b);
    return a->above || a == b ? fork : NULL;
}

size_t sabst_forest_depth(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return SIZE_MAX;
    sabst_expose_vertex(forest, vertex);
    return sabst_item_count(vertex) - 1;
}

sabst_status sabst_forest_visit(sabst_forest *forest, sabst_item *a, sabst_item *b,
                                sabst_visit_fn *visit, void *context)
{
    if (!visit || !begin_call(forest, a ? a : b, b))
        return SABST_INVALID_ARGUMENT;
    if (a)
        make_root(forest, a);
    if (!expose_reaches(forest, b, a ? a : b)) {
        reverse_path(forest->hooks, a); /* Still on top, so this gives back the old root. */
        return SABST_NOT_FOUND;
    }
    visit_item(forest->hooks, b, visit, context);
    return SABST_OK;
}

/* Pays for a descent that ended at `last`, without moving `limit` or any vertex above it. */
static void splay_left_of(const sabst_forest *forest, sabst_item *limit, sabst_item *last)
{
    limit->child[LEFT]->above = 0;
    sabst_splay_vertex(forest, last);
    set_child(limit, LEFT, last);
}

/* Searches the path that `at` is the top of. */
static sabst_item *search_path(const sabst_forest *forest, sabst_item *at, sabst_steer_fn *steer,
                               void *context)
{
    sabst_item *fallback = NULL;
    unsigned otherwise = 0;
    for (;;) {
        open_item(forest->hooks, at);
        unsigned where = steer(at, at->child[LEFT], at->child[RIGHT], context);
        if (!at->child[RIGHT])
            where &= ~(unsigned)SABST_IN_RIGHT;
        if (where & SABST_IN_LEFT && at->child[LEFT]) {
            if (where & (SABST_AT_ITEM | SABST_IN_RIGHT)) {
                fallback = at;
                otherwise = where;
            }
            at = at->child[LEFT];
            continue;
        }
        if (!(where & (SABST_AT_ITEM | SABST_IN_RIGHT)) && fallback) {
            splay_left_of(forest, fallback, at);
            at = fallback;
            where = otherwise;
            fallback = NULL;
        }
        if (where & SABST_AT_ITEM || !(where & SABST_IN_RIGHT)) {
            sabst_splay_vertex(forest, at);
            return where & SABST_AT_ITEM ? at : NULL;
        }
        at = at->child[RIGHT];
    }
}

sabst_item *sabst_forest_search(sabst_forest *forest, sabst_item *a, sabst_item *b,
                                sabst_steer_fn *steer, void *context)
{
    if (!steer || !begin_call(forest, a ? a : b, b))
        return NULL;
    if (!a) {
        sabst_expose_vertex(forest, b);
        return search_path(forest, b, steer, context);
    }
    /* `a` is the root for as long as the search takes. */
    sabst_item *root = find_root(forest, a);
    reverse_path(forest->hooks, root);
    sabst_item *found =
        expose_reaches(forest, b, root) ? search_path(forest, b, steer, context) : NULL;
    make_root(forest, root);
    /* That may have left a reversal pending above `found`, whose own data the hook may mirror. */
    if (found && forest->hooks && forest->hooks->reverse)
        sabst_splay_vertex(forest, found);
    return found;
}

static unsigned steer_to_index(const sabst_item *item, const sabst_item *left,
                               const sabst_item *right, void *context)
{
    size_t *index = context;
    const size_t before = sabst_item_count(left);
    (void)item;
    (void)right;
    if (*index <= before)
        return *index < before ? SABST_IN_LEFT : SABST_AT_ITEM;
    *index -= before + 1;
    return SABST_IN_RIGHT;
}

sabst_item *sabst_forest_at(sabst_forest *forest, sabst_item *a, sabst_item *b, size_t index)
{
    return sabst_forest_search(forest, a, b, steer_to_index, &index);
}

sabst_status sabst_forest_expose(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return SABST_INVALID_ARGUMENT;
    sabst_expose_vertex(forest, vertex);
    return SABST_OK;
}

sabst_status sabst_forest_update(sabst_forest *forest, sabst_item *vertex)
{
    if (!begin_call(forest, vertex, vertex))
        return SABST_INVALID_ARGUMENT;
    lift_over_summaries(forest, vertex);
    return SABST_OK;
}
