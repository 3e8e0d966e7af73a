/* glGetInternalformat (section 22.3). */
#include "model/images.h"

static GLint ask(GLenum target, GLenum internal, GLenum name)
{
    GLint value = -12345;
    GLint64 wide = -12345;
    EXPECT_OK(gl.GetInternalformativ(target, internal, name, 1, &value));
    EXPECT_OK(gl.GetInternalformati64v(target, internal, name, 1, &wide));
    EXPECT_INT(wide, value);
    return value;
}

TEST(components, CORE, "A format's sizes and kinds are those that an image of it has")
{
    static const GLenum sizes[] = {
        GL_INTERNALFORMAT_RED_SIZE,   GL_INTERNALFORMAT_GREEN_SIZE, GL_INTERNALFORMAT_BLUE_SIZE,
        GL_INTERNALFORMAT_ALPHA_SIZE, GL_INTERNALFORMAT_DEPTH_SIZE, GL_INTERNALFORMAT_STENCIL_SIZE,
    };
    FOR_EACH(family, family, core_families) {
        FOR_EACH(internal_format, format, family->formats) {
            if (!format->stated.bits[0])
                continue;
            describe("%s", format->name);
            const char *components = format->stated.components;
            struct image image = {.target = GL_TEXTURE_2D};
            bind_new_texture(image.target);
            gl.TexStorage2D(image.target, 1, format->value, 1, 1);
            EXPECT_INT(ask(image.target, format->value, GL_INTERNALFORMAT_SUPPORTED), GL_TRUE);
            for (int c = 0; c < CHANNELS; c++)
                EXPECT_INT(ask(image.target, format->value, sizes[c]),
                           level_parameter(image, size_query("RGBADS"[c])));
            EXPECT_INT(ask(image.target, format->value, GL_INTERNALFORMAT_RED_TYPE),
                       level_parameter(image, GL_TEXTURE_RED_TYPE));
            EXPECT_INT(ask(image.target, format->value, GL_COLOR_COMPONENTS), components[0] == 'R');
            EXPECT_INT(ask(image.target, format->value, GL_DEPTH_COMPONENTS), components[0] == 'D');
        }
    }
}

TEST(stencil_components, CORE, "GL_STENCIL_COMPONENTS tells whether a format has a stencil index")
{
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_DEPTH_COMPONENT16, GL_STENCIL_COMPONENTS), GL_FALSE);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_DEPTH24_STENCIL8, GL_STENCIL_COMPONENTS), GL_TRUE);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_STENCIL_INDEX8, GL_STENCIL_COMPONENTS), GL_TRUE);
}

TEST(limits, CORE, "The largest sizes are the target's, and 0 for an axis that it lacks")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        bool layered = target->dimensions > target->texel_axes;
        EXPECT_INT(ask(target->value, GL_RGBA8, GL_MAX_WIDTH), size_limit(target, 0));
        EXPECT_INT(ask(target->value, GL_RGBA8, GL_MAX_LAYERS),
                   layered ? size_limit(target, 2) : 0);
        if (!layered) {
            EXPECT_INT(ask(target->value, GL_RGBA8, GL_MAX_HEIGHT),
                       target->dimensions > 1 ? size_limit(target, 1) : 0);
            EXPECT_INT(ask(target->value, GL_RGBA8, GL_MAX_DEPTH),
                       target->dimensions > 2 ? size_limit(target, 2) : 0);
        }
        EXPECT_INT(ask(target->value, GL_RGBA8, GL_MIPMAP), level_count(target) > 1);
    }
}

TEST(blocks, CORE, "A compressed format tells the size of its blocks")
{
    FOR_EACH(compressed_format, format, compressed_formats) {
        if (format->extension && !has_extension(format->extension))
            continue;
        describe("%s", format->name);
        EXPECT_INT(ask(GL_TEXTURE_2D, format->value, GL_TEXTURE_COMPRESSED), GL_TRUE);
        EXPECT_INT(ask(GL_TEXTURE_2D, format->value, GL_TEXTURE_COMPRESSED_BLOCK_SIZE),
                   format->block_bytes);
    }
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_RGBA8, GL_TEXTURE_COMPRESSED_BLOCK_SIZE), 0);
}

TEST(classes, CORE, "A format tells its colour encoding, its view class and a way to upload it")
{
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_SRGB8, GL_COLOR_ENCODING), GL_SRGB);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_RGB8, GL_COLOR_ENCODING), GL_LINEAR);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_RG16F, GL_VIEW_COMPATIBILITY_CLASS), GL_VIEW_CLASS_32_BITS);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_RGBA32I, GL_FILTER), GL_NONE);
    GLenum format = (GLenum)ask(GL_TEXTURE_2D, GL_RG8UI, GL_TEXTURE_IMAGE_FORMAT);
    GLenum type = (GLenum)ask(GL_TEXTURE_2D, GL_RG8UI, GL_TEXTURE_IMAGE_TYPE);
    EXPECT_OK(gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RG8UI, 1, 1, 0, format, type, NULL));
}

TEST(unsupported, CORE, "What is not supported gets a negative answer, not an error")
{
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_TEXTURE_2D, GL_INTERNALFORMAT_SUPPORTED), GL_FALSE);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_TEXTURE_2D, GL_INTERNALFORMAT_PREFERRED), GL_NONE);
    EXPECT_INT(ask(GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_MAX_WIDTH), 0);
    EXPECT_INT(ask(GL_TEXTURE_2D, GL_RGBA8, GL_NUM_SAMPLE_COUNTS), 0);
}

TEST(errors, CORE, "The target and name must be known, and no more than the count is written")
{
    GLint *none = before_guard_page(0);
    EXPECT_OK(gl.GetInternalformativ(GL_TEXTURE_2D, GL_R8, GL_MAX_WIDTH, 0, none));
    GLint values[4];
    EXPECT_ERROR(GL_INVALID_VALUE,
                 gl.GetInternalformativ(GL_TEXTURE_2D, GL_R8, GL_MIPMAP, -1, values));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetInternalformativ(GL_RGBA, GL_R8, GL_MIPMAP, 1, values));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.GetInternalformativ(GL_TEXTURE_2D, GL_R8, GL_RGBA, 1, values));
}
