#include "pixels.h"

enum { ROW_PADDING = 61, SAMPLES = 20011 };

Pixels pixels_blank(Layout layout, const Shape *shape, int row_length) {
    Pixels pixels = {.layout = layout, .shape = shape, .row_length = row_length};
    pixels.size = pixel_offset(&pixels, 0, 0, shape->depth);
    pixels.bytes = allocate(pixels.size);
    return pixels;
}

/* An encoder's speed depends on its input, so it gets gradients with grain, like a photograph. */
static float picture_value(const Pixels *pixels, size_t element, float noise) {
    int count = component_count(pixels->layout), channel = element % count;
    int x = element / count % pixels->row_length, y = element / count / pixels->row_length;
    float wave = sinf(x * 0.021f * (channel + 1)) * cosf(y * 0.017f * (4 - channel));
    return 0.48f + 0.4f * wave + 0.04f * noise;
}

Pixels pixels_for(const Case *test) {
    int row_length = test->shape->width + (test->option == ROW_LENGTH ? ROW_PADDING : 0);
    Pixels pixels = pixels_blank(layout_of(test->format, test->type), test->shape, row_length);
    bool picture = !strcmp(test->group, "compression");
    size_t element_bytes = pixels.layout.type->bytes;
    uint64_t seed = 1;
    for (size_t i = 0; i < pixels.size / element_bytes; i++) {
        uint32_t bits = next_random(&seed);
        float value = picture ? picture_value(&pixels, i, bits * 0x1p-32f) : bits * 0x1p-32f;
        if (test->type == GL_FLOAT)
            memcpy(&bits, &value, sizeof bits);
        else if (test->type == GL_HALF_FLOAT)
            bits = 0x2000 + bits % 0x1c00; /* from 1/128 to 1 */
        else if (picture)
            bits = (uint32_t)(value * 255);
        memcpy(pixels.bytes + i * element_bytes, &bits, element_bytes);
    }
    return pixels;
}

static double expected_value(const Case *test, Layout layout, const uint8_t *pixel, int index) {
    uint8_t native[16];
    for (size_t i = 0; i < pixel_bytes(layout); i++)
        native[i] = pixel[test->option == SWAP_BYTES ? i ^ (layout.type->bytes - 1) : i];
    double value = decode_component(layout, native, index);
    if (test->option == SCALE_BIAS)
        value = value * TRANSFER_FACTOR + TRANSFER_FACTOR;
    /* The only negative fractions here go to unsigned formats. */
    return layout.format->integer ? value : fmax(value, 0);
}

bool pixels_match(const Case *test, const Pixels *source, const Pixels *result, double *rms_error) {
    const Shape *shape = test->shape;
    double tolerance = 1 / (ldexp(1, test->bits) - 1), squares = 0;
    int count = component_count(source->layout);
    for (size_t sample = 0; sample < SAMPLES; sample++) {
        size_t texel = sample * (texel_count(shape) - 1) / (SAMPLES - 1);
        int x = texel % shape->width, y = texel / shape->width % shape->height;
        int z = texel / shape->width / shape->height;
        const uint8_t *in = source->bytes + pixel_offset(source, x, y, z);
        const uint8_t *out = result->bytes + pixel_offset(result, x, y, z);
        for (int i = 0; i < count; i++) {
            char component = source->layout.format->components[i];
            int place = test->call == GET_TEX_IMAGE ? i : channel_of(component);
            double expected = expected_value(test, source->layout, in, i);
            double found = decode_component(result->layout, out, place);
            if (!(fabs(found - expected) <= tolerance)) {
                fprintf(stderr, "%s: %c of texel (%d, %d, %d) is %g, not %g\n", test->name,
                        component, x, y, z, found, expected);
                return false;
            }
            squares += (found - expected) * (found - expected);
        }
    }
    *rms_error = sqrt(squares / (SAMPLES * count));
    return true;
}
