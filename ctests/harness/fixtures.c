#include "harness/fixtures.h"

#include "harness/check.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void need(bool granted, const char *resource)
{
    if (!granted)
        REQUIRE(false, "the harness cannot get %s", resource);
}

void *scratch(size_t size)
{
    void *bytes = malloc(size + 1);
    need(bytes, "memory");
    return memset(bytes, UNTOUCHED, size);
}

void *copy_of(const void *bytes, size_t size)
{
    return memcpy(scratch(size), bytes, size);
}

static void *between_guard_pages(size_t size, bool at_end)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    size_t open = (size + page - 1) / page * page;
    char *pages = mmap(NULL, open + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    need(pages != MAP_FAILED, "pages");
    /* QEMU refuses an empty range. */
    need(open == 0 || mprotect(pages + page, open, PROT_READ | PROT_WRITE) == 0, "pages");
    return memset(pages + page + (at_end ? open - size : 0), UNTOUCHED, size);
}

void *before_guard_page(size_t size)
{
    return between_guard_pages(size, true);
}

void *after_guard_page(size_t size)
{
    return between_guard_pages(size, false);
}

size_t peak_memory(void)
{
    struct rusage usage;
    need(getrusage(RUSAGE_SELF, &usage) == 0, "its memory use");
    return (size_t)usage.ru_maxrss * 1024;
}

void cap_memory(size_t bytes)
{
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = bytes;
    need(setrlimit(RLIMIT_AS, &limit) == 0, "a limit on memory");
    /* QEMU accepts the call and does nothing. The test would then take the machine's memory. */
    getrlimit(RLIMIT_AS, &limit);
    if (limit.rlim_cur != bytes)
        skip_test("the system ignores limits on memory");
}

/* Each block points to the one before. */
static void **hoard;

void take_all_memory(void)
{
    cap_memory(0);
    for (size_t size = 1 << 20; size >= sizeof *hoard; size -= size > 1024 ? size / 2 : 8)
        for (void **block; (block = malloc(size)); hoard = block)
            *block = hoard;
}

size_t allow_more_memory(size_t bytes)
{
    size_t pages = 0;
    FILE *sizes = fopen("/proc/self/statm", "r");
    REQUIRE(sizes && fscanf(sizes, "%zu", &pages) == 1, "/proc/self/statm cannot be read");
    fclose(sizes);
    bytes += pages * (size_t)sysconf(_SC_PAGESIZE);
    cap_memory(bytes);
    return bytes;
}

void give_memory_back(void)
{
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_AS, &limit);
    for (void **block; (block = hoard); free(block))
        hoard = *block;
}

static _Thread_local uint64_t random_state = 1;

uint32_t random_bits(void)
{
    /* Knuth's 64-bit linear congruential generator; only the high half is random enough. */
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(random_state >> 32);
}

double random_between(double low, double high)
{
    return low + (high - low) * random_bits() / UINT32_MAX;
}

void *random_bytes(size_t size)
{
    uint8_t *bytes = scratch(size);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(random_bits() >> 24);
    return bytes;
}

struct worker {
    pthread_t thread;
    void (*body)(int index);
    int index;
};

static void *work(void *argument)
{
    struct worker *worker = argument;
    random_state = 2 + (uint64_t)worker->index;
    describe("thread %d", worker->index);
    worker->body(worker->index);
    return NULL;
}

void run_threads(int count, void (*body)(int index))
{
    struct worker *workers = scratch((size_t)count * sizeof *workers);
    for (int i = 0; i < count; i++) {
        workers[i] = (struct worker){.body = body, .index = i};
        need(pthread_create(&workers[i].thread, NULL, work, &workers[i]) == 0, "a thread");
    }
    for (int i = 0; i < count; i++)
        pthread_join(workers[i].thread, NULL);
}

void *run_on_stack(size_t bytes, void *(*body)(void *))
{
    pthread_attr_t attributes;
    pthread_t thread;
    void *result = NULL;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, bytes);
    need(pthread_create(&thread, &attributes, body, NULL) == 0, "a thread");
    pthread_join(thread, &result);
    return result;
}

void expect_of_child(void (*body)(void))
{
    int status = -1;
    pid_t child = fork();
    need(child >= 0, "a process");
    if (child == 0) {
        /* A child that hangs must not outlive the test. */
        alarm(25);
        body();
        _exit(has_failed());
    }
    waitpid(child, &status, 0);
    REQUIRE(status == 0, "the child ended with wait status 0x%X", status);
}

void capture_stderr(void)
{
    FILE *file = tmpfile();
    need(file && dup2(fileno(file), STDERR_FILENO) >= 0, "a file for stderr");
}

const char *captured_stderr(void)
{
    enum { CAPACITY = 8192 };
    char *text = scratch(CAPACITY + 1);
    fflush(stderr);
    ssize_t length = pread(STDERR_FILENO, text, CAPACITY, 0);
    need(length >= 0, "stderr back");
    text[length] = '\0';
    return text;
}

int occurrences(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}
