/* What is measured against llvmpipe. */
#ifndef CASES_H
#define CASES_H

#include "../conformance/support/gl.h"

typedef enum { CONVERSION, COPY, SMALL, MIPMAP, COMPRESSION, GROUP_COUNT } Group;

/* TEX_IMAGE makes a new texture and deletes the old one each time, as loaders do. */
typedef enum { TEX_IMAGE, TEX_SUB_IMAGE, GET_TEX_IMAGE, GENERATE_MIPMAP } Call;

/* The last two choose a picture in place of noise. */
typedef enum { PLAIN, ROW_LENGTH, PIXEL_BUFFER, SWAP_BYTES, SCALE_BIAS, PHOTOGRAPH, EDGES } Option;

/* TEX_SUB_IMAGE covers the texture with tiles, a call for each. */
typedef struct {
    const char *name;
    GLenum target;
    int width, height, depth, tile_width, tile_height, tile_depth;
} Shape;

typedef struct {
    Group group;
    Call call;
    const Shape *shape;
    GLenum internal_format, format, type;
    const char *internal_name;
    int bits; /* how much of a value must survive; for a codec, of the RMS */
    Option option;
} Case;

extern const Case CASES[];
extern const size_t CASE_COUNT;
extern const char *const GROUP_NAMES[GROUP_COUNT];

/* The result lasts until the next call. */
const char *case_name(const Case *test);

static inline size_t texel_count(const Shape *shape)
{
    return (size_t)shape->width * shape->height * shape->depth;
}

#endif
