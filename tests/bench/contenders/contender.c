#include "contender.h"

/* Weak, so that an adapter which the build left out, or nobody wrote, has the address NULL. */
#define DECLARE(name)                                                                              \
    extern const struct adapter __attribute__((weak)) name##_integers, name##_strings,             \
        name##_copied_keys, name##_copied_values, name##_blocks, name##_timers, name##_text,       \
        name##_walks, name##_ranges, name##_connectivity, name##_path_sums
#define ADAPTERS(name)                                                                             \
    .adapters = {                                                                                  \
        &name##_integers, &name##_strings,      &name##_copied_keys, &name##_copied_values,        \
        &name##_blocks,   &name##_timers,       &name##_text,        &name##_walks,                \
        &name##_ranges,   &name##_connectivity, &name##_path_sums}

DECLARE(sabst);
DECLARE(lookaside);
DECLARE(bounded);
DECLARE(bounded_lookaside);
DECLARE(bottom_up);
DECLARE(subtree_counts);
DECLARE(custom);
DECLARE(batch);
DECLARE(auto_trim);
DECLARE(by_hand);
DECLARE(bsd_splay);
DECLARE(boost_splay);
DECLARE(libiberty);
DECLARE(bsd_rb);
DECLARE(std_map);
DECLARE(gtree);
DECLARE(tsearch);
DECLARE(absl_btree);
DECLARE(judy);
DECLARE(rb_lookaside);
DECLARE(absl_hash);
DECLARE(rope);
DECLARE(rope_next);
DECLARE(textbook);
DECLARE(gap_buffer);
DECLARE(crope);

#define NEEDS_ABSEIL "a C++ compiler and libabsl-dev"

const struct contender contenders[CONTENDER_COUNT] = {
    [SABST_DEFAULT] = {"sabst", "sabst", ADAPTERS(sabst), .headline = true},
    [SABST_CACHED] = {"sabst-lookaside", "`SABST_LOOKASIDE`", ADAPTERS(lookaside), .headline = true,
                      .cached = true},
    [SABST_BOUNDED] = {"sabst-bounded", "`SABST_BOUNDED_DEPTH`", ADAPTERS(bounded),
                       .headline = true, .peeks = true},
    [SABST_BOUNDED_CACHED] = {"sabst-bounded-lookaside", "Bounded + lookaside",
                              ADAPTERS(bounded_lookaside), .headline = true, .cached = true},
    [SABST_BOTTOM_UP] = {"sabst-splay", "`SABST_SPLAY`", ADAPTERS(bottom_up)},
    [SABST_COUNTS] = {"sabst-counts", "`SABST_SUBTREE_COUNTS`", ADAPTERS(subtree_counts)},
    [SABST_CUSTOM] = {"sabst-custom", "`SABST_KEYS_CUSTOM`", ADAPTERS(custom)},
    [SABST_BATCH] = {"sabst-batch", "Batch calls", ADAPTERS(batch),
                     .lacks = ~(1U << VERB_ADD | 1U << VERB_FIND)},
    [SABST_TRIMMING] = {"sabst-auto-trim", "`SABST_AUTO_TRIM`", ADAPTERS(auto_trim),
                        .lacks = 1U << VERB_ADD | 1U << VERB_FIND | 1U << VERB_CEILING},
    [SABST_BY_HAND] = {"sabst-malloc", "sabst + `malloc`", ADAPTERS(by_hand)},
    [BSD_SPLAY] = {"bsd-splay", "BSD `SPLAY`", "libbsd-dev", ADAPTERS(bsd_splay), .headline = true},
    [BOOST_SPLAY] = {"boost-splay", "Boost splay", "a C++ compiler and libboost-dev",
                     ADAPTERS(boost_splay)},
    [LIBIBERTY] = {"libiberty", "libiberty", "libiberty-dev and 64-bit pointers",
                   ADAPTERS(libiberty)},
    [BSD_RB] = {"bsd-rb", "BSD `RB`", "libbsd-dev", ADAPTERS(bsd_rb), .headline = true,
                .peeks = true},
    [STD_MAP] = {"std-map", "`std::map`", "a C++ compiler", ADAPTERS(std_map), .headline = true},
    [GTREE] = {"gtree", "GTree", "libglib2.0-dev 2.68 and 64-bit pointers", ADAPTERS(gtree)},
    [TSEARCH] = {"tsearch", "`tsearch`", ADAPTERS(tsearch)},
    [ABSL_BTREE] = {"absl-btree", "`btree_map`", NEEDS_ABSEIL, ADAPTERS(absl_btree),
                    .headline = true},
    [JUDY] = {"judy", "Judy", "libjudy-dev and 64-bit pointers", ADAPTERS(judy), .headline = true},
    [RB_CACHED] = {"rb-lookaside", "`RB` + lookaside", "libbsd-dev", ADAPTERS(rb_lookaside),
                   .headline = true, .cached = true},
    [ABSL_HASH] = {"absl-hash", "`flat_hash_map`", NEEDS_ABSEIL, ADAPTERS(absl_hash),
                   .lacks = 1U << VERB_CEILING | 1U << VERB_REQUEUE, .headline = true},
    [SABST_ROPE] = {"sabst-rope", "Rope", ADAPTERS(rope)},
    [ROPE_NEXT] = {"sabst-rope-next", "`sabst_rope_next`", ADAPTERS(rope_next)},
    [TEXTBOOK] = {"textbook", "Textbook", ADAPTERS(textbook)},
    [GAP_BUFFER] = {"gap-buffer", "Gap buffer", ADAPTERS(gap_buffer), .linear = true},
    [CROPE] = {"crope", "`crope`", "a C++ compiler with libstdc++", ADAPTERS(crope)},
};
