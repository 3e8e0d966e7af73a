/* Living in someone else's process: its stacks, its stderr, its cancellations, its jumps and its
 * limits. */
#include "harness/canvas.h"
#include "model/images.h"

#include <errno.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

enum { KIB = 1024, USUAL_STACK = 1024 * KIB };

static void *upload_through_stages(void *unused)
{
    static const GLfloat tap[] = {1, 1, 1, 1};
    pack_tightly();
    gl.PixelTransferi(GL_MAP_COLOR, GL_TRUE);
    gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 1, 1, GL_RGBA, GL_FLOAT, tap);
    gl.Enable(GL_CONVOLUTION_2D);
    struct image image = image_for(GL_TEXTURE_2D);
    EXPECT_SIZE(upload(image_as(image, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, GL_BGR, GL_SHORT)));
    return unused;
}

TEST(small_stack, NO_CONTEXT | TEXELGL, "The longest way of an upload fits in 64 KiB of stack")
{
    run_on_stack(64 * KIB, upload_through_stages);
}

static void draw_with_every_stage(void)
{
    static const GLenum stages[] = {GL_LIGHTING, GL_LIGHT0,       GL_FOG,         GL_ALPHA_TEST,
                                    GL_BLEND,    GL_STENCIL_TEST, GL_CLIP_PLANE0, GL_LINE_SMOOTH};
    for (int i = 0; i < COUNT(stages); i++)
        gl.Enable(stages[i]);
    for (int unit = 7; unit >= 0; unit--) {
        gl.ActiveTexture(GL_TEXTURE0 + (GLenum)unit);
        gl.BindTexture(GL_TEXTURE_2D, 1);
        gl.Enable(GL_TEXTURE_2D);
    }
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        gl.Begin(mode);
        for (int i = 0; i < 8; i++)
            gl.Vertex3f((float)(i % 3 * 2 - 2), (float)(i % 4 - 2), (float)(i % 2 * 2 - 1));
        gl.End();
    }
    gl.PushAttrib(GL_ALL_ATTRIB_BITS);
    gl.PopAttrib();
}

static GLenum nested_format;

static void *work_in_nested_lists(void *unused)
{
    enum { NESTING = 64, SIDE = 16 };
    enter_new_context(COMPAT);
    open_canvas(SIDE, SIDE);
    for (GLuint list = 1; list < NESTING; list++) {
        gl.NewList(list, GL_COMPILE);
        gl.CallLists(1, GL_UNSIGNED_INT, &(GLuint){list + 1});
        gl.EndList();
    }
    gl.NewList(NESTING, GL_COMPILE);
    gl.BindTexture(GL_TEXTURE_2D, 1);
    gl.Hint(GL_TEXTURE_COMPRESSION_HINT, GL_NICEST);
    gl.TexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    gl.PixelTransferf(GL_RED_SCALE, 0.5f);
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(SIDE, SIDE, 1));
    tex_image(image_as(image, nested_format, GL_BGR, GL_SHORT));
    draw_with_every_stage();
    gl.CopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    gl.CopyTexImage2D(GL_TEXTURE_2D, 0, nested_format, 0, 0, SIDE / 2, SIDE / 2, 0);
    gl.EndList();
    EXPECT_OK(gl.CallList(1));
    EXPECT_INT(level_parameter(image, GL_TEXTURE_WIDTH), SIDE / 2);
    return unused;
}

static const struct deep_format {
    const char *name;
    GLenum value;
} deep_formats[] = {
    {NAMED(GL_SRGB8_ALPHA8)},
    {NAMED(GL_RGBA16F)},
    {NAMED(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)},
    {NAMED(GL_COMPRESSED_RGBA_BPTC_UNORM)},
    {NAMED(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT)},
    {NAMED(GL_COMPRESSED_RGBA8_ETC2_EAC)},
    {NAMED(GL_COMPRESSED_RGBA_FXT1_3DFX)},
    {0},
};

TEST_EACH(nested_lists, NO_CONTEXT | TEXELGL, deep_format, row, deep_formats,
          "Making a context, and 64 nested lists that compress and draw, fit in 128 KiB of stack")
{
    nested_format = row->value;
    run_on_stack(128 * KIB, work_in_nested_lists);
}

static void fail_aloud(void)
{
    EXPECT_ERROR(GL_INVALID_VALUE, gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3));
}

static void load_to_print_errors(void)
{
    setenv("TEXELGL_DEBUG", "1", 1);
    setenv("TEXELGL_THREADS", "3", 1);
    load_library();
}

static void round_trip_large_image(void)
{
    struct image image = image_sized(GL_TEXTURE_2D, XYZ(1024, 512, 1));
    EXPECT_IMAGE(upload(image_as(image, GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE)));
}

static bool has_finished;

static void *call_while_cancelled(void *unused)
{
    pthread_cancel(pthread_self());
    fail_aloud();
    round_trip_large_image();
    enter_new_context(COMPAT);
    open_canvas(8, 8);
    texelgl.ResetContext();
    gl.Finish();
    has_finished = true;
    pthread_testcancel();
    return unused;
}

TEST(cancellation, UNLOADED | TEXELGL, "No call is a cancellation point, even one that prints")
{
    load_to_print_errors();
    EXPECT_TRUE(run_on_stack(USUAL_STACK, call_while_cancelled) == PTHREAD_CANCELED);
    EXPECT_TRUE(has_finished);
}

TEST(closed_stderr, UNLOADED | TEXELGL, "Errors are still recorded when stderr is closed")
{
    load_to_print_errors();
    close(STDERR_FILENO);
    fail_aloud();
}

static bool sigpipe_is_pending(void)
{
    sigset_t pending;
    sigpending(&pending);
    return sigismember(&pending, SIGPIPE);
}

TEST(broken_stderr, UNLOADED | TEXELGL, "A stderr that nobody reads neither adds nor takes SIGPIPE")
{
    int ends[2];
    sigset_t sigpipe, before;
    load_to_print_errors();
    REQUIRE(pipe(ends) == 0, "no pipe could be made");
    dup2(ends[1], STDERR_FILENO);
    close(ends[0]);
    signal(SIGPIPE, SIG_DFL);
    fail_aloud();

    sigemptyset(&sigpipe);
    sigaddset(&sigpipe, SIGPIPE);
    sigprocmask(SIG_BLOCK, &sigpipe, &before);
    EXPECT_TRUE(!sigismember(&before, SIGPIPE));
    fail_aloud();
    EXPECT_TRUE(!sigpipe_is_pending());
    raise(SIGPIPE);
    fail_aloud();
    EXPECT_TRUE(sigpipe_is_pending());
}

static void *do_nothing(void *unused)
{
    return unused;
}

TEST(no_threads, UNLOADED | TEXELGL, "Large jobs run on the caller when the system refuses threads")
{
    enum { NOBODY = 65534 };
    pthread_t thread;
    load_to_print_errors();
    /* The limit does not bind root. */
    if (geteuid() == 0)
        EXPECT_INT(setuid(NOBODY), 0);
    EXPECT_INT(setrlimit(RLIMIT_NPROC, &(struct rlimit){0, 0}), 0);
    EXPECT_INT(pthread_create(&thread, NULL, do_nothing, NULL), EAGAIN);
    round_trip_large_image();
    round_trip_large_image();
}

static jmp_buf escape;
static int message_count;

static void count_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                          const GLchar *text, const void *jumps)
{
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
    message_count++;
    if (jumps)
        longjmp(escape, 1);
}

/* Apart from the test, whose variables longjmp might clobber. */
__attribute__((noinline)) static void fail_and_land(void)
{
    if (!setjmp(escape))
        gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
}

TEST(callback_jumps, COMPAT | TEXELGL, "A debug callback may leave by longjmp, any number of times")
{
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.DebugMessageCallback(count_message, &escape);
    for (int i = 0; i < 10; i++)
        fail_and_land();
    EXPECT_INT(message_count, 10);
    EXPECT_INT(gl.GetError(), GL_INVALID_VALUE);
}

static void fail_again(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                       const GLchar *text, const void *unused)
{
    count_message(source, type, id, severity, length, text, unused);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
}

TEST(callback_fails, COMPAT | TEXELGL, "Callbacks whose own calls fail nest four deep, and no more")
{
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.DebugMessageCallback(fail_again, NULL);
    fail_aloud(), fail_aloud();
    EXPECT_INT(message_count, 2 * 4);
}

TEST(every_bad_binding, CORE | TEXELGL, "Each bad name of a multi-bind reaches the callback")
{
    static const GLuint names[] = {901, 902, 903};
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.DebugMessageCallback(count_message, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BindTextures(0, COUNT(names), names));
    EXPECT_INT(message_count, COUNT(names));
}

TEST(too_many_objects, CORE | TEXELGL, "GL_OUT_OF_MEMORY: more objects than there is room for")
{
    enum { MANY = 4 << 20 };
    GLuint *names = scratch(MANY * sizeof *names);
    cap_memory(600 << 20);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, gl.CreateTextures(GL_TEXTURE_2D, MANY, names));
    EXPECT_OK(gl.CreateTextures(GL_TEXTURE_2D, 1, names));
}
