#include "harness/library.h"

#include "harness/check.h"

#include <dlfcn.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

struct gl_functions gl;
struct egl_functions egl;
struct texelgl_functions texelgl;
const char *library_path = "libGL.so.1";
bool is_texelgl;

static void *library;

/* Set-up is not what a test checks, so it is recorded only when it fails. */
#define SET_UP(condition, ...) ((condition) ? (void)0 : REQUIRE(false, __VA_ARGS__))

static any_function symbol(void *handle, const char *name)
{
    /* ISO C has no cast from dlsym's result to a function pointer. */
    union {
        void *object;
        any_function function;
    } address = {dlsym(handle, name)};
    return address.function;
}

any_function exported_function(const char *name)
{
    return symbol(library, name);
}

any_function find_function(const char *name)
{
    any_function function = exported_function(name);
    return function ? function : egl.GetProcAddress(name);
}

static void missing_function(void)
{
    lacks("a function that this test calls");
}

static any_function function_in(void *handle, const char *name)
{
    any_function function = symbol(handle, name);
    if (!function)
        function = egl.GetProcAddress(name);
    return function ? function : missing_function;
}

static void *open_library(const char *path)
{
    void *handle = dlopen(path, RTLD_LAZY);
    SET_UP(handle, "%s", dlerror());
    return handle;
}

static any_function library_function(const char *name)
{
    return function_in(library, name);
}

static void load_gl_functions(function_finder find)
{
#define TYPED(type, name) gl.name = (type)find("gl" #name);
#define FUNCTION(result, name, ...) TYPED(result (*)(__VA_ARGS__), name)
#include "all_gl_functions.h"
#undef FUNCTION
}

function_finder switch_to_osmesa(void)
{
    void *handle =
        exported_function("OSMesaGetProcAddress") ? library : dlopen("libOSMesa.so.8", RTLD_LAZY);
    if (!handle)
        lacks("OSMesa");
    function_finder find = (function_finder)symbol(handle, "OSMesaGetProcAddress");
    load_gl_functions(find);
    return find;
}

void load_library(void)
{
    library = open_library(library_path);
    void *egl_library =
        exported_function("eglGetProcAddress") ? library : open_library("libEGL.so.1");
    egl.GetProcAddress = (any_function(*)(const char *))symbol(egl_library, "eglGetProcAddress");
    SET_UP(egl.GetProcAddress, "libEGL.so.1 has no eglGetProcAddress");

#define FUNCTION(result, name, ...)                                                                \
    egl.name = (result(*)(__VA_ARGS__))function_in(egl_library, "egl" #name);
#include "harness/egl_functions.h"
#undef FUNCTION

    load_gl_functions(library_function);

    if (is_texelgl)
        texelgl = (struct texelgl_functions){
            function_in(library, "texelglResetContext"),
            (const char *(*)(void))function_in(library, "texelglGetLastErrorMessage"),
            (GLuint64(*)(void))function_in(library, "texelglGetTextureBytes"),
        };
}

void close_library(void)
{
    SET_UP(dlclose(library) == 0, "%s", dlerror());
}

void clear_texelgl_settings(void)
{
    unsetenv("TEXELGL_DEBUG");
    unsetenv("TEXELGL_MAX_TEXTURE_SIZE");
    unsetenv("TEXELGL_MEMORY_LIMIT");
    unsetenv("TEXELGL_VERSION");
}

EGLDisplay open_display(void)
{
    EGLDisplay display = egl.GetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    SET_UP(display && egl.Initialize(display, NULL, NULL) && egl.BindAPI(EGL_OPENGL_API),
           "no surfaceless EGL display for OpenGL: EGL error 0x%X", egl.GetError());
    return display;
}

EGLContext create_context(enum setup profile, EGLContext share)
{
    const EGLint attributes[] = {
        EGL_CONTEXT_MAJOR_VERSION,
        4,
        EGL_CONTEXT_MINOR_VERSION,
        5,
        EGL_CONTEXT_OPENGL_PROFILE_MASK,
        profile == CORE ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT
                        : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT,
        EGL_NONE,
    };
    return egl.CreateContext(open_display(), EGL_NO_CONFIG_KHR, share, attributes);
}

void make_current(EGLContext context)
{
    SET_UP(egl.MakeCurrent(open_display(), EGL_NO_SURFACE, EGL_NO_SURFACE, context),
           "eglMakeCurrent failed: EGL error 0x%X", egl.GetError());
}

EGLContext enter_new_context(enum setup profile)
{
    EGLContext context = create_context(profile, EGL_NO_CONTEXT);
    if (!context)
        lacks(profile == CORE ? "OpenGL 4.5 core contexts" : "OpenGL 4.5 compatibility contexts");
    make_current(context);
    return context;
}

static EGLConfig config_with(EGLint depth_bits, EGLint stencil_bits)
{
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE,   depth_bits,      EGL_STENCIL_SIZE,    stencil_bits,   EGL_NONE,
    };
    EGLConfig config = NULL;
    EGLint count = 0;
    SET_UP(egl.ChooseConfig(open_display(), wanted, &config, 1, &count) && count == 1,
           "no config for a pbuffer");
    return config;
}

EGLConfig pbuffer_config(void)
{
    return config_with(16, 0);
}

static void attach_new_pbuffer(EGLConfig config, int width, int height)
{
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    EGLSurface surface = egl.CreatePbufferSurface(open_display(), config, size);
    SET_UP(surface && egl.MakeCurrent(open_display(), surface, surface, egl.GetCurrentContext()),
           "no current pbuffer: EGL error 0x%X", egl.GetError());
}

void attach_pbuffer(void)
{
    attach_new_pbuffer(pbuffer_config(), 1, 1);
}

void attach_pbuffer_of(int width, int height)
{
    attach_new_pbuffer(config_with(24, 8), width, height);
}

bool is_core(void)
{
    return get_integer(GL_CONTEXT_PROFILE_MASK) == GL_CONTEXT_CORE_PROFILE_BIT;
}

bool has_extension(const char *name)
{
    for (GLint i = get_integer(GL_NUM_EXTENSIONS) - 1; i >= 0; i--) {
        const char *listed = (const char *)gl.GetStringi(GL_EXTENSIONS, (GLuint)i);
        if (listed && strcmp(listed, name) == 0)
            return true;
    }
    return false;
}

void need_extension(const char *name)
{
    if (!has_extension(name))
        lacks(name);
}

const char *get_string(GLenum name)
{
    const char *text = (const char *)gl.GetString(name);
    return text ? text : "";
}

GLint get_integer(GLenum name)
{
    GLint value = -12345;
    gl.GetIntegerv(name, &value);
    return value;
}

GLfloat get_float(GLenum name)
{
    GLfloat value = NAN;
    gl.GetFloatv(name, &value);
    return value;
}
