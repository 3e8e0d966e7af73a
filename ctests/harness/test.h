/* Declaring tests. */
#ifndef HARNESS_TEST_H
#define HARNESS_TEST_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Gives a table row an enum's name and its value. */
#define NAMED(value) #value, value

/* Visits the rows of a table, which ends at a row without a name. */
#define FOR_EACH(type, row, table) for (const struct type *row = (table); row->name; row++)

/* The status of a run that could test nothing. */
enum { EXIT_CANNOT_RUN = 2 };

/* What is ready when a test's body starts. */
enum setup {
    COMPAT = 1,           /* a 4.5 compatibility context */
    CORE = 2,             /* a 4.5 core context */
    BOTH = COMPAT | CORE, /* one run in each */
    NO_CONTEXT = 4,       /* the library is loaded, and no more */
    UNLOADED = 8,         /* nothing: the test sets variables, then calls load_library() */
    TEXELGL = 16,         /* added to one of the above: skipped on other libraries */
};

struct definition {
    const char *file;
    int line;
    const char *name;
    const char *rule;
    enum setup setup;
    void (*body)(const void *row);
    const void *table; /* optional; each row starts with its name */
    size_t row_size;
};

/* One run of a definition: one row, in one profile. */
struct test {
    char name[128];
    const struct definition *definition;
    const void *row;
    enum setup setup;
};

void register_definition(const struct definition *definition);

/* Every test, in the order of the source. */
const struct test *all_tests(int *count);

#define REGISTER_(name, setup, rule, table, row_size)                                              \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static const struct definition definition = {__FILE__, __LINE__,   #name, rule,            \
                                                     setup,    run_##name, table, row_size};       \
        register_definition(&definition);                                                          \
    }

/* Starts a test; its body follows. */
#define TEST(name, setup, rule)                                                                    \
    static void test_##name(void);                                                                 \
    static void run_##name(const void *row)                                                        \
    {                                                                                              \
        (void)row, test_##name();                                                                  \
    }                                                                                              \
    REGISTER_(name, setup, rule, NULL, 0)                                                          \
    static void test_##name(void)

/* Starts a test that runs once for each row of a table, as `const struct type *row`. */
#define TEST_EACH(name, setup, type, row, table, rule)                                             \
    static void test_##name(const struct type *row);                                               \
    static void run_##name(const void *row)                                                        \
    {                                                                                              \
        test_##name(row);                                                                          \
    }                                                                                              \
    REGISTER_(name, setup, rule, table, sizeof(struct type))                                       \
    static void test_##name(const struct type *row)

#endif
