#include "read/decompress.h"

#ifdef HAVE_LIBARCHIVE

#include <archive.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* libarchive does not check gzip's CRC, and would pass on damaged keys, so zlib reads gzip. */
struct unpacker {
    const struct wrapper *wrapper;
    FILE *stream;
    struct place place;
    int read_error;
    bool has_ended;
    struct archive *archive;
    z_stream gzip;
    bool is_in_member; /* of the gzip files that were joined to make this one */
    size_t waiting;    /* the bytes of `input` that neither library has been given */
    uint64_t given;
    unsigned char input[SOURCE_CHUNK];
};

/* Gives out the next stretch of `input`, and returns its length: 0 at the end, or on an error. */
static size_t take_input(struct unpacker *unpacker)
{
    size_t count = unpacker->waiting;
    if (count == 0)
        count = fread(unpacker->input, 1, sizeof unpacker->input, unpacker->stream);
    if (ferror(unpacker->stream) && unpacker->read_error == 0)
        unpacker->read_error = errno;
    unpacker->waiting = 0;
    unpacker->given += count;
    return count;
}

static bool refuse(const struct unpacker *unpacker, const char *reason)
{
    if (unpacker->read_error != 0)
        return FAIL(unpacker->place, "cannot read: %s", strerror(unpacker->read_error));
    return FAIL(unpacker->place, "this is %s, but cut off or corrupt: %s",
                unpacker->wrapper->description, reason ? reason : "it ends too soon");
}

static bool read_gzip(struct unpacker *unpacker, unsigned char *output, size_t room, size_t *count)
{
    z_stream *gzip = &unpacker->gzip;
    gzip->next_out = output;
    gzip->avail_out = (uInt)room;
    while (gzip->avail_out > 0 && !unpacker->has_ended) {
        if (gzip->avail_in == 0) {
            gzip->next_in = unpacker->input;
            gzip->avail_in = (uInt)take_input(unpacker);
        }
        if (!unpacker->is_in_member && gzip->avail_in == 0) {
            unpacker->has_ended = true;
        } else if (!unpacker->is_in_member && *gzip->next_in == 0) { /* padding to a block */
            gzip->next_in++;
            gzip->avail_in--;
        } else {
            const int result = inflate(gzip, Z_NO_FLUSH);
            if (result == Z_MEM_ERROR)
                return FAIL_NO_MEMORY(unpacker->place);
            if (result != Z_OK && (result != Z_STREAM_END || inflateReset(gzip) != Z_OK))
                return refuse(unpacker, gzip->msg);
            unpacker->is_in_member = result == Z_OK;
        }
    }
    *count = room - gzip->avail_out;
    return true;
}

static la_ssize_t feed_archive(struct archive *archive, void *context, const void **block)
{
    struct unpacker *unpacker = context;
    (void)archive;
    *block = unpacker->input;
    return (la_ssize_t)take_input(unpacker);
}

static bool refuse_archive(const struct unpacker *unpacker)
{
    if (archive_errno(unpacker->archive) == ENOMEM)
        return FAIL_NO_MEMORY(unpacker->place);
    /* libarchive has no way to raise zstd's limit, and only its text tells this from damage. */
    const char *reason = archive_error_string(unpacker->archive);
    if (reason && strstr(reason, "Frame requires too much memory"))
        return FAIL(unpacker->place,
                    "this is compressed with zstd and a long window; use: zstdcat --long=31 %s | "
                    "sabst-replay [OPTIONS] -",
                    unpacker->stream == stdin ? "FILE" : unpacker->place.file);
    return refuse(unpacker, reason);
}

/* Where libarchive would run another program in place of a filter, it answers ARCHIVE_WARN. */
static bool add_filter(struct archive *archive, enum codec codec)
{
    return (codec == CODEC_XZ     ? archive_read_support_filter_xz(archive)
            : codec == CODEC_ZSTD ? archive_read_support_filter_zstd(archive)
                                  : archive_read_support_filter_bzip2(archive)) == ARCHIVE_OK;
}

static bool open_archive(struct unpacker *unpacker)
{
    struct archive *archive = unpacker->archive;
    struct archive_entry *entry;
    if (archive_read_support_format_raw(archive) != ARCHIVE_OK ||
        archive_read_support_format_empty(archive) != ARCHIVE_OK ||
        archive_read_open(archive, unpacker, NULL, feed_archive, NULL) != ARCHIVE_OK)
        return refuse_archive(unpacker);
    const int result = archive_read_next_header(archive, &entry);
    unpacker->has_ended = result == ARCHIVE_EOF;
    if (result != ARCHIVE_OK && result != ARCHIVE_EOF)
        return refuse_archive(unpacker);
    /* Bytes that no filter claims would be passed on as they are. */
    return archive_filter_count(archive) > 1 || refuse(unpacker, "its header is not valid");
}

static bool read_archive(struct unpacker *unpacker, unsigned char *output, size_t room,
                         size_t *count)
{
    struct archive *archive = unpacker->archive;
    for (*count = 0; *count < room && !unpacker->has_ended;) {
        const la_ssize_t more = archive_read_data(archive, output + *count, room - *count);
        if (more < 0)
            return refuse_archive(unpacker);
        *count += (size_t)more;
        unpacker->has_ended = more == 0;
    }
    /* libarchive stops quietly at a later part whose header is damaged. */
    return !unpacker->has_ended ||
           (take_input(unpacker) == 0 &&
            (uint64_t)archive_filter_bytes(archive, -1) == unpacker->given) ||
           refuse(unpacker, "other bytes follow its end");
}

enum step decompress_start(struct source *source, const struct wrapper *wrapper)
{
    enum { GZIP_ONLY = 16 + MAX_WBITS };
    if (wrapper->codec == CODEC_NONE)
        return STEP_ENDED;
    struct unpacker *unpacker = source->unpacker = calloc(1, sizeof *unpacker);
    if (!unpacker ||
        (wrapper->codec == CODEC_GZIP ? inflateInit2(&unpacker->gzip, GZIP_ONLY) != Z_OK
                                      : !(unpacker->archive = archive_read_new())))
        return FAIL_STEP(source->place, "out of memory");
    if (unpacker->archive && !add_filter(unpacker->archive, wrapper->codec))
        return STEP_ENDED;
    unpacker->wrapper = wrapper;
    unpacker->stream = source->stream;
    unpacker->place = source->place;
    unpacker->waiting = source->undecoded_count;
    memcpy(unpacker->input, source->undecoded, unpacker->waiting);
    source->undecoded_count = 0;
    return !unpacker->archive || open_archive(unpacker) ? STEP_READ : STEP_FAILED;
}

void decompress_free(struct unpacker *unpacker)
{
    if (unpacker && unpacker->archive)
        archive_read_free(unpacker->archive);
    else if (unpacker)
        inflateEnd(&unpacker->gzip);
    free(unpacker);
}

bool decompress_read(struct unpacker *unpacker, unsigned char *output, size_t room, size_t *count)
{
    return (unpacker->archive ? read_archive : read_gzip)(unpacker, output, room, count) &&
           (unpacker->read_error == 0 || refuse(unpacker, NULL));
}

#else

enum step decompress_start(struct source *source, const struct wrapper *wrapper)
{
    (void)source, (void)wrapper;
    return STEP_ENDED;
}

/* Nothing ever starts, so these only complete the program. */

void decompress_free(struct unpacker *unpacker)
{
    (void)unpacker;
}

/* NOLINTNEXTLINE(readability-non-const-parameter) */
bool decompress_read(struct unpacker *unpacker, unsigned char *output, size_t room, size_t *count)
{
    (void)unpacker, (void)output, (void)room, (void)count;
    return false;
}

#endif
