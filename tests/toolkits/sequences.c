/*
 * Random sequences of GLX, EGL and Xlib calls, from threads that share their handles and sometimes
 * lock the display around a call. The argument names the case.
 */
#include <EGL/egl.h>
#include <GL/glx.h>
#include <stdatomic.h>
#include <stdint.h>

#include "cases.h"

enum { MOST_THREADS = 3, STEPS = 3000, SLOTS = 3, LARGEST_SIDE = 12 };
enum kind { WINDOW, PIXMAP, GLX_DRAWABLE, GLX_CONTEXT, SURFACE_OF_EGL, CONTEXT_OF_EGL, KINDS };

/* A slot keeps its handle when that is destroyed. */
static _Atomic uintptr_t handles[KINDS][SLOTS];
static GLXFBConfig *configs;
static int config_count;
static EGLDisplay egl;
static EGLConfig egl_config;
static atomic_int bindings_made[2];

static _Thread_local uint64_t random_state;
/* What this thread should have current. */
static _Thread_local void *glx_context, *egl_context;

static int below(int limit)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (int)((random_state >> 33) % (uint64_t)limit);
}

/* Mostly one of this kind, live or not; else none, or one of another kind. */
static uintptr_t id(enum kind kind)
{
    return below(8) ? handles[kind][below(SLOTS)] : below(2) ? 0 : handles[below(KINDS)][0];
}

static void *pointer(enum kind kind)
{
    return (void *)id(kind);
}

static GLXDrawable some_drawable(void)
{
    return id(below(2) ? WINDOW : GLX_DRAWABLE);
}

static void destroy(enum kind kind, uintptr_t object)
{
    if (kind == WINDOW) {
        XDestroyWindow(display, object);
    } else if (kind == PIXMAP) {
        XFreePixmap(display, object);
    } else if (kind == GLX_DRAWABLE) {
        glXDestroyWindow(display, object);
        glXDestroyPixmap(display, object);
        glXDestroyPbuffer(display, object);
    } else if (kind == GLX_CONTEXT) {
        glXDestroyContext(display, (GLXContext)object);
    } else {
        (kind == SURFACE_OF_EGL ? eglDestroySurface : eglDestroyContext)(egl, (void *)object);
    }
}

static uintptr_t make(enum kind kind)
{
    GLXFBConfig config = below(10) ? configs[below(config_count)] : pointer(GLX_CONTEXT);
    Window root = DefaultRootWindow(display);
    int side = below(LARGEST_SIDE), which = below(3);
    int size[] = {GLX_PBUFFER_WIDTH, side, GLX_PBUFFER_HEIGHT, below(LARGEST_SIDE) - 1, None};
    switch (kind) {
    case WINDOW: return XCreateSimpleWindow(display, root, 0, 0, side + 1, side + 1, 0, 0, 0);
    case PIXMAP:
        return XCreatePixmap(display, root, side + 1, 1, below(8) ? DefaultDepth(display, 0) : 1);
    case GLX_DRAWABLE:
        return which == 0   ? glXCreateWindow(display, config, id(WINDOW), NULL)
               : which == 1 ? glXCreatePixmap(display, config, id(PIXMAP), NULL)
                            : glXCreatePbuffer(display, config, size);
    case GLX_CONTEXT:
        return (uintptr_t)glXCreateNewContext(display, config, GLX_RGBA_TYPE,
                                              which ? NULL : pointer(GLX_CONTEXT), True);
    case SURFACE_OF_EGL:
        return (uintptr_t)(which ? eglCreateWindowSurface(egl, egl_config, id(WINDOW), NULL)
                                 : eglCreatePixmapSurface(egl, egl_config, id(PIXMAP), NULL));
    default: return (uintptr_t)eglCreateContext(egl, egl_config, NULL, NULL);
    }
}

static void create(void)
{
    enum kind kind = below(KINDS);
    uintptr_t made = make(kind);
    if (made)
        destroy(kind, atomic_exchange(&handles[kind][below(SLOTS)], made));
}

static void disturb(void)
{
    enum kind kind = below(KINDS);
    if (below(2))
        XResizeWindow(display, id(WINDOW), 1 + below(LARGEST_SIDE), 1 + below(LARGEST_SIDE));
    else if (below(20))
        destroy(kind, id(kind));
    else
        REQUIRE(eglTerminate(egl) && eglInitialize(egl, NULL, NULL));
}

static void bind_glx(void)
{
    GLXDrawable draw = some_drawable(), read = below(4) ? draw : some_drawable();
    GLXContext context = pointer(GLX_CONTEXT);
    if (!glXMakeContextCurrent(display, draw, read, context))
        return;
    REQUIRE(glXGetCurrentDrawable() == draw && glXGetCurrentReadDrawable() == read);
    if ((glx_context = context))
        egl_context = NULL, bindings_made[0]++;
}

static void bind_egl(void)
{
    EGLSurface surface = pointer(SURFACE_OF_EGL);
    EGLContext context = pointer(CONTEXT_OF_EGL);
    if (eglMakeCurrent(egl, surface, surface, context) && (egl_context = context))
        glx_context = NULL, bindings_made[1]++;
}

static void draw(void)
{
    if (!glx_context && !egl_context)
        return;
    glViewport(0, 0, LARGEST_SIDE, LARGEST_SIDE);
    glDrawBuffer(below(2) ? GL_FRONT : GL_FRONT_AND_BACK);
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
    if (below(2))
        glFlush();
}

static void post(void)
{
    glXSwapBuffers(display, below(2) ? glXGetCurrentDrawable() : some_drawable());
    (below(2) ? glXWaitX : glXWaitGL)();
    eglSwapBuffers(egl, eglGetCurrentSurface(EGL_DRAW));
    eglCopyBuffers(egl, eglGetCurrentSurface(EGL_DRAW), id(PIXMAP));
    eglWaitNative(EGL_CORE_NATIVE_ENGINE);
}

static void query(void)
{
    unsigned width = 0;
    EGLint height = 0;
    glXQueryDrawable(display, some_drawable(), GLX_WIDTH, &width);
    eglQuerySurface(egl, pointer(SURFACE_OF_EGL), EGL_HEIGHT, &height);
    REQUIRE(width <= LARGEST_SIDE && height <= LARGEST_SIDE);
    glXSelectEvent(display, some_drawable(), 0);
    glXCopyContext(display, pointer(GLX_CONTEXT), pointer(GLX_CONTEXT), GL_ALL_ATTRIB_BITS);
}

static void *make_calls(void *seed)
{
    static void (*const steps[])(void) = {create,   create, create, disturb, bind_glx,
                                          bind_egl, draw,   draw,   post,    query};
    random_state = (uintptr_t)seed;
    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    for (int step = 0; step < STEPS; step++) {
        int is_locked = below(3) == 0;
        if (is_locked)
            XLockDisplay(display);
        steps[below(sizeof steps / sizeof *steps)]();
        if (is_locked)
            XUnlockDisplay(display);
        else if (below(4) == 0)
            XSync(display, False);
        REQUIRE(glXGetCurrentContext() == glx_context && eglGetCurrentContext() == egl_context);
    }
    return NULL;
}

static int ignore_error(Display *source, XErrorEvent *event)
{
    (void)source, (void)event;
    return 0;
}

static void run_threads(uintptr_t count)
{
    XSetErrorHandler(ignore_error);
    /* The first bitmap has Xlib wait for replies, which under the lock can hang it with no GL. */
    XFreePixmap(display, new_pixmap(1, 1));
    configs = glXGetFBConfigs(display, 0, &config_count);
    REQUIRE(config_count > 0 && eglInitialize(egl = eglGetDisplay(display), NULL, NULL));
    REQUIRE(eglGetConfigs(egl, &egl_config, 1, &(EGLint){0}));
    pthread_t threads[MOST_THREADS];
    for (uintptr_t i = 0; i < count; i++)
        REQUIRE(pthread_create(&threads[i], NULL, make_calls, (void *)(count + i)) == 0);
    for (uintptr_t i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
    REQUIRE(bindings_made[0] > 20 && bindings_made[1] > 20);
    XCloseDisplay(display);
    REQUIRE(eglTerminate(egl));
}

static void test_one_thread(void)
{
    run_threads(1);
}

static void test_three_threads(void)
{
    run_threads(MOST_THREADS);
}

int main(int argc, char **argv)
{
    static const struct test_case cases[] = {CASE(one_thread), CASE(three_threads), {0}};
    return run_case(cases, argc, argv);
}
