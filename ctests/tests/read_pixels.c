/* glReadPixels (section 18.2). */
#include "harness/canvas.h"
#include "model/framebuffers.h"

#include <limits.h>

static void read_from_floats(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    GLfloat texel[4] = {red, green, blue, alpha};
    bind_framebuffer_of(READ, COLOR0, row_of(GL_RGBA32F, GL_RGBA, GL_FLOAT, 1, texel));
}

static GLfloat read_float(GLenum format)
{
    GLfloat value = -100;
    EXPECT_OK(gl.ReadPixels(0, 0, 1, 1, format, GL_FLOAT, &value));
    return value;
}

/* A 2x2 framebuffer whose reds are 1 and 2 below, and 3 and 4 above. */
static void read_from_square(void)
{
    struct image image = row_of(GL_R8, GL_RED, GL_UNSIGNED_BYTE, 2, (GLubyte[]){1, 2, 3, 4});
    image.size.axis[1] = 2;
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.PixelStorei(GL_PACK_ALIGNMENT, 1);
    bind_framebuffer_of(READ, COLOR0, image);
}

TEST(outside, BOTH, "Pixels outside the framebuffer are left alone, however far they lie")
{
    read_from_square();
    GLubyte *read = before_guard_page(6), no = UNTOUCHED;
    EXPECT_OK(gl.ReadPixels(INT_MIN, INT_MIN, 3, 2, GL_RED, GL_UNSIGNED_BYTE, read));
    EXPECT_OK(gl.ReadPixels(-1, 1, 3, 2, GL_RED, GL_UNSIGNED_BYTE, read));
    EXPECT_BYTES(read, ((GLubyte[]){no, 3, 4, no, no, no}), 6);
}

TEST(pack_state, BOTH, "The pack state and a pack buffer place the pixels")
{
    read_from_square();
    GLubyte read[8] = {0};
    GLuint buffer;
    gl.GenBuffers(1, &buffer);
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    gl.BufferData(GL_PIXEL_PACK_BUFFER, sizeof read, read, GL_STREAM_READ);
    gl.PixelStorei(GL_PACK_ROW_LENGTH, 4);
    gl.PixelStorei(GL_PACK_SKIP_PIXELS, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.ReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, (void *)2));
    EXPECT_OK(gl.ReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, (void *)1));
    gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, sizeof read, read);
    EXPECT_BYTES(read, ((GLubyte[]){0, 0, 1, 2, 0, 0, 3, 4}), sizeof read);
}

TEST(inverted, BOTH, "GL_PACK_INVERT_MESA packs the top row first")
{
    need_extension("GL_MESA_pack_invert");
    read_from_square();
    gl.PixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
    GLubyte read[4];
    gl.ReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, read);
    EXPECT_BYTES(read, ((GLubyte[]){3, 4, 1, 2}), sizeof read);
}

TEST(luminance, COMPAT, "Luminance is the sum of red, green and blue, after pixel transfer")
{
    read_from_floats(0.125f, 0.25f, 1, 1);
    EXPECT_NEAR(read_float(GL_LUMINANCE), 1.375, 0);
    gl.PixelTransferf(GL_GREEN_SCALE, 2);
    EXPECT_NEAR(read_float(GL_LUMINANCE), 1.625, 0);
    gl.ClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    EXPECT_NEAR(read_float(GL_LUMINANCE), 1, 0);
}

TEST(clamping, BOTH, "Floats are clamped only if GL_CLAMP_READ_COLOR asks")
{
    read_from_floats(-2, 3, 0, 1);
    EXPECT_NEAR(read_float(GL_RED), -2, 0);
    gl.ClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    EXPECT_NEAR(read_float(GL_RED), 0, 0);
    EXPECT_NEAR(read_float(GL_GREEN), 1, 0);
}

TEST(depth_and_stencil, COMPAT, "Depth and stencil are read together, each through its transfer")
{
    gl.ClearStencil(3);
    open_canvas(1, 1);
    gl.PixelTransferf(GL_DEPTH_SCALE, 0.25f);
    gl.PixelTransferi(GL_INDEX_SHIFT, 2);
    GLuint packed = 0;
    EXPECT_OK(gl.ReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed));
    EXPECT_NEAR(packed >> 8, 0x400000, 1);
    EXPECT_INT(packed & 0xFF, 12);
}

TEST(errors, BOTH, "The read framebuffer must be complete, and hold what the format asks for")
{
    GLuint read[4];
    read_from_floats(0, 0, 0, 0);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.ReadPixels(0, 0, -1, 1, GL_RED, GL_FLOAT, read));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ReadPixels(0, 0, 1, 1, GL_RED_INTEGER, GL_INT, read));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_INT, read));
    gl.ReadBuffer(GL_NONE);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.ReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, read));
    bind_new_framebuffer(READ);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION,
                 gl.ReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, read));
}
