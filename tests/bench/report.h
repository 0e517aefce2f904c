/* The results of a run, as Markdown on standard output and as CSV. */
#ifndef BENCH_REPORT_H
#define BENCH_REPORT_H

#include "measure.h"

#include <stdio.h>

extern const char *const group_names[GROUP_COUNT];

/* report.c */
void print_tables(const struct result *results, size_t count);
void write_csv(FILE *file, const struct result *results, size_t count);

/* targets.c */
void print_targets(const struct result *results, size_t count);

#endif
