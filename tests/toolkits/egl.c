/* EGL on X11. The argument names the case. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>

#include "cases.h"

#define REQUIRE_EGL_ERROR(error, call) REQUIRE(!(call) && eglGetError() == (error))

static EGLDisplay egl;
static EGLConfig config;
static EGLContext context;
static Window window;

static void enter_display(EGLDisplay found)
{
    REQUIRE(eglInitialize(egl = found, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 1, EGL_NONE};
    EGLint id = 0, count = 0;
    REQUIRE(eglChooseConfig(egl, wanted, &config, 1, &count) && count == 1);
    REQUIRE(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &id));
    window = open_window(
        display, XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count));
    context = eglCreateContext(egl, config, NULL, NULL);
}

static EGLDisplay platform_display(void)
{
    return eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL);
}

static int count_configs(EGLint attribute, EGLint value)
{
    EGLint list[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, attribute, value, EGL_NONE}, count = -1;
    eglChooseConfig(egl, list, NULL, 0, &count);
    return count;
}

static void draw_in_window(EGLDisplay found)
{
    enter_display(found);
    /* As xscreensaver asks, before it makes an OpenGL context. */
    REQUIRE(count_configs(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT) > 0);
    EGLSurface surface = eglCreatePlatformWindowSurface(egl, config, &window, NULL);
    REQUIRE_EGL_ERROR(EGL_BAD_ALLOC, eglCreateWindowSurface(egl, config, window, NULL));
    REQUIRE(eglMakeCurrent(egl, surface, surface, context));

    XResizeWindow(display, window, 2 * SIDE, SIDE);
    XSync(display, False);
    upload_draw_and_read(2 * SIDE, SIDE);
    REQUIRE(eglSwapBuffers(egl, surface) && shows_quarters(display, window, 2 * SIDE, SIDE));
    Pixmap copy = new_pixmap(2 * SIDE, DefaultDepth(display, 0));
    REQUIRE(eglCopyBuffers(egl, surface, copy) && shows_quarters(display, copy, 2 * SIDE, SIDE));
    REQUIRE_EGL_ERROR(EGL_BAD_MATCH, eglCopyBuffers(egl, surface, new_pixmap(2 * SIDE, 1)));
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_PIXMAP, eglCopyBuffers(egl, surface, window));
    REQUIRE(eglTerminate(egl) && eglReleaseThread());
}

static void test_displays(void)
{
    draw_in_window(platform_display());
    draw_in_window(eglGetDisplay((EGLNativeDisplayType)display));
    draw_in_window(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    /* More than a server has room for, if each kept a connection. */
    for (EGLAttrib screen = 9; screen < 3000; screen++) {
        EGLAttrib list[] = {EGL_PLATFORM_X11_SCREEN_KHR, screen << screen % 2 * 32, EGL_NONE};
        REQUIRE_EGL_ERROR(EGL_BAD_ATTRIBUTE, eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, 0, list));
    }
}

/* For a program that goes through the default display's configs itself. */
static void test_all_configs(void)
{
    EGLint count = 0, kinds = 0;
    REQUIRE(eglInitialize(egl = eglGetDisplay(EGL_DEFAULT_DISPLAY), NULL, NULL));
    REQUIRE(eglGetConfigs(egl, &config, 1, &count));
    REQUIRE(eglGetConfigAttrib(egl, config, EGL_SURFACE_TYPE, &kinds) && kinds & EGL_WINDOW_BIT);
}

static void test_pixmap(void)
{
    enter_display(platform_display());
    Pixmap pixmap = new_pixmap(SIDE, DefaultDepth(display, 0));
    REQUIRE(count_configs(EGL_MATCH_NATIVE_PIXMAP, pixmap) > 0);
    REQUIRE(count_configs(EGL_MATCH_NATIVE_PIXMAP, new_pixmap(1, 1)) == 0);
    REQUIRE(count_configs(EGL_NATIVE_VISUAL_TYPE, StaticGray) == 0);
    EGLSurface surface = eglCreatePixmapSurface(egl, config, pixmap, NULL);
    EGLint buffer = 0;
    REQUIRE(eglMakeCurrent(egl, surface, surface, context));
    REQUIRE(eglQueryContext(egl, context, EGL_RENDER_BUFFER, &buffer));
    REQUIRE(buffer == EGL_SINGLE_BUFFER);
    upload_draw_and_read(SIDE, SIDE);
    REQUIRE(eglWaitClient() && shows_quarters(display, pixmap, SIDE, SIDE));
    whiten(pixmap);
    REQUIRE(eglWaitNative(EGL_CORE_NATIVE_ENGINE));
    require_white();
}

static void test_window(void)
{
    enter_display(platform_display());
    Pixmap pixmap = new_pixmap(SIDE, DefaultDepth(display, 0));
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_WINDOW, eglCreateWindowSurface(egl, config, pixmap, NULL));
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_WINDOW,
                      eglCreateWindowSurface(egl, config, window + 99, NULL));
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_PIXMAP, eglCreatePixmapSurface(egl, config, window, NULL));
    EGLint single[] = {EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER, EGL_NONE}, value = 0;
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, single);
    REQUIRE(eglQuerySurface(egl, surface, EGL_RENDER_BUFFER, &value));
    /* A pbuffer's attribute leaves the value as it is. */
    REQUIRE(eglQuerySurface(egl, surface, EGL_TEXTURE_FORMAT, &value) &&
            value == EGL_SINGLE_BUFFER);

    REQUIRE(eglMakeCurrent(egl, surface, surface, context));
    XDestroyWindow(display, window);
    upload_draw_and_read(SIDE, SIDE);
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(egl, surface));
    REQUIRE_EGL_ERROR(EGL_BAD_CURRENT_SURFACE, eglWaitClient());
    REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_WINDOW, eglMakeCurrent(egl, surface, surface, context));
}

/* A new connection often has the address and the ids of the last. */
static void test_closed_displays(void)
{
    for (int round = 0; round < 4; round++) {
        enter_display(platform_display());
        EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
        REQUIRE(surface && eglMakeCurrent(egl, surface, surface, context));
        upload_draw_and_read(SIDE, SIDE);
        REQUIRE(eglSwapBuffers(egl, surface) && shows_quarters(display, window, SIDE, SIDE));
        XCloseDisplay(display);
        REQUIRE_EGL_ERROR(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(egl, surface));
        REQUIRE((display = XOpenDisplay(NULL)) != NULL);
    }
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {CASE(displays), CASE(all_configs),     CASE(pixmap),
                                             CASE(window),   CASE(closed_displays), {0}};
    return run_case(cases, argc, argv);
}
