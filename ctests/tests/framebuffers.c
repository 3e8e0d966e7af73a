/* Framebuffer and renderbuffer objects, as far as they go without drawing (chapter 9). */
#include "model/framebuffers.h"

#include <stdlib.h>

#define COLOR1 GL_COLOR_ATTACHMENT1
#define ATTACHED(point, name) attachment_parameter(point, GL_FRAMEBUFFER_ATTACHMENT_##name)
#define EXPECT_STATUS(name)                                                                        \
    EXPECT_INT(gl.CheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_##name)

static GLuint bind_new_renderbuffer(GLenum internal, int width, int height)
{
    GLuint name = 0;
    gl.GenRenderbuffers(1, &name);
    gl.BindRenderbuffer(GL_RENDERBUFFER, name);
    gl.RenderbufferStorage(GL_RENDERBUFFER, internal, width, height);
    return name;
}

static GLuint new_storage(GLenum target, GLenum internal)
{
    GLuint name = bind_new_texture(target);
    tex_storage(target_of(target), 2, internal, XYZ(4, 4, 6));
    return name;
}

static void attach(GLenum point, GLuint renderbuffer)
{
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer);
}

static void attach_2d(GLenum target, GLuint texture, int level)
{
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, COLOR0, target, texture, level);
}

static void attach_layer(GLuint texture, int layer)
{
    gl.FramebufferTextureLayer(GL_FRAMEBUFFER, COLOR0, texture, 0, layer);
}

static GLint attachment_parameter(GLenum point, GLenum name)
{
    GLint value = -1;
    gl.GetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

static GLint renderbuffer_parameter(GLenum name)
{
    GLint value = -1;
    gl.GetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
    return value;
}

TEST(life, BOTH, "A framebuffer exists once bound, for drawing, reading or both, until deleted")
{
    GLuint first = bind_new_framebuffer(GL_FRAMEBUFFER), second = 0;
    gl.GenFramebuffers(1, &second);
    EXPECT_TRUE(gl.IsFramebuffer(first) && !gl.IsFramebuffer(second));
    EXPECT_OK(gl.BindFramebuffer(GL_READ_FRAMEBUFFER, second));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BindFramebuffer(GL_RENDERBUFFER, second));
    EXPECT_INT(get_integer(GL_DRAW_FRAMEBUFFER_BINDING), first);
    EXPECT_OK(gl.DeleteFramebuffers(1, &first));
    EXPECT_INT(gl.IsFramebuffer(first), GL_FALSE);
    EXPECT_INT(get_integer(GL_DRAW_FRAMEBUFFER_BINDING), 0);
    EXPECT_INT(get_integer(GL_READ_FRAMEBUFFER_BINDING), second);
    GLenum for_own_name = is_core() ? GL_INVALID_OPERATION : GL_NO_ERROR;
    EXPECT_ERROR(for_own_name, gl.BindFramebuffer(GL_FRAMEBUFFER, 999));
    EXPECT_ERROR(for_own_name, gl.BindRenderbuffer(GL_RENDERBUFFER, 999));
    EXPECT_TRUE(is_core() || has_extension("GL_EXT_framebuffer_object"));
}

TEST(sharing, CORE, "Contexts share renderbuffers, but not their binding")
{
    GLuint name = bind_new_renderbuffer(GL_RGBA8, 3, 2);
    make_current(create_context(CORE, egl.GetCurrentContext()));
    EXPECT_INT(get_integer(GL_RENDERBUFFER_BINDING), 0);
    EXPECT_OK(gl.BindRenderbuffer(GL_RENDERBUFFER, name));
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_WIDTH), 3);
}

TEST(storage, BOTH, "A renderbuffer reports its storage, which a refused call leaves alone")
{
    const GLenum target = GL_RENDERBUFFER;
    const int too_long = get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1;
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.RenderbufferStorage(target, GL_RGBA8, 1, 1));
    bind_new_renderbuffer(GL_RGBA8, 1, 1);
    EXPECT_OK(gl.RenderbufferStorageMultisample(target, 0, GL_DEPTH24_STENCIL8, 5, 3));
    static const GLenum refused[] = {4, GL_COMPRESSED_RGB, GL_COMPRESSED_RED_RGTC1, GL_BGR};
    for (int i = 0; i < COUNT(refused); i++)
        EXPECT_ERROR(GL_INVALID_ENUM, gl.RenderbufferStorage(target, refused[i], 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.RenderbufferStorage(GL_TEXTURE_2D, GL_RGBA8, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.RenderbufferStorage(target, GL_RGBA8, -1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.RenderbufferStorage(target, GL_RGBA8, 1, too_long));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.RenderbufferStorageMultisample(target, -1, GL_R8, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.RenderbufferStorageMultisample(target, 999, GL_R8, 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, renderbuffer_parameter(GL_TEXTURE_WIDTH));
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_WIDTH), 5);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_HEIGHT), 3);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_INTERNAL_FORMAT), GL_DEPTH24_STENCIL8);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_RED_SIZE), 0);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_DEPTH_SIZE), 24);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_STENCIL_SIZE), 8);
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_SAMPLES), 0);
}

TEST(memory_limit, UNLOADED | TEXELGL, "Renderbuffers count towards TEXELGL_MEMORY_LIMIT")
{
    setenv("TEXELGL_MEMORY_LIMIT", "1M", 1);
    load_library();
    GLuint first = bind_new_renderbuffer(GL_RGBA8, 512, 384);
    EXPECT_OK(gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 512, 512));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, bind_new_renderbuffer(GL_RGBA8, 512, 384));
    EXPECT_INT(renderbuffer_parameter(GL_RENDERBUFFER_WIDTH), 0);
    gl.DeleteRenderbuffers(1, &first);
    EXPECT_OK(gl.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 512, 384));
}

TEST(copy_image, BOTH, "A renderbuffer can be either end of glCopyImageSubData, at level 0")
{
    const GLenum flat = GL_TEXTURE_2D, buffer = GL_RENDERBUFFER;
    struct image image = image_sized(flat, XYZ(4, 4, 1));
    GLuint from = bind_new_storage(target_of(flat), 1, image), to = new_storage(flat, GL_RGBA8);
    GLuint via = bind_new_renderbuffer(GL_R32UI, 6, 5);
    EXPECT_OK(gl.CopyImageSubData(from, flat, 0, 0, 0, 0, via, buffer, 0, 2, 1, 0, 4, 4, 1));
    EXPECT_OK(gl.CopyImageSubData(via, buffer, 0, 2, 1, 0, to, flat, 0, 0, 0, 0, 4, 4, 1));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.CopyImageSubData(via, buffer, 0, 3, 1, 0, to, flat, 0, 0, 0, 0, 4, 4, 1));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.CopyImageSubData(via, buffer, 1, 0, 0, 0, to, flat, 0, 0, 0, 0, 1, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.CopyImageSubData(999, buffer, 0, 0, 0, 0, to, flat, 0, 0, 0, 0, 1, 1, 1));
    describe("a name that was never bound");
    gl.GenRenderbuffers(1, &via);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.CopyImageSubData(via, buffer, 0, 0, 0, 0, to, flat, 0, 0, 0, 0, 1, 1, 1));
    EXPECT_IMAGE(image);
}

TEST(texture_attachments, BOTH, "An attachment reports its texture, level, face, layer and format")
{
    bind_new_framebuffer(GL_FRAMEBUFFER);
    GLuint cube = new_storage(GL_TEXTURE_CUBE_MAP, GL_SRGB8_ALPHA8);
    EXPECT_OK(attach_2d(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1));
    EXPECT_STATUS(COMPLETE);
    EXPECT_INT(ATTACHED(COLOR0, OBJECT_TYPE), GL_TEXTURE);
    EXPECT_INT(ATTACHED(COLOR0, OBJECT_NAME), cube);
    EXPECT_INT(ATTACHED(COLOR0, TEXTURE_LEVEL), 1);
    EXPECT_INT(ATTACHED(COLOR0, TEXTURE_CUBE_MAP_FACE), GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    EXPECT_INT(ATTACHED(COLOR0, TEXTURE_LAYER), 0);
    EXPECT_INT(ATTACHED(COLOR0, COLOR_ENCODING), GL_SRGB);
    GLuint volume = new_storage(GL_TEXTURE_3D, GL_RG16I);
    EXPECT_OK(gl.FramebufferTexture3D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_3D, volume, 0, 5));
    EXPECT_INT(ATTACHED(COLOR0, TEXTURE_LAYER), 5);
    EXPECT_INT(ATTACHED(COLOR0, LAYERED), GL_FALSE);
    EXPECT_INT(ATTACHED(COLOR0, GREEN_SIZE), 16);
    EXPECT_INT(ATTACHED(COLOR0, BLUE_SIZE), 0);
    EXPECT_INT(ATTACHED(COLOR0, COMPONENT_TYPE), GL_INT);
    EXPECT_OK(gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR0, volume, 0));
    EXPECT_INT(ATTACHED(COLOR0, LAYERED), GL_TRUE);
    EXPECT_OK(gl.FramebufferTexture1D(GL_FRAMEBUFFER, COLOR0, GL_TEXTURE_1D, 0, 0));
    EXPECT_INT(ATTACHED(COLOR0, OBJECT_TYPE), GL_NONE);
    EXPECT_ERROR(GL_INVALID_OPERATION, ATTACHED(COLOR0, TEXTURE_LEVEL));
}

TEST(attach_errors, BOTH, "The image must be one that the texture can have, and the point exist")
{
    GLuint flat = new_storage(GL_TEXTURE_2D, GL_R8);
    GLuint array = new_storage(GL_TEXTURE_2D_ARRAY, GL_R8);
    EXPECT_ERROR(GL_INVALID_OPERATION, attach_2d(GL_TEXTURE_2D, flat, 0));
    bind_new_framebuffer(GL_FRAMEBUFFER);
    EXPECT_ERROR(GL_INVALID_ENUM, attach(GL_BACK, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach(COLOR0 + get_integer(GL_MAX_COLOR_ATTACHMENTS), 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach(COLOR0, 999));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach_2d(GL_TEXTURE_2D, 999, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR0, 999, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach_2d(GL_TEXTURE_RECTANGLE, flat, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach_2d(GL_TEXTURE_2D, array, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, attach_2d(GL_TEXTURE_2D, flat, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, attach_2d(GL_TEXTURE_2D, flat, 2));
    EXPECT_ERROR(GL_INVALID_OPERATION, attach_layer(flat, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, attach_layer(array, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, attach_layer(array, get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS)));
    EXPECT_STATUS(INCOMPLETE_MISSING_ATTACHMENT);
}

TEST(depth_stencil, COMPAT, "GL_DEPTH_STENCIL_ATTACHMENT is two points, queried only if they agree")
{
    bind_new_framebuffer(GL_FRAMEBUFFER);
    GLuint name = bind_new_renderbuffer(GL_DEPTH24_STENCIL8, 2, 2);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, name);
    EXPECT_STATUS(COMPLETE);
    EXPECT_INT(get_integer(GL_STENCIL_BITS), 8);
    EXPECT_INT(ATTACHED(GL_STENCIL_ATTACHMENT, OBJECT_NAME), name);
    EXPECT_INT(ATTACHED(GL_DEPTH_STENCIL_ATTACHMENT, OBJECT_TYPE), GL_RENDERBUFFER);
    EXPECT_ERROR(GL_INVALID_ENUM, ATTACHED(GL_DEPTH_ATTACHMENT, TEXTURE_LEVEL));
    EXPECT_ERROR(GL_INVALID_OPERATION, ATTACHED(GL_DEPTH_STENCIL_ATTACHMENT, COMPONENT_TYPE));
    attach(GL_STENCIL_ATTACHMENT, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, ATTACHED(GL_DEPTH_STENCIL_ATTACHMENT, OBJECT_TYPE));
}

static const struct placement {
    const char *name;
    GLenum internal, point;
    int width;
    bool is_complete;
} placements[] = {
    {"colour", GL_RGBA16F, COLOR1, 2, true},
    {"depth", GL_DEPTH_COMPONENT16, GL_DEPTH_ATTACHMENT, 2, true},
    {"stencil", GL_STENCIL_INDEX8, GL_STENCIL_ATTACHMENT, 2, true},
    {"empty", GL_RGBA8, COLOR0, 0, false},
    {"depth as colour", GL_DEPTH_COMPONENT16, COLOR0, 2, false},
    {"colour as depth", GL_RGBA8, GL_DEPTH_ATTACHMENT, 2, false},
    {"depth as stencil", GL_DEPTH_COMPONENT16, GL_STENCIL_ATTACHMENT, 2, false},
    {0},
};

TEST_EACH(placement, CORE, placement, row, placements,
          "An attachment is complete if it has texels, of a format that suits its point")
{
    bind_new_framebuffer(GL_FRAMEBUFFER);
    attach(row->point, bind_new_renderbuffer(row->internal, row->width, 2));
    EXPECT_INT(gl.CheckFramebufferStatus(GL_FRAMEBUFFER),
               row->is_complete ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(mutable_levels, BOTH, "An attached level must exist and, unless it is the base, fit the chain")
{
    bind_new_framebuffer(GL_FRAMEBUFFER);
    GLuint name = bind_new_texture(GL_TEXTURE_2D);
    struct image base = image_sized(GL_TEXTURE_2D, XYZ(2, 2, 1));
    struct image last = image_sized(GL_TEXTURE_2D, XYZ(1, 1, 1));
    last.level = 1;
    attach_2d(GL_TEXTURE_2D, name, 1);
    EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
    upload(last);
    EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
    upload(base);
    upload(last);
    EXPECT_STATUS(COMPLETE);
}

TEST(layers, BOTH, "An attached layer must exist, and all attachments are layered or none is")
{
    bind_new_framebuffer(GL_FRAMEBUFFER);
    GLuint array = new_storage(GL_TEXTURE_2D_ARRAY, GL_RGBA8);
    attach_layer(array, 6);
    EXPECT_STATUS(INCOMPLETE_ATTACHMENT);
    attach_layer(array, 5);
    EXPECT_STATUS(COMPLETE);
    gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR1, array, 0);
    EXPECT_STATUS(INCOMPLETE_LAYER_TARGETS);
    gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR0, new_storage(GL_TEXTURE_3D, GL_RGBA8), 0);
    EXPECT_STATUS(INCOMPLETE_LAYER_TARGETS);
    gl.FramebufferTexture(GL_FRAMEBUFFER, COLOR0, array, 1);
    EXPECT_STATUS(COMPLETE);
}

TEST(no_attachments, CORE, "A default width and height make an empty framebuffer complete")
{
    GLuint name = bind_new_framebuffer(GL_FRAMEBUFFER);
    GLint width = 0, height = 0;
    gl.FramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 7);
    EXPECT_STATUS(INCOMPLETE_MISSING_ATTACHMENT);
    gl.NamedFramebufferParameteri(name, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 5);
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.NamedFramebufferParameteri(name, GL_FRAMEBUFFER_DEFAULT_HEIGHT, -1));
    gl.GetNamedFramebufferParameteriv(name, GL_FRAMEBUFFER_DEFAULT_WIDTH, &width);
    gl.GetFramebufferParameteriv(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, &height);
    EXPECT_TRUE(width == 7 && height == 5);
    EXPECT_STATUS(COMPLETE);
}

TEST(deleting_images, BOTH, "A deleted image leaves the bound framebuffers, and lives on in others")
{
    GLuint texture = new_storage(GL_TEXTURE_2D, GL_RGBA8), names[2];
    GLuint renderbuffer = bind_new_renderbuffer(GL_RGBA8, 4, 4);
    for (int i = 0; i < COUNT(names); i++) {
        names[i] = bind_new_framebuffer(GL_FRAMEBUFFER);
        attach_2d(GL_TEXTURE_2D, texture, 0);
        attach(COLOR1, renderbuffer);
    }
    gl.DeleteTextures(1, &texture);
    gl.DeleteRenderbuffers(1, &renderbuffer);
    EXPECT_INT(gl.IsRenderbuffer(renderbuffer), GL_FALSE);
    EXPECT_INT(get_integer(GL_RENDERBUFFER_BINDING), 0);
    EXPECT_STATUS(INCOMPLETE_MISSING_ATTACHMENT);
    gl.BindFramebuffer(GL_FRAMEBUFFER, names[0]);
    EXPECT_STATUS(COMPLETE);
    EXPECT_INT(ATTACHED(COLOR0, RED_SIZE) + ATTACHED(COLOR1, RED_SIZE), 16);
}

TEST(default_framebuffer, BOTH, "The default framebuffer is the surface, and undefined without one")
{
    EXPECT_STATUS(UNDEFINED);
    attach_pbuffer();
    EXPECT_STATUS(COMPLETE);
    EXPECT_INT(ATTACHED(GL_FRONT_LEFT, OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    EXPECT_INT(ATTACHED(GL_FRONT_RIGHT, OBJECT_TYPE), GL_NONE);
    EXPECT_TRUE(ATTACHED(GL_DEPTH, DEPTH_SIZE) >= 16);
    EXPECT_ERROR(GL_INVALID_ENUM, ATTACHED(COLOR0, OBJECT_TYPE));
    EXPECT_OK(gl.DrawBuffer(GL_FRONT_LEFT));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DrawBuffer(COLOR0));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ReadBuffer(GL_RIGHT));
    EXPECT_INT(get_integer(GL_DRAW_BUFFER), GL_FRONT_LEFT);
}

TEST(draw_buffers, BOTH, "Each framebuffer keeps its own draw buffers and read buffer")
{
    GLuint first = bind_new_framebuffer(GL_FRAMEBUFFER);
    EXPECT_OK(gl.DrawBuffers(3, (GLenum[]){COLOR1, GL_NONE, COLOR0}));
    EXPECT_OK(gl.ReadBuffer(COLOR1));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DrawBuffers(2, (GLenum[]){COLOR0, COLOR0}));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.DrawBuffers(1, (GLenum[]){GL_FRONT}));
    int too_many = get_integer(GL_MAX_DRAW_BUFFERS) + 1;
    EXPECT_ERROR(GL_INVALID_VALUE, gl.DrawBuffers(too_many, before_guard_page(sizeof(GLenum))));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DrawBuffer(GL_BACK));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ReadBuffer(GL_DEPTH_ATTACHMENT));
    bind_new_framebuffer(GL_FRAMEBUFFER);
    EXPECT_INT(get_integer(GL_DRAW_BUFFER), COLOR0);
    EXPECT_INT(get_integer(GL_READ_BUFFER), COLOR0);
    gl.BindFramebuffer(GL_FRAMEBUFFER, first);
    EXPECT_INT(get_integer(GL_DRAW_BUFFER0), COLOR1);
    EXPECT_INT(get_integer(GL_DRAW_BUFFER2), COLOR0);
    EXPECT_INT(get_integer(GL_READ_BUFFER), COLOR1);
    gl.DrawBuffer(COLOR1);
    EXPECT_INT(get_integer(GL_DRAW_BUFFER2), GL_NONE);
}

TEST(invalidate, BOTH, "Invalidation takes the names of the buffers that the framebuffer can have")
{
    const GLenum of_surface[] = {GL_COLOR, GL_DEPTH}, of_object[] = {COLOR1, GL_DEPTH_ATTACHMENT};
    const GLenum past_last = COLOR0 + get_integer(GL_MAX_COLOR_ATTACHMENTS);
    EXPECT_OK(gl.InvalidateFramebuffer(GL_FRAMEBUFFER, 2, of_surface));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.InvalidateFramebuffer(GL_FRAMEBUFFER, 2, of_object));
    GLuint name = bind_new_framebuffer(GL_FRAMEBUFFER);
    EXPECT_OK(gl.InvalidateSubFramebuffer(GL_FRAMEBUFFER, 2, of_object, -1, 0, 9, 9));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.InvalidateNamedFramebufferData(name, 2, of_surface));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.InvalidateNamedFramebufferData(name, 1, &past_last));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.InvalidateNamedFramebufferSubData(name, 2, of_object, 0, 0, -1, 1));
}

TEST(by_name, BOTH, "The direct-state calls reach objects that are not bound")
{
    GLuint name = 0, depth = 0, cube = new_storage(GL_TEXTURE_CUBE_MAP, GL_RGBA8);
    GLint value = 0;
    gl.CreateFramebuffers(1, &name);
    gl.CreateRenderbuffers(1, &depth);
    EXPECT_OK(gl.NamedRenderbufferStorageMultisample(depth, 0, GL_DEPTH_COMPONENT16, 1, 1));
    EXPECT_OK(gl.NamedRenderbufferStorage(depth, GL_DEPTH_COMPONENT16, 4, 3));
    gl.GetNamedRenderbufferParameteriv(depth, GL_RENDERBUFFER_HEIGHT, &value);
    EXPECT_INT(value, 3);
    EXPECT_OK(gl.NamedFramebufferRenderbuffer(name, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth));
    EXPECT_OK(gl.NamedFramebufferTextureLayer(name, COLOR1, cube, 0, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.NamedFramebufferTexture(999, COLOR0, cube, 0));
    gl.GetNamedFramebufferAttachmentParameteriv(
        name, COLOR1, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, &value);
    EXPECT_INT(value, GL_TEXTURE_CUBE_MAP_POSITIVE_Z);
    EXPECT_INT(gl.CheckNamedFramebufferStatus(name, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    EXPECT_OK(gl.NamedFramebufferDrawBuffer(name, GL_NONE));
    EXPECT_OK(gl.NamedFramebufferDrawBuffers(name, 2, (GLenum[]){GL_NONE, COLOR1}));
    EXPECT_OK(gl.NamedFramebufferReadBuffer(name, GL_NONE));
    gl.BindFramebuffer(GL_FRAMEBUFFER, name);
    EXPECT_INT(get_integer(GL_DRAW_BUFFER1), COLOR1);
    EXPECT_INT(get_integer(GL_READ_BUFFER), GL_NONE);
}

TEST(labels, CORE, "Framebuffers and renderbuffers have labels")
{
    GLuint framebuffer = bind_new_framebuffer(GL_FRAMEBUFFER);
    GLuint renderbuffer = bind_new_renderbuffer(GL_R8, 1, 1);
    char label[16] = "";
    EXPECT_OK(gl.ObjectLabel(GL_FRAMEBUFFER, framebuffer, -1, "scene"));
    EXPECT_OK(gl.ObjectLabel(GL_RENDERBUFFER, renderbuffer, -1, "mask"));
    gl.GetObjectLabel(GL_FRAMEBUFFER, framebuffer, sizeof label, NULL, label);
    EXPECT_CONTAINS(label, "scene");
    gl.GetObjectLabel(GL_RENDERBUFFER, renderbuffer, sizeof label, NULL, label);
    EXPECT_CONTAINS(label, "mask");
}
