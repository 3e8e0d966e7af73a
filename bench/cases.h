#ifndef CASES_H
#define CASES_H

#include "../conformance/support/gl.h"

typedef enum { TEX_IMAGE, TEX_SUB_IMAGE, GET_TEX_IMAGE } Call;

typedef enum { PLAIN, SWAP_BYTES, ROW_LENGTH, SCALE_BIAS, PIXEL_BUFFER } Option;

/* A depth of 1 means a 2D texture. glTexSubImage covers the image with one call for each tile. */
typedef struct {
    int width, height, depth;
    int tile_width, tile_height, tile_depth;
} Shape;

typedef struct {
    const char *group, *name;
    Call call;
    const Shape *shape;
    GLenum internal_format, format, type;
    int bits; /* the precision that the narrowest component must keep */
    Option option;
} Case;

extern const Case CASES[];
extern const size_t CASE_COUNT;

#endif
