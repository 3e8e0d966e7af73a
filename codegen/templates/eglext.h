/* Not the system's guard: its eglext.h may follow, and then adds the extensions that this lacks. */
#if !defined(TEXELGL_EGLEXT_H) && !defined(__eglext_h_)
#define TEXELGL_EGLEXT_H 1

#include "egl.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef intptr_t EGLAttribKHR;
typedef uint64_t EGLTimeKHR;
typedef void *EGLDeviceEXT, *EGLSyncKHR;

@DEFINITIONS@

#ifdef EGL_EGLEXT_PROTOTYPES
@PROTOTYPES@
#endif

#ifdef __cplusplus
}
#endif

#endif
