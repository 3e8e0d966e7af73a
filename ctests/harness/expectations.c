#include "harness/expectations.h"

#include "harness/test.h"

#include <err.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct expectation *expectations;

static bool names_a_test(const char *pattern)
{
    int count;
    const struct test *tests = all_tests(&count);
    for (int i = 0; i < count; i++)
        if (fnmatch(pattern, tests[i].name, 0) == 0)
            return true;
    return false;
}

/* Returns what is wrong with the line, or NULL. */
static const char *add_line(const char *line)
{
    static const char mark[] = "[varies]";
    struct expectation entry = {.next = expectations};
    int end = 0;
    if (sscanf(line, "%127s %n", entry.pattern, &end) < 1 || entry.pattern[0] == '#')
        return NULL;
    entry.varies = strncmp(line + end, mark, strlen(mark)) == 0;
    if (sscanf(line + end + (entry.varies ? strlen(mark) : 0), " %255[^\r\n]", entry.reason) < 1)
        return "a reason must follow the test's name";
    if (!names_a_test(entry.pattern))
        return "no test has this name";
    expectations = malloc(sizeof entry);
    if (!expectations)
        return strerror(errno);
    *expectations = entry;
    return NULL;
}

bool load_expectations(const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file) {
        warn("%s", path);
        return false;
    }
    char *line = NULL;
    size_t capacity = 0;
    const char *fault = NULL;
    int number = 0;
    while (!fault && getline(&line, &capacity, file) >= 0) {
        number++;
        fault = add_line(line);
    }
    if (!fault && ferror(file))
        fault = strerror(errno);
    if (fault)
        warnx("%s:%d: %s", path, number, fault);
    free(line);
    fclose(file);
    return !fault;
}

const struct expectation *expectation_for(const char *test_name)
{
    for (const struct expectation *entry = expectations; entry; entry = entry->next)
        if (fnmatch(entry->pattern, test_name, 0) == 0)
            return entry;
    return NULL;
}
