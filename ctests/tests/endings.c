/* Threads and processes that end, and a library that is closed. */
#include "harness/canvas.h"
#include "model/images.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>

enum { STACK = 1 << 20 };

static struct image image;
static bool has_cleaned_up;

static const char *why_incomplete(void)
{
    return ((const char *(*)(GLenum))find_function("texelglGetIncompleteReason"))(GL_TEXTURE_2D);
}

/* Reaches all that the library keeps for a thread. */
static void use_texture(void)
{
    EXPECT_IMAGE(image);
    EXPECT_CONTAINS(why_incomplete(), "level 1");
    EXPECT_IMAGE(upload(image = image_as(image, GL_RGBA16, GL_BGRA, GL_UNSIGNED_BYTE)));
}

static void make_texture(void)
{
    image = upload(image_for(GL_TEXTURE_2D));
    use_texture();
}

static void clean_up_thread(void *makes_first_call)
{
    if (*(bool *)makes_first_call)
        make_texture();
    use_texture();
    has_cleaned_up = true;
}

static const struct first_call {
    const char *name;
    bool is_in_destructor;
} first_calls[] = {{"after other calls", false}, {"as the first call", true}, {0}};
static bool first_call_is_late;

static void *set_destructor(void *unused)
{
    pthread_key_t key;
    if (!first_call_is_late)
        make_texture();
    pthread_key_create(&key, clean_up_thread);
    pthread_setspecific(key, &first_call_is_late);
    return unused;
}

TEST_EACH(key_destructor, NO_CONTEXT | TEXELGL, first_call, row, first_calls,
          "A thread's context outlasts the program's destructors, and is then freed")
{
    first_call_is_late = row->is_in_destructor;
    run_on_stack(STACK, set_destructor);
    EXPECT_TRUE(has_cleaned_up);
    EXPECT_INT(texelgl.GetTextureBytes(), 0);
}

static void clean_up_process(void)
{
    use_texture();
    enter_new_context(CORE);
    make_texture();
    _exit(has_failed());
}

static void exit_through_handler(void)
{
    /* First, so that it runs after anything that the library registers. */
    atexit(clean_up_process);
    load_library();
    make_texture();
    exit(EXIT_FAILURE);
}

TEST(exit_handler, UNLOADED | TEXELGL, "An atexit handler finds its context, and can make another")
{
    expect_of_child(exit_through_handler);
}

static sem_t started, may_end;

static void *work_for_ever(void *unused)
{
    enter_new_context(COMPAT);
    open_canvas(256, 256);
    struct image large = without_data(image_sized(GL_TEXTURE_2D, XYZ(512, 512, 1)));
    large.data = scratch(image_bytes(large));
    sem_post(&started);
    while (!has_failed()) {
        upload(large);
        gl.Rectf(-1, -1, 1, 1);
    }
    return unused;
}

static void linger(void)
{
    usleep(50000);
    if (has_failed())
        _exit(EXIT_FAILURE);
}

static void exit_amid_work(void)
{
    pthread_t thread;
    atexit(linger);
    load_library();
    sem_init(&started, 0, 0);
    for (int i = 0; i < 3; i++)
        if (EXPECT_INT(pthread_create(&thread, NULL, work_for_ever, NULL), 0))
            sem_wait(&started);
    exit(EXIT_SUCCESS);
}

TEST(exit_amid_calls, UNLOADED | TEXELGL, "A process may exit while other threads are inside GL")
{
    expect_of_child(exit_amid_work);
}

static void *outlive_library(void *unused)
{
    make_texture();
    sem_post(&started);
    sem_wait(&may_end);
    return unused;
}

static void do_nothing(void)
{
}

TEST(unloading, UNLOADED | TEXELGL,
     "After dlclose threads may end and fork, and dlopen works again")
{
    pthread_t thread;
    sem_init(&started, 0, 0), sem_init(&may_end, 0, 0);
    load_library();
    for (int round = 0; round < 3; round++) {
        REQUIRE(pthread_create(&thread, NULL, outlive_library, NULL) == 0, "no thread");
        sem_wait(&started);
        close_library();
        expect_of_child(do_nothing);
        sem_post(&may_end);
        pthread_join(thread, NULL);
        load_library();
        EXPECT_INT(texelgl.GetTextureBytes(), 0);
    }
}
