/* Works out from its first rows where a text trace keeps its keys, and of what kind they are. */
#ifndef REPLAY_LAYOUT_H
#define REPLAY_LAYOUT_H

#include "read/sample.h"

/*
 * Fills in a layout that has no columns yet, and leaves `source` below any title and header.
 * Whatever it decides that could be wrong, it says.
 */
bool layout_detect(struct layout *layout, struct source *source);

/* Its steps follow, each in the file that its name starts with. The data starts at row `first`. */

/* Splits a sample of whole lines by the separator that makes its body most even. */
void separator_detect(struct sample *sample);

/* Says so if another separator is plausible and would put other keys in `column`, from 0. */
void separator_note_others(const struct sample *sample, size_t column);

/* Whether the column's name is all of some row, and so heads a file of one column. */
bool header_is_whole_line(const struct sample *sample);

/* What splits `row` into the names of the columns: some logs use spaces there, and tabs below. */
struct separator header_separator(const struct sample *sample, struct span row);

/* Whether the rows, as they are split, have the column of --column. */
bool header_has_column(const struct sample *sample);

/* Finds the column of that name, and the first row below its header. */
bool header_find_name(const struct sample *sample, const char *name, size_t *column, size_t *first);

/* Whether the first of a list of text keys reads like a name for the others. */
bool header_first_is_name(const struct sample *sample);

/* How many rows lie above the data, judged by their contents. */
bool header_count_rows(const struct sample *sample, const struct layout *layout, size_t *count);

/* With --verbs: sets `verb_column` to the one column with its words, or says why it cannot. */
bool columns_find_named_verbs(const struct sample *sample, struct layout *layout, size_t first);

/* Without --verbs: sets `verb_column` to a column of verbs, and notes one that may hold them. */
void columns_find_own_verbs(const struct sample *sample, struct layout *layout, size_t first);

/* Follows a refusal with the choices: the columns, or for JSON a pattern. Returns false. */
bool columns_advise(const struct sample *sample);

#endif
