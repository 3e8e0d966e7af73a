#include "model/framebuffers.h"

#define COLOUR GL_COLOR_ATTACHMENT0, GL_COLOR_BUFFER_BIT

const struct buffer_kind buffer_kinds[] = {
    {NAMED(GL_RGBA8), GL_RGBA, GL_UNSIGNED_BYTE, COLOUR},
    {NAMED(GL_RGB565), GL_RGB, GL_UNSIGNED_SHORT_5_6_5, COLOUR},
    {NAMED(GL_RG16), GL_RG, GL_UNSIGNED_SHORT, COLOUR},
    {NAMED(GL_RGBA32F), GL_RGBA, GL_FLOAT, COLOUR},
    {NAMED(GL_RGBA32UI), GL_RGBA_INTEGER, GL_UNSIGNED_INT, COLOUR},
    {NAMED(GL_R16I), GL_RED_INTEGER, GL_SHORT, COLOUR},
    {NAMED(GL_DEPTH_COMPONENT16), GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_DEPTH_ATTACHMENT,
     GL_DEPTH_BUFFER_BIT},
    {NAMED(GL_STENCIL_INDEX8), GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, GL_STENCIL_ATTACHMENT,
     GL_STENCIL_BUFFER_BIT},
    {NAMED(GL_DEPTH24_STENCIL8), GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8,
     GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT},
    {0},
};

struct image colour_image(int width, int height)
{
    return image_sized(GL_TEXTURE_2D, XYZ(width, height, 1));
}

struct image flat_image(const struct buffer_kind *kind, int width, int height)
{
    return image_as(colour_image(width, height), kind->internal, kind->format, kind->type);
}

struct image row_of(GLenum internal, GLenum format, GLenum type, int width, void *data)
{
    struct image image = image_as(colour_image(width, 1), internal, format, type);
    image.data = data;
    return image;
}

GLuint bind_new_framebuffer(GLenum target)
{
    GLuint name = 0;
    gl.GenFramebuffers(1, &name);
    gl.BindFramebuffer(target, name);
    return name;
}

GLuint attach_image(GLenum target, GLenum point, struct image image)
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    upload(image);
    EXPECT_OK(gl.FramebufferTexture2D(target, point, GL_TEXTURE_2D, texture, 0));
    return texture;
}

GLuint bind_framebuffer_of(GLenum target, GLenum point, struct image image)
{
    bind_new_framebuffer(target);
    return attach_image(target, point, image);
}
