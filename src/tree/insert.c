/* Storing one key or value. */
#include "memory.h"
#include "recall.h"

static sabst_status insert_unobserved(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                      sabst_entry **entry)
{
    if (!tree->nodes.spare && !sabst_pool_refill(&tree->nodes, tree->size)) {
        /* Only a key that is already present can still succeed. */
        node *resident = sabst_peek(tree, key);
        if (resident)
            access_key(tree, key);
        return give_entry(resident ? SABST_EXISTS : SABST_NO_MEMORY, resident, entry);
    }
    const cell *offered = tree->nodes.spare;
    pool_allow_next(&tree->nodes);
    if (!tree->root) {
        tree->root = add_leaf(tree, key, value, NULL, RIGHT);
        tally_operation(&tree->costs, 1, 1);
        return give_entry(SABST_OK, tree->root, entry);
    }
    const sabst_status status = access_or_add(tree, key, value, entry);
    if (status == SABST_EXISTS)
        pool_forbid(&tree->nodes, offered);
    return status;
}

/* With a lookaside that has missed, or if `was_asked` is false, that stands aside. */
ALWAYS_INLINE sabst_status insert_in_tree(bool was_asked, sabst_tree *tree, sabst_datum key,
                                          sabst_datum value, sabst_entry **entry, uint64_t hash)
{
    const bool may_allocate = !tree->nodes.promised;
    const bool is_usual = tree->root && tree->nodes.spare && !tree->nodes.maker.watched;
    const sabst_status status = UNLIKELY(!is_usual) ? insert_unobserved(tree, key, value, entry)
                                                    : access_or_add(tree, key, value, entry);
    if (UNLIKELY(status == SABST_NO_MEMORY))
        return status;
    (was_asked ? note_miss : note_aside)(&tree->cache, status == SABST_EXISTS);
    if (was_asked)
        remember_root(tree, hash, may_allocate);
    return status;
}

static NEVER_INLINE sabst_status insert_missed(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                               sabst_entry **entry, uint64_t hash)
{
    fetch_neighbors(tree, hash);
    return insert_in_tree(true, tree, key, value, entry, hash);
}

static NEVER_INLINE sabst_status insert_aside(sabst_tree *tree, sabst_datum key, sabst_datum value,
                                              sabst_entry **entry)
{
    return insert_in_tree(false, tree, key, value, entry, 0);
}

static NEVER_INLINE sabst_status insert_in_any_state(sabst_tree *tree, sabst_datum key,
                                                     sabst_datum value, sabst_entry **entry)
{
    if (!tree || !is_storable(tree->options.keys, key))
        return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);
    sabst_status status;
    if (is_awake(&tree->cache)) {
        uint64_t hash;
        node *hit = sabst_try_for_hit(tree, key, &hash);
        status = hit ? give_entry(SABST_EXISTS, hit, entry)
                     : insert_missed(tree, key, value, entry, hash);
    } else {
        status = (has_lookaside(tree) ? insert_aside : insert_unobserved)(tree, key, value, entry);
    }
    if (status != SABST_NO_MEMORY)
        report(tree, SABST_OP_INSERT, key);
    return status;
}

sabst_status sabst_insert(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    if (UNLIKELY(!tree))
        return insert_in_any_state(tree, key, value, entry);
    if (tree->route == PLAIN_ROUTE && !UNLIKELY(!tree->root) && !UNLIKELY(!tree->nodes.spare))
        return access_or_add(tree, key, value, entry);
    if (UNLIKELY(tree->route != INTEGER_LOOKASIDE_ROUTE))
        return insert_in_any_state(tree, key, value, entry);
    if (UNLIKELY(!is_awake(&tree->cache)))
        return insert_aside(tree, key, value, entry);
    const uint64_t hash = hash_key(SABST_KEYS_INT, tree, key); /* as good for unsigned keys */
    node *hit = try_for_hit(SABST_KEYS_INT, tree, key, hash);
    return hit ? give_entry(SABST_EXISTS, hit, entry)
               : insert_missed(tree, key, value, entry, hash);
}

sabst_status sabst_replace(sabst_tree *tree, sabst_datum key, sabst_datum value,
                           sabst_entry **entry)
{
    node *stored;
    const sabst_status status = sabst_insert(tree, key, value, &stored);
    if (entry)
        *entry = stored;
    if (status != SABST_EXISTS)
        return status;
    overwrite(tree, &stored->key, key, tree->options.destroy_key);
    overwrite(tree, &stored->value, value, tree->options.destroy_value);
    return SABST_OK;
}

sabst_status sabst_set_value(sabst_tree *tree, sabst_entry *entry, sabst_datum value)
{
    if (!accepts_entry(tree, entry))
        return SABST_INVALID_ARGUMENT;
    overwrite(tree, &entry->value, value, tree->options.destroy_value);
    return SABST_OK;
}

static sabst_status insert_at_end(sabst_tree *tree, size_t side, sabst_datum key, sabst_datum value,
                                  sabst_entry **entry)
{
    if (!tree || !is_storable(tree->options.keys, key))
        return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);
    if (tree->root && !lies_beyond(tree, key, tree->end[side], side))
        return give_entry(SABST_OUT_OF_ORDER, NULL, entry);
    return sabst_insert(tree, key, value, entry);
}

sabst_status sabst_push(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_at_end(tree, RIGHT, key, value, entry);
}

sabst_status sabst_inject(sabst_tree *tree, sabst_datum key, sabst_datum value, sabst_entry **entry)
{
    return insert_at_end(tree, LEFT, key, value, entry);
}
