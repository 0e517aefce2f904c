/* A tree's options; and creating, clearing and destroying it. */
#include "tree.h"

#include "access.h"
#include "base/releases.h"
#include "memory.h"

/* The size of sabst_options in release 1.0; no caller's is smaller. */
#define FIRST_OPTIONS_SIZE (offsetof(sabst_options, allocator_context) + sizeof(void *))

/* Takes options of any release: missing fields stay zero, and unknown ones must be zero. */
static bool accept_options(const sabst_options *given, sabst_options *options)
{
    const size_t size = given->struct_size;
    if (size < FIRST_OPTIONS_SIZE)
        return false;
    for (size_t i = sizeof *options; i < size; i++)
        if (((const unsigned char *)given)[i])
            return false;
    copy_across_releases(options, sizeof *options, given, size);
    options->struct_size = sizeof *options;
    return true;
}

static bool copies_are_valid(const sabst_options *options)
{
    const bool has_its_key_size = options->keys == SABST_KEYS_CUSTOM ||
                                  (options->keys == SABST_KEYS_BYTES) == (options->key_size > 0);
    return has_its_key_size && options->key_size <= LARGEST_COPY &&
           options->value_size <= LARGEST_COPY &&
           (options->keys == SABST_KEYS_STRING || !(options->flags & SABST_COPY_KEYS));
}

static bool options_are_valid(const sabst_options *options)
{
    const uint32_t known_flags =
        COUNTING_FLAGS | SABST_AUTO_TRIM | SABST_LOOKASIDE | SABST_COPY_KEYS;
    const bool has_its_callbacks =
        options->keys == SABST_KEYS_CUSTOM
            ? options->compare && (options->hash || !(options->flags & SABST_LOOKASIDE))
            : !options->compare && !options->hash;
    return (unsigned)options->keys <= SABST_KEYS_BYTES && has_its_callbacks &&
           is_algorithm(options->algorithm) &&
           (unsigned)options->deletion <= SABST_DELETE_HIBBARD &&
           !(options->flags & ~known_flags) && !options->allocate == !options->deallocate &&
           copies_are_valid(options);
}

sabst_status sabst_create(const sabst_options *options, sabst_tree **tree)
{
    if (!tree)
        return SABST_INVALID_ARGUMENT;
    *tree = NULL;
    sabst_options settings = SABST_OPTIONS_INIT;
    if (options && !(accept_options(options, &settings) && options_are_valid(&settings)))
        return SABST_INVALID_ARGUMENT;

    sabst_tree *created = allocate_from(&settings, sizeof *created);
    if (!created)
        return SABST_NO_MEMORY;
    *created = (sabst_tree){.options = settings};
    created->has_copies = settings.key_size || settings.value_size || copies_strings(created);
    created->nodes = pool_new(sabst_node_format(created), &created->options);
    start_accelerations(created);
    *tree = created;
    return SABST_OK;
}

static uint32_t implied_flags(const sabst_options *options)
{
    return options->flags | (options->flags & SABST_BOUNDED_DEPTH ? SABST_SUBTREE_COUNTS : 0);
}

static bool are_compatible(const sabst_options *a, const sabst_options *b)
{
    return a->keys == b->keys && implied_flags(a) == implied_flags(b) && a->compare == b->compare &&
           a->destroy_key == b->destroy_key && a->destroy_value == b->destroy_value &&
           a->key_size == b->key_size && a->value_size == b->value_size && a->hash == b->hash &&
           a->context == b->context && a->allocate == b->allocate &&
           a->deallocate == b->deallocate && a->allocator_context == b->allocator_context;
}

sabst_status sabst_can_combine(const sabst_tree *tree, const sabst_tree *other)
{
    if (!tree || !other || tree == other)
        return SABST_INVALID_ARGUMENT;
    return are_compatible(&tree->options, &other->options) ? SABST_OK : SABST_INCOMPATIBLE;
}

sabst_status sabst_read_options(const sabst_tree *tree, sabst_options *options)
{
    if (!tree || !options || options->struct_size < FIRST_OPTIONS_SIZE)
        return SABST_INVALID_ARGUMENT;
    const size_t size = options->struct_size;
    if (size <= offsetof(sabst_options, key_size) &&
        (tree->options.key_size || tree->options.value_size))
        return SABST_INVALID_ARGUMENT; /* an earlier release's struct cannot describe the tree */
    copy_across_releases(options, size, &tree->options, sizeof tree->options);
    options->struct_size = size;
    return SABST_OK;
}

void sabst_clear(sabst_tree *tree)
{
    if (!tree)
        return;
    if (tree->options.destroy_key || tree->options.destroy_value)
        for (const node *at = tree->end[LEFT]; at; at = at->next)
            release_payload(tree, at->key, at->value);
    tree->nodes.promised = 0;
    sabst_drop_nodes(tree);
}

void sabst_destroy(sabst_tree *tree)
{
    if (!tree)
        return;
    sabst_clear(tree);
    deallocate_to(&tree->options, tree, sizeof *tree);
}
