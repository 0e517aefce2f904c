/* Comparing and vetting keys away from the hot paths. */
#include "keys.h"

NEVER_INLINE int sabst_compare_bytes(const sabst_tree *tree, const void *key, const void *stored)
{
    if (!key || !stored)
        return !stored - !key;
    return memcmp(key, stored, tree->options.key_size);
}

int sabst_compare(const sabst_tree *tree, sabst_datum a, sabst_datum b)
{
    const sabst_keys kind = tree ? tree->options.keys : SABST_KEYS_INT;
    if (kind == SABST_KEYS_STRING && !b.s)
        return a.s != NULL;
    if (is_nan(kind, b))
        return is_nan(kind, a) ? 0 : -1;
    return order_of(compare_keys(kind, tree, a, b));
}

bool sabst_all_storable(const sabst_tree *tree, const sabst_datum *keys, size_t count)
{
    if (!keys)
        return count == 0;
    for (size_t i = 0; !is_integer(tree->options.keys) && i < count; i++)
        if (!can_store(tree, keys[i]))
            return false;
    return true;
}
