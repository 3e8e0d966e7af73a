/* A program that knows nothing of texelgl: it makes no context, and checks who answers. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdio.h>
#include <string.h>

extern void (*glXGetProcAddressARB(const GLubyte *name))(void);

int main(void) {
    static const GLubyte bgra[] = {1, 2, 3, 4}, rgba[] = {3, 2, 1, 4};
    GLubyte texel[4] = {0};
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    PFNGLTEXSUBIMAGE3DPROC sub_image =
        (PFNGLTEXSUBIMAGE3DPROC)glXGetProcAddressARB((const GLubyte *)"glTexSubImage3DEXT");
    if (!renderer || !strstr(renderer, "texelgl") || !sub_image) {
        printf("the renderer is %s\n", renderer ? renderer : "missing");
        return 1;
    }
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    sub_image(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, bgra);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    return glGetError() != GL_NO_ERROR || memcmp(texel, rgba, sizeof rgba) != 0;
}
