/* Client data for transfers: each component gets its type's edge cases, then random values. */
#include "transfer.h"

static uint32_t integer_sample(int bits, size_t slot, uint32_t random)
{
    uint32_t half = 1u << (bits - 1);
    const uint32_t edges[] = {0,    1,     ~0u,   ~1u,   half,  half - 1, half + 1,
                              127,  128,   255,   256,   -128,  -129,     1023,
                              1024, 32767, 32768, 65535, 65536, -32769};
    return slot < COUNT(edges) ? edges[slot] : random;
}

static double real_sample(size_t slot, uint32_t random)
{
    static const double EDGES[] = {0,     -0.0, 1,    -1,    0.5,      -0.5,     0.999,
                                   1.001, -1.5, 2,    1e-3,  1e-6,     300,      -300,
                                   65504, 7e4,  1e30, -1e30, INFINITY, -INFINITY};
    double fraction = random * 0x1p-32;
    return slot < COUNT(EDGES) ? EDGES[slot] : slot % 4 ? fraction : -fraction;
}

/* Rounds towards zero; any float near the value makes as good a sample. */
static uint32_t encode_float(double value, int bits)
{
    bool has_sign = bits >= 16;
    uint32_t raw = 0;
    for (int bit = bits - 1 - has_sign; bit >= 0; bit--)
        if (decode_float(raw | 1u << bit, bits) <= fabs(value))
            raw |= 1u << bit;
    return has_sign && signbit(value) ? raw | 1u << (bits - 1) : raw;
}

static uint32_t sample_bits(Layout layout, int index, size_t slot, uint32_t random)
{
    int bits = component_bits(layout, index);
    Encoding encoding = layout.type->encoding;
    if (layout.type->value == GL_BITMAP)
        return random & 1;
    if (encoding == FLOATING || (encoding == FLOAT_AND_STENCIL && index == 0))
        /* How an index with a fraction is rounded is left open. */
        return encode_float(
            is_whole_number(layout, index) ? random % 256 : real_sample(slot, random), bits);
    return integer_sample(bits, slot, random);
}

static void make_samples(Layout layout, uint8_t *pixels)
{
    size_t size = pixel_bytes(layout);
    uint64_t seed = layout.type->value;
    int count = component_count(layout);
    for (int sample = 0; sample < SAMPLES; sample++) {
        uint8_t *pixel = pixels + sample * size;
        for (int i = 0; i < count && component_bits(layout, i) > 0; i++) {
            /* The components are out of step, so that a swap of two of them shows. */
            size_t slot = (sample + 7 * i) % SAMPLES;
            set_bits(pixel, component_offset(layout, i), component_bits(layout, i),
                     sample_bits(layout, i, slot, next_random(&seed)));
        }
        if (layout.type->encoding == SHARED_EXPONENT)
            set_bits(pixel, 27, 5, sample);
    }
}

const uint8_t *samples_for(Layout layout)
{
    static uint8_t *made[COUNT(CLIENT_FORMATS)][COUNT(CLIENT_TYPES)];
    /* Each source file has its own copy of the tables, so find the rows in this one's. */
    Layout row = layout_of(layout.format->value, layout.type->value);
    uint8_t **pixels = &made[row.format - CLIENT_FORMATS][row.type - CLIENT_TYPES];
    if (!*pixels)
        make_samples(layout, *pixels = allocate(SAMPLES * MAX_PIXEL_BYTES));
    return *pixels;
}
