/* A case's client memory: how it is filled, and whether a library did the work on it. */
#ifndef PIXELS_H
#define PIXELS_H

#include "../conformance/support/client.h"
#include "cases.h"

/* The scale and the bias of SCALE_BIAS cases, which map [-1, 1] to [0, 1]. */
#define TRANSFER_FACTOR 0.5f

typedef struct {
    Layout layout;
    const Shape *shape;
    int row_length; /* in pixels */
    size_t size;    /* in bytes */
    uint8_t *bytes;
} Pixels;

Pixels pixels_blank(Layout layout, const Shape *shape, int row_length);
Pixels pixels_for(const Case *test);

/* Any bits for an integer type, and values from 0 to 1 for a float or a half. */
void fill_with_noise(uint8_t *bytes, size_t size, GLenum type);

static inline size_t pixel_offset(const Pixels *pixels, int x, int y, int z)
{
    size_t row = (size_t)z * pixels->shape->height + y;
    return (row * pixels->row_length + x) * pixel_bytes(pixels->layout);
}

/* What a texel of the bound texture's first level takes, by the sizes that it reports. */
size_t stored_texel_bytes(GLenum target);

/* Checks a sample of what came back against what went in, and gives its PSNR. */
bool pixels_match(const Case *test, const Pixels *source, const Pixels *result, double *psnr);

/* Checks each level of the bound texture against the one above. */
bool levels_match(const Case *test);

#endif
