/* Counts cases, and groups the differences by kind for the closing report. */
#ifndef TALLY_H
#define TALLY_H

#include <stdbool.h>

void tally_pass(void);

/* A difference that a rule explains. The case passes. */
void tally_explained(const char *rule, const char *reason);

__attribute__((format(printf, 2, 3))) void tally_fail(const char *kind, const char *example, ...);

/* Prints the groups and the totals, and tells whether every case passed. */
bool tally_report(void);

#endif
