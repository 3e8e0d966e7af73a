/* EGL on X11, with the display found in each of the three ways. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>

#include "window.h"

static void draw_in_window(Display *native, EGLDisplay display)
{
    REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 1, EGL_NONE}, id = 0,
           count = 0;
    EGLConfig config;
    /* As xscreensaver asks, before it makes an OpenGL context. */
    EGLint for_es[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, EGL_NONE};
    REQUIRE(eglChooseConfig(display, for_es, &config, 1, &count) && count == 1);
    REQUIRE(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    REQUIRE(eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &id));
    Window window = open_window(
        native, XGetVisualInfo(native, VisualIDMask, &(XVisualInfo){.visualid = id}, &count));
    EGLSurface surface = eglCreatePlatformWindowSurface(display, config, &window, NULL);
    REQUIRE(!eglCreateWindowSurface(display, config, window, NULL) &&
            eglGetError() == EGL_BAD_ALLOC);
    REQUIRE(!eglCreateWindowSurface(display, config, window + 999, NULL) &&
            eglGetError() == EGL_BAD_NATIVE_WINDOW);
    REQUIRE(
        eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));

    XResizeWindow(native, window, 2 * SIDE, SIDE);
    XSync(native, False);
    upload_draw_and_read(2 * SIDE, SIDE);
    REQUIRE(eglSwapBuffers(display, surface) && shows_quarters(native, window, 2 * SIDE, SIDE));
    Pixmap copy = XCreatePixmap(native, window, 2 * SIDE, SIDE, DefaultDepth(native, 0));
    XSync(native, False);
    REQUIRE(eglCopyBuffers(display, surface, copy) && shows_quarters(native, copy, 2 * SIDE, SIDE));
    REQUIRE(eglTerminate(display) && eglReleaseThread());
}

int main(void)
{
    Display *native = XOpenDisplay(NULL);
    REQUIRE(native != NULL);
    draw_in_window(native, eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, native, NULL));
    draw_in_window(native, eglGetDisplay((EGLNativeDisplayType)native));
    draw_in_window(native, eglGetDisplay(EGL_DEFAULT_DISPLAY));
}
