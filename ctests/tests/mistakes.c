/* Mistakes that programs really make. On texelgl, the explanation is checked too. */
#include "model/images.h"

#include <math.h>

static void expect_explanation(const char *part)
{
    if (is_texelgl)
        EXPECT_CONTAINS(texelgl.GetLastErrorMessage(), part);
}

TEST(buffer_left_bound, COMPAT,
     "GL_INVALID_OPERATION: a heap pointer while an unpack buffer is bound")
{
    struct image image = upload(image_for(GL_TEXTURE_3D));
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 4242);
    gl.BufferData(GL_PIXEL_UNPACK_BUFFER, 4096, NULL, GL_STREAM_DRAW);
    EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(image_for(GL_TEXTURE_3D)));
    expect_explanation("4242");
    EXPECT_IMAGE(image);
}

TEST(tiny_dxt1_level, COMPAT,
     "GL_INVALID_VALUE: a 2x2 DXT1 level is given 2 bytes, not a block's 8")
{
    need_extension(S3TC);
    const GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
    EXPECT_ERROR(GL_INVALID_VALUE, gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, 2,
                                                           before_guard_page(2)));
    expect_explanation(" 8");
    EXPECT_OK(gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, 8, before_guard_page(8)));
}

TEST(one_small_face, COMPAT, "A smaller cube face is uploaded, and then glGenerateMipmap fails")
{
    const struct target *cube = target_of(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++)
        upload(
            on_face(image_sized(cube->value, face == 3 ? XYZ(4, 4, 1) : XYZ(8, 8, 1)), cube, face));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GenerateMipmap(cube->value));
    expect_explanation("NEGATIVE_Y");
}

TEST(signed_ct_data, COMPAT,
     "Signed data clamps at 0 in GL_R16; a scale and bias of 0.5 keep it all")
{
    const GLshort values[] = {-32767, -1000, 0, 1, 3071, 32767};
    GLushort result[COUNT(values)] = {0};
    for (int remapped = 0; remapped < 2; remapped++) {
        describe("%s scale and bias", remapped ? "with" : "without");
        gl.TexImage3D(GL_TEXTURE_3D, 0, GL_R16, COUNT(values), 1, 1, 0, GL_RED, GL_SHORT, values);
        gl.GetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_UNSIGNED_SHORT, result);
        for (int i = 0; i < COUNT(values); i++) {
            double value = values[i] / 32767.0;
            EXPECT_NEAR(result[i], 65535 * (remapped ? value / 2 + 0.5 : fmax(value, 0)), 1);
        }
        gl.PixelTransferf(GL_RED_SCALE, 0.5f);
        gl.PixelTransferf(GL_RED_BIAS, 0.5f);
    }
}

TEST(large_proxy, COMPAT | TEXELGL, "A proxy says yes to a 2 GB volume, and allocates nothing")
{
    struct image proxy = {.target = GL_PROXY_TEXTURE_3D, .size = XYZ(506, 720, 1440)};
    size_t before = peak_memory();
    EXPECT_OK(gl.TexImage3D(proxy.target, 0, GL_R32F, 506, 720, 1440, 0, GL_RED, GL_FLOAT, NULL));
    EXPECT_SIZE(proxy);
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
    EXPECT_TRUE(peak_memory() - before < 16 << 20);
}
