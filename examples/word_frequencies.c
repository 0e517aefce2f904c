/*
 * Counts the words on standard input and prints them in order: string keys, and who owns them.
 *
 *     word_frequencies < book.txt
 */
#include <ctype.h>
#include <inttypes.h>
#include <sabst/sabst.h>
#include <stdio.h>
#include <stdlib.h>

static void free_word(sabst_datum word, void *context)
{
    (void)context;
    free(word.p);
}

/* Sets `*word` to the next word in lower case, which the caller owns, or to NULL at the end. */
static sabst_status read_word(char **word)
{
    size_t length = 0;
    size_t capacity = 0;
    *word = NULL;
    for (int byte = getchar(); byte != EOF && (isalpha(byte) || length == 0); byte = getchar()) {
        if (!isalpha(byte))
            continue;
        if (length + 2 > capacity) {
            capacity = 2 * length + 16;
            char *longer = realloc(*word, capacity);
            if (!longer) {
                free(*word);
                return SABST_NO_MEMORY;
            }
            *word = longer;
        }
        (*word)[length++] = (char)tolower(byte);
        (*word)[length] = '\0';
    }
    return SABST_OK;
}

static sabst_status count_words(sabst_tree *counts)
{
    for (;;) {
        char *word;
        sabst_status status = read_word(&word);
        if (status != SABST_OK || !word)
            return status;

        /* One descent either stores the word or finds it. */
        sabst_entry *entry;
        status = sabst_insert(counts, sabst_ptr(word), sabst_uint(0), &entry);
        if (status != SABST_OK)
            free(word); /* The tree owns only what it stored. */
        if (status != SABST_OK && status != SABST_EXISTS)
            return status;
        sabst_set_value(counts, entry, sabst_uint(sabst_value(counts, entry).u + 1));
    }
}

int main(void)
{
    sabst_options options = SABST_OPTIONS_INIT;
    options.keys = SABST_KEYS_STRING;
    options.destroy_key = free_word;

    sabst_tree *counts;
    sabst_status status = sabst_create(&options, &counts);
    if (status == SABST_OK)
        status = count_words(counts);
    if (status != SABST_OK) {
        fprintf(stderr, "word_frequencies: %s\n", sabst_status_text(status));
    } else if (ferror(stdin)) {
        perror("word_frequencies");
    } else {
        for (sabst_entry *e = sabst_first(counts); e; e = sabst_next(counts, e))
            printf("%7" PRIu64 " %s\n", sabst_value(counts, e).u, sabst_key(counts, e).s);
    }
    sabst_destroy(counts); /* frees each stored word */
    return status != SABST_OK || ferror(stdin) || fflush(stdout) != 0;
}
