/* What each internal format stores, and says that it stores (sections 8.5.1 and 8.11.3). */
#include "model/images.h"

#include <string.h>

static struct image image_of(const struct internal_format *format, GLenum target)
{
    struct client client = widest_client(format);
    return image_as(image_for(target), format->value, client.format->value, client.type->value);
}

static GLint component_type(enum number number)
{
    static const GLint types[] = {
        [UNORM] = GL_UNSIGNED_NORMALIZED,
        [SNORM] = GL_SIGNED_NORMALIZED,
        [FLOAT] = GL_FLOAT,
        [SHARED_EXPONENT] = GL_FLOAT,
        [SINT] = GL_INT,
        [UINT] = GL_UNSIGNED_INT,
    };
    return types[number];
}

/* Legacy formats and GL_DEPTH_COMPONENT32 may have fewer bits, though in texelgl they do not. */
static void expect_state(const struct family *family, bool legacy)
{
    pack_tightly();
    FOR_EACH(internal_format, format, family->formats) {
        struct image image = upload(image_of(format, GL_TEXTURE_2D));
        bool required = is_texelgl || !(legacy || format->value == GL_DEPTH_COMPONENT32);
        for (const char *letter = is_core() ? "RGBADS" : "RGBALIDS"; *letter; letter++) {
            describe("%s, component %c", format->name, *letter);
            const char *present = strchr(format->stated.components, *letter);
            int bits = level_parameter(image, size_query(*letter));
            int stated = present ? format->stated.bits[present - format->stated.components] : 0;
            CHECK(present ? bits > 0 : bits == 0, "has %d bits", bits);
            CHECK(!required || bits >= stated, "has %d bits, fewer than %d", bits, stated);
            if (type_query(*letter))
                EXPECT_INT(level_parameter(image, type_query(*letter)),
                           present ? component_type(format->stated.number) : GL_NONE);
        }
        describe("%s", format->name);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_SHARED_SIZE),
                   format->value == GL_RGB9_E5 ? 5 : 0);
        EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED), GL_FALSE);
        if (format->stated.bits[0])
            EXPECT_INT(level_parameter(image, GL_TEXTURE_INTERNAL_FORMAT), format->value);
    }
}

TEST_EACH(state, COMPAT, family, family, core_families,
          "A format has exactly its base format's components, of its type, with at least its bits")
{
    expect_state(family, false);
}

TEST_EACH(legacy_state, COMPAT, family, family, legacy_families,
          "A legacy format has exactly its base format's components")
{
    expect_state(family, true);
}

static void expect_on_every_target(const struct family *family)
{
    pack_tightly();
    FOR_EACH(internal_format, format, family->formats) {
        FOR_EACH(target, target, targets) {
            describe("%s on %s", format->name, target->name);
            struct image image = image_of(format, target->value);
            if (target->value == GL_TEXTURE_3D && strpbrk(format->stated.components, "DS")) {
                EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
                image.target = target->proxy;
                EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
                continue;
            }
            /* Depths stay in range here; conversions/depth_is_clamped has the rest. */
            if (format->stated.components[0] == 'D')
                image = image_as(image, image.internal, image.format,
                                 image.format == GL_DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8
                                                                  : GL_UNSIGNED_INT);
            struct image part = middle_of(upload(image));
            EXPECT_OK(tex_sub_image(part));
            paste(image, part);
            EXPECT_CONVERTED(image, widest_client(format), EITHER_NEIGHBOUR);
        }
    }
}

TEST_EACH(every_target, CORE, family, family, core_families,
          "Every format suits every target, but depth and stencil in 3D are GL_INVALID_OPERATION")
{
    expect_on_every_target(family);
}

TEST(legacy_on_every_target, COMPAT, "Every legacy format suits every target")
{
    FOR_EACH(family, family, legacy_families)
        expect_on_every_target(family);
}

TEST_EACH(legacy_in_core, CORE, family, family, legacy_families,
          "A core context has none of the legacy internal formats")
{
    FOR_EACH(internal_format, format, family->formats) {
        describe("%s", format->name);
        EXPECT_ERROR(GL_INVALID_VALUE, tex_image(image_of(format, GL_TEXTURE_2D)));
    }
}

TEST(unknown, BOTH, "GL_INVALID_VALUE: the internal format is none of the accepted constants")
{
    static const GLenum unknown[] = {0, 5, GL_TEXTURE_2D, GL_FLOAT, GL_BGR, GL_RGBA_INTEGER, ~0u};
    FOR_EACH(target, target, targets) {
        struct image good = upload(image_for(target->value)), bad = good;
        for (int i = 0; i < COUNT(unknown); i++) {
            describe("0x%X on %s", unknown[i], target->name);
            bad.internal = unknown[i];
            EXPECT_ERROR(GL_INVALID_VALUE, tex_image(bad));
        }
        EXPECT_IMAGE(good);
    }
}

TEST(srgb_is_stored_encoded, BOTH, "sRGB texels go in and come out encoded: only sampling decodes")
{
    struct image image = image_sized(GL_TEXTURE_1D, XYZ(256, 1, 1));
    image.internal = GL_SRGB8_ALPHA8;
    for (int i = 0; i < 4 * 256; i++)
        ((GLubyte *)image.data)[i] = (GLubyte)(i / 4 + i % 4);
    EXPECT_IMAGE(upload(image));
}
