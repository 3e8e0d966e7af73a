/* Draws with no window, and so with no Xlib. With an argument, asks for X11 and fails. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <dlfcn.h>

#include "check.h"

int main(int argc, char **argv)
{
    (void)argv;
    EGLDisplay display = argc > 1 ? eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL)
                                  : eglGetDisplay(EGL_DEFAULT_DISPLAY);
    if (!eglInitialize(display, NULL, NULL)) {
        puts(eglGetError() == EGL_NOT_INITIALIZED ? "EGL_NOT_INITIALIZED" : "another error");
        return EXIT_FAILURE;
    }
    EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_NONE}, count = 0;
    EGLConfig config;
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    EGLSurface surface = eglCreatePbufferSurface(
        display, config, (EGLint[]){EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE});
    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    REQUIRE(
        eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
    upload_draw_and_read(SIDE, SIDE);
    REQUIRE(!dlopen("libX11.so.6", RTLD_LAZY | RTLD_NOLOAD));
}
