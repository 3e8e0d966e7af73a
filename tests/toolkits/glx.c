/* GLX without a toolkit. The argument names the case. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "window.h"

static Display *display;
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
    static const int sizes[][2] = {{SIDE, SIDE}, {201, 99}, {7, 30}};
    for (int i = 0; i < 3; i++) {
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
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), SIDE, SIDE, depth);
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
}

static void test_font(void)
{
    enter_window(False);
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    REQUIRE(font != NULL);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 100);
    glXUseXFont(font->fid, ' ', 96, ' ');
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
    glXCopyContext(display, context, other, GL_LINE_BIT);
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

static int last_error;

static int note_error(Display *source, XErrorEvent *event)
{
    last_error = source == display ? event->error_code : -1;
    return 0;
}

#define REQUIRE_ERROR(code, call)                                                                  \
    (last_error = 0, (void)(call), XSync(display, False), REQUIRE(last_error == (code)))

static void test_errors(void)
{
    enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_PBUFFER = 10 };
    int first = 0;
    REQUIRE(glXQueryExtension(display, &first, NULL));
    enter_window(True);
    XSetErrorHandler(note_error);
    REQUIRE_ERROR(first + BAD_DRAWABLE, glXMakeCurrent(display, window + 999, context));
    REQUIRE_ERROR(first + BAD_PBUFFER, glXDestroyPbuffer(display, window));
    REQUIRE_ERROR(BadMatch, glXMakeCurrent(display, window, NULL));
    REQUIRE_ERROR(BadFont, glXUseXFont(window, 0, 1, 1));
    /* The program's own error is not lost among our requests. */
    REQUIRE_ERROR(BadWindow, (XMapWindow(display, window + 999), glViewport(0, 0, 1, 1)));
    REQUIRE_ERROR(0, glXDestroyContext(display, context));
    REQUIRE_ERROR(0, glXMakeCurrent(display, None, NULL));
    REQUIRE_ERROR(first + BAD_CONTEXT, glXDestroyContext(display, context));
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
    glDrawBuffer(GL_FRONT);
    upload_draw_and_read(SIDE, SIDE);
    glFinish();
    REQUIRE((display = XOpenDisplay(NULL)) != NULL);
    test_swap();
}

int main(int argc, char **argv)
{
#define CASE(name)                                                                                 \
    {                                                                                              \
#name, test_##name                                                                         \
    }
    static const struct {
        const char *name;
        void (*run)(void);
    } cases[] = {
        CASE(swap),         CASE(single_buffer), CASE(resize), CASE(pixmap_and_pbuffer), CASE(font),
        CASE(copy_context), CASE(swap_interval), CASE(errors), CASE(late_calls)};
    REQUIRE(argc == 2 && (display = XOpenDisplay(NULL)));
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        if (strcmp(cases[i].name, argv[1]) == 0)
            return cases[i].run(), EXIT_SUCCESS;
    return EXIT_FAILURE;
}
