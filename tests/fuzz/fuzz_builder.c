/*
 * Offers the input to the postorder or the preorder builder, which must accept it exactly when the
 * model does, and then give the model's tree.
 */
#include "calls.h"
#include "trees.h"

enum { HEADER_BYTES = 2 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Few long sequences are traversals, so this makes one: of the tree that the keys grow as leaves.
 */
static size_t make_traversal(model *shape, traversal order, int *keys, size_t count)
{
    bool seen[KEY_LIMIT] = {false};
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        int key = keys[i];
        if (!seen[key])
            keys[distinct++] = key;
        seen[key] = true;
    }
    model_load(shape, PREORDER, keys, distinct);
    return model_write(shape, order, keys);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < HEADER_BYTES || size > HEADER_BYTES + KEY_LIMIT)
        return 0;
    const uint8_t control = data[1];
    const traversal order = control & 1 ? PREORDER : POSTORDER;
    sandbox *box =
        sandbox_new(configuration((data[0] | control >> 7 << 8) % MODEL_CONFIGURATIONS), true);
    twin *pair = &box->twins[0];

    int keys[KEY_LIMIT];
    size_t count = size - HEADER_BYTES;
    for (size_t i = 0; i < count; i++)
        keys[i] = data[HEADER_BYTES + i] * (KEY_LIMIT / 256);
    if (control & 2)
        count = make_traversal(&pair->shape, order, keys, count);
    if (control & 4 && count) /* Nearly right is the hardest to refuse. */
        keys[data[size - 1] % count] = data[size - 2] * (KEY_LIMIT / 256) + 1;

    allocator_fail_at(&box->allocator, control >> 4 & 7);
    twin_load(pair, order, keys, count, control & 8);
    twin_verify(pair);
    sandbox_step(box, (step){.call = CALL_WRITE, .choice = data[0]});
    sandbox_free(box);
    return 0;
}
