/* The core of the API in one program, which prints "3 2 1". It must compile in every release. */
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>

int main(void)
{
    sabst_options options = SABST_OPTIONS_INIT; /* NULL options: integer keys, top-down splay */
    options.keys = SABST_KEYS_INT;        /* or _UINT, _STRING, _CUSTOM (.compare, .context) */
    options.algorithm = SABST_SPLAY;      /* or SABST_TOP_DOWN, SABST_MOVE_TO_ROOT */
    options.deletion = SABST_DELETE_COLE; /* or SABST_DELETE_HIBBARD, SABST_DELETE_JOIN */

    sabst_tree *tree;
    if (sabst_create(&options, &tree) != SABST_OK)
        return 1;

    for (int64_t key = 1; key <= 3; key++) {
        sabst_entry
            *entry; /* may be NULL instead; on SABST_EXISTS it is the resident entry, untouched */
        if (sabst_insert(tree, sabst_int(key), sabst_int(10 * key), &entry) != SABST_OK)
            return 1;
    }

    sabst_entry *found = sabst_find(tree, sabst_int(1)); /* adjusts; NULL when absent */
    sabst_cost cost = sabst_last_cost(tree);             /* sabst_total_cost() sums them */
    printf("%" PRIu64 " %" PRIu64 " %" PRIu64 "\n", cost.depth, cost.crossing, cost.bookkeeping);

    int ok =
        found && sabst_value(tree, found).i == 10 &&
        sabst_peek(tree, sabst_int(9)) == NULL /* const tree: writes nothing, counters included */
        && sabst_remove(tree, sabst_int(9)) == SABST_NOT_FOUND &&
        sabst_remove(tree, sabst_int(2)) == SABST_OK && sabst_size(tree) == 2;
    for (sabst_entry *e = sabst_first(tree); e;
         e = sabst_next(tree, e)) /* also _last, _prev; all const */
        ok = ok && sabst_key(tree, e).i != 2;

    sabst_destroy(tree);
    return !ok;
}
