/* GL and EGL by the route that a test chooses: linked, or looked up as the program runs. */
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>

#ifdef LINKED
#define CALL(name) name
#else
void *look_up(const char *name);
#define CALL(name) ((__typeof__(&name))look_up(#name))
#endif

/* Makes a context current, of OpenGL ES if ES is set in the environment. */
EGLContext enter_new_context(EGLContext shared);
void leave_context(void);
