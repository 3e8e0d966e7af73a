/* Extension names of core functions. Each test writes through the aliases, and checks the effect.
 */
#include "model/colours.h"

#include <string.h>

static any_function alias(const char *name)
{
    any_function function = find_function(name);
    if (!function)
        lacks(name);
    return function;
}

/* From here on, the test's calls of a function go to its alias. */
#define USE(name, suffix)                                                                          \
    memcpy(&gl.name, &(any_function){alias("gl" #name #suffix)}, sizeof(any_function))

TEST(textures, COMPAT, "The EXT and ARB names of the texture calls act as the core ones")
{
    USE(ActiveTexture, ARB);
    USE(BindTexture, EXT);
    USE(DeleteTextures, EXT);
    USE(GenTextures, EXT);
    USE(GenerateMipmap, EXT);
    USE(IsTexture, EXT);
    USE(TexImage3D, EXT);
    USE(TexSubImage1D, EXT);
    USE(TexSubImage2D, EXT);
    USE(TexSubImage3D, EXT);
    gl.ActiveTexture(GL_TEXTURE2);
    EXPECT_INT(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE2);
    for (const struct target *target = targets; target < targets + 3; target++) {
        GLuint name = bind_new_texture(target->value);
        EXPECT_TRUE(gl.IsTexture(name));
        struct image image = image_for(target->value);
        upload(without_data(image));
        tex_sub_image(image);
        EXPECT_IMAGE(image);
        gl.GenerateMipmap(target->value);
        image.level = 1;
        EXPECT_INT(level_parameter(image, GL_TEXTURE_WIDTH), image.size.axis[0] / 2);
        gl.DeleteTextures(1, &name);
        EXPECT_INT(get_integer(target->binding), 0);
    }
}

TEST(integer_parameters, COMPAT,
     "The EXT names of the integer parameter calls act as the core ones")
{
    USE(GetTexParameterIuiv, EXT);
    USE(TexParameterIuiv, EXT);
    GLuint given[] = {1, 2, 3, 4}, result[4] = {0};
    gl.TexParameterIuiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, given);
    gl.GetTexParameterIuiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, result);
    EXPECT_BYTES(result, given, sizeof given);
}

TEST(compression, COMPAT, "The ARB names of the compressed calls act as the core ones")
{
    USE(CompressedTexImage2D, ARB);
    USE(CompressedTexSubImage2D, ARB);
    USE(GetCompressedTexImage, ARB);
    GLubyte *block = random_bytes(8), result[8] = {0};
    gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, 8, result);
    gl.CompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_COMPRESSED_RED_RGTC1, 8, block);
    gl.GetCompressedTexImage(GL_TEXTURE_2D, 0, result);
    EXPECT_BYTES(result, block, 8);
}

TEST(buffers, COMPAT, "The ARB names of the buffer calls act as the core ones")
{
    USE(BindBuffer, ARB);
    USE(BufferData, ARB);
    USE(BufferSubData, ARB);
    USE(GenBuffers, ARB);
    USE(MapBuffer, ARB);
    USE(TexBuffer, ARB);
    USE(UnmapBuffer, ARB);
    GLuint name = bind_new_buffer(GL_TEXTURE_BUFFER, 6, "pixel");
    gl.BufferSubData(GL_TEXTURE_BUFFER, 0, 2, "te");
    EXPECT_CONTAINS(gl.MapBuffer(GL_TEXTURE_BUFFER, GL_READ_ONLY), "texel");
    EXPECT_TRUE(gl.UnmapBuffer(GL_TEXTURE_BUFFER));
    gl.TexBuffer(GL_TEXTURE_BUFFER, GL_R16, name);
    EXPECT_INT(level_parameter((struct image){.target = GL_TEXTURE_BUFFER}, GL_TEXTURE_WIDTH), 3);
}

TEST(debug_output, COMPAT, "The calls of GL_ARB_debug_output act as the core ones")
{
    need_extension("GL_ARB_debug_output");
    USE(DebugMessageControl, ARB);
    USE(DebugMessageInsert, ARB);
    USE(GetDebugMessageLog, ARB);
    char text[8] = "";
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.DebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_LOW, 0, NULL, GL_TRUE);
    gl.DebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 1,
                          GL_DEBUG_SEVERITY_LOW, -1, "heard");
    EXPECT_INT(gl.GetDebugMessageLog(1, sizeof text, NULL, NULL, NULL, NULL, NULL, text), 1);
    EXPECT_CONTAINS(text, "heard");
}

TEST(robustness, COMPAT, "glGetnTexImageARB acts as the core one")
{
    USE(GetnTexImage, ARB);
    struct image image = upload(image_sized(GL_TEXTURE_1D, XYZ(2, 1, 1)));
    GLubyte pixels[8] = {0};
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.GetnTexImage(image.target, 0, image.format, image.type, 7, pixels));
    EXPECT_OK(gl.GetnTexImage(image.target, 0, image.format, image.type, 8, pixels));
    EXPECT_BYTES(pixels, image.data, 8);
}

TEST(imaging, COMPAT, "The EXT and SGI names of the imaging calls act as the core ones")
{
    USE(ColorTable, SGI);
    USE(ConvolutionFilter1D, EXT);
    USE(GetMinmax, EXT);
    USE(Minmax, EXT);
    const colour entry = {0.2f, 0.4f, 0.6f, 0.8f};
    colour extremes[2] = {{0}};
    gl.ColorTable(GL_COLOR_TABLE, GL_RGBA, 1, GL_RGBA, GL_FLOAT, entry);
    gl.ConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 2, GL_RED, GL_FLOAT,
                           (GLfloat[]){0.5f, 0.5f});
    gl.Minmax(GL_MINMAX, GL_RGBA, GL_FALSE);
    gl.Enable(GL_COLOR_TABLE);
    gl.Enable(GL_CONVOLUTION_1D);
    gl.Enable(GL_MINMAX);
    struct image image = upload(random_colours(GL_TEXTURE_1D, XYZ(4, 1, 1)));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_WIDTH), 3);
    gl.GetMinmax(GL_MINMAX, GL_FALSE, GL_RGBA, GL_FLOAT, extremes);
    EXPECT_FLOATS(extremes[1], entry, 4);
}
