/* S3TC, RGTC and BPTC, whose fields count from the lowest bit of the first byte. */
#include "model/blocks.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int field(const uint8_t *block, int first, int count)
{
    int value = 0;
    for (int bit = first + count - 1; bit >= first; bit--)
        value = value << 1 | (block[bit / 8] >> bit % 8 & 1);
    return value;
}

static double mix(double from, double to, double weight)
{
    return from + (to - from) * weight;
}

static bool is(const struct compressed_format *format, const char *part)
{
    return strstr(format->name, part) != NULL;
}

static struct texel decode_dxt_colour(const uint8_t *block, bool is_dxt1, int texel_index)
{
    static const int shifts[] = {11, 5, 0}, widths[] = {5, 6, 5};
    static const double thirds[] = {0, 1, 1 / 3.0, 2 / 3.0}, halves[] = {0, 1, 0.5};
    int code = field(block, 32 + 2 * texel_index, 2);
    bool three_colours = is_dxt1 && field(block, 0, 16) <= field(block, 16, 16);
    struct texel texel = BLACK;
    if (three_colours && code == 3)
        return (struct texel){0};
    for (int c = RED; c <= BLUE; c++) {
        double largest = (1 << widths[c]) - 1;
        texel.value[c] =
            mix(field(block, shifts[c], widths[c]), field(block, 16 + shifts[c], widths[c]),
                three_colours ? halves[code] : thirds[code]) /
            largest;
    }
    return texel;
}

static double decode_rgtc(const uint8_t *block, enum number number, int texel_index)
{
    int code = field(block, 16 + 3 * texel_index, 3);
    double first = decode_number(number, 8, block[0]), second = decode_number(number, 8, block[1]);
    if (code < 2)
        return code ? second : first;
    if (first > second)
        return mix(first, second, (code - 1) / 7.0);
    if (code < 6)
        return mix(first, second, (code - 1) / 5.0);
    return code == 7 ? 1 : number == SNORM ? -1 : 0;
}

/* Both modes here have 16 four-bit indices from bit 65; the first has no top bit. */
static int interpolate_bptc(const uint8_t *block, int from, int to, int texel_index)
{
    int index = texel_index ? field(block, 64 + 4 * texel_index, 4) : field(block, 65, 3);
    int weight = (int)lround(index * 64 / 15.0);
    return (int)floor(((64 - weight) * from + weight * to + 32) / 64.0);
}

static struct texel decode_bptc_mode_6(const uint8_t *block, int texel_index)
{
    struct texel texel = BLACK;
    for (int c = RED; c <= ALPHA; c++) {
        int from = field(block, 7 + 14 * c, 7) << 1 | field(block, 63, 1);
        int to = field(block, 14 + 14 * c, 7) << 1 | field(block, 64, 1);
        texel.value[c] = interpolate_bptc(block, from, to, texel_index) / 255.0;
    }
    return texel;
}

static int unquantise(int endpoint, bool is_signed)
{
    if (!is_signed)
        return endpoint == 0 ? 0 : endpoint == 1023 ? 0xFFFF : 64 * endpoint + 32;
    int value = (int)decode_number(SINT, 10, (uint32_t)endpoint), magnitude = abs(value);
    magnitude = magnitude == 0 ? 0 : magnitude >= 511 ? 0x7FFF : 64 * magnitude + 32;
    return value < 0 ? -magnitude : magnitude;
}

static struct texel decode_bptc_float_mode_3(const uint8_t *block, bool is_signed, int texel_index)
{
    struct texel texel = BLACK;
    for (int c = RED; c <= BLUE; c++) {
        int value =
            interpolate_bptc(block, unquantise(field(block, 5 + 10 * c, 10), is_signed),
                             unquantise(field(block, 35 + 10 * c, 10), is_signed), texel_index);
        int half = abs(value) * 31 >> (is_signed ? 5 : 6) | (value < 0) << 15;
        texel.value[c] = decode_number(FLOAT, 16, (uint32_t)half);
    }
    return texel;
}

void make_decodable(const struct compressed_format *format, uint8_t *block)
{
    if (is(format, "BPTC"))
        block[0] = format->number == FLOAT ? (block[0] & 0xE0) | 0x03 : (block[0] & 0x80) | 0x40;
    /* RGTC leaves the endpoints -127 and -128 together undefined. */
    if (is(format, "RGTC"))
        for (int half = 0; half < format->block_bytes; half += 8)
            block[half + 1] += block[half + 1] == 0x80;
}

static struct texel decode_exactly(const struct compressed_format *format, const uint8_t *block,
                                   int x, int y)
{
    const uint8_t *colour = block + format->block_bytes - 8;
    int index = 4 * y + x;
    struct texel texel = BLACK;
    if (is(format, "BPTC_UNORM"))
        return decode_bptc_mode_6(block, index);
    if (is(format, "BPTC"))
        return decode_bptc_float_mode_3(block, is(format, "_SIGNED"), index);
    if (is(format, "DXT"))
        texel = decode_dxt_colour(colour, is(format, "DXT1"), index);
    else if (is(format, "ETC2"))
        texel = decode_etc2(colour, is(format, "PUNCHTHROUGH"), x, y);
    else
        for (int c = 0; format->components[c]; c++)
            texel.value[c] = is(format, "RGTC")
                                 ? decode_rgtc(block + 8 * c, format->number, index)
                                 : decode_eac_11(block + 8 * c, format->number == SNORM, x, y);
    if (is(format, "DXT3"))
        texel.value[ALPHA] = field(block, 4 * index, 4) / 15.0;
    else if (is(format, "DXT5"))
        texel.value[ALPHA] = decode_rgtc(block, UNORM, index);
    else if (is(format, "ETC2_EAC"))
        texel.value[ALPHA] = decode_eac_alpha(block, x, y);
    else if (!strchr(format->components, 'A'))
        texel.value[ALPHA] = 1;
    return texel;
}

struct texel decode_texel(const struct compressed_format *format, const uint8_t *block, int x,
                          int y)
{
    /* S3TC and RGTC are defined in real numbers, which a decoder may round at 8 bits, twice. */
    double slack = is(format, "DXT") || is(format, "RGTC")
                       ? 2 / (format->number == SNORM ? 127.0 : 255)
                   : is(format, "11_EAC") ? 1 / 32767.0
                                          : 0;
    struct texel texel = decode_exactly(format, block, x, y);
    for (int c = 0; format->components[c]; c++)
        texel.slack[c] = slack;
    return texel;
}
