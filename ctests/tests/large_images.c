/* Images large enough for threads, lookup tables and pages of their own. */
#define _GNU_SOURCE
#include "model/images.h"

#include <dirent.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { WIDTH = 1028, HEIGHT = 522, TEXELS = WIDTH * HEIGHT, MIB = 1 << 20 };

static int thread_count(void)
{
    int count = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *entry; (entry = readdir(tasks));)
        count += entry->d_name[0] != '.';
    closedir(tasks);
    return count;
}

static long resident_mib(void)
{
    long pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    EXPECT_INT(fscanf(file, "%*d %ld", &pages), 1);
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE) / MIB;
}

static void load_with_threads(const char *count)
{
    count ? setenv("TEXELGL_THREADS", count, 1) : unsetenv("TEXELGL_THREADS");
    load_library();
}

static void swizzle_and_read_back(int width, int height)
{
    size_t bytes = (size_t)width * height * 4;
    void *sent = random_bytes(bytes), *read = scratch(bytes);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_BGRA, GL_UNSIGNED_BYTE, sent);
    EXPECT_OK(gl.GetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_BYTE, read));
    EXPECT_BYTES(read, sent, bytes);
}

TEST(threads_on_need, UNLOADED | TEXELGL, "TEXELGL_THREADS threads start with the first large job")
{
    load_with_threads("3");
    swizzle_and_read_back(256, 256);
    EXPECT_INT(thread_count(), 1);
    swizzle_and_read_back(WIDTH, HEIGHT);
    EXPECT_INT(thread_count(), 3);
}

TEST(affinity, UNLOADED | TEXELGL, "A process that may use one processor gets no more threads")
{
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET(sched_getcpu(), &only);
    EXPECT_INT(sched_setaffinity(0, sizeof only, &only), 0);
    load_with_threads(NULL);
    swizzle_and_read_back(WIDTH, HEIGHT);
    EXPECT_INT(thread_count(), 1);
}

static void start_threads_and_exit(void)
{
    swizzle_and_read_back(WIDTH, HEIGHT);
    EXPECT_INT(thread_count(), 2);
    exit(has_failed());
}

TEST(forked_child, UNLOADED | TEXELGL, "A forked child starts threads of its own, and can exit")
{
    load_with_threads("2");
    swizzle_and_read_back(WIDTH, HEIGHT);
    expect_of_child(start_threads_and_exit);
}

TEST(signals, UNLOADED | TEXELGL, "No worker takes a signal that the program waits for")
{
    sigset_t awaited;
    int taken = 0;
    load_with_threads("2");
    swizzle_and_read_back(WIDTH, HEIGHT);
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGUSR1);
    sigprocmask(SIG_BLOCK, &awaited, NULL);
    kill(getpid(), SIGUSR1);
    sigwait(&awaited, &taken);
    EXPECT_INT(taken, SIGUSR1);
}

static const struct large {
    const char *name;
    GLenum internal, format, type;
    int bytes;
    GLenum scale; /* set to a half */
} larges[] = {
    {"copy", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, 0},
    {"packed", GL_RGB16F, GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 2, 0},
    {"scaled shorts", GL_R16, GL_RED, GL_SHORT, 2, GL_RED_SCALE},
    {"scaled bytes", GL_RGB8, GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, GL_GREEN_SCALE},
    {"scaled colours", GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, GL_BLUE_SCALE},
    {"scaled pairs", GL_RGB8_SNORM, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, 2, GL_GREEN_SCALE},
    {"scaled depth", GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_SHORT, 2, GL_DEPTH_SCALE},
    {"byte indices", GL_RGB8, GL_COLOR_INDEX, GL_BYTE, 1, 0},
    {"int indices", GL_RGBA8, GL_COLOR_INDEX, GL_INT, 4, 0},
    {"half indices", GL_R8, GL_COLOR_INDEX, GL_HALF_FLOAT, 2, 0},
    {"float indices", GL_RG8, GL_COLOR_INDEX, GL_FLOAT, 4, 0},
    {"blocks", GL_COMPRESSED_RED_RGTC1, GL_RED, GL_UNSIGNED_BYTE, 1, 0},
    {0},
};

TEST_EACH(same_as_pieces, UNLOADED | TEXELGL, large, row, larges,
          "A large image, shared among threads, gets the bits that its small pieces would get")
{
    enum { PIECE = WIDTH / 257, ENTRIES = 512 };
    GLenum read_as = row->format == GL_DEPTH_COMPONENT ? GL_DEPTH_COMPONENT : GL_RGB;
    size_t bytes = TEXELS * sizeof(GLfloat) * 3;
    const char *pixels = random_bytes((size_t)TEXELS * row->bytes);
    void *whole = scratch(bytes), *pieces = scratch(bytes);
    load_with_threads("3");
    /* A palette of 256 entries or fewer is looked up another way. */
    gl.PixelMapusv(GL_PIXEL_MAP_I_TO_R, row->internal == GL_R8 ? 256 : ENTRIES,
                   random_bytes(2 * ENTRIES));
    gl.PixelMapusv(GL_PIXEL_MAP_I_TO_B, 4, random_bytes(2 * 4));
    gl.PixelTransferi(GL_INDEX_OFFSET, -3);
    if (row->scale)
        gl.PixelTransferf(row->scale, 0.5f);

    gl.TexImage2D(GL_TEXTURE_2D, 0, row->internal, WIDTH, HEIGHT, 0, row->format, row->type,
                  pixels);
    gl.GetTexImage(GL_TEXTURE_2D, 0, read_as, GL_FLOAT, whole);
    gl.TexImage2D(GL_TEXTURE_2D, 0, row->internal, WIDTH, HEIGHT, 0, row->format, row->type, NULL);
    gl.PixelStorei(GL_UNPACK_ROW_LENGTH, WIDTH);
    for (int x = 0; x < WIDTH; x += PIECE)
        for (int y = 0; y < HEIGHT; y += 200)
            gl.TexSubImage2D(GL_TEXTURE_2D, 0, x, y, PIECE, HEIGHT - y < 200 ? HEIGHT - y : 200,
                             row->format, row->type, pixels + (y * WIDTH + x) * row->bytes);
    EXPECT_OK(gl.GetTexImage(GL_TEXTURE_2D, 0, read_as, GL_FLOAT, pieces));
    EXPECT_BYTES(whole, pieces, bytes);
}

TEST(no_old_texels, COMPAT | TEXELGL, "A new texture never shows the texels of a deleted one")
{
    void *zeros = calloc(TEXELS, 4), *read = scratch(TEXELS * 4);
    for (int height = 2; height <= HEIGHT; height += 130) {
        GLuint name = 7;
        gl.BindTexture(GL_TEXTURE_2D, name);
        swizzle_and_read_back(WIDTH, height);
        gl.DeleteTextures(1, &name);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, height, 0, GL_RGBA, GL_BYTE, NULL);
        EXPECT_OK(gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, read));
        EXPECT_BYTES(read, zeros, (size_t)WIDTH * height * 4);
    }
    free(zeros);
}

TEST(memory_returns, COMPAT | TEXELGL, "Deleting textures gives their memory back, but for 16 MiB")
{
    enum { MANY = 100, SIDE = 512 };
    GLuint names[MANY];
    const void *pixels = random_bytes(MIB);
    long before = resident_mib();
    gl.GenTextures(MANY, names);
    for (int i = 0; i < MANY; i++) {
        gl.BindTexture(GL_TEXTURE_2D, names[i]);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    }
    long held = resident_mib() - before;
    CHECK(held >= MANY - 1 && held <= MANY + 8, "%d MiB of texels take %ld MiB", MANY, held);
    EXPECT_OK(gl.DeleteTextures(MANY, names));
    held = resident_mib() - before;
    CHECK(held <= 16, "%ld MiB are still held", held);
}
