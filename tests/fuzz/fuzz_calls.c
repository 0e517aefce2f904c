/* Reads the input as a configuration and a sequence of API calls, and holds each to the model. */
#include "calls.h"
#include "trees.h"

enum { HEADER_BYTES = 2, STEP_BYTES = 5, CONTROL_TWIN = 3, CONTROL_FAILURE = 3 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A step can repeat, moving its key each time, so that a short input makes scans and deep trees. */
static void run_step(sandbox *box, const uint8_t bytes[STEP_BYTES], int key_scale)
{
    static const int repeats[] = {1, 1, 6, 70};
    static const int strides[] = {1, KEY_LIMIT - 1, 0, 389};
    const uint8_t control = bytes[1];
    step request = {(api_call)(bytes[0] % CALL_COUNT), (control & CONTROL_TWIN) % TWINS,
                    bytes[2] * key_scale, bytes[3] * key_scale, bytes[4]};
    allocator_fail_at(&box->allocator, control >> 2 & CONTROL_FAILURE);
    int count = request.call < CALL_FIND_MANY ? repeats[control >> 4 & 3] : 1;
    for (int i = 0; i < count; i++) {
        sandbox_step(box, request);
        request.key = (request.key + strides[control >> 6]) % KEY_LIMIT;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < HEADER_BYTES)
        return 0;
    sandbox *box = sandbox_new(configuration((data[0] | data[1] >> 7 << 8) % MODEL_CONFIGURATIONS),
                               data[1] & 1);
    for (size_t at = HEADER_BYTES; at + STEP_BYTES <= size; at += STEP_BYTES)
        run_step(box, data + at, data[1] & 2 ? KEY_LIMIT / 256 : 1);
    sandbox_free(box);
    return 0;
}
