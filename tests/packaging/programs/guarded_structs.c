/*
 * Hands the library each growable struct right before an unmapped page, so that a library with a
 * larger idea of the struct crashes if it touches one byte too many.
 */
#include <fcntl.h>
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

static void *before_guard_page(size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const int zeros = open("/dev/zero", O_RDWR);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE, zeros, 0);
    close(zeros);
    if (pages == MAP_FAILED || mprotect(pages + page, page, PROT_NONE) != 0)
        return NULL;
    return pages + page - size;
}

static void print_cost(const char *name, const sabst_cost *cost)
{
    printf("%s %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", name,
           cost->depth, cost->crossing, cost->bookkeeping, cost->cost, cost->operations,
           cost->max_depth);
}

static void observe(sabst_operation operation, sabst_datum key, const sabst_cost *cost,
                    void *context)
{
    (void)operation;
    (void)key;
    *(sabst_cost *)context = *cost;
}

int main(void)
{
    sabst_options *options = before_guard_page(sizeof *options);
    sabst_cost *cost = before_guard_page(sizeof *cost);
    if (!options || !cost)
        return 1;

    *options = (sabst_options)SABST_OPTIONS_INIT;
    options->algorithm = SABST_SPLAY;
    sabst_tree *tree;
    if (sabst_create(options, &tree) != SABST_OK)
        return 1;

    sabst_observe(tree, observe, cost);
    for (int64_t key = 1; key <= 3; key++)
        if (sabst_insert(tree, sabst_int(key), sabst_int(0), NULL) != SABST_OK)
            return 1;
    sabst_find(tree, sabst_int(1));

    print_cost("observed", cost);
    sabst_read_total_cost(tree, cost, sizeof *cost);
    print_cost("total", cost);
    sabst_read_last_cost(tree, cost, sizeof *cost);
    print_cost("last", cost);
    sabst_destroy(tree);
    return 0;
}
