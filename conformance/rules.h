/* Where llvmpipe is known to depart from the specification. A rule excuses llvmpipe alone: the
 * library under test must still give a result that the specification allows. */
#ifndef RULES_H
#define RULES_H

#include "spec.h"

typedef struct {
    const char *name, *reason;
} Rule;

/* llvmpipe's verdict on one call. */
typedef struct {
    const Transfer *transfer;
    bool is_readback;
    Layout layout;
    Verdicts allowed;
    GLenum error;
} PeerVerdict;

/* One component that llvmpipe read back. */
typedef struct {
    const Transfer *transfer;
    char component;
    Precision stored;
    Interval allowed;
    double value;
} PeerValue;

bool is_fatal_to_llvmpipe(const Transfer *transfer);

/* These give NULL if no rule applies. */
const Rule *explain_verdict(const PeerVerdict *peer);
const Rule *explain_value(const PeerValue *peer);

#endif
