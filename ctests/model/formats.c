#include "model/formats.h"

#include "harness/check.h"

#include <string.h>

static const struct internal_format unsized[] = {
    {NAMED(GL_RED), {"R", UNORM, {0}}},
    {NAMED(GL_RG), {"RG", UNORM, {0}}},
    {NAMED(GL_RGB), {"RGB", UNORM, {0}}},
    {NAMED(GL_RGBA), {"RGBA", UNORM, {0}}},
    {0},
};

static const struct internal_format normalised[] = {
    {NAMED(GL_R8), {"R", UNORM, {8}}},
    {NAMED(GL_RG8), {"RG", UNORM, {8, 8}}},
    {NAMED(GL_RGB8), {"RGB", UNORM, {8, 8, 8}}},
    {NAMED(GL_RGBA8), {"RGBA", UNORM, {8, 8, 8, 8}}},
    {NAMED(GL_R16), {"R", UNORM, {16}}},
    {NAMED(GL_RG16), {"RG", UNORM, {16, 16}}},
    {NAMED(GL_RGB16), {"RGB", UNORM, {16, 16, 16}}},
    {NAMED(GL_RGBA16), {"RGBA", UNORM, {16, 16, 16, 16}}},
    {0},
};

static const struct internal_format odd_sizes[] = {
    {NAMED(GL_R3_G3_B2), {"RGB", UNORM, {3, 3, 2}}},
    {NAMED(GL_RGB565), {"RGB", UNORM, {5, 6, 5}}},
    {NAMED(GL_RGB4), {"RGB", UNORM, {4, 4, 4}}},
    {NAMED(GL_RGB5), {"RGB", UNORM, {5, 5, 5}}},
    {NAMED(GL_RGB10), {"RGB", UNORM, {10, 10, 10}}},
    {NAMED(GL_RGB12), {"RGB", UNORM, {12, 12, 12}}},
    {NAMED(GL_RGBA2), {"RGBA", UNORM, {2, 2, 2, 2}}},
    {NAMED(GL_RGBA4), {"RGBA", UNORM, {4, 4, 4, 4}}},
    {NAMED(GL_RGBA12), {"RGBA", UNORM, {12, 12, 12, 12}}},
    {NAMED(GL_RGB5_A1), {"RGBA", UNORM, {5, 5, 5, 1}}},
    {NAMED(GL_RGB10_A2), {"RGBA", UNORM, {10, 10, 10, 2}}},
    {0},
};

static const struct internal_format signed_normalised[] = {
    {NAMED(GL_R8_SNORM), {"R", SNORM, {8}}},
    {NAMED(GL_RG8_SNORM), {"RG", SNORM, {8, 8}}},
    {NAMED(GL_RGB8_SNORM), {"RGB", SNORM, {8, 8, 8}}},
    {NAMED(GL_RGBA8_SNORM), {"RGBA", SNORM, {8, 8, 8, 8}}},
    {NAMED(GL_R16_SNORM), {"R", SNORM, {16}}},
    {NAMED(GL_RG16_SNORM), {"RG", SNORM, {16, 16}}},
    {NAMED(GL_RGB16_SNORM), {"RGB", SNORM, {16, 16, 16}}},
    {NAMED(GL_RGBA16_SNORM), {"RGBA", SNORM, {16, 16, 16, 16}}},
    {0},
};

static const struct internal_format srgb[] = {
    {NAMED(GL_SRGB), {"RGB", UNORM, {0}}},
    {NAMED(GL_SRGB8), {"RGB", UNORM, {8, 8, 8}}},
    {NAMED(GL_SRGB_ALPHA), {"RGBA", UNORM, {0}}},
    {NAMED(GL_SRGB8_ALPHA8), {"RGBA", UNORM, {8, 8, 8, 8}}},
    {0},
};

static const struct internal_format floats[] = {
    {NAMED(GL_R16F), {"R", FLOAT, {16}}},
    {NAMED(GL_RG16F), {"RG", FLOAT, {16, 16}}},
    {NAMED(GL_RGB16F), {"RGB", FLOAT, {16, 16, 16}}},
    {NAMED(GL_RGBA16F), {"RGBA", FLOAT, {16, 16, 16, 16}}},
    {NAMED(GL_R32F), {"R", FLOAT, {32}}},
    {NAMED(GL_RG32F), {"RG", FLOAT, {32, 32}}},
    {NAMED(GL_RGB32F), {"RGB", FLOAT, {32, 32, 32}}},
    {NAMED(GL_RGBA32F), {"RGBA", FLOAT, {32, 32, 32, 32}}},
    {0},
};

static const struct internal_format packed_floats[] = {
    {NAMED(GL_R11F_G11F_B10F), {"RGB", FLOAT, {11, 11, 10}}},
    {NAMED(GL_RGB9_E5), {"RGB", SHARED_EXPONENT, {9, 9, 9}}},
    {0},
};

static const struct internal_format signed_integers[] = {
    {NAMED(GL_R8I), {"R", SINT, {8}}},
    {NAMED(GL_RG8I), {"RG", SINT, {8, 8}}},
    {NAMED(GL_RGB8I), {"RGB", SINT, {8, 8, 8}}},
    {NAMED(GL_RGBA8I), {"RGBA", SINT, {8, 8, 8, 8}}},
    {NAMED(GL_R16I), {"R", SINT, {16}}},
    {NAMED(GL_RG16I), {"RG", SINT, {16, 16}}},
    {NAMED(GL_RGB16I), {"RGB", SINT, {16, 16, 16}}},
    {NAMED(GL_RGBA16I), {"RGBA", SINT, {16, 16, 16, 16}}},
    {NAMED(GL_R32I), {"R", SINT, {32}}},
    {NAMED(GL_RG32I), {"RG", SINT, {32, 32}}},
    {NAMED(GL_RGB32I), {"RGB", SINT, {32, 32, 32}}},
    {NAMED(GL_RGBA32I), {"RGBA", SINT, {32, 32, 32, 32}}},
    {0},
};

static const struct internal_format unsigned_integers[] = {
    {NAMED(GL_R8UI), {"R", UINT, {8}}},
    {NAMED(GL_RG8UI), {"RG", UINT, {8, 8}}},
    {NAMED(GL_RGB8UI), {"RGB", UINT, {8, 8, 8}}},
    {NAMED(GL_RGBA8UI), {"RGBA", UINT, {8, 8, 8, 8}}},
    {NAMED(GL_R16UI), {"R", UINT, {16}}},
    {NAMED(GL_RG16UI), {"RG", UINT, {16, 16}}},
    {NAMED(GL_RGB16UI), {"RGB", UINT, {16, 16, 16}}},
    {NAMED(GL_RGBA16UI), {"RGBA", UINT, {16, 16, 16, 16}}},
    {NAMED(GL_R32UI), {"R", UINT, {32}}},
    {NAMED(GL_RG32UI), {"RG", UINT, {32, 32}}},
    {NAMED(GL_RGB32UI), {"RGB", UINT, {32, 32, 32}}},
    {NAMED(GL_RGBA32UI), {"RGBA", UINT, {32, 32, 32, 32}}},
    {NAMED(GL_RGB10_A2UI), {"RGBA", UINT, {10, 10, 10, 2}}},
    {0},
};

static const struct internal_format depths[] = {
    {NAMED(GL_DEPTH_COMPONENT), {"D", UNORM, {0}}},
    {NAMED(GL_DEPTH_COMPONENT16), {"D", UNORM, {16}}},
    {NAMED(GL_DEPTH_COMPONENT24), {"D", UNORM, {24}}},
    {NAMED(GL_DEPTH_COMPONENT32), {"D", UNORM, {32}}},
    {NAMED(GL_DEPTH_COMPONENT32F), {"D", FLOAT, {32}}},
    {0},
};

static const struct internal_format depth_stencils[] = {
    {NAMED(GL_DEPTH_STENCIL), {"DS", UNORM, {0}}},
    {NAMED(GL_DEPTH24_STENCIL8), {"DS", UNORM, {24, 8}}},
    {NAMED(GL_DEPTH32F_STENCIL8), {"DS", FLOAT, {32, 8}}},
    {0},
};

static const struct internal_format stencils[] = {
    {NAMED(GL_STENCIL_INDEX), {"S", UINT, {0}}},
    {NAMED(GL_STENCIL_INDEX8), {"S", UINT, {8}}},
    {0},
};

static const struct internal_format component_counts[] = {
    {NAMED(1), {"L", UNORM, {0}}},
    {NAMED(2), {"LA", UNORM, {0}}},
    {NAMED(3), {"RGB", UNORM, {0}}},
    {NAMED(4), {"RGBA", UNORM, {0}}},
    {0},
};

static const struct internal_format alphas[] = {
    {NAMED(GL_ALPHA), {"A", UNORM, {0}}},    {NAMED(GL_ALPHA4), {"A", UNORM, {4}}},
    {NAMED(GL_ALPHA8), {"A", UNORM, {8}}},   {NAMED(GL_ALPHA12), {"A", UNORM, {12}}},
    {NAMED(GL_ALPHA16), {"A", UNORM, {16}}}, {0},
};

static const struct internal_format luminances[] = {
    {NAMED(GL_LUMINANCE), {"L", UNORM, {0}}},    {NAMED(GL_LUMINANCE4), {"L", UNORM, {4}}},
    {NAMED(GL_LUMINANCE8), {"L", UNORM, {8}}},   {NAMED(GL_LUMINANCE12), {"L", UNORM, {12}}},
    {NAMED(GL_LUMINANCE16), {"L", UNORM, {16}}}, {0},
};

static const struct internal_format intensities[] = {
    {NAMED(GL_INTENSITY), {"I", UNORM, {0}}},    {NAMED(GL_INTENSITY4), {"I", UNORM, {4}}},
    {NAMED(GL_INTENSITY8), {"I", UNORM, {8}}},   {NAMED(GL_INTENSITY12), {"I", UNORM, {12}}},
    {NAMED(GL_INTENSITY16), {"I", UNORM, {16}}}, {0},
};

static const struct internal_format luminance_alphas[] = {
    {NAMED(GL_LUMINANCE_ALPHA), {"LA", UNORM, {0}}},
    {NAMED(GL_LUMINANCE4_ALPHA4), {"LA", UNORM, {4, 4}}},
    {NAMED(GL_LUMINANCE6_ALPHA2), {"LA", UNORM, {6, 2}}},
    {NAMED(GL_LUMINANCE8_ALPHA8), {"LA", UNORM, {8, 8}}},
    {NAMED(GL_LUMINANCE12_ALPHA4), {"LA", UNORM, {12, 4}}},
    {NAMED(GL_LUMINANCE12_ALPHA12), {"LA", UNORM, {12, 12}}},
    {NAMED(GL_LUMINANCE16_ALPHA16), {"LA", UNORM, {16, 16}}},
    {0},
};

static const struct internal_format srgb_luminances[] = {
    {NAMED(GL_SLUMINANCE), {"L", UNORM, {0}}},
    {NAMED(GL_SLUMINANCE8), {"L", UNORM, {8}}},
    {NAMED(GL_SLUMINANCE_ALPHA), {"LA", UNORM, {0}}},
    {NAMED(GL_SLUMINANCE8_ALPHA8), {"LA", UNORM, {8, 8}}},
    {0},
};

const struct family core_families[] = {
    {"unsized", unsized},
    {"normalised", normalised},
    {"odd sizes", odd_sizes},
    {"signed normalised", signed_normalised},
    {"srgb", srgb},
    {"float", floats},
    {"packed float", packed_floats},
    {"signed integer", signed_integers},
    {"unsigned integer", unsigned_integers},
    {"depth", depths},
    {"depth stencil", depth_stencils},
    {"stencil", stencils},
    {0},
};

const struct family legacy_families[] = {
    {"component count", component_counts},
    {"alpha", alphas},
    {"luminance", luminances},
    {"intensity", intensities},
    {"luminance alpha", luminance_alphas},
    {"srgb luminance", srgb_luminances},
    {0},
};

const struct compressed_format compressed_formats[] = {
    {NAMED(GL_COMPRESSED_RED_RGTC1), "R", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_SIGNED_RED_RGTC1), "R", SNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_RG_RGTC2), "RG", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_SIGNED_RG_RGTC2), "RG", SNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_RGBA_BPTC_UNORM), "RGBA", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM), "RGBA", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT), "RGB", FLOAT, 16, NULL},
    {NAMED(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT), "RGB", FLOAT, 16, NULL},
    {NAMED(GL_COMPRESSED_RGB8_ETC2), "RGB", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_SRGB8_ETC2), "RGB", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2), "RGBA", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2), "RGBA", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_RGBA8_ETC2_EAC), "RGBA", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC), "RGBA", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_R11_EAC), "R", UNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_SIGNED_R11_EAC), "R", SNORM, 8, NULL},
    {NAMED(GL_COMPRESSED_RG11_EAC), "RG", UNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_SIGNED_RG11_EAC), "RG", SNORM, 16, NULL},
    {NAMED(GL_COMPRESSED_RGB_S3TC_DXT1_EXT), "RGB", UNORM, 8, S3TC},
    {NAMED(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT), "RGBA", UNORM, 8, S3TC},
    {NAMED(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT), "RGBA", UNORM, 16, S3TC},
    {NAMED(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT), "RGBA", UNORM, 16, S3TC},
    {NAMED(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT), "RGB", UNORM, 8, S3TC},
    {NAMED(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT), "RGBA", UNORM, 8, S3TC},
    {NAMED(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT), "RGBA", UNORM, 16, S3TC},
    {NAMED(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT), "RGBA", UNORM, 16, S3TC},
    {0},
};

const struct compressed_format *compressed_format_of(GLenum value)
{
    FOR_EACH(compressed_format, format, compressed_formats)
        if (format->value == value)
            return format;
    return NULL;
}

static const struct internal_format *find_in(const struct family *families, GLenum value)
{
    FOR_EACH(family, family, families)
        FOR_EACH(internal_format, format, family->formats)
            if (format->value == value)
                return format;
    return NULL;
}

const struct internal_format *internal_format_of(GLenum value)
{
    const struct internal_format *format = find_in(core_families, value);
    if (!format)
        format = find_in(legacy_families, value);
    if (!format)
        REQUIRE(false, "the harness has no model of internal format 0x%X", value);
    return format;
}

static bool is_colour(const char *components)
{
    return !strpbrk(components, "DS");
}

bool can_upload(const struct internal_format *format, const struct client_format *client)
{
    const char *components = format->stated.components;
    if (!is_colour(components))
        return components[0] == client->components[0];
    return is_colour(client->components) && client->integer == is_integer(format->stated.number);
}

bool can_read(const struct internal_format *format, const struct client_format *client)
{
    const char *components = format->stated.components;
    return is_colour(components) ? can_upload(format, client)
                                 : strstr(components, client->components) != NULL;
}

struct client widest_client(const struct internal_format *format)
{
    const char *components = format->stated.components;
    if (strcmp(components, "DS") == 0)
        return client_of(GL_DEPTH_STENCIL, format->stated.number == FLOAT
                                               ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV
                                               : GL_UNSIGNED_INT_24_8);
    if (components[0] == 'D')
        return client_of(GL_DEPTH_COMPONENT, GL_FLOAT);
    if (components[0] == 'S')
        return client_of(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
    if (is_integer(format->stated.number))
        return client_of(GL_RGBA_INTEGER, format->stated.number == SINT ? GL_INT : GL_UNSIGNED_INT);
    return client_of(GL_RGBA, GL_FLOAT);
}

static const char letters[] = "RGBALIDS";

GLenum size_query(char component)
{
    static const GLenum queries[] = {
        GL_TEXTURE_RED_SIZE,   GL_TEXTURE_GREEN_SIZE,     GL_TEXTURE_BLUE_SIZE,
        GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE,
        GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE,
    };
    return queries[strchr(letters, component) - letters];
}

GLenum type_query(char component)
{
    static const GLenum queries[] = {
        GL_TEXTURE_RED_TYPE,       GL_TEXTURE_GREEN_TYPE,
        GL_TEXTURE_BLUE_TYPE,      GL_TEXTURE_ALPHA_TYPE,
        GL_TEXTURE_LUMINANCE_TYPE, GL_TEXTURE_INTENSITY_TYPE,
        GL_TEXTURE_DEPTH_TYPE,     GL_NONE,
    };
    return queries[strchr(letters, component) - letters];
}
