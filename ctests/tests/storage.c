/* Immutable storage (section 8.19). */
#include "model/images.h"

static int full_chain(const struct target *target)
{
    return level_count(target) == 1 ? 1 : target->size.axis[0] < 8 ? 3 : 4;
}

TEST_EACH(levels, CORE, target, target, targets,
          "glTexStorage defines each face of each level, halving all sizes but the layer count")
{
    int levels = full_chain(target);
    bind_new_texture(target->value);
    EXPECT_INT(texture_parameter(target->value, GL_TEXTURE_IMMUTABLE_FORMAT), GL_FALSE);
    EXPECT_OK(tex_storage(target, levels, GL_RGBA8, target->size));
    EXPECT_INT(texture_parameter(target->value, GL_TEXTURE_IMMUTABLE_FORMAT), GL_TRUE);
    EXPECT_INT(texture_parameter(target->value, GL_TEXTURE_IMMUTABLE_LEVELS), levels);
    for (int level = 0; level < levels; level++) {
        for (int face = 0; face < face_count(target); face++) {
            describe("level %d, face %d", level, face);
            struct image image =
                image_sized(target->value, level_size(target, target->size, level));
            image = on_face(image, target, face);
            image.level = level;
            EXPECT_OK(tex_sub_image(image));
            EXPECT_IMAGE(image);
        }
    }
}

TEST(is_final, BOTH, "GL_INVALID_OPERATION: an immutable texture is defined again")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_for(target->value);
        bind_new_storage(target, 1, image);
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image_for(target->value)));
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_storage(target, 1, GL_R8, target->size));
        EXPECT_IMAGE(image);
    }
}

TEST(replaces_images, CORE, "glTexStorage removes the levels that it does not define")
{
    bind_new_texture(GL_TEXTURE_2D);
    struct image image = image_for(GL_TEXTURE_2D);
    image.level = 2;
    upload(image);
    EXPECT_OK(gl.TexStorage2D(GL_TEXTURE_2D, 2, GL_R8, 8, 8));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_WIDTH), 0);
}

TEST(errors, BOTH,
     "glTexStorage needs a named texture, a sized format, and sizes and levels that fit")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct vector size = target->size;
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_storage(target, 1, GL_RGBA8, size));
        bind_new_texture(target->value);
        EXPECT_ERROR(GL_INVALID_VALUE, tex_storage(target, 0, GL_RGBA8, size));
        EXPECT_ERROR(GL_INVALID_ENUM, tex_storage(target, 1, GL_RGBA, size));
        EXPECT_ERROR(GL_INVALID_ENUM, tex_storage(target, 1, GL_COMPRESSED_RGBA, size));
        EXPECT_ERROR(GL_INVALID_OPERATION,
                     tex_storage(target, full_chain(target) + 1, GL_R8, size));
        for (int axis = 0; axis < target->dimensions; axis++) {
            struct vector bad = size;
            bad.axis[axis] = 0;
            EXPECT_ERROR(GL_INVALID_VALUE, tex_storage(target, 1, GL_RGBA8, bad));
            bad.axis[axis] = size_limit(target, axis) + 1;
            EXPECT_ERROR(GL_INVALID_VALUE, tex_storage(target, 1, GL_RGBA8, bad));
        }
        EXPECT_INT(texture_parameter(target->value, GL_TEXTURE_IMMUTABLE_FORMAT), GL_FALSE);
    }
    describe("particular targets");
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexStorage2D(GL_TEXTURE_3D, 1, GL_R8, 4, 4));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.TexStorage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_R8, 4, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_R8, 4, 8));
    EXPECT_ERROR(GL_INVALID_VALUE, gl.TexStorage3D(GL_TEXTURE_CUBE_MAP_ARRAY, 1, GL_R8, 4, 4, 7));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.TexStorage3D(GL_TEXTURE_3D, 1, GL_DEPTH_COMPONENT16, 4, 4, 4));
}

TEST(proxy, COMPAT, "On a proxy, glTexStorage records every level, or clears them without an error")
{
    struct image last = {.target = GL_PROXY_TEXTURE_2D, .level = 2, .size = XYZ(4, 2, 1)};
    EXPECT_OK(gl.TexStorage2D(GL_PROXY_TEXTURE_2D, 3, GL_RGBA8, 16, 8));
    EXPECT_SIZE(last);
    EXPECT_OK(
        gl.TexStorage2D(GL_PROXY_TEXTURE_2D, 3, GL_RGBA8, 2 * get_integer(GL_MAX_TEXTURE_SIZE), 8));
    EXPECT_INT(level_parameter(last, GL_TEXTURE_WIDTH), 0);
}

TEST(level_range, BOTH, "The base and maximum levels of an immutable texture stay in its storage")
{
    bind_new_texture(GL_TEXTURE_2D);
    EXPECT_OK(gl.TexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA8, 16, 16));
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 7);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL), 2);
    EXPECT_INT(texture_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL), 2);
}
