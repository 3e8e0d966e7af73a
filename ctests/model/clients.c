#include "model/clients.h"

#include "harness/check.h"
#include "harness/fixtures.h"

#include <math.h>
#include <string.h>

const struct client_format client_formats[] = {
    {NAMED(GL_RED), .components = "R"},
    {NAMED(GL_GREEN), .components = "G"},
    {NAMED(GL_BLUE), .components = "B"},
    {NAMED(GL_RG), .components = "RG"},
    {NAMED(GL_RGB), .components = "RGB"},
    {NAMED(GL_BGR), .components = "BGR"},
    {NAMED(GL_RGBA), .components = "RGBA"},
    {NAMED(GL_BGRA), .components = "BGRA"},
    {NAMED(GL_ALPHA), "A", .legacy = true},
    {NAMED(GL_LUMINANCE), "L", .legacy = true},
    {NAMED(GL_LUMINANCE_ALPHA), "LA", .legacy = true},
    {NAMED(GL_RED_INTEGER), "R", .integer = true},
    {NAMED(GL_GREEN_INTEGER), "G", .integer = true},
    {NAMED(GL_BLUE_INTEGER), "B", .integer = true},
    {NAMED(GL_RG_INTEGER), "RG", .integer = true},
    {NAMED(GL_RGB_INTEGER), "RGB", .integer = true},
    {NAMED(GL_BGR_INTEGER), "BGR", .integer = true},
    {NAMED(GL_RGBA_INTEGER), "RGBA", .integer = true},
    {NAMED(GL_BGRA_INTEGER), "BGRA", .integer = true},
    {NAMED(GL_ALPHA_INTEGER), "A", .integer = true, .legacy = true},
    {NAMED(GL_DEPTH_COMPONENT), .components = "D"},
    {NAMED(GL_DEPTH_STENCIL), .components = "DS"},
    {NAMED(GL_STENCIL_INDEX), .components = "S"},
    {0},
};

const struct client_type client_types[] = {
    {NAMED(GL_UNSIGNED_BYTE), 1, .number = UNORM},
    {NAMED(GL_BYTE), 1, .number = SNORM},
    {NAMED(GL_UNSIGNED_SHORT), 2, .number = UNORM},
    {NAMED(GL_SHORT), 2, .number = SNORM},
    {NAMED(GL_UNSIGNED_INT), 4, .number = UNORM},
    {NAMED(GL_INT), 4, .number = SNORM},
    {NAMED(GL_HALF_FLOAT), 2, .number = FLOAT},
    {NAMED(GL_FLOAT), 4, .number = FLOAT},
    {NAMED(GL_UNSIGNED_BYTE_3_3_2), 1, UNORM, {3, 3, 2}, false},
    {NAMED(GL_UNSIGNED_BYTE_2_3_3_REV), 1, UNORM, {3, 3, 2}, true},
    {NAMED(GL_UNSIGNED_SHORT_5_6_5), 2, UNORM, {5, 6, 5}, false},
    {NAMED(GL_UNSIGNED_SHORT_5_6_5_REV), 2, UNORM, {5, 6, 5}, true},
    {NAMED(GL_UNSIGNED_SHORT_4_4_4_4), 2, UNORM, {4, 4, 4, 4}, false},
    {NAMED(GL_UNSIGNED_SHORT_4_4_4_4_REV), 2, UNORM, {4, 4, 4, 4}, true},
    {NAMED(GL_UNSIGNED_SHORT_5_5_5_1), 2, UNORM, {5, 5, 5, 1}, false},
    {NAMED(GL_UNSIGNED_SHORT_1_5_5_5_REV), 2, UNORM, {5, 5, 5, 1}, true},
    {NAMED(GL_UNSIGNED_INT_8_8_8_8), 4, UNORM, {8, 8, 8, 8}, false},
    {NAMED(GL_UNSIGNED_INT_8_8_8_8_REV), 4, UNORM, {8, 8, 8, 8}, true},
    {NAMED(GL_UNSIGNED_INT_10_10_10_2), 4, UNORM, {10, 10, 10, 2}, false},
    {NAMED(GL_UNSIGNED_INT_2_10_10_10_REV), 4, UNORM, {10, 10, 10, 2}, true},
    {NAMED(GL_UNSIGNED_INT_10F_11F_11F_REV), 4, FLOAT, {11, 11, 10}, true},
    {NAMED(GL_UNSIGNED_INT_5_9_9_9_REV), 4, SHARED_EXPONENT, {9, 9, 9}, true},
    {NAMED(GL_UNSIGNED_INT_24_8), 4, UNORM, {24, 8}, false},
    {NAMED(GL_FLOAT_32_UNSIGNED_INT_24_8_REV), 8, FLOAT, {32, 8}, true},
    {0},
};

struct client client_of(GLenum format, GLenum type)
{
    struct client client = {client_formats, client_types};
    while (client.format->name && client.format->value != format)
        client.format++;
    while (client.type->name && client.type->value != type)
        client.type++;
    if (!client.format->name || !client.type->name)
        REQUIRE(false, "the harness has no model of format 0x%X with type 0x%X", format, type);
    return client;
}

static bool is_packed(struct client client)
{
    return client.type->fields[0] != 0;
}

/* Table 8.5. */
bool is_legal(struct client client)
{
    const char *components = client.format->components;
    const int *fields = client.type->fields;
    if (client.format->integer && client.type->number != UNORM && client.type->number != SNORM)
        return false;
    if (fields[3])
        return strlen(components) == 4;
    if (fields[2])
        return strcmp(components, "RGB") == 0;
    return is_packed(client) == (client.format->value == GL_DEPTH_STENCIL);
}

size_t pixel_bytes(struct client client)
{
    return (size_t)client.type->bytes * (is_packed(client) ? 1 : strlen(client.format->components));
}

struct encoding client_encoding(struct client client)
{
    struct encoding encoding = {client.format->components, client.type->number, {0}};
    if (client.format->integer)
        encoding.number = encoding.number == SNORM ? SINT : UINT;
    for (int i = 0; i < 4; i++)
        encoding.bits[i] = is_packed(client) ? client.type->fields[i] : 8 * client.type->bytes;
    return encoding;
}

static uint32_t load_word(const uint8_t *address, int bytes)
{
    union {
        uint8_t byte;
        uint16_t half;
        uint32_t word;
    } unit;
    memcpy(&unit, address, (size_t)bytes);
    return bytes == 1 ? unit.byte : bytes == 2 ? unit.half : unit.word;
}

static uint32_t field_of(struct client client, const uint8_t *pixel, int index)
{
    const struct client_type *type = client.type;
    if (!is_packed(client))
        return load_word(pixel + index * type->bytes, type->bytes);
    if (type->bytes == 8)
        return index == 0 ? load_word(pixel, 4) : load_word(pixel + 4, 4) & 0xFF;
    int before = 0, bits = type->fields[index];
    for (int i = 0; i < index; i++)
        before += type->fields[i];
    int shift = type->reversed ? before : 8 * type->bytes - before - bits;
    return load_word(pixel, type->bytes) >> shift & ((1u << bits) - 1);
}

struct texel decode_pixel(struct client client, const void *pixel)
{
    struct encoding encoding = client_encoding(client);
    struct texel texel = BLACK;
    for (int i = 0; encoding.components[i]; i++) {
        enum channel channel = channel_of(encoding.components[i]);
        enum number number = encoding.number;
        if (channel == STENCIL && (is_packed(client) || number != FLOAT))
            number = number == SNORM ? SINT : UINT;
        texel.value[channel] = decode_number(number, encoding.bits[i], field_of(client, pixel, i));
        if (number == SHARED_EXPONENT)
            texel.value[channel] *= ldexp(1, (int)(load_word(pixel, 4) >> 27) - 24);
    }
    return texel;
}

struct texel unpack_pixel(struct client client, const void *pixel)
{
    struct texel texel = decode_pixel(client, pixel);
    if (client.format->components[0] == 'L')
        texel.value[GREEN] = texel.value[BLUE] = texel.value[RED];
    return texel;
}

/* A field of a float with five exponent bits, between 1/64 and 4. */
static uint32_t random_small_float(int mantissa_bits)
{
    return (9 + random_bits() % 8) << mantissa_bits | random_bits() >> (32 - mantissa_bits);
}

static uint32_t random_word(const struct client_type *type)
{
    int bits = 8 * type->bytes;
    switch (type->value) {
    case GL_HALF_FLOAT: return (random_bits() % 4 == 0) << 15 | random_small_float(10);
    case GL_UNSIGNED_INT_10F_11F_11F_REV:
        return random_small_float(5) << 22 | random_small_float(6) << 11 | random_small_float(6);
    case GL_UNSIGNED_INT_5_9_9_9_REV: return (12 + random_bits() % 6) << 27 | random_bits() >> 5;
    case GL_FLOAT:
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV: {
        float value = (float)(random_between(-0.5, 1.25) * (random_bits() % 8 ? 1 : 100));
        return load_word((const uint8_t *)&value, 4);
    }
    default: break;
    }
    switch (random_bits() % 12) {
    case 0: return 0;
    case 1: return UINT32_MAX;
    case 2: return 1u << (bits - 1);
    case 3: return (1u << (bits - 1)) - 1;
    case 4: return random_bits() % 128; /* survives every integer format's clamp */
    default: return random_bits();
    }
}

void *random_pixels(struct client client, size_t count)
{
    size_t size = count * pixel_bytes(client);
    size_t unit = client.type->bytes == 8 ? 4 : (size_t)client.type->bytes;
    void *pixels = scratch(size);
    for (size_t i = 0; i < size / unit; i++) {
        uint32_t word = random_word(client.type);
        if (unit == 1)
            ((uint8_t *)pixels)[i] = (uint8_t)word;
        else if (unit == 2)
            ((uint16_t *)pixels)[i] = (uint16_t)word;
        else
            ((uint32_t *)pixels)[i] = word;
    }
    return pixels;
}

void set_pixel_store(enum direction direction, struct pixel_store store)
{
#define SET(name, value)                                                                           \
    gl.PixelStorei(direction == PACK ? GL_PACK_##name : GL_UNPACK_##name, value)
    SET(ALIGNMENT, store.alignment);
    SET(ROW_LENGTH, store.row_length);
    SET(IMAGE_HEIGHT, store.image_height);
    SET(SKIP_PIXELS, store.skip_pixels);
    SET(SKIP_ROWS, store.skip_rows);
    SET(SKIP_IMAGES, store.skip_images);
    SET(SWAP_BYTES, store.swap_bytes);
}

void pack_tightly(void)
{
    set_pixel_store(UNPACK, (struct pixel_store){.alignment = 1});
    set_pixel_store(PACK, (struct pixel_store){.alignment = 1});
}
