/* The error flag, strings, and the glGet family (sections 2.3.1 and 22). */
#include "model/images.h"

#include <string.h>

TEST(error_flag, BOTH, "The first error is kept until it is read, and later calls still work")
{
    EXPECT_INT(gl.GetError(), GL_NO_ERROR);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    gl.BindTexture(GL_RGBA, 0);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 2);
    EXPECT_INT(gl.GetError(), GL_INVALID_VALUE);
    /* An implementation may keep several flags. */
    EXPECT_EITHER_ERROR(GL_NO_ERROR, GL_INVALID_ENUM, gl.Flush());
    EXPECT_OK(gl.Finish());
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 2);
}

TEST(every_type, BOTH, "Each glGet converts a value to its own type")
{
    static const GLenum names[] = {GL_UNPACK_ALIGNMENT, GL_UNPACK_SKIP_ROWS, GL_MAX_3D_TEXTURE_SIZE,
                                   GL_PACK_SWAP_BYTES,  GL_ACTIVE_TEXTURE,   GL_TEXTURE_BINDING_2D};
    gl.PixelStorei(GL_PACK_SWAP_BYTES, 5);
    bind_new_texture(GL_TEXTURE_2D);
    for (int i = 0; i < COUNT(names); i++) {
        describe("0x%X", names[i]);
        GLint value = get_integer(names[i]);
        GLboolean *boolean = before_guard_page(sizeof *boolean);
        GLint64 *wide = before_guard_page(sizeof *wide);
        GLdouble *real = before_guard_page(sizeof *real);
        EXPECT_OK(gl.GetBooleanv(names[i], boolean));
        EXPECT_OK(gl.GetInteger64v(names[i], wide));
        EXPECT_OK(gl.GetDoublev(names[i], real));
        EXPECT_INT(*boolean, value != 0);
        EXPECT_INT(*wide, value);
        EXPECT_NEAR(*real, value, 0);
        EXPECT_NEAR(get_float(names[i]), value, 0);
    }
}

TEST(floats_round, COMPAT, "An integer query rounds a float to the nearest integer")
{
    gl.PixelTransferf(GL_RED_SCALE, 2.75f);
    gl.PixelTransferf(GL_RED_BIAS, -2.75f);
    EXPECT_INT(get_integer(GL_RED_SCALE), 3);
    EXPECT_INT(get_integer(GL_RED_BIAS), -3);
}

TEST(unknown_names, BOTH, "GL_INVALID_ENUM: an unknown name, and the query writes nothing")
{
    void *nowhere = before_guard_page(0);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetIntegerv(GL_RGBA8, nowhere));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetFloatv(GL_RGBA8, nowhere));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetBooleanv(GL_RGBA8, nowhere));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetTexParameteriv(GL_TEXTURE_2D, GL_RGBA8, nowhere));
    upload(image_for(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_RGBA8, nowhere));
    EXPECT_ERROR(GL_INVALID_ENUM, EXPECT_TRUE(!gl.GetString(GL_RGBA8)));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.Enable(GL_RGBA8));
}

TEST(level_parameters_as_floats, BOTH, "A level's state can be asked for as floats")
{
    upload(image_for(GL_TEXTURE_3D));
    GLfloat value = 0;
    EXPECT_OK(gl.GetTexLevelParameterfv(GL_TEXTURE_3D, 0, GL_TEXTURE_DEPTH, &value));
    EXPECT_NEAR(value, target_of(GL_TEXTURE_3D)->size.axis[2], 0);
    EXPECT_OK(gl.GetTexLevelParameterfv(GL_TEXTURE_3D, 0, GL_TEXTURE_INTERNAL_FORMAT, &value));
    EXPECT_NEAR(value, GL_RGBA8, 0);
}

TEST(version, BOTH, "GL_VERSION starts with the version that the integer queries give")
{
    int major = 0, minor = 0;
    EXPECT_INT(sscanf(get_string(GL_VERSION), "%d.%d", &major, &minor), 2);
    EXPECT_INT(get_integer(GL_MAJOR_VERSION), major);
    EXPECT_INT(get_integer(GL_MINOR_VERSION), minor);
    EXPECT_TRUE(10 * major + minor >= 45);
    EXPECT_TRUE(*get_string(GL_VENDOR));
    EXPECT_TRUE(*get_string(GL_RENDERER));
}

TEST(extension_list, BOTH, "glGetStringi gives GL_NUM_EXTENSIONS names, and refuses the next")
{
    GLuint count = (GLuint)get_integer(GL_NUM_EXTENSIONS);
    for (GLuint i = 0; i < count; i++) {
        const char *name = (const char *)gl.GetStringi(GL_EXTENSIONS, i);
        REQUIRE(name && strncmp(name, "GL_", 3) == 0 && !strchr(name, ' '), "name %u is bad", i);
        if (!is_core())
            EXPECT_CONTAINS(get_string(GL_EXTENSIONS), name);
    }
    EXPECT_ERROR(GL_INVALID_VALUE, EXPECT_TRUE(!gl.GetStringi(GL_EXTENSIONS, count)));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetStringi(GL_VENDOR, 0));
    EXPECT_ERROR(is_core() ? GL_INVALID_ENUM : GL_NO_ERROR, gl.GetString(GL_EXTENSIONS));
}
