#include "pixels.h"

#include "pictures.h"

enum { ROW_PADDING = 61, SAMPLES = 100003 };

Pixels pixels_blank(Layout layout, const Shape *shape, int row_length)
{
    Pixels pixels = {.layout = layout, .shape = shape, .row_length = row_length};
    pixels.size = pixel_offset(&pixels, 0, 0, shape->depth);
    pixels.bytes = allocate(pixels.size);
    return pixels;
}

void fill_with_noise(uint8_t *bytes, size_t size, GLenum type)
{
    uint64_t seed = 1;
    for (size_t at = 0; at + 4 <= size; at += 4) {
        uint32_t bits = next_random(&seed);
        float value = bits * 0x1p-32f;
        if (type == GL_FLOAT)
            memcpy(&bits, &value, sizeof bits);
        else if (type == GL_HALF_FLOAT)
            bits = 0x2c002c00 + (bits & 0x0fff0fff);
        memcpy(bytes + at, &bits, sizeof bits);
    }
}

static void paint(const Pixels *pixels, void (*picture)(int, int, float[4]))
{
    for (int y = 0; y < pixels->shape->height; y++)
        for (int x = 0; x < pixels->shape->width; x++) {
            uint8_t *pixel = pixels->bytes + pixel_offset(pixels, x, y, 0);
            float rgba[4];
            picture(x, y, rgba);
            if (pixels->layout.type->value == GL_FLOAT)
                memcpy(pixel, rgba, pixel_bytes(pixels->layout));
            else
                for (size_t c = 0; c < pixel_bytes(pixels->layout); c++)
                    pixel[c] = (uint8_t)(rgba[c] * 255 + 0.5f);
        }
}

Pixels pixels_for(const Case *test)
{
    int row_length = test->shape->width + (test->option == ROW_LENGTH ? ROW_PADDING : 0);
    Pixels pixels = pixels_blank(layout_of(test->format, test->type), test->shape, row_length);
    if (test->group == COMPRESSION)
        paint(&pixels, test->option == EDGES ? edges : photograph);
    else
        fill_with_noise(pixels.bytes, pixels.size, test->type);
    return pixels;
}

size_t stored_texel_bytes(GLenum target)
{
    static const GLenum SIZES[] = {
        GL_TEXTURE_RED_SIZE,   GL_TEXTURE_GREEN_SIZE,     GL_TEXTURE_BLUE_SIZE,
        GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE,
        GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE,   GL_TEXTURE_SHARED_SIZE,
    };
    size_t bits = 0;
    for (size_t i = 0; i < COUNT(SIZES); i++)
        bits += level_parameter(target, SIZES[i]);
    /* Depth is padded to whole words. */
    return level_parameter(target, GL_TEXTURE_DEPTH_SIZE) > 16 ? (bits + 31) / 32 * 4 : bits / 8;
}

static double tolerance(const Case *test)
{
    return 1 / (ldexp(1, test->bits) - 1);
}

static double expected_value(const Case *test, Layout layout, const uint8_t *pixel, int index)
{
    uint8_t native[16];
    for (size_t i = 0; i < pixel_bytes(layout); i++)
        native[i] = pixel[test->option == SWAP_BYTES ? i ^ (layout.type->bytes - 1) : i];
    double value = decode_component(layout, native, index);
    if (test->option == SCALE_BIAS)
        value = value * TRANSFER_FACTOR + TRANSFER_FACTOR;
    /* The only negative fractions here go to unsigned formats. */
    return layout.format->integer ? value : fmax(value, 0);
}

/* Samples run evenly from the first texel to the last. */
static void sample_position(const Shape *shape, size_t sample, int at[3])
{
    size_t texel = sample * (texel_count(shape) - 1) / (SAMPLES - 1);
    at[0] = texel % shape->width;
    at[1] = texel / shape->width % shape->height;
    at[2] = texel / shape->width / shape->height;
}

static bool mismatch(const Case *test, const char *what, double found, double expected)
{
    fprintf(stderr, "%s, on %s: %s is %g, not %g\n", case_name(test), glGetString(GL_RENDERER),
            what, found, expected);
    return false;
}

bool pixels_match(const Case *test, const Pixels *source, const Pixels *result, double *psnr)
{
    double squares = 0;
    int count = component_count(source->layout), at[3];
    for (size_t sample = 0; sample < SAMPLES; sample++) {
        sample_position(test->shape, sample, at);
        const uint8_t *in = source->bytes + pixel_offset(source, at[0], at[1], at[2]);
        const uint8_t *out = result->bytes + pixel_offset(result, at[0], at[1], at[2]);
        for (int i = 0; i < count; i++) {
            char component = source->layout.format->components[i];
            int place = test->call == GET_TEX_IMAGE ? i : channel_of(component);
            double expected = expected_value(test, source->layout, in, i);
            double found = decode_component(result->layout, out, place);
            if (test->group != COMPRESSION && !(fabs(found - expected) <= tolerance(test)))
                return mismatch(test, "a component", found, expected);
            squares += (found - expected) * (found - expected);
        }
    }
    double rms = sqrt(squares / (SAMPLES * count));
    *psnr = -20 * log10(rms);
    return rms <= tolerance(test) || mismatch(test, "the RMS error", rms, 0);
}

typedef struct {
    Shape shape;
    float (*light)[4];
} Level;

static Level read_level(const Case *test, int number)
{
    Level level = {.shape = *test->shape};
    GLenum target = level.shape.target;
    glGetTexLevelParameteriv(target, number, GL_TEXTURE_WIDTH, &level.shape.width);
    glGetTexLevelParameteriv(target, number, GL_TEXTURE_HEIGHT, &level.shape.height);
    glGetTexLevelParameteriv(target, number, GL_TEXTURE_DEPTH, &level.shape.depth);
    level.light = allocate((texel_count(&level.shape) + 1) * sizeof *level.light);
    glGetTexImage(target, number, GL_RGBA, GL_FLOAT, level.light);
    if (strstr(test->internal_name, "SRGB"))
        for (size_t i = 0; i < 3 * texel_count(&level.shape); i++) {
            float *value = &level.light[i / 3][i % 3];
            *value = *value <= 0.04045f ? *value / 12.92f : powf((*value + 0.055f) / 1.055f, 2.4f);
        }
    return level;
}

static double box_mean(const Level *level, const int at[3], const int size[3], int channel)
{
    double sum = 0;
    for (int z = at[2] * size[2]; z < (at[2] + 1) * size[2]; z++)
        for (int y = at[1] * size[1]; y < (at[1] + 1) * size[1]; y++)
            for (int x = at[0] * size[0]; x < (at[0] + 1) * size[0]; x++)
                sum +=
                    level->light[(z * level->shape.height + y) * level->shape.width + x][channel];
    return sum / size[0] / size[1] / size[2];
}

static bool level_matches(const Case *test, const Level *above, const Level *level)
{
    const Shape *from = &above->shape, *to = &level->shape;
    if (texel_count(to) == 0)
        return mismatch(test, "a level's width", 0, from->width / 2);
    const int all_above[] = {from->width, from->height, from->depth};
    const int all[] = {to->width, to->height, to->depth}, one[] = {1, 1, 1};
    const int box[] = {all_above[0] / all[0], all_above[1] / all[1], all_above[2] / all[2]};
    /* Filters differ at odd sizes, so there only the whole level's mean is compared. */
    bool even =
        texel_count(to) * box[0] * box[1] * box[2] == texel_count(from) && box[0] < 3 && box[1] < 3;
    for (size_t sample = 0; sample < (even ? SAMPLES : 4); sample++) {
        int at[3] = {0}, channel = sample % 4;
        if (even)
            sample_position(to, sample, at);
        double expected = box_mean(above, at, even ? box : all_above, channel);
        double found = box_mean(level, at, even ? one : all, channel);
        if (!(fabs(found - expected) <=
              (even ? tolerance(test) : 0.01 + 0.2 / sqrt(texel_count(to)))))
            return mismatch(test, "a mean", found, expected);
    }
    return true;
}

bool levels_match(const Case *test)
{
    Level above = read_level(test, 0);
    bool matches = true;
    for (int number = 1; matches && above.shape.width > 1; number++) {
        Level level = read_level(test, number);
        matches = level_matches(test, &above, &level);
        free(above.light);
        above = level;
    }
    free(above.light);
    return matches;
}
