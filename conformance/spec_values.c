/* Follows a pixel through a transfer as intervals. A conversion may give either neighbour of a
 * value (section 2.3.5), so a value that a format can hold must come through exactly. */
#include "spec.h"

enum { SHARED_EXPONENT_BITS = 9 };

/* Conversions may pass through single precision. */
static const double FLOAT_SLACK = 0x1p-22;
/* The specification sets no quality for an encoder. On a block of one colour we ask for four
 * bits: of the whole range, or of the value if it is a float. */
static const double ENCODER_SLACK = 1.0 / 15;

static const Interval ANYTHING = {-INFINITY, INFINITY};

static Interval exactly(double value)
{
    return (Interval){value, value};
}

static Interval clamp(Interval value, double low, double high)
{
    return (Interval){fmin(fmax(value.low, low), high), fmin(fmax(value.high, low), high)};
}

/* Rounds outwards to multiples of 1 / steps, overlooking the error of the doubles themselves. */
static Interval to_grid(Interval value, double steps)
{
    return (Interval){floor(value.low * steps + 1e-8) / steps,
                      ceil(value.high * steps - 1e-8) / steps};
}

static Interval float_neighbours(double value, int bits)
{
    if (isinf(value) || value == 0)
        return exactly(value);
    int top = bits == 32 ? 127 : 15, mantissa = mantissa_bits(bits);
    double largest = ldexp(2 - ldexp(1, -mantissa), top);
    if (fabs(value) > largest)
        return value > 0 ? (Interval){largest, INFINITY} : (Interval){-INFINITY, -largest};
    int exponent = ilogb(value) < 1 - top ? 1 - top : ilogb(value);
    return to_grid(exactly(value), ldexp(1, mantissa - exponent));
}

static Interval to_float(Interval value, int bits)
{
    if (bits < 16)
        value = clamp(value, 0, INFINITY);
    return (Interval){float_neighbours(value.low, bits).low,
                      float_neighbours(value.high, bits).high};
}

/* Section 8.5.2. Rounding can raise the exponent by one, hence the grid of 8 bits. */
static void to_shared_exponent(Interval values[3])
{
    double largest = 0x1p-16;
    for (int i = 0; i < 3; i++) {
        values[i] = clamp(values[i], 0, 65408);
        largest = fmax(largest, values[i].high);
    }
    for (int i = 0; i < 3; i++)
        values[i] = to_grid(values[i], ldexp(1, 7 - ilogb(largest)));
}

static Interval convert(Interval value, Precision precision)
{
    double half = ldexp(1, precision.bits - 1);
    switch (precision.type) {
    case GL_UNSIGNED_NORMALIZED: return to_grid(clamp(value, 0, 1), 2 * half - 1);
    case GL_SIGNED_NORMALIZED: return to_grid(clamp(value, -1, 1), half - 1);
    case GL_UNSIGNED_INT: return clamp(value, 0, 2 * half - 1);
    case GL_INT: return clamp(value, -half, half - 1);
    case GL_FLOAT: return to_float(value, precision.bits);
    default: /* a channel that claims no type can hold nothing */ return exactly(NAN);
    }
}

/* Indices are masked where colours are clamped. */
static Interval mask(Interval index, int bits)
{
    return index.low == index.high ? exactly((int64_t)index.low & ((1ll << bits) - 1)) : index;
}

static void unpack(Layout layout, const uint8_t *pixel, Interval channels[4])
{
    for (int channel = 0; channel < 4; channel++)
        channels[channel] = exactly(channel == 3);
    for (int i = 0; i < component_count(layout); i++) {
        char component = layout.format->components[i];
        double value = decode_component(layout, pixel, i);
        channels[channel_of(component)] = exactly(value);
        if (component == 'L')
            channels[1] = channels[2] = channels[0];
        if (component == 'D' && !has(layout.format->components, "S"))
            channels[1] = ANYTHING;
        for (int channel = 0; component == 'X' && channel < 4; channel++)
            channels[channel] =
                exactly(index_map_entry(channel, (int64_t)value & (INDEX_MAP_SIZE - 1)));
    }
}

/* The sizes that a compressed format reports are nominal, so only its type is used. */
static void compress(const InternalFormat *internal, GLint type, Interval channels[4])
{
    bool is_signed =
        type == GL_SIGNED_NORMALIZED || internal->value == GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
    double high = type == GL_FLOAT ? 65504 : 1, low = is_signed ? -high : 0;
    bool may_vanish = internal->flags & PUNCH_THROUGH && channels[3].low < 1;
    for (int channel = 0; channel < 4; channel++) {
        double value = clamp(channels[channel], low, high).low;
        double slack = ENCODER_SLACK * (type == GL_FLOAT ? fmax(fabs(value), 0x1p-14) : 1);
        channels[channel] =
            clamp((Interval){may_vanish ? 0 : value - slack, value + slack}, low, high);
    }
    if (may_vanish && channels[3].high > ENCODER_SLACK)
        channels[3].high = 1;
}

static void store(const InternalFormat *internal, const Precision stored[4], Interval channels[4])
{
    if (internal->flags & COMPRESSED)
        compress(internal, stored[channel_of(internal->components[0])].type, channels);
    bool shares_exponent = stored[0].type == GL_FLOAT && stored[0].bits == SHARED_EXPONENT_BITS;
    if (shares_exponent)
        to_shared_exponent(channels);

    Interval kept[4] = {exactly(0), exactly(0), exactly(0), exactly(1)};
    for (const char *component = internal->components; *component; component++) {
        int channel = channel_of(*component);
        Interval value = *component == 'D' ? clamp(channels[channel], 0, 1) : channels[channel];
        if (*component == 'S')
            value = mask(value, stored[channel].bits);
        else if (!(internal->flags & COMPRESSED) && !shares_exponent)
            value = convert(value, stored[channel]);
        kept[channel] = value;
    }
    memcpy(channels, kept, sizeof kept);
}

static Interval pack_component(Layout layout, int index, Interval value)
{
    int bits = layout.type->value == GL_BITMAP ? 1 : component_bits(layout, index);
    bool is_signed = layout.type->encoding == SIGNED;
    switch (layout.type->encoding) {
    case SHARED_EXPONENT: return value;
    case FLOATING: return to_float(value, bits);
    case FLOAT_AND_STENCIL: return index == 0 ? to_float(value, bits) : mask(value, bits);
    default:
        if (layout.format->components[index] == 'S')
            return mask(value, bits - is_signed);
        if (layout.format->integer)
            return convert(value, (Precision){is_signed ? GL_INT : GL_UNSIGNED_INT, bits});
        return convert(
            value, (Precision){is_signed ? GL_SIGNED_NORMALIZED : GL_UNSIGNED_NORMALIZED, bits});
    }
}

static Interval with_float_slack(Interval value)
{
    return (Interval){value.low * (1 - copysign(FLOAT_SLACK, value.low)),
                      value.high * (1 + copysign(FLOAT_SLACK, value.high))};
}

void allowed_values(const Transfer *transfer, const Precision stored[4], const uint8_t *source,
                    Interval allowed[4])
{
    Interval channels[4];
    unpack(transfer->source, source, channels);
    store(transfer->internal, stored, channels);

    Layout layout = transfer->destination;
    if (layout.type->encoding == SHARED_EXPONENT)
        to_shared_exponent(channels);
    for (int i = 0; i < component_count(layout); i++) {
        allowed[i] = pack_component(layout, i, channels[channel_of(layout.format->components[i])]);
        if (!is_whole_number(layout, i))
            allowed[i] = with_float_slack(allowed[i]);
    }
}

bool is_within(double value, Interval interval)
{
    return value >= interval.low && value <= interval.high;
}
