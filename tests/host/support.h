/* What the programs of this folder share. A failed check ends the process. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdio.h>
#include <stdlib.h>
#include <texelgl.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))

static inline void fail(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: false: %s\n", file, line, condition);
    fprintf(stderr, "the latest GL error: %s\n", texelglGetLastErrorMessage());
    _exit(EXIT_FAILURE);
}

static inline EGLDisplay display(void)
{
    EGLDisplay opened = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    CHECK(eglInitialize(opened, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    return opened;
}

/* Makes a compatibility context current, with no surface. */
static inline EGLContext enter_context(EGLContext share)
{
    EGLContext context = eglCreateContext(display(), EGL_NO_CONFIG_KHR, share, NULL);
    CHECK(context && eglMakeCurrent(display(), EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    return context;
}

static inline void destroy_context(void)
{
    CHECK(eglDestroyContext(display(), eglGetCurrentContext()));
    CHECK(eglMakeCurrent(display(), EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
}

/* Gives the current context a square surface, which lasts as long as it is current. */
static inline void attach_surface(int side)
{
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                             EGL_OPENGL_BIT,   EGL_ALPHA_SIZE,  8,
                             EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    CHECK(eglChooseConfig(display(), wanted, &config, 1, &count) && count == 1);
    EGLSurface surface = eglCreatePbufferSurface(display(), config, size);
    CHECK(eglMakeCurrent(display(), surface, surface, eglGetCurrentContext()));
    CHECK(eglDestroySurface(display(), surface));
    glViewport(0, 0, side, side);
}

/* Covers the viewport with the whole of a texture. */
static inline void draw_square(void)
{
    static const GLfloat corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glTexCoord2fv(corners[i]);
        glVertex2f(2 * corners[i][0] - 1, 2 * corners[i][1] - 1);
    }
    glEnd();
}

#endif
