/* Images that arrive compressed (sections 8.7 and 8.11.4). */
#include "model/images.h"

#include <string.h>

static struct vector in_blocks(struct vector size)
{
    return XYZ((size.axis[0] + 3) / 4, (size.axis[1] + 3) / 4, size.axis[2]);
}

static GLsizei byte_count(struct image image)
{
    return (GLsizei)texel_count(in_blocks(image.size)) *
           compressed_format_of(image.internal)->block_bytes;
}

static struct image random_blocks(GLenum target, GLenum internal, struct vector size)
{
    struct image image = image_sized(target, size);
    image.internal = internal;
    size_t bytes = (size_t)byte_count(image);
    image.data = memcpy(before_guard_page(bytes), random_bytes(bytes), bytes);
    return image;
}

/* The image's blocks as the pixels of a smaller one, so that paste() and cut() can move them. */
static struct image block_grid(struct image image)
{
    image.format = compressed_format_of(image.internal)->block_bytes == 8 ? GL_RG : GL_RGBA;
    image.type = GL_INT;
    image.offset = in_blocks(image.offset);
    image.size = in_blocks(image.size);
    return image;
}

static void compressed_image(struct image i, GLsizei bytes)
{
    const int *size = i.size.axis;
    if (i.dimensions == 1)
        gl.CompressedTexImage1D(i.target, i.level, i.internal, size[0], i.border, bytes, i.data);
    else if (i.dimensions == 2)
        gl.CompressedTexImage2D(i.target, i.level, i.internal, size[0], size[1], i.border, bytes,
                                i.data);
    else
        gl.CompressedTexImage3D(i.target, i.level, i.internal, size[0], size[1], size[2], i.border,
                                bytes, i.data);
}

static void compressed_sub_image(struct image i, GLsizei bytes)
{
    const int *at = i.offset.axis, *size = i.size.axis;
    if (i.dimensions == 2)
        gl.CompressedTexSubImage2D(i.target, i.level, at[0], at[1], size[0], size[1], i.internal,
                                   bytes, i.data);
    else
        gl.CompressedTexSubImage3D(i.target, i.level, at[0], at[1], at[2], size[0], size[1],
                                   size[2], i.internal, bytes, i.data);
}

static struct image upload_blocks(struct image image)
{
    EXPECT_OK(compressed_image(image, byte_count(image)));
    return image;
}

static void expect_blocks(struct image image)
{
    void *blocks = before_guard_page((size_t)byte_count(image));
    EXPECT_SIZE(image);
    EXPECT_INT(level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT), image.internal);
    EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), byte_count(image));
    EXPECT_OK(gl.GetCompressedTexImage(image.target, image.level, blocks));
    EXPECT_BYTES(blocks, image.data, byte_count(image));
}

static void check_round_trip(GLenum target, GLenum internal)
{
    int layers = target_of(target)->size.axis[2];
    struct image image = upload_blocks(random_blocks(target, internal, XYZ(14, 14, layers)));
    expect_blocks(image);
    struct image part = random_blocks(target, internal, XYZ(6, 8, layers > 1 ? 2 : 1));
    part.offset = XYZ(8, 4, layers > 1);
    EXPECT_OK(compressed_sub_image(part, byte_count(part)));
    paste(block_grid(image), block_grid(part));
    expect_blocks(image);
}

TEST_EACH(round_trip, CORE, compressed_format, format, compressed_formats,
          "Blocks come back bit for bit, from images and sub-images, on each target that has them")
{
    if (format->extension)
        need_extension(format->extension);
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        bool has_blocks = target->texel_axes == 2
                              ? level_count(target) > 1
                              : target->texel_axes == 3 && strstr(format->name, "BPTC");
        if (has_blocks)
            check_round_trip(target->value, format->value);
    }
}

#define RGTC GL_COMPRESSED_RED_RGTC1

TEST(small_levels, CORE, "A level smaller than a block still takes a whole one")
{
    for (int level = 0; level < 4; level++) {
        struct image image = random_blocks(GL_TEXTURE_2D, RGTC, XYZ(8 >> level, 8 >> level, 1));
        image.level = level;
        expect_blocks(upload_blocks(image));
    }
}

TEST(image_errors, BOTH, "An image needs its exact byte count, a specific format, and no border")
{
    struct image good = upload_blocks(random_blocks(GL_TEXTURE_2D, RGTC, XYZ(8, 8, 1))), bad = good;
    static const GLsizei counts[] = {-1, 0, 31, 33, 64};
    for (int i = 0; i < COUNT(counts); i++) {
        EXPECT_ERROR(GL_INVALID_VALUE, compressed_image(good, counts[i]));
        EXPECT_ERROR(GL_INVALID_VALUE, compressed_sub_image(good, counts[i]));
    }
    bad.internal = GL_COMPRESSED_RED;
    EXPECT_ERROR(GL_INVALID_ENUM, compressed_image(bad, 32));
    bad.internal = GL_R8;
    EXPECT_ERROR(GL_INVALID_ENUM, compressed_image(bad, 32));
    bad = good;
    bad.border = 1;
    EXPECT_EITHER_ERROR(GL_INVALID_OPERATION, GL_INVALID_VALUE, compressed_image(bad, 32));
    expect_blocks(good);
}

TEST(target_errors, CORE, "No format has 1D or rectangle blocks, and RGTC and ETC2 have no 3D ones")
{
    EXPECT_ERROR(GL_INVALID_ENUM,
                 compressed_image(random_blocks(GL_TEXTURE_1D, RGTC, XYZ(4, 1, 1)), 8));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 compressed_image(random_blocks(GL_TEXTURE_RECTANGLE, RGTC, XYZ(4, 4, 1)), 8));
    struct image volume = random_blocks(GL_TEXTURE_3D, RGTC, XYZ(4, 4, 1));
    EXPECT_EITHER_ERROR(GL_INVALID_OPERATION, GL_INVALID_ENUM, compressed_image(volume, 8));
    volume.internal = GL_COMPRESSED_RGB8_ETC2;
    EXPECT_EITHER_ERROR(GL_INVALID_OPERATION, GL_INVALID_ENUM, compressed_image(volume, 8));
    upload(image_for(GL_TEXTURE_1D));
    EXPECT_EITHER_ERROR(GL_INVALID_OPERATION, GL_INVALID_ENUM,
                        gl.CompressedTexSubImage1D(GL_TEXTURE_1D, 0, 0, 4, RGTC, 8, volume.data));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GetCompressedTexImage(GL_TEXTURE_1D, 0, scratch(64)));
}

TEST(sub_image_errors, CORE,
     "A sub-image has the level's format, and whole blocks inside the level")
{
    struct image good = upload_blocks(random_blocks(GL_TEXTURE_2D, RGTC, XYZ(8, 8, 1)));
    struct image block = random_blocks(GL_TEXTURE_2D, RGTC, XYZ(4, 4, 1)), bad = block;
    bad.internal = GL_COMPRESSED_SIGNED_RED_RGTC1;
    EXPECT_ERROR(GL_INVALID_OPERATION, compressed_sub_image(bad, 8));
    for (int axis = 0; axis < 2; axis++) {
        bad = block;
        bad.offset.axis[axis] = 2;
        EXPECT_ERROR(GL_INVALID_OPERATION, compressed_sub_image(bad, 8));
        bad.offset.axis[axis] = 8;
        EXPECT_ERROR(GL_INVALID_VALUE, compressed_sub_image(bad, 8));
        bad = block;
        bad.size.axis[axis] = 3;
        EXPECT_ERROR(GL_INVALID_OPERATION, compressed_sub_image(bad, 8));
    }
    expect_blocks(good);
}

TEST(proxy, CORE, "A proxy takes a compressed image's state, and reads no block")
{
    struct image image = random_blocks(GL_TEXTURE_2D, RGTC, XYZ(9, 5, 1));
    image.target = GL_PROXY_TEXTURE_2D;
    image.data = before_guard_page(0);
    EXPECT_SIZE(upload_blocks(image));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED), GL_TRUE);
}

TEST(pixel_buffers, CORE, "Blocks come from and go to pixel buffers, and never past their end")
{
    struct image image = random_blocks(GL_TEXTURE_2D, RGTC, XYZ(8, 4, 1));
    GLubyte bytes[8 + 16] = {0};
    memcpy(bytes + 8, image.data, 16);
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, sizeof bytes, bytes);
    EXPECT_OK(gl.CompressedTexImage2D(image.target, 0, RGTC, 8, 4, 0, 16, (void *)8));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 gl.CompressedTexImage2D(image.target, 0, RGTC, 8, 4, 0, 16, (void *)16));
    expect_blocks(image);
    bind_new_buffer(GL_PIXEL_PACK_BUFFER, sizeof bytes, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GetCompressedTexImage(image.target, 0, (void *)16));
    EXPECT_OK(gl.GetCompressedTexImage(image.target, 0, NULL));
    gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, 16, bytes);
    EXPECT_BYTES(bytes, image.data, 16);
}

/* Picks 8x8x2 texels at (4, 8, 1) from 16x20x3. */
static const struct pixel_store window = {NULL, 1, 16, 20, 4, 8, 1, false};

static void set_block_size(enum direction direction)
{
    GLenum width =
        direction == PACK ? GL_PACK_COMPRESSED_BLOCK_WIDTH : GL_UNPACK_COMPRESSED_BLOCK_WIDTH;
    static const GLint width_height_depth_size[] = {4, 4, 1, 8};
    for (GLenum i = 0; i < 4; i++)
        gl.PixelStorei(width + i, width_height_depth_size[i]);
}

TEST(unpack_without_block_size, CORE, "Until the block size is set, blocks ignore the unpack state")
{
    set_pixel_store(UNPACK, window);
    expect_blocks(upload_blocks(random_blocks(GL_TEXTURE_2D_ARRAY, RGTC, XYZ(8, 8, 2))));
}

TEST(block_unpack, CORE,
     "Once the block size is set, the unpack state picks blocks from a larger image")
{
    struct image large = random_blocks(GL_TEXTURE_2D_ARRAY, RGTC, XYZ(16, 20, 3)), image = large;
    image.size = XYZ(8, 8, 2);
    set_pixel_store(UNPACK, window);
    set_block_size(UNPACK);
    upload_blocks(image);
    image.data = cut(block_grid(large), XYZ(1, 2, 1), XYZ(2, 2, 2)).data;
    expect_blocks(image);
}

TEST(skip_inside_a_block, CORE, "GL_INVALID_OPERATION: the skipped pixels are no whole blocks")
{
    set_block_size(UNPACK);
    gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 compressed_image(random_blocks(GL_TEXTURE_2D, RGTC, XYZ(4, 4, 1)), 8));
}

TEST(block_pack, CORE, "Once the block size is set, the pack state places blocks in a larger image")
{
    struct image image = upload_blocks(random_blocks(GL_TEXTURE_2D_ARRAY, RGTC, XYZ(8, 8, 2)));
    struct image large = random_blocks(GL_TEXTURE_2D_ARRAY, RGTC, XYZ(16, 20, 3));
    void *memory = copy_of(large.data, (size_t)byte_count(large));
    set_pixel_store(PACK, window);
    set_block_size(PACK);
    EXPECT_OK(gl.GetCompressedTexImage(image.target, 0, memory));
    image.offset = XYZ(4, 8, 1);
    paste(block_grid(large), block_grid(image));
    EXPECT_BYTES(memory, large.data, byte_count(large));
}

TEST(by_name, CORE, "Blocks are written and read by name, whole or in part, if they fit the buffer")
{
    struct image image = random_blocks(GL_TEXTURE_2D_ARRAY, RGTC, XYZ(8, 8, 6));
    GLuint name = bind_new_texture(GL_TEXTURE_CUBE_MAP);
    gl.TextureStorage2D(name, 1, RGTC, 8, 8);
    EXPECT_OK(gl.CompressedTextureSubImage3D(name, 0, 0, 0, 0, 8, 8, 6, RGTC, 192, image.data));
    void *blocks = scratch(192);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GetCompressedTextureImage(name, 0, 191, blocks));
    EXPECT_OK(gl.GetCompressedTextureImage(name, 0, 192, blocks));
    EXPECT_BYTES(blocks, image.data, 192);

    name = bind_new_texture(GL_TEXTURE_2D);
    gl.TextureStorage2D(name, 1, RGTC, 8, 8);
    EXPECT_OK(gl.CompressedTextureSubImage2D(name, 0, 0, 0, 8, 8, RGTC, 32, image.data));
    EXPECT_OK(gl.GetCompressedTextureSubImage(name, 0, 4, 0, 0, 4, 8, 1, 16, blocks));
    EXPECT_BYTES(blocks, cut(block_grid(image), XYZ(1, 0, 0), XYZ(1, 2, 1)).data, 16);
}

TEST(size_checked, CORE,
     "GL_INVALID_OPERATION: the blocks do not fit glGetnCompressedTexImage's buffer")
{
    struct image image = upload_blocks(random_blocks(GL_TEXTURE_2D, RGTC, XYZ(8, 8, 1)));
    void *blocks = before_guard_page(32);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.GetnCompressedTexImage(GL_TEXTURE_2D, 0, 31, blocks));
    EXPECT_OK(gl.GetnCompressedTexImage(GL_TEXTURE_2D, 0, 32, blocks));
    EXPECT_BYTES(blocks, image.data, 32);
}
