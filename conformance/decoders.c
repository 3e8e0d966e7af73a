/* Gives both libraries the same compressed blocks, and compares the texels that they decode. */
#include "decoders.h"

#include "blocks.h"
#include "record.h"
#include "support/client.h"
#include "tally.h"

enum { BLOCKS_ACROSS = 64, HEIGHT = 4 * BLOCK_COUNT / BLOCKS_ACROSS };
enum { MIN_BLOCKS_OF_A_MODE = 8 };

/* BPTC and ETC2 are specified to the bit. This covers only the division of a byte by 255. */
#define EXACT 0x1p-23
/* S3TC, RGTC and LATC interpolate real numbers, which a decoder may round to 8 bits either way. */
#define ONE_STEP (1.0 / 255 + EXACT)
#define ONE_SIGNED_STEP (1.0 / 127 + EXACT)
/* EAC's 11 bits are exact, but may be widened to 16 on the way to a float. */
#define WIDENED (1.0 / 32767)
/* FXT1 widens a colour by repeating its highest bits, where llvmpipe rounds. */
#define REPEATED_BITS ONE_STEP

typedef struct {
    GLenum value;
    const char *name;
    const Codec *codec;
    double tolerance;
} Format;

#define FORMAT(name, codec, tolerance)                                                             \
    {                                                                                              \
        GL_COMPRESSED_##name, #name, &codec, tolerance                                             \
    }

static const Format FORMATS[] = {
    FORMAT(RGB_S3TC_DXT1_EXT, DXT1, ONE_STEP),
    FORMAT(RGBA_S3TC_DXT1_EXT, DXT1, ONE_STEP),
    FORMAT(RGBA_S3TC_DXT3_EXT, DXT3, ONE_STEP),
    FORMAT(RGBA_S3TC_DXT5_EXT, DXT5, ONE_STEP),
    FORMAT(SRGB_S3TC_DXT1_EXT, DXT1, ONE_STEP),
    FORMAT(SRGB_ALPHA_S3TC_DXT1_EXT, DXT1, ONE_STEP),
    FORMAT(SRGB_ALPHA_S3TC_DXT3_EXT, DXT3, ONE_STEP),
    FORMAT(SRGB_ALPHA_S3TC_DXT5_EXT, DXT5, ONE_STEP),
    FORMAT(RED_RGTC1, RGTC1, ONE_STEP),
    FORMAT(SIGNED_RED_RGTC1, RGTC1_SIGNED, ONE_SIGNED_STEP),
    FORMAT(RG_RGTC2, RGTC2, ONE_STEP),
    FORMAT(SIGNED_RG_RGTC2, RGTC2_SIGNED, ONE_SIGNED_STEP),
    FORMAT(LUMINANCE_LATC1_EXT, RGTC1, ONE_STEP),
    FORMAT(SIGNED_LUMINANCE_LATC1_EXT, RGTC1_SIGNED, ONE_SIGNED_STEP),
    FORMAT(LUMINANCE_ALPHA_LATC2_EXT, RGTC2, ONE_STEP),
    FORMAT(SIGNED_LUMINANCE_ALPHA_LATC2_EXT, RGTC2_SIGNED, ONE_SIGNED_STEP),
    FORMAT(RGBA_BPTC_UNORM, BPTC, EXACT),
    FORMAT(SRGB_ALPHA_BPTC_UNORM, BPTC, EXACT),
    FORMAT(RGB_BPTC_UNSIGNED_FLOAT, BPTC_FLOAT, 0),
    FORMAT(RGB_BPTC_SIGNED_FLOAT, BPTC_FLOAT, 0),
    FORMAT(RGB8_ETC2, ETC2, EXACT),
    FORMAT(SRGB8_ETC2, ETC2, EXACT),
    FORMAT(RGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_PUNCH_THROUGH, EXACT),
    FORMAT(SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_PUNCH_THROUGH, EXACT),
    FORMAT(RGBA8_ETC2_EAC, ETC2_EAC, EXACT),
    FORMAT(SRGB8_ALPHA8_ETC2_EAC, ETC2_EAC, EXACT),
    FORMAT(R11_EAC, EAC_R11, WIDENED),
    FORMAT(SIGNED_R11_EAC, EAC_R11, WIDENED),
    FORMAT(RG11_EAC, EAC_RG11, WIDENED),
    FORMAT(SIGNED_RG11_EAC, EAC_RG11, WIDENED),
    FORMAT(RGB_FXT1_3DFX, FXT1, REPEATED_BITS),
    FORMAT(RGBA_FXT1_3DFX, FXT1, REPEATED_BITS),
};

typedef struct {
    GLenum error;
    uint8_t returned[BLOCK_COUNT * MAX_BLOCK_BYTES];
    float texels[HEIGHT * BLOCKS_ACROSS * MAX_BLOCK_WIDTH][4];
} Decoded;

static uint8_t blocks[BLOCK_COUNT * MAX_BLOCK_BYTES];

void record_decoders(FILE *record)
{
    static Decoded decoded;
    open_context(false);
    bind_new_texture(GL_TEXTURE_2D);
    for (const Format *format = FORMATS; format < FORMATS + COUNT(FORMATS); format++) {
        make_blocks(format->codec, blocks);
        memset(&decoded, 0xff, sizeof decoded); /* a texel that is never written reads as NaN */
        int width = BLOCKS_ACROSS * format->codec->width;
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, format->value, width, HEIGHT, 0,
                               BLOCK_COUNT * format->codec->bytes, blocks);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, decoded.returned);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, decoded.texels);
        decoded.error = glGetError();
        record_write(record, &decoded, sizeof decoded);
    }
}

static const char *kind(const Format *format, const char *problem)
{
    static char text[128];
    snprintf(text, sizeof text, "%s %s", format->name, problem);
    return text;
}

static const char *hexadecimal(const uint8_t *bytes, int count)
{
    static char text[2 * MAX_BLOCK_BYTES + 1];
    for (int i = 0; i < count; i++)
        sprintf(text + 2 * i, "%02x", bytes[i]);
    return text;
}

/* Where the two are further apart than the tolerance, the specification's formula decides. */
static bool is_coarse_interpolation(const Format *format, const uint8_t *block, int texel,
                                    int channel, double ours, double theirs)
{
    if (!format->codec->real_value)
        return false;
    double real = format->codec->real_value(block, texel, channel);
    return fabs(ours - real) <= format->tolerance / 2 + EXACT &&
           fabs(theirs - real) <= 2 * format->tolerance;
}

static void judge_block(const Format *format, int index, const Decoded *ours, const Decoded *theirs)
{
    const Codec *codec = format->codec;
    const uint8_t *block = blocks + index * codec->bytes;
    if (memcmp(ours->returned + index * codec->bytes, block, codec->bytes)) {
        tally_fail(kind(format, "blocks come back changed"), "%s",
                   hexadecimal(block, codec->bytes));
        return;
    }
    bool coarse = false;
    for (int i = 0; i < codec->width * 4 * 4; i++) {
        int channel = i % 4, x = i / 4 % codec->width, y = i / 4 / codec->width;
        int column = index % BLOCKS_ACROSS * codec->width + x, row = index / BLOCKS_ACROSS * 4 + y;
        int texel = row * BLOCKS_ACROSS * codec->width + column;
        double our_value = ours->texels[texel][channel];
        double their_value = theirs->texels[texel][channel];
        if (our_value == their_value || fabs(our_value - their_value) <= format->tolerance)
            continue;
        coarse = is_coarse_interpolation(format, block, i / 4, channel, our_value, their_value);
        if (coarse)
            continue;
        tally_fail(kind(format, "decodes differently"),
                   "%s (mode %d): %c of texel (%d, %d) is %.9g on texelgl, %.9g on llvmpipe",
                   hexadecimal(block, codec->bytes), codec->mode_of(block), "RGBA"[channel], x, y,
                   our_value, their_value);
        return;
    }
    if (coarse)
        tally_explained("S3TC and RGTC interpolation",
                        "llvmpipe is up to 2 steps off; texelgl is within half a step");
    else
        tally_pass();
}

void diff_decoders(FILE *our_record, FILE *their_record)
{
    static Decoded ours, theirs;
    printf("\n%d blocks of each format:\n", BLOCK_COUNT);
    for (const Format *format = FORMATS; format < FORMATS + COUNT(FORMATS); format++) {
        record_read(our_record, &ours, sizeof ours);
        record_read(their_record, &theirs, sizeof theirs);
        make_blocks(format->codec, blocks);
        int rarest = rarest_mode_count(format->codec, blocks);
        printf("  %-34s %3d modes, at least %4d blocks of each, tolerance %.2g\n", format->name,
               format->codec->mode_count, rarest, format->tolerance);
        if (rarest < MIN_BLOCKS_OF_A_MODE)
            tally_fail(kind(format, "is not covered"), "a mode has only %d blocks", rarest);

        if (ours.error || theirs.error)
            tally_fail(kind(format, "is refused"), "GL error 0x%x on texelgl, 0x%x on llvmpipe",
                       ours.error, theirs.error);
        else
            for (int index = 0; index < BLOCK_COUNT; index++)
                judge_block(format, index, &ours, &theirs);
    }
}
