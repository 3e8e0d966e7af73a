/* Memory, random data, threads, forks and stderr. A test is a process, so it frees none of this. */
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
/* Sets ulimit -v, or skips the test if the system ignores that. */
void cap_memory(size_t bytes);
/* Sets ulimit -v to what the process has and so much more, and returns that limit. */
size_t allow_more_memory(size_t bytes);
/* Between these two, malloc and mmap fail. */
void take_all_memory(void);
void give_memory_back(void);

/* The same sequence in every run of a test. */
uint32_t random_bits(void);
double random_between(double low, double high);
void *random_bytes(size_t size);

/* Runs `body` on `count` threads at once, and waits for them. Each gets its index. */
void run_threads(int count, void (*body)(int index));

/* Runs `body` on a thread with this much stack, and gives what pthread_join does. */
void *run_on_stack(size_t bytes, void *(*body)(void *));
/* Runs `body` in a forked child, which must pass its checks or else call exit(0). */
void expect_of_child(void (*body)(void));

void capture_stderr(void);
/* All that was written to stderr since capture_stderr(). */
const char *captured_stderr(void);
int occurrences(const char *text, const char *part);

#endif
