/* GLU and a dlopen of EGL must reach the same library as the program's own calls. */
#include <GL/glu.h>
#include <assert.h>
#include <dlfcn.h>
#include <stddef.h>

int main(void) {
    static const GLubyte pixels[4][4][4];
    GLint width = 0;
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA8, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &width);
    assert(width == 2);

    const char *names[] = {"libEGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libOSMesa.so.8"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        void *library = dlopen(names[i], RTLD_NOW);
        assert(library && dlsym(library, "texelglResetContext"));
        assert(dlsym(library, "glBindTexture") == (void *)glBindTexture);
    }
}
