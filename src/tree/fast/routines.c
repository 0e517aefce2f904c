#include "routines.h"

#include "bounded_splay.h"
#include "one_pass_splay.h"
#include "scan.h"
#include "tree/adjust/splay.h"
#include "tree/copies.h"

/* For the options that have nothing quicker. */
ALWAYS_INLINE outcome by_definition(const request *wanted)
{
    sabst_tree *tree = wanted->tree;
    const sabst_status status =
        sabst_seek_and_lift(tree, wanted->key, wanted->adds ? &wanted->value : NULL);
    note_crossing(tree, (size_t)tree->costs.last.crossing);
    return status == SABST_EXISTS ? PRESENT : ABSENT;
}

/* The definition in line, for Splay without counts. Its calls would be a tenth of the time. */
ALWAYS_INLINE outcome bottom_up_splay(const request *wanted)
{
    sabst_tree *tree = wanted->tree;
    path way = path_from(tree->root);
    const int order = path_seek(wanted->kind, tree, &way, wanted->key);
    const size_t side = order > 0;
    if (wanted->adds && order != 0)
        path_down_to(&way, side, add_leaf(tree, wanted->key, wanted->value, way.at, side));
    tally_and_note(tree, way.depth, way.crossing);
    splay(false, way.at, way.above, way.depth - 1);
    tree->root = way.at;
    return order == 0 ? PRESENT : missed(tree, side);
}

/*
 * Compiles a `method` of splaying into the two functions that are named. Unaligned, a scan's speed
 * would move by a tenth with where its function happens to start.
 */
#define ROUTINES(find_name, insert_name, method, with_counts, kind)                                \
    static LINE_ALIGNED node *find_name(sabst_tree *tree, sabst_datum key)                         \
    {                                                                                              \
        const outcome end = method(&(request){kind, false, with_counts, tree, key, {0}});          \
        if (end == DECLINED)                                                                       \
            return tree->routines[GENERAL].find(tree, key);                                        \
        return end == PRESENT ? tree->root : NULL;                                                 \
    }                                                                                              \
    static LINE_ALIGNED sabst_status insert_name(sabst_tree *tree, sabst_datum key,                \
                                                 sabst_datum value, node **entry)                  \
    {                                                                                              \
        if (!is_storable(kind, key))                                                               \
            return give_entry(SABST_INVALID_ARGUMENT, NULL, entry);                                \
        const outcome end = method(&(request){kind, true, with_counts, tree, key, value});         \
        if (end == DECLINED)                                                                       \
            return tree->routines[GENERAL].insert(tree, key, value, entry);                        \
        return give_entry(end == PRESENT ? SABST_EXISTS : SABST_OK, tree->root, entry);            \
    }

/*
 * A routine is compiled for one kind of key only where the benchmark shows that to pay. The others
 * read the kind from the tree, in a way that tells the compiler which kinds it cannot be.
 */
#define ANY_KIND tree->options.keys
#define INTEGER_KIND (ANY_KIND == SABST_KEYS_UINT ? SABST_KEYS_UINT : SABST_KEYS_INT)
#define OTHER_KIND (is_integer(ANY_KIND) ? SABST_KEYS_CUSTOM : ANY_KIND)

ROUTINES(find_int, insert_int, one_pass_splay, false, SABST_KEYS_INT)
ROUTINES(find_uint, insert_uint, one_pass_splay, false, SABST_KEYS_UINT)
ROUTINES(find_string, insert_string, one_pass_splay, false, SABST_KEYS_STRING)
ROUTINES(find_custom, insert_custom, one_pass_splay, false, SABST_KEYS_CUSTOM)
ROUTINES(find_double, insert_double, one_pass_splay, false, SABST_KEYS_DOUBLE)
ROUTINES(find_integer_scan, insert_integer_scan, scan_splay, false, INTEGER_KIND)
ROUTINES(find_other_scan, insert_other_scan, scan_splay, false, OTHER_KIND)
ROUTINES(find_int_counts, insert_int_counts, one_pass_splay, true, SABST_KEYS_INT)
ROUTINES(find_uint_counts, insert_uint_counts, one_pass_splay, true, SABST_KEYS_UINT)
ROUTINES(find_other_counts, insert_other_counts, one_pass_splay, true, OTHER_KIND)
ROUTINES(find_integer_scan_counts, insert_integer_scan_counts, scan_splay, true, INTEGER_KIND)
ROUTINES(find_int_bounded, insert_int_bounded, bounded_splay, false, SABST_KEYS_INT)
ROUTINES(find_uint_bounded, insert_uint_bounded, bounded_splay, false, SABST_KEYS_UINT)
ROUTINES(find_other_bounded, insert_other_bounded, bounded_splay, false, OTHER_KIND)
ROUTINES(find_int_bottom_up, insert_int_bottom_up, bottom_up_splay, false, SABST_KEYS_INT)
ROUTINES(find_any, insert_any, by_definition, false, ANY_KIND)

// clang-format off
#define NO_SCAN(find, insert) {{find, insert}, {find, insert}}
// clang-format on

const routines *sabst_routines_for(const sabst_tree *tree)
{
    static const routines plain[][2] = {
        [SABST_KEYS_INT] = {{find_int, insert_int}, {find_integer_scan, insert_integer_scan}},
        [SABST_KEYS_UINT] = {{find_uint, insert_uint}, {find_integer_scan, insert_integer_scan}},
        [SABST_KEYS_STRING] = {{find_string, insert_string}, {find_other_scan, insert_other_scan}},
        [SABST_KEYS_CUSTOM] = {{find_custom, insert_custom}, {find_other_scan, insert_other_scan}},
        [SABST_KEYS_DOUBLE] = {{find_double, insert_double}, {find_other_scan, insert_other_scan}},
        [SABST_KEYS_BYTES] = {{find_custom, insert_custom}, {find_other_scan, insert_other_scan}},
    };
    /* The rows of these two are for signed integers, unsigned ones, and all other keys. */
    static const routines with_counts[][2] = {
        {{find_int_counts, insert_int_counts},
         {find_integer_scan_counts, insert_integer_scan_counts}},
        {{find_uint_counts, insert_uint_counts},
         {find_integer_scan_counts, insert_integer_scan_counts}},
        NO_SCAN(find_other_counts, insert_other_counts),
    };
    static const routines bounded[][2] = {
        NO_SCAN(find_int_bounded, insert_int_bounded),
        NO_SCAN(find_uint_bounded, insert_uint_bounded),
        NO_SCAN(find_other_bounded, insert_other_bounded),
    };
    static const routines bottom_up[2] = NO_SCAN(find_int_bottom_up, insert_int_bottom_up);
    static const routines any[2] = NO_SCAN(find_any, insert_any);

    const sabst_keys kind = tree->options.keys;
    const size_t row = is_integer(kind) ? kind : 2;
    const bool is_plain = !has_counts(tree) && !is_bounded(tree);
    if (tree->options.algorithm == SABST_TOP_DOWN)
        return is_plain ? plain[kind] : is_bounded(tree) ? bounded[row] : with_counts[row];
    const bool is_int_splay = tree->options.algorithm == SABST_SPLAY && kind == SABST_KEYS_INT;
    return is_plain && is_int_splay ? bottom_up : any;
}

sabst_status sabst_add_with_care(sabst_tree *tree, sabst_datum key, sabst_datum value, node **entry)
{
    /* Only the definition can turn back at the end of a path, if memory runs out. */
    if (!tree->root || !tree->nodes.spare || !can_store(tree, key) || needs_text_block(tree, key)) {
        const sabst_status status = sabst_insert_by_definition(tree, key, value, entry);
        if (status == SABST_EXISTS)
            ensure_spare_node(tree); /* so that the next insertion need not come this way */
        return status;
    }
    const sabst_status status = add_under_root(tree, key, value, entry);
    if (status == SABST_OK) /* If the definition has made them, this changes nothing. */
        sabst_make_copies(tree, tree->root, (text_block){NULL, 0});
    return status;
}
