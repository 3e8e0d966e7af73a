/* glPixelTransfer, glPixelMap, colour indices and bitmaps (compatibility sections 8.4.3 to 8.4.5).
 */
#include "model/images.h"

#include <math.h>

static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE};
static const GLenum biases[] = {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS};
static const GLfloat scale[] = {2, -0.5f, 0.25f, 0.5f}, bias[] = {-0.25f, 0.75f, 0.125f, 0.25f};

static void set_scale_and_bias(void)
{
    for (int c = RED; c <= ALPHA; c++) {
        gl.PixelTransferf(scales[c], scale[c]);
        gl.PixelTransferf(biases[c], bias[c]);
    }
}

static void reset_transfer(void)
{
    for (int c = RED; c <= ALPHA; c++) {
        gl.PixelTransferi(scales[c], 1);
        gl.PixelTransferi(biases[c], 0);
    }
    gl.PixelTransferi(GL_MAP_COLOR, GL_FALSE);
}

/* The level holds these RGBA values, as its internal format keeps them. */
static void expect_colours(struct image image, GLfloat (*colours)[4])
{
    reset_transfer();
    image.format = GL_RGBA;
    image.type = GL_FLOAT;
    image.data = colours;
    EXPECT_CONVERTED(image, client_of(GL_RGBA, GL_FLOAT), EITHER_NEIGHBOUR);
}

static void check_scale_and_bias(GLenum target, const struct client_format *format, bool as_part)
{
    struct image image = image_as(image_for(target), GL_RGBA16, format->value, GL_UNSIGNED_BYTE);
    GLfloat(*colours)[4] = scratch(texel_count(image.size) * sizeof *colours);
    for (size_t i = 0; i < texel_count(image.size); i++) {
        struct texel texel = unpack_pixel(client_of(image.format, image.type),
                                          pixel_in(image, position_of(i, image.size)));
        for (int c = RED; c <= ALPHA; c++)
            colours[i][c] = (GLfloat)(texel.value[c] * scale[c] + bias[c]);
    }
    set_scale_and_bias();
    upload(as_part ? without_data(image) : image);
    if (as_part)
        EXPECT_OK(tex_sub_image(image));
    expect_colours(image, colours);
}

TEST_EACH(scale_and_bias, COMPAT, target, target, targets,
          "Each element is expanded to RGBA, then scaled, biased and clamped, in sub-images too")
{
    pack_tightly();
    FOR_EACH(client_format, format, client_formats) {
        describe("%s", format->name);
        if (can_upload(internal_format_of(GL_RGBA16), format)) {
            check_scale_and_bias(target->value, format, false);
            check_scale_and_bias(target->value, format, true);
        }
    }
}

TEST(floats_are_not_clamped, COMPAT, "Scale and bias may take a float texture outside [0, 1]")
{
    set_scale_and_bias();
    struct image image = upload_row(GL_RGBA32F, GL_RGBA, GL_FLOAT, 1, (GLfloat[]){4, 4, -4, 4});
    expect_colours(image, (GLfloat[][4]){{7.75f, -1.25f, -0.875f, 2.25f}});
}

TEST(integers_are_left_alone, COMPAT, "Integer data is neither scaled nor biased")
{
    set_scale_and_bias();
    struct image image =
        upload(image_as(image_for(GL_TEXTURE_2D), GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE));
    EXPECT_IMAGE(image);
}

TEST(readback_is_left_alone, COMPAT, "glGetTexImage applies no pixel transfer")
{
    struct image image = upload(image_for(GL_TEXTURE_2D));
    set_scale_and_bias();
    EXPECT_IMAGE(image);
}

TEST(depth, COMPAT, "Depths are scaled, biased and clamped by their own parameters")
{
    gl.PixelTransferf(GL_DEPTH_SCALE, 2);
    gl.PixelTransferf(GL_DEPTH_BIAS, -0.25f);
    struct image image = upload_row(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_FLOAT, 3,
                                    (GLfloat[]){0, 0.5f, 0.75f});
    gl.PixelTransferf(GL_DEPTH_SCALE, 1);
    gl.PixelTransferf(GL_DEPTH_BIAS, 0);
    image.data = (GLfloat[]){0, 0.75f, 1};
    EXPECT_CONVERTED(image, client_of(GL_DEPTH_COMPONENT, GL_FLOAT), EITHER_NEIGHBOUR);
}

TEST(stencil, COMPAT, "Stencil indices are shifted, offset, and then looked up")
{
    gl.PixelMapuiv(GL_PIXEL_MAP_S_TO_S, 8, (GLuint[]){10, 11, 12, 13, 14, 15, 16, 17});
    gl.PixelTransferi(GL_INDEX_SHIFT, 1);
    gl.PixelTransferi(GL_INDEX_OFFSET, 1);
    gl.PixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    struct image image = upload_row(GL_STENCIL_INDEX8, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, 4,
                                    (GLubyte[]){0, 1, 3, 6});
    gl.PixelTransferi(GL_INDEX_SHIFT, 0);
    gl.PixelTransferi(GL_INDEX_OFFSET, 0);
    gl.PixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    image.data = (GLubyte[]){11, 13, 17, 15};
    EXPECT_IMAGE(image);
}

/* Fills four maps, of red to alpha, with random entries. */
static void load_maps(GLenum red_map, int size, GLfloat maps[4][16])
{
    for (int c = RED; c <= ALPHA; c++) {
        for (int i = 0; i < size; i++)
            maps[c][i] = (GLfloat)random_between(0, 1);
        EXPECT_OK(gl.PixelMapfv(red_map + (GLenum)c, size, maps[c]));
    }
}

TEST(colour_maps, COMPAT,
     "With GL_MAP_COLOR a scaled component is clamped, times size - 1, rounded, and looked up")
{
    GLfloat maps[4][16], given[16][4], colours[16][4];
    load_maps(GL_PIXEL_MAP_R_TO_R, 5, maps);
    for (int i = 0; i < 16; i++) {
        for (int c = RED; c <= ALPHA; c++) {
            given[i][c] = (GLfloat)random_between(-1, 2);
            colours[i][c] = maps[c][lround(clamp(given[i][c] * scale[c] + bias[c], 0, 1) * 4)];
        }
    }
    set_scale_and_bias();
    gl.PixelTransferi(GL_MAP_COLOR, GL_TRUE);
    expect_colours(upload_row(GL_RGBA16, GL_RGBA, GL_FLOAT, 16, given), colours);
}

static void check_indices(GLenum type, int shift, int offset)
{
    GLfloat maps[4][16], colours[6][4];
    load_maps(GL_PIXEL_MAP_I_TO_R, 16, maps);
#define INDICES                                                                                    \
    {                                                                                              \
        0, 1, 6, 15, 16, 101                                                                       \
    }
    void *data = type == GL_FLOAT                              ? (void *)(GLfloat[])INDICES
                 : type == GL_INT || type == GL_UNSIGNED_INT   ? (void *)(GLint[])INDICES
                 : type == GL_BYTE || type == GL_UNSIGNED_BYTE ? (void *)(GLbyte[])INDICES
                                                               : (void *)(GLshort[])INDICES;
    for (int i = 0; i < 6; i++) {
        int index = (int)floor(ldexp(((int[])INDICES)[i], shift)) + offset;
        for (int c = RED; c <= ALPHA; c++)
            colours[i][c] = maps[c][(unsigned)index % 16];
    }
    gl.PixelTransferi(GL_INDEX_SHIFT, shift);
    gl.PixelTransferi(GL_INDEX_OFFSET, offset);
    expect_colours(upload_row(GL_RGBA8, GL_COLOR_INDEX, type, 6, data), colours);
}

TEST(colour_index, COMPAT,
     "An index of any type is masked to the maps' size, and looked up as RGBA")
{
    for (GLenum type = GL_BYTE; type <= GL_FLOAT; type++) {
        describe("%s", client_of(GL_RED, type).type->name);
        check_indices(type, 0, 0);
    }
}

TEST(index_arithmetic, COMPAT, "An index is shifted left or right, and offset, before its lookup")
{
    check_indices(GL_UNSIGNED_BYTE, 1, 3);
    check_indices(GL_UNSIGNED_SHORT, -2, 0);
    check_indices(GL_INT, 0, -7);
}

TEST(indices_are_not_scaled, COMPAT, "Colours that come from indices skip the RGBA scale and bias")
{
    set_scale_and_bias();
    check_indices(GL_UNSIGNED_BYTE, 0, 0);
}

static void check_bitmap(GLenum target, bool lsb_first, struct pixel_store store)
{
    GLfloat maps[4][16];
    load_maps(GL_PIXEL_MAP_I_TO_R, 2, maps);
    struct image image = image_for(target);
    image.size.axis[0] = 11;
    image.format = GL_COLOR_INDEX;
    image.type = GL_BITMAP;
    GLubyte *bits = image.data = random_bytes(256);
    int row_bits = store.row_length ? store.row_length : 11, unit = 8 * store.alignment;
    row_bits = (row_bits + unit - 1) / unit * unit;
    GLfloat(*colours)[4] = scratch(texel_count(image.size) * sizeof *colours);
    for (size_t i = 0; i < texel_count(image.size); i++) {
        int bit = ((int)i / 11 + store.skip_rows) * row_bits + (int)i % 11 + store.skip_pixels;
        for (int c = RED; c <= ALPHA; c++)
            colours[i][c] = maps[c][bits[bit / 8] >> (lsb_first ? bit % 8 : 7 - bit % 8) & 1];
    }
    set_pixel_store(UNPACK, store);
    gl.PixelStorei(GL_UNPACK_LSB_FIRST, lsb_first);
    expect_colours(upload(image), colours);
    upload(without_data(image));
    EXPECT_OK(tex_sub_image(image));
    expect_colours(image, colours);
}

static const struct pixel_store bitmap_stores[] = {
    {"tight", .alignment = 1},
    {"aligned", .alignment = 4},
    {"skips", .alignment = 2, .row_length = 27, .skip_pixels = 13, .skip_rows = 2},
    {0},
};

TEST(bitmap, COMPAT,
     "GL_BITMAP has eight one-bit indices in a byte, in GL_UNPACK_LSB_FIRST's order")
{
    check_bitmap(GL_TEXTURE_1D, false, bitmap_stores[0]);
    check_bitmap(GL_TEXTURE_1D, true, bitmap_stores[0]);
}

TEST_EACH(bitmap_rows, COMPAT, pixel_store, store, bitmap_stores,
          "A bitmap's rows start on aligned bytes, and its row length and skips count bits")
{
    for (const struct target *target = targets; target < targets + 3; target++) {
        describe("%s", target->name);
        check_bitmap(target->value, false, *store);
        check_bitmap(target->value, true, *store);
    }
}

TEST(index_readback, COMPAT, "A texture cannot be read as colour indices")
{
    struct image image = upload(image_for(GL_TEXTURE_2D));
    EXPECT_EITHER_ERROR(
        GL_INVALID_ENUM, GL_INVALID_OPERATION,
        gl.GetTexImage(image.target, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, image.data));
}

TEST(index_errors, COMPAT, "GL_INVALID_OPERATION: indices in a packed type, or for a depth texture")
{
    struct image image = image_for(GL_TEXTURE_2D);
    image.format = GL_COLOR_INDEX;
    image.type = GL_UNSIGNED_BYTE_3_3_2;
    EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
    image.type = GL_UNSIGNED_BYTE;
    image.internal = GL_DEPTH_COMPONENT16;
    EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
}

TEST(state, COMPAT, "Transfer parameters start as the identity, and are set one by one")
{
    for (int c = RED; c <= ALPHA; c++) {
        EXPECT_NEAR(get_float(scales[c]), 1, 0);
        EXPECT_NEAR(get_float(biases[c]), 0, 0);
    }
    EXPECT_NEAR(get_float(GL_DEPTH_SCALE), 1, 0);
    static const GLenum zeros[] = {GL_MAP_COLOR, GL_MAP_STENCIL, GL_INDEX_SHIFT, GL_INDEX_OFFSET,
                                   GL_DEPTH_BIAS};
    for (int i = 0; i < COUNT(zeros); i++) {
        EXPECT_INT(get_integer(zeros[i]), 0);
        EXPECT_OK(gl.PixelTransferi(zeros[i], 1));
        EXPECT_INT(get_integer(zeros[i]), 1);
    }
    set_scale_and_bias();
    for (int c = RED; c <= ALPHA; c++) {
        EXPECT_NEAR(get_float(scales[c]), scale[c], 0);
        EXPECT_NEAR(get_float(biases[c]), bias[c], 0);
    }
    EXPECT_ERROR(GL_INVALID_ENUM, gl.PixelTransferf(GL_UNPACK_ALIGNMENT, 1));
}

TEST(map_state, COMPAT, "A map starts as one zero; index maps have a power of two as their size")
{
    GLint largest = get_integer(GL_MAX_PIXEL_MAP_TABLE);
    REQUIRE(largest >= 32, "GL_MAX_PIXEL_MAP_TABLE is %d", largest);
    GLfloat *entries = scratch(2 * (size_t)largest * sizeof *entries);
    for (GLenum map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; map++) {
        describe("map 0x%X", map);
        GLenum size = map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE;
        EXPECT_INT(get_integer(size), 1);
        entries[0] = 1;
        EXPECT_OK(gl.GetPixelMapfv(map, entries));
        EXPECT_NEAR(entries[0], 0, 0);
        EXPECT_OK(gl.PixelMapfv(map, largest, entries));
        EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelMapfv(map, 0, entries));
        EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelMapfv(map, 2 * largest, entries));
        EXPECT_INT(get_integer(size), largest);
        if (map != GL_PIXEL_MAP_I_TO_I)
            EXPECT_ERROR(map <= GL_PIXEL_MAP_I_TO_A ? GL_INVALID_VALUE : GL_NO_ERROR,
                         gl.PixelMapfv(map, 3, entries));
    }
    EXPECT_ERROR(GL_INVALID_ENUM, gl.PixelMapfv(GL_TEXTURE_2D, 1, entries));
}

TEST(index_map_size, COMPAT, "GL_INVALID_VALUE: the index-to-index map's size is no power of two")
{
    EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelMapfv(GL_PIXEL_MAP_I_TO_I, 3, (GLfloat[3]){0}));
}

TEST(map_types, COMPAT, "A colour map's entries are normalised and clamped")
{
    GLfloat floats[2];
    GLushort shorts[2];
    gl.PixelMapusv(GL_PIXEL_MAP_R_TO_R, 2, (GLushort[]){0x3333, 0xFFFF});
    gl.GetPixelMapfv(GL_PIXEL_MAP_R_TO_R, floats);
    EXPECT_NEAR(floats[0], 0.2, 1e-6);
    gl.PixelMapuiv(GL_PIXEL_MAP_I_TO_G, 2, (GLuint[]){0x33333333, 0xFFFFFFFF});
    gl.GetPixelMapusv(GL_PIXEL_MAP_I_TO_G, shorts);
    EXPECT_NEAR(shorts[0], 0x3333, 1);
    EXPECT_INT(shorts[1], 0xFFFF);
    gl.PixelMapfv(GL_PIXEL_MAP_A_TO_A, 2, (GLfloat[]){-3, 3});
    gl.GetPixelMapfv(GL_PIXEL_MAP_A_TO_A, floats);
    EXPECT_NEAR(floats[0], 0, 0);
    EXPECT_NEAR(floats[1], 1, 0);
}

TEST(index_map_types, COMPAT, "An index map's entries are whole numbers, in any type")
{
    GLuint indices[2];
    gl.PixelMapusv(GL_PIXEL_MAP_S_TO_S, 2, (GLushort[]){7, 300});
    gl.GetPixelMapuiv(GL_PIXEL_MAP_S_TO_S, indices);
    EXPECT_INT(indices[1], 300);
}

TEST(map_from_buffer, COMPAT, "glPixelMap reads from the unpack buffer, and not past its end")
{
    GLfloat entries[] = {0, 0.25f, 0.75f}, result[2] = {0};
    bind_new_buffer(GL_PIXEL_UNPACK_BUFFER, sizeof entries, entries);
    EXPECT_OK(gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, (const GLfloat *)4));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, (const GLfloat *)8));
    gl.GetPixelMapfv(GL_PIXEL_MAP_R_TO_R, result);
    EXPECT_BYTES(result, entries + 1, sizeof result);
}
