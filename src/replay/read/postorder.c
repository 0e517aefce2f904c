#include "read/postorder.h"

#include "base/array.h"
#include "base/escape.h"
#include "read/fields.h"
#include "read/source.h"

#include <string.h>

static bool add_key(struct postorder *postorder, sabst_datum key, struct place place)
{
    const size_t needed = postorder->count + 1;
    sabst_datum *keys = array_grow(postorder->keys, &postorder->key_capacity, needed, sizeof key);
    if (!keys)
        return FAIL_NO_MEMORY(place);
    postorder->keys = keys;
    uint64_t *lines =
        array_grow(postorder->lines, &postorder->line_capacity, needed, sizeof *lines);
    if (!lines)
        return FAIL_NO_MEMORY(place);
    postorder->lines = lines;
    keys[postorder->count] = key;
    lines[postorder->count++] = place.line;
    return true;
}

static bool add_unquoted(struct postorder *postorder, struct field word, struct place place)
{
    if (word.quoting == QUOTING_UNCLOSED || word.quoting == QUOTING_BROKEN)
        return FAIL(place, "'%.*s%s' has unbalanced quotes", SPAN_ARGS(word.text));
    if (!add_key(postorder, sabst_ptr(NULL), place))
        return false;
    char *copy = calloc(span_length(word.text) + 1, 1);
    if (!copy)
        return FAIL_NO_MEMORY(place);
    field_copy(word, copy);
    postorder->keys[postorder->count - 1].p = copy;
    return true;
}

/* Commas, semicolons and brackets separate integers too, so that a JSON array can be pasted. */
static bool add_integers(struct postorder *postorder, struct span word, struct place place,
                         struct integer_range *range)
{
    if (has_thousands(word, ','))
        return FAIL(place, "'%.*s%s' may be one key or several; remove the commas, or add spaces",
                    SPAN_ARGS(word));
    while (!span_is_empty(word)) {
        struct span digits = {word.start, word.start};
        while (digits.end < word.end && !strchr(",;[]", *digits.end))
            digits.end++;
        word.start = digits.end + (digits.end < word.end);
        digits = field_at(digits, (struct separator){.kind = SEPARATOR_NONE}, 0).text;

        sabst_datum key;
        if (needs_hex_prefix(digits))
            return FAIL(place,
                        "'%.*s%s' is not an integer key in decimal; in a postorder, hexadecimal "
                        "needs 0x, whatever --keys says",
                        SPAN_ARGS(digits));
        if (!span_is_empty(digits) &&
            !(integer_parse(range, digits, false, place, &key) && add_key(postorder, key, place)))
            return false;
    }
    return true;
}

/*
 * The length of the first word, or of the blanks or the line end that come first. A postorder is
 * often one line of any length, so it is read by the word.
 */
static size_t piece_length(struct span text, bool is_text)
{
    const char *end = text.start + strspn(text.start, " \t");
    if (end > text.start)
        return (size_t)(end - text.start);
    if (*end == '\n' || *end == '\r')
        return 1;
    for (; *end && *end != '\n' && *end != '\r' && !is_blank(*end); end++) {
        if (!is_text && (*end == ',' || *end == ';') &&
            (size_t)(end - text.start) > SOURCE_LIMIT / 2)
            break;
    }
    return (size_t)(end - text.start);
}

/* How a key is quoted: as --final writes it in the table, or in JSON. Both may hold \xNN. */
enum dialect { DIALECT_CSV, DIALECT_JSON };

enum { UNIT_LENGTH = sizeof "\\uD83D" - 1, LONGEST_ESCAPE = 2 * UNIT_LENGTH, LONGEST_UTF8 = 4 };

/* Undoes one \uNNNN, or a surrogate pair of them. Returns how much of `text` that took, or 0. */
static size_t undo_code_units(const char *text, char **output)
{
    unsigned char units[4];
    for (size_t count = 2; count <= sizeof units; count += 2, text += UNIT_LENGTH) {
        if (text[0] != '\\' || text[1] != 'u' || !read_hex_byte(text + 2, &units[count - 2]) ||
            !read_hex_byte(text + 4, &units[count - 1]))
            return 0;
        if (encoding_decode(ENCODING_UTF16_BE, units, count, output) == count)
            return count / 2 * UNIT_LENGTH;
    }
    return 0;
}

static size_t undo_json_escape(const char *text, char **output)
{
    static const char letters[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = memchr(letters, text[1], sizeof letters - 1);
    if (!letter)
        return undo_code_units(text, output);
    *(*output)++ = meanings[letter - letters];
    return 2;
}

/* Undoes the dialect's own quoting. */
static bool unquote(struct source *source, enum dialect dialect, struct place place, char **key,
                    size_t *length)
{
    size_t capacity = 0;
    for (source->unread.start++; *length <= BYTE_ESCAPE_LENGTH * SOURCE_LIMIT;) {
        while (!source->finished && span_length(source->unread) < LONGEST_ESCAPE) {
            if (!source_refill(source))
                return false;
        }
        char *grown = array_grow(*key, &capacity, *length + LONGEST_UTF8, 1);
        if (!grown)
            return FAIL_NO_MEMORY(place);
        *key = grown;

        const char *text = source->unread.start;
        char *end = grown + *length;
        *end = '\0';
        if (*text == '\0' || *text == '\n' || *text == '\r') {
            const struct span so_far = {grown, end};
            return FAIL(place, "'\"%.*s%s' has unbalanced quotes", SPAN_ARGS(so_far));
        }
        if (*text == '"' && (dialect == DIALECT_JSON || text[1] != '"')) {
            source->unread.start++;
            return true;
        }
        size_t used = *text == '"' ? 2 : 1;
        if (*text == '\\' && dialect == DIALECT_JSON)
            used = undo_json_escape(text, &end);
        else
            *end++ = *text;
        if (used == 0)
            return FAIL(place, "a backslash starts no valid JSON escape; write \\\\ for one");
        source->unread.start += used;
        *length = (size_t)(end - grown);
    }
    return FAIL(place, TOO_LONG("key"));
}

/* Escapes can make a quoted key longer than the source's buffer. */
static bool add_quoted(struct postorder *postorder, struct source *source, enum dialect dialect,
                       struct place place)
{
    char *key = NULL;
    size_t length = 0;
    if (!unquote(source, dialect, place, &key, &length) ||
        !add_key(postorder, sabst_ptr(key), place)) {
        free(key);
        return false;
    }
    const struct span text = {key, key + undo_byte_escapes(key, length)};
    if (span_length(text) > SOURCE_LIMIT)
        return FAIL(place, TOO_LONG("key"));
    if (span_has(text, '\0'))
        return FAIL(place, "a key cannot hold a NUL byte");
    return dialect == DIALECT_JSON || (unsigned char)*source->unread.start <= ' ' ||
           FAIL(place,
                "white space must follow the key '%.*s%s'; double a quote within a key, and put "
                "a JSON array in brackets",
                SPAN_ARGS(text));
}

enum json_array { ARRAY_NONE, ARRAY_OPEN, ARRAY_CLOSED };

/*
 * Among text keys, reads a quoted one or the punctuation of a JSON array. STEP_ENDED means that
 * neither comes next.
 */
static enum step read_quoted_or_json(struct postorder *postorder, struct source *source,
                                     enum json_array *array, struct place place)
{
    const char next = *source->unread.start;
    if (next == '"' && *array != ARRAY_CLOSED) {
        const enum dialect dialect = *array == ARRAY_OPEN ? DIALECT_JSON : DIALECT_CSV;
        return add_quoted(postorder, source, dialect, place) ? STEP_READ : STEP_FAILED;
    }
    const bool opens = next == '[' && *array == ARRAY_NONE && postorder->count == 0;
    if (opens || (*array == ARRAY_OPEN && (next == ',' || next == ']'))) {
        *array = next == ']' ? ARRAY_CLOSED : ARRAY_OPEN;
        source->unread.start++;
        return STEP_READ;
    }
    if (*array == ARRAY_NONE || strchr(" \t\r\n#", next))
        return STEP_ENDED;
    return FAIL_STEP(
        place, "a postorder that starts with [ is one JSON array, and the keys are text; put each "
               "key in double quotes");
}

static bool read_keys(struct postorder *postorder, struct source *source,
                      struct integer_range *range)
{
    struct place place = {source->place.file, 1};
    bool in_comment = false;
    enum json_array array = ARRAY_NONE;
    while (!source->finished || !span_is_empty(source->unread)) {
        source->place.line = place.line - 1;
        const enum step step = range || in_comment
                                   ? STEP_ENDED
                                   : read_quoted_or_json(postorder, source, &array, place);
        if (step == STEP_FAILED)
            return false;
        if (step == STEP_READ)
            continue;

        const char *start = source->unread.start;
        const struct span piece = {start, start + piece_length(source->unread, !range)};
        if (span_length(piece) > SOURCE_LIMIT)
            return FAIL(place, TOO_LONG("key"));
        if (piece.end == source->unread.end && !source->finished) {
            if (!source_refill(source))
                return false;
            continue;
        }
        if (span_is_empty(piece))
            return FAIL(place, "a NUL byte, but a postorder is text");
        const struct field word = field_at(piece, BY_SPACE, 0);
        const bool is_bare = word.quoting == QUOTING_NONE;
        in_comment = in_comment || (is_bare && span_starts_with(word.text, "#"));
        const bool is_key =
            !in_comment && !(is_bare && (span_is_empty(word.text) || span_spells(word.text, "-")));
        if (is_key && !(range ? add_integers(postorder, word.text, place, range)
                              : add_unquoted(postorder, word, place)))
            return false;
        if (*start == '\n' || (*start == '\r' && *piece.end != '\n')) {
            place.line++;
            in_comment = false;
        }
        source->unread.start = piece.end;
    }
    return array != ARRAY_OPEN ||
           FAIL((struct place){place.file, 0}, "truncated: the JSON array has no closing ]");
}

bool postorder_read(struct postorder *postorder, FILE *stream, const char *name,
                    struct integer_range *range)
{
    struct source source;
    *postorder = (struct postorder){.is_text = !range};
    const bool ok =
        source_start(&source, stream, name, false) && read_keys(postorder, &source, range);
    source_free(&source);
    if (ok && postorder->count == 0)
        say((struct place){name, 0}, "note: it holds no keys, so the tree starts empty");
    return ok;
}

void postorder_free(struct postorder *postorder)
{
    for (size_t i = 0; postorder->is_text && i < postorder->count; i++)
        free(postorder->keys[i].p);
    free(postorder->keys);
    free(postorder->lines);
}
