/* Making and deleting an object a million times leaves memory flat. */
#include "support.h"

#include <malloc.h>
#include <pthread.h>
#include <stdbool.h>

enum { MILLION = 1000000, SIDE = 4 };

static const GLubyte pixels[SIDE * SIDE * 4];

static void texture(void)
{
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glObjectLabel(GL_TEXTURE, name, -1, "label");
    glDeleteTextures(1, &name);
}

static void buffer(void)
{
    GLuint name;
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof pixels, pixels, GL_STATIC_DRAW);
    glDeleteBuffers(1, &name);
}

static void framebuffer_and_renderbuffer(void)
{
    GLuint framebuffer, renderbuffer;
    glCreateRenderbuffers(1, &renderbuffer);
    glNamedRenderbufferStorage(renderbuffer, GL_RGBA8, SIDE, SIDE);
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                   renderbuffer);
    glDeleteRenderbuffers(1, &renderbuffer);
    glDeleteFramebuffers(1, &framebuffer);
}

static void sampler(void)
{
    GLuint name;
    glGenSamplers(1, &name);
    glBindSampler(0, name);
    glDeleteSamplers(1, &name);
}

static void list(void)
{
    GLuint name = glGenLists(1);
    glNewList(name, GL_COMPILE);
    draw_square();
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glEndList();
    glObjectLabel(GL_DISPLAY_LIST, name, -1, "label");
    glDeleteLists(name, 1);
}

static void query(void)
{
    GLuint name;
    glGenQueries(1, &name);
    glBeginQuery(GL_SAMPLES_PASSED, name);
    glEndQuery(GL_SAMPLES_PASSED);
    glDeleteQueries(1, &name);
}

static void fence(void)
{
    glDeleteSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
}

static void vertex_array(void)
{
    GLuint name;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    glDeleteVertexArrays(1, &name);
}

static void surface(void)
{
    attach_surface(SIDE);
    draw_square();
}

static void context(void)
{
    destroy_context();
    enter_context(EGL_NO_CONTEXT);
    texture();
}

static void *use_implicit_context(void *unused)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, SIDE, SIDE, 0, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
    CHECK(*texelglGetIncompleteReason(GL_TEXTURE_2D));
    return unused;
}

static void thread(void)
{
    pthread_t id;
    CHECK(pthread_create(&id, NULL, use_implicit_context, NULL) == 0);
    pthread_join(id, NULL);
}

static void leak(void)
{
    glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

/* What malloc has lent, and the address space, which shows pages that the library maps itself. */
struct use {
    long lent, mapped;
};

static struct use use_after(void (*round)(void), int rounds)
{
    long pages = 0;
    for (int i = 0; i < rounds; i++)
        round();
    CHECK(glGetError() == GL_NO_ERROR);
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%ld", &pages) == 1);
    fclose(file);
    return (struct use){(long)mallinfo2().uordblks, pages * getpagesize()};
}

static bool stays_flat(const char *name, void (*round)(void), int rounds)
{
    /* Caches may come and go. The smallest leak, in the fewest rounds, is ten times this. */
    enum { LENT_SLACK = 32 << 10, MAPPED_SLACK = 1 << 20 };
    struct use before = use_after(round, 1000), after = use_after(round, rounds);
    printf("churn: %7d rounds of %-28s grew by %ld bytes\n", rounds, name,
           after.lent - before.lent);
    return after.lent - before.lent < LENT_SLACK && after.mapped - before.mapped < MAPPED_SLACK;
}

#define STAYS_FLAT(round, rounds) stays_flat(#round, round, rounds)

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    /* First, while threads still get contexts of their own. */
    CHECK(STAYS_FLAT(thread, 10000));
    enter_context(EGL_NO_CONTEXT);
    CHECK(STAYS_FLAT(context, 10000));
    CHECK(STAYS_FLAT(surface, 10000));
    CHECK(STAYS_FLAT(texture, MILLION));
    CHECK(STAYS_FLAT(buffer, MILLION));
    CHECK(STAYS_FLAT(framebuffer_and_renderbuffer, MILLION));
    CHECK(STAYS_FLAT(sampler, MILLION));
    CHECK(STAYS_FLAT(list, MILLION));
    CHECK(STAYS_FLAT(query, MILLION));
    CHECK(STAYS_FLAT(fence, MILLION));
    CHECK(STAYS_FLAT(vertex_array, MILLION));
    /* The measure can fail. */
    CHECK(!STAYS_FLAT(leak, 10000));
    return EXIT_SUCCESS;
}
