/* glClear, glClearBuffer and the accumulation buffer (sections 17.4.3 and 17.4.5). */
#include "harness/canvas.h"
#include "model/framebuffers.h"

static GLfloat depth_at(int x, int y)
{
    GLfloat depth = -1;
    gl.ReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

static GLubyte stencil_at(int x, int y)
{
    GLubyte index = UNTOUCHED;
    gl.ReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &index);
    return index;
}

static void clear_to(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    gl.ClearColor(red, green, blue, alpha);
    gl.Clear(GL_COLOR_BUFFER_BIT);
}

TEST(scissor_and_masks, BOTH, "A clear obeys the scissor box and the write masks")
{
    open_canvas(8, 8);
    gl.Enable(GL_SCISSOR_TEST);
    gl.Scissor(-2, 3, 5, 100);
    gl.ColorMask(1, 0, 1, 0);
    gl.StencilMask(0x0F);
    gl.ClearColor(2, 1, 0.2f, 1);
    gl.ClearDepth(0.25);
    gl.ClearStencil(0x1A7);
    EXPECT_OK(gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT));
    EXPECT_AREA(0, 3, 3, 5, 0xFF003300, 0);
    EXPECT_INT(count_pixels(0), 64 - 15);
    EXPECT_NEAR(depth_at(2, 3), 0.25, 1e-6);
    EXPECT_NEAR(depth_at(3, 3), 1, 0);
    EXPECT_INT(stencil_at(2, 3), 0x07);
    EXPECT_INT(stencil_at(2, 2), 0);
    gl.DepthMask(GL_FALSE);
    gl.ClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 2);
    EXPECT_NEAR(depth_at(2, 3), 0.25, 1e-6);
    EXPECT_INT(stencil_at(2, 3), 2);
}

TEST(no_fragment_operations, COMPAT, "Tests and blending leave a clear alone; discarding stops it")
{
    open_canvas(2, 2);
    gl.Enable(GL_BLEND), gl.BlendFunc(GL_ZERO, GL_ZERO);
    gl.Enable(GL_ALPHA_TEST), gl.AlphaFunc(GL_NEVER, 0);
    clear_to(0, 1, 0, 1);
    gl.Enable(GL_RASTERIZER_DISCARD);
    clear_to(1, 0, 0, 1);
    EXPECT_AREA(0, 0, 2, 2, 0x00FF00FF, 0);
}

TEST(each_draw_buffer, BOTH, "glClearBuffer clears one draw buffer, in that buffer's own type")
{
    GLint signed_texel[4] = {0}, given[4] = {-2000000001, 1, 2, 3};
    GLfloat float_texel[4] = {0}, colour[4] = {-1.5f, 300, 0.5f, 2};
    bind_framebuffer_of(GL_FRAMEBUFFER, COLOR0,
                        row_of(GL_RGBA32I, GL_RGBA_INTEGER, GL_INT, 1, signed_texel));
    attach_image(GL_FRAMEBUFFER, COLOR0 + 1, row_of(GL_RGBA32F, GL_RGBA, GL_FLOAT, 1, float_texel));
    gl.DrawBuffers(3, (GLenum[]){COLOR0 + 1, GL_NONE, COLOR0});
    gl.ColorMaski(0, 1, 1, 1, 0);
    EXPECT_OK(gl.ClearBufferiv(GL_COLOR, 2, given));
    EXPECT_OK(gl.ClearBufferfv(GL_COLOR, 0, colour));
    EXPECT_OK(gl.ClearBufferfv(GL_COLOR, 1, (GLfloat[]){9, 9, 9, 9}));
    gl.ReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, signed_texel);
    EXPECT_BYTES(signed_texel, given, sizeof given);
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, float_texel);
    colour[3] = 0;
    EXPECT_BYTES(float_texel, colour, sizeof colour);
}

TEST(layers, BOTH, "A clear reaches every layer of a layered attachment")
{
    GLubyte texels[3][4] = {{0}};
    GLuint texture;
    gl.GenTextures(1, &texture);
    gl.BindTexture(GL_TEXTURE_2D_ARRAY, texture);
    gl.TexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    bind_new_framebuffer(DRAW);
    gl.FramebufferTexture(DRAW, COLOR0, texture, 0);
    EXPECT_OK(clear_to(1, 0, 0, 0));
    gl.GetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EXPECT_BYTES(texels, ((GLubyte[3][4]){{255}, {255}, {255}}), sizeof texels);
}

TEST(named_framebuffer, BOTH, "glClearNamedFramebuffer leaves the bound framebuffer alone")
{
    open_canvas(1, 1);
    GLubyte texel[4] = {0};
    GLuint other = bind_new_framebuffer(DRAW);
    attach_image(DRAW, COLOR0, row_of(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 1, texel));
    gl.BindFramebuffer(DRAW, 0);
    EXPECT_OK(gl.ClearNamedFramebufferfv(other, GL_COLOR, 0, (GLfloat[]){1, 0, 0, 1}));
    EXPECT_PIXEL(0, 0, 0, 0);
    clear_to(0, 0, 1, 1);
    EXPECT_PIXEL(0, 0, 0x0000FFFF, 0);
    gl.BindFramebuffer(READ, other);
    EXPECT_PIXEL(0, 0, 0xFF0000FF, 0);
}

TEST(errors, BOTH, "A clear needs known buffers, and a complete framebuffer")
{
    open_canvas(1, 1);
    GLfloat floats[4] = {0};
    EXPECT_ERROR(GL_INVALID_VALUE, gl.Clear(GL_COLOR_BUFFER_BIT | GL_FOG_BIT));
    EXPECT_ERROR(is_core() ? GL_INVALID_VALUE : GL_NO_ERROR, gl.Clear(GL_ACCUM_BUFFER_BIT));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ClearBufferfv(GL_STENCIL, 0, floats));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.ClearBufferuiv(GL_DEPTH, 0, (GLuint[4]){0}));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ClearBufferfv(GL_DEPTH, 1, floats));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ClearBufferfv(GL_COLOR, -1, floats));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.ClearBufferfv(GL_COLOR, get_integer(GL_MAX_DRAW_BUFFERS), floats));
    bind_new_framebuffer(DRAW);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, gl.Clear(GL_COLOR_BUFFER_BIT));
}

/* EGL has no way to ask for an accumulation buffer, and other libraries give none unasked. */
TEST(accumulation, COMPAT | TEXELGL, "glAccum sums, scales and returns colours in the scissor box")
{
    open_canvas(4, 4);
    gl.ClearAccum(-0.2f, 0, 0, 0);
    gl.Clear(GL_ACCUM_BUFFER_BIT);
    clear_to(1, 0.4f, 0, 1);
    gl.Accum(GL_ACCUM, 0.5f);
    clear_to(0, 0.4f, 1, 1);
    gl.Accum(GL_ACCUM, 0.25f);
    gl.Accum(GL_MULT, 0.5f);
    gl.Accum(GL_ADD, 0.05f);
    gl.Enable(GL_BLEND), gl.BlendFunc(GL_ZERO, GL_ZERO);
    gl.Enable(GL_SCISSOR_TEST), gl.Scissor(1, 1, 2, 2);
    EXPECT_OK(gl.Accum(GL_RETURN, 2));
    EXPECT_AREA(1, 1, 2, 2, 0x666659D9, 1);
    EXPECT_INT(count_pixels(0x0066FFFF), 12);

    gl.Accum(GL_LOAD, 0.5f);
    gl.ColorMask(1, 0, 0, 0);
    gl.Accum(GL_RETURN, 1);
    EXPECT_AREA(1, 1, 2, 2, 0x336659D9, 1);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Accum(GL_BLEND, 1));
    bind_framebuffer_of(GL_FRAMEBUFFER, COLOR0, colour_image(4, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.Accum(GL_LOAD, 1));
}
