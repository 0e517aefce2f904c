/* Allen and Munro's Move-to-Root: single rotations, all the way up. */
#ifndef SABST_MOVE_TO_ROOT_H
#define SABST_MOVE_TO_ROOT_H

#include "rotation.h"

ALWAYS_INLINE void move_to_root(bool with_counts, node *x, uintptr_t above)
{
    while (above)
        above = rotate(with_counts, x, above);
}

#endif
