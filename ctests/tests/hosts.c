/* Living in someone else's process: its stacks, its destructors, its jumps and its limits. */
#include "model/images.h"

#include <pthread.h>
#include <setjmp.h>
#include <sys/resource.h>

static void run_thread(void *(*body)(void *), size_t stack_bytes)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    if (CHECK(pthread_create(&thread, &attributes, body, NULL) == 0, "no thread could be made"))
        pthread_join(thread, NULL);
}

static void *upload_through_stages(void *unused)
{
    static const GLfloat tap[] = {1, 1, 1, 1};
    gl.PixelTransferi(GL_MAP_COLOR, GL_TRUE);
    gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 1, 1, GL_RGBA, GL_FLOAT, tap);
    gl.Enable(GL_CONVOLUTION_2D);
    struct image image = image_for(GL_TEXTURE_2D);
    EXPECT_SIZE(upload(image_as(image, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, GL_BGR, GL_SHORT)));
    return unused;
}

TEST(small_stack, NO_CONTEXT | TEXELGL, "The longest way of an upload fits in 64 KiB of stack")
{
    run_thread(upload_through_stages, 64 << 10);
}

static GLint width_in_destructor;

static void read_width(void *unused)
{
    (void)unused;
    gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width_in_destructor);
}

static void *upload_and_end(void *unused)
{
    pthread_key_t key;
    upload(image_sized(GL_TEXTURE_2D, XYZ(7, 1, 1)));
    pthread_key_create(&key, read_width);
    pthread_setspecific(key, &width_in_destructor);
    return unused;
}

TEST(key_destructor, NO_CONTEXT | TEXELGL, "A thread's context outlasts the program's destructors")
{
    run_thread(upload_and_end, 1 << 20);
    EXPECT_INT(width_in_destructor, 7);
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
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
    static GLuint names[MANY];
    const struct rlimit limit = {600 << 20, 600 << 20};
    EXPECT_INT(setrlimit(RLIMIT_AS, &limit), 0);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, gl.CreateTextures(GL_TEXTURE_2D, MANY, names));
    EXPECT_OK(gl.CreateTextures(GL_TEXTURE_2D, 1, names));
}
