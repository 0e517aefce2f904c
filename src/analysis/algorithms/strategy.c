/* The strategy handle: those built in, the caller's own, and running one under the validator. */
#include "strategy.h"

#include "analysis/model/execution.h"
#include "analysis/model/key_index.h"
#include "analysis/model/validator.h"

const sabst_strategy *sabst_strategy_builtin(sabst_rival rival)
{
    static const sabst_strategy builtins[] = {
        [SABST_RIVAL_TOP_DOWN] = {.reshape = sabst_splay_top_down},
        [SABST_RIVAL_SPLAY] = {.reshape = sabst_splay_bottom_up},
        [SABST_RIVAL_MOVE_TO_ROOT] = {.reshape = sabst_move_to_root},
        [SABST_RIVAL_SIMPLE_TOP_DOWN] = {.reshape = sabst_splay_simple_top_down},
        [SABST_RIVAL_SEMI_SPLAY] = {.reshape = sabst_semi_splay},
        [SABST_RIVAL_GREEDY] = {.begin = sabst_greedy_begin, .serve = sabst_greedy_serve},
        [SABST_RIVAL_TANGO] = {.begin = sabst_paths_begin, .serve = sabst_tango_serve},
        [SABST_RIVAL_MULTI_SPLAY] = {.begin = sabst_paths_begin, .serve = sabst_multi_splay_serve},
        [SABST_RIVAL_ROOTED_GREEDY] = {.begin = sabst_greedy_begin,
                                       .serve = sabst_rooted_greedy_serve,
                                       .is_rooted = true},
    };
    return (size_t)rival < sizeof builtins / sizeof *builtins ? &builtins[rival] : NULL;
}

/* Adds the node with this key to the hull. Returns it, or 0 if the turn has failed. */
static node visit(sabst_turn *turn, int64_t key)
{
    if (turn->status != SABST_OK)
        return 0;
    node x = sabst_key_node(turn->instance->keys, turn->editor.tree.capacity, key);
    if (!x)
        turn->status = SABST_NOT_FOUND;
    hull_touch(&turn->editor, x);
    return x;
}

sabst_status sabst_turn_child(sabst_turn *turn, int64_t key, int right, int64_t *child)
{
    if (child)
        *child = key;
    if (!turn)
        return SABST_INVALID_ARGUMENT;
    node x = visit(turn, key);
    if (!x)
        return turn->status;
    if (!child)
        return turn->status = SABST_INVALID_ARGUMENT;
    node y = turn->editor.tree.at[x].child[right ? RIGHT : LEFT];
    hull_touch(&turn->editor, y);
    if (y)
        *child = turn->instance->keys[y - 1];
    return SABST_OK;
}

sabst_status sabst_turn_rotate(sabst_turn *turn, int64_t key)
{
    if (!turn)
        return SABST_INVALID_ARGUMENT;
    node x = visit(turn, key);
    if (!x)
        return turn->status;
    if (x == root_of(turn->editor.tree))
        return turn->status = SABST_AT_ROOT;
    sabst_index_rotate(turn->editor.tree, x);
    return SABST_OK;
}

static void *room_for_path(struct arena *arena, const sabst_turn *turn)
{
    return sabst_arena_array(arena, turn->editor.tree.capacity, sizeof(int64_t));
}

static void ask_caller(sabst_turn *turn, node x)
{
    struct index_tree tree = turn->editor.tree;
    int64_t *path = turn->state;
    size_t length = sabst_index_depths(tree, x).depth;
    for (size_t i = length; i-- > 0; x = tree.at[x].parent)
        path[i] = turn->instance->keys[x - 1];
    sabst_status status = turn->strategy->callback(turn, path, length, turn->strategy->context);
    if (turn->status == SABST_OK)
        turn->status = status;
}

sabst_status sabst_strategy_create(sabst_strategy_fn *serve, void *context,
                                   sabst_strategy **strategy)
{
    if (!CLEAR(strategy) || !serve)
        return SABST_INVALID_ARGUMENT;
    sabst_strategy draft = {
        .begin = room_for_path, .serve = ask_caller, .callback = serve, .context = context};
    *strategy = sabst_arena_move_handle(&draft.memory, &draft, sizeof draft);
    return *strategy ? SABST_OK : SABST_NO_MEMORY;
}

static void *make_runner(struct arena *arena, const sabst_turn *turn)
{
    struct runner runner = sabst_runner_of(arena, &turn->strategy->natural, turn->editor);
    return sabst_arena_copy(arena, &runner, 1, sizeof runner);
}

static void ask_runner(sabst_turn *turn, node x)
{
    turn->status = sabst_runner_search(turn->state, x);
}

sabst_status sabst_strategy_from_natural(const sabst_natural *algorithm, sabst_strategy **strategy)
{
    if (!CLEAR(strategy) || !algorithm)
        return SABST_INVALID_ARGUMENT;
    sabst_strategy draft = {.begin = make_runner, .serve = ask_runner, .natural = *algorithm};
    draft.natural.memory = (struct arena){0};
    *strategy = sabst_arena_move_handle(&draft.memory, &draft, sizeof draft);
    return *strategy ? SABST_OK : SABST_NO_MEMORY;
}

void sabst_strategy_destroy(sabst_strategy *strategy)
{
    if (strategy)
        sabst_arena_free(strategy->memory);
}

static void take_turn(sabst_turn *turn)
{
    node x = turn->instance->requests[turn->time];
    hull_touch(&turn->editor, x);
    if (turn->strategy->reshape)
        turn->strategy->reshape(turn->editor.tree, x);
    else
        turn->strategy->serve(turn, x);
}

static sabst_status run_strategy(struct arena *scratch, sabst_turn *turn, uint64_t *cost,
                                 sabst_execution **execution)
{
    const sabst_instance *instance = turn->instance;
    const unsigned rules = turn->strategy->is_rooted ? 0 : SABST_ANY_ROOT;
    struct validator validator = sabst_validator_of(scratch, instance, rules);
    struct transitions transitions = no_transitions(scratch);
    turn->editor = sabst_editor_of(scratch, instance->initial);
    if (turn->strategy->begin)
        turn->state = turn->strategy->begin(scratch, turn);
    for (; turn->time < instance->length && !scratch->failed; turn->time++) {
        take_turn(turn);
        if (turn->status != SABST_OK)
            return turn->status;
        struct transition transition = {turn->editor.listed,
                                        sabst_hull_take(&turn->editor, POSTORDER)};
        sabst_status status = sabst_validator_serve(&validator, transition);
        if (status != SABST_OK)
            return status;
        *cost += transition.size;
        if (execution)
            sabst_transitions_add(&transitions, transition.postorder, transition.size);
    }
    if (scratch->failed)
        return SABST_NO_MEMORY;
    return execution ? sabst_execution_make(instance, rules, &transitions, execution) : SABST_OK;
}

sabst_status sabst_strategy_run(const sabst_strategy *strategy, const sabst_instance *instance,
                                uint64_t *cost, size_t *served, sabst_execution **execution)
{
    if (execution)
        *execution = NULL;
    struct arena scratch = {0};
    sabst_turn turn = {.strategy = strategy, .instance = instance, .status = SABST_OK};
    uint64_t sum = 0;
    sabst_status status = SABST_INVALID_ARGUMENT;
    if (strategy && instance)
        status =
            instance->operations ? SABST_UNDEFINED : run_strategy(&scratch, &turn, &sum, execution);
    if (cost)
        *cost = sum;
    if (served)
        *served = turn.time;
    return sabst_arena_close(&scratch, status);
}
