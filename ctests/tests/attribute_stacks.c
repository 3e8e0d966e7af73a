/* glPushAttrib and glPushClientAttrib (OpenGL 4.6 compatibility, 21.6). */
#include "harness/canvas.h"
#include "model/images.h"

/* A group, and one of its values, which change_everything() changes. */
static const struct group {
    const char *name;
    GLbitfield bit;
    GLenum pname;
} groups[] = {
    {NAMED(GL_ACCUM_BUFFER_BIT), GL_ACCUM_CLEAR_VALUE},
    {NAMED(GL_COLOR_BUFFER_BIT), GL_ALPHA_TEST_FUNC},
    {NAMED(GL_CURRENT_BIT), GL_CURRENT_COLOR},
    {NAMED(GL_DEPTH_BUFFER_BIT), GL_DEPTH_CLEAR_VALUE},
    {NAMED(GL_EVAL_BIT), GL_MAP1_GRID_SEGMENTS},
    {NAMED(GL_FOG_BIT), GL_FOG_DENSITY},
    {NAMED(GL_HINT_BIT), GL_FOG_HINT},
    {NAMED(GL_LIGHTING_BIT), GL_SHADE_MODEL},
    {NAMED(GL_LINE_BIT), GL_LINE_WIDTH},
    {NAMED(GL_LIST_BIT), GL_LIST_BASE},
    {NAMED(GL_PIXEL_MODE_BIT), GL_ZOOM_X},
    {NAMED(GL_POINT_BIT), GL_POINT_SIZE},
    {NAMED(GL_POLYGON_BIT), GL_FRONT_FACE},
    {NAMED(GL_SCISSOR_BIT), GL_SCISSOR_BOX},
    {NAMED(GL_STENCIL_BUFFER_BIT), GL_STENCIL_CLEAR_VALUE},
    {NAMED(GL_TEXTURE_BIT), GL_ACTIVE_TEXTURE},
    {NAMED(GL_TRANSFORM_BIT), GL_MATRIX_MODE},
    {NAMED(GL_VIEWPORT_BIT), GL_VIEWPORT},
    {0},
};

static void change_everything(void)
{
    gl.ClearAccum(0.5f, 0, 0, 0);
    gl.AlphaFunc(GL_LESS, 0);
    gl.Color4f(0, 0, 0, 0);
    gl.ClearDepth(0.5);
    gl.MapGrid1f(5, 0, 1);
    gl.Fogf(GL_FOG_DENSITY, 2);
    gl.Hint(GL_FOG_HINT, GL_NICEST);
    gl.ShadeModel(GL_FLAT);
    gl.LineWidth(2);
    gl.ListBase(9);
    gl.PixelZoom(2, 2);
    gl.PointSize(2);
    gl.FrontFace(GL_CW);
    gl.Scissor(1, 1, 1, 1);
    gl.ClearStencil(1);
    gl.ActiveTexture(GL_TEXTURE1);
    gl.MatrixMode(GL_PROJECTION);
    gl.Viewport(1, 1, 1, 1);
}

static GLfloat first_value(GLenum pname)
{
    GLfloat values[4] = {0};
    gl.GetFloatv(pname, values);
    return values[0];
}

TEST_EACH(groups, COMPAT, group, pushed, groups,
          "glPopAttrib restores the pushed group, and no other")
{
    open_canvas(4, 4);
    GLfloat before[COUNT(groups)];
    FOR_EACH(group, group, groups)
        before[group - groups] = first_value(group->pname);
    gl.PushAttrib(pushed->bit);
    change_everything();
    EXPECT_OK(gl.PopAttrib());
    FOR_EACH(group, group, groups) {
        describe("%s", group->name);
        EXPECT_INT(first_value(group->pname) == before[group - groups], group == pushed);
    }
}

TEST(enables, COMPAT, "A capability is in GL_ENABLE_BIT and in its own group")
{
    static const GLbitfield masks[] = {GL_ENABLE_BIT, GL_LIGHTING_BIT};
    for (int i = 0; i < COUNT(masks); i++) {
        gl.PushAttrib(masks[i]);
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_FOG);
        gl.PopAttrib();
        EXPECT_INT(gl.IsEnabled(GL_LIGHTING), GL_FALSE);
        EXPECT_INT(gl.IsEnabled(GL_FOG), masks[i] != GL_ENABLE_BIT);
    }
}

static GLint wrap_mode(void)
{
    GLint mode = 0;
    gl.GetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &mode);
    return mode;
}

TEST(textures, COMPAT, "GL_TEXTURE_BIT has each unit's bindings, and their textures' parameters")
{
    gl.ActiveTexture(GL_TEXTURE2);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    gl.PushAttrib(GL_TEXTURE_BIT);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    bind_new_texture(GL_TEXTURE_2D);
    gl.ActiveTexture(GL_TEXTURE0);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    bind_new_texture(GL_TEXTURE_2D);
    EXPECT_OK(gl.PopAttrib());
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_2D), texture);
    EXPECT_INT(wrap_mode(), GL_REPEAT);
    gl.ActiveTexture(GL_TEXTURE0);
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_INT(wrap_mode(), GL_REPEAT);
}

TEST(deleted_texture, COMPAT | TEXELGL, "A texture that is deleted under a push stays deleted")
{
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    gl.PushAttrib(GL_TEXTURE_BIT);
    gl.DeleteTextures(1, &texture);
    EXPECT_OK(gl.PopAttrib());
    EXPECT_INT(gl.IsTexture(texture), GL_FALSE);
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_INT(wrap_mode(), GL_REPEAT);
}

TEST(drawing, COMPAT, "Drawing obeys what is restored")
{
    open_pixel_canvas(4, 1);
    gl.Color4f(1, 0, 0, 1);
    gl.PushAttrib(GL_ALL_ATTRIB_BITS);
    gl.Color4f(0, 1, 0, 1);
    gl.Enable(GL_SCISSOR_TEST);
    gl.Scissor(0, 0, 1, 1);
    gl.Rectf(0, 0, 4, 1);
    gl.PopAttrib();
    gl.Rectf(2, 0, 4, 1);
    EXPECT_PIXEL(0, 0, 0x00FF00FF, 0);
    EXPECT_PIXEL(1, 0, 0, 0);
    EXPECT_AREA(2, 0, 2, 1, 0xFF0000FF, 0);
}

static void expect_limits(void (*push)(GLbitfield), void (*pop)(void), GLenum depth, GLenum limit)
{
    EXPECT_TRUE(get_integer(limit) >= 16);
    EXPECT_ERROR(GL_STACK_UNDERFLOW, pop());
    for (int i = 0; i < get_integer(limit); i++)
        EXPECT_OK(push(0));
    EXPECT_ERROR(GL_STACK_OVERFLOW, push(0));
    EXPECT_INT(get_integer(depth), get_integer(limit));
}

TEST(limits, COMPAT, "Both stacks hold at least 16, and report overflow and underflow")
{
    expect_limits(gl.PushAttrib, gl.PopAttrib, GL_ATTRIB_STACK_DEPTH, GL_MAX_ATTRIB_STACK_DEPTH);
    expect_limits(gl.PushClientAttrib, gl.PopClientAttrib, GL_CLIENT_ATTRIB_STACK_DEPTH,
                  GL_MAX_CLIENT_ATTRIB_STACK_DEPTH);
}

TEST(client_groups, COMPAT, "The client's groups are the pixel store modes and the vertex arrays")
{
    for (GLbitfield mask = 0; mask < 4; mask++) {
        describe("mask %u", mask);
        gl.PixelStorei(GL_PACK_ROW_LENGTH, 0);
        gl.DisableClientState(GL_VERTEX_ARRAY);
        gl.PushClientAttrib(mask);
        gl.PixelStorei(GL_PACK_ROW_LENGTH, 5);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        EXPECT_OK(gl.PopClientAttrib());
        EXPECT_INT(get_integer(GL_PACK_ROW_LENGTH), mask & GL_CLIENT_PIXEL_STORE_BIT ? 0 : 5);
        EXPECT_INT(gl.IsEnabled(GL_VERTEX_ARRAY), !(mask & GL_CLIENT_VERTEX_ARRAY_BIT));
    }
}
