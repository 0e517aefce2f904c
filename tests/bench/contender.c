#include "contender.h"

/* Weak, so that a peer which the build left out has the address NULL. */
#define DECLARE(name)                                                                              \
    extern const struct map_type name##_integers __attribute__((weak));                            \
    extern const struct map_type name##_strings __attribute__((weak))
#define TYPES(name) &name##_integers, &name##_strings

DECLARE(top_down);
DECLARE(bottom_up);
DECLARE(subtree_counts);
DECLARE(custom);
DECLARE(counting);
DECLARE(batch);
DECLARE(bsd_splay);
DECLARE(boost_splay);
DECLARE(libiberty);
DECLARE(bsd_rb);
DECLARE(std_map);
DECLARE(absl_btree);
DECLARE(gtree);
DECLARE(tsearch);

const struct contender contenders[CONTENDER_COUNT] = {
    [SABST_DEFAULT] = {"sabst", "default options", "libsabst", TYPES(top_down)},
    [SABST_BOTTOM_UP] = {"sabst-splay", "SABST_SPLAY", "libsabst", TYPES(bottom_up)},
    [SABST_COUNTS] = {"sabst-counts", "SABST_SUBTREE_COUNTS", "libsabst", TYPES(subtree_counts)},
    [SABST_CUSTOM] = {"sabst-custom", "SABST_KEYS_CUSTOM", "libsabst", TYPES(custom)},
    [SABST_BATCH] = {"sabst-batch", "sabst_find_many, sabst_insert_many", "libsabst", TYPES(batch)},
    [BSD_SPLAY] = {"bsd-splay", "SPLAY_* of sys/tree.h", "libbsd-dev", TYPES(bsd_splay)},
    [BOOST_SPLAY] = {"boost-splay", "boost::intrusive::splay_set",
                     "a C++ compiler and libboost-dev", TYPES(boost_splay)},
    [LIBIBERTY] = {"libiberty", "libiberty's splay_tree", "libiberty-dev and 64-bit pointers",
                   TYPES(libiberty)},
    [BSD_RB] = {"bsd-rb", "RB_* of sys/tree.h", "libbsd-dev", TYPES(bsd_rb)},
    [STD_MAP] = {"std-map", "std::map", "a C++ compiler", TYPES(std_map)},
    [ABSL_BTREE] = {"absl-btree", "absl::btree_map", "a C++ compiler and libabsl-dev",
                    TYPES(absl_btree)},
    [GTREE] = {"gtree", "GLib's GTree", "libglib2.0-dev 2.68 and 64-bit pointers", TYPES(gtree)},
    [TSEARCH] = {"tsearch", "the C library's tsearch", "search.h", TYPES(tsearch)},
};

const struct contender comparison_counter = {"sabst-custom (counting)", "SABST_KEYS_CUSTOM",
                                             "libsabst", TYPES(counting)};
