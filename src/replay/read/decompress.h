/* Decompresses a stream as it is read, in a build that has libarchive and zlib. */
#ifndef REPLAY_DECOMPRESS_H
#define REPLAY_DECOMPRESS_H

#include "read/source.h"

/* Takes over the bytes already read. STEP_ENDED means that this build cannot undo the wrapper. */
enum step decompress_start(struct source *source, const struct wrapper *wrapper);
void decompress_free(struct unpacker *unpacker);

/* `*count` is less than `room` only at the end, and only once the whole stream has proved sound. */
bool decompress_read(struct unpacker *unpacker, unsigned char *output, size_t room, size_t *count);

#endif
