/* A library that calls GL before main() and after it. */
#include "support.h"

enum { SIDE = 512 };

static GLuint texture;

__attribute__((constructor)) static void upload(void)
{
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    /* Large enough to be shared among threads. */
    static char pixels[SIDE * SIDE * 4] = "abcd";
    glTextureStorage2D(texture, 1, GL_RGBA8, SIDE, SIDE);
    glTextureSubImage2D(texture, 0, 0, 0, SIDE, SIDE, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
}

__attribute__((destructor)) static void read_back(void)
{
    char red = 0;
    glGetTextureSubImage(texture, 0, 0, 0, 0, 1, 1, 1, GL_RED, GL_UNSIGNED_BYTE, 1, &red);
    CHECK(red == 'c');
    puts("the library's destructor found its texture");
}
