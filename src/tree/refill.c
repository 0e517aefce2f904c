/* Putting all of a tree's entries in its lookaside. */
#include "recall.h"

/* In the order of memory, so that no step waits for the one before. */
ALWAYS_INLINE int64_t fill_from_slabs(sabst_keys kind, const sabst_tree *tree, filling pass,
                                      slab *first)
{
    const size_t node_size = tree->nodes.maker.cell_size;
    slab *block = first;
    do {
        for (size_t index = 0, count = block->capacity; index < count; index++) {
            node *entry = slab_cell(block, index, node_size);
            if (!UNLIKELY(is_removed(entry)))
                fill_with(&pass, hash_key(kind, tree, entry->key), entry);
        }
    } while ((block = block->next) != first && pass.budget >= 0);
    return pass.budget;
}

/* From both ends at once, since each step waits for memory. */
ALWAYS_INLINE int64_t fill_from_list(sabst_keys kind, const sabst_tree *tree, filling pass)
{
    node *at[2] = {tree->end[LEFT], tree->end[RIGHT]};
    for (size_t step = 0; step < tree->size && pass.budget >= 0; step++) {
        node *entry = at[step % 2];
        at[step % 2] = node_neighbor(entry, !(step % 2));
        fill_with(&pass, hash_key(kind, tree, entry->key), entry);
    }
    return pass.budget;
}

static int64_t fill(filling pass, void *owner)
{
    sabst_tree *tree = owner;
    slab *first = tree->nodes.spare_count < tree->size ? sabst_pool_own_slabs(&tree->nodes) : NULL;
    if (!first)
        return WITH_KEY_KIND(tree, fill_from_list, tree, pass);
    /* Those that were never used are not marked yet. */
    for (cell *spare = tree->nodes.spare; spare; spare = cell_link(spare))
        mark_removed((void *)spare);
    return WITH_KEY_KIND(tree, fill_from_slabs, tree, pass, first);
}

static backing backing_of(sabst_tree *tree)
{
    const bool has_span = tree->root && is_integer(tree->options.keys);
    const uint64_t span = has_span ? tree->end[RIGHT]->key.u - tree->end[LEFT]->key.u : 0;
    return (backing){fill, tree, tree->size, span, &tree->options};
}

void sabst_review_lookaside(sabst_tree *tree, bool may_allocate)
{
    const backing store = backing_of(tree);
    sabst_review(&tree->cache, &store, may_allocate);
}

void sabst_fit_lookaside(sabst_tree *tree, size_t entries)
{
    const backing store = backing_of(tree);
    sabst_grow_for(&tree->cache, &store, entries);
}
