/*
 * The copies of keys and values that entries hold. They lie in the node's own cell:
 *
 *     | links, value, key | count or measures | the value's copy | the key's copy |
 *
 * The node's value and key point to them, so no search and no read knows of copies. A string too
 * long for the cell goes in a block of its own, and the cell then describes that block.
 */
#ifndef SABST_COPIES_H
#define SABST_COPIES_H

#include "list.h"

#include <string.h>

enum { LARGEST_COPY = 1024, SHORT_TEXT_SIZE = 16 };

/* The size and the alignment of a tree's nodes, copies included. */
cell_format sabst_node_format(const sabst_tree *tree);

/* Whether storing this key takes a block for its text. */
static inline bool needs_text_block(const sabst_tree *tree, sabst_datum key)
{
    return copies_strings(tree) && strlen(key.s) >= SHORT_TEXT_SIZE;
}

/* The bytes that the tree copies of this key; 0 if it stores the datum itself. */
static inline size_t key_copy_size(const sabst_tree *tree, sabst_datum key)
{
    return copies_strings(tree) ? strlen(key.s) + 1 : tree->options.key_size;
}

static inline void copy_or_zero(void *to, const void *from, size_t size)
{
    if (from)
        memmove(to, from, size);
    else
        memset(to, 0, size);
}

/* Memory for the copy of a long string. Both fields are zero for any other key. */
typedef struct text_block {
    char *start;
    size_t size;
} text_block;

/* Gets any block that `key` needs: the next set aside, or a new one. False if memory ran out. */
bool sabst_get_text_block(sabst_tree *tree, sabst_datum key, text_block *block);

/* The block that a node's key is in, if any. */
text_block sabst_text_block_of(const sabst_tree *tree, node *at);

static inline void free_text_block(const sabst_tree *tree, text_block block)
{
    if (block.start)
        deallocate_to(&tree->options, block.start, block.size);
}

/* Allocates the blocks for a batch, in its order. False if memory ran out part of the way. */
bool sabst_set_texts_aside(sabst_tree *tree, const sabst_datum *keys, size_t count);

/* Frees the next of those, of which there must be one. */
void sabst_drop_text_set_aside(sabst_tree *tree);

/* A node's key points to the caller's memory. Makes any copy that is due, and points it to that. */
void sabst_copy_key(const sabst_tree *tree, node *at, text_block block);

/* Copies a new node's key and value into its cell, as far as the tree's options ask. */
void sabst_make_copies(const sabst_tree *tree, node *at, text_block block);

node *sabst_new_leaf_with_copies(sabst_tree *tree, sabst_datum key, sabst_datum value);

/* A childless node, with any copies made. NULL if memory ran out. */
static inline node *new_leaf(sabst_tree *tree, sabst_datum key, sabst_datum value)
{
    if (UNLIKELY(tree->has_copies))
        return sabst_new_leaf_with_copies(tree, key, value);
    return ensure_spare_node(tree) ? take_leaf(tree, key, value) : NULL;
}

#endif
