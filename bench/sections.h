/* The parts of the benchmark. Each prints its details, and leaves its goals for the summary. */
#ifndef SECTIONS_H
#define SECTIONS_H

#include <stdbool.h>

/* Each tells whether every texel that it checked was right. */
bool measure_cases(const char *filter);
bool measure_startup(void);
bool measure_memory(void);
bool measure_sweep(const char *filter);

typedef enum { AT_LEAST, AT_MOST } Sense;

/* `work` and `unit` must be literals. */
void record_goal(const char *work, const char *unit, double value, Sense sense, double goal);

/* The unit of the rows that the chart shows. */
#define OVER_LLVMPIPE "times llvmpipe's speed"

#endif
