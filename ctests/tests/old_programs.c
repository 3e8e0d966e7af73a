/* What programs count on that the specification leaves open or forbids. */
#include "harness/canvas.h"

static void expect_vector(const float *got, float first)
{
    for (int i = 0; i < 4; i++)
        EXPECT_NEAR(got[i], i == 0 ? first : 0, 0);
}

/* Mesa takes these calls too, but leaves the rest of some vectors to chance. */
TEST(scalar_for_vector, COMPAT | TEXELGL, "A scalar call of the vertex stage sets (value, 0, 0, 0)")
{
    float got[4];
    EXPECT_OK(gl.Materialf(GL_FRONT, GL_DIFFUSE, 0.5f));
    gl.GetMaterialfv(GL_FRONT, GL_DIFFUSE, got);
    expect_vector(got, 0.5f);
    EXPECT_OK(gl.LightModelf(GL_LIGHT_MODEL_AMBIENT, 0.25f));
    gl.GetFloatv(GL_LIGHT_MODEL_AMBIENT, got);
    expect_vector(got, 0.25f);
    EXPECT_OK(gl.TexGeni(GL_T, GL_OBJECT_PLANE, 3));
    gl.GetTexGenfv(GL_T, GL_OBJECT_PLANE, got);
    expect_vector(got, 3);
}

TEST(scalar_border, COMPAT | TEXELGL, "A scalar border colour is an error, unless a list holds it")
{
    float got[4];
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1));
    gl.NewList(1, GL_COMPILE);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 0.5f);
    gl.EndList();
    EXPECT_OK(gl.CallList(1));
    gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, got);
    expect_vector(got, 0.5f);
}

static const struct quadrilateral {
    const char *name;
    GLenum mode;
    float corners[4][2];
} QUADRILATERALS[] = {
    {NAMED(GL_QUADS), {{1, 1}, {16, 1}, {16, 16}, {1, 16}}},
    {NAMED(GL_QUAD_STRIP), {{1, 1}, {16, 1}, {1, 16}, {16, 16}}},
    {NAMED(GL_POLYGON), {{1, 1}, {16, 1}, {16, 16}, {1, 16}}},
    {0},
};

TEST_EACH(diagonal, COMPAT, quadrilateral, row, QUADRILATERALS,
          "A quadrilateral is split along the diagonal from its first vertex")
{
    open_pixel_canvas(32, 32);
    gl.Begin(row->mode);
    for (int i = 0; i < 4; i++) {
        gl.Color3ub(i == 0 ? 254 : 0, 0, 0);
        gl.Vertex2fv(row->corners[i]);
    }
    gl.End();
    EXPECT_PIXEL(8, 8, 0x7f0000ff, 1);
}

TEST(array_count, COMPAT | TEXELGL, "GL_EXT_vertex_array keeps the count of an array")
{
    static const float vertices[7][2];
    GLint count = -1;
    EXPECT_OK(gl.VertexPointerEXT(2, GL_FLOAT, 0, COUNT(vertices), vertices));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.VertexPointerEXT(2, GL_FLOAT, 0, -1, vertices));
    EXPECT_OK(gl.GetIntegerv(GL_VERTEX_ARRAY_COUNT_EXT, &count));
    EXPECT_INT(count, COUNT(vertices));
    EXPECT_OK(gl.GetIntegerv(GL_TEXTURE_COORD_ARRAY_COUNT_EXT, &count));
    EXPECT_INT(count, 0);
}

TEST(oldest_names, COMPAT | TEXELGL, "Messages name the enums from GL_ACCUM to GL_ADD")
{
    EXPECT_ERROR(GL_INVALID_ENUM, gl.DepthFunc(GL_ADD));
    EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), "GL_ADD");
}
