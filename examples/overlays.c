/*
 * An editor's overlays: ranges of a text that may overlap, and that move as it is edited. They are
 * kept in a rope in order of their beginnings. Each run's summary is its greatest end, which lets a
 * walk skip the runs that end too early. One pending update shifts all that follow an edit.
 *
 * Usage: overlays <COMMANDS
 *
 *     add BEGIN END               adds an overlay; they are numbered from 0
 *     edit AT DELETED INSERTED    replaces that many characters with that many others
 *     show BEGIN END              prints NUMBER:BEGIN-END for each overlay that overlaps the range
 *
 * A range excludes its end. Text that is inserted at an edge of an overlay stays outside it, and an
 * overlay goes once all of its text has. A command takes O(log n), and that again for each overlay
 * that it meets, amortized.
 */
#include "commands.h"

#include <inttypes.h>
#include <sabst/rope.h>

struct range {
    int64_t begin, end;
};

struct overlay {
    sabst_item item;
    struct range range;
    int64_t greatest_end; /* of its run */
    int64_t pending;      /* how far those beneath it have yet to be shifted */
    uint64_t number;
};

struct buffer {
    sabst_rope overlays;
    uint64_t added;
};

static struct overlay *overlay_of(const sabst_item *item)
{
    return SABST_OWNER(item, struct overlay, item);
}

static bool ends_after(const sabst_item *run, int64_t position)
{
    return run && overlay_of(run)->greatest_end > position;
}

static void summarize(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    struct overlay *top = overlay_of(item);
    (void)context;
    top->greatest_end = top->range.end;
    if (ends_after(left, top->greatest_end))
        top->greatest_end = overlay_of(left)->greatest_end;
    if (ends_after(right, top->greatest_end))
        top->greatest_end = overlay_of(right)->greatest_end;
}

static bool shift(sabst_item *run, void *distance)
{
    struct overlay *top = overlay_of(run);
    const int64_t by = *(const int64_t *)distance;
    top->range = (struct range){top->range.begin + by, top->range.end + by};
    top->greatest_end += by;
    top->pending += by;
    return true;
}

static void push(sabst_item *item, sabst_item *left, sabst_item *right, void *context)
{
    (void)context;
    if (left)
        shift(left, &overlay_of(item)->pending);
    if (right)
        shift(right, &overlay_of(item)->pending);
    overlay_of(item)->pending = 0;
}

/* Steers a walk to the overlays that overlap a range. */
static unsigned overlapping(const sabst_item *item, const sabst_item *left, const sabst_item *right,
                            void *range)
{
    const struct range *wanted = range;
    unsigned places = ends_after(left, wanted->begin) ? SABST_IN_LEFT : 0;
    if (overlay_of(item)->range.begin < wanted->end) {
        places |= overlay_of(item)->range.end > wanted->begin ? SABST_AT_ITEM : 0;
        places |= ends_after(right, wanted->begin) ? SABST_IN_RIGHT : 0;
    }
    return places;
}

/* Steers a walk to the overlays that begin at a position, or after it. */
static unsigned beginning_from(const sabst_item *item, const sabst_item *left,
                               const sabst_item *right, void *position)
{
    (void)left, (void)right;
    if (overlay_of(item)->range.begin < *(const int64_t *)position)
        return SABST_IN_RIGHT;
    return SABST_IN_LEFT | SABST_AT_ITEM | SABST_IN_RIGHT;
}

static bool add(struct buffer *buffer, struct range range)
{
    struct overlay *overlay = malloc(sizeof *overlay);
    if (!overlay)
        return false;
    *overlay = (struct overlay){.range = range, .number = buffer->added++};
    sabst_item *next = sabst_rope_walk_next(&buffer->overlays, NULL, beginning_from, &range.begin);
    sabst_rope_insert_before(&buffer->overlays, next, &overlay->item); /* before NULL is last */
    return true;
}

static void edit(sabst_rope *overlays, struct range deleted, int64_t inserted)
{
    int64_t growth = inserted - (deleted.end - deleted.begin);
    sabst_item *first_later = sabst_rope_walk_next(overlays, NULL, beginning_from, &deleted.end);
    sabst_item *next = sabst_rope_walk_next(overlays, NULL, overlapping, &deleted);
    while (next) {
        /* Step on first: the walk reads the range of the overlay that it leaves. */
        struct overlay *met = overlay_of(next);
        next = sabst_rope_walk_next(overlays, next, overlapping, &deleted);
        if (met->range.begin >= deleted.begin)
            met->range.begin = deleted.begin + inserted;
        met->range.end = met->range.end > deleted.end ? met->range.end + growth : deleted.begin;
        if (met->range.begin < met->range.end) {
            sabst_rope_update(overlays, &met->item);
        } else {
            sabst_rope_remove(overlays, &met->item);
            free(met);
        }
    }
    if (first_later)
        sabst_rope_visit(overlays, sabst_rope_index(overlays, first_later),
                         sabst_rope_size(overlays), shift, &growth);
}

static void show(sabst_rope *overlays, struct range range)
{
    const char *gap = "";
    for (sabst_item *at = NULL; (at = sabst_rope_walk_next(overlays, at, overlapping, &range));) {
        const struct overlay *found = overlay_of(at);
        printf("%s%" PRIu64 ":%" PRId64 "-%" PRId64, gap, found->number, found->range.begin,
               found->range.end);
        gap = " ";
    }
    putchar('\n');
}

static const char *obey(void *state, const struct command *command)
{
    struct buffer *buffer = state;
    const int64_t *numbers = command->numbers;
    if (numbers[0] < 0 || numbers[1] < 0 || numbers[2] < 0)
        return "no number may be negative";
    if (is_command(command, "edit", 3)) {
        edit(&buffer->overlays, (struct range){numbers[0], numbers[0] + numbers[1]}, numbers[2]);
        return NULL;
    }
    const bool adds = is_command(command, "add", 2);
    if (!adds && !is_command(command, "show", 2))
        return "expected add BEGIN END, edit AT DELETED INSERTED, or show BEGIN END";
    const struct range range = {numbers[0], numbers[1]};
    if (range.begin >= range.end)
        return "a range must end after it begins";
    if (adds)
        return add(buffer, range) ? NULL : "out of memory";
    show(&buffer->overlays, range);
    return NULL;
}

static void release(sabst_item *item, void *context)
{
    (void)context;
    free(overlay_of(item));
}

int main(int argc, char **argv)
{
    static const sabst_hooks hooks = {.summarize = summarize, .push = push};
    (void)argv;
    if (argc > 1) {
        fputs("Usage: overlays <COMMANDS\n", stderr);
        return 2;
    }
    struct buffer buffer = {.overlays = SABST_ROPE_INIT(&hooks)};
    const bool ok = obey_commands("overlays", obey, &buffer);
    sabst_rope_clear(&buffer.overlays, release, NULL);
    return !ok || fflush(stdout) != 0 || ferror(stdout);
}
