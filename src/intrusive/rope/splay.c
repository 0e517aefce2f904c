/* The splay of a rope, and the repairs that keep its height bound. */
#include "splay.h"

static inline void open_for_repair(void *node, void *rope)
{
    open_item(((const sabst_rope *)rope)->hooks, node);
}

static inline subtree subtree_for_repair(void *node, size_t side)
{
    sabst_item *child = ((sabst_item *)node)->child[side];
    return (subtree){child, measure_of_item(child)};
}

static inline void join_for_repair(void *node, size_t side, subtree near, subtree far, void *rope)
{
    set_child(node, side, near.top);
    set_child(node, side ^ 1, far.top);
    set_measure(node, measure_over(near.measure, far.measure));
    summarize_item(((const sabst_rope *)rope)->hooks, node);
    count_extra_items(rope, 1);
}

static inline void replace_for_repair(void *parent, size_t side, subtree reshaped)
{
    set_child(parent, side, reshaped.top);
}

NEVER_INLINE sabst_item *sabst_rope_repair(const sabst_rope *rope, sabst_item *item)
{
    static const node_ops steps = {open_for_repair, subtree_for_repair, join_for_repair,
                                   replace_for_repair};
    size_t taken = 0;
    return repair_subtree(&steps, sabst_ptr(rope).p, item, &taken).top;
}

static NEVER_INLINE void count_splay(sabst_cost *total, const sabst_item *item, bool is_access)
{
    sabst_cost aside = {0};
    const size_t depth = sabst_count_item_path(is_access ? total : &aside, item);
    if (is_access)
        add_operation(total, depth);
    total->cost += aside.cost;
}

void sabst_rope_splay(const sabst_rope *rope, sabst_item *item, bool is_access)
{
    if (UNLIKELY(rope->counters))
        count_splay(rope->counters, item, is_access);
    while (!is_top(item)) {
        sabst_item *parent = item_above(item);
        const size_t side = side_of_item(item);
        set_child(parent, side, item->child[!side]);
        item->above = parent->above;
        if (!is_top(parent)) {
            sabst_item *grandparent = item_above(parent);
            const size_t upper_side = side_of_item(parent);
            item->above = grandparent->above;
            sabst_item *donor = upper_side == side ? parent : item;
            set_child(grandparent, upper_side, donor->child[!upper_side]);
            set_child(donor, !upper_side, settle(rope, grandparent));
        }
        set_child(item, !side, settle(rope, parent));
    }
}

size_t sabst_rope_open_to(const sabst_rope *rope, sabst_item *item)
{
    if (!item || !is_in_rope(item))
        return 0;
    const sabst_hooks *hooks = rope->hooks;
    sabst_item *path[HEIGHT_LIMIT];
    size_t depth = 0;
    uint64_t flags = 0;
    for (sabst_item *at = item;; at = item_above(at)) {
        path[depth++] = at;
        flags |= at->state;
        if (is_top(at))
            break;
    }
    if (rope_holding(item, path[depth - 1]) != rope)
        return 0;
    if (flags & (PENDING | REVERSED))
        for (size_t i = depth; i > 0; i--)
            open_item(hooks, path[i - 1]);
    return depth;
}
