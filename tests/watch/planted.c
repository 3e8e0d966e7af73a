/* planted wrong|right CASE...: makes each mistake, or its correct twin. It prints what a program
 * can see of GL, which must be the same when it is watched. */
#define _GNU_SOURCE
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "routes.h"

static int wrong;
static EGLContext main_context;
static unsigned char picture[256 * 256 * 4];

static unsigned char *paint(unsigned char *to, int width, int height, int channels, int pitch)
{
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const int tile = (x / 12 + y / 12) % 2;
            const int texel[] = {60 + 190 * x / width, 40 + 170 * y / height, tile ? 230 : 70, 255};
            for (int channel = 0; channel < channels; channel++)
                to[y * pitch + x * channels + channel] = texel[channel];
        }
    }
    return to;
}

static void filter(GLenum target, GLint minifying, GLint magnifying)
{
    CALL(glTexParameteri)(target, GL_TEXTURE_MIN_FILTER, minifying);
    CALL(glTexParameteri)(target, GL_TEXTURE_MAG_FILTER, magnifying);
}

static GLuint bind_new(GLenum target)
{
    GLuint texture;
    CALL(glGenTextures)(1, &texture);
    CALL(glBindTexture)(target, texture);
    return texture;
}

static void define(GLenum target, int level, int side)
{
    CALL(glTexImage2D)
    (target, level, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE,
     paint(picture, side, side, 4, 4 * side));
}

static void draw(GLenum target)
{
    CALL(glEnable)(target);
    CALL(glBegin)(GL_POINTS);
    CALL(glVertex2f)(0.1f, 0.1f);
    CALL(glEnd)();
    CALL(glDisable)(target);
}

/* Draws with a shader that samples unit 1. */
static void shade(const char *sampler)
{
    char fragment[256];
    const char *version = getenv("ES") ? "#version 300 es\n" : "#version 130\n";
    snprintf(fragment, sizeof fragment,
             "uniform highp %s t; out highp vec4 c; void main() { c = vec4(texture(t, vec2(0))); }",
             sampler);
    const char *sources[][2] = {{version, "void main() { gl_Position = vec4(2, 2, 2, 1); }"},
                                {version, fragment}};
    const GLuint program = CALL(glCreateProgram)();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = CALL(glCreateShader)(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        CALL(glShaderSource)(shader, 2, sources[stage], NULL);
        CALL(glCompileShader)(shader);
        CALL(glAttachShader)(program, shader);
    }
    CALL(glLinkProgram)(program);
    CALL(glUseProgram)(program);
    CALL(glUniform1i)(CALL(glGetUniformLocation)(program, "t"), 1);
    CALL(glDrawArrays)(GL_POINTS, 0, 1);
    CALL(glUseProgram)(0);
}

static void gl_error(void)
{
    define(GL_TEXTURE_2D, 0, 16);
    for (int time = 0; time < 3; time++)
        CALL(glTexSubImage2D)
    (GL_TEXTURE_2D, 0, wrong ? 10 : time, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, picture);
}

/* The program must still get its first error first, though the watcher has taken both. */
static void earlier_error(void)
{
    if (wrong)
        CALL(glEnable)(0);
    CALL(glTexImage2D)(GL_TEXTURE_2D, wrong ? -1 : 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, 0);
}

static void unpack_buffer_bound(void)
{
    GLuint buffer;
    CALL(glGenBuffers)(1, &buffer);
    CALL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, buffer);
    CALL(glBufferData)(GL_PIXEL_UNPACK_BUFFER, 1024, paint(picture, 16, 16, 4, 64), GL_STREAM_DRAW);
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, wrong ? picture : NULL);
    CALL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, 0);
}

static void source_overrun(void)
{
    const size_t room = 1 << 16, bytes = 64 * 64 * 3;
    unsigned char *pages = mmap(NULL, 2 * room, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages, room, PROT_READ | PROT_WRITE);
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGBA, 64, 64, 0, wrong ? GL_RGBA : GL_RGB, GL_UNSIGNED_BYTE,
     paint(pages + room - bytes, 64, 64, 3, 192));
}

static void *load_in_background(void *texture)
{
    if (!wrong) {
        enter_new_context(main_context);
        CALL(glBindTexture)(GL_TEXTURE_2D, *(GLint *)texture);
    }
    define(GL_TEXTURE_2D, 0, 16);
    if (!wrong)
        leave_context();
    return NULL;
}

static void no_context(void)
{
    GLint texture;
    pthread_t thread;
    CALL(glGetIntegerv)(GL_TEXTURE_BINDING_2D, &texture);
    pthread_create(&thread, NULL, load_in_background, &texture);
    pthread_join(thread, NULL);
}

static void row_alignment(void)
{
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGB, 101, 96, 0, GL_RGB, GL_UNSIGNED_BYTE,
     paint(picture, 101, 96, 3, wrong ? 303 : 304));
}

/* Only the size of its block on the heap tells what the rows of noise are. */
static void upload_noise(int width, int height, size_t bytes)
{
    unsigned char *noise = malloc(bytes);
    for (size_t index = 0; index < bytes; index++)
        noise[index] = rand();
    CALL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGB, width, height, 0, GL_RGB, GL_UNSIGNED_BYTE, noise);
    free(noise);
}

static void rows_of_noise(void)
{
    upload_noise(101, 40, wrong ? 303 * 40 : 304 * 40 - 1);
}

static void skipped_rows(void)
{
    CALL(glPixelStorei)(GL_UNPACK_SKIP_ROWS, 2);
    upload_noise(16, 16, wrong ? 48 * 16 : 48 * 18);
    CALL(glPixelStorei)(GL_UNPACK_SKIP_ROWS, 0);
}

static void unused_row_length(void)
{
    memset(picture, 0, sizeof picture);
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 200);
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE,
     paint(picture, 32, 32, 4, wrong ? 128 : 800));
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 0);
}

/* Ever smaller parts of one ruled page, from the bottom up, under one row length. */
static void parts_of_a_page(void)
{
    for (int y = 0; y < 256; y++)
        memset(picture + y * 1024, y % 4 == 3 ? 0 : 255, 1024);
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 256);
    for (int side = 36; side >= 12; side -= 4)
        CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture + side * 5120);
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 0);
}

static void after_atlas(int atlas_side, int side)
{
    static unsigned char atlas[128 * 128 * 4];
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, atlas_side);
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE,
     paint(atlas, atlas_side, atlas_side, 4, 4 * atlas_side));
    if (!wrong)
        CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 0);
    memset(picture, 0, sizeof picture);
    define(GL_TEXTURE_2D, 0, side);
    CALL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 0);
}

static void short_row_length(void)
{
    after_atlas(16, 64);
}

static void long_row_length(void)
{
    after_atlas(128, 32);
}

static void default_filter(void)
{
    define(GL_TEXTURE_2D, 0, 64);
    if (!wrong)
        filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    for (int frame = 0; frame < 5; frame++)
        draw(GL_TEXTURE_2D);
}

static void short_chain(void)
{
    for (int level = 0; level < 3; level++)
        define(GL_TEXTURE_2D, level, 32 >> level);
    if (!wrong)
        CALL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    draw(GL_TEXTURE_2D);
}

static void unequal_faces(void)
{
    const GLuint cube = bind_new(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++)
        define(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, wrong && face == 3 ? 16 : 32);
    filter(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_LINEAR);
    draw(GL_TEXTURE_CUBE_MAP);
    CALL(glDeleteTextures)(1, &cube);
}

static void in_display_list(void)
{
    const GLuint texture = bind_new(GL_TEXTURE_2D);
    define(GL_TEXTURE_2D, 0, 16);
    CALL(glNewList)(1, GL_COMPILE);
    CALL(glBindTexture)(GL_TEXTURE_2D, texture);
    draw(GL_TEXTURE_2D);
    CALL(glEndList)();
    if (!wrong)
        CALL(glGenerateMipmap)(GL_TEXTURE_2D);
    CALL(glBindTexture)(GL_TEXTURE_2D, 0);
    CALL(glCallList)(1);
    CALL(glDeleteTextures)(1, &texture);
}

/* Unit 0 has an incomplete texture too, which the shader does not sample. */
static void filtered_integers(void)
{
    define(GL_TEXTURE_2D, 0, 8);
    CALL(glActiveTexture)(GL_TEXTURE1);
    const GLuint texture = bind_new(GL_TEXTURE_2D);
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_R8UI, 8, 8, 0, GL_RED_INTEGER, GL_UNSIGNED_BYTE, picture);
    filter(GL_TEXTURE_2D, GL_NEAREST, wrong ? GL_LINEAR : GL_NEAREST);
    CALL(glActiveTexture)(GL_TEXTURE0);
    shade("usampler2D");
    CALL(glDeleteTextures)(1, &texture);
}

static void sampler_object(void)
{
    GLuint sampler;
    CALL(glActiveTexture)(GL_TEXTURE1);
    const GLuint texture = bind_new(GL_TEXTURE_2D);
    define(GL_TEXTURE_2D, 0, 8);
    CALL(glGenSamplers)(1, &sampler);
    if (wrong)
        filter(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    else
        CALL(glSamplerParameteri)(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    CALL(glBindSampler)(1, sampler);
    CALL(glActiveTexture)(GL_TEXTURE0);
    shade("sampler2D");
    CALL(glBindSampler)(1, 0);
    CALL(glDeleteTextures)(1, &texture);
}

static void upload_heights(GLenum internal)
{
    float heights[16 * 16][4];
    for (int index = 0; index < 16 * 16; index++)
        memcpy(heights[index], (float[]){index < 200 ? index / 200.f : 3, 0.4f, 0.2f, 1}, 16);
    CALL(glTexImage2D)(GL_TEXTURE_2D, 0, internal, 16, 16, 0, GL_RGBA, GL_FLOAT, heights);
}

static void values_clamped(void)
{
    upload_heights(wrong ? GL_RGBA : GL_RGBA16F);
}

static void depths_clamped(void)
{
    const float depths[] = {0, 0.5f, 1, wrong ? 100 : 1};
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
}

static void environment(void)
{
    CALL(glTexEnvi)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, wrong ? GL_LINEAR : GL_MODULATE);
}

/* In OpenGL ES the type makes this a float texture. */
static void unsized_floats(void)
{
    upload_heights(GL_RGBA);
}

static void alpha_dropped(void)
{
    paint(picture, 16, 16, 4, 64)[3] = 100;
    CALL(glTexImage2D)
    (GL_TEXTURE_2D, 0, wrong ? GL_RGB : GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
}

static void repeated_upload(void)
{
    for (int frame = 0; frame < 10; frame++) {
        paint(picture, 24, 24, 4, 96)[0] = wrong ? 0 : frame;
        CALL(glTexImage2D)
        (GL_TEXTURE_2D, 0, GL_RGBA, 24, 24, 0, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    }
}

static void leaked_texture(void)
{
    const GLuint texture = bind_new(GL_TEXTURE_2D);
    define(GL_TEXTURE_2D, 0, 48);
    if (!wrong)
        CALL(glDeleteTextures)(1, &texture);
}

static void rendered(void)
{
    GLuint framebuffer;
    const GLuint texture = bind_new(GL_TEXTURE_2D);
    CALL(glObjectLabel)(GL_TEXTURE, texture, -1, "../<script>alert(1)</script>");
    CALL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CALL(glGenFramebuffers)(1, &framebuffer);
    CALL(glBindFramebuffer)(GL_FRAMEBUFFER, framebuffer);
    CALL(glFramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    CALL(glClearColor)(1, 0.2f, 0, 1);
    CALL(glClear)(GL_COLOR_BUFFER_BIT);
    CALL(glBindFramebuffer)(GL_FRAMEBUFFER, 0);
}

static void volume(void)
{
    const GLuint texture = bind_new(GL_TEXTURE_3D);
    CALL(glTexImage3D)
    (GL_TEXTURE_3D, 0, GL_RGB8, 32, 32, 7, 0, GL_RGB, GL_UNSIGNED_BYTE,
     paint(picture, 32, 32 * 7, 3, 96));
    CALL(glGenerateMipmap)(GL_TEXTURE_3D);
    CALL(glDeleteTextures)(1, &texture);
}

static void video(void)
{
    for (int frame = 0; frame < 40; frame++) {
        const GLuint texture = bind_new(GL_TEXTURE_2D);
        define(GL_TEXTURE_2D, 0, 200 + frame);
        CALL(glDeleteTextures)(1, &texture);
    }
}

static void forked(void)
{
    define(GL_TEXTURE_2D, 0, 8);
    if (fork() == 0) {
        CALL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrong ? GL_LINEAR : GL_REPEAT);
        _exit(0);
    }
    wait(NULL);
}

/* Leaves the test to send a signal. */
static void hang(void)
{
    define(GL_TEXTURE_2D, 0, 8);
    printf("%d\n", getpid());
    fflush(stdout);
    pause();
}

/* Aborts, once it has found no handler but its own. */
static void aborted(void)
{
    struct sigaction action;
    sigaction(SIGABRT, NULL, &action);
    if (action.sa_handler == SIG_DFL && signal(SIGBUS, SIG_IGN) == SIG_DFL)
        abort();
}

static void quit(void)
{
    _exit(0);
}

#define CASE(name)                                                                                 \
    {                                                                                              \
#name, name                                                                                \
    }
static const struct {
    const char *name;
    void (*run)(void);
} CASES[] = {
    CASE(gl_error),
    CASE(earlier_error),
    CASE(unpack_buffer_bound),
    CASE(source_overrun),
    CASE(no_context),
    CASE(row_alignment),
    CASE(short_row_length),
    CASE(long_row_length),
    CASE(default_filter),
    CASE(short_chain),
    CASE(unequal_faces),
    CASE(in_display_list),
    CASE(filtered_integers),
    CASE(sampler_object),
    CASE(values_clamped),
    CASE(unsized_floats),
    CASE(alpha_dropped),
    CASE(repeated_upload),
    CASE(leaked_texture),
    CASE(rendered),
    CASE(volume),
    CASE(video),
    CASE(forked),
    CASE(hang),
    CASE(rows_of_noise),
    CASE(skipped_rows),
    CASE(unused_row_length),
    CASE(parts_of_a_page),
    CASE(depths_clamped),
    CASE(environment),
    CASE(aborted),
    CASE(quit),
};

static void print_what_is_seen(const char *name)
{
    const GLenum states[] = {GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_PACK_ALIGNMENT,
                             GL_READ_FRAMEBUFFER_BINDING};
    const GLenum first = CALL(glGetError)();
    printf("%s: errors %x %x, state", name, first, CALL(glGetError)());
    GLint value;
    for (size_t index = 0; index < sizeof states / sizeof *states; index++) {
        CALL(glGetIntegerv)(states[index], &value);
        printf(" %x", value);
    }
    CALL(glReadPixels)(4, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &value);
    printf(", pixel %x\n", value);
    CALL(glGetError)();
}

int main(int count, char **words)
{
    wrong = strcmp(words[1], "wrong") == 0;
    main_context = enter_new_context(EGL_NO_CONTEXT);
    CALL(glClear)(GL_COLOR_BUFFER_BIT);
    for (int word = 2; word < count; word++) {
        size_t index = 0;
        while (strcmp(CASES[index].name, words[word]) != 0) {
            if (++index == sizeof CASES / sizeof *CASES)
                return 3;
        }
        const GLuint texture = bind_new(GL_TEXTURE_2D);
        CASES[index].run();
        print_what_is_seen(words[word]);
        CALL(glDeleteTextures)(1, &texture);
    }
    return 0;
}
