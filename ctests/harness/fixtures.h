/* Memory, random data, threads and stderr. A test is a process, so nothing here needs freeing. */
#ifndef HARNESS_FIXTURES_H
#define HARNESS_FIXTURES_H

#include <stddef.h>
#include <stdint.h>

/* What scratch memory holds until something writes to it. */
enum { UNTOUCHED = 0xA5 };

void *scratch(size_t size);
void *copy_of(const void *bytes, size_t size);
/* Scratch memory whose last byte is followed by a page that cannot be read or written. */
void *before_guard_page(size_t size);
/* Scratch memory whose first byte follows such a page. */
void *after_guard_page(size_t size);
/* The most bytes that the process has had resident. */
size_t peak_memory(void);
/* Between these two, malloc and mmap fail. */
void take_all_memory(void);
void give_memory_back(void);

/* The same sequence in every run of a test. */
uint32_t random_bits(void);
double random_between(double low, double high);
void *random_bytes(size_t size);

/* Runs `body` on `count` threads at once, and waits for them. Each gets its index. */
void run_threads(int count, void (*body)(int index));

void capture_stderr(void);
/* All that was written to stderr since capture_stderr(). */
const char *captured_stderr(void);
int occurrences(const char *text, const char *part);

#endif
