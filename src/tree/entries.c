/* Reading entries and stepping between them. */
#include "tree.h"

#include <sabst/shape.h>

size_t sabst_size(const sabst_tree *tree)
{
    return tree ? tree->size : 0;
}

sabst_datum sabst_key(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? entry->key : sabst_int(0);
}

sabst_datum sabst_value(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? entry->value : sabst_int(0);
}

sabst_entry *sabst_first(const sabst_tree *tree)
{
    return tree ? tree->end[LEFT] : NULL;
}

sabst_entry *sabst_last(const sabst_tree *tree)
{
    return tree ? tree->end[RIGHT] : NULL;
}

sabst_entry *sabst_next(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? entry->next : NULL;
}

sabst_entry *sabst_prev(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? node_prev(entry) : NULL;
}

sabst_entry *sabst_root(const sabst_tree *tree)
{
    return tree ? tree->root : NULL;
}

sabst_entry *sabst_left(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? entry->child[LEFT] : NULL;
}

sabst_entry *sabst_right(const sabst_tree *tree, const sabst_entry *entry)
{
    return accepts_entry(tree, entry) ? entry->child[RIGHT] : NULL;
}
