/* The system's guard, so that whichever gl.h comes first is the only one. */
#ifndef __gl_h_
#define __gl_h_ 1

#include <stddef.h>
#include <stdint.h>

/* Other GL headers and many programs spell their declarations with these. */
#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef APIENTRY
#define APIENTRY GLAPIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef void GLvoid;
typedef unsigned char GLboolean, GLubyte;
typedef signed char GLbyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef unsigned int GLuint, GLenum, GLbitfield;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

@DEFINITIONS@

@PROTOTYPES@

#ifdef __cplusplus
}
#endif

#ifndef GL_GLEXT_LEGACY
#include "glext.h"
#endif

#endif
