/*
 * Random sequences of EGL and OSMesa calls, from threads that share their handles and so destroy
 * what the others use. EGL lets a library trust its handles, so only texelgl is held to this.
 */
#include "harness/fixtures.h"
#include "tests/platforms.h"

#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>

enum { MOST_THREADS = 3, STEPS = 6000, SLOTS = 4, LARGEST_SIDE = 9, MOST_PADDING = 3 };
enum { UNSET = -12345 };
enum kind { CONTEXT, SURFACE, FENCE, OSMESA_CONTEXT, KINDS };

#define PICK(...) ((const EGLint[]){__VA_ARGS__})[below(COUNT(((const EGLint[]){__VA_ARGS__})))]

/* A slot keeps its handle when that is destroyed. */
static void *_Atomic handles[KINDS][SLOTS];
static EGLDisplay displays[2];
static EGLConfig config;
static atomic_int pictures_checked[2];

/* What a thread should have current. */
struct current {
    void *context, *draw, *read;
    bool is_osmesa;
    GLubyte *last_pixel; /* of an OSMesa buffer */
};
static _Thread_local struct current current;
static _Thread_local GLubyte *end_of_memory;

/* What each thread is sure to have. */
static struct current claims[MOST_THREADS];
static pthread_mutex_t claims_lock = PTHREAD_MUTEX_INITIALIZER;

static int below(int limit)
{
    return (int)(random_bits() % (uint32_t)limit);
}

/* Mostly one of this kind, live or not; else null, one of another kind, or an address. */
static void *handle(enum kind kind)
{
    void *odd[] = {NULL, handles[below(KINDS)][below(SLOTS)], &config};
    return below(8) ? handles[kind][below(SLOTS)] : odd[below(COUNT(odd))];
}

static EGLDisplay some_display(void)
{
    return below(12) ? displays[0] : below(2) ? displays[1] : handle(CONTEXT);
}

static EGLConfig some_config(void)
{
    return below(8) ? config : handle(SURFACE);
}

static EGLint some_attribute(void)
{
    return PICK(EGL_WIDTH, EGL_HEIGHT, EGL_CONFIG_ID, EGL_RENDER_BUFFER, EGL_SURFACE_TYPE,
                EGL_CONTEXT_MAJOR_VERSION, EGL_CONTEXT_FLAGS_KHR, EGL_SWAP_BEHAVIOR,
                EGL_MATCH_NATIVE_PIXMAP, EGL_GL_COLORSPACE, EGL_BUFFER_SIZE + below(0x70), -1);
}

static EGLint some_value(void)
{
    return PICK(0, 1, 3, 4, -1, INT_MIN, INT_MAX, EGL_NONE, EGL_GL_COLORSPACE_SRGB);
}

/* An EGL call fails exactly when it sets an error, which is then cleared by being read. */
static bool succeeded(bool result)
{
    EGLint error = egl.GetError();
    CHECK(result ? error == EGL_SUCCESS : error > EGL_SUCCESS && error < EGL_CONTEXT_LOST,
          "the result is %d and the error 0x%X", result, error);
    EXPECT_INT(egl.GetError(), EGL_SUCCESS);
    return result;
}

static void destroy(enum kind kind, void *object)
{
    EGLBoolean (*functions[])(EGLDisplay, void *) = {egl.DestroyContext, egl.DestroySurface,
                                                     egl.DestroySync};
    if (kind == OSMESA_CONTEXT)
        osmesa.DestroyContext(object);
    else
        succeeded(functions[kind](displays[0], object));
}

static void keep(enum kind kind, void *made)
{
    if (kind == OSMESA_CONTEXT ? made != NULL : succeeded(made))
        destroy(kind, atomic_exchange(&handles[kind][below(SLOTS)], made));
}

static void create(void)
{
    EGLint list[] = {EGL_WIDTH,        below(LARGEST_SIDE), EGL_HEIGHT, below(LARGEST_SIDE),
                     some_attribute(), some_value(),        EGL_NONE};
    EGLint *odd = list + 4;
    if (below(4))
        odd[0] = EGL_NONE;
    enum kind kind = below(KINDS);
    void *share = below(2) ? NULL : handle(kind);
    if (kind == CONTEXT) {
        succeeded(egl.BindAPI(EGL_OPENGL_API));
        keep(kind, egl.CreateContext(some_display(), below(2) ? NULL : some_config(), share, odd));
    } else if (kind == SURFACE) {
        keep(kind, egl.CreatePbufferSurface(some_display(), some_config(), list));
    } else if (kind == FENCE) {
        keep(kind, egl.CreateSync(some_display(), PICK(EGL_SYNC_FENCE, EGL_SYNC_FENCE, 0), NULL));
    } else {
        GLenum format = PICK(OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_COLOR_INDEX);
        keep(kind,
             osmesa.CreateContextExt(format, PICK(0, 16, 24, INT_MAX, -1), below(2), 0, share));
    }
}

static void query(void)
{
    EGLDisplay display = some_display();
    EGLint value = UNSET, attribute = some_attribute();
    EGLint wish[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, attribute, some_value(), EGL_NONE};
    EGLConfig found;
    int which = below(4);
    bool result = which == 0   ? egl.QueryContext(display, handle(CONTEXT), attribute, &value)
                  : which == 1 ? egl.QuerySurface(display, handle(SURFACE), attribute, &value)
                  : which == 2 ? egl.GetConfigAttrib(display, some_config(), attribute, &value)
                               : egl.ChooseConfig(display, wish, &found, PICK(-1, 0, 1), &value);
    EXPECT_TRUE(succeeded(result) == (value != UNSET));
}

static void act(void)
{
    EGLDisplay display = some_display();
    EGLSurface surface = below(2) ? current.draw : handle(SURFACE);
    succeeded(egl.SwapBuffers(display, surface));
    succeeded(egl.SwapInterval(display, some_value()));
    succeeded(egl.SurfaceAttrib(display, surface, some_attribute(), some_value()));
    succeeded(egl.CopyBuffers(display, surface, 1));
    succeeded(below(2) ? egl.WaitClient() : egl.WaitNative(EGL_CORE_NATIVE_ENGINE));
    succeeded(egl.ClientWaitSync(display, handle(FENCE), some_value(), EGL_FOREVER));
    succeeded(egl.WaitSync(display, handle(FENCE), below(2)));
    GLint width, height, bytes;
    void *depths;
    GLboolean has = osmesa.GetDepthBuffer(handle(OSMESA_CONTEXT), &width, &height, &bytes, &depths);
    EXPECT_TRUE(has ? depths && width <= LARGEST_SIDE && (bytes == 2 || bytes == 4) : !depths);
}

static void bind_egl(void)
{
    struct current next = {.context = handle(CONTEXT), .draw = below(6) ? handle(SURFACE) : NULL};
    next.read = below(6) ? next.draw : handle(SURFACE);
    if (succeeded(egl.MakeCurrent(some_display(), next.draw, next.read, next.context)) &&
        (next.context || !current.is_osmesa))
        current = next;
}

/* The buffer ends at a guard page, and its rows are described only once it is current. */
static void bind_osmesa(void)
{
    /* Few sizes, so that a new buffer often has the size of the last. */
    int width = PICK(0, 2, LARGEST_SIDE, LARGEST_SIDE),
        height = PICK(1, LARGEST_SIDE, LARGEST_SIDE);
    int length = width + below(2 * MOST_PADDING + 1) - MOST_PADDING;
    length = length > 0 ? length : width;
    GLubyte *buffer = end_of_memory - 4 * (length * (height - 1) + width) - below(2);
    void *context = handle(OSMESA_CONTEXT);
    if (!osmesa.MakeCurrent(context, buffer, below(8) ? GL_UNSIGNED_BYTE : GL_INT, width, height))
        return;
    osmesa.PixelStore(OSMESA_ROW_LENGTH, length);
    osmesa.PixelStore(OSMESA_Y_UP, below(2));
    current = (struct current){context, .is_osmesa = true, .last_pixel = end_of_memory - 4};
}

static void release(void)
{
    bool is_osmesa = below(2);
    EXPECT_TRUE(is_osmesa ? osmesa.MakeCurrent(NULL, NULL, 0, 0, 0) : egl.ReleaseThread());
    if (is_osmesa == current.is_osmesa)
        current = (struct current){0};
}

static void destroy_something(void)
{
    enum kind kind = below(KINDS);
    if (below(30))
        destroy(kind, handle(kind));
    else
        EXPECT_TRUE(egl.Terminate(displays[0]) && egl.Initialize(displays[0], NULL, NULL));
}

static void draw(void)
{
    if (!current.context)
        return;
    gl.End();
    GLint side[2] = {0, 0};
    GLubyte grey = (GLubyte)below(256), pixel[4] = {0};
    gl.ClearColor(grey / 255.f, grey / 255.f, grey / 255.f, grey / 255.f);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    gl.Finish();
    void *buffer;
    if (current.is_osmesa && osmesa.GetColorBuffer(current.context, side, side, side, &buffer)) {
        EXPECT_TRUE(pixel[0] == grey && current.last_pixel[1] == grey);
        pictures_checked[1]++;
    } else if (current.draw && current.draw == current.read &&
               egl.QuerySurface(displays[0], current.draw, EGL_WIDTH, side) && side[0] > 0 &&
               egl.QuerySurface(displays[0], current.draw, EGL_HEIGHT, side + 1) && side[1] > 0) {
        EXPECT_INT(pixel[3], grey);
        pictures_checked[0]++;
    }
    /* Leaves a texture to be freed, a primitive that waits, and sometimes an open one. */
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    gl.Rectf(-1, -1, 1, 1);
    if (below(2)) {
        gl.Begin(GL_TRIANGLE_FAN);
        for (int corner = 0; corner < 3; corner++)
            gl.Vertex2f((GLfloat)(corner % 2), (GLfloat)(corner / 2));
    }
}

/* No two threads have one context, or one surface. */
static void claim(int thread, struct current own)
{
    pthread_mutex_lock(&claims_lock);
    claims[thread] = (struct current){0};
    for (struct current *other = claims; own.context && other < claims + MOST_THREADS; other++) {
        EXPECT_TRUE(other->context != own.context);
        EXPECT_TRUE(!own.draw || (other->draw != own.draw && other->read != own.draw));
    }
    claims[thread] = own;
    pthread_mutex_unlock(&claims_lock);
}

static void make_calls(int thread)
{
    static void (*const steps[])(void) = {create,  create,   create,   query,
                                          act,     bind_egl, bind_egl, bind_osmesa,
                                          release, draw,     draw,     destroy_something};
    enum { ROOM = 4 * (LARGEST_SIDE + MOST_PADDING) * LARGEST_SIDE + 1 };
    end_of_memory = (GLubyte *)before_guard_page(ROOM) + ROOM;
    for (int step = 0; step < STEPS; step++) {
        describe("thread %d, step %d", thread, step);
        claim(thread, (struct current){0});
        steps[below(COUNT(steps))]();
        /* OSMesa alone releases a context that its own thread destroys. */
        if (current.is_osmesa && !osmesa.GetCurrentContext())
            current = (struct current){0};
        claim(thread, current);
        EXPECT_TRUE(osmesa.GetCurrentContext() == (current.is_osmesa ? current.context : NULL));
        EXPECT_TRUE(egl.GetCurrentContext() == (current.is_osmesa ? NULL : current.context));
        EXPECT_TRUE(egl.GetCurrentSurface(EGL_DRAW) == current.draw);
        EXPECT_TRUE(egl.GetCurrentSurface(EGL_READ) == current.read);
    }
    claim(thread, (struct current){0});
}

static const struct crowd {
    const char *name;
    int threads;
} crowds[] = {{"one thread", 1}, {"three threads", MOST_THREADS}, {0}};

TEST_EACH(random_calls, NO_CONTEXT | TEXELGL, crowd, row, crowds,
          "Any calls leave what is current as they say, write only their outputs, and leak nothing")
{
    load_osmesa();
    void *device = NULL;
    egl.QueryDevicesEXT(1, &device, &(EGLint){0});
    displays[0] = open_display();
    displays[1] = egl.GetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL);
    egl.Initialize(displays[1], NULL, NULL);
    config = pbuffer_config();
    capture_stderr();
    run_threads(row->threads, make_calls);

    egl.Terminate(displays[0]);
    egl.Terminate(displays[1]);
    for (int slot = 0; slot < SLOTS; slot++)
        osmesa.DestroyContext(handles[OSMESA_CONTEXT][slot]);
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
    CHECK(!*captured_stderr(), "the library printed: %s", captured_stderr());
    CHECK(pictures_checked[0] > 50 && pictures_checked[1] > 50, "only %d and %d pictures",
          pictures_checked[0], pictures_checked[1]);
}
