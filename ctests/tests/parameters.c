/* Texture and sampler parameters, through each family of calls (sections 8.2, 8.10 and 8.11). */
#include "model/images.h"

/* The three families have the same signatures: a target, or an object's name, comes first. */
struct calls {
    GLuint object;
    void (*set_i)(GLuint, GLenum, GLint);
    void (*set_f)(GLuint, GLenum, GLfloat);
    void (*set_iv)(GLuint, GLenum, const GLint *);
    void (*set_fv)(GLuint, GLenum, const GLfloat *);
    void (*set_Iiv)(GLuint, GLenum, const GLint *);
    void (*set_Iuiv)(GLuint, GLenum, const GLuint *);
    void (*get_iv)(GLuint, GLenum, GLint *);
    void (*get_fv)(GLuint, GLenum, GLfloat *);
    void (*get_Iiv)(GLuint, GLenum, GLint *);
    void (*get_Iuiv)(GLuint, GLenum, GLuint *);
};

#define CALLS(object, Kind)                                                                        \
    (struct calls)                                                                                 \
    {                                                                                              \
        object, gl.Kind##Parameteri, gl.Kind##Parameterf, gl.Kind##Parameteriv,                    \
            gl.Kind##Parameterfv, gl.Kind##ParameterIiv, gl.Kind##ParameterIuiv,                   \
            gl.Get##Kind##Parameteriv, gl.Get##Kind##Parameterfv, gl.Get##Kind##ParameterIiv,      \
            gl.Get##Kind##ParameterIuiv                                                            \
    }

static struct calls bound_texture(void)
{
    return CALLS(GL_TEXTURE_3D, Tex);
}

static struct calls named_texture(void)
{
    GLuint name = 0;
    gl.CreateTextures(GL_TEXTURE_2D, 1, &name);
    return CALLS(name, Texture);
}

static struct calls sampler(void)
{
    GLuint name = 0;
    gl.GenSamplers(1, &name);
    return CALLS(name, Sampler);
}

static const struct owner {
    const char *name;
    struct calls (*make)(void);
} owners[] = {{"bound", bound_texture}, {"named", named_texture}, {"sampler", sampler}, {0}};

enum scope { SAMPLING, TEXTURE_ONLY, LEGACY };

static const struct parameter {
    const char *name;
    GLenum value;
    enum scope scope;
    GLint initial, other, refused;
    GLenum error; /* for `refused`, if any value is */
} parameters[] = {
#define ENUM(initial, other, refused) initial, other, refused, GL_INVALID_ENUM
#define ANY(initial, other) initial, other, 0, GL_NO_ERROR
    {NAMED(GL_TEXTURE_MIN_FILTER), SAMPLING, ENUM(GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR, GL_REPEAT)},
    {NAMED(GL_TEXTURE_MAG_FILTER), SAMPLING, ENUM(GL_LINEAR, GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR)},
    {NAMED(GL_TEXTURE_WRAP_S), SAMPLING, ENUM(GL_REPEAT, GL_CLAMP_TO_BORDER, GL_LINEAR)},
    {NAMED(GL_TEXTURE_WRAP_T), SAMPLING, ENUM(GL_REPEAT, GL_MIRRORED_REPEAT, GL_NONE)},
    {NAMED(GL_TEXTURE_WRAP_R), SAMPLING, ENUM(GL_REPEAT, GL_MIRROR_CLAMP_TO_EDGE, GL_RED)},
    {NAMED(GL_TEXTURE_MIN_LOD), SAMPLING, ANY(-1000, 2)},
    {NAMED(GL_TEXTURE_MAX_LOD), SAMPLING, ANY(1000, 3)},
    {NAMED(GL_TEXTURE_LOD_BIAS), SAMPLING, ANY(0, 1)},
    {NAMED(GL_TEXTURE_COMPARE_MODE), SAMPLING, ENUM(GL_NONE, GL_COMPARE_REF_TO_TEXTURE, GL_LESS)},
    {NAMED(GL_TEXTURE_COMPARE_FUNC), SAMPLING, ENUM(GL_LEQUAL, GL_ALWAYS, GL_NONE)},
    {NAMED(GL_TEXTURE_MAX_ANISOTROPY), SAMPLING, 1, 2, 0, GL_INVALID_VALUE},
    {NAMED(GL_TEXTURE_BASE_LEVEL), TEXTURE_ONLY, 0, 2, -1, GL_INVALID_VALUE},
    {NAMED(GL_TEXTURE_MAX_LEVEL), TEXTURE_ONLY, 1000, 5, -1, GL_INVALID_VALUE},
    {NAMED(GL_TEXTURE_SWIZZLE_R), TEXTURE_ONLY, ENUM(GL_RED, GL_ZERO, GL_RGB)},
    {NAMED(GL_TEXTURE_SWIZZLE_G), TEXTURE_ONLY, ENUM(GL_GREEN, GL_ONE, GL_RGB)},
    {NAMED(GL_TEXTURE_SWIZZLE_B), TEXTURE_ONLY, ENUM(GL_BLUE, GL_ALPHA, GL_RGB)},
    {NAMED(GL_TEXTURE_SWIZZLE_A), TEXTURE_ONLY, ENUM(GL_ALPHA, GL_RED, GL_RGB)},
    {NAMED(GL_DEPTH_STENCIL_TEXTURE_MODE), TEXTURE_ONLY,
     ENUM(GL_DEPTH_COMPONENT, GL_STENCIL_INDEX, GL_RED)},
    {NAMED(GL_DEPTH_TEXTURE_MODE), LEGACY, ENUM(GL_LUMINANCE, GL_INTENSITY, GL_RGB)},
    {NAMED(GL_GENERATE_MIPMAP), LEGACY, ANY(GL_FALSE, GL_TRUE)},
    {0},
};

static void expect_value(struct calls calls, GLenum name, GLint expected)
{
    GLint integer = -12345, pure = -12345;
    GLfloat real = -12345;
    EXPECT_OK(calls.get_iv(calls.object, name, &integer));
    EXPECT_OK(calls.get_Iiv(calls.object, name, &pure));
    EXPECT_OK(calls.get_fv(calls.object, name, &real));
    EXPECT_INT(integer, expected);
    EXPECT_INT(pure, expected);
    EXPECT_NEAR(real, expected, 0);
}

static void check_parameter(struct calls calls, const struct parameter *parameter)
{
    GLenum name = parameter->value;
    expect_value(calls, name, parameter->initial);
    EXPECT_OK(calls.set_i(calls.object, name, parameter->other));
    expect_value(calls, name, parameter->other);
    EXPECT_OK(calls.set_f(calls.object, name, (GLfloat)parameter->initial));
    expect_value(calls, name, parameter->initial);
    EXPECT_OK(calls.set_fv(calls.object, name, &(GLfloat){(GLfloat)parameter->other}));
    expect_value(calls, name, parameter->other);
    EXPECT_OK(calls.set_iv(calls.object, name, &parameter->initial));
    expect_value(calls, name, parameter->initial);
    EXPECT_OK(calls.set_Iuiv(calls.object, name, &(GLuint){(GLuint)parameter->other}));
    if (parameter->error)
        EXPECT_ERROR(parameter->error, calls.set_i(calls.object, name, parameter->refused));
    expect_value(calls, name, parameter->other);
}

TEST_EACH(values, BOTH, owner, owner, owners,
          "Each parameter has its initial value, is set in any type, and refuses what is not legal")
{
    struct calls calls = owner->make();
    FOR_EACH(parameter, parameter, parameters) {
        describe("%s", parameter->name);
        if (parameter->value == GL_TEXTURE_MAX_ANISOTROPY && !is_texelgl &&
            !has_extension("GL_EXT_texture_filter_anisotropic"))
            continue;
        if ((parameter->scope != SAMPLING && owner->make == sampler) ||
            (parameter->scope == LEGACY && is_core()))
            EXPECT_ERROR(GL_INVALID_ENUM,
                         calls.set_i(calls.object, parameter->value, parameter->other));
        else
            check_parameter(calls, parameter);
    }
    describe("GL_CLAMP");
    EXPECT_ERROR(is_core() ? GL_INVALID_ENUM : GL_NO_ERROR,
                 calls.set_i(calls.object, GL_TEXTURE_WRAP_S, GL_CLAMP));
}

TEST_EACH(border_colour, CORE, owner, owner, owners,
          "The border colour is kept unclamped: as floats, normalised integers, or pure integers")
{
    struct calls calls = owner->make();
    const GLenum name = GL_TEXTURE_BORDER_COLOR;
    GLfloat reals[4] = {1, 1, 1, 1};
    calls.get_fv(calls.object, name, reals);
    EXPECT_BYTES(reals, (GLfloat[4]){0}, sizeof reals);

    const GLfloat colour[] = {0.25f, -2, 7, 1};
    calls.set_fv(calls.object, name, colour);
    calls.get_fv(calls.object, name, reals);
    EXPECT_BYTES(reals, colour, sizeof colour);

    const GLint integers[] = {INT32_MAX, INT32_MAX / 2, 0, -77};
    calls.set_iv(calls.object, name, integers);
    calls.get_fv(calls.object, name, reals);
    for (int c = RED; c <= ALPHA; c++)
        EXPECT_NEAR(reals[c], integers[c] / (double)INT32_MAX, 1e-6);

    GLint pure[4] = {0};
    calls.set_Iiv(calls.object, name, integers);
    calls.get_Iiv(calls.object, name, pure);
    EXPECT_BYTES(pure, integers, sizeof pure);

    const GLuint words[] = {UINT32_MAX, 1, 2, 0x80000001};
    GLuint pure_words[4] = {0};
    calls.set_Iuiv(calls.object, name, words);
    calls.get_Iuiv(calls.object, name, pure_words);
    EXPECT_BYTES(pure_words, words, sizeof words);
    EXPECT_ERROR(GL_INVALID_ENUM, calls.set_f(calls.object, name, 1));
}

TEST(swizzle, CORE, "GL_TEXTURE_SWIZZLE_RGBA sets all four, and readback ignores them")
{
    const GLint swizzle[] = {GL_ALPHA, GL_ONE, GL_RED, GL_ZERO};
    EXPECT_OK(gl.TexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, swizzle));
    for (GLenum c = RED; c <= ALPHA; c++)
        EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R + c), swizzle[c]);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, GL_RED));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

TEST(rectangle, BOTH, "A rectangle texture neither repeats nor has mipmaps")
{
    const GLenum target = GL_TEXTURE_RECTANGLE;
    EXPECT_INT(texture_parameter(target, GL_TEXTURE_MIN_FILTER), GL_LINEAR);
    EXPECT_INT(texture_parameter(target, GL_TEXTURE_WRAP_S), GL_CLAMP_TO_EDGE);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexParameteri(target, GL_TEXTURE_WRAP_T, GL_REPEAT));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.TexParameteri(target, GL_TEXTURE_BASE_LEVEL, 1));
}

TEST(belong_to_the_object, COMPAT, "Each texture has its own parameters; some can only be read")
{
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 2.75f);
    gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2.75f);
    bind_new_texture(GL_TEXTURE_2D);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD), -1000);
    gl.BindTexture(GL_TEXTURE_2D, 0);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD), 3);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL), 3);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, 1));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.TexParameteri(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_MAX_LEVEL, 1));
}

TEST(priority, COMPAT, "A texture's priority starts at 1, and is clamped to [0, 1]")
{
    static const GLfloat priorities[] = {0.25f, -1, 2};
    GLfloat priority = 0;
    gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &priority);
    EXPECT_NEAR(priority, 1, 0);
    for (int i = 0; i < COUNT(priorities); i++) {
        gl.TexParameterf(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, priorities[i]);
        gl.GetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, &priority);
        EXPECT_NEAR(priority, clamp(priorities[i], 0, 1), 0);
    }
}
