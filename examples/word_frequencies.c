/* Prints each word of standard input, with its count and first line: copied keys, struct values. */
#include <ctype.h>
#include <sabst/sabst.h>
#include <stdio.h>

struct stats {
    size_t count;
    size_t first_line;
};

/* Returns what went wrong, or NULL. */
static const char *count_words(sabst_tree *words)
{
    char word[8192]; /* reused, since the map copies what it stores */
    size_t length = 0;
    size_t line = 1;
    for (int byte = 0; byte != EOF; line += byte == '\n') {
        byte = getchar();
        if (isalpha(byte)) {
            word[length++] = (char)tolower(byte);
            if (length == sizeof word)
                return "a word is too long";
        } else if (length > 0) {
            word[length] = '\0';
            length = 0;
            sabst_entry *entry; /* One call finds the word, or stores it with zeroed stats. */
            if (sabst_insert(words, sabst_ptr(word), sabst_ptr(NULL), &entry) == SABST_NO_MEMORY)
                return "out of memory";
            struct stats *stats = sabst_value(words, entry).p;
            if (stats->count++ == 0)
                stats->first_line = line;
        }
    }
    return ferror(stdin) ? "cannot read the input" : NULL;
}

int main(void)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = SABST_KEYS_STRING;
    options.flags = SABST_COPY_KEYS;
    options.value_size = sizeof(struct stats);
    sabst_tree *words;
    const sabst_status status = sabst_create(&options, &words);
    const char *problem = status == SABST_OK ? count_words(words) : sabst_status_text(status);
    if (problem)
        fprintf(stderr, "word_frequencies: %s\n", problem);
    for (sabst_entry *e = sabst_first(words); e && !problem; e = sabst_next(words, e)) {
        const struct stats *stats = sabst_value(words, e).p;
        printf("%7zu %7zu %s\n", stats->count, stats->first_line, sabst_key(words, e).s);
    }
    sabst_destroy(words);
    return problem || fflush(stdout) != 0;
}
