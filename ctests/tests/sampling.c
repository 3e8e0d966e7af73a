/* What textures show when they are drawn with (sections 8.14 to 8.24, and 16.1). */
#include "harness/canvas.h"
#include "harness/test.h"

enum { SIDE = 8 };

static void set(GLenum name, GLint value)
{
    gl.TexParameteri(GL_TEXTURE_2D, name, value);
}

/* Texels are written 0xRRGGBBAA. */
static void define(int level, GLenum format, int side, int border, const uint32_t *texels)
{
    gl.TexImage2D(GL_TEXTURE_2D, level, (GLint)format, side, side, border, GL_RGBA,
                  GL_UNSIGNED_INT_8_8_8_8, texels);
    gl.Enable(GL_TEXTURE_2D);
}

/* Covers the canvas, with s and t running from `from` to `to`. */
static void show(float from, float to, float r)
{
    gl.Begin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        gl.TexCoord4f(corner & 1 ? to : from, corner & 2 ? to : from, r, 1);
        gl.Vertex3f(corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, 0);
    }
    gl.End();
}

static const struct environment {
    const char *name;
    GLenum mode, format;
    uint32_t expected;
} environments[] = {
    {"replace_alpha", GL_REPLACE, GL_ALPHA, 0x80ff4040},
    {"replace_rgb", GL_REPLACE, GL_RGB, 0x4080ff80},
    {"modulate_luminance", GL_MODULATE, GL_LUMINANCE, 0x20401080},
    {"modulate_rgba", GL_MODULATE, GL_RGBA, 0x20804020},
    {"decal_rgba", GL_DECAL, GL_RGBA, 0x70df7080},
    {"blend_intensity", GL_BLEND, GL_INTENSITY, 0xa0bf30a0},
    {"blend_rgba", GL_BLEND, GL_RGBA, 0xa07f0020},
    {"add_intensity", GL_ADD, GL_INTENSITY, 0xc0ff80c0},
    {"add_rgba", GL_ADD, GL_RGBA, 0xc0ffff20},
    {0},
};

TEST_EACH(environment, COMPAT, environment, it, environments,
          "An environment's function depends on the base format, as tables 16.2 and 16.3 say")
{
    open_canvas(SIDE, SIDE);
    define(0, it->format, 1, 0, (const uint32_t[]){0x4080ff40});
    gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLint)it->mode);
    gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (const float[]){1, 0, 0, 1});
    gl.Color4f(128 / 255.0f, 1, 64 / 255.0f, 128 / 255.0f);
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, it->expected, 1);
}

TEST(crossbar, COMPAT, "The first unit can take the dot product of its texel and a later unit's")
{
    open_canvas(SIDE, SIDE);
    define(0, GL_RGB, 1, 0, (const uint32_t[]){0xffbf8000});
    gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGBA);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_TEXTURE7);
    gl.TexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 2);
    gl.ActiveTexture(GL_TEXTURE7);
    gl.BindTexture(GL_TEXTURE_2D, 1);
    define(0, GL_RGB, 1, 0, (const uint32_t[]){0xff008000});
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, 0x800040ff, 2);
}

TEST(unclamped_texels, COMPAT, "An environment can scale a float texel down into the colour range")
{
    open_canvas(SIDE, SIDE);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT,
                  (const float[]){2, 8, -1, 4});
    gl.Enable(GL_TEXTURE_2D);
    gl.Color4f(0.25f, 0.25f, 0.25f, 0.25f);
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, 0x80ff00ff, 1);
}

TEST(incomplete, COMPAT, "An incomplete texture turns its unit off, until it is mended")
{
    open_canvas(SIDE, SIDE);
    define(0, GL_RGBA, 2, 0, (const uint32_t[]){0xff, 0xff, 0xff, 0xff});
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, 0xffffffff, 0);
    set(GL_TEXTURE_MAX_LEVEL, 0);
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, 0xff, 0);
}

TEST(levels, COMPAT, "The scale and the bias choose the levels, within the clamps")
{
    const uint32_t red = 0xff0000ff;
    open_canvas(SIDE, SIDE);
    define(0, GL_RGBA, 2, 0, (const uint32_t[]){red, red, red, red});
    define(1, GL_RGBA, 1, 0, (const uint32_t[]){0x00ff00ff});
    show(0, SIDE / 2, 0);
    EXPECT_PIXEL(3, 3, red, 1);
    show(0, SIDE, 0);
    EXPECT_PIXEL(3, 3, 0x00ff00ff, 1);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, -0.25f);
    show(0, SIDE, 0);
    EXPECT_PIXEL(3, 3, 0x40bf00ff, 2);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 0.5f);
    show(0, SIDE, 0);
    EXPECT_PIXEL(3, 3, 0x808000ff, 2);
}

TEST(real_border, COMPAT | TEXELGL,
     "GL_CLAMP mixes the texels of a border in, not the border colour")
{
    const uint32_t rim = 0x0000ffff;
    open_canvas(SIDE, SIDE);
    define(0, GL_RGBA, 3, 1,
           (const uint32_t[]){rim, rim, rim, rim, 0xff0000ff, rim, rim, rim, rim});
    set(GL_TEXTURE_WRAP_S, GL_CLAMP);
    set(GL_TEXTURE_WRAP_T, GL_CLAMP);
    show(2, 2, 0);
    EXPECT_PIXEL(3, 3, 0x4000bfff, 1);
}

TEST(srgb, COMPAT, "sRGB texels are decoded before they are filtered, unless that is turned off")
{
    open_canvas(SIDE, SIDE);
    define(0, GL_SRGB8_ALPHA8, 2, 0,
           (const uint32_t[]){0xbcff0080, 0xbc000080, 0xbcff0080, 0xbc000080});
    set(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    show(0.5f, 0.5f, 0);
    EXPECT_PIXEL(3, 3, 0x80800080, 1);
    set(GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    show(0.5f, 0.5f, 0);
    EXPECT_PIXEL(3, 3, 0xbc800080, 1);
}

TEST(shadow, COMPAT,
     "Depths are compared before they are filtered, and the depth mode spreads them")
{
    open_canvas(SIDE, SIDE);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                  (const float[]){0.1f, 0.2f, 0.3f, 0.9f});
    gl.Enable(GL_TEXTURE_2D);
    set(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    set(GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
    show(0.5f, 0.5f, 0.4f);
    EXPECT_PIXEL(3, 3, 0x40404040, 1);
}

TEST(upload_between_draws, COMPAT, "A primitive shows the texels that there were when it was drawn")
{
    open_canvas(SIDE, SIDE);
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_ONE, GL_ONE);
    define(0, GL_RGBA, 1, 0, (const uint32_t[]){0x40000000});
    show(0, 1, 0);
    gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8,
                     (const uint32_t[]){0x00400000});
    show(0, 1, 0);
    define(0, GL_RGBA, 1, 0, (const uint32_t[]){0x00004000});
    show(0, 1, 0);
    EXPECT_PIXEL(3, 3, 0x40404000, 0);
}

TEST(sprite, COMPAT, "A sprite shows the whole texture, with t running downwards")
{
    open_canvas(SIDE, SIDE);
    define(0, GL_RGBA, 2, 0, (const uint32_t[]){0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffff00ff});
    set(GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    set(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl.Enable(GL_POINT_SPRITE);
    gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    gl.PointSize(SIDE);
    gl.Begin(GL_POINTS);
    gl.Vertex3f(0, 0, 0);
    gl.End();
    EXPECT_AREA(0, 4, 4, 4, 0xff0000ff, 0);
    EXPECT_AREA(4, 0, 4, 4, 0xffff00ff, 0);
}
