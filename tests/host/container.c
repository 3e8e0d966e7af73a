/* Whatever a program asks for, GL_OUT_OF_MEMORY comes before its container would kill it. The limit
 * is a file that this process alone sees, so the peak can be measured. */
#define _GNU_SOURCE
#include "support.h"

#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

enum { LIMIT = 128 << 20 };

static void write_limit(const char *path)
{
    FILE *file = fopen(path, "w");
    CHECK(file && fprintf(file, "%d\n", LIMIT) > 0 && fclose(file) == 0);
}

static int enter_container(void)
{
    if (unshare(CLONE_NEWNS) || mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) ||
        mount("none", "/sys/fs/cgroup", "tmpfs", 0, NULL))
        return 0;
    CHECK(mkdir("/sys/fs/cgroup/memory", 0700) == 0);
    write_limit("/sys/fs/cgroup/memory.max");
    write_limit("/sys/fs/cgroup/memory/memory.limit_in_bytes");
    return 1;
}

static void make_texture(GLuint name, int side)
{
    static const char pixels[700 * 700 * 4];
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

static void large_textures(GLuint round)
{
    make_texture(round, 700);
}

static void tiny_textures(GLuint round)
{
    make_texture(round, 1);
}

static void names(GLuint round)
{
    glGenTextures(1, &round);
}

static void many_lists(GLuint round)
{
    glNewList(round, GL_COMPILE);
    glRectf(0, 0, 1, 1);
    glEndList();
}

static void long_list(GLuint round)
{
    if (round == 1)
        glNewList(1, GL_COMPILE);
    glVertex2f((float)round, 0);
}

static void run_out(const char *name, void (*ask)(GLuint round))
{
    int status;
    struct rusage usage;
    if (fork() == 0) {
        GLenum error = GL_NO_ERROR;
        for (GLuint round = 1; !error; round++, error = glGetError()) {
            ask(round);
            CHECK(round % 4096 ||
                  (!getrusage(RUSAGE_SELF, &usage) && usage.ru_maxrss < LIMIT >> 9));
        }
        CHECK(error == GL_OUT_OF_MEMORY);
        _exit(0);
    }
    CHECK(wait3(&status, 0, &usage) > 0 && status == 0);
    fprintf(stderr, "%s: a peak of %ld of %d MiB\n", name, usage.ru_maxrss >> 10, LIMIT >> 20);
    CHECK(usage.ru_maxrss < LIMIT >> 10 && usage.ru_maxrss > LIMIT >> 12);
}

int main(void)
{
    if (!enter_container()) {
        perror("container: skipped, for want of a mount namespace");
        return 0;
    }
    run_out("large textures", large_textures);
    run_out("tiny textures", tiny_textures);
    run_out("names", names);
    run_out("many lists", many_lists);
    run_out("a long list", long_list);
}
