/* ETC2 and EAC, whose blocks are big-endian 64-bit words with texels in column order. */
#include "model/blocks.h"

#include <math.h>

static uint64_t word_of(const uint8_t *block)
{
    uint64_t word = 0;
    for (int i = 0; i < 8; i++)
        word = word << 8 | block[i];
    return word;
}

static int bits(uint64_t word, int high, int low)
{
    return (int)(word >> low & ((1u << (high - low + 1)) - 1));
}

static int widen(int value, int width)
{
    return value << (8 - width) | value >> (2 * width - 8);
}

static struct texel colour_of(const int colour[3], int width, int modifier)
{
    struct texel texel = BLACK;
    for (int c = RED; c <= BLUE; c++)
        texel.value[c] = clamp(widen(colour[c], width) + modifier, 0, 255) / 255;
    return texel;
}

static const int distances[] = {3, 6, 11, 16, 23, 32, 41, 64};

static struct texel t_mode(uint64_t w, int index)
{
    const int first[] = {bits(w, 60, 59) << 2 | bits(w, 57, 56), bits(w, 55, 52), bits(w, 51, 48)};
    const int second[] = {bits(w, 47, 44), bits(w, 43, 40), bits(w, 39, 36)};
    int distance = distances[bits(w, 35, 34) << 1 | bits(w, 32, 32)];
    return index == 0 ? colour_of(first, 4, 0) : colour_of(second, 4, (2 - index) * distance);
}

static struct texel h_mode(uint64_t w, int index)
{
    const int first[] = {bits(w, 62, 59), bits(w, 58, 56) << 1 | bits(w, 52, 52),
                         bits(w, 51, 51) << 3 | bits(w, 49, 47)};
    const int second[] = {bits(w, 46, 43), bits(w, 42, 39), bits(w, 38, 35)};
    bool ordered = (first[0] << 8 | first[1] << 4 | first[2]) >= bits(w, 46, 35);
    int distance = distances[bits(w, 34, 34) << 2 | bits(w, 32, 32) << 1 | ordered];
    return colour_of(index < 2 ? first : second, 4, index % 2 ? -distance : distance);
}

static struct texel planar_mode(uint64_t w, int x, int y)
{
    const int origin[] = {bits(w, 62, 57), bits(w, 56, 56) << 6 | bits(w, 54, 49),
                          bits(w, 48, 48) << 5 | bits(w, 44, 43) << 3 | bits(w, 41, 39)};
    const int right[] = {bits(w, 38, 34) << 1 | bits(w, 32, 32), bits(w, 31, 25), bits(w, 24, 19)};
    const int up[] = {bits(w, 18, 13), bits(w, 12, 6), bits(w, 5, 0)};
    struct texel texel = BLACK;
    for (int c = RED; c <= BLUE; c++) {
        int width = c == GREEN ? 7 : 6, base = widen(origin[c], width);
        int sum = x * (widen(right[c], width) - base) + y * (widen(up[c], width) - base) + 4 * base;
        texel.value[c] = clamp(floor((sum + 2) / 4.0), 0, 255) / 255;
    }
    return texel;
}

struct texel decode_etc2(const uint8_t *block, bool punch_through, int x, int y)
{
    static const int modifiers[][2] = {{2, 8},   {5, 17},  {9, 29},   {13, 42},
                                       {18, 60}, {24, 80}, {33, 106}, {47, 183}};
    uint64_t w = word_of(block);
    int k = 4 * x + y, index = bits(w, 16 + k, 16 + k) << 1 | bits(w, k, k);
    bool differential = punch_through || bits(w, 33, 33);
    bool see_through = punch_through && !bits(w, 33, 33);
    bool second_half = (bits(w, 32, 32) ? y : x) >= 2;

    int colour[3], overflowed = ALPHA;
    for (int c = BLUE; c >= RED; c--) {
        int base = block[c] >> 3, moved = base + (int)decode_number(SINT, 3, block[c] & 7);
        if (differential && (moved < 0 || moved > 31))
            overflowed = c;
        colour[c] = differential ? (second_half ? moved : base)
                                 : (second_half ? block[c] & 15 : block[c] >> 4);
    }
    if (overflowed == BLUE)
        return planar_mode(w, x, y);
    if (see_through && index == 2)
        return (struct texel){0};
    if (overflowed != ALPHA)
        return overflowed == RED ? t_mode(w, index) : h_mode(w, index);
    int table = second_half ? bits(w, 36, 34) : bits(w, 39, 37);
    int modifier = see_through && index == 0 ? 0 : modifiers[table][index % 2];
    return colour_of(colour, differential ? 5 : 4, index < 2 ? modifier : -modifier);
}

static int eac_modifier(const uint8_t *block, int x, int y)
{
    /* Indices 0 to 3 subtract these; 4 to 7 add one less. */
    static const int sizes[][4] = {
        {3, 6, 9, 15}, {3, 7, 10, 13}, {2, 5, 8, 13}, {2, 4, 6, 13}, {3, 6, 8, 12}, {3, 7, 9, 11},
        {4, 7, 8, 11}, {3, 5, 8, 11},  {2, 6, 8, 10}, {2, 5, 8, 10}, {2, 4, 8, 10}, {2, 5, 7, 10},
        {3, 4, 7, 10}, {1, 2, 3, 10},  {4, 6, 8, 9},  {3, 5, 7, 9},
    };
    int low = 45 - 3 * (4 * x + y), index = bits(word_of(block), low + 2, low);
    int size = sizes[block[1] & 15][index % 4];
    return index < 4 ? -size : size - 1;
}

double decode_eac_alpha(const uint8_t *block, int x, int y)
{
    return clamp(block[0] + eac_modifier(block, x, y) * (block[1] >> 4), 0, 255) / 255;
}

double decode_eac_11(const uint8_t *block, bool is_signed, int x, int y)
{
    int change = eac_modifier(block, x, y) * (block[1] >> 4 ? 8 * (block[1] >> 4) : 1);
    if (is_signed)
        return clamp(8 * fmax(decode_number(SINT, 8, block[0]), -127) + change, -1023, 1023) / 1023;
    return clamp(8 * block[0] + 4 + change, 0, 2047) / 2047;
}
