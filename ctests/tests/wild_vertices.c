/* NaN, infinite, huge and denormal numbers in vertices, matrices and the state of drawing. */
#include "harness/canvas.h"
#include "harness/fixtures.h"
#include "harness/test.h"
#include "model/framebuffers.h"

#include <float.h>
#include <limits.h>
#include <math.h>

/* More than a tile each way, and no whole number of blocks. */
enum { WIDTH = 141, HEIGHT = 37, ALL = WIDTH * HEIGHT };
static const uint32_t WHITE = 0xffffffff;
static const float NOT_FINITE[] = {NAN, INFINITY, -INFINITY};
static const float WILD[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 3e9f, 1e-42f};

static void clear(void)
{
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

static const struct primitive {
    const char *name;
    GLenum mode;
    int vertices;
} PRIMITIVES[] = {{NAMED(GL_POINTS), 1}, {NAMED(GL_LINES), 2}, {NAMED(GL_TRIANGLES), 3}, {0}};

/* One component of the first vertex is `value`. */
static void give_vertices(int count, int component, float value)
{
    float corners[][4] = {{-0.5f, -0.5f, 0, 1}, {0.5f, -0.5f, 0, 1}, {0, 0.5f, 0, 1}};
    corners[0][component] = value;
    for (int i = 0; i < count; i++)
        gl.Vertex4f(corners[i][0], corners[i][1], corners[i][2], corners[i][3]);
}

static void draw_primitive(const struct primitive *primitive)
{
    gl.Begin(primitive->mode);
    give_vertices(primitive->vertices, 2, 0);
    gl.End();
}

TEST_EACH(positions, COMPAT | TEXELGL, primitive, row, PRIMITIVES,
          "A primitive with a position that is not finite is dropped, and its neighbours are not")
{
    open_canvas(WIDTH, HEIGHT);
    draw_primitive(row);
    const uint32_t *alone = canvas_pixels();
    REQUIRE(count_pixels(WHITE) > 0, "nothing is drawn");
    for (int component = 0; component < 4; component++)
        for (int i = 0; i < COUNT(NOT_FINITE); i++) {
            describe("component %d is %g", component, NOT_FINITE[i]);
            clear();
            gl.Begin(row->mode);
            give_vertices(row->vertices, 2, 0);
            gl.Color3ub(255, 0, 0);
            give_vertices(row->vertices, component, NOT_FINITE[i]);
            gl.Color3ub(255, 255, 255);
            gl.End();
            EXPECT_BYTES(canvas_pixels(), alone, 4 * ALL);
        }
}

TEST_EACH(matrices, COMPAT | TEXELGL, primitive, row, PRIMITIVES,
          "Nothing is drawn under a matrix with an entry that is not finite")
{
    open_canvas(WIDTH, HEIGHT);
    gl.Enable(GL_LIGHTING);
    for (int entry = 0; entry < 16; entry++)
        for (int i = 0; i < COUNT(NOT_FINITE); i++) {
            float matrix[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
            matrix[entry] = NOT_FINITE[i];
            gl.LoadMatrixf(matrix);
            EXPECT_OK(draw_primitive(row));
        }
    EXPECT_INT(count_pixels(0), ALL);
}

TEST(huge_positions, COMPAT | TEXELGL, "A primitive of any finite size is clipped, not lost")
{
    static const float SIZES[] = {10, 3e4f, 3e9f, 1e20f, FLT_MAX};
    open_canvas(WIDTH, HEIGHT);
    for (int i = 0; i < COUNT(SIZES); i++) {
        float far = SIZES[i];
        describe("%g", far);
        clear();
        gl.Rectf(-far, -far, far, far);
        EXPECT_INT(count_pixels(WHITE), ALL);
        clear();
        gl.Begin(GL_LINES);
        gl.Vertex2f(-far, 0.01f);
        gl.Vertex2f(far, 0.01f);
        gl.End();
        EXPECT_AREA(0, HEIGHT / 2, WIDTH, 1, WHITE, 0);
        EXPECT_INT(count_pixels(WHITE), WIDTH);
    }
}

TEST(colours, COMPAT | TEXELGL, "A colour is clamped however large it is, and NaN is 0")
{
    open_canvas(WIDTH, HEIGHT);
    gl.Color4f(NAN, INFINITY, -INFINITY, FLT_MAX);
    gl.Rectf(-1, -1, 1, 1);
    EXPECT_INT(count_pixels(0x00ff00ff), ALL);
    gl.ClearColor(INFINITY, NAN, 1e-42f, -INFINITY);
    clear();
    EXPECT_INT(count_pixels(0xff000000), ALL);
}

TEST(sizes, COMPAT | TEXELGL, "Points and lines stop growing at 255 pixels")
{
    static const float SIZES[] = {256, 3e9f, FLT_MAX, INFINITY};
    open_canvas(300, 300);
    for (int i = 0; i < COUNT(SIZES); i++) {
        describe("%g", SIZES[i]);
        EXPECT_OK(gl.PointSize(SIZES[i]));
        EXPECT_OK(gl.LineWidth(SIZES[i]));
        for (int count = 1; count <= 2; count++) {
            clear();
            gl.Begin(count == 1 ? GL_POINTS : GL_LINES);
            gl.Vertex2f(0, 0);
            gl.Vertex2f(count == 1 ? 0 : 0.5f, 0);
            gl.End();
            EXPECT_INT(count_pixels(WHITE), 255 * (count == 1 ? 255 : 75));
        }
    }
}

TEST(boxes, COMPAT | TEXELGL, "A viewport or a scissor box may lie anywhere that integers reach")
{
    static const struct {
        int origin, side, scissored;
    } BOXES[] = {{INT_MAX, INT_MAX, 0}, {INT_MIN, INT_MAX, 0},
                 {INT_MIN, 0, 0},       {0, 0, 0},
                 {-1, INT_MAX, ALL},    {1, INT_MAX, (WIDTH - 1) * (HEIGHT - 1)}};
    open_canvas(WIDTH, HEIGHT);
    for (int i = 0; i < COUNT(BOXES); i++) {
        int origin = BOXES[i].origin, side = BOXES[i].side;
        describe("from %d, %d long", origin, side);
        clear();
        gl.Viewport(origin, origin, side, side);
        EXPECT_OK(gl.Rectf(-1, -1, 1, 1));
        EXPECT_INT(count_pixels(WHITE), BOXES[i].scissored);
        clear();
        gl.Viewport(0, 0, WIDTH, HEIGHT);
        gl.Scissor(origin, origin, side, side);
        gl.Enable(GL_SCISSOR_TEST);
        EXPECT_OK(gl.Rectf(-1, -1, 1, 1));
        gl.Disable(GL_SCISSOR_TEST);
        EXPECT_INT(count_pixels(WHITE), BOXES[i].scissored);
    }
}

TEST(zooms, COMPAT | TEXELGL, "A zoom that is not finite draws nothing; a huge one covers all")
{
    const uint32_t pixels[] = {WHITE, 0, 0, 0};
    open_canvas(WIDTH, HEIGHT);
    for (int i = 0; i < COUNT(WILD); i++) {
        describe("%g", WILD[i]);
        clear();
        gl.PixelZoom(WILD[i], WILD[i]);
        EXPECT_OK(gl.DrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels));
        EXPECT_OK(gl.CopyPixels(0, 0, 2, 2, GL_COLOR));
        EXPECT_INT(count_pixels(WHITE), isfinite(WILD[i]) && WILD[i] > 1 ? ALL : 0);
    }
}

TEST(raster_positions, COMPAT | TEXELGL, "Rectangles at a wild raster position miss the window")
{
    const uint32_t pixel = WHITE;
    open_canvas(WIDTH, HEIGHT);
    for (int i = 0; i < COUNT(WILD) - 1; i++) {
        describe("%g", WILD[i]);
        gl.WindowPos2f(WILD[i], WILD[i]);
        EXPECT_OK(gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel));
        EXPECT_OK(gl.Bitmap(8, 1, 0, 0, 0, 0, (const GLubyte *)&pixel));
        gl.WindowPos2f(0, 0);
        EXPECT_OK(gl.Bitmap(8, 1, WILD[i], WILD[i], WILD[i], 0, (const GLubyte *)&pixel));
        EXPECT_OK(gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel));
        EXPECT_INT(count_pixels(0), ALL);
    }
}

TEST(cleared_depth, COMPAT | TEXELGL, "A float depth buffer that is cleared to NaN holds 0")
{
    float depth = 0.5f;
    bind_framebuffer_of(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT,
                        row_of(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, 1, &depth));
    gl.Viewport(0, 0, 1, 1);
    gl.ClearBufferfv(GL_DEPTH, 0, &NOT_FINITE[0]);
    gl.Enable(GL_DEPTH_TEST);
    gl.Rectf(-1, -1, 1, 1);
    EXPECT_OK(gl.GetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth));
    EXPECT_NEAR(depth, 0, 0);
}

static void set_fog(const float *value)
{
    gl.Enable(GL_FOG);
    gl.Fogi(GL_FOG_MODE, *value > 0 ? GL_EXP2 : GL_LINEAR);
    gl.Fogf(*value > 0 ? GL_FOG_DENSITY : GL_FOG_END, *value);
    gl.Fogfv(GL_FOG_COLOR, value);
}

static void set_light(const float *value)
{
    gl.Enable(GL_LIGHTING);
    gl.Enable(GL_LIGHT0);
    gl.Enable(GL_NORMALIZE);
    gl.Lightfv(GL_LIGHT0, GL_POSITION, value);
    gl.Lightfv(GL_LIGHT0, GL_SPOT_DIRECTION, value);
    gl.Materialfv(GL_FRONT, GL_SPECULAR, value);
    gl.Normal3f(*value, 0, 1);
}

static void set_offset(const float *value)
{
    gl.Enable(GL_POLYGON_OFFSET_FILL);
    gl.Enable(GL_POLYGON_OFFSET_LINE);
    gl.PolygonOffset(*value, *value);
}

static void set_depth_range(const float *value)
{
    gl.DepthRange(*value, -*value);
}

static void set_references(const float *value)
{
    gl.Enable(GL_ALPHA_TEST);
    gl.AlphaFunc(GL_ALWAYS, *value);
    gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, value);
}

static const struct setting {
    const char *name;
    void (*set)(const float *value);
} SETTINGS[] = {{"fog", set_fog},
                {"light", set_light},
                {"offset", set_offset},
                {"depth_range", set_depth_range},
                {"references", set_references},
                {0}};

/* The fragments of a sloping triangle, filled and outlined. */
static GLuint64 count_fragments(void)
{
    GLuint query;
    GLuint64 count = 0;
    gl.GenQueries(1, &query);
    gl.BeginQuery(GL_SAMPLES_PASSED, query);
    for (int pass = 0; pass < 2; pass++) {
        gl.PolygonMode(GL_FRONT_AND_BACK, pass ? GL_LINE : GL_FILL);
        gl.Begin(GL_TRIANGLES);
        give_vertices(3, 2, 0.75f);
        gl.End();
    }
    gl.EndQuery(GL_SAMPLES_PASSED);
    EXPECT_OK(gl.GetQueryObjectui64v(query, GL_QUERY_RESULT, &count));
    return count;
}

TEST_EACH(state, COMPAT | TEXELGL, setting, row, SETTINGS,
          "State that decides colours and depths never decides which fragments there are")
{
    open_canvas(WIDTH, HEIGHT);
    gl.Enable(GL_DEPTH_TEST);
    gl.DepthFunc(GL_ALWAYS);
    GLuint64 tame = count_fragments();
    REQUIRE(tame > 0, "nothing is drawn");
    for (int i = 0; i < COUNT(WILD); i++) {
        describe("%g", WILD[i]);
        EXPECT_OK(row->set((const float[]){WILD[i], WILD[i], WILD[i], WILD[i]}));
        EXPECT_INT(count_fragments(), tame);
    }
}

TEST(clip_planes, COMPAT | TEXELGL, "A plane's size does not matter, and NaN leaves nothing inside")
{
    static const double FACTORS[] = {1e-30, 1, 1e30, NAN};
    open_canvas(WIDTH - 1, HEIGHT);
    gl.Enable(GL_CLIP_PLANE0);
    for (int i = 0; i < COUNT(FACTORS); i++) {
        describe("%g", FACTORS[i]);
        clear();
        gl.ClipPlane(GL_CLIP_PLANE0, (const double[]){FACTORS[i], 0, 0, 0});
        gl.Rectf(-1, -1, 1, 1);
        EXPECT_INT(count_pixels(WHITE), isnan(FACTORS[i]) ? 0 : WIDTH / 2 * HEIGHT);
    }
}
