/* The largest textures, and arithmetic past 32 bits. */
#include "model/images.h"

#include <string.h>

TEST(required_limits, BOTH, "The size limits are no lower than the specification's minimums")
{
    EXPECT_TRUE(get_integer(GL_MAX_TEXTURE_SIZE) >= 16384);
    EXPECT_TRUE(get_integer(GL_MAX_RECTANGLE_TEXTURE_SIZE) >= 16384);
    EXPECT_TRUE(get_integer(GL_MAX_CUBE_MAP_TEXTURE_SIZE) >= 16384);
    EXPECT_TRUE(get_integer(GL_MAX_3D_TEXTURE_SIZE) >= 2048);
    EXPECT_TRUE(get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS) >= 2048);
    EXPECT_TRUE(get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) >= 80);
}

TEST(volume_limit, COMPAT | TEXELGL, "A volume may be 4096 texels a side")
{
    EXPECT_TRUE(get_integer(GL_MAX_3D_TEXTURE_SIZE) >= 4096);
}

TEST(longest_axis, BOTH, "Each axis may be as long as its limit says")
{
    FOR_EACH(target, target, targets) {
        for (int axis = is_cube(target) ? 2 : 0; axis < target->dimensions; axis++) {
            describe("%s, axis %d", target->name, axis);
            struct vector size = XYZ(1, 1, 1);
            size.axis[axis] = size_limit(target, axis);
            if (is_cube(target))
                size.axis[axis] -= size.axis[axis] % 6;
            EXPECT_IMAGE(upload(image_sized(target->value, size)));
        }
    }
}

TEST(any_size, BOTH, "Sizes need not be powers of two")
{
    pack_tightly();
    for (int width = 1; width <= 70; width++) {
        describe("width %d", width);
        struct image image = image_sized(GL_TEXTURE_3D, XYZ(width, 1 + width % 5, 1 + width % 3));
        EXPECT_IMAGE(upload(image_as(image, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE)));
    }
}

TEST(large_conversion, COMPAT, "An image of many megabytes converts as a small one does")
{
    pack_tightly();
    struct image image = image_sized(GL_TEXTURE_3D, XYZ(259, 131, 37));
    struct image swapped = image;
    swapped.format = GL_BGRA;
    swapped.data = copy_of(image.data, image_bytes(image));
    for (size_t i = 0; i < image_bytes(image); i += 2)
        ((GLubyte *)swapped.data)[i] = ((GLubyte *)image.data)[i ^ 2];
    upload(swapped);
    EXPECT_IMAGE(image);
}

static struct image huge_volume(void)
{
    struct image volume = without_data(image_for(GL_TEXTURE_3D));
    volume.size = XYZ(1024, 1024, 1030);
    return volume;
}

TEST(over_4_gib, COMPAT, "A volume of more than 4 GiB keeps distant texels apart")
{
    /* Slices 0, 512 and 1024 are 2 GiB apart: an offset cut to 31 or 32 bits confuses them. */
    const struct vector corners[] = {XYZ(0, 0, 0), XYZ(0, 0, 512), XYZ(0, 0, 1024),
                                     XYZ(1021, 1022, 1028)};
    GLuint name = bind_new_texture(GL_TEXTURE_3D);
    struct image volume = upload(huge_volume()), parts[COUNT(corners)];
    EXPECT_SIZE(volume);
    for (int i = 0; i < COUNT(corners); i++) {
        parts[i] = part_of(volume, corners[i], XYZ(3, 2, 2));
        EXPECT_OK(tex_sub_image(parts[i]));
    }
    for (int i = 0; i < COUNT(corners); i++) {
        const int *at = corners[i].axis;
        GLubyte pixels[3 * 2 * 2 * 4] = {0};
        EXPECT_OK(gl.GetTextureSubImage(name, 0, at[0], at[1], at[2], 3, 2, 2, GL_RGBA,
                                        GL_UNSIGNED_BYTE, sizeof pixels, pixels));
        EXPECT_BYTES(pixels, parts[i].data, sizeof pixels);
    }
}

TEST(beyond_memory, COMPAT,
     "A texture that no memory can hold is refused, and the context lives on")
{
    int side = get_integer(GL_MAX_TEXTURE_SIZE), layers = get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, gl.TexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA32F, side, side,
                                                 layers, 0, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D_ARRAY)));
}

TEST(far_client_pixels, COMPAT | TEXELGL,
     "Skips may put the pixels more than 4 GiB from the pointer")
{
    /* Only the image's own bytes exist; the pointer is 5 GiB before them. */
    struct image image = image_sized(GL_TEXTURE_3D, XYZ(7, 1, 1)), far = image;
    /* A stack lies high enough for that, and a heap may not. */
    GLubyte bytes[7 * 4];
    far.data = (void *)((uintptr_t)memcpy(bytes, image.data, sizeof bytes) -
                        (uintptr_t)((uint64_t)5 << 30));
    set_pixel_store(UNPACK, (struct pixel_store){NULL, 4, 1024, 1024, 0, 0, 5 * 256, false});
    upload(far);
    EXPECT_IMAGE(image);
}
