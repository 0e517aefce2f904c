/* Putting a tree's entries in its lookaside. */
#include "lookaside.h"

ALWAYS_INLINE void put_entry(const sabst_tree *tree, bool has_integers, refill *job,
                             const hash_table *table, node *entry)
{
    refill_put(job, table, has_integers ? entry->key.u : sabst_hash_key(tree, entry->key), entry);
}

/*
 * From the next `cells` of the pool, in the order of memory, so that no step waits for the one
 * before. The slab that it stops in stays the tree's for as long as the table does.
 */
static void fill_from_slabs(const sabst_tree *tree, refill *job, hash_table table, slab *first,
                            size_t cells)
{
    const bool has_integers = is_integer(tree->options.keys);
    const cell_format format = pool_format(&tree->nodes);
    refill local = *job; /* unlike `*job`, a local can stay in registers */
    slab *block = job->block ? job->block : first;
    size_t index = job->index;
    while (cells > 0 && local.budget >= 0) {
        if (index == block->capacity) {
            block = block->next;
            index = 0;
        }
        const size_t end = (size_t)lesser(block->capacity, index + cells);
        for (cells -= end - index; index < end; index++) {
            node *entry = slab_cell(block, index, format);
            if (LIKELY(!is_removed(entry)))
                put_entry(tree, has_integers, &local, &table, entry);
        }
    }
    job->block = block;
    job->index = (uint16_t)index;
    job->budget = local.budget;
}

/*
 * From both ends at once, since each step waits for memory. If the entry that it stopped at has
 * been removed since, it starts from that end again: what it leaves out will be put when it misses.
 */
static void fill_from_list(const sabst_tree *tree, refill *job, hash_table table, size_t count)
{
    for (size_t step = 0; step < count && job->budget >= 0; step++) {
        const size_t side = step % 2;
        node *entry = job->cursor[side];
        if (!entry || is_removed(entry))
            entry = tree->end[side];
        job->cursor[side] = node_neighbor(entry, !side);
        put_entry(tree, is_integer(tree->options.keys), job, &table, entry);
    }
}

static void fill(void *owner, refill *job, hash_table table, size_t count)
{
    sabst_tree *tree = owner;
    const size_t spare = tree->nodes.spare_count;
    slab *first = spare < tree->size ? sabst_pool_own_slabs(&tree->nodes) : NULL;
    if (first)
        fill_from_slabs(tree, job, table, first, count == tree->size ? count + spare : count);
    else
        fill_from_list(tree, job, table, count);
}

backing_store sabst_tree_as_store(sabst_tree *tree)
{
    const bool has_span = tree->root && is_integer(tree->options.keys);
    const uint64_t span = has_span ? tree->end[RIGHT]->key.u - tree->end[LEFT]->key.u : 0;
    return (backing_store){fill, tree, tree->size, span, &tree->options, is_bounded(tree)};
}
