/* What becomes of a key, a value or a node once it has left the tree. */
#ifndef SABST_TREE_MEMORY_H
#define SABST_TREE_MEMORY_H

#include "copies.h"

/* Runs the destructors on one key and value. */
static inline void release_payload(const sabst_tree *tree, sabst_datum key, sabst_datum value)
{
    if (tree->options.destroy_key)
        tree->options.destroy_key(key, tree->options.context);
    if (tree->options.destroy_value)
        tree->options.destroy_value(value, tree->options.context);
}

/*
 * Replaces a key or a value, and releases the old one unless it is identical. If `copy_size` is not
 * zero, the field points to a copy of that size, and it is the copy that is overwritten.
 */
static inline void overwrite(const sabst_tree *tree, sabst_datum *field, sabst_datum replacement,
                             size_t copy_size, sabst_destroy_fn *destroy)
{
    if (field->u == replacement.u)
        return;
    if (destroy)
        destroy(*field, tree->options.context);
    if (copy_size > 0)
        copy_or_zero(field->p, replacement.p, copy_size);
    else
        *field = replacement;
}

static inline void recycle_node(sabst_tree *tree, node *unlisted)
{
    if (UNLIKELY(copies_strings(tree)))
        free_text_block(tree, sabst_text_block_of(tree, unlisted));
    pool_put(&tree->nodes, &unlisted->prev);
}

/* Gives up the spare nodes, but for those reserved; and the lookaside, which may point to them. */
void sabst_give_up_spares(sabst_tree *tree);

/* Ends every call that takes entries away. */
static inline void trim_if_due(sabst_tree *tree)
{
    if (UNLIKELY(tree->options.flags & SABST_AUTO_TRIM) &&
        pool_is_due_for_trim(&tree->nodes, tree->size))
        sabst_give_up_spares(tree);
}

/* Ends every call that has set aside more nodes than it came to use, as one that failed has. */
static inline void give_up_unused(sabst_tree *tree)
{
    sabst_pool_drop_unopened(&tree->nodes);
    trim_if_due(tree);
}

/* Ends every call that has moved entries from one tree into another that was there before. */
void sabst_settle_move(sabst_tree *to, sabst_tree *from);

/* Empties the tree without running a destructor. What was reserved stays so. */
void sabst_drop_nodes(sabst_tree *tree);

#endif
