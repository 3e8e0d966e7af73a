/* Values on their way into a texture and out again (sections 8.4.4, 8.5 and 8.11.4). */
#include "model/images.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Wider than the widest vector, with a remainder. */
#define STRIP XYZ(71, 2, 1)

static struct image strip(GLenum internal, struct client client)
{
    struct image image = {.target = GL_TEXTURE_2D, .dimensions = 2, .size = STRIP};
    return image_as(image, internal, client.format->value, client.type->value);
}

/* Room for a strip that ends at a guard page, so that every converter's last bytes are watched. */
static void *guarded_strip(struct client client)
{
    static uint8_t *end;
    size_t largest = texel_count(STRIP) * sizeof(GLfloat[4]);
    if (!end)
        end = (uint8_t *)before_guard_page(largest) + largest;
    return end - texel_count(STRIP) * pixel_bytes(client);
}

static bool is_usable(struct client client)
{
    return is_legal(client) && !(client.format->legacy && is_core());
}

/* Pairs that meet a rule of their own are swept apart, so that one fault hides no other. */
enum sweep {
    ORDINARY,
    FLOAT_DEPTH_OR_STENCIL,
    SIGNED_DEPTH,
    DEPTH_WITHOUT_STENCIL,
    RESIZED_SIGNED,
    WORDS,
    WIDE_STENCIL,
    ALL,
};

static enum sweep sweep_of(const struct internal_format *format, struct client client,
                           enum direction direction)
{
    char first = client.format->components[0];
    enum number number = client_encoding(client).number;
    if (direction == UNPACK && number == FLOAT && (first == 'D' || first == 'S'))
        return FLOAT_DEPTH_OR_STENCIL;
    if (direction == UNPACK && format->value == GL_DEPTH32F_STENCIL8 &&
        client.format->value == GL_DEPTH_COMPONENT)
        return DEPTH_WITHOUT_STENCIL;
    if (first == 'D')
        return number == SNORM ? SIGNED_DEPTH : ORDINARY;
    if (first == 'S')
        return direction == PACK && client.type->value != GL_UNSIGNED_BYTE ? WIDE_STENCIL
                                                                           : ORDINARY;
    int bits = client_encoding(client).bits[0], stored = format->stated.bits[0];
    if (number == SNORM && format->stated.number == SNORM && bits != stored)
        return RESIZED_SIGNED;
    return direction == PACK && bits == 32 && (number == UNORM || number == SNORM) ? WORDS
                                                                                   : ORDINARY;
}

/* Random floats make no depths or stencil indices; the tests at the end of this file do. */
static bool is_swept(enum sweep wanted, enum sweep sweep)
{
    return sweep != FLOAT_DEPTH_OR_STENCIL && (wanted == ALL || wanted == sweep);
}

static void check_upload(const struct internal_format *format, struct client client, double steps)
{
    describe("%s from %s, %s", format->name, client.format->name, client.type->name);
    struct image image = strip(format->value, client);
    /* Depth data alone leaves a stencil undefined. */
    struct client result = client.format->value == GL_DEPTH_COMPONENT
                               ? client_of(GL_DEPTH_COMPONENT, GL_FLOAT)
                               : widest_client(format);
    struct image guarded = image;
    guarded.data = memcpy(guarded_strip(client), image.data, image_bytes(image));
    if (EXPECT_OK(tex_image(guarded)))
        EXPECT_CONVERTED(image, result, steps);
    free(image.data);
}

static void check_uploads(const struct family *family, enum sweep sweep, double steps)
{
    pack_tightly();
    FOR_EACH(internal_format, format, family->formats) {
        FOR_EACH(client_format, client_format, client_formats) {
            FOR_EACH(client_type, type, client_types) {
                struct client client = {client_format, type};
                if (is_usable(client) && can_upload(format, client_format) &&
                    is_swept(sweep, sweep_of(format, client, UNPACK)))
                    check_upload(format, client, steps);
            }
        }
    }
}

static void check_readbacks(const struct family *family, enum sweep sweep, double steps)
{
    pack_tightly();
    FOR_EACH(internal_format, format, family->formats) {
        struct client source = widest_client(format);
        if (format->stated.components[0] == 'D')
            source = client_of(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
        struct image image = upload(strip(format->value, source));
        FOR_EACH(client_format, client_format, client_formats) {
            FOR_EACH(client_type, type, client_types) {
                struct client client = {client_format, type};
                describe("%s to %s, %s", format->name, client_format->name, type->name);
                if (is_usable(client) && can_read(format, client_format) &&
                    is_swept(sweep, sweep_of(format, client, PACK))) {
                    gl.GetTexImage(image.target, 0, client_format->value, type->value,
                                   guarded_strip(client));
                    EXPECT_CONVERTED(image, client, steps);
                }
            }
        }
    }
}

#define UPLOAD_RULE                                                                                \
    "Every legal format and type is expanded to RGBA, clamped to the internal format's range, "    \
    "and stored within one step"
#define READBACK_RULE                                                                              \
    "A texture is read in every legal format and type: 0 for a missing colour, 1 for a missing "   \
    "alpha, clamped to the type's range, within one step"

TEST_EACH(upload, BOTH, family, family, core_families, UPLOAD_RULE)
{
    check_uploads(family, ORDINARY, EITHER_NEIGHBOUR);
}

TEST_EACH(legacy_upload, COMPAT, family, family, legacy_families, UPLOAD_RULE)
{
    check_uploads(family, ORDINARY, EITHER_NEIGHBOUR);
}

TEST_EACH(readback, BOTH, family, family, core_families, READBACK_RULE)
{
    check_readbacks(family, ORDINARY, EITHER_NEIGHBOUR);
}

TEST_EACH(legacy_readback, COMPAT, family, family, legacy_families, READBACK_RULE)
{
    check_readbacks(family, ORDINARY, EITHER_NEIGHBOUR);
}

static void check_everywhere(enum sweep sweep)
{
    const struct family *lists[] = {core_families, legacy_families};
    for (int i = 0; i < COUNT(lists); i++) {
        FOR_EACH(family, family, lists[i]) {
            check_uploads(family, sweep, EITHER_NEIGHBOUR);
            check_readbacks(family, sweep, EITHER_NEIGHBOUR);
        }
    }
}

TEST(signed_depths, COMPAT, "A signed depth c of b bits is c / (2^(b-1) - 1), in both directions")
{
    check_everywhere(SIGNED_DEPTH);
}

TEST(depth_without_stencil, COMPAT, "A float depth-stencil format takes depths alone, of any type")
{
    check_everywhere(DEPTH_WITHOUT_STENCIL);
}

TEST(resized_signed, COMPAT, "A signed normalised value becomes a neighbour at another width")
{
    check_everywhere(RESIZED_SIGNED);
}

TEST(readback_as_words, COMPAT,
     "Colours are read as 32-bit normalised integers, 1.0 as the largest")
{
    check_everywhere(WORDS);
}

TEST(readback_of_stencil, COMPAT, "A stencil index is read in any type, masked to the type's bits")
{
    check_everywhere(WIDE_STENCIL);
}

TEST_EACH(nearest, COMPAT | TEXELGL, family, family, core_families,
          "Every conversion rounds to the nearest value, as the specification prefers")
{
    check_uploads(family, ALL, NEAREST);
    check_readbacks(family, ALL, NEAREST);
}

static const struct exact_case {
    const char *name;
    GLenum internal, format, type;
} exact_cases[] = {
    {NAMED(GL_R8), GL_RED, GL_UNSIGNED_BYTE},
    {NAMED(GL_RGB8), GL_BGR, GL_UNSIGNED_BYTE},
    {NAMED(GL_RGBA8), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8},
    {NAMED(GL_RGBA16), GL_RGBA, GL_UNSIGNED_SHORT},
    {NAMED(GL_RGBA16), GL_RGBA, GL_UNSIGNED_BYTE},
    {NAMED(GL_R3_G3_B2), GL_RGB, GL_UNSIGNED_BYTE_3_3_2},
    {NAMED(GL_RGB565), GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {NAMED(GL_RGBA4), GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
    {NAMED(GL_RGB5_A1), GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV},
    {NAMED(GL_RGB10_A2), GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {NAMED(GL_RGB16F), GL_RGB, GL_HALF_FLOAT},
    {NAMED(GL_RGB32F), GL_RGB, GL_FLOAT},
    {NAMED(GL_RG32F), GL_RG, GL_HALF_FLOAT},
    {NAMED(GL_R11F_G11F_B10F), GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV},
    {NAMED(GL_DEPTH_COMPONENT16), GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},
    {NAMED(GL_DEPTH24_STENCIL8), GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8},
    {0},
};

TEST(exact, BOTH, "A value that the internal format can represent comes back unchanged")
{
    pack_tightly();
    FOR_EACH(exact_case, row, exact_cases) {
        describe("%s", row->name);
        EXPECT_IMAGE(upload(strip(row->internal, client_of(row->format, row->type))));
    }
}

static GLfloat *floats_of(struct image image)
{
    image.type = GL_FLOAT;
    return read_back(image);
}

TEST(signed_normalised, BOTH, "A signed c of b bits is max(c / (2^(b-1) - 1), -1), so 0 is exact")
{
    GLbyte values[] = {-128, -127, 0, 1, 127};
    GLfloat *result = floats_of(upload_row(GL_R32F, GL_RED, GL_BYTE, COUNT(values), values));
    for (int i = 0; i < COUNT(values); i++)
        EXPECT_NEAR(result[i], fmax(values[i] / 127.0, -1), values[i] ? 1e-7 : 0);
}

TEST(every_half_float, BOTH, "Each 16-bit float, denormals, infinities and NaN too, has its value")
{
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(256, 256, 1));
    image = image_as(image, GL_R16F, GL_RED, GL_HALF_FLOAT);
    for (uint32_t half = 0; half <= 0xFFFF; half++)
        ((GLushort *)image.data)[half] = (GLushort)half;
    GLfloat *result = floats_of(upload(image));
    for (uint32_t half = 0; half <= 0xFFFF; half++) {
        double expected = decode_number(FLOAT, 16, half);
        CHECK(isnan(expected) ? isnan(result[half]) : result[half] == expected,
              "0x%04X is %g, expected %g", half, result[half], expected);
    }
}

TEST(infinities_clamp, BOTH, "Infinite and huge floats clamp to a normalised format's range")
{
    GLfloat values[] = {INFINITY, -INFINITY, 3e38f, -3e38f};
    static const GLenum formats[] = {GL_R8, GL_R16, GL_R8_SNORM, GL_R16_SNORM};
    for (int i = 0; i < COUNT(formats); i++) {
        describe("%s", internal_format_of(formats[i])->name);
        struct image image = upload_row(formats[i], GL_RED, GL_FLOAT, COUNT(values), values);
        EXPECT_CONVERTED(image, client_of(GL_RED, GL_FLOAT), 0);
    }
}

TEST(packed_float_limits, BOTH,
     "In 11 and 10 bits, negatives are 0, large values the largest, and infinity and NaN survive")
{
    GLfloat values[] = {-1, -INFINITY, -0.0f, 1e9f, 1e9f, 1e9f, INFINITY, NAN, INFINITY};
    GLfloat *result = floats_of(upload_row(GL_R11F_G11F_B10F, GL_RGB, GL_FLOAT, 3, values));
    const GLfloat expected[] = {0, 0, 0, 65024, 65024, 64512, INFINITY, NAN, INFINITY};
    for (int i = 0; i < COUNT(expected); i++)
        CHECK(isnan(expected[i]) ? isnan(result[i]) : result[i] == expected[i],
              "%g became %g, expected %g", values[i], result[i], expected[i]);
}

TEST(shared_exponent, BOTH, "GL_RGB9_E5 is encoded by the formula of section 8.5.2")
{
    GLfloat values[][3] = {{1, 0.5f, 0.25f}, {0.9999f, 0.3f, 0.001f},
                           {1e9f, 300, -4},  {1e-6f, 2e-7f, 0},
                           {0, 0, 0},        {511.4f, 0.5f, 1.5f}};
    GLfloat *result = floats_of(upload_row(GL_RGB9_E5, GL_RGB, GL_FLOAT, COUNT(values), values));
    for (int i = 0; i < COUNT(values); i++) {
        double largest = clamp(fmax(values[i][0], fmax(values[i][1], values[i][2])), 0, 65408);
        double unit = exp2(fmax(-16, floor(log2(largest))) + 1 - 9);
        if (floor(largest / unit + 0.5) == 512)
            unit *= 2;
        for (int c = 0; c < 3; c++)
            EXPECT_NEAR(result[3 * i + c], floor(clamp(values[i][c], 0, 65408) / unit + 0.5) * unit,
                        0);
    }
}

static void check_float_depths(enum number number, GLfloat low, GLfloat high)
{
    FOR_EACH(family, family, core_families) {
        FOR_EACH(internal_format, format, family->formats) {
            if (format->stated.components[0] != 'D' || format->stated.number != number)
                continue;
            describe("%s", format->name);
            struct client depth = client_of(GL_DEPTH_COMPONENT, GL_FLOAT);
            GLfloat depths[] = {low, 0.125f, 0.7f, high};
            EXPECT_CONVERTED(upload_row(format->value, GL_DEPTH_COMPONENT, GL_FLOAT, 4, depths),
                             depth, EITHER_NEIGHBOUR);
            struct {
                GLfloat depth;
                GLuint stencil;
            } pairs[] = {{low, 0xFFFFFF01}, {0.7f, 0x80}, {high, 0x1234}};
            EXPECT_CONVERTED(upload_row(format->value, GL_DEPTH_STENCIL,
                                        GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 3, pairs),
                             widest_client(format), EITHER_NEIGHBOUR);
        }
    }
}

TEST(float_depths, BOTH, "Depth textures take float depths, alone or paired with a stencil index")
{
    check_float_depths(UNORM, 0, 1);
    check_float_depths(FLOAT, 0, 1);
}

TEST(depth_is_clamped, BOTH, "A depth is clamped to [0, 1] for a fixed-point format")
{
    check_float_depths(UNORM, -0.5f, 7);
}

TEST(float_depth_is_clamped, BOTH, "A depth is clamped to [0, 1] for a float format too")
{
    check_float_depths(FLOAT, -0.5f, 7);
}

TEST(stencil_from_floats, COMPAT, "A float stencil index keeps the low bits of its integer part")
{
    GLfloat indices[] = {0, 1, 77.25f, 255, 256 + 9};
    EXPECT_CONVERTED(
        upload_row(GL_STENCIL_INDEX8, GL_STENCIL_INDEX, GL_FLOAT, COUNT(indices), indices),
        client_of(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE), 0);
}
