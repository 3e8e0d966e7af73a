/* The imaging subset's convolution (compatibility sections 8.4.3 and 8.4.5). */
#include "model/colours.h"

static const colour border_colour = {0.2f, 0.4f, 0.6f, 0.8f};

static const struct mode {
    const char *name;
    GLint value;
} modes[] = {{NAMED(GL_REDUCE)}, {NAMED(GL_CONSTANT_BORDER)}, {NAMED(GL_REPLICATE_BORDER)}, {0}};

static const GLfloat *source_pixel(struct image source, int x, int y, GLint mode)
{
    struct vector inside = XYZ((int)clamp(x, 0, source.size.axis[0] - 1),
                               (int)clamp(y, 0, source.size.axis[1] - 1), 0);
    bool outside = inside.axis[0] != x || inside.axis[1] != y;
    return outside && mode == GL_CONSTANT_BORDER ? border_colour : pixel_in(source, inside);
}

static struct image convolve(struct image source, struct image filter, const char *components,
                             GLint mode)
{
    struct vector size = source.size, centre = {{0}};
    for (int axis = 0; axis < 2; axis++) {
        if (mode == GL_REDUCE)
            size.axis[axis] -= filter.size.axis[axis] - 1;
        else
            centre.axis[axis] = filter.size.axis[axis] / 2;
    }
    struct image result = part_of(source, source.offset, size);
    for (size_t i = 0; i < 4 * texel_count(size); i++) {
        enum channel c = i % 4;
        struct vector at = position_of(i / 4, size);
        int weights = source_channel(components, c);
        GLfloat sum = weights < 0 ? ((GLfloat *)pixel_in(source, at))[c] : 0;
        for (size_t tap = 0; weights >= 0 && tap < texel_count(filter.size); tap++) {
            struct vector shift = position_of(tap, filter.size);
            sum += ((colour *)filter.data)[tap][weights] *
                   source_pixel(source, at.axis[0] + shift.axis[0] - centre.axis[0],
                                at.axis[1] + shift.axis[1] - centre.axis[1], mode)[c];
        }
        ((GLfloat *)result.data)[i] = sum;
    }
    return result;
}

/* Loads and enables a random filter, and returns its weights. */
static struct image use_filter(GLenum kind, GLenum internal, GLint mode)
{
    struct image filter =
        random_colours(GL_TEXTURE_2D, XYZ(3, kind == GL_CONVOLUTION_1D ? 1 : 2, 1));
    colour *taps = filter.data;
    if (kind == GL_CONVOLUTION_1D) {
        EXPECT_OK(gl.ConvolutionFilter1D(kind, internal, 3, GL_RGBA, GL_FLOAT, taps));
    } else if (kind == GL_CONVOLUTION_2D) {
        EXPECT_OK(gl.ConvolutionFilter2D(kind, internal, 3, 2, GL_RGBA, GL_FLOAT, taps));
    } else {
        colour *row = copy_of(taps, image_bytes(filter)), *column = row + 3;
        EXPECT_OK(gl.SeparableFilter2D(kind, internal, 3, 2, GL_RGBA, GL_FLOAT, row, column));
        for (int tap = 0; tap < 6; tap++)
            for (int c = RED; c <= ALPHA; c++)
                taps[tap][c] = row[tap % 3][c] * column[tap / 3][c];
    }
    gl.ConvolutionParameteri(kind, GL_CONVOLUTION_BORDER_MODE, mode);
    gl.ConvolutionParameterfv(kind, GL_CONVOLUTION_BORDER_COLOR, border_colour);
    gl.Enable(kind);
    return filter;
}

static struct image source_for(GLenum kind)
{
    const struct target *target =
        target_of(kind == GL_CONVOLUTION_1D ? GL_TEXTURE_1D : GL_TEXTURE_2D);
    return random_colours(target->value, target->size);
}

static const GLenum kinds[] = {GL_CONVOLUTION_1D, GL_SEPARABLE_2D, GL_CONVOLUTION_2D};

TEST_EACH(border_mode, COMPAT, mode, mode, modes,
          "Each filter gives the specification's sum, and GL_REDUCE a smaller level; the 2D filter "
          "wins over the separable one")
{
    for (int i = 0; i < COUNT(kinds); i++) {
        describe("filter 0x%X", kinds[i]);
        struct image filter = use_filter(kinds[i], GL_RGBA, mode->value);
        struct image result = convolve(upload(source_for(kinds[i])), filter, "RGBA", mode->value);
        EXPECT_COLOURS(result);
    }
}

TEST(filter_formats, COMPAT, "A filter changes only the components that its format has")
{
    FOR_EACH(internal_format, format, imaging_formats) {
        describe("%s", format->name);
        struct image filter = use_filter(GL_CONVOLUTION_2D, format->value, GL_REPLICATE_BORDER);
        struct image source = upload(source_for(GL_CONVOLUTION_2D));
        EXPECT_COLOURS(convolve(source, filter, format->stated.components, GL_REPLICATE_BORDER));
    }
}

TEST(sub_image, COMPAT,
     "A sub-image is convolved before it is placed, and its reduced size must fit")
{
    struct image image = upload(source_for(GL_CONVOLUTION_2D));
    struct image filter = use_filter(GL_CONVOLUTION_2D, GL_RGBA, GL_REDUCE);
    struct image part = random_colours(GL_TEXTURE_2D, XYZ(5, 3, 1));
    part.offset = XYZ(4, 3, 0);
    EXPECT_OK(tex_sub_image(part));
    paste(image, convolve(part, filter, "RGBA", GL_REDUCE));
    part.offset.axis[0]++;
    EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(part));
    EXPECT_COLOURS(image);
}

TEST(dimensions, COMPAT, "A filter applies only to images of its own dimension, and never to 3D")
{
    use_filter(GL_CONVOLUTION_1D, GL_RGBA, GL_REDUCE);
    EXPECT_COLOURS(upload(source_for(GL_CONVOLUTION_2D)));
    gl.Disable(GL_CONVOLUTION_1D);
    use_filter(GL_CONVOLUTION_2D, GL_RGBA, GL_REDUCE);
    EXPECT_COLOURS(upload(source_for(GL_CONVOLUTION_1D)));
    EXPECT_COLOURS(upload(random_colours(GL_TEXTURE_3D, XYZ(5, 4, 3))));
}

TEST(scale_and_bias, COMPAT, "A filter is scaled and biased, unclamped, and so is its result")
{
    const GLenum kind = GL_CONVOLUTION_1D;
    gl.ConvolutionParameterfv(kind, GL_CONVOLUTION_FILTER_SCALE, (colour){4, 4, 4, 4});
    gl.ConvolutionParameterfv(kind, GL_CONVOLUTION_FILTER_BIAS, (colour){-2, -2, -2, -2});
    struct image filter = use_filter(kind, GL_RGBA, GL_REDUCE);
    GLfloat *weights = filter.data, stored[12] = {0};
    for (int i = 0; i < COUNT(stored); i++)
        weights[i] = 4 * weights[i] - 2;
    EXPECT_OK(gl.GetConvolutionFilter(kind, GL_RGBA, GL_FLOAT, stored));
    EXPECT_FLOATS(stored, weights, COUNT(stored));

    gl.PixelTransferf(GL_POST_CONVOLUTION_GREEN_SCALE, 0.5f);
    gl.PixelTransferf(GL_POST_CONVOLUTION_GREEN_BIAS, 0.25f);
    struct image result = convolve(upload(source_for(kind)), filter, "RGBA", GL_REDUCE);
    for (size_t i = 0; i < texel_count(result.size); i++)
        ((colour *)result.data)[i][GREEN] = ((colour *)result.data)[i][GREEN] / 2 + 0.25f;
    EXPECT_COLOURS(result);
}

static GLint state(GLenum kind, GLenum name)
{
    GLint value = -12345;
    gl.GetConvolutionParameteriv(kind, name, &value);
    return value;
}

TEST(state, COMPAT,
     "A filter starts empty, keeps its size and weights, and refuses what is not legal")
{
    const GLenum kind = GL_SEPARABLE_2D;
    EXPECT_INT(state(kind, GL_CONVOLUTION_WIDTH), 0);
    EXPECT_INT(state(kind, GL_CONVOLUTION_BORDER_MODE), GL_REDUCE);
    GLint widest = state(kind, GL_MAX_CONVOLUTION_WIDTH);
    REQUIRE(widest >= 3 && state(kind, GL_MAX_CONVOLUTION_HEIGHT) >= 3, "the limit is %d", widest);
    colour *taps = random_colours(GL_TEXTURE_1D, XYZ(widest + 3, 1, 1)).data, stored[5] = {{0}};
    EXPECT_OK(gl.SeparableFilter2D(kind, GL_RGBA, 3, 2, GL_RGBA, GL_FLOAT, taps, taps + 3));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.SeparableFilter2D(kind, GL_RGBA, widest + 1, 1, GL_RGBA, GL_FLOAT, taps, taps));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.ConvolutionFilter1D(kind, GL_RGBA, 1, GL_RGBA, GL_FLOAT, taps));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.ConvolutionParameteri(kind, GL_CONVOLUTION_BORDER_MODE, GL_REPEAT));
    EXPECT_INT(state(kind, GL_CONVOLUTION_WIDTH), 3);
    EXPECT_INT(state(kind, GL_CONVOLUTION_HEIGHT), 2);
    EXPECT_OK(gl.GetSeparableFilter(kind, GL_RGBA, GL_FLOAT, stored, stored + 3, NULL));
    EXPECT_FLOATS(stored, taps, 4 * 5);
}

TEST(reduce_without_pixels, COMPAT, "GL_REDUCE shrinks proxies and levels without data too")
{
    use_filter(GL_CONVOLUTION_2D, GL_RGBA, GL_REDUCE);
    static const GLenum names[] = {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D};
    for (int i = 0; i < COUNT(names); i++) {
        struct image image = without_data(image_sized(GL_TEXTURE_2D, XYZ(8, 8, 1)));
        image.target = names[i];
        upload(image);
        image.size = XYZ(6, 7, 1);
        EXPECT_SIZE(image);
    }
}
