/* A record is the raw memory of a run's results, for the same build of this program to read. */
#ifndef RECORD_H
#define RECORD_H

#include "support/gl.h"

static inline void record_write(FILE *record, const void *data, size_t size)
{
    if (fwrite(data, 1, size, record) != size)
        die("cannot write the record; is the disk full?");
}

static inline void record_read(FILE *record, void *data, size_t size)
{
    if (fread(data, 1, size, record) != size)
        die("a record ends early; the run that made it did not finish");
}

#endif
