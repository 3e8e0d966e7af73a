/* From vertices to primitives: arrays, lists, lighting, clipping, evaluators and selection. */
#include "harness/canvas.h"
#include "harness/test.h"

#include <math.h>

enum { SIDE = 32 };
static const uint32_t WHITE = 0xffffffff, RED = 0xff0000ff, GREEN = 0x00ff00ff, BLUE = 0x0000ffff;
static const float SQUARE[4][2] = {{0, 0}, {SIDE, 0}, {SIDE, SIDE}, {0, SIDE}};

static void give_square(void)
{
    for (int i = 0; i < 4; i++)
        gl.Vertex2fv(SQUARE[i]);
}

static void draw_square(void)
{
    gl.Begin(GL_QUADS);
    give_square();
    gl.End();
}

static void expect_floats(GLenum pname, int count, const float *expected)
{
    float got[4];
    gl.GetFloatv(pname, got);
    for (int i = 0; i < count; i++)
        EXPECT_NEAR(got[i], expected[i], 1e-4);
}

TEST(current_values, COMPAT, "Integers are fractions in a colour, and whole in a coordinate")
{
    gl.Color3ub(255, 51, 0);
    expect_floats(GL_CURRENT_COLOR, 4, (float[]){1, 0.2f, 0, 1});
    gl.TexCoord2s(-7, 300);
    expect_floats(GL_CURRENT_TEXTURE_COORDS, 4, (float[]){-7, 300, 0, 1});
}

TEST(late_attribute, COMPAT, "A colour first given amid a primitive leaves earlier vertices alone")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.NewList(1, GL_COMPILE);
    gl.Begin(GL_POINTS);
    gl.Vertex2f(1.5f, 1.5f);
    gl.Color3ub(0, 255, 0);
    gl.Vertex2f(3.5f, 1.5f);
    gl.End();
    gl.Color3ub(0, 0, 255);
    gl.EndList();
    gl.Color3ub(255, 0, 0);
    gl.CallList(1);
    EXPECT_PIXEL(1, 1, RED, 0);
    EXPECT_PIXEL(3, 1, GREEN, 0);
    expect_floats(GL_CURRENT_COLOR, 4, (float[]){0, 0, 1, 1});
}

TEST(list_within_primitive, COMPAT, "A list of bare vertices adds to the caller's primitive")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.NewList(1, GL_COMPILE);
    give_square();
    gl.EndList();
    gl.Begin(GL_QUADS);
    gl.CallList(1);
    gl.End();
    EXPECT_INT(count_pixels(WHITE), SIDE * SIDE);
}

TEST(long_fan, COMPAT, "A fan of very many vertices covers each pixel once")
{
    enum { STEPS = 15000 };
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_ONE, GL_ONE);
    gl.Color3ub(16, 0, 0);
    gl.Begin(GL_TRIANGLE_FAN);
    gl.Vertex2f(11.25f, 13.75f);
    for (int i = 0; i <= 4 * STEPS; i++) {
        const float *from = SQUARE[i / STEPS % 4], *to = SQUARE[(i / STEPS + 1) % 4];
        float share = (float)(i % STEPS) / STEPS;
        gl.Vertex2f(from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share);
    }
    gl.End();
    EXPECT_INT(count_pixels(0x100000ff), SIDE * SIDE);
}

TEST(indexed_arrays, COMPAT, "Indices obey base vertex and restart, and a list copies the arrays")
{
    GLshort places[][2] = {{0, 0}, {0, 0}, {8, 0}, {0, 8}, {8, 8}, {0, 16}, {8, 16}, {0, 24}};
    GLubyte colours[8][4], indices[] = {0, 1, 2, 3, 255, 4, 5, 6};
    for (int i = 0; i < 32; i++)
        colours[i / 4][i % 4] = i % 4 < 2 ? 0 : 255;
    open_pixel_canvas(SIDE, SIDE);
    gl.VertexPointer(2, GL_SHORT, 0, places);
    gl.ColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, colours);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    gl.NewList(1, GL_COMPILE);
    gl.DrawArrays(GL_TRIANGLES, 5, 3);
    gl.EndList();
    gl.EnableClientState(GL_COLOR_ARRAY);
    gl.Enable(GL_PRIMITIVE_RESTART);
    gl.PrimitiveRestartIndex(255);
    gl.DrawElementsBaseVertex(GL_TRIANGLE_STRIP, 8, GL_UNSIGNED_BYTE, indices, 1);
    EXPECT_AREA(0, 0, 8, 8, RED, 0);
    EXPECT_AREA(0, 8, 8, 8, 0, 0);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    places[5][0] = places[7][0] = 8;
    gl.Color3ub(0, 255, 0);
    gl.CallList(1);
    EXPECT_PIXEL(1, 17, GREEN, 0);
}

TEST(past_the_buffer, COMPAT | TEXELGL, "A draw stops where its buffer ends")
{
    const GLuint wild[] = {0xfffffff0, 0x7fffffff, 9};
    open_pixel_canvas(SIDE, SIDE);
    gl.BindBuffer(GL_ARRAY_BUFFER, 1);
    gl.BufferData(GL_ARRAY_BUFFER, sizeof SQUARE, SQUARE, GL_STATIC_DRAW);
    gl.InterleavedArrays(GL_V2F, 0, NULL);
    EXPECT_OK(gl.DrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_INT, wild, 0));
    EXPECT_INT(count_pixels(WHITE), 0);
    EXPECT_OK(gl.DrawArrays(GL_QUADS, 0, 0x7fffffff));
    EXPECT_INT(count_pixels(WHITE), SIDE * SIDE);
}

TEST(wild_coordinates, COMPAT | TEXELGL, "Huge coordinates are clipped, and others draw nothing")
{
    const float reaches[] = {NAN, INFINITY, 1e6f, 1e30f};
    open_pixel_canvas(SIDE, SIDE);
    for (int i = 0; i < COUNT(reaches); i++) {
        describe("%g", reaches[i]);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Rectf(-reaches[i], 4, reaches[i], 12);
        EXPECT_INT(count_pixels(WHITE), isfinite(reaches[i]) ? 8 * SIDE : 0);
    }
}

TEST(user_plane, COMPAT, "A clip plane is placed by the matrix of the time that it is given")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.Translatef(8, 0, 0);
    gl.ClipPlane(GL_CLIP_PLANE3, (double[]){-1, 0, 0, 4});
    gl.Translatef(-8, 0, 0);
    gl.Enable(GL_CLIP_PLANE3);
    draw_square();
    EXPECT_AREA(0, 0, 12, SIDE, WHITE, 0);
    EXPECT_INT(count_pixels(WHITE), 12 * SIDE);
}

TEST(lighting_equation, COMPAT,
     "A lit colour is the sum of its ambient, diffuse and specular terms")
{
    open_canvas(SIDE, SIDE);
    gl.Enable(GL_LIGHTING);
    gl.Enable(GL_LIGHT0);
    gl.Lightfv(GL_LIGHT0, GL_POSITION, (float[]){0, 3, 4, 1});
    gl.Lightfv(GL_LIGHT0, GL_LINEAR_ATTENUATION, (float[]){0.2f});
    gl.Materialfv(GL_FRONT, GL_SPECULAR, (float[]){1, 0, 0, 1});
    gl.Materialfv(GL_FRONT, GL_SHININESS, (float[]){10});
    gl.RasterPos2f(0, 0);
    float matt = 0.2f * 0.2f + 0.5f * 0.8f * 0.8f, gloss = 0.5f * powf(0.9f, 5);
    expect_floats(GL_CURRENT_RASTER_COLOR, 4, (float[]){matt + gloss, matt, matt, 1});
}

TEST(two_sides, COMPAT, "With two-sided lighting, a back face has the back material")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.Enable(GL_LIGHTING);
    gl.LightModelfv(GL_LIGHT_MODEL_TWO_SIDE, (float[]){1});
    gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, (float[]){0, 0, 0, 1});
    gl.Materialfv(GL_FRONT, GL_EMISSION, (float[]){0, 1, 0, 1});
    gl.Materialfv(GL_BACK, GL_EMISSION, (float[]){0, 0, 1, 1});
    gl.Rectf(0, 0, 8, 8);
    gl.Rectf(16, 0, 8, 8);
    EXPECT_AREA(0, 0, 8, 8, GREEN, 0);
    EXPECT_AREA(8, 0, 8, 8, BLUE, 0);
}

TEST(sphere_map, COMPAT, "Sphere mapping follows the reflection of the ray from the eye")
{
    open_canvas(SIDE, SIDE);
    gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    gl.Enable(GL_TEXTURE_GEN_S);
    gl.Normal3f(0.6f, 0, 0.8f);
    gl.RasterPos3f(0, 0, -0.5f);
    expect_floats(GL_CURRENT_RASTER_TEXTURE_COORDS, 4, (float[]){0.8f, 0, 0, 1});
}

TEST(curve_feedback, COMPAT, "Feedback tells the points of an evaluated curve")
{
    const float controls[] = {0, 0, 0, 8, 16, 0, 24, 0, 0};
    const float expected[] = {GL_POINT_TOKEN, 4.5f, 6, GL_POINT_TOKEN, 10, 8};
    float got[8];
    open_pixel_canvas(SIDE, SIDE);
    gl.Map1f(GL_MAP1_VERTEX_3, 2, 4, 3, 3, controls);
    gl.Enable(GL_MAP1_VERTEX_3);
    gl.MapGrid1f(4, 2, 4);
    gl.FeedbackBuffer(COUNT(got), GL_2D, got);
    gl.RenderMode(GL_FEEDBACK);
    gl.EvalMesh1(GL_POINT, 1, 2);
    REQUIRE(gl.RenderMode(GL_FEEDBACK) == COUNT(expected), "two points were expected");
    for (int i = 0; i < COUNT(expected); i++)
        EXPECT_NEAR(got[i], expected[i], 1e-4);
    gl.EvalMesh1(GL_POINT, 1, 3);
    EXPECT_INT(gl.RenderMode(GL_RENDER), -1);
}

TEST(selection, COMPAT, "Selection records the names of what is in view, and draws nothing")
{
    GLuint hits[8];
    open_pixel_canvas(SIDE, SIDE);
    gl.SelectBuffer(COUNT(hits), hits);
    gl.RenderMode(GL_SELECT);
    gl.PushName(5);
    gl.Rectf(-9, -9, -1, -1);
    gl.PushName(6);
    draw_square();
    EXPECT_INT(gl.RenderMode(GL_RENDER), 1);
    EXPECT_INT(hits[0], 2);
    EXPECT_NEAR(hits[1], 0x80000000u, 256);
    EXPECT_INT(hits[4], 6);
    EXPECT_INT(count_pixels(WHITE), 0);
}

TEST(point_attenuation, COMPAT, "A point shrinks with its depth")
{
    open_pixel_canvas(SIDE, SIDE);
    gl.PointSize(16);
    gl.PointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (float[]){0, 0, 64});
    gl.Begin(GL_POINTS);
    gl.Vertex3f(16, 16, -0.5f);
    gl.End();
    EXPECT_INT(count_pixels(WHITE), 4 * 4);
}

TEST(elements_by_name, BOTH,
     "An object's element buffer is set by name, whether it is bound or not")
{
    GLuint arrays[2], buffers[2];
    GLint got = -1;
    gl.CreateVertexArrays(2, arrays);
    gl.CreateBuffers(2, buffers);
    gl.BindVertexArray(arrays[0]);
    for (int i = 0; i < 2; i++)
        EXPECT_OK(gl.VertexArrayElementBuffer(arrays[i], buffers[i]));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.VertexArrayElementBuffer(arrays[0], 999));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.VertexArrayElementBuffer(999, buffers[0]));
    for (int i = 0; i < 2; i++) {
        gl.GetVertexArrayiv(arrays[i], GL_ELEMENT_ARRAY_BUFFER_BINDING, &got);
        EXPECT_INT(got, buffers[i]);
        gl.BindVertexArray(arrays[i]);
        gl.GetIntegerv(GL_ELEMENT_ARRAY_BUFFER_BINDING, &got);
        EXPECT_INT(got, buffers[i]);
    }
}

TEST(instances, COMPAT, "An instanced draw draws its elements once for each instance")
{
    static const GLfloat corners[] = {9, 9, -1, -1, 3, -1, -1, 3};
    static const GLubyte indices[] = {0, 1, 2};
    open_canvas(4, 4);
    gl.ClearColor(0, 0, 0, 0);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.VertexPointer(2, GL_FLOAT, 0, corners);
    gl.EnableClientState(GL_VERTEX_ARRAY);
    gl.Enable(GL_BLEND);
    gl.BlendFunc(GL_ONE, GL_ONE);
    gl.Color3ub(0x10, 0x20, 0);
    EXPECT_OK(gl.DrawElementsInstancedBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices, 0, 1));
    EXPECT_OK(gl.DrawElementsInstancedBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices, 3, 1));
    EXPECT_PIXEL(1, 1, 0x306000FF, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.DrawElementsInstancedBaseVertex(
                                       GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices, -1, 1));
}
