/* Not the system's guard: its glext.h may follow, and then adds the extensions that this lacks. */
#if !defined(TEXELGL_GLEXT_H) && !defined(__gl_glext_h_)
#define TEXELGL_GLEXT_H 1

#include <stddef.h>
#include <stdint.h>

#include "gl.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef char GLchar, GLcharARB;
typedef unsigned short GLhalf, GLhalfARB, GLhalfNV;
typedef int32_t GLfixed;
typedef unsigned int GLhandleARB;
typedef int64_t GLint64, GLint64EXT;
typedef uint64_t GLuint64, GLuint64EXT;
typedef intptr_t GLintptr, GLintptrARB, GLsizeiptr, GLsizeiptrARB, GLvdpauSurfaceNV;
typedef void *GLeglClientBufferEXT, *GLeglImageOES;
typedef struct __GLsync *GLsync;
struct _cl_context;
struct _cl_event;
typedef void (*GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                            const GLchar *message, const void *userParam);
typedef GLDEBUGPROC GLDEBUGPROCARB, GLDEBUGPROCKHR;
typedef void (*GLDEBUGPROCAMD)(GLuint id, GLenum category, GLenum severity, GLsizei length,
                               const GLchar *message, void *userParam);
typedef void (*GLVULKANPROCNV)(void);

@DEFINITIONS@

#ifdef GL_GLEXT_PROTOTYPES
@PROTOTYPES@
#endif

#ifdef __cplusplus
}
#endif

#endif
