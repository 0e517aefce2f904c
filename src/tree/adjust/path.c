#include "path.h"

int sabst_path_to_key(const sabst_tree *tree, node *top, sabst_datum key, path *way)
{
    path local = path_from(top); /* unlike `*way`, a local can stay in registers */
    const int order = WITH_KEY_KIND(tree, path_seek, tree, &local, key);
    *way = local;
    return order;
}
