#include "copies.h"

/* A type's alignment divides its size. */
static size_t alignment_for(size_t size)
{
    return size > 0 && size % WIDE_ALIGNMENT == 0 ? WIDE_ALIGNMENT : CELL_ALIGNMENT;
}

static size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) & ~(alignment - 1);
}

static size_t value_offset(const sabst_tree *tree)
{
    const size_t measures = is_bounded(tree) ? 2 : has_counts(tree) ? 1 : 0;
    return round_up(offsetof(node, measures) + measures * sizeof(measure),
                    alignment_for(tree->options.value_size));
}

static size_t key_room(const sabst_tree *tree)
{
    return copies_strings(tree) ? SHORT_TEXT_SIZE
                                : round_up(tree->options.key_size, CELL_ALIGNMENT);
}

static char *key_place(const sabst_tree *tree, node *at)
{
    return (char *)at + tree->nodes.cell_size - key_room(tree);
}

cell_format sabst_node_format(const sabst_tree *tree)
{
    const size_t for_key = alignment_for(tree->options.key_size);
    const size_t for_value = alignment_for(tree->options.value_size);
    const size_t alignment = for_key > for_value ? for_key : for_value;
    const size_t size = value_offset(tree) + tree->options.value_size + key_room(tree);
    return (cell_format){round_up(size, alignment), alignment};
}

/* A block that is set aside holds the start of the next one, and its own size. */
static text_block next_set_aside(sabst_tree *tree)
{
    text_block header;
    memcpy(&header, tree->texts_aside, sizeof header);
    const text_block block = {tree->texts_aside, header.size};
    tree->texts_aside = header.start;
    return block;
}

static text_block new_text_block(const sabst_tree *tree, sabst_datum key)
{
    const size_t size = key_copy_size(tree, key);
    return (text_block){allocate_from(&tree->options, size), size};
}

bool sabst_get_text_block(sabst_tree *tree, sabst_datum key, text_block *block)
{
    *block = (text_block){NULL, 0};
    if (!needs_text_block(tree, key))
        return true;
    *block = tree->texts_aside ? next_set_aside(tree) : new_text_block(tree, key);
    return block->start;
}

text_block sabst_text_block_of(const sabst_tree *tree, node *at)
{
    text_block block = {NULL, 0};
    if (copies_strings(tree) && at->key.p != key_place(tree, at))
        memcpy(&block, key_place(tree, at), sizeof block);
    return block;
}

bool sabst_set_texts_aside(sabst_tree *tree, const sabst_datum *keys, size_t count)
{
    for (size_t i = count; copies_strings(tree) && i-- > 0;) {
        if (!needs_text_block(tree, keys[i]))
            continue;
        const text_block block = new_text_block(tree, keys[i]);
        if (!block.start)
            return false;
        memcpy(block.start, &(text_block){tree->texts_aside, block.size}, sizeof block);
        tree->texts_aside = block.start;
    }
    return true;
}

void sabst_drop_text_set_aside(sabst_tree *tree)
{
    free_text_block(tree, next_set_aside(tree));
}

void sabst_copy_key(const sabst_tree *tree, node *at, text_block block)
{
    char *place = key_place(tree, at);
    const size_t size = key_copy_size(tree, at->key);
    if (size > 0)
        at->key = sabst_ptr(memmove(block.start ? block.start : place, at->key.p, size));
    if (block.start)
        memcpy(place, &block, sizeof block);
}

void sabst_make_copies(const sabst_tree *tree, node *at, text_block block)
{
    sabst_copy_key(tree, at, block);
    if (tree->options.value_size == 0)
        return;
    char *place = (char *)at + value_offset(tree);
    copy_or_zero(place, at->value.p, tree->options.value_size);
    at->value = sabst_ptr(place);
}

node *sabst_new_leaf_with_copies(sabst_tree *tree, sabst_datum key, sabst_datum value)
{
    text_block block;
    if (!sabst_get_text_block(tree, key, &block))
        return NULL;
    if (!ensure_spare_node(tree)) {
        free_text_block(tree, block);
        return NULL;
    }
    node *leaf = take_leaf(tree, key, value);
    sabst_make_copies(tree, leaf, block);
    return leaf;
}
