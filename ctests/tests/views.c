/* Texture views (section 8.18). */
#include "model/images.h"

static GLuint unused_name(void)
{
    GLuint name = 0;
    gl.GenTextures(1, &name);
    return name;
}

/* Makes a view, and binds it if that succeeds. */
static GLenum try_view(GLenum target, GLuint source, GLenum internal, GLuint level, GLuint levels,
                       GLuint layer, GLuint layers)
{
    GLuint name = unused_name();
    gl.TextureView(name, target, source, internal, level, levels, layer, layers);
    GLenum error = gl.GetError();
    if (!error)
        gl.BindTexture(target, name);
    return error;
}

TEST(shares_texels, BOTH, "A view reads and writes its source's bits, and outlives it")
{
    struct image image = image_for(GL_TEXTURE_3D), words = image;
    GLuint source = bind_new_storage(target_of(GL_TEXTURE_3D), 1, image);
    EXPECT_INT(try_view(GL_TEXTURE_3D, source, GL_R32UI, 0, 1, 0, 1), GL_NO_ERROR);
    GLuint view = (GLuint)get_integer(GL_TEXTURE_BINDING_3D);
    words = image_as(words, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT);
    words.data = image.data;
    EXPECT_IMAGE(words);

    struct image part = middle_of(words);
    EXPECT_OK(tex_sub_image(part));
    paste(words, part);
    gl.BindTexture(GL_TEXTURE_3D, source);
    EXPECT_IMAGE(image);
    gl.DeleteTextures(1, &source);
    gl.BindTexture(GL_TEXTURE_3D, view);
    EXPECT_IMAGE(words);
}

TEST(levels_and_layers, CORE, "A view's levels and layers count from its source's, and are clamped")
{
    GLuint source = bind_new_texture(GL_TEXTURE_2D_ARRAY);
    gl.TexStorage3D(GL_TEXTURE_2D_ARRAY, 4, GL_RGBA8, 16, 8, 9);
    struct image level = image_sized(GL_TEXTURE_2D_ARRAY, XYZ(4, 2, 9));
    level.level = 2;
    EXPECT_OK(tex_sub_image(level));

    EXPECT_INT(try_view(GL_TEXTURE_2D_ARRAY, source, GL_RGBA8, 1, 99, 2, 99), GL_NO_ERROR);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_VIEW_NUM_LEVELS), 3);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_VIEW_NUM_LAYERS), 7);
    GLuint view = (GLuint)get_integer(GL_TEXTURE_BINDING_2D_ARRAY);
    EXPECT_INT(try_view(GL_TEXTURE_2D, view, GL_RGBA8, 1, 1, 3, 1), GL_NO_ERROR);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_VIEW_MIN_LEVEL), 2);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_VIEW_MIN_LAYER), 5);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT), GL_TRUE);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_LEVELS), 4);
    struct image layer = image_sized(GL_TEXTURE_2D, XYZ(4, 2, 1));
    layer.data = pixel_in(level, XYZ(0, 0, 5));
    EXPECT_IMAGE(layer);
}

TEST(layers_as_faces, CORE, "Six layers of an array are the faces of a cube map, in order")
{
    const struct target *cube = target_of(GL_TEXTURE_CUBE_MAP);
    struct image layers = image_sized(GL_TEXTURE_2D_ARRAY, XYZ(5, 5, 8));
    GLuint source = bind_new_storage(target_of(GL_TEXTURE_2D_ARRAY), 1, layers);
    EXPECT_INT(try_view(cube->value, source, GL_RGBA8, 0, 1, 1, 6), GL_NO_ERROR);
    for (int face = 0; face < 6; face++) {
        struct image image = on_face(image_for(cube->value), cube, face);
        image.data = pixel_in(layers, XYZ(0, 0, 1 + face));
        EXPECT_IMAGE(image);
    }
}

/* Table 8.21. */
static bool can_view(const struct target *source, const struct target *view)
{
    if (source->value == GL_TEXTURE_RECTANGLE || view->value == GL_TEXTURE_RECTANGLE)
        return source == view;
    return source->texel_axes == view->texel_axes &&
           !(source->value == GL_TEXTURE_2D && is_cube(view));
}

TEST(targets, CORE, "GL_INVALID_OPERATION: the targets are not compatible (table 8.21)")
{
    FOR_EACH(target, source, targets) {
        GLuint name = bind_new_texture(source->value);
        tex_storage(source, 1, GL_RGBA8, XYZ(6, 6, 6));
        FOR_EACH(target, view, targets) {
            describe("%s as %s", source->name, view->name);
            EXPECT_INT(try_view(view->value, name, GL_RGBA8, 0, 1, 0, is_cube(view) ? 6 : 1),
                       can_view(source, view) ? GL_NO_ERROR : GL_INVALID_OPERATION);
        }
    }
}

TEST(formats, CORE, "GL_INVALID_OPERATION: the formats are not of one view class (table 8.22)")
{
    static const GLenum classes[][2] = {
        {GL_RGBA32F, GL_RGBA32I},
        {GL_RGB32F, GL_RGB32UI},
        {GL_RGBA16, GL_RG32F},
        {GL_RGB16, GL_RGB16I},
        {GL_RGB9_E5, GL_SRGB8_ALPHA8},
        {GL_RGB8, GL_RGB8_SNORM},
        {GL_R16F, GL_RG8},
        {GL_R8, GL_R8I},
        {GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RED_RGTC1},
        {GL_COMPRESSED_RG_RGTC2, GL_COMPRESSED_SIGNED_RG_RGTC2},
        {GL_COMPRESSED_RGBA_BPTC_UNORM, GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM},
        {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT32F},
        {GL_RGBA4, GL_RGBA4},
    };
    for (int i = 0; i < COUNT(classes); i++) {
        GLuint source = bind_new_texture(GL_TEXTURE_2D);
        gl.TexStorage2D(GL_TEXTURE_2D, 1, classes[i][0], 4, 4);
        for (int j = 0; j < COUNT(classes); j++) {
            describe("0x%X as 0x%X", classes[i][0], classes[j][1]);
            EXPECT_INT(try_view(GL_TEXTURE_2D, source, classes[j][1], 0, 1, 0, 1),
                       i == j ? GL_NO_ERROR : GL_INVALID_OPERATION);
        }
    }
}

TEST(errors, CORE,
     "A view needs a fresh name, an immutable source, and levels and layers that exist")
{
    GLuint mutable = bind_new_texture(GL_TEXTURE_2D);
    upload(image_for(GL_TEXTURE_2D));
    GLuint source = bind_new_texture(GL_TEXTURE_2D_ARRAY);
    gl.TexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 4, 4, 8);
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TextureView(0, GL_TEXTURE_2D, source, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.TextureView(mutable, GL_TEXTURE_2D, source, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_INT(try_view(GL_TEXTURE_2D, mutable, GL_RGBA8, 0, 1, 0, 1), GL_INVALID_OPERATION);
    EXPECT_INT(try_view(GL_TEXTURE_2D, 999, GL_RGBA8, 0, 1, 0, 1), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_2D, source, GL_RGBA8, 2, 1, 0, 1), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_2D, source, GL_RGBA8, 0, 1, 8, 1), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_2D, source, GL_RGBA8, 0, 1, 0, 2), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_2D, source, GL_RGBA8, 0, 1, 7, 2), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_CUBE_MAP, source, GL_RGBA8, 0, 1, 3, 6), GL_INVALID_VALUE);
    EXPECT_INT(try_view(GL_TEXTURE_CUBE_MAP_ARRAY, source, GL_RGBA8, 0, 1, 0, 8), GL_INVALID_VALUE);
}
