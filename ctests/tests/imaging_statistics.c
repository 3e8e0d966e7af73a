/* The imaging subset's histogram and minmax (compatibility sections 8.4.3 and 8.4.5). */
#include "model/colours.h"

#include <math.h>
#include <string.h>

enum { BINS = 8 };

static struct image some_colours(void)
{
    return random_colours(GL_TEXTURE_3D, XYZ(7, 5, 3));
}

static void count(struct image image, GLuint bins[BINS][4])
{
    for (size_t i = 0; i < 4 * texel_count(image.size); i++)
        bins[lround(clamp(((GLfloat *)image.data)[i], 0, 1) * (BINS - 1))][i % 4]++;
}

static void expect_histogram(GLboolean reset, GLuint expected[BINS][4])
{
    GLuint *bins = scratch(sizeof(GLuint[BINS][4]));
    EXPECT_OK(gl.GetHistogram(GL_HISTOGRAM, reset, GL_RGBA, GL_UNSIGNED_INT, bins));
    for (int i = 0; i < 4 * BINS; i++)
        CHECK(bins[i] == expected[i / 4][i % 4], "%c of bin %d is %u, expected %u", "RGBA"[i % 4],
              i / 4, bins[i], expected[i / 4][i % 4]);
}

TEST(histogram, COMPAT, "Each clamped component counts in its nearest bin, until a reset")
{
    GLuint bins[BINS][4] = {{0}}, zeros[BINS][4] = {{0}};
    EXPECT_OK(gl.Histogram(GL_HISTOGRAM, BINS, GL_RGBA, GL_FALSE));
    struct image image = upload(some_colours());
    expect_histogram(GL_FALSE, zeros);
    gl.Enable(GL_HISTOGRAM);
    count(upload(image), bins);
    expect_histogram(GL_FALSE, bins);
    ((GLfloat *)image.data)[0] = -3;
    ((GLfloat *)image.data)[1] = 3;
    EXPECT_OK(tex_sub_image(image));
    count(image, bins);
    expect_histogram(GL_TRUE, bins);
    expect_histogram(GL_FALSE, zeros);
    EXPECT_COLOURS(upload(image));
    EXPECT_OK(gl.ResetHistogram(GL_HISTOGRAM));
    expect_histogram(GL_FALSE, zeros);
}

TEST(luminance_histogram, COMPAT, "A luminance histogram counts red, after the earlier stages")
{
    GLuint bins[BINS][4] = {{0}}, counts[BINS] = {0};
    gl.Histogram(GL_HISTOGRAM, BINS, GL_LUMINANCE, GL_FALSE);
    gl.Enable(GL_HISTOGRAM);
    gl.PixelTransferf(GL_POST_COLOR_MATRIX_RED_SCALE, -1);
    gl.PixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS, 1);
    count(upload(some_colours()), bins);
    EXPECT_OK(gl.GetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_INT, counts));
    for (int bin = 0; bin < BINS; bin++)
        EXPECT_INT(counts[bin], bins[BINS - 1 - bin][RED]);
}

static void expect_extremes(GLboolean reset, const struct image *images, int image_count)
{
    colour extremes[2] = {{1, 1, 1, 1}, {0, 0, 0, 0}}, result[2] = {{0}};
    for (const struct image *image = images; image < images + image_count; image++) {
        for (size_t i = 0; i < 4 * texel_count(image->size); i++) {
            extremes[0][i % 4] = fminf(extremes[0][i % 4], ((GLfloat *)image->data)[i]);
            extremes[1][i % 4] = fmaxf(extremes[1][i % 4], ((GLfloat *)image->data)[i]);
        }
    }
    EXPECT_OK(gl.GetMinmax(GL_MINMAX, reset, GL_RGBA, GL_FLOAT, result));
    EXPECT_FLOATS(result, extremes, 8);
}

TEST(minmax, COMPAT, "Minmax keeps the least and greatest of each component, until a reset")
{
    struct image images[4];
    EXPECT_OK(gl.Minmax(GL_MINMAX, GL_RGBA, GL_FALSE));
    gl.Enable(GL_MINMAX);
    for (int i = 0; i < 2; i++)
        images[i] = upload(random_colours(GL_TEXTURE_1D, XYZ(2, 1, 1)));
    expect_extremes(GL_TRUE, images, 2);
    for (int i = 2; i < 4; i++) {
        images[i] = upload(random_colours(GL_TEXTURE_1D, XYZ(2, 1, 1)));
        expect_extremes(GL_FALSE, &images[i], 1);
        EXPECT_OK(gl.ResetMinmax(GL_MINMAX));
    }
}

TEST(sinks, COMPAT, "A sink takes its statistics, and then discards the pixels")
{
    GLuint bins[BINS][4] = {{0}};
    struct image image = upload(some_colours()), sunk = some_colours();
    gl.Minmax(GL_MINMAX, GL_RGBA, GL_TRUE);
    gl.Enable(GL_MINMAX);
    EXPECT_OK(tex_sub_image(sunk));
    expect_extremes(GL_FALSE, &sunk, 1);
    gl.Disable(GL_MINMAX);
    gl.Histogram(GL_HISTOGRAM, BINS, GL_RGBA, GL_TRUE);
    gl.Enable(GL_HISTOGRAM);
    EXPECT_OK(tex_sub_image(sunk));
    count(sunk, bins);
    expect_histogram(GL_FALSE, bins);
    EXPECT_COLOURS(image);
}

TEST(sunk_definition, COMPAT | TEXELGL, "A level whose pixels were sunk shows none of the old ones")
{
    struct image image = upload(some_colours());
    gl.Minmax(GL_MINMAX, GL_RGBA, GL_TRUE);
    gl.Enable(GL_MINMAX);
    upload(image);
    memset(image.data, 0, image_bytes(image));
    EXPECT_COLOURS(image);
}

static GLint histogram_state(GLenum target, GLenum name)
{
    GLint value = -12345;
    gl.GetHistogramParameteriv(target, name, &value);
    return value;
}

TEST(state, COMPAT, "A histogram's width is a power of two that fits, and neither takes intensity")
{
    EXPECT_INT(histogram_state(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    EXPECT_OK(gl.Histogram(GL_HISTOGRAM, 32, GL_RGB, GL_TRUE));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.Histogram(GL_HISTOGRAM, 12, GL_RGB, GL_FALSE));
    EXPECT_ERROR(GL_TABLE_TOO_LARGE, gl.Histogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Histogram(GL_HISTOGRAM, 4, GL_INTENSITY, GL_FALSE));
    EXPECT_INT(histogram_state(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 32);
    EXPECT_INT(histogram_state(GL_HISTOGRAM, GL_HISTOGRAM_FORMAT), GL_RGB);
    EXPECT_INT(histogram_state(GL_HISTOGRAM, GL_HISTOGRAM_SINK), GL_TRUE);
    EXPECT_INT(histogram_state(GL_HISTOGRAM, GL_HISTOGRAM_ALPHA_SIZE), 0);
    EXPECT_OK(gl.Histogram(GL_PROXY_HISTOGRAM, 16, GL_RGB, GL_FALSE));
    EXPECT_INT(histogram_state(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 16);
    EXPECT_OK(gl.Histogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE));
    EXPECT_INT(histogram_state(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);

    GLint format = 0;
    EXPECT_OK(gl.Minmax(GL_MINMAX, GL_LUMINANCE_ALPHA, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Minmax(GL_MINMAX, GL_INTENSITY, GL_FALSE));
    gl.GetMinmaxParameteriv(GL_MINMAX, GL_MINMAX_FORMAT, &format);
    EXPECT_INT(format, GL_LUMINANCE_ALPHA);
}
