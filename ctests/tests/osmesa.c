/* OSMesa. For a libGL without it, these test the system's libOSMesa. */
#include "harness/canvas.h"
#include "harness/fixtures.h"
#include "tests/platforms.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

enum { WIDTH = 4, HEIGHT = 3 };

static OSMesaContext enter(GLenum format, GLenum type, void *buffer)
{
    load_osmesa();
    OSMesaContext context = osmesa.CreateContext(format, NULL);
    REQUIRE(context && osmesa.MakeCurrent(context, buffer, type, WIDTH, HEIGHT), "no context");
    return context;
}

static void fill(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    gl.ClearColor(red, green, blue, alpha);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.Finish();
}

static GLint state(GLint pname)
{
    GLint value = -1;
    osmesa.GetIntegerv(pname, &value);
    return value;
}

static const struct format {
    const char *name;
    GLenum format, type;
    size_t bytes;
    const void *pixel; /* of the colour (1, 0, 0.2, 0.6) */
} formats[] = {
    {NAMED(OSMESA_RGBA), GL_UNSIGNED_BYTE, 4, (const GLubyte[]){255, 0, 51, 153}},
    {NAMED(OSMESA_BGRA), GL_UNSIGNED_BYTE, 4, (const GLubyte[]){51, 0, 255, 153}},
    {NAMED(OSMESA_ARGB), GL_UNSIGNED_BYTE, 4, (const GLubyte[]){153, 255, 0, 51}},
    {NAMED(OSMESA_RGB), GL_UNSIGNED_BYTE, 3, (const GLubyte[]){255, 0, 51}},
    {NAMED(OSMESA_BGR), GL_UNSIGNED_BYTE, 3, (const GLubyte[]){51, 0, 255}},
    {NAMED(OSMESA_RGB_565), GL_UNSIGNED_SHORT_5_6_5, 2, (const GLushort[]){31 << 11 | 6}},
    {"shorts", OSMESA_RGBA, GL_UNSIGNED_SHORT, 8, (const GLushort[]){65535, 0, 13107, 39321}},
    {"floats", OSMESA_RGBA, GL_FLOAT, 16, (const GLfloat[]){1, 0, 0.2f, 0.6f}},
    {0},
};

TEST_EACH(formats, NO_CONTEXT, format, row, formats, "After glFinish the buffer has the picture")
{
    char *buffer = before_guard_page(WIDTH * HEIGHT * row->bytes);
    OSMesaContext context = enter(row->format, row->type, buffer);
    gl.Disable(GL_DITHER);
    fill(1, 0, 0.2f, 0.6f);
    for (size_t i = 0; i < WIDTH * HEIGHT; i++)
        EXPECT_BYTES(buffer + i * row->bytes, row->pixel, row->bytes);
    EXPECT_INT(state(OSMESA_FORMAT), row->format);
    EXPECT_INT(state(OSMESA_TYPE), row->type);
    GLint width = 0, height = 0, format = 0;
    void *found = NULL;
    EXPECT_TRUE(osmesa.GetColorBuffer(context, &width, &height, &format, &found));
    EXPECT_TRUE(width == WIDTH && height == HEIGHT && (GLenum)format == row->format &&
                found == buffer);
}

TEST(rows, NO_CONTEXT, "Rows may be longer than the picture, and run either way")
{
    enum { LENGTH = WIDTH + 2 };
    for (int y_up = 0; y_up < 2; y_up++) {
        GLubyte(*rows)[LENGTH][4] = scratch(HEIGHT * sizeof *rows);
        enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, rows);
        osmesa.PixelStore(OSMESA_ROW_LENGTH, LENGTH);
        osmesa.PixelStore(OSMESA_Y_UP, y_up);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Rectf(-1, -1, 1, -0.4f);
        gl.Finish();
        for (int y = 0; y < HEIGHT; y++) {
            EXPECT_INT(rows[y][WIDTH - 1][0], y == (y_up ? 0 : HEIGHT - 1) ? 255 : 0);
            EXPECT_INT(rows[y][WIDTH][0], UNTOUCHED);
        }
        EXPECT_INT(state(OSMESA_ROW_LENGTH), LENGTH);
        EXPECT_INT(state(OSMESA_Y_UP), y_up);
    }
}

TEST(depths, NO_CONTEXT, "The depth buffer has 16 bits, or 24 at the low end of a word")
{
    load_osmesa();
    for (int bits = 16; bits <= 24; bits += 8) {
        OSMesaContext context = osmesa.CreateContextExt(OSMESA_RGBA, bits, bits - 16, 0, NULL);
        REQUIRE(osmesa.MakeCurrent(context, scratch(4 * WIDTH * HEIGHT), GL_UNSIGNED_BYTE, WIDTH,
                                   HEIGHT),
                "not current");
        EXPECT_INT(get_integer(GL_DEPTH_BITS), bits);
        gl.ClearDepth(0.25);
        fill(0, 0, 0, 0);
        GLint width = 0, height = 0, bytes = 0;
        void *depths = NULL;
        REQUIRE(osmesa.GetDepthBuffer(context, &width, &height, &bytes, &depths), "no depths");
        EXPECT_TRUE(width == WIDTH && height == HEIGHT && bytes == (bits == 16 ? 2 : 4));
        enum { LAST = WIDTH * HEIGHT - 1 };
        GLuint depth =
            bits == 16 ? ((GLushort *)depths)[LAST] : ((GLuint *)depths)[LAST] & 0xFFFFFF;
        EXPECT_NEAR(depth, 1 << (bits - 2), 1);
    }
}

TEST(resizing, NO_CONTEXT, "A context takes another buffer, and leaves the old one alone")
{
    GLubyte *small = scratch(4 * WIDTH * HEIGHT), *large = before_guard_page(4 * 9 * 7);
    OSMesaContext context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, small);
    fill(0, 0, 0, 0);
    EXPECT_TRUE(osmesa.MakeCurrent(context, large, GL_UNSIGNED_BYTE, 9, 7));
    fill(1, 1, 1, 1);
    EXPECT_TRUE(state(OSMESA_WIDTH) == 9 && state(OSMESA_HEIGHT) == 7);
    EXPECT_INT(large[4 * 9 * 7 - 1], 255);
    EXPECT_INT(small[0], 0);
}

TEST(contexts, NO_CONTEXT, "Contexts share objects, take attributes, and are released")
{
    void *buffer = scratch(4 * WIDTH * HEIGHT);
    OSMesaContext first = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, buffer);
    gl.BindTexture(GL_TEXTURE_2D, 5);
    static const int core[] = {OSMESA_PROFILE,
                               OSMESA_CORE_PROFILE,
                               OSMESA_CONTEXT_MAJOR_VERSION,
                               3,
                               OSMESA_CONTEXT_MINOR_VERSION,
                               3,
                               0};
    OSMesaContext second = osmesa.CreateContextAttribs(core, first);
    EXPECT_TRUE(osmesa.MakeCurrent(second, buffer, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    EXPECT_TRUE(osmesa.GetCurrentContext() == second && is_core() && gl.IsTexture(5));
    EXPECT_TRUE(!osmesa.CreateContextAttribs((const int[]){0x7777, 1, 0}, NULL));
    EXPECT_TRUE(!osmesa.MakeCurrent(second, NULL, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    EXPECT_TRUE(!osmesa.MakeCurrent(second, buffer, GL_UNSIGNED_BYTE, 0, HEIGHT));
    EXPECT_TRUE(osmesa.MakeCurrent(NULL, NULL, 0, 0, 0) && !osmesa.GetCurrentContext());
    osmesa.DestroyContext(second);
    osmesa.DestroyContext(first);
}

TEST(float_colours, NO_CONTEXT, "A buffer of floats holds colours past 1 unless they are clamped")
{
    GLfloat *buffer = scratch(16 * WIDTH * HEIGHT);
    enter(OSMESA_RGBA, GL_FLOAT, buffer);
    fill(3, 0, 0, 0);
    EXPECT_NEAR(buffer[0], 3, 0);
    osmesa.ColorClamp(GL_TRUE);
    EXPECT_INT(get_integer(GL_CLAMP_FRAGMENT_COLOR), GL_TRUE);
}

TEST(first_contents, NO_CONTEXT | TEXELGL, "Drawing goes over what the buffer holds")
{
    GLubyte *buffer = scratch(4 * WIDTH * HEIGHT);
    enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, buffer);
    gl.Rectf(-1, -1, 0, 1);
    gl.Flush();
    EXPECT_INT(buffer[0], 255);
    EXPECT_INT(buffer[4 * (WIDTH - 1)], UNTOUCHED);
}

TEST(freed_buffer, NO_CONTEXT | TEXELGL,
     "Only a flush or a release writes, since buffers get freed early")
{
    GLubyte *buffers[2] = {scratch(4 * WIDTH * HEIGHT), scratch(4 * WIDTH * HEIGHT)};
    OSMesaContext context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, buffers[0]);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    osmesa.MakeCurrent(context, buffers[1], GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    EXPECT_INT(buffers[0][0], UNTOUCHED);

    fill(1, 1, 1, 1);
    EXPECT_PIXEL(0, 0, 0xFFFFFFFF, 0);
    buffers[1][0] = UNTOUCHED;
    osmesa.MakeCurrent(NULL, NULL, 0, 0, 0);
    osmesa.MakeCurrent(context, buffers[1], GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    osmesa.DestroyContext(context);
    EXPECT_INT(buffers[1][0], UNTOUCHED);
    EXPECT_TRUE(!osmesa.MakeCurrent(context, buffers[1], GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
}

TEST(rows_of_a_new_buffer, NO_CONTEXT,
     "A new buffer is not touched before the program has said how its rows lie")
{
    enum { LONG = 64 };
    OSMesaContext context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, scratch(4 * LONG * HEIGHT));
    osmesa.PixelStore(OSMESA_ROW_LENGTH, LONG);
    fill(0, 0, 0, 0);
    GLubyte *tight = before_guard_page(4 * WIDTH * HEIGHT);
    EXPECT_TRUE(osmesa.MakeCurrent(context, tight, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    osmesa.PixelStore(OSMESA_ROW_LENGTH, 0);
    fill(1, 1, 1, 1);
    EXPECT_INT(tight[4 * WIDTH * HEIGHT - 1], 255);
}

TEST(order_of_a_new_buffer, NO_CONTEXT | TEXELGL,
     "What a new buffer holds is read in the order that is set after it is made current")
{
    OSMesaContext context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, scratch(4 * WIDTH * HEIGHT));
    fill(0, 0, 0, 0);
    GLubyte *picture = random_bytes(4 * WIDTH * HEIGHT), pixel[4];
    osmesa.MakeCurrent(context, picture, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    osmesa.PixelStore(OSMESA_Y_UP, 0);
    gl.ReadPixels(0, HEIGHT - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    EXPECT_BYTES(pixel, picture, 4);
}

TEST(no_room, UNLOADED | TEXELGL, "A size that cannot be had fails, and the old buffer stays")
{
    setenv("TEXELGL_MEMORY_LIMIT", "1M", 1);
    load_library();
    GLubyte *small = scratch(4 * WIDTH * HEIGHT), *large = scratch(4 << 20);
    OSMesaContext context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, small);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    EXPECT_TRUE(!osmesa.MakeCurrent(context, large, GL_UNSIGNED_BYTE, 1024, 1024));
    EXPECT_OK(gl.Finish());
    EXPECT_TRUE(state(OSMESA_WIDTH) == WIDTH && small[0] == 0);
    /* Each of these fits only in the room of the one before. */
    for (int side = 300; side < 303; side++) {
        EXPECT_TRUE(osmesa.MakeCurrent(context, large, GL_UNSIGNED_BYTE, side, side));
        EXPECT_OK(fill(1, 1, 1, 1));
    }
}

TEST(other_waits, NO_CONTEXT | TEXELGL, "The waits of EGL and GLX leave an OSMesa buffer alone")
{
    GLubyte *buffer = scratch(4 * WIDTH * HEIGHT);
    enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, buffer);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    EXPECT_TRUE(egl.WaitClient());
    exported_function("glXWaitGL")();
    EXPECT_INT(buffer[0], UNTOUCHED);
}

static OSMesaContext main_context;

static void take_then_destroy(int thread)
{
    (void)thread;
    EXPECT_TRUE(!osmesa.MakeCurrent(main_context, scratch(4), GL_UNSIGNED_BYTE, 1, 1));
    osmesa.DestroyContext(main_context);
}

TEST(destroyed_elsewhere, NO_CONTEXT | TEXELGL,
     "A context that another thread destroys goes on working, but gives up its buffer")
{
    GLubyte *buffer = scratch(4 * WIDTH * HEIGHT), pixel[4] = {0};
    main_context = enter(OSMESA_RGBA, GL_UNSIGNED_BYTE, buffer);
    run_threads(1, take_then_destroy);
    EXPECT_OK(fill(1, 1, 1, 1));
    gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    EXPECT_TRUE(osmesa.MakeCurrent(NULL, NULL, 0, 0, 0));
    EXPECT_TRUE(pixel[0] == 255 && buffer[0] == UNTOUCHED);
    EXPECT_TRUE(!osmesa.MakeCurrent(main_context, buffer, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
}

enum { DOOMED_CONTEXTS = 2000 };
static _Atomic OSMesaContext doomed;
static atomic_bool is_over;

static bool has_buffer(OSMesaContext context)
{
    GLint number;
    void *address;
    return osmesa.GetColorBuffer(context, &number, &number, &number, &address);
}

static void draw_until_destroyed(void)
{
    GLubyte buffer[4];
    OSMesaContext context = osmesa.CreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL);
    EXPECT_TRUE(osmesa.MakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 1, 1));
    fill(1, 1, 1, 1);
    doomed = context;
    while (buffer[0] = 0, gl.Clear(GL_COLOR_BUFFER_BIT), has_buffer(context)) {
        EXPECT_INT(buffer[0], 255);
        sched_yield();
    }
    EXPECT_TRUE(osmesa.MakeCurrent(NULL, NULL, 0, 0, 0));
}

/* Threads that only look handles up make the destroyer wait between its steps. */
static void draw_destroy_or_ask(int thread)
{
    if (thread == 0) {
        for (int round = 0; round < DOOMED_CONTEXTS; round++)
            draw_until_destroyed();
        is_over = true;
    }
    for (int round = 1; !is_over; round++) {
        if (thread == 1)
            osmesa.DestroyContext(atomic_exchange(&doomed, NULL));
        else
            EXPECT_TRUE(!has_buffer(NULL));
        if (round % 100 == 0)
            sched_yield();
    }
}

TEST(destroyed_amid_drawing, NO_CONTEXT | TEXELGL,
     "While OSMesaGetColorBuffer gives the buffer, that holds the picture")
{
    load_osmesa();
    run_threads(6, draw_destroy_or_ask);
}
