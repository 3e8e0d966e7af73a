/* OSMesa: drawing to the program's own memory, which holds the picture after glFlush or glFinish. */
#ifndef OSMESA_H
#define OSMESA_H

#include "gl.h"

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Formats name the components in the order of memory. There is no colour-index mode. */
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX
#define OSMESA_RGBA GL_RGBA
#define OSMESA_BGRA 0x1
#define OSMESA_ARGB 0x2
#define OSMESA_RGB GL_RGB
#define OSMESA_BGR 0x4
#define OSMESA_RGB_565 0x5

/* For OSMesaPixelStore and OSMesaGetIntegerv. */
#define OSMESA_ROW_LENGTH 0x10
#define OSMESA_Y_UP 0x11

/* For OSMesaGetIntegerv. */
#define OSMESA_WIDTH 0x20
#define OSMESA_HEIGHT 0x21
#define OSMESA_FORMAT 0x22
#define OSMESA_TYPE 0x23
#define OSMESA_MAX_WIDTH 0x24
#define OSMESA_MAX_HEIGHT 0x25

/* For OSMesaCreateContextAttribs, with OSMESA_FORMAT. */
#define OSMESA_DEPTH_BITS 0x30
#define OSMESA_STENCIL_BITS 0x31
#define OSMESA_ACCUM_BITS 0x32
#define OSMESA_PROFILE 0x33
#define OSMESA_CORE_PROFILE 0x34
#define OSMESA_COMPAT_PROFILE 0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36
#define OSMESA_CONTEXT_MINOR_VERSION 0x37

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)();

/* A context with 24 bits of depth and 8 of stencil, or NULL. `share` may be NULL. */
OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share);
OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits,
                                     GLint accumulation_bits, OSMesaContext share);
/* The list has attributes and their values, and ends with 0. */
OSMesaContext OSMesaCreateContextAttribs(const int *list, OSMesaContext share);
void OSMesaDestroyContext(OSMesaContext context);

/*
 * The type is GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_FLOAT; for OSMESA_RGB_565 it is
 * GL_UNSIGNED_SHORT_5_6_5. A null context with a null buffer releases the current one.
 */
GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width,
                            GLsizei height);
OSMesaContext OSMesaGetCurrentContext(void);

void OSMesaPixelStore(GLint pname, GLint value);
void OSMesaGetIntegerv(GLint pname, GLint *value);

/* A copy to read. A value of four bytes has the depth in its low 24 bits. */
GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height,
                               GLint *bytes_per_value, void **buffer);
GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format,
                               void **buffer);

OSMESAproc OSMesaGetProcAddress(const char *name);
void OSMesaColorClamp(GLboolean enable);
/* texelgl has no filters, so this leaves the picture as it is drawn. */
void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned enable);

#ifdef __cplusplus
}
#endif

#endif
