/* Compression on upload (section 8.5). */
#include "model/images.h"

#include <string.h>

/*
 * The specification bounds no encoder's error. The test images are gentle ramps along one line
 * through colour space, which any of these formats can follow well inside this.
 */
#define TOLERANCE 0.06

static const struct request {
    const char *name;
    GLenum value;
    const char *components;
    double low; /* the ramp runs from here to 1 */
} generic[] =
    {
        {NAMED(GL_COMPRESSED_RED), "R", 0},
        {NAMED(GL_COMPRESSED_RG), "RG", 0},
        {NAMED(GL_COMPRESSED_RGB), "RGB", 0},
        {NAMED(GL_COMPRESSED_RGBA), "RGBA", 0},
        {NAMED(GL_COMPRESSED_SRGB), "RGB", 0},
        {NAMED(GL_COMPRESSED_SRGB_ALPHA), "RGBA", 0},
        {0},
},
  legacy_generic[] =
      {
          {NAMED(GL_COMPRESSED_ALPHA), "A", 0},
          {NAMED(GL_COMPRESSED_LUMINANCE), "L", 0},
          {NAMED(GL_COMPRESSED_LUMINANCE_ALPHA), "LA", 0},
          {NAMED(GL_COMPRESSED_INTENSITY), "I", 0},
          {NAMED(GL_COMPRESSED_SLUMINANCE), "L", 0},
          {NAMED(GL_COMPRESSED_SLUMINANCE_ALPHA), "LA", 0},
          {0},
},
  specific[] = {
      {NAMED(GL_COMPRESSED_RED_RGTC1), "R", 0},
      {NAMED(GL_COMPRESSED_SIGNED_RED_RGTC1), "R", -1},
      {NAMED(GL_COMPRESSED_RG_RGTC2), "RG", 0},
      {NAMED(GL_COMPRESSED_SIGNED_RG_RGTC2), "RG", -1},
      {NAMED(GL_COMPRESSED_RGBA_BPTC_UNORM), "RGBA", 0},
      {NAMED(GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM), "RGBA", 0},
      {NAMED(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT), "RGB", -1},
      {NAMED(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT), "RGB", 0},
      {0},
};

/* Red falls below zero in the signed formats; no channel crosses zero. */
static struct image ramp(const struct request *request, GLenum target, struct vector size)
{
    struct image image = image_as(image_sized(target, size), request->value, GL_RGBA, GL_FLOAT);
    for (size_t i = 0; i < texel_count(size); i++) {
        struct vector at = position_of(i, size);
        double along = 0.012 * at.axis[0] + 0.008 * at.axis[1] + 0.03 * at.axis[2];
        for (int c = RED; c <= ALPHA; c++)
            ((GLfloat *)image.data)[4 * i + (size_t)c] =
                (GLfloat)(0.2 + 0.12 * c + along + (c == RED ? request->low : 0));
    }
    return image;
}

static void expect_close(const struct request *request, struct image image)
{
    struct client client = client_of(GL_RGBA, GL_FLOAT);
    GLfloat(*given)[4] = image.data, (*result)[4] = read_back(image);
    for (size_t i = 0; i < texel_count(image.size); i++) {
        struct texel texel = decode_pixel(client, given[i]);
        for (int c = RED; c <= ALPHA; c++)
            texel.slack[c] = TOLERANCE;
        texel = narrow(texel, (struct encoding){request->components, FLOAT, {32, 32, 32, 32}}, 0);
        if (!EXPECT_VALUE(client, result[i], texel, 0))
            return;
    }
}

/* Returns the specific format that the level has, or NULL if it is not compressed. */
static const struct compressed_format *check_upload(const struct request *request,
                                                    struct image image)
{
    expect_close(request, upload(image));
    GLenum chosen = (GLenum)level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT);
    const struct compressed_format *format = compressed_format_of(chosen);
    if (format) {
        const int *size = image.size.axis;
        EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED), GL_TRUE);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED_IMAGE_SIZE),
                   (size[0] + 3) / 4 * ((size[1] + 3) / 4) * size[2] * format->block_bytes);
    }
    return format;
}

static void check_sizes(const struct request *request, bool is_generic)
{
    static const struct vector sizes[] = {{{8, 8, 1}}, {{1, 1, 1}}, {{2, 3, 1}}, {{13, 7, 1}}};
    for (int i = 0; i < COUNT(sizes); i++) {
        describe("%s, %dx%d", request->name, sizes[i].axis[0], sizes[i].axis[1]);
        struct image image = ramp(request, GL_TEXTURE_2D, sizes[i]);
        check_upload(request, image);
        GLenum chosen = (GLenum)level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT);
        CHECK((chosen != request->value) == is_generic, "the level's format is 0x%X", chosen);
    }
}

TEST_EACH(specific, CORE, request, request, specific,
          "A specific format compresses an image of any size into whole blocks, and decodes it")
{
    check_sizes(request, false);
}

TEST_EACH(generic, CORE, request, request, generic,
          "A generic format is replaced by a specific one, or by its base format")
{
    check_sizes(request, true);
}

TEST_EACH(legacy_generic, COMPAT, request, request, legacy_generic,
          "A legacy generic format is replaced by a specific one, or by its base format")
{
    check_sizes(request, true);
}

TEST(generic_compresses, COMPAT | TEXELGL, "Generic formats are really compressed in 2D")
{
    FOR_EACH(request, request, generic) {
        describe("%s", request->name);
        EXPECT_TRUE(check_upload(request, ramp(request, GL_TEXTURE_2D, XYZ(13, 7, 1))));
    }
}

TEST_EACH(generic_target, COMPAT, target, target, targets, "Generic formats suit every target")
{
    FOR_EACH(request, request, generic) {
        describe("%s", request->name);
        check_upload(request, ramp(request, target->value, target->size));
    }
}

TEST_EACH(specific_target, COMPAT, target, target, targets,
          "Specific formats suit 2D images and arrays of them; BPTC alone suits 3D too")
{
    FOR_EACH(request, request, specific) {
        describe("%s", request->name);
        struct image image = ramp(request, target->value, target->size);
        if ((target->value == GL_TEXTURE_3D && strstr(request->name, "RGTC")) ||
            target->texel_axes == 1 || target->value == GL_TEXTURE_RECTANGLE)
            EXPECT_EITHER_ERROR(GL_INVALID_ENUM, GL_INVALID_OPERATION, tex_image(image));
        else
            EXPECT_TRUE(check_upload(request, image));
    }
}

TEST(sub_images, BOTH, "A sub-image replaces whole blocks, or ends at the edge; else it is refused")
{
    FOR_EACH(request, request, specific) {
        describe("%s", request->name);
        struct image image = upload(ramp(request, GL_TEXTURE_2D, XYZ(14, 7, 1)));
        struct image part = ramp(request, GL_TEXTURE_2D, XYZ(6, 3, 1));
        part.offset = XYZ(8, 4, 0);
        EXPECT_OK(tex_sub_image(part));
        paste(image, part);
        part.offset = XYZ(4, 4, 0);
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(part));
        part.offset = XYZ(2, 4, 0);
        part.size = XYZ(4, 3, 1);
        EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(part));
        expect_close(request, image);
    }
}

TEST(no_border, COMPAT, "GL_INVALID_OPERATION: a specific format is given a border")
{
    struct image image = ramp(specific, GL_TEXTURE_2D, XYZ(6, 6, 1));
    image.border = 1;
    EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
}

TEST(high_dynamic_range, BOTH, "The BPTC float formats keep values far above 1")
{
    FOR_EACH(request, request, specific) {
        if (!strstr(request->name, "FLOAT"))
            continue;
        describe("%s", request->name);
        struct image image = ramp(request, GL_TEXTURE_2D, XYZ(4, 4, 1));
        GLfloat *given = image.data;
        for (int i = 0; i < 64; i++)
            given[i] *= 1000;
        GLfloat *result = read_back(upload(image));
        for (int i = 0; i < 64; i++)
            if (i % 4 != ALPHA)
                EXPECT_NEAR(result[i], given[i], TOLERANCE * 1000);
    }
}
