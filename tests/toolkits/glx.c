/* GLX without a toolkit. The argument names the case. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "cases.h"

enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_PBUFFER = 10, BAD_WINDOW = 12 };

static XVisualInfo *visual;
static GLXContext context;
static Window window;

static void enter_window(int is_double_buffered)
{
    int list[] = {GLX_RGBA, GLX_DEPTH_SIZE, 1, is_double_buffered ? GLX_DOUBLEBUFFER : None, None};
    REQUIRE((visual = glXChooseVisual(display, DefaultScreen(display), list)) != NULL);
    window = open_window(display, visual);
    context = glXCreateContext(display, visual, NULL, True);
    REQUIRE(glXMakeCurrent(display, window, context) && glXGetCurrentDisplay() == display);
}

static GLXFBConfig config_for(int drawable_type)
{
    int list[] = {GLX_DRAWABLE_TYPE, drawable_type, GLX_DOUBLEBUFFER, False, None}, count = 0;
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), list, &count);
    REQUIRE(count > 0);
    return configs[0];
}

static void test_swap(void)
{
    enter_window(True);
    upload_draw_and_read(SIDE, SIDE);
    glFinish();
    REQUIRE(!shows_quarters(display, window, SIDE, SIDE));
    glXSwapBuffers(display, window);
    REQUIRE(shows_quarters(display, window, SIDE, SIDE));
    glClear(GL_COLOR_BUFFER_BIT);
    glReadBuffer(GL_FRONT);
    require_quarters(SIDE, SIDE);
}

static void test_single_buffer(void)
{
    enter_window(False);
    for (int frame = 0; frame < 2; frame++) {
        upload_draw_and_read(SIDE, SIDE);
        glFlush();
        REQUIRE(shows_quarters(display, window, SIDE, SIDE));
        glClear(GL_COLOR_BUFFER_BIT);
        glFlush();
        REQUIRE(!shows_quarters(display, window, SIDE, SIDE));
    }
}

static void test_resize(void)
{
    enter_window(True);
    static const int sizes[][2] = {{SIDE, SIDE}, {201, 99}, {7, 30}, {601, 450}};
    for (int i = 0; i < 4; i++) {
        XResizeWindow(display, window, sizes[i][0], sizes[i][1]);
        upload_draw_and_read(sizes[i][0], sizes[i][1]);
        glXSwapBuffers(display, window);
        REQUIRE(shows_quarters(display, window, sizes[i][0], sizes[i][1]));
    }
}

static void test_pixmap_and_pbuffer(void)
{
    GLXFBConfig config = config_for(GLX_PIXMAP_BIT | GLX_PBUFFER_BIT);
    int depth = glXGetVisualFromFBConfig(display, config)->depth;
    Pixmap pixmap = new_pixmap(SIDE, depth);
    GLXPixmap drawn = glXCreatePixmap(display, config, pixmap, NULL);
    int size[] = {GLX_PBUFFER_WIDTH, SIDE, GLX_PBUFFER_HEIGHT, SIDE, None};
    GLXPbuffer pbuffer = glXCreatePbuffer(display, config, size);
    context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
    REQUIRE(glXMakeCurrent(display, pbuffer, context));
    upload_draw_and_read(SIDE, SIDE);

    REQUIRE(glXMakeContextCurrent(display, drawn, pbuffer, context));
    glDisable(GL_TEXTURE_2D);
    glRasterPos2i(-1, -1);
    glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    glXWaitGL();
    REQUIRE(shows_quarters(display, pixmap, SIDE, SIDE));

    REQUIRE(glXMakeCurrent(display, None, NULL));
    whiten(pixmap);
    REQUIRE(glXMakeCurrent(display, drawn, context));
    require_white();
}

static void test_font(void)
{
    enter_window(False);
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    REQUIRE(font != NULL);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 100);
    /* It needs no room on this stack, and leaves the state and the raster position alone. */
    GLint room = 0, length = 0, position[4];
    glGetIntegerv(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, &room);
    while (room--)
        glPushClientAttrib(0);
    glXUseXFont(font->fid, 'A', 1, 0);
    glXUseXFont(font->fid, ' ', 96, ' ');
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &length);
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
    REQUIRE(length == 100 && position[0] == 0 && glGetError() == GL_NO_ERROR);
    glTranslatef(-1, 0, 0);
    glRasterPos2i(0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glCallLists(5, GL_UNSIGNED_BYTE, "Ty g?");
    glFinish();
    XImage *ours = XGetImage(display, window, 0, 0, SIDE, SIDE, 1, XYPixmap);

    XGCValues values = {.foreground = 1, .font = font->fid};
    GC gc = XCreateGC(display, window, GCForeground | GCFont, &values);
    XClearWindow(display, window);
    XDrawString(display, window, gc, 0, SIDE / 2, "Ty g?", 5);
    XImage *servers = XGetImage(display, window, 0, 0, SIDE, SIDE, 1, XYPixmap);
    REQUIRE(memcmp(ours->data, servers->data, (size_t)ours->bytes_per_line * SIDE) == 0);
}

static void test_copy_context(void)
{
    enter_window(True);
    GLXContext other = glXCreateContext(display, visual, context, True);
    glLineWidth(3);
    glPointSize(3);
    glDrawBuffer(GL_FRONT);
    glReadBuffer(GL_FRONT);
    upload_draw_and_read(SIDE, SIDE);
    glXCopyContext(display, context, other, GL_LINE_BIT);
    REQUIRE(shows_quarters(display, window, SIDE, SIDE));
    REQUIRE(glXMakeCurrent(display, window, other));
    GLint width = 0, size = 0;
    glGetIntegerv(GL_LINE_WIDTH, &width);
    glGetIntegerv(GL_POINT_SIZE, &size);
    REQUIRE(width == 3 && size == 1);
}

static void test_swap_interval(void)
{
    enter_window(True);
    unsigned interval = 0;
    glXSwapIntervalEXT(display, window, 2);
    glXQueryDrawable(display, window, GLX_SWAP_INTERVAL_EXT, &interval);
    REQUIRE(interval == 2 && glXSwapIntervalSGI(0) == GLX_BAD_VALUE);
    REQUIRE(glXSwapIntervalMESA(1) == 0 && glXGetSwapIntervalMESA() == 1);
}

static int glx_error(int number)
{
    int first = 0;
    REQUIRE(glXQueryExtension(display, &first, NULL));
    return first + number;
}

static void test_errors(void)
{
    enter_window(True);
    REQUIRE_ERROR(glx_error(BAD_DRAWABLE), glXMakeCurrent(display, window + 999, context));
    REQUIRE_ERROR(glx_error(BAD_PBUFFER), glXDestroyPbuffer(display, window));
    REQUIRE_ERROR(BadMatch, glXMakeCurrent(display, window, NULL));
    REQUIRE_ERROR(BadFont, glXUseXFont(window, 0, 1, 1));
    /* The program's own error is not lost among our requests. */
    REQUIRE_ERROR(BadWindow, (XMapWindow(display, window + 999), glViewport(0, 0, 1, 1)));
    REQUIRE_ERROR(0, glXDestroyContext(display, context));
    REQUIRE_ERROR(0, glXMakeCurrent(display, None, NULL));
    REQUIRE_ERROR(glx_error(BAD_CONTEXT), glXDestroyContext(display, context));
}

/* Xlib's own handler would end the program at any error. */
static void test_late_calls(void)
{
    enter_window(True);
    upload_draw_and_read(SIDE, SIDE);
    glXSwapBuffers(display, window);
    XDestroyWindow(display, window);
    glXSwapBuffers(display, window);
    XCloseDisplay(display);
    REQUIRE(glXGetCurrentDisplay() == NULL);
    glXUseXFont(1, 0, 1, 1);
    glDrawBuffer(GL_FRONT);
    upload_draw_and_read(SIDE, SIDE);
    glFinish();
    REQUIRE((display = XOpenDisplay(NULL)) != NULL);
    test_swap();
}

/* Calls that come before a window is first current must not settle its config. */
static void test_early_calls(void)
{
    enter_window(False);
    window = open_window(display, visual);
    glXSwapIntervalEXT(display, window, 2);
    glXSelectEvent(display, window, GLX_PBUFFER_CLOBBER_MASK);
    REQUIRE(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    upload_draw_and_read(SIDE, SIDE);
    glFinish();
    REQUIRE(shows_quarters(display, window, SIDE, SIDE) && glXGetSwapIntervalMESA() == 2);
}

static void test_wrong_drawables(void)
{
    enter_window(False);
    GLXFBConfig config = config_for(GLX_WINDOW_BIT | GLX_PIXMAP_BIT);
    REQUIRE_ERROR(BadWindow, glXCreateWindow(display, config, new_pixmap(1, visual->depth), NULL));
    REQUIRE_ERROR(BadPixmap, glXCreatePixmap(display, config, window, NULL));
    REQUIRE_ERROR(BadMatch, glXCreatePixmap(display, config, new_pixmap(1, 1), NULL));
    Window other = open_window(display, visual);
    GLXWindow wrapped = glXCreateWindow(display, config, other, NULL);
    REQUIRE_ERROR(BadAlloc, glXCreateWindow(display, config, other, NULL));
    XDestroyWindow(display, other);
    REQUIRE_ERROR(glx_error(BAD_WINDOW), glXMakeCurrent(display, wrapped, context));
    REQUIRE(glXGetCurrentDrawable() == window);
    XDestroyWindow(display, window);
    REQUIRE(glXMakeCurrent(display, window, context) && glXMakeCurrent(display, None, NULL));
    REQUIRE_ERROR(glx_error(BAD_DRAWABLE), glXMakeCurrent(display, window, context));
}

static int count_configs(const int *list)
{
    int count = -1;
    XFree(glXChooseFBConfig(display, DefaultScreen(display), list, &count));
    return count;
}

static void test_attributes(void)
{
    int list[] = {GLX_X_VISUAL_TYPE, GLX_STATIC_GRAY, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None};
    REQUIRE(count_configs(list) > 0);
    list[3] = GLX_WINDOW_BIT;
    REQUIRE(count_configs(list) == 0 && count_configs((int[]){GL_RGBA8, 1, None}) == 0);
    int no_config[] = {GLX_RENDER_TYPE, GLX_RGBA_TYPE, GLX_SCREEN, 0, None};
    REQUIRE_ERROR(BadValue, glXCreateContextAttribsARB(display, NULL, NULL, True, no_config));
    REQUIRE(glXCreateContextAttribsARB(display, NULL, NULL, True, no_config + 2) != NULL);
}

static void test_two_screens(void)
{
    enter_window(True);
    XVisualInfo *far = glXChooseVisual(display, 1, (int[]){GLX_RGBA, None});
    REQUIRE(far != NULL);
    GLXContext other = glXCreateContext(display, far, NULL, True);
    REQUIRE_ERROR(BadMatch, glXCreateContext(display, far, context, True));
    REQUIRE_ERROR(BadMatch, glXCopyContext(display, context, other, GL_LINE_BIT));
    REQUIRE_ERROR(BadMatch, glXMakeCurrent(display, window, other));
    REQUIRE_ERROR(0, glXMakeCurrent(display, open_window(display, far), other));
}

/* This and test_closed_displays expect a TEXELGL_MEMORY_LIMIT of 1M. */
static void test_no_room(void)
{
    enter_window(True);
    GLXFBConfig config = config_for(GLX_PBUFFER_BIT);
    int list[] = {GLX_LARGEST_PBUFFER, True, GLX_PBUFFER_WIDTH, 999, GLX_PBUFFER_HEIGHT, 999, None};
    REQUIRE_ERROR(BadAlloc, glXCreatePbuffer(display, config, list + 2));
    Window large = open_window(display, visual);
    XResizeWindow(display, large, 999, 999);
    REQUIRE_ERROR(BadAlloc, glXMakeCurrent(display, large, context));
    REQUIRE_ERROR(BadAlloc, glXCreateWindow(display, config, large, NULL));
    upload_draw_and_read(SIDE, SIDE);
    REQUIRE(glXMakeCurrent(display, glXCreatePbuffer(display, config, list), context));
    upload_draw_and_read(SIDE, SIDE);
}

static void *take_then_destroy(void *unused)
{
    REQUIRE_ERROR(BadAccess, glXMakeCurrent(display, window, context));
    REQUIRE_ERROR(0, glXDestroyContext(display, context));
    REQUIRE_ERROR(glx_error(BAD_CONTEXT), glXMakeCurrent(display, window, context));
    return unused;
}

static void test_destroyed_elsewhere(void)
{
    enter_window(True);
    in_another_thread(take_then_destroy);
    upload_draw_and_read(SIDE, SIDE);
    glXSwapBuffers(display, window);
    int id = 0;
    REQUIRE(glXQueryContext(display, context, GLX_FBCONFIG_ID, &id) == Success && id > 0);
    REQUIRE(shows_quarters(display, window, SIDE, SIDE) && glXMakeCurrent(display, None, NULL));
    REQUIRE_ERROR(glx_error(BAD_CONTEXT), glXMakeCurrent(display, window, context));
}

/* Each round leaves a context behind, and only one round's texture fits in the memory limit. */
static void test_closed_displays(void)
{
    for (int round = 0; round < 3; round++) {
        enter_window(True);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 400, 400, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        REQUIRE(glGetError() == GL_NO_ERROR && glXMakeCurrent(display, None, NULL));
        XCloseDisplay(display);
        REQUIRE((display = XOpenDisplay(NULL)) != NULL);
    }
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {CASE(swap),
                                             CASE(single_buffer),
                                             CASE(resize),
                                             CASE(pixmap_and_pbuffer),
                                             CASE(font),
                                             CASE(copy_context),
                                             CASE(swap_interval),
                                             CASE(errors),
                                             CASE(late_calls),
                                             CASE(early_calls),
                                             CASE(wrong_drawables),
                                             CASE(attributes),
                                             CASE(two_screens),
                                             CASE(no_room),
                                             CASE(destroyed_elsewhere),
                                             CASE(closed_displays),
                                             {0}};
    return run_case(cases, argc, argv);
}
