/* The state of texture environments, fog and the per-fragment operations. */
#include "harness/canvas.h"
#include "model/framebuffers.h"

#include <stdlib.h>

static const struct initial {
    const char *name;
    GLenum pname;
    GLfloat value;
} initial_values[] = {
    {NAMED(GL_ALPHA_TEST_FUNC), GL_ALWAYS},
    {NAMED(GL_BLEND_DST_ALPHA), GL_ZERO},
    {NAMED(GL_BLEND_EQUATION), GL_FUNC_ADD},
    {NAMED(GL_BLEND_SRC), GL_ONE},
    {NAMED(GL_CLAMP_FRAGMENT_COLOR), GL_FIXED_ONLY},
    {NAMED(GL_CLAMP_VERTEX_COLOR), GL_TRUE},
    {NAMED(GL_DEPTH_CLEAR_VALUE), 1},
    {NAMED(GL_DEPTH_FUNC), GL_LESS},
    {NAMED(GL_DEPTH_WRITEMASK), GL_TRUE},
    {NAMED(GL_DITHER), GL_TRUE},
    {NAMED(GL_FOG_COORD_SRC), GL_FRAGMENT_DEPTH},
    {NAMED(GL_FOG_DENSITY), 1},
    {NAMED(GL_FOG_MODE), GL_EXP},
    {NAMED(GL_LOGIC_OP_MODE), GL_COPY},
    {NAMED(GL_SAMPLE_COVERAGE_VALUE), 1},
    {NAMED(GL_STENCIL_BACK_FUNC), GL_ALWAYS},
    {NAMED(GL_STENCIL_PASS_DEPTH_FAIL), GL_KEEP},
    {NAMED(GL_ZOOM_Y), 1},
    {0},
};

static GLint environment(GLenum pname)
{
    GLint value = -1;
    gl.GetTexEnviv(GL_TEXTURE_ENV, pname, &value);
    return value;
}

/* Binds and enables a texture whose faces have one texel. */
static void use_texel(GLenum target, GLuint colour)
{
    bool is_cube = target == GL_TEXTURE_CUBE_MAP;
    for (int face = 0; face < (is_cube ? 6 : 1); face++)
        gl.TexImage2D(is_cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face : target, 0, GL_RGBA8,
                      1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &colour);
    gl.Enable(target);
}

static uint32_t drawn_colour(void)
{
    gl.Rectf(-1, -1, 1, 1);
    return pixel_at(0, 0);
}

/* Its second level is missing, which the default filter needs. */
static void define_incomplete_texture(void)
{
    GLuint red[4] = {0xFF0000FF, 0xFF0000FF, 0xFF0000FF, 0xFF0000FF};
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, red);
    gl.Enable(GL_TEXTURE_2D);
}

TEST(initial, COMPAT, "The state starts as the specification's tables have it")
{
    FOR_EACH(initial, row, initial_values) {
        describe("%s", row->name);
        EXPECT_NEAR(get_float(row->pname), row->value, 0);
    }
}

TEST(errors, COMPAT, "A bad argument is refused, and changes nothing")
{
    EXPECT_ERROR(GL_INVALID_ENUM, gl.AlphaFunc(GL_KEEP, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BlendFunc(GL_SRC_ALPHA, GL_KEEP));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BlendEquation(GL_ADD));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.DepthFunc(GL_ZERO));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.LogicOp(GL_LESS));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.StencilOp(GL_INCR, GL_INCR, GL_LESS));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.StencilFuncSeparate(GL_LEFT, GL_LESS, 0, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Fogi(GL_FOG_MODE, GL_NEAREST));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.Fogf(GL_FOG_DENSITY, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_LOD_BIAS, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
    test_initial();
}

TEST(array_enables, COMPAT, "glEnable takes the names of the arrays, as in GL_EXT_vertex_array")
{
    EXPECT_OK(gl.Enable(GL_COLOR_ARRAY));
    EXPECT_INT(gl.IsEnabled(GL_COLOR_ARRAY), GL_TRUE);
}

TEST(signed_components, COMPAT, "Signed luminance makes red, green and blue signed")
{
    GLfloat texel = 0;
    bind_framebuffer_of(DRAW, COLOR0, row_of(GL_LUMINANCE32F_ARB, GL_RED, GL_FLOAT, 1, &texel));
    GLint flags[4];
    gl.GetIntegerv(GL_RGBA_SIGNED_COMPONENTS_EXT, flags);
    EXPECT_BYTES(flags, ((GLint[]){1, 1, 1, 0}), sizeof flags);
}

TEST(environment_of_each_unit, COMPAT, "Each unit has its own environment")
{
    gl.ActiveTexture(GL_TEXTURE7);
    EXPECT_OK(gl.TexEnvi(GL_TEXTURE_ENV, GL_SRC1_ALPHA, GL_TEXTURE3));
    EXPECT_INT(environment(GL_SRC1_ALPHA), GL_TEXTURE3);
    EXPECT_INT(environment(GL_SRC1_RGB), GL_PREVIOUS);
    gl.ActiveTexture(GL_TEXTURE0);
    EXPECT_INT(environment(GL_SRC1_ALPHA), GL_PREVIOUS);
}

TEST(colours_keep_their_range, COMPAT, "Colours of the state are clamped only while fragments are")
{
    open_canvas(1, 1);
    GLfloat given[4] = {2, -1, 0.5f, 1}, read[4];
    gl.Fogfv(GL_FOG_COLOR, given);
    gl.GetFloatv(GL_FOG_COLOR, read);
    EXPECT_BYTES(read, ((GLfloat[]){1, 0, 0.5f, 1}), sizeof read);
    bind_framebuffer_of(DRAW, COLOR0, row_of(GL_RGBA32F, GL_RGBA, GL_FLOAT, 1, read));
    gl.GetFloatv(GL_FOG_COLOR, read);
    EXPECT_BYTES(read, given, sizeof read);
}

TEST(stencil_faces, COMPAT, "The back face of GL_EXT_stencil_two_side is apart from that of 2.0")
{
    need_extension("GL_EXT_stencil_two_side");
    open_canvas(1, 1);
    gl.Enable(GL_STENCIL_TEST);
    gl.ActiveStencilFaceEXT(GL_BACK);
    gl.StencilFunc(GL_NEVER, 0, 0);
    EXPECT_INT(get_integer(GL_STENCIL_FUNC), GL_NEVER);
    gl.Enable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    gl.Rectf(1, -1, -1, 1);
    EXPECT_PIXEL(0, 0, 0, 0);
    gl.Disable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    gl.Rectf(1, -1, -1, 1);
    EXPECT_PIXEL(0, 0, 0xFFFFFFFF, 0);
}

TEST(target_precedence, COMPAT, "A unit samples a cube before a rectangle, and that before 2D")
{
    open_canvas(1, 1);
    use_texel(GL_TEXTURE_2D, 0x0000FFFF);
    use_texel(GL_TEXTURE_RECTANGLE, 0x00FF00FF);
    EXPECT_INT(drawn_colour(), 0x00FF00FF);
    use_texel(GL_TEXTURE_CUBE_MAP, 0xFF0000FF);
    EXPECT_INT(drawn_colour(), 0xFF0000FF);
}

TEST(texture_barrier, COMPAT, "After glTextureBarrier, a draw samples what it is drawing over")
{
    GLuint texel = 0x10203040;
    bind_framebuffer_of(GL_FRAMEBUFFER, COLOR0,
                        row_of(GL_RGBA8, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, 1, &texel));
    gl.Viewport(0, 0, 1, 1);
    gl.Enable(GL_TEXTURE_2D);
    gl.Enable(GL_BLEND), gl.BlendFunc(GL_ONE, GL_ONE);
    gl.Rectf(-1, -1, 1, 1);
    EXPECT_OK(gl.TextureBarrier());
    EXPECT_INT(drawn_colour(), 0x4080C0FF);
}

TEST(incomplete_texture, COMPAT, "A texture that is incomplete for its sampler turns its unit off")
{
    open_canvas(1, 1);
    define_incomplete_texture();
    EXPECT_INT(drawn_colour(), 0xFFFFFFFF);
    GLuint sampler;
    gl.GenSamplers(1, &sampler);
    gl.SamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.BindSampler(0, sampler);
    EXPECT_INT(drawn_colour(), 0xFF0000FF);
}

TEST(incomplete_texture_is_explained, UNLOADED | TEXELGL,
     "TEXELGL_DEBUG says once why a unit is off")
{
    setenv("TEXELGL_DEBUG", "1", 1);
    load_library();
    enter_new_context(COMPAT);
    capture_stderr();
    open_canvas(1, 1);
    define_incomplete_texture();
    drawn_colour(), drawn_colour();
    EXPECT_INT(occurrences(captured_stderr(), "unit 0 is off: level 1 is not defined"), 1);
}
