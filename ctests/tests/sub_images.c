/* glTexSubImage (section 8.6). */
#include "model/images.h"

#include <limits.h>

static struct image random_part(struct image whole)
{
    struct vector offset, size;
    for (int axis = 0; axis < 3; axis++) {
        unsigned limit = (unsigned)whole.size.axis[axis], start = random_bits() % limit;
        offset.axis[axis] = (int)start;
        size.axis[axis] = (int)(1 + random_bits() % (limit - start));
    }
    return part_of(whole, offset, size);
}

TEST_EACH(boxes, COMPAT, target, target, targets,
          "A sub-image replaces the texels in its box, and no others in any level")
{
    struct image base = upload(image_for(target->value)), image = base;
    if (level_count(target) > 1) {
        image = image_for(target->value);
        image.level = 1;
        upload(image);
    }
    for (int round = 0; round < 40; round++) {
        struct image part = random_part(image);
        EXPECT_OK(tex_sub_image(part));
        paste(image, part);
        EXPECT_IMAGE(image);
    }
    EXPECT_IMAGE(base);
}

TEST(other_client_format, BOTH, "A sub-image may have another format and type than the image had")
{
    struct image image = upload(image_for(GL_TEXTURE_3D));
    GLushort blue_green_red[] = {0x1111, 0x2222, 0xFFFF};
    EXPECT_OK(gl.TexSubImage3D(GL_TEXTURE_3D, 0, 3, 2, 1, 1, 1, 1, GL_BGR, GL_UNSIGNED_SHORT,
                               blue_green_red));
    struct image part = part_of(image, XYZ(3, 2, 1), XYZ(1, 1, 1));
    part.data = (GLubyte[]){0xFF, 0x22, 0x11, 0xFF};
    paste(image, part);
    EXPECT_IMAGE(image);
}

TEST(empty_box, BOTH, "A box with a size of zero is legal, even at the far edge, and does nothing")
{
    FOR_EACH(target, target, targets) {
        struct image image = upload(image_for(target->value));
        for (int axis = 0; axis < target->dimensions; axis++) {
            describe("%s, axis %d", target->name, axis);
            struct image part = image;
            part.offset.axis[axis] = image.size.axis[axis];
            part.size.axis[axis] = 0;
            part.data = before_guard_page(0);
            EXPECT_OK(tex_sub_image(part));
        }
        EXPECT_IMAGE(image);
    }
}

/* Tries a span on each axis of each target. `from_end` counts the offset from the far edge. */
static void expect_span_refused(int offset, int size, bool from_end)
{
    FOR_EACH(target, target, targets) {
        struct image image = upload(image_for(target->value));
        for (int axis = 0; axis < target->dimensions; axis++) {
            struct image part = part_of(image, image.offset, image.size);
            part.offset.axis[axis] = offset + (from_end ? image.size.axis[axis] : 0);
            part.size.axis[axis] = size;
            describe("%s, axis %d, offset %d, size %d", target->name, axis, part.offset.axis[axis],
                     size);
            EXPECT_ERROR(GL_INVALID_VALUE, tex_sub_image(part));
            EXPECT_IMAGE(image);
        }
    }
}

TEST(outside_the_level, BOTH, "GL_INVALID_VALUE: the box starts before the level, or ends after it")
{
    expect_span_refused(-1, 1, false);
    expect_span_refused(INT_MIN, 1, false);
    expect_span_refused(-1, 2, true);
    expect_span_refused(0, 1, true);
    expect_span_refused(1, 0, true);
}

TEST(negative_size, BOTH, "GL_INVALID_VALUE: a size is below 0")
{
    expect_span_refused(1, -1, false);
    expect_span_refused(0, INT_MIN, false);
}

TEST(near_int_max, COMPAT, "GL_INVALID_VALUE: offset + size is past the level, though it overflows")
{
    expect_span_refused(INT_MAX, 1, false);
    expect_span_refused(INT_MAX - 1, 3, false);
    expect_span_refused(1, INT_MAX, false);
    expect_span_refused(INT_MAX, INT_MAX, false);
}

TEST(undefined_level, BOTH, "GL_INVALID_OPERATION: the level has not been defined")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_for(target->value);
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(image));
        upload(image);
        image.level = 1;
        if (level_count(target) > 1)
            EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(image));
    }
}
