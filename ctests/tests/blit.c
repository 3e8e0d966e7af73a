/* glBlitFramebuffer (section 18.3.1). */
#include "model/framebuffers.h"

#include <limits.h>
#include <math.h>

#define COLOURS GL_COLOR_BUFFER_BIT
#define DEPTH_AND_STENCIL (GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)

enum { WIDTH = 8, HEIGHT = 6 };

/* Each rectangle is x0, y0, x1, y1. No pixel's centre maps to an edge between two others. */
static const struct geometry {
    const char *name;
    int from[4], to[4];
} geometries[] = {
    {"moved", {1, 2, 5, 5}, {3, 0, 7, 3}},
    {"mirrored", {5, 2, 1, 5}, {3, 0, 7, 3}},
    {"upside down", {1, 2, 5, 5}, {3, 3, 7, 0}},
    {"both reversed", {5, 5, 1, 2}, {7, 3, 3, 0}},
    {"enlarged", {2, 1, 5, 3}, {1, 6, 7, 0}},
    {"reduced", {1, 0, 7, 6}, {4, 1, 6, 3}},
    {"past the destination", {0, 0, 8, 6}, {-3, 2, 5, 8}},
    {"empty source", {2, 2, 2, 5}, {0, 0, 8, 6}},
    {"empty destination", {0, 0, 8, 6}, {1, 3, 5, 3}},
    {0},
};

static void blit(const struct geometry *at, GLbitfield mask, GLenum filter)
{
    const int *from = at->from, *to = at->to;
    gl.BlitFramebuffer(from[0], from[1], from[2], from[3], to[0], to[1], to[2], to[3], mask,
                       filter);
}

static void blit_all(GLbitfield mask, GLenum filter)
{
    gl.BlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, mask, filter);
}

/* Where a destination pixel's centre lies in the source; negative if it is not in the blit. */
static double source_of(const struct geometry *at, int axis, int pixel)
{
    long double start = at->to[axis], along = (pixel + 0.5 - start) / (at->to[axis + 2] - start);
    long double length = (long double)at->from[axis + 2] - at->from[axis];
    return along > 0 && along < 1 && length != 0 ? (double)(at->from[axis] + along * length) : -1;
}

static void expect_nearest(const struct buffer_kind *kind, const struct geometry *at)
{
    describe("%s", at->name);
    struct image from = flat_image(kind, WIDTH, HEIGHT), to = flat_image(kind, WIDTH, HEIGHT);
    bind_framebuffer_of(READ, kind->point, from);
    bind_framebuffer_of(DRAW, kind->point, to);
    EXPECT_OK(blit(at, kind->mask, GL_NEAREST));
    for (size_t i = 0; i < texel_count(to.size); i++) {
        struct vector place = position_of(i, to.size);
        double x = source_of(at, 0, place.axis[0]), y = source_of(at, 1, place.axis[1]);
        if (x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT)
            continue;
        struct image pixel = cut(from, XYZ((int)x, (int)y, 0), XYZ(1, 1, 1));
        pixel.offset = place;
        paste(to, pixel);
    }
    EXPECT_IMAGE(to);
}

TEST_EACH(nearest, CORE, buffer_kind, kind, buffer_kinds,
          "Each destination pixel takes the source pixel under its centre")
{
    FOR_EACH(geometry, at, geometries)
        expect_nearest(kind, at);
}

TEST(extreme_coordinates, CORE, "Clipping keeps the scale and offset of any coordinates")
{
    static const struct geometry extremes[] = {
        {"past the source", {-2, 3, 6, 9}, {0, 0, 8, 6}},
        {"widest", {INT_MIN, INT_MIN, INT_MAX, INT_MAX}, {INT_MIN, INT_MIN, INT_MAX, INT_MAX}},
        {"one pixel", {3, 2, 4, 3}, {INT_MAX, INT_MIN, INT_MIN, INT_MAX}},
        {"far away", {INT_MAX - 8, 0, INT_MAX, 6}, {0, 0, 8, 6}},
        {0},
    };
    FOR_EACH(geometry, at, extremes)
        expect_nearest(buffer_kinds, at);
}

TEST(linear, CORE, "GL_LINEAR weighs the four nearest pixels, and clamps to the source's edge")
{
    /* A plane, which bilinear filtering reproduces. */
    float plane[] = {0, 16, 32, 100, 116, 132};
    struct image from = row_of(GL_R32F, GL_RED, GL_FLOAT, 3, plane);
    struct image to = image_as(colour_image(WIDTH, HEIGHT), GL_R32F, GL_RED, GL_FLOAT);
    from.size = XYZ(3, 2, 1);
    bind_framebuffer_of(READ, COLOR0, from);
    bind_framebuffer_of(DRAW, COLOR0, to);
    const struct geometry at = {"", {0, 0, 3, 2}, {WIDTH, 0, 0, HEIGHT}};
    EXPECT_OK(blit(&at, COLOURS, GL_LINEAR));
    const float *actual = read_back(to);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        double x = fmin(fmax(source_of(&at, 0, i % WIDTH) - 0.5, 0), 2);
        double y = fmin(fmax(source_of(&at, 1, i / WIDTH) - 0.5, 0), 1);
        EXPECT_NEAR(actual[i], 16 * x + 100 * y, 1e-3);
    }
}

TEST(draw_buffers, BOTH, "The read buffer goes to every draw buffer, converted, and to no other")
{
    struct image from = colour_image(WIDTH, HEIGHT), spared = colour_image(WIDTH, HEIGHT);
    struct image wide = from;
    wide.internal = GL_RGBA16;
    bind_framebuffer_of(READ, COLOR0, spared);
    attach_image(READ, COLOR0 + 3, from);
    gl.ReadBuffer(COLOR0 + 3);
    GLuint textures[] = {bind_framebuffer_of(DRAW, COLOR0, spared),
                         attach_image(DRAW, COLOR0 + 1, without_data(from)),
                         attach_image(DRAW, COLOR0 + 2, without_data(wide))};
    gl.DrawBuffers(4, (GLenum[]){COLOR0 + 2, GL_NONE, COLOR0 + 5, COLOR0 + 1});
    GLuint read = (GLuint)get_integer(GL_READ_FRAMEBUFFER_BINDING);
    GLuint draw = (GLuint)get_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    EXPECT_OK(gl.BlitNamedFramebuffer(read, draw, 0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT,
                                      COLOURS | DEPTH_AND_STENCIL, GL_NEAREST));
    const struct image expected[] = {spared, from, wide};
    for (int i = 0; i < COUNT(textures); i++) {
        gl.BindTexture(GL_TEXTURE_2D, textures[i]);
        EXPECT_IMAGE(expected[i]);
    }
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.BlitNamedFramebuffer(read, 99, 0, 0, 1, 1, 0, 0, 1, 1, COLOURS, GL_NEAREST));
}

TEST(depth_or_stencil, CORE, "Depth and stencil that share an image are blitted apart")
{
    const GLenum formats[] = {GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8};
    for (int i = 0; i < 2 * COUNT(formats); i++) {
        GLuint given[] = {0xFFFFFF12, 0x00000056}, old[] = {0x00000034, 0xFFFFFF78};
        GLuint new_stencils[] = {0x00000012, 0xFFFFFF56}, new_depths[] = {0xFFFFFF34, 0x00000078};
        struct image image =
            row_of(formats[i / 2], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 2, given);
        bind_framebuffer_of(READ, GL_DEPTH_STENCIL_ATTACHMENT, image);
        image.data = old;
        bind_framebuffer_of(DRAW, GL_DEPTH_STENCIL_ATTACHMENT, image);
        GLbitfield mask = i % 2 ? GL_DEPTH_BUFFER_BIT : GL_STENCIL_BUFFER_BIT;
        EXPECT_OK(gl.BlitFramebuffer(0, 0, 2, 1, 0, 0, 2, 1, mask, GL_NEAREST));
        image.data = i % 2 ? new_depths : new_stencils;
        EXPECT_IMAGE(image);
    }
}

TEST(scissor, BOTH, "The scissor test, when it is enabled, bounds what a blit writes")
{
    struct image from = colour_image(WIDTH, HEIGHT), to = colour_image(WIDTH, HEIGHT);
    bind_framebuffer_of(READ, COLOR0, from);
    bind_framebuffer_of(DRAW, COLOR0, to);
    GLint box[4];
    EXPECT_OK(gl.Scissor(-1, 2, 4, 99));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.Scissor(0, 0, 1, -1));
    gl.GetIntegerv(GL_SCISSOR_BOX, box);
    EXPECT_BYTES(box, ((GLint[]){-1, 2, 4, 99}), sizeof box);
    gl.Enable(GL_SCISSOR_TEST);
    blit_all(COLOURS, GL_NEAREST);
    paste(to, cut(from, XYZ(0, 2, 0), XYZ(3, HEIGHT - 2, 1)));
    EXPECT_IMAGE(to);
    gl.Disable(GL_SCISSOR_TEST);
    blit_all(COLOURS, GL_NEAREST);
    EXPECT_IMAGE(from);
}

TEST(srgb, CORE, "sRGB is decoded, filtered and encoded only under GL_FRAMEBUFFER_SRGB")
{
    /* The mean of the codes 0 and 254 is 127; that of their light is 0.4956, or code 187. */
    static const struct {
        GLenum from, to;
        int width, converted, plain;
    } cases[] = {
        {GL_SRGB8_ALPHA8, GL_SRGB8_ALPHA8, 2, 187, 127},
        {GL_SRGB8_ALPHA8, GL_RGBA8, 1, 253, 254},
        {GL_RGBA8, GL_SRGB8_ALPHA8, 2, 187, 127},
        {GL_SRGB8_ALPHA8, GL_RGBA8, 2, 126, 127},
    };
    GLubyte codes[] = {254, 254, 254, 254, 0, 0, 0, 0};
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        describe("case %d", i);
        int width = cases[i / 2].width;
        struct image to = row_of(cases[i / 2].to, GL_RGBA, GL_UNSIGNED_BYTE, 1, NULL);
        bind_framebuffer_of(READ, COLOR0,
                            row_of(cases[i / 2].from, GL_RGBA, GL_UNSIGNED_BYTE, width, codes));
        bind_framebuffer_of(DRAW, COLOR0, to);
        (i % 2 ? gl.Enable : gl.Disable)(GL_FRAMEBUFFER_SRGB);
        EXPECT_OK(gl.BlitFramebuffer(0, 0, width, 1, 0, 0, 1, 1, COLOURS, GL_LINEAR));
        const GLubyte *pixel = read_back(to);
        EXPECT_NEAR(pixel[0], i % 2 ? cases[i / 2].converted : cases[i / 2].plain, !is_texelgl);
        EXPECT_INT(pixel[3], 254 / width);
    }
}

TEST_EACH(layers, CORE, target, target, targets,
          "A blit addresses the attached layer, or else the first, even within one texture")
{
    struct image image = on_face(image_for(target->value), target, 0);
    GLuint texture = bind_new_storage(target, 1, image);
    int axis = target->dimensions - 1, width = image.size.axis[0];
    struct vector size = XYZ(1, image.size.axis[1], 1), offset = XYZ(0, 0, 0);
    struct image source = image;
    bind_new_framebuffer(GL_FRAMEBUFFER);
    gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR0, texture, 0);
    if (target->value == GL_TEXTURE_CUBE_MAP)
        tex_sub_image(source = on_face(image_for(target->value), target, 1));
    else if (axis == 2 || target->value == GL_TEXTURE_1D_ARRAY)
        size.axis[axis] = offset.axis[axis] = 1;
    if (offset.axis[axis] || source.target != image.target) {
        bind_new_framebuffer(READ);
        gl.FramebufferTextureLayer(READ, COLOR0, texture, 0, 1);
    }
    const struct geometry at = {"", {0, 0, 1, size.axis[1]}, {width - 1, 0, width, size.axis[1]}};
    EXPECT_OK(blit(&at, COLOURS, GL_NEAREST));
    struct image column = cut(source, offset, size);
    column.offset = XYZ(width - 1, 0, 0);
    paste(image, column);
    EXPECT_IMAGE(image);
}

TEST(borders, COMPAT, "Window coordinates start at a texture's border")
{
    struct image from = colour_image(WIDTH, HEIGHT), to = colour_image(WIDTH, HEIGHT);
    to.border = 1;
    bind_framebuffer_of(READ, COLOR0, from);
    bind_framebuffer_of(DRAW, COLOR0, to);
    EXPECT_OK(blit_all(COLOURS, GL_NEAREST));
    EXPECT_BYTES(read_back(to), from.data, image_bytes(from));
}

TEST(pbuffers, CORE, "A pbuffer keeps its pixels for any context that draws to it or reads it")
{
    const EGLint size[] = {EGL_WIDTH, WIDTH, EGL_HEIGHT, HEIGHT, EGL_NONE};
    EGLDisplay display = open_display();
    EGLSurface first = egl.CreatePbufferSurface(display, pbuffer_config(), size);
    EGLSurface second = egl.CreatePbufferSurface(display, pbuffer_config(), size);
    struct image colours = colour_image(WIDTH, HEIGHT);
    struct image depths =
        image_as(colours, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
    const GLbitfield mask = COLOURS | GL_DEPTH_BUFFER_BIT;

    EXPECT_TRUE(egl.MakeCurrent(display, first, first, create_context(CORE, NULL)));
    GLint box[4];
    gl.GetIntegerv(GL_SCISSOR_BOX, box);
    EXPECT_BYTES(box, ((GLint[]){0, 0, WIDTH, HEIGHT}), sizeof box);
    bind_framebuffer_of(READ, COLOR0, colours);
    attach_image(READ, GL_DEPTH_ATTACHMENT, depths);
    EXPECT_OK(blit_all(mask, GL_NEAREST));

    EXPECT_TRUE(egl.MakeCurrent(display, second, first, create_context(CORE, NULL)));
    EXPECT_OK(blit_all(mask, GL_NEAREST));

    EXPECT_TRUE(egl.MakeCurrent(display, second, second, create_context(CORE, NULL)));
    GLuint texture = bind_framebuffer_of(DRAW, COLOR0, without_data(colours));
    attach_image(DRAW, GL_DEPTH_ATTACHMENT, without_data(depths));
    EXPECT_OK(blit_all(mask, GL_NEAREST));
    EXPECT_IMAGE(depths);
    gl.BindTexture(GL_TEXTURE_2D, texture);
    EXPECT_IMAGE(colours);
}

TEST(errors, BOTH, "A blit needs a legal mask and filter, and two complete framebuffers")
{
    EXPECT_TRUE(has_extension("GL_ARB_framebuffer_object"));
    EXPECT_TRUE(is_core() || has_extension("GL_EXT_framebuffer_blit"));
    struct image to = colour_image(WIDTH, HEIGHT);
    bind_framebuffer_of(READ, COLOR0, colour_image(WIDTH, HEIGHT));
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, blit_all(COLOURS, GL_NEAREST));
    bind_framebuffer_of(DRAW, COLOR0, to);
    EXPECT_ERROR(GL_INVALID_VALUE, blit_all(COLOURS | GL_ACCUM_BUFFER_BIT, GL_NEAREST));
    EXPECT_ERROR(GL_INVALID_ENUM, blit_all(COLOURS, GL_LINEAR_MIPMAP_LINEAR));
    EXPECT_ERROR(GL_INVALID_OPERATION, blit_all(COLOURS | GL_STENCIL_BUFFER_BIT, GL_LINEAR));
    gl.ReadBuffer(GL_NONE);
    EXPECT_OK(blit_all(COLOURS, GL_NEAREST));
    bind_new_framebuffer(READ);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, blit_all(COLOURS, GL_NEAREST));
    EXPECT_IMAGE(to);
}

TEST_EACH(formats, CORE, buffer_kind, from, buffer_kinds,
          "Integers need their like and GL_NEAREST; depth formats must match")
{
    bind_framebuffer_of(READ, from->point, flat_image(from, WIDTH, HEIGHT));
    bool is_integer = from->format == GL_RGBA_INTEGER || from->format == GL_RED_INTEGER;
    FOR_EACH(buffer_kind, to, buffer_kinds) {
        describe("to %s", to->name);
        struct image image = flat_image(to, WIDTH, HEIGHT);
        bind_framebuffer_of(DRAW, to->point, image);
        GLbitfield shared = from->mask & to->mask;
        bool has_integers =
            is_integer || to->format == GL_RGBA_INTEGER || to->format == GL_RED_INTEGER;
        bool fails =
            from != to && (shared == GL_DEPTH_BUFFER_BIT || (shared == COLOURS && has_integers));
        EXPECT_ERROR(fails ? GL_INVALID_OPERATION : GL_NO_ERROR, blit_all(from->mask, GL_NEAREST));
        if (fails || !shared)
            EXPECT_IMAGE(image);
        if (from == to && is_integer)
            EXPECT_ERROR(GL_INVALID_OPERATION, blit_all(COLOURS, GL_LINEAR));
    }
}
