/* A library that calls GL before main() and after it. */
#include "support.h"

static GLuint texture;

__attribute__((constructor)) static void upload(void)
{
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, GL_RGBA8, 1, 1);
    glTextureSubImage2D(texture, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, "abcd");
}

__attribute__((destructor)) static void read_back(void)
{
    char red = 0;
    glGetTextureImage(texture, 0, GL_RED, GL_UNSIGNED_BYTE, 1, &red);
    CHECK(red == 'c');
    puts("the library's destructor found its texture");
}
