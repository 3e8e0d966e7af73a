/* NaN, infinite, huge and denormal numbers in texels, and in the coordinates that sample them. */
#include "harness/canvas.h"
#include "harness/test.h"
#include "model/colours.h"
#include "model/framebuffers.h"

#include <float.h>
#include <limits.h>
#include <math.h>

static const float WILD[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 3e9f, 1e-42f};

/* RGBA floats that are all `value`, and end at a page that cannot be read. */
static struct image floats_of(GLenum target, GLenum internal, struct vector size, float value)
{
    struct image image = image_as(image_sized(target, size), internal, GL_RGBA, GL_FLOAT);
    float *values = image.data = before_guard_page(image_bytes(image));
    for (size_t i = 0; i < 4 * texel_count(size); i++)
        values[i] = value;
    return image;
}

static float clamped(float value, float least, float most)
{
    return isnan(value) ? 0 : fminf(fmaxf(value, least), most);
}

static void expect_encoded_as_if_clamped(GLenum internal, float least, float most)
{
    struct image wild = floats_of(GL_TEXTURE_2D, internal, XYZ(13, 7, 1), 0);
    struct image tame = floats_of(GL_TEXTURE_2D, internal, wild.size, 0);
    for (size_t i = 0; i < 4 * texel_count(wild.size); i++) {
        float value = random_bits() % 4 ? WILD[random_bits() % COUNT(WILD)] : 0.25f;
        ((float *)wild.data)[i] = value;
        ((float *)tame.data)[i] = clamped(value, least, most);
    }
    for (int is_thorough = 0; is_thorough < 2; is_thorough++) {
        gl.Hint(GL_TEXTURE_COMPRESSION_HINT, is_thorough ? GL_NICEST : GL_FASTEST);
        const void *expected = read_back(upload(tame));
        EXPECT_BYTES(read_back(upload(wild)), expected, image_bytes(wild));
        EXPECT_OK(gl.GenerateMipmap(GL_TEXTURE_2D));
    }
}

TEST_EACH(encoded, COMPAT | TEXELGL, compressed_format, format, compressed_formats,
          "An encoder takes NaN as 0, and clamps the rest to what its format holds")
{
    float most = format->number == FLOAT ? 65504 : 1;
    bool is_signed =
        format->number == SNORM || format->value == GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
    expect_encoded_as_if_clamped(format->value, is_signed ? -most : 0, most);
}

TEST(encoded_fxt1, COMPAT | TEXELGL, "So does that of FXT1")
{
    expect_encoded_as_if_clamped(GL_COMPRESSED_RGB_FXT1_3DFX, 0, 1);
    expect_encoded_as_if_clamped(GL_COMPRESSED_RGBA_FXT1_3DFX, 0, 1);
}

static const struct float_format {
    const char *name;
    GLenum value;
    float largest;
} FLOAT_FORMATS[] = {{NAMED(GL_RGBA32F), FLT_MAX},      {NAMED(GL_RGB32F), FLT_MAX},
                     {NAMED(GL_RGBA16F), 65504},        {NAMED(GL_RGB16F), 65504},
                     {NAMED(GL_R11F_G11F_B10F), 64512}, {0}};

TEST_EACH(mipmaps, COMPAT | TEXELGL, float_format, format, FLOAT_FORMATS,
          "A mean keeps an infinity or a NaN in its channel, and never overflows by itself")
{
    static const struct vector SIZES[] = {{{32, 32, 1}}, {{37, 35, 1}}, {{32, 4, 4}}, {{33, 5, 3}}};
    for (int i = 0; i < COUNT(SIZES); i++) {
        describe("size %d", i);
        GLenum target = SIZES[i].axis[2] > 1 ? GL_TEXTURE_3D : GL_TEXTURE_2D;
        struct image image = floats_of(target, format->value, SIZES[i], format->largest);
        float *first = image.data, *last = first + 4 * (texel_count(image.size) - 1), mean[4];
        first[0] = INFINITY, last[1] = NAN;
        upload(image);
        EXPECT_OK(gl.GenerateMipmap(target));
        EXPECT_OK(gl.GetTexImage(target, 5, GL_RGBA, GL_FLOAT, mean));
        CHECK(mean[0] == INFINITY && isnan(mean[1]) && mean[2] == format->largest,
              "the mean is %g, %g, %g", mean[0], mean[1], mean[2]);
    }
}

static uint32_t stored_as_bytes(const colour texel)
{
    uint32_t stored = 0;
    EXPECT_OK(gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, texel));
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &stored);
    return stored;
}

static const colour WILD_TEXEL = {NAN, INFINITY, -INFINITY, FLT_MAX};

TEST(scale_and_bias, COMPAT | TEXELGL, "What scale and bias make NaN is stored as 0")
{
    gl.PixelTransferf(GL_RED_SCALE, INFINITY);
    gl.PixelTransferf(GL_GREEN_SCALE, INFINITY);
    gl.PixelTransferf(GL_BLUE_BIAS, NAN);
    gl.PixelTransferf(GL_ALPHA_SCALE, FLT_MAX);
    EXPECT_INT(stored_as_bytes((colour){0, 1e-42f, 1, FLT_MAX}), 0x00ff00ff);
}

TEST(tables, COMPAT | TEXELGL, "NaN takes a table's first entry, and an infinity one at an end")
{
    const float falling[] = {1, 0.5f, 0};
    for (int channel = 0; channel < 4; channel++)
        gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R + channel, COUNT(falling), falling);
    gl.PixelTransferi(GL_MAP_COLOR, GL_TRUE);
    EXPECT_INT(stored_as_bytes(WILD_TEXEL), 0xff00ff00);
    gl.PixelTransferi(GL_MAP_COLOR, GL_FALSE);

    gl.ColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 2, GL_LUMINANCE, GL_FLOAT, falling);
    gl.Enable(GL_COLOR_TABLE);
    EXPECT_INT(stored_as_bytes(WILD_TEXEL), 0xff80ffff);
    gl.Disable(GL_COLOR_TABLE);

    GLuint counts[2][4];
    gl.Histogram(GL_HISTOGRAM, 2, GL_RGBA, GL_FALSE);
    gl.Enable(GL_HISTOGRAM);
    EXPECT_INT(stored_as_bytes(WILD_TEXEL), 0x00ff00ff);
    gl.GetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_INT, counts);
    EXPECT_BYTES(counts, ((GLuint[]){1, 0, 1, 0, 0, 1, 0, 1}), sizeof counts);
}

TEST(convolution, COMPAT | TEXELGL, "A filter's taps may be wild, each in its own channel")
{
    gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 1, 1, GL_RGBA, GL_FLOAT, WILD_TEXEL);
    gl.Enable(GL_CONVOLUTION_2D);
    EXPECT_INT(stored_as_bytes((colour){1, 1, -1, FLT_MAX}), 0x00ffffff);
}

TEST(indices, COMPAT | TEXELGL, "An index with no low bits left is its offset alone")
{
    static const int SHIFTS[] = {0, 40, INT_MAX};
    const float indices[] = {NAN, INFINITY, -INFINITY, FLT_MAX};
    gl.PixelTransferi(GL_INDEX_OFFSET, 7);
    for (int i = 0; i < COUNT(SHIFTS); i++) {
        uint8_t stored[COUNT(indices)];
        describe("shifted by %d", SHIFTS[i]);
        gl.PixelTransferi(GL_INDEX_SHIFT, SHIFTS[i]);
        EXPECT_OK(gl.TexImage2D(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX8, COUNT(indices), 1, 0,
                                GL_STENCIL_INDEX, GL_FLOAT, indices));
        gl.GetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stored);
        EXPECT_BYTES(stored, "\7\7\7\7", sizeof stored);
    }
}

static const struct sampled {
    const char *name;
    GLenum target, internal;
    struct vector size;
    int border;
} SAMPLED[] = {
    {"one_byte", GL_TEXTURE_2D, GL_LUMINANCE8, {{1, 1, 1}}, 0},
    {"bytes", GL_TEXTURE_2D, GL_RGB8, {{5, 3, 1}}, 0},
    {"floats", GL_TEXTURE_2D, GL_RGB32F, {{5, 3, 1}}, 0},
    {"blocks", GL_TEXTURE_2D, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, {{9, 5, 1}}, 0},
    {"bordered", GL_TEXTURE_2D, GL_RGB8, {{6, 4, 1}}, 1},
    {"row", GL_TEXTURE_1D, GL_RGB16, {{6, 1, 1}}, 1},
    {"volume", GL_TEXTURE_3D, GL_RGB8, {{3, 4, 5}}, 0},
    {"cube", GL_TEXTURE_CUBE_MAP, GL_RGB8, {{3, 3, 1}}, 0},
    {"bordered_cube", GL_TEXTURE_CUBE_MAP, GL_RGB16F, {{4, 4, 1}}, 1},
    {"cube_of_blocks", GL_TEXTURE_CUBE_MAP, GL_COMPRESSED_RGBA_BPTC_UNORM, {{5, 5, 1}}, 0},
    {0}};

/* Gives each face white texels, and has the texture take the place of a red colour. */
static void use_white_texture(const struct sampled *row, struct vector size)
{
    const struct target *target = target_of(row->target);
    for (int face = 0; face < face_count(target); face++) {
        struct image image = floats_of(row->target, row->internal, size, 1);
        image.border = row->border;
        upload(on_face(image, target, face));
    }
    gl.Enable(row->target);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    gl.Color3ub(255, 0, 0);
}

static float wild_or_tame(void)
{
    return random_bits() % 2 ? WILD[random_bits() % COUNT(WILD)] : (float)random_between(-2, 2);
}

TEST_EACH(
    coordinates, COMPAT | TEXELGL, sampled, row, SAMPLED,
    "Whatever the coordinates and the level of detail, only the texture's own texels are read")
{
    static const GLint WRAPS[] = {GL_REPEAT,        GL_MIRRORED_REPEAT, GL_MIRROR_CLAMP_TO_EDGE,
                                  GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_CLAMP};
    static const GLenum AXES[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    static const GLenum LODS[] = {GL_TEXTURE_LOD_BIAS, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD};
    const GLenum target = row->target;
    open_canvas(8, 4);
    use_white_texture(row, row->size);
    gl.GenerateMipmap(target);
    gl.TexParameterfv(target, GL_TEXTURE_BORDER_COLOR, (colour){1, 1, 1, 1});
    for (int round = 0; round < 200; round++) {
        describe("round %d", round);
        for (int i = 0; i < 3; i++) {
            gl.TexParameteri(target, AXES[i], WRAPS[random_bits() % COUNT(WRAPS)]);
            gl.TexParameterf(target, LODS[i], wild_or_tame());
        }
        gl.TexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, wild_or_tame());
        gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST + round % 4);
        gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, random_bits() % 2 ? GL_LINEAR : GL_NEAREST);
        gl.TexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY, round % 5 ? 1 : INFINITY);
        (random_bits() % 2 ? gl.Enable : gl.Disable)(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Begin(GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            if (corner == 0 || round % 3)
                gl.TexCoord4f(wild_or_tame(), wild_or_tame(), wild_or_tame(),
                              round % 7 ? 1 : wild_or_tame());
            gl.Vertex2f(corner % 2 ? 1 : -1, corner / 2 ? 1 : -1);
        }
        gl.End();
        EXPECT_OK(gl.Finish());
        if (!EXPECT_AREA(0, 0, 8, 4, 0xffffffff, 0))
            break;
    }
}

TEST_EACH(empty_images, COMPAT | TEXELGL, sampled, row, SAMPLED,
          "An image with no texels inside its border turns its unit off")
{
    struct vector size = row->size;
    size.axis[0] = 2 * row->border;
    if (row->target == GL_TEXTURE_CUBE_MAP)
        size.axis[1] = size.axis[0];
    open_canvas(8, 4);
    gl.TexParameteri(row->target, GL_GENERATE_MIPMAP, GL_TRUE);
    gl.TexParameteri(row->target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    use_white_texture(row, size);
    EXPECT_OK(gl.Rectf(-1, -1, 1, 1));
    EXPECT_AREA(0, 0, 8, 4, 0xff0000ff, 0);
}

/* What a float target gets at the middle of the 2D texture, unclamped. */
static void expect_sample(const colour expected)
{
    colour found;
    gl.TexCoord4f(0.5f, 0.5f, 0, 1);
    gl.Rectf(-1, -1, 1, 1);
    EXPECT_OK(gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, found));
    for (int c = 0; c < 4; c++)
        CHECK(isnan(expected[c]) ? isnan(found[c]) : found[c] == expected[c],
              "channel %d is %g, not %g", c, found[c], expected[c]);
}

TEST(filtered, COMPAT | TEXELGL, "A filter's weighted sum is infinite if a texel is, and only then")
{
    static const colour TEXELS[] = {{INFINITY, -INFINITY, FLT_MAX, NAN},
                                    {1, -INFINITY, -FLT_MAX, 1}};
    static const colour MEAN = {INFINITY, -INFINITY, 0, NAN};
    open_canvas(1, 1);
    bind_framebuffer_of(GL_FRAMEBUFFER, COLOR0,
                        floats_of(GL_TEXTURE_2D, GL_RGBA32F, XYZ(1, 1, 1), 0));
    bind_new_texture(GL_TEXTURE_2D);
    gl.Enable(GL_TEXTURE_2D);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 2, 1, 0, GL_RGBA, GL_FLOAT, TEXELS);
    gl.TexImage2D(GL_TEXTURE_2D, 1, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, TEXELS[0]);
    describe("within a level");
    expect_sample(MEAN);

    describe("between levels");
    gl.TexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, GL_FLOAT, TEXELS[0]);
    gl.TexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, TEXELS[1]);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 0.5f);
    expect_sample(MEAN);
}
