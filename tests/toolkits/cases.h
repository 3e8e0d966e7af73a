/* For a program whose argument names the case to run on the display, and that sees X errors. */
#ifndef TOOLKITS_CASES_H
#define TOOLKITS_CASES_H

#include "window.h"

#include <pthread.h>

static Display *display;
static int last_error;

struct test_case {
    const char *name;
    void (*run)(void);
};

/* clang-format off */
#define CASE(name) {#name, test_##name}
/* clang-format on */

/* The table ends with zeros. */
static inline int run_case(const struct test_case *cases, int argc, char **argv)
{
    REQUIRE(argc == 2 && XInitThreads() && (display = XOpenDisplay(NULL)));
    while (cases->name && strcmp(cases->name, argv[1]) != 0)
        cases++;
    REQUIRE(cases->name != NULL);
    cases->run();
    return EXIT_SUCCESS;
}

static inline int note_error(Display *source, XErrorEvent *event)
{
    last_error = source == display ? event->error_code : -1;
    return 0;
}

/* The call must raise this X error, or none for 0. */
#define REQUIRE_ERROR(code, call)                                                                  \
    (XSetErrorHandler(note_error), last_error = 0, (void)(call), XSync(display, False),            \
     REQUIRE(last_error == (code)), (void)XSetErrorHandler(NULL))

static inline void in_another_thread(void *(*body)(void *))
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, body, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

static inline Pixmap new_pixmap(int width, int depth)
{
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, SIDE, depth);
    XSync(display, False);
    return pixmap;
}

/* Has the server paint a pixmap white, after which GL must read that. */
static inline void whiten(Pixmap pixmap)
{
    GC gc = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = ~0ul});
    XFillRectangle(display, pixmap, gc, 0, 0, SIDE, SIDE);
    XSync(display, False);
}

static inline void require_white(void)
{
    GLubyte pixel[4] = {0};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    REQUIRE(memcmp(pixel, TEXELS[3], 3) == 0);
}

#endif
