/* All of texelgl in one header: GL with every prototype, EGL, and the functions below. */
#ifndef TEXELGL_H
#define TEXELGL_H 1

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include "EGL/egl.h"
#include "GL/gl.h"

#ifdef __cplusplus
extern "C" {
#endif

@PROTOTYPES@

#ifdef __cplusplus
}
#endif

#endif
