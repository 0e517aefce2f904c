#include "access.h"

#include "bottom_up.h"
#include "top_down.h"

/* Down and up again, which serves every algorithm. Returns whether the key was present. */
ALWAYS_INLINE bool seek_and_lift(const request *wanted, bool counted)
{
    sabst_tree *tree = wanted->tree;
    path way = path_from(tree->root);
    const int order = path_seek(wanted->kind, tree, &way, wanted->key);
    if (wanted->adds && order != 0) {
        const size_t side = order > 0;
        path_down_to(&way, side, add_leaf(tree, wanted->key, wanted->value, way.at, side));
        if (counted)
            path_resize(&way, +1);
    }
    count_access(tree, way.depth, way.crossing);
    tree->root = lift(counted, tree->options.algorithm, &way);
    return order == 0;
}

ALWAYS_INLINE bool lift_plain(const request *wanted)
{
    return seek_and_lift(wanted, false);
}

ALWAYS_INLINE bool lift_counted(const request *wanted)
{
    return seek_and_lift(wanted, true);
}

#define DEFINE_ROUTINES(core, kind)                                                                \
    static node *core##_find_##kind(sabst_tree *tree, sabst_datum key)                             \
    {                                                                                              \
        return core(&(request){SABST_KEYS_##kind, false, tree, key, {0}}) ? tree->root : NULL;     \
    }                                                                                              \
    static sabst_status core##_insert_##kind(sabst_tree *tree, sabst_datum key, sabst_datum value, \
                                             node **entry)                                         \
    {                                                                                              \
        if (!is_storable(SABST_KEYS_##kind, key))                                                  \
            return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);                                \
        const bool found = core(&(request){SABST_KEYS_##kind, true, tree, key, value});            \
        return give_entry(found ? SABST_EXISTS : SABST_OK, tree->root, entry);                     \
    }

#define LIST_ROUTINES(core, kind) [SABST_KEYS_##kind] = {core##_find_##kind, core##_insert_##kind},
#define EACH_KIND(apply, core)                                                                     \
    apply(core, INT) apply(core, UINT) apply(core, STRING) apply(core, CUSTOM)

/* Compiles `core` for each kind of key, into a table named core_routines. */
#define COMPILE(core)                                                                              \
    EACH_KIND(DEFINE_ROUTINES, core)                                                               \
    static const access_routines core##_routines[] = {EACH_KIND(LIST_ROUTINES, core)}

COMPILE(splay_without_branches);
COMPILE(splay_with_branches);
COMPILE(lift_plain);
COMPILE(lift_counted);

void sabst_choose_access(sabst_tree *tree)
{
    const sabst_keys kind = tree->options.keys;
    if (has_counts(tree)) {
        tree->access[0] = tree->access[1] = lift_counted_routines[kind];
    } else if (tree->options.algorithm != SABST_TOP_DOWN) {
        tree->access[0] = tree->access[1] = lift_plain_routines[kind];
    } else {
        tree->access[0] = splay_without_branches_routines[kind];
        tree->access[1] = splay_with_branches_routines[kind];
    }
}
