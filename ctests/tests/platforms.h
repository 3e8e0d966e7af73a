/* What the tests of EGL and OSMesa share. */
#ifndef TESTS_PLATFORMS_H
#define TESTS_PLATFORMS_H

#include "harness/check.h"
#include "harness/library.h"

#include <GL/osmesa.h>

#define OSMESA_FUNCTIONS                                                                           \
    F(OSMesaContext, CreateContext, GLenum, OSMesaContext)                                         \
    F(OSMesaContext, CreateContextExt, GLenum, GLint, GLint, GLint, OSMesaContext)                 \
    F(OSMesaContext, CreateContextAttribs, const int *, OSMesaContext)                             \
    F(void, DestroyContext, OSMesaContext)                                                         \
    F(GLboolean, MakeCurrent, OSMesaContext, void *, GLenum, GLsizei, GLsizei)                     \
    F(OSMesaContext, GetCurrentContext, void)                                                      \
    F(void, PixelStore, GLint, GLint)                                                              \
    F(void, GetIntegerv, GLint, GLint *)                                                           \
    F(GLboolean, GetDepthBuffer, OSMesaContext, GLint *, GLint *, GLint *, void **)                \
    F(GLboolean, GetColorBuffer, OSMesaContext, GLint *, GLint *, GLint *, void **)                \
    F(void, ColorClamp, GLboolean)

#define F(result, name, ...) result (*name)(__VA_ARGS__);
extern struct osmesa_functions {
    OSMESA_FUNCTIONS
} osmesa;
#undef F

/* Fills `osmesa`, and has `gl` go to its contexts. */
void load_osmesa(void);

#define EXPECT_EGL_ERROR(error, call) (EXPECT_TRUE(!(call)), EXPECT_INT(egl.GetError(), error))

#endif
