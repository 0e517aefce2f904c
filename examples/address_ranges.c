/* A map of address ranges: floor finds the one around an address, and range removal unmaps many. */
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>

/* An entry's key is its range's first address, and its value is the address just past the last. */
static sabst_entry *range_around(sabst_tree *map, uint64_t address)
{
    sabst_entry *range = sabst_floor(map, sabst_uint(address));
    return range && address < sabst_value(map, range).u ? range : NULL;
}

/* Makes `address` a boundary, by splitting the range that lies across it. */
static sabst_status cut(sabst_tree *map, uint64_t address)
{
    sabst_entry *range = range_around(map, address);
    if (!range || sabst_key(map, range).u == address)
        return SABST_OK;
    const sabst_status status =
        sabst_insert(map, sabst_uint(address), sabst_value(map, range), NULL);
    return status == SABST_OK ? sabst_set_value(map, range, sabst_uint(address)) : status;
}

static sabst_status unmap(sabst_tree *map, uint64_t start, uint64_t end)
{
    sabst_status status = start < end ? cut(map, start) : SABST_INVALID_ARGUMENT;
    if (status == SABST_OK)
        status = cut(map, end);
    if (status == SABST_OK)
        sabst_remove_range(map, sabst_uint(start), sabst_uint(end - 1));
    return status;
}

/* Replaces whatever was mapped there. */
static sabst_status map_range(sabst_tree *map, uint64_t start, uint64_t end)
{
    const sabst_status status = unmap(map, start, end);
    return status == SABST_OK ? sabst_insert(map, sabst_uint(start), sabst_uint(end), NULL)
                              : status;
}

static void print_range(const sabst_tree *map, const sabst_entry *range)
{
    printf(" [%#" PRIx64 ", %#" PRIx64 ")", sabst_key(map, range).u, sabst_value(map, range).u);
}

static void print_map(const char *heading, sabst_tree *map)
{
    static const uint64_t probes[] = {0x800, 0x2fff, 0x3000, 0x8800};
    printf("%s:", heading);
    for (sabst_entry *e = sabst_first(map); e; e = sabst_next(map, e))
        print_range(map, e);
    for (size_t i = 0; i < sizeof probes / sizeof *probes; i++) {
        const sabst_entry *range = range_around(map, probes[i]);
        printf("\n  %#" PRIx64 " is %s", probes[i], range ? "in" : "unmapped");
        if (range)
            print_range(map, range);
    }
    putchar('\n');
}

int main(void)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = SABST_KEYS_UINT;

    sabst_tree *map;
    int ok =
        sabst_create(&options, &map) == SABST_OK && map_range(map, 0x1000, 0x3000) == SABST_OK &&
        map_range(map, 0x4000, 0x9000) == SABST_OK && map_range(map, 0x5000, 0x6000) == SABST_OK;
    if (ok)
        print_map("mapped", map);
    ok = ok && unmap(map, 0x2000, 0x8000) == SABST_OK;
    if (ok)
        print_map("after unmapping [0x2000, 0x8000)", map);
    sabst_destroy(map);
    return !ok;
}
