/* glCopyImageSubData (section 18.3.3), and the completeness that it asks for (section 8.17). */
#include "model/images.h"

struct end {
    GLuint name;
    GLenum target;
    struct vector at;
    int level;
};

static void copy(struct end from, struct end to, struct vector size)
{
    gl.CopyImageSubData(from.name, from.target, from.level, from.at.axis[0], from.at.axis[1],
                        from.at.axis[2], to.name, to.target, to.level, to.at.axis[0], to.at.axis[1],
                        to.at.axis[2], size.axis[0], size.axis[1], size.axis[2]);
}

static struct end filled(GLenum target, struct image image)
{
    GLuint name = bind_new_storage(target_of(target), 1, image);
    gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.TexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return (struct end){.name = name, .target = target};
}

/* Moves an end to a texel of its image. Here a face, and a 1D array's layer, are counted in z. */
static struct end placed(struct end end, struct image image, struct vector at)
{
    end.at = end.target == GL_TEXTURE_1D_ARRAY ? XYZ(at.axis[0], 0, at.axis[1]) : at;
    if (end.target == GL_TEXTURE_CUBE_MAP)
        end.at.axis[2] = (int)(image.target - GL_TEXTURE_CUBE_MAP_POSITIVE_X);
    return end;
}

TEST_EACH(between_targets, CORE, target, source, targets, "A box is copied to any other target")
{
    struct image from = image_for(source->value);
    struct end origin = filled(source->value, from);
    FOR_EACH(target, target, targets) {
        describe("to %s", target->name);
        struct image to = image_for(target->value);
        struct end destination = filled(target->value, to);
        struct vector size = XYZ(3, source->texel_axes > 1 && target->texel_axes > 1 ? 2 : 1,
                                 source->dimensions == 3 && target->dimensions == 3 ? 2 : 1);
        struct image part = cut(from, middle_of(from).offset, size);
        origin = placed(origin, from, part.offset);
        part.offset = XYZ(1, to.dimensions > 1 ? 3 : 0, to.dimensions > 2);
        EXPECT_OK(copy(origin, placed(destination, to, part.offset), size));
        paste(to, part);
        EXPECT_IMAGE(to);
    }
}

TEST(within_a_level, CORE, "A box is copied to another place in the same level")
{
    struct image image = image_for(GL_TEXTURE_3D), part = cut(image, XYZ(0, 0, 0), XYZ(3, 4, 2));
    struct end end = filled(GL_TEXTURE_3D, image);
    part.offset = XYZ(4, 1, 1);
    EXPECT_OK(copy(end, placed(end, image, part.offset), part.size));
    paste(image, part);
    EXPECT_IMAGE(image);
}

static struct image flat(GLenum internal, GLenum format, GLenum type, int width, int height)
{
    return image_as(image_sized(GL_TEXTURE_2D, XYZ(width, height, 1)), internal, format, type);
}

TEST(bits_are_kept, CORE, "A copy between formats of one size converts nothing")
{
    struct image from = flat(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 6, 4);
    struct image to = flat(GL_RG16I, GL_RG_INTEGER, GL_SHORT, 6, 4);
    struct end origin = filled(GL_TEXTURE_2D, from);
    EXPECT_OK(copy(origin, filled(GL_TEXTURE_2D, to), from.size));
    to.data = from.data;
    EXPECT_IMAGE(to);
}

TEST(blocks_and_texels, CORE, "A texel copies to a compressed block of its size, and back")
{
    struct image texels = flat(GL_RG32UI, GL_RG_INTEGER, GL_UNSIGNED_INT, 3, 2);
    struct end origin = filled(GL_TEXTURE_2D, texels);
    struct end blocks = {.name = bind_new_texture(GL_TEXTURE_2D), .target = GL_TEXTURE_2D};
    gl.TexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, 12, 8);
    EXPECT_OK(copy(origin, blocks, texels.size));
    void *bytes = scratch(image_bytes(texels));
    gl.GetCompressedTexImage(GL_TEXTURE_2D, 0, bytes);
    EXPECT_BYTES(bytes, texels.data, image_bytes(texels));

    struct end back = filled(GL_TEXTURE_2D, part_of(texels, texels.offset, texels.size));
    EXPECT_OK(copy(blocks, back, XYZ(12, 8, 1)));
    EXPECT_IMAGE(texels);
    blocks.at = XYZ(2, 0, 0);
    EXPECT_ERROR(GL_INVALID_VALUE, copy(blocks, back, XYZ(4, 4, 1)));
}

TEST(errors, CORE, "A copy needs real names and targets, boxes inside, and formats of one size")
{
    const struct vector one = XYZ(1, 1, 1);
    struct end narrow_texels = filled(GL_TEXTURE_2D, flat(GL_R8, GL_RED, GL_UNSIGNED_BYTE, 4, 4));
    struct end good = filled(GL_TEXTURE_2D, image_for(GL_TEXTURE_2D));
    struct image image = image_for(GL_TEXTURE_2D);
    struct end to = filled(GL_TEXTURE_2D, image);
    EXPECT_ERROR(GL_INVALID_OPERATION, copy(narrow_texels, to, one));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 copy((struct end){.name = 999, .target = GL_TEXTURE_2D}, to, one));
    static const GLenum wrong[] = {GL_TEXTURE_3D, GL_TEXTURE_BUFFER, GL_PROXY_TEXTURE_2D};
    for (int i = 0; i < COUNT(wrong); i++)
        EXPECT_ERROR(GL_INVALID_ENUM,
                     copy((struct end){.name = good.name, .target = wrong[i]}, to, one));
    EXPECT_ERROR(GL_INVALID_VALUE, copy(good, to, XYZ(-1, 1, 1)));
    for (int axis = 0; axis < 3; axis++) {
        struct end outside = good;
        outside.at.axis[axis] = image.size.axis[axis];
        EXPECT_ERROR(GL_INVALID_VALUE, copy(outside, to, one));
        EXPECT_ERROR(GL_INVALID_VALUE, copy(to, outside, one));
    }
    good.level = 1;
    EXPECT_ERROR(GL_INVALID_VALUE, copy(good, to, one));
    EXPECT_IMAGE(image);
}

static void define_level(int level, GLenum internal, int size)
{
    gl.TexImage2D(GL_TEXTURE_2D, level, (GLint)internal, size, size, 0, GL_RGBA, GL_FLOAT, NULL);
}

TEST(completeness, CORE, "GL_INVALID_OPERATION: a copy from a texture that is not complete")
{
    const struct vector one = XYZ(1, 1, 1);
    struct end to = filled(GL_TEXTURE_3D, image_for(GL_TEXTURE_3D));
    struct end from = {.name = bind_new_texture(GL_TEXTURE_2D), .target = GL_TEXTURE_2D};
    define_level(0, GL_RGBA8, 4);
    define_level(1, GL_RGBA8, 2);
    describe("the last level is missing");
    EXPECT_ERROR(GL_INVALID_OPERATION, copy(from, to, one));
    describe("the last level has another size");
    define_level(2, GL_RGBA8, 2);
    EXPECT_ERROR(GL_INVALID_OPERATION, copy(from, to, one));
    describe("the last level has another format");
    define_level(2, GL_RG16, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, copy(from, to, one));
    describe("the last level is past GL_TEXTURE_MAX_LEVEL");
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    EXPECT_OK(copy(from, to, one));
    describe("the filter needs no mipmap");
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 9);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    EXPECT_OK(copy(from, to, one));

    describe("a cube map has one face");
    from =
        (struct end){.name = bind_new_texture(GL_TEXTURE_CUBE_MAP), .target = GL_TEXTURE_CUBE_MAP};
    gl.TexParameteri(from.target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    struct image face = upload(image_for(from.target));
    EXPECT_ERROR(GL_INVALID_OPERATION, copy(placed(from, face, face.offset), to, one));
}

TEST(integer_filters, CORE | TEXELGL,
     "An integer texture is copied whatever its filters, as in Mesa")
{
    struct image image =
        image_as(image_for(GL_TEXTURE_2D), GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE);
    struct end from = filled(GL_TEXTURE_2D, image);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    struct image target = image_for(GL_TEXTURE_2D);
    EXPECT_OK(copy(from, filled(GL_TEXTURE_2D, target), image.size));
    target.data = image.data;
    EXPECT_IMAGE(target);
}
