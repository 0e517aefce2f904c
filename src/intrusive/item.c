/* The item's public calls, and the counters of ropes and forests. */
#include "item.h"

#include "counters.h"

void sabst_item_init(sabst_item *item)
{
    if (item)
        *item = (sabst_item){0};
}

size_t(sabst_item_count)(const sabst_item *item)
{
    return sabst_item_count(item);
}

void sabst_item_set_pending(sabst_item *branch)
{
    if (branch)
        branch->state |= PENDING;
}

size_t sabst_count_item_path(sabst_cost *total, const sabst_item *item)
{
    size_t depth = 1;
    size_t crossing = 1;
    for (size_t heading = NO_SIDE; !is_top(item); item = item_above(item)) {
        depth++;
        crossing += side_of_item(item) != heading;
        heading = side_of_item(item);
    }
    add_path(total, depth, crossing);
    return depth;
}
