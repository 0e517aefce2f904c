/* Drawing a tree in Graphviz's dot language. */
#include "tree.h"

#include <sabst/shape.h>

#ifndef SABST_NO_STDIO

#include <float.h>
#include <inttypes.h>

/* Graphviz can neither lex nor lay out a very long label. */
enum { LABEL_CHARACTERS = 500 };

/* The length of the printable UTF-8 character that `text` starts with, or 0. */
static size_t printable_length(const unsigned char *text)
{
    static const uint32_t least_code[] = {0, 0, 0xA0, 0x800, 0x10000};
    if (text[0] < 0x80)
        return text[0] >= ' ' && text[0] != 0x7F;
    if (text[0] < 0xC0 || text[0] >= 0xF8)
        return 0;
    const size_t length = text[0] < 0xE0 ? 2 : text[0] < 0xF0 ? 3 : 4;
    uint32_t code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    const bool is_character =
        code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) && (code & 0xFFFE) != 0xFFFE;
    return code >= least_code[length] && is_character ? length : 0;
}

static void write_escaped(FILE *stream, const char *label)
{
    const unsigned char *text = (const unsigned char *)(label ? label : "");
    for (size_t written = 0; *text && written < LABEL_CHARACTERS; written++) {
        const size_t length = printable_length(text);
        if (length == 0)
            fprintf(stream, "\\\\x%02X", (unsigned)*text);
        else if (*text == '"' || *text == '\\')
            fprintf(stream, "\\%c", *text);
        else if (*text == '&') /* Graphviz expands entities even in plain labels */
            fputs("&amp;", stream);
        else
            fwrite(text, 1, length, stream);
        text += length ? length : 1;
    }
    if (*text)
        fputs("...", stream);
}

/* As a person would type it, unless it takes more digits to tell it from its neighbors. */
static void write_double(FILE *stream, double number)
{
    char text[32];
    snprintf(text, sizeof text, "%.*g", DBL_DIG, number);
    fprintf(stream, "%.*g", strtod(text, NULL) == number ? DBL_DIG : DBL_DECIMAL_DIG, number);
}

static void write_hex(FILE *stream, const unsigned char *bytes, size_t size)
{
    for (size_t i = 0; i < size && i < LABEL_CHARACTERS / 2; i++)
        fprintf(stream, "%02x", (unsigned)bytes[i]);
    fputs(size > LABEL_CHARACTERS / 2 ? "..." : "", stream);
}

typedef struct drawing {
    const sabst_tree *tree;
    FILE *stream;
    sabst_label_fn *label;
    void *context;
} drawing;

static void write_node(const drawing *dot, const node *at, uint64_t id)
{
    fprintf(dot->stream, "  n%" PRIu64 " [label=\"", id);
    if (dot->label)
        write_escaped(dot->stream, dot->label(at->key, at->value, dot->context));
    else if (dot->tree->options.keys == SABST_KEYS_STRING)
        write_escaped(dot->stream, at->key.s);
    else if (dot->tree->options.keys == SABST_KEYS_BYTES)
        write_hex(dot->stream, at->key.p, dot->tree->options.key_size);
    else if (dot->tree->options.keys == SABST_KEYS_DOUBLE)
        write_double(dot->stream, at->key.d);
    else if (dot->tree->options.keys == SABST_KEYS_UINT)
        fprintf(dot->stream, "%" PRIu64, at->key.u);
    else
        fprintf(dot->stream, "%" PRId64, at->key.i);
    fputs("\"];\n", dot->stream);
}

/* An only child gets an invisible sibling, which keeps it on its own side. */
static void write_gap(FILE *stream, uint64_t id)
{
    fprintf(stream, "  gap%" PRIu64 " [shape=point, style=invis];\n", id);
    fprintf(stream, "  n%" PRIu64 " -> gap%" PRIu64 " [style=invis];\n", id, id);
}

/* Level by level; a node's name is its place in the queue. */
static void write_nodes(const drawing *dot, const node **queue)
{
    size_t queued = 0;
    queue[queued++] = dot->tree->root;
    for (size_t id = 0; id < queued && !ferror(dot->stream); id++) {
        const node *at = queue[id];
        write_node(dot, at, id);
        for (size_t side = LEFT; side <= RIGHT; side++) {
            if (at->child[side]) {
                fprintf(dot->stream, "  n%" PRIu64 " -> n%" PRIu64 ";\n", (uint64_t)id,
                        (uint64_t)queued);
                queue[queued++] = at->child[side];
            } else if (at->child[!side]) {
                write_gap(dot->stream, id);
            }
        }
    }
}

sabst_status sabst_write_dot(const sabst_tree *tree, FILE *stream, sabst_label_fn *label,
                             void *context)
{
    if (!stream || (tree && tree->options.keys == SABST_KEYS_CUSTOM && !label))
        return SABST_INVALID_ARGUMENT;
    const size_t queue_size = tree ? tree->size * sizeof(const node *) : 0;
    const node **queue = NULL;
    if (queue_size > 0) {
        queue = allocate_from(&tree->options, queue_size);
        if (!queue)
            return SABST_NO_MEMORY;
    }

    fputs("digraph sabst {\n  ordering=out;\n", stream);
    if (queue) {
        write_nodes(&(drawing){tree, stream, label, context}, queue);
        deallocate_to(&tree->options, queue, queue_size);
    }
    fputs("}\n", stream);
    return fflush(stream) != 0 || ferror(stream) ? SABST_WRITE_FAILED : SABST_OK;
}

#endif
