/* Sixteen threads upload, draw and delete, while the main thread forks. Usage: stress SECONDS */
#include "races.h"
#include "support.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

enum { THREADS = 16, LARGEST_SIDE = 512, BAND_SIDE = 16, STALL_SECONDS = 30 };

/* The parts are dealt to the threads in turn. */
enum part { ALONE, SHARER, RACER };
static const enum part parts[] = {ALONE, SHARER, RACER, RACER};

static struct worker {
    pthread_t thread;
    atomic_ulong rounds;
    uint32_t sent[LARGEST_SIDE * LARGEST_SIDE], received[LARGEST_SIDE * LARGEST_SIDE];
} workers[THREADS];

static EGLContext main_context;
/* Each sharer has one layer of it. */
static GLuint common_array;
static atomic_bool is_over;

static size_t invent_pixels(struct worker *worker, int side)
{
    uint32_t value = pick(UINT32_MAX);
    for (int i = 0; i < side * side; i++)
        worker->sent[i] = value = value * 69069 + 1;
    return (size_t)(side * side) * sizeof value;
}

/* Takes pixels through a buffer, a texture, a list and a framebuffer, all made for the purpose. */
static void round_trip(struct worker *worker)
{
    /* The largest is work for the library's own threads too. */
    int side = pick(50) ? 1 + (int)pick(64) : LARGEST_SIDE;
    size_t bytes = invent_pixels(worker, side);
    GLuint buffer, texture, target, framebuffer, list = glGenLists(1);

    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_UNPACK_BUFFER, (GLsizeiptr)bytes, NULL, GL_STREAM_DRAW);
    memcpy(glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_WRITE_ONLY), worker->sent, bytes);
    CHECK(glUnmapBuffer(GL_PIXEL_UNPACK_BUFFER));
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, pick(2) ? GL_RGBA8 : GL_RGBA16, side, side, 0, GL_BGRA,
                 GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glDeleteBuffers(1, &buffer);

    glCreateRenderbuffers(1, &target);
    glNamedRenderbufferStorage(target, GL_RGBA8, side, side);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target);
    glViewport(0, 0, side, side);
    glNewList(list, GL_COMPILE);
    glEnable(GL_TEXTURE_2D);
    draw_square();
    glEndList();
    glCallList(list);
    glDeleteLists(list, 1);
    glDeleteTextures(1, &texture);

    glReadPixels(0, 0, side, side, GL_BGRA, GL_UNSIGNED_BYTE, worker->received);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(1, &target);
    CHECK(glGetError() == GL_NO_ERROR);
    CHECK(memcmp(worker->sent, worker->received, bytes) == 0);
}

static void round_trip_in_common_array(struct worker *worker)
{
    GLint layer = (GLint)(worker - workers);
    size_t bytes = invent_pixels(worker, BAND_SIDE);
    glTextureSubImage3D(common_array, 0, 0, 0, layer, BAND_SIDE, BAND_SIDE, 1, GL_RGBA,
                        GL_UNSIGNED_BYTE, worker->sent);
    glGetTextureSubImage(common_array, 0, 0, 0, layer, BAND_SIDE, BAND_SIDE, 1, GL_RGBA,
                         GL_UNSIGNED_BYTE, (GLsizei)bytes, worker->received);
    CHECK(memcmp(worker->sent, worker->received, bytes) == 0);
}

static void *work(void *argument)
{
    struct worker *worker = argument;
    enum part part = parts[(size_t)(worker - workers) % COUNT(parts)];
    seed_picks((unsigned)(worker - workers));
    while (!is_over) {
        enter_context(part == ALONE ? EGL_NO_CONTEXT : main_context);
        attach_surface(16);
        if (part == RACER)
            begin_racing();
        for (unsigned left = pick(2000); left && !is_over; left--, worker->rounds++) {
            if (part == SHARER)
                round_trip_in_common_array(worker);
            part == RACER ? race() : round_trip(worker);
        }
        destroy_context();
    }
    return NULL;
}

/* The child takes the locks of the objects that the other threads were using. */
static void check_a_fork(void)
{
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        alarm(STALL_SECONDS);
        round_trip_in_common_array(&workers[0]);
        round_trip(&workers[0]);
        enter_context(main_context);
        attach_surface(16);
        begin_racing();
        for (int i = 0; i < 200; i++)
            race();
        _exit(EXIT_SUCCESS);
    }
    CHECK(waitpid(child, &status, 0) == child);
    bool has_stalled = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    CHECK(!has_stalled);
    CHECK(status == 0);
}

int main(int argc, char **argv)
{
    CHECK(argc == 2 && atoi(argv[1]) > 0);
    time_t end = time(NULL) + atoi(argv[1]);
    /* Threads in a deadlock are never joined. */
    alarm((unsigned)atoi(argv[1]) + STALL_SECONDS);
    main_context = enter_context(EGL_NO_CONTEXT);
    glCreateTextures(GL_TEXTURE_2D_ARRAY, 1, &common_array);
    glTextureStorage3D(common_array, 1, GL_RGBA8, BAND_SIDE, BAND_SIDE, THREADS);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&workers[i].thread, NULL, work, &workers[i]) == 0);

    unsigned long forks = 0, rounds[RACER + 1] = {0};
    for (; usleep(250000), time(NULL) < end; forks++)
        check_a_fork();
    is_over = true;
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(workers[i].thread, NULL);
        CHECK(workers[i].rounds > 0);
        rounds[parts[i % COUNT(parts)]] += workers[i].rounds;
    }
    destroy_context();
    CHECK(texelglGetTextureBytes() == 0);
    printf("stress: %lu checked rounds alone and %lu in a share group, %lu races, %lu forks\n",
           rounds[ALONE], rounds[SHARER], rounds[RACER], forks);
    return EXIT_SUCCESS;
}
