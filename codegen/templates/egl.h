/* The system's guard, so that whichever egl.h comes first is the only one. */
#ifndef __egl_h_
#define __egl_h_ 1

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The system's eglplatform.h, if it is included as well, repeats these alike. */
#ifndef __eglplatform_h_
typedef int32_t EGLint;
typedef void *EGLNativeDisplayType;
typedef uintptr_t EGLNativePixmapType, EGLNativeWindowType;
#ifdef __cplusplus
#define EGL_CAST(type, value) (static_cast<type>(value))
#else
#define EGL_CAST(type, value) ((type) (value))
#endif
#endif
#ifndef EGLAPI
#define EGLAPI extern
#endif
#ifndef EGLAPIENTRY
#define EGLAPIENTRY
#endif
#define EGLAPIENTRYP EGLAPIENTRY*

typedef unsigned int EGLBoolean, EGLenum;
typedef intptr_t EGLAttrib;
typedef uint64_t EGLTime;
typedef void *EGLClientBuffer, *EGLConfig, *EGLContext, *EGLDisplay;
typedef void *EGLImage, *EGLSurface, *EGLSync;
typedef void (*__eglMustCastToProperFunctionPointerType)(void);

@DEFINITIONS@

@PROTOTYPES@

#ifdef __cplusplus
}
#endif

#endif
