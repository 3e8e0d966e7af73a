#include "model/colours.h"

#include <math.h>
#include <string.h>

const struct internal_format imaging_formats[] = {
    {NAMED(GL_ALPHA), {.components = "A"}},
    {NAMED(GL_LUMINANCE), {.components = "L"}},
    {NAMED(GL_LUMINANCE_ALPHA), {.components = "LA"}},
    {NAMED(GL_INTENSITY), {.components = "I"}},
    {NAMED(GL_RGB), {.components = "RGB"}},
    {NAMED(GL_RGBA), {.components = "RGBA"}},
    {0},
};

struct image random_colours(GLenum target, struct vector size)
{
    struct image image = image_as(image_sized(target, size), GL_RGBA32F, GL_RGBA, GL_FLOAT);
    for (size_t i = 0; i < 4 * texel_count(size); i++)
        ((GLfloat *)image.data)[i] = (GLfloat)(random_bits() % 256) / 255;
    return image;
}

int source_channel(const char *components, enum channel channel)
{
    if (strchr(components, "RGBA"[channel]))
        return (int)channel;
    return components[0] == 'I' || (components[0] == 'L' && channel != ALPHA) ? RED : -1;
}

void expect_floats_at(struct place place, const void *actual, const void *expected, size_t count)
{
    const GLfloat *got = actual, *wanted = expected;
    for (size_t i = 0; i < count; i++)
        if (!check_at(place, fabs(got[i] - wanted[i]) <= 1 / 255.0,
                      "%c of pixel %zu is %g, expected %g", "RGBA"[i % 4], i / 4, got[i],
                      wanted[i]))
            return;
}

void expect_colours_at(struct place place, struct image image)
{
    if (expect_size_at(place, image))
        expect_floats_at(place, read_back(image), image.data, 4 * texel_count(image.size));
}
