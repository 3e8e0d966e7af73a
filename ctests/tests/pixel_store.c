/* glPixelStore, in both directions (sections 8.4.1, 8.4.4.1 and 18.2.9). */
#include "model/images.h"

#include <string.h>

static const struct pixel_store stores[] = {
    {"alignment 1", .alignment = 1},
    {"alignment 2", .alignment = 2},
    {"alignment 4", .alignment = 4},
    {"alignment 8", .alignment = 8},
    {"row length", .alignment = 4, .row_length = 17},
    {"image height", .alignment = 1, .image_height = 8},
    {"skip pixels", .alignment = 2, .row_length = 19, .skip_pixels = 3},
    {"skip rows", .alignment = 8, .image_height = 9, .skip_rows = 2},
    {"skip images", .alignment = 4, .skip_images = 2},
    {"swap bytes", .alignment = 4, .swap_bytes = true},
    {"all but swap", 8, 21, 10, 5, 3, 1, false},
    {"swap with row length", .alignment = 8, .row_length = 21, .swap_bytes = true},
    {"swap with skips", 8, 21, 10, 5, 3, 1, true},
    {0},
};

/* Pixels of 1 to 16 bytes that come back exactly; some are copied, and some converted. */
static const struct pixel_case {
    const char *name;
    GLenum internal, format, type;
} pixel_cases[] = {
    {NAMED(GL_R8), GL_RED, GL_UNSIGNED_BYTE},
    {NAMED(GL_RGB8), GL_RGB, GL_UNSIGNED_BYTE},
    {NAMED(GL_RGBA16), GL_BGR, GL_UNSIGNED_BYTE},
    {NAMED(GL_R16), GL_RED, GL_UNSIGNED_SHORT},
    {NAMED(GL_RGB16), GL_BGR, GL_UNSIGNED_SHORT},
    {NAMED(GL_RGB565), GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {NAMED(GL_RGBA8), GL_RGBA, GL_UNSIGNED_INT_8_8_8_8},
    {NAMED(GL_RG32F), GL_RG, GL_HALF_FLOAT},
    {NAMED(GL_RGB32F), GL_RGB, GL_FLOAT},
    {NAMED(GL_RGBA32I), GL_RGBA_INTEGER, GL_INT},
    {0},
};

static size_t pixel_offset(struct pixel_store store, struct image image, struct vector position)
{
    size_t pixel = pixel_bytes(client_of(image.format, image.type));
    size_t alignment = (size_t)store.alignment;
    size_t row = pixel * (size_t)(store.row_length ? store.row_length : image.size.axis[0]);
    row = (row + alignment - 1) / alignment * alignment;
    size_t slice = row * (size_t)(store.image_height ? store.image_height : image.size.axis[1]);
    int skip_images = image.dimensions == 3 ? store.skip_images : 0;
    return (size_t)(skip_images + position.axis[2]) * slice +
           (size_t)(store.skip_rows + position.axis[1]) * row +
           (size_t)(store.skip_pixels + position.axis[0]) * pixel;
}

/* Up to the last byte of the last pixel: the last row has no padding. */
static size_t span_of(struct pixel_store store, struct image image)
{
    const int *size = image.size.axis;
    return pixel_offset(store, image, XYZ(size[0], size[1] - 1, size[2] - 1));
}

/* The image as `store` lays it out, ending at a guard page. */
static struct image laid_out(struct pixel_store store, struct image image)
{
    struct client client = client_of(image.format, image.type);
    size_t flip = store.swap_bytes ? (size_t)(client.type->bytes - 1) & 3 : 0;
    uint8_t *memory = before_guard_page(span_of(store, image));
    for (size_t i = 0; i < texel_count(image.size); i++) {
        struct vector position = position_of(i, image.size);
        const uint8_t *pixel = pixel_in(image, position);
        for (size_t byte = 0; byte < pixel_bytes(client); byte++)
            memory[pixel_offset(store, image, position) + byte] = pixel[byte ^ flip];
    }
    image.data = memory;
    return image;
}

static void check_unpack(struct pixel_store store, struct image image)
{
    set_pixel_store(UNPACK, store);
    upload(laid_out(store, image));
    EXPECT_IMAGE(image);
    struct image part = middle_of(image);
    EXPECT_OK(tex_sub_image(laid_out(store, part)));
    paste(image, part);
    EXPECT_IMAGE(image);
}

static void check_pack(struct pixel_store store, struct image image)
{
    upload(image);
    set_pixel_store(PACK, store);
    void *memory = before_guard_page(span_of(store, image));
    EXPECT_OK(gl.GetTexImage(image.target, 0, image.format, image.type, memory));
    EXPECT_BYTES(memory, laid_out(store, image).data, span_of(store, image));
}

static void on_every_target(struct pixel_store store,
                            void (*check)(struct pixel_store, struct image))
{
    pack_tightly();
    FOR_EACH(target, target, targets) {
        /* image_height_of_1d_array has this case. */
        if (check == check_pack && store.image_height && target->value == GL_TEXTURE_1D_ARRAY)
            continue;
        FOR_EACH(pixel_case, row, pixel_cases) {
            describe("%s on %s", row->name, target->name);
            check(store, image_as(image_for(target->value), row->internal, row->format, row->type));
        }
    }
}

TEST_EACH(unpack, COMPAT, pixel_store, store, stores,
          "Uploads find each pixel where the unpack state puts it, and read nothing after the last")
{
    on_every_target(*store, check_unpack);
}

TEST_EACH(pack, CORE, pixel_store, store, stores,
          "Readback puts each pixel where the pack state says, and writes no other byte")
{
    on_every_target(*store, check_pack);
}

TEST(image_height_of_1d_array, CORE, "A 1D array is packed as a 2D image: its layers are rows")
{
    check_pack((struct pixel_store){NULL, 8, 21, 10, 5, 3, 1, false},
               image_for(GL_TEXTURE_1D_ARRAY));
}

TEST(depth_stencil_swap, CORE, "Swapping reverses each 32-bit word of a depth-stencil pair")
{
    struct image image = image_as(image_for(GL_TEXTURE_2D), GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL,
                                  GL_UNSIGNED_INT_24_8);
    struct pixel_store swap = {.alignment = 4, .swap_bytes = true};
    check_unpack(swap, image);
    pack_tightly();
    check_pack(swap, image);
}

TEST(overlapping_rows, BOTH, "A row length below the width makes rows overlap")
{
    GLubyte pixels[] = {1, 2, 3, 4, 5, 6};
    set_pixel_store(UNPACK, (struct pixel_store){.alignment = 1, .row_length = 2});
    EXPECT_OK(gl.TexImage2D(GL_TEXTURE_2D, 0, GL_R8, 4, 2, 0, GL_RED, GL_UNSIGNED_BYTE, pixels));
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(4, 2, 1));
    image = image_as(image, GL_R8, GL_RED, GL_UNSIGNED_BYTE);
    image.data = (GLubyte[]){1, 2, 3, 4, 3, 4, 5, 6};
    EXPECT_IMAGE(image);
}

static void check_edges(const struct pixel_case *row, void *(*allocate)(size_t))
{
    for (int width = 1; width <= 67; width++) {
        describe("%s, width %d", row->name, width);
        struct image image = image_as(image_sized(GL_TEXTURE_2D, XYZ(width, 2, 1)), row->internal,
                                      row->format, row->type);
        struct image guarded = image;
        guarded.data = memcpy(allocate(image_bytes(image)), image.data, image_bytes(image));
        upload(guarded);
        memset(guarded.data, 0, image_bytes(image));
        EXPECT_OK(gl.GetTexImage(image.target, 0, image.format, image.type, guarded.data));
        EXPECT_BYTES(guarded.data, image.data, image_bytes(image));
    }
}

TEST(guard_pages, COMPAT, "No byte before or after an image is touched, whatever its width")
{
    pack_tightly();
    FOR_EACH(pixel_case, row, pixel_cases) {
        check_edges(row, before_guard_page);
        check_edges(row, after_guard_page);
    }
}

TEST(lsb_first, COMPAT, "The bit order applies to GL_BITMAP data alone")
{
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
    gl.PixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, GL_FALSE);
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

#define BOTH_WAYS(name, initial, other)                                                            \
    {NAMED(GL_UNPACK_##name), initial, other},                                                     \
    {                                                                                              \
        NAMED(GL_PACK_##name), initial, other                                                      \
    }

static const struct store_parameter {
    const char *name;
    GLenum value;
    GLint initial, other;
} parameters[] = {
    BOTH_WAYS(SWAP_BYTES, 0, 1),
    BOTH_WAYS(LSB_FIRST, 0, 1),
    BOTH_WAYS(ALIGNMENT, 4, 8),
    BOTH_WAYS(ROW_LENGTH, 0, 11),
    BOTH_WAYS(IMAGE_HEIGHT, 0, 12),
    BOTH_WAYS(SKIP_PIXELS, 0, 13),
    BOTH_WAYS(SKIP_ROWS, 0, 14),
    BOTH_WAYS(SKIP_IMAGES, 0, 15),
    BOTH_WAYS(COMPRESSED_BLOCK_WIDTH, 0, 4),
    BOTH_WAYS(COMPRESSED_BLOCK_HEIGHT, 0, 4),
    BOTH_WAYS(COMPRESSED_BLOCK_DEPTH, 0, 2),
    BOTH_WAYS(COMPRESSED_BLOCK_SIZE, 0, 16),
    {0},
};

TEST(state, BOTH, "Each parameter has its initial value, is set alone, and refuses a negative one")
{
    FOR_EACH(store_parameter, parameter, parameters) {
        describe("%s", parameter->name);
        EXPECT_INT(get_integer(parameter->value), parameter->initial);
        EXPECT_OK(gl.PixelStorei(parameter->value, parameter->other));
        bool is_boolean = parameter->other == GL_TRUE;
        EXPECT_ERROR(is_boolean ? GL_NO_ERROR : GL_INVALID_VALUE,
                     gl.PixelStorei(parameter->value, -1));
        EXPECT_INT(get_integer(parameter->value), parameter->other);
    }
}

TEST(float_values, BOTH, "glPixelStoref rounds to the nearest integer")
{
    EXPECT_OK(gl.PixelStoref(GL_UNPACK_ROW_LENGTH, 6.7f));
    EXPECT_INT(get_integer(GL_UNPACK_ROW_LENGTH), 7);
    EXPECT_OK(gl.PixelStoref(GL_PACK_ALIGNMENT, 2.2f));
    EXPECT_INT(get_integer(GL_PACK_ALIGNMENT), 2);
}

TEST(float_booleans, COMPAT, "glPixelStoref sets a boolean for any value but 0.0")
{
    EXPECT_OK(gl.PixelStoref(GL_UNPACK_SWAP_BYTES, 0.25f));
    EXPECT_INT(get_integer(GL_UNPACK_SWAP_BYTES), GL_TRUE);
}

TEST(errors, BOTH, "An alignment is 1, 2, 4 or 8, and an unknown parameter is GL_INVALID_ENUM")
{
    static const GLint alignments[] = {0, 3, 6, 16};
    for (int i = 0; i < COUNT(alignments); i++) {
        EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelStorei(GL_UNPACK_ALIGNMENT, alignments[i]));
        EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelStorei(GL_PACK_ALIGNMENT, alignments[i]));
    }
    EXPECT_INT(get_integer(GL_UNPACK_ALIGNMENT), 4);
    EXPECT_ERROR(GL_INVALID_ENUM, gl.PixelStorei(GL_TEXTURE_2D, 1));
}
