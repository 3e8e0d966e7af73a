/* Sampler objects, and binding many objects at once (sections 8.1 and 8.2). */
#include "model/images.h"

static GLint on_unit(GLuint unit, GLenum binding)
{
    gl.ActiveTexture(GL_TEXTURE0 + unit);
    GLint name = get_integer(binding);
    gl.ActiveTexture(GL_TEXTURE0);
    return name;
}

static GLuint unit_count(void)
{
    return (GLuint)get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
}

TEST(life, BOTH, "A sampler binds to any unit, leaves textures alone, and is unbound when deleted")
{
    GLuint names[2] = {0};
    gl.GenSamplers(1, &names[0]);
    gl.CreateSamplers(1, &names[1]);
    EXPECT_TRUE(names[0] != names[1] && gl.IsSampler(names[0]) && gl.IsSampler(names[1]));
    EXPECT_OK(gl.BindSampler(0, names[0]));
    EXPECT_OK(gl.BindSampler(5, names[0]));
    EXPECT_INT(on_unit(5, GL_SAMPLER_BINDING), names[0]);
    EXPECT_INT(on_unit(4, GL_SAMPLER_BINDING), 0);
    gl.SamplerParameteri(names[0], GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER), GL_LINEAR);
    EXPECT_OK(gl.DeleteSamplers(2, names));
    EXPECT_INT(gl.IsSampler(names[0]), GL_FALSE);
    EXPECT_INT(on_unit(5, GL_SAMPLER_BINDING), 0);
}

TEST(errors, COMPAT, "A sampler must have been generated, and its unit must exist")
{
    GLuint name = 0;
    EXPECT_ERROR(GL_INVALID_VALUE, gl.GenSamplers(-1, &name));
    gl.GenSamplers(1, &name);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.BindSampler(unit_count(), name));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindSampler(0, 999));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.SamplerParameteri(999, GL_TEXTURE_MAG_FILTER, GL_LINEAR));
}

TEST(bind_samplers, CORE, "glBindSamplers binds the good names though one is bad; null unbinds")
{
    GLuint names[3] = {0};
    gl.CreateSamplers(3, names);
    names[1] = 999;
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindSamplers(2, 3, names));
    EXPECT_INT(on_unit(2, GL_SAMPLER_BINDING), names[0]);
    EXPECT_INT(on_unit(3, GL_SAMPLER_BINDING), 0);
    EXPECT_INT(on_unit(4, GL_SAMPLER_BINDING), names[2]);
    EXPECT_OK(gl.BindSamplers(4, 1, NULL));
    EXPECT_INT(on_unit(4, GL_SAMPLER_BINDING), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindSamplers(unit_count() - 1, 2, NULL));
}

TEST(bind_textures, CORE, "glBindTextures binds each to its own target; 0 unbinds a whole unit")
{
    GLuint names[3] = {0, 999, 0};
    gl.CreateTextures(GL_TEXTURE_3D, 1, &names[0]);
    gl.CreateTextures(GL_TEXTURE_CUBE_MAP, 1, &names[2]);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTextures(1, 3, names));
    EXPECT_INT(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
    EXPECT_OK(gl.BindTextureUnit(1, names[2]));
    EXPECT_INT(on_unit(1, GL_TEXTURE_BINDING_3D), names[0]);
    EXPECT_INT(on_unit(1, GL_TEXTURE_BINDING_CUBE_MAP), names[2]);
    EXPECT_INT(on_unit(3, GL_TEXTURE_BINDING_CUBE_MAP), names[2]);
    EXPECT_OK(gl.BindTextures(1, 1, NULL));
    EXPECT_OK(gl.BindTextureUnit(3, 0));
    EXPECT_INT(on_unit(1, GL_TEXTURE_BINDING_3D), 0);
    EXPECT_INT(on_unit(1, GL_TEXTURE_BINDING_CUBE_MAP), 0);
    EXPECT_INT(on_unit(3, GL_TEXTURE_BINDING_CUBE_MAP), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTextures(unit_count() - 1, 2, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTextureUnit(0, 999));
}
