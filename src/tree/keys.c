/* Comparing and vetting keys away from the hot paths. */
#include "keys.h"

int sabst_compare(const sabst_tree *tree, sabst_datum a, sabst_datum b)
{
    const sabst_keys kind = tree ? tree->options.keys : SABST_KEYS_INT;
    if (kind == SABST_KEYS_STRING && !b.s)
        return a.s != NULL;
    return order_of(compare_keys(kind, tree, a, b));
}

bool sabst_all_storable(const sabst_tree *tree, const sabst_datum *keys, size_t count)
{
    if (!keys)
        return count == 0;
    for (size_t i = 0; tree->options.keys == SABST_KEYS_STRING && i < count; i++)
        if (!keys[i].s)
            return false;
    return true;
}
