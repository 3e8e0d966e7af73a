/* Forking while other threads are inside the library. */
#include "model/images.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { SIDE = 256, BYTES = SIDE * SIDE * 4, FORKS = 10 };

static EGLContext main_context;
static GLuint texture;
static atomic_bool is_over;
static sem_t ready;

static void share_a_texture(void)
{
    main_context = egl.GetCurrentContext();
    texture = bind_new_texture(GL_TEXTURE_2D);
    upload(without_data(image_sized(GL_TEXTURE_2D, XYZ(SIDE, SIDE, 1))));
    sem_init(&ready, 0, 0);
}

static void join_share_group(void)
{
    make_current(create_context(COMPAT, main_context));
    gl.BindTexture(GL_TEXTURE_2D, texture);
}

static void fill_texture(const void *bytes)
{
    gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_BGRA, GL_UNSIGNED_BYTE, bytes);
}

/* Every upload has one value in all its bytes, so a mixture is half of an upload. */
static bool texture_is_whole(void)
{
    unsigned char *bytes = scratch(BYTES);
    bytes[0] = 0;
    gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    return memcmp(bytes, bytes + 1, BYTES - 1) == 0;
}

static void *upload_until_over(void *unused)
{
    const void *images[] = {memset(scratch(BYTES), 1, BYTES), memset(scratch(BYTES), 2, BYTES)};
    join_share_group();
    sem_post(&ready);
    for (unsigned round = 0; !is_over; round++) {
        fill_texture(images[round % 2]);
        if (round % 8 == 0)
            egl.DestroyContext(open_display(), create_context(CORE, main_context));
    }
    return unused;
}

static pthread_t start_and_await(void *(*body)(void *))
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, body, NULL) == 0, "no thread could be made");
    sem_wait(&ready);
    return thread;
}

static void stop(pthread_t thread)
{
    is_over = true;
    pthread_join(thread, NULL);
}

static void do_nothing(void)
{
}

static void use_old_and_new_contexts(void)
{
    EXPECT_TRUE(texture_is_whole());
    join_share_group();
    EXPECT_IMAGE(upload(image_for(GL_TEXTURE_2D)));
}

static void fork_again(void)
{
    expect_of_child(use_old_and_new_contexts);
}

TEST(during_uploads, COMPAT | TEXELGL, "A child finds shared objects whole, and can make contexts")
{
    share_a_texture();
    pthread_t threads[] = {start_and_await(upload_until_over), start_and_await(upload_until_over)};
    for (int i = 0; i < FORKS; i++)
        expect_of_child(i ? use_old_and_new_contexts : fork_again);
    stop(threads[0]), stop(threads[1]);
}

static void fork_in_share_group(int index)
{
    (void)index;
    join_share_group();
    for (int i = 0; i < FORKS / 2; i++)
        expect_of_child(use_old_and_new_contexts);
}

TEST(at_once, COMPAT | TEXELGL, "Several threads may fork at the same time")
{
    share_a_texture();
    pthread_t thread = start_and_await(upload_until_over);
    run_threads(3, fork_in_share_group);
    stop(thread);
}

static int fork_count;

static void fork_for_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                             const GLchar *text, const void *unused)
{
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text, (void)unused;
    gl.GetError();
    expect_of_child(use_old_and_new_contexts);
    fork_count++;
}

TEST(in_callback, COMPAT | TEXELGL, "A debug callback may fork")
{
    share_a_texture();
    pthread_t thread = start_and_await(upload_until_over);
    gl.Enable(GL_DEBUG_OUTPUT);
    gl.DebugMessageCallback(fork_for_message, NULL);
    gl.PixelStorei(GL_UNPACK_ALIGNMENT, 3);
    EXPECT_INT(fork_count, 1);
    stop(thread);
}

static void *trapped_pixels;
static void (*on_trap)(void);

static void release_pixels(int signal)
{
    (void)signal;
    on_trap();
    mprotect(trapped_pixels, BYTES, PROT_READ);
}

/* Runs `handler` for a signal in the middle of an upload, while the texture is locked. */
static void upload_with_trap(void (*handler)(void))
{
    on_trap = handler;
    trapped_pixels = mmap(NULL, BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    signal(SIGSEGV, release_pixels);
    fill_texture(trapped_pixels);
}

static void fork_and_count(void)
{
    expect_of_child(do_nothing);
    fork_count++;
}

TEST(in_signal_handler, COMPAT | TEXELGL, "A signal handler may fork in the middle of a call")
{
    share_a_texture();
    pthread_t thread = start_and_await(upload_until_over);
    upload_with_trap(fork_and_count);
    EXPECT_TRUE(fork_count > 0);
    stop(thread);
}

static void sleep_until_over(void)
{
    sem_post(&ready);
    while (!is_over)
        sleep(2);
}

static void *block_in_upload(void *unused)
{
    join_share_group();
    upload_with_trap(sleep_until_over);
    return unused;
}

TEST(behind_blocked_call, COMPAT | TEXELGL, "A fork does not wait for a call that is blocked")
{
    share_a_texture();
    pthread_t thread = start_and_await(block_in_upload);
    expect_of_child(do_nothing);
    stop(thread);
}

static pthread_mutex_t host_lock = PTHREAD_MUTEX_INITIALIZER;

static void lock_and_call(void)
{
    sem_post(&ready);
    pthread_mutex_lock(&host_lock);
    EXPECT_TRUE(gl.IsTexture(texture));
}

static void call_and_unlock(void)
{
    EXPECT_TRUE(gl.IsTexture(texture));
    pthread_mutex_unlock(&host_lock);
}

static void *call_while_a_fork_waits(void *has_lock)
{
    pthread_mutex_lock(&host_lock);
    join_share_group();
    pthread_barrier_wait(has_lock);
    sem_wait(&ready);
    call_and_unlock();
    return NULL;
}

static const struct order {
    const char *name;
    bool is_before_loading;
} orders[] = {{"earlier", true}, {"later", false}, {0}};

TEST_EACH(host_handlers, UNLOADED | TEXELGL, order, row, orders,
          "The program's fork handlers may call GL, and wait for a thread that calls GL")
{
    pthread_t thread;
    pthread_barrier_t has_lock;
    if (!row->is_before_loading)
        load_library();
    pthread_atfork(lock_and_call, call_and_unlock, call_and_unlock);
    load_library();
    enter_new_context(COMPAT);
    share_a_texture();
    pthread_barrier_init(&has_lock, NULL, 2);
    REQUIRE(!pthread_create(&thread, NULL, call_while_a_fork_waits, &has_lock), "no thread");
    pthread_barrier_wait(&has_lock);
    expect_of_child(use_old_and_new_contexts);
    stop(thread);
}
