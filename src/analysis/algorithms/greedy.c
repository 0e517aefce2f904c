/*
 * Lucas and Munro's Greedy, as a tree. It puts the access path in heap order by when each node is
 * next needed: by a request for it, or for a key in one of the two subtrees that hang beside it.
 * Rooted Greedy does the same, but puts the requested key on top.
 */
#include "strategy.h"

#define NEVER UINT32_MAX

struct greedy {
    uint32_t *following;    /* By time: when the same key is next requested. */
    uint32_t *next_request; /* By node: when it is next requested. */
    uint32_t *soonest;      /* By node: the next request for any key in its subtree. */
    uint32_t *needed;       /* By node of the path. */
    node *postorder;
};

static uint32_t sooner(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

/* Recomputes `soonest` for the first `count` nodes of greedy->postorder. */
static void update_subtrees(const struct greedy *greedy, struct index_tree tree, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        node y = greedy->postorder[i];
        const node *child = tree.at[y].child;
        uint32_t below = sooner(greedy->soonest[child[LEFT]], greedy->soonest[child[RIGHT]]);
        greedy->soonest[y] = sooner(greedy->next_request[y], below);
    }
}

void *sabst_greedy_begin(struct arena *arena, const sabst_turn *turn)
{
    const sabst_instance *instance = turn->instance;
    struct index_tree tree = instance->initial;
    struct greedy greedy;
    greedy.following = sabst_arena_array(arena, instance->length, sizeof(uint32_t));
    greedy.next_request = sabst_index_array(arena, tree);
    greedy.soonest = sabst_index_array(arena, tree);
    greedy.needed = sabst_index_array(arena, tree);
    greedy.postorder = sabst_index_array(arena, tree);
    if (arena->failed)
        return NULL;
    for (node x = 1; x <= tree.capacity; x++)
        greedy.next_request[x] = NEVER;
    for (size_t time = instance->length; time-- > 0;) {
        greedy.following[time] = greedy.next_request[instance->requests[time]];
        greedy.next_request[instance->requests[time]] = (uint32_t)time;
    }
    greedy.soonest[0] = NEVER; /* A missing child. */
    size_t size = sabst_index_list(tree, root_of(tree), NULL, POSTORDER, greedy.postorder);
    update_subtrees(&greedy, tree, size);
    return sabst_arena_copy(arena, &greedy, 1, sizeof greedy);
}

/*
 * The next request in the subtree that hangs between `before` and `after`, which are neighbors in
 * the path's key order. One of them is its parent. Either is 0 at an end of the path.
 */
static uint32_t next_between(const struct greedy *greedy, const struct editor *editor, node before,
                             node after)
{
    node hanging = editor->tree.at[before].child[RIGHT];
    if (editor->marked[hanging])
        hanging = editor->tree.at[after].child[LEFT];
    return greedy->soonest[hanging];
}

/* Rebuilds the access path of `x`. Unless `top` is 0, that node becomes the root. */
static void rebuild_path(sabst_turn *turn, node x, node top)
{
    const struct greedy *greedy = turn->state;
    greedy->next_request[x] = greedy->following[turn->time];

    struct editor *editor = &turn->editor;
    size_t size = sabst_hull_list(editor, INORDER);
    node *path = editor->listed;
    path[size] = 0;

    /* The stack is the right spine so far, and nodes leave it in postorder. */
    node *stack = editor->stack;
    size_t stacked = 0;
    node *out = greedy->postorder;
    uint32_t before = next_between(greedy, editor, 0, path[0]);
    for (size_t i = 0; i < size; i++) {
        node y = path[i];
        uint32_t after = next_between(greedy, editor, y, path[i + 1]);
        /* Time 0 is sooner than any request still to come. */
        greedy->needed[y] = y == top ? 0 : sooner(greedy->next_request[y], sooner(before, after));
        before = after;
        while (stacked && greedy->needed[stack[stacked - 1]] > greedy->needed[y])
            *out++ = stack[--stacked];
        stack[stacked++] = y;
    }
    while (stacked)
        *out++ = stack[--stacked];
    sabst_hull_transform(editor, greedy->postorder, size);
    update_subtrees(greedy, editor->tree, size);
}

void sabst_greedy_serve(sabst_turn *turn, node x)
{
    rebuild_path(turn, x, 0);
}

void sabst_rooted_greedy_serve(sabst_turn *turn, node x)
{
    rebuild_path(turn, x, x);
}
