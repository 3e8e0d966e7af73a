/* GL_3DFX_texture_compression_FXT1, whose blocks of 16 bytes are 8 texels wide and 4 high. */
#include "model/images.h"

#include <string.h>

#define FXT1 "GL_3DFX_texture_compression_FXT1"
#define FORMAT GL_COMPRESSED_RGBA_FXT1_3DFX

enum { WIDTH = 19, HEIGHT = 6, ACROSS = 3, DOWN = 2, BLOCK_BYTES = 16 };
enum { ROW_BYTES = ACROSS * BLOCK_BYTES, BYTES = DOWN * ROW_BYTES };

static uint8_t *upload_random_blocks(void)
{
    need_extension(FXT1);
    uint8_t *blocks = random_bytes(BYTES);
    EXPECT_OK(gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, FORMAT, WIDTH, HEIGHT, 0, BYTES, blocks));
    return blocks;
}

static void replace_block(int x, int y, int width, int height, const void *block)
{
    gl.CompressedTexSubImage2D(GL_TEXTURE_2D, 0, x, y, width, height, FORMAT, BLOCK_BYTES, block);
}

TEST(blocks, BOTH, "A sub-image replaces whole 8x4 blocks, which come back bit for bit")
{
    uint8_t *blocks = upload_random_blocks(), *block = random_bytes(BLOCK_BYTES);
    EXPECT_OK(replace_block(8, 0, 8, 4, block));
    memcpy(blocks + BLOCK_BYTES, block, BLOCK_BYTES);
    EXPECT_OK(replace_block(16, 4, 3, 2, block));
    memcpy(blocks + BYTES - BLOCK_BYTES, block, BLOCK_BYTES);
    EXPECT_ERROR(GL_INVALID_OPERATION, replace_block(4, 0, 8, 4, block));
    EXPECT_ERROR(GL_INVALID_OPERATION, replace_block(0, 0, 4, 4, block));

    void *result = before_guard_page(BYTES);
    EXPECT_OK(gl.GetCompressedTexImage(GL_TEXTURE_2D, 0, result));
    EXPECT_BYTES(result, blocks, BYTES);
}

TEST(part, CORE | TEXELGL, "A box that starts inside a block reads as it does in the whole image")
{
    need_extension(FXT1);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    upload_random_blocks();
    struct image whole = image_sized(GL_TEXTURE_2D, XYZ(WIDTH, HEIGHT, 1));
    whole.data = read_back(whole);
    struct image part = cut(whole, XYZ(5, 1, 0), XYZ(13, 4, 1));
    GLsizei bytes = (GLsizei)image_bytes(part);
    void *result = before_guard_page((size_t)bytes);
    EXPECT_OK(gl.GetTextureSubImage(texture, 0, 5, 1, 0, 13, 4, 1, part.format, part.type, bytes,
                                    result));
    EXPECT_BYTES(result, part.data, bytes);
}

TEST(compression, BOTH, "Plain texels are compressed: black and white halves of blocks stay so")
{
    need_extension(FXT1);
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(WIDTH, HEIGHT, 1));
    image.internal = FORMAT;
    GLubyte(*texels)[WIDTH][4] = image.data;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            memset(texels[y][x], (x / 4 + y / 4) % 2 * 255, 3);
            texels[y][x][ALPHA] = 255;
        }
    }
    EXPECT_IMAGE(upload(image));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), BYTES);
}
