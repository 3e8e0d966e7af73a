#include "routes.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef LINKED
static void *symbol(const char *library, const char *name)
{
    void *address = dlsym(dlopen(library, RTLD_LAZY), name);
    if (!address) {
        fprintf(stderr, "%s has no %s\n", library, name);
        exit(3);
    }
    return address;
}

/* ROUTE is a library for dlsym, or a function that finds others. */
void *look_up(const char *name)
{
    const char *route = getenv("ROUTE");
    if (strncmp(name, "egl", 3) == 0)
        return symbol("libEGL.so.1", name);
    if (strncmp(route, "lib", 3) == 0)
        return symbol(route, name);
    void *(*find)(const char *) = symbol(route[0] == 'e' ? "libEGL.so.1" : "libGL.so.1", route);
    return find(name);
}
#endif

static EGLDisplay display(void)
{
    return CALL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

EGLContext enter_new_context(EGLContext shared)
{
    const int is_es = getenv("ES") != NULL;
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                             is_es ? EGL_OPENGL_ES2_BIT : EGL_OPENGL_BIT, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, is_es ? 3 : 1, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE};
    EGLConfig config;
    EGLint count;
    CALL(eglInitialize)(display(), NULL, NULL);
    CALL(eglBindAPI)(is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
    CALL(eglChooseConfig)(display(), wanted, &config, 1, &count);
    EGLContext context = CALL(eglCreateContext)(display(), config, shared, version);
    EGLSurface surface = CALL(eglCreatePbufferSurface)(display(), config, size);
    if (!CALL(eglMakeCurrent)(display(), surface, surface, context)) {
        fprintf(stderr, "there is no context\n");
        exit(3);
    }
    return context;
}

void leave_context(void)
{
    CALL(eglMakeCurrent)(display(), EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}
