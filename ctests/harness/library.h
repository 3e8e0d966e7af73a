/* The library under test: its functions, as gl.TexImage2D() and egl.MakeCurrent(), and contexts. */
#ifndef HARNESS_LIBRARY_H
#define HARNESS_LIBRARY_H

#include "harness/test.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>

typedef void (*any_function)(void);
typedef any_function (*function_finder)(const char *name);

#define FUNCTION(result, name, ...) result (*name)(__VA_ARGS__);
#define TYPED(type, name) type name;
extern struct gl_functions {
#include "all_gl_functions.h"
} gl;
extern struct egl_functions {
#include "harness/egl_functions.h"
    any_function (*GetProcAddress)(const char *);
} egl;
extern struct texelgl_functions {
    void (*ResetContext)(void);
    const char *(*GetLastErrorMessage)(void);
    GLuint64 (*GetTextureBytes)(void);
} texelgl;
#undef FUNCTION
#undef TYPED

extern const char *library_path;
extern bool is_texelgl;

void load_library(void);
void close_library(void);
/* A symbol of the library itself, or NULL. */
any_function exported_function(const char *name);
/* An exported function, or else one from eglGetProcAddress, or NULL. */
any_function find_function(const char *name);
/* Takes `gl` from OSMesa, the library's own or else the system's, and returns OSMesaGetProcAddress.
 */
function_finder switch_to_osmesa(void);
/* Unsets the variables that would change what texelgl's own tests expect. */
void clear_texelgl_settings(void);

/* The initialised surfaceless display, with OpenGL as this thread's API. */
EGLDisplay open_display(void);
/* A 4.5 context of the profile COMPAT or CORE, or EGL_NO_CONTEXT. */
EGLContext create_context(enum setup profile, EGLContext share);
void make_current(EGLContext context);
EGLContext enter_new_context(enum setup profile);
EGLConfig pbuffer_config(void);
/* Gives the current context a framebuffer, without which glBegin is an error. */
void attach_pbuffer(void);
/* The same, with 24 bits of depth and 8 of stencil. */
void attach_pbuffer_of(int width, int height);

bool is_core(void);
bool has_extension(const char *name);
void need_extension(const char *name);
const char *get_string(GLenum name);
GLint get_integer(GLenum name);
GLfloat get_float(GLenum name);

#endif
