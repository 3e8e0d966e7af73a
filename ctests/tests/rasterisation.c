/* Which pixels primitives cover, and with what (chapter 14). */
#include "harness/canvas.h"
#include "harness/test.h"

#include <math.h>

enum { SIDE = 160 };
static const uint32_t WHITE = 0xffffffff, RED = 0xff0000ff;

static void draw(GLenum mode, int count, const float points[][3])
{
    gl.Begin(mode);
    for (int i = 0; i < count; i++)
        gl.Vertex3f(points[i][0], points[i][1], points[i][2]);
    gl.End();
}

static double total_alpha(void)
{
    const uint32_t *pixels = canvas_pixels();
    double sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++)
        sum += (pixels[i] & 255) / 255.0;
    return sum;
}

TEST(shared_edges, COMPAT, "Triangles that share an edge cover each pixel along it exactly once")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_ONE, GL_ONE);
    gl.Color4f(0.2f, 0.2f, 0.2f, 0.2f);
    gl.Begin(GL_TRIANGLE_FAN);
    gl.Vertex3f(70.5f, 64.5f, 0);
    for (int spoke = 0; spoke <= 96; spoke++) {
        double angle = spoke % 96 * M_PI / 48;
        gl.Vertex3f(70.5f + (float)round(300 * cos(angle)), 64.5f + (float)round(300 * sin(angle)),
                    0);
    }
    gl.End();
    EXPECT_INT(count_pixels(0x33333333), SIDE * SIDE);
}

TEST(perspective, COMPAT, "Colours are interpolated in eye space, not in the window")
{
    open_canvas(SIDE, SIDE);
    gl.Begin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        float is_right = (float)(corner / 2), w = 1 + 3 * is_right;
        gl.Color4f(is_right, 0, 0, 1);
        gl.Vertex4f((2 * is_right - 1) * w, corner % 2 ? w : -w, 0, w);
    }
    gl.End();
    for (int x = 0; x < SIDE; x += 13) {
        double along = (x + 0.5) / SIDE, red = along / 4 / (1 - along + along / 4);
        EXPECT_AREA(x, 0, 1, SIDE, (uint32_t)lround(255 * red) << 24 | 255, 1);
    }
}

TEST(line_ends, COMPAT, "A line covers the pixel of its first end, and not that of its last")
{
    open_pixel_canvas(SIDE, SIDE);
    draw(GL_LINES, 4,
         (const float[][3]){{10.5f, 5.5f}, {150.5f, 45.5f}, {3.5f, 90.5f}, {3.5f, 20.5f}});
    EXPECT_INT(count_pixels(WHITE), 140 + 70);
    EXPECT_PIXEL(10, 5, WHITE, 0);
    EXPECT_PIXEL(150, 45, 0, 0);
    EXPECT_AREA(3, 21, 1, 70, WHITE, 0);
}

TEST(wide_stipple, COMPAT, "A stipple repeats each bit, and covers the whole width of a line")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.LineWidth(3);
    gl.LineStipple(2, 0x00f1);
    gl.Enable(GL_LINE_STIPPLE);
    draw(GL_LINES, 2, (const float[][3]){{8.5f, 31.5f}, {136.5f, 31.5f}});
    for (int step = 0; step < 128; step++)
        EXPECT_AREA(8 + step, 30, 1, 3, 0x00f1 >> step / 2 % 16 & 1 ? WHITE : 0, 0);
    EXPECT_INT(count_pixels(WHITE), 3 * 4 * 10);
}

TEST(point_sizes, COMPAT, "An odd point is centred on a pixel, and an even one on a corner")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.PointSize(5);
    draw(GL_POINTS, 1, (const float[][3]){{127.8f, 31.2f}});
    gl.PointSize(4);
    draw(GL_POINTS, 1, (const float[][3]){{20.8f, 20.2f}});
    EXPECT_AREA(125, 29, 5, 5, WHITE, 0);
    EXPECT_AREA(19, 18, 4, 4, WHITE, 0);
    EXPECT_INT(count_pixels(WHITE), 25 + 16);
}

static const struct smooth {
    const char *name;
    GLenum capability, mode;
    int count;
    double area;
} smooths[] = {
    {"point", GL_POINT_SMOOTH, GL_POINTS, 1, M_PI * 9},
    {"line", GL_LINE_SMOOTH, GL_LINES, 2, 100 * 2.5},
    {"polygon", GL_POLYGON_SMOOTH, GL_TRIANGLES, 3, 100 * 50 / 2},
    {0},
};

TEST_EACH(smooth, COMPAT | TEXELGL, smooth, smooth, smooths,
          "The coverage of a smooth primitive, in alpha, adds up to its area")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.PointSize(6);
    gl.LineWidth(2.5f);
    gl.Enable(smooth->capability);
    draw(smooth->mode, smooth->count,
         (const float[][3]){{60.3f, 30.1f}, {140.3f, 90.1f}, {30.3f, 70.1f}});
    EXPECT_NEAR(total_alpha(), smooth->area, 1);
    EXPECT_TRUE(count_pixels(WHITE) + count_pixels(0) < SIDE * SIDE);
}

static double smooth_coverage(GLenum mode, float size)
{
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.PointSize(size);
    gl.LineWidth(size);
    draw(mode, 2, (const float[][3]){{60.5f, 30.5f}, {140.5f, 90.5f}});
    return total_alpha();
}

TEST(smooth_below_range, COMPAT | TEXELGL,
     "A smooth line or point below the supported range has the least supported size")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_POINT_SMOOTH);
    gl.Enable(GL_LINE_SMOOTH);
    GLfloat sizes[2], widths[2];
    gl.GetFloatv(GL_POINT_SIZE_RANGE, sizes);
    gl.GetFloatv(GL_LINE_WIDTH_RANGE, widths);
    EXPECT_NEAR(smooth_coverage(GL_LINES, widths[0] / 2), 100 * widths[0], 1);
    EXPECT_NEAR(smooth_coverage(GL_POINTS, sizes[0] / 2), 2 * M_PI / 4 * sizes[0] * sizes[0], 0.5);
}

TEST(offset, COMPAT, "One unit of polygon offset tells a polygon from its twin")
{
    static const float slope[][3] = {{0, 0, -0.9f}, {400, 0, 0.3f}, {0, 400, 0.8f}};
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_DEPTH_TEST);
    draw(GL_TRIANGLES, 3, slope);
    gl.Color4f(1, 0, 0, 1);
    draw(GL_TRIANGLES, 3, slope);
    EXPECT_INT(count_pixels(RED), 0);
    gl.Enable(GL_POLYGON_OFFSET_FILL);
    gl.PolygonOffset(0, -1);
    draw(GL_TRIANGLES, 3, slope);
    EXPECT_INT(count_pixels(RED), SIDE * SIDE);
}

static const struct fog {
    const char *name;
    GLenum mode;
    double clarity;
} fogs[] = {{NAMED(GL_LINEAR), 0.25}, {NAMED(GL_EXP), 0.2231}, {NAMED(GL_EXP2), 0.1054}, {0}};

TEST_EACH(fog, COMPAT, fog, fog, fogs, "Fog mixes its colour in by the distance, and leaves alpha")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_FOG);
    gl.Fogf(GL_FOG_MODE, (float)fog->mode);
    gl.Fogf(GL_FOG_DENSITY, 2);
    gl.Fogfv(GL_FOG_COLOR, (const float[]){0, 1, 0, 0});
    gl.Color4f(1, 0, 0, 1);
    draw(GL_TRIANGLES, 3, (const float[][3]){{0, 0, -0.75f}, {400, 0, -0.75f}, {0, 400, -0.75f}});
    uint32_t red = (uint32_t)lround(255 * fog->clarity);
    EXPECT_AREA(0, 0, SIDE, SIDE, red << 24 | (255 - red) << 16 | 255, 1);
}
