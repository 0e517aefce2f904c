/* The end of every call that adjusts. */
#ifndef SABST_COUNTERS_H
#define SABST_COUNTERS_H

#include "tree/adjust/bounded_depth.h"

/* Tells the observer of the operation last tallied. */
void sabst_call_observer(const sabst_tree *tree, sabst_operation operation, sabst_datum key);

/* Charges that operation for the repairs that it leaves to do, and tells any observer. */
ALWAYS_INLINE void end_operation(sabst_tree *tree, sabst_operation operation, sabst_datum key)
{
    keep_depth_bounded(tree);
    if (UNLIKELY(tree->observer))
        sabst_call_observer(tree, operation, key);
}

#endif
