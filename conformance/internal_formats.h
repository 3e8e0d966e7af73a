#ifndef INTERNAL_FORMATS_H
#define INTERNAL_FORMATS_H

#include "support/gl.h"

enum {
    LEGACY = 1, /* only compatibility contexts have it */
    SIGNED_INTEGER = 2,
    UNSIGNED_INTEGER = 4,
    INTEGER = SIGNED_INTEGER | UNSIGNED_INTEGER,
    COMPRESSED = 8,
    ETC = 16,
    SRGB = 32,
    PUNCH_THROUGH = 64, /* a texel is opaque, or else transparent and black */
};

typedef struct {
    GLenum value;
    const char *name;
    const char *components; /* as in ClientFormat, and I for intensity */
    int flags;
} InternalFormat;

extern const InternalFormat INTERNAL_FORMATS[];
extern const size_t INTERNAL_FORMAT_COUNT;

#endif
