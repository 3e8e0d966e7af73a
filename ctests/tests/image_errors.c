/* Errors in the target, level, size and border of glTexImage and glGetTexImage. */
#include "model/images.h"

#include <limits.h>

/* The call fails, and the level that was there stays. */
#define EXPECT_REFUSED(error, bad, good) (EXPECT_ERROR(error, tex_image(bad)), EXPECT_IMAGE(good))

TEST(target, BOTH, "GL_INVALID_ENUM: each glTexImage takes only the targets of its dimension")
{
    static const GLenum never[] = {GL_NONE,
                                   GL_RGBA,
                                   GL_TEXTURE_CUBE_MAP,
                                   GL_TEXTURE_BUFFER,
                                   GL_TEXTURE_2D_MULTISAMPLE,
                                   GL_TEXTURE_2D_MULTISAMPLE_ARRAY};
    struct image image = image_sized(GL_TEXTURE_3D, XYZ(6, 6, 6));
    for (image.dimensions = 1; image.dimensions <= 3; image.dimensions++) {
        FOR_EACH(target, target, targets) {
            if (target->dimensions == image.dimensions)
                continue;
            describe("%s in %dD", target->name, image.dimensions);
            image.target = target->proxy;
            EXPECT_ERROR(GL_INVALID_ENUM, tex_image(image));
            image.target = target->image;
            EXPECT_ERROR(GL_INVALID_ENUM, tex_image(image));
            EXPECT_ERROR(GL_INVALID_ENUM, tex_sub_image(image));
        }
        for (int i = 0; i < COUNT(never); i++) {
            describe("0x%X in %dD", never[i], image.dimensions);
            image.target = never[i];
            EXPECT_ERROR(GL_INVALID_ENUM, tex_image(image));
            EXPECT_ERROR(GL_INVALID_ENUM, tex_sub_image(image));
        }
    }
}

TEST(level, BOTH, "GL_INVALID_VALUE: a level below 0, above log2 of the limit, or a rectangle's 1")
{
    FOR_EACH(target, target, targets) {
        const int levels[] = {-1, INT_MIN, level_count(target), 32, INT_MAX};
        struct image good = upload(image_for(target->value)), bad = good;
        bad.size = level_size(target, good.size, 8);
        for (int i = 0; i < COUNT(levels); i++) {
            describe("%s, level %d", target->name, levels[i]);
            bad.level = levels[i];
            EXPECT_REFUSED(GL_INVALID_VALUE, bad, good);
            EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(bad));
            EXPECT_ERROR(GL_INVALID_VALUE, level_parameter(bad, GL_TEXTURE_WIDTH));
            EXPECT_ERROR(GL_INVALID_VALUE, gl.GetTexImage(bad.target, bad.level, GL_RGBA,
                                                          GL_UNSIGNED_BYTE, before_guard_page(0)));
        }
    }
}

/* With `past_limit`, the size is counted from the axis's limit. */
static void expect_size_refused(int size, bool past_limit)
{
    FOR_EACH(target, target, targets) {
        struct image good = upload(image_for(target->value));
        for (int axis = 0; axis < target->dimensions; axis++) {
            struct image bad = good;
            bad.size.axis[axis] = size + (past_limit ? size_limit(target, axis) : 0);
            if (is_cube(target) && axis < 2)
                bad.size.axis[1 - axis] = bad.size.axis[axis];
            describe("%s, size %d on axis %d", target->name, bad.size.axis[axis], axis);
            EXPECT_REFUSED(GL_INVALID_VALUE, bad, good);
        }
    }
}

TEST(size, BOTH, "GL_INVALID_VALUE: a size below 0, or above the limit of its target and axis")
{
    expect_size_refused(-1, false);
    expect_size_refused(INT_MIN, false);
    /* One of these is a whole number of cubes. */
    for (int excess = 1; excess <= 6; excess++)
        expect_size_refused(excess, true);
}

TEST(size_int_max, COMPAT, "GL_INVALID_VALUE: a size of INT_MAX")
{
    expect_size_refused(INT_MAX, false);
}

TEST(size_at_level, BOTH, "GL_INVALID_VALUE: the size limit halves with each level")
{
    struct image image =
        image_sized(GL_TEXTURE_1D, XYZ(get_integer(GL_MAX_TEXTURE_SIZE) / 2, 1, 1));
    image.level = 1;
    EXPECT_OK(tex_image(image));
    image.level = 2;
    EXPECT_ERROR(GL_INVALID_VALUE, tex_image(image));
}

TEST(cube_shape, BOTH, "GL_INVALID_VALUE: faces are square, and a cube array has six for each cube")
{
    const struct target *cube = target_of(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) {
        struct image good = upload(on_face(image_for(cube->value), cube, face)), bad = good;
        bad.size.axis[face % 2]--;
        EXPECT_REFUSED(GL_INVALID_VALUE, bad, good);
    }
    struct image good = upload(image_for(GL_TEXTURE_CUBE_MAP_ARRAY));
    for (int axis = 0; axis < 3; axis++) {
        struct image bad = good;
        bad.size.axis[axis]--;
        EXPECT_REFUSED(GL_INVALID_VALUE, bad, good);
    }
}

TEST(border, BOTH, "GL_INVALID_VALUE: a border other than 0, or than 0 and 1 in compatibility")
{
    FOR_EACH(target, target, targets) {
        struct image good = upload(image_for(target->value)), bad = good;
        for (bad.border = -1; bad.border <= 2; bad.border++) {
            describe("%s, border %d", target->name, bad.border);
            bool has_borders = !is_core() && target->value != GL_TEXTURE_RECTANGLE;
            if (bad.border != 0 && !(bad.border == 1 && has_borders))
                EXPECT_REFUSED(GL_INVALID_VALUE, bad, good);
        }
    }
}

TEST(readback_target, BOTH, "GL_INVALID_ENUM: level queries take a face, never the whole cube map")
{
    static const GLenum bad_targets[] = {GL_NONE, GL_RGBA, GL_TEXTURE_CUBE_MAP};
    for (int i = 0; i < COUNT(bad_targets); i++) {
        struct image bad = {.target = bad_targets[i]};
        EXPECT_ERROR(GL_INVALID_ENUM, level_parameter(bad, GL_TEXTURE_WIDTH));
        EXPECT_ERROR(GL_INVALID_ENUM, gl.GetTexImage(bad.target, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                                                     before_guard_page(0)));
    }
}
