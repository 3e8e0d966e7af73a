/* Formats and types that do not go together (sections 8.4.4 and 8.5). */
#include "model/images.h"

/* A level that accepts this client format, if its type is right. */
static struct image level_for(const struct client_format *client, GLenum target)
{
    GLenum internal = client->components[0] == 'D'   ? GL_DEPTH24_STENCIL8
                      : client->components[0] == 'S' ? GL_STENCIL_INDEX8
                      : client->integer              ? GL_RGBA8UI
                                                     : GL_RGBA8;
    struct client widest = widest_client(internal_format_of(internal));
    struct image image = image_for(target);
    return upload(
        without_data(image_as(image, internal, widest.format->value, widest.type->value)));
}

/* All three transfers refuse the pair, without touching a pixel. */
static void expect_refused(struct image image, GLenum format, GLenum type, GLenum error,
                           GLenum other)
{
    static void *no_pixels;
    if (!no_pixels)
        no_pixels = before_guard_page(0);
    image.format = format;
    image.type = type;
    image.data = no_pixels;
    EXPECT_EITHER_ERROR(error, other, tex_image(image));
    EXPECT_EITHER_ERROR(error, other, tex_sub_image(image));
    EXPECT_EITHER_ERROR(error, other, gl.GetTexImage(image.target, 0, format, type, no_pixels));
}

static const GLenum one_target_per_call[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY};

static void expect_colour_refused(GLenum format, GLenum type, GLenum error)
{
    for (int i = 0; i < COUNT(one_target_per_call); i++) {
        describe("format 0x%X, type 0x%X, in %dD", format, type, i + 1);
        struct image image = upload(image_for(one_target_per_call[i]));
        expect_refused(image, format, type, error, error);
        EXPECT_IMAGE(image);
    }
}

TEST(unknown_format, BOTH, "GL_INVALID_ENUM: the format is no format constant")
{
    static const GLenum formats[] = {GL_NONE, 4, GL_RGBA8, GL_INTENSITY, GL_FLOAT, GL_SRGB};
    for (int i = 0; i < COUNT(formats); i++)
        expect_colour_refused(formats[i], GL_UNSIGNED_BYTE, GL_INVALID_ENUM);
}

TEST(unknown_type, BOTH, "GL_INVALID_ENUM: the type is no type constant")
{
    static const GLenum types[] = {GL_NONE, GL_RGBA, GL_DOUBLE, GL_2_BYTES, GL_INT_2_10_10_10_REV};
    for (int i = 0; i < COUNT(types); i++)
        expect_colour_refused(GL_RGBA, types[i], GL_INVALID_ENUM);
}

TEST(bitmap_needs_indices, BOTH, "GL_INVALID_ENUM: GL_BITMAP goes with no colour format")
{
    expect_colour_refused(GL_RED, GL_BITMAP, GL_INVALID_ENUM);
    expect_colour_refused(GL_RGBA, GL_BITMAP, GL_INVALID_ENUM);
}

TEST(legacy_clients_in_core, CORE, "GL_INVALID_ENUM: a core context has no alpha or luminance data")
{
    FOR_EACH(client_format, format, client_formats) {
        describe("%s", format->name);
        struct image image = image_for(GL_TEXTURE_2D);
        image.internal = format->integer ? GL_RGBA8UI : GL_RGBA8;
        image.format = format->value;
        if (format->legacy)
            EXPECT_ERROR(GL_INVALID_ENUM, tex_image(image));
    }
}

TEST(colour_index_in_core, CORE, "GL_INVALID_ENUM: a core context has no colour-index data")
{
    struct image image = image_for(GL_TEXTURE_2D);
    image.format = GL_COLOR_INDEX;
    EXPECT_ERROR(GL_INVALID_ENUM, tex_image(image));
}

static void expect_type_needs_its_formats(const struct client_type *type)
{
    FOR_EACH(client_format, format, client_formats) {
        if (is_legal((struct client){format, type}) || (format->legacy && is_core()))
            continue;
        /* These break a second rule, whose error is GL_INVALID_ENUM in some versions. */
        bool two_rules =
            format->value == GL_DEPTH_STENCIL || (format->integer && type->number != UNORM);
        for (int i = 0; i < COUNT(one_target_per_call); i++) {
            describe("%s with %s, in %dD", format->name, type->name, i + 1);
            expect_refused(level_for(format, one_target_per_call[i]), format->value, type->value,
                           GL_INVALID_OPERATION,
                           two_rules ? GL_INVALID_ENUM : GL_INVALID_OPERATION);
        }
    }
}

TEST_EACH(pairing, COMPAT, client_type, type, client_types,
          "GL_INVALID_OPERATION: the type does not go with the format (table 8.5)")
{
    expect_type_needs_its_formats(type);
}

TEST(pairing_in_core, CORE, "GL_INVALID_OPERATION: a packed type needs its number of components")
{
    FOR_EACH(client_type, type, client_types)
        if (type->number == UNORM && type->fields[2])
            expect_type_needs_its_formats(type);
}

static void expect_kinds_refused(const struct family *family, enum direction direction)
{
    pack_tightly();
    FOR_EACH(internal_format, format, family->formats) {
        struct client widest = widest_client(format);
        struct image image = upload(image_as(image_for(GL_TEXTURE_2D), format->value,
                                             widest.format->value, widest.type->value));
        image.data = scratch(texel_count(image.size) * 16);
        FOR_EACH(client_format, client, client_formats) {
            describe("%s with %s", format->name, client->name);
            image.format = client->value;
            image.type = client->value == GL_DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_INT;
            /* Section 8.5 leaves open whether a stencil alone may go into a depth-stencil level. */
            bool open = client->value == GL_STENCIL_INDEX && can_read(format, client);
            if (direction == UNPACK && !can_upload(format, client)) {
                EXPECT_ERROR(GL_INVALID_OPERATION, tex_image(image));
                if (!open)
                    EXPECT_ERROR(GL_INVALID_OPERATION, tex_sub_image(image));
            } else if (direction == PACK && !can_read(format, client)) {
                EXPECT_ERROR(GL_INVALID_OPERATION,
                             gl.GetTexImage(image.target, 0, image.format, image.type, image.data));
            }
        }
    }
}

TEST_EACH(upload_kind, COMPAT, family, family, core_families,
          "GL_INVALID_OPERATION: colour, integer, depth and stencil data each need their own kind "
          "of internal format")
{
    expect_kinds_refused(family, UNPACK);
}

TEST_EACH(readback_kind, COMPAT, family, family, core_families,
          "GL_INVALID_OPERATION: a texture is read only as the kind of data that it holds")
{
    expect_kinds_refused(family, PACK);
}
