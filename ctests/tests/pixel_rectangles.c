/* glDrawPixels, glCopyPixels, glBitmap and the polygon stipple. */
#include "harness/canvas.h"
#include "harness/fixtures.h"

#include <math.h>

enum { SIDE = 8 };
#define RED 0xFF0000FFu
#define GREEN 0x00FF00FFu
#define BLUE 0x0000FFFFu
#define WHITE 0xFFFFFFFFu

static void draw_square(void)
{
    gl.DrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, (GLuint[]){RED, GREEN, BLUE, WHITE});
}

TEST(zoom, COMPAT, "Each pixel covers the centres in its zoomed rectangle")
{
    open_canvas(SIDE, SIDE);
    gl.WindowPos2f(1, 7);
    gl.PixelZoom(2, -3);
    EXPECT_OK(draw_square());
    EXPECT_AREA(1, 4, 2, 3, RED, 0);
    EXPECT_AREA(3, 4, 2, 3, GREEN, 0);
    EXPECT_AREA(1, 1, 2, 3, BLUE, 0);
    EXPECT_AREA(3, 1, 2, 3, WHITE, 0);
    EXPECT_INT(count_pixels(0), SIDE * SIDE - 24);
}

TEST(invariance, COMPAT | TEXELGL, "A test that all fragments pass moves and changes no pixel")
{
    open_canvas(SIDE, SIDE);
    const void *image = random_bytes(5 * 6 * 4);
    for (int round = 0; round < 200; round++) {
        GLfloat x = floorf((GLfloat)random_between(-24, 36)) / 4,
                y = floorf((GLfloat)random_between(-28, 60)) / 4;
        describe("at (%g, %g), round %d", x, y, round);
        gl.WindowPos2f(x, y);
        gl.PixelZoom(1, round % 2 ? -1 : 1);
        const uint32_t *drawn[2];
        for (int tests = 0; tests < 2; tests++) {
            (tests ? gl.Enable : gl.Disable)(GL_ALPHA_TEST);
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.DrawPixels(5, 6, GL_RGBA, GL_UNSIGNED_BYTE, image);
            drawn[tests] = canvas_pixels();
        }
        EXPECT_BYTES(drawn[0], drawn[1], SIDE * SIDE * 4);
    }
}

TEST(wild_placement, COMPAT | TEXELGL, "A zoom or a position that is huge or NaN is harmless")
{
    open_canvas(SIDE, SIDE);
    const GLfloat values[] = {0, 1, -1, 1e-30f, 3e9f, -3e38f, INFINITY, NAN};
    for (int i = 0; i < COUNT(values) * COUNT(values); i++) {
        GLfloat place = values[i / COUNT(values)], zoom = values[i % COUNT(values)];
        describe("position %g, zoom %g", place, zoom);
        gl.WindowPos2f(place, place);
        gl.PixelZoom(zoom, zoom);
        EXPECT_OK(draw_square());
        EXPECT_OK(gl.CopyPixels(-5, -5, 2000000000, 2000000000, GL_COLOR));
        EXPECT_OK(gl.Bitmap(1, 1, zoom, zoom, zoom, zoom, (GLubyte[]){0x80}));
    }
}

TEST(invalid_position, COMPAT, "At an invalid raster position nothing is drawn, and nothing moves")
{
    open_canvas(SIDE, SIDE);
    gl.RasterPos2f(-1.1f, 0);
    EXPECT_OK(draw_square());
    EXPECT_OK(gl.Bitmap(1, 1, 0, 0, 4, 0, (GLubyte[]){0x80}));
    EXPECT_OK(gl.Bitmap(1, 1, 0, 0, 4, 0, (GLubyte[]){0x80}));
    EXPECT_INT(count_pixels(0), SIDE * SIDE);
}

TEST(depth_and_stencil, COMPAT, "Depths are tested, and stencil indices only masked")
{
    open_canvas(2, 1);
    gl.Enable(GL_DEPTH_TEST);
    gl.DrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.5f, 1});
    EXPECT_PIXEL(0, 0, WHITE, 0);
    EXPECT_PIXEL(1, 0, 0, 0);
    gl.StencilMask(0xF0);
    gl.DrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){0x12, 0x34});
    GLubyte indices[2];
    gl.ReadPixels(0, 0, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indices);
    EXPECT_BYTES(indices, ((GLubyte[]){0x10, 0x30}), 2);
}

TEST(integers, COMPAT, "GL_INVALID_OPERATION: an integer format, whatever the type")
{
    open_canvas(1, 1);
    const GLuint pixel[4] = {0};
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DrawPixels(1, 1, GL_RGBA_INTEGER, GL_INT, pixel));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.DrawPixels(1, 1, GL_RGBA_INTEGER, GL_FLOAT, pixel));
}

TEST(overlapping_copy, COMPAT, "glCopyPixels reads the whole rectangle before it writes")
{
    open_canvas(SIDE, SIDE);
    draw_square();
    gl.WindowPos2f(1, 1);
    EXPECT_OK(gl.CopyPixels(0, 0, 2, 2, GL_COLOR));
    EXPECT_PIXEL(1, 1, RED, 0);
    EXPECT_PIXEL(2, 1, GREEN, 0);
    EXPECT_PIXEL(2, 2, WHITE, 0);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.CopyPixels(0, 0, 1, 1, GL_RGBA));
}

TEST(bitmap, COMPAT, "A bitmap obeys the unpack state, has the raster colour, and moves on")
{
    open_canvas(SIDE, SIDE);
    gl.Color4f(0, 1, 0, 1);
    gl.WindowPos2f(2, 3);
    gl.Color4f(1, 0, 0, 1);
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    const GLubyte rows[] = {0x03, 0, 0, 0, 0x0C};
    EXPECT_OK(gl.Bitmap(2, 2, 1, 2, 3, 1, rows));
    EXPECT_OK(gl.Bitmap(0, 0, 0, 0, 1, 0, NULL));
    EXPECT_OK(gl.Bitmap(1, 1, 0, 0, 0, 0, rows));
    EXPECT_PIXEL(1, 1, GREEN, 0);
    EXPECT_PIXEL(2, 2, GREEN, 0);
    EXPECT_PIXEL(6, 4, GREEN, 0);
    EXPECT_INT(count_pixels(GREEN), 3);
}

TEST(stipple, COMPAT, "The polygon stipple passes through the pixel store both ways")
{
    open_pixel_canvas(SIDE, SIDE);
    GLubyte pattern[128] = {[4] = 0x04}, read[128];
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    gl.PolygonStipple(pattern);
    gl.GetPolygonStipple(read);
    pattern[4] = 0x20;
    EXPECT_BYTES(read, pattern, sizeof read);
    gl.Enable(GL_POLYGON_STIPPLE);
    gl.Rectf(0, 0, SIDE, SIDE);
    EXPECT_PIXEL(2, 1, WHITE, 0);
    EXPECT_INT(count_pixels(WHITE), 1);
}
