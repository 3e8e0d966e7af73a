/* S3TC and RGTC in real numbers, as their specifications give them. */
#include "spec_blocks.h"

#include "support/client.h"

static double mix(double first, double second, double weight)
{
    return first + (second - first) * weight;
}

static double colour(const uint8_t *block, int texel, int channel, bool always_four)
{
    static const int OFFSETS[] = {11, 5, 0}, WIDTHS[] = {5, 6, 5};
    int code = get_bits(block, 32 + 2 * texel, 2);
    bool has_four = always_four || get_bits(block, 0, 16) > get_bits(block, 16, 16);
    if (code == 3 && !has_four)
        return 0;
    if (channel == 3)
        return 1;
    double weight = code < 2 ? code : (code - 1) / (has_four ? 3.0 : 2.0);
    return mix(get_bits(block, OFFSETS[channel], WIDTHS[channel]),
               get_bits(block, 16 + OFFSETS[channel], WIDTHS[channel]), weight) /
           ((1 << WIDTHS[channel]) - 1);
}

static double ramp(const uint8_t *block, int texel, bool is_signed)
{
    int code = get_bits(block, 16 + 3 * texel, 3);
    int first = is_signed ? (int8_t)block[0] : block[0];
    int second = is_signed ? (int8_t)block[1] : block[1];
    if (first <= second && code >= 6)
        return code == 7 ? 1 : -is_signed;
    double weight = code < 2 ? code : (code - 1) / (first > second ? 7.0 : 5.0);
    return mix(fmax(first, -127), fmax(second, -127), weight) / (is_signed ? 127 : 255);
}

double dxt1_value(const uint8_t *block, int texel, int channel)
{
    return colour(block, texel, channel, false);
}

double dxt3_value(const uint8_t *block, int texel, int channel)
{
    return channel == 3 ? get_bits(block, 4 * texel, 4) / 15.0
                        : colour(block + 8, texel, channel, true);
}

double dxt5_value(const uint8_t *block, int texel, int channel)
{
    return channel == 3 ? ramp(block, texel, false) : colour(block + 8, texel, channel, true);
}

double rgtc1_value(const uint8_t *block, int texel, int channel)
{
    return channel == 0 ? ramp(block, texel, false) : channel == 3;
}

double signed_rgtc1_value(const uint8_t *block, int texel, int channel)
{
    return channel == 0 ? ramp(block, texel, true) : channel == 3;
}

double rgtc2_value(const uint8_t *block, int texel, int channel)
{
    return ramp(block + (channel ? 8 : 0), texel, false);
}

double signed_rgtc2_value(const uint8_t *block, int texel, int channel)
{
    return ramp(block + (channel ? 8 : 0), texel, true);
}
