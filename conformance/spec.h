/* What the OpenGL 4.6 specification allows a transfer to do. It settles who is right when the two
 * libraries differ. */
#ifndef SPEC_H
#define SPEC_H

#include "transfer.h"

/* A set of glGetError results: a call that breaks several rules may report any of them. */
typedef unsigned Verdicts;

static inline Verdicts verdict(GLenum error)
{
    return error == GL_NO_ERROR ? 1 : 2u << ((error - GL_INVALID_ENUM) & 15);
}

/* spec_errors.c */
bool is_legacy_format(const ClientFormat *format);
Verdicts upload_verdicts(const Transfer *transfer);
Verdicts readback_verdicts(const Transfer *transfer);

typedef struct {
    double low, high;
} Interval;

/* spec_values.c. What each component of the destination may hold for one source pixel. */
void allowed_values(const Transfer *transfer, const Precision stored[4], const uint8_t *source,
                    Interval allowed[4]);
bool is_within(double value, Interval interval);

#endif
