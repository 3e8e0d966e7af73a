/* Images of RGBA floats, which show what the imaging subset did without rounding it. */
#ifndef MODEL_COLOURS_H
#define MODEL_COLOURS_H

#include "model/images.h"

typedef GLfloat colour[4];

/* A GL_RGBA32F image whose components are random multiples of 1/255. */
struct image random_colours(GLenum target, struct vector size);

/* The stored component that replaces a channel in a table or filter of this base format, or -1. */
int source_channel(const char *components, enum channel channel);

/* The level has the image's size, and its colours within what 8-bit tables would allow. */
#define EXPECT_COLOURS(image) expect_colours_at(HERE, image)
#define EXPECT_FLOATS(actual, expected, count) expect_floats_at(HERE, actual, expected, count)
void expect_colours_at(struct place place, struct image image);
void expect_floats_at(struct place place, const void *actual, const void *expected, size_t count);

/* The base formats of tables and filters. */
extern const struct internal_format imaging_formats[];

#endif
