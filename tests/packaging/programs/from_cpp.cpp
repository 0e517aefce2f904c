// The container from C++11, with a lambda as the comparator. Prints "pear fig apple".
#include <sabst/sabst.h>

#include <cstring>
#include <iostream>
#include <memory>

int main()
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = SABST_KEYS_CUSTOM;
    options.compare = [](sabst_datum a, sabst_datum b, void *) { return std::strcmp(b.s, a.s); };

    sabst_tree *tree = nullptr;
    if (sabst_create(&options, &tree) != SABST_OK)
        return 1;
    const std::unique_ptr<sabst_tree, decltype(&sabst_destroy)> owner(tree, sabst_destroy);

    for (const char *fruit : {"fig", "pear", "apple"})
        if (sabst_insert(tree, sabst_ptr(fruit), sabst_int(0), nullptr) != SABST_OK)
            return 1;
    for (sabst_entry *e = sabst_first(tree); e; e = sabst_next(tree, e))
        std::cout << sabst_key(tree, e).s << (e == sabst_last(tree) ? '\n' : ' ');
    return sabst_total_cost(tree).operations == 3 ? 0 : 1;
}
