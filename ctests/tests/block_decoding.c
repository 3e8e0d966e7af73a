/* Reading a compressed image as texels. */
#include "model/blocks.h"
#include "model/images.h"

enum { WIDTH = 127, HEIGHT = 62, BLOCKS_ACROSS = 32, BLOCKS = BLOCKS_ACROSS * 16 };

TEST_EACH(random_blocks, CORE, compressed_format, format, compressed_formats,
          "glGetTexImage decodes each block by its format's formulas, partial blocks too")
{
    if (format->extension)
        need_extension(format->extension);
    int size = format->block_bytes;
    uint8_t *blocks = random_bytes((size_t)(BLOCKS * size));
    for (int i = 0; i < BLOCKS; i++)
        make_decodable(format, blocks + i * size);
    EXPECT_OK(gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, format->value, WIDTH, HEIGHT, 0,
                                      BLOCKS * size, blocks));
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(WIDTH, HEIGHT, 1));
    image.type = GL_FLOAT;
    GLfloat(*texels)[WIDTH][4] = read_back(image);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            describe("texel (%d, %d)", x, y);
            const uint8_t *block = blocks + (y / 4 * BLOCKS_ACROSS + x / 4) * size;
            EXPECT_VALUE(client_of(GL_RGBA, GL_FLOAT), texels[y][x],
                         decode_texel(format, block, x % 4, y % 4), 0);
        }
    }
}
