#include "model/texels.h"

#include <math.h>
#include <string.h>

enum channel channel_of(char component)
{
    static const char letters[] = "RGBADS";
    const char *letter = strchr(letters, component);
    return letter ? (enum channel)(letter - letters) : RED;
}

bool is_integer(enum number number)
{
    return number == SINT || number == UINT;
}

double clamp(double value, double low, double high)
{
    return fmin(fmax(value, low), high);
}

static double all_ones(int bits)
{
    return ldexp(1, bits) - 1;
}

/* Floats of 10, 11 and 16 bits have five exponent bits; only the last has a sign. */
static int mantissa_bits(int bits)
{
    return bits == 32 ? 23 : bits == 16 ? 10 : bits - 5;
}

static int largest_exponent(int bits)
{
    return bits == 32 ? 127 : 15;
}

static double decode_float(int bits, uint32_t field)
{
    int width = mantissa_bits(bits), bias = largest_exponent(bits);
    double fraction = ldexp(field & ((1u << width) - 1), -width);
    int exponent = (int)(field >> width) & (2 * bias + 1);
    double sign = bits >= 16 && field >> (bits - 1) ? -1 : 1;
    if (exponent == 2 * bias + 1)
        return fraction != 0 ? NAN : sign * INFINITY;
    return sign * (exponent ? ldexp(1 + fraction, exponent - bias) : ldexp(fraction, 1 - bias));
}

double decode_number(enum number number, int bits, uint32_t field)
{
    double twos_complement = field >> (bits - 1) ? field - ldexp(1, bits) : field;
    switch (number) {
    case UNORM: return field / all_ones(bits);
    case SNORM: return fmax(twos_complement / all_ones(bits - 1), -1);
    case FLOAT: return decode_float(bits, field);
    case SINT: return twos_complement;
    default: return field;
    }
}

static double clamp_to_range(double value, enum number number, int bits)
{
    switch (number) {
    case UNORM: return clamp(value, 0, 1);
    case SNORM: return clamp(value, -1, 1);
    case SINT: return clamp(value, -all_ones(bits - 1) - 1, all_ones(bits - 1));
    case UINT: return clamp(value, 0, all_ones(bits));
    case SHARED_EXPONENT: return clamp(value, 0, 511.0 / 512 * 65536);
    default: break;
    }
    double largest = ldexp(2 - ldexp(1, -mantissa_bits(bits)), largest_exponent(bits));
    return bits < 16 ? clamp(value, 0, largest) : value;
}

/* The distance between neighbouring values, at this magnitude. */
static double step(enum number number, int bits, double magnitude)
{
    switch (number) {
    case UNORM: return 1 / all_ones(bits);
    case SNORM: return 1 / all_ones(bits - 1);
    case FLOAT:
        return exp2(fmax(logb(magnitude), 1 - largest_exponent(bits)) - mantissa_bits(bits));
    /* The largest component may round up into the next exponent (section 8.5.2). */
    case SHARED_EXPONENT: return exp2(fmax(logb(magnitude * (1 + 1.0 / 1023)), -16) - 8);
    default: return 0;
    }
}

/* An index is masked, not clamped; a signed type loses its sign bit too (section 18.2.8). */
static double mask_index(double index, enum number number, int bits)
{
    if (number == FLOAT && bits != 8)
        return index;
    double modulus = ldexp(1, bits - (number == SNORM));
    return floor(index) - modulus * floor(index / modulus);
}

struct texel narrow(struct texel texel, struct encoding encoding, double steps)
{
    /* Arithmetic need only be as exact as a 32-bit float's. */
    const double arithmetic = is_integer(encoding.number) ? 0 : 0x1p-22;
    double brightest = fmax(0, fmax(texel.value[RED], fmax(texel.value[GREEN], texel.value[BLUE])));
    struct texel kept = BLACK;
    for (int i = 0; encoding.components[i]; i++) {
        enum channel channel = channel_of(encoding.components[i]);
        int bits = encoding.bits[i];
        if (channel == STENCIL) {
            kept.value[channel] = mask_index(texel.value[channel], encoding.number, bits);
            continue;
        }
        double value = clamp_to_range(texel.value[channel], encoding.number, bits);
        if (channel == DEPTH)
            value = clamp(value, 0, 1);
        double magnitude = encoding.number == SHARED_EXPONENT ? brightest : fabs(value);
        double slack = texel.slack[channel];
        /* A float below the smallest normal one may be flushed to zero. */
        if (steps >= EITHER_NEIGHBOUR && encoding.number == FLOAT && bits < 32 &&
            magnitude < 0x1p-14)
            slack += magnitude;
        kept.value[channel] = value;
        kept.slack[channel] = slack + steps * step(encoding.number, bits, magnitude + slack) +
                              arithmetic * fabs(value);
    }
    return kept;
}

double srgb_to_linear(double encoded)
{
    return encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
}

double linear_to_srgb(double linear)
{
    return linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055;
}
