/* Expands test definitions into named tests: topic/test[/row][/profile]. */
#include "harness/test.h"

#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct test *tests;
static int test_count;

static void append_part(struct test *test, const char *part)
{
    size_t used = strlen(test->name);
    if (strncmp(part, "GL_", 3) == 0)
        part += 3;
    snprintf(test->name + used, sizeof test->name - used, "/%s", part);
    for (char *letter = test->name + used; *letter; letter++)
        *letter = *letter == ' ' ? '_' : (char)tolower((unsigned char)*letter);
}

static void add_test(const struct definition *definition, const void *row, enum setup setup)
{
    tests = realloc(tests, (size_t)(test_count + 1) * sizeof *tests);
    if (!tests)
        err(EXIT_CANNOT_RUN, NULL);
    struct test *test = &tests[test_count++];
    *test = (struct test){.definition = definition, .row = row, .setup = setup};

    const char *slash = strrchr(definition->file, '/');
    const char *topic = slash ? slash + 1 : definition->file;
    snprintf(test->name, sizeof test->name, "%.*s", (int)strcspn(topic, "."), topic);
    append_part(test, definition->name);
    if (row)
        append_part(test, *(const char *const *)row);
    if ((definition->setup & BOTH) == BOTH)
        append_part(test, setup & CORE ? "core" : "compat");
}

static void add_row(const struct definition *definition, const void *row)
{
    if ((definition->setup & BOTH) == BOTH) {
        add_test(definition, row, definition->setup & ~CORE);
        add_test(definition, row, definition->setup & ~COMPAT);
    } else {
        add_test(definition, row, definition->setup);
    }
}

void register_definition(const struct definition *definition)
{
    if (!definition->table) {
        add_row(definition, NULL);
        return;
    }
    for (const char *row = definition->table; *(const char *const *)row;
         row += definition->row_size)
        add_row(definition, row);
}

static int by_source_order(const void *left, const void *right)
{
    const struct test *a = left, *b = right;
    int by_file = strcmp(a->definition->file, b->definition->file);
    if (by_file)
        return by_file;
    if (a->definition->line != b->definition->line)
        return a->definition->line - b->definition->line;
    if (a->row != b->row)
        return a->row < b->row ? -1 : 1;
    return (int)a->setup - (int)b->setup;
}

const struct test *all_tests(int *count)
{
    qsort(tests, (size_t)test_count, sizeof *tests, by_source_order);
    *count = test_count;
    return tests;
}
