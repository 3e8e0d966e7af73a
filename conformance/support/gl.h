/* A headless OpenGL 4.5 context on whichever libGL the loader finds, and a few small helpers. */
#ifndef SUPPORT_GL_H
#define SUPPORT_GL_H

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>
#include <dlfcn.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

__attribute__((format(printf, 1, 2))) static inline _Noreturn void die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(2);
}

static inline void *allocate(size_t bytes)
{
    void *memory = calloc(1, bytes);
    if (!memory)
        die("cannot allocate %zu bytes", bytes);
    return memory;
}

/* SplitMix64: the same numbers on every machine. */
static inline uint32_t next_random(uint64_t *state)
{
    uint64_t bits = *state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return (uint32_t)(bits >> 32);
}

/* EGL is loaded by name. texelgl's libEGL is its libGL, so a program linked with both would
 * record only libGL.so.1, and find no EGL when it runs on Mesa. */
static inline void *egl_function(const char *name)
{
    void *library = dlopen("libEGL.so.1", RTLD_LAZY);
    void *function = library ? dlsym(library, name) : NULL;
    if (!function)
        die("cannot load %s: %s", name, dlerror());
    return function;
}
#define EGL(name) ((__typeof__(&name))egl_function(#name))

/* Makes a new context current, with tightly packed rows in both directions. */
static inline void open_context(bool core)
{
    EGLDisplay display = EGL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (display == EGL_NO_DISPLAY)
        display = EGL(eglGetDisplay)(EGL_DEFAULT_DISPLAY);
    if (!EGL(eglInitialize)(display, NULL, NULL) || !EGL(eglBindAPI)(EGL_OPENGL_API))
        die("no headless EGL display offers OpenGL (EGL error 0x%x)", EGL(eglGetError)());

    const EGLint attributes[] = {
        EGL_CONTEXT_MAJOR_VERSION,
        4,
        EGL_CONTEXT_MINOR_VERSION,
        5,
        EGL_CONTEXT_OPENGL_PROFILE_MASK,
        core ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT,
        EGL_NONE,
    };
    EGLContext context = EGL(eglCreateContext)(display, NULL, EGL_NO_CONTEXT, attributes);
    if (!context || !EGL(eglMakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        die("cannot make an OpenGL 4.5 context (EGL error 0x%x)", EGL(eglGetError)());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

/* Makes a new context current on a square RGBA8 pbuffer, if the library has those. */
static inline bool open_pbuffer(EGLint side, EGLint depth_bits)
{
    /* clang-format off */
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT,
        EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8,
        EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, depth_bits,
        EGL_NONE,
    };
    /* clang-format on */
    const EGLint size[] = {EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE};
    EGLDisplay display = EGL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count = 0;
    if (!EGL(eglInitialize)(display, NULL, NULL) || !EGL(eglBindAPI)(EGL_OPENGL_API) ||
        !EGL(eglChooseConfig)(display, wanted, &config, 1, &count) || count == 0)
        return false;
    EGLSurface surface = EGL(eglCreatePbufferSurface)(display, config, size);
    EGLContext context = EGL(eglCreateContext)(display, config, EGL_NO_CONTEXT, NULL);
    return surface && context && EGL(eglMakeCurrent)(display, surface, surface, context);
}

static inline GLuint bind_new_texture(GLenum target)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    return texture;
}

static inline GLint level_parameter(GLenum target, GLenum name)
{
    GLint value = 0;
    glGetTexLevelParameteriv(target, 0, name, &value);
    return value;
}

#endif
