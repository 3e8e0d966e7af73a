/* Generated from codegen/ and src/api/; do not edit. */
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



/*
 Finds any function of the library. It needs no display and no context.
 */
__eglMustCastToProperFunctionPointerType glXGetProcAddress(const GLubyte *name);

__eglMustCastToProperFunctionPointerType glXGetProcAddressARB(const GLubyte *name);

/*
 Returns this thread's context to its first state, with the same version and profile. It lets
 go of all its objects; any contexts that shared them keep them.
 */
void texelglResetContext(void);

/*
 The call, the code and the explanation of this context's latest error, or "" if it has had
 none. glGetError does not clear it. The text lasts until the next error or reset.
 */
const GLchar *texelglGetLastErrorMessage(void);

/*
 The bytes of texels that the textures and renderbuffers of all contexts in the process hold.
 */
GLuint64 texelglGetTextureBytes(void);

/*
 Why the texture that is bound to a target is incomplete under its own filters, or "" if it is
 complete. The text lasts until this thread asks again.
 */
const GLchar *texelglGetIncompleteReason(GLenum target);

/*
 The level of vector instructions in use, as TEXELGL_SIMD names it. It needs no context.
 */
const GLchar *texelglGetVectorLevel(void);


#ifdef __cplusplus
}
#endif

#endif
