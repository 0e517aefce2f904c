/* The least that a user of the map calls. Its size on a microcontroller is tested. */
#include <sabst/sabst.h>

int main(void)
{
    sabst_tree *tree;
    if (sabst_create(NULL, &tree) != SABST_OK)
        return 1;
    const int works = sabst_insert(tree, sabst_int(1), sabst_int(2), NULL) == SABST_OK &&
                      sabst_find(tree, sabst_int(1)) &&
                      sabst_remove(tree, sabst_int(1)) == SABST_OK;
    sabst_destroy(tree);
    return !works;
}
