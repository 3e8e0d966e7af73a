/* Buffer textures (section 8.9). */
#include "model/images.h"

static GLint state(GLenum name)
{
    return level_parameter((struct image){.target = GL_TEXTURE_BUFFER}, name);
}

TEST(attach, BOTH,
     "A buffer texture is as wide as its buffer has whole texels, until it is detached")
{
    GLuint texture = bind_new_texture(GL_TEXTURE_BUFFER);
    GLuint buffer = bind_new_buffer(GL_TEXTURE_BUFFER, 100, NULL);
    EXPECT_INT(get_integer(GL_TEXTURE_BINDING_BUFFER), texture);
    EXPECT_TRUE(get_integer(GL_MAX_TEXTURE_BUFFER_SIZE) >= 65536);
    EXPECT_OK(gl.TexBuffer(GL_TEXTURE_BUFFER, GL_RGBA16F, buffer));
    EXPECT_INT(state(GL_TEXTURE_BUFFER_DATA_STORE_BINDING), buffer);
    EXPECT_INT(state(GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA16F);
    EXPECT_INT(state(GL_TEXTURE_WIDTH), 100 / 8);
    EXPECT_INT(state(GL_TEXTURE_BUFFER_SIZE), 100);
    EXPECT_INT(state(GL_TEXTURE_RED_SIZE), 16);
    gl.BufferData(GL_TEXTURE_BUFFER, 200, NULL, GL_STATIC_DRAW);
    EXPECT_INT(state(GL_TEXTURE_WIDTH), 200 / 8);
    EXPECT_OK(gl.TextureBuffer(texture, GL_RGBA16F, 0));
    EXPECT_INT(state(GL_TEXTURE_BUFFER_DATA_STORE_BINDING), 0);
}

TEST(range, CORE, "A range is aligned, not empty, and inside the buffer")
{
    GLint unit = get_integer(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT);
    REQUIRE(unit >= 1 && unit <= 256, "the alignment is %d", unit);
    GLuint texture = bind_new_texture(GL_TEXTURE_BUFFER);
    GLuint buffer = bind_new_buffer(GL_TEXTURE_BUFFER, (size_t)unit + 64, NULL);
    EXPECT_OK(gl.TexBufferRange(GL_TEXTURE_BUFFER, GL_R32F, buffer, unit, 64));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, unit, 65));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, -unit, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, 0, 0));
    if (unit > 1)
        EXPECT_ERROR(GL_INVALID_VALUE, gl.TexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, 1, 4));
    EXPECT_INT(state(GL_TEXTURE_BUFFER_OFFSET), unit);
    EXPECT_INT(state(GL_TEXTURE_WIDTH), 16);
    EXPECT_OK(gl.TextureBufferRange(texture, GL_R32F, buffer, 0, 32));
    EXPECT_INT(state(GL_TEXTURE_BUFFER_SIZE), 32);
}

TEST(errors, CORE, "A buffer texture needs its target, a format of table 8.16, and a real buffer")
{
    bind_new_texture(GL_TEXTURE_BUFFER);
    GLuint buffer = bind_new_buffer(GL_TEXTURE_BUFFER, 96, NULL);
    EXPECT_OK(gl.TexBuffer(GL_TEXTURE_BUFFER, GL_RGB32UI, buffer));
    static const GLenum refused[] = {GL_RGB8, GL_RGBA, GL_RGBA8_SNORM, GL_DEPTH_COMPONENT16};
    for (int i = 0; i < COUNT(refused); i++)
        EXPECT_ERROR(GL_INVALID_ENUM, gl.TexBuffer(GL_TEXTURE_BUFFER, refused[i], buffer));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexBuffer(GL_TEXTURE_2D, GL_R8, buffer));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.TexBuffer(GL_TEXTURE_BUFFER, GL_R8, 999));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.TextureBuffer(bind_new_texture(GL_TEXTURE_2D), GL_R8, buffer));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 gl.TexParameteri(GL_TEXTURE_BUFFER, GL_TEXTURE_MAG_FILTER, GL_LINEAR));
    EXPECT_INT(state(GL_TEXTURE_INTERNAL_FORMAT), GL_RGB32UI);
}
