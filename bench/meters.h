/* Time, and the memory of this process. */
#ifndef METERS_H
#define METERS_H

#include <math.h>
#include <string.h>
#include <time.h>

#include "../conformance/support/gl.h"

static inline double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + now.tv_nsec / 1e9;
}

/* Through a volatile pointer, or the compiler would drop a copy that nobody reads. */
static inline void copy_bytes(void *to, const void *from, size_t size)
{
    void *(*volatile copy)(void *, const void *, size_t) = memcpy;
    copy(to, from, size);
}

/* A line of /proc/self/status, such as "VmRSS:", in MiB. */
static inline double process_mib(const char *field)
{
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    while (status && fgets(line, sizeof line, status))
        if (!strncmp(line, field, strlen(field))) {
            fclose(status);
            return atof(line + strlen(field)) / 1024;
        }
    die("/proc/self/status has no %s", field);
}

#endif
