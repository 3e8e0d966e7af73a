/* glCopyTexImage and glCopyTexSubImage: uploads from the read framebuffer (section 8.6). */
#include "model/framebuffers.h"

#include <limits.h>

enum { SIDE = 16 };

static struct image read_from_colours(void)
{
    struct image colours = colour_image(SIDE, SIDE);
    bind_framebuffer_of(READ, COLOR0, colours);
    bind_new_texture(GL_TEXTURE_2D);
    return colours;
}

static void copy_2d(GLenum internal, int x, int y, int width, int height)
{
    gl.CopyTexImage2D(GL_TEXTURE_2D, 0, internal, x, y, width, height, 0);
}

static void copy_part(int xoffset, int yoffset, int width, int height)
{
    gl.CopyTexSubImage2D(GL_TEXTURE_2D, 0, xoffset, yoffset, 0, 0, width, height);
}

TEST_EACH(buffers, BOTH, buffer_kind, kind, buffer_kinds,
          "The internal format chooses the buffer; unpack state and the scissor have no effect")
{
    struct image from = flat_image(kind, SIDE, SIDE);
    bind_framebuffer_of(READ, kind->point, from);
    bind_new_texture(GL_TEXTURE_2D);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 1, NULL);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, INT_MAX);
    gl.PixelStorei(GL_UNPACK_SKIP_ROWS, INT_MAX);
    gl.PixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    gl.Enable(GL_SCISSOR_TEST);
    EXPECT_OK(copy_2d(kind->internal, 3, 2, 8, 5));
    EXPECT_IMAGE(cut(from, XYZ(3, 2, 0), XYZ(8, 5, 1)));
}

TEST_EACH(image, BOTH, target, target, targets, "glCopyTexImage defines a level of one or two axes")
{
    struct image image = image_for(target->value), from = read_from_colours();
    const int *size = image.size.axis;
    image.level = target->value != GL_TEXTURE_RECTANGLE;
    image.data = cut(from, XYZ(2, 1, 0), XYZ(size[0], size[1], 1)).data;
    bind_new_texture(target->value);
    EXPECT_ERROR(target->dimensions == 1 ? GL_NO_ERROR : GL_INVALID_ENUM,
                 gl.CopyTexImage1D(image.target, image.level, GL_RGBA8, 2, 1, size[0], 0));
    EXPECT_ERROR(target->dimensions == 2 ? GL_NO_ERROR : GL_INVALID_ENUM,
                 gl.CopyTexImage2D(image.target, image.level, GL_RGBA8, 2, 1, size[0], size[1], 0));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CopyTexImage2D(target->proxy, 0, GL_RGBA8, 0, 0, 1, 1, 0));
    if (target->dimensions < 3)
        EXPECT_IMAGE(image);
}

TEST_EACH(sub_image, BOTH, target, target, targets,
          "glCopyTexSubImage and its direct form replace a rectangle of one layer")
{
    struct image from = read_from_colours(), image = image_for(target->value);
    GLuint name = bind_new_storage(target, 1, image);
    for (int x = 0; x < 2; x++) {
        struct image part = middle_of(image);
        const int *at = part.offset.axis, width = part.size.axis[0], height = part.size.axis[1];
        part.size.axis[2] = 1;
        part.data = cut(from, XYZ(x, 3, 0), part.size).data;
        GLuint first = x ? name : image.target;
        if (target->dimensions == 1) {
            (x ? gl.CopyTextureSubImage1D : gl.CopyTexSubImage1D)(first, 0, at[0], x, 3, width);
        } else if (target->dimensions == 2 && !(x && is_cube(target))) {
            (x ? gl.CopyTextureSubImage2D : gl.CopyTexSubImage2D)(first, 0, at[0], at[1], x, 3,
                                                                  width, height);
        } else {
            GLenum face = image.target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;
            int z = target->dimensions == 2 ? (int)face : at[2];
            (x ? gl.CopyTextureSubImage3D : gl.CopyTexSubImage3D)(first, 0, at[0], at[1], z, x, 3,
                                                                  width, height);
        }
        paste(image, part);
        EXPECT_IMAGE(image);
    }
}

TEST(outside, CORE | TEXELGL, "Pixels outside the framebuffer are zeros")
{
    struct image from = read_from_colours(), expected = colour_image(8, 8);
    expected.data = (GLubyte[8 * 8 * 4]){0};
    EXPECT_OK(copy_2d(GL_RGBA8, INT_MAX, INT_MIN, 8, 8));
    EXPECT_IMAGE(expected);
    struct image inside = cut(from, XYZ(0, SIDE - 3, 0), XYZ(6, 3, 1));
    inside.offset = XYZ(2, 0, 0);
    paste(expected, inside);
    EXPECT_OK(copy_2d(GL_RGBA8, -2, SIDE - 3, 8, 8));
    EXPECT_IMAGE(expected);
}

TEST(own_texture, CORE, "The texture that is written may be the one that is attached")
{
    struct image image = colour_image(SIDE, SIDE);
    bind_framebuffer_of(READ, COLOR0, image);
    EXPECT_OK(copy_part(8, 9, 4, 5));
    struct image part = cut(image, XYZ(0, 0, 0), XYZ(4, 5, 1));
    part.offset = XYZ(8, 9, 0);
    paste(image, part);
    EXPECT_IMAGE(image);
    image.level = 1;
    EXPECT_OK(gl.CopyTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 0, 0, SIDE, SIDE, 0));
    EXPECT_IMAGE(image);
}

TEST(depth_or_stencil, CORE, "Depth and stencil are each copied from an image that has both")
{
    const GLenum formats[] = {GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8};
    GLuint both[] = {0xFFFFFF12, 0x00000034};
    for (int i = 0; i < COUNT(formats); i++) {
        bind_framebuffer_of(READ, GL_DEPTH_STENCIL_ATTACHMENT,
                            row_of(formats[i], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 2, both));
        bind_new_texture(GL_TEXTURE_2D);
        EXPECT_OK(copy_2d(GL_DEPTH_COMPONENT32F, 0, 0, 2, 1));
        EXPECT_IMAGE(
            row_of(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, 2, (float[]){1, 0}));
        EXPECT_OK(copy_2d(GL_STENCIL_INDEX8, 0, 0, 2, 1));
        EXPECT_IMAGE(row_of(GL_STENCIL_INDEX8, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, 2,
                            (GLubyte[]){0x12, 0x34}));
    }
}

TEST(grey, COMPAT, "Copies and blits read luminance as three colours, and intensity as four")
{
    const GLenum formats[] = {GL_LUMINANCE8, GL_LUMINANCE16_ALPHA16, GL_INTENSITY8, GL_INTENSITY16,
                              GL_INTENSITY32F_ARB};
    const GLenum results[] = {GL_RGBA8, GL_RGBA16, GL_RGBA32F};
    for (int i = 0; i < COUNT(formats) * COUNT(results); i++) {
        describe("case %d", i);
        int source = i / COUNT(results);
        struct image from = colour_image(SIDE, SIDE), to = colour_image(SIDE, SIDE);
        from.internal = formats[source], to.internal = results[i % COUNT(results)];
        const GLubyte *given = from.data;
        GLubyte *grey = to.data;
        for (int at = 0; at < 4 * SIDE * SIDE; at++)
            grey[at] = at % 4 < 3 || source > 1 ? given[at / 4 * 4] : source ? given[at] : 255;
        bind_framebuffer_of(READ, COLOR0, from);
        bind_framebuffer_of(DRAW, COLOR0, without_data(to));
        EXPECT_OK(gl.BlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT,
                                     GL_NEAREST));
        EXPECT_IMAGE(to);
        bind_new_texture(GL_TEXTURE_2D);
        EXPECT_OK(copy_2d(to.internal, 0, 0, SIDE, SIDE));
        EXPECT_IMAGE(to);
    }
}

TEST(as_an_upload, COMPAT, "A copy meets pixel transfer, compression and automatic mipmaps")
{
    struct image flat = colour_image(8, 8);
    flat.data = scratch(image_bytes(flat));
    bind_framebuffer_of(READ, COLOR0, flat);
    bind_new_texture(GL_TEXTURE_2D);
    gl.TexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    gl.PixelTransferf(GL_RED_BIAS, -5 / 255.f);
    EXPECT_OK(copy_2d(GL_COMPRESSED_RED_RGTC1, 0, 0, 8, 8));
    gl.PixelTransferf(GL_RED_BIAS, 0);
    struct image last =
        row_of(GL_COMPRESSED_RED_RGTC1, GL_RED, GL_UNSIGNED_BYTE, 1, (GLubyte[]){UNTOUCHED - 5});
    last.level = 3;
    EXPECT_IMAGE(last);
    EXPECT_ERROR(GL_INVALID_OPERATION, copy_part(2, 0, 4, 4));
}

TEST(errors, BOTH, "A copy needs a buffer that suits the texture, and fails as an upload does")
{
    EXPECT_TRUE(is_core() || has_extension("GL_EXT_copy_texture"));
    read_from_colours();
    EXPECT_ERROR(GL_INVALID_OPERATION, copy_part(0, 0, 1, 1));
    struct image image = upload(colour_image(4, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, copy_part(1, 0, 4, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, copy_2d(GL_RGBA8, 0, 0, -1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, copy_2d(GL_RGBA8, 0, 0, 1 << 20, 1 << 20));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 8, 8, 2));
    EXPECT_ERROR(GL_INVALID_ENUM, copy_2d(4, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, copy_2d(GL_FLOAT, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, copy_2d(GL_RGBA8UI, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, copy_2d(GL_DEPTH_COMPONENT, 0, 0, 1, 1));
    gl.ReadBuffer(GL_NONE);
    EXPECT_ERROR(GL_INVALID_OPERATION, copy_part(0, 0, 1, 1));
    bind_new_framebuffer(READ);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, copy_part(0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, copy_2d(GL_RGBA8, 0, 0, 1, 1));
    EXPECT_IMAGE(image);
}

TEST(imaging, COMPAT, "Tables and filters load from the read buffer; a copied slice is convolved")
{
    struct image from = read_from_colours();
    GLubyte pixels[4 * 6];
    EXPECT_OK(gl.CopyColorTable(GL_COLOR_TABLE, GL_RGBA, 1, 2, 4));
    EXPECT_OK(gl.CopyColorSubTable(GL_COLOR_TABLE, 2, 5, 6, 2));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CopyColorTable(GL_PROXY_COLOR_TABLE, GL_RGBA, 0, 0, 4));
    gl.GetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    EXPECT_BYTES(pixels, pixel_in(from, XYZ(1, 2, 0)), 8);
    EXPECT_BYTES(pixels + 8, pixel_in(from, XYZ(5, 6, 0)), 8);
    EXPECT_OK(gl.CopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 3, 4, 6));
    gl.GetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    EXPECT_BYTES(pixels, pixel_in(from, XYZ(3, 4, 0)), sizeof pixels);
    EXPECT_OK(gl.CopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 3, 4, 2, 3));
    gl.GetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    EXPECT_BYTES(pixels, cut(from, XYZ(3, 4, 0), XYZ(2, 3, 1)).data, sizeof pixels);

    struct image volume = upload(image_sized(GL_TEXTURE_3D, XYZ(3, 2, 2)));
    const float second[] = {0, 1};
    gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 2, 1, GL_RED, GL_FLOAT, second);
    gl.Enable(GL_CONVOLUTION_2D);
    EXPECT_OK(gl.CopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, 4, 2));
    gl.Disable(GL_CONVOLUTION_2D);
    struct image slice = cut(from, XYZ(1, 0, 0), XYZ(3, 2, 1));
    slice.offset = XYZ(0, 0, 1);
    paste(volume, slice);
    EXPECT_IMAGE(volume);
}
