/* Texture borders, in the compatibility profile (sections 8.5 and 8.6). */
#include "model/images.h"

static const struct bordered {
    const char *name;
    GLenum target;
} bordered[] = {
    {"1D", GL_TEXTURE_1D},
    {"2D", GL_TEXTURE_2D},
    {"3D", GL_TEXTURE_3D},
    {"cube map", GL_TEXTURE_CUBE_MAP},
    {"1D array", GL_TEXTURE_1D_ARRAY},
    {"2D array", GL_TEXTURE_2D_ARRAY},
    {0},
};

/* Its offset is that of its first texel: -1 on each axis but the layers'. */
static struct image with_border(GLenum target)
{
    struct image image = image_for(target);
    image.border = 1;
    for (int axis = 0; axis < target_of(target)->texel_axes; axis++)
        image.offset.axis[axis] = -1;
    return image;
}

TEST(accepted, COMPAT, "A border of 1 is legal")
{
    FOR_EACH(bordered, row, bordered) {
        describe("%s", row->name);
        EXPECT_OK(tex_image(with_border(row->target)));
    }
}

TEST_EACH(stored, COMPAT, bordered, row, bordered,
          "The border is stored, is counted in the level's size, and is read back")
{
    struct image image = upload(with_border(row->target));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_BORDER), 1);
    EXPECT_IMAGE(image);
}

TEST_EACH(addressed, COMPAT, bordered, row, bordered,
          "Sub-image offsets run from -b to size - b, and a box past either is GL_INVALID_VALUE")
{
    struct image image = upload(with_border(row->target));
    struct image first = part_of(image, image.offset, XYZ(1, 1, 1));
    struct image last = part_of(image, image.offset, XYZ(1, 1, 1));
    for (int axis = 0; axis < 3; axis++)
        last.offset.axis[axis] += image.size.axis[axis] - 1;
    EXPECT_OK(tex_sub_image(first));
    EXPECT_OK(tex_sub_image(last));
    paste(image, first);
    paste(image, last);
    for (int axis = 0; axis < image.dimensions; axis++) {
        describe("axis %d", axis);
        struct image before = first, after = last;
        before.offset.axis[axis]--;
        after.offset.axis[axis]++;
        EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(before));
        EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(after));
    }
    EXPECT_IMAGE(image);
}

TEST(size_limits, COMPAT, "With a border, a size runs from 2 to the limit plus 2")
{
    struct image image = without_data(with_border(GL_TEXTURE_1D));
    image.size.axis[0] = 1;
    EXPECT_ERROR(GL_INVALID_VALUE, tex_image(image));
    image.size.axis[0] = get_integer(GL_MAX_TEXTURE_SIZE) + 2;
    EXPECT_OK(tex_image(image));
    image.size.axis[0]++;
    EXPECT_ERROR(GL_INVALID_VALUE, tex_image(image));
}

TEST(proxy, COMPAT, "A proxy records the border, and clears it with the rest of its state")
{
    struct image image = with_border(GL_TEXTURE_3D);
    image.target = GL_PROXY_TEXTURE_3D;
    EXPECT_SIZE(upload(image));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_BORDER), 1);
    image.size.axis[2] = get_integer(GL_MAX_3D_TEXTURE_SIZE) + 3;
    EXPECT_INT(level_parameter(upload(image), GL_TEXTURE_BORDER), 0);
}
