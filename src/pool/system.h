/* All that the pool asks of the operating system, with a fallback for plain C11. */
#ifndef SABST_SYSTEM_H
#define SABST_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>

enum { SMALL_PAGE_SIZE = 4096, HUGE_PAGE_SIZE = 2 * 1024 * 1024 };

/*
 * Maps whole pages of zeros, all resident at once, which is cheaper than a fault for each. They are
 * huge ones if the size allows. NULL on failure, and wherever small pages cannot be discarded.
 */
char *sabst_pages_map(size_t size);

/* Addresses with no memory behind them, or NULL. */
char *sabst_pages_reserve(size_t size);

/* Puts memory behind some of those. False if there is none. */
bool sabst_pages_commit(char *start, size_t size);

void sabst_pages_unmap(char *mapping, size_t size);

/* Keeps the kernel from filling a mapping's holes again, to make a huge page of it. */
void sabst_pages_keep_small(char *mapping, size_t size);

/* Gives whole small pages back to the system, and keeps their addresses. */
void sabst_pages_discard(char *start, size_t size);

/* More bytes than this cannot be had. */
size_t sabst_memory_limit(void);

/* Lets other threads run, even those of a lower priority. */
void sabst_pause_thread(void);

#endif
