/*
 * Full top-down splay, defined by the tree that it leaves. fast/one_pass_splay.h gets there on the
 * way down.
 *
 * Splay pairs a path's edges from the bottom, and top-down splay pairs them from the top. When
 * their number is even, those are the same pairs. When it is odd, the lone rotation is at the top
 * of the path in Splay, and at the bottom in top-down splay. That is all the difference.
 */
#ifndef SABST_TOP_DOWN_SPLAY_H
#define SABST_TOP_DOWN_SPLAY_H

#include "splay.h"

ALWAYS_INLINE void top_down_splay(bool with_counts, node *x, uintptr_t above, size_t edges)
{
    if (edges % 2 == 1)
        above = rotate(with_counts, x, above);
    splay(with_counts, x, above, edges - edges % 2);
}

#endif
