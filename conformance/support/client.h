/* Every client format and type, and what a pixel of each means (OpenGL 4.6, section 8.4.4). */
#ifndef SUPPORT_CLIENT_H
#define SUPPORT_CLIENT_H

#include <math.h>
#include <string.h>

#include "gl.h"

typedef struct {
    GLenum value;
    const char *name;
    const char *components; /* R, G, B, A, Luminance, Depth, Stencil or colour indeX */
    bool integer;
} ClientFormat;

typedef enum { UNSIGNED, SIGNED, FLOATING, SHARED_EXPONENT, FLOAT_AND_STENCIL } Encoding;

typedef struct {
    GLenum value;
    const char *name;
    int bytes; /* of a component, or of a whole pixel if the type is packed */
    Encoding encoding;
    int fields[4]; /* a packed type's widths, first component first */
    bool reversed; /* the first component has the lowest bits */
} ClientType;

#define NAMED(name) GL_##name, #name

static const ClientFormat CLIENT_FORMATS[] = {
    {NAMED(RED), "R", false},
    {NAMED(GREEN), "G", false},
    {NAMED(BLUE), "B", false},
    {NAMED(ALPHA), "A", false},
    {NAMED(RG), "RG", false},
    {NAMED(RGB), "RGB", false},
    {NAMED(BGR), "BGR", false},
    {NAMED(RGBA), "RGBA", false},
    {NAMED(BGRA), "BGRA", false},
    {NAMED(LUMINANCE), "L", false},
    {NAMED(LUMINANCE_ALPHA), "LA", false},
    {NAMED(RED_INTEGER), "R", true},
    {NAMED(GREEN_INTEGER), "G", true},
    {NAMED(BLUE_INTEGER), "B", true},
    {NAMED(ALPHA_INTEGER), "A", true},
    {NAMED(RG_INTEGER), "RG", true},
    {NAMED(RGB_INTEGER), "RGB", true},
    {NAMED(BGR_INTEGER), "BGR", true},
    {NAMED(RGBA_INTEGER), "RGBA", true},
    {NAMED(BGRA_INTEGER), "BGRA", true},
    {NAMED(DEPTH_COMPONENT), "D", false},
    {NAMED(DEPTH_STENCIL), "DS", false},
    {NAMED(STENCIL_INDEX), "S", false},
    {NAMED(COLOR_INDEX), "X", false},
};

static const ClientType CLIENT_TYPES[] = {
    {NAMED(UNSIGNED_BYTE), 1, UNSIGNED, {0}, false},
    {NAMED(BYTE), 1, SIGNED, {0}, false},
    {NAMED(UNSIGNED_SHORT), 2, UNSIGNED, {0}, false},
    {NAMED(SHORT), 2, SIGNED, {0}, false},
    {NAMED(UNSIGNED_INT), 4, UNSIGNED, {0}, false},
    {NAMED(INT), 4, SIGNED, {0}, false},
    {NAMED(HALF_FLOAT), 2, FLOATING, {0}, false},
    {NAMED(FLOAT), 4, FLOATING, {0}, false},
    {NAMED(UNSIGNED_BYTE_3_3_2), 1, UNSIGNED, {3, 3, 2}, false},
    {NAMED(UNSIGNED_BYTE_2_3_3_REV), 1, UNSIGNED, {3, 3, 2}, true},
    {NAMED(UNSIGNED_SHORT_5_6_5), 2, UNSIGNED, {5, 6, 5}, false},
    {NAMED(UNSIGNED_SHORT_5_6_5_REV), 2, UNSIGNED, {5, 6, 5}, true},
    {NAMED(UNSIGNED_SHORT_4_4_4_4), 2, UNSIGNED, {4, 4, 4, 4}, false},
    {NAMED(UNSIGNED_SHORT_4_4_4_4_REV), 2, UNSIGNED, {4, 4, 4, 4}, true},
    {NAMED(UNSIGNED_SHORT_5_5_5_1), 2, UNSIGNED, {5, 5, 5, 1}, false},
    {NAMED(UNSIGNED_SHORT_1_5_5_5_REV), 2, UNSIGNED, {5, 5, 5, 1}, true},
    {NAMED(UNSIGNED_INT_8_8_8_8), 4, UNSIGNED, {8, 8, 8, 8}, false},
    {NAMED(UNSIGNED_INT_8_8_8_8_REV), 4, UNSIGNED, {8, 8, 8, 8}, true},
    {NAMED(UNSIGNED_INT_10_10_10_2), 4, UNSIGNED, {10, 10, 10, 2}, false},
    {NAMED(UNSIGNED_INT_2_10_10_10_REV), 4, UNSIGNED, {10, 10, 10, 2}, true},
    {NAMED(UNSIGNED_INT_10F_11F_11F_REV), 4, FLOATING, {11, 11, 10}, true},
    {NAMED(UNSIGNED_INT_5_9_9_9_REV), 4, SHARED_EXPONENT, {9, 9, 9}, true},
    {NAMED(UNSIGNED_INT_24_8), 4, UNSIGNED, {24, 8}, false},
    {NAMED(FLOAT_32_UNSIGNED_INT_24_8_REV), 8, FLOAT_AND_STENCIL, {32, 8}, true},
    {NAMED(BITMAP), 1, UNSIGNED, {0}, false},
};

typedef struct {
    const ClientFormat *format;
    const ClientType *type;
} Layout;

static inline Layout layout_of(GLenum format, GLenum type)
{
    Layout layout = {CLIENT_FORMATS, CLIENT_TYPES};
    while (layout.format->value != format)
        layout.format++;
    while (layout.type->value != type)
        layout.type++;
    return layout;
}

static inline int component_count(Layout layout)
{
    return (int)strlen(layout.format->components);
}

static inline bool is_packed(Layout layout)
{
    return layout.type->fields[0] != 0;
}

static inline size_t pixel_bytes(Layout layout)
{
    return layout.type->bytes * (is_packed(layout) ? 1 : component_count(layout));
}

static inline int component_bits(Layout layout, int index)
{
    return is_packed(layout) ? layout.type->fields[index] : 8 * layout.type->bytes;
}

static inline bool is_whole_number(Layout layout, int index)
{
    return layout.format->integer || strchr("SX", layout.format->components[index]);
}

/* The position of a component's lowest bit in a little-endian pixel. */
static inline int component_offset(Layout layout, int index)
{
    int before = 0;
    for (int i = 0; i < index; i++)
        before += component_bits(layout, i);
    if (!is_packed(layout) || layout.type->reversed)
        return before;
    return 8 * layout.type->bytes - before - component_bits(layout, index);
}

static inline uint32_t get_bits(const uint8_t *bytes, int offset, int count)
{
    uint64_t word = 0;
    memcpy(&word, bytes + offset / 8, (offset % 8 + count + 7) / 8);
    return (uint32_t)(word >> offset % 8 & ((1ull << count) - 1));
}

static inline void set_bits(uint8_t *bytes, int offset, int count, uint32_t value)
{
    for (int bit = offset; bit < offset + count; bit++, value >>= 1)
        bytes[bit / 8] = (uint8_t)((bytes[bit / 8] & ~(1 << bit % 8)) | (value & 1) << bit % 8);
}

static inline int mantissa_bits(int float_bits)
{
    return float_bits == 32 ? 23 : float_bits == 16 ? 10 : float_bits - 5;
}

/* A float of 32, 16, 11 or 10 bits (section 2.3.4). */
static inline double decode_float(uint32_t raw, int bits)
{
    int mantissa = mantissa_bits(bits), top = bits == 32 ? 255 : 31;
    int exponent = raw >> mantissa & top;
    double fraction = ldexp(raw & ((1u << mantissa) - 1), -mantissa);
    double magnitude = exponent == top ? (fraction ? NAN : INFINITY)
                       : exponent == 0 ? ldexp(fraction, 1 - top / 2)
                                       : ldexp(1 + fraction, exponent - top / 2);
    return bits >= 16 && raw >> (bits - 1) ? -magnitude : magnitude;
}

static inline double decode_component(Layout layout, const uint8_t *pixel, int index)
{
    int bits = component_bits(layout, index);
    uint32_t raw = get_bits(pixel, component_offset(layout, index), bits);
    bool whole = is_whole_number(layout, index);
    double half_range = ldexp(1, bits - 1), with_sign = raw - (raw >= half_range) * 2 * half_range;
    switch (layout.type->encoding) {
    case UNSIGNED: return whole ? raw : raw / (2 * half_range - 1);
    case SIGNED: return whole ? with_sign : fmax(with_sign / (half_range - 1), -1);
    case SHARED_EXPONENT: return ldexp(raw, (int)get_bits(pixel, 27, 5) - 24);
    case FLOAT_AND_STENCIL: return whole ? raw : decode_float(raw, bits);
    default: return decode_float(raw, bits);
    }
}

/* Where a component sits in RGBA. Depth and stencil take the places of red and green. */
static inline int channel_of(char component)
{
    return strchr("GS", component) ? 1 : component == 'B' ? 2 : component == 'A' ? 3 : 0;
}

#endif
