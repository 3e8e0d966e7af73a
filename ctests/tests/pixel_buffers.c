/* Pixel buffer objects (sections 8.4.4.1 and 18.2.9). */
#include "model/images.h"

#include <limits.h>
#include <string.h>

enum { OFFSET = 12 };

static struct image at_offset(struct image image, uintptr_t offset)
{
    image.data = (void *)offset;
    return image;
}

/* Binds a buffer that holds the image's pixels at OFFSET, and ends with them. */
static struct image in_buffer(GLenum binding, struct image image)
{
    uint8_t *bytes = scratch(OFFSET + image_bytes(image));
    memcpy(bytes + OFFSET, image.data, image_bytes(image));
    bind_new_buffer(binding, OFFSET + image_bytes(image), bytes);
    return at_offset(image, OFFSET);
}

static void get_image(struct image image)
{
    gl.GetTexImage(image.target, image.level, image.format, image.type, image.data);
}

TEST(unpack, BOTH, "With an unpack buffer bound, the data pointer is an offset into it")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = image_for(target->value), part = middle_of(image);
        upload(in_buffer(GL_PIXEL_UNPACK_BUFFER, image));
        EXPECT_IMAGE(image);
        EXPECT_OK(tex_sub_image(in_buffer(GL_PIXEL_UNPACK_BUFFER, part)));
        paste(image, part);
        EXPECT_IMAGE(image);
    }
}

TEST(offset_zero, BOTH, "With an unpack buffer bound, a null pointer is offset 0, not absent data")
{
    struct image image = image_for(GL_TEXTURE_3D);
    GLuint name = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, image_bytes(image), image.data);
    EXPECT_INT(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), name);
    upload(without_data(image));
    EXPECT_OK(gl.BufferSubData(GL_PIXEL_UNPACK_BUFFER, 0, 8, scratch(8)));
    EXPECT_IMAGE(image);
}

TEST(pack, BOTH, "With a pack buffer bound, readback writes at an offset into it")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image image = upload(image_for(target->value));
        size_t size = OFFSET + image_bytes(image) + 8;
        uint8_t *expected = scratch(size), *actual = scratch(size);
        GLuint name = bind_new_buffer(GL_PIXEL_PACK_BUFFER, size, expected);
        EXPECT_INT(get_integer(GL_PIXEL_PACK_BUFFER_BINDING), name);
        EXPECT_OK(get_image(at_offset(image, OFFSET)));
        gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, (GLsizeiptr)size, actual);
        memcpy(expected + OFFSET, image.data, image_bytes(image));
        EXPECT_BYTES(actual, expected, size);
    }
}

TEST(unbinding, BOTH, "Once the buffer is unbound or deleted, pointers are pointers again")
{
    GLuint name = bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, 4, NULL);
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, name);
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, name);
    gl.DeleteBuffers(1, &name);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

static const struct transfer {
    const char *name;
    GLenum binding;
    void (*call)(struct image);
} transfers[] = {
    {"image", GL_PIXEL_UNPACK_BUFFER, tex_image},
    {"sub image", GL_PIXEL_UNPACK_BUFFER, tex_sub_image},
    {"readback", GL_PIXEL_PACK_BUFFER, get_image},
    {0},
};

/* Defines a level, and returns a legal transfer of other pixels through a new buffer. */
static struct image prepare(const struct transfer *transfer, GLenum target, struct image *level)
{
    gl.BindBuffer(transfer->binding, 0);
    *level = upload(image_as(image_for(target), GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT));
    return in_buffer(transfer->binding, part_of(*level, level->offset, level->size));
}

static void expect_level_kept(struct image level)
{
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    EXPECT_IMAGE(level);
}

TEST_EACH(mapped, CORE, transfer, transfer, transfers, "GL_INVALID_OPERATION: the buffer is mapped")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image level, call = prepare(transfer, target->value, &level);
        EXPECT_TRUE(gl.MapBuffer(transfer->binding, GL_READ_ONLY));
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(call));
        EXPECT_TRUE(gl.UnmapBuffer(transfer->binding));
        expect_level_kept(level);
    }
}

TEST_EACH(overrun, CORE, transfer, transfer, transfers,
          "GL_INVALID_OPERATION: the pixels would reach past the end of the buffer")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image level, call = prepare(transfer, target->value, &level);
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(call, OFFSET + 2)));
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(call, (uintptr_t)1 << 31)));
        GLenum skip =
            transfer->binding == GL_PIXEL_PACK_BUFFER ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS;
        gl.PixelStorei(skip, 1);
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(call));
        gl.PixelStorei(skip, 0);
        expect_level_kept(level);
    }
}

TEST_EACH(overflow, COMPAT, transfer, transfer, transfers,
          "GL_INVALID_OPERATION: the pixels are past the buffer, though their address overflows")
{
    struct image level, call = prepare(transfer, GL_TEXTURE_3D, &level);
    EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(call, UINTPTR_MAX - 7)));
    enum direction direction = transfer->binding == GL_PIXEL_PACK_BUFFER ? PACK : UNPACK;
    set_pixel_store(direction,
                    (struct pixel_store){NULL, 8, INT_MAX, INT_MAX, 0, 0, INT_MAX, false});
    EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(call));
    pack_tightly();
    expect_level_kept(level);
}

TEST_EACH(misaligned, CORE, transfer, transfer, transfers,
          "GL_INVALID_OPERATION: the offset is no multiple of the type's size")
{
    FOR_EACH(target, target, targets) {
        describe("%s", target->name);
        struct image level, call = prepare(transfer, target->value, &level);
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(call, 1)));
        call.type = GL_UNSIGNED_INT_8_8_8_8;
        EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(call, 2)));
        expect_level_kept(level);
    }
}

TEST_EACH(exact_fit, CORE, transfer, transfer, transfers,
          "A buffer may end with the last pixel, unpadded, and bytes may start at any offset")
{
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(3, 2, 1));
    image = upload(without_data(image_as(image, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE)));
    bind_new_buffer(transfer->binding, 1 + 12 + 9, NULL);
    EXPECT_OK(transfer->call(at_offset(image, 1)));
    EXPECT_ERROR(GL_INVALID_OPERATION, transfer->call(at_offset(image, 2)));
}
