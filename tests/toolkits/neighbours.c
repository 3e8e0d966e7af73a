/*
 * Drawing while another thread of the program uses the same display in its own way. The argument
 * names the case. With -DXCB, the program has the display's XCB connection too, as Qt does.
 */
#include <GL/glx.h>
#include <stdatomic.h>
#include <unistd.h>
#ifdef XCB
#include <X11/Xlib-xcb.h>
#endif

#include "cases.h"

enum { ROUNDS = 100 };

static atomic_int is_done, errors_made, errors_seen;
static Window mailbox;
static XVisualInfo *visual;
static GLXContext context;

static Window enter_new_window(void)
{
    if (!context) {
        int list[] = {GLX_RGBA, GLX_DOUBLEBUFFER, None};
        REQUIRE((visual = glXChooseVisual(display, DefaultScreen(display), list)) != NULL);
        context = glXCreateContext(display, visual, NULL, True);
    }
    Window window = open_window(display, visual);
    REQUIRE(glXMakeCurrent(display, window, context));
    return window;
}

/* A correct program, for which libGL has to ask about windows that are gone. */
static void draw_beside(void *(*neighbour)(void *))
{
    mailbox = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, neighbour, NULL) == 0);
    for (int round = 0; round < ROUNDS; round++) {
        Window window = enter_new_window();
        upload_draw_and_read(SIDE, SIDE);
        glXSwapBuffers(display, window);
        REQUIRE(shows_quarters(display, window, SIDE, SIDE));
        XDestroyWindow(display, window);
        glXSwapBuffers(display, window);
    }
    is_done = 1;
    XSendEvent(display, mailbox, False, 0, &(XEvent){.xclient = {ClientMessage, .format = 8}});
    XFlush(display);
    REQUIRE(pthread_join(thread, NULL) == 0);
    XSync(display, False);
}

static void *wait_for_events(void *unused)
{
    for (XEvent event = {0}; event.type != ClientMessage;)
        XNextEvent(display, &event);
    return unused;
}

/* Xlib's own handler would end the program at any error. */
static void test_events(void)
{
    draw_beside(wait_for_events);
}

static int count_error(Display *source, XErrorEvent *event)
{
    REQUIRE(source == display && event->error_code == BadWindow && event->resourceid == None);
    errors_seen++;
    return 0;
}

static void *make_errors(void *unused)
{
    for (; !is_done; errors_made++) {
        XMapWindow(display, None);
        XSync(display, False);
    }
    return unused;
}

/* The handler gets all of the program's errors, and none of libGL's. */
static void test_errors(void)
{
    XSetErrorHandler(count_error);
    draw_beside(make_errors);
    REQUIRE(errors_made > 0 && errors_seen == errors_made);
}

/* Each call takes the socket from the library that made the other. */
static void *make_requests(void *unused)
{
    while (!is_done) {
        XNoOp(display);
#ifdef XCB
        xcb_no_operation(XGetXCBConnection(display));
#endif
    }
    return unused;
}

static void test_requests(void)
{
    draw_beside(make_requests);
}

static int end_well(Display *source)
{
    _exit(source != display);
}

/* What a window manager does to a program that has not asked for WM_DELETE_WINDOW. */
static void test_killed(void)
{
    Window window = enter_new_window();
    XSetIOErrorHandler(end_well);
    Display *manager = XOpenDisplay(NULL);
    XKillClient(manager, window);
    XSync(manager, False);
    glXSwapBuffers(display, window);
    REQUIRE(!"Xlib has heard of the broken connection");
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {
        CASE(events), CASE(errors), CASE(requests), CASE(killed), {0}};
    return run_case(cases, argc, argv);
}
