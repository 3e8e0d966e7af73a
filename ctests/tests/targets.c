/* Defining images on every target (section 8.5). */
#include "model/images.h"

#include <string.h>

TEST_EACH(round_trip, BOTH, target, target, targets,
          "An image keeps its size, its internal format and its texels, on the default texture too")
{
    EXPECT_IMAGE(upload(image_for(target->value)));
    bind_new_texture(target->value);
    EXPECT_IMAGE(upload(image_for(target->value)));
}

static void check_levels(bool form_a_chain)
{
    static const int order[] = {2, 0, 3, 1};
    FOR_EACH(target, target, targets) {
        if (level_count(target) == 1)
            continue;
        describe("%s", target->name);
        struct vector base = target->size;
        for (int axis = 0; axis < target->texel_axes; axis++)
            base.axis[axis] *= 4;
        struct image levels[COUNT(order)];
        for (int i = 0; i < COUNT(order); i++) {
            levels[i] =
                image_sized(target->value, level_size(target, base, form_a_chain ? order[i] : i));
            if (!form_a_chain && i % 2)
                levels[i] = image_as(levels[i], GL_RG16, GL_RG, GL_UNSIGNED_SHORT);
            levels[i].level = order[i];
            upload(levels[i]);
        }
        for (int i = 0; i < COUNT(order); i++)
            EXPECT_IMAGE(levels[i]);
    }
}

TEST(levels_in_any_order, BOTH, "The levels of a mipmap may be defined in any order")
{
    check_levels(true);
}

TEST(unrelated_levels, COMPAT,
     "Each level keeps its own size, format and texels, whatever the rest")
{
    check_levels(false);
}

TEST(last_level, BOTH, "Levels go up to log2 of the target's largest size")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_sized(target->value, level_size(target, target->size, 8));
        image.level = level_count(target) - 1;
        tex_image(image);
        /* A library may reserve the whole mipmap that the level implies; texelgl does not. */
        GLenum error = gl.GetError();
        if (error != GL_OUT_OF_MEMORY || is_texelgl) {
            EXPECT_INT(error, GL_NO_ERROR);
            EXPECT_IMAGE(image);
        }
    }
}

TEST(redefinition, BOTH, "Defining a level again replaces its size, format and texels")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        upload(image_for(target->value));
        struct image smaller = image_sized(target->value, level_size(target, target->size, 1));
        EXPECT_IMAGE(upload(image_as(smaller, GL_R32F, GL_RED, GL_FLOAT)));
        EXPECT_IMAGE(upload(image_for(target->value)));
    }
}

TEST(null_data, BOTH, "Null data allocates a level, which sub-images then fill")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_for(target->value);
        EXPECT_SIZE(upload(without_data(image)));
        EXPECT_OK(tex_sub_image(image));
        EXPECT_IMAGE(image);
    }
}

TEST(zero_sizes, BOTH, "A size of zero is legal, empties the level, and moves no pixel")
{
    FOR_EACH(target, target, targets) {
        for (int axis = 0; axis < target->dimensions; axis++) {
            describe("%s, axis %d", target->name, axis);
            struct image image = upload(image_for(target->value));
            image.size.axis[axis] = 0;
            if (is_cube(target) && axis < 2)
                image.size.axis[1 - axis] = 0;
            image.data = before_guard_page(0);
            EXPECT_OK(tex_image(image));
            static const GLenum sizes[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
            EXPECT_INT(level_parameter(image, sizes[axis]), 0);
            EXPECT_OK(gl.GetTexImage(image.target, 0, GL_RGBA, GL_UNSIGNED_BYTE, image.data));
        }
    }
}

TEST(cube_faces, BOTH, "The six faces of a cube map are separate images")
{
    const struct target *cube = target_of(GL_TEXTURE_CUBE_MAP);
    struct image faces[6];
    for (int face = 5; face >= 0; face--)
        faces[face] = upload(on_face(image_for(cube->value), cube, face));
    for (int face = 0; face < 6; face++)
        EXPECT_IMAGE(faces[face]);
}

TEST(targets_are_separate, BOTH, "Each target has a default texture of its own")
{
    struct image images[8];
    FOR_EACH(target, target, targets)
        images[target - targets] = upload(image_for(target->value));
    for (int i = 0; i < COUNT(images); i++)
        EXPECT_IMAGE(images[i]);
}

TEST(element_order, BOTH, "Elements run left to right, then bottom to top, then front to back")
{
    struct image image = upload(image_sized(GL_TEXTURE_3D, XYZ(4, 3, 2)));
    GLubyte marker[4] = {1, 2, 3, 4};
    EXPECT_OK(
        gl.TexSubImage3D(GL_TEXTURE_3D, 0, 1, 2, 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, marker));
    memcpy((GLubyte *)image.data + 4 * (1 + 4 * (2 + 3 * 1)), marker, sizeof marker);
    EXPECT_IMAGE(image);
}

TEST(data_is_copied, BOTH, "An upload has taken its pixels by the time that it returns")
{
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(700, 600, 1)), given = image;
    given.data = copy_of(image.data, image_bytes(image));
    tex_image(given);
    memset(given.data, 0, image_bytes(given));
    EXPECT_IMAGE(image);
}

TEST(undefined_level, BOTH, "A level that was never defined has no size and no components")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_for(target->value);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_WIDTH), 0);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_HEIGHT), 0);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_DEPTH), 0);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_RED_SIZE), 0);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_RED_TYPE), GL_NONE);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED), GL_FALSE);
    }
}
