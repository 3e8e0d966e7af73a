/* A conversion is a transfer whose client layout is not the internal format's own, even where a
 * library could store the client's layout as it is. */
#include "cases.h"

#include "../conformance/support/client.h"

static const Shape HD = {"720p", GL_TEXTURE_2D, 1280, 720, 1, 1280, 720, 1};
static const Shape FULL_HD = {"1080p", GL_TEXTURE_2D, 1920, 1080, 1, 1920, 1080, 1};
static const Shape QUARTERS = {"1080p by quarters", GL_TEXTURE_2D, 1920, 1080, 1, 960, 540, 1};
static const Shape SQUARE = {"1024x1024", GL_TEXTURE_2D, 1024, 1024, 1, 1024, 1024, 1};
static const Shape LARGE = {"2048x2048", GL_TEXTURE_2D, 2048, 2048, 1, 2048, 2048, 1};
static const Shape ODD = {"1023x767", GL_TEXTURE_2D, 1023, 767, 1, 1023, 767, 1};
static const Shape LAYERS = {"8 layers", GL_TEXTURE_2D_ARRAY, 512, 512, 8, 512, 512, 8};
static const Shape CUBE = {"cube array", GL_TEXTURE_CUBE_MAP_ARRAY, 512, 512, 6, 512, 512, 6};
static const Shape VOLUME = {"volume", GL_TEXTURE_3D, 256, 256, 64, 256, 256, 64};
static const Shape SLABS = {"volume by slabs", GL_TEXTURE_3D, 256, 256, 64, 256, 256, 16};
static const Shape BRICKS = {"64-cubed bricks", GL_TEXTURE_3D, 256, 256, 128, 64, 64, 64};
static const Shape MIB_32 = {"32 MiB volume", GL_TEXTURE_3D, 256, 256, 256, 256, 256, 256};
static const Shape TILES = {"16x16 tile", GL_TEXTURE_2D, 512, 512, 1, 16, 16, 1};
static const Shape GLYPHS = {"11x17 glyph", GL_TEXTURE_2D, 506, 510, 1, 11, 17, 1};
static const Shape ICON = {"32x32", GL_TEXTURE_2D, 32, 32, 1, 32, 32, 1};

#define CASE(group, call, shape, internal, format, type, bits, option)                             \
    {group, call, &shape, GL_##internal, GL_##format, GL_##type, #internal, bits, option}
#define CREATE(...) CASE(CONVERSION, TEX_IMAGE, __VA_ARGS__)
#define UPLOAD(...) CASE(CONVERSION, TEX_SUB_IMAGE, __VA_ARGS__)
#define READ(...) CASE(CONVERSION, GET_TEX_IMAGE, __VA_ARGS__)
#define LEVELS(...) CASE(MIPMAP, GENERATE_MIPMAP, __VA_ARGS__, PLAIN)
#define CODEC(internal, format, type)                                                              \
    CASE(COMPRESSION, TEX_IMAGE, SQUARE, COMPRESSED_##internal, format, type, 4, PHOTOGRAPH),      \
    CASE(COMPRESSION, TEX_IMAGE, SQUARE, COMPRESSED_##internal, format, type, 3, EDGES),           \
    CASE(COMPRESSION, GET_TEX_IMAGE, SQUARE, COMPRESSED_##internal, format, type, 4, PHOTOGRAPH)

const Case CASES[] = {
    /* Swizzles and rows of three components */
    CREATE(FULL_HD, RGBA8, BGRA, UNSIGNED_BYTE, 8, PLAIN),
    UPLOAD(FULL_HD, RGBA8, BGRA, UNSIGNED_BYTE, 8, PLAIN),
    CREATE(HD, RGBA8, RGB, UNSIGNED_BYTE, 8, PLAIN),
    UPLOAD(FULL_HD, RGBA8, RGB, UNSIGNED_BYTE, 8, ROW_LENGTH),
    UPLOAD(HD, RGB8, BGR, UNSIGNED_BYTE, 8, PLAIN),
    READ(FULL_HD, RGBA8, BGRA, UNSIGNED_BYTE, 8, PLAIN),
    READ(HD, RGBA8, RGB, UNSIGNED_BYTE, 8, PLAIN),
    /* 8, 16 and 32 bits to and from float and half */
    CREATE(HD, RGBA16F, RGBA, FLOAT, 10, PLAIN),
    UPLOAD(FULL_HD, RGBA8, RGBA, FLOAT, 8, PLAIN),
    UPLOAD(HD, RGBA32F, RGBA, HALF_FLOAT, 24, PLAIN),
    CREATE(HD, RGBA32F, RGBA, UNSIGNED_BYTE, 22, PLAIN),
    UPLOAD(HD, RGBA16F, RGBA, UNSIGNED_BYTE, 10, PLAIN),
    UPLOAD(HD, RGBA8, RGB, HALF_FLOAT, 8, PLAIN),
    UPLOAD(FULL_HD, RGBA8, RGBA, UNSIGNED_SHORT, 8, PLAIN),
    UPLOAD(FULL_HD, R32F, RED, UNSIGNED_INT, 22, PLAIN),
    UPLOAD(SLABS, R8, RED, UNSIGNED_SHORT, 8, PLAIN),
    CREATE(VOLUME, R32F, RED, UNSIGNED_SHORT, 22, PLAIN),
    UPLOAD(SLABS, R16F, RED, FLOAT, 10, PLAIN),
    CREATE(VOLUME, R8, RED, FLOAT, 8, PLAIN),
    READ(HD, RGBA8, RGBA, FLOAT, 8, PLAIN),
    READ(HD, RGBA16F, RGBA, FLOAT, 10, PLAIN),
    READ(HD, RGBA32F, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    READ(HD, RGBA32F, RGBA, HALF_FLOAT, 10, PLAIN),
    READ(FULL_HD, R32F, RED, UNSIGNED_INT, 22, PLAIN),
    READ(VOLUME, R16, RED, FLOAT, 16, PLAIN),
    /* Packed types, packed floats and the shared exponent */
    UPLOAD(HD, RGBA8, RGB, UNSIGNED_BYTE_3_3_2, 8, PLAIN),
    UPLOAD(FULL_HD, RGBA8, RGB, UNSIGNED_SHORT_5_6_5, 8, PLAIN),
    CREATE(HD, RGBA8, RGBA, UNSIGNED_SHORT_4_4_4_4, 8, PLAIN),
    UPLOAD(HD, RGBA8, BGRA, UNSIGNED_SHORT_1_5_5_5_REV, 8, PLAIN),
    UPLOAD(FULL_HD, RGBA8, RGBA, UNSIGNED_INT_8_8_8_8, 8, PLAIN),
    UPLOAD(FULL_HD, RGB565, RGB, UNSIGNED_BYTE, 5, PLAIN),
    UPLOAD(HD, RGBA16, RGBA, UNSIGNED_INT_2_10_10_10_REV, 16, PLAIN),
    UPLOAD(HD, RGB10_A2, RGB, FLOAT, 10, PLAIN),
    UPLOAD(HD, R11F_G11F_B10F, RGB, FLOAT, 5, PLAIN),
    CREATE(HD, RGB9_E5, RGB, FLOAT, 8, PLAIN),
    READ(HD, RGBA8, RGB, UNSIGNED_SHORT_5_6_5, 5, PLAIN),
    READ(HD, R11F_G11F_B10F, RGB, FLOAT, 5, PLAIN),
    READ(HD, RGB9_E5, RGB, FLOAT, 8, PLAIN),
    /* Signed and integer */
    UPLOAD(FULL_HD, RG16_SNORM, RG, FLOAT, 15, PLAIN),
    CREATE(VOLUME, R16, RED, SHORT, 15, PLAIN),
    READ(HD, RGBA8_SNORM, RGBA, FLOAT, 7, PLAIN),
    UPLOAD(HD, RGBA32UI, RGBA_INTEGER, UNSIGNED_BYTE, 32, PLAIN),
    UPLOAD(HD, RGBA16I, RGB_INTEGER, SHORT, 16, PLAIN),
    READ(FULL_HD, R32UI, RED_INTEGER, UNSIGNED_SHORT, 16, PLAIN),
    /* Luminance and depth */
    CREATE(FULL_HD, RGBA8, LUMINANCE, UNSIGNED_BYTE, 8, PLAIN),
    UPLOAD(HD, RGBA8, LUMINANCE_ALPHA, UNSIGNED_BYTE, 8, PLAIN),
    UPLOAD(FULL_HD, DEPTH_COMPONENT24, DEPTH_COMPONENT, FLOAT, 22, PLAIN),
    CREATE(HD, DEPTH_COMPONENT32F, DEPTH_COMPONENT, UNSIGNED_SHORT, 22, PLAIN),
    READ(FULL_HD, DEPTH_COMPONENT24, DEPTH_COMPONENT, FLOAT, 22, PLAIN),
    /* Swapped bytes, scale and bias */
    UPLOAD(SLABS, R16, RED, UNSIGNED_SHORT, 16, SWAP_BYTES),
    UPLOAD(HD, RGBA8, RGB, UNSIGNED_SHORT, 8, SWAP_BYTES),
    UPLOAD(HD, RGBA8, RGBA, UNSIGNED_BYTE, 8, SCALE_BIAS),
    UPLOAD(SLABS, R16, RED, SHORT, 15, SCALE_BIAS),

    CASE(COPY, TEX_SUB_IMAGE, FULL_HD, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(COPY, TEX_SUB_IMAGE, HD, RGBA32F, RGBA, FLOAT, 24, PLAIN),
    CASE(COPY, TEX_SUB_IMAGE, FULL_HD, R8, RED, UNSIGNED_BYTE, 8, PLAIN),
    CASE(COPY, TEX_SUB_IMAGE, FULL_HD, RGBA8, RGBA, UNSIGNED_BYTE, 8, PIXEL_BUFFER),
    CASE(COPY, TEX_SUB_IMAGE, QUARTERS, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(COPY, TEX_SUB_IMAGE, BRICKS, R16, RED, UNSIGNED_SHORT, 16, PLAIN),
    CASE(COPY, TEX_IMAGE, FULL_HD, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(COPY, TEX_IMAGE, MIB_32, R16, RED, UNSIGNED_SHORT, 16, PLAIN),
    CASE(COPY, GET_TEX_IMAGE, FULL_HD, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(COPY, GET_TEX_IMAGE, VOLUME, R16, RED, UNSIGNED_SHORT, 16, PLAIN),

    CASE(SMALL, TEX_SUB_IMAGE, TILES, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(SMALL, TEX_SUB_IMAGE, TILES, RGBA8, BGRA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(SMALL, TEX_SUB_IMAGE, GLYPHS, R8, RED, UNSIGNED_BYTE, 8, PLAIN),
    CASE(SMALL, TEX_SUB_IMAGE, GLYPHS, ALPHA8, ALPHA, UNSIGNED_BYTE, 8, PLAIN),
    CASE(SMALL, TEX_IMAGE, ICON, RGBA8, RGBA, UNSIGNED_BYTE, 8, PLAIN),

    LEVELS(LARGE, RGBA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(LARGE, SRGB8_ALPHA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(FULL_HD, RGBA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(FULL_HD, SRGB8, RGB, UNSIGNED_BYTE, 7),
    LEVELS(ODD, RGBA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(SQUARE, RGB8, RGB, UNSIGNED_BYTE, 7),
    LEVELS(SQUARE, R8, RED, UNSIGNED_BYTE, 7),
    LEVELS(SQUARE, RGB565, RGB, UNSIGNED_SHORT_5_6_5, 4),
    LEVELS(SQUARE, RGBA16F, RGBA, HALF_FLOAT, 10),
    LEVELS(SQUARE, RGBA32F, RGBA, FLOAT, 20),
    LEVELS(LAYERS, SRGB8_ALPHA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(CUBE, RGBA8, RGBA, UNSIGNED_BYTE, 7),
    LEVELS(VOLUME, R16, RED, UNSIGNED_SHORT, 15),

    CODEC(RED_RGTC1, RED, UNSIGNED_BYTE),
    CODEC(RG_RGTC2, RG, UNSIGNED_BYTE),
    CODEC(RGB_S3TC_DXT1_EXT, RGB, UNSIGNED_BYTE),
    CODEC(RGBA_S3TC_DXT3_EXT, RGBA, UNSIGNED_BYTE),
    CODEC(RGBA_S3TC_DXT5_EXT, RGBA, UNSIGNED_BYTE),
    CODEC(RGBA_BPTC_UNORM, RGBA, UNSIGNED_BYTE),
    CODEC(RGB_BPTC_UNSIGNED_FLOAT, RGB, FLOAT),
};

const size_t CASE_COUNT = COUNT(CASES);

const char *const GROUP_NAMES[] = {"conversion", "copy", "small", "mipmap", "compression"};

const char *case_name(const Case *test)
{
    static const char *const CALLS[] = {"TexImage", "TexSubImage", "GetTexImage", "GenerateMipmap"};
    static const char *const OPTIONS[] = {
        "", ", row length", ", pixel buffer", ", swapped", ", scale and bias", ", photo", ", edges",
    };
    static char name[160];
    Layout layout = layout_of(test->format, test->type);
    char client[64] = "";
    if (test->group != MIPMAP && test->group != COMPRESSION)
        snprintf(client, sizeof client, " %s %s %s", test->call == GET_TEX_IMAGE ? "to" : "from",
                 layout.format->name, layout.type->name);
    snprintf(name, sizeof name, "%s %s%s, %s%s", CALLS[test->call], test->internal_name, client,
             test->shape->name, OPTIONS[test->option]);
    return name;
}
