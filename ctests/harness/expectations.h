/* The file given to --expect-failures: lines of `PATTERN [varies] REASON`. */
#ifndef HARNESS_EXPECTATIONS_H
#define HARNESS_EXPECTATIONS_H

#include <stdbool.h>

struct expectation {
    char pattern[128];
    char reason[256];
    bool varies; /* the test may pass too */
    struct expectation *next;
};

/* False, after a message on stderr, if the file cannot be used. */
bool load_expectations(const char *path);
const struct expectation *expectation_for(const char *test_name);

#endif
